<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>refractor</name>
    <message>
      <source>a table of shot_x, receiver_x, t or of X,T pairs; an .sgt or tx.in file; or a project</source>
      <translation>таблица shot_x, receiver_x, t или пар X,T; файл .sgt или tx.in; либо проект</translation>
    </message>
    <message>
      <source>the number of layers, the lowest included (default: from the picks)</source>
      <translation>число слоёв, включая нижний (по умолчанию — по вступлениям)</translation>
    </message>
    <message>
      <source>the top layer’s velocity (default: from the direct waves)</source>
      <translation>скорость в верхнем слое (по умолчанию — по прямым волнам)</translation>
    </message>
    <message>
      <source>how late every time is, or “auto” to find it from the direct waves</source>
      <translation>на сколько запаздывают все времена, или «auto», чтобы найти это по прямым волнам</translation>
    </message>
    <message>
      <source>whose first arrivals these are; in a file with both, which to use</source>
      <translation>каких волн это первые вступления; если в файле есть обе — какую взять</translation>
    </message>
    <message>
      <source>the shot position of each X,T pair</source>
      <translation>положение пункта взрыва для каждой пары X,T</translation>
    </message>
    <message>
      <source>a table with the columns x, elevation; or easting, northing, elevation</source>
      <translation>таблица со столбцами x, elevation или easting, northing, elevation</translation>
    </message>
    <message>
      <source>Dipping refractor</source>
      <translation>Наклонная преломляющая граница</translation>
    </message>
    <message>
      <source>Shot positions given: {given}. Shots in the table: {count}.</source>
      <translation>Задано положений пунктов взрыва: {given}. Пунктов взрыва в таблице: {count}.</translation>
    </message>
    <message numerus="yes">
      <source>The table has {count} different shot [position|positions]; the limit is {limit}. Check the order of its columns.</source>
      <translation>
        <numerusform>В таблице {count} положение пунктов взрыва; предел — {limit}. Проверьте порядок столбцов.</numerusform>
        <numerusform>В таблице {count} положения пунктов взрыва; предел — {limit}. Проверьте порядок столбцов.</numerusform>
        <numerusform>В таблице {count} положений пунктов взрыва; предел — {limit}. Проверьте порядок столбцов.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>These phases look like reflections, so their {count} [pick is|picks are] excluded: {phases}.</source>
      <translation>
        <numerusform>Эти фазы похожи на отражённые волны, поэтому исключено {count} вступление: {phases}.</numerusform>
        <numerusform>Эти фазы похожи на отражённые волны, поэтому исключены {count} вступления: {phases}.</numerusform>
        <numerusform>Эти фазы похожи на отражённые волны, поэтому исключено {count} вступлений: {phases}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Only first arrivals are used, so {count} later [pick is|picks are] excluded.</source>
      <translation>
        <numerusform>Используются только первые вступления, поэтому исключено {count} последующее.</numerusform>
        <numerusform>Используются только первые вступления, поэтому исключены {count} последующих.</numerusform>
        <numerusform>Используются только первые вступления, поэтому исключено {count} последующих.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot {shot} has no position. Type it under the table, or head its columns with a text such as “x = 46”.</source>
      <translation>Для ПВ {shot} не задано положение. Введите его под таблицей или поставьте над его столбцами заголовок вида «x = 46».</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] away from the shot with a time of zero or less [is|are] left out. Shots: {shots}.</source>
      <translation>
        <numerusform>Пропущено {count} вступление с нулевым или отрицательным временем вне пункта взрыва. Пункты взрыва: {shots}.</numerusform>
        <numerusform>Пропущены {count} вступления с нулевым или отрицательным временем вне пункта взрыва. Пункты взрыва: {shots}.</numerusform>
        <numerusform>Пропущено {count} вступлений с нулевым или отрицательным временем вне пункта взрыва. Пункты взрыва: {shots}.</numerusform>
      </translation>
    </message>
    <message>
      <source>There are both P and S picks, and one wave is interpreted at a time. Choose it under the table, or with --wave.</source>
      <translation>Есть вступления и P-, и S-волн, а обрабатывается одна волна за раз. Выберите её под таблицей или ключом --wave.</translation>
    </message>
    <message>
      <source>The direct waves miss the origin by about {shift:time}. If the trigger is at fault, the top layer and the depths are wrong: have the time shift found (--time-shift auto). If it is not, type a shift of 0.</source>
      <translation>Годографы прямых волн отходят от начала координат примерно на {shift:time}. Если виновата отметка момента, верхний слой и глубины неверны: найдите сдвиг времени (--time-shift auto). Если нет, введите сдвиг 0.</translation>
    </message>
    <message>
      <source>The time shift comes from the direct waves. A thin slow layer at the surface would look the same, and the depths would then be too small.</source>
      <translation>Сдвиг времени найден по прямым волнам. Тонкий низкоскоростной слой у поверхности выглядел бы так же, и тогда глубины занижены.</translation>
    </message>
    <message>
      <source>The time shift cannot be found: too few picks belong to the direct wave. Type the shift, or give the top layer’s velocity and picks near a shot.</source>
      <translation>Сдвиг времени найти нельзя: слишком мало вступлений прямой волны. Введите сдвиг или задайте скорость верхнего слоя и вступления вблизи пункта взрыва.</translation>
    </message>
    <message>
      <source>A time shift of {shift:time} leaves too few times above zero. Check it and its unit.</source>
      <translation>При сдвиге {shift:time} остаётся слишком мало положительных времён. Проверьте сдвиг и его единицы.</translation>
    </message>
    <message>
      <source>The top layer’s {velocity:velocity} is the speed of sound in air. Check that the nearest picks are not the air wave.</source>
      <translation>Скорость верхнего слоя {velocity:velocity} равна скорости звука в воздухе. Проверьте, не относятся ли ближние вступления к звуковой волне.</translation>
    </message>
    <message numerus="yes">
      <source>There [is|are] only {count} [pick|picks]. At least {needed} are needed, from two shots.</source>
      <translation>
        <numerusform>Всего {count} вступление. Нужно не менее {needed}, от двух пунктов взрыва.</numerusform>
        <numerusform>Всего {count} вступления. Нужно не менее {needed}, от двух пунктов взрыва.</numerusform>
        <numerusform>Всего {count} вступлений. Нужно не менее {needed}, от двух пунктов взрыва.</numerusform>
      </translation>
    </message>
    <message>
      <source>There is one shot only, and a single curve cannot tell a dip from a velocity. Add a shot from the other end of the spread.</source>
      <translation>Пункт взрыва только один, а по одиночному годографу нельзя отличить наклон от скорости. Добавьте пункт взрыва на другом конце расстановки.</translation>
    </message>
    <message>
      <source>No head wave was found: the picks follow the direct wave, at {velocity:velocity}. The spread may be too short, the lower layer may be slower, or the dip may be too steep for a head wave to return.</source>
      <translation>Головная волна не найдена: вступления следуют прямой волне со скоростью {velocity:velocity}. Возможно, расстановка слишком коротка, скорость в нижнем слое меньше или наклон так крут, что головная волна не возвращается к поверхности.</translation>
    </message>
    <message>
      <source>No picks belong to the direct wave, so the top layer’s velocity is unknown. Add picks near a shot, or give that velocity. Check the shot positions too.</source>
      <translation>Нет вступлений прямой волны, поэтому скорость в верхнем слое неизвестна. Добавьте вступления вблизи пункта взрыва или задайте эту скорость. Проверьте также положения пунктов взрыва.</translation>
    </message>
    <message>
      <source>The head wave is clear on one curve only, from the shot at {x:length}, so its dip is unknown. The spread may be too short, or the dip too steep for a head wave to return the other way.</source>
      <translation>Головная волна уверенно видна лишь на одном годографе, от ПВ {x:length}, поэтому наклон неизвестен. Возможно, расстановка слишком коротка или наклон так крут, что в обратном направлении головная волна не возвращается.</translation>
    </message>
    <message>
      <source>The far picks travel at {apparent:velocity}, no faster than the {above:velocity} above refractor {number}. A slower lower layer sends back no head wave, so this method cannot find its depth.</source>
      <translation>Скорость по дальним вступлениям, {apparent:velocity}, не выше скорости {above:velocity} над границей {number}. Нижний слой с меньшей скоростью не даёт головной волны, и этим методом его глубину не найти.</translation>
    </message>
    <message>
      <source>Refractor {number} would dip too steeply for a head wave to return: shot down the dip, its wave is no faster than the layer above. Check how the curves are split.</source>
      <translation>Граница {number} получается слишком крутой, чтобы головная волна вернулась к поверхности: по падению её кажущаяся скорость не выше скорости в покрывающем слое. Проверьте разбиение годографов.</translation>
    </message>
    <message>
      <source>The times given to refractor {number} do not grow with offset. Check the shot positions and the split.</source>
      <translation>Времена, отнесённые к границе {number}, не растут с удалением. Проверьте положения пунктов взрыва и разбиение.</translation>
    </message>
    <message>
      <source>This split leaves refractor {number} too few picks: it needs at least {needed}. Move the crossovers, or choose fewer layers.</source>
      <translation>При таком разбиении у границы {number} слишком мало вступлений: нужно не менее {needed}. Передвиньте точки излома или уменьшите число слоёв.</translation>
    </message>
    <message>
      <source>The picks do not show {layers} layers. Choose fewer, or split the curves by hand.</source>
      <translation>Вступления не позволяют выделить столько слоёв: {layers}. Уменьшите их число или разбейте годографы вручную.</translation>
    </message>
    <message>
      <source>No ground at such a depth has a velocity of {velocity:velocity}. Check the units of distance and time, the far picks and the number of layers.</source>
      <translation>На такой глубине не бывает пород со скоростью {velocity:velocity}. Проверьте единицы расстояния и времени, дальние вступления и число слоёв.</translation>
    </message>
    <message>
      <source>Plane boundaries do not fit: the RMS is {rms:time}, but the picks scatter by only {scatter:time}. The dips and the depths under the shots are averages; the plus–minus depths follow the relief.</source>
      <translation>Плоские границы не объясняют данные: СКО равно {rms:time}, а разброс вступлений — лишь {scatter:time}. Углы падения и глубины под ПВ осреднены; рельеф границы передают глубины по способу t0.</translation>
    </message>
    <message>
      <source>The curves slow down with offset, from {near:velocity} to {far:velocity}. There may be a crest in the boundary, or a slower layer that this method cannot see.</source>
      <translation>Кажущаяся скорость падает с удалением от {near:velocity} до {far:velocity}. Возможно поднятие границы или слой пониженной скорости, невидимый для этого метода.</translation>
    </message>
    <message>
      <source>The picks scatter widely about the computed curves: the RMS is {rms:time}. That is enough to hide a layer, and the ± values do not allow for one.</source>
      <translation>Разброс вступлений относительно расчётных годографов велик: СКО равно {rms:time}. За ним может скрываться ещё один слой, а значения ± этого не учитывают.</translation>
    </message>
    <message>
      <source>The curves bend in many small steps, as they do when velocity grows smoothly with depth. The boundaries may not be real; try one shot in the main window.</source>
      <translation>Годографы изгибаются множеством малых изломов, как при плавном росте скорости с глубиной. Границ может и не быть; попробуйте обработать один пункт взрыва в главном окне.</translation>
    </message>
    <message>
      <source>The number of layers is uncertain: {layers} are shown, but {rival} would also explain the picks. Choose the number yourself to compare.</source>
      <translation>Число слоёв определяется неуверенно: показано {layers}, но вступления можно объяснить и при {rival}. Для сравнения задайте его сами.</translation>
    </message>
    <message>
      <source>There is one shot only. The dip comes from its two sides, and holds only if one plane runs under both. Add a reversed shot to check it.</source>
      <translation>Пункт взрыва только один. Наклон найден по двум его сторонам и верен, лишь если под обеими лежит одна плоскость. Для проверки добавьте встречный годограф.</translation>
    </message>
    <message>
      <source>Refractor {number} is clear on one curve only. Its dip is unknown, so its velocity, its depth and all below it are guesses.</source>
      <translation>Граница {number} уверенно видна лишь на одном годографе. Её наклон неизвестен, поэтому её скорость, глубина и всё, что ниже, — только предположение.</translation>
    </message>
    <message>
      <source>Refractor {number} is shot from one direction only. Its dip comes from the delays between the shots. Add a reversed shot to check it.</source>
      <translation>Граница {number} прослежена только в одном направлении. Её наклон найден по сдвигам между пунктами взрыва. Для проверки добавьте встречный годограф.</translation>
    </message>
    <message>
      <source>The forward and reverse curves of refractor {number} do not overlap: no receiver has its head wave from both sides. The result holds only if the boundary is plane, and there are no plus–minus depths.</source>
      <translation>Встречные годографы границы {number} не перекрываются: ни на одном приёмнике её головная волна не записана с обеих сторон. Результат верен лишь для плоской границы, а глубин по способу t0 нет.</translation>
    </message>
    <message>
      <source>Refractor {number} has no plus–minus depths: no receiver has its head wave from both sides.</source>
      <translation>Для границы {number} нет глубин по способу t0: ни на одном приёмнике её головная волна не записана с обеих сторон.</translation>
    </message>
    <message numerus="yes">
      <source>The top layer’s velocity, and with it every depth, rests on only {count} [pick|picks] near the shots. If they are head waves already, it is lower than shown. Give it if you know it.</source>
      <translation>
        <numerusform>Скорость верхнего слоя, а с ней и все глубины, опирается всего на {count} ближайшее вступление. Если это уже головные волны, скорость ниже показанной. Задайте её, если она известна.</numerusform>
        <numerusform>Скорость верхнего слоя, а с ней и все глубины, опирается всего на {count} ближайших вступления. Если это уже головные волны, скорость ниже показанной. Задайте её, если она известна.</numerusform>
        <numerusform>Скорость верхнего слоя, а с ней и все глубины, опирается всего на {count} ближайших вступлений. Если это уже головные волны, скорость ниже показанной. Задайте её, если она известна.</numerusform>
      </translation>
    </message>
    <message>
      <source>The direct wave differs between shots: {low:velocity} from the shot at {slow:length}, {high:velocity} from the shot at {fast:length}. All depths use {used:velocity}, and are out in proportion.</source>
      <translation>Скорость прямой волны различна: {low:velocity} от ПВ {slow:length} и {high:velocity} от ПВ {fast:length}. Все глубины рассчитаны при {used:velocity} и искажены в той же пропорции.</translation>
    </message>
    <message numerus="yes">
      <source>Reciprocal times disagree: {forward:time} from the shot at {left:length}, but {reverse:time} from the shot at {right:length}. Check the picks and the shot times. In all, {count} [pair disagrees|pairs disagree].</source>
      <translation>
        <numerusform>Взаимные времена не увязаны: {forward:time} от ПВ {left:length}, но {reverse:time} от ПВ {right:length}. Проверьте вступления и отметки момента взрыва. Всего {count} неувязанная пара.</numerusform>
        <numerusform>Взаимные времена не увязаны: {forward:time} от ПВ {left:length}, но {reverse:time} от ПВ {right:length}. Проверьте вступления и отметки момента взрыва. Всего {count} неувязанные пары.</numerusform>
        <numerusform>Взаимные времена не увязаны: {forward:time} от ПВ {left:length}, но {reverse:time} от ПВ {right:length}. Проверьте вступления и отметки момента взрыва. Всего {count} неувязанных пар.</numerusform>
      </translation>
    </message>
    <message>
      <source>Reciprocal times are not checked: no two curves reach each other’s shots.</source>
      <translation>Взаимные времена не проверены: нет двух годографов, доходящих до пунктов взрыва друг друга.</translation>
    </message>
    <message>
      <source>The overtaking curves of refractor {number} from the shots at {far:length} and {near:length} are not parallel: their difference drifts by {drift:time}. They may be different waves, or velocity may grow with depth.</source>
      <translation>Нагоняющие годографы границы {number} от ПВ {far:length} и {near:length} не параллельны: их разность меняется на {drift:time}. Возможно, это разные волны или скорость растёт с глубиной.</translation>
    </message>
    <message>
      <source>The layer above refractor {number} pinches out before the shot at {x:length}. The plane model does not hold there.</source>
      <translation>Слой над границей {number} выклинивается, не доходя до ПВ {x:length}. Там плоская модель неприменима.</translation>
    </message>
    <message>
      <source>The velocity or the depth of refractor {number} is uncertain by over 25 %.</source>
      <translation>Неопределённость скорости или глубины границы {number} превышает 25 %.</translation>
    </message>
    <message>
      <source>The plus–minus depth of refractor {number} is negative at {x:length}. Check the picks and the split there.</source>
      <translation>Глубина границы {number} по способу t0 отрицательна в точке {x:length}. Проверьте там вступления и разбиение.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick far off its curve is|picks far off their curves are] ringed on the plot and left out. The worst, at {x:length} from the shot at {shot:length}, is off by {residual:time}.</source>
      <translation>
        <numerusform>{count} вступление, далёкое от своего годографа, обведено на графике и пропущено. Худшее, в точке {x:length} от пункта взрыва {shot:length}, отклоняется на {residual:time}.</numerusform>
        <numerusform>{count} вступления, далёкие от своих годографов, обведены на графике и пропущены. Худшее, в точке {x:length} от пункта взрыва {shot:length}, отклоняется на {residual:time}.</numerusform>
        <numerusform>{count} вступлений, далёких от своих годографов, обведены на графике и пропущены. Худшее, в точке {x:length} от пункта взрыва {shot:length}, отклоняется на {residual:time}.</numerusform>
      </translation>
    </message>
    <message>
      <source>± gives a 90 % interval, which allows for noise and for the unevenness that the picks show. A slow or thin layer that gives no first arrivals cannot be seen, and would change the depths.</source>
      <translation>± означает интервал 90 %; он учитывает шум и неоднородность, заметную по вступлениям. Низкоскоростной или тонкий слой, не дающий первых вступлений, не виден и изменил бы глубины.</translation>
    </message>
    <message>
      <source>Paste the picks of two or more shots, open a file, or press Example.</source>
      <translation>Вставьте вступления от двух или более пунктов взрыва, откройте файл или нажмите «Пример».</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Отметка</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>Plane boundaries fit poorly</source>
      <translation>Плоские границы плохо объясняют данные</translation>
    </message>
    <message>
      <source>Composite curve</source>
      <translation>Сводный годограф</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <source>Position on the line</source>
      <translation>Положение на профиле</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Грубая ошибка</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Plane boundary</source>
      <translation>Плоская граница</translation>
    </message>
    <message>
      <source>Depth circle</source>
      <translation>Окружность эхо-глубины</translation>
    </message>
    <message>
      <source>Sampled by rays</source>
      <translation>Освещено лучами</translation>
    </message>
    <message>
      <source>Plus–minus depths</source>
      <translation>Глубины по способу t0</translation>
    </message>
    <message>
      <source>From one direction only</source>
      <translation>Только по одному направлению</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>не задано</translation>
    </message>
    <message>
      <source>from the direct waves</source>
      <translation>по прямым волнам</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Пункты взрыва</translation>
    </message>
    <message>
      <source>Ground surface</source>
      <translation>Рельеф</translation>
    </message>
    <message>
      <source>from the picks</source>
      <translation>по вступлениям</translation>
    </message>
    <message>
      <source>Number of layers</source>
      <translation>Число слоёв</translation>
    </message>
    <message>
      <source>Top layer’s velocity</source>
      <translation>Скорость в верхнем слое</translation>
    </message>
    <message>
      <source>First arrivals of</source>
      <translation>Первые вступления</translation>
    </message>
    <message>
      <source>P waves</source>
      <translation>P-волны</translation>
    </message>
    <message>
      <source>S waves</source>
      <translation>S-волны</translation>
    </message>
    <message>
      <source>Time shift</source>
      <translation>Сдвиг по времени</translation>
    </message>
    <message>
      <source>How late every time is. It is taken off all picks.</source>
      <translation>На сколько запаздывают все времена. Сдвиг вычитается из всех вступлений.</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Найти</translation>
    </message>
    <message>
      <source>Find the time shift from the direct waves</source>
      <translation>Найти сдвиг времени по прямым волнам</translation>
    </message>
    <message>
      <source>The lowest layer counts too: one refractor makes two layers.</source>
      <translation>Нижний слой тоже считается: одна граница — это два слоя.</translation>
    </message>
    <message>
      <source>Position of shot {number}</source>
      <translation>Положение ПВ {number}</translation>
    </message>
    <message>
      <source>Refractor {number}</source>
      <translation>Граница {number}</translation>
    </message>
    <message>
      <source>Direct wave</source>
      <translation>Прямая волна</translation>
    </message>
    <message>
      <source>Layers: {layers} · Dip: {dip}° · RMS: {rms}</source>
      <translation>Слоёв: {layers} · Угол падения: {dip}° · СКО: {rms}</translation>
    </message>
    <message>
      <source>± is a 90 % interval</source>
      <translation>± — интервал 90 %</translation>
    </message>
    <message>
      <source>Apparent velocities of each curve</source>
      <translation>Кажущиеся скорости по каждому годографу</translation>
    </message>
    <message>
      <source>Reciprocal times</source>
      <translation>Взаимные времена</translation>
    </message>
    <message>
      <source>Overtaking curves</source>
      <translation>Нагоняющие годографы</translation>
    </message>
    <message>
      <source>True S velocity</source>
      <translation>Истинная скорость S-волн</translation>
    </message>
    <message>
      <source>True velocity</source>
      <translation>Граничная скорость</translation>
    </message>
    <message>
      <source>Apparent velocity toward +x</source>
      <translation>Кажущаяся скорость в сторону +x</translation>
    </message>
    <message>
      <source>Apparent velocity toward −x</source>
      <translation>Кажущаяся скорость в сторону −x</translation>
    </message>
    <message>
      <source>Critical angle</source>
      <translation>Критический угол</translation>
    </message>
    <message>
      <source>Dip, positive down toward +x</source>
      <translation>Угол падения (плюс — погружение к +x)</translation>
    </message>
    <message>
      <source>Shot at</source>
      <translation>ПВ</translation>
    </message>
    <message>
      <source>Normal depth</source>
      <translation>Эхо-глубина</translation>
    </message>
    <message>
      <source>Vertical depth</source>
      <translation>Глубина по вертикали</translation>
    </message>
    <message>
      <source>Toward</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Left shot</source>
      <translation>Левый ПВ</translation>
    </message>
    <message>
      <source>Right shot</source>
      <translation>Правый ПВ</translation>
    </message>
    <message>
      <source>Forward time</source>
      <translation>Прямое время</translation>
    </message>
    <message>
      <source>Reverse time</source>
      <translation>Встречное время</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Разность</translation>
    </message>
    <message>
      <source>Far shot</source>
      <translation>Дальний ПВ</translation>
    </message>
    <message>
      <source>Near shot</source>
      <translation>Ближний ПВ</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>Расхождение</translation>
    </message>
    <message>
      <source>parallel</source>
      <translation>параллельны</translation>
    </message>
    <message>
      <source>not parallel</source>
      <translation>не параллельны</translation>
    </message>
    <message>
      <source>Ground elevation</source>
      <translation>Отметка рельефа</translation>
    </message>
    <message>
      <source>Boundary elevation</source>
      <translation>Отметка границы</translation>
    </message>
    <message>
      <source>Velocity from the minus times</source>
      <translation>Скорость по разностному годографу</translation>
    </message>
    <message>
      <source>Shot {number}</source>
      <translation>ПВ {number}</translation>
    </message>
    <message>
      <source>X is the receiver’s position on the line, not its distance from the shot.</source>
      <translation>X — положение приёмника на профиле, а не его удаление от пункта взрыва.</translation>
    </message>
    <message>
      <source>Give the picks to</source>
      <translation>Отнести вступления к волне</translation>
    </message>
    <message>
      <source>The picks with the computed curves, and under them the layers that were found.</source>
      <translation>Наблюдённые и расчётные годографы; под ними найденные слои.</translation>
    </message>
    <message>
      <source>The composite curves among the picks that make them, and the residuals.</source>
      <translation>Сводные годографы среди составляющих их точек, и невязки.</translation>
    </message>
    <message>
      <source>The ground is taken as uniform layers between plane, dipping boundaries. Each head wave is fitted for all the shots together by an intercept time and two apparent velocities. Snell's law then carries it down through the layers above, and gives the true velocity, the dip and the depth. Depths under the receivers come from the composite curves by the plus–minus (t0) method. The errors are 90 % intervals, and allow for uneven ground. A thin or a slow layer can go unseen in first arrivals.</source>
      <translation>Среда считается состоящей из однородных слоёв с плоскими наклонными границами. Каждая головная волна описывается сразу для всех пунктов взрыва временем t0 и двумя кажущимися скоростями. По закону Снеллиуса она пересчитывается через вышележащие слои, что даёт истинную скорость, угол наклона и глубину. Глубины под приёмниками найдены по сводным годографам способом t0 (плюс–минус). Погрешности — 90-процентные интервалы с учётом неоднородности среды. Тонкий или низкоскоростной слой может не проявиться в первых вступлениях.</translation>
    </message>
    <message>
      <source>Finding velocities from refracted-wave travel-time curves, and constructing the refracting boundary. Lecture notes, in Russian.</source>
      <translation>Определение скоростей по годографам преломлённых волн и построение преломляющей границы. Лекция.</translation>
    </message>
    <message>
      <source>Depths and true velocities of dipping layers, from shots at both ends of a spread</source>
      <translation>Глубины и истинные скорости наклонных слоёв по встречным годографам</translation>
    </message>
    <message>
      <source>Drop your own crossovers and split every curve automatically</source>
      <translation>Отменить ручное разбиение и разбить все годографы автоматически</translation>
    </message>
    <message>
      <source>Split automatically</source>
      <translation>Разбить автоматически</translation>
    </message>
    <message>
      <source>These shots will take the place of the project’s picks. Undo brings those back.</source>
      <translation>Эти пункты взрыва заменят вступления проекта. Вернуть их можно командой «Отменить».</translation>
    </message>
    <message>
      <source>Replace the picks</source>
      <translation>Заменить вступления</translation>
    </message>
    <message>
      <source>1.  In Excel, copy the picks of two or more shots: a pair of columns, X and T, for each.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Check the position of each shot, under the table. The section appears by itself.</source>
      <translation>1.  Скопируйте в Excel годографы двух или более ПВ: по паре столбцов X и T.
2.  Нажмите здесь Ctrl+V или перетащите файл в это окно.
3.  Проверьте положение каждого ПВ под таблицей. Разрез появится сам.</translation>
    </message>
    <message>
      <source>Curves and section</source>
      <translation>Годографы и разрез</translation>
    </message>
    <message>
      <source>Composites and residuals</source>
      <translation>Сводные годографы и невязки</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>These picks are the tool’s own, and not those of the project’s line.</source>
      <translation>Это собственные точки инструмента, а не точки профиля проекта.</translation>
    </message>
    <message>
      <source>Use the line instead</source>
      <translation>Заменить профилем</translation>
    </message>
    <message>
      <source>Add them to the project</source>
      <translation>Добавить в проект</translation>
    </message>
    <message>
      <source>These are the project’s shots. Edits here show in the main window too.</source>
      <translation>Это пункты взрыва проекта. Правки видны и в главном окне.</translation>
    </message>
    <message>
      <source>The direct waves miss the origin. The trigger may be early or late.</source>
      <translation>Годографы прямых волн не проходят через начало координат. Возможно, отметка момента сдвинута.</translation>
    </message>
    <message>
      <source>Find the time shift</source>
      <translation>Найти сдвиг времени</translation>
    </message>
    <message>
      <source>Crossovers of shot {number}: drag to correct</source>
      <translation>Точки излома ПВ {number}: перетащите, чтобы исправить</translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, строка {row}</translation>
    </message>
  </context>
</TS>

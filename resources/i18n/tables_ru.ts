<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>tables</name>
    <message>
      <source>To be split, a branch needs at least four picks that take part in the run.</source>
      <translation>Чтобы разбить ветвь, нужно не менее четырёх точек, участвующих в расчёте.</translation>
    </message>
    <message>
      <source>Automatic branches</source>
      <translation>Автоматическое разбиение на ветви</translation>
    </message>
    <message>
      <source>Break at offset</source>
      <translation>Удаление излома</translation>
    </message>
    <message>
      <source>Add a break</source>
      <translation>Добавить излом</translation>
    </message>
    <message>
      <source>Remove the break</source>
      <translation>Удалить излом</translation>
    </message>
    <message>
      <source>Back to the proposal</source>
      <translation>Вернуть предложенное</translation>
    </message>
    <message>
      <source>Each branch needs at least two picks. Move or remove the break that leaves fewer.</source>
      <translation>В каждой ветви нужно не менее двух точек. Сдвиньте или удалите излом, который оставляет меньше.</translation>
    </message>
    <message>
      <source>A new branch begins where the apparent velocity jumps. Drag a dashed line to move a break, click a plot to add one, or right-click a line to remove it.</source>
      <translation>Новая ветвь начинается там, где кажущаяся скорость меняется скачком. Перетащите штриховую линию, чтобы сдвинуть излом; щёлкните по графику, чтобы добавить его; щёлкните по линии правой кнопкой, чтобы удалить.</translation>
    </message>
    <message>
      <source>{curve}: RMS {rms}</source>
      <translation>{curve}: СКО {rms}</translation>
    </message>
    <message>
      <source>No kink stands out from the scatter: the curve is best left as one branch.</source>
      <translation>На фоне разброса изломы не выделяются: годограф лучше оставить одной ветвью.</translation>
    </message>
    <message>
      <source>The picks allow this break, but do not call for it.</source>
      <translation>Точки допускают этот излом, но не требуют его.</translation>
    </message>
    <message>
      <source>Looking for branches…</source>
      <translation>Поиск ветвей…</translation>
    </message>
    <message>
      <source>By a given velocity</source>
      <translation>С заданной скоростью</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>No reduction</source>
      <translation>Без редукции</translation>
    </message>
    <message>
      <source>Plots and reports show T − X/V, which spreads the branches apart. It does not change the result.</source>
      <translation>На графиках и в отчётах показывается T − X/V, чтобы ветви лучше различались. На результат это не влияет.</translation>
    </message>
    <message>
      <source>Reduction in plots</source>
      <translation>Редукция на графиках</translation>
    </message>
    <message>
      <source>Reduction velocity</source>
      <translation>Скорость редукции</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Удаление</translation>
    </message>
    <message>
      <source>Time, as plotted</source>
      <translation>Время на графике</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>автоматически</translation>
    </message>
    <message>
      <source>The range must end above its start.</source>
      <translation>Конец диапазона должен быть больше начала.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>От</translation>
    </message>
    <message>
      <source>To</source>
      <translation>До</translation>
    </message>
    <message>
      <source>An end left empty follows the data.</source>
      <translation>Пустая граница подбирается по данным.</translation>
    </message>
    <message>
      <source>Ranges of the axes</source>
      <translation>Диапазоны осей</translation>
    </message>
    <message>
      <source>Forward modelling</source>
      <translation>Прямая задача</translation>
    </message>
    <message>
      <source>Type or paste layers from the top down: the plots show their curves over the picks. Leave the velocity at the base empty for a uniform layer. An empty table draws nothing.</source>
      <translation>Введите или вставьте слои сверху вниз: их годографы появятся на графиках поверх точек. Для однородного слоя оставьте скорость на подошве пустой. Если таблица пуста, ничего не рисуется.</translation>
    </message>
    <message>
      <source>Take the layer summary</source>
      <translation>Взять сводку слоёв</translation>
    </message>
    <message>
      <source>The result as a few thick layers, which are easy to vary.</source>
      <translation>Результат в виде нескольких мощных слоёв, которые удобно менять.</translation>
    </message>
    <message>
      <source>Take the whole result</source>
      <translation>Взять весь результат</translation>
    </message>
    <message>
      <source>Every thin layer of the result, which give its curves exactly.</source>
      <translation>Все тонкие слои результата; они точно воспроизводят его годографы.</translation>
    </message>
    <message>
      <source>pasted cells</source>
      <translation>вставленные ячейки</translation>
    </message>
    <message>
      <source>Offsets and times, X(p) and T(p)</source>
      <translation>Удаления и времена, X(p) и T(p)</translation>
    </message>
    <message>
      <source>Offsets alone, X(p)</source>
      <translation>Только удаления, X(p)</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>неизвестна</translation>
    </message>
    <message>
      <source>no waveguides</source>
      <translation>волноводов нет</translation>
    </message>
    <message>
      <source>As on ordinary ground</source>
      <translation>Как на обычном участке</translation>
    </message>
    <message>
      <source>As stated below</source>
      <translation>Задана ниже</translation>
    </message>
    <message>
      <source>None: the layers are level</source>
      <translation>Нет: слои горизонтальны</translation>
    </message>
    <message>
      <source>Refine against the picks</source>
      <translation>Уточнять по вступлениям</translation>
    </message>
    <message>
      <source>Finish with a least-squares fit to the picks themselves, which is kept only if it helps.</source>
      <translation>В конце уточнить модель по самим точкам методом наименьших квадратов. Уточнение сохраняется, только если оно помогло.</translation>
    </message>
    <message>
      <source>Robust fit</source>
      <translation>Устойчивый подбор</translation>
    </message>
    <message>
      <source>Picks far from their curve count for less. They are ringed in the plots and listed, never dropped.</source>
      <translation>Точки, далёкие от своей кривой, получают меньший вес. Они обводятся на графиках и перечисляются, но не отбрасываются.</translation>
    </message>
    <message>
      <source>Split into branches automatically</source>
      <translation>Разбивать на ветви автоматически</translation>
    </message>
    <message>
      <source>At each run, find where a single column of first arrivals breaks into branches. The table stays as it is.</source>
      <translation>При каждом расчёте искать, где единый столбец первых вступлений распадается на ветви. Таблица не меняется.</translation>
    </message>
    <message>
      <source>Compute reflected waves</source>
      <translation>Рассчитывать отражённые волны</translation>
    </message>
    <message>
      <source>Draw the reflections from the model's boundaries, whether or not they were picked.</source>
      <translation>Рисовать отражения от границ модели, даже если их нет в таблице.</translation>
    </message>
    <message>
      <source>Common boundaries for P and S waves</source>
      <translation>Общие границы для P- и S-волн</translation>
    </message>
    <message>
      <source>A boundary that both waves put at about one depth gets the same depth in both models.</source>
      <translation>Граница, которую обе волны дают примерно на одной глубине, получает одну глубину в обеих моделях.</translation>
    </message>
    <message>
      <source>The number must lie between {low} and {high}.</source>
      <translation>Число должно быть в пределах от {low} до {high}.</translation>
    </message>
    <message>
      <source>List branch numbers, counted from 1, such as “1, 3”.</source>
      <translation>Перечислите номера ветвей, считая с 1, например «1, 3».</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Fit the offset of each ray alone, or its offset and its time together, which is steadier on noisy picks.</source>
      <translation>Подбирать только удаление каждого луча или удаление вместе со временем; второе устойчивее при шуме.</translation>
    </message>
    <message>
      <source>Velocity at the surface</source>
      <translation>Скорость на поверхности</translation>
    </message>
    <message>
      <source>If it is known, it fixes the slope of the first branch at the source.</source>
      <translation>Если она известна, то задаёт наклон первой ветви у источника.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Сглаживание</translation>
    </message>
    <message>
      <source>From −3 (follows the picks closely) to 3 (very smooth). Empty or 0 chooses it from the picks' scatter.</source>
      <translation>От −3 (близко к точкам) до 3 (очень гладко). Если пусто или 0, выбирается по разбросу точек.</translation>
    </message>
    <message>
      <source>Waveguides under branches</source>
      <translation>Волноводы под ветвями</translation>
    </message>
    <message>
      <source>The numbers of the branches that have a low-velocity layer under them, such as “1, 3”.</source>
      <translation>Номера ветвей, под которыми лежит слой пониженной скорости, например «1, 3».</translation>
    </message>
    <message>
      <source>Lowest velocity in a waveguide</source>
      <translation>Наименьшая скорость в волноводе</translation>
    </message>
    <message>
      <source>Without reflections a waveguide is not unique. This bounds how slow, and so how thin, it may be.</source>
      <translation>Без отражений волновод определяется неоднозначно. Это значение ограничивает снизу его скорость, а значит, и мощность.</translation>
    </message>
    <message>
      <source>Lateral change in the errors</source>
      <translation>Латеральная изменчивость</translation>
    </message>
    <message>
      <source>One shot cannot see all the change along the line, so the band and every ± allow for some. This does not move the model.</source>
      <translation>Один пункт взрыва не видит всех изменений вдоль профиля, поэтому полоса и все ± включают допуск на них. Модель от этого не меняется.</translation>
    </message>
    <message>
      <source>Change in layer thickness</source>
      <translation>Колебания мощности слоёв</translation>
    </message>
    <message>
      <source>By how much a layer's thickness typically varies along the spread, as one standard deviation.</source>
      <translation>Насколько обычно меняется мощность слоя вдоль расстановки: одно стандартное отклонение.</translation>
    </message>
    <message>
      <source>Positions on the line</source>
      <translation>Положения на профиле</translation>
    </message>
    <message>
      <source>Distances from the shot, to its right</source>
      <translation>Удаления от ПВ вправо</translation>
    </message>
    <message>
      <source>Distances from the shot, to its left</source>
      <translation>Удаления от ПВ влево</translation>
    </message>
    <message>
      <source>The shot in the tables stands at</source>
      <translation>Положение ПВ из таблиц</translation>
    </message>
    <message>
      <source>Its X are</source>
      <translation>Его X — это</translation>
    </message>
    <message>
      <source>Distances are turned into positions.</source>
      <translation>Удаления пересчитываются в положения.</translation>
    </message>
    <message>
      <source>The new shot stands at</source>
      <translation>Положение нового ПВ</translation>
    </message>
    <message>
      <source>Its depth under the ground</source>
      <translation>Его глубина от поверхности</translation>
    </message>
    <message>
      <source>In a line, X is the receiver’s position. If you paste distances from the shot instead, turn them into positions with Edit → Shots → Position of this shot.</source>
      <translation>На профиле X — положение приёмника. Если вы вставляете удаления от ПВ, пересчитайте их в положения: Правка → Пункты взрыва → Положение этого ПВ.</translation>
    </message>
    <message>
      <source>Add a shot</source>
      <translation>Новый пункт взрыва</translation>
    </message>
    <message>
      <source>Position of this shot</source>
      <translation>Положение этого ПВ</translation>
    </message>
    <message>
      <source>Elevations</source>
      <translation>Отметки рельефа</translation>
    </message>
    <message>
      <source>The first station stands at</source>
      <translation>Положение первого пункта</translation>
    </message>
    <message>
      <source>Paste the ground’s elevation along the line. It is straight between the points, and level beyond them. A table of station, easting, northing and elevation is projected on the line.</source>
      <translation>Вставьте отметки рельефа по профилю. Между точками рельеф прямой, а за ними горизонтальный. Таблица с номерами пунктов, плановыми координатами и отметками проецируется на профиль.</translation>
    </message>
    <message>
      <source>One position has two different elevations.</source>
      <translation>У одного положения две разные отметки.</translation>
    </message>
    <message>
      <source>These points do not lie along the receivers. Check their units and their columns.</source>
      <translation>Эти точки лежат вне расстановки приёмников. Проверьте единицы и столбцы.</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Пункт взрыва</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Отметка</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <source>from the water wave, or else {velocity}</source>
      <translation>по водной волне, иначе {velocity}</translation>
    </message>
    <message>
      <source>Source on the floor</source>
      <translation>Источник на дне</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>Наблюдения</translation>
    </message>
    <message>
      <source>Inversion</source>
      <translation>Обращение</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Известные слои</translation>
    </message>
    <message>
      <source>Sea</source>
      <translation>Море</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Графики</translation>
    </message>
    <message>
      <source>Layers known from the top down, as from a borehole. The first branch lies under them. Leave the velocity at the base empty for a uniform layer.</source>
      <translation>Известные слои сверху вниз, например по скважине. Первая ветвь относится к среде под ними. Для однородного слоя оставьте скорость на подошве пустой.</translation>
    </message>
    <message>
      <source>Water depths along the profile make the survey marine; on land, leave the table empty. The source is the end that all rays share, such as a bottom seismometer. The other end is at sea level. Its direct wave through the water goes in Branch 1, and gives what you leave open.</source>
      <translation>Если заданы глубины воды вдоль профиля, наблюдения считаются морскими; на суше оставьте таблицу пустой. Источник — общий конец всех лучей, например донная станция. Другой конец находится на уровне моря. Прямую водную волну поместите в ветвь 1: по ней определится то, что вы не задали.</translation>
    </message>
    <message>
      <source>Velocity in the water</source>
      <translation>Скорость в воде</translation>
    </message>
    <message>
      <source>Sea water has {low} to {high}.</source>
      <translation>В морской воде — от {low} до {high}.</translation>
    </message>
    <message>
      <source>Set the source depth to the water depth at the source's position.</source>
      <translation>Приравнять глубину источника к глубине воды в его точке.</translation>
    </message>
    <message>
      <source>Give the water depths and the source's position first.</source>
      <translation>Сначала задайте глубины воды и координату источника.</translation>
    </message>
    <message>
      <source>Source depth</source>
      <translation>Глубина источника</translation>
    </message>
    <message>
      <source>Import: {name}</source>
      <translation>Импорт: {name}</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks]</source>
      <translation>
        <numerusform>{count} точка</numerusform>
        <numerusform>{count} точки</numerusform>
        <numerusform>{count} точек</numerusform>
      </translation>
    </message>
    <message>
      <source>The file holds several jobs. Choose the one to open.</source>
      <translation>В файле несколько заданий. Выберите, какое открыть.</translation>
    </message>
    <message>
      <source>Read in {units}, these picks travel at about {velocity}, which no seismic wave does. What units are they in?

If the times are reduced, keep them, and give their reduction velocity under Parameters.</source>
      <translation>В единицах «{units}» эти точки дают скорость около {velocity}; таких сейсмических волн не бывает. В каких они единицах?

Если времена редуцированы, оставьте их как есть и задайте скорость редукции в параметрах.</translation>
    </message>
    <message>
      <source>Keep as read</source>
      <translation>Оставить как есть</translation>
    </message>
    <message>
      <source>{length} and {time}</source>
      <translation>{length} и {time}</translation>
    </message>
    <message>
      <source>Record section</source>
      <translation>Сейсмограмма</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>Другой файл…</translation>
    </message>
    <message>
      <source>From the trace headers</source>
      <translation>Из заголовков трасс</translation>
    </message>
    <message>
      <source>Evenly spaced</source>
      <translation>С постоянным шагом</translation>
    </message>
    <message>
      <source>not reduced</source>
      <translation>без редукции</translation>
    </message>
    <message>
      <source>Wiggle traces</source>
      <translation>Способ отклонений</translation>
    </message>
    <message>
      <source>Grey image</source>
      <translation>Переменная плотность</translation>
    </message>
    <message>
      <source>The side that has the picks</source>
      <translation>Та, где лежат точки</translation>
    </message>
    <message>
      <source>Negative offsets</source>
      <translation>Отрицательные удаления</translation>
    </message>
    <message>
      <source>Positive offsets</source>
      <translation>Положительные удаления</translation>
    </message>
    <message>
      <source>Remove the section</source>
      <translation>Убрать сейсмограмму</translation>
    </message>
    <message>
      <source>The number cannot be zero.</source>
      <translation>Число не может быть нулём.</translation>
    </message>
    <message>
      <source>Offsets of the traces</source>
      <translation>Удаления трасс</translation>
    </message>
    <message>
      <source>The headers' offset field is used, or else their coordinates. Type the offsets if both are empty or wrong.</source>
      <translation>Берётся поле удаления из заголовков, а если его нет — координаты. Если и то и другое пусто или неверно, введите удаления сами.</translation>
    </message>
    <message>
      <source>First trace's offset</source>
      <translation>Удаление первой трассы</translation>
    </message>
    <message>
      <source>Negative if the first trace lies before the source.</source>
      <translation>Отрицательно, если первая трасса лежит перед источником.</translation>
    </message>
    <message>
      <source>Trace spacing</source>
      <translation>Шаг между трассами</translation>
    </message>
    <message>
      <source>Negative if the traces run toward smaller offsets.</source>
      <translation>Отрицателен, если трассы идут в сторону меньших удалений.</translation>
    </message>
    <message>
      <source>The traces are reduced by</source>
      <translation>Скорость редукции трасс</translation>
    </message>
    <message>
      <source>The reduction velocity that was applied when the file was written. Leave it empty for true times.</source>
      <translation>Скорость редукции, применённая при записи файла. Для истинных времён оставьте поле пустым.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Сторона</translation>
    </message>
    <message>
      <source>Of a split spread, one side is drawn at a time.</source>
      <translation>У центральной расстановки стороны показываются по одной.</translation>
    </message>
    <message>
      <source>Drawn as</source>
      <translation>Способ показа</translation>
    </message>
    <message>
      <source>An image suits many traces, and wiggles a few.</source>
      <translation>Переменная плотность удобна, когда трасс много, способ отклонений — когда их мало.</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Усиление</translation>
    </message>
    <message>
      <source>At 1, the peak of each trace just reaches the next trace.</source>
      <translation>При значении 1 максимум каждой трассы как раз достигает соседней.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [trace|traces] · Offsets: {first} to {last} · Length: {length}</source>
      <translation>
        <numerusform>{count} трасса · Удаления: от {first} до {last} · Длина записи: {length}</numerusform>
        <numerusform>{count} трассы · Удаления: от {first} до {last} · Длина записи: {length}</numerusform>
        <numerusform>{count} трасс · Удаления: от {first} до {last} · Длина записи: {length}</numerusform>
      </translation>
    </message>
    <message>
      <source>All shots</source>
      <translation>Все ПВ</translation>
    </message>
    <message>
      <source>Both sides</source>
      <translation>Обе стороны</translation>
    </message>
    <message>
      <source>Left of the shot</source>
      <translation>Слева от пункта взрыва</translation>
    </message>
    <message>
      <source>Right of the shot</source>
      <translation>Справа от пункта взрыва</translation>
    </message>
    <message numerus="yes">
      <source>x = {position} {unit}, {count} [pick|picks]</source>
      <translation>
        <numerusform>x = {position} {unit}, {count} точка</numerusform>
        <numerusform>x = {position} {unit}, {count} точки</numerusform>
        <numerusform>x = {position} {unit}, {count} точек</numerusform>
      </translation>
    </message>
    <message>
      <source>All the shots are opened, and this one is shown first. A click on a pick chooses it too.</source>
      <translation>Открываются все ПВ, а этот показывается первым. Его можно выбрать и щелчком по точке.</translation>
    </message>
    <message>
      <source>Over a dipping boundary the two sides differ: invert them one at a time.</source>
      <translation>Над наклонной границей две стороны различаются: обращайте их по отдельности.</translation>
    </message>
    <message>
      <source>These roles fit the picks of all shots best. Change any that you know better:</source>
      <translation>Эти роли лучше всего согласуются с точками всех пунктов взрыва. Исправьте те, что знаете точнее:</translation>
    </message>
    <message>
      <source>Choose the curve that each phase belongs to:</source>
      <translation>Укажите, к какому годографу относится каждая фаза:</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Не используется</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Мощность</translation>
    </message>
    <message>
      <source>V at the top</source>
      <translation>V на кровле</translation>
    </message>
    <message>
      <source>V at the base</source>
      <translation>V на подошве</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Из файла…</translation>
    </message>
    <message>
      <source>Clear the table</source>
      <translation>Очистить таблицу</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Таблицы</translation>
    </message>
    <message>
      <source>Open a table</source>
      <translation>Открыть таблицу</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [message|messages]</source>
      <translation>
        <numerusform>Ещё {count} сообщение</numerusform>
        <numerusform>Ещё {count} сообщения</numerusform>
        <numerusform>Ещё {count} сообщений</numerusform>
      </translation>
    </message>
    <message>
      <source>Position X</source>
      <translation>Координата X</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Глубина воды</translation>
    </message>
    <message>
      <source>Flat Earth</source>
      <translation>Плоская Земля</translation>
    </message>
    <message>
      <source>Sphere, X along the surface</source>
      <translation>Сфера, X вдоль поверхности</translation>
    </message>
    <message>
      <source>Sphere, X in degrees</source>
      <translation>Сфера, X в градусах</translation>
    </message>
    <message>
      <source>As typed below</source>
      <translation>Задан ниже</translation>
    </message>
    <message>
      <source>Unknown: find it from the picks</source>
      <translation>Неизвестен: найти по точкам</translation>
    </message>
    <message>
      <source>Known</source>
      <translation>Известна</translation>
    </message>
    <message>
      <source>Unknown: search for the inflection</source>
      <translation>Неизвестна: искать точку перегиба</translation>
    </message>
    <message>
      <source>Unknown: the inflection is given</source>
      <translation>Неизвестна: точка перегиба задана</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>без ограничения</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Printed on reports and saved pictures.</source>
      <translation>Печатается в отчётах и на сохранённых рисунках.</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Геометрия</translation>
    </message>
    <message>
      <source>Choose a sphere for offsets beyond a few hundred kilometres. The numbers in the tables are not converted.</source>
      <translation>Выбирайте сферу при удалениях больше нескольких сотен километров. Числа в таблицах не пересчитываются.</translation>
    </message>
    <message>
      <source>Times in the tables are reduced by</source>
      <translation>Скорость редукции в таблицах</translation>
    </message>
    <message>
      <source>If the tables hold T − X/V instead of travel times, give that V. Leave it empty for true times.</source>
      <translation>Если в таблицах вместо времён пробега стоит T − X/V, укажите эту V. Для истинных времён оставьте поле пустым.</translation>
    </message>
    <message>
      <source>The time shift is</source>
      <translation>Сдвиг времени</translation>
    </message>
    <message>
      <source>If the trigger was off, every pick is early or late by the same time. Picks of the direct wave show by how much.</source>
      <translation>Если отметка момента сбита, все точки смещены на одно и то же время. Его величину показывают точки прямой волны.</translation>
    </message>
    <message>
      <source>Every pick is late by</source>
      <translation>Все точки запаздывают на</translation>
    </message>
    <message>
      <source>Negative if the picks are early. It is taken off the times, and the tables stay as they are.</source>
      <translation>Если точки опережают, число отрицательно. Сдвиг вычитается из времён, а таблицы не меняются.</translation>
    </message>
    <message>
      <source>Source position X</source>
      <translation>Координата источника X</translation>
    </message>
    <message>
      <source>Offsets are measured from here, on either side. Leave 0 if the tables hold offsets.</source>
      <translation>Удаления отсчитываются отсюда в обе стороны. Оставьте 0, если в таблицах уже удаления.</translation>
    </message>
    <message>
      <source>The source's depth is</source>
      <translation>Глубина очага или взрыва</translation>
    </message>
    <message>
      <source>An unknown depth is found from the inflection of the first branch, where rays leave the source horizontally.</source>
      <translation>Неизвестная глубина находится по точке перегиба первой ветви, где лучи выходят из источника горизонтально.</translation>
    </message>
    <message>
      <source>Positive down from sea level, or on land from the datum. A buried source needs known layers down to it.</source>
      <translation>Положительна вниз от уровня моря, на суше — от линии приведения. Для заглублённого источника нужны известные слои до его глубины.</translation>
    </message>
    <message>
      <source>Inflection at X</source>
      <translation>X точки перегиба</translation>
    </message>
    <message>
      <source>Where the first branch turns from bending up to bending down, in the tables' X.</source>
      <translation>Где выпуклость первой ветви меняет знак; в тех же X, что и в таблицах.</translation>
    </message>
    <message>
      <source>Picks outside this range of offsets stay in the table, but take no part in the run.</source>
      <translation>Точки вне этого диапазона удалений остаются в таблице, но не участвуют в расчёте.</translation>
    </message>
    <message>
      <source>Least offset used</source>
      <translation>Наименьшее удаление</translation>
    </message>
    <message>
      <source>Greatest offset used</source>
      <translation>Наибольшее удаление</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>Точка: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Запятая: 1,5</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>ms</source>
      <translation>мс</translation>
    </message>
    <message>
      <source>hh:mm:ss</source>
      <translation>чч:мм:сс</translation>
    </message>
    <message>
      <source>Origin time</source>
      <translation>Время в очаге</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <source>Distances in</source>
      <translation>Расстояния в</translation>
    </message>
    <message>
      <source>Times in</source>
      <translation>Времена в</translation>
    </message>
    <message>
      <source>Check what each column holds. Each distance column and its time column make one curve.</source>
      <translation>Проверьте, что содержит каждый столбец. Столбец расстояний и его столбец времён образуют один годограф.</translation>
    </message>
    <message>
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <source>Typical distance over time: {velocity}</source>
      <translation>Типичное отношение расстояния ко времени: {velocity}</translation>
    </message>
    <message>
      <source>No row has both a distance and a time in these columns.</source>
      <translation>В этих столбцах нет ни одной строки, где есть и расстояние, и время.</translation>
    </message>
    <message>
      <source>Distance X</source>
      <translation>Расстояние X</translation>
    </message>
    <message>
      <source>Time T</source>
      <translation>Время T</translation>
    </message>
    <message>
      <source>Reverse T</source>
      <translation>Встречное T</translation>
    </message>
    <message>
      <source>Error of T</source>
      <translation>Погрешность T</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Фаза</translation>
    </message>
    <message>
      <source>Shot's X</source>
      <translation>X источника</translation>
    </message>
    <message>
      <source>Shot elev.</source>
      <translation>Отметка ПВ</translation>
    </message>
    <message>
      <source>Receiver elev.</source>
      <translation>Отметка ПП</translation>
    </message>
    <message>
      <source>Record no.</source>
      <translation>№ записи</translation>
    </message>
    <message>
      <source>Shot's depth</source>
      <translation>Глубина ПВ</translation>
    </message>
    <message>
      <source>Shot's northing</source>
      <translation>Y ПВ (север)</translation>
    </message>
    <message>
      <source>Receiver's northing</source>
      <translation>Y ПП (север)</translation>
    </message>
    <message>
      <source>Cyrillic (Windows)</source>
      <translation>Кириллица (Windows)</translation>
    </message>
    <message>
      <source>Cyrillic (DOS)</source>
      <translation>Кириллица (DOS)</translation>
    </message>
    <message>
      <source>Vietnamese (Windows)</source>
      <translation>Вьетнамская (Windows)</translation>
    </message>
    <message>
      <source>Western (Windows)</source>
      <translation>Западная (Windows)</translation>
    </message>
    <message>
      <source>Reading the data…</source>
      <translation>Чтение данных…</translation>
    </message>
    <message>
      <source>Refracted waves</source>
      <translation>Рефрагированные волны</translation>
    </message>
    <message>
      <source>Reflected waves</source>
      <translation>Отражённые волны</translation>
    </message>
    <message>
      <source>Move picks to</source>
      <translation>Перенести точки</translation>
    </message>
    <message>
      <source>What the curve is…</source>
      <translation>Что это за годограф…</translation>
    </message>
    <message>
      <source>Start a new branch at this pick</source>
      <translation>Начать новую ветвь с этой точки</translation>
    </message>
    <message>
      <source>Merge with the next branch</source>
      <translation>Объединить со следующей ветвью</translation>
    </message>
    <message>
      <source>Shot {number}</source>
      <translation>ПВ {number}</translation>
    </message>
    <message>
      <source>X is the receiver’s position on the line. Double-click here to see this shot alone.</source>
      <translation>X — положение приёмника на профиле. Двойной щелчок здесь покажет только этот ПВ.</translation>
    </message>
    <message>
      <source>Show this shot alone</source>
      <translation>Показать только этот ПВ</translation>
    </message>
    <message>
      <source>Untick to leave the curve out of the run. Drag the title to move the curve.</source>
      <translation>Снимите флажок, чтобы исключить годограф из расчёта. Перетащите заголовок, чтобы переставить годограф.</translation>
    </message>
    <message>
      <source>Error of the pick: {error}</source>
      <translation>Погрешность точки: {error}</translation>
    </message>
    <message>
      <source>This pick is excluded from the run.</source>
      <translation>Эта точка исключена из расчёта.</translation>
    </message>
    <message>
      <source>Found automatically: {curve}</source>
      <translation>Найдено автоматически: {curve}</translation>
    </message>
    <message>
      <source>A likely blunder: its residual is {residual}.</source>
      <translation>Вероятно, грубая ошибка: невязка равна {residual}.</translation>
    </message>
    <message>
      <source>Restore picks</source>
      <translation>Вернуть точки</translation>
    </message>
    <message>
      <source>Exclude picks</source>
      <translation>Исключить точки</translation>
    </message>
    <message>
      <source>Leave the curve out of the run</source>
      <translation>Исключить годограф из расчёта</translation>
    </message>
    <message>
      <source>Use the curve in the run</source>
      <translation>Вернуть годограф в расчёт</translation>
    </message>
    <message>
      <source>Move the curve left</source>
      <translation>Сдвинуть годограф влево</translation>
    </message>
    <message>
      <source>Move the curve right</source>
      <translation>Сдвинуть годограф вправо</translation>
    </message>
    <message>
      <source>Insert a curve</source>
      <translation>Вставить годограф</translation>
    </message>
    <message>
      <source>Remove the curve</source>
      <translation>Удалить годограф</translation>
    </message>
    <message>
      <source>The arrow chooses what the curve is: a branch or a reflection, of P or S waves.</source>
      <translation>Стрелка задаёт, что это за годограф: ветвь или отражение, P- или S-волна.</translation>
    </message>
    <message>
      <source>Branches run from the shallowest wave on the left to the deepest on the right.</source>
      <translation>Ветви идут слева направо от самой мелкой волны к самой глубокой.</translation>
    </message>
    <message>
      <source>Reflected from the base of a uniform layer between branches {number} and {next}.</source>
      <translation>Отражение от подошвы однородного слоя между ветвями {number} и {next}.</translation>
    </message>
    <message>
      <source>Reflected from the base of the layer in which branch {number} travels.</source>
      <translation>Отражение от подошвы слоя, в котором распространяется волна ветви {number}.</translation>
    </message>
    <message>
      <source>P wave</source>
      <translation>P-волна</translation>
    </message>
    <message>
      <source>S wave</source>
      <translation>S-волна</translation>
    </message>
    <message>
      <source>All the curves are S waves</source>
      <translation>Все годографы — S-волны</translation>
    </message>
    <message>
      <source>All the curves are P waves</source>
      <translation>Все годографы — P-волны</translation>
    </message>
    <message>
      <source>Uniform interlayer</source>
      <translation>Однородный прослой</translation>
    </message>
    <message>
      <source>There is no table on the clipboard. Copy some cells first.</source>
      <translation>В буфере обмена нет таблицы. Сначала скопируйте ячейки.</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <source>Clear cells</source>
      <translation>Очистить ячейки</translation>
    </message>
    <message>
      <source>Insert rows</source>
      <translation>Вставить строки</translation>
    </message>
    <message>
      <source>Remove rows</source>
      <translation>Удалить строки</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <source>Skipped: a number that belongs with this one is missing.</source>
      <translation>Пропущено: не хватает числа, которое должно стоять рядом.</translation>
    </message>
    <message>
      <source>Skipped: “{text}” is not a number.</source>
      <translation>Пропущено: «{text}» — не число.</translation>
    </message>
    <message>
      <source>The base of branch {branch} would vanish, but “{curve}” holds reflections from it. Move or delete those reflections first.</source>
      <translation>Подошва ветви {branch} исчезла бы, но в годографе «{curve}» есть отражения от неё. Сначала перенесите или удалите эти отражения.</translation>
    </message>
    <message numerus="yes">
      <source>The pasted block is too wide. It has {count} [column|columns], and from the current cell on there is room for {room}.</source>
      <translation>
        <numerusform>Вставляемый блок слишком широк. В нём {count} столбец, а начиная с текущей ячейки помещается {room}.</numerusform>
        <numerusform>Вставляемый блок слишком широк. В нём {count} столбца, а начиная с текущей ячейки помещается {room}.</numerusform>
        <numerusform>Вставляемый блок слишком широк. В нём {count} столбцов, а начиная с текущей ячейки помещается {room}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{where}: {count} older [pick remains|picks remain] under the pasted ones. Clear [it if it does|them if they do] not belong.</source>
      <translation>
        <numerusform>{where}: под вставленными точками осталась {count} прежняя. Удалите лишнее.</numerusform>
        <numerusform>{where}: под вставленными точками остались {count} прежние. Удалите лишнее.</numerusform>
        <numerusform>{where}: под вставленными точками осталось {count} прежних. Удалите лишнее.</numerusform>
      </translation>
    </message>
    <message>
      <source>The header gives distances in degrees of arc. Check the geometry under Parameters.</source>
      <translation>Судя по заголовку, расстояния даны в градусах дуги. Проверьте геометрию в параметрах.</translation>
    </message>
    <message>
      <source>Only the curves of “{file}” were added. Its geometry, source depth, known layers or sea floor differ from this project's, so they may not belong together.</source>
      <translation>Из файла «{file}» добавлены только годографы. Его геометрия, глубина источника, известные слои или морское дно не такие, как в этом проекте, поэтому данные могут быть несовместимы.</translation>
    </message>
    <message>
      <source>Row {row} needs a number under “{column}”.</source>
      <translation>В строке {row} нужно число в столбце «{column}».</translation>
    </message>
    <message>
      <source>Row {row}, “{column}”: {problem}</source>
      <translation>Строка {row}, «{column}»: {problem}</translation>
    </message>
    <message>
      <source>{curve}, rows {first}–{last}</source>
      <translation>{curve}, строки {first}–{last}</translation>
    </message>
    <message>
      <source>{where}: skipped, as “{text}” is not a number.</source>
      <translation>{where}: пропущено, так как «{text}» — не число.</translation>
    </message>
    <message>
      <source>{where}: skipped, as {missing} is missing.</source>
      <translation>{where}: пропущено, так как нет значения {missing}.</translation>
    </message>
    <message>
      <source>{where}: skipped, as “{text}” is a date. Excel may have made it out of a number: retype it.</source>
      <translation>{where}: пропущено, так как «{text}» — дата. Возможно, Excel превратил в неё число: введите его заново.</translation>
    </message>
    <message>
      <source>{where}: skipped, as the spreadsheet showed #### there. Widen its column and copy again.</source>
      <translation>{where}: пропущено, так как в электронной таблице там было ####. Расширьте в ней столбец и скопируйте снова.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: {count} more skipped [row is|rows are] marked in the table.</source>
      <translation>
        <numerusform>{curve}: в таблице отмечена ещё {count} пропущенная строка.</numerusform>
        <numerusform>{curve}: в таблице отмечены ещё {count} пропущенные строки.</numerusform>
        <numerusform>{curve}: в таблице отмечено ещё {count} пропущенных строк.</numerusform>
      </translation>
    </message>
  </context>
</TS>

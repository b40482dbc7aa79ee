<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>engine</name>
    <message>
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <source>cm</source>
      <translation>см</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>ft</source>
      <translation>фут</translation>
    </message>
    <message>
      <source>yd</source>
      <translation>ярд</translation>
    </message>
    <message>
      <source>mi</source>
      <translation>миля</translation>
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
      <source>km/s</source>
      <translation>км/с</translation>
    </message>
    <message>
      <source>m/s</source>
      <translation>м/с</translation>
    </message>
    <message>
      <source>ft/s</source>
      <translation>фут/с</translation>
    </message>
    <message>
      <source>Kilometres and seconds</source>
      <translation>Километры и секунды</translation>
    </message>
    <message>
      <source>Metres and milliseconds</source>
      <translation>Метры и миллисекунды</translation>
    </message>
    <message>
      <source>Metres and seconds</source>
      <translation>Метры и секунды</translation>
    </message>
    <message>
      <source>Kilometres and milliseconds</source>
      <translation>Километры и миллисекунды</translation>
    </message>
    <message>
      <source>Feet and milliseconds</source>
      <translation>Футы и миллисекунды</translation>
    </message>
    <message>
      <source>Feet and seconds</source>
      <translation>Футы и секунды</translation>
    </message>
    <message>
      <source>Branch {number}</source>
      <translation>Ветвь {number}</translation>
    </message>
    <message>
      <source>Base of interlayer {number}</source>
      <translation>Подошва прослоя {number}</translation>
    </message>
    <message>
      <source>Base of layer {number}</source>
      <translation>Подошва слоя {number}</translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, строка {row}</translation>
    </message>
    <message>
      <source>The times grow away from X = {found:position}, but the source is set at {given:position}. If X is the position on the line, move the source there (Parameters, or --source-x); a shot off the end may be nearer than that. If the times are reduced, give their reduction velocity instead.</source>
      <translation>Времена растут от точки X = {found:position}, а источник задан в точке {given:position}. Если X — координата на профиле, перенесите источник туда («Параметры» или --source-x); выносной пункт может стоять и ближе. Если времена редуцированы, задайте вместо этого скорость редукции.</translation>
    </message>
    <message>
      <source>The times grow away from X = {found:.7g}°, but the source is set at {given:.7g}°. If X is the position on the line, move the source there (Parameters, or --source-x). If the times are reduced, give their reduction velocity instead.</source>
      <translation>Времена растут от точки X = {found:.7g}°, а источник задан в точке {given:.7g}°. Если X — координата на профиле, перенесите источник туда («Параметры» или --source-x). Если времена редуцированы, задайте вместо этого скорость редукции.</translation>
    </message>
    <message>
      <source>The times grow away from the end of the spread at X = {end:position}, but the source is set at {given:position}. It seems to stand off that end, as far as {farthest:position} at most: the picks cannot say where. Enter its position (Parameters, or --source-x). If the times are reduced, give their reduction velocity instead.</source>
      <translation>Времена растут от конца расстановки в точке X = {end:position}, а источник задан в точке {given:position}. Похоже, он вынесен за этот конец, не дальше точки {farthest:position}: точнее по вступлениям не сказать. Введите его координату («Параметры» или --source-x). Если времена редуцированы, задайте вместо этого скорость редукции.</translation>
    </message>
    <message>
      <source>{pick} has a time of 0 away from the source, and was skipped as a trace that was not picked. Correct it or clear it.</source>
      <translation>{pick}: нулевое время вдали от источника; точка пропущена как трасса без вступления. Исправьте или сотрите её.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [pick has|picks have] a time of 0, and took no part either. Correct or clear such cells.</source>
      <translation>
        <numerusform>Ещё {count} точка с нулевым временем пропущена. Исправьте или сотрите такие ячейки.</numerusform>
        <numerusform>Ещё {count} точки с нулевым временем пропущены. Исправьте или сотрите такие ячейки.</numerusform>
        <numerusform>Ещё {count} точек с нулевым временем пропущено. Исправьте или сотрите такие ячейки.</numerusform>
      </translation>
    </message>
    <message>
      <source>{pick} repeats the X and T of an earlier row, and was counted once. If it was pasted twice, clear it.</source>
      <translation>{pick}: X и T те же, что в одной из строк выше; вступление учтено один раз. Если строка вставлена дважды, удалите её.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [row repeats|rows repeat] earlier ones. Each pick counts once.</source>
      <translation>
        <numerusform>Повторяется ещё {count} строка. Каждое вступление учтено один раз.</numerusform>
        <numerusform>Повторяется ещё {count} строки. Каждое вступление учтено один раз.</numerusform>
        <numerusform>Повторяется ещё {count} строк. Каждое вступление учтено один раз.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve} follows the direct wave through the water, at {velocity:velocity}, out to {offset:length}. That wave never enters the rock, and the water is in the model already. Exclude those picks, or untick the branch.</source>
      <translation>{curve} до удаления {offset:length} повторяет прямую водную волну со скоростью {velocity:velocity}. Эта волна не заходит в породы, а вода уже есть в модели. Исключите эти точки или отключите ветвь.</translation>
    </message>
    <message numerus="yes">
      <source>The direct wave through the water ({curve}, {count} [pick|picks]) gives {depth:length} for the instrument's depth and {velocity:velocity} for the water. The model uses {used_depth:length} and {used_velocity:velocity}.</source>
      <translation>
        <numerusform>Прямая водная волна ({curve}, {count} точка) даёт глубину станции {depth:length} и скорость в воде {velocity:velocity}. В модели приняты {used_depth:length} и {used_velocity:velocity}.</numerusform>
        <numerusform>Прямая водная волна ({curve}, {count} точки) даёт глубину станции {depth:length} и скорость в воде {velocity:velocity}. В модели приняты {used_depth:length} и {used_velocity:velocity}.</numerusform>
        <numerusform>Прямая водная волна ({curve}, {count} точек) даёт глубину станции {depth:length} и скорость в воде {velocity:velocity}. В модели приняты {used_depth:length} и {used_velocity:velocity}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. Offsets are measured from there.</source>
      <translation>По водной волне станция находится в точке X = {x:position}, в {drift:length} от указанного положения. Удаления отсчитываются от этой точки.</translation>
    </message>
    <message>
      <source>{curve} is a hyperbola at the speed of sound in water, so it was taken as the water wave of an instrument on a level sea floor at {depth:length}. If that is right, give the sea floor (Parameters, or --seafloor). A reflection from {half:length} under a source at the surface has the same times: if it is one, make it a reflection in its header or with --phases. On land, give a sea floor of zero depth.</source>
      <translation>{curve} — гипербола со скоростью звука в воде, поэтому она принята за водную волну станции на горизонтальном дне на глубине {depth:length}. Если это так, задайте дно («Параметры» или --seafloor). Те же времена даёт отражение с глубины {half:length} при источнике на поверхности: если это оно, сделайте годограф отражённым в его заголовке или через --phases. На суше задайте дно с нулевой глубиной.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at a depth of {depth:length}, but the given {given:length} was used. Check the source depth, the sea floor and the time shift.</source>
      <translation>По водной волне станция находится на глубине {depth:length}, но использована заданная глубина {given:length}. Проверьте глубину источника, дно и сдвиг времени.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at a depth of {depth:length}, above the given sea floor at {floor:length}, and it was left there. If it stands on the floor, check the sea floor and the time shift.</source>
      <translation>По водной волне станция находится на глубине {depth:length}, выше заданного дна ({floor:length}), и оставлена там. Если она стоит на дне, проверьте дно и сдвиг времени.</translation>
    </message>
    <message>
      <source>The water wave travels at {velocity:velocity}, but the given {given:velocity} was used. Clear the water velocity to use the wave's own.</source>
      <translation>Скорость водной волны равна {velocity:velocity}, но использована заданная скорость {given:velocity}. Чтобы взять скорость по волне, не задавайте скорость в воде.</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at X = {x:position}, {drift:length} from its listed position. It was not moved, since the reduced times or the given depth belong to the listed one. Check the source position.</source>
      <translation>По водной волне станция находится в точке X = {x:position}, в {drift:length} от указанного положения. Она не перенесена, так как редуцированные времена или заданная глубина относятся к указанному положению. Проверьте положение источника.</translation>
    </message>
    <message>
      <source>Branch 1 would be the water wave of an instrument at a depth of {depth:length}, but the given sea floor is at {floor:length}. So it was taken as the reflection from the base of layer 1. If it is the water wave, check the sea floor and the time shift.</source>
      <translation>Ветвь 1 была бы водной волной станции на глубине {depth:length}, но заданное дно лежит на глубине {floor:length}. Поэтому она принята за отражение от подошвы слоя 1. Если это водная волна, проверьте дно и сдвиг времени.</translation>
    </message>
    <message>
      <source>Branch 1 is a hyperbola at the speed of sound in water. The parameters describe land, so it was taken as the reflection from the base of layer 1. If it is a water wave, give the sea floor.</source>
      <translation>Ветвь 1 — гипербола со скоростью звука в воде. Параметры описывают сушу, поэтому она принята за отражение от подошвы слоя 1. Если это водная волна, задайте дно.</translation>
    </message>
    <message>
      <source>{curve} is the direct wave through the water, which gives {depth:length} for the instrument's depth and {velocity:velocity} for the water. It never enters the rock: add the picks of waves that do.</source>
      <translation>{curve} — прямая водная волна; она даёт глубину станции {depth:length} и скорость в воде {velocity:velocity}. В породу она не проникает: добавьте точки волн, прошедших через породу.</translation>
    </message>
    <message>
      <source>Regional profile, field picks (Burmin et al., 2014)</source>
      <translation>Региональный профиль, полевые данные (Бурмин и др., 2014)</translation>
    </message>
    <message>
      <source>Three layers with reflections (Burmin et al., 2014)</source>
      <translation>Три слоя с отражениями (Бурмин и др., 2014)</translation>
    </message>
    <message>
      <source>Site survey: head waves</source>
      <translation>Инженерная сейсморазведка: головные волны</translation>
    </message>
    <message>
      <source>Crust with noisy picks</source>
      <translation>Земная кора, зашумлённые данные</translation>
    </message>
    <message>
      <source>Reflections alone</source>
      <translation>Только отражённые волны</translation>
    </message>
    <message>
      <source>Known upper layers</source>
      <translation>Известные верхние слои</translation>
    </message>
    <message>
      <source>Waveguide from a broken curve</source>
      <translation>Волновод по разрывному годографу</translation>
    </message>
    <message>
      <source>Waveguide with reflections</source>
      <translation>Волновод с отражениями</translation>
    </message>
    <message>
      <source>Buried source at a known depth</source>
      <translation>Источник на известной глубине</translation>
    </message>
    <message>
      <source>Buried source at an unknown depth</source>
      <translation>Источник на неизвестной глубине</translation>
    </message>
    <message>
      <source>Marine survey over relief</source>
      <translation>Морской профиль с рельефом дна</translation>
    </message>
    <message>
      <source>Mantle on a spherical Earth</source>
      <translation>Мантия сферической Земли</translation>
    </message>
    <message>
      <source>X(p) alone, without refinement</source>
      <translation>Только X(p), без уточнения</translation>
    </message>
    <message>
      <source>Forward modelling</source>
      <translation>Прямая задача</translation>
    </message>
    <message>
      <source>One column of first arrivals</source>
      <translation>Первые вступления в одном столбце</translation>
    </message>
    <message>
      <source>Picks with blunders</source>
      <translation>Данные с грубыми ошибками</translation>
    </message>
    <message>
      <source>A line of shots over a buried channel</source>
      <translation>Профиль над погребённой долиной</translation>
    </message>
    <message>
      <source>There are no picks to invert. Paste X,T column pairs with at least two different offsets, and tick at least one curve.</source>
      <translation>Нет точек для обращения. Вставьте пары столбцов X,T хотя бы с двумя разными удалениями и отметьте хотя бы один годограф.</translation>
    </message>
    <message>
      <source>{pick}: no wave can have this offset and the travel time {time:time}. If the times are reduced, give their reduction velocity in Parameters; otherwise correct or exclude the pick.</source>
      <translation>{pick}: волны с таким удалением и временем пробега {time:time} быть не может. Если времена редуцированы, задайте в параметрах скорость редукции в таблицах; иначе исправьте или исключите точку.</translation>
    </message>
    <message>
      <source>{pick} is {degrees:.0f}° from the source, more than half-way round the Earth. Check whether X is in kilometres or degrees.</source>
      <translation>{pick}: расстояние от источника {degrees:.0f}° — больше половины окружности Земли. Проверьте, в километрах или в градусах задан X.</translation>
    </message>
    <message>
      <source>{curve} was left out: it needs picks at two different offsets at least. Add picks to it, or untick it.</source>
      <translation>Годограф «{curve}» не учтён: нужны точки хотя бы на двух разных удалениях. Добавьте в него точки или снимите с него флажок.</translation>
    </message>
    <message>
      <source>{curve}: the times do not grow with offset. Check the source position, the order of X and T, and whether the times are reduced.</source>
      <translation>{curve}: время не растёт с удалением. Проверьте положение источника, порядок столбцов X и T и не редуцированы ли времена.</translation>
    </message>
    <message>
      <source>The apparent velocity falls from {above:velocity} ({upper}) to {below:velocity} ({lower}). No layered model gives that. Put the branches in order of rising velocity, move the break between them, or untick one.</source>
      <translation>Кажущаяся скорость падает с {above:velocity} ({upper}) до {below:velocity} ({lower}). Одномерной модели для такого годографа нет. Расставьте ветви по возрастанию скорости, сдвиньте границу между ними или отключите одну из них.</translation>
    </message>
    <message>
      <source>The apparent velocity does not rise from {above:velocity} ({upper}) to {below:velocity} ({lower}), though scatter or a dip could make that difference. The boundary between them is doubtful; they may be one branch. Try merging them.</source>
      <translation>Кажущаяся скорость не растёт: {above:velocity} ({upper}) и {below:velocity} ({lower}), хотя такую разницу могут дать разброс точек или наклон границы. Граница между ними сомнительна; возможно, это одна ветвь. Попробуйте объединить их.</translation>
    </message>
    <message>
      <source>The reflection “{lower}” reaches an apparent velocity of {below:velocity}, below the {above:velocity} of the refracted wave above it ({upper}). No layered model gives that. Check that the reflection is in the right column, shorten the branch, or untick one of them.</source>
      <translation>Кажущаяся скорость отражённой волны «{lower}» опускается до {below:velocity} — ниже, чем {above:velocity} у рефрагированной волны над ней ({upper}). Одномерной модели для таких годографов нет. Проверьте, в том ли столбце стоит отражение, укоротите ветвь или отключите один из годографов.</translation>
    </message>
    <message>
      <source>The reflection “{lower}” ends slightly slower ({below:velocity}) than the refracted wave above it ({upper}, {above:velocity}). The difference is within the picks' scatter. Check the farthest picks of both.</source>
      <translation>Отражённая волна «{lower}» в конце немного медленнее ({below:velocity}) рефрагированной волны над ней ({upper}, {above:velocity}). Разница в пределах разброса точек. Проверьте самые дальние точки обоих годографов.</translation>
    </message>
    <message>
      <source>{curve} starts at an apparent velocity of {below:velocity}, but the water or the known layers above it reach {above:velocity}. The first branch must lie below them: exclude the picks that travel in them, or correct the layers.</source>
      <translation>{curve}: начальная кажущаяся скорость {below:velocity}, а в воде или известных слоях выше она достигает {above:velocity}. Первая ветвь должна относиться к среде под ними: исключите точки волн, идущих в этих слоях, или исправьте слои.</translation>
    </message>
    <message>
      <source>{curve} starts at an apparent velocity of {below:velocity}, below the surface velocity {above:velocity}. Lower the surface velocity in Parameters, or clear it.</source>
      <translation>{curve}: начальная кажущаяся скорость {below:velocity} меньше скорости на поверхности {above:velocity}. Уменьшите скорость на поверхности в параметрах или не задавайте её.</translation>
    </message>
    <message>
      <source>{curve} looks slower ({below:velocity}) than the {above:velocity} given above it. Check the known velocities.</source>
      <translation>{curve}: скорость ({below:velocity}) выглядит меньше заданной выше по разрезу ({above:velocity}). Проверьте известные скорости.</translation>
    </message>
    <message>
      <source>The source depth is given as {depth:length}, and an inflection point is set to find it too. Set the depth to zero or clear the inflection.</source>
      <translation>Задана и глубина источника ({depth:length}), и точка перегиба для её поиска. Задайте нулевую глубину или уберите точку перегиба.</translation>
    </message>
    <message>
      <source>The source, at {depth:length}, is below the given layers, which end at {base:length}. Extend the layers down to the source, or correct its depth.</source>
      <translation>Источник (глубина {depth:length}) находится ниже заданных слоёв, которые кончаются на глубине {base:length}. Продолжите слои до источника или исправьте его глубину.</translation>
    </message>
    <message>
      <source>The instrument, at {depth:length}, is under the sea floor, which is {base:length} deep there. Correct its depth or the sea floor, or give the rock between them as known layers.</source>
      <translation>Прибор (глубина {depth:length}) находится под дном, глубина которого здесь {base:length}. Исправьте глубину прибора или рельеф дна либо задайте породы между ними как известные слои.</translation>
    </message>
    <message>
      <source>A depth of {depth:length} is beyond the centre of the Earth. Check the units of the known layers and of the source depth.</source>
      <translation>Глубина {depth:length} больше радиуса Земли. Проверьте единицы известных слоёв и глубины источника.</translation>
    </message>
    <message>
      <source>The layers must be rows of three numbers: thickness, top velocity and bottom velocity.</source>
      <translation>Слои задаются строками из трёх чисел: мощность, скорость на кровле и скорость на подошве.</translation>
    </message>
    <message>
      <source>An unknown source depth is found from the first refracted branch, which must come before any reflection. Paste that branch, or clear the inflection point.</source>
      <translation>Неизвестная глубина источника находится по первой ветви рефрагированной волны, и она должна идти раньше всех отражений. Вставьте эту ветвь или уберите точку перегиба.</translation>
    </message>
    <message>
      <source>No layered model could be fitted to these picks. Check the units, the source position, and that each column pair holds one branch.</source>
      <translation>Подобрать слоистую модель по этим точкам не удалось. Проверьте единицы, положение источника и то, что в каждой паре столбцов одна ветвь.</translation>
    </message>
    <message>
      <source>There are no picks to spare, so a perfect fit proves nothing and the errors cannot be measured. Add more picks.</source>
      <translation>Избыточных точек нет, поэтому точное совпадение ничего не доказывает, а погрешности оценить нельзя. Добавьте точек.</translation>
    </message>
    <message>
      <source>{pick} is {miss:time} off its curve and was down-weighted as a blunder. It is left out of the RMS. Check it against the record.</source>
      <translation>{pick}: отклонение от годографа {miss:time}; вес точки снижен как у грубой ошибки. В СКО она не входит. Сверьте точку с записью.</translation>
    </message>
    <message>
      <source>{pick} looks like a blunder and is bending the model. Correct it, exclude it, or turn on the robust fit.</source>
      <translation>{pick}: похоже на грубую ошибку, которая искажает модель. Исправьте или исключите точку либо включите устойчивый подбор.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: {count} more [blunder is|blunders are] ringed in the plot. Check [it|them] against the record.</source>
      <translation>
        <numerusform>{curve}: на графике обведена ещё {count} грубая ошибка. Сверьте вступления с записью.</numerusform>
        <numerusform>{curve}: на графике обведены ещё {count} грубые ошибки. Сверьте вступления с записью.</numerusform>
        <numerusform>{curve}: на графике обведено ещё {count} грубых ошибок. Сверьте вступления с записью.</numerusform>
      </translation>
    </message>
    <message>
      <source>The source lies beyond the sea-floor table. The nearest depth, {depth:length}, is used there. Extend the table in Parameters.</source>
      <translation>Источник находится за пределами таблицы рельефа дна. Для него взята ближайшая глубина, {depth:length}. Дополните таблицу в параметрах.</translation>
    </message>
    <message numerus="yes">
      <source>{pick}: {count} [pick|picks] of this curve [lies|lie] beyond the sea-floor table, where the floor is taken as level. Extend the table in Parameters.</source>
      <translation>
        <numerusform>{pick}: {count} точка годографа лежит за пределами таблицы рельефа дна; дно там считается горизонтальным. Дополните таблицу в параметрах.</numerusform>
        <numerusform>{pick}: {count} точки годографа лежат за пределами таблицы рельефа дна; дно там считается горизонтальным. Дополните таблицу в параметрах.</numerusform>
        <numerusform>{pick}: {count} точек годографа лежат за пределами таблицы рельефа дна; дно там считается горизонтальным. Дополните таблицу в параметрах.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}: the two sides of the source differ by about {gap:time}, as a dipping boundary would make them. A one-dimensional model averages the dip away; try Tools → Dipping refractor.</source>
      <translation>{curve}: времена по разные стороны от источника расходятся примерно на {gap:time}, как при наклонной границе. Одномерная модель наклон осредняет; попробуйте «Инструменты → Наклонная преломляющая граница».</translation>
    </message>
    <message numerus="yes">
      <source>{curve} has {count} clear [kink,|kinks, the first] near {offset:length}, but is inverted as one smooth layer, which blurs the boundaries. Split it into branches.</source>
      <translation>
        <numerusform>{curve}: виден {count} явный излом около {offset:length}, но годограф обращён как один гладкий слой, и границы размыты. Разбейте его на ветви.</numerusform>
        <numerusform>{curve}: видны {count} явных излома, первый около {offset:length}, но годограф обращён как один гладкий слой, и границы размыты. Разбейте его на ветви.</numerusform>
        <numerusform>{curve}: видно {count} явных изломов, первый около {offset:length}, но годограф обращён как один гладкий слой, и границы размыты. Разбейте его на ветви.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve} is inverted as a smooth gradient, but a sharp boundary, with a kink near {offset:length}, fits its picks as well. The picks cannot decide; split the branch to see the other model.</source>
      <translation>{curve}: годограф обращён как плавный градиент, но резкая граница с изломом около {offset:length} объясняет точки не хуже. По данным выбрать нельзя; разбейте ветвь, чтобы увидеть другую модель.</translation>
    </message>
    <message>
      <source>{curve}: the nearest picks miss zero time at the source by {miss:time}. If the trigger was off, set the time shift. Otherwise the top is slower than any pick shows, or the source is buried or misplaced.</source>
      <translation>{curve}: ближние вступления не приводят к нулю времени у источника; невязка {miss:time}. Если сбита отметка момента, задайте сдвиг времени. Иначе верх разреза медленнее, чем видно по вступлениям, либо источник заглублён или смещён.</translation>
    </message>
    <message>
      <source>{curve}: the picks are {rms:time} off any possible curve, a large part of the times themselves. The model means little. Check that the columns hold one wave from one source.</source>
      <translation>{curve}: точки отклоняются от любого возможного годографа на {rms:time}, что сравнимо с самими временами. Модель малосодержательна. Проверьте, что в столбцах одна волна от одного источника.</translation>
    </message>
    <message>
      <source>{curve} has a shape that no single branch can have: its spline misses by {rms:time}, far more than the picks scatter. Look for a time shift, a buried source, a delay that needs a new branch, or lateral change.</source>
      <translation>{curve}: форма невозможна для одной ветви — невязка сплайна {rms:time} много больше разброса точек. Возможны сдвиг времени, заглублённый источник, задержка, требующая новой ветви, или горизонтальная неоднородность.</translation>
    </message>
    <message>
      <source>“{curve}” is not shaped like a reflection from a level boundary: its spline misses by {rms:time}, far more than the picks scatter. Check the source position and the table that it is in.</source>
      <translation>Годограф «{curve}» не похож на отражение от горизонтальной границы: невязка сплайна {rms:time} много больше разброса точек. Проверьте положение источника и в той ли он таблице.</translation>
    </message>
    <message>
      <source>{curve}: the model misses the picks by {rms:time}, where the spline misses by {spline_rms:time}. The curves disagree with each other or with the parameters; do not trust this part of the model. Untick the curves in turn to find the one at fault.</source>
      <translation>{curve}: невязка модели {rms:time}, а сплайна — {spline_rms:time}. Годографы противоречат друг другу или параметрам; этой части модели доверять нельзя. Отключайте годографы по очереди, чтобы найти ошибочный.</translation>
    </message>
    <message numerus="yes">
      <source>{curve}: in this model the wave starts only at {offset:length}. {count} nearer [pick is|picks are] compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] there.</source>
      <translation>
        <numerusform>{curve}: в этой модели волна появляется только с удаления {offset:length}. {count} более близкая точка сравнивается с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
        <numerusform>{curve}: в этой модели волна появляется только с удаления {offset:length}. {count} более близкие точки сравниваются с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
        <numerusform>{curve}: в этой модели волна появляется только с удаления {offset:length}. {count} более близких точек сравниваются с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{curve}: in this model the wave ends at {offset:length}. {count} farther [pick is|picks are] compared with its straight extension. If [it belongs|they belong] to another wave, move [it|them] there.</source>
      <translation>
        <numerusform>{curve}: в этой модели волна кончается на удалении {offset:length}. {count} более далёкая точка сравнивается с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
        <numerusform>{curve}: в этой модели волна кончается на удалении {offset:length}. {count} более далёкие точки сравниваются с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
        <numerusform>{curve}: в этой модели волна кончается на удалении {offset:length}. {count} более далёких точек сравниваются с её прямолинейным продолжением. Если это другая волна, перенесите вступления в её годограф.</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}: its layer comes out with no thickness, because the next curve arrives too early. Check the order of the curves and their times.</source>
      <translation>{curve}: мощность слоя получается нулевой, так как следующая волна приходит слишком рано. Проверьте порядок годографов и их времена.</translation>
    </message>
    <message>
      <source>{curve}: the base of its layer, near {depth:length}, is poorly fixed. More picks around the break, or a known depth, would fix it.</source>
      <translation>{curve}: подошва слоя, около {depth:length}, определена плохо. Помогут дополнительные вступления у излома или известная глубина.</translation>
    </message>
    <message>
      <source>{curve} is straight, so nothing fixes the thickness of its layer: the depth shown for its base is nominal. A reflection from that base would fix it.</source>
      <translation>{curve}: годограф прямолинеен, и мощность слоя ничем не определена — глубина подошвы показана условно. Определить её позволило бы отражение от этой подошвы.</translation>
    </message>
    <message>
      <source>No picks belong to the layer from {top:margin} to {bottom:margin}. The velocity above is carried on through it, and all depths below rest on that guess. Add its picks, or remove the empty curve.</source>
      <translation>К слою от {top:margin} до {bottom:margin} не относится ни одна точка. В нём продолжена вышележащая скорость, и все глубины ниже опираются на это допущение. Добавьте точки этого слоя или удалите пустой годограф.</translation>
    </message>
    <message>
      <source>From {top:margin} to {bottom:margin} only a reflection passes. It fixes the depth and the mean velocity well and the shape poorly; the smoothest profile is shown. Add this layer’s refracted wave to fix the shape.</source>
      <translation>От {top:margin} до {bottom:margin} проходит только отражённая волна. Глубину и среднюю скорость она определяет хорошо, а форму кривой — плохо; показана самая гладкая кривая. Чтобы определить форму, добавьте рефрагированную волну этого слоя.</translation>
    </message>
    <message>
      <source>{curve}: the base of its layer, at {depth:length}, comes from the next branch's delay, with the gradient carried on. A hidden layer would move it. Check it against a reflection or a borehole.</source>
      <translation>{curve}: подошва слоя ({depth:length}) найдена по задержке следующей ветви с продолжением градиента. Выпадающий слой сместил бы её. Проверьте глубину по отражению или скважине.</translation>
    </message>
    <message>
      <source>The known layers explain all the picks. They say nothing about the rock beneath. Add farther picks, or remove the deepest known layer.</source>
      <translation>Все точки объясняются известными слоями. О среде под ними данные ничего не говорят. Добавьте дальние точки или удалите самый глубокий известный слой.</translation>
    </message>
    <message>
      <source>The velocities come out near {velocity:velocity}, which no rock has. Check the units: metres go with milliseconds, and kilometres with seconds.</source>
      <translation>Скорости получаются около {velocity:velocity}, а таких пород нет. Проверьте единицы: метрам соответствуют миллисекунды, километрам — секунды.</translation>
    </message>
    <message>
      <source>The model reaches {velocity:velocity}, which no rock has. Check the farthest picks, and whether the survey is long enough to need a spherical Earth.</source>
      <translation>Скорость в модели достигает {velocity:velocity}, а таких пород нет. Проверьте самые дальние точки и не нужна ли для такого профиля сферическая Земля.</translation>
    </message>
    <message>
      <source>The surface velocity is not used, because the water or the known layers are at the surface. Clear it in Parameters.</source>
      <translation>Скорость на поверхности не используется: сверху лежат вода или известные слои. Очистите это поле в параметрах.</translation>
    </message>
    <message>
      <source>The picks lie on one straight line through the origin. They give the surface velocity, {velocity:velocity}, and fix no depth: the thickness shown means nothing. Add picks at longer offsets.</source>
      <translation>Точки лежат на одной прямой, проходящей через начало координат. Они дают скорость у поверхности, {velocity:velocity}, но не определяют глубин: показанная мощность условна. Добавьте точки на больших удалениях.</translation>
    </message>
    <message>
      <source>{curve} starts far from the source: no ray turns between {top:length} and {bottom:length}. Velocities there are a guess, and so are the depths below. Add nearer picks, the surface velocity or known layers.</source>
      <translation>{curve}: годограф начинается далеко от источника, и между {top:length} и {bottom:length} не поворачивает ни один луч. Скорости там предположительны, как и глубины ниже. Добавьте ближние точки, скорость на поверхности или известные слои.</translation>
    </message>
    <message>
      <source>No known layers are given, so the velocity down to the source, at {depth:length}, is taken to rise smoothly. A boundary or a slow layer there would change the depths below; if there is one, give the layers.</source>
      <translation>Известные слои не заданы, поэтому скорость до источника (глубина {depth:length}) считается плавно растущей. Граница или волновод над ним изменили бы глубины ниже; если они есть, задайте слои.</translation>
    </message>
    <message>
      <source>The source depth is poorly fixed, at {depth:length±}: the curve shows too little of the waves that go up from it. Add picks near the source, or give the depth.</source>
      <translation>Глубина источника определена плохо: {depth:length±}. На годографе слишком мало волн, идущих от него вверх. Добавьте точки вблизи источника или задайте глубину.</translation>
    </message>
    <message>
      <source>The source is at {depth:length±} (90 %), with the inflection at {offset:length}. This takes the velocity above it to be smooth; strong layering there would shift it. Give any layers that you know in Parameters.</source>
      <translation>Глубина источника {depth:length±} (90 %), точка перегиба на удалении {offset:length}. Скорость над ним считается гладкой; резкая слоистость сместила бы оценку. Задайте известные слои в параметрах.</translation>
    </message>
    <message>
      <source>A waveguide {thickness:length} thick lies at {top:length}. Its reflections fix it. Check that they are in the right columns.</source>
      <translation>На глубине {top:length} лежит волновод мощностью {thickness:length}. Он определён по отражениям. Проверьте, что они стоят в нужных столбцах.</translation>
    </message>
    <message>
      <source>The answer is not unique. The waveguide at {top:length} may be from {least:margin} to {most:margin} thick, and its velocities may lie in any order; all depths below move with it. Two of the models that fit are shown. Add reflections from its roof and floor to settle it.</source>
      <translation>Решение не единственно. Мощность волновода на глубине {top:length} может быть от {least:margin} до {most:margin}, а скорости в нём могут идти в любом порядке; вместе с ней меняются все глубины ниже. Показаны две из подходящих моделей. Для однозначного ответа добавьте отражения от кровли и подошвы.</translation>
    </message>
    <message>
      <source>No waveguide was put under branch {branch}: that needs a later refracted branch, or reflections that show a slower layer. Add such picks, or unmark it in Parameters.</source>
      <translation>Волновод под ветвью {branch} не построен: для этого нужна следующая ветвь рефрагированной волны или отражения, указывающие на слой пониженной скорости. Добавьте такие точки или уберите волновод в параметрах.</translation>
    </message>
    <message>
      <source>{curve}: the picks fit just as well with no waveguide beneath it. Unmark it in Parameters, unless you know that it is there.</source>
      <translation>{curve}: точки так же хорошо объясняются и без волновода под этим слоем. Уберите его в параметрах, если не знаете точно, что он есть.</translation>
    </message>
    <message>
      <source>{curve}: no waveguide faster than {velocity:velocity} beneath it fits within the picks' errors, so the range of thickness is unknown. Lower that limit in Parameters, or check the first picks of the next branch.</source>
      <translation>{curve}: ни один волновод под этим слоем со скоростью выше {velocity:velocity} не укладывается в погрешности точек, и пределы мощности неизвестны. Уменьшите этот предел в параметрах или проверьте первые точки следующей ветви.</translation>
    </message>
    <message>
      <source>{lower} arrives at least {delay:time} later than any rock faster than that of {upper} allows. There is probably a waveguide between them, and the depths shown below it are too great. Mark the waveguide in Parameters.</source>
      <translation>{lower}: волна приходит по меньшей мере на {delay:time} позже, чем возможно без понижения скорости под слоем «{upper}». Вероятно, между ними волновод, и глубины ниже него завышены. Отметьте волновод в параметрах.</translation>
    </message>
    <message>
      <source>{curve} has no picks to split. Paste them first.</source>
      <translation>{curve}: нет точек, которые можно разбить на ветви. Сначала вставьте их.</translation>
    </message>
    <message numerus="yes">
      <source>The picks were split into branches automatically at {offset:length}. Check [the break|the breaks] on the plot.</source>
      <translation>
        <numerusform>Точки автоматически разбиты на ветви на удалении {offset:length}. Проверьте излом на графике.</numerusform>
        <numerusform>Точки автоматически разбиты на ветви на удалениях {offset:length}. Проверьте изломы на графике.</numerusform>
        <numerusform>Точки автоматически разбиты на ветви на удалениях {offset:length}. Проверьте изломы на графике.</numerusform>
      </translation>
    </message>
    <message>
      <source>No kink stands out from the noise, so no branch was split. If you expect a boundary, set the number of layers.</source>
      <translation>Изломов, заметных на фоне шума, нет, поэтому ветви не разбивались. Если вы ожидаете границу, задайте число слоёв.</translation>
    </message>
    <message>
      <source>The uncertainty could not be estimated: most of the resampled picks fit no layered model. Check the breaks between branches, and exclude any blunders.</source>
      <translation>Оценить погрешности не удалось: для большинства случайных выборок слоистой модели нет. Проверьте разбиение на ветви и исключите грубые ошибки.</translation>
    </message>
    <message>
      <source>There are too few picks to measure their scatter, so the band assumes errors of {share:g} % of the times. Add picks, or give their errors.</source>
      <translation>Точек слишком мало, чтобы оценить их разброс, поэтому полоса построена для погрешности {share:g} % от времени. Добавьте точки или задайте их погрешности.</translation>
    </message>
    <message>
      <source>The 90 % band covers the picks' errors and other layerings that fit. The allowance for unseen lateral change is off, so it holds only if the layers are level. If they may not be, turn it on in Parameters.</source>
      <translation>Полоса 90 % учитывает ошибки вступлений и другие подходящие разбиения на слои. Допуск на невидимые боковые изменения отключён, поэтому она верна лишь для горизонтальных слоёв. Если это не так, включите допуск в параметрах.</translation>
    </message>
    <message>
      <source>The model has no layer or boundary for “{curve}”. Give it a velocity jump for each branch, or untick that curve.</source>
      <translation>В модели нет слоя или границы для годографа «{curve}». Задайте по скачку скорости на каждую ветвь или отключите этот годограф.</translation>
    </message>
    <message>
      <source>The time shift is {shift:time±}; it has been taken off every pick. If you know the shift, type it in Parameters.</source>
      <translation>Сдвиг времени равен {shift:time±}; он вычтен из всех вступлений. Если сдвиг известен, введите его в параметрах.</translation>
    </message>
    <message>
      <source>The time shift is poorly fixed, at {shift:time±}, and every depth moves with it. Add picks of the direct wave, or type the shift.</source>
      <translation>Сдвиг времени определён плохо: {shift:time±}, а от него зависят все глубины. Добавьте вступления прямой волны или введите сдвиг.</translation>
    </message>
    <message>
      <source>{curve} starts at {velocity:velocity}, the speed of sound in air. If those picks are the air wave, the soil is slower: exclude them, and give the surface velocity.</source>
      <translation>{curve} начинается со скорости {velocity:velocity} — скорости звука в воздухе. Если это звуковая волна, грунт медленнее: исключите эти вступления и задайте скорость у поверхности.</translation>
    </message>
    <message>
      <source>{curve} rises by {miss:time} more than the reflection above it ({upper}), which level layers cannot do. Its boundary may be curved or dipping. Its picks beyond {offset:length} were set aside and are not in the RMS; the nearer ones give only the time through its layer.</source>
      <translation>{curve}: приращение времени на {miss:time} больше, чем у вышележащего отражения ({upper}), а при горизонтальных слоях это невозможно. Вероятно, граница изогнута или наклонена. Вступления дальше {offset:length} отброшены и не входят в СКО; ближние дают только время пробега в слое.</translation>
    </message>
    <message>
      <source>{curve}: the farthest picks drift off the curve by up to {miss:time}, and the model does not follow them. Pick them again, or extend the spread to see whether they are real.</source>
      <translation>{curve}: самые дальние вступления уходят от годографа на величину до {miss:time}, и модель за ними не следует. Снимите их заново или удлините расстановку, чтобы их проверить.</translation>
    </message>
    <message>
      <source>Runs of picks are early or late together, as on uneven ground. The fit allows for that, so the computed curves do not follow every bend. More shots along the line would show the relief.</source>
      <translation>Соседние вступления вместе опережают кривую или запаздывают, как в неоднородной среде. Подбор это учитывает, поэтому расчётные годографы не повторяют каждый изгиб. Рельеф границ покажут другие пункты взрыва на профиле.</translation>
    </message>
    <message>
      <source>One more layer fits the picks nearly as well; the band includes that model. To see it, set the number of layers to {count}.</source>
      <translation>Модель с дополнительным слоем подходит почти так же; доверительная полоса её учитывает. Чтобы её увидеть, задайте число слоёв {count}.</translation>
    </message>
    <message>
      <source>Fewer boundaries fit the picks nearly as well; the band includes that model. To see it, set the number of layers to {count}.</source>
      <translation>Модель с меньшим числом границ подходит почти так же; доверительная полоса её учитывает. Чтобы её увидеть, задайте число слоёв {count}.</translation>
    </message>
    <message>
      <source>{curve}: the velocity of its layer is unresolved: the picks do not fix it, and a plausible one is shown. Longer offsets or a known velocity would fix it.</source>
      <translation>{curve}: скорость в слое не определена: точки её не задают, и показано лишь правдоподобное значение. Помогут большие удаления или известная скорость.</translation>
    </message>
    <message>
      <source>The layer from {top:margin} to {bottom:margin} fits best if it is slower than the rock above, but not clearly. It is drawn no slower; the band includes the slow layer. Longer offsets or a borehole would settle it.</source>
      <translation>Слой на глубинах от {top:margin} до {bottom:margin} лучше всего подходит с пониженной скоростью, но это не доказано. Он показан без понижения; доверительная полоса учитывает волновод. Вопрос решат большие удаления или скважина.</translation>
    </message>
    <message>
      <source>The model reaches {velocity:velocity} at {depth:length}, faster than rock at that depth. Check the units and the far picks; a dipping boundary can also make a branch too fast.</source>
      <translation>Модель достигает {velocity:velocity} на глубине {depth:length} — быстрее, чем породы на такой глубине. Проверьте единицы и дальние вступления; наклонная граница тоже завышает кажущуюся скорость.</translation>
    </message>
    <message numerus="yes">
      <source>These picks cannot be split into {count} [layer|layers]: each needs picks at two offsets, and a higher velocity than the one above. Ask for at most {most}.</source>
      <translation>
        <numerusform>Эти вступления нельзя разделить на {count} слой: каждому нужны вступления на двух удалениях и скорость выше, чем в вышележащем. Задайте не более {most}.</numerusform>
        <numerusform>Эти вступления нельзя разделить на {count} слоя: каждому нужны вступления на двух удалениях и скорость выше, чем в вышележащем. Задайте не более {most}.</numerusform>
        <numerusform>Эти вступления нельзя разделить на {count} слоёв: каждому нужны вступления на двух удалениях и скорость выше, чем в вышележащем. Задайте не более {most}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The 90 % band covers the picks' errors, other layerings that fit, and lateral change of about {share:.0f} % in thickness that one curve cannot show. That share is assumed, and can be set in Parameters. Layers given as known are taken as exact.</source>
      <translation>Полоса 90 % учитывает ошибки вступлений, другие подходящие разбиения на слои и боковые изменения мощности около {share:.0f} %, которых не видно по одной кривой. Эта доля принята условно; её можно задать в параметрах. Слои, заданные как известные, считаются точными.</translation>
    </message>
    <message>
      <source>The ground changes strongly along the spread, so one curve for all of it is only a rough average. Invert all the shots of the line together, or add a reversed shot.</source>
      <translation>Среда сильно меняется вдоль расстановки, поэтому одна кривая для неё — лишь грубое осреднение. Обработайте все пункты взрыва профиля вместе или добавьте встречный годограф.</translation>
    </message>
    <message>
      <source>{curve}: the velocity of the top layer rests on a single offset, and every depth depends on it. Add picks near the source, or give the surface velocity.</source>
      <translation>{curve}: скорость верхнего слоя определена по единственному удалению, а от неё зависят все глубины. Добавьте вступления у источника или задайте скорость у поверхности.</translation>
    </message>
    <message>
      <source>The picks ask for faster rock than exists at that depth, so the model is held at {velocity:velocity}. A boundary that rises away from the source does that; add a reversed shot to find its true velocity.</source>
      <translation>Вступления требуют скорости, невозможной на такой глубине, поэтому модель ограничена значением {velocity:velocity}. Так бывает, когда граница поднимается от источника; добавьте встречный годограф, чтобы найти истинную скорость.</translation>
    </message>
    <message>
      <source>layer {layer} is uniform</source>
      <translation>слой {layer} однороден</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of {low:velocity}</source>
      <translation>скорость в слое {layer} равна {low:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of {low:velocity} to {high:velocity}</source>
      <translation>скорость в слое {layer} — от {low:velocity} до {high:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of at least {low:velocity}</source>
      <translation>скорость в слое {layer} не меньше {low:velocity}</translation>
    </message>
    <message>
      <source>layer {layer} has a velocity of at most {high:velocity}</source>
      <translation>скорость в слое {layer} не больше {high:velocity}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is at {low:position}</source>
      <translation>подошва слоя {layer} на глубине {low:position}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is between {low:position} and {high:position}</source>
      <translation>подошва слоя {layer} на глубине от {low:position} до {high:position}</translation>
    </message>
    <message>
      <source>the base of layer {layer} is at {low:position} or deeper</source>
      <translation>подошва слоя {layer} на глубине {low:position} или глубже</translation>
    </message>
    <message>
      <source>the base of layer {layer} is no deeper than {high:position}</source>
      <translation>подошва слоя {layer} не глубже {high:position}</translation>
    </message>
    <message>
      <source>a depth of {depth:length}</source>
      <translation>глубину {depth:length}</translation>
    </message>
    <message>
      <source>a velocity of {velocity:velocity}</source>
      <translation>скорость {velocity:velocity}</translation>
    </message>
    <message>
      <source>a velocity that rises from {top:velocity} to {bottom:velocity}</source>
      <translation>скорость, растущую от {top:velocity} до {bottom:velocity}</translation>
    </message>
    <message>
      <source>The picks contradict the known fact “{fact}”: by themselves they give {found}. The model obeys the fact and misses the picks. Check its value and its layer; a layer that the picks do not show can also cause this.</source>
      <translation>Вступления противоречат условию «{fact}»: сами по себе они дают {found}. Модель подчиняется условию и расходится со вступлениями. Проверьте значение и номер слоя; причиной может быть и слой, которого не видно на годографе.</translation>
    </message>
    <message>
      <source>The picks allow the known fact “{fact}”, but not together with the others: by themselves they give {found}. The model obeys the facts and misses the picks. Clear them in turn to find the one at fault.</source>
      <translation>Вступления допускают условие «{fact}», но не вместе с остальными: сами по себе они дают {found}. Модель подчиняется условиям и расходится со вступлениями. Удаляйте известные данные по очереди, чтобы найти ошибочное.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” differs from the picks, which by themselves give {found}. A gradient, or ground that changes along the line, can make such a difference. The model obeys the fact. If it is not exact, give a range.</source>
      <translation>Условие «{fact}» расходится со вступлениями: сами по себе они дают {found}. Такую разницу может создать градиент или изменение среды вдоль профиля. Модель подчиняется условию. Если значение неточно, задайте диапазон.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: that layer is water or a known layer, and is not fitted. Change that layer in Parameters instead.</source>
      <translation>Условие «{fact}» не учтено: это вода или известный слой, он не подбирается. Измените сам слой в параметрах.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: the model ends with layer {count}. Correct it or clear it under Known facts.</source>
      <translation>Условие «{fact}» не учтено: модель заканчивается слоем {count}. Исправьте или удалите это в таблице «Известные данные».</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: that layer is the last, and no wave comes from its base. Correct it or clear it under Known facts.</source>
      <translation>Условие «{fact}» не учтено: этот слой последний, и от его подошвы нет ни одной волны. Исправьте или удалите это в таблице «Известные данные».</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: a boundary higher up is known to lie deeper than that. Correct it or clear it under Known facts.</source>
      <translation>Условие «{fact}» не учтено: для вышележащей границы задана большая глубина. Исправьте или удалите это в таблице «Известные данные».</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is not used: it cannot hold with the velocities given above it or at the surface. A refracted wave needs faster rock than any above it. Correct it or clear it under Known facts.</source>
      <translation>Условие «{fact}» не учтено: оно несовместимо со скоростями, заданными выше по разрезу или на поверхности. Для рефрагированной волны скорость должна быть больше, чем во всех слоях выше. Исправьте или удалите это в таблице «Известные данные».</translation>
    </message>
    <message>
      <source>The known facts fix the waveguide: it starts at {top:length} and is {thickness:length} thick.</source>
      <translation>Известные данные определяют волновод: кровля на глубине {top:length}, мощность {thickness:length}.</translation>
    </message>
    <message>
      <source>Known facts and uniform layers are not used, because “Refine against the picks” is switched off. Switch it on in Parameters.</source>
      <translation>Известные данные и однородность слоёв не учтены, так как выключено «Уточнять по вступлениям». Включите уточнение в параметрах.</translation>
    </message>
    <message numerus="yes">
      <source>The picks clearly favour {count} [layer|layers] over the {wanted} asked for. Try that number.</source>
      <translation>
        <numerusform>Вступления явно указывают на {count} слой, а задано {wanted}. Попробуйте это число.</numerusform>
        <numerusform>Вступления явно указывают на {count} слоя, а задано {wanted}. Попробуйте это число.</numerusform>
        <numerusform>Вступления явно указывают на {count} слоёв, а задано {wanted}. Попробуйте это число.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The picks call for {count} [layer|layers], not the {wanted} asked for, so some boundaries may not be real. Keep them only if you know of them from elsewhere.</source>
      <translation>
        <numerusform>Вступления указывают на {count} слой, а задано {wanted}, поэтому часть границ может быть ложной. Оставляйте их, только если они известны по другим данным.</numerusform>
        <numerusform>Вступления указывают на {count} слоя, а задано {wanted}, поэтому часть границ может быть ложной. Оставляйте их, только если они известны по другим данным.</numerusform>
        <numerusform>Вступления указывают на {count} слоёв, а задано {wanted}, поэтому часть границ может быть ложной. Оставляйте их, только если они известны по другим данным.</numerusform>
      </translation>
    </message>
    <message>
      <source>Uniform layers fit clearly worse than layers with a gradient: in layer {layer} the picks give {found}. Switch “Uniform” off, or try more layers.</source>
      <translation>Однородные слои подходят явно хуже градиентных: в слое {layer} вступления дают {found}. Выключите «Однородные» или задайте больше слоёв.</translation>
    </message>
    <message>
      <source>The number of layers is not used: it splits refracted picks, and there are none to split.</source>
      <translation>Число слоёв не учтено: оно делит вступления рефрагированных волн, а их нет.</translation>
    </message>
    <message numerus="yes">
      <source>Only first arrivals can be split into a given number of layers, so {count} later [pick is|picks are] left out. To use them, ask for as many layers as the table has branches.</source>
      <translation>
        <numerusform>На заданное число слоёв делятся только первые вступления, поэтому {count} последующее вступление не используется. Чтобы их учесть, задайте столько слоёв, сколько ветвей в таблице.</numerusform>
        <numerusform>На заданное число слоёв делятся только первые вступления, поэтому {count} последующих вступления не используются. Чтобы их учесть, задайте столько слоёв, сколько ветвей в таблице.</numerusform>
        <numerusform>На заданное число слоёв делятся только первые вступления, поэтому {count} последующих вступлений не используются. Чтобы их учесть, задайте столько слоёв, сколько ветвей в таблице.</numerusform>
      </translation>
    </message>
    <message>
      <source>A known fact contradicts the picks, so the model cannot explain both.</source>
      <translation>Известные данные противоречат вступлениям, и модель не может объяснить и то и другое.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick lies|picks lie] outside the range of offsets, and [is|are] left out.</source>
      <translation>
        <numerusform>{count} точка лежит вне диапазона удалений и не используется.</numerusform>
        <numerusform>{count} точки лежат вне диапазона удалений и не используются.</numerusform>
        <numerusform>{count} точек лежат вне диапазона удалений и не используются.</numerusform>
      </translation>
    </message>
    <message>
      <source>No pick lies in the range of offsets. Widen the range, or clear it.</source>
      <translation>В диапазоне удалений нет ни одного вступления. Расширьте или уберите диапазон.</translation>
    </message>
    <message>
      <source>The least offset must be smaller than the greatest.</source>
      <translation>Наименьшее удаление должно быть меньше наибольшего.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a distance of zero or more, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть расстоянием не меньше нуля, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must list facts with the keys layer, quantity, low and high, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть списком условий с ключами layer, quantity, low и high, а не «{value}».</translation>
    </message>
    <message>
      <source>A known fact about layer {layer} cannot be used. Layers count from 1, a velocity or a depth must be above zero, and a range must start with its lower end.</source>
      <translation>Условие для слоя {layer} задано неверно. Слои нумеруются с 1, скорость и глубина должны быть больше нуля, а диапазон должен начинаться с меньшего значения.</translation>
    </message>
    <message>
      <source>The known fact “{fact}” is given a second time. Keep only one.</source>
      <translation>Условие «{fact}» задано повторно. Оставьте только одно.</translation>
    </message>
    <message>
      <source>“{text}” is not a known fact. Write v2=1500 for the velocity of layer 2, z2=10..12 for the depth of its base, or u2 to make it uniform.</source>
      <translation>Не удалось прочитать условие «{text}». Пишите v2=1500 для скорости слоя 2, z2=10..12 для глубины его подошвы или u2, чтобы сделать его однородным.</translation>
    </message>
    <message>
      <source>The line has no picks. Open a file of shots, or paste them.</source>
      <translation>На профиле нет вступлений. Откройте файл с пунктами взрыва или вставьте их.</translation>
    </message>
    <message>
      <source>Only one shot has picks to use, and one shot cannot tell a dip from a change of velocity, so it gives no section. It does give a velocity–depth curve: press Start, or use “hodograph invert”. For a section, add a shot from the other end of the spread.</source>
      <translation>Пригодные вступления есть только у одного пункта взрыва, а по одному пункту нельзя отличить наклон от изменения скорости, поэтому разрез не строится. Скоростную кривую он даёт: нажмите «Старт» или выполните «hodograph invert». Для разреза добавьте встречный пункт взрыва.</translation>
    </message>
    <message>
      <source>No pick has its midpoint in that stretch. The midpoints run from {first:position} to {last:position}.</source>
      <translation>На этом участке нет ни одной средней точки. Средние точки лежат от {first:position} до {last:position}.</translation>
    </message>
    <message numerus="yes">
      <source>A section needs at least {fewest} first arrivals, at {offsets} or more different offsets, and {count} [is|are] left to use. Add picks, or widen the stretch.</source>
      <translation>
        <numerusform>Для разреза нужно не меньше {fewest} первых вступлений не менее чем на {offsets} разных удалениях, а пригодно {count}. Добавьте вступления или расширьте участок.</numerusform>
        <numerusform>Для разреза нужно не меньше {fewest} первых вступлений не менее чем на {offsets} разных удалениях, а пригодны {count}. Добавьте вступления или расширьте участок.</numerusform>
        <numerusform>Для разреза нужно не меньше {fewest} первых вступлений не менее чем на {offsets} разных удалениях, а пригодны {count}. Добавьте вступления или расширьте участок.</numerusform>
      </translation>
    </message>
    <message>
      <source>No section could be fitted to these picks. Check the positions, the times and their units.</source>
      <translation>По этим вступлениям не удалось подобрать разрез. Проверьте координаты, времена и их единицы.</translation>
    </message>
    <message>
      <source>A checkerboard's cells need a width and a height above zero.</source>
      <translation>Ширина и высота клеток шахматного теста должны быть больше нуля.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick has a time of zero or less, and is|picks have a time of zero or less, and are] left out.</source>
      <translation>
        <numerusform>{count} вступление с нулевым или отрицательным временем исключено.</numerusform>
        <numerusform>{count} вступления с нулевым или отрицательным временем исключены.</numerusform>
        <numerusform>{count} вступлений с нулевым или отрицательным временем исключено.</numerusform>
      </translation>
    </message>
    <message>
      <source>“{name}” does not apply to a line of shots, and was not used. Clear it, or invert a single shot.</source>
      <translation>«{name}» не относится к профилю с несколькими пунктами взрыва и не учитывается. Уберите этот параметр или обрабатывайте отдельный ПВ.</translation>
    </message>
    <message>
      <source>The mean curve allows for the Earth's curvature, but the section is flat.</source>
      <translation>Средняя кривая учитывает кривизну Земли, а разрез построен для плоской Земли.</translation>
    </message>
    <message>
      <source>The shot at {x:position} seems misplaced: its times fit a shot near {likely_x:position}. It is left out. Check its position.</source>
      <translation>Положение пункта взрыва {x:position}, по-видимому, неверно: его времена отвечают пункту около {likely_x:position}. Он исключён. Проверьте его координату.</translation>
    </message>
    <message>
      <source>The times of the shot at {x:position} disagree with those of the other shots. It is left out. Check its picks and the order of its receivers.</source>
      <translation>Времена пункта взрыва {x:position} не согласуются с остальными пунктами. Он исключён. Проверьте его вступления и порядок приёмников.</translation>
    </message>
    <message>
      <source>All times of the shot at {x:position} are late by {delay:time}, as from a faulty trigger. This is allowed for. Check the time break on its record.</source>
      <translation>Все времена пункта взрыва {x:position} завышены на {delay:time}, как при ошибке отметки момента. Это учтено. Проверьте отметку момента на его записи.</translation>
    </message>
    <message>
      <source>All times of the shot at {x:position} are early by {delay:time}, as from a faulty trigger or a buried charge. This is allowed for. Check the time break on its record.</source>
      <translation>Все времена пункта взрыва {x:position} занижены на {delay:time}, как при ошибке отметки момента или заглублённом заряде. Это учтено. Проверьте отметку момента на его записи.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [shot is|shots are] late or early. The table of shots has their delays.</source>
      <translation>
        <numerusform>Время сдвинуто ещё у {count} пункта взрыва. Их задержки приведены в таблице пунктов взрыва.</numerusform>
        <numerusform>Время сдвинуто ещё у {count} пунктов взрыва. Их задержки приведены в таблице пунктов взрыва.</numerusform>
        <numerusform>Время сдвинуто ещё у {count} пунктов взрыва. Их задержки приведены в таблице пунктов взрыва.</numerusform>
      </translation>
    </message>
    <message>
      <source>The reciprocal times between {shot:position} and {receiver:position} differ by {difference:time}. The pick of the shot at {shot:position} is left out. Check both picks against the records.</source>
      <translation>Взаимные времена между {shot:position} и {receiver:position} расходятся на {difference:time}. Вступление от пункта взрыва {shot:position} исключено. Сверьте оба вступления с записями.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [pick is|picks are] left out because reciprocal times disagree.</source>
      <translation>
        <numerusform>Из-за расхождения взаимных времён исключено ещё {count} вступление.</numerusform>
        <numerusform>Из-за расхождения взаимных времён исключено ещё {count} вступления.</numerusform>
        <numerusform>Из-за расхождения взаимных времён исключено ещё {count} вступлений.</numerusform>
      </translation>
    </message>
    <message>
      <source>The pick of the shot at {shot:position} at the receiver at {receiver:position} is off by {miss:time}. It is left out as a blunder. Check it against the record.</source>
      <translation>Вступление от пункта взрыва {shot:position} на приёмнике {receiver:position} отклоняется на {miss:time}. Оно исключено как грубая ошибка. Сверьте его с записью.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [blunder is|blunders are] left out.</source>
      <translation>
        <numerusform>Исключена ещё {count} грубая ошибка.</numerusform>
        <numerusform>Исключены ещё {count} грубые ошибки.</numerusform>
        <numerusform>Исключено ещё {count} грубых ошибок.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>The section has {count} [layer|layers] with sharp boundaries.</source>
      <translation>
        <numerusform>В разрезе {count} слой с резкими границами.</numerusform>
        <numerusform>В разрезе {count} слоя с резкими границами.</numerusform>
        <numerusform>В разрезе {count} слоёв с резкими границами.</numerusform>
      </translation>
    </message>
    <message>
      <source>The section is smooth: sharp boundaries are not needed to explain the picks.</source>
      <translation>Разрез гладкий: резкие границы для объяснения вступлений не нужны.</translation>
    </message>
    <message numerus="yes">
      <source>A section of {count} sharp [layer|layers] explains the picks about as well. A borehole would tell them apart.</source>
      <translation>
        <numerusform>Разрез из {count} слоя с резкими границами объясняет вступления примерно так же хорошо. Выбрать поможет скважина.</numerusform>
        <numerusform>Разрез из {count} слоёв с резкими границами объясняет вступления примерно так же хорошо. Выбрать поможет скважина.</numerusform>
        <numerusform>Разрез из {count} слоёв с резкими границами объясняет вступления примерно так же хорошо. Выбрать поможет скважина.</numerusform>
      </translation>
    </message>
    <message>
      <source>A smooth section explains the picks about as well, so the boundaries may be gradual. A borehole would tell.</source>
      <translation>Гладкий разрез объясняет вступления почти так же хорошо, поэтому границы могут быть нерезкими. Это можно проверить скважиной.</translation>
    </message>
    <message>
      <source>No two shots cover the same ground. The mean curve and each shot's own curve can be had, but the section only joins those curves, and cannot tell a dip from a change of velocity. Add reversed or overlapping shots.</source>
      <translation>Никакие два пункта взрыва не освещают один и тот же участок. Средняя кривая и кривые отдельных пунктов пригодны, но разрез лишь соединяет их и не отличает наклон от изменения скорости. Добавьте встречные или нагоняющие годографы.</translation>
    </message>
    <message>
      <source>Most of the line is shot in one direction only, so a dip may pass for a change of velocity. Add reversed shots.</source>
      <translation>Большая часть профиля отстреляна только в одном направлении, поэтому наклон можно принять за изменение скорости. Добавьте встречные годографы.</translation>
    </message>
    <message>
      <source>The section misses the picks by {rms:time}, though they scatter by only {scatter:time}. Do not trust it. Check the positions, and that all picks are first arrivals of one kind of wave.</source>
      <translation>Невязка разреза равна {rms:time}, хотя разброс вступлений всего {scatter:time}. Доверять ему нельзя. Проверьте координаты и то, что все времена — первые вступления волн одного типа.</translation>
    </message>
    <message>
      <source>Mean curve: {notice}</source>
      <translation>Средняя кривая: {notice}</translation>
    </message>
    <message numerus="yes">
      <source>The shot or receiver at {x:position} is far too distant for its times, so {count} [pick is|picks are] left out. Check its position.</source>
      <translation>
        <numerusform>Пункт взрыва или приёмник {x:position} слишком далёк для своих времён, поэтому исключено {count} вступление. Проверьте его координату.</numerusform>
        <numerusform>Пункт взрыва или приёмник {x:position} слишком далёк для своих времён, поэтому исключено {count} вступления. Проверьте его координату.</numerusform>
        <numerusform>Пункт взрыва или приёмник {x:position} слишком далёк для своих времён, поэтому исключено {count} вступлений. Проверьте его координату.</numerusform>
      </translation>
    </message>
    <message>
      <source>The elevation at {x:position} is {elevation:position}, far from those beside it. The ground is drawn through its neighbours instead. Check that elevation.</source>
      <translation>Высота в точке {x:position} равна {elevation:position} и резко отличается от соседних. Поверхность проведена через соседние точки. Проверьте эту высоту.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot lies|shots lie] under the ground, at up to {depth:length}. The rays start at each shot's own depth.</source>
      <translation>
        <numerusform>{count} пункт взрыва заглублён, наибольшая глубина {depth:length}. Лучи выходят с глубины каждого заряда.</numerusform>
        <numerusform>{count} пункта взрыва заглублены, наибольшая глубина {depth:length}. Лучи выходят с глубины каждого заряда.</numerusform>
        <numerusform>{count} пунктов взрыва заглублены, наибольшая глубина {depth:length}. Лучи выходят с глубины каждого заряда.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot has no position yet, and is|shots have no position yet, and are] left out. Give it under Edit → Shots → Position of this shot.</source>
      <translation>
        <numerusform>{count} пункт взрыва не имеет положения и не учтён. Задайте его: Правка → Пункты взрыва → Положение этого ПВ.</numerusform>
        <numerusform>{count} пункта взрыва не имеют положения и не учтены. Задайте его: Правка → Пункты взрыва → Положение этого ПВ.</numerusform>
        <numerusform>{count} пунктов взрыва не имеют положения и не учтены. Задайте его: Правка → Пункты взрыва → Положение этого ПВ.</numerusform>
      </translation>
    </message>
    <message>
      <source>Known layers and known facts bind the mean curve, but not the section.</source>
      <translation>Известные слои и известные значения учитываются в средней кривой, но не в разрезе.</translation>
    </message>
    <message>
      <source>The mean curve rests on the first arrivals alone, because all the phases together were refused: {cause}</source>
      <translation>Средняя кривая построена только по первым вступлениям, так как все фазы вместе не удалось обратить: {cause}</translation>
    </message>
    <message>
      <source>The picks of all the shots together give no velocity–depth curve: {cause}</source>
      <translation>Вступления всех пунктов взрыва вместе не дают скоростной кривой: {cause}</translation>
    </message>
    <message numerus="yes">
      <source>The list “{name}” has {count} [value|values] where {expected} are needed.</source>
      <translation>
        <numerusform>В списке «{name}» {count} значение, а нужно {expected}.</numerusform>
        <numerusform>В списке «{name}» {count} значения, а нужно {expected}.</numerusform>
        <numerusform>В списке «{name}» {count} значений, а нужно {expected}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Value {position} in the list “{name}” is not a usable number.</source>
      <translation>Значение № {position} в списке «{name}» не является допустимым числом.</translation>
    </message>
    <message>
      <source>A layer needs a thickness of zero or more and velocities above zero. This one has thickness {thickness:length} and velocities {v_top:velocity} and {v_bottom:velocity}.</source>
      <translation>Мощность слоя не может быть отрицательной, а скорости должны быть больше нуля. У этого слоя мощность {thickness:length}, скорости {v_top:velocity} и {v_bottom:velocity}.</translation>
    </message>
    <message>
      <source>Row {row} of the sea floor needs a position and a depth of zero or more.</source>
      <translation>В строке {row} рельефа дна нужны координата и неотрицательная глубина.</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be true or false, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть true или false, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a number, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть числом, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a velocity above zero, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть скоростью больше нуля, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be flat, sphere-km or sphere-deg, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть flat, sphere-km или sphere-deg, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be x or x-t, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть x или x-t, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must list branch numbers, counted from 1, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть списком номеров ветвей (начиная с 1), а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must lie between −3 and 3, not “{value}”.</source>
      <translation>Параметр «{name}» должен лежать между −3 и 3, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be auto or a percentage from 0 to 50, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть auto или числом процентов от 0 до 50, а не «{value}».</translation>
    </message>
    <message>
      <source>The parameter “{name}” must be a whole number from 1 to 8, not “{value}”.</source>
      <translation>Параметр «{name}» должен быть целым числом от 1 до 8, а не «{value}».</translation>
    </message>
    <message numerus="yes">
      <source>The project holds a line of {count} [shot|shots], and this is shot {number}. Choose another with --shot, or use “hodograph line” for them all.</source>
      <translation>
        <numerusform>В проекте профиль из {count} пункта взрыва; это пункт {number}. Выберите другой через --shot или обработайте все командой «hodograph line».</numerusform>
        <numerusform>В проекте профиль из {count} пунктов взрыва; это пункт {number}. Выберите другой через --shot или обработайте все командой «hodograph line».</numerusform>
        <numerusform>В проекте профиль из {count} пунктов взрыва; это пункт {number}. Выберите другой через --shot или обработайте все командой «hodograph line».</numerusform>
      </translation>
    </message>
    <message>
      <source>The number of curves on the sheet “{sheet}” has changed from {expected} to {found}, so they cannot be matched to their shots. Put the columns back, and add or remove curves in Hodograph.</source>
      <translation>Число годографов на листе «{sheet}» изменилось с {expected} на {found}, поэтому их нельзя сопоставить с пунктами взрыва. Верните столбцы на место, а годографы добавляйте и удаляйте в Hodograph.</translation>
    </message>
    <message numerus="yes">
      <source>The section and the mean curve are of P waves. {count} S [pick serves|picks serve] the single shots alone.</source>
      <translation>
        <numerusform>Разрез и средняя кривая построены по P-волнам. {count} точка S используется только для отдельных ПВ.</numerusform>
        <numerusform>Разрез и средняя кривая построены по P-волнам. {count} точки S используются только для отдельных ПВ.</numerusform>
        <numerusform>Разрез и средняя кривая построены по P-волнам. {count} точек S используются только для отдельных ПВ.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot {number}: {notice}</source>
      <translation>ПВ {number}: {notice}</translation>
    </message>
    <message numerus="yes">
      <source>An .sgt file holds first arrivals alone, so {count} later [arrival is|arrivals are] not in it.</source>
      <translation>
        <numerusform>Файл .sgt хранит только первые вступления, поэтому в нём нет {count} последующего вступления.</numerusform>
        <numerusform>Файл .sgt хранит только первые вступления, поэтому в нём нет {count} последующих вступлений.</numerusform>
        <numerusform>Файл .sgt хранит только первые вступления, поэтому в нём нет {count} последующих вступлений.</numerusform>
      </translation>
    </message>
    <message>
      <source>This shot has several branches in the project’s line. Add or remove its picks in the main window.</source>
      <translation>У этого ПВ в профиле проекта несколько ветвей. Добавляйте и удаляйте его точки в главном окне.</translation>
    </message>
    <message>
      <source>These cells hold several waves of one shot. Choose that shot above the table, and paste them again.</source>
      <translation>В этих ячейках несколько волн одного пункта взрыва. Выберите его над таблицей и вставьте их снова.</translation>
    </message>
    <message>
      <source>These columns belong to no shot. Add the shot first, with the + button above the table, and then paste its picks.</source>
      <translation>Эти столбцы не относятся ни к одному пункту взрыва. Сначала добавьте его кнопкой + над таблицей, затем вставьте его точки.</translation>
    </message>
    <message>
      <source>Reliable to {depth:margin}.</source>
      <translation>Надёжна до глубины {depth:margin}.</translation>
    </message>
    <message>
      <source>Reliable down to the refractor at {depth:length}; the picks see only its top.</source>
      <translation>Надёжна до преломляющей границы на глубине {depth:length}; вступления видят лишь кровлю нижнего слоя.</translation>
    </message>
    <message numerus="yes">
      <source>Usable to {depth:margin}; deeper rock rests on {count} [pick|picks].</source>
      <translation>
        <numerusform>Пригодна до глубины {depth:margin}; глубже она опирается на {count} точку.</numerusform>
        <numerusform>Пригодна до глубины {depth:margin}; глубже она опирается на {count} точки.</numerusform>
        <numerusform>Пригодна до глубины {depth:margin}; глубже она опирается на {count} точек.</numerusform>
      </translation>
    </message>
    <message>
      <source>Only a rough model, to about {depth:margin}: depths or velocities may be off by over 10 %.</source>
      <translation>Лишь приближённая модель, до глубины около {depth:margin}: ошибка глубин или скоростей может превышать 10 %.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}, if you accept what the warnings say.</source>
      <translation>Пригодна до глубины {depth:margin} с оговорками, указанными в предупреждениях.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}; where only reflections pass, just the mean velocity is known.</source>
      <translation>Пригодна до глубины {depth:margin}; там, где проходят одни отражённые волны, известна лишь средняя скорость.</translation>
    </message>
    <message>
      <source>An average of uneven ground, to {depth:margin}; any one place may differ from it.</source>
      <translation>Осреднённая модель неоднородной среды до глубины {depth:margin}; в отдельных точках разрез может отличаться.</translation>
    </message>
    <message>
      <source>Usable to {depth:margin}, but another number of layers fits nearly as well.</source>
      <translation>Пригодна до глубины {depth:margin}, но другое число слоёв подходит почти так же.</translation>
    </message>
    <message>
      <source>No rock has these velocities; the units are probably wrong.</source>
      <translation>Таких скоростей в породах не бывает; вероятно, неверны единицы измерения.</translation>
    </message>
    <message>
      <source>Level layers do not explain these picks, so do not rely on the model.</source>
      <translation>Горизонтальные слои не объясняют эти вступления, поэтому на модель нельзя полагаться.</translation>
    </message>
    <message>
      <source>The model needs faster rock than exists at its depth, so do not rely on its deep part.</source>
      <translation>Модель требует скоростей, невозможных на такой глубине, поэтому на её нижнюю часть нельзя полагаться.</translation>
    </message>
    <message>
      <source>A slow layer is probably missing, so the lower depths are too great.</source>
      <translation>Вероятно, пропущен волновод, поэтому нижние глубины завышены.</translation>
    </message>
    <message>
      <source>The picks fix no depth, so they give no section.</source>
      <translation>Вступления не определяют ни одной глубины, поэтому разреза по ним не получить.</translation>
    </message>
    <message>
      <source>The phases' names do not say what they are, so each got the role in which one layered model explains the picks of all shots best. Check the choice.</source>
      <translation>Названия фаз не говорят, что это за волны, поэтому каждой дана та роль, в которой одна слоистая модель лучше всего объясняет точки всех пунктов взрыва. Проверьте этот выбор.</translation>
    </message>
    <message numerus="yes">
      <source>Phase “{phase}” ({count} [pick|picks]) went to: {curve}.</source>
      <translation>
        <numerusform>Фаза «{phase}» ({count} точка) отнесена к годографу «{curve}».</numerusform>
        <numerusform>Фаза «{phase}» ({count} точки) отнесена к годографу «{curve}».</numerusform>
        <numerusform>Фаза «{phase}» ({count} точек) отнесена к годографу «{curve}».</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Phases left out: {phase} ({count} [pick|picks]). {reason} To use one, give it a role in the import preview or with --phases.</source>
      <translation>
        <numerusform>Не использованы фазы: {phase} ({count} точка). {reason} Чтобы использовать фазу, задайте её роль в окне импорта или через --phases.</numerusform>
        <numerusform>Не использованы фазы: {phase} ({count} точки). {reason} Чтобы использовать фазу, задайте её роль в окне импорта или через --phases.</numerusform>
        <numerusform>Не использованы фазы: {phase} ({count} точек). {reason} Чтобы использовать фазу, задайте её роль в окне импорта или через --phases.</numerusform>
      </translation>
    </message>
    <message>
      <source>They were given no role.</source>
      <translation>Им не задана роль.</translation>
    </message>
    <message>
      <source>Their names are not standard, as the other phases' are.</source>
      <translation>Их названия, в отличие от остальных, не стандартные.</translation>
    </message>
    <message>
      <source>Only refracted waves and simple reflections can be inverted.</source>
      <translation>Обращать можно только рефрагированные и однократно отражённые монотипные волны.</translation>
    </message>
    <message>
      <source>No layered model explains them together with the other phases.</source>
      <translation>Ни одна слоистая модель не объясняет их вместе с остальными фазами.</translation>
    </message>
    <message>
      <source>One shot alone recorded them, which cannot tell a new boundary from relief.</source>
      <translation>Они записаны лишь от одного пункта взрыва, а по нему новую границу не отличить от рельефа известной.</translation>
    </message>
    <message>
      <source>They are the direct wave through the water, and a line is inverted as if on land. Invert each instrument alone.</source>
      <translation>Это прямая водная волна, а профиль обрабатывается как наземный. Обработайте каждую донную станцию отдельно.</translation>
    </message>
    <message>
      <source>Branch 1 is the water wave of instruments on the sea floor. The section and the mean curve take the line as land, so do not rely on them: choose each instrument and invert it alone.</source>
      <translation>Ветвь 1 — водная волна донных станций. Разрез и средний годограф строятся как для наземного профиля, поэтому не полагайтесь на них: выберите каждую станцию и обработайте её отдельно.</translation>
    </message>
    <message>
      <source>They are multiples of the direct wave through the water.</source>
      <translation>Это кратные прямой водной волны.</translation>
    </message>
    <message>
      <source>A line is inverted for one wave, and these are S waves among P waves.</source>
      <translation>Профиль обращается для одной волны, а это S-волны среди P-волн.</translation>
    </message>
    <message numerus="yes">
      <source>Phases {phases} ({count} [pick|picks]) are S waves among P waves, so they are excluded.</source>
      <translation>
        <numerusform>Фазы {phases} ({count} точка) — это S-волны среди P-волн, поэтому они исключены.</numerusform>
        <numerusform>Фазы {phases} ({count} точки) — это S-волны среди P-волн, поэтому они исключены.</numerusform>
        <numerusform>Фазы {phases} ({count} точек) — это S-волны среди P-волн, поэтому они исключены.</numerusform>
      </translation>
    </message>
    <message>
      <source>The file has no phase {phases}. Its phases are: {present}.</source>
      <translation>В файле нет фазы {phases}. Его фазы: {present}.</translation>
    </message>
    <message>
      <source>Curve {name} of the file went to: {curve}.</source>
      <translation>Годограф {name} из файла стал годографом «{curve}».</translation>
    </message>
    <message>
      <source>The file has no curve {names}. It names no phases, so --phases counts its curves from 1, as in 2=r1.</source>
      <translation>В файле нет годографа {names}. Фазы в нём не названы, поэтому --phases нумерует его годографы с 1, например 2=r1.</translation>
    </message>
    <message>
      <source>{flag} does not apply to {file}, and was not used.</source>
      <translation>Ключ {flag} неприменим к файлу {file} и не использован.</translation>
    </message>
    <message>
      <source>No pick lies on that side of the source, which is at X = {x:position}.</source>
      <translation>По эту сторону от источника (X = {x:position}) нет ни одной точки.</translation>
    </message>
    <message>
      <source>“{curve}” is shaped like a reflection, which no refracted wave is. Make it one in its header, or with --phases.</source>
      <translation>Годограф «{curve}» имеет форму отражённой волны, какой у рефрагированной не бывает. Сделайте его отражением в заголовке столбца или через --phases.</translation>
    </message>
    <message>
      <source>“{curve}” is shaped like a reflection, or like the curve of a buried source. Make it a reflection in its header or with --phases 1=r1, or have the source's depth found (--inflection-x auto).</source>
      <translation>Годограф «{curve}» похож на годограф отражённой волны или заглублённого источника. Сделайте его отражением в заголовке столбца или через --phases 1=r1 либо включите поиск глубины источника (--inflection-x auto).</translation>
    </message>
    <message>
      <source>S waves: {notice}</source>
      <translation>S-волны: {notice}</translation>
    </message>
    <message>
      <source>The S waves gave no model, so only the P waves are shown. {problem}</source>
      <translation>По S-волнам модель не получена, поэтому показаны только P-волны. {problem}</translation>
    </message>
    <message>
      <source>The known layers have P velocities. For the S waves they were divided by {ratio:.2f}, the ratio of the nearest picks' times. If their Vp/Vs is another, invert the S waves in a project of their own.</source>
      <translation>В известных слоях заданы скорости P-волн. Для S-волн они разделены на {ratio:.2f} — отношение времён ближних точек. Если Vp/Vs в них иное, обратите S-волны в отдельном проекте.</translation>
    </message>
    <message>
      <source>P and S waves share the boundary at {depth:length}. Alone, P waves put it at {p:length} and S waves at {s:length}. Common boundaries can be switched off under Parameters.</source>
      <translation>Граница на глубине {depth:length} общая для P- и S-волн. По отдельности P-волны дают {p:length}, а S-волны — {s:length}. Общие границы можно отключить в параметрах.</translation>
    </message>
    <message>
      <source>Only the {wave} waves show a boundary at {depth:length}, so it was not made common. The water table, for one, is a boundary for P waves alone.</source>
      <translation>Границу на глубине {depth:length} показывают только {wave}-волны, поэтому она не сделана общей. Например, уровень грунтовых вод — граница только для P-волн.</translation>
    </message>
    <message>
      <source>From {top:length} down, Vp/Vs is {ratio:.2f}: Poisson's ratio is negative, which is rare in rock. Check that both waves show the same layer there.</source>
      <translation>Ниже {top:length} Vp/Vs равно {ratio:.2f}: коэффициент Пуассона отрицателен, что у пород бывает редко. Проверьте, один ли слой показывают там обе волны.</translation>
    </message>
    <message>
      <source>From {top:length} down, Vp/Vs is {ratio:.2f}, which no solid has. Check which curves are S waves.</source>
      <translation>Ниже {top:length} Vp/Vs равно {ratio:.2f}, чего не бывает в твёрдом теле. Проверьте, какие годографы отмечены как S-волны.</translation>
    </message>
    <message>
      <source>The P and S velocities cannot belong to the same rock.</source>
      <translation>Скорости P- и S-волн не могут принадлежать одной породе.</translation>
    </message>
    <message>
      <source>The P waves fit, but see the warnings about the S waves.</source>
      <translation>P-волны согласуются с моделью, но см. предупреждения об S-волнах.</translation>
    </message>
    <message>
      <source>The file has Vp and Vs as they were found. Density is filler, and so is a velocity below the end of its own model. The deeper model ends at {depth:length}.</source>
      <translation>В файле найденные Vp и Vs. Плотность условна, как и скорость ниже конца её собственной модели. Более глубокая модель кончается на глубине {depth:length}.</translation>
    </message>
    <message>
      <source>The file has Vs as it was found, down to {depth:length}. Vp, which is √3 times Vs, density and all below that depth are filler.</source>
      <translation>В файле найденная Vs до глубины {depth:length}. Vp (в √3 раз больше Vs), плотность и всё, что глубже, условны.</translation>
    </message>
    <message>
      <source>An INV1 file holds one wave, so the S curves were left out of it.</source>
      <translation>Файл INV1 хранит одну волну, поэтому годографы S-волн в него не вошли.</translation>
    </message>
    <message>
      <source>An INV1 file cannot say that its curves are S waves: it will open as P.</source>
      <translation>В файле INV1 нельзя указать, что это S-волны: он откроется как P.</translation>
    </message>
    <message>
      <source>A curve seems to be another wave than it was taken for: see the first message.</source>
      <translation>Похоже, один из годографов принят не за ту волну: см. первое сообщение.</translation>
    </message>
    <message>
      <source>{shape} As it stands, the run was refused: {problem}</source>
      <translation>{shape} В нынешнем виде расчёт невозможен: {problem}</translation>
    </message>
  </context>
</TS>

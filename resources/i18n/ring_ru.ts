<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>ring</name>
    <message>
      <source>a table with the columns source_x, source_y, receiver_x, receiver_y, t; or a project</source>
      <translation>таблица со столбцами source_x, source_y, receiver_x, receiver_y, t либо проект</translation>
    </message>
    <message>
      <source>the background's velocity at the surface (default: fitted to the times)</source>
      <translation>фоновая скорость на поверхности (по умолчанию подбирается по временам)</translation>
    </message>
    <message>
      <source>the background's gradient, in 1/s (default: fitted to the times)</source>
      <translation>градиент фоновой скорости, 1/с (по умолчанию подбирается по временам)</translation>
    </message>
    <message>
      <source>how far a station may stand from its ring (default: from their scatter)</source>
      <translation>допустимое отклонение пункта от окружности (по умолчанию — по их разбросу)</translation>
    </message>
    <message>
      <source>trace bent rays and solve again until the model settles</source>
      <translation>трассировать искривлённые лучи и решать заново, пока модель не установится</translation>
    </message>
    <message>
      <source>Ring tomography</source>
      <translation>Кольцевая томография</translation>
    </message>
    <message>
      <source>The background needs a surface velocity A above zero, not {velocity:velocity}.</source>
      <translation>Фоновая скорость на поверхности A должна быть больше нуля, а не {velocity:velocity}.</translation>
    </message>
    <message>
      <source>The background needs a gradient B above zero, not {gradient:g} 1/s: rays return to the surface only where velocity rises with depth.</source>
      <translation>Фоновый градиент B должен быть больше нуля, а не {gradient:g} 1/с: лучи возвращаются к поверхности, только если скорость растёт с глубиной.</translation>
    </message>
    <message>
      <source>The tolerance for positions must be above zero.</source>
      <translation>Допуск на координаты должен быть больше нуля.</translation>
    </message>
    <message>
      <source>The times show no rise of velocity with depth, so the gradient B cannot be fitted. Give A and B.</source>
      <translation>Времена не показывают роста скорости с глубиной, поэтому градиент B подобрать нельзя. Задайте A и B.</translation>
    </message>
    <message>
      <source>No background V₀ = A + Bz fits these times. Check the column of times.</source>
      <translation>Эти времена не описываются никаким фоном V₀ = A + Bz. Проверьте столбец времён.</translation>
    </message>
    <message>
      <source>The main window has no result to take the background from. Press Start there, or choose another background here.</source>
      <translation>В главном окне нет результата, из которого можно взять фон. Нажмите там «Старт» или выберите здесь другой фон.</translation>
    </message>
    <message>
      <source>No line V₀ = A + Bz with A and B above zero follows the main window's model. Type A and B, or fit them to the times.</source>
      <translation>Модель главного окна не приближается прямой V₀ = A + Bz с положительными A и B. Задайте A и B или подберите их по временам.</translation>
    </message>
    <message>
      <source>Background fitted to the times: A = {velocity:velocity}, B = {gradient:.4g} 1/s. It takes in the part of the anomaly that depends on depth alone, which shifts the depths. Give A and B if known.</source>
      <translation>Фон подобран по временам: A = {velocity:velocity}, B = {gradient:.4g} 1/с. В него вошла часть аномалии, зависящая только от глубины, что смещает глубины. Задайте A и B, если они известны.</translation>
    </message>
    <message>
      <source>Background from the main window's model: A = {velocity:velocity}, B = {gradient:.4g} 1/s. The model departs from this line by up to {percent:.1f} %.</source>
      <translation>Фон из модели главного окна: A = {velocity:velocity}, B = {gradient:.4g} 1/с. Отклонение модели от этой прямой — до {percent:.1f} %.</translation>
    </message>
    <message>
      <source>The main window's model ends at {bottom:length}, but the rays reach {depth:length}. The background is extrapolated below it.</source>
      <translation>Модель главного окна кончается на глубине {bottom:length}, а лучи достигают {depth:length}. Ниже фон экстраполирован.</translation>
    </message>
    <message>
      <source>The times are about {ratio:.3g} times those of the background with A = {velocity:velocity}. Check A, B and the units of the table, or fit the background to the times.</source>
      <translation>Отношение времён к фоновым при A = {velocity:velocity} — около {ratio:.3g}. Проверьте A, B и единицы таблицы или подберите фон по временам.</translation>
    </message>
    <message>
      <source>No ground has a velocity of {velocity:velocity}. Check the units of the coordinates and the times.</source>
      <translation>Пород со скоростью {velocity:velocity} не бывает. Проверьте единицы координат и времён.</translation>
    </message>
    <message numerus="yes">
      <source>The table has {count} [chord|chords], and the limit is {most}.</source>
      <translation>
        <numerusform>В таблице {count} хорда, а предел — {most}.</numerusform>
        <numerusform>В таблице {count} хорды, а предел — {most}.</numerusform>
        <numerusform>В таблице {count} хорд, а предел — {most}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Only {count} [chord is|chords are] usable. At least {fewest} are needed, each with X and Y of its source and its receiver, and a time.</source>
      <translation>
        <numerusform>Всего {count} пригодная хорда. Нужно не менее {fewest}, для каждой — X и Y источника и приёмника и время.</numerusform>
        <numerusform>Всего {count} пригодные хорды. Нужно не менее {fewest}, для каждой — X и Y источника и приёмника и время.</numerusform>
        <numerusform>Всего {count} пригодных хорд. Нужно не менее {fewest}, для каждой — X и Y источника и приёмника и время.</numerusform>
      </translation>
    </message>
    <message>
      <source>A coordinate or a time is far too large. Data rows: {rows}.</source>
      <translation>Координата или время слишком велики. Строки данных: {rows}.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] with the source at the receiver [tells|tell] nothing and [is|are] left out. Data rows: {rows}.</source>
      <translation>
        <numerusform>Исключена {count} хорда с источником в точке приёма: такие хорды не несут информации. Строки данных: {rows}.</numerusform>
        <numerusform>Исключены {count} хорды с источником в точке приёма: такие хорды не несут информации. Строки данных: {rows}.</numerusform>
        <numerusform>Исключено {count} хорд с источником в точке приёма: такие хорды не несут информации. Строки данных: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} exact [copy of another chord is|copies of other chords are] not counted again. Data rows: {rows}.</source>
      <translation>
        <numerusform>{count} точная копия другой хорды не учтена повторно. Строки данных: {rows}.</numerusform>
        <numerusform>{count} точные копии других хорд не учтены повторно. Строки данных: {rows}.</numerusform>
        <numerusform>{count} точных копий других хорд не учтены повторно. Строки данных: {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] with a time of zero or less [is|are] left out. Data rows: {rows}.</source>
      <translation>
        <numerusform>Исключена {count} хорда с нулевым или отрицательным временем. Строки данных: {rows}.</numerusform>
        <numerusform>Исключены {count} хорды с нулевым или отрицательным временем. Строки данных: {rows}.</numerusform>
        <numerusform>Исключено {count} хорд с нулевым или отрицательным временем. Строки данных: {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <source>No ring was found. A ring needs at least {fewest} chords, in several directions, with both ends on one circle. Check the order of the columns, or allow a larger tolerance for positions.</source>
      <translation>Не найдено ни одного кольца. Кольцу нужно не менее {fewest} хорд разных направлений, оба конца которых лежат на одной окружности. Проверьте порядок столбцов или увеличьте допуск на координаты.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords] of {total} [does|do] not have both ends on one ring and [is|are] left out. Data rows: {rows}. If the positions are right, allow a larger tolerance.</source>
      <translation>
        <numerusform>Исключена {count} хорда из {total}: концы не лежат на одном кольце. Строки данных: {rows}. Если координаты верны, увеличьте допуск.</numerusform>
        <numerusform>Исключены {count} хорды из {total}: концы не лежат на одном кольце. Строки данных: {rows}. Если координаты верны, увеличьте допуск.</numerusform>
        <numerusform>Исключено {count} хорд из {total}: концы не лежат на одном кольце. Строки данных: {rows}. Если координаты верны, увеличьте допуск.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [time|times] far from the rest [is left out as a blunder|are left out as blunders]. Data rows: {rows}.</source>
      <translation>
        <numerusform>Исключена {count} грубая ошибка: время резко отличается от остальных. Строки данных: {rows}.</numerusform>
        <numerusform>Исключены {count} грубые ошибки: время резко отличается от остальных. Строки данных: {rows}.</numerusform>
        <numerusform>Исключено {count} грубых ошибок: время резко отличается от остальных. Строки данных: {rows}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Ring {ring} (radius {radius:length})</source>
      <translation>Кольцо {ring} (радиус {radius:length})</translation>
    </message>
    <message>
      <source>Rings {rings} (the figures are for ring {ring})</source>
      <translation>Кольца {rings} (числа даны для кольца {ring})</translation>
    </message>
    <message>
      <source>{rings}: the stations scatter by {scatter:length} about the circle, so its rays do not share one cap and its depths are approximate.</source>
      <translation>{rings}: разброс пунктов около окружности — {scatter:length}, поэтому лучи не лежат на одном сегменте и глубины приблизительны.</translation>
    </message>
    <message>
      <source>{rings}: chord directions leave a gap of {gap:.0f}°. The map is smeared along the chords.</source>
      <translation>{rings}: в направлениях хорд есть пропуск в {gap:.0f}°. Карта размыта вдоль хорд.</translation>
    </message>
    <message numerus="yes">
      <source>{rings}: its cap is too steep at the rim for only {count} [chord|chords]. A shallow anomaly will be smeared, however small the residuals. Add stations.</source>
      <translation>
        <numerusform>{rings}: сегмент слишком крут у края для {count} хорды. Неглубокая аномалия будет размыта даже при малых невязках. Добавьте станции.</numerusform>
        <numerusform>{rings}: сегмент слишком крут у края для {count} хорд. Неглубокая аномалия будет размыта даже при малых невязках. Добавьте станции.</numerusform>
        <numerusform>{rings}: сегмент слишком крут у края для {count} хорд. Неглубокая аномалия будет размыта даже при малых невязках. Добавьте станции.</numerusform>
      </translation>
    </message>
    <message>
      <source>{rings}: no chord passes near {percent:.0f} % of the nodes. Their values are only interpolated, and are crossed on the map.</source>
      <translation>{rings}: вблизи {percent:.0f} % узлов не проходит ни одна хорда. Значения в них лишь интерполированы и отмечены на карте крестиками.</translation>
    </message>
    <message>
      <source>{rings}: the times show no anomaly above their scatter of {rms:time}, so the background is returned.</source>
      <translation>{rings}: аномалия не выделяется на фоне разброса времён {rms:time}, поэтому выдана фоновая скорость.</translation>
    </message>
    <message>
      <source>{rings}: the model misses the times by {percent:.0f} %. Check that each time stands in the row of its chord.</source>
      <translation>{rings}: модель расходится с временами на {percent:.0f} %. Проверьте, что каждое время стоит в строке своей хорды.</translation>
    </message>
    <message>
      <source>{rings}: residuals of {rms:time} are large beside delays of {delay:time}. Trust only the broad features.</source>
      <translation>{rings}: невязки {rms:time} велики по сравнению с задержками {delay:time}. Доверяйте только крупным деталям.</translation>
    </message>
    <message>
      <source>The anomaly reaches {percent:.1f} % of the background and bends the rays too much for one linear pass: the outer rings may be far off. Use Iterate (--iterate on the command line).</source>
      <translation>Аномалия достигает {percent:.1f} % фона и слишком искривляет лучи для одного линейного прохода: на внешних кольцах ошибка может быть велика. Нажмите «Итерации» (в командной строке — --iterate).</translation>
    </message>
    <message numerus="yes">
      <source>The iteration stopped after {count} [pass|passes], before the model had settled. Treat the result as approximate.</source>
      <translation>
        <numerusform>Итерации остановились после {count} прохода, раньше, чем модель установилась. Считайте результат приближённым.</numerusform>
        <numerusform>Итерации остановились после {count} проходов, раньше, чем модель установилась. Считайте результат приближённым.</numerusform>
        <numerusform>Итерации остановились после {count} проходов, раньше, чем модель установилась. Считайте результат приближённым.</numerusform>
      </translation>
    </message>
    <message>
      <source>Fewer than three rings hardly show how the anomaly changes with depth, so the bent rays are uncertain.</source>
      <translation>Когда колец меньше трёх, изменение аномалии с глубиной почти не видно, поэтому искривлённые лучи ненадёжны.</translation>
    </message>
    <message>
      <source>The bent rays reach only {reach:length}, but the deepest cap lies at {depth:length}. Values below the rays are extrapolated.</source>
      <translation>Искривлённые лучи достигают лишь {reach:length}, а самый глубокий сегмент — {depth:length}. Значения ниже лучей экстраполированы.</translation>
    </message>
    <message>
      <source>The design needs one or more rings, each with a radius above zero.</source>
      <translation>В проекте съёмки нужно хотя бы одно кольцо, и все радиусы должны быть больше нуля.</translation>
    </message>
    <message>
      <source>The design needs at least 3 directions with 4 chords in each, and no more than {most} chords in all.</source>
      <translation>В проекте съёмки нужно не менее 3 направлений по 4 хорды и не более {most} хорд всего.</translation>
    </message>
    <message>
      <source>The anomaly's amplitude may be at most half the surface velocity: {most:velocity} either way.</source>
      <translation>Амплитуда аномалии по модулю не может превышать половины скорости на поверхности: {most:velocity}.</translation>
    </message>
    <message>
      <source>For rings of this size, each width of the anomaly must be {least:length} or more.</source>
      <translation>При таком размере колец каждая полуширина аномалии должна быть не меньше {least:length}.</translation>
    </message>
    <message>
      <source>The noise cannot be negative, and neither it nor the anomaly's position may be huge.</source>
      <translation>Шум не может быть отрицательным, а шум и координаты аномалии — чрезмерно большими.</translation>
    </message>
    <message>
      <source>Recovered anomaly</source>
      <translation>Восстановленная аномалия</translation>
    </message>
    <message>
      <source>True anomaly</source>
      <translation>Истинная аномалия</translation>
    </message>
    <message>
      <source>cap down to {depth}</source>
      <translation>сегмент до глубины {depth}</translation>
    </message>
    <message>
      <source>Chords nearby</source>
      <translation>Хорд поблизости</translation>
    </message>
    <message>
      <source>Ray density</source>
      <translation>Насыщенность лучами</translation>
    </message>
    <message>
      <source>Data row</source>
      <translation>Строка данных</translation>
    </message>
    <message>
      <source>Delay T − T₀</source>
      <translation>Задержка T − T₀</translation>
    </message>
    <message>
      <source>One linear pass</source>
      <translation>Один линейный проход</translation>
    </message>
    <message>
      <source>The anomaly does not reach the caps.</source>
      <translation>Аномалия не достигает сегментов.</translation>
    </message>
    <message>
      <source>Ring radius</source>
      <translation>Радиус кольца</translation>
    </message>
    <message>
      <source>Error Q</source>
      <translation>Ошибка Q</translation>
    </message>
    <message>
      <source>The anomaly is too strong for one linear pass</source>
      <translation>Аномалия слишком сильна для одного линейного прохода</translation>
    </message>
    <message>
      <source>Section at {angle}°, shift {shift}</source>
      <translation>Разрез под углом {angle}°, сдвиг {shift}</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <source>Anomaly δV</source>
      <translation>Аномалия δV</translation>
    </message>
    <message>
      <source>Line of the section</source>
      <translation>Линия разреза</translation>
    </message>
    <message>
      <source>Sources and receivers</source>
      <translation>Источники и приёмники</translation>
    </message>
    <message>
      <source>No chord nearby</source>
      <translation>Нет хорд поблизости</translation>
    </message>
    <message>
      <source>Caps</source>
      <translation>Шаровые сегменты</translation>
    </message>
    <message>
      <source>Distance along the section</source>
      <translation>Расстояние вдоль разреза</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>The section misses the rings.</source>
      <translation>Разрез проходит мимо колец.</translation>
    </message>
    <message>
      <source>Direction of the chord</source>
      <translation>Направление хорды</translation>
    </message>
    <message>
      <source>Distance from the centre</source>
      <translation>Расстояние от центра</translation>
    </message>
    <message>
      <source>Blunders</source>
      <translation>Грубые ошибки</translation>
    </message>
    <message>
      <source>Surface velocity A</source>
      <translation>Скорость на поверхности A</translation>
    </message>
    <message>
      <source>Gradient B</source>
      <translation>Градиент B</translation>
    </message>
    <message>
      <source>Fitted to the times</source>
      <translation>Подобрать по временам</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Задать вручную</translation>
    </message>
    <message>
      <source>From the main window</source>
      <translation>Из главного окна</translation>
    </message>
    <message>
      <source>Number of rings</source>
      <translation>Число колец</translation>
    </message>
    <message>
      <source>Largest radius</source>
      <translation>Наибольший радиус</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Число направлений</translation>
    </message>
    <message>
      <source>Chords in each direction</source>
      <translation>Хорд в каждом направлении</translation>
    </message>
    <message>
      <source>Noise in the times</source>
      <translation>Шум во временах</translation>
    </message>
    <message>
      <source>Amplitude of the anomaly</source>
      <translation>Амплитуда аномалии</translation>
    </message>
    <message>
      <source>Its centre, X</source>
      <translation>Её центр, X</translation>
    </message>
    <message>
      <source>Its centre, Y</source>
      <translation>Её центр, Y</translation>
    </message>
    <message>
      <source>Its centre, depth</source>
      <translation>Её центр, глубина</translation>
    </message>
    <message>
      <source>Its 1/e half-width, X</source>
      <translation>Полуширина (1/e) по X</translation>
    </message>
    <message>
      <source>Its 1/e half-width, Y</source>
      <translation>Полуширина (1/e) по Y</translation>
    </message>
    <message>
      <source>Its 1/e half-width, depth</source>
      <translation>Полуширина (1/e) по глубине</translation>
    </message>
    <message>
      <source>Background V₀ = A + Bz</source>
      <translation>Фон V₀ = A + Bz</translation>
    </message>
    <message>
      <source>Tolerance for positions</source>
      <translation>Допуск на координаты</translation>
    </message>
    <message>
      <source>How far a source or a receiver may stand from its ring.</source>
      <translation>На сколько источник или приёмник может отстоять от своего кольца.</translation>
    </message>
    <message>
      <source>from the data</source>
      <translation>по данным</translation>
    </message>
    <message>
      <source>Ring {number}, r = {radius}</source>
      <translation>Кольцо {number}, r = {radius}</translation>
    </message>
    <message numerus="yes">
      <source>Bent rays, {count} [pass|passes]</source>
      <translation>
        <numerusform>Искривлённые лучи, {count} проход</numerusform>
        <numerusform>Искривлённые лучи, {count} прохода</numerusform>
        <numerusform>Искривлённые лучи, {count} проходов</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [ring|rings]</source>
      <translation>
        <numerusform>{count} кольцо</numerusform>
        <numerusform>{count} кольца</numerusform>
        <numerusform>{count} колец</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [chord|chords]</source>
      <translation>
        <numerusform>{count} хорда</numerusform>
        <numerusform>{count} хорды</numerusform>
        <numerusform>{count} хорд</numerusform>
      </translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>RMS {rms}</source>
      <translation>СКО {rms}</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Кольцо</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Радиус</translation>
    </message>
    <message>
      <source>Chords</source>
      <translation>Хорды</translation>
    </message>
    <message>
      <source>Least δV</source>
      <translation>Мин. δV</translation>
    </message>
    <message>
      <source>Greatest δV</source>
      <translation>Макс. δV</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>СКО</translation>
    </message>
    <message>
      <source>The anomaly in a vertical section at {angle}°, {shift} from the centre.</source>
      <translation>Аномалия в вертикальном сечении под углом {angle}°, в {shift} от центра.</translation>
    </message>
    <message>
      <source>{ring}: the anomaly on its cap, seen from above.</source>
      <translation>{ring}: аномалия на его шаровом сегменте, вид сверху.</translation>
    </message>
    <message>
      <source>How densely rays cover the last ring's cap, and the section.</source>
      <translation>Плотность лучей на сегменте последнего кольца и в сечении.</translation>
    </message>
    <message>
      <source>The delays and residuals of all chords, and the last ring's residuals.</source>
      <translation>Задержки и невязки всех хорд, и невязки последнего кольца.</translation>
    </message>
    <message>
      <source>The error Q of the recovered anomaly, against the ring's radius.</source>
      <translation>Ошибка Q восстановленной аномалии в зависимости от радиуса кольца.</translation>
    </message>
    <message>
      <source>The velocity is a background V₀ = A + Bz and an anomaly δV. In the background, every ray between two points of a ring lies on one spherical cap. To first order a ray's delay is the integral of the anomaly along it, so each cap is a problem of plane tomography. It is solved by damped least squares for a cubic spline, with the damping that makes the delays most likely.</source>
      <translation>Скорость складывается из фона V₀ = A + Bz и аномалии δV. В фоновой среде все лучи между точками одного кольца лежат на одном шаровом сегменте. В первом приближении задержка равна интегралу аномалии вдоль луча, так что для каждого сегмента получается задача плоской томографии. Она решается регуляризованным методом наименьших квадратов для кубического сплайна; регуляризация выбирается по наибольшему правдоподобию задержек.</translation>
    </message>
    <message>
      <source>All the rings were then solved together, with rays bent through the anomaly.</source>
      <translation>Затем все кольца обращены совместно, с учётом искривления лучей аномалией.</translation>
    </message>
    <message>
      <source>A Russian paper on the inverse kinematic problem as computed tomography, which builds on V. G. Romanov's linearisation.</source>
      <translation>Статья об обратной кинематической задаче как задаче компьютерной томографии, опирающаяся на линеаризацию В. Г. Романова.</translation>
    </message>
    <message>
      <source>The error Q needs the true anomaly. Make times in the survey designer.</source>
      <translation>Для ошибки Q нужна истинная аномалия. Рассчитайте времена на вкладке «Проект съёмки».</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Карта</translation>
    </message>
    <message>
      <source>Vertical section</source>
      <translation>Вертикальный разрез</translation>
    </message>
    <message>
      <source>Ray coverage</source>
      <translation>Лучевое покрытие</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Невязки</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>Direction of the section</source>
      <translation>Угол разреза</translation>
    </message>
    <message>
      <source>In degrees from +X toward +Y.</source>
      <translation>В градусах от +X к +Y.</translation>
    </message>
    <message>
      <source>Shift from the centre</source>
      <translation>Сдвиг от центра</translation>
    </message>
    <message>
      <source>Paste or open a table of chords and press Start, or try the example.</source>
      <translation>Вставьте или откройте таблицу хорд и нажмите «Старт» либо откройте пример.</translation>
    </message>
    <message>
      <source>Src X</source>
      <translation>X ПВ</translation>
    </message>
    <message>
      <source>Src Y</source>
      <translation>Y ПВ</translation>
    </message>
    <message>
      <source>Rec X</source>
      <translation>X ПП</translation>
    </message>
    <message>
      <source>Rec Y</source>
      <translation>Y ПП</translation>
    </message>
    <message>
      <source>T</source>
      <translation>T</translation>
    </message>
    <message>
      <source>A velocity anomaly at depth, from sources and receivers on rings around it</source>
      <translation>Скоростная аномалия на глубине по источникам и приёмникам на кольцах вокруг неё</translation>
    </message>
    <message>
      <source>1.  In Excel, copy five columns: the source’s X and Y, the receiver’s X and Y, and the time.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Give the background velocity if you know it, and press Start (F5).
To try a survey before you shoot it, use the Survey designer tab.</source>
      <translation>1.  Скопируйте в Excel пять столбцов: X и Y источника, X и Y приёмника и время.
2.  Нажмите здесь Ctrl+V или перетащите файл в это окно.
3.  Задайте фоновую скорость, если она известна, и нажмите «Старт» (F5).
Опробовать съёмку до полевых работ можно на вкладке «Проект съёмки».</translation>
    </message>
    <message>
      <source>Times of the chords</source>
      <translation>Времена по хордам</translation>
    </message>
    <message>
      <source>Survey designer</source>
      <translation>Проект съёмки</translation>
    </message>
    <message>
      <source>Make times and solve</source>
      <translation>Рассчитать времена и решить</translation>
    </message>
    <message>
      <source>Replaces the table with times along bent rays. Undo brings it back.</source>
      <translation>Заменяет таблицу временами вдоль искривлённых лучей. Отмена вернёт прежнюю.</translation>
    </message>
    <message>
      <source>Trace bent rays and solve again until the model settles</source>
      <translation>Трассировать искривлённые лучи и решать заново, пока модель не установится</translation>
    </message>
    <message>
      <source>Iterate</source>
      <translation>Итерации</translation>
    </message>
  </context>
</TS>

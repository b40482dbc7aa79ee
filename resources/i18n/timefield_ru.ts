<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>timefield</name>
    <message>
      <source>picks: a table of source_x, receiver_x, t; an .sgt or tx.in file; or a project</source>
      <translation>вступления: таблица source_x, receiver_x, t; файл .sgt или tx.in; либо проект</translation>
    </message>
    <message>
      <source>From picks</source>
      <translation>По вступлениям</translation>
    </message>
    <message>
      <source>the velocity at the surface, for the spreading across the rays</source>
      <translation>скорость у поверхности, для расхождения поперёк лучей</translation>
    </message>
    <message>
      <source>the phase to use (default: the most picked)</source>
      <translation>какую фазу взять (по умолчанию — с наибольшим числом вступлений)</translation>
    </message>
    <message>
      <source>draw the maps against midpoint and half-offset</source>
      <translation>строить карты в координатах средней точки и полуудаления</translation>
    </message>
    <message>
      <source>From a model</source>
      <translation>По модели</translation>
    </message>
    <message>
      <source>trace rays through a model file (.json), or through the result of inverting any other file</source>
      <translation>трассировать лучи в модели из файла (.json) или в результате обращения любого другого файла</translation>
    </message>
    <message>
      <source>the source's position</source>
      <translation>положение источника</translation>
    </message>
    <message>
      <source>the first receiver's position</source>
      <translation>положение первого приёмника</translation>
    </message>
    <message>
      <source>the last receiver's position</source>
      <translation>положение последнего приёмника</translation>
    </message>
    <message>
      <source>the number of receivers</source>
      <translation>число приёмников</translation>
    </message>
    <message>
      <source>reflect from this boundary, from 1</source>
      <translation>номер отражающей границы, начиная с 1</translation>
    </message>
    <message>
      <source>trace rays that are not reflected</source>
      <translation>трассировать проходящие лучи, без отражения</translation>
    </message>
    <message>
      <source>Time-field derivatives</source>
      <translation>Производные поля времён</translation>
    </message>
    <message numerus="yes">
      <source>There [is|are] only {count} [pick|picks]. The derivatives need at least {needed}, from several shots into the same receivers, as rows of source X, receiver X and time.</source>
      <translation>
        <numerusform>Всего {count} вступление. Для производных нужно не менее {needed}, от нескольких источников на одних и тех же приёмниках, строками: X источника, X приёмника, время.</numerusform>
        <numerusform>Всего {count} вступления. Для производных нужно не менее {needed}, от нескольких источников на одних и тех же приёмниках, строками: X источника, X приёмника, время.</numerusform>
        <numerusform>Всего {count} вступлений. Для производных нужно не менее {needed}, от нескольких источников на одних и тех же приёмниках, строками: X источника, X приёмника, время.</numerusform>
      </translation>
    </message>
    <message>
      <source>Shot positions: {shots}; receiver positions: {receivers}. The mixed derivative needs at least {needed} of each.</source>
      <translation>Положений источника: {shots}; положений приёмника: {receivers}. Для смешанной производной нужно не менее {needed} тех и других.</translation>
    </message>
    <message>
      <source>No two shots share a receiver position, or no shot has two receivers, so statics cannot be told from the time field. If the positions were surveyed anew for each shot, round them to the stations.</source>
      <translation>У источников нет общих положений приёмника либо ни у одного источника нет двух приёмников, поэтому статические поправки неотделимы от поля времён. Если координаты измерялись заново для каждого источника, округлите их до пикетов.</translation>
    </message>
    <message>
      <source>The shots share too few receivers for a mixed derivative. It needs at least three or four neighbouring shots recorded at the same ten or so receivers, all on one side of them.</source>
      <translation>У источников слишком мало общих приёмников для смешанной производной. Нужны хотя бы три-четыре соседних источника, записанных примерно на десяти общих приёмниках по одну сторону от них.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick that repeats|picks that repeat] a shot and a receiver [was|were] averaged. Pick {pick} is farthest from its mean, by {gap:time}. The table must hold one wave only.</source>
      <translation>
        <numerusform>Осреднено {count} вступление с повторяющимися источником и приёмником. Дальше всех от своего среднего вступление {pick}, на {gap:time}. В таблице должна быть только одна волна.</numerusform>
        <numerusform>Осреднены {count} вступления с повторяющимися источником и приёмником. Дальше всех от своего среднего вступление {pick}, на {gap:time}. В таблице должна быть только одна волна.</numerusform>
        <numerusform>Осреднено {count} вступлений с повторяющимися источником и приёмником. Дальше всех от своего среднего вступление {pick}, на {gap:time}. В таблице должна быть только одна волна.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick stands far off its neighbours and is|picks stand far off their neighbours and are] left out: {picks}.</source>
      <translation>
        <numerusform>Исключено {count} вступление, резко отличающееся от соседних: {picks}.</numerusform>
        <numerusform>Исключены {count} вступления, резко отличающихся от соседних: {picks}.</numerusform>
        <numerusform>Исключено {count} вступлений, резко отличающихся от соседних: {picks}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks: at kinks and edges, or where its error is too large.</source>
      <translation>Смешанная производная не приводится для части вступлений ({count} из {total}): на изломах, на краях или там, где её погрешность слишком велика.</translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks. The picks scatter by about {scatter:time}, which hides it there, or their curves have kinks. More shots would help.</source>
      <translation>Смешанная производная не приводится для многих вступлений ({count} из {total}). Её скрывает разброс вступлений, около {scatter:time}, либо годографы имеют изломы. Помогло бы большее число источников.</translation>
    </message>
    <message>
      <source>The mixed derivative is left out at {count} of {total} picks: the times change too sharply for this spacing of shots and receivers.</source>
      <translation>Смешанная производная не приводится для многих вступлений ({count} из {total}): времена меняются слишком резко для такого шага источников и приёмников.</translation>
    </message>
    <message>
      <source>The times seem to hold statics of about {size:time}. They do not affect the mixed derivative T12, but they do affect the other derivatives, the moveout velocity and the spreading of a point source.</source>
      <translation>Времена, по-видимому, содержат статические сдвиги около {size:time}. На смешанную производную T12 они не влияют, но влияют на остальные производные, скорость ОГТ и расхождение для точечного источника.</translation>
    </message>
    <message>
      <source>With no surface velocity, the spreading is measured along the surface rather than across the rays.</source>
      <translation>Скорость у поверхности не задана, поэтому расхождение измеряется вдоль поверхности, а не поперёк лучей.</translation>
    </message>
    <message numerus="yes">
      <source>The surface velocity {velocity:velocity} is above the apparent velocity at {count} [pick. It has|picks. They have] no spreading.</source>
      <translation>
        <numerusform>Скорость у поверхности {velocity:velocity} выше кажущейся скорости для {count} вступления. Расхождение там не вычислено.</numerusform>
        <numerusform>Скорость у поверхности {velocity:velocity} выше кажущейся скорости для {count} вступлений. Расхождение там не вычислено.</numerusform>
        <numerusform>Скорость у поверхности {velocity:velocity} выше кажущейся скорости для {count} вступлений. Расхождение там не вычислено.</numerusform>
      </translation>
    </message>
    <message>
      <source>The file has no phase “{phase}”. Its phases: {phases}.</source>
      <translation>В файле нет фазы «{phase}». Его фазы: {phases}.</translation>
    </message>
    <message>
      <source>A time field belongs to one wave, so only the phase “{phase}” is used. Left out: {others}.</source>
      <translation>Поле времён относится к одной волне, поэтому взята только фаза «{phase}». Не использованы: {others}.</translation>
    </message>
    <message>
      <source>The elevations are not used: the derivatives are taken along the ground, and relief acts as statics.</source>
      <translation>Высоты не используются: производные берутся вдоль поверхности земли, а рельеф действует как статические сдвиги.</translation>
    </message>
    <message>
      <source>No transmitted ray reaches any receiver. They may lie in a shadow zone, or the velocity may not rise enough with depth to turn the rays back.</source>
      <translation>Ни один проходящий луч не достигает приёмников. Возможно, они в зоне тени или скорость растёт с глубиной недостаточно, чтобы повернуть лучи.</translation>
    </message>
    <message>
      <source>No ray reflected from boundary {boundary} reaches any receiver. The boundary may dip too steeply, or the rays may turn before they meet it.</source>
      <translation>Ни один луч, отражённый от границы {boundary}, не достигает приёмников. Возможно, граница слишком крутая или лучи поворачивают, не дойдя до неё.</translation>
    </message>
    <message>
      <source>No ray was found to these receivers, which may lie in a shadow: {receivers}.</source>
      <translation>Не найдены лучи к этим приёмникам; возможно, они в зоне тени: {receivers}.</translation>
    </message>
    <message>
      <source>At the source itself the time has no derivatives. Receivers: {receivers}.</source>
      <translation>В самом источнике у времени нет производных. Приёмники: {receivers}.</translation>
    </message>
    <message>
      <source>These receivers lie at or near a caustic, where the second derivatives grow without bound and ray amplitudes fail: {receivers}.</source>
      <translation>Эти приёмники лежат на каустике или рядом с ней, где вторые производные неограниченно растут, а лучевые амплитуды неприменимы: {receivers}.</translation>
    </message>
    <message>
      <source>Rays to these receivers have passed through a caustic: {receivers}.</source>
      <translation>Лучи к этим приёмникам прошли через каустику: {receivers}.</translation>
    </message>
    <message>
      <source>Several rays reach these receivers, and each is shown: {receivers}.</source>
      <translation>К этим приёмникам приходит несколько лучей; показан каждый: {receivers}.</translation>
    </message>
    <message>
      <source>Head waves are not traced, so these may not be the first arrivals.</source>
      <translation>Головные волны не трассируются, поэтому это не обязательно первые вступления.</translation>
    </message>
    <message>
      <source>The number of receivers must be from 1 to {most}.</source>
      <translation>Число приёмников должно быть от 1 до {most}.</translation>
    </message>
    <message>
      <source>The source and the receivers need coordinates below a million km.</source>
      <translation>Координаты источника и приёмников должны быть меньше миллиона км.</translation>
    </message>
    <message>
      <source>The receivers stand at the source, so there is no ray to trace.</source>
      <translation>Приёмники стоят в источнике, трассировать нечего.</translation>
    </message>
    <message numerus="yes">
      <source>There is no boundary {boundary}. The model has {count} [boundary|boundaries].</source>
      <translation>
        <numerusform>Границы {boundary} нет. В модели {count} граница.</numerusform>
        <numerusform>Границы {boundary} нет. В модели {count} границы.</numerusform>
        <numerusform>Границы {boundary} нет. В модели {count} границ.</numerusform>
      </translation>
    </message>
    <message>
      <source>Boundary {lower} is not below boundary {upper} at X = {x:length}, Y = {y:length}. List the boundaries from the top down; they must not cross under the survey.</source>
      <translation>Граница {lower} не лежит ниже границы {upper} при X = {x:length}, Y = {y:length}. Перечислите границы сверху вниз; под системой наблюдений они не должны пересекаться.</translation>
    </message>
    <message>
      <source>The model's velocity is not above zero at X = {x:length}, Y = {y:length}, Z = {z:length}.</source>
      <translation>Скорость в модели не больше нуля при X = {x:length}, Y = {y:length}, Z = {z:length}.</translation>
    </message>
    <message>
      <source>Layers: {layers}; boundaries: {boundaries}. A model needs one layer more than it has boundaries.</source>
      <translation>Слоёв: {layers}; границ: {boundaries}. Слоёв в модели должно быть на один больше, чем границ.</translation>
    </message>
    <message>
      <source>The result has no layer of any thickness to trace rays through.</source>
      <translation>В результате нет слоя ненулевой мощности, в котором можно трассировать лучи.</translation>
    </message>
    <message>
      <source>The main window has no result yet. Press Start there first.</source>
      <translation>В главном окне ещё нет результата. Сначала нажмите там «Старт».</translation>
    </message>
    <message>
      <source>Between its jumps the result's V(z) is smoothed, by at most {percent:g} %. A uniform half-space lies under it.</source>
      <translation>Между скачками кривая V(z) сглажена не более чем на {percent:g} %. Под ней лежит однородное полупространство.</translation>
    </message>
    <message>
      <source>The spherical Earth is flattened. Times and derivatives along the line hold for the sphere; depths, velocities, derivatives across the line and the spreading are those of the flattened model.</source>
      <translation>Сферическая Земля заменена плоской. Времена и производные вдоль профиля верны для сферы; глубины, скорости, производные поперёк профиля и расхождение относятся к плоской модели.</translation>
    </message>
    <message>
      <source>A waveguide leaves two models open. The rays go through the first.</source>
      <translation>Из-за волновода возможны две модели. Лучи трассируются в первой.</translation>
    </message>
    <message>
      <source>Give either a table of picks or --model, but not both.</source>
      <translation>Укажите либо таблицу вступлений, либо --model, но не то и другое.</translation>
    </message>
    <message numerus="yes">
      <source>The file holds {count} [survey|surveys]. Save one of them as a project.</source>
      <translation>
        <numerusform>В файле {count} набор данных. Сохраните один из них как проект.</numerusform>
        <numerusform>В файле {count} набора данных. Сохраните один из них как проект.</numerusform>
        <numerusform>В файле {count} наборов данных. Сохраните один из них как проект.</numerusform>
      </translation>
    </message>
    <message>
      <source>The flag --{flag} belongs to the other mode. See --help.</source>
      <translation>Ключ --{flag} относится к другому режиму. См. --help.</translation>
    </message>
    <message>
      <source>“{file}” is not a model file: it lacks “format”: “{format}”.</source>
      <translation>«{file}» — не файл модели: в нём нет «format»: «{format}».</translation>
    </message>
    <message>
      <source>“{file}” has the version “{version}”. This release reads version 1.</source>
      <translation>У файла «{file}» версия «{version}». Этот выпуск читает версию 1.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a set of keys in curly brackets.</source>
      <translation>В модели «{key}» должно быть набором ключей в фигурных скобках.</translation>
    </message>
    <message>
      <source>The model has an unknown key “{key}”. The keys here are: {known}.</source>
      <translation>В модели неизвестный ключ «{key}». Здесь допустимы: {known}.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a number below a million.</source>
      <translation>В модели «{key}» должно быть числом меньше миллиона.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a list of numbers, {count} in all.</source>
      <translation>В модели «{key}» должно быть списком чисел, всего {count}.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be at least {least:g}.</source>
      <translation>В модели «{key}» должно быть не меньше {least:g}.</translation>
    </message>
    <message>
      <source>In the model, “{key}” must be a list no longer than {most}.</source>
      <translation>В модели «{key}» должно быть списком не длиннее {most}.</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Обзор</translation>
    </message>
    <message>
      <source>Cannot be estimated from these picks</source>
      <translation>По этим вступлениям оценить нельзя</translation>
    </message>
    <message>
      <source>Not estimated</source>
      <translation>Нет оценки</translation>
    </message>
    <message>
      <source>Midpoint X</source>
      <translation>Средняя точка X</translation>
    </message>
    <message>
      <source>Half-offset L</source>
      <translation>Полуудаление L</translation>
    </message>
    <message>
      <source>Receiver X</source>
      <translation>X приёмника</translation>
    </message>
    <message>
      <source>Source X</source>
      <translation>X источника</translation>
    </message>
    <message>
      <source>X</source>
      <translation>X</translation>
    </message>
    <message>
      <source>T</source>
      <translation>T</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Слои</translation>
    </message>
    <message>
      <source>From the top down. V is at X = Y = 0 and the depth Z of the boundary above. Empty cells are 0.</source>
      <translation>Сверху вниз. V — при X = Y = 0 на глубине Z кровли слоя. Пустая ячейка — это 0.</translation>
    </message>
    <message>
      <source>Boundaries</source>
      <translation>Границы</translation>
    </message>
    <message>
      <source>One under each layer but the last, with depth Z at X, Y. Radius R &gt; 0 is a dome, R &lt; 0 a bowl.</source>
      <translation>По одной под каждым слоем, кроме последнего; глубина Z — в точке X, Y. Радиус R &gt; 0 — купол, R &lt; 0 — чаша.</translation>
    </message>
    <message>
      <source>Bumps</source>
      <translation>Неровности</translation>
    </message>
    <message>
      <source>Each deepens the boundary with that number by δZ at X, Y, and falls to 1/e at Wx, Wy from there.</source>
      <translation>Каждая углубляет границу с этим номером на δZ в точке X, Y и спадает до 1/e на расстояниях Wx, Wy.</translation>
    </message>
    <message>
      <source>Anomalies</source>
      <translation>Аномалии</translation>
    </message>
    <message>
      <source>Each adds δV to the velocity at X, Y, Z, and falls to 1/e at Wx, Wy, Wz from there.</source>
      <translation>Каждая добавляет δV к скорости в точке X, Y, Z и спадает до 1/e на расстояниях Wx, Wy, Wz.</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>неизвестна</translation>
    </message>
    <message>
      <source>Surface velocity</source>
      <translation>Скорость у поверхности</translation>
    </message>
    <message>
      <source>Gives the slant of the rays at the surface. Only the spreading uses it.</source>
      <translation>Задаёт наклон лучей у поверхности. Нужна только для расхождения.</translation>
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
      <source>While this table is empty, the picks are those of the project’s line.</source>
      <translation>Пока эта таблица пуста, точки берутся из профиля проекта.</translation>
    </message>
    <message>
      <source>First arrivals</source>
      <translation>Первые вступления</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Фаза</translation>
    </message>
    <message>
      <source>The model in these tables</source>
      <translation>Модель из этих таблиц</translation>
    </message>
    <message>
      <source>The main window's result</source>
      <translation>Результат главного окна</translation>
    </message>
    <message>
      <source>A time field belongs to one wave. Which phase should be used?</source>
      <translation>Поле времён относится к одной волне. Какую фазу взять?</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>Geometrical spreading</source>
      <translation>Геометрическое расхождение</translation>
    </message>
    <message>
      <source>Mixed derivative</source>
      <translation>Смешанная производная</translation>
    </message>
    <message>
      <source>Standard error of T12</source>
      <translation>Стандартная ошибка T12</translation>
    </message>
    <message>
      <source>90 % interval of T12</source>
      <translation>90 % интервал T12</translation>
    </message>
    <message>
      <source>Moveout velocity</source>
      <translation>Скорость ОГТ</translation>
    </message>
    <message>
      <source>Relative spreading, point source</source>
      <translation>Отн. расхождение, точечный источник</translation>
    </message>
    <message>
      <source>Relative spreading, in the plane</source>
      <translation>Отн. расхождение в плоскости</translation>
    </message>
    <message>
      <source>First derivative by the source</source>
      <translation>Первая производная по источнику</translation>
    </message>
    <message>
      <source>First derivative by the receiver</source>
      <translation>Первая производная по приёмнику</translation>
    </message>
    <message>
      <source>Second derivative by the source</source>
      <translation>Вторая производная по источнику</translation>
    </message>
    <message>
      <source>Second derivative by the receiver</source>
      <translation>Вторая производная по приёмнику</translation>
    </message>
    <message>
      <source>First derivative by the midpoint</source>
      <translation>Первая производная по средней точке</translation>
    </message>
    <message>
      <source>First derivative by the half-offset</source>
      <translation>Первая производная по полуудалению</translation>
    </message>
    <message>
      <source>Second derivative by the midpoint</source>
      <translation>Вторая производная по средней точке</translation>
    </message>
    <message>
      <source>Derivative by midpoint and half-offset</source>
      <translation>Производная по средней точке и полуудалению</translation>
    </message>
    <message>
      <source>Second derivative by the half-offset</source>
      <translation>Вторая производная по полуудалению</translation>
    </message>
    <message>
      <source>Rays in section and in plan</source>
      <translation>Лучи в разрезе и в плане</translation>
    </message>
    <message>
      <source>Second derivatives T11, T12, T22</source>
      <translation>Вторые производные T11, T12, T22</translation>
    </message>
    <message>
      <source>Midpoint forms TXX, TXL, TLL</source>
      <translation>Производные в координатах ОГТ: TXX, TXL, TLL</translation>
    </message>
    <message>
      <source>Travel time</source>
      <translation>Время пробега</translation>
    </message>
    <message>
      <source>Past a caustic</source>
      <translation>После каустики</translation>
    </message>
    <message>
      <source>At a caustic</source>
      <translation>На каустике</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Приёмники</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>Section at {axis} = {position}</source>
      <translation>Разрез при {axis} = {position}</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message numerus="yes">
      <source>{count} [receiver|receivers]</source>
      <translation>
        <numerusform>{count} приёмник</numerusform>
        <numerusform>{count} приёмника</numerusform>
        <numerusform>{count} приёмников</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [ray|rays]</source>
      <translation>
        <numerusform>{count} луч</numerusform>
        <numerusform>{count} луча</numerusform>
        <numerusform>{count} лучей</numerusform>
      </translation>
    </message>
    <message>
      <source>{count} with caustics</source>
      <translation>{count} с каустиками</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot|shots]</source>
      <translation>
        <numerusform>{count} пункт взрыва</numerusform>
        <numerusform>{count} пункта взрыва</numerusform>
        <numerusform>{count} пунктов взрыва</numerusform>
      </translation>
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
      <source>{count} with T12</source>
      <translation>{count} с T12</translation>
    </message>
    <message>
      <source>scatter {time}</source>
      <translation>разброс {time}</translation>
    </message>
    <message>
      <source>Estimated at</source>
      <translation>Число оценок</translation>
    </message>
    <message>
      <source>Least value</source>
      <translation>Минимум</translation>
    </message>
    <message>
      <source>Median value</source>
      <translation>Медиана</translation>
    </message>
    <message>
      <source>Greatest value</source>
      <translation>Максимум</translation>
    </message>
    <message>
      <source>Maps of the time field's derivatives. A grey dot has no estimate.</source>
      <translation>Карты производных поля времён. В серых точках оценки нет.</translation>
    </message>
    <message>
      <source>The time field is the travel time as a function of both ends of the ray (Gritsenko). Its derivatives are estimated by fitting polynomials to the picks in overlapping windows. For the mixed derivative T12, each shot and each station has a free constant, which removes any statics. A value is the weighted mean of its estimates, and is left out where its error is too large.</source>
      <translation>Поле времён — это время пробега как функция обоих концов луча (Гриценко). Его производные оцениваются подбором многочленов к наблюдённым временам в перекрывающихся окнах. Для смешанной производной T12 каждому источнику и приёмнику даётся свободная постоянная, что исключает статические сдвиги. Значение — взвешенное среднее его оценок; при слишком большой погрешности оно не приводится.</translation>
    </message>
    <message>
      <source>The rays in section, with their times and geometrical spreading.</source>
      <translation>Лучи в разрезе, их времена и геометрическое расхождение.</translation>
    </message>
    <message>
      <source>The time field is the travel time as a function of both ends of the ray (Gritsenko). Each ray is traced through the model to its receiver in three dimensions, together with its propagator matrix, which gives the second derivatives and the geometrical spreading. Head waves, multiples and diffractions are not traced.</source>
      <translation>Поле времён — это время пробега как функция обоих концов луча (Гриценко). Каждый луч трассируется в трёхмерной модели до приёмника вместе с матрицей-пропагатором, которая даёт вторые производные и геометрическое расхождение. Головные, кратные и дифрагированные волны не рассчитываются.</translation>
    </message>
    <message>
      <source>Gritsenko, S. A. The derivatives for time field. In Russian.</source>
      <translation>Гриценко С. А. Производные поля времен.</translation>
    </message>
    <message>
      <source>First receiver</source>
      <translation>Первый приёмник</translation>
    </message>
    <message>
      <source>Last receiver</source>
      <translation>Последний приёмник</translation>
    </message>
    <message>
      <source>Number of receivers</source>
      <translation>Число приёмников</translation>
    </message>
    <message>
      <source>Wave to trace</source>
      <translation>Волна</translation>
    </message>
    <message>
      <source>The number is too large.</source>
      <translation>Число слишком велико.</translation>
    </message>
    <message>
      <source>Transmitted</source>
      <translation>Проходящая</translation>
    </message>
    <message>
      <source>Reflected from boundary {number} ({depth})</source>
      <translation>Отражённая от границы {number} ({depth})</translation>
    </message>
    <message>
      <source>Shot–receiver coordinates</source>
      <translation>Координаты источник–приёмник</translation>
    </message>
    <message>
      <source>Midpoint–offset coordinates</source>
      <translation>Координаты ОГТ</translation>
    </message>
    <message>
      <source>What to draw</source>
      <translation>Что показать</translation>
    </message>
    <message>
      <source>Axes of the map</source>
      <translation>Оси карты</translation>
    </message>
    <message>
      <source>Paste picks or describe a model, and press Start. Each tab has an example.</source>
      <translation>Вставьте вступления или задайте модель и нажмите «Старт». На каждой вкладке есть пример.</translation>
    </message>
    <message>
      <source>Slopes, curvatures and spreading of a wave, from the times of many shots</source>
      <translation>Наклоны, кривизны и расхождение волны по временам от многих источников</translation>
    </message>
    <message>
      <source>Save model…</source>
      <translation>Сохранить модель…</translation>
    </message>
    <message>
      <source>1.  Type or paste a row for each layer, and under Boundaries the depths between them.
2.  Place the source and the receivers, and choose the wave.
3.  Press Start (F5).</source>
      <translation>1.  Введите или вставьте по строке на слой, а на вкладке «Границы» — их глубины.
2.  Расставьте источник и приёмники и выберите волну.
3.  Нажмите «Старт» (F5).</translation>
    </message>
    <message>
      <source>1.  In Excel, copy three columns: the source’s X, the receiver’s X, and the time.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Press Start (F5).
To compute the times instead, use the From a model tab.</source>
      <translation>1.  Скопируйте в Excel три столбца: X источника, X приёмника и время.
2.  Нажмите здесь Ctrl+V или перетащите файл в это окно.
3.  Нажмите «Старт» (F5).
Рассчитать времена можно на вкладке «По модели».</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Графики</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>3-D models</source>
      <translation>Трёхмерные модели</translation>
    </message>
  </context>
</TS>

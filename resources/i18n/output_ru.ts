<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>output</name>
    <message>
      <source>Find the velocity–depth curve for each file.</source>
      <translation>Найти скоростную кривую для каждого файла.</translation>
    </message>
    <message>
      <source>Write a project or its model in another format.</source>
      <translation>Записать проект или его модель в другом формате.</translation>
    </message>
    <message>
      <source>Find the mean curve and the section of a line of shots.</source>
      <translation>Найти среднюю кривую и разрез по профилю с несколькими пунктами взрыва.</translation>
    </message>
    <message>
      <source>Find dipping refractors from reversed curves.</source>
      <translation>Найти наклонные границы по встречным годографам.</translation>
    </message>
    <message>
      <source>Find the velocity anomaly under rings of sources and receivers.</source>
      <translation>Найти аномалию скорости под кольцами источников и приёмников.</translation>
    </message>
    <message>
      <source>Find the derivatives of a time field.</source>
      <translation>Найти производные поля времён.</translation>
    </message>
    <message>
      <source>Interrupted.</source>
      <translation>Прервано.</translation>
    </message>
    <message>
      <source>the decimal mark to write (default: the system's, but a point in CSV files)</source>
      <translation>десятичный разделитель при выводе (по умолчанию системный, но в файлах CSV — точка)</translation>
    </message>
    <message>
      <source>Turns seismic travel-time curves into a velocity–depth curve.</source>
      <translation>Обращает сейсмические годографы в скоростную кривую.</translation>
    </message>
    <message>
      <source>With no command, opens the window.</source>
      <translation>Без команды открывает окно.</translation>
    </message>
    <message>
      <source>commands (each has its own --help):</source>
      <translation>команды (у каждой есть своя справка --help):</translation>
    </message>
    <message>
      <source>a project or a table to open</source>
      <translation>проект или таблица, которые нужно открыть</translation>
    </message>
    <message>
      <source>show the version and exit</source>
      <translation>показать версию и выйти</translation>
    </message>
    <message>
      <source>“{word}” is not a command. The commands are: {commands}.</source>
      <translation>Команды «{word}» нет. Есть команды: {commands}.</translation>
    </message>
    <message>
      <source>There is no display to open the window on. “hodograph invert FILE” works without one.</source>
      <translation>Нет экрана, на котором можно открыть окно. Команда «hodograph invert FILE» работает без него.</translation>
    </message>
    <message>
      <source>print the result as JSON, in km and s</source>
      <translation>вывести результат в JSON, в км и с</translation>
    </message>
    <message>
      <source>write the results and pictures to this folder</source>
      <translation>записать результаты и рисунки в эту папку</translation>
    </message>
    <message>
      <source>the units of tables, flags and reports: km, m or ft; s or ms (default: the file's own, or km,s)</source>
      <translation>единицы таблиц, ключей и отчётов: km, m или ft; s или ms (по умолчанию — единицы файла или km,s)</translation>
    </message>
    <message>
      <source>the workbook's sheet to read</source>
      <translation>лист книги, который нужно прочитать</translation>
    </message>
    <message>
      <source>the table's decimal mark</source>
      <translation>десятичный разделитель в таблице: точка или запятая</translation>
    </message>
    <message>
      <source>the text's encoding, such as cp1251</source>
      <translation>кодировка текста, например cp1251</translation>
    </message>
    <message>
      <source>when the shot or the earthquake happened, for a table of times of day</source>
      <translation>момент взрыва или землетрясения, для таблицы с временем суток</translation>
    </message>
    <message>
      <source>“{value}” is not a time of day such as 10:00:05.3</source>
      <translation>«{value}» — не время суток вида 10:00:05.3</translation>
    </message>
    <message>
      <source>“{value}” is not one of km,s  m,ms  m,s  km,ms  ft,ms  ft,s</source>
      <translation>«{value}» — не одно из значений km,s  m,ms  m,s  km,ms  ft,ms  ft,s</translation>
    </message>
    <message>
      <source>“{value}” is not a number</source>
      <translation>«{value}» — не число</translation>
    </message>
    <message>
      <source>“{value}” is not a whole number from 1 up</source>
      <translation>«{value}» — не целое число от 1 и больше</translation>
    </message>
    <message>
      <source>Error: {message}</source>
      <translation>Ошибка: {message}</translation>
    </message>
    <message>
      <source>Written: {path}</source>
      <translation>Записано: {path}</translation>
    </message>
    <message numerus="yes">
      <source>Likewise in {count} more [job|jobs]: {names}</source>
      <translation>
        <numerusform>То же ещё в {count} задании: {names}</numerusform>
        <numerusform>То же ещё в {count} заданиях: {names}</numerusform>
        <numerusform>То же ещё в {count} заданиях: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>a project, an INV1 file, a pick file, or a table of X,T column pairs</source>
      <translation>проект, файл INV1, файл вступлений или таблица с парами столбцов X,T</translation>
    </message>
    <message>
      <source>a file to write; its ending gives the format: {endings}</source>
      <translation>записываемый файл; формат задаётся расширением: {endings}</translation>
    </message>
    <message>
      <source>Estimating the uncertainty…</source>
      <translation>Оценка погрешности…</translation>
    </message>
    <message>
      <source>print the whole report, not only its summary</source>
      <translation>вывести весь отчёт, а не только сводку</translation>
    </message>
    <message>
      <source>With --report or --json, each job has its own messages in full.</source>
      <translation>С ключом --report или --json сообщения каждого задания выводятся полностью.</translation>
    </message>
    <message numerus="yes">
      <source>Inverted {count} [job|jobs], {warned} with warnings; {failed} failed.</source>
      <translation>
        <numerusform>Рассчитано {count} задание, из них {warned} с предупреждениями; не удалось рассчитать {failed}.</numerusform>
        <numerusform>Рассчитаны {count} задания, из них {warned} с предупреждениями; не удалось рассчитать {failed}.</numerusform>
        <numerusform>Рассчитано {count} заданий, из них {warned} с предупреждениями; не удалось рассчитать {failed}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Failed: {name}</source>
      <translation>С ошибкой: {name}</translation>
    </message>
    <message>
      <source>{name}: Hodograph itself failed. Please report this, with the file: {details}</source>
      <translation>{name}: сбой в самой программе Hodograph. Пожалуйста, сообщите о нём и приложите файл: {details}</translation>
    </message>
    <message>
      <source>{file}, job {number}</source>
      <translation>{file}, задание {number}</translation>
    </message>
    <message>
      <source>estimate the errors and the band on the velocity curve</source>
      <translation>оценить погрешности и доверительную полосу скоростной кривой</translation>
    </message>
    <message>
      <source>show how well one, two, three and four layers fit</source>
      <translation>показать, насколько хорошо подходят один, два, три и четыре слоя</translation>
    </message>
    <message>
      <source>choosing the picks</source>
      <translation>выбор вступлений</translation>
    </message>
    <message>
      <source>what each column of the table holds, from: {roles}</source>
      <translation>содержимое каждого столбца таблицы, из списка: {roles}</translation>
    </message>
    <message>
      <source>the role of each phase or numbered curve, such as Pg=1,Pn=2,PmP=r1 or 2=r1,3=s1 (s: S wave)</source>
      <translation>роль каждой фазы или годографа по номеру, например Pg=1,Pn=2,PmP=r1 или 2=r1,3=s1 (s — S-волна)</translation>
    </message>
    <message>
      <source>only this shot, counted along the line from 1</source>
      <translation>только этот пункт взрыва, считая вдоль профиля с 1</translation>
    </message>
    <message>
      <source>only this job of an INV1 file, counted from 1</source>
      <translation>только это задание файла INV1, считая с 1</translation>
    </message>
    <message>
      <source>the side of the shot to use</source>
      <translation>с какой стороны от пункта взрыва брать вступления</translation>
    </message>
    <message>
      <source>Inverting…</source>
      <translation>Обращение…</translation>
    </message>
    <message>
      <source>Comparing numbers of layers…</source>
      <translation>Сравнение числа слоёв…</translation>
    </message>
    <message>
      <source>a project, a pick file, or a table of shot, receiver and time</source>
      <translation>проект, файл вступлений или таблица из пункта взрыва, приёмника и времени</translation>
    </message>
    <message>
      <source>keep the picks whose midpoints lie between these positions, in the file's units</source>
      <translation>оставить вступления, средние точки которых лежат между этими координатами (в единицах файла)</translation>
    </message>
    <message>
      <source>make the section smoother or rougher than the picks call for</source>
      <translation>сделать разрез более или менее гладким, чем требуют вступления</translation>
    </message>
    <message>
      <source>parameters, which replace the file's own</source>
      <translation>параметры, заменяющие заданные в файле</translation>
    </message>
    <message>
      <source>the known upper layers: thickness, top velocity and base velocity</source>
      <translation>известные верхние слои: мощность, скорость в кровле и скорость в подошве</translation>
    </message>
    <message>
      <source>the sea floor: position and water depth</source>
      <translation>морское дно: координата и глубина воды</translation>
    </message>
    <message>
      <source>the illustrated report</source>
      <translation>иллюстрированный отчёт</translation>
    </message>
    <message>
      <source>write the illustrated report to this .pdf or .odt file</source>
      <translation>записать иллюстрированный отчёт в этот файл .pdf или .odt</translation>
    </message>
    <message>
      <source>its title (default: the project's)</source>
      <translation>его название (по умолчанию — название проекта)</translation>
    </message>
    <message>
      <source>its author</source>
      <translation>его автор</translation>
    </message>
    <message>
      <source>set it without colour</source>
      <translation>оформить без цвета</translation>
    </message>
    <message>
      <source>leave out its long tables</source>
      <translation>не включать длинные таблицы</translation>
    </message>
    <message>
      <source>usage: </source>
      <translation>использование: </translation>
    </message>
    <message>
      <source>positional arguments</source>
      <translation>позиционные аргументы</translation>
    </message>
    <message>
      <source>options</source>
      <translation>ключи</translation>
    </message>
    <message>
      <source>show this help message and exit</source>
      <translation>показать эту справку и выйти</translation>
    </message>
    <message>
      <source>%(prog)s: error: %(message)s
</source>
      <translation>%(prog)s: ошибка: %(message)s
</translation>
    </message>
    <message>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>аргумент %(argument_name)s: %(message)s</translation>
    </message>
    <message>
      <source>the following arguments are required: %s</source>
      <translation>не заданы обязательные аргументы: %s</translation>
    </message>
    <message>
      <source>unrecognized arguments: %s</source>
      <translation>неизвестные аргументы: %s</translation>
    </message>
    <message>
      <source>expected one argument</source>
      <translation>нужно одно значение</translation>
    </message>
    <message>
      <source>expected at least one argument</source>
      <translation>нужно хотя бы одно значение</translation>
    </message>
    <message>
      <source>ignored explicit argument %r</source>
      <translation>значение %r здесь не нужно</translation>
    </message>
    <message>
      <source>not allowed with argument %s</source>
      <translation>нельзя использовать вместе с %s</translation>
    </message>
    <message>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>недопустимое значение (%(type)s): %(value)r</translation>
    </message>
    <message>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>недопустимое значение: %(value)r (выберите из %(choices)s)</translation>
    </message>
    <message>
      <source>the language of messages and reports</source>
      <translation>язык сообщений и отчётов</translation>
    </message>
    <message>
      <source>PDF, to hand in</source>
      <translation>PDF, для сдачи</translation>
    </message>
    <message>
      <source>OpenDocument, to edit in Word</source>
      <translation>OpenDocument, для правки в Word</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Сохранить отчёт</translation>
    </message>
    <message>
      <source>Name and organisation</source>
      <translation>Имя и организация</translation>
    </message>
    <message>
      <source>Black and white</source>
      <translation>Чёрно-белый</translation>
    </message>
    <message>
      <source>Add the long tables as an appendix</source>
      <translation>Добавить длинные таблицы в приложение</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>Автор</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Язык</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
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
      <source>The section fits {count} first [arrival|arrivals] ({shots}) with an RMS misfit of {rms}.</source>
      <translation>
        <numerusform>Разрез объясняет {count} первое вступление ({shots}) со среднеквадратичной невязкой {rms}.</numerusform>
        <numerusform>Разрез объясняет {count} первых вступления ({shots}) со среднеквадратичной невязкой {rms}.</numerusform>
        <numerusform>Разрез объясняет {count} первых вступлений ({shots}) со среднеквадратичной невязкой {rms}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Средняя кривая</translation>
    </message>
    <message>
      <source>Number of layers</source>
      <translation>Число слоёв</translation>
    </message>
    <message>
      <source>Boundaries in the section</source>
      <translation>Границы в разрезе</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Пункты взрыва</translation>
    </message>
    <message>
      <source>Boundary {number} lies from {least} to {most} under the ground, with a median of {usual}. It is deepest near X = {x} {unit}.</source>
      <translation>Граница {number} залегает на глубине от {least} до {most} от поверхности, медиана — {usual}. Глубже всего она около X = {x} {unit}.</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Пункт взрыва</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>Record no.</source>
      <translation>№ записи</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Вступления</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>исключён</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Задержка</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>СКО</translation>
    </message>
    <message numerus="yes">
      <source>Read the {count} [warning|warnings] under Messages before relying on this.</source>
      <translation>
        <numerusform>Прежде чем полагаться на результат, прочтите {count} предупреждение в разделе «Сообщения».</numerusform>
        <numerusform>Прежде чем полагаться на результат, прочтите {count} предупреждения в разделе «Сообщения».</numerusform>
        <numerusform>Прежде чем полагаться на результат, прочтите {count} предупреждений в разделе «Сообщения».</numerusform>
      </translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Разрез</translation>
    </message>
    <message>
      <source>Velocity under the line. The section is blank where no rays pass. It has no ±: those below belong to the mean curve, which is one average for its whole stretch.</source>
      <translation>Скорость под профилем. Там, где лучи не проходят, разрез не закрашен. У разреза нет ±: приведённые ниже относятся к средней кривой, единой для всего её участка.</translation>
    </message>
    <message>
      <source>The mean curve, beside its stretch of the line and the pooled picks.</source>
      <translation>Средняя кривая, её участок профиля и сводный годограф.</translation>
    </message>
    <message>
      <source>The picks with the times computed through the section, and the residuals of each shot.</source>
      <translation>Наблюдённые и рассчитанные по разрезу времена, и невязки каждого пункта взрыва.</translation>
    </message>
    <message>
      <source>Checkerboard test: a known pattern, and what these shots find of it.</source>
      <translation>Шахматный тест: заданный узор и то, что восстанавливает эта система наблюдений.</translation>
    </message>
    <message>
      <source>Parameters of the mean curve</source>
      <translation>Параметры средней кривой</translation>
    </message>
    <message>
      <source>Velocity section along a line of shots</source>
      <translation>Скоростной разрез по профилю</translation>
    </message>
    <message>
      <source>The section is a tomography of the first arrivals of all the shots. Rays are found as shortest paths and then bent, and the velocities and each shot's delay are fitted by Gauss–Newton steps. Smooth ground and sharp layers compete, and the simplest that explains the picks is kept. The section is shown only where rays cover it. For the mean curve, the picks are corrected to level ground and pooled by offset.</source>
      <translation>Разрез получен томографией по первым вступлениям всех пунктов взрыва. Лучи находятся как кратчайшие пути и уточняются изгибанием, а скорости и задержка каждого пункта подбираются методом Гаусса–Ньютона. Гладкая и слоистая модели сравниваются, и остаётся простейшая из объясняющих данные. Разрез показан только там, где он освещён лучами. Для средней кривой времена приведены к ровной поверхности и объединены по удалению.</translation>
    </message>
    <message>
      <source>The curve of velocity against depth assumes that the ground does not change sideways.</source>
      <translation>Зависимость скорости от глубины построена в предположении, что среда не меняется по горизонтали.</translation>
    </message>
    <message>
      <source>The first arrivals were split into branches automatically.</source>
      <translation>Первые вступления разделены на ветви автоматически.</translation>
    </message>
    <message>
      <source>Each travel-time curve is smoothed by a convex spline (Burmin, 2013), and the layers are found from the top down, as in the program INV1 (Burmin et al., 2014): a curved branch by the Herglotz–Wiechert formula, and a straight one as the head wave of a uniform layer.</source>
      <translation>Каждый годограф сглаживается выпуклым сплайном (Бурмин, 2013), и слои определяются сверху вниз, как в программе INV1 (Бурмин и др., 2014): криволинейная ветвь обращается по формуле Герглотца–Вихерта, а прямолинейная считается головной волной однородного слоя.</translation>
    </message>
    <message>
      <source>A reflection gives the depth of its boundary and the mean velocity above it.</source>
      <translation>Отражённая волна даёт глубину границы и среднюю скорость над ней.</translation>
    </message>
    <message>
      <source>Times alone cannot fix the velocities inside a waveguide, so two models are given.</source>
      <translation>По одним временам скорости внутри волновода не определяются, поэтому приведены две модели.</translation>
    </message>
    <message>
      <source>The source's depth comes from the inflection of the first branch.</source>
      <translation>Глубина источника найдена по точке перегиба первой ветви.</translation>
    </message>
    <message>
      <source>Times are corrected for the relief of the sea floor.</source>
      <translation>Времена исправлены за рельеф дна.</translation>
    </message>
    <message>
      <source>The Earth's curvature is allowed for by flattening (Gerver and Markushevich, 1967).</source>
      <translation>Кривизна Земли учтена преобразованием к плоской модели (Гервер, Маркушевич, 1967).</translation>
    </message>
    <message>
      <source>The model is then fitted to the picks themselves by least squares.</source>
      <translation>Затем модель уточняется по самим наблюдённым временам методом наименьших квадратов.</translation>
    </message>
    <message>
      <source>Blunders are down-weighted.</source>
      <translation>Вес грубых ошибок понижен.</translation>
    </message>
    <message>
      <source>Exact ray tracing through the model gives the computed curves and the residuals.</source>
      <translation>Расчётные годографы и невязки получены точным трассированием лучей в модели.</translation>
    </message>
    <message>
      <source>The errors are 90 % intervals, from fits repeated with the picks and the assumptions disturbed. A thin or a slow layer can go unseen in first arrivals, and the errors do not cover that.</source>
      <translation>Погрешности — 90-процентные интервалы, полученные повторными подборами при возмущённых данных и допущениях. Тонкий или низкоскоростной слой может не проявиться в первых вступлениях, и погрешности этого не учитывают.</translation>
    </message>
    <message>
      <source>Burmin, V. Yu. (2013). Inverse kinematic problems of seismology: inversion of a discontinuous refracted-wave travel-time curve. In Russian.</source>
      <translation>Бурмин В. Ю. (2013). Обратные кинематические задачи сейсмологии. Обращение разрывного годографа рефрагированной волны.</translation>
    </message>
    <message>
      <source>Burmin, V. Yu., Ngo Thi Lu and Tran Viet Phuong (2014). A program for inverting the travel-time curves of refracted and reflected seismic waves in vertically inhomogeneous elastic media, for MS DOS and MS Windows. In Russian.</source>
      <translation>Бурмин В. Ю., Нго Тхи Лы, Чан Вьет Фьонг (2014). Программа обращения годографов рефрагированных и отраженных сейсмических волн, распространяющихся в вертикально-неоднородных упругих средах, для операционных систем MS DOS и MS Windows.</translation>
    </message>
    <message>
      <source>Gerver, M. L. and Markushevich, V. M. (1967). Finding the velocity of seismic waves from the travel-time curve. Vychislitelnaya Seismologiya 3, 3–51. In Russian.</source>
      <translation>Гервер М. Л., Маркушевич В. М. (1967). Определение по годографу скорости распространения сейсмических волн. Вычислительная сейсмология, вып. 3, с. 3–51.</translation>
    </message>
    <message>
      <source>d MMMM yyyy</source>
      <translation>d MMMM yyyy 'г.'</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Литература</translation>
    </message>
    <message>
      <source>Appendix</source>
      <translation>Приложение</translation>
    </message>
    <message>
      <source>Figure {number}.</source>
      <translation>Рис. {number}.</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows. The text report has them all.</source>
      <translation>Показаны первые строки: {shown} из {count}. Все они есть в текстовом отчёте.</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Слои</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Сообщения</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Расхождение</translation>
    </message>
    <message>
      <source>Table 1. Smoothing</source>
      <translation>Таблица 1. Сглаживание</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <source>Blunders</source>
      <translation>Грубые ошибки</translation>
    </message>
    <message>
      <source>Rays through the model. The vertical and horizontal scales differ.</source>
      <translation>Лучи в модели. Вертикальный и горизонтальный масштабы различны.</translation>
    </message>
    <message>
      <source>The picks with the curves computed through the model, and under them the residuals.</source>
      <translation>Наблюдённые и рассчитанные по модели годографы; под ними невязки.</translation>
    </message>
    <message>
      <source>The picks with their smoothing splines.</source>
      <translation>Наблюдённые годографы и сглаживающие сплайны.</translation>
    </message>
    <message>
      <source>Velocity model from travel-time curves</source>
      <translation>Скоростная модель по годографам</translation>
    </message>
    <message>
      <source>Velocity against depth.</source>
      <translation>Зависимость скорости от глубины.</translation>
    </message>
    <message>
      <source>The shaded band is the 90 % interval of the velocity at each depth.</source>
      <translation>Закрашенная полоса — 90-процентный интервал скорости на каждой глубине.</translation>
    </message>
    <message>
      <source>An upright bar is the 90 % interval of a boundary's depth.</source>
      <translation>Вертикальный отрезок — 90-процентный интервал глубины границы.</translation>
    </message>
    <message>
      <source>Column pair</source>
      <translation>Пара столбцов</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Строка</translation>
    </message>
    <message>
      <source>T smooth</source>
      <translation>T сглаж.</translation>
    </message>
    <message>
      <source>T red.</source>
      <translation>T ред.</translation>
    </message>
    <message>
      <source>T red. smooth</source>
      <translation>T ред. сглаж.</translation>
    </message>
    <message>
      <source>V apparent</source>
      <translation>V кажущ.</translation>
    </message>
    <message>
      <source>V average</source>
      <translation>V средняя</translation>
    </message>
    <message>
      <source>T computed</source>
      <translation>T расчётное</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Угол</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Вес</translation>
    </message>
    <message>
      <source>Z top</source>
      <translation>Z кровли</translation>
    </message>
    <message>
      <source>Z base</source>
      <translation>Z подошвы</translation>
    </message>
    <message>
      <source>V top</source>
      <translation>V кровли</translation>
    </message>
    <message>
      <source>V base</source>
      <translation>V подошвы</translation>
    </message>
    <message>
      <source>V low</source>
      <translation>V нижняя</translation>
    </message>
    <message>
      <source>V high</source>
      <translation>V верхняя</translation>
    </message>
    <message numerus="yes">
      <source>Only {shown} of {count} [row|rows] are shown. The saved report has them all.</source>
      <translation>
        <numerusform>Показано лишь {shown} из {count} строки. В сохранённом отчёте есть все.</numerusform>
        <numerusform>Показано лишь {shown} из {count} строк. В сохранённом отчёте есть все.</numerusform>
        <numerusform>Показано лишь {shown} из {count} строк. В сохранённом отчёте есть все.</numerusform>
      </translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Коэфф. Пуассона</translation>
    </message>
    <message>
      <source>These are the velocities of S waves.</source>
      <translation>Это скорости S-волн.</translation>
    </message>
    <message>
      <source>The layers' velocities are those of P waves. Vp and Vs are means over each interval.</source>
      <translation>В таблице слоёв — скорости P-волн. Vp и Vs — средние по каждому интервалу.</translation>
    </message>
    <message>
      <source>Vp/Vs is given only at depths that the rays of both waves sample.</source>
      <translation>Vp/Vs приводится только для глубин, освещённых лучами обеих волн.</translation>
    </message>
    <message>
      <source>Vs30 = {velocity}, with the half-space carried down to 30 m.</source>
      <translation>Vs30 = {velocity}; полупространство продолжено до 30 м.</translation>
    </message>
    <message numerus="yes">
      <source>The model fits {count} [pick|picks] with an RMS misfit of {rms}.</source>
      <translation>
        <numerusform>Модель описывает {count} точку со среднеквадратичной невязкой {rms}.</numerusform>
        <numerusform>Модель описывает {count} точки со среднеквадратичной невязкой {rms}.</numerusform>
        <numerusform>Модель описывает {count} точек со среднеквадратичной невязкой {rms}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The errors have not been estimated, so do not trust every digit. On the command line, add --uncertainty.</source>
      <translation>Погрешности не оценены, поэтому не все цифры значимы. В командной строке добавьте --uncertainty.</translation>
    </message>
    <message>
      <source>The errors could not be estimated, so do not trust every digit.</source>
      <translation>Погрешности оценить не удалось, поэтому не все цифры значимы.</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Слой</translation>
    </message>
    <message>
      <source>The last layer is a half-space: a head wave gives its velocity, but not its base.</source>
      <translation>Последний слой — полупространство: головная волна даёт его скорость, но не подошву.</translation>
    </message>
    <message>
      <source>&gt; marks a layer whose base the picks do not reach.</source>
      <translation>Знак &gt; отмечает слой, до подошвы которого лучи не доходят.</translation>
    </message>
    <message numerus="yes">
      <source>Of {count} [resampling|resamplings], 90 % lie within the ±.</source>
      <translation>
        <numerusform>Из {count} повторной выборки 90 % лежат в пределах ±.</numerusform>
        <numerusform>Из {count} повторных выборок 90 % лежат в пределах ±.</numerusform>
        <numerusform>Из {count} повторных выборок 90 % лежат в пределах ±.</numerusform>
      </translation>
    </message>
    <message>
      <source>Where a ± would mislead, their range is given in brackets.</source>
      <translation>Там, где ± ввёл бы в заблуждение, в скобках даны их пределы.</translation>
    </message>
    <message>
      <source>The picks do not fix an unresolved velocity. The one in brackets is only plausible.</source>
      <translation>«Не определена» значит, что точки не задают скорость. Значение в скобках лишь правдоподобно.</translation>
    </message>
    <message>
      <source>This is the first of two models that fit equally well.</source>
      <translation>Это первая из двух моделей, одинаково согласующихся с данными.</translation>
    </message>
    <message>
      <source>Reflections are numbered by their branches, so here {pairs}.</source>
      <translation>Отражения нумеруются по своим ветвям, поэтому здесь {pairs}.</translation>
    </message>
    <message>
      <source>“{curve}” ends layer {number}</source>
      <translation>«{curve}» — низ слоя {number}</translation>
    </message>
    <message>
      <source>unresolved</source>
      <translation>не определена</translation>
    </message>
    <message>
      <source>Under branch {branch}: roof at {top}, thickness {thickness}.</source>
      <translation>Под ветвью {branch}: кровля на глубине {top}, мощность {thickness}.</translation>
    </message>
    <message>
      <source>Under branch {branch}: roof at {top}, thickness {thickness}. The answer is not unique: any thickness from {least} to {most} fits.</source>
      <translation>Под ветвью {branch}: кровля на глубине {top}, мощность {thickness}. Решение не единственно: подходит любая мощность от {least} до {most}.</translation>
    </message>
    <message>
      <source>Depth {depth}, from the inflection at offset {offset}.</source>
      <translation>Глубина {depth}, по точке перегиба на удалении {offset}.</translation>
    </message>
    <message>
      <source>The range is the 90 % interval.</source>
      <translation>В скобках — 90-процентный интервал.</translation>
    </message>
    <message>
      <source>± is half the 90 % interval.</source>
      <translation>± — половина 90-процентного интервала.</translation>
    </message>
    <message>
      <source>Curve</source>
      <translation>Годограф</translation>
    </message>
    <message>
      <source>Spline RMS</source>
      <translation>СКО сплайна</translation>
    </message>
    <message>
      <source>Model RMS</source>
      <translation>СКО модели</translation>
    </message>
    <message>
      <source>Table 2. Velocity curve</source>
      <translation>Таблица 2. Скоростная кривая</translation>
    </message>
    <message>
      <source>Residuals and emergence angles</source>
      <translation>Невязки и углы выхода</translation>
    </message>
    <message>
      <source>Waveguides</source>
      <translation>Волноводы</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>P and S waves</source>
      <translation>P- и S-волны</translation>
    </message>
    <message>
      <source>S waves</source>
      <translation>S-волны</translation>
    </message>
    <message>
      <source>Reduced time is T − offset / {velocity}.</source>
      <translation>Редуцированное время равно T − удаление / {velocity}.</translation>
    </message>
    <message>
      <source>The times are not reduced.</source>
      <translation>Времена не редуцированы.</translation>
    </message>
    <message>
      <source>S is the RMS distance of the picks from the spline.</source>
      <translation>S — среднеквадратичное отклонение вступлений от сплайна.</translation>
    </message>
    <message>
      <source>H is the depth of a ray's lowest point, V1 and V2 are the velocities just above and below it, and T0 = T − p·ΔX. A row with no offset ΔX is a boundary, with its two-way vertical time.</source>
      <translation>H — глубина нижней точки луча, V1 и V2 — скорости непосредственно над ней и под ней, T0 = T − p·ΔX. Строка с нулевым удалением ΔX — граница; для неё дано двойное вертикальное время.</translation>
    </message>
    <message>
      <source>Model {number}</source>
      <translation>Модель {number}</translation>
    </message>
    <message>
      <source>The angle is from the vertical, at the receiver. A residual is observed minus computed time.</source>
      <translation>Угол выхода отсчитан от вертикали в точке приёма. Невязка — наблюдённое время минус расчётное.</translation>
    </message>
    <message>
      <source>the likeliest</source>
      <translation>наиболее вероятно</translation>
    </message>
    <message>
      <source>also possible</source>
      <translation>тоже возможно</translation>
    </message>
    <message>
      <source>too few</source>
      <translation>слишком мало</translation>
    </message>
    <message>
      <source>more than the picks show</source>
      <translation>больше, чем видно по данным</translation>
    </message>
    <message>
      <source>Uniform layers are fitted to the first arrivals alone, without blunders or known facts.</source>
      <translation>Однородные слои подобраны только по первым вступлениям, без грубых ошибок и известных данных.</translation>
    </message>
    <message>
      <source>The layers are fitted to the first arrivals alone, without blunders or known facts. They may have gradients, so a few can fit as closely as many; the likeliest needs the least freedom.</source>
      <translation>Слои подобраны только по первым вступлениям, без грубых ошибок и известных данных. В них допускаются градиенты, поэтому малое число слоёв может подойти не хуже большого; наиболее вероятна модель, которой нужно меньше всего свободы.</translation>
    </message>
    <message numerus="yes">
      <source>The model follows the {count} [branch|branches] that the interpreter gave, with any later arrivals in them. This table asks something else: how many layers the first arrivals alone would show, if nobody had said which wave each pick is.</source>
      <translation>
        <numerusform>Модель построена по {count} ветви, заданной интерпретатором, с учётом последующих вступлений. Эта таблица отвечает на другой вопрос: сколько слоёв показали бы одни первые вступления, если бы не было известно, к какой волне относится каждая точка.</numerusform>
        <numerusform>Модель построена по {count} ветвям, заданным интерпретатором, с учётом последующих вступлений. Эта таблица отвечает на другой вопрос: сколько слоёв показали бы одни первые вступления, если бы не было известно, к какой волне относится каждая точка.</numerusform>
        <numerusform>Модель построена по {count} ветвям, заданным интерпретатором, с учётом последующих вступлений. Эта таблица отвечает на другой вопрос: сколько слоёв показали бы одни первые вступления, если бы не было известно, к какой волне относится каждая точка.</numerusform>
      </translation>
    </message>
    <message>
      <source>Warning: {message}</source>
      <translation>Предупреждение: {message}</translation>
    </message>
    <message>
      <source>Note: {message}</source>
      <translation>Примечание: {message}</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Геометрия</translation>
    </message>
    <message>
      <source>Source position X</source>
      <translation>Координата источника X</translation>
    </message>
    <message>
      <source>Source depth</source>
      <translation>Глубина источника</translation>
    </message>
    <message>
      <source>Inflection at X</source>
      <translation>X точки перегиба</translation>
    </message>
    <message>
      <source>Velocity at the surface</source>
      <translation>Скорость на поверхности</translation>
    </message>
    <message>
      <source>Water velocity</source>
      <translation>Скорость в воде</translation>
    </message>
    <message>
      <source>Times in the tables are reduced by</source>
      <translation>Скорость редукции в таблицах</translation>
    </message>
    <message>
      <source>Reduction of plots and reports</source>
      <translation>Скорость редукции графиков и отчётов</translation>
    </message>
    <message>
      <source>Refine against the picks</source>
      <translation>Уточнять по вступлениям</translation>
    </message>
    <message>
      <source>Waveguides under branches</source>
      <translation>Волноводы под ветвями</translation>
    </message>
    <message>
      <source>Lowest velocity in a waveguide</source>
      <translation>Наименьшая скорость в волноводе</translation>
    </message>
    <message>
      <source>Split into branches automatically</source>
      <translation>Разбивать на ветви автоматически</translation>
    </message>
    <message>
      <source>Down-weight blunders</source>
      <translation>Снижать вес грубых ошибок</translation>
    </message>
    <message>
      <source>Smoothing (0 is automatic)</source>
      <translation>Сглаживание (0 — автоматически)</translation>
    </message>
    <message>
      <source>Compute reflected waves</source>
      <translation>Рассчитывать отражённые волны</translation>
    </message>
    <message>
      <source>Time shift (how late every pick is)</source>
      <translation>Сдвиг времени (запаздывание всех точек)</translation>
    </message>
    <message>
      <source>Unseen lateral change, per cent</source>
      <translation>Невидимые боковые изменения, проценты</translation>
    </message>
    <message>
      <source>Each layer has one velocity</source>
      <translation>В каждом слое одна скорость</translation>
    </message>
    <message>
      <source>Known facts</source>
      <translation>Известные данные</translation>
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
      <source>Common boundaries for P and S waves</source>
      <translation>Общие границы для P- и S-волн</translation>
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
      <source>Offsets and times, X(p) and T(p)</source>
      <translation>Удаления и времена, X(p) и T(p)</translation>
    </message>
    <message>
      <source>Offsets alone, X(p)</source>
      <translation>Только удаления, X(p)</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>автоматически</translation>
    </message>
    <message>
      <source>found: {shift}</source>
      <translation>найден: {shift}</translation>
    </message>
    <message>
      <source>Known fact {number}</source>
      <translation>Условие {number}</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Известные слои</translation>
    </message>
    <message>
      <source>Sea-floor points</source>
      <translation>Точек морского дна</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результаты</translation>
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
      <source>Refracted S waves</source>
      <translation>Рефрагированные S-волны</translation>
    </message>
    <message>
      <source>Reflected S waves</source>
      <translation>Отражённые S-волны</translation>
    </message>
    <message>
      <source>Sea floor</source>
      <translation>Морское дно</translation>
    </message>
    <message>
      <source>Other shots</source>
      <translation>Остальные ПВ</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Рельеф</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Отметка</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Ключ</translation>
    </message>
    <message>
      <source>excluded</source>
      <translation>исключено</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Глубина воды</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <source>90 % band</source>
      <translation>Полоса 90 %</translation>
    </message>
    <message>
      <source>{quantity}: from</source>
      <translation>{quantity}: от</translation>
    </message>
    <message>
      <source>{quantity}: to</source>
      <translation>{quantity}: до</translation>
    </message>
    <message>
      <source>Unresolved velocity</source>
      <translation>Скорость не определена</translation>
    </message>
    <message numerus="yes">
      <source>There is no job {number}. This file holds {count} [job|jobs].</source>
      <translation>
        <numerusform>Задания {number} нет. В этом файле {count} задание.</numerusform>
        <numerusform>Задания {number} нет. В этом файле {count} задания.</numerusform>
        <numerusform>Задания {number} нет. В этом файле {count} заданий.</numerusform>
      </translation>
    </message>
    <message>
      <source>The name “{file}” does not tell which format to write. End it with one of: {endings}</source>
      <translation>По имени «{file}» нельзя понять, в каком формате записывать. Добавьте одно из расширений: {endings}</translation>
    </message>
    <message>
      <source>“{file}” is the file being read. Choose another name, so that the picks are kept.</source>
      <translation>«{file}» — это исходный файл. Выберите другое имя, чтобы не потерять вступления.</translation>
    </message>
    <message>
      <source>“{file}” was not written: there is no model yet.</source>
      <translation>Файл «{file}» не записан: модели ещё нет.</translation>
    </message>
    <message>
      <source>The picks have changed since the last result. Press Start, then save the report.</source>
      <translation>После последнего расчёта данные изменились. Нажмите «Старт», затем сохраните отчёт.</translation>
    </message>
    <message>
      <source>Two models fit equally well. The second is in “{file}”.</source>
      <translation>Две модели одинаково согласуются с данными. Вторая записана в «{file}».</translation>
    </message>
    <message>
      <source>Only the P velocities down to {depth:length} come from the model. Vs, the density and everything deeper are filler that the format requires.</source>
      <translation>Из модели взяты только скорости P-волн до глубины {depth:length}. Vs, плотность и всё, что глубже, — условные значения, которых требует формат.</translation>
    </message>
    <message>
      <source>Only the P velocities come from the model. Vs and the density are filler that the format requires.</source>
      <translation>Из модели взяты только скорости P-волн. Vs и плотность — условные значения, которых требует формат.</translation>
    </message>
    <message>
      <source>The model was found for a flat Earth, but programs read this format as a sphere, so their times at long offsets will be earlier. To avoid that, invert with a spherical geometry.</source>
      <translation>Модель найдена для плоской Земли, а программы читают этот формат как сферу, поэтому их времена на больших удалениях будут меньше. Чтобы этого избежать, выполните обращение в сферической геометрии.</translation>
    </message>
    <message>
      <source>There is no model yet, so the workbook holds only the picks and the parameters.</source>
      <translation>Модели ещё нет, поэтому в книге только вступления и параметры.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” is cut short at Excel's last row. The report has all the rows.</source>
      <translation>Лист «{sheet}» обрезан на последней строке Excel. В отчёте есть все строки.</translation>
    </message>
    <message>
      <source>This workbook was written by Hodograph, but its hidden sheet “hodograph” is damaged or from a newer release. Delete that sheet to open the picks as a plain table.</source>
      <translation>Эта книга записана программой Hodograph, но её скрытый лист «hodograph» повреждён или создан более новой версией. Удалите этот лист, чтобы открыть вступления как обычную таблицу.</translation>
    </message>
    <message>
      <source>This workbook was written by Hodograph, but its sheet “{sheet}” has been deleted. Restore it, or copy the picks to a new workbook.</source>
      <translation>Эта книга записана программой Hodograph, но её лист «{sheet}» удалён. Восстановите его или скопируйте вступления в новую книгу.</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” must hold a number, not “{text}”.</source>
      <translation>В ячейке {cell} на листе «{sheet}» должно быть число, а не «{text}».</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” does not fit the layout: each curve needs a column headed X and then one headed T. Keep other columns on a sheet of their own.</source>
      <translation>Ячейка {cell} на листе «{sheet}» нарушает разметку: каждому годографу нужен столбец с заголовком X и следом столбец с заголовком T. Прочие столбцы держите на отдельном листе.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” asks for distances in degrees, but the picks are in metres. Set the geometry back, and change it in Hodograph.</source>
      <translation>На листе «{sheet}» заданы расстояния в градусах, а вступления записаны в метрах. Верните прежнюю геометрию и измените её в программе Hodograph.</translation>
    </message>
    <message>
      <source>Cell {cell} on the sheet “{sheet}” must name a parameter, not “{text}”.</source>
      <translation>В ячейке {cell} на листе «{sheet}» должен быть ключ параметра, а не «{text}».</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation>{name}: {problem}</translation>
    </message>
    <message>
      <source>“{file}” holds no model: it needs at least two rows of depth and velocity.</source>
      <translation>В файле «{file}» нет модели: нужны хотя бы две строки с глубиной и скоростью.</translation>
    </message>
    <message>
      <source>Line {line} of “{file}” must begin with a depth and a velocity above zero: “{text}”.</source>
      <translation>Строка {line} файла «{file}» должна начинаться с глубины и положительной скорости: «{text}».</translation>
    </message>
    <message>
      <source>The depth in line {line} of “{file}” is less than the one before it.</source>
      <translation>Глубина в строке {line} файла «{file}» меньше предыдущей.</translation>
    </message>
  </context>
</TS>

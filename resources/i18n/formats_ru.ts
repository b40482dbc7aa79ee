<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>formats</name>
    <message>
      <source>The file {file} was not found.</source>
      <translation>Файл {file} не найден.</translation>
    </message>
    <message>
      <source>{file} is a folder, not a file.</source>
      <translation>{file} — это папка, а не файл.</translation>
    </message>
    <message>
      <source>The file {file} is empty.</source>
      <translation>Файл {file} пуст.</translation>
    </message>
    <message>
      <source>The file {file} is not a table, a project or a pick file: it holds binary data.</source>
      <translation>Файл {file} не является таблицей, проектом или файлом вступлений: в нём двоичные данные.</translation>
    </message>
    <message>
      <source>The file {file} ends too soon. It may not have been copied or saved whole.</source>
      <translation>Файл {file} обрывается. Возможно, он скопирован или сохранён не полностью.</translation>
    </message>
    <message>
      <source>The file {file} lacks its closing line, so it may be cut short. Check that all picks are there.</source>
      <translation>В файле {file} нет завершающей строки: возможно, он оборван. Проверьте, все ли точки на месте.</translation>
    </message>
    <message>
      <source>The file goes on after its data end. Nothing from line {line} on was read.</source>
      <translation>После конца данных файл продолжается. Начиная со строки {line} ничего не прочитано.</translation>
    </message>
    <message>
      <source>The file {file} holds no picks.</source>
      <translation>В файле {file} нет точек годографа.</translation>
    </message>
    <message>
      <source>The file {file} may not be read. Close it in other programs, or check its permissions.</source>
      <translation>Нет доступа к файлу {file}. Закройте его в других программах или проверьте права доступа.</translation>
    </message>
    <message>
      <source>The file {file} could not be read: {reason}</source>
      <translation>Не удалось прочитать файл {file}: {reason}</translation>
    </message>
    <message>
      <source>Nothing was saved: the folder {folder} does not exist.</source>
      <translation>Ничего не сохранено: папки {folder} не существует.</translation>
    </message>
    <message>
      <source>{file} was not saved: it or its folder is read-only, or another program has it open. Close it there, or save elsewhere.</source>
      <translation>Не удалось сохранить {file}: файл или папка доступны только для чтения, либо файл открыт в другой программе. Закройте его там или сохраните в другое место.</translation>
    </message>
    <message>
      <source>{file} was not saved: the disk is full. Any earlier file of that name is unchanged.</source>
      <translation>Не удалось сохранить {file}: на диске нет места. Прежний файл с этим именем не изменён.</translation>
    </message>
    <message>
      <source>{file} was not saved: {reason}</source>
      <translation>Не удалось сохранить {file}: {reason}</translation>
    </message>
    <message>
      <source>The file does not name its encoding. Its text was read as {encoding}; if it looks wrong, save the file as UTF-8 or, on the command line, use --encoding.</source>
      <translation>Кодировка в файле не указана. Текст прочитан как {encoding}; если он выглядит неверно, сохраните файл в UTF-8 или укажите --encoding в командной строке.</translation>
    </message>
    <message>
      <source>Some bytes, first in line {line}, are not {encoding} text. The file may be damaged, or in another encoding (--encoding).</source>
      <translation>Некоторые байты, начиная со строки {line}, не являются текстом в кодировке {encoding}. Возможно, файл повреждён или записан в другой кодировке (--encoding).</translation>
    </message>
    <message>
      <source>“{encoding}” is not a known encoding. Try utf-8, cp1251, cp866 or cp1258.</source>
      <translation>Кодировка «{encoding}» неизвестна. Попробуйте utf-8, cp1251, cp866 или cp1258.</translation>
    </message>
    <message>
      <source>{file} is a SEG-Y file: it holds traces, not picks. Open it in the window as a record section, under the picks.</source>
      <translation>{file} — файл SEG-Y: в нём трассы, а не точки годографа. Откройте его в окне как сейсмограмму под годографом.</translation>
    </message>
    <message>
      <source>{file} is a SEG-2 record: it holds traces, not picks, and cannot be read here. Open the picks from your picking program, or convert the record to SEG-Y to pick on it.</source>
      <translation>{file} — запись SEG-2: в ней трассы, а не времена вступлений, и прочитать её нельзя. Откройте вступления из программы, где их снимали, или переведите запись в SEG-Y, чтобы снять их здесь.</translation>
    </message>
    <message>
      <source>{file} is an earthquake bulletin in the {format} format, which cannot be read here. Make a table of one event's distances and times, with the phases if you like. Times of day will do.</source>
      <translation>{file} — бюллетень землетрясений в формате {format}, который здесь не читается. Составьте таблицу расстояний и времён для одного события, при желании с фазами. Подойдёт и время суток.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] with a time of 0 away from the shot [was skipped, as a trace that was|were skipped, as traces that were] not picked. Lines: {lines}.</source>
      <translation>
        <numerusform>Пропущена {count} точка с нулевым временем вдали от пункта взрыва: это трассы без вступлений. Строки: {lines}.</numerusform>
        <numerusform>Пропущены {count} точки с нулевым временем вдали от пункта взрыва: это трассы без вступлений. Строки: {lines}.</numerusform>
        <numerusform>Пропущено {count} точек с нулевым временем вдали от пункта взрыва: это трассы без вступлений. Строки: {lines}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{file} holds {count} [job or shot|jobs or shots]. Only the first was loaded.</source>
      <translation>
        <numerusform>В файле {file} {count} задание или пункт взрыва. Загружены только первые данные.</numerusform>
        <numerusform>В файле {file} {count} задания или пункта взрыва. Загружены только первые данные.</numerusform>
        <numerusform>В файле {file} {count} заданий или пунктов взрыва. Загружены только первые данные.</numerusform>
      </translation>
    </message>
    <message>
      <source>{file} is a velocity model, not picks. Import it in the window as a reference curve.</source>
      <translation>{file} — скоростная модель, а не годограф. Загрузите её в окне как опорную кривую.</translation>
    </message>
    <message>
      <source>{file} is named as a project, but holds a table and was read as one.</source>
      <translation>Файл {file} назван как проект, но содержит таблицу и прочитан как таблица.</translation>
    </message>
    <message>
      <source>{file} is not a plain table. A text table or a workbook is needed here.</source>
      <translation>{file} — не простая таблица. Здесь нужна текстовая таблица или книга Excel.</translation>
    </message>
    <message>
      <source>The project {file} holds no work for this tool.</source>
      <translation>В проекте {file} нет данных для этого инструмента.</translation>
    </message>
    <message>
      <source>{file} holds the curves of one source. Several shots come from an .sgt file, a tx.in file, or a table of shot, receiver and time.</source>
      <translation>В файле {file} годографы одного источника. Данные нескольких ПВ читаются из файла .sgt, tx.in или таблицы с ПВ, ПП и временем.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Close other programs, or use fewer picks or a smaller file.</source>
      <translation>Компьютеру не хватило памяти. Закройте другие программы либо возьмите меньше точек или файл поменьше.</translation>
    </message>
    <message>
      <source>The file {file} is larger than the limit of {limit} MB.</source>
      <translation>Файл {file} больше предела в {limit} МБ.</translation>
    </message>
    <message>
      <source>The workbook {file} unpacks to more than the limit of {limit} MB. Copy the picks to a new workbook.</source>
      <translation>После распаковки книга {file} больше предела в {limit} МБ. Скопируйте годографы в новую книгу.</translation>
    </message>
    <message>
      <source>The JSON in {file} is nested deeper than the limit of {limit} levels.</source>
      <translation>Вложенность JSON в {file} больше предела в {limit} уровней.</translation>
    </message>
    <message>
      <source>There are too many picks: {count}, where the limit is {limit}.</source>
      <translation>Слишком много точек: {count} при пределе {limit}.</translation>
    </message>
    <message>
      <source>There are too many curves: {count}, where the limit is {limit}.</source>
      <translation>Слишком много годографов: {count} при пределе {limit}.</translation>
    </message>
    <message>
      <source>The table is too large. The limits are {most_rows} rows, {most_columns} columns and {most_cells} cells.</source>
      <translation>Таблица слишком велика. Предел строк: {most_rows}, столбцов: {most_columns}, ячеек: {most_cells}.</translation>
    </message>
    <message>
      <source>The phase column has too many different entries: {count}, where the limit is {limit}. Is it the right column?</source>
      <translation>В столбце фаз слишком много разных значений: {count} при пределе {limit}. Тот ли это столбец?</translation>
    </message>
    <message>
      <source>There are too many shots to open at once: {count}, where the limit is {limit}. Choose one (--shot).</source>
      <translation>Слишком много ПВ, чтобы открыть все сразу: {count} при пределе {limit}. Выберите один (--shot).</translation>
    </message>
    <message>
      <source>{file} holds more samples than the limit of {limit}. Cut one gather out of it.</source>
      <translation>Число отсчётов в {file} больше предела {limit}. Выделите из него одну сейсмограмму.</translation>
    </message>
    <message>
      <source>Line {line}, columns {first}–{last}: “{text}” is not a whole number. In this format each number must stay in its own columns, without tabs.</source>
      <translation>Строка {line}, позиции {first}–{last}: «{text}» — не целое число. В этом формате каждое число должно стоять в своих позициях, без табуляций.</translation>
    </message>
    <message>
      <source>Line {line}, columns {first}–{last}: “{text}” is not a number. In this format each number must stay in its own columns, with a decimal point and without tabs.</source>
      <translation>Строка {line}, позиции {first}–{last}: «{text}» — не число. В этом формате каждое число должно стоять в своих позициях, с десятичной точкой и без табуляций.</translation>
    </message>
    <message>
      <source>Numbers without a decimal point have three decimals, as in Fortran: “{text}” in line {line} is {value:.10g}.</source>
      <translation>У чисел без десятичной точки, как в Фортране, три последние цифры дробные: «{text}» в строке {line} означает {value:.10g}.</translation>
    </message>
    <message>
      <source>Line {line}: {problem}</source>
      <translation>Строка {line}: {problem}</translation>
    </message>
    <message>
      <source>Line {line}: “{text}” is not a number.</source>
      <translation>Строка {line}: «{text}» — не число.</translation>
    </message>
    <message>
      <source>The INV1 file {file} ends in item {item} of 11. It is cut short, or a count of points is too large.</source>
      <translation>Файл INV1 {file} обрывается на пункте {item} из 11. Он неполон, или число точек указано слишком большим.</translation>
    </message>
    <message>
      <source>Line {line} is not INV1's line of general data: it gives K = {branches}, NL = {layers}, IP = {geometry}. K must be 1 or more, NL 0 or more, and IP 0, 1 or 2.</source>
      <translation>Строка {line} не похожа на строку общих данных INV1: в ней K = {branches}, NL = {layers}, IP = {geometry}. Нужно K не меньше 1, NL не меньше 0, IP равное 0, 1 или 2.</translation>
    </message>
    <message>
      <source>Line {line} gives a negative number of points.</source>
      <translation>В строке {line} задано отрицательное число точек.</translation>
    </message>
    <message>
      <source>Line {line} should end the job with 0 or 1, but holds “{text}”. Check the counts of points above it.</source>
      <translation>Строка {line} должна завершать задание числом 0 или 1, но в ней «{text}». Проверьте число точек выше.</translation>
    </message>
    <message numerus="yes">
      <source>Line {line} has fewer than the {count} [number|numbers] expected. The missing ones were read as 0, as in Fortran.</source>
      <translation>
        <numerusform>В строке {line} меньше {count} ожидаемого числа. Недостающие прочитаны как 0, как в Фортране.</numerusform>
        <numerusform>В строке {line} меньше {count} ожидаемых чисел. Недостающие прочитаны как 0, как в Фортране.</numerusform>
        <numerusform>В строке {line} меньше {count} ожидаемых чисел. Недостающие прочитаны как 0, как в Фортране.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} goes on beyond the stated count: “{text}” was not read.</source>
      <translation>В строке {line} больше чисел, чем заявлено: «{text}» не прочитано.</translation>
    </message>
    <message>
      <source>The relief file “{name}” was not found. Put it in the same folder as {file}.</source>
      <translation>Файл рельефа «{name}» не найден. Поместите его в одну папку с {file}.</translation>
    </message>
    <message>
      <source>In the relief file {name}: {problem}</source>
      <translation>В файле рельефа {name}: {problem}</translation>
    </message>
    <message>
      <source>The number of points is stated as {count}, but is {found:g}.</source>
      <translation>Заявлено точек: {count}, найдено: {found:g}.</translation>
    </message>
    <message>
      <source>INV1's format cannot count above {limit}, and this project needs {count}. Save it as .hodo or .xlsx.</source>
      <translation>В формате INV1 число точек не может превышать {limit}, а в этом проекте нужно {count}. Сохраните его как .hodo или .xlsx.</translation>
    </message>
    <message>
      <source>The sea floor is in the file {name}. Keep it in the same folder as the INV1 file.</source>
      <translation>Рельеф дна записан в файл {name}. Храните его в одной папке с файлом INV1.</translation>
    </message>
    <message numerus="yes">
      <source>INV1's format cannot switch picks off, so {count} excluded or unticked [pick was|picks were] not written.</source>
      <translation>
        <numerusform>В формате INV1 нельзя отключать точки, поэтому {count} исключённая или отключённая точка не записана.</numerusform>
        <numerusform>В формате INV1 нельзя отключать точки, поэтому {count} исключённые или отключённые точки не записаны.</numerusform>
        <numerusform>В формате INV1 нельзя отключать точки, поэтому {count} исключённых или отключённых точек не записано.</numerusform>
      </translation>
    </message>
    <message>
      <source>INV1's format has no time shift, so {shift:time} was taken off the times that were written.</source>
      <translation>В формате INV1 нет сдвига времени, поэтому из записанных времён вычтено {shift:time}.</translation>
    </message>
    <message>
      <source>INV1's format has no place for the picks' errors.</source>
      <translation>В формате INV1 нет места для погрешностей времён.</translation>
    </message>
    <message>
      <source>INV1's format cannot hold these parameters as they are set: {names}.</source>
      <translation>Формат INV1 не может сохранить заданные значения параметров: {names}.</translation>
    </message>
    <message>
      <source>Numbers were rounded to INV1's eight columns, by up to {percent:.2g} % of their range.</source>
      <translation>Числа округлены до восьми позиций формата INV1, не более чем на {percent:.2g} % их диапазона.</translation>
    </message>
    <message>
      <source>The title was shortened to fit INV1's line: “{title}”.</source>
      <translation>Название сокращено до длины строки INV1: «{title}».</translation>
    </message>
    <message>
      <source>INV1's format has no place for the curves' names or for cells that are not picks.</source>
      <translation>В формате INV1 нет места для названий годографов и ячеек, не являющихся точками.</translation>
    </message>
    <message>
      <source>INV1's format cannot hold these parts of the project in full: {names}.</source>
      <translation>Формат INV1 не может полностью сохранить эти части проекта: {names}.</translation>
    </message>
    <message numerus="yes">
      <source>INV1 needs a branch under each reflection, so {count} empty [one was|ones were] added.</source>
      <translation>
        <numerusform>В INV1 под каждым отражением нужна ветвь, поэтому добавлена {count} пустая ветвь.</numerusform>
        <numerusform>В INV1 под каждым отражением нужна ветвь, поэтому добавлены {count} пустые ветви.</numerusform>
        <numerusform>В INV1 под каждым отражением нужна ветвь, поэтому добавлено {count} пустых ветвей.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} should hold the number of positions or of picks, but holds “{text}”. Check the count above it, if there is one.</source>
      <translation>В строке {line} должно быть число пунктов или вступлений, но в ней «{text}». Проверьте число, указанное выше, если оно есть.</translation>
    </message>
    <message numerus="yes">
      <source>The file {file} ends too soon: line {line} announces {count} [row|rows], and {found} follow.</source>
      <translation>
        <numerusform>Файл {file} обрывается: в строке {line} заявлена {count} строка, а найдено {found}.</numerusform>
        <numerusform>Файл {file} обрывается: в строке {line} заявлены {count} строки, а найдено {found}.</numerusform>
        <numerusform>Файл {file} обрывается: в строке {line} заявлено {count} строк, а найдено {found}.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} has too few numbers. It needs: {names}.</source>
      <translation>В строке {line} не хватает чисел. Нужны: {names}.</translation>
    </message>
    <message>
      <source>Line {line} refers to position {index:g}. The positions are numbered from 1 to {count}.</source>
      <translation>Строка {line} ссылается на пункт {index:g}, а пункты нумеруются от 1 до {count}.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks] marked invalid or with a negative time [was|were] skipped. Lines: {lines}.</source>
      <translation>
        <numerusform>Пропущено {count} вступление с пометкой о негодности или с отрицательным временем. Строки: {lines}.</numerusform>
        <numerusform>Пропущены {count} вступления с пометкой о негодности или с отрицательным временем. Строки: {lines}.</numerusform>
        <numerusform>Пропущено {count} вступлений с пометкой о негодности или с отрицательным временем. Строки: {lines}.</numerusform>
      </translation>
    </message>
    <message>
      <source>The times were read as milliseconds, because seconds would give {velocity:velocity}. If the file is in km and s, say so (--units km,s).</source>
      <translation>Времена прочитаны в миллисекундах, так как в секундах скорость была бы {velocity:velocity}. Если файл в км и с, укажите это (--units km,s).</translation>
    </message>
    <message>
      <source>These columns of the file were not used: {names}.</source>
      <translation>Эти столбцы файла не использованы: {names}.</translation>
    </message>
    <message>
      <source>The second coordinate was read as elevation, which makes the line climb by {rise:length}. If it is a northing, head the positions with “# easting northing”.</source>
      <translation>Вторая координата прочитана как отметка, и перепад высот по профилю вышел {rise:length}. Если это плановая координата, поставьте над пунктами строку «# easting northing».</translation>
    </message>
    <message>
      <source>The positions are on the map. They were projected on a straight line, and count from the first one.</source>
      <translation>Пункты заданы плановыми координатами. Они спроецированы на прямую, а расстояния отсчитаны от первого пункта.</translation>
    </message>
    <message>
      <source>The positions are on the map, and the line is crooked: a station lies {distance:length} to one side of the straight line that they were projected on. Distances across a bend are too short, so the velocities there are too low. Invert the straight parts one at a time.</source>
      <translation>Пункты заданы плановыми координатами, и профиль изогнут: один пункт отстоит на {distance:length} от прямой, на которую они спроецированы. На изгибе расстояния занижены, а с ними и скорости. Обработайте прямые участки по отдельности.</translation>
    </message>
    <message>
      <source>The topography at the end of the file does not match the stations, and was not used.</source>
      <translation>Рельеф в конце файла не согласуется с пунктами и не использован.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick is from a receiver|picks are from receivers] under another receiver, as in a borehole, and [was|were] excluded. Only receivers on the ground can be used.</source>
      <translation>
        <numerusform>{count} вступление исключено: приёмники стоят один под другим, как в скважине. Можно использовать только приёмники на поверхности.</numerusform>
        <numerusform>{count} вступления исключены: приёмники стоят один под другим, как в скважине. Можно использовать только приёмники на поверхности.</numerusform>
        <numerusform>{count} вступлений исключены: приёмники стоят один под другим, как в скважине. Можно использовать только приёмники на поверхности.</numerusform>
      </translation>
    </message>
    <message>
      <source>Line {line} should give a number of shots or of picks in its second place, but has “{text}”. Check the count above it.</source>
      <translation>В строке {line} на втором месте должно быть число пунктов взрыва или точек, а стоит «{text}». Проверьте количество, указанное выше.</translation>
    </message>
    <message>
      <source>Line {line} should start a shot: its position, 1 or −1, 0 and 0.</source>
      <translation>Строка {line} должна начинать блок ПВ: координата, 1 или −1, 0 и 0.</translation>
    </message>
    <message>
      <source>There is no shot {number}. The shots are numbered along the line from 1 to {count}.</source>
      <translation>ПВ {number} нет. ПВ нумеруются вдоль профиля от 1 до {count}.</translation>
    </message>
    <message>
      <source>No pick is left with this shot, side and choice of phases. The file's phases, which --phases assigns to curves: {phases}</source>
      <translation>При таком выборе ПВ, стороны и фаз не осталось ни одной точки. Фазы в файле (назначаются годографам ключом --phases): {phases}</translation>
    </message>
    <message>
      <source>The file gives first arrivals without branches, so automatic splitting is switched on.</source>
      <translation>В файле первые вступления без деления на ветви, поэтому включено автоматическое разбиение.</translation>
    </message>
    <message>
      <source>The ground along this spread varies in height by {relief:length}. The times were not corrected for it, so it will distort the model.</source>
      <translation>Перепад высот на этой расстановке — {relief:length}. Поправка за рельеф не введена, и он исказит модель.</translation>
    </message>
    <message>
      <source>The tool’s saved work cannot be read: “{key}” holds an unusable value.</source>
      <translation>Не удаётся прочитать сохранённую работу инструмента: в «{key}» недопустимое значение.</translation>
    </message>
    <message>
      <source>{file} is not valid JSON at line {line}, column {column}. Look there for a missing or extra comma, bracket or quotation mark.</source>
      <translation>Ошибка JSON в {file}: строка {line}, позиция {column}. Поищите там пропущенную или лишнюю запятую, скобку или кавычку.</translation>
    </message>
    <message>
      <source>The key “{key}” is given twice in one object. Remove one of them.</source>
      <translation>Ключ «{key}» задан в одном объекте дважды. Удалите один из них.</translation>
    </message>
    <message>
      <source>The file holds “{text}”, which is not a usable number.</source>
      <translation>В файле есть значение «{text}», непригодное как число.</translation>
    </message>
    <message>
      <source>{file} is not a Hodograph project: it is not JSON with the format “hodograph-project”.</source>
      <translation>{file} не является проектом Hodograph: это не JSON с форматом «hodograph-project».</translation>
    </message>
    <message>
      <source>{file} needs a “version”, a whole number from 1.</source>
      <translation>В {file} нужен ключ «version»: целое число от 1.</translation>
    </message>
    <message>
      <source>{file} has format version {version}, and this program reads up to version {known}. Install a newer Hodograph.</source>
      <translation>Версия формата {file} — {version}, а эта программа читает версии до {known}. Установите более новый Hodograph.</translation>
    </message>
    <message>
      <source>In “{key}”: {problem}</source>
      <translation>В «{key}»: {problem}</translation>
    </message>
    <message>
      <source>“{key}” must be an object with named keys.</source>
      <translation>«{key}» должно быть объектом с именованными ключами.</translation>
    </message>
    <message>
      <source>“{key}” must be a list.</source>
      <translation>«{key}» должно быть списком.</translation>
    </message>
    <message>
      <source>“{key}” must be text in quotation marks.</source>
      <translation>«{key}» должно быть текстом в кавычках.</translation>
    </message>
    <message>
      <source>“{key}” must be true or false.</source>
      <translation>«{key}» должно быть true или false.</translation>
    </message>
    <message>
      <source>“{key}” must be a number, without quotation marks and smaller than 1e12.</source>
      <translation>«{key}» должно быть числом без кавычек, меньшим 1e12.</translation>
    </message>
    <message>
      <source>“{key}” must list different whole numbers, from 0 and below {count}.</source>
      <translation>«{key}» должно содержать разные целые числа от 0 и меньше {count}.</translation>
    </message>
    <message>
      <source>Each entry of “{key}” must be a row, a column (0 or 1) and a text.</source>
      <translation>Каждый элемент «{key}» должен состоять из строки, столбца (0 или 1) и текста.</translation>
    </message>
    <message>
      <source>The key “{name}” in “{key}” is unknown and has no effect. Did you mean “{meant}”?</source>
      <translation>Ключ «{name}» в «{key}» неизвестен и ни на что не влияет. Возможно, имелся в виду «{meant}»?</translation>
    </message>
    <message>
      <source>The key “{name}” in “{key}” is unknown and has no effect. It may come from a newer Hodograph.</source>
      <translation>Ключ «{name}» в «{key}» неизвестен и ни на что не влияет. Возможно, он записан более новой версией Hodograph.</translation>
    </message>
    <message>
      <source>The project's key “{key}” is unknown and has no effect. Did you mean “{meant}”?</source>
      <translation>Ключ проекта «{key}» неизвестен и ни на что не влияет. Возможно, имелось в виду «{meant}»?</translation>
    </message>
    <message>
      <source>“{key}” has no effect where it stands. Move it inside “parameters”.</source>
      <translation>Ключ «{key}» на этом месте не действует. Перенесите его в «parameters».</translation>
    </message>
    <message>
      <source>{file} is not a SEG-Y file, or is cut short: it has no valid file header.</source>
      <translation>{file} не является файлом SEG-Y или оборван: в нём нет правильного заголовка.</translation>
    </message>
    <message>
      <source>{file} cannot be shown: SEG-Y needs the library segyio, which is not installed here. Everything else works without it. To get it, install Hodograph with Python 3.11 to 3.14; on Windows it needs an Intel or AMD processor.</source>
      <translation>Файл {file} нельзя показать: для SEG-Y нужна библиотека segyio, а она здесь не установлена. Всё остальное работает и без неё. Чтобы она появилась, установите Hodograph с Python от 3.11 до 3.14; в Windows ей нужен процессор Intel или AMD.</translation>
    </message>
    <message>
      <source>The size of {file} does not agree with its headers. It is cut short, has no traces, or has traces of different lengths.</source>
      <translation>Размер {file} не согласуется с его заголовками. Файл оборван, не содержит трасс или содержит трассы разной длины.</translation>
    </message>
    <message>
      <source>{file} has sample format {code}, which cannot be read. Convert it to IEEE or IBM floating point.</source>
      <translation>Формат отсчётов {code} в {file} не поддерживается. Преобразуйте файл в формат IEEE или IBM с плавающей точкой.</translation>
    </message>
    <message>
      <source>The traces have the extra headers of SEG-Y revision 2. Offsets and times were taken from the standard ones.</source>
      <translation>У трасс есть дополнительные заголовки SEG-Y ревизии 2. Удаления и времена взяты из стандартных.</translation>
    </message>
    <message>
      <source>{file} has the extra trace headers of SEG-Y revision 2, and its size does not fit the same number on every trace. If it is whole, save it without them, or as revision 1.</source>
      <translation>В файле {file} есть дополнительные заголовки трасс SEG-Y ревизии 2, и его размер не отвечает одинаковому их числу у всех трасс. Если файл цел, сохраните его без них или в ревизии 1.</translation>
    </message>
    <message>
      <source>Bytes 215–216 of the trace headers hold {scalar}, which this file’s revision of SEG-Y does not allow as a scalar of times. The recording delay was taken as plain milliseconds.</source>
      <translation>В байтах 215–216 заголовков трасс стоит {scalar}, что в ревизии SEG-Y этого файла не может быть множителем времён. Задержка записи взята в миллисекундах как есть.</translation>
    </message>
    <message>
      <source>The headers of {file} give no sample interval.</source>
      <translation>В заголовках {file} не указан шаг дискретизации.</translation>
    </message>
    <message>
      <source>{file} gives no usable offsets. {reason} Type the first offset and the spacing of the traces.</source>
      <translation>В {file} нет пригодных удалений. {reason} Введите первое удаление и шаг между трассами.</translation>
    </message>
    <message>
      <source>Its offset field and its coordinates are empty or the same on every trace.</source>
      <translation>Поле удаления и координаты пусты или одинаковы у всех трасс.</translation>
    </message>
    <message>
      <source>Its headers give offsets of up to {offset:length} for a record of {length:time}.</source>
      <translation>По заголовкам удаления достигают {offset:length} при длине записи {length:time}.</translation>
    </message>
    <message>
      <source>The offset field is not usable, so offsets were computed from the source and receiver coordinates.</source>
      <translation>Поле удаления непригодно, поэтому удаления вычислены по координатам ПВ и ПП.</translation>
    </message>
    <message>
      <source>The offset field is {ratio:.0f} times the distance between source and receiver, so the coordinates were used.</source>
      <translation>Значения в поле удаления больше расстояний между ПВ и ПП (множитель {ratio:.0f}), поэтому использованы координаты.</translation>
    </message>
    <message>
      <source>The offset field was used, but it differs from the distance between source and receiver by a factor of {ratio:.3g}.</source>
      <translation>Использовано поле удаления, но оно расходится с расстоянием между ПВ и ПП (множитель {ratio:.3g}).</translation>
    </message>
    <message numerus="yes">
      <source>The file holds {count} field [record|records]. All their traces are drawn together.</source>
      <translation>
        <numerusform>В файле {count} полевая запись. Все их трассы показаны вместе.</numerusform>
        <numerusform>В файле {count} полевые записи. Все их трассы показаны вместе.</numerusform>
        <numerusform>В файле {count} полевых записей. Все их трассы показаны вместе.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [sample that is not a number is|samples that are not numbers are] drawn as zero.</source>
      <translation>
        <numerusform>{count} нечисловой отсчёт показан как ноль.</numerusform>
        <numerusform>{count} нечисловых отсчёта показаны как ноль.</numerusform>
        <numerusform>{count} нечисловых отсчётов показаны как ноль.</numerusform>
      </translation>
    </message>
    <message>
      <source>No column of numbers was found. The table needs the columns {names}.</source>
      <translation>Не найдено ни одного столбца чисел. В таблице нужны столбцы {names}.</translation>
    </message>
    <message>
      <source>“{text}” is not a list of columns. Give x, t, reverse, error, phase, shot, record, shot_elevation, receiver_elevation, shot_depth, shot_y, receiver_y or skip for each, such as skip,x,t.</source>
      <translation>«{text}» не является списком столбцов. Укажите для каждого x, t, reverse, error, phase, shot, record, shot_elevation, receiver_elevation, shot_depth, shot_y, receiver_y или skip, например skip,x,t.</translation>
    </message>
    <message>
      <source>“{text}” does not assign a phase. Write, for example, Pg=1,Pn=2,PmP=r1: a number is a branch, and r1 the reflection from the base of layer 1.</source>
      <translation>«{text}» не задаёт фазу. Пишите, например, Pg=1,Pn=2,PmP=r1: число — номер ветви, r1 — отражение от подошвы слоя 1.</translation>
    </message>
    <message>
      <source>No column of times of day is used, so the origin time was not applied.</source>
      <translation>Столбец с временем суток не используется, поэтому время в очаге не применено.</translation>
    </message>
    <message>
      <source>No column of numbers was found. A table needs a column of distances X and one of times T.</source>
      <translation>Не найдено ни одного столбца чисел. В таблице нужны столбец расстояний X и столбец времён T.</translation>
    </message>
    <message>
      <source>Only column {column} is filled. A table needs a column of distances X and one of times T, separated by tabs, semicolons, commas or spaces.</source>
      <translation>Заполнен только столбец {column}. В таблице нужны столбец расстояний X и столбец времён T, разделённые табуляцией, точкой с запятой, запятой или пробелами.</translation>
    </message>
    <message>
      <source>Line {line} is shorter than others, and its spaces do not show which columns are empty. Such lines were read into the first columns: check the branches, or save the table with tabs.</source>
      <translation>Строка {line} короче других, и по пробелам не видно, какие столбцы пусты. Такие строки прочитаны в первые столбцы: проверьте ветви или сохраните таблицу с табуляциями.</translation>
    </message>
    <message>
      <source>Columns {columns} have no header, unlike the others, and were read as one more curve. Remove it if they are something else.</source>
      <translation>У столбцов {columns}, в отличие от прочих, нет заголовка; они прочитаны как ещё один годограф. Удалите его, если в них другие данные.</translation>
    </message>
    <message>
      <source>The empty columns on the left were kept as empty branches. Remove them if they are only a margin.</source>
      <translation>Пустые столбцы слева сохранены как пустые ветви. Удалите их, если это просто отступ.</translation>
    </message>
    <message>
      <source>No row of {file} gives a pick with both X and T. {cause}</source>
      <translation>Ни одна строка {file} не даёт точку с X и T. {cause}</translation>
    </message>
    <message>
      <source>It is not clear which of these columns are distance and time: {columns}. Head them X and T, or assign them in the import preview or with --columns, such as --columns skip,x,t.</source>
      <translation>Неясно, в каких из этих столбцов расстояние и время: {columns}. Озаглавьте их X и T или назначьте в окне импорта либо ключом --columns, например --columns skip,x,t.</translation>
    </message>
    <message>
      <source>X and T seem to run along the rows. They must run down columns: in Excel, use Paste Special with Transpose.</source>
      <translation>Похоже, X и T записаны по строкам, а должны идти по столбцам. В Excel используйте специальную вставку с транспонированием.</translation>
    </message>
    <message>
      <source>Each X column needs a T column. A phase or a shot column goes with a single X and T.</source>
      <translation>Каждому столбцу X нужен столбец T. Столбец фаз или ПВ допустим только при одной паре X и T.</translation>
    </message>
    <message>
      <source>Elevations, depths, northings and record numbers go with a column of the shots' X, and take one column each. Northings are needed for both the shots and the receivers.</source>
      <translation>Для отметок, глубин, координат Y и номеров записей нужен столбец с X пунктов взрыва, и каждая величина занимает один столбец. Координата Y нужна и для ПВ, и для приёмников.</translation>
    </message>
    <message>
      <source>These look like eastings and northings without elevations. Copy the column of elevations with them.</source>
      <translation>Похоже, это плановые координаты без отметок. Скопируйте вместе с ними столбец отметок.</translation>
    </message>
    <message>
      <source>The first station was put at X = {first:position}, and the last at {last:position}. Check that the picks count their X in the same way.</source>
      <translation>Первый пункт помещён в X = {first:position}, а последний в {last:position}. Проверьте, что X вступлений отсчитывается так же.</translation>
    </message>
    <message>
      <source>Column {column} holds times of day. Give the origin time, when the shot or the earthquake happened (--origin-time 10:00:00).</source>
      <translation>В столбце {column} указано время суток. Задайте время в очаге — момент взрыва или землетрясения (--origin-time 10:00:00).</translation>
    </message>
    <message>
      <source>Most arrivals come before the origin time, by about {minutes:.1f} min. Check it, and its time zone.</source>
      <translation>Большинство вступлений раньше времени в очаге, примерно на {minutes:.1f} мин. Проверьте его и часовой пояс.</translation>
    </message>
    <message>
      <source>Most arrivals come about {minutes:.0f} min after the origin time, which is longer than any body wave travels. Check it, and its time zone.</source>
      <translation>Большинство вступлений позже времени в очаге примерно на {minutes:.0f} мин: так долго объёмные волны не идут. Проверьте его и часовой пояс.</translation>
    </message>
    <message>
      <source>Each entry of column {column} was taken for the blank rows under it too, as in merged cells.</source>
      <translation>Каждое значение столбца {column} отнесено и к пустым строкам под ним, как в объединённых ячейках.</translation>
    </message>
    <message>
      <source>The columns have no headers. Column {column} was taken for the shots’ positions, since the times grow with the distance from them. If it is something else, head the columns or use --columns.</source>
      <translation>У столбцов нет заголовков. Столбец {column} принят за координаты пунктов взрыва, так как времена растут с удалением от них. Если это не так, озаглавьте столбцы или задайте --columns.</translation>
    </message>
    <message>
      <source>A column of reverse times goes with one column of forward times T, and each needs two picks or more.</source>
      <translation>К столбцу встречных времён нужен один столбец прямых времён T, и в каждом — не меньше двух точек.</translation>
    </message>
    <message>
      <source>The table does not say where its two shots stand. They were put at {forward:position} and {reverse:position}, where the nearest picks run down to zero time. Check that, above all for a shot far off the end.</source>
      <translation>В таблице не сказано, где стоят два пункта взрыва. Они поставлены в точки {forward:position} и {reverse:position}, где ближайшие вступления сходят к нулю. Проверьте это, особенно для выносных пунктов.</translation>
    </message>
    <message>
      <source>Both columns of times grow with X, so X was taken as the distance from each shot. The shots were put at {forward:position} and {reverse:position}, as if they shared their receivers.</source>
      <translation>Времена в обоих столбцах растут с X, поэтому X принято за удаление от своего пункта взрыва. Пункты поставлены в точки {forward:position} и {reverse:position}, как при общей расстановке приёмников.</translation>
    </message>
    <message>
      <source>More columns were assigned ({given}) than the table has ({count}).</source>
      <translation>Назначено больше столбцов ({given}), чем есть в таблице ({count}).</translation>
    </message>
    <message>
      <source>Some distances are in degrees and others are not: {columns}. Give them all in one way.</source>
      <translation>Часть расстояний задана в градусах, а часть нет: {columns}. Задайте их одинаково.</translation>
    </message>
    <message numerus="yes">
      <source>The table holds {count} [shot|shots]. Open it as a file and choose one.</source>
      <translation>
        <numerusform>В таблице {count} ПВ. Откройте её как файл и выберите один.</numerusform>
        <numerusform>В таблице {count} ПВ. Откройте её как файл и выберите один.</numerusform>
        <numerusform>В таблице {count} ПВ. Откройте её как файл и выберите один.</numerusform>
      </translation>
    </message>
    <message>
      <source>The table needs the columns {names}, and these were not found: {missing}. Its columns of numbers are {columns}. Put those names in its first row.</source>
      <translation>В таблице нужны столбцы {names}; не найдены: {missing}. Числовые столбцы таблицы: {columns}. Впишите эти имена в первую строку.</translation>
    </message>
    <message>
      <source>Distances were taken from column {x} and times from column {t}.</source>
      <translation>Расстояния взяты из столбца {x}, времена — из столбца {t}.</translation>
    </message>
    <message>
      <source>Each receiver was placed at its shot plus its offset. Check that column {shot} gives the shots’ positions, not their numbers, and that column {offset} is negative to the left of a shot.</source>
      <translation>Положение каждого приёмника найдено как положение пункта взрыва плюс удаление. Проверьте, что в столбце {shot} даны положения пунктов взрыва, а не их номера, и что в столбце {offset} удаления слева от пункта взрыва отрицательны.</translation>
    </message>
    <message>
      <source>Column {column} was taken as “{name}” by its position.</source>
      <translation>Столбец {column} принят за «{name}» по его положению.</translation>
    </message>
    <message>
      <source>Column {column} was not used.</source>
      <translation>Столбец {column} не использован.</translation>
    </message>
    <message>
      <source>Column {column} was taken as the picks' errors.</source>
      <translation>Столбец {column} принят за погрешности времён.</translation>
    </message>
    <message>
      <source>Read in {unit:unit}, as the header says: {columns}.</source>
      <translation>Единица взята из заголовка ({unit:unit}): {columns}.</translation>
    </message>
    <message>
      <source>Column {column} seems to be in “{unit}”, a unit that Hodograph does not know. Its numbers were read in {read_as:unit}. If that is wrong, convert them, and name the new unit in the header.</source>
      <translation>Похоже, единица столбца {column} — «{unit}», а она программе неизвестна. Числа прочитаны в единицах «{read_as:unit}». Если это неверно, пересчитайте их и укажите новую единицу в заголовке.</translation>
    </message>
    <message>
      <source>Distances are in degrees, so the Earth is taken as a sphere.</source>
      <translation>Расстояния заданы в градусах, поэтому Земля считается сферической.</translation>
    </message>
    <message>
      <source>The table was read from row {start}. The numbers above it, first in row {first}, were taken as part of its heading.</source>
      <translation>Таблица прочитана со строки {start}. Числа выше неё, начиная со строки {first}, отнесены к заголовку.</translation>
    </message>
    <message>
      <source>Row {row} was skipped as a total or a comment: “{text}”.</source>
      <translation>Строка {row} пропущена как итог или комментарий: «{text}».</translation>
    </message>
    <message>
      <source>Numbers like “{text}” in cell {cell} were read as decimals ({value:.10g}). If that mark separates thousands, choose the other decimal mark (--decimal).</source>
      <translation>Числа вида «{text}» в ячейке {cell} прочитаны как дробные ({value:.10g}). Если этот знак разделяет тысячи, выберите другой десятичный разделитель (--decimal).</translation>
    </message>
    <message>
      <source>Numbers like “{text}” in cell {cell} were read as thousands ({value:.10g}). If they are decimals, choose that decimal mark (--decimal).</source>
      <translation>Числа вида «{text}» в ячейке {cell} прочитаны как тысячи ({value:.10g}). Если они дробные, выберите этот десятичный разделитель (--decimal).</translation>
    </message>
    <message>
      <source>The header of column {column} says that its times are reduced. Set the reduction velocity of the input in the parameters (--input-reduction-velocity), or the model will be wrong.</source>
      <translation>Судя по заголовку, времена в столбце {column} редуцированы. Задайте в параметрах скорость редукции исходных данных (--input-reduction-velocity), иначе модель будет неверной.</translation>
    </message>
    <message>
      <source>Column {column} is headed as a reflection, but was read as a refracted branch. Move it to the table of reflected waves.</source>
      <translation>Столбец {column} озаглавлен как отражение, но прочитан как ветвь рефрагированной волны. Перенесите его в таблицу отражённых волн.</translation>
    </message>
    <message>
      <source>Skipped {cell}: “{text}” is not a number.</source>
      <translation>Пропущено {cell}: «{text}» — не число.</translation>
    </message>
    <message>
      <source>Skipped {cell}: a number that goes with it is missing from its row.</source>
      <translation>Пропущено {cell}: в строке не хватает парного числа.</translation>
    </message>
    <message>
      <source>Skipped {cell}: “{text}” is a date or a time of day. Excel may have made it out of a number; format the cell as a number and type it again.</source>
      <translation>Пропущено {cell}: «{text}» — дата или время суток. Возможно, Excel преобразовал так число; задайте ячейке числовой формат и введите его заново.</translation>
    </message>
    <message>
      <source>Skipped {cell}: it shows ####. Widen the column in Excel and copy it again.</source>
      <translation>Пропущено {cell}: вместо числа ####. Расширьте столбец в Excel и скопируйте заново.</translation>
    </message>
    <message>
      <source>Skipped {cell}: the formula “{text}” has no saved value. Open the file in Excel and save it again.</source>
      <translation>Пропущено {cell}: у формулы «{text}» нет сохранённого значения. Откройте файл в Excel и сохраните заново.</translation>
    </message>
    <message numerus="yes">
      <source>{count} more [cell was|cells were] skipped: {cells}</source>
      <translation>
        <numerusform>Пропущена ещё {count} ячейка: {cells}</numerusform>
        <numerusform>Пропущены ещё {count} ячейки: {cells}</numerusform>
        <numerusform>Пропущено ещё {count} ячеек: {cells}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [error that is negative or not a number was|errors that are negative or not numbers were] taken as unknown, and [its pick|their picks] kept: {cells}.</source>
      <translation>
        <numerusform>{count} отрицательная или нечисловая погрешность считается неизвестной, точки сохранены: {cells}.</numerusform>
        <numerusform>{count} отрицательные или нечисловые погрешности считаются неизвестными, точки сохранены: {cells}.</numerusform>
        <numerusform>{count} отрицательных или нечисловых погрешностей считаются неизвестными, точки сохранены: {cells}.</numerusform>
      </translation>
    </message>
    <message>
      <source>{file} is a kind of workbook that cannot be read here. Open it in Excel or LibreOffice and use Save As, Excel Workbook (.xlsx); or copy the cells and paste them.</source>
      <translation>Книгу такого вида, как {file}, прочитать нельзя. Откройте её в Excel или LibreOffice и выберите «Сохранить как», «Книга Excel (.xlsx)»; либо скопируйте ячейки и вставьте их.</translation>
    </message>
    <message>
      <source>The workbook {file} has a password. Save a copy without one, or copy the cells and paste them.</source>
      <translation>Книга {file} защищена паролем. Сохраните копию без пароля либо скопируйте и вставьте ячейки.</translation>
    </message>
    <message>
      <source>The workbook {file} is damaged or cut short. Try opening it in Excel and saving it again.</source>
      <translation>Книга {file} повреждена или оборвана. Попробуйте открыть её в Excel и сохранить заново.</translation>
    </message>
    <message>
      <source>{file} is an archive or a document, not a workbook.</source>
      <translation>{file} — архив или документ, а не книга с таблицами.</translation>
    </message>
    <message>
      <source>The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
      <translation>В книге нет листа «{sheet}». Её листы: {sheets}.</translation>
    </message>
    <message>
      <source>The numbers were found on the sheet “{sheet}”.</source>
      <translation>Числа найдены на листе «{sheet}».</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” was read. These hold numbers too, and can be chosen instead (--sheet): {others}.</source>
      <translation>Прочитан лист «{sheet}». Числа есть и на других листах, их можно выбрать вместо него (--sheet): {others}.</translation>
    </message>
    <message>
      <source>The sheet “{sheet}” has hidden or filtered rows or columns. They were read like the others.</source>
      <translation>На листе «{sheet}» есть скрытые или отфильтрованные строки или столбцы. Они прочитаны наравне с остальными.</translation>
    </message>
    <message>
      <source>The picks give a velocity of about {velocity:velocity}, which no seismic wave has. {advice}</source>
      <translation>По точкам годографа скорость около {velocity:velocity}: у сейсмических волн такой не бывает. {advice}</translation>
    </message>
    <message>
      <source>Are the distances in metres? Set the units (--units m,s).</source>
      <translation>Не заданы ли расстояния в метрах? Укажите единицы (--units m,s).</translation>
    </message>
    <message>
      <source>Are the times in milliseconds? Set the units (--units km,ms or m,ms).</source>
      <translation>Не заданы ли времена в миллисекундах? Укажите единицы (--units km,ms или m,ms).</translation>
    </message>
    <message>
      <source>Read in km and s, these picks would mean loose soil kilometres deep. Are they in metres and milliseconds? Set the units (--units m,ms).</source>
      <translation>В км и с эти точки означали бы рыхлый грунт на километры вглубь. Может быть, они в метрах и миллисекундах? Задайте единицы (--units m,ms).</translation>
    </message>
    <message>
      <source>Check the units, the order of X and T, and whether the times are reduced.</source>
      <translation>Проверьте единицы, порядок X и T и то, не редуцированы ли времена.</translation>
    </message>
  </context>
</TS>

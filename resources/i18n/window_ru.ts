<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>window</name>
    <message numerus="yes">
      <source>Likewise in {count} more [curve|curves]: {names}</source>
      <translation>
        <numerusform>То же ещё в {count} годографе: {names}</numerusform>
        <numerusform>То же ещё в {count} годографах: {names}</numerusform>
        <numerusform>То же ещё в {count} годографах: {names}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Likewise in {count} more [place|places]: {names}</source>
      <translation>
        <numerusform>То же ещё в {count} месте: {names}</numerusform>
        <numerusform>То же ещё в {count} местах: {names}</numerusform>
        <numerusform>То же ещё в {count} местах: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, строка {row}</translation>
    </message>
    <message>
      <source>{curve}, rows {row}</source>
      <translation>{curve}, строки {row}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}–{high}</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Как в системе</translation>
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
      <source>Shot {number}</source>
      <translation>ПВ {number}</translation>
    </message>
    <message>
      <source>Good result.</source>
      <translation>Хорошая модель.</translation>
    </message>
    <message>
      <source>Fair result.</source>
      <translation>Модель средней надёжности.</translation>
    </message>
    <message>
      <source>Poor result.</source>
      <translation>Ненадёжная модель.</translation>
    </message>
    <message>
      <source>Open table…</source>
      <translation>Открыть таблицу…</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Пример</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Старт</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Остановить</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>Сохранить рисунок…</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>Копировать рисунок</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>Recovery test</source>
      <translation>Тест восстановления</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>автоматически</translation>
    </message>
    <message>
      <source>Noise {noise} · RMS {rms} · median velocity error {error}</source>
      <translation>Шум {noise} · СКО {rms} · медианная ошибка скорости {error}</translation>
    </message>
    <message>
      <source>The model to take as true</source>
      <translation>Модель, принимаемая за истинную</translation>
    </message>
    <message>
      <source>Noise (standard deviation)</source>
      <translation>Шум (стандартное отклонение)</translation>
    </message>
    <message>
      <source>Times are computed through the true model at your offsets, noise is added, and they are inverted with your parameters. What does not come back here cannot be trusted in your result either.

Automatic noise is the RMS of your result. Each Start draws new noise.</source>
      <translation>По истинной модели рассчитываются времена на ваших удалениях, к ним добавляется шум, и они обращаются с вашими параметрами. Тому, что не восстановилось здесь, нельзя доверять и в вашем результате.

Автоматический шум равен СКО вашего результата. При каждом нажатии «Старт» шум разыгрывается заново.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <source>Export values…</source>
      <translation>Экспорт значений…</translation>
    </message>
    <message>
      <source>Save all pictures…</source>
      <translation>Сохранить все рисунки…</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Единицы</translation>
    </message>
    <message>
      <source>Choose the units before pasting. They apply to the whole project.</source>
      <translation>Выберите единицы до вставки. Они действуют во всём проекте.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Текст</translation>
    </message>
    <message>
      <source>Table for a spreadsheet</source>
      <translation>Таблица для Excel</translation>
    </message>
    <message>
      <source>Tab-separated table</source>
      <translation>Таблица с табуляцией</translation>
    </message>
    <message>
      <source>Save an illustrated report, as PDF or for Word</source>
      <translation>Сохранить иллюстрированный отчёт в PDF или для Word</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Сохранить отчёт…</translation>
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
      <source>Out of date: the data or parameters have changed since this result was computed.</source>
      <translation>Результат устарел: после расчёта изменились данные или параметры.</translation>
    </message>
    <message>
      <source>Hide this message</source>
      <translation>Скрыть это сообщение</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>The number is too large.</source>
      <translation>Число слишком велико.</translation>
    </message>
    <message>
      <source>The number must be above zero.</source>
      <translation>Число должно быть больше нуля.</translation>
    </message>
    <message>
      <source>The number cannot be negative.</source>
      <translation>Число не может быть отрицательным.</translation>
    </message>
    <message>
      <source>A number is needed.</source>
      <translation>Нужно ввести число.</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>«{text}» — не число.</translation>
    </message>
    <message>
      <source>Tables and picks</source>
      <translation>Таблицы и времена вступлений</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>These files are already there:
{names}</source>
      <translation>Эти файлы уже существуют:
{names}</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Сообщения</translation>
    </message>
    <message>
      <source>Show fewer messages</source>
      <translation>Свернуть сообщения</translation>
    </message>
    <message>
      <source>Messages appear here. Click one to go to its cell.</source>
      <translation>Здесь появятся сообщения. Щёлкните по сообщению, чтобы перейти к его ячейке.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [warning|warnings]</source>
      <translation>
        <numerusform>{count} предупреждение</numerusform>
        <numerusform>{count} предупреждения</numerusform>
        <numerusform>{count} предупреждений</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [note|notes]</source>
      <translation>
        <numerusform>{count} примечание</numerusform>
        <numerusform>{count} примечания</numerusform>
        <numerusform>{count} примечаний</numerusform>
      </translation>
    </message>
    <message>
      <source>Show the rest: {messages}</source>
      <translation>Показать остальное: {messages}</translation>
    </message>
    <message>
      <source>Or try an example (there are more in the Examples menu)</source>
      <translation>Или откройте пример (остальные — в меню «Примеры»)</translation>
    </message>
    <message>
      <source>Copy the report</source>
      <translation>Копировать отчёт</translation>
    </message>
    <message>
      <source>Save as text…</source>
      <translation>Сохранить как текст…</translation>
    </message>
    <message>
      <source>Press Start (F5) to compute the model.</source>
      <translation>Нажмите «Старт» (F5), чтобы рассчитать модель.</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Светлая</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Тёмная</translation>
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
      <source>Excel workbook</source>
      <translation>Книга Excel</translation>
    </message>
    <message>
      <source>INV1 input</source>
      <translation>Входной файл INV1</translation>
    </message>
    <message>
      <source>Text file</source>
      <translation>Текстовый файл</translation>
    </message>
    <message>
      <source>Table of layers</source>
      <translation>Таблица слоёв</translation>
    </message>
    <message>
      <source>TauP model with named boundaries</source>
      <translation>Модель TauP с именованными границами</translation>
    </message>
    <message>
      <source>TauP velocity table</source>
      <translation>Таблица скоростей TauP</translation>
    </message>
    <message>
      <source>NonLinLoc layers</source>
      <translation>Слои NonLinLoc</translation>
    </message>
    <message>
      <source>Excel workbook…</source>
      <translation>Книга Excel…</translation>
    </message>
    <message>
      <source>INV1 input file…</source>
      <translation>Входной файл INV1…</translation>
    </message>
    <message>
      <source>Velocity model…</source>
      <translation>Скоростная модель…</translation>
    </message>
    <message>
      <source>INV1 result files…</source>
      <translation>Выходные файлы INV1…</translation>
    </message>
    <message>
      <source>Report as text…</source>
      <translation>Отчёт в виде текста…</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Экспорт</translation>
    </message>
    <message>
      <source>contradicts the picks</source>
      <translation>противоречит данным</translation>
    </message>
    <message>
      <source>differs from the picks</source>
      <translation>расходится с данными</translation>
    </message>
    <message>
      <source>Known facts</source>
      <translation>Известные данные</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>Depth of the base</source>
      <translation>Глубина подошвы</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Слой</translation>
    </message>
    <message>
      <source>Uniform</source>
      <translation>Однородные</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>не учтено</translation>
    </message>
    <message>
      <source>“{text}” is not a number above zero, nor a range from a smaller number to a larger.</source>
      <translation>«{text}» — не положительное число и не диапазон от меньшего числа к большему.</translation>
    </message>
    <message>
      <source>From a borehole or a log: type a value (12), a range (10–14) or a limit (&gt;10, &lt;14).</source>
      <translation>По скважине или каротажу: введите значение (12), диапазон (10–14) или предел (&gt;10, &lt;14).</translation>
    </message>
    <message>
      <source>Hodograph met an unexpected error, and the last step may not have been carried out.</source>
      <translation>В программе Hodograph возникла непредвиденная ошибка; последнее действие могло не выполниться.</translation>
    </message>
    <message>
      <source>Your work is safe. You can save it and carry on.</source>
      <translation>Ваша работа цела. Можно сохранить её и продолжить.</translation>
    </message>
    <message>
      <source>The details are in the log: {path}</source>
      <translation>Подробности записаны в журнал: {path}</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Копировать подробности</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Создать</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Открыть…</translation>
    </message>
    <message>
      <source>Open a project, an INV1 file, a table or a pick file</source>
      <translation>Открыть проект, файл INV1, таблицу или файл времён вступлений</translation>
    </message>
    <message>
      <source>Import a table, choosing its columns…</source>
      <translation>Импорт таблицы с выбором столбцов…</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Добавить…</translation>
    </message>
    <message>
      <source>Append the curves of another file to the tables</source>
      <translation>Добавить в таблицы годографы из другого файла</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation>Сохранить изменения в «{name}»?</translation>
    </message>
    <message>
      <source>Do not save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Без имени</translation>
    </message>
    <message>
      <source>Clear the list</source>
      <translation>Очистить список</translation>
    </message>
    <message>
      <source>Hodograph projects</source>
      <translation>Проекты Hodograph</translation>
    </message>
    <message>
      <source>All known files</source>
      <translation>Все поддерживаемые файлы</translation>
    </message>
    <message numerus="yes">
      <source>The curve has kinks, so it was split into {count} [branch|branches].</source>
      <translation>
        <numerusform>На годографе есть изломы, поэтому он разбит на {count} ветвь.</numerusform>
        <numerusform>На годографе есть изломы, поэтому он разбит на {count} ветви.</numerusform>
        <numerusform>На годографе есть изломы, поэтому он разбит на {count} ветвей.</numerusform>
      </translation>
    </message>
    <message>
      <source>Put them in the table</source>
      <translation>Перенести в таблицу</translation>
    </message>
    <message>
      <source>Undo the split</source>
      <translation>Отменить разбиение</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Слои</translation>
    </message>
    <message>
      <source>Split the first arrivals into so many layers. The list shows how well each number fits.</source>
      <translation>Разделить первые вступления на заданное число слоёв. В списке видно, насколько подходит каждое число.</translation>
    </message>
    <message>
      <source>Each layer has one velocity</source>
      <translation>В каждом слое одна скорость</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>по таблице</translation>
    </message>
    <message>
      <source>One for each branch in the table</source>
      <translation>По одному на каждую ветвь в таблице</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>авто</translation>
    </message>
    <message>
      <source>As many as the picks call for</source>
      <translation>Сколько требуют вступления</translation>
    </message>
    <message numerus="yes">
      <source>{count} [layer|layers]</source>
      <translation>
        <numerusform>{count} слой</numerusform>
        <numerusform>{count} слоя</numerusform>
        <numerusform>{count} слоёв</numerusform>
      </translation>
    </message>
    <message>
      <source>Copy the table</source>
      <translation>Копировать таблицу</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>The errors have not been estimated. Press Start (F5) to get them.</source>
      <translation>Погрешности не оценены. Чтобы получить их, нажмите «Старт» (F5).</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Разрез</translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Средняя кривая</translation>
    </message>
    <message>
      <source>Table of x, elevation and velocity</source>
      <translation>Таблица x, отметок и скоростей</translation>
    </message>
    <message>
      <source>Surfer grid</source>
      <translation>Сетка Surfer</translation>
    </message>
    <message>
      <source>VTK grid</source>
      <translation>Сетка VTK</translation>
    </message>
    <message>
      <source>pyGIMLi picks</source>
      <translation>Вступления для pyGIMLi</translation>
    </message>
    <message>
      <source>Section as a picture…</source>
      <translation>Разрез как рисунок…</translation>
    </message>
    <message>
      <source>Section as a table…</source>
      <translation>Разрез как таблица…</translation>
    </message>
    <message>
      <source>Section as a Surfer grid…</source>
      <translation>Разрез как сетка Surfer…</translation>
    </message>
    <message>
      <source>Section as VTK…</source>
      <translation>Разрез в формате VTK…</translation>
    </message>
    <message>
      <source>Mean curve…</source>
      <translation>Средняя кривая…</translation>
    </message>
    <message>
      <source>Report on the line as text…</source>
      <translation>Отчёт по профилю как текст…</translation>
    </message>
    <message>
      <source>First arrivals as .sgt…</source>
      <translation>Первые вступления в формате .sgt…</translation>
    </message>
    <message>
      <source>Left follows the picks closely; right makes a smoother section.</source>
      <translation>Влево — ближе к точкам, вправо — более гладкий разрез.</translation>
    </message>
    <message>
      <source>Rays</source>
      <translation>Лучи</translation>
    </message>
    <message>
      <source>Draw the rays: those of the shot in view, or a sample of all</source>
      <translation>Показать лучи: выбранного ПВ или выборку из всех</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Невязки</translation>
    </message>
    <message>
      <source>Show the map of residuals by shot and receiver</source>
      <translation>Показать карту невязок по пунктам взрыва и приёмникам</translation>
    </message>
    <message>
      <source>1 : 1</source>
      <translation>1:1</translation>
    </message>
    <message>
      <source>Draw the section without vertical exaggeration</source>
      <translation>Показать разрез без вертикального растяжения</translation>
    </message>
    <message>
      <source>Checkerboard test</source>
      <translation>Шахматный тест</translation>
    </message>
    <message>
      <source>See how much of a known pattern these shots could find in this ground</source>
      <translation>Проверить, насколько эти ПВ восстановили бы известный узор в этой среде</translation>
    </message>
    <message>
      <source>Click the section for V(z) there · Wheel: zoom · Drag: pan · Right click: more</source>
      <translation>Щелчок по разрезу: V(z) · Колесо: масштаб · Перетаскивание: сдвиг · Правая кнопка: меню</translation>
    </message>
    <message>
      <source>Hide V(z)</source>
      <translation>Скрыть V(z)</translation>
    </message>
    <message>
      <source>Show V(z)</source>
      <translation>Показать V(z)</translation>
    </message>
    <message>
      <source>The shots’ own curves</source>
      <translation>Кривые отдельных ПВ</translation>
    </message>
    <message>
      <source>Invert each shot alone, as if the ground were level, and lay its curve over the mean</source>
      <translation>Обратить каждый ПВ отдельно, без учёта рельефа, и наложить его кривую на среднюю</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>Весь профиль</translation>
    </message>
    <message>
      <source>Take the mean curve from all the picks again</source>
      <translation>Снова строить среднюю кривую по всем точкам</translation>
    </message>
    <message>
      <source>Drag the blue handles on the section to limit the mean curve to a stretch</source>
      <translation>Передвиньте синие метки на разрезе, чтобы построить среднюю кривую по участку</translation>
    </message>
    <message>
      <source>Exclude picks</source>
      <translation>Исключить точки</translation>
    </message>
    <message>
      <source>Restore picks</source>
      <translation>Вернуть точки</translation>
    </message>
    <message>
      <source>No model could be found. The first message below says why.</source>
      <translation>Модель не найдена. Причина — в первом сообщении внизу.</translation>
    </message>
    <message>
      <source>The result shown is the previous one.</source>
      <translation>Показан предыдущий результат.</translation>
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
      <source>The result is out of date</source>
      <translation>Результат устарел</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Пункт взрыва</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Пункты взрыва</translation>
    </message>
    <message numerus="yes">
      <source>All {count} [shot|shots]</source>
      <translation>
        <numerusform>Весь профиль: {count} пункт взрыва</numerusform>
        <numerusform>Весь профиль: {count} пункта взрыва</numerusform>
        <numerusform>Весь профиль: {count} пунктов взрыва</numerusform>
      </translation>
    </message>
    <message>
      <source>Previous shot</source>
      <translation>Предыдущий ПВ</translation>
    </message>
    <message>
      <source>Next shot</source>
      <translation>Следующий ПВ</translation>
    </message>
    <message>
      <source>All shots</source>
      <translation>Все ПВ</translation>
    </message>
    <message>
      <source>Add a shot…</source>
      <translation>Добавить ПВ…</translation>
    </message>
    <message>
      <source>Add a shot to the line, and paste its picks into the empty tables</source>
      <translation>Добавить пункт взрыва на профиль и вставить его точки в пустые таблицы</translation>
    </message>
    <message>
      <source>Position of this shot…</source>
      <translation>Положение этого ПВ…</translation>
    </message>
    <message>
      <source>Remove this shot</source>
      <translation>Удалить этот ПВ</translation>
    </message>
    <message>
      <source>Elevations…</source>
      <translation>Отметки рельефа…</translation>
    </message>
    <message>
      <source>From seismic travel-time curves to a velocity–depth curve</source>
      <translation>От сейсмических годографов к скоростной кривой</translation>
    </message>
    <message>
      <source>1.  In Excel, copy your picks: a pair of columns, X and T, for each branch.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Press Start (F5), judge the fit, and save the picture.</source>
      <translation>1.  Скопируйте годограф в Excel: по паре столбцов X и T на каждую ветвь.
2.  Нажмите здесь Ctrl+V или перетащите файл в это окно.
3.  Нажмите «Старт» (F5), оцените подбор и сохраните рисунок.</translation>
    </message>
    <message>
      <source>Saved: {name}</source>
      <translation>Сохранено: {name}</translation>
    </message>
    <message>
      <source>No copy of the unsaved work could be kept. {reason}</source>
      <translation>Не удалось записать резервную копию несохранённой работы. {reason}</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Таблица</translation>
    </message>
    <message>
      <source>Picks on the plot</source>
      <translation>Точки на графике</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <translation>&amp;Расчёт</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Тема</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Инструменты</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>При&amp;меры</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Язык</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Недавние файлы</translation>
    </message>
    <message>
      <source>The picks were converted to the new units. Were their numbers in these units already?</source>
      <translation>Точки пересчитаны в новые единицы. Или числа уже были в этих единицах?</translation>
    </message>
    <message>
      <source>Keep the numbers</source>
      <translation>Оставить прежние числа</translation>
    </message>
    <message>
      <source>In km and s these picks mean loose soil kilometres deep. Are they in m and ms?</source>
      <translation>В км и с выходит рыхлый грунт на километры вглубь. Может быть, числа в м и мс?</translation>
    </message>
    <message>
      <source>Read them in m and ms</source>
      <translation>Прочитать в м и мс</translation>
    </message>
    <message>
      <source>The picks seem to come from a source at another place on the line.</source>
      <translation>Похоже, источник этих вступлений стоит в другой точке профиля.</translation>
    </message>
    <message>
      <source>Move the source there</source>
      <translation>Перенести источник туда</translation>
    </message>
    <message>
      <source>These velocities are too low for P waves at such depths. Are these S waves?</source>
      <translation>Для P-волн на таких глубинах эти скорости слишком малы. Это S-волны?</translation>
    </message>
    <message>
      <source>Yes, S waves</source>
      <translation>Да, S-волны</translation>
    </message>
    <message>
      <source>No, P waves</source>
      <translation>Нет, P-волны</translation>
    </message>
    <message>
      <source>The branches were found automatically. To adjust them, drag a dashed line on the plot.</source>
      <translation>Ветви найдены автоматически. Чтобы поправить их, перетащите пунктир на графике.</translation>
    </message>
    <message>
      <source>So short a spread is easier to read in metres and milliseconds.</source>
      <translation>Такую короткую расстановку удобнее читать в метрах и миллисекундах.</translation>
    </message>
    <message>
      <source>Show it in m and ms</source>
      <translation>Показать в м и мс</translation>
    </message>
    <message>
      <source>No seismic wave has these velocities. Are the numbers in {units}?</source>
      <translation>Таких скоростей у сейсмических волн не бывает. Может быть, единицы — {units}?</translation>
    </message>
    <message>
      <source>Read them in {units}</source>
      <translation>Считать, что это {units}</translation>
    </message>
    <message>
      <source>Branch {number} is shaped like a reflection.</source>
      <translation>Ветвь {number} похожа на годограф отражённой волны.</translation>
    </message>
    <message>
      <source>Make it a reflection</source>
      <translation>Сделать отражением</translation>
    </message>
    <message>
      <source>A source at depth gives such a curve too.</source>
      <translation>Такой годограф даёт и заглублённый источник.</translation>
    </message>
    <message>
      <source>Find the source's depth</source>
      <translation>Найти глубину источника</translation>
    </message>
    <message>
      <source>Branch {number} has kinks: it seems to hold several waves.</source>
      <translation>На ветви {number} есть изломы: похоже, в ней несколько волн.</translation>
    </message>
    <message>
      <source>Find branches…</source>
      <translation>Найти ветви…</translation>
    </message>
    <message>
      <source>Branch {number} may hide a sharp boundary.</source>
      <translation>Ветвь {number} может скрывать резкую границу.</translation>
    </message>
    <message>
      <source>Try a break…</source>
      <translation>Попробовать излом…</translation>
    </message>
    <message>
      <source>The two sides of the source disagree, as they would over a dipping boundary.</source>
      <translation>Времена по разные стороны от источника расходятся, как над наклонной границей.</translation>
    </message>
    <message>
      <source>Dipping refractor…</source>
      <translation>Наклонная преломляющая граница…</translation>
    </message>
    <message>
      <source>The nearest picks miss zero time at the source. Was the trigger off?</source>
      <translation>Ближние точки не выходят на нулевое время у источника. Отметка момента сбита?</translation>
    </message>
    <message>
      <source>Find the time shift</source>
      <translation>Найти сдвиг времени</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at another place.</source>
      <translation>Судя по водной волне, станция находится в другом месте.</translation>
    </message>
    <message>
      <source>Some picks look like blunders, and are bending the model.</source>
      <translation>Некоторые точки похожи на грубые ошибки и искажают модель.</translation>
    </message>
    <message>
      <source>Use the robust fit</source>
      <translation>Включить устойчивый подбор</translation>
    </message>
    <message>
      <source>There is probably a waveguide under branch {number}.</source>
      <translation>Под ветвью {number}, вероятно, есть волновод.</translation>
    </message>
    <message>
      <source>Mark the waveguide</source>
      <translation>Задать волновод</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Закрепить</translation>
    </message>
    <message>
      <source>Keep this result on the plots, to compare later ones with it</source>
      <translation>Оставить этот результат на графиках, чтобы сравнивать с ним следующие</translation>
    </message>
    <message>
      <source>Forward modelling…</source>
      <translation>Прямая задача…</translation>
    </message>
    <message>
      <source>Type a table of layers and see its curves over the picks</source>
      <translation>Задать таблицу слоёв и увидеть её годографы поверх точек</translation>
    </message>
    <message>
      <source>Reference curve (.nd, .tvel)…</source>
      <translation>Опорная кривая (.nd, .tvel)…</translation>
    </message>
    <message>
      <source>Remove the reference curve</source>
      <translation>Убрать опорную кривую</translation>
    </message>
    <message>
      <source>Record section (SEG-Y)…</source>
      <translation>Сейсмограмма (SEG-Y)…</translation>
    </message>
    <message>
      <source>Present result</source>
      <translation>Текущий результат</translation>
    </message>
    <message>
      <source>Pinned result</source>
      <translation>Закреплённый результат</translation>
    </message>
    <message>
      <source>Trial model</source>
      <translation>Пробная модель</translation>
    </message>
    <message>
      <source>Reference curve</source>
      <translation>Опорная кривая</translation>
    </message>
    <message>
      <source>Velocity models</source>
      <translation>Скоростные модели</translation>
    </message>
    <message>
      <source>Reduction velocity</source>
      <translation>Скорость редукции</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Выход</translation>
    </message>
    <message>
      <source>Start a new branch at this pick</source>
      <translation>Начать новую ветвь с этой точки</translation>
    </message>
    <message>
      <source>Merge the selected branches</source>
      <translation>Объединить выбранные ветви</translation>
    </message>
    <message>
      <source>Select with a box (or Shift+drag)</source>
      <translation>Выделить рамкой (или Shift + мышь)</translation>
    </message>
    <message>
      <source>Next pick</source>
      <translation>Следующая точка</translation>
    </message>
    <message>
      <source>Previous pick</source>
      <translation>Предыдущая точка</translation>
    </message>
    <message>
      <source>Move picks to</source>
      <translation>Перенести точки</translation>
    </message>
    <message>
      <source>A new branch</source>
      <translation>Новая ветвь</translation>
    </message>
    <message>
      <source>Split branch {number} here</source>
      <translation>Разделить ветвь {number} здесь</translation>
    </message>
    <message>
      <source>Merge branches {first} and {second}</source>
      <translation>Объединить ветви {first} и {second}</translation>
    </message>
    <message>
      <source>Leave out farther picks</source>
      <translation>Не использовать точки дальше</translation>
    </message>
    <message>
      <source>Leave out nearer picks</source>
      <translation>Не использовать точки ближе</translation>
    </message>
    <message>
      <source>Use all offsets</source>
      <translation>Использовать все удаления</translation>
    </message>
    <message>
      <source>The errors have not been estimated</source>
      <translation>Погрешности не оценены</translation>
    </message>
    <message>
      <source>Show in the table</source>
      <translation>Показать в таблице</translation>
    </message>
    <message>
      <source>computed in {time}</source>
      <translation>расчёт за {time}</translation>
    </message>
    <message>
      <source>More gain</source>
      <translation>Больше усиление</translation>
    </message>
    <message>
      <source>Less gain</source>
      <translation>Меньше усиление</translation>
    </message>
    <message>
      <source>Record section</source>
      <translation>Сейсмограмма</translation>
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
      <source>Other side of the source</source>
      <translation>По другую сторону от источника</translation>
    </message>
    <message>
      <source>Remove the section</source>
      <translation>Убрать сейсмограмму</translation>
    </message>
    <message>
      <source>Restore the work</source>
      <translation>Восстановить работу</translation>
    </message>
    <message>
      <source>Delete it</source>
      <translation>Удалить копию</translation>
    </message>
    <message>
      <source>Hodograph was not closed properly. It kept a copy of the unsaved work “{name}” from {time}. If you cancel, it is offered again at the next start.</source>
      <translation>Работа программы Hodograph была прервана. Осталась копия несохранённой работы «{name}» от {time}. Если нажать «Отмена», она будет предложена при следующем запуске.</translation>
    </message>
    <message>
      <source>Reduction</source>
      <translation>Редукция</translation>
    </message>
    <message>
      <source>Plots and reports show T − offset / this velocity. The model does not depend on it.</source>
      <translation>На графиках и в отчётах показано T − удаление / эта скорость. Модель от неё не зависит.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>Parameters…</source>
      <translation>Параметры…</translation>
    </message>
    <message>
      <source>The source, the geometry, known layers, the sea, the method and the plots' ranges</source>
      <translation>Источник, геометрия, известные слои, море, метод и пределы графиков</translation>
    </message>
    <message>
      <source>Compute the velocity curve</source>
      <translation>Рассчитать скоростную кривую</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>Авторасчёт</translation>
    </message>
    <message>
      <source>Compute again after every edit</source>
      <translation>Пересчитывать после каждой правки</translation>
    </message>
    <message>
      <source>Robust fit</source>
      <translation>Устойчивый подбор</translation>
    </message>
    <message>
      <source>Down-weight blunders, ring them in the plots and list them</source>
      <translation>Снижать вес грубых ошибок, обводить их на графиках и перечислять</translation>
    </message>
    <message>
      <source>Find where a column of first arrivals breaks into branches</source>
      <translation>Найти, где годограф первых вступлений делится на ветви</translation>
    </message>
    <message>
      <source>Left follows the picks closely; right makes smoother curves.</source>
      <translation>Влево — ближе к точкам, вправо — более гладкие кривые.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Сглаживание</translation>
    </message>
    <message>
      <source>Go back to automatic smoothing</source>
      <translation>Вернуть автоматическое сглаживание</translation>
    </message>
    <message>
      <source>Ring tomography…</source>
      <translation>Кольцевая томография…</translation>
    </message>
    <message>
      <source>Time-field derivatives…</source>
      <translation>Производные поля времён…</translation>
    </message>
    <message>
      <source>Recovery test…</source>
      <translation>Тест восстановления…</translation>
    </message>
    <message>
      <source>Make noisy picks from a model at this survey's offsets, and invert them</source>
      <translation>Рассчитать по модели зашумлённые времена на удалениях этого профиля и обратить их</translation>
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
      <source>Save the plot in view as PNG, TIFF, PDF or SVG</source>
      <translation>Сохранить видимый график в PNG, TIFF, PDF или SVG</translation>
    </message>
    <message>
      <source>Reset zoom</source>
      <translation>Сбросить масштаб</translation>
    </message>
    <message>
      <source>Show or hide the table of reflected waves</source>
      <translation>Показать или скрыть таблицу отражённых волн</translation>
    </message>
  </context>
</TS>

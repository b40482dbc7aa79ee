<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>help</name>
    <message>
      <source>The inversion follows V. Yu. Burmin’s methods (1993, 2013) and the program INV1 by V. Yu. Burmin, Ngo Thi Lu and Tran Viet Phuong (2014). They build on the work of G. Herglotz and E. Wiechert. Hodograph is an independent program and shares no code with INV1.</source>
      <translation>Обращение годографов следует методам В. Ю. Бурмина (1993, 2013) и программе INV1 В. Ю. Бурмина, Нго Тхи Лы и Чан Вьет Фьонга (2014), которые опираются на работы Г. Герглотца и Э. Вихерта. Hodograph — самостоятельная программа и не содержит кода INV1.</translation>
    </message>
    <message>
      <source>Time-field derivatives follow S. A. Gritsenko. The plus–minus method is J. G. Hagedoorn’s. Ring tomography follows published work on the algebraic reconstruction of times from circular arrays.</source>
      <translation>Производные поля времён вычисляются по С. А. Гриценко. Метод «плюс–минус» принадлежит Й. Г. Хагедорну. Кольцевая томография следует опубликованной работе об алгебраической реконструкции по временам на кольцевых системах наблюдений.</translation>
    </message>
    <message>
      <source>The Russian and Vietnamese texts are model-translated; no native speaker has checked them.</source>
      <translation>Русский и вьетнамский тексты переведены языковой моделью; носители языка их не проверяли.</translation>
    </message>
    <message>
      <source>MIT licence. Built with Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, openpyxl, xlrd and segyio.</source>
      <translation>Лицензия MIT. Использованы Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, openpyxl, xlrd и segyio.</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Руководство</translation>
    </message>
    <message>
      <source>Tutorials</source>
      <translation>Уроки</translation>
    </message>
    <message>
      <source>Coming from INV1</source>
      <translation>Если вы работали в INV1</translation>
    </message>
    <message>
      <source>About Hodograph</source>
      <translation>О программе Hodograph</translation>
    </message>
    <message>
      <source>From seismic travel-time curves to a velocity–depth curve</source>
      <translation>От сейсмических годографов к скоростной кривой</translation>
    </message>
    <message>
      <source>Licences…</source>
      <translation>Лицензии…</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <translation>Сохранить файл…</translation>
    </message>
    <message>
      <source>Copy its cells</source>
      <translation>Копировать его ячейки</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Лицензии</translation>
    </message>
    <message>
      <source>Qt, PySide6 and segyio are used under the GNU LGPL, version 3: you may replace them with builds of your own. The licences are given in English, as their authors wrote them.</source>
      <translation>Qt, PySide6 и segyio используются по лицензии GNU LGPL версии 3: их можно заменить собственными сборками. Лицензии приведены на английском языке, в авторской редакции.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Уведомление</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Таблицы</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>Saved: {name}</source>
      <translation>Сохранено: {name}</translation>
    </message>
    <message>
      <source>Copied. Press Ctrl+V in the main window.</source>
      <translation>Скопировано. Нажмите Ctrl+V в главном окне.</translation>
    </message>
    <message>
      <source>1. In Excel, give each branch of the travel-time curve a pair of columns: the distance X, then the time T. Put the shallowest wave on the left. Headers, columns of unequal length and decimal commas do no harm.</source>
      <translation>1. В Excel отведите каждой ветви годографа пару столбцов: расстояние X, затем время T. Самую неглубокую волну поставьте слева. Заголовки, столбцы разной длины и десятичные запятые не мешают.</translation>
    </message>
    <message>
      <source>2. Copy the cells and press Ctrl+V here. For reflections, first click “Reflected waves” to open their table. If you work in metres and milliseconds, first choose them under View → Units.</source>
      <translation>2. Скопируйте ячейки и нажмите здесь Ctrl+V. Для отражений сначала щёлкните заголовок «Отражённые волны», чтобы раскрыть их таблицу. Если вы работаете в метрах и миллисекундах, сначала выберите их в меню «Вид → Единицы».</translation>
    </message>
    <message>
      <source>3. Press Start (F5). While Live is ticked, every edit computes the model again by itself. Press Parameters if the source is not at X = 0 on the surface, or if the times are reduced.</source>
      <translation>3. Нажмите «Старт» (F5). Пока включён «Авторасчёт», модель пересчитывается сама после каждой правки. Нажмите «Параметры», если источник не на поверхности в точке X = 0 или если времена редуцированы.</translation>
    </message>
    <message>
      <source>4. Read the verdict above the plots and the messages under them, and press Save picture.</source>
      <translation>4. Прочтите оценку над графиками и сообщения под ними и нажмите «Сохранить рисунок».</translation>
    </message>
    <message>
      <source>Markers are your picks and lines are times computed through the model. The residuals under them should scatter evenly about zero, and the RMS should be near your picking error. A trend in the residuals means a wrong break between branches, or rock that changes along the profile.</source>
      <translation>Значки — это ваши точки, линии — теоретические годографы модели. Невязки под ними должны равномерно рассеиваться около нуля, а СКО — быть близким к ошибке снятия времён. Тренд в невязках говорит о неверной границе между ветвями или об изменении среды вдоль профиля.</translation>
    </message>
    <message>
      <source>Picks to the left of the source are drawn as outlines; if the two sides part, the boundaries dip. If the picks miss zero time at the source, the trigger may have been off: accept the offer to find the time shift, or type it in Parameters.</source>
      <translation>Точки слева от источника нарисованы контуром; если две стороны расходятся, границы наклонны. Если точки не выходят на нулевое время у источника, отметка момента могла сбиться: примите предложение найти сдвиг времени или введите его в параметрах.</translation>
    </message>
    <message>
      <source>The reduction velocity on the toolbar changes only the picture: a wave of that velocity is drawn level. The wheel zooms, a drag pans, and a right click offers more.</source>
      <translation>Скорость редукции на панели инструментов меняет только рисунок: волна с такой скоростью идёт горизонтально. Колесо мыши меняет масштаб, перетаскивание сдвигает график, правая кнопка открывает меню.</translation>
    </message>
    <message>
      <source>A good fit does not prove the model. At the shaded depths no ray turns, and the velocity there is inferred. A thin or slow layer may leave no trace in first arrivals.</source>
      <translation>Хороший подбор ещё не доказывает модель. На затенённых глубинах не поворачивает ни один луч, и скорость там определена косвенно. Тонкий или низкоскоростной слой может никак не проявиться в первых вступлениях.</translation>
    </message>
    <message>
      <source>A branch is one smooth wave; each kink or jump in the curve starts a new one. The apparent velocity must rise from branch to branch. If you paste all your first arrivals as one pair of columns, clear kinks are split for you, and a banner lets you undo that. To place the breaks yourself, press Find branches (F6), adjust the proposed breaks and accept them.</source>
      <translation>Ветвь — это гладкий годограф одной волны; с каждого излома или разрыва начинается новая. Кажущаяся скорость должна расти от ветви к ветви. Если вставить все первые вступления одной парой столбцов, годограф будет разбит по явным изломам; это можно отменить кнопкой над графиками. Чтобы задать границы ветвей самому, нажмите «Найти ветви» (F6), поправьте предложенные границы и примите их.</translation>
    </message>
    <message>
      <source>Click a pick on a plot to find it in the table, or drag it to move it. Shift+drag selects many; a right click then excludes them or moves them to another branch. Ctrl+Z undoes any step.</source>
      <translation>Щёлкните по точке на графике, чтобы найти её в таблице, или перетащите её. Перетаскивание с Shift выделяет несколько точек; правой кнопкой их можно исключить или перенести в другую ветвь. Ctrl+Z отменяет любой шаг.</translation>
    </message>
    <message>
      <source>Blunders are ringed and listed. Robust fit down-weights them. Smoothing is chosen from the picks' scatter; the slider under the plots makes it weaker or stronger.</source>
      <translation>Грубые ошибки обводятся и перечисляются. «Устойчивый подбор» снижает их вес. Сглаживание выбирается по разбросу точек; ползунок под графиками ослабляет или усиливает его.</translation>
    </message>
    <message>
      <source>The arrow in a curve's title makes it a branch or the reflection from a layer's base, and a P or an S wave. With both waves, the Velocity and Layers tabs add Vs, Vp/Vs, Poisson's ratio and, on a site, Vs30.</source>
      <translation>Стрелка в заголовке годографа делает его ветвью или отражением от подошвы слоя, P- или S-волной. Если есть обе волны, на вкладках «Скорость» и «Слои» появляются Vs, Vp/Vs, коэффициент Пуассона, а для площадки — Vs30.</translation>
    </message>
    <message>
      <source>For “three uniform layers”, choose 3 under Layers, below the plot, and tick Uniform. The list shows how well each number of layers fits. Drag a dashed line on the plot to move a break.</source>
      <translation>Чтобы получить «три однородных слоя», выберите 3 в списке «Слои» под графиком и включите «Однородные». В списке видно, насколько подходит каждое число слоёв. Чтобы сдвинуть излом, перетащите пунктир на графике.</translation>
    </message>
    <message>
      <source>What a borehole tells you goes under Known facts in the Layers tab: a layer's velocity or the depth of its base, as a value or a range. The model obeys it and the band narrows. A message says if the picks disagree.</source>
      <translation>Данные скважины вводятся в таблицу «Известные данные» на вкладке «Слои»: скорость в слое или глубина его подошвы, значением или диапазоном. Модель им подчиняется, а полоса сужается. Если вступления с ними расходятся, появится сообщение.</translation>
    </message>
    <message>
      <source>To leave out far picks in one step, right-click the plot at that offset and choose “Leave out farther picks”.</source>
      <translation>Чтобы сразу отбросить дальние точки, щёлкните правой кнопкой по графику на нужном удалении и выберите «Не использовать точки дальше».</translation>
    </message>
    <message>
      <source>A line above the plots gives the verdict: good, fair or poor, and why. Under the plots stand the weightiest messages, each with what to do. Click one to go to its cells; the last row unfolds the rest.</source>
      <translation>Строка над графиками даёт оценку модели — хорошая, средней надёжности или ненадёжная — и её причину. Под графиками стоят самые важные сообщения, каждое с советом. Щёлкните сообщение, чтобы перейти к его ячейкам; последняя строка раскрывает остальные.</translation>
    </message>
    <message>
      <source>A moment after each result comes the band that holds 90 % of the models that fit, and every number is rounded to its error. The band covers the picks' errors, other layerings, and lateral change that one shot cannot see. In Parameters you can state that change, or switch it off. Grey dashes mark a velocity that the picks do not fix.</source>
      <translation>Вслед за каждым результатом появляется полоса, в которую попадает 90 % подходящих моделей, и все числа округляются по своим погрешностям. Полоса учитывает ошибки точек, другие варианты слоёв и латеральную изменчивость, которой не видно с одного пункта взрыва. В параметрах эту изменчивость можно задать или отключить. Серым штрихом показана скорость, которую точки не определяют.</translation>
    </message>
    <message>
      <source>Pin (F8) keeps a result on the plots while you try something else. Run → Forward modelling draws the curves of layers that you type. Run → Recovery test shows how much of a known model your offsets and noise give back.</source>
      <translation>«Закрепить» (F8) оставляет результат на графиках, пока вы пробуете другие варианты. «Расчёт → Прямая задача» рисует годографы для введённых вами слоёв. «Расчёт → Тест восстановления» показывает, насколько восстанавливается известная модель при ваших удалениях и шуме.</translation>
    </message>
    <message>
      <source>Parameters (F4) sets up a buried source, known upper layers, a sea floor, a spherical Earth and waveguides. They can be combined, and the Examples menu has one of each.</source>
      <translation>В окне «Параметры» (F4) задаются заглублённый источник, известные верхние слои, рельеф дна, сферическая Земля и волноводы. Их можно сочетать; для каждого случая есть пример в меню «Примеры».</translation>
    </message>
    <message>
      <source>A waveguide, a layer slower than the one above it, breaks the curve and delays the next branch. Refracted waves alone do not fix its thickness, so two models are drawn. Reflections from its roof and floor settle the matter.</source>
      <translation>Волновод — слой с меньшей скоростью, чем над ним, — разрывает годограф и задерживает следующую ветвь. По одним рефрагированным волнам его мощность не определить, поэтому рисуются две модели. Отражения от кровли и подошвы снимают неоднозначность.</translation>
    </message>
    <message>
      <source>One curve cannot tell a dip from a velocity. With shots at both ends of the line, use Tools → Dipping refractor. The Tools menu also has ring tomography and time-field derivatives; each tool has an Example button, and its work is saved with the project.</source>
      <translation>По одному годографу наклон границы не отличить от скорости. Если есть встречные годографы, откройте «Инструменты → Наклонная преломляющая граница». В том же меню есть кольцевая томография и производные поля времён; у каждого инструмента есть кнопка «Пример», а его данные сохраняются вместе с проектом.</translation>
    </message>
    <message>
      <source>One shot cannot tell a dip from a change of velocity; a line of shots can. Open a file of several shots, or paste a table of shot, receiver and time. To paste shot by shot, choose Edit → Shots → Add a shot before each. X is then the receiver’s position on the line. Elevations are in the same menu.</source>
      <translation>По одному пункту взрыва (ПВ) нельзя отличить наклон границы от изменения скорости, а по профилю можно. Откройте файл с несколькими ПВ или вставьте таблицу из пункта взрыва, приёмника и времени. Чтобы вставлять ПВ по одному, перед каждым выбирайте Правка → Пункты взрыва → Добавить ПВ. X тогда означает положение приёмника на профиле. Отметки рельефа — в том же меню.</translation>
    </message>
    <message>
      <source>The list above the tables shows all the shots, or one. A shot is edited and inverted as any single curve is. Keep the same wave in the same pair of columns for every shot, or paste all first arrivals into the first pair.</source>
      <translation>Список над таблицами показывает все ПВ или один. ПВ правится и обращается, как любой одиночный годограф. Держите одну и ту же волну в одной и той же паре столбцов у всех ПВ или вставляйте все первые вступления в первую пару.</translation>
    </message>
    <message>
      <source>The Section tab (Ctrl+L) is fitted to the first arrivals of all the shots. It is blank where no ray passes. In the map of residuals, a stripe across is a bad shot and an upright one a bad receiver. Click a pick and press Del to exclude it. Click the section for V(z) there.</source>
      <translation>Вкладка «Разрез» (Ctrl+L) подбирается по первым вступлениям всех ПВ. Где лучи не проходят, разрез пуст. На карте невязок горизонтальная полоса означает плохой ПВ, а вертикальная — плохой приёмник. Чтобы исключить точку, щёлкните по ней и нажмите Del. Щелчок по разрезу показывает V(z) в этом месте.</translation>
    </message>
    <message>
      <source>Before you interpret a feature, move the smoothing slider and see whether it stays. Then run the checkerboard test: where the cells do not come back, the section cannot show bodies of their size.</source>
      <translation>Прежде чем истолковывать деталь разреза, сдвиньте ползунок сглаживания и посмотрите, сохранится ли она. Затем запустите шахматный тест: где клетки не восстанавливаются, разрез не может показать тела такого размера.</translation>
    </message>
    <message>
      <source>The Mean curve tab gives one V(z) with its band, from all the shots and the reflections too. Drag the blue handles to limit it to a stretch of the line. File → Export saves the section for Excel, Surfer and ParaView, and the picks for pyGIMLi.</source>
      <translation>Вкладка «Средняя кривая» даёт одну V(z) с её полосой по всем ПВ, включая отражения. Передвиньте синие метки, чтобы ограничить её участком профиля. Файл → Экспорт сохраняет разрез для Excel, Surfer и ParaView, а вступления — для pyGIMLi.</translation>
    </message>
    <message>
      <source>Open reads projects (.hodo), INV1 input (.inv), workbooks (.xlsx, .xls, .ods), text tables and pick files (.sgt, .vs, tx.in). Add appends another file's curves. Save always writes a project, and never changes a file that you imported. After a crash, the next start offers your unsaved work.</source>
      <translation>«Открыть» читает проекты (.hodo), входные файлы INV1 (.inv), книги (.xlsx, .xls, .ods), текстовые таблицы и файлы времён вступлений (.sgt, .vs, tx.in). «Добавить» дописывает годографы из другого файла. «Сохранить» всегда записывает проект и не меняет импортированный файл. После сбоя программа при запуске предложит восстановить несохранённую работу.</translation>
    </message>
    <message>
      <source>Save report (Ctrl+Shift+R) writes an illustrated report as PDF or for Word, in any of the three languages. Save picture writes PNG, TIFF, PDF or SVG, in colour or in black and white, with your own titles and legend.</source>
      <translation>«Сохранить отчёт» (Ctrl+Shift+R) записывает иллюстрированный отчёт в PDF или для Word, на любом из трёх языков. «Сохранить рисунок» записывает PNG, TIFF, PDF или SVG, в цвете или чёрно-белый, с вашими заголовками и легендой.</translation>
    </message>
    <message>
      <source>File → Export writes a workbook, the report, INV1's files, or the model for TauP and NonLinLoc. The View menu puts a SEG-Y record section under the picks, or a reference curve beside the model.</source>
      <translation>«Файл → Экспорт» записывает книгу Excel, отчёт, файлы INV1 или модель для TauP и NonLinLoc. Через меню «Вид» можно подложить под точки сейсмограмму SEG-Y или показать рядом с моделью опорную кривую.</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Клавиши</translation>
    </message>
    <message>
      <source>What they do</source>
      <translation>Действие</translation>
    </message>
    <message>
      <source>Start and stop the calculation</source>
      <translation>Запустить и остановить расчёт</translation>
    </message>
    <message>
      <source>Paste at the current cell</source>
      <translation>Вставить, начиная с текущей ячейки</translation>
    </message>
    <message>
      <source>Go to a tab</source>
      <translation>Перейти на вкладку</translation>
    </message>
    <message>
      <source>Go to the refracted table, the reflected table, the messages</source>
      <translation>Перейти к рефрагированным волнам, отражённым волнам, сообщениям</translation>
    </message>
    <message>
      <source>In a line: the previous shot, the next one, all of them</source>
      <translation>На профиле: предыдущий ПВ, следующий, все</translation>
    </message>
    <message>
      <source>Open the menus</source>
      <translation>Открыть меню</translation>
    </message>
    <message>
      <source>Type the reduction velocity</source>
      <translation>Ввести скорость редукции</translation>
    </message>
    <message>
      <source>In a table: take picks, or a whole curve, out of the run and back</source>
      <translation>В таблице: исключить из расчёта или вернуть точки либо весь годограф</translation>
    </message>
    <message>
      <source>In a table: change the order of the curves</source>
      <translation>В таблице: изменить порядок годографов</translation>
    </message>
    <message>
      <source>On a plot: go from pick to pick</source>
      <translation>На графике: переходить от точки к точке</translation>
    </message>
    <message>
      <source>Save or copy the picture</source>
      <translation>Сохранить или скопировать рисунок</translation>
    </message>
    <message>
      <source>Choose the input file</source>
      <translation>Выбор файла исходных данных</translation>
    </message>
    <message>
      <source>Open; it reads .INV files as they are</source>
      <translation>«Открыть»; файлы .INV читаются как есть</translation>
    </message>
    <message>
      <source>Add data to the input</source>
      <translation>Добавление новых данных</translation>
    </message>
    <message>
      <source>Add, on the toolbar</source>
      <translation>«Добавить» на панели инструментов</translation>
    </message>
    <message>
      <source>Remove the input file</source>
      <translation>Удаление входного файла</translation>
    </message>
    <message>
      <source>File → Close; the file stays on the disk</source>
      <translation>«Файл → Закрыть»; файл остаётся на диске</translation>
    </message>
    <message>
      <source>Process the data</source>
      <translation>Обработка данных (счёт)</translation>
    </message>
    <message>
      <source>Start (F5), or Live</source>
      <translation>«Старт» (F5) или «Авторасчёт»</translation>
    </message>
    <message>
      <source>Auxiliary and drawing parameters</source>
      <translation>Вспомогательные параметры и параметры рисовки</translation>
    </message>
    <message>
      <source>Parameters (F4)</source>
      <translation>«Параметры» (F4)</translation>
    </message>
    <message>
      <source>Save the results as PNG</source>
      <translation>Сохранение результатов в PNG</translation>
    </message>
    <message>
      <source>Save picture, or File → Save all pictures</source>
      <translation>«Сохранить рисунок» или «Файл → Сохранить все рисунки»</translation>
    </message>
    <message>
      <source>Open the output text file</source>
      <translation>Открытие выходного текстового файла</translation>
    </message>
    <message>
      <source>The Report tab; File → Export → INV1 result files</source>
      <translation>Вкладка «Отчёт»; «Файл → Экспорт → Выходные файлы INV1»</translation>
    </message>
    <message>
      <source>Reduction velocity VF</source>
      <translation>Скорость редукции VF</translation>
    </message>
    <message>
      <source>Reduction, on the toolbar</source>
      <translation>«Редукция» на панели инструментов</translation>
    </message>
    <message>
      <source>Change the language</source>
      <translation>Смена языка</translation>
    </message>
    <message>
      <source>The Language menu, or the globe on the toolbar</source>
      <translation>Меню «Язык» или глобус на панели инструментов</translation>
    </message>
    <message>
      <source>Buttons that choose a plot</source>
      <translation>Кнопки выбора графика</translation>
    </message>
    <message>
      <source>The tabs above the plots</source>
      <translation>Вкладки над графиками</translation>
    </message>
    <message>
      <source>The plot area</source>
      <translation>Окно графиков</translation>
    </message>
    <message>
      <source>The right side of the window</source>
      <translation>Правая часть окна</translation>
    </message>
    <message>
      <source>The order of the column pairs</source>
      <translation>Порядок пар столбцов</translation>
    </message>
    <message>
      <source>Right click a curve's heading and move it left or right</source>
      <translation>Щёлкните правой кнопкой по заголовку годографа и сдвиньте его влево или вправо</translation>
    </message>
    <message>
      <source>The table of refracted waves</source>
      <translation>Таблица рефрагированных волн</translation>
    </message>
    <message>
      <source>The upper table</source>
      <translation>Верхняя таблица</translation>
    </message>
    <message>
      <source>The table of reflected waves</source>
      <translation>Таблица отражённых волн</translation>
    </message>
    <message>
      <source>The lower table; a tick box takes a curve out of the run</source>
      <translation>Нижняя таблица; снятый флажок исключает годограф из расчёта</translation>
    </message>
    <message>
      <source>First line</source>
      <translation>Первая строка</translation>
    </message>
    <message>
      <source>Survey: title</source>
      <translation>«Наблюдения»: название</translation>
    </message>
    <message>
      <source>Counted from the tables; an empty pair of columns is an empty branch</source>
      <translation>Определяются по таблицам; пустая пара столбцов — пустая ветвь</translation>
    </message>
    <message>
      <source>Sea: the sea-floor table</source>
      <translation>«Море»: таблица рельефа дна</translation>
    </message>
    <message>
      <source>Sea: water velocity</source>
      <translation>«Море»: скорость в воде</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Известные слои</translation>
    </message>
    <message>
      <source>Survey: geometry</source>
      <translation>«Наблюдения»: геометрия</translation>
    </message>
    <message>
      <source>Survey: source position and depth</source>
      <translation>«Наблюдения»: положение и глубина источника</translation>
    </message>
    <message>
      <source>Survey: the inflection, which can also be found automatically</source>
      <translation>«Наблюдения»: точка перегиба; её можно найти и автоматически</translation>
    </message>
    <message>
      <source>Survey: the reduction of the times in the tables</source>
      <translation>«Наблюдения»: редукция времён в таблицах</translation>
    </message>
    <message>
      <source>Inversion: velocity at the surface</source>
      <translation>«Обращение»: скорость на поверхности</translation>
    </message>
    <message>
      <source>Inversion: method</source>
      <translation>«Обращение»: метод</translation>
    </message>
    <message>
      <source>Inversion: computing the reflections</source>
      <translation>«Обращение»: расчёт отражённых волн</translation>
    </message>
    <message>
      <source>Drawing scales</source>
      <translation>Масштабы рисовки</translation>
    </message>
    <message>
      <source>Plots: the ranges, automatic by default</source>
      <translation>«Графики»: пределы осей, по умолчанию автоматические</translation>
    </message>
    <message>
      <source>Background colour</source>
      <translation>Цвет фона</translation>
    </message>
    <message>
      <source>View → Theme; saved pictures are always on white</source>
      <translation>«Вид → Тема»; рисунки всегда сохраняются на белом фоне</translation>
    </message>
    <message>
      <source>Open asks which of the file's jobs to take</source>
      <translation>«Открыть» спрашивает, какое из заданий файла взять</translation>
    </message>
    <message>
      <source>The controls are numbered as in figure 4 of the paper on INV1 (Burmin et al., 2014).</source>
      <translation>Окна и кнопки пронумерованы, как на рис. 4 статьи об INV1 (Бурмин и др., 2014).</translation>
    </message>
    <message>
      <source>INV1's parameters are on the tabs of the Parameters dialog.</source>
      <translation>Параметры INV1 находятся на вкладках окна «Параметры».</translation>
    </message>
    <message>
      <source>First steps</source>
      <translation>Первые шаги</translation>
    </message>
    <message>
      <source>Judging the fit</source>
      <translation>Оценка подбора</translation>
    </message>
    <message>
      <source>Branches and blunders</source>
      <translation>Ветви и грубые ошибки</translation>
    </message>
    <message>
      <source>Layers and known facts</source>
      <translation>Слои и известные данные</translation>
    </message>
    <message>
      <source>How sure is the model?</source>
      <translation>Насколько надёжна модель?</translation>
    </message>
    <message>
      <source>Other surveys</source>
      <translation>Другие виды наблюдений</translation>
    </message>
    <message>
      <source>A line of shots</source>
      <translation>Профиль</translation>
    </message>
    <message>
      <source>Files and keys</source>
      <translation>Файлы и клавиши</translation>
    </message>
    <message>
      <source>This sheet has the 83 field picks of a regional profile, from figure 5 of the paper on INV1 (Burmin et al., 2014). Each of its three waves has a pair of columns.</source>
      <translation>На этом листе — 83 полевых вступления регионального профиля с рис. 5 статьи об INV1 (Бурмин и др., 2014). У каждой из трёх волн своя пара столбцов.</translation>
    </message>
    <message>
      <source>1. Save the file, open it in Excel, and copy all the cells with their headers. If you have no Excel, click “Copy its cells”.</source>
      <translation>1. Сохраните файл, откройте его в Excel и скопируйте все ячейки вместе с заголовками. Если Excel нет, нажмите «Копировать его ячейки».</translation>
    </message>
    <message>
      <source>2. In the main window, choose File → New and press Ctrl+V. Each pair of columns becomes a branch with its own colour. Press Start (F5), unless Live has already drawn the model.</source>
      <translation>2. В главном окне выберите «Файл → Создать» и нажмите Ctrl+V. Каждая пара столбцов станет ветвью своего цвета. Нажмите «Старт» (F5), если авторасчёт ещё не построил модель.</translation>
    </message>
    <message>
      <source>3. Judge the fit in the Overview tab. The lines should run through the picks, and the residuals should scatter evenly about zero. Here they do, with an RMS of about 1 s.</source>
      <translation>3. Оцените подбор на вкладке «Обзор». Линии должны проходить через точки, а невязки — равномерно рассеиваться около нуля. Здесь так и есть, СКО — около 1 с.</translation>
    </message>
    <message>
      <source>4. Open the Layers tab. The velocities are about 3.5, 3.95 and 4.5 km/s, and the boundaries lie near 5 and 31 km. The verdict above the plots is only fair, and the first message says why: the upper boundary is poorly fixed. Always quote a depth with its ± or its range.</source>
      <translation>4. Откройте вкладку «Слои». Скорости — около 3,5; 3,95 и 4,5 км/с, границы лежат примерно на 5 и 31 км. Оценка над графиками — лишь «средней надёжности», и первое сообщение объясняет почему: верхняя граница определена плохо. Всегда приводите глубину вместе с её ± или пределами.</translation>
    </message>
    <message>
      <source>Such velocities are too low for P waves at these depths, so a banner asks whether these are S waves. Your answer is saved with the project, and the question is not asked again.</source>
      <translation>Для P-волн на таких глубинах эти скорости слишком малы, поэтому над графиками появляется вопрос, не S-волны ли это. Ответ сохраняется в проекте, и вопрос больше не задаётся.</translation>
    </message>
    <message>
      <source>5. Press Save report. Type a title and your name, choose the language and PDF, press OK and name the file. The report has the verdict, the layers, the pictures and the method. To keep the work itself, press Save.</source>
      <translation>5. Нажмите «Сохранить отчёт». Введите название и своё имя, выберите язык и PDF, нажмите «ОК» и задайте имя файла. В отчёте будут оценка модели, слои, рисунки и описание метода. Чтобы сохранить саму работу, нажмите «Сохранить».</translation>
    </message>
    <message>
      <source>This table has the first arrivals of 11 shots along a 120 m line. Each row gives the position of the shot, that of the receiver, the time and the two elevations. The picks are synthetic, so the answer is known: bedrock lies 8 m deep, with a buried channel at 72 m along the line.</source>
      <translation>В этой таблице — первые вступления от 11 пунктов взрыва (ПВ) на профиле длиной 120 м. В каждой строке — положение ПВ, положение приёмника, время и две отметки рельефа. Данные синтетические, поэтому ответ известен: коренные породы лежат на глубине 8 м, а на 72-м метре профиля есть погребённое русло.</translation>
    </message>
    <message>
      <source>1. Save the file, press Open in the main window and choose it. If you have unsaved work, you are asked about it. A preview shows what each column is taken for: press OK. The next one plots the picks: leave “All shots” chosen, and press OK.</source>
      <translation>1. Сохраните файл, нажмите «Открыть» в главном окне и выберите его. Если есть несохранённая работа, программа спросит о ней. Первое окно показывает, как понят каждый столбец: нажмите «ОК». Второе рисует точки: оставьте «Все ПВ» и нажмите «ОК».</translation>
    </message>
    <message>
      <source>2. The Section tab opens. Press Start (F5) if Live is off. In a few seconds you see the curves, the residuals and the section, with the channel in it. The section is blank where no ray passes.</source>
      <translation>2. Откроется вкладка «Разрез». Если авторасчёт выключен, нажмите «Старт» (F5). Через несколько секунд появятся годографы, невязки и разрез, на котором видно русло. Где лучи не проходят, разрез пуст.</translation>
    </message>
    <message>
      <source>3. Read the messages. The shot at 36 m is 3 ms late, which is allowed for, and two bad picks are left out. Click the message about a pick to see its cell; with your own data, check it against the record. Alt+Home shows all the shots again.</source>
      <translation>3. Прочтите сообщения. ПВ на 36 м запаздывает на 3 мс, и это учтено; две ошибочные точки исключены. Щёлкните сообщение о точке, чтобы увидеть её ячейку; в своих данных сверьте её с сейсмограммой. Alt+Home снова показывает все ПВ.</translation>
    </message>
    <message>
      <source>4. Click the channel to see V(z) there. Then press Checkerboard test: where its cells do not come back, the section cannot show bodies of their size. Here the deepest cells are smeared, so trust the channel's place more than the shape of its floor. Press the button again to return.</source>
      <translation>4. Щёлкните по руслу, чтобы увидеть V(z) в этом месте. Затем нажмите «Шахматный тест»: где его клетки не восстанавливаются, разрез не покажет тел такого размера. Здесь самые глубокие клетки размыты, поэтому положению русла можно верить больше, чем форме его дна. Чтобы вернуться, нажмите кнопку ещё раз.</translation>
    </message>
    <message>
      <source>5. Open the Mean curve tab for one V(z) of the whole line. It is only fair, because the channel differs from it. To describe only a stretch, drag the blue handles that the window shows at the ends of the small section.</source>
      <translation>5. На вкладке «Средняя кривая» — одна V(z) для всего профиля. Её оценка — лишь «средней надёжности», потому что русло от неё отличается. Чтобы описать только участок, передвиньте синие метки, которые окно показывает на концах маленького разреза.</translation>
    </message>
    <message>
      <source>6. With either tab in view, press Save report, choose the language and PDF, press OK and name the file. File → Export also saves the section for Excel and Surfer.</source>
      <translation>6. На любой из этих двух вкладок нажмите «Сохранить отчёт», выберите язык и PDF, нажмите «ОК» и задайте имя файла. «Файл → Экспорт» сохраняет разрез также для Excel и Surfer.</translation>
    </message>
    <message>
      <source>Tutorial: from Excel to a report</source>
      <translation>Урок: от Excel до отчёта</translation>
    </message>
    <message>
      <source>Tutorial: from a line's picks to a section</source>
      <translation>Урок: от вступлений на профиле до разреза</translation>
    </message>
  </context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>figures</name>
    <message>
      <source>Reset zoom</source>
      <translation>Сбросить масштаб</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>График</translation>
    </message>
    <message>
      <source>Wheel: zoom · Drag: pan · Right click: more</source>
      <translation>Колесо: масштаб · Перетаскивание: сдвиг · Правая кнопка: меню</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>Копировать рисунок</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>Сохранить рисунок…</translation>
    </message>
    <message>
      <source>PDF (vector)</source>
      <translation>PDF (векторный)</translation>
    </message>
    <message>
      <source>SVG (vector)</source>
      <translation>SVG (векторный)</translation>
    </message>
    <message>
      <source>As the window</source>
      <translation>Как в окне</translation>
    </message>
    <message>
      <source>{number} dpi</source>
      <translation>{number} т/дюйм</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>pt</source>
      <translation>пт</translation>
    </message>
    <message>
      <source>Black and white</source>
      <translation>Чёрно-белый</translation>
    </message>
    <message>
      <source>Print the title</source>
      <translation>Печатать заголовок</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Разрешение</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Ширина</translation>
    </message>
    <message>
      <source>Height of the plots</source>
      <translation>Высота графиков</translation>
    </message>
    <message>
      <source>Font size</source>
      <translation>Размер шрифта</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Язык</translation>
    </message>
    <message>
      <source>Double-click a text to change it, or clear it.</source>
      <translation>Дважды щёлкните надпись, чтобы изменить или стереть.</translation>
    </message>
    <message>
      <source>Usual look</source>
      <translation>Обычный вид</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>Сохранить рисунок</translation>
    </message>
    <message>
      <source>Save all pictures</source>
      <translation>Сохранить все рисунки</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Ось</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Легенда</translation>
    </message>
    <message>
      <source>Titles and legend</source>
      <translation>Заголовки и легенда</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Удаление</translation>
    </message>
    <message>
      <source>Apparent velocity</source>
      <translation>Кажущаяся скорость</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Наблюдённые</translation>
    </message>
    <message>
      <source>Other picks</source>
      <translation>Прочие точки</translation>
    </message>
    <message>
      <source>Other shots</source>
      <translation>Остальные ПВ</translation>
    </message>
    <message>
      <source>Excluded</source>
      <translation>Исключено</translation>
    </message>
    <message>
      <source>Shot no.</source>
      <translation>№ ПВ</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Невязка</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Грубая ошибка</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Скорость</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Изменение</translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Средняя кривая</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>Vertical exaggeration ×{factor}</source>
      <translation>Вертикальное растяжение ×{factor}</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Отметка</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Пункт взрыва</translation>
    </message>
    <message>
      <source>Shot left out</source>
      <translation>Исключённый пункт взрыва</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Граница</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>Расстояние по профилю</translation>
    </message>
    <message>
      <source>All shots, pooled by offset</source>
      <translation>Все ПВ, осреднённые по удалению</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>Весь профиль</translation>
    </message>
    <message>
      <source>Vertical ×{factor}</source>
      <translation>По верт. ×{factor}</translation>
    </message>
    <message>
      <source>This shot</source>
      <translation>Этот ПВ</translation>
    </message>
    <message>
      <source>Single shots</source>
      <translation>Отдельные ПВ</translation>
    </message>
    <message>
      <source>Put in: cells of {width} by {height}</source>
      <translation>Задано: клетки {width} на {height}</translation>
    </message>
    <message>
      <source>Found from these shots, with their noise: correlation {likeness}</source>
      <translation>Восстановлено по этим ПВ с их шумом: корреляция {likeness}</translation>
    </message>
    <message>
      <source>The result is out of date</source>
      <translation>Результат устарел</translation>
    </message>
    <message numerus="yes">
      <source>{count} first [arrival|arrivals]</source>
      <translation>
        <numerusform>{count} первое вступление</numerusform>
        <numerusform>{count} первых вступления</numerusform>
        <numerusform>{count} первых вступлений</numerusform>
      </translation>
    </message>
    <message>
      <source>RMS {rms}</source>
      <translation>СКО {rms}</translation>
    </message>
    <message numerus="yes">
      <source>{count} sharp [layer|layers].</source>
      <translation>
        <numerusform>{count} слой с резкими границами.</numerusform>
        <numerusform>{count} слоя с резкими границами.</numerusform>
        <numerusform>{count} слоёв с резкими границами.</numerusform>
      </translation>
    </message>
    <message>
      <source>Smooth ground.</source>
      <translation>Плавная среда.</translation>
    </message>
    <message>
      <source>Seen down to {depth} at most.</source>
      <translation>Глубина освещения — до {depth}.</translation>
    </message>
    <message>
      <source>Picks with midpoints from {first} to {last}</source>
      <translation>Точки с серединами от {first} до {last}</translation>
    </message>
    <message>
      <source>Left of the source</source>
      <translation>Слева от источника</translation>
    </message>
    <message>
      <source>Selected pick's ray</source>
      <translation>Луч выбранной точки</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Источник</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Вода</translation>
    </message>
    <message>
      <source>From vertical</source>
      <translation>От вертикали</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>град.</translation>
    </message>
    <message>
      <source>Emergence angle</source>
      <translation>Угол выхода</translation>
    </message>
    <message>
      <source>Ray theory gives no amplitude for head waves.</source>
      <translation>Лучевая теория не даёт амплитуд головных волн.</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Амплитуда</translation>
    </message>
    <message>
      <source>Relative amplitude</source>
      <translation>Относительная амплитуда</translation>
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
      <source>Poisson's ratio</source>
      <translation>Коэфф. Пуассона</translation>
    </message>
    <message>
      <source>No result yet. Press Start.</source>
      <translation>Результата пока нет. Нажмите «Старт».</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <source>No model</source>
      <translation>Модели нет</translation>
    </message>
    <message>
      <source>Estimating the errors…</source>
      <translation>Оценка погрешностей…</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <source>Velocity of S waves</source>
      <translation>Скорость S-волн</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Обзор</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Сглаживание</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Подбор</translation>
    </message>
    <message>
      <source>Rays</source>
      <translation>Лучи</translation>
    </message>
    <message>
      <source>Refracted wave</source>
      <translation>Рефрагированная волна</translation>
    </message>
    <message>
      <source>Head wave</source>
      <translation>Головная волна</translation>
    </message>
    <message>
      <source>Reflected wave</source>
      <translation>Отражённая волна</translation>
    </message>
    <message>
      <source>Trial model</source>
      <translation>Пробная модель</translation>
    </message>
    <message>
      <source>Spline</source>
      <translation>Сплайн</translation>
    </message>
    <message>
      <source>Trial inflection</source>
      <translation>Пробная точка перегиба</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>СКО</translation>
    </message>
    <message>
      <source>Misfit of the splines</source>
      <translation>Невязка сплайнов</translation>
    </message>
    <message>
      <source>Inflection</source>
      <translation>Точка перегиба</translation>
    </message>
    <message>
      <source>No picks yet. Paste X, T columns into the table.</source>
      <translation>Точек пока нет. Вставьте столбцы X, T в таблицу.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Известные слои</translation>
    </message>
    <message>
      <source>Layer {number}</source>
      <translation>Слой {number}</translation>
    </message>
    <message>
      <source>Unresolved velocity</source>
      <translation>Скорость не определена</translation>
    </message>
    <message>
      <source>Half-space</source>
      <translation>Полупространство</translation>
    </message>
    <message>
      <source>Second model, same fit</source>
      <translation>Вторая модель, те же невязки</translation>
    </message>
    <message>
      <source>No turning rays</source>
      <translation>Нет точек поворота лучей</translation>
    </message>
    <message>
      <source>90 % band</source>
      <translation>Полоса 90 %</translation>
    </message>
    <message>
      <source>Waveguide floor, for a thickness of {least}–{most}</source>
      <translation>Подошва волновода при мощности {least}–{most}</translation>
    </message>
    <message>
      <source>Source at {depth}</source>
      <translation>Источник: {depth}</translation>
    </message>
    <message>
      <source>unresolved</source>
      <translation>не определена</translation>
    </message>
    <message>
      <source>Pinned result</source>
      <translation>Закреплённый результат</translation>
    </message>
    <message>
      <source>Reference: {name}</source>
      <translation>Опорная кривая: {name}</translation>
    </message>
    <message>
      <source>True model</source>
      <translation>Истинная модель</translation>
    </message>
    <message>
      <source>A picture of {width} × {height} pixels is too large. Choose a lower resolution or a smaller size.</source>
      <translation>Рисунок {width} × {height} пикселей слишком велик. Уменьшите разрешение или размер.</translation>
    </message>
    <message>
      <source>This copy of Qt cannot write {kind} files. Choose PNG or PDF.</source>
      <translation>Эта сборка Qt не умеет записывать файлы {kind}. Выберите PNG или PDF.</translation>
    </message>
    <message>
      <source>This system has no font with the letters needed, so a picture would have boxes for its labels. Install one, such as DejaVu Sans.</source>
      <translation>В системе нет шрифта с нужными буквами, и вместо подписей на рисунке были бы квадратики. Установите шрифт, например DejaVu Sans.</translation>
    </message>
  </context>
</TS>

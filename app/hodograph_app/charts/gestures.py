"""The mouse and the keyboard on a canvas. pyqtgraph pans and zooms; this adds picking, dragging and boxes."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QWidget

from hodograph.numerics.arrays import Integers
from hodograph_app.charts.areas import Area
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.canvas import Canvas
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.chart_item import ChartItem
from hodograph_app.charts.marks import Mark, Points, Rule
from hodograph_app.widgets.style import Look

_REACH = 7.0
_CONTROL, _SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier
_ZOOM_KEYS = {Qt.Key.Key_Plus: 0.8, Qt.Key.Key_Equal: 0.8, Qt.Key.Key_Minus: 1.25}
_PAN_KEYS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


@dataclass(frozen=True)
class Spot:
    """A place on the figure's chart number `chart`, in stored values.

    `point` is the id of the point there, if any, and `mark` holds that point or is the rule there.
    """

    chart: int
    x: float
    y: float
    point: int | None = None
    mark: Points | Rule | None = None
    x_axis: Axis | None = None


class LiveCanvas(Canvas):
    """The signals are described on `Pane`, which passes them on."""

    hovered = Signal(object)
    clicked = Signal(object, bool)
    boxed = Signal(object, bool)
    point_moved = Signal(object)
    rule_moved = Signal(int, float)
    menu_wanted = Signal(object, object)

    def __init__(self, look: Look, parent: QWidget) -> None:
        super().__init__(look, parent)
        self.selected: Integers = np.empty(0, np.intp)
        self.box_mode = False
        self._pressed: Spot | None = None
        self._origin = QPointF()
        self._gesture = "pan"
        self._dragging = False
        self._active = 0

    def show_figure(self, figure: Figure, look: Look) -> None:
        """A drag outlives a redraw, unless its chart may have gone."""
        if len(figure.charts) != len(self.figure.charts):
            self._cancel()
        super().show_figure(figure, look)

    def spot_at(self, position: QPointF) -> Spot | None:
        """The nearest point within reach, else a draggable rule, else just the place."""
        item = self.item_at(position)
        if item is None:
            return None
        frame, local = item.frame(), position - item.view.pos()
        spot = self._place(item, position)
        nearest = _REACH
        for mark in item.chart.marks:
            if isinstance(mark, Points) and mark.ids is not None and len(mark.ids):
                x, y = np.asarray(mark.x), np.asarray(mark.y)
                distance = np.hypot(frame.x.pixels(x) - local.x(), frame.y.pixels(y) - local.y())
                distance[np.isnan(distance) | (mark.ids < 0)] = np.inf
                if distance[best := distance.argmin()] <= nearest:
                    nearest = distance[best]
                    spot = replace(
                        spot, x=float(x[best]), y=float(y[best]), point=int(mark.ids[best]), mark=mark
                    )
        for mark in item.chart.marks:
            if isinstance(mark, Rule) and mark.handle is not None:
                away = (
                    frame.y.pixels(mark.y or 0) - local.y()
                    if mark.x is None
                    else frame.x.pixels(mark.x) - local.x()
                )
                if abs(away) <= min(nearest, _REACH - 2):
                    nearest, spot = abs(float(away)), replace(self._place(item, position), mark=mark)
        return spot

    def show_selection(self, chart: int | None = None, *extra: Mark) -> None:
        """Ring the selected points, and draw `extra` marks over one chart."""
        for number, item in enumerate(self.items_shown):
            rings: list[Mark] = []
            for mark in item.chart.marks if len(self.selected) else ():
                if isinstance(mark, Points) and mark.ids is not None:
                    chosen = np.isin(mark.ids, self.selected)
                    x, y = np.asarray(mark.x)[chosen], np.asarray(mark.y)[chosen]
                    rings.append(Points(x, y, marker="s", size=mark.size + 7, hollow=True, colour="accent"))
            item.overlay = [*rings, *(extra if number == chart else ())]
            item.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._cancel()
        if event.button() == Qt.MouseButton.RightButton:
            return
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._origin = self.spot_at(event.position()), event.position()
        if (spot := self._pressed) is not None:
            self._active = spot.chart
            if self.box_mode or event.modifiers() & _SHIFT:
                self._gesture = "box"
            elif _draggable(spot):
                self._gesture = "drag"
        if self._gesture == "pan":
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            travelled = (event.position() - self._origin).manhattanLength()
            self._dragging |= travelled >= min(QApplication.startDragDistance(), 5)
        if self._pressed is not None and self._gesture != "pan":
            if self._dragging:
                self._preview(self._pressed, self._destination(self._pressed, event))
        elif event.buttons():
            super().mouseMoveEvent(event)
        else:
            spot = self.spot_at(event.position())
            self.viewport().setCursor(self._cursor(spot))
            self.hovered.emit(spot)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        start, gesture, dragging = self._pressed, self._gesture, self._dragging
        self._cancel()
        if gesture == "pan":
            super().mouseReleaseEvent(event)
        if start is None:
            return
        if not dragging:
            self.clicked.emit(start, bool(event.modifiers() & (_CONTROL | _SHIFT)))
        elif gesture == "box":
            self.boxed.emit(self._points_in_box(start, event.position()), bool(event.modifiers() & _CONTROL))
        elif gesture == "drag":
            end = self._destination(start, event)
            if isinstance(start.mark, Rule):
                self.rule_moved.emit(start.mark.handle, end.y if start.mark.x is None else end.x)
            else:
                self.point_moved.emit(end)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        spot = self.spot_at(event.position())
        if event.button() == Qt.MouseButton.LeftButton and (spot is None or spot.mark is None):
            self.reset_view()
        else:
            self.mousePressEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self.hovered.emit(None)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        self.menu_wanted.emit(self.spot_at(QPointF(event.pos())) if by_mouse else None, event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key == Qt.Key.Key_Escape and self._pressed is not None:
            self._cancel()
        elif key in (Qt.Key.Key_Home, Qt.Key.Key_0):
            self.reset_view()
        elif key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp) and self.items_shown and not event.modifiers():
            self._active = (self._active + (1 if key == Qt.Key.Key_PageDown else -1)) % len(self.items_shown)
            self.hovered.emit(
                self._place(item := self.items_shown[self._active], item.view.geometry().center())
            )
        elif (key in _ZOOM_KEYS or key in _PAN_KEYS) and self.items_shown:
            item = self.items_shown[min(self._active, len(self.items_shown) - 1)]
            if key in _ZOOM_KEYS:
                item.view.scaleBy((_ZOOM_KEYS[key], _ZOOM_KEYS[key]))
            else:
                (right, up), seen = _PAN_KEYS[key], item.view.viewRect()
                up = -up if item.chart.y.downward else up
                item.view.translateBy((0.1 * right * seen.width(), 0.1 * up * seen.height()))
            self.note_move(item)
        else:
            event.ignore()

    def _cancel(self) -> None:
        previewed = self._dragging and self._gesture != "pan"
        self._pressed, self._gesture, self._dragging = None, "pan", False
        if previewed:
            self.show_selection()

    def _place(self, item: ChartItem, position: QPointF) -> Spot:
        frame, local = item.frame(), position - item.view.pos()
        return Spot(
            self.items_shown.index(item),
            float(frame.x.stored(local.x())),
            float(frame.y.stored(local.y())),
            x_axis=item.chart.x,
        )

    def _destination(self, start: Spot, event: QMouseEvent) -> Spot:
        """Where a drag has got to. A point follows the mouse, along Y alone unless Ctrl is held."""
        item = self.items_shown[start.chart]
        if start.point is None or self._gesture == "box":
            return self._place(item, event.position())
        frame, shift = item.frame(), event.position() - self._origin
        x = (
            float(frame.x.stored(frame.x.pixels(start.x) + shift.x()))
            if event.modifiers() & _CONTROL
            else start.x
        )
        return replace(start, x=x, y=float(frame.y.stored(frame.y.pixels(start.y) + shift.y())))

    def _preview(self, start: Spot, end: Spot) -> None:
        ghost: Mark
        if self._gesture == "box":
            corner = self._place(self.items_shown[start.chart], self._origin)
            ghost = Area(
                [corner.x, end.x, end.x, corner.x], [corner.y, corner.y, end.y, end.y], colour="accent"
            )
        elif isinstance(start.mark, Points):
            ghost = Points([end.x], [end.y], marker=start.mark.marker, size=9, colour="accent")
        elif isinstance(start.mark, Rule) and start.mark.x is None:
            ghost = Rule(y=end.y, colour="accent", width=2)
        else:
            ghost = Rule(x=end.x, colour="accent", width=2)
        self.show_selection(start.chart, ghost)
        self.hovered.emit(end)

    def _points_in_box(self, start: Spot, position: QPointF) -> Integers:
        item = self.items_shown[start.chart]
        frame = item.frame()
        box = QRectF(self._origin, position).normalized().translated(-item.view.pos()) & frame.box.adjusted(
            -4, -4, 4, 4
        )
        found = [np.empty(0, np.intp)]
        for mark in item.chart.marks:
            if isinstance(mark, Points) and mark.ids is not None:
                x, y = frame.x.pixels(mark.x), frame.y.pixels(mark.y)
                inside = (x >= box.left()) & (x <= box.right()) & (y >= box.top()) & (y <= box.bottom())
                found.append(mark.ids[inside & (mark.ids >= 0)])
        return np.unique(np.concatenate(found))

    def _cursor(self, spot: Spot | None) -> Qt.CursorShape:
        if spot is None:
            return Qt.CursorShape.ArrowCursor
        if spot.mark is None or self.box_mode:
            return Qt.CursorShape.CrossCursor
        if isinstance(spot.mark, Rule) and spot.mark.x is not None:
            return Qt.CursorShape.SizeHorCursor
        return Qt.CursorShape.SizeVerCursor if _draggable(spot) else Qt.CursorShape.PointingHandCursor


def _draggable(spot: Spot) -> bool:
    return isinstance(spot.mark, Rule) or (spot.mark is not None and spot.mark.movable)

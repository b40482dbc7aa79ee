"""Lays a figure out. The screen and saved pictures both use this canvas."""

from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from hodograph_app.charts.chart import Figure
from hodograph_app.charts.chart_item import ChartItem
from hodograph_app.charts.legend import Legend
from hodograph_app.state.later import later
from hodograph_app.widgets.style import Look

_EDGE, _COLUMN_GAP, _ROW_GAP, _SMALLEST_BOX = 6, 4, 8, 20


class Canvas(pg.GraphicsView):
    """`items_shown` has one item for each of the figure's charts, in their order."""

    view_moved = Signal()

    def __init__(self, look: Look, parent: QWidget | None = None) -> None:
        super().__init__(parent, background=look.background)
        self.figure, self.look = Figure(()), look
        self.legend = Legend(look)
        self.scene().addItem(self.legend)
        self.setViewportUpdateMode(self.ViewportUpdateMode.FullViewportUpdate)
        self._failure: Exception | None = None
        self._items: list[ChartItem] = []
        self._groups: list[list[ChartItem]] = []
        self._hidden: set[str] = set()

    @property
    def items_shown(self) -> list[ChartItem]:
        return self._items[: len(self.figure.charts)]

    def show_figure(self, figure: Figure, look: Look) -> None:
        if look.background != self.look.background:
            self.setBackground(look.background)
        self.figure, self.look, self._failure = figure, look, None
        charts = figure.charts
        while len(self._items) < len(charts):
            self._items.append(item := ChartItem(look))
            self.scene().addItem(item)
            item.view.sigRangeChangedManually.connect(self._view_dragged)
        for number, item in enumerate(self._items):
            item.setVisible(number < len(charts))
        self._groups = []
        items = iter(self._items)
        for column in figure.columns:
            for row, chart in enumerate(column):
                item = next(items)
                item.set_chart(chart, look, numbered=not (row + 1 < len(column) and column[row + 1].share_x))
                if row and chart.share_x:
                    self._groups[-1].append(item)
                else:
                    self._groups.append([item])
        for group in self._groups:
            self._set_homes(group)
        self._hidden = self._labels_out_of_view()
        self.arrange()

    def defer(self, error: Exception) -> None:
        """Keep a figure's first failure to paint. The screen raises it from the event loop."""
        if self._failure is None:
            self._failure = error
            if not self.look.paper:
                later(self, self.raise_failure)

    def raise_failure(self) -> None:
        if self._failure is not None:
            raise self._failure

    def as_seen(self, figure: Figure) -> Figure:
        """The figure on show, or a translation of it, with the user's zoom as its fixed ranges."""
        items = iter(self._items)
        return replace(
            figure, columns=[[next(items).as_seen(c) for c in column] for column in figure.columns]
        )

    def legend_height(self) -> int:
        return self.legend.lay_out(self.figure, self._hidden, self.look, self.width() - 3 * _EDGE)

    def item_at(self, position: QPointF) -> ChartItem | None:
        """The chart whose box, with a little to spare for markers on its edge, holds a point."""
        near = (
            item
            for item in self.items_shown
            if item.view.geometry().adjusted(-4, -4, 4, 4).contains(position)
        )
        return next(near, None)

    def reset_view(self) -> None:
        for item in self.items_shown:
            item.moved = [False, False]
        self.arrange()
        self.view_moved.emit()

    def note_move(self, item: ChartItem, axes: Any = (True, True)) -> None:
        """The user has changed a chart's range: keep it, and bring along the charts that share its X."""
        item.moved = [bool(before or now) for before, now in zip(item.moved, axes, strict=True)]
        for other in next(group for group in self._groups if item in group):
            if other is not item and axes[0]:
                other.moved[0] = True
                other.view.setRange(xRange=item.view.viewRange()[0], padding=0)
        if item.left.thickness() > item.left.size().width():
            self.arrange()
        self.view_moved.emit()

    def arrange(self) -> None:
        """Place the legend and the charts. Twice, because the margins depend on the ticks that fit."""
        whole = QRectF(self.rect())
        room = whole.adjusted(_EDGE, _EDGE, -_EDGE, -_EDGE)
        height = self.legend_height()
        self.legend.setGeometry(QRectF(room.x() + _EDGE, room.y(), room.width(), height))
        room.setTop(room.top() + height + _ROW_GAP)
        edges = np.cumsum([0, *(self.figure.widths or [1] * len(self.figure.columns))])
        edges = np.round(room.left() + edges / (edges[-1] or 1) * (room.width() + _COLUMN_GAP))
        items = iter(self._items)
        for column, left, right in zip(self.figure.columns, edges, edges[1:], strict=False):
            stack = [next(items) for _ in column]
            for item in stack:
                item.setGeometry(whole)
            for _ in range(2 if stack else 0):
                _stack(stack, QRectF(left, room.top(), right - left - _COLUMN_GAP, room.height()))
        for first, *others in self._groups:
            leader = next((item for item in others if item.chart.equal and not first.chart.equal), first)
            for item in (first, *others):
                if item is not leader:
                    item.view.setRange(xRange=leader.view.viewRange()[0], padding=0)
        self.scene().prepareForPaint()  # The view boxes now map the mouse to their new ranges.

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if event is not None:  # pyqtgraph calls this with None from its constructor.
            self.arrange()

    def _set_homes(self, group: list[ChartItem]) -> None:
        extents = [[mark.extent() for mark in item.chart.marks if mark.ranged] for item in group]
        x = group[0].chart.x.home([xs for chart in extents for xs, _ in chart])
        for item, chart in zip(group, extents, strict=True):
            item.moved[0] = group[0].moved[0]
            item.left.blank = bool(item.chart.message)
            item.bottom.blank = all(other.chart.message for other in group)
            item.set_home(x, item.chart.y.home([ys for _, ys in chart]))

    def _labels_out_of_view(self) -> set[str]:
        """On paper, which cannot be panned. The screen's legend holds still."""
        labels, seen = set(), set()
        for item in self.items_shown if self.look.paper else ():
            frame, marks = item.frame(), [mark for mark in item.chart.marks if mark.label]
            labels |= {mark.label for mark in marks}
            seen |= {mark.label for mark in marks if mark.reaches(frame)}
        return labels - seen

    def _view_dragged(self, axes: Any) -> None:
        self.note_move(next(item for item in self._items if item.view is self.sender()), axes)


def _stack(items: list[ChartItem], room: QRectF) -> None:
    """Place charts one above another, with their left and right edges in line."""
    left = max(item.left.thickness() for item in items)
    width = max(room.width() - left - max(item.right_margin() for item in items), _SMALLEST_BOX)
    fixed = sum(item.title_height() + item.bottom.thickness() + _ROW_GAP for item in items) - _ROW_GAP
    unit = (room.height() - fixed) / sum(item.chart.height for item in items)
    top = room.top()
    for item in items:
        top += item.title_height()
        box = QRectF(room.left() + left, top, width, max(round(unit * item.chart.height), _SMALLEST_BOX))
        top = box.bottom() + item.bottom.thickness() + _ROW_GAP
        if item.chart.equal and not any(other.chart.share_x for other in items):
            (x_low, x_high), (y_low, y_high) = item.home
            snug = round(box.height() * (x_high - x_low) / (y_high - y_low))
            spare = width - min(width, max(snug, box.height() // 2))
            box.adjust(spare // 2, 0, spare // 2 - spare, 0)
        item.place(box, left)

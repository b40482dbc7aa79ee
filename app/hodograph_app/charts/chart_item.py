"""One chart on a canvas: a pyqtgraph view box with its axes, marks and colour bar."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.axis_item import AxisItem
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.frame import Frame, Range, Ruler, make_pen
from hodograph_app.charts.guard import guarded, unclip
from hodograph_app.charts.marks import Mark, Rule, Text
from hodograph_app.widgets.style import Look

_BAR_GAP, _BAR_WIDTH, _RIGHT_MARGIN = 10, 12, 14
_ZOOM_IN, _ZOOM_OUT = 1e6, 1e3


class ChartItem(pg.GraphicsWidget):
    """Covers the whole canvas; `view` is the chart's box on it. `overlay` marks are for the screen only.

    `home` is the automatic range of X and Y, and `moved` tells which of the two the user has changed.
    """

    def __init__(self, look: Look) -> None:
        super().__init__()
        self.chart, self.look = Chart(Axis(""), Axis("")), look
        self.overlay: Sequence[Mark] = ()
        self.home: list[Range] = [(0.0, 1.0), (0.0, 1.0)]
        self.moved = [False, False]
        self.view = pg.ViewBox(parent=self, enableMenu=False, defaultPadding=0.0)
        self.view.disableAutoRange()
        self.view.setFlag(self.GraphicsItemFlag.ItemIsFocusable, False)
        self.bottom, self.left, self.bar = (
            AxisItem(side, self, look) for side in ("bottom", "left", "right")
        )
        self.bottom.linkToView(self.view)
        self.left.linkToView(self.view)
        self.view.sigRangeChanged.connect(self._repaint)

    def set_chart(self, chart: Chart, look: Look, numbered: bool) -> None:
        """Show another chart. The user's zoom stays on each axis that is unchanged."""
        self.moved = [self.moved[0] and chart.x == self.chart.x, self.moved[1] and chart.y == self.chart.y]
        self.chart, self.look = chart, look
        self.bottom.configure(look, chart.x.label, chart.x.log, numbered)
        self.left.configure(look, chart.y.label, chart.y.log)
        self.bar.setVisible(chart.colours is not None)
        if chart.colours is not None:
            self.bar.configure(look, chart.colours.label, chart.colours.log)
            self.bar.setRange(*chart.colours.home([mark.shade_values() for mark in chart.marks]))
        self.view.invertY(chart.y.downward)
        self.view.setAspectLocked(chart.equal)
        self.update()

    def set_home(self, x: Range, y: Range) -> None:
        self.home = [x, y]
        # Limits keep endless zooming within what floating point can tell apart.
        reach = _ZOOM_OUT * max(x[1] - x[0], y[1] - y[0]) if self.chart.equal else 0.0
        limits: dict[str, float] = {}
        for name, (low, high) in (("x", x), ("y", y)):
            far = max(reach, _ZOOM_OUT * (high - low))
            least = max((high - low) / _ZOOM_IN, 1e-11 * (abs(low) + far))
            limits |= {f"{name}Min": low - far, f"{name}Max": high + far, f"min{name.upper()}Range": least}
        self.view.setLimits(**limits)
        self.apply_home()

    def apply_home(self) -> None:
        x, y = (None if moved else ends for ends, moved in zip(self.home, self.moved, strict=True))
        if (x or y) and not (self.chart.equal and any(self.moved)):
            self.view.setRange(xRange=x, yRange=y, padding=0)

    def as_seen(self, chart: Chart) -> Chart:
        axes = [chart.x, chart.y]
        for number in np.flatnonzero(self.moved):
            low, high = axes[number].to_stored(self.view.viewRange()[number]).tolist()
            axes[number] = replace(axes[number], low=low, high=high)
        marks = [mark for mark in chart.marks if not isinstance(mark, Rule) or mark.saved]
        return replace(chart, x=axes[0], y=axes[1], marks=marks)

    def right_margin(self) -> int:
        return _BAR_GAP + _BAR_WIDTH + self.bar.thickness() + 4 if self.bar.isVisible() else _RIGHT_MARGIN

    def title_height(self) -> int:
        return math.ceil(QFontMetricsF(self.look.font).height()) + 4 if self.chart.title else 0

    def place(self, box: QRectF, left_margin: int) -> None:
        self.view.setGeometry(box)
        self.left.setFixedWidth(left_margin)
        self.left.setGeometry(QRectF(box.left() - left_margin + 1, box.top(), left_margin, box.height()))
        self.bottom.setFixedHeight(self.bottom.thickness())
        self.bottom.setGeometry(QRectF(box.left(), box.bottom(), box.width(), self.bottom.thickness()))
        if self.bar.isVisible():
            self.bar.setFixedWidth(width := self.bar.thickness())
            self.bar.setGeometry(QRectF(box.right() + _BAR_GAP + _BAR_WIDTH, box.top(), width, box.height()))
        self.apply_home()

    def frame(self, density: float = 1.0) -> Frame:
        (left, right), (low, high) = self.view.viewRange()
        box, chart = self.view.geometry(), self.chart
        top, bottom = (low, high) if chart.y.downward else (high, low)
        colours = (
            None if chart.colours is None else Ruler(chart.colours, self.bar.range[0], self.bar.range[1], 1)
        )
        x, y = (
            Ruler(chart.x, left, right, max(box.width(), 1)),
            Ruler(chart.y, top, bottom, max(box.height(), 1)),
        )
        return Frame(x, y, self.look, density, colours)

    @guarded
    def paint(self, painter: QPainter) -> None:
        frame = self.frame(painter.deviceTransform().m11())
        painter.translate(self.view.pos())
        painter.setFont(self.look.font)
        self._paint_grid(painter, frame)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _paint_marks(painter, frame, [*self.chart.marks, *self.overlay])
        unclip(painter)
        painter.setPen(self.look.colour("muted"))
        wrapped = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(frame.box.adjusted(12, 0, -12, 0), wrapped, self.chart.message)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, self.look.paper)
        painter.setPen(make_pen(self.look, "ink", 0.8 if self.look.paper else 1.0))
        painter.drawRect(frame.box)
        self._paint_title(painter, frame)
        self._paint_bar(painter, frame)

    def _paint_grid(self, painter: QPainter, frame: Frame) -> None:
        if self.left.blank:
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, self.look.paper)
        painter.setPen(make_pen(self.look, "grid", 0.6 if self.look.paper else 1.0))
        xs, ys = (
            ruler.pixels(ruler.axis.to_stored([value for value, _ in axis.ticks()[0]])).tolist()
            for axis, ruler in ((self.bottom, frame.x), (self.left, frame.y))
        )
        painter.drawLines(
            [QLineF(x, 0, x, frame.y.length) for x in xs] + [QLineF(0, y, frame.x.length, y) for y in ys]
        )

    def _paint_title(self, painter: QPainter, frame: Frame) -> None:
        if self.chart.title:
            font = QFont(self.look.font)
            font.setWeight(QFont.Weight.DemiBold)
            painter.setFont(font)
            room = QRectF(0, -self.title_height(), frame.x.length + self.right_margin(), self.title_height())
            text = QFontMetricsF(font).elidedText(self.chart.title, Qt.TextElideMode.ElideRight, room.width())
            painter.drawText(room, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter, text)

    def _paint_bar(self, painter: QPainter, frame: Frame) -> None:
        if frame.colours is None:
            return
        levels = frame.colours.stored(np.linspace(0, 1, 256))
        across, along = Ruler(Axis(""), 0, 1, _BAR_WIDTH), Ruler(Axis(""), 1, 0, frame.y.length)
        bar = Frame(across, along, self.look, frame.density, frame.colours)
        painter.translate(frame.x.length + _BAR_GAP, 0)
        ColourMap([0.0, 1.0], np.linspace(0, 1, 256), np.c_[levels, levels]).paint(painter, bar)
        painter.drawRect(bar.box)

    def _repaint(self, *_: Any) -> None:
        self.update()


def _paint_marks(painter: QPainter, frame: Frame, marks: Sequence[Mark]) -> None:
    """Paint the marks in order, leaving out any text that would run into an earlier one."""
    written: list[QRectF] = []
    for mark in marks:
        if isinstance(mark, Text) and (box := mark.place(painter, frame)) is not None:
            if any(box.intersects(other) for other in written):
                continue
            written.append(box)
        painter.save()
        try:
            painter.setClipRect(frame.box)
            painter.setOpacity(mark.opacity)
            mark.paint(painter, frame)
        finally:
            painter.restore()

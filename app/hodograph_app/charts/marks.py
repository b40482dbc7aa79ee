"""Points, lines and labels. Each mark paints itself in a frame's pixels, on the screen and on paper alike."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from math import ceil
from typing import Literal

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter, QPainterPath, QPen, QTransform

from hodograph.numerics.arrays import Floats, Integers
from hodograph_app.charts.frame import Frame, make_pen
from hodograph_app.charts.guard import unclip
from hodograph_app.widgets.style import Colour, Look

LineStyle = Literal["solid", "dashed", "dotted", "dash-dot"]
Extent = tuple[ArrayLike, ArrayLike]

# Symbols that cover little of their square are enlarged to weigh as much as a circle.
_SYMBOL_SCALES = {"s": 0.88, "d": 1.3, "star": 1.45, "p": 1.15, "+": 1.2, "x": 1.2, "t": 1.05, "t1": 1.05}
_CROWD = 400
"""More markers than this in view are drawn smaller, or they would hide each other."""
_CLOUD = 2000
"""More than this are painted on the screen as single dots, to keep a redraw quick."""

_WIDEST_TEXT = 0.6
"""A label that takes more than this share of a chart's width would cover its curves."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Mark:
    """A `label` puts the mark in the legend. Only marks that are `ranged` set the automatic ranges.

    The entry is left out while the mark, or all those that it `stands_for`, lie beyond the chart.
    """

    label: str = ""
    stands_for: Sequence["Mark"] = ()
    colour: Colour = "ink"
    opacity: float = 1.0
    ranged: bool = True

    def extent(self) -> Extent:
        """Stored X and Y values that the automatic ranges should take in."""
        return (), ()

    def reaches(self, frame: Frame) -> bool:
        """Whether any of the mark may be in the frame. A mere sign for the legend always is."""
        if self.stands_for:
            return any(mark.reaches(frame) for mark in self.stands_for)
        pixels = [
            (r.pixels(np.ravel(v)), r.length) for r, v in zip((frame.x, frame.y), self.extent(), strict=True)
        ]
        return all((p >= -1).any() and (p <= length + 1).any() for p, length in pixels if len(p))

    def shade_values(self) -> ArrayLike:
        """Values that the colour bar should take in."""
        return ()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        raise NotImplementedError

    def paint_sample(self, painter: QPainter, look: Look, box: QRectF) -> None:
        """The mark's sign in the legend."""
        painter.fillRect(box.adjusted(2, 2, -2, -2), look.colour(self.colour))


@dataclass(frozen=True, eq=False)
class Room(Mark):
    """Draws nothing, but makes the automatic ranges take in these values."""

    x: ArrayLike
    y: ArrayLike

    def extent(self) -> Extent:
        return self.x, self.y

    def paint(self, painter: QPainter, frame: Frame) -> None:
        pass


@dataclass(frozen=True, eq=False)
class Points(Mark):
    """Markers, by pyqtgraph's symbol names. `values` colours them by the chart's colour bar.

    Points with `ids` can be clicked and selected in a pane, and dragged if `movable`. An id is any
    number from 0 up that the owner chooses; it may recur in other charts, and -1 is none.
    `signposted` points that lie above or below the view leave an arrowhead at its edge.
    """

    x: ArrayLike
    y: ArrayLike
    _: KW_ONLY
    marker: str = "o"
    size: float = 6.5
    hollow: bool = False
    values: ArrayLike | None = None
    ids: Integers | None = None
    movable: bool = False
    signposted: bool = False

    def extent(self) -> Extent:
        return self.x, self.y

    def reaches(self, frame: Frame) -> bool:
        if not np.size(self.x):
            return super().reaches(frame)
        x, y = frame.x.pixels(self.x), frame.y.pixels(self.y)
        level = (y >= -1) & (y <= frame.y.length + 1) | self.signposted
        return bool(((x >= -1) & (x <= frame.x.length + 1) & level).any())

    def shade_values(self) -> ArrayLike:
        return () if self.values is None else self.values

    def paint(self, painter: QPainter, frame: Frame) -> None:
        x, y = frame.x.pixels(self.x), frame.y.pixels(self.y)
        reach = 0.5
        unclip(painter)  # A marker on the edge of the box is drawn whole.
        seen = np.flatnonzero(
            (x > -reach) & (x < frame.x.length + reach) & (y > -reach) & (y < frame.y.length + reach)
        )
        if self.signposted:
            self._paint_signposts(painter, frame, x, y)
        size = self.size
        if len(seen) > _CLOUD and self.values is None and not frame.look.paper:
            _paint_cloud(painter, x[seen], y[seen], frame.look.colour(self.colour), frame.density)
            return
        if len(seen) > _CROWD:
            # A crowd gets smaller markers, and one marker stands for all those that it would hide.
            size *= max(0.5, (_CROWD / len(seen)) ** 0.3)
            cell = size / (4 if frame.look.paper else 2)
            cells = np.floor(x[seen] / cell) * 1e5 + np.floor(y[seen] / cell)
            seen = seen[np.sort(np.unique(cells, return_index=True)[1])]
        if self.values is None:
            self._paint_all(painter, frame, x[seen], y[seen], frame.look.colour(self.colour), size)
            return
        shades = frame.shades(np.asarray(self.values)[seen])
        codes = shades.view(np.uint32).ravel()
        for code, first in zip(*np.unique(codes, return_index=True), strict=True):
            alike = seen[codes == code]
            self._paint_all(painter, frame, x[alike], y[alike], QColor(*shades[first].tolist()), size)

    def paint_sample(self, painter: QPainter, look: Look, box: QRectF) -> None:
        size = min(self.size + 0.5, box.height() - 2)
        self._print(painter, look, box.center(), look.colour(self.colour), size)

    def _print(self, painter: QPainter, look: Look, centre: QPointF, colour: QColor, size: float) -> None:
        """In black and white, a grey marker has a black rim."""
        rimmed = look.monochrome and self.colour != "muted" and self.values is None
        _paint_marker(painter, centre, self.marker, size, self.hollow, colour, rimmed)

    def _paint_signposts(self, painter: QPainter, frame: Frame, x: Floats, y: Floats) -> None:
        level = (x >= 0) & (x <= frame.x.length)
        for marker, edge, beyond in (
            ("t1", 5, y < -0.5),
            ("t", frame.y.length - 5, y > frame.y.length + 0.5),
        ):
            for column in np.unique(x[level & beyond].round()).tolist():
                _paint_marker(
                    painter, QPointF(column, edge), marker, 7, False, frame.look.colour(self.colour)
                )

    def _paint_all(
        self, painter: QPainter, frame: Frame, x: Floats, y: Floats, colour: QColor, size: float
    ) -> None:
        if frame.look.paper:
            for centre in map(QPointF, x.tolist(), y.tolist()):
                self._print(painter, frame.look, centre, colour, size)
            return
        stamp = _stamp(self.marker, round(size * 2) / 2, self.hollow, colour.rgba(), frame.density)
        half = stamp.width() / frame.density / 2
        for corner in map(QPointF, (x - half).tolist(), (y - half).tolist()):
            painter.drawImage(corner, stamp)


def _paint_marker(
    painter: QPainter,
    centre: QPointF,
    marker: str,
    size: float,
    hollow: bool,
    colour: QColor,
    rimmed: bool = False,
) -> None:
    size *= _SYMBOL_SCALES.get(marker, 1.0)
    outline = QTransform(size, 0, 0, size, centre.x(), centre.y()).map(Symbols[marker])
    if hollow:
        painter.strokePath(outline, QPen(colour, 1.2))
    else:
        painter.fillPath(outline, colour)
        if rimmed:
            painter.strokePath(outline, QPen(QColor("black"), 0.5))


def _paint_cloud(painter: QPainter, x: Floats, y: Floats, colour: QColor, density: float) -> None:
    """Thousands of points as one image of small dots, which is many times quicker than a call for each."""
    side = max(2, round(3 * density))
    columns, rows = ((along * density - side / 2).round().astype(np.intp) for along in (x, y))
    left, top = int(columns.min()), int(rows.min())
    dots = np.zeros((rows.max() - top + side, columns.max() - left + side), np.uint32)
    cells = (rows - top) * dots.shape[1] + columns - left
    for down, right in np.ndindex(side, side):
        dots.ravel()[cells + down * dots.shape[1] + right] = colour.rgb()
    image = QImage(dots.data, dots.shape[1], dots.shape[0], QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(density)
    painter.drawImage(QPointF(left, top) / density, image)


@lru_cache(maxsize=1024)
def _stamp(marker: str, size: float, hollow: bool, rgba: int, density: float) -> QImage:
    side = ceil((size * _SYMBOL_SCALES.get(marker, 1.0) + 2) * density)
    stamp = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(density)
    stamp.fill(0)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        middle = side / density / 2
        _paint_marker(painter, QPointF(middle, middle), marker, size, hollow, QColor.fromRgba(rgba))
    return stamp


@dataclass(frozen=True, eq=False)
class Polyline(Mark):
    """A line through the points in order. NaN breaks it, so one mark can hold many lines.

    A `deepened` line is mixed with the ink, to show over points of its own colour.
    """

    x: ArrayLike
    y: ArrayLike
    _: KW_ONLY
    width: float = 1.4
    style: LineStyle = "solid"
    deepened: bool = False

    def extent(self) -> Extent:
        return self.x, self.y

    def reaches(self, frame: Frame) -> bool:
        if not np.size(self.x):
            return super().reaches(frame)
        return bool(_visible_pieces(frame.x.pixels(self.x), frame.y.pixels(self.y), frame.box))

    def paint(self, painter: QPainter, frame: Frame) -> None:
        pen = make_pen(frame.look, self.colour, self.width, self.style)
        if self.deepened:
            pen.setColor(frame.look.deepened(self.colour))
        for path in _visible_pieces(frame.x.pixels(self.x), frame.y.pixels(self.y), frame.box):
            painter.strokePath(path, pen)

    def paint_sample(self, painter: QPainter, look: Look, box: QRectF) -> None:
        painter.setPen(make_pen(look, self.colour, self.width, self.style))
        painter.drawLine(QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y()))


def _visible_pieces(x: Floats, y: Floats, box: QRectF) -> list[QPainterPath]:
    """The runs of segments that may cross the box. Qt strokes many short paths faster than one long one."""
    if len(x) > 2000:
        cells = np.floor(2 * x) * 1e5 + np.floor(2 * y)
        moves = np.r_[True, cells[1:] != cells[:-1]]
        x, y = x[moves], y[moves]
    seen = np.ones(max(len(x) - 1, 0), bool)
    for along, length in ((x, box.width()), (y, box.height())):
        seen &= (np.maximum(along[:-1], along[1:]) > -5) & (np.minimum(along[:-1], along[1:]) < length + 5)
    runs = np.flatnonzero(np.diff(np.r_[False, seen, False])).reshape(-1, 2)
    return [pg.arrayToQPath(x[a : b + 1], y[a : b + 1], finiteCheck=False) for a, b in runs]


@dataclass(frozen=True, eq=False)
class Rule(Mark):
    """A line right across the chart, at `x` or at `y`. One with a `handle` can be dragged in a pane.

    One that is only there to be dragged is not `saved` in pictures.
    """

    _: KW_ONLY
    x: float | None = None
    y: float | None = None
    width: float = 1.0
    style: LineStyle = "solid"
    handle: int | None = None
    saved: bool = True

    def extent(self) -> Extent:
        return () if self.x is None else self.x, () if self.y is None else self.y

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(make_pen(frame.look, self.colour, self.width, self.style))
        if self.x is not None and 0 <= (x := float(frame.x.pixels(self.x))) <= frame.x.length:
            painter.drawLine(QPointF(x, 0), QPointF(x, frame.y.length))
        if self.y is not None and 0 <= (y := float(frame.y.pixels(self.y))) <= frame.y.length:
            painter.drawLine(QPointF(0, y), QPointF(frame.x.length, y))

    def paint_sample(self, painter: QPainter, look: Look, box: QRectF) -> None:
        Polyline((), (), colour=self.colour, width=self.width, style=self.style).paint_sample(
            painter, look, box
        )


@dataclass(frozen=True, eq=False)
class Text(Mark):
    """Plain text beside a point: `side` is (-1, 0 or 1) to the right and (-1, 0 or 1) down the page.

    The text moves to stay inside the box, and is left out while its point is out of view. With `x` as None
    it stands at the box's left or right edge, whichever `side` names. It is also left out until the two
    values of Y that it belongs `within` are far enough apart, and the chart wide enough, to hold it.
    `brief` stands in for a text that is too wide. `backed` text has a pale patch under it.
    """

    x: float | None
    y: float
    text: str
    _: KW_ONLY
    side: tuple[int, int] = (1, -1)
    within: tuple[float, float] | None = None
    brief: str = ""
    backed: bool = True
    bold: bool = False

    def paint(self, painter: QPainter, frame: Frame) -> None:
        painter.setFont(self._font(painter))
        box = self.place(painter, frame)
        if box is not None:
            backing = frame.look.colour("background")
            backing.setAlphaF(0.7 * self.backed)
            painter.fillRect(box, backing)
            painter.setPen(frame.look.colour(self.colour))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._fitting(painter, frame))

    def place(self, painter: QPainter, frame: Frame) -> QRectF | None:
        right, down = self.side
        x = frame.x.length * (right > 0) if self.x is None else float(frame.x.pixels(self.x))
        y = float(frame.y.pixels(self.y))
        if not (0 <= x <= frame.x.length and 0 <= y <= frame.y.length):
            return None
        metrics = QFontMetrics(self._font(painter))
        width, height = metrics.horizontalAdvance(self._fitting(painter, frame)) + 4, metrics.height()
        too_wide = width > _WIDEST_TEXT * frame.x.length
        if self.within and (too_wide or np.ptp(frame.y.pixels(self.within)) < height + 2):
            return None
        left = min(x + right * 4 + (right - 1) * width / 2, frame.x.length - width - 3)
        top = min(y + down * 2 + (down - 1) * height / 2, frame.y.length - height - 1)
        return QRectF(max(left, 3), max(top, 1), width, height)

    def _fitting(self, painter: QPainter, frame: Frame) -> str:
        width = QFontMetrics(self._font(painter)).horizontalAdvance(self.text) + 4
        return self.brief if self.brief and width > _WIDEST_TEXT * frame.x.length else self.text

    def _font(self, painter: QPainter) -> QFont:
        font = QFont(painter.font())
        font.setBold(self.bold)
        return font

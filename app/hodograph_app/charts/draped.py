"""Marks for a grid that hangs from an uneven top: its colours, its contours, and the chart's exaggeration."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph_app.charts.areas import ColourMap, paint_pixels, pixel_centres
from hodograph_app.charts.frame import Frame
from hodograph_app.charts.marks import Extent, Mark, Points, Rule
from hodograph_app.text.numbers import digit_places, number_text

_PALE = 140
"""Over colours of more than this luminance, out of 255, a contour is drawn dark instead of white."""
_LABEL_TRIES = 12
_LABEL_RANGE = 0.5
"""Under a label the map stays within this share of its value, so that none lies across a great jump."""
_GOLDEN = 0.382
"""Steps of this share of a line spread its labels evenly, however many there are."""


@dataclass(frozen=True, eq=False)
class DrapedMap(ColourMap):
    """`values[row, column]` at `x[column]` and `y[row]` below `top[column]`, and bilinear between them.

    It is left clear where `known`, read between the nodes in the same way, is under a half.
    """

    top: Floats
    known: Floats

    def extent(self) -> Extent:
        depth = np.asarray(self.y)
        heights = (self.top - np.r_[(depth[1:] + depth[:-1]) / 2, depth[-1]][:, None])[self.known >= 0.5]
        return self.x, np.r_[self.top, heights]

    def value_at(self, x: float, y: float) -> float:
        return float(self.sampled(np.array([x]), np.array([y]))[0, 0])

    def paint(self, painter: QPainter, frame: Frame) -> None:
        values = self.sampled(pixel_centres(frame.x, frame.density), pixel_centres(frame.y, frame.density))
        paint_pixels(painter, frame, np.ascontiguousarray(frame.shades(values)).view(np.uint32)[..., 0])

    def sampled(self, x: Floats, y: Floats) -> Floats:
        """The values at these positions, in a row for each height."""
        column, across = _between(self.x, x)
        row, down = _between(self.y, np.interp(x, np.asarray(self.x), self.top) - y[:, None])
        pixel = np.arange(len(x))

        def read(nodes: Floats) -> Floats:
            columns = nodes[:, column] * (1 - across) + nodes[:, column + 1] * across
            return np.asarray(columns[row, pixel] * (1 - down) + columns[row + 1, pixel] * down)

        return np.where(read(self.known) >= 0.5, read(np.asarray(self.values)), np.nan)


def _between(nodes: ArrayLike, positions: Floats) -> tuple[Integers, Floats]:
    """The node before each position and the share of the way to the next, which is NaN outside them."""
    nodes = np.asarray(nodes, float)
    index = np.interp(positions, nodes, np.arange(len(nodes)), left=np.nan, right=np.nan)
    before = np.minimum(np.nan_to_num(index).astype(np.intp), len(nodes) - 2)
    return before, index - before


def contour(x: Floats, y: Floats, values: Floats, cells: Flags, level: float) -> Floats:
    """The segments, as rows of x₁, y₁, x₂, y₂, along which a grid has this value.

    `x`, `y` and `values` give each node. Only the chosen `cells` are searched, each as two triangles, in
    which a contour has no choice of way.
    """
    nodes, segments = np.stack([x, y, values - level]), []
    above = nodes[2] > 0
    count = above[:-1, :-1].astype(int) + above[1:, :-1] + above[:-1, 1:] + above[1:, 1:]
    row, column = np.nonzero(cells & (count > 0) & (count < 4))
    for corner in (nodes[:, row + 1, column], nodes[:, row, column + 1]):
        start = np.stack([nodes[:, row, column], corner, nodes[:, row + 1, column + 1]], axis=-1)
        end = np.roll(start, -1, axis=-1)
        crossed = (start[2] > 0) != (end[2] > 0)
        start, end = start[:, crossed], end[:, crossed]
        points = start[:2] + (end[:2] - start[:2]) * start[2] / (start[2] - end[2])
        segments.append(points.T.reshape(-1, 4))
    return np.concatenate(segments)


class Level(NamedTuple):
    """Segments of no length draw nothing, and only offer places for the text."""

    value: float
    text: str
    segments: Floats


@dataclass(frozen=True, eq=False)
class Contours(Mark):
    """Lines `over` a map: white, or dark where it is pale. Each has its text in a gap, if there is room."""

    levels: Sequence[Level]
    over: DrapedMap

    def paint(self, painter: QPainter, frame: Frame) -> None:
        font = painter.font()
        font.setPixelSize(round(0.85 * font.pixelSize()))
        painter.setFont(font)
        written: list[QRectF] = []
        for number, (value, text, segments) in enumerate(self.levels):
            luminance = frame.shades([value])[0, :3] @ (0.3, 0.59, 0.11)
            colour = QColor("#10202a" if luminance > _PALE else "#ffffff")
            x, y = frame.x.pixels(segments[:, ::2]), frame.y.pixels(segments[:, 1::2])
            box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 6, font.pixelSize() + 1)
            length = np.hypot(np.diff(x), np.diff(y))[:, 0]
            drawn, worth_naming = length > 0, not 0 < length.sum() < 2 * box.width()
            if worth_naming and self._place(box, frame, x[:, 0], y[:, 0], number, written):
                written.append(box)
                painter.setPen(colour)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
                beside = np.abs(x.mean(axis=1) - box.center().x()) > box.width() / 2
                drawn &= beside | (np.abs(y.mean(axis=1) - box.center().y()) > box.height())
            colour.setAlphaF(0.6)
            painter.setPen(QPen(colour, 0.7, c=Qt.PenCapStyle.FlatCap))
            # For a line of no length, or for no lines, Qt writes a faulty path into a PDF.
            drawn &= np.ptp(x, axis=1) + np.ptp(y, axis=1) > 1e-3
            if len(lines := np.c_[x[:, 0], y[:, 0], x[:, 1], y[:, 1]][drawn]):
                painter.drawLines([QLineF(*ends) for ends in lines.tolist()])

    def _place(
        self, box: QRectF, frame: Frame, x: Floats, y: Floats, level: int, taken: list[QRectF]
    ) -> bool:
        """Move the box to a point of the line where it lies on the map, clear of the other labels."""
        seen = np.flatnonzero((x > 0) & (x < frame.x.length) & (y > 0) & (y < frame.y.length))
        seen = seen[np.argsort(x[seen])]
        shares = 0.08 + 0.84 * ((level + np.arange(_LABEL_TRIES) / 2) * _GOLDEN % 1)
        for point in seen[(shares * len(seen)).astype(int)].tolist() if len(seen) else ():
            box.moveCenter(QPointF(x[point], y[point]))
            room = box.adjusted(-2, -3, 2, 1)
            corners = frame.x.stored([room.left(), room.right()]), frame.y.stored([room.top(), room.bottom()])
            free = frame.box.contains(room) and not any(room.intersects(other) for other in taken)
            if (
                free
                and (np.abs(self.over.sampled(*corners) / self.levels[level].value - 1) < _LABEL_RANGE).all()
            ):
                return True
        return False


@dataclass(frozen=True, eq=False)
class Grip(Rule):
    """An upright rule with a knob that invites dragging. A saved picture has no use for it."""

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.x is not None and not frame.look.paper:
            super().paint(painter, frame)
            middle = frame.y.stored([frame.y.length / 2])
            Points([self.x], middle, marker="d", size=11, colour=self.colour).paint(painter, frame)


@dataclass(frozen=True, eq=False)
class Exaggeration(Mark):
    """Writes in the lower left corner how much the Y axis is stretched, at whatever size and zoom.

    `template` has a place for the `factor`.
    """

    template: str

    def text(self, frame: Frame) -> str:
        across, up = (ruler.length / abs(ruler.end - ruler.start) for ruler in (frame.x, frame.y))
        return self.template.format(
            factor=number_text(round(factor := up / across, digit_places(factor, 2)), 4)
        )

    def paint(self, painter: QPainter, frame: Frame) -> None:
        text, metrics = self.text(frame), painter.fontMetrics()
        box = QRectF(
            3, frame.y.length - metrics.height() - 2, metrics.horizontalAdvance(text) + 6, metrics.height()
        )
        backing = frame.look.colour("background")
        backing.setAlphaF(0.8)
        painter.fillRect(box, backing)
        painter.setPen(frame.look.colour(self.colour))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

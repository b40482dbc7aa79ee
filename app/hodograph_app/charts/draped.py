"""Marks for a grid that hangs from an uneven top: its colours, its contours, and the chart's exaggeration."""

from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph_app.charts.areas import ColourMap, paint_pixels, pixel_centres
from hodograph_app.charts.frame import Frame
from hodograph_app.charts.marks import Extent, Mark
from hodograph_app.common.numbers import number_text

_PALE = 140
"""Over colours of more than this luminance, out of 255, a contour is drawn dark instead of white."""


@dataclass(frozen=True, eq=False)
class DrapedMap(ColourMap):
    """`values[row, column]` at `x[column]` and `y[row]` below `top[column]`, and bilinear between them.

    It is left clear where `known`, read between the nodes in the same way, is under a half.
    """

    top: Floats
    known: Floats

    def extent(self) -> Extent:
        heights = (self.top - np.asarray(self.y)[:, None])[self.known >= 0.5]
        return self.x, np.r_[self.top, heights]

    def value_at(self, x: float, y: float) -> float:
        return float(self._sampled(np.array([x]), np.array([y]))[0, 0])

    def paint(self, painter: QPainter, frame: Frame) -> None:
        values = self._sampled(pixel_centres(frame.x, frame.density), pixel_centres(frame.y, frame.density))
        paint_pixels(painter, frame, np.ascontiguousarray(frame.shades(values)).view(np.uint32)[..., 0])

    def _sampled(self, x: Floats, y: Floats) -> Floats:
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


@dataclass(frozen=True, eq=False)
class Contour(Mark):
    """The segments of one `level` over a colour map: white, or dark where the map is pale."""

    segments: Floats
    level: float
    _: KW_ONLY
    ranged: bool = False

    def paint(self, painter: QPainter, frame: Frame) -> None:
        luminance = frame.shades([self.level])[0, :3] @ (0.3, 0.59, 0.11)
        painter.setPen(QPen(QColor("#10202a" if luminance > _PALE else "#ffffff"), 0.7, c=Qt.PenCapStyle.FlatCap))
        x, y = frame.x.pixels(self.segments[:, ::2]), frame.y.pixels(self.segments[:, 1::2])
        painter.drawLines([QLineF(*ends) for ends in np.c_[x[:, 0], y[:, 0], x[:, 1], y[:, 1]].tolist()])


@dataclass(frozen=True, eq=False)
class Exaggeration(Mark):
    """Writes in the lower left corner how much the Y axis is stretched, at whatever size and zoom.

    `template` has a place for the `factor`.
    """

    template: str

    def text(self, frame: Frame) -> str:
        across, up = (ruler.length / abs(ruler.end - ruler.start) for ruler in (frame.x, frame.y))
        return self.template.format(factor=number_text(float(f"{up / across:.2g}"), 4))

    def paint(self, painter: QPainter, frame: Frame) -> None:
        text, metrics = self.text(frame), painter.fontMetrics()
        box = QRectF(3, frame.y.length - metrics.height() - 2, metrics.horizontalAdvance(text) + 6, metrics.height())
        backing = frame.look.colour("background")
        backing.setAlphaF(0.8)
        painter.fillRect(box, backing)
        painter.setPen(frame.look.colour(self.colour))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

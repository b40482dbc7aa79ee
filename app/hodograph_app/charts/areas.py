"""Marks that fill an area: polygons, bands across the chart, and colour maps."""

from dataclasses import KW_ONLY, dataclass
from typing import Literal

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter, QPainterPath

from hodograph.numerics.arrays import Floats, Integers
from hodograph_app.charts.frame import Frame, Ruler, make_pen
from hodograph_app.charts.marks import Extent, Mark
from hodograph_app.widgets.style import Look

Hatching = Literal["", "/", "\\", "-", "|"]

_HATCH_SPACING = 7
_FINEST_PICTURE = 4.0
_DARK_TINT = 0.08


@dataclass(frozen=True, eq=False, kw_only=True)
class _Fill(Mark):
    """Filled, or ruled with lines that run as the `hatching` sign does."""

    hatching: Hatching = ""

    def paint_sample(self, painter: QPainter, look: Look, box: QRectF) -> None:
        self._fill_box(painter, look, box.adjusted(2, 2, -2, -2))

    def _fill_box(self, painter: QPainter, look: Look, box: QRectF) -> None:
        outline = QPainterPath()
        outline.addRect(box)
        self._fill(painter, look, outline, box)

    def _fill(self, painter: QPainter, look: Look, outline: QPainterPath, box: QRectF) -> None:
        if not self.hatching:
            painter.fillPath(outline, look.colour(self.colour))
        elif not box.isEmpty():
            # Lines rather than a pattern brush, which would not scale with the picture.
            painter.setClipPath(outline, Qt.ClipOperation.IntersectClip)
            painter.setPen(make_pen(look, self.colour, 0.8))
            painter.drawLines(_hatch_lines(box, self.hatching))


def _hatch_lines(box: QRectF, hatching: Hatching) -> list[QLineF]:
    if hatching == "-":
        levels = np.arange(box.top() + 2, box.bottom(), 0.7 * _HATCH_SPACING).tolist()
        return [QLineF(box.left(), y, box.right(), y) for y in levels]
    lean = box.height() * {"/": 1, "\\": -1}.get(hatching, 0)
    starts = np.arange(box.left() - box.height(), box.right() + box.height(), _HATCH_SPACING).tolist()
    return [QLineF(x, box.bottom(), x + lean, box.top()) for x in starts]


@dataclass(frozen=True, eq=False)
class Area(_Fill):
    """A polygon. For a band, give one edge and then the other backward."""

    x: ArrayLike
    y: ArrayLike
    _: KW_ONLY
    opacity: float = 0.25

    def extent(self) -> Extent:
        return self.x, self.y

    def paint(self, painter: QPainter, frame: Frame) -> None:
        x, y = frame.x.pixels(self.x), frame.y.pixels(self.y)
        known = np.isfinite(x + y)
        self._fill(painter, frame.look, pg.arrayToQPath(x[known], y[known]), frame.box)


@dataclass(frozen=True, eq=False)
class Span(_Fill):
    """A strip right across the chart, between two values of `x` or of `y`."""

    _: KW_ONLY
    x: tuple[float, float] | None = None
    y: tuple[float, float] | None = None
    opacity: float = 0.15
    ranged: bool = False

    def extent(self) -> Extent:
        return self.x or (), self.y or ()

    def paint(self, painter: QPainter, frame: Frame) -> None:
        (left, right), (top, bottom) = (
            (0, ruler.length) if ends is None else np.sort(ruler.pixels(ends)).clip(0, ruler.length)
            for ends, ruler in ((self.x, frame.x), (self.y, frame.y))
        )
        self._fill_box(painter, frame.look, QRectF(left, top, right - left, bottom - top))


@dataclass(frozen=True, eq=False)
class Tint(Span):
    """A pale strip that is a background for other marks. On a dark screen it is faint instead."""

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if frame.look.dark:
            painter.setOpacity(painter.opacity() * _DARK_TINT)
        super().paint(painter, frame)


@dataclass(frozen=True, eq=False)
class ColourMap(Mark):
    """`values[row, column]` at the rising cell centres `y[row]` and `x[column]`, evenly spaced or not.

    NaN is left clear. The chart needs `colours`.
    """

    x: ArrayLike
    y: ArrayLike
    values: ArrayLike

    def extent(self) -> Extent:
        return _edges(self.x), _edges(self.y)

    def shade_values(self) -> ArrayLike:
        return self.values

    def value_at(self, x: float, y: float) -> float:
        row, column = _cells(self.y, np.array(y)), _cells(self.x, np.array(x))
        return float(np.asarray(self.values)[row, column]) if min(row, column) >= 0 else np.nan

    def paint(self, painter: QPainter, frame: Frame) -> None:
        shades = np.pad(frame.shades(self.values), ((0, 1), (0, 1), (0, 0))).view(np.uint32)[..., 0]
        rows = _cells(self.y, pixel_centres(frame.y, frame.density))
        columns = _cells(self.x, pixel_centres(frame.x, frame.density))
        paint_pixels(painter, frame, shades[rows].take(columns, axis=1))


def pixel_centres(ruler: Ruler, density: float) -> Floats:
    """The stored value at the middle of each of the device's pixels along a ruler."""
    count = max(1, round(ruler.length * min(density, _FINEST_PICTURE)))
    return ruler.stored((np.arange(count) + 0.5) * ruler.length / count)


def paint_pixels(painter: QPainter, frame: Frame, pixels: NDArray[np.uint32]) -> None:
    """Stretch rows of pixels, each four bytes of red, green, blue and alpha, over the frame's box."""
    pixels = np.ascontiguousarray(pixels)
    image = QImage(pixels.data, pixels.shape[1], pixels.shape[0], QImage.Format.Format_RGBA8888)
    painter.drawImage(frame.box, image)


def _edges(centres: ArrayLike) -> Floats:
    centres = np.asarray(centres, float)
    if len(centres) < 2:
        half = 0.05 * np.abs(centres).sum() or 0.5
        return np.r_[centres - half, centres + half]
    middles = (centres[1:] + centres[:-1]) / 2
    return np.r_[2 * centres[0] - middles[0], middles, 2 * centres[-1] - middles[-1]]


def _cells(centres: ArrayLike, positions: Floats) -> Integers:
    """The cell that holds each position, or -1."""
    edges = _edges(centres)
    cells = np.searchsorted(edges, positions) - 1
    return np.where(cells < len(edges) - 1, cells, -1)

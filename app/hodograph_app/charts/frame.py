"""Where a chart's values fall on the screen or the page, and the pens to draw them with."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPen

from hodograph.numerics.arrays import Floats
from hodograph_app.charts.axis import Axis
from hodograph_app.widgets.style import Colour, Look

Range = tuple[float, float]
DASHES = {"solid": (), "dashed": (4.0, 2.5), "dotted": (1.2, 1.8), "dash-dot": (6.0, 2.0, 1.2, 2.0)}


@dataclass(frozen=True)
class Ruler:
    """One axis laid along `length` pixels. `start` and `end` are the view positions at its two ends."""

    axis: Axis
    start: float
    end: float
    length: float

    def pixels(self, stored: ArrayLike) -> Floats:
        share = (self.axis.to_view(stored) - self.start) / (self.end - self.start)
        return np.clip(share, -1e9, 1e9) * self.length

    def stored(self, pixels: ArrayLike) -> Floats:
        return self.axis.to_stored(self.start + np.asarray(pixels) / self.length * (self.end - self.start))


@dataclass(frozen=True)
class Frame:
    """A chart's box. Pixels count from its top left corner, and on paper scale with the text.

    `density` is the number of the device's own pixels to one of these. `colours` runs from 0 to 1.
    """

    x: Ruler
    y: Ruler
    look: Look
    density: float = 1.0
    colours: Ruler | None = None

    @property
    def box(self) -> QRectF:
        return QRectF(0, 0, self.x.length, self.y.length)

    def shades(self, values: ArrayLike) -> NDArray[np.uint8]:
        """Red, green, blue and alpha of each value on the colour bar. NaN is clear."""
        if self.colours is None:
            raise ValueError("a mark with values needs a chart with colours")
        share = self.colours.pixels(values)
        table = _colour_table(self.colours.axis.symmetric, self.look.monochrome)
        shades = table[(np.nan_to_num(share).clip(0, 1) * 255).astype(int)]
        shades[np.isnan(share)] = 0
        return shades


def make_pen(look: Look, colour: Colour, width: float = 1.0, style: str = "solid") -> QPen:
    """A pen that scales with the picture. pyqtgraph's own pens stay one device pixel wide at any dpi."""
    pen = QPen(look.colour(colour), width, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
    if DASHES[style]:
        pen.setDashPattern([length * max(1.0, 1.3 / width) for length in DASHES[style]])
    return pen


@cache
def _colour_table(diverging: bool, monochrome: bool) -> NDArray[np.uint8]:
    """The greys darken steadily, so that a sign is not lost, and stop where a black line still shows."""
    blue_to_red = ["#1f4e9c", "#6fa8d6", "#f5f5f3", "#ee9470", "#a81529"]
    colours = pg.ColorMap(None, blue_to_red) if diverging else pg.colormap.get("viridis")
    if monochrome:
        colours = pg.ColorMap(None, ["#f2f2f2", "#484848"])
    return np.asarray(colours.getLookupTable(nPts=256, alpha=True), np.uint8)

"""Maps of what was estimated from picks."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.timefield.field import TimeField
from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Points
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.tools.timefield.quantities import QUANTITIES, Quantity

_OVERVIEW = ("t12", "t12_margin", "moveout_velocity", "spreading", "t2", "t1", "t22", "t11")
"""The overview shows the first four of these that have any values."""
_CELLS = 480
_REACH = 0.7
"""A pick colours the map up to this many spacings of shots and of receivers away."""


@dataclass(frozen=True)
class Maps:
    """Against the shot's and the receiver's position or, `by_midpoint`, the midpoint and the half-offset."""

    field: TimeField
    units: Units
    by_midpoint: bool = False

    def titles(self) -> dict[str, str]:
        """The names that `figure` takes, and what the user calls them."""
        return {"overview": tr("Overview")} | {name: _title(q) for name, q in QUANTITIES.items()}

    def figure(self, name: str) -> Figure:
        if name != "overview":
            return Figure.of(self._chart(name), size=(170.0, 125.0))
        names = sorted(_OVERVIEW, key=lambda each: bool(np.isnan(self.field.values[each]).all()))
        charts = [self._chart(each) for each in names[:4]]
        return Figure([charts[0::2], charts[1::2]], size=(190.0, 150.0))

    def _chart(self, name: str) -> Chart:
        quantity, values = QUANTITIES[name], self.field.values[name]
        x, y, nearest = self._cells
        missing = np.isnan(values)
        if missing.all():
            return Chart(
                Axis(""),
                Axis(""),
                title=tr(quantity.title),
                message=tr("Cannot be estimated from these picks"),
            )
        marks: list[ColourMap | Points] = [ColourMap(x, y, np.append(values, np.nan)[nearest])]
        across, up = self._positions
        if missing.any():
            label = tr("Not estimated")
            marks.append(Points(across[missing], up[missing], size=3, colour="muted", label=label))
        titles = (
            (tr("Midpoint X"), tr("Half-offset L"))
            if self.by_midpoint
            else (tr("Receiver X"), tr("Source X"))
        )
        return Chart(
            Axis.of(titles[0], "length", self.units, low=x[0], high=x[-1]),
            Axis.of(titles[1], "length", self.units, low=y[0], high=y[-1]),
            marks,
            title=tr(quantity.title),
            colours=_colours(quantity, values[~missing], self.units),
        )

    @property
    def _positions(self) -> tuple[Floats, Floats]:
        picks = self.field.picks
        return (picks.midpoint, picks.half_offset) if self.by_midpoint else (picks.receiver, picks.source)

    @cached_property
    def _cells(self) -> tuple[Floats, Floats, Integers]:
        """A fine grid and the pick nearest to each cell; the number of picks where none is near."""
        picks = self.field.picks
        steps = np.array([picks.spacing(), picks.swapped().spacing()])
        margins = [steps.sum() / 4] * 2 if self.by_midpoint else steps / 2
        x, y = (
            np.linspace(values.min() - margin, values.max() + margin, _CELLS)
            for values, margin in zip(self._positions, margins, strict=True)
        )
        across, up = np.meshgrid(x, y)
        places = np.dstack((across - up, across + up) if self.by_midpoint else (across, up))
        tree = KDTree(np.c_[picks.receiver, picks.source] / steps)
        nearest = tree.query(places / steps, distance_upper_bound=2 * _REACH)[1]
        away = np.abs(places / steps - tree.data[np.minimum(nearest, len(picks) - 1)]).max(axis=2)
        return x, y, np.where(away <= _REACH, nearest, len(picks))


def _title(quantity: Quantity) -> str:
    return f"{tr(quantity.title)} ({quantity.symbol})"


def _colours(quantity: Quantity, values: Floats, units: Units) -> Axis:
    """A range that a few extreme values do not stretch, and that makes no pattern out of rounding."""
    low, high = np.quantile(values, (0.005, 0.995)).tolist()
    size = max(-low, high, 1e-9)
    signed = min(-low, high) > 0.1 * size or size < 1e-8
    if signed:
        low, high = -size, size
    elif (lack := 0.01 * size - (high - low)) > 0:
        low, high = low - lack / 2, high + lack / 2
    return Axis(quantity.symbol, quantity.unit(units), quantity.scale(units), low, high, symmetric=signed)

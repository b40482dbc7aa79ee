"""Pictures of the rays traced through a model, and of their derivatives."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.arrivals import TracedSurvey
from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Mark, Points, Polyline
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.tools.timefield.quantities import QUANTITIES, SPREADING, TIME, Quantity
from hodograph_app.tools.timefield.report import caustic_text
from hodograph_app.widgets.style import Colour, branch_colour, branch_marker

_COMPONENTS = {"xx": (0, 0), "yy": (1, 1), "xy": (0, 1), "yx": (1, 0)}
_GROUPS = {"point-forms": ("t11", "t12", "t22"), "midpoint-forms": ("txx", "txl", "tll")}


@dataclass(frozen=True)
class RayFigures:
    traced: TracedSurvey
    units: Units

    def titles(self) -> dict[str, str]:
        """The names that `figure` takes, and what the user calls them."""
        return {
            "overview": tr("Overview"),
            "rays": tr("Rays in section and in plan"),
            "point-forms": tr("Second derivatives T11, T12, T22"),
            "midpoint-forms": tr("Midpoint forms TXX, TXL, TLL"),
        }

    def figure(self, name: str) -> Figure:
        rays = self.traced.arrivals
        if name == "rays":
            charts = [self._section(), self._plan()]
        elif name == "overview":
            time = self._against_receivers(TIME, tr("Travel time"), np.array([ray.time for ray in rays]))
            spreading = np.array([ray.spreading for ray in rays])
            below = self._against_receivers(SPREADING, tr(SPREADING.title), spreading)
            charts = [self._section(), replace(time, share_x=self._along != 2), replace(below, share_x=True)]
        else:
            charts = [replace(self._matrix(key), share_x=n > 0) for n, key in enumerate(_GROUPS[name])]
        return Figure.of(*charts, size=(170.0, 170.0))

    @property
    def _along(self) -> int:
        """The coordinate in which the receivers differ most."""
        extent = np.ptp(self.traced.receivers, axis=0)
        return int(extent.argmax()) if extent.any() else self._across

    @property
    def _across(self) -> int:
        """The horizontal coordinate of the section."""
        extent = np.ptp(self.traced.receivers[:, :2], axis=0)
        return int((extent if extent.any() else np.ptp(self._points[:, :2], axis=0)).argmax())

    @property
    def _points(self) -> Floats:
        return np.vstack([self.traced.receivers, *(ray.path for ray in self.traced.arrivals)])

    def _axis(self, coordinate: int, low: float | None = None, high: float | None = None) -> Axis:
        return Axis.of("XYZ"[coordinate], "length", self.units, low=low, high=high)

    def _groups(self) -> list[tuple[str, Colour, list[int]]]:
        """The label, the colour and the numbers of the plain rays, and of those with each kind of caustic."""
        labels = [caustic_text(ray) for ray in self.traced.arrivals]
        colours: dict[str, Colour] = {
            "": "ink",
            tr("Past a caustic"): branch_colour(1),
            tr("At a caustic"): "alert",
        }
        return [
            (label, colour, [k for k, own in enumerate(labels) if own == label])
            for label, colour in colours.items()
            if label in labels
        ]

    def _rays(self, across: int, up: int) -> list[Mark]:
        marks: list[Mark] = []
        for label, colour, chosen in self._groups():
            paths = np.vstack([np.vstack([self.traced.arrivals[k].path, [np.nan] * 3]) for k in chosen])
            marks.append(Polyline(paths[:, across], paths[:, up], width=0.9, colour=colour, label=label))
        source, receivers = self.traced.source[None], self.traced.receivers
        return [
            *marks,
            Points(
                receivers[:, across], receivers[:, up], marker="t", colour="accent", label=tr("Receivers")
            ),
            Points(
                source[:, across], source[:, up], marker="star", size=10, colour="alert", label=tr("Source")
            ),
        ]

    def _section(self) -> Chart:
        """The medium in the vertical plane through the rays' middle, and the rays projected on it."""
        points, across, medium = self._points, self._across, self.traced.medium
        low, high, size = points.min(axis=0), points.max(axis=0), np.ptp(points, axis=0).max()
        margin = 0.04 * max(high[across] - low[across], 0.5 * size)
        x = np.linspace(low[across] - margin, high[across] + margin, 500)
        z = np.linspace(min(low[2], 0), high[2] + 0.15 * max(high[2], 0.1 * size), 300)
        grid = np.full((len(z), len(x), 3), (low[1 - across] + high[1 - across]) / 2)
        grid[..., across], grid[..., 2] = np.meshgrid(x, z)
        velocity = medium.velocity(grid)
        # Rays must show against every layer, in both themes, so the ends of the scale are left unused.
        darkest, lightest = (velocity.min() + np.ptp(velocity) * share for share in (-0.8, 1.25))
        marks: list[Mark] = [ColourMap(x, z, np.where(velocity > 0, velocity, np.nan))]
        for boundary in medium.boundaries:
            marks.append(
                Polyline(x, z[0] - boundary.below(grid[0]), width=1.8, colour="background", ranged=False)
            )
        title = tr("Section at {axis} = {position}").format(
            axis="YX"[across], position=self.units.text(round(float(grid[0, 0, 1 - across]), 4), "length", 2)
        )
        return Chart(
            self._axis(across, x[0], x[-1]),
            Axis.of(
                tr("Depth"), "length", self.units, low=z[0] - 0.04 * np.ptp(z), high=z[-1], downward=True
            ),
            marks + self._rays(across, 2),
            title=title,
            colours=Axis.of("V", "velocity", self.units, low=max(0.0, darkest), high=lightest),
            height=1.9,
        )

    def _plan(self) -> Chart:
        across = self._across
        points = self._points[:, 1 - across]
        margin = max(0.1 * np.ptp(points), 0.01 * np.ptp(self._points, axis=0).max())
        up = self._axis(1 - across, points.min() - margin, points.max() + margin)
        return Chart(self._axis(across), up, self._rays(across, 1 - across), share_x=True, height=1.2)

    @property
    def _places(self) -> Floats:
        return self.traced.receivers[[ray.receiver for ray in self.traced.arrivals], self._along]

    def _against_receivers(self, quantity: Quantity, title: str, values: Floats) -> Chart:
        marks = [
            Points(self._places[chosen], values[chosen], size=5.5, colour=c)
            for _, c, chosen in self._groups()
        ]
        y = Axis(quantity.symbol, quantity.unit(self.units), quantity.scale(self.units))
        return Chart(self._axis(self._along), y, marks, title=title)

    def _matrix(self, name: str) -> Chart:
        """Its horizontal components. Those at a caustic do not set the range; hollow ones have passed one."""
        rays, quantity = self.traced.arrivals, QUANTITIES[name]
        matrices = np.array([ray.derivatives[name] for ray in rays])
        near = np.array([ray.at_caustic for ray in rays])
        past = np.array([ray.caustics > 0 for ray in rays]) & ~near
        marks: list[Mark] = []
        for number, (label, (row, column)) in enumerate(_COMPONENTS.items()):
            values, colour = matrices[:, row, column], branch_colour(number)
            plain = Points((), (), marker=branch_marker(number), size=5.5, colour=colour)
            marks.append(replace(plain, x=self._places[~past & ~near], y=values[~past & ~near], label=label))
            marks.append(replace(plain, x=self._places[past], y=values[past], hollow=True))
            shown = {"x": self._places[near], "y": values[near], "ranged": near.all(), "signposted": True}
            marks.append(replace(plain, colour="alert", **shown))
        if past.any():
            marks.append(Points((), (), hollow=True, label=tr("Past a caustic")))
        if near.any():
            marks.append(Points((), (), colour="alert", label=tr("At a caustic")))
        y = Axis(quantity.symbol, quantity.unit(self.units), quantity.scale(self.units))
        return Chart(self._axis(self._along), y, marks, title=tr(quantity.title))

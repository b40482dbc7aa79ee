"""Ring tomography's pictures, for the window and the command line."""

from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.ring.cap import Cap
from hodograph.tools.ring.design import Design, recovery_error
from hodograph.tools.ring.section import CapSection, Raster
from hodograph.tools.ring.tomography import Tomogram
from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Mark, Points, Polyline, Rule
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.tools.ring.report import method_text, ring_name
from hodograph_app.widgets.style import branch_colour, branch_marker

_PIXELS = 240
_MOST_IN_LEGEND = 8
_MOST_LINES = 500


@dataclass(frozen=True)
class Pictures:
    """`design` is the one that made the times, if any. `angle` and `shift` place the section."""

    tomogram: Tomogram
    units: Units
    design: Design | None = None
    angle: float = 0.0
    shift: float = 0.0

    def all(self) -> dict[str, Figure]:
        """Every picture, by the stem of its file."""
        figures = {"section": self.section()}
        for index in range(len(self.tomogram.caps)):
            for name, draw in (("map", self.map), ("coverage", self.coverage), ("residuals", self.residuals)):
                figures[f"{name}-{index + 1}"] = draw(index)
        return figures if self.design is None else figures | {"error": self.error(self.design)}

    def map(self, index: int) -> Figure:
        """The anomaly on one cap, seen from above, beside the true one if that is known."""
        cap = self.tomogram.caps[index]
        points = cap.lift(cap.square(_PIXELS))
        fields = {tr("Recovered anomaly"): cap.anomaly(points)}
        if self.design is not None:
            depth = points[..., 2]
            offset = self.design.background.at(depth) - cap.background.at(depth)
            fields[tr("True anomaly")] = self.design.anomaly.value(points) + offset
        colours = self._anomaly_axis(np.array([field[points[..., 2] > 0] for field in fields.values()]))
        charts = [self._plan(cap, points, field, colours, title) for title, field in fields.items()]
        depth_text = tr("cap down to {depth}").format(depth=self.units.text(cap.nodes[:, 2].max(), "length"))
        title = f"{self._name(index)} · {depth_text} · {method_text(self.tomogram)}"
        size = (190, 80) if self.design else (130, 105)
        return Figure([[chart] for chart in charts], title=title, remark=self._doubt, size=size)

    def section(self) -> Figure:
        raster = self._section.anomaly()
        chart = self._vertical(raster, self._anomaly_axis(raster.values), "")
        title = f"{self._section_name()} · {method_text(self.tomogram)}"
        return Figure.of(chart, title=title, remark=self._doubt, size=(170, 85))

    def coverage(self, index: int) -> Figure:
        cap = self.tomogram.caps[index]
        points = cap.square(_PIXELS if len(cap.chords) <= _MOST_LINES else _PIXELS // 3)
        counts = cap.coverage(points).astype(float)
        colours = Axis(tr("Chords nearby"), low=0, high=max(counts.max(), 1))
        plan = self._plan(cap, points, counts, colours, self._name(index), _chord_lines(cap))
        density = Axis(tr("Ray density"), "%", 100, low=0, high=1)
        vertical = self._vertical(self._section.ray_density(), density, self._section_name())
        return Figure([[plan], [vertical]], title=method_text(self.tomogram), size=(200, 80))

    def residuals(self, index: int) -> Figure:
        """Delays and residuals of all the chords, and one ring's residuals by direction and position."""
        delays: list[Mark] = []
        residuals: list[Mark] = [Rule(y=0.0, colour="muted")]
        for number, cap in enumerate(self.tomogram.caps):
            label = self._name(number) if len(self.tomogram.caps) <= _MOST_IN_LEGEND else ""
            delays += _by_row(cap, cap.delay, number, label)
            residuals += _by_row(cap, cap.residual, number, label)
        row = Axis(tr("Data row"))
        left = [
            Chart(row, Axis.of(tr("Delay T − T₀"), "time", self.units), delays),
            Chart(row, self._residual_axis(), residuals, share_x=True),
        ]
        return Figure([left, [self._sinogram(index)]], title=method_text(self.tomogram), size=(200, 100))

    def error(self, design: Design) -> Figure:
        """Q against the ring's radius, after one pass and after iterating."""
        runs = {tr("One linear pass"): self.tomogram.linear}
        if self.tomogram.iterations:
            runs[method_text(self.tomogram)] = self.tomogram.caps
        marks: list[Mark] = []
        for index, (label, caps) in enumerate(runs.items()):
            radii = [cap.ring.radius for cap in caps]
            errors = [recovery_error(cap, design.background, design.anomaly) for cap in caps]
            colour = branch_colour(index)
            marks.append(Polyline(radii, errors, colour=colour))
            marks.append(
                Points(radii, errors, colour=colour, marker=branch_marker(index), size=8, label=label)
            )
        message = "" if np.isfinite(errors).any() else tr("The anomaly does not reach the caps.")
        radius = Axis.of(tr("Ring radius"), "length", self.units, zero=True)
        return Figure.of(Chart(radius, Axis(tr("Error Q"), log=True), marks, message=message), size=(140, 90))

    @property
    def _doubt(self) -> str:
        """A picture travels without the messages, so it carries the gravest itself."""
        too_strong = any(notice.code == "ring_too_strong" for notice in self.tomogram.notices)
        return tr("The anomaly is too strong for one linear pass") if too_strong else ""

    @property
    def _section(self) -> CapSection:
        return CapSection(self.tomogram.caps, self.angle, self.shift)

    def _name(self, index: int) -> str:
        return ring_name(index + 1, self.tomogram.caps[index], self.units)

    def _section_name(self) -> str:
        shift = self.units.text(self.shift, "length")
        return tr("Section at {angle}°, shift {shift}").format(angle=number_text(self.angle, 6), shift=shift)

    def _residual_axis(self) -> Axis:
        return Axis.of(tr("Residual"), "time", self.units, symmetric=True)

    def _anomaly_axis(self, values: Floats) -> Axis:
        known = np.abs(values[np.isfinite(values)])
        limit = max(known.max(initial=0), 1e-5 * self.tomogram.background.velocity)
        return Axis.of(tr("Anomaly δV"), "velocity", self.units, low=-limit, high=limit, symmetric=True)

    def _plan(
        self, cap: Cap, points: Floats, values: Floats, colours: Axis, title: str, *over: Mark
    ) -> Chart:
        inside = cap.ring.distance(points[..., :2]) < cap.ring.radius
        rim = complex(*cap.ring.centre) + cap.ring.radius * np.exp(2j * np.pi * np.linspace(0, 1, 181))
        cut = self._section.surface(self._section.along)
        cut = cut[cap.ring.distance(cut) <= cap.ring.radius]
        marks: list[Mark] = [
            ColourMap(points[:, 0, 0], points[0, :, 1], np.where(inside, values, np.nan).T),
            *over,
            Polyline(rim.real, rim.imag, colour="muted"),
            Polyline(*cut.T, colour="muted", width=1, style="dashed", label=tr("Line of the section")),
            Points(*cap.chords.ends.reshape(-1, 2).T, size=3.5, label=tr("Sources and receivers")),
        ]
        if len(blind := cap.nodes[~cap.sampled(cap.nodes)]):
            marks.append(
                Points(*blind.T[:2], marker="x", size=5, colour="muted", label=tr("No chord nearby"))
            )
        x, y = (Axis.of(name, "length", self.units) for name in "XY")
        return Chart(x, y, marks, title, colours, equal=True)

    def _vertical(self, raster: Raster, colours: Axis, title: str) -> Chart:
        section = self._section
        marks: list[Mark] = [ColourMap(raster.along, raster.z, raster.values)]
        marks += [
            Polyline(section.along, section.trace(cap)[0], colour="muted", width=1, label=tr("Caps"))
            for cap in self.tomogram.caps
        ]
        along = Axis.of(tr("Distance along the section"), "length", self.units)
        depth = Axis.of(tr("Depth"), "length", self.units, downward=True, low=0)
        message = "" if np.isfinite(raster.values).any() else tr("The section misses the rings.")
        return Chart(along, depth, marks, title, colours, message=message)

    def _sinogram(self, index: int) -> Chart:
        cap = self.tomogram.caps[index]
        used, residual = cap.chords[~cap.blunder], cap.residual[~cap.blunder]
        angle = (np.degrees(np.arctan2(used.direction[:, 1], used.direction[:, 0])) + 1) % 360
        offset = np.sum((used.middle - cap.ring.centre) * used.normal, axis=1) * np.where(angle < 180, 1, -1)
        marks = [
            Points(angle % 180 - 1, offset, size=10, colour="muted"),
            Points(angle % 180 - 1, offset, size=8.5, values=residual, ids=used.row - 1),
        ]
        return Chart(
            Axis(tr("Direction of the chord"), "°", low=-8, high=188),
            Axis.of(tr("Distance from the centre"), "length", self.units),
            marks,
            self._name(index),
            self._residual_axis(),
        )


def _chord_lines(cap: Cap) -> Polyline:
    """The fitted chords, or none if they would hide the map."""
    ends = cap.chords[~cap.blunder].ends if len(cap.chords) <= _MOST_LINES else np.empty((2, 0, 2))
    x, y = np.stack([*ends, np.full_like(ends[0], np.nan)], axis=1).reshape(-1, 2).T
    return Polyline(x, y, width=0.6, opacity=0.35)


def _by_row(cap: Cap, values: Floats, index: int, label: str) -> list[Mark]:
    """One ring's points. Blunders are ringed, and do not stretch the axis."""
    rows, good, bad = cap.chords.row, ~cap.blunder, cap.blunder
    colour, marker = branch_colour(index), branch_marker(index)
    marks: list[Mark] = [
        Points(
            rows[good], values[good], colour=colour, marker=marker, size=4.5, ids=rows[good] - 1, label=label
        )
    ]
    if bad.any():
        marks.append(
            Points(
                rows[bad],
                values[bad],
                colour="alert",
                hollow=True,
                size=9,
                ids=rows[bad] - 1,
                label=tr("Blunders"),
                ranged=False,
                signposted=True,
            )
        )
    return marks

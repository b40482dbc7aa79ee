"""The four views of a curve cut into branches: time, apparent velocity, curvature and τ(p)."""

from collections.abc import Sequence

import numpy as np

from hodograph.inversion.structure.splitting import BranchShape, SplitProposal
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Project
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Mark, Points, Polyline, Rule
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import digit_places, number_text
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.fields import position_measure, scale_of, symbol_of
from hodograph_app.widgets.style import branch_colour, branch_marker

OFFSET_CHARTS = (0, 2, 3)
"""The figure's charts whose horizontal axis is the offset."""


def branch_figure(
    project: Project, proposal: SplitProposal, breaks: Floats, shapes: Sequence[BranchShape], units: Units
) -> Figure:
    """Each break is a rule whose handle is its index."""
    measure = position_measure(project.parameters.geometry)
    length, time = units.symbol("length"), units.symbol("time")
    offset = Axis(
        tr("Offset"), symbol_of(measure, units), scale_of(measure, units) / project.parameters.km_per_unit
    )
    rules = [
        Rule(x=x, handle=n, colour="accent", width=1.5, style="dashed") for n, x in enumerate(breaks.tolist())
    ]
    slowness_scale = units.scale("time") / units.scale("length")

    def lines(x: str, y: str) -> list[Mark]:
        return [
            Polyline(getattr(shape, x), getattr(shape, y), colour=branch_colour(index), width=2)
            for index, shape in enumerate(shapes, proposal.branch)
        ]

    velocity = Axis.of(tr("Apparent velocity"), "velocity", units)
    curvature = Axis("T″", f"{time}/{length}²", slowness_scale / units.scale("length"), zero=True)
    ends = [
        Points(
            shape.ray_parameter[[0, -1]],
            shape.intercept[[0, -1]],
            colour=branch_colour(n),
            marker=branch_marker(n),
            size=5,
        )
        for n, shape in enumerate(shapes, proposal.branch)
        if len(shape.offset)
    ]
    left = (
        _time_chart(offset, proposal, breaks, shapes, units, rules),
        Chart(
            Axis("p", f"{time}/{length}", slowness_scale),
            Axis.of("τ", "time", units),
            lines("ray_parameter", "intercept") + ends,
        ),
    )
    right = (
        Chart(offset, velocity, [*lines("offset", "apparent_velocity"), *rules], height=1.7),
        Chart(offset, curvature, [*lines("offset", "curvature"), *rules]),
    )
    return Figure((left, right), widths=(1.25, 1))


def _time_chart(
    offset: Axis,
    proposal: SplitProposal,
    breaks: Floats,
    shapes: Sequence[BranchShape],
    units: Units,
    rules: list[Rule],
) -> Chart:
    """Reduced by the curve's own mean velocity, whatever the plots use: that shows its kinks best."""
    x, t = proposal.offset, proposal.time
    slope = float(np.polyfit(x, t, 1)[0]) if np.ptp(x) > 0 else 0.0
    speed = round(1 / slope, digit_places(1 / slope, 2)) if slope > 1e-9 else np.inf
    part_of = np.searchsorted(breaks, x, side="right")
    marks: list[Mark] = []
    for index, part in enumerate(np.unique(part_of), proposal.branch):
        near, late = x[part_of == part], t[part_of == part]
        name = curve_name("refracted", index)
        marks.append(
            Points(
                near,
                late - near / speed,
                colour=branch_colour(index),
                marker=branch_marker(index),
                label=name,
            )
        )
    marks += [Polyline(shape.offset, shape.time - shape.offset / speed, width=1) for shape in shapes]
    title = f"T − X/{number_text(speed * units.scale('velocity'), 6)}" if np.isfinite(speed) else "T"
    return Chart(offset, Axis.of(title, "time", units), [*marks, *rules], height=1.7)

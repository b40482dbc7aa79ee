"""What the refractor tool hands over. Qt is loaded only when the pictures are asked for."""

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import Z90
from hodograph.tools.refractor.result import Interpretation
from hodograph_app.output.tool_output import Output
from hodograph_app.text.units import Units
from hodograph_app.tools.refractor.report import refractor_report
from hodograph_app.tools.refractor.story import refractor_story

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure


def refractor_output(result: Interpretation, units: Units) -> Output:
    def figures() -> dict[str, "Figure"]:
        from hodograph_app.tools.refractor.figures import checks_figure, section_figure

        return {"section": section_figure(result, units), "checks": checks_figure(result, units)}

    return Output(
        partial(refractor_report, result, units), partial(_depths, result, units), figures, refractor_story
    )


def _depths(result: Interpretation, units: Units) -> dict[str, Floats]:
    """Each boundary under the shots, as a plane, and under the receivers, by the plus–minus method."""
    rows: list[tuple[float, ...]] = []
    for number, refractor in enumerate(result.refractors, 1):
        rows += [(number, d.x, d.elevation, *d.vertical, math.nan) for d in refractor.depths]
        if found := refractor.plus_minus:
            points = zip(found.x, found.surface, found.depth, found.two_way, strict=True)
            rows += [(number, x, ground, depth, math.nan, 1 + both) for x, ground, depth, both in points]
    numbers, x, ground, depth, error, directions = np.array(rows, float).T
    lengths = {"x": x, "ground": ground, "depth": depth, "depth_error": error, "boundary": ground - depth}
    shown = {f"{name}_{units.length}": values * units.scale("length") for name, values in lengths.items()}
    margin = {f"depth_margin_90_{units.length}": Z90 * error * units.scale("length")}
    return {"refractor": numbers, **shown, "plus_minus_directions": directions, **margin}

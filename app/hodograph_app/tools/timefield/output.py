"""What the time-field tool hands over. Qt is loaded only when the pictures are asked for."""

from functools import partial
from typing import TYPE_CHECKING

from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.field import TimeField
from hodograph_app.output.tool_output import Output
from hodograph_app.text.units import Units
from hodograph_app.tools.timefield.report import Outcome, columns, timefield_report
from hodograph_app.tools.timefield.story import timefield_story

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure
    from hodograph_app.tools.timefield.maps import Maps
    from hodograph_app.tools.timefield.ray_figures import RayFigures


def pictures_of(outcome: Outcome, units: Units, by_midpoint: bool) -> "Maps | RayFigures":
    from hodograph_app.tools.timefield.maps import Maps
    from hodograph_app.tools.timefield.ray_figures import RayFigures

    return Maps(outcome, units, by_midpoint) if isinstance(outcome, TimeField) else RayFigures(outcome, units)


def timefield_output(outcome: Outcome, units: Units, by_midpoint: bool) -> Output:
    def figures() -> dict[str, "Figure"]:
        pictures = pictures_of(outcome, units, by_midpoint)
        return {name: pictures.figure(name) for name in pictures.titles()}

    return Output(
        partial(timefield_report, outcome, units),
        partial(_values, outcome, units),
        figures,
        partial(timefield_story, outcome),
    )


def _values(outcome: Outcome, units: Units) -> dict[str, Floats]:
    return {
        name + quantity.suffix(units): values * quantity.scale(units)
        for name, (quantity, values) in columns(outcome).items()
    }

"""The result's columns in the user's language and units."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hodograph.errors import Interval
from hodograph.formats.models.result_layout import decimals
from hodograph.formats.models.result_tables import MEASURES, Measure, Table
from hodograph.result import Result
from hodograph.survey.project import Parameters
from hodograph_app.output.report.content import Block, Paragraph, ReportTable
from hodograph_app.text.i18n import counted, mark, tr
from hodograph_app.text.intervals import measured_text
from hodograph_app.text.numbers import digit_places, fixed, fixed_texts, number_text, to_error
from hodograph_app.text.units import Units

_SYMBOLS = {
    "number": "N",
    "x": "X",
    "time": "T",
    "curvature": "T″",
    "midpoint": "X0+ΔX/2",
    "intercept": "T0",
    "v_above": "V1",
    "v_below": "V2",
    "depth": "H",
    "thickness": "ΔH",
}
_WORDS = {
    "pair": mark("Column pair"),
    "row": mark("Row"),
    "smoothed": mark("T smooth"),
    "reduced": mark("T red."),
    "smoothed_reduced": mark("T red. smooth"),
    "apparent_velocity": mark("V apparent"),
    "v_average": mark("V average"),
    "computed": mark("T computed"),
    "residual": mark("Residual"),
    "emergence": mark("Angle"),
    "weight": mark("Weight"),
    "z_top": mark("Z top"),
    "z_bottom": mark("Z base"),
    "v_top": mark("V top"),
    "v_bottom": mark("V base"),
    "v_low": mark("V low"),
    "v_high": mark("V high"),
}


def heading(key: str) -> str:
    return _SYMBOLS.get(key) or tr(_WORDS[key])


def unit(measure: Measure, parameters: Parameters, units: Units) -> tuple[float, str]:
    """What to multiply a stored value by, and the symbol of the unit that it is then in."""
    if measure == "angle" or (measure == "position" and parameters.geometry == "sphere-deg"):
        return 1.0, "°"
    match measure:
        case "position" | "depth":
            return units.scale("length"), units.symbol("length")
        case "time" | "misfit":
            return units.scale("time"), units.symbol("time")
        case "velocity":
            return units.scale("velocity"), units.symbol("velocity")
        case "curvature":
            symbol = f"{units.symbol('time')}/{units.symbol('length')}²"
            return units.scale("time") / units.scale("length") ** 2, symbol
    return 1.0, ""


class Columns:
    """Shows one result's numbers, each measure with the same decimals throughout."""

    def __init__(self, result: Result, units: Units) -> None:
        self._stored_places = decimals(result)
        self._units = {
            measure: unit(measure, result.project.parameters, units) for measure in self._stored_places
        }

    def symbol(self, measure: Measure) -> str:
        return self._units[measure][1]

    def places(self, measure: Measure) -> int:
        return max(self._stored_places[measure] - round(math.log10(self._units[measure][0])), 0)

    def scaled(self, values: NDArray[Any], measure: Measure) -> NDArray[Any]:
        return values * self._units[measure][0]

    def texts(self, values: Any, measure: Measure) -> list[str]:
        return fixed_texts(self.scaled(np.asarray(values, float), measure), self.places(measure))

    def text(
        self, value: float, measure: Measure, error: float | None = None, interval: Interval | None = None
    ) -> str:
        """A value without the unit. If it has an error, it is rounded to that and followed by a ± or a range.

        An error of zero marks a value that was given, which is written as it was typed.
        """
        scale = self._units[measure][0]
        if error == 0:
            return number_text(value * scale, 4 if measure == "velocity" else 5)
        return (
            measured_text(value, error, interval, scale=scale) if error else self.texts([value], measure)[0]
        )

    def rounded(self, value: float, measure: Measure, error: float | None) -> str:
        """A value rounded to an error that is not written."""
        scale = self._units[measure][0]
        return to_error(value * scale, error * scale) if error else self.text(value, measure)

    def misfits(self, values: list[float]) -> list[str]:
        """RMS misfits, of which no more than two digits mean anything."""
        scaled = self.scaled(np.array(values), "misfit")
        return [fixed(rms, min(max(digit_places(rms, 2), 0), self.places("misfit"))) for rms in scaled]

    def with_unit(
        self, value: float, measure: Measure, error: float | None = None, interval: Interval | None = None
    ) -> str:
        scale, symbol = self._units[measure]
        if error:
            return measured_text(value, error, interval, scale=scale, unit=symbol)
        return f"{self.text(value, measure, error)} {symbol}"

    def blocks(self, table: Table, caption: str, most_rows: int | None) -> list[Block]:
        """The table under a row of headings and a row of units, thinned evenly to `most_rows` if given."""
        count = len(next(iter(table.values())))
        shown = np.linspace(0, count - 1, min(count, most_rows or count)).round().astype(int)
        cells = [
            [heading(key), self.symbol(MEASURES[key]), *self.texts(values[shown], MEASURES[key])]
            for key, values in table.items()
        ]
        blocks: list[Block] = [ReportTable(cells, head_rows=2, caption=caption)]
        if len(shown) < count:
            template = mark("Only {shown} of {count} [row|rows] are shown. The saved report has them all.")
            blocks.append(Paragraph(counted(template, count, shown=len(shown))))
        return blocks

"""What every tool hands over: a report, a table of values and pictures. Needs no Qt until they are drawn."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from hodograph.errors import Notice
from hodograph.formats.files import write_atomically
from hodograph.numerics.arrays import Floats
from hodograph_app.common.regional import for_spreadsheet
from hodograph_app.common.units import Units
from hodograph_app.output.report.content import Report, messages
from hodograph_app.output.report.text import as_text

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure


@dataclass(frozen=True)
class Output:
    """Each part is made when it is asked for. `values` are in the user's units, which their keys name."""

    report: Callable[[], Report]
    values: Callable[[], Mapping[str, Floats]]
    figures: Callable[[], Mapping[str, "Figure"]]

    def report_text(self, units: Units, notices: Iterable[Notice] = ()) -> str:
        """The report, with the notices at its end."""
        report = self.report()
        return as_text(Report(report.title, [*report.blocks, *messages(notices, units)]))

    def save_values(self, path: Path, regional: bool = True) -> None:
        """CSV to a .csv file, and with tabs to any other. What is not known is left empty.

        Unless it is `regional`, for the user's spreadsheet, CSV has decimal points and commas.
        """
        columns = [
            [name, *(f"{value:.10g}" if math.isfinite(value) else "" for value in values.tolist())]
            for name, values in self.values().items()
        ]
        table = "".join(",".join(row) + "\n" for row in zip(*columns, strict=True)).encode()
        separator = None if path.suffix.lower() == ".csv" else "\t"
        write_atomically(path, for_spreadsheet(table, separator) if regional or separator else table)

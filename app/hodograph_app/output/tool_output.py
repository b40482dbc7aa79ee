"""What every tool hands over: a report, a table of values and pictures. Needs no Qt until they are drawn."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from hodograph.errors import Notice
from hodograph.formats.files import write_atomically
from hodograph.numerics.arrays import Floats
from hodograph_app.output.paper.draft import Draft, Part, Picture, Sections, Story, warning_lines
from hodograph_app.output.report.content import Heading, Report, messages
from hodograph_app.output.report.text import as_text
from hodograph_app.text.i18n import tr
from hodograph_app.text.regional import for_spreadsheet
from hodograph_app.text.units import Units

if TYPE_CHECKING:
    from hodograph_app.charts.chart import Figure


@dataclass(frozen=True)
class Output:
    """Each part is made when it is asked for. `values` are in the user's units, which their keys name."""

    report: Callable[[], Report]
    values: Callable[[], Mapping[str, Floats]]
    figures: Callable[[], Mapping[str, "Figure"]]
    story: Callable[[], Story]

    def draft(self, units: Units, notices: Sequence[Notice]) -> Draft:
        """The illustrated report. The first picture leads, and the others follow the numbers."""
        sections, figures, story = Sections(self.report()), self.figures(), self.story()
        summary, warnings = sections.opening_lines(1), warning_lines(notices)
        first, *others = (Picture(figures[n], text) for n, text in story.captions.items() if n in figures)
        appendix = sections.take(story.appendix_from, onward=True)
        body: list[Part] = [
            first,
            Heading(tr("Results")),
            *sections.rest(),
            *messages(notices, units),
            *others,
        ]
        grade = "fair" if warnings else "plain"
        return Draft(story.kind, [*summary, *warnings], grade, body, story.method, appendix)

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

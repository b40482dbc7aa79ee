"""The report on a line of shots."""

from collections.abc import Iterator, Sequence

import numpy as np

from hodograph import __version__
from hodograph.errors import Notice
from hodograph.line.result import LineResult
from hodograph_app.figures.line.words import stretch_text
from hodograph_app.output.report import findings
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.report.content import Paragraph, Report, ReportTable, messages, section
from hodograph_app.output.report.layer_counts import count_blocks
from hodograph_app.output.report.lines import one_line
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.numbers import digit_places, fixed
from hodograph_app.text.units import Quantity, Units
from hodograph_app.text.verdict import verdict_text


def line_report(
    result: LineResult,
    units: Units,
    notices: Sequence[Notice] = (),
    between: tuple[float, float] | None = None,
    title: str = "",
) -> Report:
    """The mean curve's layers, the section's boundaries and the shots, after any `notices`.

    `between` is the stretch that the mean curve was limited to. `title` replaces the result's own.
    """
    mean = result.mean
    shots = counted("{count} [shot|shots]", sum(shot.used and shot.picks > 0 for shot in result.shots))
    headline = counted(
        "The section fits {count} first [arrival|arrivals] ({shots}) with an RMS misfit of {rms}.",
        int((result.status == "fitted").sum()),
        shots=shots,
        rms=units.text(result.rms, "time"),
    )
    layers = ReportTable.from_rows(findings.layer_rows(mean, Columns(mean, units)), head_rows=2, left=1)
    opening = [Paragraph(stretch_text(between, units))] if between else []
    opening += [Paragraph(verdict_text(mean.verdict, units), True)] if mean.verdict else []
    blocks = [
        Paragraph(headline),
        *messages(notices, units),
        *section(tr("Mean curve"), [*opening, layers, *map(Paragraph, findings.layer_remarks(mean))]),
        *section(tr("Number of layers"), count_blocks(mean, Columns(mean, units))),
        *section(
            tr("Boundaries in the section"), [Paragraph(t, True) for t in boundary_lines(result, units)]
        ),
        *section(tr("Shots"), [_shots(result, units)]),
    ]
    title = " — ".join(
        filter(None, [one_line(title or mean.project.title).strip(), f"Hodograph {__version__}"])
    )
    return Report(title, blocks)


def boundary_lines(result: LineResult, units: Units) -> Iterator[str]:
    """Each boundary's depths where rays reach it."""
    grid = result.section
    for number, depth in enumerate(grid.boundaries, 1):
        row = np.minimum(np.searchsorted(grid.depth, depth), len(grid.depth) - 1)
        if (seen := grid.covered[np.arange(len(depth)), row]).any():
            least, usual, most = (units.text(z, "length", 2) for z in np.quantile(depth[seen], [0, 0.5, 1]))
            x = units.scale("length") * grid.x
            place = fixed(x[seen][depth[seen].argmax()], digit_places(np.ptp(x), 3))
            yield tr(
                "Boundary {number} lies from {least} to {most} under the ground, with a median of {usual}. "
                "It is deepest near X = {x} {unit}."
            ).format(number=number, usual=usual, least=least, most=most, x=place, unit=units.symbol("length"))


def _shots(result: LineResult, units: Units) -> ReportTable:
    def column(name: str, values: list[float], quantity: Quantity, typical: float) -> list[str]:
        scale = units.scale(quantity)
        decimals = max(0, digit_places(max(typical * scale, 1e-7), 2))
        cells = (fixed(value * scale, decimals) if np.isfinite(value) else "" for value in values)
        return [name, units.symbol(quantity), *cells]

    shots, step = result.shots, float(result.section.x[1] - result.section.x[0])
    depths, records = [shot.depth for shot in shots], [shot.record[:20] for shot in shots]
    return ReportTable(
        [
            [tr("Shot"), "", *(str(number) for number in range(1, len(shots) + 1))],
            column("X", [shot.x for shot in shots], "length", step),
            *([column(tr("Depth"), depths, "length", min(step, max(depths)))] if any(depths) else []),
            *([[tr("Record no."), "", *records]] if any(records) else []),
            [tr("Picks"), "", *(str(shot.picks) if shot.used else tr("left out") for shot in shots)],
            column(tr("Delay"), [shot.delay for shot in shots], "time", result.noise),
            column(tr("RMS"), [shot.rms for shot in shots], "time", result.noise),
        ],
        head_rows=2,
    )

"""The report on a result."""

from collections.abc import Iterable, Sequence

from hodograph import __version__
from hodograph.errors import Notice
from hodograph.formats.models.result_tables import Table, fit_tables, smoothing_tables, velocity_table
from hodograph.result import CurveFit, Result
from hodograph_app.output.report import findings
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.report.content import Block, Paragraph, Report, ReportTable, messages, section
from hodograph_app.output.report.elastic import elastic_rows, of_shear, shear_remarks
from hodograph_app.output.report.layer_counts import count_blocks
from hodograph_app.output.report.lines import one_line
from hodograph_app.output.report.parameters import parameter_table
from hodograph_app.output.report.text import as_text
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


def result_report(
    result: Result, units: Units, *, notices: Sequence[Notice] = (), most_rows: int | None = None
) -> Report:
    """The whole report. `notices`, such as those from reading the file, join the result's own.

    A view on the screen can pass `most_rows` to thin each long table; the report then says so.
    """
    columns = Columns(result, units)
    blocks = [
        *_opening(result, columns, units),
        *messages((*result.notices, *notices), units),
        *_findings(result, columns, most_rows),
        *_shear_findings(result, columns, units, most_rows),
        *section(tr("Parameters"), [parameter_table(result.project, units, result.notices)]),
        *section(tr("Table 1. Smoothing"), _table_one(result, columns, units, most_rows)),
        *section(tr("Table 2. Velocity curve"), _table_two(result, columns, most_rows)),
        *section(tr("Residuals and emergence angles"), _fit_table(result, columns, most_rows)),
    ]
    if shear := result.shear:
        own = Columns(shear, units)
        blocks += section(of_shear(tr("Table 2. Velocity curve")), _table_two(shear, own, most_rows))
        blocks += section(of_shear(tr("Residuals and emergence angles")), _fit_table(shear, own, most_rows))
    return Report(_title(result), blocks)


def report_text(
    result: Result, units: Units, *, notices: Sequence[Notice] = (), most_rows: int | None = None
) -> str:
    return as_text(result_report(result, units, notices=notices, most_rows=most_rows))


def summary_text(result: Result, units: Units) -> str:
    """The findings alone: a screenful."""
    columns = Columns(result, units)
    blocks = [*_opening(result, columns, units), *_findings(result, columns, None)]
    blocks += _shear_findings(result, columns, units, None)
    return as_text(Report(_title(result), blocks))


def _opening(result: Result, columns: Columns, units: Units) -> list[Block]:
    return [Paragraph(text, wrap=True) for text in findings.opening_lines(result, columns, units)]


def _title(result: Result) -> str:
    return " — ".join(filter(None, [one_line(result.project.title).strip(), f"Hodograph {__version__}"]))


def _findings(result: Result, columns: Columns, most_rows: int | None) -> list[Block]:
    waveguides = [Paragraph(text, wrap=True) for text in findings.waveguide_lines(result, columns)]
    layers = ReportTable.from_rows(findings.layer_rows(result, columns), head_rows=2, left=1)
    blunders = _by_curve(result, findings.blunder_tables(result), columns, most_rows)
    return [
        *section(tr("Layers"), [layers, *map(Paragraph, findings.layer_remarks(result))]),
        *section(tr("Waveguides"), waveguides),
        *section(tr("Source"), [*map(Paragraph, findings.source_lines(result, columns))]),
        *section(tr("Misfit"), [findings.misfit_table(result, columns)]),
        *section(tr("Number of layers"), count_blocks(result, columns)),
        *section(tr("Blunders"), blunders),
    ]


def _shear_findings(result: Result, columns: Columns, units: Units, most_rows: int | None) -> list[Block]:
    """Nothing for P waves alone."""
    rows, remarks = elastic_rows(result, columns), shear_remarks(result, units)
    table = [ReportTable.from_rows(rows, head_rows=2, left=0)] if rows else []
    title = tr("P and S waves") if result.shear else tr("S waves")
    blocks = section(title, [*table, *(Paragraph(text, wrap=True) for text in remarks)])
    if (shear := result.shear) is None:
        return blocks
    own = Columns(shear, units)
    layers = ReportTable.from_rows(findings.layer_rows(shear, own), head_rows=2, left=1)
    return [
        *blocks,
        *section(of_shear(tr("Layers")), [layers]),
        *section(of_shear(tr("Misfit")), [findings.misfit_table(shear, own)]),
        *section(of_shear(tr("Blunders")), _by_curve(shear, findings.blunder_tables(shear), own, most_rows)),
    ]


def _table_one(result: Result, columns: Columns, units: Units, most_rows: int | None) -> list[Block]:
    velocity = result.project.reduction_velocity()
    lines = [
        tr("Reduced time is T − offset / {velocity}.").format(velocity=units.text(velocity, "velocity"))
        if velocity
        else tr("The times are not reduced."),
        tr("S is the RMS distance of the picks from the spline."),
    ]
    blocks: list[Block] = [*map(Paragraph, lines)]
    for fit, table in zip(result.fits, smoothing_tables(result), strict=True):
        blocks += _by_curve(result, [(fit, table)], columns, most_rows)
        blocks.append(Paragraph(f"S = {columns.with_unit(fit.spline_rms, 'misfit')}"))
    return blocks


def _table_two(result: Result, columns: Columns, most_rows: int | None) -> list[Block]:
    legend = tr(
        "H is the depth of a ray's lowest point, V1 and V2 are the velocities just above and below it, "
        "and T0 = T − p·ΔX. A row with no offset ΔX is a boundary, with its two-way vertical time."
    )
    blocks: list[Block] = [Paragraph(legend, wrap=True)]
    for number, model in enumerate(result.models, 1):
        name = tr("Model {number}").format(number=number) if len(result.models) > 1 else ""
        blocks += columns.blocks(velocity_table(result, model), name, most_rows)
    return blocks


def _fit_table(result: Result, columns: Columns, most_rows: int | None) -> list[Block]:
    tables = zip(result.fits, fit_tables(result), strict=True)
    legend = tr(
        "The angle is from the vertical, at the receiver. A residual is observed minus computed time."
    )
    return [Paragraph(legend, wrap=True), *_by_curve(result, tables, columns, most_rows)]


def _by_curve(
    result: Result, tables: Iterable[tuple[CurveFit, Table]], columns: Columns, most_rows: int | None
) -> list[Block]:
    return [
        block
        for fit, table in tables
        for block in columns.blocks(table, findings.fit_name(result, fit), most_rows)
    ]

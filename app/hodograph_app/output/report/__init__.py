"""The report on a result, as plain text for a fixed-width font."""

from collections.abc import Iterable, Sequence

from hodograph import __version__
from hodograph.errors import Notice
from hodograph.formats.result_tables import Table, fit_tables, smoothing_tables, velocity_table
from hodograph.result import CurveFit, Result
from hodograph_app.common.i18n import tr
from hodograph_app.common.units import Units
from hodograph_app.output.report import findings
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.report.parameters import parameter_lines
from hodograph_app.output.report.text import notice_line, one_line, section, wrapped


def report_text(
    result: Result, units: Units, *, notices: Sequence[Notice] = (), most_rows: int | None = None
) -> str:
    """The whole report. `notices`, such as those from reading the file, join the result's own.

    A view on the screen can pass `most_rows` to thin each long table; the report then says so.
    """
    columns = Columns(result, units)
    messages = [
        line for notice in (*notices, *result.notices) for line in wrapped(notice_line(notice, units))
    ]
    lines = [
        *_title(result, columns),
        *section(tr("Messages"), messages),
        *_findings(result, columns, most_rows),
        *section(tr("Parameters"), parameter_lines(result.project, units)),
        *section(tr("Table 1. Smoothing"), _table_one(result, columns, units, most_rows)),
        *section(tr("Table 2. Velocity curve"), _table_two(result, columns, most_rows)),
        *section(tr("Residuals and emergence angles"), _fit_table(result, columns, most_rows)),
    ]
    return "\n".join([*lines, ""])


def summary_text(result: Result, units: Units) -> str:
    """The findings alone: a screenful."""
    columns = Columns(result, units)
    return "\n".join([*_title(result, columns), *_findings(result, columns, None), ""])


def _title(result: Result, columns: Columns) -> list[str]:
    title = " — ".join(filter(None, [one_line(result.project.title).strip(), f"Hodograph {__version__}"]))
    return [title, findings.headline(result, columns)]


def _findings(result: Result, columns: Columns, most_rows: int | None) -> list[str]:
    waveguides = [line for text in findings.waveguide_lines(result, columns) for line in wrapped(text)]
    blunders = _by_curve(result, findings.blunder_tables(result), columns, most_rows)
    return [
        *section(tr("Layers"), findings.layer_lines(result, columns)),
        *section(tr("Waveguides"), waveguides),
        *section(tr("Source"), findings.source_lines(result, columns)),
        *section(tr("Misfit"), findings.misfit_lines(result, columns)),
        *section(tr("Blunders"), blunders[1:]),
    ]


def _table_one(result: Result, columns: Columns, units: Units, most_rows: int | None) -> list[str]:
    velocity = result.project.reduction_velocity()
    lines = [
        tr("Reduced time is T − offset / {velocity}.").format(velocity=units.text(velocity, "velocity"))
        if velocity
        else tr("The times are not reduced."),
        tr("S is the RMS distance of the picks from the spline."),
    ]
    for fit, table in zip(result.fits, smoothing_tables(result), strict=True):
        lines += _by_curve(result, [(fit, table)], columns, most_rows)
        lines.append(f"S = {columns.with_unit(fit.spline_rms, 'misfit')}")
    return lines


def _table_two(result: Result, columns: Columns, most_rows: int | None) -> list[str]:
    lines = wrapped(
        tr(
            "H is the depth of a ray's lowest point, V1 and V2 are the velocities just above and below it, "
            "and T0 = T − p·ΔX. A row with no offset ΔX is a boundary, with its two-way vertical time."
        )
    )
    for number, model in enumerate(result.models, 1):
        name = [tr("Model {number}").format(number=number)] if len(result.models) > 1 else []
        lines += ["", *name, *columns.lines(velocity_table(result, model), most_rows)]
    return lines


def _fit_table(result: Result, columns: Columns, most_rows: int | None) -> list[str]:
    tables = zip(result.fits, fit_tables(result), strict=True)
    legend = tr(
        "The angle is from the vertical, at the receiver. A residual is observed minus computed time."
    )
    return [*wrapped(legend), *_by_curve(result, tables, columns, most_rows)]


def _by_curve(
    result: Result, tables: Iterable[tuple[CurveFit, Table]], columns: Columns, most_rows: int | None
) -> list[str]:
    return [
        line
        for fit, table in tables
        for line in ("", findings.fit_name(result, fit), *columns.lines(table, most_rows))
    ]

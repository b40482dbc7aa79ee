"""The short part of the report: what was found, and how well it fits."""

from collections.abc import Iterator

import numpy as np

from hodograph.formats.models.result_layout import MISSING
from hodograph.formats.models.result_tables import Table, fit_tables
from hodograph.result import CurveFit, Result, Stratum, Waveguide
from hodograph.survey.reflector import Reflector
from hodograph_app.output.report.columns import Columns, heading
from hodograph_app.output.report.content import ReportTable
from hodograph_app.output.report.lines import one_line
from hodograph_app.state.engine import lacks_errors
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.intervals import precision, quoted_range
from hodograph_app.text.units import Units
from hodograph_app.text.verdict import verdict_text
from hodograph_app.text.wording import curve_name

_MEASURED = ("z_bottom", "v_top", "v_bottom", "v_mean")


def fit_name(result: Result, fit: CurveFit) -> str:
    """The curve's name in the tables, with the user's own if it has one."""
    own, name = result.project.table(fit.kind)[fit.index].name, curve_name(fit.kind, fit.index)
    return f"{name} ({one_line(own)})" if own else name


def headline(result: Result, columns: Columns) -> str:
    picks = sum(len(fit.picks) for fit in result.fits)
    rms = f"{columns.misfits([result.rms])[0]} {columns.symbol('misfit')}"
    return counted("The model fits {count} [pick|picks] with an RMS misfit of {rms}.", picks, rms=rms)


def opening_lines(result: Result, columns: Columns, units: Units) -> list[str]:
    """The verdict and the misfit. A result without errors must not pass for an exact one."""
    lines = [verdict_text(result.verdict, units)] if result.verdict else []
    lines.append(headline(result, columns))
    if result.uncertainty is None:
        lines.append(
            tr(
                "The errors have not been estimated, so do not trust every digit. "
                "On the command line, add --uncertainty."
            )
            if lacks_errors(result)
            else tr("The errors could not be estimated, so do not trust every digit.")
        )
    return lines


def layer_rows(result: Result, columns: Columns) -> list[list[str]]:
    """The layer summary under a row of headings and a row of units, with errors once they are estimated."""
    length, speed = columns.symbol("depth"), columns.symbol("velocity")
    depths, speeds = ("z_top", "z_bottom", "thickness"), ("v_top", "v_bottom", "v_average")
    top_errors = [None, *(precision(*stratum.measured("z_bottom")) for stratum in result.strata)]
    return [
        [tr("Layer"), *map(heading, depths + speeds)],
        ["", *[length] * 3, *[speed] * 3],
        *(
            _layer_row(number, stratum, top_errors[number - 1], columns)
            for number, stratum in enumerate(result.strata, 1)
        ),
    ]


def layer_remarks(result: Result) -> list[str]:
    """What the signs in the layer summary mean."""
    lines = []
    if any(stratum.half_space for stratum in result.strata):
        lines.append(tr("The last layer is a half-space: a head wave gives its velocity, but not its base."))
    elif any(stratum.open_below for stratum in result.strata):
        lines.append(tr("> marks a layer whose base the picks do not reach."))
    if result.uncertainty:
        draws = result.uncertainty.draws
        lines.append(counted("Of {count} [resampling|resamplings], 90 % lie within the ±.", draws))
        if any(quoted_range(*stratum.measured(name)) for stratum in result.strata for name in _MEASURED):
            lines[-1] += " " + tr("Where a ± would mislead, their range is given in brackets.")
    if any(stratum.unresolved for stratum in result.strata):
        lines.append(
            tr("The picks do not fix an unresolved velocity. The one in brackets is only plausible.")
        )
    if len(result.models) > 1:
        lines.append(tr("This is the first of two models that fit equally well."))
    if pairs := list(_renumbered_reflections(result)):
        text = tr("Reflections are numbered by their branches, so here {pairs}.")
        lines.append(text.format(pairs="; ".join(pairs)))
    return lines


def _renumbered_reflections(result: Result) -> Iterator[str]:
    """Water, known layers and interlayers have rows in the layer summary, but no branch."""
    rows = {stratum.branch: number for number, stratum in enumerate(result.strata, 1)}
    for fit in result.fits:
        layer, interlayer = Reflector.in_column(fit.index)
        if fit.kind == "reflected" and not interlayer and rows.get(layer, layer + 1) != layer + 1:
            name = curve_name(fit.kind, fit.index)
            yield tr("“{curve}” ends layer {number}").format(curve=name, number=rows[layer])


def _layer_row(number: int, stratum: Stratum, top_error: float | None, columns: Columns) -> list[str]:
    """A boundary's error is written once, as a base. The top under it and the thickness are rounded to it."""
    error = stratum.z_bottom_error or top_error
    thickness = columns.rounded(stratum.z_bottom - stratum.z_top, "depth", error)
    if stratum.half_space:
        extent = [MISSING, MISSING]
    elif stratum.open_below:
        # A lone open layer has no boundary whose error could round its reach.
        error = error or (stratum.v_mean_error or 0) / stratum.v_mean * stratum.z_bottom
        ends = stratum.z_bottom, stratum.z_bottom - stratum.z_top
        extent = [f"> {columns.rounded(depth, 'depth', error)}" for depth in ends]
    else:
        extent = [
            columns.text(stratum.z_bottom, "depth", stratum.z_bottom_error, stratum.z_bottom_interval),
            thickness,
        ]
    top = columns.text if top_error == 0 else columns.rounded
    return [
        str(number),
        top(stratum.z_top, "depth", top_error) if stratum.z_top else "0",
        *extent,
        *_velocities(stratum, columns),
    ]


def _velocities(stratum: Stratum, columns: Columns) -> list[str]:
    if stratum.unresolved:
        guess = columns.rounded(stratum.v_mean, "velocity", stratum.v_mean_error or stratum.v_mean / 2)
        return [tr("unresolved"), tr("unresolved"), f"({guess})"]
    speeds = map(stratum.measured, ("v_top", "v_bottom", "v_mean"))
    return [columns.text(value, "velocity", error, interval) for value, error, interval in speeds]


def waveguide_lines(result: Result, columns: Columns) -> list[str]:
    def roof(guide: Waveguide) -> str:
        above = (s.measured("z_bottom") for s in result.strata if np.isclose(s.z_bottom, guide.z_top))
        depth, error, interval = next(above, (guide.z_top, None, None))
        return columns.with_unit(depth, "depth", error, interval)

    return [
        (
            tr("Under branch {branch}: roof at {top}, thickness {thickness}.")
            if guide.unique
            else tr(
                "Under branch {branch}: roof at {top}, thickness {thickness}. "
                "The answer is not unique: any thickness from {least} to {most} fits."
            )
        ).format(
            branch=guide.branch + 1,
            top=roof(guide),
            thickness=columns.with_unit(guide.thickness, "depth"),
            least=columns.with_unit(guide.thickness_min, "depth"),
            most=columns.with_unit(guide.thickness_max, "depth"),
        )
        for guide in result.waveguides
    ]


def source_lines(result: Result, columns: Columns) -> list[str]:
    """The depth that was found. One that was given stands among the parameters."""
    if not (search := result.source_search):
        return []
    resampled = result.uncertainty.source_depth_error if result.uncertainty else None
    error = search.depth_error if resampled is None else resampled
    return [
        tr("Depth {depth}, from the inflection at offset {offset}.").format(
            depth=columns.with_unit(result.source_depth, "depth", error, search.depth_interval),
            offset=columns.with_unit(search.inflection / result.project.parameters.km_per_unit, "position"),
        ),
        tr("The range is the 90 % interval.")
        if quoted_range(result.source_depth, error, search.depth_interval)
        else tr("± is half the 90 % interval."),
    ]


def misfit_table(result: Result, columns: Columns) -> ReportTable:
    fits, symbol = result.fits, columns.symbol("misfit")
    return ReportTable(
        [
            [tr("Curve"), "", *(fit_name(result, fit) for fit in fits)],
            [tr("Picks"), "", *(str(len(fit.picks)) for fit in fits)],
            [tr("Spline RMS"), symbol, *columns.misfits([fit.spline_rms for fit in fits])],
            [tr("Model RMS"), symbol, *columns.misfits([fit.rms for fit in fits])],
        ],
        head_rows=2,
        left=1,
    )


def blunder_tables(result: Result) -> list[tuple[CurveFit, Table]]:
    """The picks that lie far off their curves, for each curve that has any."""
    keys = ("pair", "row", "x", "time", "residual", "weight")
    return [
        (fit, {key: table[key][np.flatnonzero(fit.outlier)] for key in keys if key in table})
        for fit, table in zip(result.fits, fit_tables(result), strict=True)
        if fit.outlier.any()
    ]

"""The exported workbook, in the user's language and units."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from hodograph.errors import Interval, Notice, Progress, note
from hodograph.formats.models.result_tables import (
    MEASURES,
    Measure,
    Table,
    fit_tables,
    model_table,
    smoothing_tables,
    velocity_table,
)
from hodograph.formats.projects.workbook_export import Labels, project_sheets
from hodograph.formats.tables.workbook_writer import Worksheet, write_workbook
from hodograph.inversion.elastic import LIMITS, elastic_layers
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.output.report import findings
from hodograph_app.output.report.columns import Columns, heading, unit
from hodograph_app.output.report.elastic import of_shear, shear_remarks
from hodograph_app.output.report.lines import cause_line
from hodograph_app.output.report.parameters import LABELS
from hodograph_app.text.causes import causes
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.intervals import quoted_range
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name

_WORDS = {
    "refracted": mark("Refracted waves"),
    "reflected": mark("Reflected waves"),
    "shear_refracted": mark("Refracted S waves"),
    "shear_reflected": mark("Reflected S waves"),
    "parameters": mark("Parameters"),
    "known_layers": mark("Known layers"),
    "seafloor": mark("Sea floor"),
    "other_shots": mark("Other shots"),
    "ground": mark("Ground"),
    "elevation": mark("Elevation"),
    "parameter": mark("Parameter"),
    "value": mark("Value"),
    "unit": mark("Unit"),
    "key": mark("Key"),
    "title": mark("Title"),
    "excluded": mark("excluded"),
    "z": mark("Water depth"),
}
_SPARE_DIGITS = 2
_LONGEST_TITLE = 27
"""Excel allows a sheet's name 31 letters, of which " (S)" takes four."""


def export_workbook(
    path: Path, project: Project, result: Result | None, units: Units, progress: Progress
) -> list[Notice]:
    words = {key: tr(text) for key, text in (_WORDS | LABELS).items()}
    words |= {key: heading(key) for key in ("x", "thickness", "v_top", "v_bottom")}
    labels = Labels(words, curve_name, partial(unit, parameters=project.parameters, units=units))
    *inputs, hidden = project_sheets(project, labels)
    outputs = _result_sheets(result, units) if result else []
    notices = write_workbook(path, [*inputs, *outputs, hidden], progress)
    return notices if result else [*notices, note("export_picks_only")]


def _result_sheets(result: Result, units: Units) -> list[Worksheet]:
    columns = Columns(result, units)
    names = [findings.fit_name(result, fit) for fit in result.fits]
    models = [tr("Model {number}").format(number=number + 1) for number in range(len(result.models))]
    summary = [
        *findings.opening_lines(result, columns, units),
        *(cause_line(cause, units) for cause in causes(result.notices)),
        *findings.waveguide_lines(result, columns),
        *findings.source_lines(result, columns),
        *shear_remarks(result, units),
    ]
    second_tables = [velocity_table(result, model) for model in result.models]
    sheets = [
        Worksheet(tr("Layers"), _strata_rows(result, columns)),
        *(
            Worksheet(name, _rows([model_table(model)], columns))
            for name, model in zip(models, result.models, strict=True)
        ),
        Worksheet(tr("Table 1. Smoothing"), _rows(smoothing_tables(result), columns, tr("Curve"), names)),
        Worksheet(tr("Table 2. Velocity curve"), _rows(second_tables, columns, tr("Model"), models)),
        Worksheet(
            tr("Residuals and emergence angles"), _rows(fit_tables(result), columns, tr("Curve"), names)
        ),
    ]
    if band := result.uncertainty:
        table = {"depth": band.z, "v_low": band.v_low, "v_high": band.v_high}
        sheets.append(Worksheet(tr("90 % band"), _rows([table], columns)))
    if result.wave == "S":
        sheets = [replace(sheet, title=of_shear(sheet.title[:_LONGEST_TITLE].rstrip())) for sheet in sheets]
    if result.shear:
        sheets.insert(0, Worksheet("Vp, Vs", _elastic_rows(result, columns)))
        sheets += _result_sheets(result.shear, units)[1:]
    return [Worksheet(tr("Messages"), [[line] for line in summary], headings=0), *sheets]


def _elastic_rows(result: Result, columns: Columns) -> Iterator[list[Any]]:
    """Each value with its ± beside it, and then the ends of the intervals."""
    speed = columns.symbol("velocity")
    names = {"vp": f"Vp, {speed}", "vs": f"Vs, {speed}", "ratio": "Vp/Vs", "poisson": tr("Poisson's ratio")}

    def cells(values: Iterable[float | None], measure: Measure) -> list[float | None]:
        return [value and round(float(columns.scaled(np.asarray(value), measure)), 4) for value in values]

    yield [
        *(_heading(key, columns) for key in ("z_top", "z_bottom")),
        *(text for name in names.values() for text in (name, f"± {name}")),
        *_end_headings(names.values()),
    ]
    for layer in elastic_layers(result):
        row, ends = cells([layer.z_top, layer.z_bottom], "depth"), []
        for key in names:
            measure: Measure = "velocity" if key in ("vp", "vs") else "count"
            value, error, interval = layer.measured(key)
            error, *own = _errors(value, error, interval, LIMITS[key])
            row += cells([value, error], measure)
            ends += cells(own, measure)
        yield row + ends


def _errors(
    value: float, error: float | None, interval: Interval | None, limit: float = 0.0
) -> list[float | None]:
    """The ±, which is left out where it would mislead, and the two ends of the interval."""
    ends = quoted_range(value, error, interval, limit)
    return [None, *ends] if ends else [error, *(interval or (None, None))]


def _end_headings(names: Iterable[str]) -> list[str]:
    templates = tr("{quantity}: from"), tr("{quantity}: to")
    return [template.format(quantity=name) for name in names for template in templates]


def _heading(key: str, columns: Columns) -> str:
    return ", ".join(filter(None, [heading(key), columns.symbol(MEASURES[key])]))


def _rows(
    tables: list[Table], columns: Columns, title: str = "", names: Iterable[str] = ()
) -> Iterator[list[Any]]:
    """The tables one under another. With `names`, a last column under `title` tells them apart."""
    yield [*(_heading(key, columns) for table in tables[:1] for key in table), title]
    for table, name in zip(tables, names or [""], strict=False):
        values = [_cells(column, key, columns) for key, column in table.items()]
        yield from ([*row, name] for row in zip(*values, strict=True))


def _strata_rows(result: Result, columns: Columns) -> Iterator[list[Any]]:
    """The layer summary. A base that the picks do not reach is text, such as "> 35.2", so no sum takes it."""
    keys = {
        "z_top": "z_top",
        "z_bottom": "z_bottom",
        "v_top": "v_top",
        "v_bottom": "v_bottom",
        "v_average": "v_mean",
    }
    uncertain = ("z_bottom", "v_top", "v_bottom", "v_average") if result.uncertainty else ()
    yield [
        tr("Layer"),
        *(_heading(key, columns) for key in keys),
        *(f"± {_heading(key, columns)}" for key in uncertain),
        *_end_headings(_heading(key, columns) for key in uncertain),
    ]
    for number, stratum in enumerate(result.strata, 1):
        values = [(key, getattr(stratum, name)) for key, name in keys.items()]
        errors = {key: _errors(*stratum.measured(keys[key])) for key in uncertain}
        values += [(key, error) for key, (error, *_) in errors.items()]
        values += [(key, end) for key, (_, *ends) in errors.items() for end in ends]
        row = [number, *(None if value is None else _cells(value, key, columns) for key, value in values)]
        if stratum.open_below:
            row[2] = None if stratum.half_space else f"> {columns.text(stratum.z_bottom, 'depth')}"
        yield [*row, tr("Unresolved velocity")] if stratum.unresolved else row


def _cells(values: Any, key: str, columns: Columns) -> Any:
    """A number or an array as plain numbers in the user's units."""
    measure = MEASURES[key]
    return columns.scaled(np.asarray(values), measure).round(columns.places(measure) + _SPARE_DIGITS).tolist()

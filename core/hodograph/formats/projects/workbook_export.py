"""The sheets that make an exported workbook a whole project, in both directions.

What is read back is what the user sees, so edits made in Excel count. Only the scale of the units and
the project's extras are on a hidden sheet. No translated word is needed for reading.
"""

import json
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, astuple, dataclass, replace
from itertools import pairwise, zip_longest
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.models.result_tables import PARAMETER_MEASURES, Measure
from hodograph.formats.projects import workbook_line
from hodograph.formats.projects.fact_notation import facts_text, parse_facts
from hodograph.formats.projects.hodo import project_from_json
from hodograph.formats.projects.hodo_line import LINE_KEY
from hodograph.formats.strict_json import parse_json
from hodograph.formats.tables.cells import cell_name
from hodograph.formats.tables.numerals import parse_number
from hodograph.formats.tables.workbook_writer import Worksheet
from hodograph.limits import check_cells, is_number
from hodograph.survey.display import PER_KM
from hodograph.survey.phase import KINDS, TABLES, table_name
from hodograph.survey.project import Curve, LineOfShots, Parameters, Project
from hodograph.survey.waves import all_curves

_VERSION = 1
_HIDDEN = "hodograph"
_OFF = "✕"
_CELL_LENGTH = 30_000
_LAYER_COLUMNS: dict[str, Measure] = {"thickness": "depth", "v_top": "velocity", "v_bottom": "velocity"}
_FLOOR_COLUMNS: dict[str, Measure] = {"x": "position", "z": "depth"}
_GROUND_COLUMNS: dict[str, Measure] = {"x": "position", "elevation": "depth"}
_HEADING_ROWS: dict[str, int] = {**dict.fromkeys(TABLES, 2), "other_shots": 3}
_CURVE_COLUMNS = {"X": "x", "T": "t", "σ": "error", _OFF: "excluded"}
_SCALED: tuple[Measure, ...] = ("position", "depth", "time", "velocity")

Rows = list[tuple[Any, ...]]


@dataclass(frozen=True)
class Labels:
    """The user's words: for sheets, parameters and columns by their keys, and for curves.

    `unit` gives a measure's scale and symbol.
    """

    words: Mapping[str, str]
    curve: Callable[[str, int], str]
    unit: Callable[[Measure], tuple[float, str]]

    def heading(self, name: str, measure: Measure) -> str:
        return ", ".join(filter(None, [name, self.unit(measure)[1]]))


def project_sheets(project: Project, labels: Labels) -> list[Worksheet]:
    """The picks, parameters, known layers, sea floor and the rest of a line, and last the hidden sheet."""
    tables: dict[str, list[Any]] = {
        name: rows for name in TABLES if (rows := _curve_rows(project, name, labels))
    }
    tables["parameters"] = list(_parameter_rows(project, labels))
    if project.known_layers:
        tables["known_layers"] = _number_rows(_LAYER_COLUMNS, map(astuple, project.known_layers), labels)
    if floor := project.seafloor:
        tables["seafloor"] = _number_rows(_FLOOR_COLUMNS, zip(floor.x, floor.z, strict=True), labels)
    if project.line and project.line.others:
        tables["other_shots"] = _shot_rows(project.line, labels)
    if project.line and project.line.surface:
        tables["ground"] = _number_rows(_GROUND_COLUMNS, project.line.surface, labels)
    state = {
        "version": _VERSION,
        "scales": {measure: labels.unit(measure)[0] for measure in _SCALED},
        "sheets": {key: labels.words[key] for key in tables},
        "extras": dict(project.extras),
        LINE_KEY: project.line and workbook_line.outline(project.line),
    }
    text = json.dumps(state)
    return [
        *(
            Worksheet(labels.words[key], rows, _HEADING_ROWS.get(key, 1), f"{_HIDDEN}_{key}")
            for key, rows in tables.items()
        ),
        Worksheet(
            _HIDDEN,
            [[f"|{text[at : at + _CELL_LENGTH]}|"] for at in range(0, len(text), _CELL_LENGTH)],
            0,
            hidden=True,
        ),
    ]


def _curve_rows(project: Project, name: str, labels: Labels) -> list[tuple[Any, ...]]:
    columns = [
        column
        for phase, curve in all_curves(project)
        if phase.table == name
        for column in _curve_columns(curve, labels.curve(name, phase.column), labels)
    ]
    return list(zip_longest(*columns))


def _shot_rows(line: LineOfShots, labels: Labels) -> list[tuple[Any, ...]]:
    columns, name = [], labels.heading(labels.words["source_x"], "position")
    for x, kind, index, curve in workbook_line.side_by_side(line):
        above = [] if x is None else [name, x * labels.unit("position")[0]]
        below = _curve_columns(curve, labels.curve(kind, index), labels)
        columns += [[top, *column] for top, column in zip_longest(above, below)]
    return list(zip_longest(*columns))


def _curve_columns(curve: Curve, label: str, labels: Labels) -> list[list[Any]]:
    """X and T; then σ if errors are known, and ✕ if picks are excluded. The curve's own name is over T."""
    per_x, per_t = labels.unit("position")[0], labels.unit("time")[0]
    contents = [
        (
            label if curve.enabled else f"{_OFF} {label}",
            labels.heading("X", "position"),
            (curve.x * per_x).tolist(),
        ),
        (curve.name, labels.heading("T", "time"), (curve.t * per_t).tolist()),
    ]
    if curve.error.any():
        contents.append(
            ("", labels.heading("σ", "time"), [e or None for e in (curve.error * per_t).tolist()])
        )
    if curve.excluded.any():
        contents.append(("", f"{_OFF} {labels.words['excluded']}", [_OFF * bool(e) for e in curve.excluded]))
    rows = curve.rows.tolist()
    height = max([-1, *rows, *(cell.row for cell in curve.stray)]) + 1
    columns: list[list[Any]] = [[top, heading, *[None] * height] for top, heading, _ in contents]
    for cell in curve.stray:
        columns[cell.column][cell.row + 2] = cell.text
    for column, (*_, values) in zip(columns, contents, strict=True):
        for row, value in zip(rows, values, strict=True):
            column[row + 2] = value
    return columns


def _parameter_rows(project: Project, labels: Labels) -> Iterator[list[Any]]:
    yield [labels.words[key] for key in ("parameter", "value", "unit", "key")]
    yield [labels.words["title"], project.title, None, "title"]
    for key, value in asdict(project.parameters).items():
        scale, symbol = labels.unit(PARAMETER_MEASURES.get(key, "count"))
        if key == "facts":
            scales = (labels.unit(measure) for measure in ("depth", "velocity"))
            (per_depth, depth), (per_velocity, velocity) = scales
            value = facts_text(project.parameters.facts, per_depth, per_velocity)
            symbol = f"{depth}, {velocity}"
        elif key == "water_velocity" and not project.parameters.has_water_velocity:
            value = None
        elif isinstance(value, tuple):
            value = "; ".join(map(str, value))
        yield [labels.words[key], value * scale if is_number(value, math.inf) else value, symbol, key]


def _number_rows(columns: dict[str, Measure], rows: Any, labels: Labels) -> list[list[Any]]:
    scales = [labels.unit(measure)[0] for measure in columns.values()]
    return [
        [labels.heading(labels.words[key], measure) for key, measure in columns.items()],
        *([float(value * scale) for value, scale in zip(row, scales, strict=True)] for row in rows),
    ]


def read_exported(book: Any) -> Project | None:
    """The project in an openpyxl workbook that we wrote, or None for any other."""
    if _HIDDEN not in book.sheetnames:
        return None
    if book[_HIDDEN].sheet_state == "visible" and f"{_HIDDEN}_parameters" not in book.defined_names:
        return None  # Someone's own sheet of that name.
    state = _state(book[_HIDDEN])
    pages = {
        key: _Page(_find_sheet(book, key, title), state["scales"]) for key, title in state["sheets"].items()
    }
    data: dict[str, Any] = {kind: pages[kind].curves() for kind in KINDS if kind in pages}
    data["shear"] = {kind: pages[name].curves() for kind in KINDS if (name := table_name("S", kind)) in pages}
    data["parameters"] = pages["parameters"].parameters()
    data["title"] = data["parameters"].pop("title", "")
    if "known_layers" in pages:
        data["known_layers"] = pages["known_layers"].numbers(_LAYER_COLUMNS)
    if "seafloor" in pages:
        points = pages["seafloor"].numbers(_FLOOR_COLUMNS)
        data["seafloor"] = {key: [point[key] for point in points] for key in _FLOOR_COLUMNS}
    if state.get(LINE_KEY) is not None:
        curves, positions = pages["other_shots"].shots() if "other_shots" in pages else ([], [])
        ground = pages["ground"].numbers(_GROUND_COLUMNS) if "ground" in pages else []
        sheet = state["sheets"].get("other_shots", "")
        data[LINE_KEY] = workbook_line.filled(state[LINE_KEY], curves, positions, ground, sheet)
    return replace(project_from_json(data), extras=state["extras"])


def _state(sheet: Any) -> dict[str, Any]:
    try:
        state = parse_json("".join(str(row[0])[1:-1] for row in _rows(sheet) if row), _HIDDEN)
    except HodographError as error:
        raise HodographError("exported_damaged") from error
    match state:
        case {"version": 1, "scales": dict(scales), "sheets": {"parameters": _}, "extras": dict()} if all(
            scales.get(measure) in PER_KM.values() for measure in _SCALED
        ):
            return dict(state)
    raise HodographError("exported_damaged")


def _find_sheet(book: Any, key: str, title: str) -> Any:
    name = book.defined_names.get(f"{_HIDDEN}_{key}")
    anchored = str(name.attr_text).rpartition("!")[0].strip("'").replace("''", "'") if name else None
    for candidate in (anchored, title):
        if candidate in book.sheetnames:
            return book[candidate]
    raise HodographError("exported_sheet_missing", sheet=title)


def _rows(sheet: Any) -> Rows:
    """The sheet's values, as a rectangle. The size that a file declares is not trusted."""
    sheet.reset_dimensions()
    rows, width = [], 4
    for row in sheet.iter_rows(values_only=True):
        rows.append(row)
        width = max(width, len(row))
        check_cells(len(rows), width, saved=True)
    return [(*row, *[None] * (width - len(row))) for row in rows]


def _text(value: Any) -> str:
    return "" if value is None else str(value)


def _column_keys(row: tuple[Any, ...]) -> list[str | None]:
    return [_CURVE_COLUMNS.get(re.split("[ ,]", _text(heading))[0]) for heading in row]


class _Page:
    """One sheet, read into the JSON data of a project file."""

    def __init__(self, sheet: Any, scales: Mapping[str, float]) -> None:
        self._title, self._rows, self._scales = sheet.title, _rows(sheet), scales

    def curves(self) -> list[dict[str, Any]]:
        """The headings are the first row with an X and a T, so a title may be put above the table."""
        top = next((n for n, row in enumerate(self._rows) if {"x", "t"} <= set(_column_keys(row))), 1)
        keys = _column_keys(self._rows[top]) if top < len(self._rows) else []
        starts = [column for column, key in enumerate(keys) if key == "x"]
        for column, (before, key) in enumerate(pairwise([None, *keys, None])):
            is_filled = column < len(keys) and any(row[column] is not None for row in self._rows[top + 1 :])
            if (before == "x") != (key == "t") or (is_filled and key is None):
                raise HodographError("exported_bad_heading", sheet=self._title, cell=cell_name(top, column))
        return [
            self._curve(top, {key: column for column in range(start, end) if (key := keys[column])})
            for start, end in pairwise([*starts, len(keys)])
        ]

    def shots(self) -> tuple[list[dict[str, Any]], list[float | None]]:
        """The curves, and for each the position that stands two rows above its T, if any."""
        top = next((n for n, row in enumerate(self._rows) if {"x", "t"} <= set(_column_keys(row))), 0)
        times = [
            column
            for row in self._rows[top : top + 1]
            for column, key in enumerate(_column_keys(row))
            if key == "t"
        ]
        positions = [
            None
            if top < 2 or self._rows[top - 2][column] is None
            else self._needed(top - 2, column, "position")
            for column in times
        ]
        return self.curves(), positions

    def parameters(self) -> dict[str, Any]:
        """An empty cell means "not given" where the parameter allows that, and otherwise its default."""
        found: dict[str, Any] = {}
        known = asdict(Parameters())
        for number, (_, value, _, key, *_) in enumerate(self._rows[1:], 1):
            if key == "title":
                found[key] = _text(value)
            elif key not in known:
                if key is not None or value is not None:
                    cell, text = cell_name(number, 3), _text(key)[:60]
                    raise HodographError("exported_bad_key", sheet=self._title, cell=cell, text=text)
            elif value is not None or key == "display_reduction_velocity":
                found[key] = self._parameter(key, value)
        if found.get("geometry") == "sphere-deg" and self._scales["position"] != 1:
            raise HodographError("exported_degrees", sheet=self._title)
        return found

    def numbers(self, columns: dict[str, Measure]) -> list[dict[str, float]]:
        first = int(bool(self._rows) and self._number(self._rows[0][0], "count") is None)
        return [
            {key: self._needed(number, at, measure) for at, (key, measure) in enumerate(columns.items())}
            for number, row in enumerate(self._rows[first:], first)
            if any(cell is not None for cell in row[: len(columns)])
        ]

    def _curve(self, top: int, columns: dict[str, int]) -> dict[str, Any]:
        data: dict[str, Any] = {key: [] for key in ("x", "t", "error", "excluded", "rows", "stray")}
        for number, row in enumerate(self._rows[top + 1 :]):
            cells = {key: row[column] for key, column in columns.items()}
            x, t = self._number(cells["x"], "position"), self._number(cells["t"], "time")
            if x is None or t is None:
                texts = enumerate(_text(cells[key]) for key in "xt")
                data["stray"] += [[number, column, text] for column, text in texts if text]
                continue
            if _text(cells.get("excluded")).strip():
                data["excluded"].append(len(data["x"]))
            has_error = cells.get("error") is not None
            error = self._needed(top + 1 + number, columns["error"], "time") if has_error else 0.0
            for key, value in (("x", x), ("t", t), ("error", error), ("rows", number)):
                data[key].append(value)
        label, name = (_text(self._rows[top - 1][columns[key]]) if top else "" for key in "xt")
        return data | {"enabled": not label.startswith(_OFF), "name": name}

    def _parameter(self, key: str, value: Any) -> Any:
        if key == "facts":
            return parse_facts(_text(value), self._scales["depth"], self._scales["velocity"])
        if key == "waveguide_after":
            parts = re.findall(r"[^\s,;.]+", _text(value))
            return [int(part) if part.isdecimal() and len(part) < 10 else part for part in parts]
        number = self._number(value, PARAMETER_MEASURES.get(key, "count"))
        if key == "layers" and number is not None and number.is_integer():
            return int(number)
        return value if number is None else number

    def _needed(self, row: int, column: int, measure: Measure) -> float:
        value = self._rows[row][column]
        if (number := self._number(value, measure)) is None:
            cell, text = cell_name(row, column), _text(value)[:60]
            raise HodographError("exported_bad_cell", sheet=self._title, cell=cell, text=text)
        return number

    def _number(self, value: Any, measure: Measure) -> float | None:
        """Rounding to Excel's 15 digits takes off the dust that scaling leaves on a typed number."""
        if isinstance(value, str):
            value = parse_number(value, "," if "," in value and "." not in value else ".")
        return float(f"{value / self._scales.get(measure, 1):.15g}") if is_number(value, math.inf) else None

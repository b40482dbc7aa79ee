"""The project file: UTF-8 JSON in km, s and km/s. docs/project-file.md describes it."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.decoding import decode
from hodograph.formats.files import PathLike, read_bytes, write_atomically
from hodograph.formats.json_values import as_flag, as_list, as_number, as_numbers, as_object, as_text
from hodograph.formats.projects.hodo_line import LINE_KEY, line_to_json, with_saved_line
from hodograph.formats.projects.unknown_keys import SECTIONS, TOP_KEYS, put_back, set_aside
from hodograph.formats.strict_json import json_bytes, parse_json
from hodograph.limits import MOST_ROWS, check_picks, is_number
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor, StrayCell, Tables
from hodograph.survey.waves import tables_of, with_tables

FORMAT = "hodograph-project"
VERSION = 1


def read_project(path: PathLike) -> Project:
    file = Path(path).name
    return parse_project(decode(read_bytes(path), file)[0], file)


def write_project(project: Project, path: PathLike) -> None:
    """Save the project whole, or leave the earlier file as it was."""
    try:
        data = json_bytes(project_to_json(project))
    except (TypeError, ValueError) as error:
        raise HodographError("file_unwritable", file=str(path), reason=str(error)) from error
    write_atomically(path, data)


def parse_project(text: str, file: str) -> Project:
    """The project in a file's text. `file` is its name, for messages."""
    data = parse_json(text, file) if text.lstrip().startswith(("{", "[")) else None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise HodographError("hodo_not_project", file=file)
    version = data.get("version", 0)
    if not is_number(version) or version < 1 or version % 1:
        raise HodographError("hodo_bad_version", file=file)
    if version > VERSION:
        raise HodographError("hodo_too_new", file=file, version=version, known=VERSION)
    return project_from_json(data)


def project_from_json(data: dict[str, Any]) -> Project:
    """The project that JSON data describe. A missing or null key takes its default."""
    shear = as_object(data.get("shear"), "shear")
    tables: dict[str, list[Any]] = {kind: as_list(data.get(kind), kind) for kind in KINDS}
    tables |= {f"shear.{kind}": as_list(shear.get(kind), f"shear.{kind}") for kind in KINDS}
    listed = [item.get("x") for items in tables.values() for item in items if isinstance(item, dict)]
    check_picks(
        sum(len(x) for x in listed if isinstance(x, list)), sum(map(len, tables.values())), saved=True
    )
    curves = [
        tuple(curve_from_json(item, f"{key}[{index}]") for index, item in enumerate(items))
        for key, items in tables.items()
    ]
    layers = as_list(data.get("known_layers"), "known_layers")
    given = as_object(data.get("parameters"), "parameters")
    project = Project(
        title=as_text(data.get("title"), "title"),
        known_layers=tuple(_layer(item, f"known_layers[{index}]") for index, item in enumerate(layers)),
        seafloor=None if data.get("seafloor") is None else _seafloor(data["seafloor"]),
        parameters=Parameters(**{name: given[name] for name in SECTIONS["parameters"] if name in given}),
        extras={key: value for key, value in data.items() if key not in TOP_KEYS} | set_aside(data),
    )
    project = with_tables(project, Tables(*curves[:2]), Tables(*curves[2:]))
    return with_saved_line(project, data.get(LINE_KEY), curve_from_json)


def project_to_json(project: Project) -> dict[str, Any]:
    """The project as JSON data, without the keys that hold their defaults."""
    defaults = asdict(Parameters())
    floor = project.seafloor
    optional: dict[str, Any] = {
        "title": project.title,
        "parameters": {
            name: list(value) if isinstance(value, tuple) else value
            for name, value in asdict(project.parameters).items()
            if (
                project.parameters.has_water_velocity if name == "water_velocity" else value != defaults[name]
            )
        },
        **_tables_to_json(tables_of(project, "P")),
        # S curves stand apart even when alone, so that a release that knows only P never inverts them.
        "shear": {kind: data for kind, data in _tables_to_json(tables_of(project, "S")).items() if data},
        "known_layers": [asdict(layer) for layer in project.known_layers],
        "seafloor": floor and {"x": floor.x.tolist(), "z": floor.z.tolist()},
        LINE_KEY: project.line and line_to_json(project.line, curve_to_json),
    }
    put_back(optional, project.extras)
    extras = {key: value for key, value in project.extras.items() if key not in TOP_KEYS}
    return {"format": FORMAT, "version": VERSION, **{k: v for k, v in optional.items() if v}, **extras}


def _tables_to_json(tables: Tables) -> dict[str, Any]:
    return {kind: list(map(curve_to_json, curves)) for kind, curves in zip(KINDS, tables, strict=True)}


def curve_to_json(curve: Curve) -> dict[str, Any]:
    optional = {
        "error": curve.error.any() and curve.error.tolist(),
        "excluded": np.flatnonzero(curve.excluded).tolist(),
        "rows": (curve.rows != np.arange(len(curve))).any() and curve.rows.tolist(),
        "stray": [[int(row), int(column), text] for row, column, text in curve.stray],
        "name": curve.name,
    }
    data = {"x": curve.x.tolist(), "t": curve.t.tolist()} | {k: v for k, v in optional.items() if v}
    return data if curve.enabled else data | {"enabled": False}


def curve_from_json(value: Any, key: str) -> Curve:
    """`key` is the curve's place in the file, for messages."""
    data = as_object(value, key)
    x, t, error = (as_numbers(data.get(name), f"{key}.{name}") for name in ("x", "t", "error"))
    rows = _indices(data.get("rows"), f"{key}.rows", MOST_ROWS)
    excluded = np.zeros(len(x), bool)
    excluded[_indices(data.get("excluded"), f"{key}.excluded", len(x))] = True
    stray = tuple(_stray(item, f"{key}.stray") for item in as_list(data.get("stray"), f"{key}.stray"))
    enabled = as_flag(data.get("enabled", True), f"{key}.enabled")
    name = as_text(data.get("name"), f"{key}.name")
    try:
        return Curve(x, t, error or None, excluded, rows or None, stray, enabled, name)
    except HodographError as problem:
        raise HodographError("hodo_in_key", key=key, problem=problem.notice) from problem


def _stray(value: Any, key: str) -> StrayCell:
    match value:
        case [int(row), 0 | 1 as column, str(text)] if 0 <= row < MOST_ROWS:
            return StrayCell(int(row), int(column), text)
    raise HodographError("hodo_bad_stray", key=key)


def _layer(value: Any, key: str) -> Layer:
    data = as_object(value, key)
    numbers = [as_number(data.get(name), f"{key}.{name}") for name in SECTIONS["known_layers"]]
    try:
        return Layer(*numbers)
    except HodographError as problem:
        raise HodographError("hodo_in_key", key=key, problem=problem.notice) from problem


def _seafloor(value: Any) -> Seafloor:
    data = as_object(value, "seafloor")
    x, z = as_numbers(data.get("x"), "seafloor.x"), as_numbers(data.get("z"), "seafloor.z")
    try:
        return Seafloor(x, z)
    except HodographError as problem:
        raise HodographError("hodo_in_key", key="seafloor", problem=problem.notice) from problem


def _indices(value: Any, key: str, count: int) -> list[int]:
    items = as_list(value, key)
    if not all(type(item) is int and 0 <= item < count for item in items) or len(set(items)) < len(items):
        raise HodographError("hodo_not_indices", key=key, count=count)
    return items

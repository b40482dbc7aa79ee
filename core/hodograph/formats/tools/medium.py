"""The model file: a small JSON description of a medium and, if wished, of a survey in it."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.decoding import decode
from hodograph.formats.files import PathLike, read_bytes, write_atomically
from hodograph.formats.strict_json import json_bytes, parse_json
from hodograph.limits import is_number
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.timefield.medium import Boundary, Medium, SmoothLayer
from hodograph.tools.timefield.survey import LARGEST, Survey

FORMAT, VERSION = "hodograph-medium", 1
MOST_ITEMS = 100
SHORTEST = 1e-4
"""km: the least width of an anomaly or a bump, and the least radius."""


class _Entry:
    """A JSON object whose keys are checked, and which knows its place in the file for messages."""

    def __init__(self, data: Any, place: str, *keys: str) -> None:
        if not isinstance(data, Mapping):
            raise HodographError("timefield_file_not_object", key=place.rstrip(".") or "{…}")
        for key in data.keys() - set(keys):
            raise HodographError("timefield_file_unknown_key", key=place + key[:40], known=", ".join(keys))
        self._data, self._place = data, place

    def number(self, key: str, default: float | None = None, least: float = -math.inf) -> float:
        value = self._data.get(key, default)
        if not is_number(value, LARGEST):
            raise HodographError("timefield_file_not_number", key=self._place + key)
        if value < least:
            raise HodographError("timefield_file_too_small", key=self._place + key, least=least)
        return float(value)

    def numbers(self, key: str, count: int, default: Any = None, least: float = -math.inf) -> Any:
        values = self._data.get(key, default)
        fits = isinstance(values, list | tuple) and len(values) == count
        if not (fits and all(is_number(value, LARGEST) for value in values)):
            raise HodographError("timefield_file_not_numbers", key=self._place + key, count=count)
        if min(values) < least:
            raise HodographError("timefield_file_too_small", key=self._place + key, least=least)
        return tuple(map(float, values))

    def entries(self, key: str, *keys: str) -> list["_Entry"]:
        items = self._data.get(key, [])
        if not isinstance(items, list) or len(items) > MOST_ITEMS:
            raise HodographError("timefield_file_not_list", key=self._place + key, most=MOST_ITEMS)
        return [_Entry(item, f"{self._place}{key}[{n}].", *keys) for n, item in enumerate(items, 1)]


def medium_from_json(data: Any) -> Medium:
    """docs/timefield.md describes the keys. Raises HodographError."""
    whole = _Entry(data, "", "format", "version", "title", "layers", "boundaries", "anomalies", "survey")
    rows = whole.entries("layers", "velocity", "gradient")
    boundaries = tuple(
        map(_boundary, whole.entries("boundaries", "depth", "slope", "radius", "centre", "bumps"))
    )
    if len(rows) != len(boundaries) + 1:
        raise HodographError("timefield_layer_count", layers=len(rows), boundaries=len(boundaries))
    layers = (
        SmoothLayer(row.number("velocity", least=1e-3), row.numbers("gradient", 3, (0, 0, 0)), depth)
        for row, depth in zip(rows, (0.0, *(boundary.depth for boundary in boundaries)), strict=True)
    )
    anomalies = (
        GaussianAnomaly(e.number("amplitude"), e.numbers("centre", 3), e.numbers("width", 3, least=SHORTEST))
        for e in whole.entries("anomalies", "amplitude", "centre", "width")
    )
    return Medium(tuple(layers), boundaries, tuple(anomalies))


def _boundary(entry: _Entry) -> Boundary:
    level, endless = (0.0,), (math.inf,)
    bumps = (
        GaussianAnomaly(
            bump.number("amplitude"),
            bump.numbers("centre", 2) + level,
            bump.numbers("width", 2, least=SHORTEST) + endless,
        )
        for bump in entry.entries("bumps", "amplitude", "centre", "width")
    )
    radius = entry.number("radius", 0)
    return Boundary(
        entry.number("depth"),
        entry.numbers("slope", 2, (0, 0)),
        radius and math.copysign(max(abs(radius), SHORTEST), radius),
        entry.numbers("centre", 2, (0, 0)),
        tuple(bumps),
    )


def survey_from_json(data: Any) -> Survey:
    """Keys that are left out take their defaults."""
    usual = Survey()
    entry = _Entry(data, "survey.", *vars(usual))
    source, first, last = (entry.numbers(key, 3, getattr(usual, key)) for key in ("source", "first", "last"))
    return Survey(
        source, first, last, int(entry.number("count", usual.count, 1)), int(entry.number("reflector", 0, 0))
    )


def survey_to_json(survey: Survey) -> dict[str, Any]:
    return {name: list(v) if isinstance(v, tuple) else v for name, v in vars(survey).items()}


def read_medium(path: PathLike) -> tuple[Medium, Survey | None]:
    name = Path(path).name
    data = parse_json(decode(read_bytes(path), name)[0], name)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise HodographError("timefield_file_format", file=name, format=FORMAT)
    if data.get("version") != VERSION:
        raise HodographError("timefield_file_version", file=name, version=str(data.get("version"))[:20])
    return medium_from_json(data), survey_from_json(data["survey"]) if "survey" in data else None


def medium_to_json(medium: Medium) -> dict[str, Any]:
    """The keys of a medium whose layers are linear."""

    def gaussian(body: GaussianAnomaly, size: int) -> dict[str, Any]:
        return {"amplitude": body.amplitude, "centre": [*body.centre[:size]], "width": [*body.width[:size]]}

    boundaries = [
        {"depth": b.depth, "slope": [*b.slope], "radius": b.radius, "centre": [*b.centre]}
        | {"bumps": [gaussian(bump, 2) for bump in b.bumps]}
        for b in medium.boundaries
    ]
    return {
        "layers": [{"velocity": layer.velocity, "gradient": [*layer.gradient]} for layer in medium.layers],
        "boundaries": boundaries,
        "anomalies": [gaussian(anomaly, 3) for anomaly in medium.anomalies],
    }


def write_medium(path: PathLike, medium: Medium, survey: Survey) -> None:
    head = {"format": FORMAT, "version": VERSION}
    write_atomically(path, json_bytes(head | medium_to_json(medium) | {"survey": survey_to_json(survey)}))

"""A spread as a project's "refractor" key. docs/refractor.md describes it."""

from typing import Any

from hodograph.formats.json_values import as_list, as_number, as_numbers, as_object
from hodograph.formats.projects.hodo import curve_from_json, curve_to_json
from hodograph.formats.projects.saved_work import (
    VELOCITY,
    Field,
    WorkFormat,
    one_of,
    require,
    table,
    whole_number,
)
from hodograph.tools.refractor.spread import MOST_LAYERS, Crossovers, Shot, Spread


def _read_shots(data: Any, key: str) -> tuple[Shot, ...]:
    return tuple(_read_shot(item, f"{key}[{index}]") for index, item in enumerate(as_list(data, key)))


def _read_shot(data: Any, key: str) -> Shot:
    data = as_object(data, key)
    x = None if data.get("x") is None else as_number(data["x"], f"{key}.x")
    left, right = (_read_crossovers(data.get(side), f"{key}.{side}") for side in ("left", "right"))
    picks, other = (curve_from_json(data.get(name), f"{key}.{name}") for name in ("picks", "other_picks"))
    source = None if data.get("source") is None else int(as_number(data["source"], f"{key}.source"))
    return Shot(x, picks, left, right, other, source=source)


def _read_crossovers(data: Any, key: str) -> Crossovers | None:
    offsets = as_numbers(data, key)
    require(len(offsets) < MOST_LAYERS, key)
    return tuple(sorted(map(float, offsets))) or None


def _write_shot(shot: Shot) -> dict[str, Any]:
    position = {} if shot.x is None else {"x": shot.x}
    sides = {name: list(offsets) for name, offsets in (("left", shot.left), ("right", shot.right)) if offsets}
    other = {"other_picks": curve_to_json(shot.other)} if len(shot.other) else {}
    source = {} if shot.source is None else {"source": shot.source}
    return {**position, **source, "picks": curve_to_json(shot.curve), **sides, **other}


REFRACTOR_WORK = WorkFormat(
    "refractor",
    Spread(),
    {
        "shots": Field(_read_shots, lambda shots: list(map(_write_shot, shots))),
        "splits": Field(_read_shots, lambda shots: list(map(_write_shot, shots))),
        "surface": table(2),
        "layers": whole_number(2, MOST_LAYERS),
        "top_velocity": VELOCITY,
        "time_shift": Field(lambda data, key: data if data == "auto" else as_number(data, key)),
        "wave": one_of("P", "S"),
    },
    takes_line=True,
)

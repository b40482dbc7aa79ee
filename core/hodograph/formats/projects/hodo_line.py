"""The project file's "line_of_shots" key. docs/project-file.md describes it.

The shot in view is not under this key but at the top level. A release that knows no lines opens that shot,
and keeps the key as it keeps any other, so the line is whole again afterwards, edits included.
"""

from collections.abc import Callable
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.json_values import as_flag, as_list, as_number, as_numbers, as_object
from hodograph.limits import check_picks
from hodograph.survey.phase import TABLES
from hodograph.survey.project import OWN_PARAMETERS, Curve, LineOfShots, LineShot, Parameters, Project, Tables
from hodograph.survey.waves import tables_of, with_tables

LINE_KEY = "line_of_shots"


def line_to_json(line: LineOfShots, write_curve: Callable[[Curve], Any]) -> dict[str, Any]:
    """Without the keys that hold their defaults."""
    ground = {"x": [x for x, _ in line.surface], "elevation": [height for _, height in line.surface]}
    data = {
        "other_shots": [_shot_to_json(shot, write_curve) for shot in line.others],
        "position": line.position,
        "together": line.together,
        "surface": ground if line.surface else None,
        "between": line.between and list(line.between),
        "smoothing": line.smoothing,
    }
    return {key: value for key, value in data.items() if value} | dict(line.unknown)


def line_from_json(value: Any, read_curve: Callable[[Any, str], Curve]) -> LineOfShots | None:
    if value is None:
        return None
    data = dict(as_object(value, LINE_KEY))

    def take(name: str, read: Callable[[Any, str], Any], default: Any) -> Any:
        given = data.pop(name, None)
        return default if given is None else read(given, f"{LINE_KEY}.{name}")

    others = tuple(
        _shot_from_json(item, f"{LINE_KEY}.other_shots[{index}]", read_curve)
        for index, item in enumerate(take("other_shots", as_list, []))
    )
    check_picks(sum(len(curve) for shot in others for table in shot_tables(shot).values() for curve in table))
    return LineOfShots(
        others,
        position=min(max(int(take("position", as_number, 0)), 0), len(others)),
        together=take("together", as_flag, False),
        surface=take("surface", _surface, ()),
        between=take("between", _stretch, None),
        smoothing=take("smoothing", _smoothing, 0.0),
        unknown=data,
    )


def _shot_to_json(shot: LineShot, write_curve: Callable[[Curve], Any]) -> dict[str, Any]:
    usual = LineShot()
    own = {
        name: getattr(shot, name) for name in OWN_PARAMETERS if getattr(shot, name) != getattr(usual, name)
    }
    tables = {name: list(map(write_curve, curves)) for name, curves in shot_tables(shot).items() if curves}
    return {"source_x": shot.source_x} | own | tables


def shot_tables(shot: LineShot) -> dict[str, tuple[Curve, ...]]:
    held = Project(refracted=shot.refracted, reflected=shot.reflected, wave=shot.wave, shear=shot.shear)
    return {name: getattr(tables_of(held, wave), kind) for name, (wave, kind) in TABLES.items()}


def _shot_from_json(value: Any, key: str, read_curve: Callable[[Any, str], Curve]) -> LineShot:
    data = as_object(value, key)
    own = {name: data[name] for name in OWN_PARAMETERS if data.get(name) is not None}
    _check_parameters(key, **own)
    tables = [
        tuple(
            read_curve(item, f"{key}.{kind}[{index}]")
            for index, item in enumerate(as_list(data.get(kind), f"{key}.{kind}"))
        )
        for kind in TABLES
    ]
    held = with_tables(Project(), Tables(*tables[:2]), Tables(*tables[2:]))
    return LineShot(held.refracted, held.reflected, **own, wave=held.wave, shear=held.shear)


def _surface(value: Any, key: str) -> tuple[tuple[float, float], ...]:
    data = as_object(value, key)
    x, heights = (as_numbers(data.get(name), f"{key}.{name}") for name in ("x", "elevation"))
    if len(x) != len(heights):
        problem = HodographError("columns_differ", name="elevation", count=len(heights), expected=len(x))
        raise HodographError("hodo_in_key", key=key, problem=problem.notice)
    return tuple(zip(map(float, x), map(float, heights), strict=True))


def _stretch(value: Any, key: str) -> tuple[float, float]:
    ends = as_numbers(value, key)
    if len(ends) != 2:
        problem = HodographError("columns_differ", name="between", count=len(ends), expected=2)
        raise HodographError("hodo_in_key", key=key, problem=problem.notice)
    return float(min(ends)), float(max(ends))


def _smoothing(value: Any, key: str) -> float:
    _check_parameters(key, smoothing=value)
    return float(value)


def _check_parameters(key: str, **values: Any) -> None:
    try:
        Parameters(**values)
    except HodographError as problem:
        raise HodographError("hodo_in_key", key=key, problem=problem.notice) from problem

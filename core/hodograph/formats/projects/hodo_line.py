"""The project file's "line_of_shots" key. docs/project-file.md describes it.

The shot in view is not under this key but at the top level. A release that knows no lines opens that shot,
and keeps the key as it keeps any other, so the line is whole again afterwards, edits included.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.json_values import as_flag, as_list, as_number, as_numbers, as_object, as_text
from hodograph.limits import check_picks
from hodograph.survey.curve import NO_ID
from hodograph.survey.phase import TABLES, Phase
from hodograph.survey.project import (
    OWN_PARAMETERS,
    Curve,
    LineOfShots,
    Parameters,
    Project,
    own_parameters,
)
from hodograph.survey.shots import alone
from hodograph.survey.table import Curves, Source, Survey
from hodograph.survey.waves import all_curves, with_curves

LINE_KEY = "line_of_shots"


def line_to_json(line: LineOfShots, write_curve: Callable[[Curve], Any]) -> dict[str, Any]:
    """Without the keys that hold their defaults."""
    ground = {"x": [x for x, _ in line.surface], "elevation": [height for _, height in line.surface]}
    others = (source for source in line.survey.sources if source.id != line.source)
    data = {
        "other_shots": [_shot_to_json(line.survey, source, write_curve) for source in others],
        "shot": _identity(line.survey, line.survey.source(line.source)),
        "position": line.position,
        "together": line.together,
        "surface": ground if line.surface else None,
        "between": line.between and list(line.between),
        "smoothing": line.smoothing,
    }
    return {key: value for key, value in data.items() if value} | dict(line.unknown)


def with_saved_line(project: Project, value: Any, read_curve: Callable[[Any, str], Curve]) -> Project:
    """The project that holds the shot in view, with the rest of its survey."""
    if value is None:
        return project
    data = dict(as_object(value, LINE_KEY))

    def take(name: str, read: Callable[[Any, str], Any], default: Any) -> Any:
        given = data.pop(name, None)
        return default if given is None else read(given, f"{LINE_KEY}.{name}")

    shots = [
        _shot_from_json(item, f"{LINE_KEY}.other_shots[{index}]", read_curve)
        for index, item in enumerate(take("other_shots", as_list, []))
    ]
    check_picks(sum(len(curve) for _, curves in shots for curve in curves.values()))
    position = min(max(int(take("position", as_number, 0)), 0), len(shots))
    own = _source(take("shot", as_object, {}), f"{LINE_KEY}.shot", project.parameters)
    shots.insert(position, (own, dict(all_curves(project))))
    ids = [number if source.id == NO_ID else source.id for number, (source, _) in enumerate(shots)]
    if len(set(ids)) < len(ids):  # A release that knows no ids has saved the file since.
        ids = list(range(len(shots)))
    survey = Survey(
        tuple(replace(source, id=key) for key, (source, _) in zip(ids, shots, strict=True)),
        ground=take("surface", _surface, ()),
    )
    line = LineOfShots(
        survey.with_curves({key: curves for key, (_, curves) in zip(ids, shots, strict=True)}),
        ids[position],
        together=take("together", as_flag, False),
        between=take("between", _stretch, None),
        smoothing=take("smoothing", _smoothing, 0.0),
        unknown=data,
    )
    return replace(alone(project, line.survey, line.source), line=line)


def _identity(survey: Survey, source: Source) -> dict[str, Any]:
    """An id is written only where it is not the shot's place along the line."""
    usual = {"id": survey.number_of(source.id), "name": "", "placed": True}
    return {name: getattr(source, name) for name in usual if getattr(source, name) != usual[name]}


def _shot_to_json(survey: Survey, source: Source, write_curve: Callable[[Curve], Any]) -> dict[str, Any]:
    usual = own_parameters(Source(0))
    own = {name: value for name, value in own_parameters(source).items() if value != usual[name]}
    tables: dict[str, list[Any]] = {}
    for phase, curve in listed_curves(survey, source):
        tables.setdefault(phase.table, []).append(write_curve(curve))
    return {"source_x": source.x} | own | _identity(survey, source) | tables


def listed_curves(survey: Survey, source: Source) -> Iterator[tuple[Phase, Curve]]:
    """A source's curves in the order of the file's tables, with an empty one in each gap."""
    return all_curves(with_curves(Project(), survey.curves(source.id)))


def _shot_from_json(value: Any, key: str, read_curve: Callable[[Any, str], Curve]) -> tuple[Source, Curves]:
    data = as_object(value, key)
    given = _checked(key, **{name: data[name] for name in OWN_PARAMETERS if data.get(name) is not None})
    curves = {
        Phase.in_column(table, column): read_curve(item, f"{key}.{table}[{column}]")
        for table in TABLES
        for column, item in enumerate(as_list(data.get(table), f"{key}.{table}"))
    }
    return _source(data, key, given), curves


def _source(data: dict[str, Any], key: str, given: Parameters) -> Source:
    return Source(
        max(int(as_number(data.get("id", NO_ID), f"{key}.id")), NO_ID),
        name=as_text(data.get("name"), f"{key}.name"),
        placed=as_flag(data.get("placed", True), f"{key}.placed"),
        **{field: getattr(given, name) for name, field in OWN_PARAMETERS.items()},
    )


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
    return float(_checked(key, smoothing=value).smoothing)


def _checked(key: str, **values: Any) -> Parameters:
    try:
        return Parameters(**values)
    except HodographError as problem:
        raise HodographError("hodo_in_key", key=key, problem=problem.notice) from problem

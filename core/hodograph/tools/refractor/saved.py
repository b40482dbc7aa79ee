"""A spread as the JSON data of a project's "refractor" key. docs/refractor.md describes it."""

from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.hodo import curve_from_json, curve_to_json
from hodograph.limits import is_number
from hodograph.survey.project import Curve
from hodograph.tools.refractor.spread import MOST_LAYERS, Crossovers, Shot, Spread

KEY = "refractor"


def spread_to_json(spread: Spread) -> dict[str, Any] | None:
    """The keys that hold anything, or None for an empty spread."""
    shots = [
        _given(
            x=shot.x,
            picks=curve_to_json(shot.curve),
            left=list(shot.left or ()),
            right=list(shot.right or ()),
        )
        for shot in spread.shots
    ]
    surface = [list(point) for point in spread.surface]
    return (
        _given(shots=shots, surface=surface, layers=spread.layers, top_velocity=spread.top_velocity) or None
    )


def _given(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None and value != []}


def spread_from_json(data: Any) -> Spread:
    """Raises `HodographError`, naming the key, for data that no release of ours wrote."""
    data = _typed(data, dict, KEY)
    shots = _typed(data.get("shots"), list, f"{KEY}.shots")
    surface = [
        _numbers(point, f"{KEY}.surface") for point in _typed(data.get("surface"), list, f"{KEY}.surface")
    ]
    layers, velocity = data.get("layers"), _number(data.get("top_velocity"), f"{KEY}.top_velocity")
    _require(all(len(point) == 2 for point in surface), f"{KEY}.surface")
    _require(layers is None or (type(layers) is int and 2 <= layers <= MOST_LAYERS), f"{KEY}.layers")
    _require(velocity is None or velocity > 1e-9, f"{KEY}.top_velocity")
    return Spread(
        tuple(_shot(item, f"{KEY}.shots[{index}]") for index, item in enumerate(shots)),
        tuple((x, height) for x, height in surface),
        layers,
        velocity,
    )


def _shot(data: Any, key: str) -> Shot:
    data = _typed(data, dict, key)
    left, right = (_crossovers(data.get(side), f"{key}.{side}") for side in ("left", "right"))
    return Shot(_number(data.get("x"), f"{key}.x"), _curve(data.get("picks"), f"{key}.picks"), left, right)


def _curve(data: Any, key: str) -> Curve:
    try:
        return curve_from_json(data, key)
    except HodographError as error:
        raise HodographError("refractor_bad_saved", key=key) from error


def _crossovers(data: Any, key: str) -> Crossovers | None:
    offsets = _numbers(data, key)
    _require(len(offsets) < MOST_LAYERS, key)
    return tuple(sorted(offsets)) or None


def _numbers(data: Any, key: str) -> list[float]:
    values = _typed(data, list, key)
    _require(all(map(is_number, values)), key)
    return [float(value) for value in values]


def _number(data: Any, key: str) -> float | None:
    _require(data is None or is_number(data), key)
    return None if data is None else float(data)


def _typed(data: Any, kind: type, key: str) -> Any:
    _require(data is None or isinstance(data, kind), key)
    return kind() if data is None else data


def _require(holds: bool, key: str) -> None:
    if not holds:
        raise HodographError("refractor_bad_saved", key=key)

"""The tool's saved work: the "ring" key of a project, in km and s. Unusable values give way to defaults."""

from collections.abc import Mapping
from typing import Any

from hodograph.formats.strict_json import as_mapping
from hodograph.limits import is_number
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.design import Design

BACKGROUNDS = ("fitted", "typed", "model")
MOST_RINGS = 50
COUNTS = {"rings": (1, MOST_RINGS), "directions": (3, 180), "chords": (4, 500)}
"""The design's whole numbers, with their bounds."""

_PUBLISHED = Design()
_DESIGN: dict[str, float] = {
    "rings": len(_PUBLISHED.radii),
    "radius": _PUBLISHED.radii[-1],
    "directions": _PUBLISHED.directions,
    "chords": _PUBLISHED.chords,
    "noise": _PUBLISHED.noise,
    **vars(_PUBLISHED.background),
    "amplitude": _PUBLISHED.anomaly.amplitude,
    **dict(zip("xyz", _PUBLISHED.anomaly.centre, strict=True)),
    **{f"width_{axis}": round(width, 6) for axis, width in zip("xyz", _PUBLISHED.anomaly.width, strict=True)},
}


def read_settings(work: Any) -> dict[str, Any]:
    """The choice of `background`, and `velocity`, `gradient` and `tolerance`, each a number or None."""
    saved = as_mapping(work)
    numbers = {name: saved.get(name) for name in ("velocity", "gradient", "tolerance")}
    background = saved["background"] if saved.get("background") in BACKGROUNDS else BACKGROUNDS[0]
    return {"background": background} | {name: n if is_number(n) else None for name, n in numbers.items()}


def read_design(work: Any) -> dict[str, float]:
    """The designer's fields."""
    saved = as_mapping(as_mapping(work).get("design"))
    values = {name: saved[name] if is_number(saved.get(name)) else value for name, value in _DESIGN.items()}
    return values | {name: min(max(int(values[name]), low), high) for name, (low, high) in COUNTS.items()}


def make_design(values: Mapping[str, float]) -> Design:
    """The survey that the designer's fields describe: evenly spaced rings. Raises HodographError."""
    count = int(values["rings"])
    return Design(
        Background(values["velocity"], values["gradient"]),
        GaussianAnomaly(
            values["amplitude"],
            (values["x"], values["y"], values["z"]),
            (values["width_x"], values["width_y"], values["width_z"]),
        ),
        tuple(values["radius"] * number / count for number in range(1, count + 1)),
        int(values["directions"]),
        int(values["chords"]),
        values["noise"],
    )

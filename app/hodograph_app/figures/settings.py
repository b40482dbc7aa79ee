"""What the plots read from a project's `extras`. Anything malformed reads as if it were absent."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from hodograph.errors import HodographError
from hodograph.limits import is_number
from hodograph.survey.project import Layer, Project

Ends = tuple[float | None, float | None]
RANGE_KEYS = ("x", "t", "v", "z")
GAIN_RANGE = (0.01, 100.0)


@dataclass(frozen=True)
class SectionSettings:
    """A SEG-Y file, how to read it (km, km/s; None: as its headers say), and how to draw it.

    `reduction_velocity` is the one already applied to the file's traces. At a `gain` of 1, each trace's
    peak just reaches the next trace, or the end of the grey scale. `side` is the sign of the offsets to
    draw from a split spread, or 0 for the side that the picks are on.
    """

    path: str
    first_offset: float | None = None
    spacing: float | None = None
    reduction_velocity: float | None = None
    style: Literal["wiggle", "image"] = "wiggle"
    gain: float = 1.0
    side: int = 0

    def to_json(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value is not None}


def read_section_settings(project: Project) -> SectionSettings | None:
    saved = _table(project, "section")
    if not isinstance(path := saved.get("path"), str) or not path or "\0" in path:
        return None
    velocity, gain = _number(saved.get("reduction_velocity")), _number(saved.get("gain")) or 1.0
    return SectionSettings(
        path,
        _number(saved.get("first_offset")),
        _number(saved.get("spacing")) or None,
        velocity if velocity and velocity > 1e-9 else None,
        "image" if saved.get("style") == "image" else "wiggle",
        min(max(gain, GAIN_RANGE[0]), GAIN_RANGE[1]),
        int(saved["side"]) if saved.get("side") in (-1, 1) else 0,
    )


def read_ranges(project: Project) -> dict[str, Ends]:
    """The fixed ends of offset, plotted time, velocity and depth. None is automatic."""
    ranges: dict[str, Ends] = {}
    for key in RANGE_KEYS:
        ends = _table(project, "ranges").get(key)
        low, high = map(_number, ends) if isinstance(ends, list | tuple) and len(ends) == 2 else (None, None)
        backward = low is not None and high is not None and high - low <= 1e-9 * abs(high)
        ranges[key] = (None, None) if backward else (low, high)
    return ranges


def read_trial_layers(project: Project) -> tuple[Layer, ...]:
    return _layers(project.extras.get("trial_layers"))


def read_reference(project: Project) -> tuple[str, tuple[Layer, ...]]:
    """The reference curve's name and layers."""
    saved = _table(project, "reference")
    return name if isinstance(name := saved.get("name"), str) else "", _layers(saved.get("layers"))


def _table(project: Project, key: str) -> dict[str, Any]:
    return saved if isinstance(saved := project.extras.get(key), dict) else {}


def _number(value: Any) -> float | None:
    return float(value) if is_number(value) else None


def _layers(rows: Any) -> tuple[Layer, ...]:
    try:
        numbers: Any = [[_number(row[name]) for name in ("thickness", "v_top", "v_bottom")] for row in rows]
        return tuple(Layer(*row) for row in numbers)
    except (TypeError, KeyError, HodographError):
        return ()

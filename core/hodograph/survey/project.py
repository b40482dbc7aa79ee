"""What the interpreter supplies: picks, known structure and parameters, in km, s and km/s."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError, Notice, Place
from hodograph.limits import is_number
from hodograph.numerics.arrays import ComparedByValue, Floats, Integers, read_only
from hodograph.survey.curve import Curve, Tables, in_tables
from hodograph.survey.curve import StrayCell as StrayCell
from hodograph.survey.facts import Fact, facts_from
from hodograph.survey.phase import KINDS, TABLES, Kind, Phase, WaveType
from hodograph.survey.reflector import Reflector
from hodograph.survey.table import Curves, Ground, Source, Survey

EARTH_RADIUS = 6371.0
KM_PER_DEGREE = EARTH_RADIUS * math.pi / 180

Geometry = Literal["flat", "sphere-km", "sphere-deg"]
Method = Literal["x", "x-t"]


@dataclass(frozen=True)
class Layer:
    """A layer whose velocity is linear in depth. Its thickness may be zero."""

    thickness: float
    v_top: float
    v_bottom: float

    def __post_init__(self) -> None:
        if not (
            0 <= self.thickness < math.inf and 0 < self.v_top < math.inf and 0 < self.v_bottom < math.inf
        ):
            raise HodographError("bad_layer", **vars(self))


@dataclass(frozen=True, eq=False, init=False)
class Seafloor(ComparedByValue):
    """Water depth `z` at profile positions `x`, in any order."""

    x: Floats
    z: Floats

    def __init__(self, x: ArrayLike, z: ArrayLike) -> None:
        positions, depths = read_only(x, float), read_only(z, float)
        if len(positions) != len(depths):
            raise HodographError("columns_differ", name="z", count=len(depths), expected=len(positions))
        bad = ~(np.isfinite(positions) & np.isfinite(depths) & (depths >= 0))
        if bad.any():
            raise HodographError("bad_seafloor", row=int(bad.argmax()) + 1)
        vars(self).update(x=positions, z=depths)


class _Usual(float):
    """A default that can be told from the same number given by the user."""


@dataclass(frozen=True)
class Parameters:
    """How to read and invert the picks. docs/project-file.md explains each one."""

    geometry: Geometry = "flat"
    source_x: float = 0.0
    source_z: float = 0.0
    inflection_x: float | Literal["auto"] | None = None
    surface_velocity: float | None = None
    water_velocity: float = _Usual(1.5)
    input_reduction_velocity: float | None = None
    display_reduction_velocity: float | Literal["auto"] | None = 8.0
    method: Method = "x-t"
    refine: bool = True
    waveguide_after: tuple[int, ...] = ()
    waveguide_min_velocity: float | None = None
    auto_split: bool = False
    robust: bool = False
    smoothing: float = 0.0
    compute_reflections: bool = True
    time_shift: float | Literal["auto"] = 0.0
    lateral_change: float | Literal["auto"] = "auto"
    layers: int | None = None
    uniform: bool = False
    facts: tuple[Fact, ...] = ()
    min_offset: float | None = None
    max_offset: float | None = None
    common_boundaries: bool = True

    def __post_init__(self) -> None:
        if isinstance(self.waveguide_after, list):
            object.__setattr__(self, "waveguide_after", tuple(self.waveguide_after))
        object.__setattr__(self, "facts", facts_from(self.facts))
        for name, (accepts, code) in _RULES.items():
            if not accepts(value := getattr(self, name)):
                raise HodographError(code, name=name, value=str(value)[:60])
        if self.max_offset is not None and self.max_offset <= (self.min_offset or 0):
            raise HodographError("bad_offset_range")

    @property
    def has_water_velocity(self) -> bool:
        """Whether the user gave it. Otherwise a water wave's own velocity takes its place."""
        return not isinstance(self.water_velocity, _Usual)

    @property
    def km_per_unit(self) -> float:
        """Kilometres along the surface for one unit of the tables' X."""
        return KM_PER_DEGREE if self.geometry == "sphere-deg" else 1.0


SMOOTHING_RANGE = 3.0
"""`Parameters.smoothing` moves the automatic roughness penalty by at most this many decades either way."""

MOST_LATERAL_CHANGE = 50
"""Per cent. Layers that vary by more than this in thickness are no longer a one-dimensional ground."""

MOST_LAYERS = 8
"""First arrivals hardly ever show more layers than this, and each costs a search."""


def _velocity(value: Any) -> bool:
    return is_number(value) and value > 1e-9


_FLAG = (lambda v: isinstance(v, bool), "parameter_not_flag")
_OPTIONAL_VELOCITY = (lambda v: v is None or _velocity(v), "parameter_not_velocity")
_OPTIONAL_OFFSET = (lambda v: v is None or (is_number(v) and v >= 0), "parameter_not_offset")
_RULES: dict[str, tuple[Any, str]] = {
    "geometry": (lambda v: v in get_args(Geometry), "parameter_not_geometry"),
    "source_x": (is_number, "parameter_not_number"),
    "source_z": (is_number, "parameter_not_number"),
    "inflection_x": (lambda v: v in (None, "auto") or is_number(v), "parameter_not_number"),
    "surface_velocity": _OPTIONAL_VELOCITY,
    "water_velocity": (_velocity, "parameter_not_velocity"),
    "input_reduction_velocity": _OPTIONAL_VELOCITY,
    "display_reduction_velocity": (lambda v: v in (None, "auto") or _velocity(v), "parameter_not_velocity"),
    "method": (lambda v: v in get_args(Method), "parameter_not_method"),
    "refine": _FLAG,
    "waveguide_after": (
        lambda v: isinstance(v, tuple) and all(type(n) is int and n >= 1 for n in v),
        "parameter_not_branches",
    ),
    "waveguide_min_velocity": _OPTIONAL_VELOCITY,
    "auto_split": _FLAG,
    "robust": _FLAG,
    "smoothing": (lambda v: is_number(v) and abs(v) <= SMOOTHING_RANGE, "parameter_not_smoothing"),
    "compute_reflections": _FLAG,
    "time_shift": (lambda v: v == "auto" or is_number(v), "parameter_not_number"),
    "lateral_change": (
        lambda v: v == "auto" or (is_number(v) and 0 <= v <= MOST_LATERAL_CHANGE),
        "parameter_not_share",
    ),
    "layers": (lambda v: v is None or (type(v) is int and 1 <= v <= MOST_LAYERS), "parameter_not_layers"),
    "uniform": _FLAG,
    "common_boundaries": _FLAG,
    "min_offset": _OPTIONAL_OFFSET,
    "max_offset": _OPTIONAL_OFFSET,
}


OWN_PARAMETERS = {
    "source_x": "x",
    "source_z": "depth",
    "inflection_x": "inflection_x",
    "time_shift": "time_shift",
    "auto_split": "auto_split",
}
"""The `Parameters` that each source has for itself, with their names in a `Source`."""


def own_parameters(source: Source) -> dict[str, Any]:
    return {name: getattr(source, own) for name, own in OWN_PARAMETERS.items()}


@dataclass(frozen=True)
class LineShot:
    """An entry of `LineOfShots.others`: a source's tables and its own parameters."""

    refracted: tuple[Curve, ...] = ()
    reflected: tuple[Curve, ...] = ()
    source_x: float = 0.0
    source_z: float = 0.0
    inflection_x: float | Literal["auto"] | None = None
    time_shift: float | Literal["auto"] = 0.0
    auto_split: bool = False
    wave: WaveType = "P"
    shear: Tables = field(default_factory=Tables)

    def table(self, kind: Kind) -> tuple[Curve, ...]:
        return self.refracted if kind == "refracted" else self.reflected


def _curves_of(shot: LineShot) -> Curves:
    tables = {"P": Tables(), "S": shot.shear, shot.wave: Tables(shot.refracted, shot.reflected)}
    return {
        Phase.in_column(name, column): curve
        for name, (wave, kind) in TABLES.items()
        for column, curve in enumerate(getattr(tables[wave], kind))
    }


@dataclass(frozen=True, eq=False, init=False)
class LineOfShots:
    """The `survey` that a project shows one `source` of. `together` shows all its sources instead.

    The project's own tables and parameters overrule the survey's for that source, so read the survey with
    `shots.survey_of`. `between` limits the mean curve to a stretch, and `smoothing` is the section's.
    `unknown` holds the file's keys that this release does not know.
    """

    survey: Survey
    source: int
    together: bool
    between: tuple[float, float] | None
    smoothing: float
    unknown: Mapping[str, Any]

    def __init__(
        self,
        survey: Survey | None = None,
        source: int = 0,
        together: bool = False,
        between: tuple[float, float] | None = None,
        smoothing: float = 0.0,
        unknown: Mapping[str, Any] | None = None,
        *,
        others: Sequence[LineShot] | None = None,
        position: int | None = None,
        surface: Ground | None = None,
    ) -> None:
        """The last three overrule the survey. `position` only orders the shots that stand at one place."""
        survey = survey or Survey((Source(source),))
        if others is not None:
            shots = dict(enumerate(others, survey.next_source_id))
            added = (
                Source(key, **{own: getattr(shot, name) for name, own in OWN_PARAMETERS.items()})
                for key, shot in shots.items()
            )
            survey = survey.without_sources({s.id for s in survey.sources} - {source}).with_sources(added)
            survey = survey.with_curves({key: _curves_of(shot) for key, shot in shots.items()})
        if position is not None:
            rest = [s for s in survey.sources if s.id != source]
            survey = replace(survey, sources=(*rest[:position], survey.source(source), *rest[position:]))
        if surface is not None:
            survey = replace(survey, ground=tuple(surface))
        vars(self).update(survey=survey, source=source, together=together, between=between)
        vars(self).update(smoothing=smoothing, unknown=unknown or {})

    @cached_property
    def others(self) -> tuple[LineShot, ...]:
        """The other sources, in their order along the line."""
        return tuple(
            LineShot(**in_tables(self.survey.curves(source.id)), **own_parameters(source))
            for source in self.survey.sources
            if source.id != self.source
        )

    @property
    def position(self) -> int:
        """How many of the `others` come before the project's source."""
        return self.survey.number_of(self.source)

    @property
    def surface(self) -> Ground:
        return self.survey.ground

    def __eq__(self, other: object) -> bool:
        """Ids do not count, nor does the survey's copy of what the project itself holds."""
        names = ("position", "together", "between", "smoothing", "unknown")
        if not isinstance(other, LineOfShots) or any(getattr(self, n) != getattr(other, n) for n in names):
            return False
        mine, theirs = ([(s.name, s.placed) for s in line.survey.sources] for line in (self, other))
        return self.survey is other.survey or (
            (mine, self.surface, self.others) == (theirs, other.surface, other.others)
        )


@dataclass(frozen=True)
class Project:
    """One source's picks, and how to invert them. Edits make a new project, so that they can be undone.

    `reflected[2k]` comes from the base of branch k's layer, and `reflected[2k + 1]` from the base of a
    uniform layer under it. `extras` holds the file's other top-level keys as JSON data: the view, the
    tools' work, and whatever this release does not know. The inversion never reads it, nor `line`, which
    leads to the whole survey if that has more sources, or elevations.

    `refracted` and `reflected` hold the curves of `wave`, which is S only if there are no P curves. S curves
    beside P curves are in `shear`. survey/waves.py reaches either in one way.
    """

    title: str = ""
    refracted: tuple[Curve, ...] = ()
    reflected: tuple[Curve, ...] = ()
    known_layers: tuple[Layer, ...] = ()
    seafloor: Seafloor | None = None
    parameters: Parameters = Parameters()
    extras: Mapping[str, Any] = field(default_factory=dict)
    line: LineOfShots | None = None
    notices: tuple[Notice, ...] = field(default=(), compare=False, repr=False, kw_only=True)
    """What `load` skipped, assumed or doubted in the file. They go on to the result, and are not saved."""
    wave: WaveType = "P"
    shear: Tables = field(default_factory=Tables)

    def table(self, kind: Kind) -> tuple[Curve, ...]:
        return self.refracted if kind == "refracted" else self.reflected

    def curves(self) -> Iterator[tuple[Kind, int, Curve]]:
        """Every curve with its table and its index there."""
        for kind in KINDS:
            for index, curve in enumerate(self.table(kind)):
                yield kind, index, curve

    def reflections(self) -> Iterator[tuple[Reflector, Curve]]:
        """Every reflected curve with the boundary that it comes from, from the top down."""
        for column, curve in enumerate(self.reflected):
            yield Reflector.in_column(column), curve

    def place(self, kind: Kind, index: int, pick: int) -> Place:
        """The time cell of a pick."""
        return Place(kind, index, int(self.table(kind)[index].rows[pick]), 1)

    def offsets(self, curve: Curve) -> Floats:
        """Each pick's distance from the source, in km."""
        return np.abs(curve.x - self.parameters.source_x) * self.parameters.km_per_unit

    @property
    def branch_count(self) -> int:
        """How many refracted curves take part in the run."""
        return sum(bool(len(self.used(curve))) for curve in self.refracted)

    @property
    def splits(self) -> bool:
        """Whether a run finds its own branches. Those that already make the number of `layers` are kept."""
        given = self.parameters
        return given.auto_split or given.layers not in (None, self.branch_count)

    def used(self, curve: Curve) -> Integers:
        """Indices of the picks that take part in the run: the curve's own, within the range of offsets."""
        given = self.parameters
        if given.min_offset is None and given.max_offset is None:
            return curve.used
        # Offsets are differences, so a pick that is typed as the end of the range may be a hair beyond it.
        low, high = (given.min_offset or 0) * (1 - 1e-9), (given.max_offset or math.inf) * (1 + 1e-9)
        distance = np.abs(curve.x[curve.used] - given.source_x)
        return curve.used[(distance >= low) & (distance <= high)]

    def times(self, curve: Curve) -> Floats:
        """Each pick's travel time, with any reduction of the input and a given time shift taken off."""
        velocity, shift = self.parameters.input_reduction_velocity, self.parameters.time_shift
        times = curve.t if velocity is None else curve.t + self.offsets(curve) / velocity
        return times if shift == "auto" else times - shift

    def reduction_velocity(self) -> float | None:
        """The velocity that plots and reports reduce by. "auto" is that of the fastest far pick, rounded."""
        velocity = self.parameters.display_reduction_velocity
        if velocity != "auto":
            return velocity
        speeds = []
        for _, _, curve in self.curves():
            x, t = self.offsets(curve)[self.used(curve)], self.times(curve)[self.used(curve)]
            if len(x) and x.max() > 0 and t[x.argmax()] > 0:
                speeds.append(x.max() / t[x.argmax()])
        return float(f"{max(speeds):.2g}") if speeds else None

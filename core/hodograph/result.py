"""What an inversion returns. Offsets are km along the surface in every geometry; times are not reduced."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from hodograph.errors import Interval, Notice, Place
from hodograph.model import Model
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.origins import Origins
from hodograph.survey.phase import Kind, WaveType
from hodograph.survey.project import Project


class Line(NamedTuple):
    """A curve to draw against offset. NaN marks a gap, such as a shadow zone."""

    offset: Floats
    value: Floats


@dataclass(frozen=True, eq=False)
class CurveFit:
    """One curve's picks, spline and fit. The arrays have one entry for each used pick, by rising offset.

    `picks` indexes the curve `index` of the table `kind` in `Result.project`, and `side` is ±1.
    `slope` (dT/dX),
    `curvature` (d²T/dX²) and `smoothed` come from the spline. `computed`, `ray_parameter` (s/km),
    `emergence` (degrees from the vertical at the receiver) and `depth` (of the ray's lowest point) come
    from the model. `outlier` marks blunders, and `weight` (0 to 1) is what a robust fit left of each pick.
    """

    kind: Kind
    index: int
    picks: Integers
    side: Floats
    offset: Floats
    time: Floats
    smoothed: Floats
    slope: Floats
    curvature: Floats
    computed: Floats
    ray_parameter: Floats
    emergence: Floats
    depth: Floats
    weight: Floats
    outlier: Flags
    spline: Line
    spline_rms: float
    rms: float

    @property
    def residual(self) -> Floats:
        """Observed minus computed time."""
        return self.time - self.computed


@dataclass(frozen=True, eq=False)
class ComputedCurve:
    """Travel times through a model. `kind` and `index` name the table column that it answers to.

    The index may lie beyond the table, for a wave that nobody picked. `head` marks a head wave.
    """

    kind: Kind
    index: int
    head: bool
    line: Line


@dataclass(frozen=True)
class Waveguide:
    """A low-velocity layer under `branch` (from 0). Unless `unique`, any thickness in the range fits."""

    branch: int
    z_top: float
    thickness: float
    thickness_min: float
    thickness_max: float
    unique: bool


@dataclass(frozen=True, eq=False)
class SourceSearch:
    """A source whose depth was found, with half its 90 % interval.

    `misfit` is the spline's RMS against each trial inflection offset.
    """

    inflection: float
    depth_error: float
    misfit: Line
    depth_interval: Interval | None = None


@dataclass(frozen=True)
class Stratum:
    """One row of the layer summary: a whole layer between two boundaries.

    The base of an `open_below` stratum is only as deep as the rays reach; that of a `half_space`, under a
    last head wave, means nothing. Nine draws in ten lie within the error of each value. Its interval leaves
    out the lowest and the highest twentieth of them, so it need not centre on the value. Both are None until
    the uncertainty is estimated. `branch` is from 0, or -1. The picks do not fix the velocity of an
    `unresolved` stratum: it is shown at a value that is merely plausible.
    """

    z_top: float
    z_bottom: float
    v_top: float
    v_bottom: float
    v_mean: float
    branch: int
    open_below: bool
    half_space: bool = False
    z_bottom_error: float | None = None
    v_top_error: float | None = None
    v_bottom_error: float | None = None
    v_mean_error: float | None = None
    unresolved: bool = False
    z_bottom_interval: Interval | None = None
    v_top_interval: Interval | None = None
    v_bottom_interval: Interval | None = None
    v_mean_interval: Interval | None = None

    def measured(self, name: str) -> tuple[float, float | None, Interval | None]:
        """The field of this name, with its error and its interval."""
        return getattr(self, name), getattr(self, f"{name}_error"), getattr(self, f"{name}_interval")


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """A 90 % band on V(z), and half the 90 % interval of a source depth that was found."""

    z: Floats
    v_low: Floats
    v_high: Floats
    source_depth_error: float | None
    draws: int


class Verdict(NamedTuple):
    """How far to trust a result, and why in one sentence."""

    grade: Literal["good", "fair", "poor"]
    reason: Notice


Support = Literal["best", "possible", "too few", "too many"]


class LayerCount(NamedTuple):
    """How well so many layers explain the first arrivals alone, and whether the picks call for that many."""

    layers: int
    rms: float
    support: Support


class EngineState:
    """What the inversion keeps with a result, to trace its rays or resample it later.

    It shows nothing on purpose: only `hodograph.inversion` may look inside, through `Solution.behind`.
    """


@dataclass(frozen=True, eq=False)
class Result:
    """The models that explain a project's picks, and how well they do.

    `project` is the one inverted: with `auto_split`, the one whose branches were split, and
    with the time shift that was found. `notices` are in order of weight. There are two
    `models` where a waveguide leaves the answer open. `computed` and `fits` are the same for both.
    `solution` is the engine's own state, from which rays and resampling carry on.
    """

    project: Project
    models: tuple[Model, ...]
    fits: tuple[CurveFit, ...]
    computed: tuple[ComputedCurve, ...]
    strata: tuple[Stratum, ...]
    rms: float
    source_depth: float
    notices: tuple[Notice, ...]
    waveguides: tuple[Waveguide, ...] = ()
    source_search: SourceSearch | None = None
    uncertainty: Uncertainty | None = None
    solution: EngineState | None = None
    verdict: Verdict | None = None
    layer_counts: tuple[LayerCount, ...] = ()
    given: Project | None = None
    """The project as the user gave it. The places of `notices` point into its tables."""
    shear: "Result | None" = None

    def cells(self, fit: CurveFit) -> list[Place]:
        """Where each pick of a fit stands in the user's own tables, which splitting does not change."""
        return Origins(self.given or self.project, self.project).cells(fit.kind, fit.index, fit.picks)

    @property
    def wave(self) -> WaveType:
        """Whose velocities the models hold. With both waves it is P, and `shear` is the S waves' result."""
        return self.project.wave

    @property
    def time_shift(self) -> float:
        """How late every time was, as given or as found. It has been taken off the times in `fits`."""
        shift = self.project.parameters.time_shift
        return 0.0 if shift == "auto" else shift

    @property
    def model(self) -> Model:
        return self.models[0]

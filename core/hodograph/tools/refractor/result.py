"""The interpretation of a spread, in km, s, km/s and degrees. Elevations are positive upward."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from hodograph.errors import Notice
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.numerics.scatter import Z90
from hodograph.tools.refractor.spread import Crossovers, Spread


class Measured(NamedTuple):
    """A value with its standard error."""

    value: float
    error: float

    @property
    def margin(self) -> float:
        """Half the 90 % interval: what is shown after ±."""
        return Z90 * self.error


@dataclass(frozen=True, eq=False)
class FittedCurve:
    """One side of one shot, from the shot outward. `wave` is 0 for the direct wave, k for refractor k.

    `velocities` has, for each wave, the apparent velocity of this curve's own picks, or None with too few.
    """

    shot: int
    shot_x: float
    direction: int
    row: Integers
    x: Floats
    t: Floats
    wave: Integers
    computed: Floats
    blunder: Flags
    crossovers: Crossovers
    velocities: tuple[Measured | None, ...]


@dataclass(frozen=True)
class ShotDepth:
    """How far a boundary lies from a shot: along its normal, and straight down."""

    shot: int
    x: float
    elevation: float
    normal: Measured
    vertical: Measured


@dataclass(frozen=True)
class Reciprocal:
    """The time from the shot at `left` to the one at `right`, and back."""

    left: float
    right: float
    forward: float
    reverse: float


@dataclass(frozen=True)
class Overtaking:
    """Two curves of one head wave, shot the same way from `far` and `near`, over the receivers they share.

    `shift` is their mean difference in time, and `drift` how much that changes from end to end.
    """

    far: float
    near: float
    shift: float
    drift: Measured
    parallel: bool


@dataclass(frozen=True, eq=False)
class Composite:
    """Overtaking curves shifted onto that of the farthest shot, which is the first of `shots`."""

    direction: int
    shots: tuple[float, ...]
    x: Floats
    t: Floats


@dataclass(frozen=True, eq=False)
class PlusMinus:
    """The vertical depth under each receiver. Where `two_way` is false, only one direction reaches it.

    `velocity` is the refractor's, from the minus times; None when they span too few receivers.
    """

    x: Floats
    surface: Floats
    plus_time: Floats
    depth: Floats
    two_way: Flags
    velocity: float | None


@dataclass(frozen=True, eq=False)
class Refractor:
    """A plane boundary and the layer under it. The dip is positive when it deepens toward +x.

    `forward` and `reverse` are its apparent velocities toward +x and −x, on level ground; one is negative
    where the wave comes sooner to farther receivers. `sampled` lists the stretches of x that rays run along.
    """

    velocity: Measured
    dip: Measured
    critical_angle: Measured
    forward: Measured
    reverse: Measured
    depths: tuple[ShotDepth, ...]
    sampled: tuple[tuple[float, float], ...]
    overtaking: tuple[Overtaking, ...]
    composites: tuple[Composite, ...]
    plus_minus: PlusMinus | None

    def elevation(self, x: Floats) -> Floats:
        shot = self.depths[0]
        return shot.elevation - shot.vertical.value - (x - shot.x) * math.tan(math.radians(self.dip.value))


@dataclass(frozen=True, eq=False)
class Interpretation:
    """`rms` is the picks' misfit to the planes; `scatter` is their own noise.

    `time_shift`, given or found, has been taken off every time here.
    """

    spread: Spread
    top_velocity: Measured
    refractors: tuple[Refractor, ...]
    curves: tuple[FittedCurve, ...]
    reciprocals: tuple[Reciprocal, ...]
    rms: float
    scatter: float
    time_shift: Measured
    notices: tuple[Notice, ...] = ()

    @property
    def velocities(self) -> tuple[Measured, ...]:
        return self.top_velocity, *(refractor.velocity for refractor in self.refractors)

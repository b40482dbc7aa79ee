"""What the inversion of a line returns, in km, s and km/s. Depths are under the ground."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from hodograph.errors import Notice
from hodograph.line.gathering import Gathered
from hodograph.line.tomography.fit import Fit
from hodograph.numerics.arrays import Flags, Floats
from hodograph.result import Result
from hodograph.survey.line import SurveyLine

Status = Literal["fitted", "blunder", "reciprocal", "shot", "later", "unused"]
"""What the section made of a pick.

A "blunder", a pick that disagrees with its "reciprocal", and the picks of a faulty "shot" are left out.
A "later" arrival serves the mean curve alone. An "unused" pick is excluded, outside the stretch, of a
phase without a role, or has no offset or no time.
"""


@dataclass(frozen=True, eq=False)
class VelocitySection:
    """`velocity[i, j]` is at `x[i]` and `depth[j]` under the ground, whose elevation is `surface[i]`.

    Both axes rise; `x` is evenly spaced and `depth` is not. Velocity is bilinear between the nodes and
    finite everywhere; `covered` says where rays fix it. `boundaries` has a row of depths for each sharp
    boundary, and none if the ground is smooth.
    """

    x: Floats
    surface: Floats
    depth: Floats
    velocity: Floats
    covered: Flags
    boundaries: Floats

    @property
    def elevation(self) -> Floats:
        """Of each node."""
        return np.asarray(self.surface[:, None] - self.depth)

    def profile(self, x: float) -> tuple[Floats, Flags]:
        """Velocity at each of `depth` under the column nearest to `x`, and where rays fix it."""
        column = int(np.abs(self.x - x).argmin())
        return self.velocity[column], self.covered[column]

    def at_elevations(self, elevation: Floats, values: Floats | None = None) -> Floats:
        """Velocity, or other `values` on the nodes, as columns × elevations. NaN where nothing is covered."""
        rows = []
        nodes = self.velocity if values is None else values
        for top, column, covered in zip(self.surface, nodes, self.covered, strict=True):
            depth = top - elevation
            seen = np.interp(depth, self.depth, covered, left=0, right=0) >= 0.5
            rows.append(np.where(seen, np.interp(depth, self.depth, column), np.nan))
        return np.array(rows)


@dataclass(frozen=True)
class Shot:
    """`delay` is how late its times are; `mistimed` marks one that geology cannot explain.

    A shot that is not `used` was left out as faulty. `likely_x` is where a misplaced one fits.
    `rms` is over its `picks` first arrivals, less any blunders, and NaN if it has none.
    `elevation` is that of the charge, `depth` under the ground, and `record` its name in the file.
    """

    x: float
    elevation: float
    delay: float
    mistimed: bool
    used: bool
    likely_x: float | None
    picks: int
    rms: float
    depth: float = 0.0
    record: str = ""


@dataclass(frozen=True, eq=False)
class LineResult:
    """The mean curve and the section of a line. Read `notices` before trusting either.

    `computed` (through the section, plus the shot's delay) and `status` have an entry for each pick of
    `line`; `computed` is NaN for all but first arrivals. `rms` is over the fitted picks, and `noise` the
    standard deviation that they were fitted to. `gathered` and `fit` are the engine's own state.
    """

    line: SurveyLine
    mean: Result
    section: VelocitySection
    shots: tuple[Shot, ...]
    computed: Floats
    status: NDArray[np.str_]
    rms: float
    noise: float
    smoothing: float
    notices: tuple[Notice, ...]
    gathered: Gathered
    fit: Fit

    @property
    def residual(self) -> Floats:
        """Observed minus computed time."""
        return self.line.t - self.computed

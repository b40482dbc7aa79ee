"""What the interpreter supplies: several shots on one line, in km, s and km/s."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Curve

TABLE = "refractor"
"""The table that this method's places point into. A place's curve is the index of a shot."""

MOST_LAYERS = 5

Wave = Literal["P", "S"]

Crossovers = tuple[float, ...]
"""The offsets, in rising order, at which a curve passes to the first head wave, the second, and so on."""


@dataclass(frozen=True)
class Shot:
    """One source with its picks. `curve.x` holds the receivers' positions, not their offsets.

    `left` and `right` are the interpreter's own split of the curves toward −x and +x; None is automatic.
    `other` keeps the S picks while the P picks are in use, and the other way round. `source` is the
    id of the survey's source that it shows, and None until it has one.
    """

    x: float | None = None
    curve: Curve = field(default_factory=Curve)
    left: Crossovers | None = None
    right: Crossovers | None = None
    other: Curve = field(default_factory=Curve)
    depth: float = 0.0
    source: int | None = None

    def crossovers(self, direction: int) -> Crossovers | None:
        return self.right if direction > 0 else self.left


@dataclass(frozen=True)
class Spread:
    """The shots, the ground they stand on, and what is known beforehand.

    `surface` holds (x, elevation) pairs in any order. `layers` counts the half-space too. `time_shift` is how
    late every time is; "auto" finds it from the direct waves. `wave` says whose first arrivals these are;
    None, when nothing says, is taken as P. `splits` are the survey's shots, without picks, that
    have the interpreter's own crossovers.
    """

    shots: tuple[Shot, ...] = ()
    surface: tuple[tuple[float, float], ...] = ()
    layers: int | None = None
    top_velocity: float | None = None
    time_shift: float | Literal["auto"] | None = None
    wave: Wave | None = None
    splits: tuple[Shot, ...] = ()

    def elevation(self, x: ArrayLike) -> Floats:
        """The ground's height: straight between the given points, level beyond them, 0 with none."""
        positions, heights = np.array(self.surface or ((0.0, 0.0),)).T
        order = np.argsort(positions, kind="stable")
        return np.interp(np.asarray(x, float), positions[order], heights[order])


def spread_of_line(line: SurveyLine) -> Spread:
    """A line laid out as the method's table: the shots along the line, each with its receivers in order."""
    order = np.lexsort((line.t, line.receiver_x, line.shot))
    curves = (
        Curve(line.receiver_x[rows], line.t[rows], line.error[rows], line.excluded[rows])
        for rows in np.split(order, np.cumsum(np.bincount(line.shot))[:-1])
    )
    shots = (
        Shot(float(line.shot_x[pick]), curve, depth=float(line.shot_depth[pick]))
        for pick, curve in zip(line.first_picks, curves, strict=False)
    )
    return Spread(tuple(shots), line.surface)

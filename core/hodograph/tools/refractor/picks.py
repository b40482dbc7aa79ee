"""A spread's picks as flat arrays, sorted into one-sided curves."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import HodographError, Notice, Place, warning
from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.refractor.spread import TABLE, Crossovers, Spread

FEWEST_PICKS = 4


@dataclass(frozen=True)
class Side:
    """The curve on one side of one shot. `direction` is +1 toward +x; `span` runs outward from the shot."""

    shot: int
    x: float
    direction: int
    span: slice
    crossovers: Crossovers | None


@dataclass(frozen=True, eq=False)
class SidedPicks:
    """One entry for each pick in use. `row` is its row in the table; `weight` is 1 for a typical pick."""

    sides: tuple[Side, ...]
    side: Integers
    row: Integers
    shot_x: Floats
    shot_elevation: Floats
    x: Floats
    elevation: Floats
    t: Floats
    weight: Floats

    def __len__(self) -> int:
        return len(self.t)

    @cached_property
    def offset(self) -> Floats:
        return np.abs(self.x - self.shot_x)

    @cached_property
    def distance(self) -> Floats:
        """The length of the straight ray from shot to receiver."""
        return np.hypot(self.offset, self.elevation - self.shot_elevation)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """The ends of the line, shots included."""
        return float(min(self.x.min(), self.shot_x.min())), float(max(self.x.max(), self.shot_x.max()))

    @cached_property
    def origin(self) -> tuple[float, float]:
        """The (x, elevation) that waves and boundaries are measured from: the middle of the line."""
        return sum(self.extent) / 2, float(self.elevation.min() + self.elevation.max()) / 2

    @cached_property
    def ends(self) -> tuple[Floats, Floats, Floats, Floats]:
        """x of each ray's left and right end, then their elevations, all from `origin`."""
        forward = self.x > self.shot_x
        x, height = self.origin
        return (
            np.minimum(self.x, self.shot_x) - x,
            np.maximum(self.x, self.shot_x) - x,
            np.where(forward, self.shot_elevation, self.elevation) - height,
            np.where(forward, self.elevation, self.shot_elevation) - height,
        )

    @cached_property
    def rank(self) -> Integers:
        """Each pick's place on its curve, from 0 at the shot."""
        return np.arange(len(self)) - np.array([side.span.start for side in self.sides])[self.side]

    @cached_property
    def resolution(self) -> float:
        """A misfit too small to mean anything, in s. It stands in for the noise of exact times."""
        return 1e-4 * float(np.median(self.t))

    def place(self, pick: int) -> Place:
        """The time cell of a pick."""
        return Place(TABLE, self.sides[self.side[pick]].shot, int(self.row[pick]), 1)


def gather_picks(spread: Spread) -> tuple[SidedPicks, list[Notice]]:
    """The usable picks. One at its own shot tells nothing and is passed over."""
    sides: list[Side] = []
    blocks, notices, start = [], [], 0
    for index, shot in enumerate(spread.shots):
        curve, used = shot.curve, shot.curve.used
        if not len(used):
            continue
        if shot.x is None:
            raise HodographError("refractor_no_position", Place(TABLE, index), shot=index + 1)
        used = used[np.argsort(np.abs(curve.x[used] - shot.x), kind="stable")]
        used = used[np.abs(curve.x[used] - shot.x) > 1e-9]
        if len(early := used[curve.t[used] <= 0]):
            place = Place(TABLE, index, int(curve.rows[early[0]]), 1)
            notices.append(warning("refractor_times_not_positive", place, shot=index + 1, count=len(early)))
        for direction in (-1, 1):
            mine = used[(direction * (curve.x[used] - shot.x) > 0) & (curve.t[used] > 0)]
            if len(mine):
                span = slice(start, start + len(mine))
                sides.append(Side(index, shot.x, direction, span, shot.crossovers(direction)))
                blocks.append([column[mine] for column in (curve.rows, curve.x, curve.t, curve.error)])
                start += len(mine)
    if start < FEWEST_PICKS:
        raise HodographError("refractor_too_few_picks", count=start, needed=FEWEST_PICKS)
    row, x, t, error = (np.concatenate(column) for column in zip(*blocks, strict=True))
    side = np.repeat(np.arange(len(sides)), [len(block[0]) for block in blocks])
    shot_x = np.array([item.x for item in sides])[side]
    heights = spread.elevation(shot_x), spread.elevation(x)
    return SidedPicks(tuple(sides), side, row, shot_x, heights[0], x, heights[1], t, _weights(error)), notices


def _weights(error: Floats) -> Floats:
    """Inverse errors. A pick without an error counts as a typical one."""
    known = error > 0
    typical = float(np.median(error[known])) if known.any() else 1.0
    return np.clip(typical / np.where(known, error, typical), 0.01, 100)

"""A spread's picks as flat arrays, sorted into one-sided curves."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import HodographError, Notice, Place, warning
from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.listing import listed
from hodograph.tools.refractor.spread import TABLE, Crossovers, Spread

FEWEST_PICKS = 4
_NEAR = 2.0
"""A shot within this many receiver spacings of a receiver stands at the spread, not off its end."""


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
    """One entry for each pick in use. `row` is its row in the table; `weight` is 1 for a typical pick.

    With `floating`, the time of the shots is unknown, and is fitted as the direct wave's intercept.
    """

    sides: tuple[Side, ...]
    side: Integers
    row: Integers
    shot_x: Floats
    shot_elevation: Floats
    x: Floats
    elevation: Floats
    t: Floats
    weight: Floats
    floating: bool = False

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

    @cached_property
    def likeliest_direct(self) -> int | None:
        """The slowest pick beside a shot, or None if all shots stand far off.

        No first arrival is later than the direct wave, so this pick bounds the top layer's velocity best.
        """
        steps = np.diff(self.offset)[np.diff(self.side) == 0]
        reach = _NEAR * np.median(steps[steps > 0]) * (1 + 1e-6) if steps.any() else 0.0
        near = np.flatnonzero((self.rank == 0) & (self.offset <= reach) & (self.weight > 0))
        return int(near[np.argmax(self.t[near] / self.distance[near])]) if len(near) else None

    def place(self, pick: int) -> Place:
        """The time cell of a pick."""
        return Place(TABLE, self.sides[self.side[pick]].shot, int(self.row[pick]), 1)


def gather_picks(spread: Spread) -> tuple[SidedPicks, list[Notice]]:
    """The usable picks, less any given time shift. One at its own shot is passed over."""
    sides: list[Side] = []
    blocks, start = [], 0
    early: list[Place] = []
    floating = spread.time_shift == "auto"
    shift = 0.0 if isinstance(spread.time_shift, str) else spread.time_shift or 0.0
    for index, shot in enumerate(spread.shots):
        curve, used = shot.curve, shot.curve.used
        if not len(used):
            continue
        if shot.x is None:
            raise HodographError("refractor_no_position", Place(TABLE, index), shot=index + 1)
        used = used[np.argsort(np.abs(curve.x[used] - shot.x), kind="stable")]
        used = used[np.abs(curve.x[used] - shot.x) > 1e-9]
        t = curve.t - shift
        early += [Place(TABLE, index, row, 1) for row in curve.rows[used[t[used] <= 0]].tolist()]
        for direction in (-1, 1):
            mine = used[(direction * (curve.x[used] - shot.x) > 0) & (t[used] > 0)]
            if len(mine):
                span = slice(start, start + len(mine))
                sides.append(Side(index, shot.x, direction, span, shot.crossovers(direction)))
                blocks.append([column[mine] for column in (curve.rows, curve.x, t, curve.error)])
                start += len(mine)
    if start < FEWEST_PICKS:
        if shift > 0 and early:
            raise HodographError("refractor_shift_too_large", shift=shift)
        raise HodographError("refractor_too_few_picks", count=start, needed=FEWEST_PICKS)
    row, x, t, error = (np.concatenate(column) for column in zip(*blocks, strict=True))
    side = np.repeat(np.arange(len(sides)), [len(block[0]) for block in blocks])
    shot_x = np.array([item.x for item in sides])[side]
    depth = np.array([spread.shots[item.shot].depth for item in sides])[side]
    heights = spread.elevation(shot_x) - depth, spread.elevation(x)
    picks = SidedPicks(
        tuple(sides), side, row, shot_x, heights[0], x, heights[1], t, _weights(error), floating
    )
    if not early:
        return picks, []
    shots = listed([place.curve for place in early])
    return picks, [warning("refractor_times_not_positive", early[0], shots=shots, count=len(early))]


def _weights(error: Floats) -> Floats:
    """Inverse errors. A pick without an error counts as a typical one."""
    known = error > 0
    typical = float(np.median(error[known])) if known.any() else 1.0
    return np.clip(typical / np.where(known, error, typical), 0.01, 100)

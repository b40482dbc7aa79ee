"""The curves one by one and in pairs: own velocities, reciprocal times, overtaking and composite curves.

Curves are compared through their residuals from the planes. Those vary slowly, whatever the ground does,
so they can be read between receivers, and a little beyond them.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.tools.refractor.picks import Side, SidedPicks
from hodograph.tools.refractor.result import FittedCurve, Measured, Overtaking, Reciprocal
from hodograph.tools.refractor.splitting import Split
from hodograph.tools.refractor.spread import Crossovers
from hodograph.tools.refractor.uncertainty import pick_noise
from hodograph.tools.refractor.waves import of_own_wave


def line_slope(x: Floats, y: Floats, noise: float, through_origin: bool = False) -> Measured | None:
    """The least-squares slope, or None with too few points. The scatter is taken as at least `noise`."""
    if len(np.unique(x)) < 2 - through_origin:
        return None
    if not through_origin:
        x, y = x - x.mean(), y - y.mean()
    slope = float(x @ y / (x @ x))
    variance = np.sum((y - slope * x) ** 2) / max(1, len(x) - 2 + through_origin)
    return Measured(slope, float(np.sqrt(max(variance, noise**2) / (x @ x))))


def fitted_curves(picks: SidedPicks, split: Split) -> tuple[FittedCurve, ...]:
    computed, noise = of_own_wave(split.waves.times(picks), split.labels), pick_noise(picks, split)
    return tuple(
        FittedCurve(
            side.shot,
            side.x,
            side.direction,
            picks.row[side.span],
            picks.x[side.span],
            picks.t[side.span],
            split.labels[side.span],
            computed[side.span],
            picks.weight[side.span] == 0,
            _crossovers(picks.offset[side.span], split.labels[side.span], len(split.waves)),
            tuple(_own_velocity(picks, split, side, wave, noise) for wave in range(len(split.waves))),
        )
        for side in picks.sides
    )


def _crossovers(offset: Floats, labels: Integers, count: int) -> Crossovers:
    """Offsets halfway between the picks where the wave changes; just off the curve for a missing wave."""
    half_step = (offset[-1] - offset[0]) / (2 * len(offset) - 2) if offset[-1] > offset[0] else offset[0] / 2
    gaps = [
        max(offset[0] - half_step, offset[0] / 2),
        *(offset[1:] + offset[:-1]) / 2,
        offset[-1] + half_step,
    ]
    return tuple(float(gaps[index]) for index in np.searchsorted(labels, range(1, count)))


def picks_of(picks: SidedPicks, split: Split, side: Side, wave: int) -> Integers:
    """The indices of a curve's picks of one wave, blunders apart."""
    mine = (split.labels[side.span] == wave) & (picks.weight[side.span] > 0)
    return side.span.start + np.flatnonzero(mine)


def _own_velocity(picks: SidedPicks, split: Split, side: Side, wave: int, noise: float) -> Measured | None:
    mine = picks_of(picks, split, side, wave)
    along = picks.offset if wave else picks.distance
    slope = line_slope(along[mine], picks.t[mine], noise, through_origin=wave == 0)
    if slope is None or abs(slope.value) < 1e-9:
        return None
    return Measured(1 / slope.value, slope.error / slope.value**2)


def reciprocal_times(picks: SidedPicks, split: Split, heights: dict[float, float]) -> tuple[Reciprocal, ...]:
    """For each two shots whose curves reach one another, to within a receiver and a half."""
    residual, (middle, level) = split.residual(picks), picks.origin

    def arrival(side: Side, x: float) -> float | None:
        live = side.span.start + np.flatnonzero(picks.weight[side.span])
        offset, wanted = picks.offset[live], abs(x - side.x)
        if len(live) < 2:
            return None
        nearest = np.abs(offset - wanted).argmin()
        if abs(offset[nearest] - wanted) > 1.5 * np.median(np.diff(offset)):
            return None
        left, right = sorted((side.x, x))
        ends = np.array([left - middle, right - middle, heights[left] - level, heights[right] - level])
        waves = set(split.labels[live[max(0, nearest - 1) : nearest + 2]])
        if len(waves) > 1 and abs(offset[nearest] - wanted) > 1e-6 * wanted:
            return None
        wave = split.labels[live[nearest]]
        direct = split.waves.slowness * np.hypot(wanted, ends[3] - ends[2])
        plane = split.waves.head_time(wave, *ends) if wave else direct
        return float(plane + np.interp(wanted, offset, residual[live]))

    found = []
    for first, second in combinations(sorted(picks.sides, key=lambda side: side.x), 2):
        if first.direction > 0 > second.direction and first.x < second.x:
            forward = arrival(first, second.x)
            if forward is not None and (reverse := arrival(second, first.x)) is not None:
                found.append(Reciprocal(first.x, second.x, forward, reverse))
    return tuple(found)


@dataclass(eq=False)
class Chain:
    """Curves of one head wave, shot the same way, that overlap and so can be shifted into one.

    `x` rises and `residual` is the composite's misfit to the planes. `shifts` holds, for each shot's
    position, how much later its own curve is than the composite, beyond what the planes predict.
    """

    direction: int
    x: Floats
    residual: Floats
    fold: Floats
    shifts: dict[float, float]

    def at(self, x: Floats | float) -> Floats:
        return np.interp(np.asarray(x), self.x, self.residual)

    def covers(self, x: Floats) -> Flags:
        return (x >= self.x[0] - 1e-9) & (x <= self.x[-1] + 1e-9)

    def merge(self, other: "Chain") -> bool:
        """Take in a single curve, unless the two have no stretch in common."""
        shared = np.union1d(self.x[other.covers(self.x)], other.x[self.covers(other.x)])
        if not len(shared):
            return False
        shift = float(np.mean(other.at(shared) - self.at(shared)))
        self.shifts.update(dict.fromkeys(other.shifts, shift))
        self.x, self.residual, self.fold = average_by_position(
            np.append(self.x, other.x),
            np.append(self.residual, other.residual - shift),
            np.append(self.fold, other.fold),
        )
        return True


def average_by_position(x: Floats, values: Floats, weights: Floats) -> tuple[Floats, Floats, Floats]:
    """The distinct positions in rising order, with the weighted mean and the total weight at each."""
    positions, index = np.unique(x, return_inverse=True)
    total = np.bincount(index, weights).astype(float)
    return positions, np.bincount(index, weights * values) / total, total


def chain_curves(picks: SidedPicks, split: Split, wave: int) -> tuple[list[Chain], tuple[Overtaking, ...]]:
    """The composite curves of a head wave, and each curve's comparison with the one that overtakes it."""
    chains: list[Chain] = []
    comparisons = []
    residual, noise = split.residual(picks), pick_noise(picks, split)
    for direction in (1, -1):
        sides = [side for side in picks.sides if side.direction == direction]
        earlier: list[Chain] = []
        for side in sorted(sides, key=lambda side: side.direction * side.x):
            if not len(mine := picks_of(picks, split, side, wave)):
                continue
            columns = average_by_position(picks.x[mine], residual[mine], np.ones(len(mine)))
            curve = Chain(direction, *columns, {side.x: 0.0})
            if earlier and (comparison := _compare(picks, split, wave, earlier[-1], curve, noise)):
                comparisons.append(comparison)
            earlier.append(curve)
            if not any(chain.merge(curve) for chain in reversed(chains) if chain.direction == direction):
                chains.append(Chain(direction, *columns, {side.x: 0.0}))
    return chains, tuple(comparisons)


def _compare(
    picks: SidedPicks, split: Split, wave: int, far: Chain, near: Chain, noise: float
) -> Overtaking | None:
    """A true head wave keeps the same lead over the whole of the shared stretch."""
    x = near.x[far.covers(near.x)]
    lead = far.at(x) - near.at(x)
    slope = line_slope(x, lead, np.sqrt(2) * noise)
    if slope is None or len(x) < 3:
        return None
    drift = Measured(slope.value * float(x[-1] - x[0]), slope.error * float(x[-1] - x[0]))
    (far_x,), (near_x,) = far.shifts, near.shifts
    times = [np.mean(plane_time(picks, split, wave, shot, x, far.direction)) for shot in (far_x, near_x)]
    parallel = abs(drift.value) <= max(3.5 * drift.error, 0.01 * times[0])
    return Overtaking(far_x, near_x, float(times[0] - times[1] + lead.mean()), drift, bool(parallel))


def ground(picks: SidedPicks, x: Floats) -> Floats:
    """The elevation at receivers' positions."""
    positions, first = np.unique(picks.x, return_index=True)
    return np.interp(x, positions, picks.elevation[first])


def plane_time(
    picks: SidedPicks, split: Split, wave: int, shot_x: float, x: Floats, direction: int
) -> Floats:
    """A head wave's time from a shot to receivers, by the planes."""
    middle, level = picks.origin
    shot_height = picks.shot_elevation[np.argmax(picks.shot_x == shot_x)]
    positions = [np.full(len(x), shot_x - middle), x - middle][::direction]
    heights = [np.full(len(x), shot_height - level), ground(picks, x) - level][::direction]
    return split.waves.head_time(wave, *positions, *heights)

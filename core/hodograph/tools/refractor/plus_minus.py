"""A depth under every receiver by the plus–minus (t0) method of Hagedoorn (1959).

With forward and reverse times t₊ and t₋ and their reciprocal time T, the plus time t0 = t₊ + t₋ − T gives the
normal depth h = t0 v₁ / (2 cos i), and the minus time t₊ − t₋ has the slope 2 cos φ / v₂. Both are linear in
the times, so they are worked out as the planes' own values plus those of the composite curves' residuals.
"""

import math
from itertools import product

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.refractor.curves import Chain, average_by_position, ground, line_slope
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.planes import Plane
from hodograph.tools.refractor.result import PlusMinus

_END_RECEIVERS = 4
"""The minus line is carried on from the mean of this many receivers at its end."""


def plus_minus(
    picks: SidedPicks, planes: tuple[Plane, ...], chains: list[Chain], above: list[PlusMinus | None]
) -> PlusMinus | None:
    """The boundary under those in `above`, or None where no forward curve overlaps a reverse one."""
    pairs = [
        found
        for forward, reverse in product(chains, chains)
        if forward.direction > 0 > reverse.direction and (found := _pair(forward, reverse))
    ]
    if not pairs:
        return None
    x, excess, weight = average_by_position(*(np.concatenate([pair[k] for pair in pairs]) for k in range(3)))
    plane, (middle, level) = planes[len(above)], picks.origin
    surface = ground(picks, x)
    tops = [surface - level, *(item.elevation(x - middle) for item in planes[: len(above) + 1])]
    gradients = [plane.delay_gradient(layer) for layer in range(len(above) + 1)]
    plus_time = excess - np.array(gradients) @ np.diff(tops, axis=0)
    for layer, upper in enumerate(above):
        if upper is not None:
            sag = upper.depth - (upper.surface - level - planes[layer].elevation(upper.x - middle))
            excess = excess - (gradients[layer] - gradients[layer + 1]) * np.interp(x, upper.x, sag)
    depth = tops[0] - tops[-1] + excess / gradients[-1]
    tilt = max(pairs, key=lambda pair: pair[2].sum())[3]
    slowness = None if tilt is None else 1 / plane.velocity + tilt * math.cos(plane.dip)
    velocity = 1 / slowness if slowness is not None and slowness > 0 else None
    return PlusMinus(x, surface, plus_time, depth, weight >= 1, velocity)


def _pair(forward: Chain, reverse: Chain) -> tuple[Floats, Floats, Floats, float | None] | None:
    """Receivers, their residual plus times and weights, and the slope of half the residual minus time.

    Beyond the stretch that both curves cover, the straight minus line stands in for the missing one.
    Such receivers get next to no weight, so that any two-way value overrules them.
    """
    x = np.union1d(forward.x, reverse.x)
    has_forward, has_reverse = forward.covers(x), reverse.covers(x)
    both = has_forward & has_reverse
    if not both.any():
        return None
    half_minus = (forward.at(x[both]) - reverse.at(x[both])) / 2
    slope = line_slope(x[both], half_minus, 0.0) if both.sum() >= 4 else None
    trusted = slope.value if slope and np.ptp(x[both]) >= np.ptp(x) / 4 else 0.0

    def completed(position: Floats) -> tuple[Floats, Floats]:
        """Both curves, each filled in from the other and held level beyond the receivers."""
        level = half_minus - trusted * x[both]
        anchor = np.where(
            position < x[both].mean(), level[:_END_RECEIVERS].mean(), level[-_END_RECEIVERS:].mean()
        )
        line = 2 * (anchor + trusted * position)
        inside = np.clip(position, x[0], x[-1])
        beyond = trusted * (position - inside)
        there = np.where(
            forward.covers(inside), forward.at(inside) + beyond, reverse.at(inside) - beyond + line
        )
        back = np.where(reverse.covers(inside), reverse.at(inside) - beyond, there - line)
        return there, back

    # Each shot ties the curves together: its own curve starts from what the opposite one reads at it.
    ties, gaps = [], []
    for own, opposite, other in ((forward, reverse, 1), (reverse, forward, 0)):
        shots = np.array(list(own.shifts))
        ties.append(np.array(list(own.shifts.values())) - completed(shots)[other])
        gaps.append(np.abs(shots - np.clip(shots, opposite.x[0], opposite.x[-1])))
    gap = np.concatenate(gaps)
    tie = np.concatenate(ties)[gap <= gap.min() + np.ptp(x) / len(x)].mean()
    return x, sum(completed(x)) + tie, np.where(both, 1.0, 1e-6), slope.value if slope else None

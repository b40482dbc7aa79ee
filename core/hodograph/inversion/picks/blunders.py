"""Picks far from their curve: finding them, and the weights that keep them from bending it."""

import numpy as np

from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.blunders import blunder_limit
from hodograph.numerics.scatter import mean_slope, robust_deviation
from hodograph.numerics.splines import Shape, fit_spline

_NEIGHBOURS = 7
"""Picks in a local line. More resist several blunders in a row, but are biased by the curvature."""

_SPARSE = 24
"""A curve with fewer picks bends within one local line, so it is also tested against a polynomial."""

_SMALLEST = 1e-3
"""A pick that misses by less than this share of the curve's longest time is never called a blunder."""
_LAST_DIGITS = 1.25
"""Nor is one that misses by so many steps of its last digit. Its neighbours are rounded too."""

_BRANCH_PICKS = 3
"""A pick beside a kink is tested against a line through so many of its neighbours on one side."""
_ON_BRANCH = 0.5
"""It is on their branch if it misses that line by less than this share of a blunder's miss."""
_MOST_AT_KINKS = 20
"""With more suspects than this, kinks are not the cause, and that test is spared."""

_FEWEST_PICKS = 5
"""With fewer picks, a blunder cannot be told from the good ones."""

_OWN_PICKS = 1.3
"""A local line passes through some of its own picks, so its misses are raised by this factor."""

_SUSPECT = 0.9
"""A pick whose first weight is under this may be a blunder."""
_REJECTED = 0.5
"""A pick whose weight is under this is left out of the estimate of scatter."""

_OUTLIER_ERRORS = 4
"""A pick is suspect if a polynomial through the others misses it by this many standard deviations."""
_OUTLIER_WEIGHT = 1e-4
"""The first weight of such a pick: so small that it does not bend the spline."""

_LATER_MISS = 3.0
"""A pick of a later wave counts as missing by this many times the limit or more, so it has no weight."""

_MOST_PASSES = 8
"""The limit on passes of reweighting, each of which costs a spline."""
_SETTLED = 0.1
"""Reweighting has converged when no weight changes by more than this."""

WEIGHT_AT_LIMIT = 0.2
"""The weight left to a pick that misses by just enough to be a blunder."""


def screen(observed: ObservedCurve, later: Flags | None = None) -> Floats:
    """First weights, 0 to 1, from each pick's distance to a Theil-Sen line through its neighbours.

    A spline alone would bend to meet a blunder at the end of a curve, and so hide it. The `later` picks
    are known to be of another wave.
    """
    count = len(observed.x)
    if count < _FEWEST_PICKS:
        return np.ones(count)
    size = min(count, _NEIGHBOURS)
    window = np.clip(np.arange(count) - size // 2, 0, count - size)[:, None] + np.arange(size)
    x, t = observed.x[window] - observed.x[:, None], observed.t[window] - observed.t[:, None]
    left, right = np.triu_indices(size, 1)
    run = x[:, right] - x[:, left]
    slope = _middle((t[:, right] - t[:, left]) * run / (run * run + 1e-18 * observed.x[-1] ** 2))
    miss = -_middle(t - slope[:, None] * x)
    scatter = _OWN_PICKS * robust_deviation(miss)
    weight = _weights(miss / _limit(observed, np.full(count, scatter)))
    if count < _SPARSE:
        weight = np.minimum(weight, _leave_one_out_weights(observed))
    if observed.kind == "refracted":
        # A run of early picks at either end is a short branch of its own: two at the start, three at the
        # end, or a single first pick that is slower from the origin than the second.
        early = (weight < _SUSPECT) & (miss < 0)
        start, end = int(np.argmin(early)), int(np.argmin(early[::-1]))
        from_origin = observed.index == 0 and observed.t[0] * observed.x[1] >= observed.t[1] * observed.x[0]
        weight[: start * (start > 1 or from_origin)] = weight[count - end * (end > 2) :] = 1
    return weight if later is None else np.where(later, _OUTLIER_WEIGHT, weight)


def _leave_one_out_weights(observed: ObservedCurve) -> Floats:
    """Down-weight the pick that a polynomial through all the others misses most, if it misses by much.

    Among few picks the curve's own bend hides a blunder from a local line.
    """
    count = len(observed.x)
    basis = np.linalg.qr(np.vander(observed.x / observed.x[-1], min(count - 3, 4)))[0]
    residual = observed.t - basis @ (basis.T @ observed.t)
    gain = np.square(residual) / np.maximum(1 - np.square(basis).sum(axis=1), 1e-9)
    others = (residual @ residual - gain.max()) / (count - basis.shape[1] - 1)
    return np.where((gain == gain.max()) & (gain > _OUTLIER_ERRORS**2 * others), _OUTLIER_WEIGHT, 1.0)


def _middle(rows: Floats) -> Floats:
    return np.sort(rows, axis=1)[:, rows.shape[1] // 2]


def find_blunders(
    observed: ObservedCurve, first: Floats, shape: Shape, later: Flags | None = None
) -> tuple[Floats, Flags, Floats]:
    """Weights, blunders and the miss allowed to each pick, by reweighting a spline from `screen`."""
    weight, miss, noise = first, np.zeros(len(first)), 0.0
    for _ in range(_MOST_PASSES if first.min() < _REJECTED else 0):
        spline = fit_spline(observed.x, observed.t, observed.precision * np.sqrt(weight), shape)
        residual = observed.t - spline(observed.x)[0]
        # A median of few residuals is often low by chance; the kept picks' RMS steadies it.
        spare = max(weight.sum() - spline.parameters, 1)
        kept = np.square(residual * observed.precision)[weight >= min(_REJECTED, weight.max())].sum()
        noise = max(robust_deviation(residual * observed.precision), np.sqrt(kept / spare))
        # Where the spline has to extrapolate to a pick, its own error counts too.
        miss = residual / _limit(
            observed, noise * np.hypot(1 / observed.precision, spline.time_errors * (1 - weight))
        )
        if shape.bend and residual[0] > 0 and observed.t[0] <= observed.t[1]:
            miss[0] = 0  # a convex curve may level off before its second pick
        miss = miss if later is None else np.where(later, np.maximum(miss, _LATER_MISS), miss)
        previous, weight = weight, _weights(miss)
        if np.abs(weight - previous).max() < _SETTLED:
            break
    # Picks at a kink miss the spline too, but agree with their neighbours.
    blunder = (np.abs(miss) > 1) & (first < _SUSPECT)
    tolerance = _limit(observed, noise / observed.precision)
    if observed.kind == "refracted" and blunder.sum() <= _MOST_AT_KINKS:
        sound = ~blunder
        for pick in np.flatnonzero(blunder).tolist():
            blunder[pick] = not _ends_branch(observed, pick, sound, shape, tolerance)
    return np.where(blunder, _weights(miss), 1.0), blunder, tolerance


def _ends_branch(observed: ObservedCurve, pick: int, sound: Flags, shape: Shape, tolerance: Floats) -> bool:
    """Whether the pick continues the line of the sound picks just before it, or of those just after it."""
    own = sound & (observed.side == observed.side[pick])
    x, t = observed.x[own] - observed.x[pick], observed.t[own] - observed.t[pick]
    if shape.through_origin:
        x, t = np.append(-observed.x[pick], x), np.append(-observed.t[pick], t)
    for near in (np.flatnonzero(x < 0)[-_BRANCH_PICKS:], np.flatnonzero(x > 0)[:_BRANCH_PICKS]):
        if len(near) > 1 and np.ptp(x[near]) > np.abs(x[near]).min() / _BRANCH_PICKS:
            miss = t[near].mean() - mean_slope(x[near], t[near]) * x[near].mean()
            if abs(miss) < _ON_BRANCH * tolerance[pick]:
                return True
    return False


def _limit(observed: ObservedCurve, deviation: Floats) -> Floats:
    """The miss that Gaussian noise is very unlikely to make even once in the curve."""
    least = max(_SMALLEST * observed.t.max(), _LAST_DIGITS * observed.rounding)
    return np.maximum(blunder_limit(len(observed.x)) * deviation, least)


def _weights(miss: Floats) -> Floats:
    """Near 1 inside the limit, where `miss` is under 1, and falling fast beyond it."""
    return np.maximum(1 / (1 + (1 / WEIGHT_AT_LIMIT - 1) * miss**4), 1e-12)

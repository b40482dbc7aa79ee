"""Picks far from their curve: finding them, and the weights that keep them from bending it."""

import numpy as np

from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.scatter import robust_deviation
from hodograph.numerics.splines import Shape, fit_spline

_NEIGHBOURS = 7
_SPARSE = 24
_SMALLEST = 1e-3
"""A pick that misses by less than this share of the curve's longest time is never called a blunder."""


def screen(observed: ObservedCurve) -> Floats:
    """First weights, 0 to 1, from each pick's distance to a Theil-Sen line through its neighbours.

    A spline alone would bend to meet a blunder at the end of a curve, and so hide it.
    """
    count = len(observed.x)
    if count < 5:
        return np.ones(count)
    size = min(count, _NEIGHBOURS)
    window = np.clip(np.arange(count) - size // 2, 0, count - size)[:, None] + np.arange(size)
    x, t = observed.x[window] - observed.x[:, None], observed.t[window] - observed.t[:, None]
    left, right = np.triu_indices(size, 1)
    run = x[:, right] - x[:, left]
    slope = _middle((t[:, right] - t[:, left]) * run / (run * run + 1e-18 * observed.x[-1] ** 2))
    miss = -_middle(t - slope[:, None] * x)
    # The line passes through some of its own picks, which makes the misses a little too small.
    scatter = 1.3 * robust_deviation(miss)
    weight = _weights(miss / _limit(observed, np.full(count, scatter)))
    if count < _SPARSE:
        weight = np.minimum(weight, _odd_one_out(observed))
    if observed.kind == "refracted":
        # A run of early picks at either end is a short branch of its own.
        early = (weight < 0.9) & (miss < 0)
        start, end = int(np.argmin(early)), int(np.argmin(early[::-1]))
        from_origin = observed.index == 0 and observed.t[0] * observed.x[1] >= observed.t[1] * observed.x[0]
        weight[: start * (start > 1 or from_origin)] = weight[count - end * (end > 2) :] = 1
    return weight


def _odd_one_out(observed: ObservedCurve) -> Floats:
    """Doubt the pick that a polynomial through all the others misses most, if it misses by much.

    Among few picks the curve's own bend hides a blunder from a local line.
    """
    count = len(observed.x)
    basis = np.linalg.qr(np.vander(observed.x / observed.x[-1], min(count - 3, 4)))[0]
    residual = observed.t - basis @ (basis.T @ observed.t)
    gain = np.square(residual) / np.maximum(1 - np.square(basis).sum(axis=1), 1e-9)
    others = (residual @ residual - gain.max()) / (count - basis.shape[1] - 1)
    return np.where((gain == gain.max()) & (gain > 16 * others), 1e-4, 1.0)


def _middle(rows: Floats) -> Floats:
    return np.sort(rows, axis=1)[:, rows.shape[1] // 2]


def find_blunders(observed: ObservedCurve, first: Floats, shape: Shape) -> tuple[Floats, Flags, Floats]:
    """Weights, blunders and the miss allowed to each pick, by reweighting a spline from `screen`."""
    weight, miss, noise = first, np.zeros(len(first)), 0.0
    for _ in range(8 if first.min() < 0.5 else 0):
        spline = fit_spline(observed.x, observed.t, observed.precision * np.sqrt(weight), shape)
        residual = observed.t - spline(observed.x)[0]
        # A median of few residuals is often low by chance; the kept picks' RMS steadies it.
        spare = max(weight.sum() - spline.parameters, 1)
        kept = np.square(residual * observed.precision)[weight >= min(0.5, weight.max())].sum()
        noise = max(robust_deviation(residual * observed.precision), np.sqrt(kept / spare))
        # Where the spline has to extrapolate to a pick, its own error counts too.
        miss = residual / _limit(
            observed, noise * np.hypot(1 / observed.precision, spline.time_errors * (1 - weight))
        )
        if shape.bend and residual[0] > 0 and observed.t[0] <= observed.t[1]:
            miss[0] = 0  # a convex curve may level off before its second pick
        previous, weight = weight, _weights(miss)
        if np.abs(weight - previous).max() < 0.1:
            break
    # Picks at a kink miss the spline too, but agree with their neighbours.
    blunder = (np.abs(miss) > 1) & (first < 0.9)
    return np.where(blunder, _weights(miss), 1.0), blunder, _limit(observed, noise / observed.precision)


def _limit(observed: ObservedCurve, deviation: Floats) -> Floats:
    """The miss that Gaussian noise is very unlikely to make even once in the curve."""
    count = len(observed.x)
    factor = max(4.2, np.sqrt(2 * np.log(count)) + 1.5) * (1 + 6 / count)
    return np.maximum(factor * deviation, _SMALLEST * observed.t.max())


def _weights(miss: Floats) -> Floats:
    """Near 1 inside the limit, a fifth at the limit, and falling fast beyond it."""
    return np.maximum(1 / (1 + 4 * miss**4), 1e-12)

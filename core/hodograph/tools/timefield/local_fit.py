"""Polynomials of rising order through the picks of one window, and their derivatives with errors."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.tools.timefield.noise import Noise
from hodograph.tools.timefield.picks import StationPicks, Steps
from hodograph.tools.timefield.rounding import offset_numbers
from hodograph.tools.timefield.statics import StaticsFilter, membership
from hodograph.tools.timefield.windows import GATHER, Shape

STENCILS: dict[str, dict[tuple[int, int], float]] = {
    "t1": {(1, 0): 0.5, (0, 1): 0.5},
    "t2": {(1, 0): 0.5, (0, 1): -0.5},
    "t11": {(2, 0): 0.25, (1, 1): 0.5, (0, 2): 0.25},
    "t22": {(2, 0): 0.25, (1, 1): -0.5, (0, 2): 0.25},
    "t12": {(2, 0): 0.25, (0, 2): -0.25},
}
"""Each derivative as a sum of those by midpoint and half-offset: {(times by X, times by L): factor}."""

_LOWEST_ORDER = 3
"""The lowest order that lets a second derivative vary across the window."""
_LEAST_FOLD = 3


@cache
def _terms(shape: Shape, lowest_offset_power: int) -> tuple[Integers, Integers, Integers]:
    """Order, power of X and power of L of each term, by rising order."""
    powers = range(shape.order + 1)
    terms = sorted((shape.midpoint_cost * a + b, a, b) for a in powers for b in powers[lowest_offset_power:])
    order, a, b = np.array([term for term in terms if term[0] <= shape.order]).T
    return order, a, b


class _Basis:
    """The terms X^a L^b at the picks, in coordinates that run from −1 to 1 across the window."""

    def __init__(self, picks: StationPicks, a: Integers, b: Integers) -> None:
        self._axes = []
        for values, powers in ((picks.midpoint, a), (picks.half_offset, b)):
            half = max(float(values.max() - values.min()) / 2, 1e-9)
            table = np.vander((values - values.min()) / half - 1, int(powers.max()) + 1, increasing=True)
            self._axes.append((table, powers, half))

    def derivative(self, *times: int) -> Floats:
        """Every term at every pick, differentiated so many times (at most twice) by X and by L."""
        factors = []
        for (table, powers, half), count in zip(self._axes, times, strict=True):
            falling = (1, powers, powers * (powers - 1))[count]
            factors.append(table[:, np.maximum(powers - count, 0)] * (falling / half**count))
        return np.asarray(factors[0] * factors[1])


@dataclass(frozen=True, eq=False)
class LocalFit:
    """A least-squares fit in orthonormal terms, so that cutting it short gives the fit of each lower order.

    `freedom` is the share of each pick's noise that stays in its `residual`. Picks that are not
    `covered` share their shot or station with too few others for the fit to say anything of them.
    """

    basis: _Basis
    checks: int
    order: Integers
    orthonormal: Floats
    to_powers: Floats
    coefficients: Floats
    residual: Floats
    freedom: Floats
    covered: Flags


def fit_window(picks: StationPicks, shape: Shape, steps: Steps, with_statics: bool) -> LocalFit | None:
    """Fit up to the highest order that the picks overdetermine; None if that is too low to be checked.

    `with_statics` gives every shot and every station a free constant. Those absorb all polynomials
    f(X + L) + g(X − L), and the terms X^a L^b with b ≥ 2 span exactly what is left.
    """
    statics = StaticsFilter(picks.shot, picks.station) if with_statics else None
    freedom = statics.freedom if statics else np.ones(len(picks))
    fold = np.minimum(_fold(picks.shot), _fold(picks.station))
    covered = (freedom > 0.1) & ((fold >= _LEAST_FOLD) | (shape == GATHER))
    highest = min(shape.order, _offset_samples(picks.half_offset[covered], steps, with_statics) - 2)
    if highest < _LOWEST_ORDER + shape.checks:
        return None
    order, a, b = _terms(shape._replace(order=highest), 2 if with_statics else 0)
    basis = _Basis(picks, a, b)
    terms = basis.derivative(0, 0)
    columns, spare = np.c_[terms, picks.time - picks.time[0]], len(picks)
    if statics:
        columns, spare = statics(columns), spare - statics.rank
    affordable = max(0, min(len(order), spare - 4, 3 * spare // 4))
    orthonormal, triangle = np.linalg.qr(columns[:, :affordable])
    independent = np.abs(np.diag(triangle)) > 1e-6 * np.linalg.norm(terms[:, :affordable], axis=0)
    # A term that passes exactly through one pick would hide a kink or a blunder there.
    checked = (freedom[:, None] - np.cumsum(orthonormal**2, axis=1))[freedom > 1e-6].min(
        axis=0, initial=1
    ) > 1e-7
    first_unfit = np.r_[independent & checked, False].argmin()
    count = len(order) if first_unfit == len(order) else int(np.searchsorted(order, order[first_unfit]))
    if count == 0 or order[count - 1] < _LOWEST_ORDER + shape.checks:
        return None
    orthonormal = orthonormal[:, :count]
    coefficients = orthonormal.T @ columns[:, -1]
    return LocalFit(
        basis,
        shape.checks,
        order[:count],
        orthonormal,
        np.linalg.inv(triangle[:count, :count]),
        coefficients,
        columns[:, -1] - orthonormal @ coefficients,
        freedom - (orthonormal**2).sum(axis=1),
        covered,
    )


def _fold(groups: Integers) -> Integers:
    local = groups - groups.min()
    return np.bincount(local)[local]


def _offset_samples(half_offset: Floats, steps: Steps, with_statics: bool) -> int:
    """How many independent values of a curve t(offset) the window holds.

    Over flat layers every gather repeats the same times, so a polynomial with that many terms would pass
    through them all, kinks included. Statics hide whatever repeats with the wider of the two spacings.
    """
    gaps = np.diff(np.sort(2 * half_offset)) / steps.narrow
    return int(np.minimum(gaps, 1).sum() - with_statics * steps.wide / steps.narrow + 1.01)


def derivatives(
    fit: LocalFit, picks: StationPicks, noise: Noise, names: tuple[str, ...]
) -> tuple[Floats, Floats, Floats]:
    """Estimates, their squared errors, and the part of those that is noise: [name, pick, order].

    Each order is checked by the next ones, and takes over as much of their change as noise cannot
    explain. Its error has three parts: the noise that it lets through, that change, and what the misfit
    that it leaves could do to the derivative. The last two shrink where the misfit falls quickly with the
    order, though more cautiously than a geometric series would allow, and less if few picks are to spare.
    The factors are set so that the errors hold on random surveys such as those of benchmarks/timefield.py.
    """
    variance, unexplained = _coefficient_noise(fit, picks, noise)
    tried = np.arange(_LOWEST_ORDER, fit.order[-1] + 1)
    within = np.asarray(fit.order[:, None] <= tried, float)
    parts = {key: fit.basis.derivative(*key) for key in {key for name in names for key in STENCILS[name]}}
    rows = np.array([sum(parts[key] * share for key, share in STENCILS[name].items()) for name in names])
    gain = rows[..., : len(fit.order)] @ fit.to_powers
    value = gain @ (within * fit.coefficients[:, None])
    scatter = gain**2 @ (within * variance[:, None])
    count = len(tried) - fit.checks
    bias = np.zeros_like(value[..., :count])
    for step in range(1, fit.checks + 1):
        change, step_noise = (part[..., step : step + count] - part[..., :count] for part in (value, scatter))
        real = np.maximum(change**2 - 4 * step_noise, 0)
        bias = np.maximum(bias, real)
    beyond = 1 - within
    left = (fit.coefficients**2 - variance) @ beyond - 2 * np.sqrt(2 * variance**2 @ beyond)
    bias += (gain**2 @ within[:, :count]) * (np.maximum(left[:count], 0) + unexplained)
    misfit = fit.coefficients**2 @ beyond + fit.residual @ fit.residual + variance[0]
    misfit /= fit.freedom.sum() + beyond.sum(axis=0)
    convergence = np.minimum(misfit[fit.checks :] / misfit[:count], 1)
    convergence **= 1.2 / fit.checks * min(1.0, fit.freedom.sum() / 20)
    taken = real / (change**2 + 1e-300)
    noisy = scatter[..., :count] + np.maximum(taken, 0.1) * step_noise
    return value[..., :count] + taken * change, noisy + bias * convergence, noisy


def _coefficient_noise(fit: LocalFit, picks: StationPicks, noise: Noise) -> tuple[Floats, float]:
    """The variance of each coefficient, and the squared residual that noise cannot account for."""
    own = float(np.mean(noise.pick**2))
    variance = np.full(len(fit.order), own)
    expected = own * fit.freedom.sum()
    if noise.repeats:
        alike = membership(offset_numbers(picks.half_offset))
        variance = np.maximum(variance, own * ((alike.T @ fit.orthonormal) ** 2).sum(axis=0))
    for groups, sigma in ((picks.shot, noise.shot), (picks.station, noise.station)):
        if sigma > 0:
            shared = sigma**2 * ((membership(groups).T @ fit.orthonormal) ** 2).sum(axis=0)
            variance += shared
            expected += max(0.0, sigma**2 * len(picks) - shared.sum())
    squares = float(fit.residual @ fit.residual)
    # The noise of one window may differ from the survey's, but only so far.
    factor = min(max(squares / expected, 0.8), 2.0)
    return factor * variance, max(0.0, squares - factor * expected)

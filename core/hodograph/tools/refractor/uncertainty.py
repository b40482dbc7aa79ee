"""Standard errors, by linear propagation from the picks' scatter about the planes."""

from collections.abc import Callable

import numpy as np

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Flags, Floats
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.splitting import Split
from hodograph.tools.refractor.waves import Waves, design, of_own_wave


def clear_picks(picks: SidedPicks, split: Split) -> Flags:
    """The picks that can belong to one wave only. One at a crossover fits either, so it proves neither."""
    times = split.waves.times(picks)
    close = np.abs(times - of_own_wave(times, split.labels)) < max(
        pick_noise(picks, split), 3 * picks.resolution
    )
    return (close.sum(axis=0) == 1) & (picks.weight > 0)


def _neighbours(picks: SidedPicks, split: Split) -> tuple[Floats, Floats]:
    """The weighted residuals of each two picks that follow one another on a curve."""
    live = picks.weight > 0
    residual, together = (split.residual(picks) * picks.weight)[live], np.diff(picks.side[live]) == 0
    return residual[:-1][together], residual[1:][together]


def pick_noise(picks: SidedPicks, split: Split) -> float:
    """The picks' own scatter: the less of what relief leaves and what the steps between picks show."""
    first, second = _neighbours(picks, split)
    steps = np.abs(second - first)
    stepwise = np.sqrt(np.mean(np.minimum(steps, 5 * np.median(steps)) ** 2) / 2) if len(steps) else np.inf
    return max(picks.resolution, min(float(stepwise), split.relief.scatter))


def persistence(picks: SidedPicks, split: Split) -> float:
    """The correlation of each residual with the next, or 0 when chance would explain it."""
    first, second = _neighbours(picks, split)
    power = float(first @ first + second @ second) / 2
    correlation = float(first @ second) / power if power else 0.0
    return correlation if correlation * np.sqrt(len(first)) > 3 else 0.0


def fixes_dip(picks: SidedPicks, chosen: Flags) -> bool:
    """Whether these picks of a head wave can tell its two apparent velocities apart."""
    columns = design(picks, 1, chosen) / (picks.extent[1] - picks.extent[0]) ** np.array([0, 1, 1])
    return len(columns) >= 3 and bool(np.linalg.matrix_rank(columns, tol=1e-6) == 3)


def covariance(picks: SidedPicks, split: Split, top_known: bool) -> Floats:
    """The covariance of `split.waves.vector`.

    Each wave has its own variance, drawn toward the common one when it has few picks. Residuals that run in
    streaks, with correlation ρ, hold fewer independent values, by the factor (1 − ρ)/(1 + ρ). A loose prior
    keeps the errors finite, and large, for a wave whose picks do not fix it.
    """
    squares, live = (split.residual(picks) * picks.weight) ** 2, picks.weight > 0
    size = len(split.waves.vector)
    common = squares.sum() / max(1, int(live.sum()) - size)
    streaks = min(persistence(picks, split), 0.95)
    clear, matrix = clear_picks(picks, split), np.zeros((size, size))
    for wave in range(int(top_known), len(split.waves)):
        mine = (split.labels == wave) & live
        if wave:
            block = slice(3 * wave - 2, 3 * wave + 1)
            prior = np.array([picks.t.max(), *(split.waves.heads[wave - 1, 1] * np.array([1, 0.3]))])
        else:
            block, prior = slice(0, 1), np.array([split.waves.slowness])
        variance = (squares[mine].sum() + 6 * common) / (max(0, mine.sum() - len(prior)) + 6)
        variance = variance * (1 + streaks) / (1 - streaks) + (1e-2 * picks.resolution) ** 2
        columns = design(picks, wave, mine & clear) * picks.weight[mine & clear, None] * prior
        values, vectors = np.linalg.eigh(columns.T @ columns / variance)
        matrix[block, block] = (vectors / (np.maximum(values, 0) + 1)) @ vectors.T * np.outer(prior, prior)
    return matrix


def propagate(measure: Callable[[Waves], Floats], waves: Waves, matrix: Floats) -> Floats:
    """The standard error of each number that `measure` derives from the waves."""
    centre, deviations = measure(waves), np.sqrt(np.diag(matrix))
    slopes = np.zeros((len(deviations), len(centre)))
    for index in np.flatnonzero(deviations):
        step = 1e-4 * deviations[index] * (np.arange(len(deviations)) == index)
        try:
            slopes[index] = (measure(Waves.from_vector(waves.vector + step)) - centre) / step[index]
        except HodographError:
            slopes[index] = (centre - measure(Waves.from_vector(waves.vector - step))) / step[index]
    return np.sqrt(np.maximum(np.einsum("ik,ij,jk->k", slopes, matrix, slopes), 0))

"""Standard errors, by linear propagation from the picks' noise and from what the planes leave unexplained.

Misfit beyond the noise is taken for uneven ground. It is smooth, so it does not average out over the picks,
and part of it has been absorbed by the planes: that part is an error in their velocities, dips and depths.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Flags, Floats
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.splitting import Split
from hodograph.tools.refractor.waves import Waves, design, of_own_wave, unknowns

_RELIEF_LENGTH = 0.15
"""How far a boundary's delays stay alike, as a share of the line. Set on benchmarks/refractor.py --uneven."""
_KNOTS = 25
_SPARE_PICKS = 20
"""So many picks beyond the unknowns give a variance to about a third."""
_BY_CHANCE = 1.5
"""Of n picks, noise alone often gives this many times √n variances more misfit than its mean."""
_LEAST_VISIBLE = 0.02
"""At least this share of a smooth effect counts as seen in the misfit, or a few picks would inflate it."""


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


@dataclass(frozen=True, eq=False)
class Errors:
    """`covariance` is that of `Waves.vector`.

    `relief` is, for each head wave, the standard deviation of its delay under one point, in s. `lateral` is
    that of the top layer's velocity along the line, as a share of it.
    """

    covariance: Floats
    relief: tuple[float, ...]
    lateral: float


def estimate_errors(picks: SidedPicks, split: Split, top_known: bool) -> Errors:
    """Each wave has its own variance. A loose prior keeps the errors finite for one that is not fixed."""
    residual, live = split.residual(picks) * picks.weight, picks.weight > 0
    squares = residual**2
    common = squares.sum() / max(1, int(live.sum()) - unknowns(picks, split.waves))
    noise = pick_noise(picks, split) ** 2
    if common < noise * (1 + _BY_CHANCE / np.sqrt(live.sum())):
        noise = common + (1e-2 * picks.resolution) ** 2
    clear, blocks, sizes = clear_picks(picks, split), [], []
    for wave in range(len(split.waves)):
        mine = (split.labels == wave) & live
        if wave:
            prior = np.array([picks.t.max(), *(split.waves.heads[wave - 1, 1] * np.array([1, 0.3]))])
            smooth = _delays(picks)
        else:
            prior = np.array([picks.t.min() * picks.floating, split.waves.slowness * (not top_known)])
            smooth = _top_changes(picks) * split.waves.slowness
        weight = picks.weight[:, None]
        columns, smooth = design(picks, wave, np.ones(len(picks), bool)) * weight * prior, smooth * weight
        own = max(noise, _rough_variance(np.hstack([columns, smooth])[mine], residual[mine]))
        size = _smooth_variance(columns[mine], smooth[mine], squares[mine].sum(), own)
        values, vectors = np.linalg.eigh(columns[mine & clear].T @ columns[mine & clear] / own)
        white = (vectors / (np.maximum(values, 0) + 1)) @ vectors.T
        absorbed = white @ columns[mine & clear].T @ smooth[mine & clear] / own
        blocks.append((white + size * absorbed @ absorbed.T) * np.outer(prior, prior))
        sizes.append(float(np.sqrt(size)))
    # The picks fix each head wave's whole intercept, so what the shift gains, τ loses.
    net = np.eye(len(split.waves.vector))
    net[2::3, 0] = -1
    return Errors(net @ block_diag(*blocks) @ net.T, tuple(sizes[1:]), sizes[0])


def _rough_variance(columns: Floats, residual: Floats) -> float:
    """What no smooth effect can explain, such as statics, counts as noise. It is 0 with too few picks."""
    if len(residual) < columns.shape[1] + _SPARE_PICKS:
        return 0.0
    fitted, _, rank, _ = np.linalg.lstsq(columns, residual, 1e-4)
    return float(np.sum((residual - columns @ fitted) ** 2) / (len(residual) - rank))


def _smooth_variance(columns: Floats, smooth: Floats, misfit: float, noise: float) -> float:
    """The variance of the smooth effects that, with the noise, would leave this misfit about the planes."""
    if not len(columns):
        return 0.0
    fitted, _, rank, _ = np.linalg.lstsq(columns, smooth, 1e-9)
    visible = np.sum((smooth - columns @ fitted) ** 2) + _LEAST_VISIBLE * np.sum(smooth**2)
    excess = misfit - (len(columns) - rank) * noise
    return float(excess / visible) if excess > _BY_CHANCE * np.sqrt(len(columns)) * noise else 0.0


def _bumps(picks: SidedPicks, x: Floats) -> Floats:
    """Columns whose sum, with independent weights of variance 1, is smooth along the line with variance 1."""
    low, high = picks.extent
    knots = np.linspace(-_RELIEF_LENGTH, 1 + _RELIEF_LENGTH, _KNOTS)
    bumps = np.exp(-((((x[:, None] - low) / (high - low) - knots) / _RELIEF_LENGTH) ** 2))
    return bumps / np.linalg.norm(bumps, axis=1, keepdims=True)


def _delays(picks: SidedPicks) -> Floats:
    """Relief delays a head wave at both its ends."""
    return _bumps(picks, picks.shot_x) + _bumps(picks, picks.x)


def _top_changes(picks: SidedPicks) -> Floats:
    """A direct wave meets the slowness about its midpoint, over its whole length."""
    return _bumps(picks, (picks.shot_x + picks.x) / 2) * picks.distance[:, None]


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

"""Smoothed least squares, with the smoothing chosen from the data.

The delays are d = G m + noise. The field m is taken as random and smooth: m = L u, where L Lᵀ is its
correlation between the grid's coefficients and u is white. The answer minimises |G L u − d|² + λ|u|².
The damping λ and the correlation are those under which the observed delays are most probable (the marginal
likelihood). With the eigenvalues sᵢ of G L Lᵀ Gᵀ, and the delays dᵢ in its eigenvectors, they minimise

    N ln Σ dᵢ² / (sᵢ + λ) + Σ ln(sᵢ + λ).
"""

from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, lsqr

from hodograph.errors import Progress, no_progress
from hodograph.numerics.arrays import Floats
from hodograph.tools.ring.grid import Grid

_SAMPLE = 800
"""The smoothing is chosen on this many chords at most; all of them enter the solution."""
_DAMPINGS = np.logspace(-9, 3, 49)
"""Trial values of λ, as fractions of the largest eigenvalue."""
_SIGNIFICANT = 12.0
"""How far twice the log-likelihood must rise above that of pure noise for an anomaly to count."""
_LONGEST = 9
"""Correlation lengths run from one cell to 1.5 to this power."""


class Smoothness(NamedTuple):
    """Correlation lengths as powers of 1.5 cells, across and down, and whether the field may be `rough`."""

    across: int = 4
    down: int = 4
    rough: bool = False


@dataclass(frozen=True, eq=False)
class Solution:
    """`significant` is false, and the field zero, when the delays look like noise alone."""

    coefficients: Floats
    smoothness: Smoothness
    significant: bool
    damping: float = np.inf


class _Trial(NamedTuple):
    score: float
    damping: float


def solve(
    grid: Grid,
    matrix: sparse.csr_array,
    delay: Floats,
    *,
    start: Smoothness | None = None,
    floor: float = 0.0,
    progress: Progress = no_progress,
) -> Solution:
    """The smooth field whose integrals along the rays, `matrix @ coefficients`, explain the delays.

    `floor` is the least noise to assume, in s: it keeps errors of the theory from being fitted.
    """
    smoothness = start or Smoothness()
    sample = np.random.default_rng(0).permutation(len(delay))[:_SAMPLE]
    if delay[sample].any():
        smoothness, trial = _choose(grid, matrix[sample], delay[sample], floor, smoothness, progress)
        if trial.score < -_SIGNIFICANT:
            field = _damped(matrix, _factors(grid, smoothness), delay, trial.damping, progress)
            return Solution(field, smoothness, True, trial.damping)
    return Solution(np.zeros(matrix.shape[1]), smoothness, False)


def held_out(
    grid: Grid, matrix: sparse.csr_array, delay: Floats, solution: Solution
) -> tuple[Floats, Floats]:
    """The residual that each ray would have if it were left out, and the relative spread expected of it.

    With P = (G L Lᵀ Gᵀ / λ + I)⁻¹ they are (P d)ᵢ / Pᵢᵢ and Pᵢᵢ^−½. Among very many rays no single one sways
    the fit, and the plain residuals serve.
    """
    if len(delay) > _SAMPLE or not solution.significant:
        return delay - matrix @ solution.coefficients, np.ones(len(delay))
    kernel = _apply(matrix.toarray(), _factors(grid, solution.smoothness))
    precision = np.linalg.inv(kernel @ kernel.T / solution.damping + np.eye(len(delay)))
    return precision @ delay / np.diag(precision), np.diag(precision) ** -0.5


def _choose(
    grid: Grid, matrix: sparse.csr_array, delay: Floats, floor: float, best: Smoothness, progress: Progress
) -> tuple[Smoothness, _Trial]:
    """Walk from one smoothness to the best of its neighbours until none is better."""
    dense = matrix.toarray()
    trials: dict[Smoothness, _Trial] = {}
    while True:
        for smoothness in [best, *_neighbours(best, len(grid.shape))]:
            if smoothness not in trials:
                progress(len(trials) / (len(trials) + 10))
                trials[smoothness] = _best_damping(_apply(dense, _factors(grid, smoothness)), delay, floor)
                if trials[smoothness].score < trials[best].score:
                    best = smoothness
                    break
        else:
            return best, trials[best]


def _neighbours(smoothness: Smoothness, dimensions: int) -> list[Smoothness]:
    across, down, rough = smoothness
    found = [Smoothness(across + step, down, rough) for step in (1, -1)]
    if dimensions == 3:
        found += [Smoothness(across, down + step, rough) for step in (1, -1)]
    else:
        found.append(Smoothness(min(max(across + (-2 if rough else 2), 0), _LONGEST), down, not rough))
    return [one for one in found if 0 <= one.across <= _LONGEST and 0 <= one.down <= _LONGEST]


def _factors(grid: Grid, smoothness: Smoothness) -> list[Floats]:
    """L along each axis, for a Gaussian correlation or, if rough, Matérn's of order 3/2."""
    factors = []
    for count, power in zip(
        grid.shape, (smoothness.across, smoothness.across, smoothness.down), strict=False
    ):
        lag = np.abs(np.subtract.outer(np.arange(count), np.arange(count))) / 1.5**power
        variances, modes = np.linalg.eigh(
            (1 + 2 * lag) * np.exp(-2 * lag) if smoothness.rough else np.exp(-(lag**2))
        )
        kept = variances > 1e-9 * variances[-1]
        factors.append(modes[:, kept] * np.sqrt(variances[kept]))
    return factors


def _apply(rows: Floats, factors: list[Floats]) -> Floats:
    """`rows` times the Kronecker product of the factors, without forming it."""

    def turn(block: Floats, factor: Floats) -> Floats:
        return (block.reshape(len(rows), len(factor), -1).transpose(0, 2, 1) @ factor).reshape(len(rows), -1)

    return reduce(turn, factors, rows)


def _best_damping(kernel: Floats, delay: Floats, floor: float) -> _Trial:
    """The best damping for G L, and its score against that of pure noise."""
    count = len(delay)
    least = count * floor**2 / (delay @ delay)
    delay = delay / np.linalg.norm(delay)
    power = np.einsum("ij,ij->j", kernel, kernel)
    kernel = kernel[:, power > 1e-12 * power.max()]
    if kernel.shape[1] < count:
        values, vectors = np.linalg.eigh(kernel.T @ kernel)
        explained = (delay @ kernel @ vectors) ** 2
    else:
        values, vectors = np.linalg.eigh(kernel @ kernel.T)
        explained = (delay @ vectors) ** 2 * values
    dampings = values[-1] * _DAMPINGS[:, None]
    left = np.maximum(1 - np.sum(explained / (values + dampings), axis=1), 1e-14)
    scores = count * np.log((left + least) / (1 + least)) + np.sum(np.log1p(values / dampings), axis=1)
    return _Trial(float(scores.min()), float(dampings[scores.argmin(), 0]))


def _damped(
    matrix: sparse.csr_array, factors: list[Floats], delay: Floats, damping: float, progress: Progress
) -> Floats:
    transposed, adjoint = [factor.T for factor in factors], matrix.T.tocsr()

    def field(white: Floats) -> Floats:
        progress(1.0)
        return _apply(white[None], transposed)[0]

    operator = LinearOperator(
        (len(delay), int(np.prod([factor.shape[1] for factor in factors]))),
        matvec=lambda white: matrix @ field(white),
        rmatvec=lambda residual: _apply((adjoint @ residual)[None], factors)[0],
        dtype=float,
    )
    return field(lsqr(operator, delay, damp=np.sqrt(damping), atol=1e-7, btol=1e-7, iter_lim=1000)[0])

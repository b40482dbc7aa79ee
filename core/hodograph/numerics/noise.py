"""How much the picks scatter."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import robust_deviation

_POOLING = 10
"""A curve's own scatter counts for as much as the survey's once it has this many degrees of freedom."""


def local_scatter(x: Floats, t: Floats) -> float | None:
    """Noise from third differences along sorted `x`, which a curve's shape and kinks hardly touch."""
    if len(x) < 8 or x[-1] == x[0]:
        return None
    u = sliding_window_view((x - x[0]) / (x[-1] - x[0]) + 1e-9 * np.arange(len(x)), 4)
    contrast = 1 / (u[:, :, None] - u[:, None, :] + np.eye(4)).prod(axis=2)
    return robust_deviation(
        (contrast * sliding_window_view(t, 4)).sum(axis=1) / np.linalg.norm(contrast, axis=1)
    )


def least_noise(times: Floats) -> float:
    """The scatter of rounding to the decimals given. Round numbers in an exercise are not that coarse."""
    scale = float(np.abs(times).max())
    for decimals in range(10):
        if np.abs(np.round(times, decimals) - times).max() < 1e-12 * scale:
            return float(np.clip(10.0**-decimals / np.sqrt(12), 1e-6 * scale, 3e-4 * scale))
    return 1e-6 * scale


def pooled_noise(misfits: Sequence[float], freedoms: Sequence[float]) -> Floats:
    """Each curve's standard deviation, drawn toward the survey's when the curve has few picks to spare."""
    misfit, freedom = np.array(misfits), np.maximum(freedoms, 0.0)
    if freedom.sum() < 0.5:
        return np.zeros(len(misfit))
    # A geometric mean, so that one spoilt curve does not make the others look noisy.
    variance = np.maximum(misfit / np.maximum(freedom, 0.5), 1e-4 * misfit.sum() / freedom.sum() + 1e-300)
    typical = np.exp(np.average(np.log(variance) + 1 / np.maximum(freedom, 1), weights=freedom))
    return np.asarray(np.sqrt((misfit + _POOLING * typical) / (freedom + _POOLING)))


def correlation_factor(residual: Floats) -> float:
    """How much less is learnt from picks whose errors are correlated, as lateral change makes them.

    For a first-order process with correlation ρ between neighbours it is √((1 + ρ)/(1 − ρ)).
    """
    rho = float(residual[1:] @ residual[:-1] / (residual @ residual + 1e-300))
    if rho < 1.5 / np.sqrt(len(residual)):
        return 1.0
    return float(np.sqrt((1 + min(rho, 0.8)) / (1 - min(rho, 0.8))))

"""How much the picks scatter."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.scatter import robust_deviation

_POOLING = 10
"""A curve's own scatter counts for as much as the survey's once it has this many degrees of freedom."""

_STEPS = np.append(1.0, np.outer(10.0 ** -np.arange(1, 10), [5, 2.5, 2, 1.25, 1]))
"""Last digits and usual sampling intervals, in s, from the coarsest down."""
_FIRST_TIMES = 16
"""So many times are tried against every step."""

_CONVERSION_ERROR = 3e-6
"""A time may be off its step by this share of the longest, as after a conversion in single precision."""
_MOST_STEPS = 3e4
"""That is allowed only if the longest time is under so many steps, or chance would find a step."""


def local_scatter(x: Floats, t: Floats) -> float | None:
    """Noise from third differences along sorted `x`, which a curve's shape and kinks hardly touch."""
    if len(x) < 8 or x[-1] == x[0]:
        return None
    u = sliding_window_view((x - x[0]) / (x[-1] - x[0]) + 1e-9 * np.arange(len(x)), 4)
    contrast = 1 / (u[:, :, None] - u[:, None, :] + np.eye(4)).prod(axis=2)
    return robust_deviation(
        (contrast * sliding_window_view(t, 4)).sum(axis=1) / np.linalg.norm(contrast, axis=1)
    )


def rounding_step(times: Floats) -> float:
    """The last digit given, or the sampling interval that all the times are multiples of; else 0."""
    scale = float(np.abs(times).max())
    # A few of the times rule out nearly every step, which spares a long curve the full test.
    for step in _STEPS[_are_multiples(times[:_FIRST_TIMES], _STEPS[:, None], scale)].tolist():
        if _are_multiples(times, np.array([step]), scale):
            return float(step)
    return 0.0


def _are_multiples(times: Floats, step: Floats, scale: float) -> Flags:
    slack = np.where(step * _MOST_STEPS > scale, _CONVERSION_ERROR, 1e-12) * scale
    return np.asarray((np.abs(times - step * np.round(times / step)) <= slack).all(axis=-1))


def least_noise(times: Floats) -> float:
    """The scatter of rounding to the digits given. Round numbers in an exercise are not that coarse."""
    scale = float(np.abs(times).max())
    return float(np.clip(rounding_step(times) / np.sqrt(12), 1e-6 * scale, 3e-4 * scale))


def pooled_noise(misfits: Sequence[float], freedoms: Sequence[float]) -> Floats:
    """Each curve's standard deviation, drawn toward the survey's when the curve has few picks to spare."""
    misfit, freedom = np.array(misfits), np.maximum(freedoms, 0.0)
    if freedom.sum() < 0.5:
        return np.zeros(len(misfit))
    # A geometric mean, so that one spoilt curve does not make the others look noisy.
    variance = np.maximum(misfit / np.maximum(freedom, 0.5), 1e-4 * misfit.sum() / freedom.sum() + 1e-300)
    typical = np.exp(np.average(np.log(variance) + 1 / np.maximum(freedom, 1), weights=freedom))
    return np.asarray(np.sqrt((misfit + _POOLING * typical) / (freedom + _POOLING)))


def correlation_factor(residual: Floats, most: float = 0.8) -> float:
    """How much less is learnt from picks whose errors are correlated, as lateral change makes them.

    For a first-order process with correlation ρ between neighbours it is √((1 + ρ)/(1 − ρ)),
    with ρ up to `most`.
    """
    rho = float(residual[1:] @ residual[:-1] / (residual @ residual + 1e-300))
    if rho < 1.5 / np.sqrt(len(residual)):
        return 1.0
    return float(np.sqrt((1 + min(rho, most)) / (1 - min(rho, most))))

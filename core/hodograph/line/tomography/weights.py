"""How far each pick is trusted."""

import numpy as np

from hodograph.line.first_breaks import FirstBreaks
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.blunders import WEIGHTED_VARIANCE, cauchy_weights
from hodograph.numerics.scatter import robust_deviation

RAY_ERROR = 0.001
"""No time is trusted to better than this share of itself, or of the usual time: rays are no more exact."""
LEAST_SPARE = 0.2
"""The share of the picks that is always taken to be left over from the unknowns, to measure the noise by."""


def noise_of(breaks: FirstBreaks, residual: Floats, kept: Flags, freedom: float) -> Floats:
    """Each pick's standard deviation: the residuals' scatter, or the stated error if that is more.

    `freedom` is the number of unknowns that the picks have fixed, which makes the residuals look smaller.
    """
    stated = breaks.error[breaks.error > 0]
    shape = np.where(breaks.error > 0, breaks.error, np.median(stated) if len(stated) else 1.0)
    least = RAY_ERROR * np.maximum(breaks.t, np.median(breaks.t))
    ratio = (residual / shape)[kept]
    weight = cauchy_weights(ratio / max(robust_deviation(ratio), float((least / shape).min()))) ** 2
    spare = max(1 - freedom / len(ratio), LEAST_SPARE)
    scale = np.sqrt(weight @ ratio**2 / (WEIGHTED_VARIANCE * weight.sum() * spare))
    return np.asarray(np.maximum(shape * max(scale, 1.0 if len(stated) else 0.0), least))

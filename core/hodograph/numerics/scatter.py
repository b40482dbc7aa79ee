"""Measures of scatter that the inversion and the tools share."""

import numpy as np

from hodograph.numerics.arrays import Floats


def rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


def median(values: Floats) -> float:
    """NaN if there are none. On the short arrays of a fit, numpy's own median is many times slower."""
    ordered = np.sort(values, axis=None)
    count = len(ordered)
    return float(ordered[(count - 1) // 2] + ordered[count // 2]) / 2 if count else np.nan


Z90 = 1.645
"""Half a 90 % interval, in standard errors."""

MEDIAN_TO_SIGMA = 1.4826
"""The standard deviation of Gaussian noise, over the median of its size."""


def robust_deviation(residual: Floats) -> float:
    """The standard deviation that the median absolute residual implies."""
    return MEDIAN_TO_SIGMA * median(np.abs(residual))


def mean_slope(x: Floats, t: Floats) -> float:
    """The least-squares slope, or 0 if the points give none."""
    spread = float(np.var(x))
    return float(np.mean((x - x.mean()) * (t - t.mean()))) / spread if spread > 1e-20 else 0.0

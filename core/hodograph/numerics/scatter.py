"""Measures of scatter that the inversion and the tools share."""

import numpy as np

from hodograph.numerics.arrays import Floats


def rms(values: Floats) -> float:
    return float(np.sqrt(np.mean(np.square(values))))


Z90 = 1.645
"""Half a 90 % interval, in standard errors."""

MEDIAN_TO_SIGMA = 1.4826
"""The standard deviation of Gaussian noise, over the median of its size."""


def robust_deviation(residual: Floats) -> float:
    """The standard deviation that the median absolute residual implies."""
    return float(MEDIAN_TO_SIGMA * np.median(np.abs(residual)))

"""How far a pick must miss to be a blunder, and the weights that keep one from bending a fit."""

import math

import numpy as np

from hodograph.numerics.arrays import Floats

_LEAST_LIMIT = 4.2
"""Standard deviations. A lower limit would find smaller blunders, and flag more good picks."""

_ABOVE_LARGEST = 1.5
"""Standard deviations beyond the largest of n Gaussian errors, which is about √(2 ln n)."""

_FEW_PICKS = 6
"""The scatter of few picks is itself uncertain, so the limit is raised: twofold for this many picks."""

HALF_WEIGHT = 4.0
"""Cauchy's weights halve at this many standard deviations, so good picks keep nearly all of theirs."""

WEIGHTED_VARIANCE = 0.82
"""The variance of unit Gaussian noise under the squares of those weights."""


def blunder_limit(count: int) -> float:
    """The miss, in standard deviations, that noise is very unlikely to make even once in so many picks."""
    return max(_LEAST_LIMIT, math.sqrt(2 * math.log(count)) + _ABOVE_LARGEST) * (1 + _FEW_PICKS / count)


def cauchy_weights(deviations: Floats) -> Floats:
    return np.asarray(1 / (1 + (deviations / HALF_WEIGHT) ** 2))


def robust_misfit(deviations: Floats) -> Floats:
    """χ² along the last axis, growing only slowly with a blunder."""
    return np.asarray(-(HALF_WEIGHT**2) * np.log(cauchy_weights(deviations)).sum(axis=-1))

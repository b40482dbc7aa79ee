"""Sizes of Gaussian causes, against a search of the exact likelihood."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import multivariate_normal

from hodograph.numerics.variance_components import Cause, most_likely

SIZES = np.logspace(-2, 2, 33)


def causes(rng, count=150):
    return [Cause(rng.standard_normal((count, 12)), SIZES, np.ones(33), 0.5) for _ in range(2)]


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.floats(0.5, 20), st.floats(0.5, 3))
def test_the_sizes_found_are_as_likely_as_the_true_ones(seed, size, noise):
    rng = np.random.default_rng(seed)
    present, absent = causes(rng)
    data = size * present.columns @ rng.standard_normal(12) + noise * rng.standard_normal(150)
    found = most_likely([absent, present], data, 150, 0.01)

    def likelihood(sizes, white):
        parts = [s**2 * c.columns @ c.columns.T for s, c in zip(sizes, (absent, present), strict=True)]
        return multivariate_normal(cov=white**2 * np.eye(150) + sum(parts)).logpdf(data)

    # The trial sizes are a third apart, which can cost half a unit.
    assert likelihood(found.sizes, found.noise) > likelihood([0, size], noise) - 0.5
    assert found.sizes[0] < 0.2 * noise


def test_the_noise_and_the_sizes_keep_their_limits():
    rng = np.random.default_rng(0)
    cause = causes(rng)[0]
    data = 10 * cause.columns @ rng.standard_normal(12)
    assert most_likely([cause], data, 150, 0.7).noise == 0.7
    limited = most_likely([cause._replace(most=2.0)], data, 150, 0.7)
    assert limited.sizes[0] == pytest.approx(2 * limited.noise)

"""The one rule for blunders, against Gaussian noise."""

import numpy as np
import pytest

from hodograph.numerics.blunders import WEIGHTED_VARIANCE, blunder_limit, cauchy_weights, robust_misfit


@pytest.mark.parametrize("count", [8, 24, 200, 2000])
def test_noise_is_seldom_a_blunder_and_ten_deviations_are_one(count):
    """Each pick is judged by the scatter of the others."""
    noise = np.random.default_rng(count).normal(size=(1000, count))
    scatter = np.sqrt(((noise**2).sum(axis=1, keepdims=True) - noise**2) / (count - 1))
    assert (np.abs(noise) > blunder_limit(count) * scatter).any(axis=1).mean() < 0.005
    assert blunder_limit(count) < 10


def test_the_robust_misfit_is_chi_squared_until_a_blunder_comes():
    assert robust_misfit(np.array([0.3, -0.4])) == pytest.approx(0.25, rel=0.01)
    assert robust_misfit(np.array([100.0])) < 0.02 * 100**2


def test_the_variance_that_the_weights_leave_is_the_stated_one():
    noise = np.random.default_rng(0).normal(size=200_000)
    weights = cauchy_weights(noise) ** 2
    assert np.average(noise**2, weights=weights) == pytest.approx(WEIGHTED_VARIANCE, abs=0.01)

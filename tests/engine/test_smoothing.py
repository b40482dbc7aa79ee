import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.numerics.splines import Shape, fit_spline

X = np.linspace(1, 50, 40)
ONES = np.ones(40)


def test_derivatives_of_a_diving_wave():
    spline = fit_spline(X, 2 / 0.2 * np.arcsinh(0.2 * X / 4), ONES, Shape(through_origin=True))
    _, slope, curvature = spline(X)
    assert slope == pytest.approx(0.5 / np.hypot(1, X / 20), rel=1e-4)
    assert curvature[2:-2] == pytest.approx((-X / 800 / np.hypot(1, X / 20) ** 3)[2:-2], rel=0.02)


def test_a_reflection_is_carried_back_to_its_vertical_time():
    time, slope, _ = fit_spline(X, np.hypot(4, X / 5), ONES, Shape(np.inf))(np.array([0.0, 50.0]))
    assert time[0] == pytest.approx(4, abs=1e-4)
    assert slope == pytest.approx([0, 2 / np.hypot(4, 10)], abs=1e-4)


def test_two_picks_make_a_line_and_the_surface_slope_is_held():
    assert fit_spline(X[:2], 1 + X[:2] / 4, ONES[:2], Shape())(X)[0] == pytest.approx(1 + X / 4)
    tied = fit_spline(X, X / 3, ONES, Shape(through_origin=True, origin_slope=0.5))
    assert [value[0] for value in tied(np.zeros(1))[:2]] == pytest.approx([0, 0.5])


def test_the_automatic_penalty_beats_a_thousandth_of_it():
    truth, errors = X / 6 + 3 * (1 - np.exp(-X / 9)), []
    for seed in range(10):
        t = truth + np.random.default_rng(seed).normal(0, 0.05, 40)
        fits = [fit_spline(X, t, ONES, Shape(through_origin=True), smoothing) for smoothing in (0, -3)]
        errors.append([np.std(fit(X)[1] - 1 / 6 - np.exp(-X / 9) / 3) for fit in fits])
    automatic, rough = np.mean(errors, axis=0)
    assert automatic < 0.7 * rough


@given(st.integers(0, 10**6), st.integers(3, 60), st.sampled_from([0.0, 20.0, np.inf]), st.floats(-3, 3))
def test_any_picks_give_a_curve_of_the_right_convexity_whatever_their_order(seed, count, bend, smoothing):
    rng = np.random.default_rng(seed)
    x = np.append([2, 45], rng.integers(1, 50, count - 2)).astype(float)
    t, order = 1 + x / 4 + rng.uniform(0, 2, count), rng.permutation(count)
    spline = fit_spline(x, t, np.ones(count), Shape(bend), smoothing)
    grid = np.linspace(x.min(), x.max(), 200)
    assert (spline(grid)[2] * np.sign(bend - grid) >= -1e-12).all()
    shuffled = fit_spline(x[order], t[order], np.ones(count), Shape(bend), smoothing)
    assert shuffled(grid)[0] == pytest.approx(spline(grid)[0], abs=1e-4)

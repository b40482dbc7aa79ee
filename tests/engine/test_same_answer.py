"""The same picks give the same model, however they are written down."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from hodograph import Curve, first_arrivals, invert
from hodograph.numerics.noise import rounding_step
from surveying import notice, survey, warnings_of
from uneven_shots import KINDS

FOOT = 0.0003048


def field_shot(kind, seed):
    """Positions to the centimetre, and times to the sample, as a seismograph gives them."""
    project = KINDS[kind](np.random.default_rng([21, seed])).project
    (curve,) = project.refracted
    return replace(project, refracted=(Curve(curve.x.round(5), np.ceil(curve.t / 0.00025) * 0.00025),))


def layers(result):
    return np.array([[s.z_bottom, s.v_top, s.v_bottom] for s in result.strata])


@settings(max_examples=6, deadline=None, derandomize=True)
@given(st.sampled_from(["soil on dipping rock", "three layers", "earthquake"]), st.integers(0, 1000))
@example("earthquake", 11)  # Newton's method for the depth of its Moho can cycle.
def test_origin_units_and_the_last_digit_change_no_layer(kind, seed):
    project = field_shot(kind, seed)
    (curve,), expected = project.refracted, invert(project)
    jitter = 1 + 1e-6 * np.random.default_rng(seed).uniform(-1, 1, len(curve))
    moved = replace(project.parameters, source_x=500.0)
    for other in (
        replace(project, refracted=(Curve(curve.x + 500, curve.t),), parameters=moved),
        replace(project, refracted=(Curve((curve.x / FOOT).round(4) * FOOT, curve.t * jitter),)),
    ):
        found = invert(other)
        assert layers(found) == pytest.approx(layers(expected), rel=0.005)
        assert found.verdict.grade == expected.verdict.grade


def test_rows_pasted_twice_are_named_and_counted_once():
    project = field_shot("three layers", 0)
    (curve,), expected = project.refracted, invert(project)
    found = invert(replace(project, refracted=(Curve(np.tile(curve.x, 2), np.tile(curve.t, 2)),)))
    assert layers(found) == pytest.approx(layers(expected), rel=1e-9)
    assert notice(found, "repeated_row").place.row == len(curve)
    assert notice(found, "more_repeated_rows").values["count"] == len(curve) - 20
    assert found.verdict.grade == expected.verdict.grade


def test_equal_readings_in_a_bulletin_are_no_repeats():
    x = np.repeat(np.arange(1, 21) * 5.0, 8)
    t = (x / 6 + np.random.default_rng(0).normal(0, 0.05, len(x))).round(2)
    assert len(np.unique(np.c_[x, t], axis=0)) < len(x)
    result = invert(survey(Curve(x, t)))
    assert len(result.fits[0].picks) == len(x) and "repeated_row" not in warnings_of(result)


def test_two_times_at_one_offset_are_both_used():
    x = np.repeat(np.arange(1, 13) * 0.002, 2)
    result = invert(survey(Curve(x, x / 0.5 + np.tile([1e-4, -1e-4], 12))))
    assert len(result.fits[0].picks) == 24
    assert "repeated_row" not in warnings_of(result)


@pytest.mark.parametrize("step", [0.01, 0.001, 0.00025, 0.000125])
def test_the_last_digit_is_found_after_a_conversion_too(step):
    times = step * np.random.default_rng(0).integers(1, 900, 40)
    assert rounding_step(times) == pytest.approx(step)
    assert rounding_step(times * (1 + 1e-6)) == pytest.approx(step)
    assert rounding_step(times * np.pi) < step / 1e4


def test_rounding_at_the_top_of_a_nearly_uniform_layer_leaves_no_gap():
    """Beyond the last ray of the gradient, the wave runs along its base."""
    x = np.linspace(13, 400, 300)
    delay = 2 * 5 / 3 * (np.arccosh(6 / 3) - np.sqrt(1 - (3 / 6) ** 2))
    reach = 2 * 5 / 3 * np.sqrt(6**2 - 3**2)
    x = x[x > reach]
    under = np.nextafter(6.0, 0)
    times = first_arrivals([(5, 3.0, 6.0), (20, under, under * (1 + 1e-9))], x)
    assert times == pytest.approx(x / 6 + delay, abs=1e-4)

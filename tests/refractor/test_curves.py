"""Reciprocal times, overtaking curves and the plus–minus method."""

import numpy as np
import pytest

from hodograph.tools.refractor.interpretation import interpret
from refractor.fermat import first_arrivals, over_relief
from refractor.surveys import RECEIVERS, spread_of, two_layers, warnings_of

FIVE_SHOTS = (-0.04, 0, 0.06, 0.12, 0.16)


def test_reciprocal_times_are_read_between_and_beyond_receivers():
    survey = two_layers(shots=(-0.002, 0.1225))
    (pair,) = interpret(survey.spread()).reciprocals
    (truth,) = first_arrivals(survey.velocities, survey.boundaries, [-0.002], np.array([0.1225]))[2]
    assert (pair.forward, pair.reverse) == pytest.approx((truth, truth), rel=1e-6)


def test_a_late_shot_fails_the_reciprocal_check():
    survey = two_layers()
    noise = np.random.default_rng(1).normal(0, 0.0003, len(survey.t))
    result = interpret(spread_of(survey.shot_x, survey.x, survey.t + noise + 0.004 * (survey.shot_x > 0)))
    assert {"reciprocal", "not_plane"} <= warnings_of(result)
    assert result.reciprocals[0].reverse - result.reciprocals[0].forward == pytest.approx(0.004, abs=0.0013)


def test_overtaking_curves_merge_onto_the_farthest_shot():
    survey = two_layers(shots=FIVE_SHOTS)
    kept = (survey.shot_x != -0.04) | (survey.x < 0.06)
    refractor = interpret(spread_of(survey.shot_x[kept], survey.x[kept], survey.t[kept])).refractors[0]
    forward, far = refractor.composites[0], survey.t[survey.shot_x == -0.04]
    assert forward.shots == (-0.04, 0, 0.06)
    assert forward.t == pytest.approx(far, rel=1e-6)
    assert all(pair.parallel for pair in refractor.overtaking)
    assert refractor.overtaking[0].shift == pytest.approx(far[-1] - survey.t[survey.shot_x == 0][-1])


def test_curves_that_converge_are_reported():
    survey = two_layers(shots=FIVE_SHOTS)
    t = survey.t - 0.04 * survey.x * (survey.shot_x == -0.04)
    result = interpret(spread_of(survey.shot_x, survey.x, t, layers=2))
    pair = result.refractors[0].overtaking[0]
    assert "not_parallel" in warnings_of(result)
    assert (pair.far, pair.near, pair.parallel) == (-0.04, 0, False)


@pytest.mark.parametrize("relief", [0.004, -0.004])
@pytest.mark.parametrize(("shots", "tolerance"), [(FIVE_SHOTS, 0.0004), ((0, 0.12), 0.0015)])
def test_plus_minus_follows_a_trough_or_a_crest_and_no_layer_is_invented(relief, shots, tolerance):
    """With two shots the ends are reached from one side only, so they are less exact."""

    def boundary(x):
        return 0.01 + relief * np.exp(-(((x - 0.06) / 0.025) ** 2))

    result = interpret(spread_of(*over_relief(0.8, 3, boundary, shots, RECEIVERS)))
    (refractor,) = result.refractors
    found = refractor.plus_minus
    assert "not_plane" in warnings_of(result)
    assert found.x == pytest.approx(RECEIVERS)
    assert found.depth == pytest.approx(boundary(RECEIVERS), abs=tolerance)
    assert found.two_way.all() == (len(shots) == 5)
    assert found.velocity == pytest.approx(3, rel=0.08)


def test_the_plus_time_is_the_sum_less_the_reciprocal_time():
    survey = two_layers()
    t = survey.t + 0.001 * np.sin(survey.x / 0.12 * 2 * np.pi)
    found = interpret(spread_of(survey.shot_x, survey.x, t, layers=2)).refractors[0].plus_minus
    forward, reverse = (np.interp(found.x, survey.x[part], t[part]) for part in (slice(24), slice(24, None)))
    assert found.two_way.sum() > 8
    assert found.plus_time[found.two_way] == pytest.approx((forward + reverse - t[23])[found.two_way])

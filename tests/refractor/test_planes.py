"""Plane boundaries against times from Fermat's principle."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph.tools.refractor.interpretation import interpret
from refractor.fermat import depth, first_arrivals
from refractor.surveys import (
    RECEIVERS,
    Survey,
    found_and_true,
    random_survey,
    spread_of,
    three_layers,
    two_layers,
    warnings_of,
)


def assert_recovered(survey, **known):
    result = interpret(survey.spread(**known))
    value, _, truth = found_and_true(result, survey)
    assert value == pytest.approx(truth, rel=1e-4, abs=1e-5)
    assert result.rms < 1e-5 * survey.t.max()
    return result


@pytest.mark.parametrize("dip", [-8, 0, 5])
@pytest.mark.parametrize("shots", [(0, 0.12), (-0.01, 0.035, 0.13), (0, 0.06, 0.12)])
def test_two_layers_come_back_without_a_warning(dip, shots):
    assert not warnings_of(assert_recovered(two_layers(dip, shots)))


@settings(max_examples=16)
@given(st.integers(0, 10_000), st.sampled_from([2, 3]))
def test_random_exact_spreads_come_back(seed, layers):
    assert_recovered(random_survey(seed, layers))


def test_four_layers_are_stripped():
    boundaries = [(0.003, 0), (0.01, 1), (0.03, -2)]
    assert_recovered(Survey([0.4, 1, 2.2, 5], boundaries, [0, 0.12, 0.24], np.arange(41) * 0.006))


def test_angles_and_apparent_velocities_follow_the_closed_forms():
    survey = two_layers(dip=5)
    refractor = interpret(survey.spread()).refractors[0]
    critical, dip = np.arcsin(0.8 / 2.6), np.radians(5)
    assert refractor.critical_angle.value == pytest.approx(np.degrees(critical), rel=1e-5)
    assert refractor.forward.value == pytest.approx(0.8 / np.sin(critical + dip), rel=1e-5)
    assert refractor.reverse.value == pytest.approx(0.8 / np.sin(critical - dip), rel=1e-5)
    normal = depth(survey.boundaries[0], [0, 0.12]) * np.cos(dip)
    assert [shot.normal.value for shot in refractor.depths] == pytest.approx(normal, rel=1e-5)
    slant = normal / np.cos(critical)
    ends = slant[0] * np.sin(critical - dip), 0.12 - slant[1] * np.sin(critical + dip)
    assert refractor.sampled == (pytest.approx(ends, rel=1e-4),)


def test_a_dip_beyond_the_critical_angle_gives_a_falling_curve():
    result = assert_recovered(Survey([0.5, 4], [(0.005, 15)], [0, 0.12], RECEIVERS))
    assert result.refractors[0].reverse.value < 0


def test_every_pick_goes_to_its_wave():
    survey = three_layers()
    forward, reverse = interpret(survey.spread()).curves
    assert [*forward.wave, *reverse.wave[::-1]] == list(survey.wave)


def test_off_end_shots_need_only_the_top_velocity():
    result = assert_recovered(two_layers(shots=(-0.06, 0.18)), top_velocity=0.8)
    assert result.top_velocity == (0.8, 0)


def test_uneven_ground_is_allowed_for():
    def ground(x):
        return 0.6 + 0.002 * np.sin(60 * x) + 0.05 * x

    boundaries = [(-0.595, -2), (-0.582, 2)]
    columns = first_arrivals([0.5, 1.5, 4], boundaries, [0, 0.06, 0.12], RECEIVERS, ground)[:3]
    result = interpret(spread_of(*columns, surface=tuple(zip(RECEIVERS, ground(RECEIVERS), strict=True))))
    assert [velocity.value for velocity in result.velocities] == pytest.approx([0.5, 1.5, 4], rel=1e-4)
    for refractor, boundary in zip(result.refractors, boundaries, strict=True):
        found = refractor.plus_minus
        assert refractor.dip.value == pytest.approx(boundary[1], abs=1e-3)
        assert found.depth == pytest.approx(ground(found.x) + depth(boundary, found.x), rel=1e-4)


@pytest.mark.parametrize("make", [two_layers, three_layers])
def test_errors_cover_the_truth_as_standard_errors_should(make):
    survey, random, deviations = make(), np.random.default_rng(3), []
    for _ in range(25):
        result = interpret(survey.spread(0.0004, random, layers=len(survey.velocities)))
        value, error, truth = found_and_true(result, survey)
        deviations += list(np.abs(value - truth) / error)
    # 68 % and 95 % are expected; the values of one draw are correlated, which widens the limits.
    assert 0.55 < np.mean(np.less(deviations, 1)) < 0.82
    assert np.mean(np.less(deviations, 2)) > 0.88


def test_noise_makes_no_layers_and_no_warnings():
    survey, random = two_layers(shots=(0, 0.06, 0.12)), np.random.default_rng(4)
    results = [interpret(survey.spread(0.0007, random)) for _ in range(10)]
    assert {len(result.velocities) for result in results} == {2}
    assert sum(bool(warnings_of(result)) for result in results) <= 1

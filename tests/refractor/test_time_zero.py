"""Triggers that fire early or late."""

import numpy as np
import pytest

from hodograph.errors import HodographError
from hodograph.tools.refractor.interpretation import interpret
from refractor.surveys import found_and_true, spread_of, three_layers, two_layers, warnings_of


def shifted(survey, shift, noise=0.0, seed=0, **known):
    t = survey.t + shift + np.random.default_rng(seed).normal(0, noise, len(survey.t))
    return spread_of(survey.shot_x, survey.x, t, **known)


@pytest.mark.parametrize("shift", [-0.003, 0, 0.02])
@pytest.mark.parametrize("survey", [two_layers(), three_layers(shots=(0, 0.0625, 0.12))])
def test_a_shift_is_found_exactly(survey, shift):
    result = interpret(shifted(survey, shift, time_shift="auto"))
    value, _, truth = found_and_true(result, survey)
    assert value == pytest.approx(truth, rel=1e-4)
    assert result.time_shift.value == pytest.approx(shift, abs=1e-7)


@pytest.mark.parametrize("top_velocity", [None, 0.8])
@pytest.mark.parametrize("shift", [-0.003, 0.003, 0.01])
def test_a_shift_is_offered_until_one_is_chosen(shift, top_velocity):
    result = interpret(shifted(two_layers(), shift, 0.0003, top_velocity=top_velocity))
    (offer,) = (notice for notice in result.notices if notice.code == "refractor_time_zero")
    assert offer.values["shift"] == pytest.approx(shift, abs=0.0006)
    assert "time_zero" not in warnings_of(interpret(shifted(two_layers(), shift, 0.0003, time_shift=0.0)))


def test_the_error_of_a_found_shift_reaches_the_depths():
    survey = two_layers()
    known, found = (
        [interpret(shifted(survey, 0.005, 0.0005, seed, time_shift=shift, layers=2)) for seed in range(20)]
        for shift in (0.005, "auto")
    )
    errors = [np.median([result.top_velocity.error for result in results]) for results in (known, found)]
    assert errors[1] > 1.5 * errors[0]
    assert sum(abs(result.time_shift.value - 0.005) < result.time_shift.margin for result in found) >= 15
    value, error, truth = np.moveaxis([found_and_true(result, survey) for result in found], 1, 0)
    assert np.mean(np.abs(value - truth) < 1.645 * error) > 0.8


@pytest.mark.parametrize(
    ("spread", "code"),
    [
        (two_layers(shots=(-0.06, 0.18)).spread(time_shift="auto", top_velocity=0.8), "shift_unknown"),
        (two_layers().spread(time_shift=7.0), "shift_too_large"),
    ],
)
def test_a_shift_that_cannot_be_used_is_refused(spread, code):
    with pytest.raises(HodographError, match=code):
        interpret(spread)

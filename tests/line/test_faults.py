"""Each fault of a field line is named, and the section comes out as if it had not been there."""

from dataclasses import replace

import numpy as np
import pytest

from hodograph import HodographError, Parameters, Project, invert_line
from line import grounds
from line.grounds import SHOTS, bedrock_depth, codes_of, noisy, warnings_of

LINE = noisy(grounds.dipping_line())
TWO_LAYERS = Project(parameters=Parameters(auto_split=True, layers=2))
"""Skips the comparison of rival grounds, where a test is not about it."""


def of_shot(number, line=LINE):
    return line.shot_x == SHOTS[number]


def pick(shot, receiver):
    return np.isclose(LINE.shot_x, shot) & np.isclose(LINE.receiver_x, receiver)


def assert_true_bedrock(result):
    x = np.linspace(0.01, 0.085, 10)
    (boundary,) = result.section.boundaries
    assert np.interp(x, result.section.x, boundary) == pytest.approx(bedrock_depth(x), rel=0.07)


def test_late_and_early_triggers_are_measured():
    delays = np.array([0.003, 0, 0, 0.02, 0, -0.002, 0])
    result = invert_line(replace(LINE, t=LINE.t + delays[np.searchsorted(SHOTS, LINE.shot_x)]))
    assert [shot.delay for shot in result.shots] == pytest.approx(delays, abs=0.0004)
    assert codes_of(result) == ["line_late_shot", "line_late_shot", "line_early_shot"]
    assert_true_bedrock(result)


def test_a_slow_pocket_under_a_shot_is_not_taken_for_a_late_trigger():
    pocket = sum(0.004 * np.exp(-(((x - SHOTS[3]) / 0.006) ** 2)) for x in (LINE.shot_x, LINE.receiver_x))
    result = invert_line(replace(LINE, t=LINE.t + pocket * np.minimum(LINE.offset / 0.012, 1)))
    assert abs(result.shots[3].delay) < 0.0005
    assert not any(shot.mistimed for shot in result.shots)
    assert result.section.profile(SHOTS[3])[0][0] < 0.9 * grounds.SOIL


@pytest.mark.parametrize("shift", [0.004, "auto"])
def test_a_shift_of_all_the_times_is_taken_off(shift):
    settings = Project(parameters=Parameters(auto_split=True, time_shift=shift))
    assert_true_bedrock(invert_line(replace(LINE, t=LINE.t + 0.004), settings))


@pytest.mark.parametrize(("number", "slip"), [(2, 0.003), (4, -0.021), (0, 0.007)])
def test_a_misplaced_shot_is_left_out_and_its_place_is_found(number, slip):
    result = invert_line(
        replace(LINE, shot_x=LINE.shot_x + slip * of_shot(number)), None if number == 4 else TWO_LAYERS
    )
    (notice,) = warnings_of(result)
    assert notice.code == "line_misplaced_shot"
    assert notice.values == pytest.approx({"x": SHOTS[number] + slip, "likely_x": SHOTS[number]}, abs=0.001)
    assert ((result.status == "shot") == of_shot(number)).all()
    assert_true_bedrock(result)


def test_a_shot_of_shuffled_picks_is_left_out():
    t = LINE.t.copy()
    t[of_shot(3)] = np.random.default_rng(1).permutation(t[of_shot(3)])
    result = invert_line(replace(LINE, t=t), TWO_LAYERS)
    assert codes_of(result) == ["line_unfit_shot"]
    assert [shot.used for shot in result.shots] == [number != 3 for number in range(7)]
    assert_true_bedrock(result)


def test_blunders_and_reciprocal_times_are_told_apart():
    blunder, reciprocal = pick(0.032, 0.02), pick(0.064, 0.016)
    result = invert_line(replace(LINE, t=LINE.t - 0.008 * blunder + 0.005 * reciprocal), TWO_LAYERS)
    assert (result.status == np.select([blunder, reciprocal], ["blunder", "reciprocal"], "fitted")).all()
    first, second = warnings_of(result)
    assert first.values == pytest.approx({"shot": 0.064, "receiver": 0.016, "difference": 0.005}, abs=0.001)
    assert (second.code, second.place.row) == ("line_blunder", blunder.argmax())
    assert result.rms < 1.1 * grounds.NOISE


def test_a_mistyped_position_does_not_stretch_the_section():
    result = invert_line(
        replace(LINE, receiver_x=np.where(np.isclose(LINE.receiver_x, 0.092), 0.92, LINE.receiver_x))
    )
    assert [(notice.code, notice.values) for notice in warnings_of(result)] == [
        ("line_impossible", {"x": 0.92, "count": 7})
    ]
    assert result.section.x[-1] == pytest.approx(0.096)


def test_a_missing_elevation_does_not_dig_a_well():
    line = noisy(grounds.gradient_line())
    result = invert_line(
        replace(line, receiver_elevation=line.receiver_elevation * ~np.isclose(line.receiver_x, 0.04))
    )
    assert codes_of(result) == ["line_spike"]
    assert result.section.surface == pytest.approx(grounds.hills(result.section.x), abs=1e-4)


def test_two_kinds_of_wave_in_one_line_are_not_passed_in_silence():
    result = invert_line(replace(LINE, t=LINE.t * np.where(of_shot(2) | of_shot(5), 1.8, 1)))
    assert {"line_poor_fit", "line_unfit_shot"} & set(codes_of(result))


def test_excluded_picks_and_far_offsets_take_no_part():
    wrong = pick(0.032, 0.02)
    line = replace(LINE, t=LINE.t + wrong, excluded=wrong)
    result = invert_line(line, Project(parameters=Parameters(auto_split=True, layers=2, max_offset=0.07)))
    assert ((result.status == "unused") == (wrong | (LINE.offset > 0.07))).all()
    assert codes_of(result) == []


@pytest.mark.parametrize(
    ("chosen", "code"),
    [
        (LINE.receiver_x > LINE.shot_x, "line_not_reversed"),
        ((of_shot(0) | of_shot(6)) & (LINE.offset < 0.042), "line_no_overlap"),
    ],
)
def test_a_weak_layout_is_named(chosen, code):
    assert code in codes_of(invert_line(LINE[chosen], TWO_LAYERS))


@pytest.mark.parametrize(
    ("line", "between", "code"),
    [
        (LINE[of_shot(0)], None, "line_one_shot"),
        (replace(LINE, excluded=~of_shot(0)), None, "line_one_shot"),
        (LINE[LINE.offset > 0.09], None, "line_too_few"),
        (LINE[LINE.t < 0], None, "line_no_picks"),
        (LINE, (1, 2), "line_empty_stretch"),
    ],
)
def test_what_cannot_give_a_section_is_refused(line, between, code):
    with pytest.raises(HodographError, match=code):
        invert_line(line, between=between)

"""Shots that are repeated at one place, and shots that are buried. Times come from closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from hodograph import Parameters, Project, SurveyLine, invert_line
from hodograph.survey.line import as_line
from hodograph.survey.stations import as_survey
from hodograph_app.text.wording import describe
from line.grounds import NOISE, RECEIVERS, ROCK, SHOTS, SOIL, codes_of, hills, noisy, pairs, warnings_of

BEDROCK = 0.005
TWO_LAYERS = Project(parameters=Parameters(auto_split=True, layers=2))


def soil_times(offset, depth):
    head = offset / ROCK + (2 * BEDROCK - depth) * np.sqrt(SOIL**-2 - ROCK**-2)
    return np.minimum(np.hypot(offset, depth) / SOIL, head)


def rock_times(offset, depth):
    """By Fermat's principle: the least time over the places where the ray leaves the rock."""
    leaves = offset[:, None] * np.linspace(0, 1, 2001)
    rock = np.hypot(leaves, depth[:, None] - BEDROCK) / ROCK
    return (rock + np.hypot(offset[:, None] - leaves, BEDROCK) / SOIL).min(axis=1)


def buried_line(depths, shots=SHOTS):
    shot, receiver = pairs(shots)
    depth, offset = np.broadcast_to(depths, len(shots))[np.searchsorted(shots, shot)], np.abs(shot - receiver)
    t = np.where(depth < BEDROCK, soil_times(offset, depth), rock_times(offset, depth))
    return noisy(SurveyLine(shot, receiver, t, shot_depth=depth), NOISE / 3)


def assert_level_bedrock(result):
    (boundary,) = result.section.boundaries
    # Taken as on the ground, charges 2 m down put the rock 20 % too high.
    assert np.interp([0.02, 0.05, 0.08], result.section.x, boundary) == pytest.approx(BEDROCK, rel=0.07)
    assert result.mean.strata[-1].z_top == pytest.approx(BEDROCK, rel=0.07)


@pytest.mark.parametrize(
    "depths", [0.002, [0, 0.003, 0.001, 0.002, 0, 0.004, 0.002], [0, 0, 0.008, 0, 0.008, 0, 0]]
)
def test_buried_shots_start_their_rays_at_their_depth(depths):
    result = invert_line(buried_line(depths), TWO_LAYERS)
    assert_level_bedrock(result)
    assert [shot.depth for shot in result.shots] == pytest.approx(np.broadcast_to(depths, 7))
    assert max(abs(shot.delay) for shot in result.shots) < NOISE and codes_of(result) == []


def test_one_depth_may_be_given_for_shots_that_have_none():
    settings = Project(parameters=replace(TWO_LAYERS.parameters, source_z=0.002))
    assert_level_bedrock(invert_line(replace(buried_line(0.002), shot_depth=None), settings))


def test_a_repeated_shot_keeps_its_own_delay():
    once = buried_line(0.0)
    again = np.flatnonzero(once.shot_x == SHOTS[3])
    twice = once[np.r_[np.arange(len(once)), again]]
    second = np.arange(len(twice)) >= len(once)
    line = replace(twice, t=twice.t + 0.005 * second, record=np.where(second, "b", "a").tolist())
    result = invert_line(line, TWO_LAYERS)
    assert [shot.x for shot in result.shots] == sorted([*SHOTS, SHOTS[3]])
    assert [shot.delay for shot in result.shots] == pytest.approx(0.005 * (np.arange(8) == 4), abs=NOISE)
    (notice,) = warnings_of(result)
    assert (
        describe(notice).startswith("Shot 5: ")
        and "late" in describe(notice)
        and set(result.status) == {"fitted"}
    )
    assert_level_bedrock(result)


@pytest.mark.parametrize("shots", [SHOTS, SHOTS[:-1] + 0.002, np.r_[-0.02, SHOTS, 0.12]])
@pytest.mark.parametrize("depth", [0, 0.002])
def test_a_shots_depth_is_read_from_its_elevation(shots, depth):
    """At receivers, between them and off the ends, where the hills must not pass for burial."""
    shot, receiver = pairs(shots)
    given = SurveyLine(shot, receiver, 0.01 + 0 * shot, None, hills(shot) - depth, hills(receiver))
    survey, notices = as_survey(given)
    assert [source.depth for source in survey.sources] == pytest.approx([depth] * len(shots), abs=2e-5)
    assert survey.elevation(RECEIVERS) == pytest.approx(hills(RECEIVERS)) and not notices
    assert as_line(survey).shot_elevation == pytest.approx(given.shot_elevation)


@pytest.mark.parametrize("under_the_ground", [0, 0.002])
def test_beside_a_depth_a_shots_elevation_may_be_the_charges_or_the_grounds(under_the_ground):
    shot, receiver = pairs(SHOTS[:-1] + 0.002)
    heights = hills(shot) - under_the_ground, hills(receiver)
    given = SurveyLine(shot, receiver, 0.01 + 0 * shot, None, *heights, shot_depth=0.002 + 0 * shot)
    assert as_line(as_survey(given)[0]).shot_elevation == pytest.approx(hills(shot) - 0.002)

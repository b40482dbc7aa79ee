"""The corrections that bring a line's later arrivals to one level ground, each against its closed form."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from hodograph import Project
from hodograph.line.corrections import aligned, corrected_times
from hodograph.line.gathering import gather
from hodograph.line.result import VelocitySection
from hodograph.survey.phase import phase_map
from line.grounds import CRUST_ROLES, crust_line

LEVEL, CRUST = crust_line(), 6.2
X, DEPTH = np.arange(41) * 8.0, np.linspace(0, 40, 401)
EVERY, PHASE = np.ones(len(LEVEL), bool), np.array(LEVEL.phase)


def gathered(line):
    return gather(line, Project(), phase_map(CRUST_ROLES), None)


def corrected(line, velocity=CRUST):
    """With the true section, and no shot late."""
    picks, velocity = gathered(line), np.broadcast_to(velocity, (len(X), len(DEPTH)))
    section = VelocitySection(X, picks.surface(X), DEPTH, velocity, velocity > 0, np.zeros((0, len(X))))
    return corrected_times(picks, SimpleNamespace(delay=np.zeros(len(line.shots))), section, EVERY)


def test_the_delay_of_a_basin_is_taken_off_both_ends_of_a_ray():
    def in_basin(x):
        return (x > 130) & (x < 190)

    delay = 2.05 * (1 / 3.0 - 1 / CRUST)
    line = replace(LEVEL, t=LEVEL.t + delay * in_basin(LEVEL.shot_x) + delay * in_basin(LEVEL.receiver_x))
    velocity = np.where(in_basin(X)[:, None] & (DEPTH < 2.05), 3.0, CRUST)
    assert corrected(line, velocity) == pytest.approx(LEVEL.t, abs=0.02 * delay)


def test_the_ends_of_a_ray_are_brought_to_the_ground_at_its_midpoint():
    def valley(x):
        return 0.5 + 2 * ((x - 160) / 160) ** 2

    up, down = valley(LEVEL.shot_x), valley(LEVEL.receiver_x)
    climb = up + down - 2 * valley((LEVEL.shot_x + LEVEL.receiver_x) / 2)
    line = replace(LEVEL, t=LEVEL.t + climb / CRUST, shot_elevation=up, receiver_elevation=down)
    assert climb.max() / CRUST > 0.5
    assert corrected(line) == pytest.approx(LEVEL.t, abs=0.005)


def test_a_shot_deeper_than_the_others_gets_back_the_time_that_its_deep_waves_saved():
    depth = 0.62 * (LEVEL.shot_x == 80)
    line = replace(LEVEL, t=LEVEL.t - depth / CRUST * (PHASE != "Pg"), shot_depth=depth)
    assert corrected(line) == pytest.approx(LEVEL.t, abs=0.005)


def test_shots_over_a_deep_and_a_shallow_part_of_a_boundary_are_moved_together():
    shift = np.array([0.4, -0.3, 0.2, -0.4, 0.1])[LEVEL.shot]
    times = LEVEL.t + shift * (PHASE != "Pg")
    left = aligned(gathered(LEVEL), times, EVERY) - LEVEL.t
    assert not left[PHASE == "Pg"].any()
    # Each side is held back with the weight of two picks, and has 2 to 22 of its own.
    for name in ("PmP", "Pn"):
        assert left[name == PHASE].std() < 0.35 * shift[name == PHASE].std()

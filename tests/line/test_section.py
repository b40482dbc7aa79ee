"""Sections and mean curves of known ground."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from hodograph import Parameters, Project
from hodograph.errors import Cancelled
from hodograph.line.checkerboard import checkerboard
from hodograph.line.pipeline import mean_between, resmooth, shot_curves
from hodograph.line.sampling import ray_paths
from line import grounds
from line.grounds import NOISE, ROCK, SOIL, bedrock_depth, codes_of, noisy


def test_a_dipping_boundary_stays_sharp(dipping):
    section = dipping.section
    (boundary,) = section.boundaries
    # Noise moves a depth by about 2 %, and so does the slight gradient that the soil is expected to have.
    assert boundary[10:-10] == pytest.approx(bedrock_depth(section.x)[10:-10], rel=0.06)
    for x in (0.02, 0.05, 0.08):
        velocity, covered = section.profile(x)
        around = np.interp(bedrock_depth(x) * np.array([0.9, 1.1]), section.depth, velocity)
        assert around == pytest.approx([SOIL, ROCK], rel=0.06)
        assert covered[section.depth < bedrock_depth(x)].all()
    assert codes_of(dipping) == []


def test_a_gradient_under_hills_stays_smooth(graded):
    section = graded.section
    assert len(section.boundaries) == 0
    assert section.surface == pytest.approx(grounds.hills(section.x), abs=3e-5)
    true = grounds.gradient_velocity(section.x[:, None], section.elevation)
    assert np.abs(np.log(section.velocity / true))[section.covered].mean() < 0.025
    assert codes_of(graded) == []


@pytest.mark.parametrize("name", ["dipping", "graded"])
def test_the_noise_is_found_and_no_delay_is_invented(name, request):
    result = request.getfixturevalue(name)
    assert result.noise == pytest.approx(NOISE, rel=0.2)
    assert result.rms == pytest.approx(np.sqrt(np.mean(result.residual**2)))
    assert max(abs(shot.delay) for shot in result.shots) < NOISE
    assert set(result.status) == {"fitted"}


def test_nothing_is_covered_where_no_ray_can_go(graded):
    section = graded.section
    assert section.covered[:, 0].all()
    assert not section.covered[:, -1].any()
    assert not section.covered[[0, -1]][:, section.depth > 0.015].any()
    assert np.isfinite(section.velocity).all()


def test_rays_are_the_arcs_of_the_gradient(graded):
    longest = int(graded.line.offset.argmax())
    ((x, elevation),) = ray_paths(graded, np.array([longest]))
    assert sorted(x[[0, -1]]) == pytest.approx([0, 0.096])
    # A ray is a circle whose centre lies where the velocity would be zero.
    ends = np.c_[x, elevation][[0, -1]]
    system = [2 * (ends[1] - ends[0]), [2.0, -45.0]]
    centre = np.linalg.solve(system, [np.diff((ends**2).sum(axis=1))[0], -grounds.gradient_velocity(0, 0)])
    radius = np.hypot(x - centre[0], elevation - centre[1])
    assert radius == pytest.approx(radius[0], rel=0.1)


def test_the_mean_curve_and_its_band_hold_the_middle_of_the_line(dipping):
    soil, rock = dipping.mean.strata
    assert (soil.z_bottom, soil.v_mean, rock.v_top) == pytest.approx(
        (bedrock_depth(0.048), SOIL, ROCK), rel=0.05
    )
    band = dipping.mean.uncertainty
    true = np.where(band.z < bedrock_depth(0.048), SOIL, ROCK)
    assert np.mean((band.v_low <= true) & (true <= band.v_high)) > 0.9


@pytest.mark.parametrize("between", [(0.0, 0.04), (0.096, 0.056)])
def test_a_stretch_has_its_own_mean_curve(dipping, between):
    depth = mean_between(dipping, between).strata[0].z_bottom
    assert depth == pytest.approx(bedrock_depth(np.mean(between)), rel=0.06)


def test_the_shots_own_curves_see_the_dip(dipping):
    first, *_, last = shot_curves(dipping)
    assert first.model.v_bottom[-1] < ROCK < last.model.v_bottom[-1]


def test_later_arrivals_serve_the_mean_curve_but_not_the_section():
    line = noisy(grounds.crust_line(), 0.04)
    result = hodograph.invert_line(line)
    assert result.mean.strata[-1].z_top == pytest.approx(35, abs=1.5)
    assert {fit.kind for fit in result.mean.fits} == {"refracted", "reflected"}
    phase, crossover = np.array(line.phase), 70 * np.sqrt(14.2 / 1.8)
    overtaken = (phase == "PmP") | ((phase == "Pn") & (line.offset < crossover - 10))
    assert set(result.status[overtaken]) == {"later"}
    assert np.isnan(result.computed[overtaken]).all()
    assert np.median(result.section.boundaries[-1]) == pytest.approx(35, abs=2)


def test_asking_for_one_layer_gives_a_smooth_section():
    settings = Project(parameters=Parameters(auto_split=True, layers=1))
    assert len(hodograph.invert_line(noisy(grounds.dipping_line()), settings).section.boundaries) == 0


def test_stated_errors_set_the_smoothing(graded):
    result = hodograph.invert_line(replace(graded.line, error=np.full(len(graded.line), 0.003)))
    assert result.noise == pytest.approx(0.003)
    assert result.fit.freedom < 0.6 * graded.fit.freedom


def test_the_slider_trades_fit_for_smoothness(graded):
    rough, smooth = resmooth(graded, -2), resmooth(graded, 3)
    assert rough.rms < graded.rms < smooth.rms
    change = [np.log(result.section.velocity[:, 0]).std() for result in (graded, smooth)]
    assert change[1] < 0.8 * change[0]
    assert smooth.smoothing == 3
    with pytest.raises(hodograph.HodographError, match="parameter_not_smoothing"):
        resmooth(graded, 4)


def test_a_checkerboard_finds_wide_cells_and_loses_tiny_ones(graded):
    assert checkerboard(graded).likeness > 0.6
    assert checkerboard(graded, 0.003, 0.002).likeness < 0.3


def test_progress_rises_and_can_stop_the_run():
    line, seen = noisy(grounds.dipping_line(grounds.SHOTS[::3])), []
    hodograph.invert_line(line, progress=seen.append)
    assert seen == sorted(seen)
    assert (len(seen) > 50, seen[-1]) == (True, 1)

    def stop(fraction):
        if fraction > 0.1:
            raise Cancelled

    with pytest.raises(Cancelled):
        hodograph.invert_line(line, progress=stop)


def test_the_mean_curve_is_good_only_where_the_ground_is_like_it(dipping):
    assert dipping.mean.verdict.reason.code == "verdict_uneven"
    assert mean_between(dipping, (0.04, 0.056)).verdict.grade == "good"

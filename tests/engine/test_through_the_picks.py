"""Good picks have the last word: no expectation, and no allowance for the ground, may overrule them."""

from dataclasses import replace

import numpy as np
import pytest

from earth import Earth, compacting
from hodograph import Curve, Parameters, Project, invert
from surveying import notice, survey, warnings_of
from uneven_shots import KINDS, marks

X = np.arange(1, 25) * 0.003


def two_lines(x=X):
    """450 over 2100 m/s at 6 m."""
    return np.minimum(x / 0.45, x / 2.1 + 0.012 * np.sqrt(0.45**-2 - 2.1**-2))


def reflections(*curves):
    """Each from the base of the next layer."""
    return Project(reflected=tuple(c for curve in curves for c in (curve, Curve()))[:-1])


@pytest.mark.parametrize("seed", range(4))
def test_on_uneven_ground_no_branch_lies_beside_its_picks_or_across_them(seed):
    result = invert(KINDS["three layers, own branches"](np.random.default_rng([8, seed])).project)
    for fit in result.fits[1:]:
        kept = ~fit.outlier
        trend = np.polyval(np.polyfit(fit.offset[kept], fit.residual[kept], 1), fit.offset[kept])
        # Weights that fall with offset leave a little of the residuals in a plain line.
        assert np.sqrt(np.mean(trend**2)) < 0.35 * fit.rms


def test_a_late_trigger_is_in_the_computed_times_and_is_named():
    t = two_lines() + 0.003 + np.random.default_rng(0).normal(0, 1e-4, len(X))
    result = invert(survey(Curve(X[:4], t[:4]), Curve(X[4:], t[4:])))
    assert notice(result, "misses_origin").values["miss"] == pytest.approx(0.003, abs=4e-4)
    assert result.rms < 1.5e-4
    offset, time = result.computed[0].line
    assert np.interp(X[1], offset, time) == pytest.approx(t[1], abs=3e-4)


def test_no_delay_is_quoted_that_exceeds_the_first_time():
    """Two wrong readings at the nearest station say nothing of the trigger."""
    x = np.r_[6.0, 6.01, np.linspace(6.02, 90, 60)]
    t = x / 6 + np.random.default_rng(0).normal(0, 0.02, len(x)) + np.r_[7, 8, np.zeros(60)]
    result = invert(survey(Curve(x, t), robust=True))
    assert np.flatnonzero(result.fits[0].outlier).tolist() == [0, 1]
    assert "misses_origin" not in warnings_of(result)


def test_a_slow_layer_that_the_reflections_show_is_drawn():
    rows = [(0.4, 1.9, 1.9), (0.6, 2.8, 2.8), (0.7, 2.3, 2.3), (0.8, 3.4, 3.4)]
    earth, rng, x = Earth(rows), np.random.default_rng(0), np.arange(1, 25) * 0.1
    result = invert(
        reflections(*(Curve(x, earth.reflection(n)(x) + rng.normal(0, 0.001, 24)) for n in range(4)))
    )
    assert [s.v_mean for s in result.strata] == pytest.approx([row[1] for row in rows], rel=0.03)
    assert result.rms < 0.0012


def test_a_reflection_that_level_layers_cannot_give_does_not_bend_the_layer_above():
    x = np.arange(1, 17) * 0.02
    ice, curved = (np.hypot(vertical, x / v).round(4) for vertical, v in ((0.35, 3.7), (0.42, 3.0)))
    result = invert(reflections(Curve(x, ice), Curve(x, curved)))
    assert result.strata[0].z_bottom == pytest.approx(0.35 * 3.7 / 2, rel=0.003)
    miss = (curved - ice)[-1] - (curved - ice)[0]
    assert notice(result, "reflection_too_steep").values["miss"] == pytest.approx(miss, abs=1.5e-4)
    assert result.strata[1].unresolved and result.verdict.grade == "fair"


@pytest.mark.parametrize("count", [10, 12, 24, 48])
def test_picks_at_a_kink_are_no_blunders(count):
    x = np.arange(1, count + 1) * 0.072 / count
    result = invert(survey(Curve(x, two_lines(x).round(6))))
    assert not result.fits[0].outlier.any()
    assert "unsplit_kinks" in warnings_of(result)


def test_a_pick_is_a_blunder_only_beyond_its_last_digit():
    x = np.arange(1, 25) * 0.002
    for digits, expected in ((1, []), (4, [9])):
        t = x / 0.5 + 0.001 * digits * (np.arange(24) == 9)
        assert np.flatnonzero(invert(survey(Curve(x, t))).fits[0].outlier).tolist() == expected


@pytest.mark.parametrize("seed", range(4))
def test_snow_that_turns_to_ice_has_no_kink(seed):
    z = np.r_[0, np.geomspace(0.0005, 0.15, 40)]
    v = 3.85 - 1.3 * np.exp(-z / 0.004) - 1.8 * np.exp(-z / 0.03)
    earth = Earth(np.c_[np.diff(z), v[:-1], v[1:]])
    x = np.r_[np.arange(1, 11), np.arange(13, 50, 3), np.arange(60, 400, 10)] / 1000
    t = earth.turning(0, len(z) - 2)(x) + np.random.default_rng(seed).normal(0, 1.5e-4, len(x))
    assert not warnings_of(invert(survey(Curve(x, t)))) & {"unsplit_kinks", "possible_kink"}


def test_a_later_wave_among_far_first_arrivals_does_not_hide_the_moho():
    earth, rng = Earth([(30, 5.7, 6.6), (40, 8.0, 8.0)], source=6.0), np.random.default_rng(0)
    x = np.sort(rng.uniform(3, 330, 300))
    missed = (x > 220) & (x < 290) & (rng.random(len(x)) < 0.6)
    t = earth.first_arrivals(x)[0] + rng.normal(0, 0.2, len(x)) + 3 * missed
    given = Parameters(source_z=6.0, auto_split=True, robust=True)
    result = invert(Project(refracted=(Curve(x, t),), parameters=given))
    assert np.concatenate([fit.outlier for fit in result.fits]).tolist() == missed.tolist()
    assert result.strata[-1].v_top == pytest.approx(8.0, abs=0.08)
    # No first arrival turns in the lower crust, and without its gradient the Moho rises by a tenth.
    assert result.strata[-1].z_top == pytest.approx(30, abs=4)


def test_slow_cover_over_a_source_does_not_hide_the_moho():
    earth = Earth([(2.5, 3.0, 3.0), (25, 5.6, 6.9), (40, 8.0, 8.0)], source=6.0)
    x = np.geomspace(2, 330, 150)
    t = earth.first_arrivals(x)[0] + np.random.default_rng(0).normal(0, 0.05, len(x))
    result = invert(survey(Curve(x, t), source_z=6.0, auto_split=True))
    assert result.strata[-1].v_top == pytest.approx(8.0, abs=0.05)
    assert result.strata[-1].z_top == pytest.approx(27.5, abs=2.5)
    assert result.model.velocity(0.5) < 4.5 and result.rms < 0.06


def test_exact_picks_of_smooth_ground_get_no_boundary_without_a_jump():
    earth = Earth(compacting(2.54, 6.01, 6.44))
    assert len(invert(survey(earth.turning(0, 69).picks(60, 0.8, 49), auto_split=True)).strata) == 1


def test_a_hill_is_no_later_wave():
    x = np.arange(1, 121) * 0.001
    t = two_lines(x) + 0.003 * np.exp(-np.square((x - 0.07) / 0.008))
    result = invert(survey(Curve(x, t + np.random.default_rng(0).normal(0, 2e-4, len(x))), auto_split=True))
    assert not any(fit.outlier.any() for fit in result.fits)


def test_the_band_of_an_earthquake_holds_the_cover_that_no_ray_resolves():
    shots = [KINDS["earthquake"](np.random.default_rng([5, seed])) for seed in range(6)]
    held = [marks(shot, invert(shot.project, uncertainty=True)).held for shot in shots]
    # Six shots fix the share to about 5 %; benchmarks/uneven.py measures it properly.
    assert np.mean(held) > 0.82


def test_the_band_holds_a_gradient_that_steepens_under_the_last_ray():
    """The middle layer's wave is never first, so nothing is seen between 7 and 30 km."""
    earth = Earth([(15, 5.0, 5.6), (15, 5.6, 7.2), (30, 8.0, 8.2)])
    near, far = np.linspace(2, 90, 30), np.linspace(150, 300, 30)
    project = survey(Curve(near, earth.turning(0)(near)), Curve(far, earth.turning(2)(far)))
    project = replace(project, parameters=replace(project.parameters, lateral_change=0))
    band, z = invert(project, uncertainty=True).uncertainty, np.linspace(16, 29, 14)
    assert (np.interp(z, band.z, band.v_low) < earth.velocity(z)).all()
    assert (np.interp(z, band.z, band.v_high) > earth.velocity(z)).mean() > 0.8

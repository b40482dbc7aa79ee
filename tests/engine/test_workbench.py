"""Automatic branches, the band, rays, amplitudes and the recovery test."""

import numpy as np
import pytest

from earth import CRUST, SITE, WAVEGUIDE, Earth, gradient_time
from hodograph import Curve, HodographError, Layer, invert
from hodograph.inversion.amplitudes import relative_amplitudes
from hodograph.inversion.ray_paths import pick_path, ray_paths
from hodograph.inversion.recovery import recovery_test
from hodograph.inversion.structure.splitting import diagnose_split, propose_split
from hodograph.inversion.uncertainty.band import estimate_uncertainty
from hodograph.model import Model
from surveying import BASIN, basin, boundaries, crust, first_breaks, notice, survey, warnings_of


def column(branches):
    return Curve(np.concatenate([c.x for c in branches]), np.concatenate([c.t for c in branches]))


@pytest.mark.parametrize(("count", "noise"), [(120, 0), (120, 0.01), (3000, 0.03)])
def test_a_crust_is_split_at_its_crossovers(count, noise):
    branches = first_breaks(CRUST, np.linspace(1, 300, count), noise)
    breaks = propose_split(survey(column(branches)), 0).breaks
    assert breaks == pytest.approx([curve.x[0] for curve in branches[1:]], abs=4)


def test_auto_split_inverts_and_says_where_it_cut():
    result = invert(survey(column(first_breaks(SITE, np.arange(1, 61) * 0.002, 0.0002)), auto_split=True))
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=0.05)
    assert len(result.project.refracted) == 3
    assert notice(result, "split_automatically").values["offset"] == pytest.approx(0.011)


@pytest.mark.parametrize("noise", [0, 0.003, 0.03, 0.1])
def test_a_smooth_curve_and_a_noisy_line_stay_whole(noise):
    x = np.linspace(1, 50, 50)
    straight = survey(Curve(x, x / 2 + np.random.default_rng(3).normal(0, noise, 50)))
    assert propose_split(basin(noise), 0).breaks == propose_split(straight, 0).breaks == ()


def test_the_diagnostics_show_each_head_waves_velocity_and_intercept():
    proposal = propose_split(survey(column(first_breaks(SITE, np.arange(1, 61) * 0.002))), 0)
    shapes = diagnose_split(proposal, proposal.breaks)
    assert [shape.apparent_velocity.mean() for shape in shapes] == pytest.approx([0.4, 1.5, 3.8])
    assert shapes[1].intercept == pytest.approx(0.008 * np.sqrt(0.4**-2 - 1.5**-2))


def test_a_blunder_does_not_bend_the_diagnostics():
    x = np.linspace(1, 50, 30)
    (shape,) = diagnose_split(propose_split(survey(Curve(x, x / 2 + 3 * (np.arange(30) == 20))), 0), [])
    assert shape.apparent_velocity == pytest.approx(2, rel=1e-4)


def test_on_level_layers_the_band_holds_the_truth_about_nine_times_in_ten():
    z, held = np.linspace(0.1, 31, 100), []
    for seed in range(14):
        band = estimate_uncertainty(
            invert(crust(0.04, seed, count=15, lateral_change=0)), draws=60, seed=seed
        ).uncertainty
        truth = Earth(CRUST).velocity(z)
        held.append(
            (np.interp(z, band.z, band.v_low) <= truth) & (truth <= np.interp(z, band.z, band.v_high))
        )
    # Fourteen sections fix the share to about 4 %; benchmarks/accuracy.py measures it properly.
    assert 0.78 < np.mean(held) < 0.98


def test_a_head_waves_velocity_error_allows_for_a_gradient_too_slight_to_see():
    branches = first_breaks(SITE, np.arange(1, 61) * 0.002, 0.0002)
    result = estimate_uncertainty(invert(survey(*branches, lateral_change=0)))
    # In a gradient T = τ + x/v − c·x³. As c has one sign, the margin matches that fit's only roughly.
    design = branches[2].x[:, None] ** [0, 1, 3]
    expected = 1.645 * 3.8**2 * 0.0002 * np.sqrt(np.linalg.inv(design.T @ design)[1, 1])
    assert expected / 2 < result.strata[2].v_top_error < 2 * expected
    assert [stratum.z_bottom_error is None for stratum in result.strata] == [False, False, True]


@pytest.mark.parametrize("refine", [True, False])
def test_the_band_is_seeded_and_grows_with_the_noise(refine):
    def width(noise, seed):
        band = estimate_uncertainty(
            invert(basin(noise, refine=refine, lateral_change=0)), draws=20, seed=seed
        ).uncertainty
        return float(np.mean(band.v_high - band.v_low))

    assert width(0.01, 1) == width(0.01, 1) != width(0.01, 2)
    assert width(0.05, 1) > 2 * width(0.01, 1)


def test_the_band_spans_a_waveguides_range_and_a_source_gets_an_error():
    earth, rng = Earth(WAVEGUIDE), np.random.default_rng(0)
    guided = survey(*(earth.turning(k).picks(30, 2, 190, 0.01, rng) for k in (0, 2)), waveguide_after=(1,))
    result = estimate_uncertainty(invert(guided), draws=30)
    band = result.uncertainty
    assert np.interp(13, band.z, band.v_low) < 5.4 < 6.3 < np.interp(13, band.z, band.v_high)
    x = np.linspace(2, 200, 70)
    quake = survey(
        Curve(x, gradient_time(5.2, 0.045, (0, 14), (x, 0)) + rng.normal(0, 0.05, 70)), inflection_x="auto"
    )
    result = estimate_uncertainty(invert(quake))
    assert result.uncertainty.source_depth_error == pytest.approx(result.source_search.depth_error, rel=0.3)


def test_a_band_without_spare_picks_says_what_it_assumed():
    result = estimate_uncertainty(invert(survey(Curve([4], [2]), Curve([20, 40], [7, 12]))), draws=40)
    assert "band_assumes_noise" in warnings_of(result)
    assert result.strata[0].z_bottom_error > 0.02


@pytest.mark.parametrize("depth", [0, 14])
def test_rays_in_a_gradient_are_circles(depth):
    x = np.linspace(5, 200, 40)
    result = invert(survey(Curve(x, gradient_time(5.2, 0.045, (0, depth), (x, 0))), source_z=depth))
    height = 5.2 / 0.045
    for path in ray_paths(result, 6):
        end = path.offset[-1]
        centre = (end**2 + height**2 - (depth + height) ** 2) / (2 * end)
        assert np.hypot(path.offset - centre, path.depth + height) == pytest.approx(
            np.hypot(end - centre, height), rel=1e-3
        )
        assert (path.offset[0], path.depth[0], path.depth[-1]) == pytest.approx((0, depth, 0), abs=1e-9)


def test_a_head_wave_runs_along_its_boundary():
    result = invert(survey(*first_breaks(SITE, np.arange(1, 61) * 0.002)))
    path = pick_path(result, "refracted", 1, 5)
    level = path.offset[np.isclose(path.depth, 0.004)]
    leg = 0.004 * np.tan(np.arcsin(0.4 / 1.5))
    assert (level.min(), level.max()) == pytest.approx((leg, result.fits[1].offset[5] - leg))
    assert pick_path(result, "reflected", 0, 0) is None


def test_a_reflection_spreads_as_one_over_its_path():
    x = np.linspace(1, 30, 25)
    (curve,) = relative_amplitudes(invert(survey(reflected=[Curve(x, np.hypot(x, 20) / 4)])))
    offset, amplitude = curve.line
    assert amplitude == pytest.approx(np.hypot(offset[0], 20) / np.hypot(offset, 20), rel=0.01)


def test_amplitude_passes_smoothly_through_an_inflection():
    x = np.linspace(2, 200, 70)
    (curve,) = relative_amplitudes(
        invert(survey(Curve(x, gradient_time(5.2, 0.045, (0, 14), (x, 0))), source_z=14))
    )
    offset, amplitude = curve.line
    # In a gradient g the spreading is v sinh(gT)/g.
    expected = 1 / np.sinh(0.045 * gradient_time(5.2, 0.045, (0, 14), (offset, 0)))
    assert amplitude / amplitude[-1] == pytest.approx(expected / expected[-1], rel=0.04)


def test_the_recovery_test_makes_the_models_picks_at_the_surveys_offsets():
    other = [(5, 3.1, 4.3), (11, 5.3, 6.2), (17, 6.7, 7.1), (40, 8.0, 8.4)]
    project, model = crust(), Model.from_layers(Layer(*row) for row in other)
    result = recovery_test(project, model, 0.01)
    assert boundaries(result) == pytest.approx([5, 16, 33], rel=0.01)
    made = result.project.reflected[2]
    assert made.x.tolist() == project.reflected[2].x.tolist()
    assert np.std(made.t - Earth(other).reflection(1)(made.x)) == pytest.approx(0.01, rel=0.35)
    with pytest.raises(HodographError, match="model_lacks_wave"):
        recovery_test(project, Model.from_layers(Layer(*row) for row in other[:2]), 0.01)


def test_a_result_is_recovered_from_its_own_times():
    first = invert(basin(0.01))
    again = recovery_test(basin(0.01), first.model, 0.0)
    assert again.model.velocity([1, 4, 7]) == pytest.approx(first.model.velocity([1, 4, 7]), rel=0.002)
    assert first.model.velocity(4) == pytest.approx(BASIN.velocity(4), rel=0.01)

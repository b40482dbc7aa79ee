"""Physical sense, the rivals in the band, and the verdict."""

import numpy as np
import pytest

from earth import SITE, Earth
from hodograph import Curve, HodographError, Layer, Parameters, invert
from hodograph_app.text.wording import describe
from surveying import EMPTY, basin, crust, first_breaks, notice, survey, warnings_of


def codes(result):
    return [item.code for item in result.notices]


def held(result, depths, velocities):
    band = result.uncertainty
    return (np.interp(depths, band.z, band.v_low) <= velocities) & (
        velocities <= np.interp(depths, band.z, band.v_high)
    )


def test_a_lone_reflection_leaves_a_slow_cover_open():
    earth = Earth([(2.5, 3.8, 3.8), (30, 6.4, 6.4)])
    picks = earth.reflection(1).picks(20, 5, 120, 0.02, np.random.default_rng(0))
    result = invert(survey(reflected=[picks]), uncertainty=True)
    assert held(result, [1, 20], [3.8, 6.4]).all()
    assert abs(result.strata[0].z_bottom - 32.5) < result.strata[0].z_bottom_error
    assert result.verdict.grade == "fair"


def test_the_band_of_the_cores_reflection_holds_the_upper_mantle():
    from obspy.taup import TauPyModel

    taup, degrees, z = TauPyModel("ak135"), np.arange(2.0, 80, 6), np.linspace(40, 800, 39)
    t = np.round([taup.get_travel_times(0, d, ["PcP"])[0].time for d in degrees], 2)
    result = invert(survey(reflected=[Curve(degrees, t)], geometry="sphere-deg"), uncertainty=True)
    assert held(result, z, taup.model.s_mod.v_mod.evaluate_below(z, "p")).mean() > 0.8
    assert abs(result.strata[0].z_bottom - 2891.5) < result.strata[0].z_bottom_error


def test_the_band_of_an_unsplit_column_holds_the_layers():
    x = np.arange(1, 41) * 0.003
    t = Earth(SITE).first_arrivals(x)[0] + np.random.default_rng(0).normal(0, 3e-4, 40)
    result = invert(survey(Curve(x, t)), uncertainty=True)
    z = np.array([0.002, 0.0035, 0.006, 0.012, 0.016])
    assert len(result.strata) == 1
    assert held(result, z, Earth(SITE).velocity(z)).all()


def test_the_allowance_can_be_stated_or_switched_off():
    branches = first_breaks(SITE, np.arange(1, 61) * 0.002, 2e-4)
    off, small, large = (
        invert(survey(*branches, lateral_change=share), uncertainty=True) for share in (0, 8, 25)
    )
    errors = [result.strata[1].z_bottom_error for result in (off, small, large)]
    assert 1.2 * errors[0] < errors[1] < errors[2] / 1.5
    assert off.model.layers == large.model.layers
    assert "band_leaves_out" in codes(off)
    assert notice(large, "band_covers").values["share"] == pytest.approx(25)
    with pytest.raises(HodographError, match="parameter_not_share"):
        Parameters(lateral_change=-1)


def test_a_thin_layer_between_reflections_is_unresolved_and_stays_rock():
    rng, earth = np.random.default_rng(1), Earth([(0.6, 3.5, 3.5), (0.04, 3.0, 3.0)])
    mirrors = [earth.reflection(k).picks(20, 0.01, 0.2, 4e-4, rng) for k in (0, 1)]
    result = invert(survey(reflected=[mirrors[0], EMPTY, mirrors[1]]))
    assert [stratum.unresolved for stratum in result.strata] == [False, True]
    assert 1.5 < result.strata[1].v_mean < 7
    assert "velocity_unresolved" in warnings_of(result)
    assert result.verdict.grade == "fair"


def test_a_slow_layer_that_is_not_significant_stays_in_the_band():
    rng, earth = np.random.default_rng(0), Earth([(1, 2.0, 2.0), (0.15, 2.6, 2.6), (0.15, 2.3, 2.3)])
    mirrors = [earth.reflection(k).picks(20, 0.05, 2, 0.004, rng) for k in range(3)]
    result = invert(survey(reflected=[mirrors[0], EMPTY, mirrors[1], EMPTY, mirrors[2]]), uncertainty=True)
    assert not result.waveguides
    assert "slow_layer_possible" in codes(result)
    assert held(result, [1.07, 1.23], [2.6, 2.3]).all()


def test_rock_slower_than_the_known_layers_is_fitted():
    layers = [(8, 5.0, 6.2), (4, 5.2, 5.2), (30, 5.6, 7.4)]
    picks = Earth(layers).turning(2).picks(20, 150, 200)
    result = invert(survey(picks, known=[Layer(*row) for row in layers[:2]]))
    assert result.rms < 0.003
    assert result.model.velocity([13, 25]) == pytest.approx(Earth(layers).velocity([13, 25]), rel=0.02)
    assert not result.waveguides


@pytest.mark.parametrize("split", [True, False])
def test_a_top_that_no_pick_sees_is_still_soil(split):
    x = 0.03 + np.arange(12) * 0.002
    result = invert(survey(Curve(x, 0.02 + x / 1.8), auto_split=split))
    assert result.model.v_top[0] > 0.09
    assert "misses_origin" in warnings_of(result)
    assert result.verdict.grade != "good"


@pytest.mark.parametrize(("top", "hinted"), [(0.338, True), (0.4, False), (0.3, False)])
def test_the_speed_of_sound_gets_a_hint(top, hinted):
    branches = first_breaks([(0.004, top, top), (0.01, 1.6, 1.6)], np.arange(1, 13) * 0.002, 5e-5)
    assert ("air_wave" in codes(invert(survey(*branches)))) == hinted


def test_rock_too_fast_for_its_depth_is_poor_and_needs_no_sphere():
    result = invert(survey(*first_breaks([(0.005, 0.8, 0.8), (0.01, 9.5, 9.5)], np.arange(1, 25) * 0.002)))
    assert result.model.v_top[-1] == pytest.approx(9.5, rel=1e-3)
    assert warnings_of(result) == {"too_fast_for_depth"}
    assert (result.verdict.grade, result.verdict.reason.code) == ("poor", "verdict_impossible")


def test_good_picks_are_good_and_say_how_deep():
    for result in (invert(crust(0.002)), invert(basin(0.02))):
        assert result.verdict.grade == "good"
        assert result.verdict.reason.values["depth"] == result.model.z_bottom[-1]
        assert describe(result.verdict.reason).startswith("Reliable to")


def test_a_deep_layer_of_few_picks_is_said_to_rest_on_them():
    *upper, last = first_breaks(SITE, np.arange(1, 61) * 0.002, 1e-4)
    result = invert(survey(*upper, Curve(last.x[::14], last.t[::14])))
    assert (result.verdict.grade, result.verdict.reason.code) == ("fair", "verdict_few_picks")
    assert result.verdict.reason.values == {"depth": result.strata[1].z_bottom, "count": 3}


def test_a_short_noisy_first_branch_still_gives_a_usable_model():
    branches = first_breaks([(0.002, 0.4, 0.4), (0.01, 2.0, 2.0)], np.arange(1, 25) * 0.002, 8e-4, seed=2)
    result = invert(survey(*branches))
    assert "very_noisy" not in warnings_of(result)
    assert result.verdict.grade == "fair"


def test_the_true_surface_velocity_is_not_refused_for_a_few_noisy_picks():
    branches = first_breaks(SITE, np.arange(2, 121, 2.5) / 1000, 5e-4, seed=1)
    assert invert(survey(*branches, surface_velocity=0.4)).strata[0].z_bottom == pytest.approx(
        0.004, rel=0.08
    )


def test_the_gravest_warning_comes_first():
    x = np.linspace(2, 40, 20)
    result = invert(survey(Curve(x, x / 2 + 3 * (x == x[7])), Curve(x + 40, (x + 40) / 4 - 0.2), robust=True))
    assert result.verdict.grade == "poor"
    assert codes(result).index("layer_vanishes") < codes(result).index("blunder_down_weighted")

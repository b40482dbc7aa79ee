"""Waveguides, buried sources, the sea and the sphere."""

import numpy as np
import pytest

from earth import CRUST, SITE, WAVEGUIDE, Earth, gradient_time, marine_times
from hodograph import Curve, HodographError, Layer, Seafloor, first_arrivals, invert
from hodograph.inversion.ray_paths import pick_path, sea_floor
from hodograph.survey.project import KM_PER_DEGREE
from random_surveys import velocity_error
from surveying import BASIN, basin, boundaries, first_breaks, notice, survey, warnings_of

QUAKE = [(80, 5.2, 8.8)]
X = np.linspace(2, 200, 70)


def broken(noise=0.0, seed=0, layers=WAVEGUIDE):
    earth, rng = Earth(layers), np.random.default_rng(seed)
    return [earth.turning(k).picks(30, 2, 260, noise, rng) for k in range(0, len(layers), 2)]


def test_reflections_make_a_waveguide_unique():
    result = invert(
        survey(*broken(), reflected=[Earth(WAVEGUIDE).reflection(k).picks(20, 3, 50) for k in (0, 1)])
    )
    assert len(result.models) == 1
    assert boundaries(result) == pytest.approx([10, 16], rel=1e-4)
    assert result.waveguides[0].unique


@pytest.mark.parametrize("noise", [0, 0.02])
def test_a_broken_curve_gives_two_models_and_a_range(noise):
    picks = broken(noise)
    result = invert(survey(*picks, waveguide_after=(1,)))
    (guide,), (upright, mirrored) = result.waveguides, result.models
    assert guide.thickness_min < 6 < guide.thickness_max < 9
    inside = guide.z_top + guide.thickness * np.array([0.1, 0.9])
    assert upright.velocity(inside) == pytest.approx(mirrored.velocity(inside)[::-1])
    assert upright.velocity(inside[0]) < upright.velocity(inside[1]) < 6.1
    for model in result.models:
        assert first_arrivals(model.layers, picks[1].x[5:-1]) == pytest.approx(
            picks[1].t[5:-1], abs=0.002 + 3 * noise
        )
    assert warnings_of(result) == {"waveguide_not_unique"}


def test_a_lowest_velocity_narrows_the_range():
    free, held = (
        invert(survey(*broken(), waveguide_after=(1,), waveguide_min_velocity=v)) for v in (None, 5.0)
    )
    assert 2 * free.waveguides[0].thickness_min < held.waveguides[0].thickness_min < 6


def test_two_waveguides():
    layers = [(10, 5.0, 6.1), (6, 5.4, 5.4), (12, 6.4, 7.0), (7, 6.2, 6.2), (30, 7.6, 8.4)]
    result = invert(survey(*broken(layers=layers), waveguide_after=(1, 2)))
    assert [
        g.thickness_min < h < g.thickness_max for g, h in zip(result.waveguides, (6, 7), strict=True)
    ] == [True] * 2
    assert result.rms < 0.002


def test_the_shadow_is_a_gap_between_the_computed_curves():
    layers = [(10, 5.0, 6.1), (14, 5.4, 5.4), (24, 6.2, 7.4)]
    result = invert(survey(*broken(layers=layers), waveguide_after=(1,)))
    upper, lower = (
        np.concatenate([c.line.offset for c in result.computed if (c.kind, c.index) == ("refracted", k)])
        for k in (0, 1)
    )
    assert np.nanmax(upper) == pytest.approx(Earth(layers).turning(0).end, rel=0.02)
    assert np.nanmin(lower) > 1.3 * np.nanmax(upper)


@pytest.mark.parametrize("noise", [0, 0.02])
def test_a_delay_suggests_a_waveguide_but_does_not_make_one(noise):
    result = invert(survey(*broken(noise)))
    assert notice(result, "waveguide_suggested").place.curve == 0
    assert not result.waveguides


@pytest.mark.parametrize("seed", range(10))
def test_noise_suggests_no_waveguide(seed):
    earth, rng = Earth(CRUST), np.random.default_rng(seed)
    result = invert(survey(*(earth.turning(k).picks(12, 1, 300, 0.05, rng) for k in range(4))))
    assert "waveguide_suggested" not in warnings_of(result)


@pytest.mark.parametrize("seed", range(8))
def test_noisy_reflections_make_no_waveguide(seed):
    earth, rng = Earth([(4, 4.0, 4.0), (3, 4.0, 4.0), (5, 4.1, 4.1)]), np.random.default_rng(seed)
    result = invert(survey(reflected=[earth.reflection(k).picks(15, 0.5, 12, 0.02, rng) for k in range(3)]))
    assert not result.waveguides
    assert (np.diff(result.model.outline()[1]) > -1e-9).all()


def test_a_waveguide_that_the_picks_do_not_need_is_questioned():
    result = invert(survey(*first_breaks(CRUST, np.linspace(1, 70, 60)), waveguide_after=(1, 2)))
    assert {"waveguide_not_needed", "waveguide_unused"} <= warnings_of(result)


def quake(depth, x=X):
    return Curve(x, gradient_time(5.2, 0.045, (0, depth), (x, 0)))


@pytest.mark.parametrize("inflection", ["auto", 58.6, 45.0])
def test_an_unknown_source_depth_is_found(inflection):
    result = invert(survey(quake(14), inflection_x=inflection))
    assert result.source_depth == pytest.approx(14, rel=0.001)
    assert velocity_error(result.model, Earth(QUAKE), 32) < 1e-4
    offsets, misfit = result.source_search.misfit
    assert offsets[misfit.argmin()] == pytest.approx(58.6, rel=0.1)


def test_the_error_of_a_source_depth_matches_its_scatter():
    noisy = [Curve(X, quake(14).t + np.random.default_rng(seed).normal(0, 0.05, 70)) for seed in range(12)]
    results = [invert(survey(curve, inflection_x="auto")) for curve in noisy]
    scatter = np.sqrt(np.mean([(result.source_depth - 14) ** 2 for result in results]))
    assert 1.645 * scatter == pytest.approx(
        np.mean([result.source_search.depth_error for result in results]), rel=0.5
    )


def test_up_going_waves_alone():
    result = invert(survey(quake(14, np.linspace(1, 50, 25)), inflection_x="auto"))
    assert result.model.z_bottom[-1] == pytest.approx(14, rel=0.002)
    assert set(result.model.origin) == {"upgoing"}


@pytest.mark.parametrize("known", [0, 14, 20])
@pytest.mark.parametrize("depth", [0.001, 14])
def test_a_known_source_depth_with_and_without_known_layers(depth, known):
    cover = [Layer(known, 5.2, 5.2 + 0.045 * known)]
    result = invert(survey(quake(depth), known=cover, source_z=depth))
    assert velocity_error(result.model, Earth(QUAKE), 32) < 1e-4
    assert warnings_of(result) == ({"source_cover_assumed"} if depth > 1 and not known else set())


@pytest.mark.parametrize("noise", [0, 0.0002])
def test_a_shot_hole_a_metre_deep(noise):
    x = np.arange(1, 61) * 0.002
    t, wave = Earth(SITE, source=0.001).first_arrivals(x)
    t = t + np.random.default_rng(0).normal(0, noise, 60)
    result = invert(survey(*(Curve(x[wave == k], t[wave == k]) for k in np.unique(wave)), source_z=0.001))
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=0.03 if noise else 1e-4)
    assert not warnings_of(result)


def test_a_source_above_the_datum():
    # By reciprocity, the mirror image of a source under a uniform top.
    x = np.linspace(1, 80, 40)
    direct, head = np.hypot(x, 0.5) / 3, x / 5 + 10.5 * np.sqrt(1 / 9 - 1 / 25)
    first = direct < head
    result = invert(survey(Curve(x[first], direct[first]), Curve(x[~first], head[~first]), source_z=-0.5))
    assert boundaries(result) == pytest.approx([5], rel=0.005)
    assert result.rms < 1e-3


@pytest.mark.parametrize("depth", [10, 13, 16])
def test_a_source_on_a_boundary_or_inside_a_slow_layer(depth):
    earth = Earth(WAVEGUIDE, source=depth)
    t = earth.first_arrivals(X[:55], [earth.turning(2)])[0]
    picks = Curve(X[:55][np.isfinite(t)], t[np.isfinite(t)])
    result = invert(survey(picks, known=[Layer(*row) for row in WAVEGUIDE[:2]], source_z=depth))
    assert velocity_error(result.model, earth, 28) < 1e-3
    assert not warnings_of(result)


@pytest.mark.parametrize("known", [[], [Layer(5, 4.0, 4.6)]])
def test_a_first_branch_of_up_going_waves_may_outrun_the_next(known):
    earth, x = Earth([(5, 4.0, 4.6), (15, 5.8, 6.3), (40, 6.6, 7.2)], source=5), np.arange(1, 200, 3.35)
    t, wave = earth.first_arrivals(x)
    result = invert(survey(*(Curve(x[wave == k], t[wave == k]) for k in range(3)), known=known, source_z=5.0))
    assert result.model.velocity([10, 22]) == pytest.approx(earth.velocity([10, 22]), rel=0.01)
    assert "layer_vanishes" not in warnings_of(result)


SEA = Earth([(3, 1.5, 1.5), (15, 3.6, 9.6)])
ALONG = np.arange(-40, 40.1, 0.25)


@pytest.mark.parametrize("height", [0, 0.35, -0.3])
@pytest.mark.parametrize("side", [1, -1])
def test_relief_is_taken_out(height, side):
    floor = Seafloor(ALONG, 3 + height * np.sin(ALONG * np.pi / 19) ** 2 * (ALONG * side > 0))
    x = side * np.linspace(5, 32, 40)
    result = invert(survey(Curve(x, marine_times(x, floor, 2.4, 0.4)), seafloor=floor, source_z=3.0))
    assert velocity_error(result.model, SEA, 9) < 5e-4
    if height:
        assert np.interp(np.abs(x), *sea_floor(result)) == pytest.approx(np.interp(x, floor.x, floor.z))
        path = pick_path(result, "refracted", 0, 10)
        assert path.depth[-2:] == pytest.approx([np.interp(side * path.offset[-2], floor.x, floor.z), 0])
    drawn = result.computed[0].line
    assert np.interp(np.abs(x[:-1]), *drawn) == pytest.approx(result.fits[0].time[:-1], abs=0.01)


def test_relief_under_both_ends_of_a_reflection():
    # Water of the rock's own velocity would hide the relief; here each leg is found by brute force.
    floor = Seafloor(ALONG, 2 + 0.02 * ALONG)
    x, grid = np.linspace(0.5, 8, 16), np.linspace(-3, 11, 701)
    z = np.interp(grid, floor.x, floor.z)
    rock = np.hypot(grid - grid[:, None], 10 - z - z[:, None]) / 3 + (np.hypot(grid, z) / 1.5)[:, None]
    t = [(rock + np.hypot(grid - receiver, z) / 1.5).min() for receiver in x]
    result = invert(survey(reflected=[Curve(x, t)], seafloor=floor))
    assert boundaries(result) == pytest.approx([2, 5], rel=0.003)
    assert result.strata[1].v_mean == pytest.approx(3, rel=0.005)


def test_no_water_is_land():
    land, dry = invert(basin()), invert(survey(*basin().refracted, seafloor=Seafloor([0, 60], [0, 0])))
    assert dry.model.layers == land.model.layers
    assert velocity_error(dry.model, BASIN, 8) < 0.001


def test_a_pick_beyond_the_relief_and_an_instrument_under_the_floor():
    picks, floor = SEA.turning(1).picks(20, 4, 34), Seafloor([-1, 30], [3, 3])
    assert notice(invert(survey(picks, seafloor=floor)), "beyond_relief").place.row == np.argmax(picks.x > 30)
    with pytest.raises(HodographError, match="source_below_seafloor"):
        invert(survey(picks, seafloor=floor, source_z=3.5))


@pytest.mark.parametrize(("geometry", "unit"), [("sphere-km", 1), ("sphere-deg", KM_PER_DEGREE)])
def test_a_uniform_globe_from_its_chords(geometry, unit):
    x = np.linspace(100, 9000, 40)
    result = invert(survey(Curve(x / unit, 2 * 6371 * np.sin(x / 2 / 6371) / 8), geometry=geometry))
    assert result.model.z_bottom[-1] == pytest.approx(6371 * (1 - np.cos(4500 / 6371)), rel=0.004)
    assert result.model.outline()[1] == pytest.approx(8, rel=0.001)


def test_taup_times_from_a_deep_source_give_the_mantle():
    from obspy.taup import TauPyModel

    taup, degrees = TauPyModel("ak135"), np.r_[0:30:1.0, 30:96:3.0]
    t = [taup.get_travel_times(300, d, ["p", "P"])[0].time for d in degrees]
    result = invert(survey(Curve(degrees, t), geometry="sphere-deg", inflection_x="auto"))
    depths = [200, 1000, 1500, 2000]
    # One smooth layer stands in for the crust and both discontinuities.
    assert result.source_depth == pytest.approx(300, rel=0.03)
    expected = taup.model.s_mod.v_mod.evaluate_below(np.array(depths, float), "p")
    assert result.model.velocity(depths) == pytest.approx(expected, rel=0.025)

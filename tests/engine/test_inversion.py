"""Known Earths come back from a surface source on a flat Earth."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from earth import CRUST, SITE, Earth
from hodograph import Curve, Layer, invert
from hodograph.errors import Cancelled
from hodograph_app.paths import RESOURCES
from hodograph_app.text.wording import describe
from hodograph_app.text.wording.engine import EXAMPLES
from random_surveys import velocity_error
from surveying import (
    BASIN,
    EMPTY,
    basin,
    boundaries,
    crust,
    first_breaks,
    notice,
    survey,
    warnings_of,
    with_options,
)


def test_exact_crust():
    result = invert(crust())
    assert boundaries(result) == pytest.approx([4, 16, 32], rel=1e-4)
    assert velocity_error(result.model, Earth(CRUST), 38) < 1e-4
    assert result.rms < 1e-4
    assert not result.notices


@pytest.mark.parametrize("seed", range(4))
def test_noisy_crust_fits_to_the_noise_and_no_better(seed):
    result = invert(crust(0.04, seed))
    # The thinnest layer's depth has a standard error of about 0.8 % at this noise.
    assert boundaries(result) == pytest.approx([4, 16, 32], rel=0.03)
    assert result.rms == pytest.approx(0.04, rel=0.2)


@pytest.mark.parametrize(("noise", "limit"), [(0, 0.001), (0.03, 0.012)])
def test_smooth_basin(noise, limit):
    assert velocity_error(invert(basin(noise)).model, BASIN, 8) < limit


def test_both_methods_stand_without_refinement_and_differ():
    alone, both = (invert(basin(0.03, method=method, refine=False)).model for method in ("x", "x-t"))
    assert max(velocity_error(model, BASIN, 8) for model in (alone, both)) < 0.015
    for method in ("x", "x-t"):
        assert boundaries(invert(crust(method=method, refine=False))) == pytest.approx([4, 16, 32], rel=0.003)
    # A time shift leaves X(p) alone, so only the second method feels it.
    wave = Earth(CRUST).turning(1).picks(30)
    depths = {
        method: [
            invert(
                survey(Curve(wave.x, wave.t + shift), known=[Layer(*CRUST[0])], method=method, refine=False)
            )
            .strata[-1]
            .z_bottom
            for shift in (0, 0.05)
        ]
        for method in ("x", "x-t")
    }
    assert depths["x"][1] == pytest.approx(depths["x"][0], rel=1e-4)
    assert depths["x-t"][1] > 1.005 * depths["x-t"][0]


@pytest.mark.parametrize("scale", [0.4, 1, 6000])
def test_head_waves_at_any_scale(scale):
    layers = [(h * scale, a, b) for h, a, b in SITE]
    result = invert(survey(*first_breaks(layers, np.arange(1, 61) * 0.002 * scale)))
    assert boundaries(result) == pytest.approx([0.004 * scale, 0.018 * scale], rel=1e-5)
    assert result.model.origin == ("head", "head", "half-space")
    assert result.fits[2].emergence == pytest.approx(np.degrees(np.arcsin(0.4 / 3.8)), rel=1e-5)


def test_two_picks_to_a_branch_are_enough_and_are_said_to_prove_nothing():
    result = invert(survey(Curve([4], [2]), Curve([20, 40], [5 + np.sqrt(3), 10 + np.sqrt(3)])))
    assert boundaries(result) == pytest.approx([2])
    assert "too_few_picks" in warnings_of(result)


def test_first_arrivals_leave_gaps_that_are_marked():
    result = invert(survey(*first_breaks(CRUST, np.linspace(1, 300, 200))))
    assert boundaries(result) == pytest.approx([4, 16, 32], rel=0.002)
    for depth in (3.9, 15.9, 31.9):
        assert any(top < depth < bottom for top, bottom in result.model.unsampled())
    assert not any(top < 1 < bottom for top, bottom in result.model.unsampled())


def test_reflections_alone_and_under_known_layers():
    result = invert(replace(crust(), refracted=(EMPTY,) * 4))
    assert boundaries(result) == pytest.approx([4, 16, 32], rel=0.001)
    assert notice(result, "reflection_only").values["bottom"] == pytest.approx(4, rel=0.001)
    known = [Layer(1, 3.0, 3.3), Layer(0, 9, 9), Layer(3, 3.3, 4.2)]
    below = invert(survey(reflected=crust().reflected[2:], known=known))
    assert boundaries(below) == pytest.approx([1, 4, 16, 32], rel=0.001)


def test_an_empty_branch_takes_its_layer_from_the_reflection():
    project = crust()
    result = invert(replace(project, refracted=(project.refracted[0], EMPTY, *project.refracted[2:])))
    assert boundaries(result) == pytest.approx([4, 16, 32], rel=0.001)


def test_picks_may_be_unsorted_repeated_reduced_and_on_both_sides():
    plain, rng = basin().refracted[0], np.random.default_rng(1)
    order = rng.permutation(np.r_[0:60, 0:60:7])
    x, t = plain.x[order], plain.t[order]
    untidy = Curve(250 + x * rng.choice([-1, 1], len(x)), t - x / 6)
    result = invert(survey(untidy, source_x=250.0, input_reduction_velocity=6.0))
    assert velocity_error(result.model, BASIN, 8) < 0.001
    assert result.fits[0].time == pytest.approx(t[result.fits[0].picks])
    assert warnings_of(result) == {"repeated_row"}


def test_a_known_surface_velocity_is_held():
    assert invert(basin(0.03, count=8, surface_velocity=2.0)).model.v_top[0] == pytest.approx(2.0)
    heads = first_breaks(SITE, np.arange(1, 61) * 0.002)[1:]
    result = invert(survey(EMPTY, *heads, surface_velocity=0.4))
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=1e-4)
    assert "empty_branch_guessed" in warnings_of(result)


def test_excluded_picks_and_unticked_curves_stay_out():
    picks = basin().refracted[0]
    spoilt = Curve(picks.x, picks.t + 5 * (np.arange(60) == 20), excluded=np.arange(60) == 20)
    result = invert(survey(spoilt, Curve([1, 2], [9, 1], enabled=False)))
    assert result.rms < 1e-3
    assert 20 not in result.fits[0].picks


def test_stated_errors_weight_the_picks():
    x = np.arange(1.0, 21)
    t, error = x / 2 + 0.3 * (x % 2), np.where(x % 2, 1.0, 0.001)
    assert invert(survey(Curve(x, t, error))).model.v_top[0] == pytest.approx(2, rel=1e-4)
    assert invert(survey(Curve(x, t))).model.v_top[0] < 1.99


def test_the_slider_changes_how_closely_the_picks_are_followed():
    rough, automatic, stiff = (invert(basin(0.03, smoothing=value)) for value in (-3.0, 0.0, 3.0))
    assert rough.rms < automatic.rms < stiff.rms
    assert rough.fits[0].spline_rms < automatic.fits[0].spline_rms < stiff.fits[0].spline_rms


def test_many_picks_are_averaged_without_bias():
    result = invert(basin(0.03, count=5000))
    assert velocity_error(result.model, BASIN, 8) < 0.002
    assert len(result.fits[0].computed) == 5000


def test_the_papers_test_comes_near_inv1s_printed_table():
    """Burmin et al. (2014), Fig. 7: depth H and velocity V1 at the base of some of INV1's layers."""
    model = invert(hodograph.load(RESOURCES / "examples" / "02-three-layer-test.hodo")).model
    printed = {0.30: 2.57, 1.28: 2.81, 2.27: 3.00, 4.20: 4.27, 5.94: 4.38, 7.54: 4.47, 10.65: 5.26}
    assert model.velocity(list(printed)) == pytest.approx(list(printed.values()), rel=0.01)


def test_the_refined_model_does_not_depend_on_the_method():
    project = hodograph.load(RESOURCES / "examples" / "02-three-layer-test.hodo")
    alone, both = (np.array(invert(with_options(project, method=m)).model.outline()) for m in ("x", "x-t"))
    assert alone == pytest.approx(both, rel=2e-5)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_fits_and_finds_its_true_model(name):
    project = hodograph.load(RESOURCES / "examples" / name)
    result = invert(with_options(project, auto_split="unsplit" in name or project.parameters.auto_split))
    assert all(describe(item) for item in result.notices)
    assert "poor_fit" not in warnings_of(result)
    if "reference" in project.extras:
        earth = Earth([list(layer.values()) for layer in project.extras["reference"]["layers"]])
        assert velocity_error(result.model, earth, min(result.model.z_bottom[-1], earth.edges[-1])) < 0.03


def test_progress_can_cancel():
    def stop(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        invert(crust(), progress=stop)

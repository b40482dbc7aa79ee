"""Velocities and depths that are known beforehand, and the range of offsets."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from earth import CRUST, SITE, WAVEGUIDE, Earth
from hodograph import Curve, Fact, HodographError, Layer, Parameters, invert
from surveying import EMPTY, boundaries, first_breaks, notice, survey, warnings_of, with_options

OFFSETS = np.arange(2, 121, 2.5) / 1000
DISPUTES = {"fact_conflicts", "facts_conflict_together", "fact_differs"}


def site(*facts, noise=5e-4, seed=1, **options):
    return survey(*first_breaks(SITE, OFFSETS, noise, seed), facts=facts, **options)


def column(*facts, noise=5e-4, **options):
    branches = site(noise=noise).refracted
    curve = Curve(*(np.concatenate([getattr(branch, name) for branch in branches]) for name in "xt"))
    return survey(curve, facts=facts, **options)


def fixed(layer, quantity, value):
    return Fact(layer, quantity, value, value)


def band_at(result, depth):
    band = result.uncertainty
    return np.interp(depth, band.z, band.v_low), np.interp(depth, band.z, band.v_high)


@pytest.mark.parametrize("noise", [0.0, 5e-4])
def test_true_facts_hold_exactly_and_raise_no_warning(noise):
    result = invert(site(fixed(2, "velocity", 1.5), fixed(2, "depth", 0.018), noise=noise))
    middle = result.strata[1]
    assert (middle.v_top, middle.v_bottom, middle.z_bottom) == pytest.approx((1.5, 1.5, 0.018), rel=1e-5)
    assert boundaries(result)[0] == pytest.approx(0.004, rel=0.06)
    assert not warnings_of(result)


def test_a_bound_acts_only_where_the_picks_would_cross_it():
    free = invert(site()).strata[2].v_top
    loose = invert(site(Fact(3, "velocity", 2.0, 6.0))).strata[2]
    tight = invert(site(Fact(3, "velocity", high=0.98 * free))).strata[2]
    assert loose.v_top == pytest.approx(free, rel=0.005)
    assert tight.v_bottom == pytest.approx(0.98 * free, rel=1e-3)
    assert tight.v_bottom < 0.98001 * free


@pytest.mark.parametrize("make", [site, lambda *facts: column(*facts, auto_split=True)])
def test_the_band_narrows_to_the_facts_in_every_rival_and_shift(make):
    free = invert(make(), uncertainty=True)
    result = invert(make(Fact(1, "velocity", 0.395, 0.405), fixed(2, "depth", 0.018)), uncertainty=True)
    assert np.ptp(band_at(free, 0.002)) > 0.02
    assert band_at(result, 0.002) == pytest.approx((0.395, 0.405), rel=2e-3)
    # Without the borehole, the bedrock may start on either side of 18 m.
    assert band_at(free, 0.0177)[1] > 3 > band_at(free, 0.0183)[0]
    assert band_at(result, 0.0177)[1] < 3 < band_at(result, 0.0183)[0]
    assert result.strata[1].z_bottom_error == 0
    assert result.strata[0].v_top_error <= 0.01


def test_a_known_velocity_fixes_the_depth_of_a_short_reflection():
    picks = Earth([(2.0, 3.0, 3.0)]).reflection(0).picks(12, 0.05, 0.6, 0.004, np.random.default_rng(2))
    free = invert(survey(reflected=[picks]), uncertainty=True)
    result = invert(survey(reflected=[picks], facts=[fixed(1, "velocity", 3.0)]), uncertainty=True)
    assert result.strata[0].z_bottom == pytest.approx(2.0, rel=0.005)
    assert result.strata[0].z_bottom_error < free.strata[0].z_bottom_error / 2
    assert band_at(result, 0.1) == pytest.approx((3.0, 3.0), rel=1e-5)


@pytest.mark.parametrize("noise", [0.0, 5e-4])
@pytest.mark.parametrize(
    ("wrong", "found"), [(fixed(2, "depth", 0.03), 0.018), (Fact(2, "velocity", low=2.2), 1.5)]
)
def test_a_conflict_is_named_and_not_put_down_to_uneven_ground(wrong, found, noise):
    result = invert(site(fixed(1, "velocity", 0.4), wrong, noise=noise))
    named = [item for item in result.notices if item.code in DISPUTES]
    assert [item.values["fact"] for item in named] == [wrong.statement]
    assert min(named[0].values["found"].values.values()) == pytest.approx(found, rel=0.08)
    assert result.notices[0] == named[0]
    assert (result.verdict.grade, result.verdict.reason.code) == ("poor", "verdict_fact_conflict")
    assert not {"uneven_ground", "very_uneven_ground", "poor_fit"} & {item.code for item in result.notices}
    held = result.strata[1].z_bottom if wrong.quantity == "depth" else result.strata[1].v_top
    assert held == pytest.approx(wrong.low, rel=1e-4)


def test_a_borehole_within_ordinary_relief_is_told_but_is_no_conflict():
    result = invert(site(fixed(2, "depth", 0.0205), noise=1e-4))
    assert warnings_of(result) & DISPUTES == {"fact_differs"}


def test_a_uniform_layer_has_one_velocity_in_the_model_and_in_the_band():
    earth = Earth([(4, 3.0, 3.3), (20, 6.0, 6.0)])
    rng = np.random.default_rng(0)
    branches = earth.turning(0).picks(15, 1, 13, 0.02, rng), earth.turning(1).picks(15, 15, 60, 0.02, rng)
    result = invert(survey(*branches, facts=[Fact(1, "uniform")]), uncertainty=True)
    assert result.strata[0].v_top == result.strata[0].v_bottom
    assert band_at(result, 0.1) == pytest.approx(band_at(result, 2.5), rel=0.01)


def test_picks_that_curve_contradict_a_uniform_layer():
    picks = Earth([(10, 2.0, 6.0)]).turning(0).picks(30, 1, 25, 0.01, np.random.default_rng(0))
    result = invert(survey(picks, facts=[Fact(1, "uniform")]))
    assert notice(result, "fact_conflicts").values["found"].code == "found_gradient"


def test_facts_are_true_values_on_a_sphere_and_count_the_known_layers():
    earth = Earth([(4, 3.0, 4.2), (31, 6.3, 6.3), (150, 8.0, 8.3)], sphere=True)
    rng = np.random.default_rng(3)
    branches = earth.turning(1).picks(20, 15, 160, 0.05, rng), earth.turning(2).picks(20, 180, 900, 0.05, rng)
    facts = fixed(2, "velocity", 6.3), fixed(2, "depth", 35.0), Fact(3, "velocity", low=8.02)
    project = survey(*branches, known=[Layer(4, 3.0, 4.2)], geometry="sphere-km", facts=facts)
    result = invert(project, uncertainty=True)
    crust, mantle = result.strata[1:]
    assert (crust.v_top, crust.v_bottom, crust.z_bottom) == pytest.approx((6.3, 6.3, 35.0), rel=1e-4)
    assert mantle.v_top > 8.0199
    assert band_at(result, 34.9) == pytest.approx((6.3, 6.3), rel=1e-4)
    assert band_at(result, 35.3)[0] > 8.019
    assert not warnings_of(result) & DISPUTES


def test_a_layer_seen_only_in_reflection_may_be_known_to_be_slow():
    earth, rng = Earth([(1, 3.0, 3.0), (0.3, 2.6, 2.6)]), np.random.default_rng(0)
    top, base = (earth.reflection(k).picks(12, 0.1, 1.2, 0.001, rng) for k in (0, 1))
    result = invert(survey(reflected=[top, EMPTY, base], facts=[fixed(2, "velocity", 2.6)]))
    assert result.strata[1].v_mean == pytest.approx(2.6)
    assert boundaries(result) == pytest.approx([1.0, 1.3], rel=0.03)


@pytest.mark.parametrize("fact", [fixed(2, "velocity", 5.4), fixed(2, "depth", 16.0)])
def test_a_fact_settles_a_waveguide(fact):
    earth = Earth(WAVEGUIDE)
    project = survey(earth.turning(0).picks(30, 1), earth.turning(2).picks(30), waveguide_after=(1,))
    free = invert(project).waveguides[0]
    result = invert(with_options(project, facts=[fact]), uncertainty=True)
    guide = result.waveguides[0]
    assert result.strata[1].z_bottom == pytest.approx(16.0, rel=0.03)
    assert guide.thickness_max - guide.thickness_min < (free.thickness_max - free.thickness_min) / 4
    assert band_at(result, 17.5)[0] > 6.1
    assert not warnings_of(result) & DISPUTES


@pytest.mark.parametrize(
    ("facts", "options", "code"),
    [
        ([fixed(4, "velocity", 5.0)], {}, "fact_without_layer"),
        ([fixed(3, "depth", 0.05)], {}, "fact_without_base"),
        ([fixed(1, "depth", 0.004), Fact(2, "depth", high=0.003)], {}, "fact_depth_impossible"),
        ([fixed(1, "velocity", 0.4), fixed(2, "velocity", 0.3)], {}, "fact_velocity_impossible"),
        ([fixed(1, "velocity", 0.5)], {"surface_velocity": 0.4, "noise": 0.0}, "fact_velocity_impossible"),
    ],
)
def test_a_fact_that_cannot_be_used_is_said_and_stays_in_the_project(facts, options, code):
    result = invert(site(*facts, **options))
    assert notice(result, code).values["fact"] == facts[-1].statement
    assert result.project.parameters.facts == tuple(facts)
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=0.08)


def test_a_fact_about_a_known_layer_or_without_the_refinement_is_said():
    project = site(fixed(1, "velocity", 0.4))
    covered = replace(project, refracted=project.refracted[1:], known_layers=(Layer(0.004, 0.4, 0.4),))
    assert "fact_in_known_layer" in warnings_of(invert(covered))
    assert "facts_need_refinement" in warnings_of(invert(with_options(project, refine=False)))


@settings(max_examples=6, deadline=None, derandomize=True)
@given(st.integers(1, 3), st.floats(0.4, 2.5), st.sampled_from(["velocity", "depth"]), st.floats(1, 1.2))
def test_any_possible_fact_is_obeyed_however_wrong(layer, factor, quantity, width):
    earth, rng = Earth(CRUST), np.random.default_rng(0)
    low = factor * (earth.edges[layer] if quantity == "depth" else CRUST[layer - 1][1])
    branches = [earth.turning(k).picks(12, 0.8, 300, 0.03, rng) for k in range(4)]
    stratum = invert(survey(*branches, facts=[Fact(layer, quantity, low, low * width)])).strata[layer - 1]
    for value in [stratum.z_bottom] if quantity == "depth" else [stratum.v_top, stratum.v_bottom]:
        assert low * 0.9999 < value < low * width * 1.0001


@pytest.mark.parametrize(
    "arguments",
    [
        (0, "depth", 1, 1),
        (1, "depth"),
        (1, "depth", 2, 1),
        (1, "velocity", -1),
        (1, "uniform", 1),
        (1, "x", 1),
    ],
)
def test_a_senseless_fact_is_refused(arguments):
    with pytest.raises(HodographError, match="bad_fact"):
        Fact(*arguments)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"facts": [fixed(1, "depth", 1), fixed(1, "depth", 2)]}, "fact_twice"),
        ({"facts": [{"layer": 1, "speed": 2}]}, "parameter_not_facts"),
        ({"facts": "v1=2"}, "parameter_not_facts"),
        ({"min_offset": 2, "max_offset": 1}, "bad_offset_range"),
        ({"max_offset": -1}, "parameter_not_offset"),
    ],
)
def test_senseless_parameters_are_refused(options, code):
    with pytest.raises(HodographError, match=code):
        Parameters(**options)


def test_the_range_of_offsets_leaves_picks_out_on_both_sides_of_the_source():
    picks = column(noise=0.0).refracted[0]
    late = picks.t + 0.02 * (picks.x > 0.09)
    both = Curve(np.r_[0.5 - picks.x, 0.5 + picks.x], np.r_[late, late])
    result = invert(survey(both, source_x=0.5, auto_split=True, min_offset=0.0045, max_offset=0.0895))
    offsets = np.concatenate([fit.offset for fit in result.fits])
    assert (offsets.min(), offsets.max(), len(offsets)) == pytest.approx((0.0045, 0.0895, 70))
    assert notice(result, "picks_out_of_range").values == {"count": 26}
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=0.1)
    assert not any(curve.excluded.any() for curve in result.project.refracted)


@pytest.mark.parametrize("options", [{}, {"layers": 2}, {"time_shift": "auto"}])
def test_a_range_without_picks_is_named(options):
    with pytest.raises(HodographError, match="no_picks_in_range"):
        invert(site(min_offset=5.0, **options))

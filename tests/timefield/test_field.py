import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph.errors import Cancelled, HodographError
from hodograph.survey.line import SurveyLine
from hodograph.tools.timefield.field import estimate_field
from timefield import surveys
from timefield.surveys import FIELDS, LAYOUTS, codes, layout, mixed_errors, statics, true_derivatives

SMALL = layout(21, 1, 2.0)


def noise(count, size, seed=2):
    return np.random.default_rng(seed).normal(0, size, count)


@pytest.mark.parametrize(
    ("field", "geometry", "least_share"),
    [
        ("dipping reflector", "fixed spread", 0.95),
        ("undulating", "end-on roll-along", 0.9),
        ("shallow reflector", "30 % gaps, irregular", 0.8),
        ("diving", "small", 0.85),
        ("diving", "sparse shots", 0.85),
        ("diving, lateral gradient", "split roll-along", 0.95),
        ("diving, then head wave", "fixed spread", 0.3),
        ("dipping reflector", "sparse shots", 0.1),
    ],
)
def test_mixed_derivative_is_within_one_percent_wherever_reported(field, geometry, least_share):
    s, r = LAYOUTS[geometry]
    errors = mixed_errors(estimate_field(SurveyLine(s, r, FIELDS[field](s, r))), FIELDS[field])
    assert len(errors) > least_share * len(s)
    assert errors.max() < 0.01


@settings(max_examples=6)
@given(
    st.integers(0, 99), st.sampled_from(list(FIELDS)), st.sampled_from([0, 1e-4]), st.sampled_from([0.01, 5])
)
def test_no_statics_change_the_mixed_derivative(seed, field, scatter, size):
    s, r = layout(25, 1, 2.0, spread=(-1.5, 1.5), gaps=0.15, jitter=0.3 * (seed % 2), seed=seed)
    t = FIELDS[field](s, r) + noise(len(s), scatter, seed)
    t[seed] += 0.03
    plain, shifted = (
        estimate_field(SurveyLine(s, r, times)).values["t12"] for times in (t, t + statics(s, r, size, seed))
    )
    assert np.isfinite(plain).sum() > 50
    np.testing.assert_allclose(shifted, plain, rtol=0, atol=1e-8)


def test_every_derivative_in_both_coordinates():
    field, (s, r) = surveys.reflection(1.0, 12), SMALL
    found = estimate_field(SurveyLine(s, r, field(s, r)))
    middle, half = found.picks.midpoint, found.picks.half_offset
    by_midpoint = true_derivatives(lambda x, h: field(x + h, x - h), middle, half)
    truth = true_derivatives(field, found.picks.source, found.picks.receiver)
    truth |= dict(zip(("tx", "tl", "txx", "txl", "tll"), by_midpoint.values(), strict=True))
    for name, values in truth.items():
        np.testing.assert_allclose(found.values[name], values, atol=2e-4, err_msg=name)


def test_moveout_velocity_of_a_dipping_mirror_is_v_over_cos_dip():
    found = estimate_field(SurveyLine(*SMALL, surveys.reflection(1.0, 20, 2.0)(*SMALL)))
    np.testing.assert_allclose(found.values["moveout_velocity"], 2 / np.cos(np.radians(20)), rtol=1e-3)


@pytest.mark.parametrize(
    ("field", "spreading"),
    [(surveys.reflection(), lambda t: t), (surveys.diving(2, 0.8), lambda t: np.sinh(0.8 * t))],
)
def test_spreading_follows_its_closed_form(field, spreading):
    found = estimate_field(SurveyLine(*SMALL, field(*SMALL)), surface_velocity=2.0)
    known = np.isfinite(found.values["spreading"])
    truth = spreading(found.picks.time[known])
    assert known.mean() > 0.9
    np.testing.assert_allclose(found.values["spreading"][known], truth / truth.min(), rtol=0.01)
    np.testing.assert_allclose(found.values["spreading_in_plane"][known] ** 2, truth / truth.min(), rtol=0.02)


def test_nothing_is_reported_on_the_kink_of_a_split_spread():
    found = estimate_field(SurveyLine(*SMALL, FIELDS["diving"](*SMALL)))
    at_shot = found.picks.source == found.picks.receiver
    assert at_shot.sum() == 21
    assert all(np.isnan(values[at_shot]).all() for values in found.values.values())


def test_a_sum_of_shot_and_receiver_terms_has_a_zero_mixed_derivative_and_no_spreading():
    found = estimate_field(SurveyLine(*SMALL, surveys.diffraction()(*SMALL)))
    assert np.isfinite(found.values["t12"]).mean() > 0.9
    assert np.nanmax(np.abs(found.values["t12"])) < 1e-9
    assert np.isnan(found.values["spreading"]).all()


@pytest.mark.parametrize("field", ["dipping reflector", "diving, lateral gradient"])
def test_noise_is_measured_and_the_errors_cover_the_truth(field):
    s, r = layout(gaps=0.1)
    found = estimate_field(SurveyLine(s, r, FIELDS[field](s, r) + noise(len(s), 1e-3) + statics(s, r)))
    truth = true_derivatives(FIELDS[field], found.picks.source, found.picks.receiver)["t12"]
    misses = np.abs(found.values["t12"] - truth) / found.values["t12_error"]
    assert found.scatter == pytest.approx(1e-3, rel=0.25)
    assert np.isfinite(misses).mean() > 0.75
    assert np.mean(misses[np.isfinite(misses)] < 2) > 0.9
    inside = np.abs(found.values["t12"] - truth) < found.values["t12_margin"]
    assert inside[np.isfinite(misses)].mean() > 0.85
    assert np.median(mixed_errors(found, FIELDS[field])) < 0.04
    assert "timefield_statics" in codes(found)


def test_times_rounded_to_a_sample_count_as_noisy():
    s, r = layout()
    found = estimate_field(SurveyLine(s, r, np.round(FIELDS["dipping reflector"](s, r) / 0.002) * 0.002))
    assert found.scatter == pytest.approx(0.002 / np.sqrt(12), rel=0.3)
    errors = mixed_errors(found, FIELDS["dipping reflector"])
    assert len(errors) > len(s) / 2
    assert np.median(errors) < 0.02


@pytest.mark.parametrize(("decimals", "tolerance"), [(3, 0.05), (4, 0.01), (6, 0.002)])
@pytest.mark.parametrize("field", [surveys.reflection(), surveys.diving(1, 1.2)])
def test_flat_layers_repeat_their_rounding_in_every_gather(field, decimals, tolerance):
    s, r = layout(41, 2, 2.0)
    t = np.round(field(s, r), decimals)
    found = estimate_field(SurveyLine(s, r, t))
    errors = mixed_errors(found, field)
    assert len(errors) > 0.75 * len(s)
    assert np.median(errors) < tolerance
    shifted = estimate_field(SurveyLine(s, r, t + statics(s, r)))
    np.testing.assert_allclose(shifted.values["t12"], found.values["t12"], rtol=0, atol=1e-8)


def test_noise_that_hides_the_mixed_derivative_gets_a_warning():
    found = estimate_field(SurveyLine(*SMALL, FIELDS["diving"](*SMALL) + noise(441, 0.02)))
    assert np.isfinite(found.values["t12"]).mean() < 0.05
    assert "timefield_too_noisy" in codes(found)


def test_blunders_are_named_and_do_no_harm():
    field, (s, r) = FIELDS["dipping reflector"], SMALL
    t = field(s, r) + noise(441, 1e-4)
    t[[100, 300]] += 0.05, -0.2
    found = estimate_field(SurveyLine(s, r, t))
    (notice,) = (notice for notice in found.notices if notice.code == "timefield_blunders")
    assert notice.values["picks"] == "101, 301"
    assert len(mixed_errors(found, field)) > 430
    assert np.median(mixed_errors(found, field)) < 0.01


@pytest.mark.parametrize("swapped", [False, True])
def test_sparse_gathers_still_give_the_derivatives_along_them(swapped):
    field = surveys.wavy(1.5)
    s, r = LAYOUTS["sparse shots"][:: -1 if swapped else 1]
    found, name = estimate_field(SurveyLine(s, r, field(s, r))), "t11" if swapped else "t22"
    truth = true_derivatives(field, found.picks.source, found.picks.receiver)
    assert np.isfinite(found.values[name]).mean() > 0.9
    assert np.nanmax(np.abs(found.values[name] - truth[name])) < 0.003
    assert "timefield_too_sparse" in codes(found)


def test_order_origin_scale_and_repeats_do_not_matter():
    field, (s, r) = FIELDS["dipping reflector"], layout(13, 1, 1.2)
    order = np.random.default_rng(0).permutation(np.r_[0:169, 5])
    site = estimate_field(SurveyLine(5000 + s[order] / 50, 5000 + r[order] / 50, field(s, r)[order] / 50))
    assert "timefield_repeats" not in codes(site)  # The repeat is exact.
    assert "timefield_repeats" in codes(
        estimate_field(SurveyLine(s[order], r[order], field(s, r)[order] + noise(170, 1e-4)))
    )
    np.testing.assert_allclose(site.values["t12"] / 50, true_derivatives(field, s, r)["t12"], rtol=0.01)


def test_absurd_units_and_surface_velocity_are_questioned():
    s, r = layout(13, 1, 1.2)
    assert "units_absurd" in codes(estimate_field(SurveyLine(1000 * s, 1000 * r, FIELDS["diving"](s, r))))
    assert "timefield_surface_too_fast" in codes(
        estimate_field(SurveyLine(s, r, FIELDS["diving"](s, r)), surface_velocity=9)
    )


LINE = np.arange(40.0)


@pytest.mark.parametrize(
    ("s", "r", "code"),
    [
        ([], [], "timefield_few_picks"),
        (LINE[:12] // 4, LINE[:12] % 4, "timefield_few_picks"),
        (0 * LINE, LINE, "timefield_few_positions"),
        (LINE // 20, LINE % 20, "timefield_few_positions"),
        (LINE, LINE + 1, "timefield_single_fold"),
        (LINE // 10, LINE, "timefield_single_fold"),
        (LINE // 2, LINE // 2 + LINE % 2 + 1, "timefield_no_overlap"),
        (LINE, LINE[1:], "columns_differ"),
        (LINE, np.r_[np.nan, LINE[1:]], "bad_number"),
    ],
)
def test_degenerate_geometry_is_refused(s, r, code):
    with pytest.raises(HodographError, match=code):
        estimate_field(SurveyLine(s, r, np.ones(len(s))))


@settings(max_examples=25)
@given(
    st.integers(0, 10_000),
    st.integers(3, 14),
    st.sampled_from([0, 1e-9, 1, 1e6]),
    st.sampled_from([1e-3, 1, 1e5]),
)
def test_any_numbers_give_values_or_a_message(seed, stations, size, spacing):
    random = np.random.default_rng(seed)
    s, r = spacing * random.integers(0, stations, (2, 150)) ** random.choice([1, 3])
    try:
        found = estimate_field(SurveyLine(s, r, size * random.normal(size=150)))
    except HodographError as error:
        assert error.notice.code.startswith("timefield_")
    else:
        assert not any(np.isinf(values).any() for values in found.values.values())


def test_it_can_be_cancelled():
    def stop(fraction):
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        estimate_field(SurveyLine(*SMALL, FIELDS["diving"](*SMALL)), progress=stop)

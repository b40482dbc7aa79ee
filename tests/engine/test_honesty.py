"""Refusals and warnings: each is raised when it should be, and good picks raise none."""

from dataclasses import replace

import numpy as np
import pytest

from earth import SITE, Earth
from hodograph import Curve, HodographError, Layer, invert
from hodograph.errors import Place
from hodograph_app.text.wording import describe
from random_surveys import velocity_error
from surveying import BASIN, basin, crust, first_breaks, notice, survey, warnings_of

X = np.linspace(2, 40, 20)


def line(velocity, intercept=0.0, x=X, noise=0.0, seed=0):
    return Curve(x, intercept + x / velocity + np.random.default_rng(seed).normal(0, noise, len(x)))


def refusal(project):
    with pytest.raises(HodographError) as caught:
        invert(project)
    return caught.value.notice


def test_a_falling_apparent_velocity_is_refused_by_name():
    found = refusal(survey(line(5), line(4, 1, X + 40)))
    assert found.code == "velocity_falls"
    assert all(part in describe(found) for part in ("Branch 1", "Branch 2", "5.000 km/s", "4.000 km/s"))


def test_a_fall_within_the_scatter_is_only_a_warning():
    upper, lower = line(5, noise=0.1), line(5, 0.2, X + 40, noise=0.1, seed=1)
    slopes = [upper.x @ upper.t / (upper.x @ upper.x), np.polyfit(lower.x, lower.t, 1)[0]]
    lower = Curve(lower.x, lower.t + (1.005 * slopes[0] - slopes[1]) * (lower.x - 60))
    assert "velocity_nearly_falls" in warnings_of(invert(survey(upper, lower)))


def test_a_reflection_slower_than_its_branch_is_refused():
    found = refusal(survey(line(5), reflected=[Curve(X, np.hypot(2, X / 3))]))
    assert (found.code, found.place) == ("reflection_too_slow", Place("reflected", 0))


@pytest.mark.parametrize(
    ("project", "code"),
    [
        (survey(), "no_picks"),
        (survey(Curve(X, 9 - X / 5)), "source_elsewhere"),
        (survey(Curve(X[:3], 9 - X[:3] / 5)), "times_fall"),
        (survey(Curve(X, X / 9 - X / 8)), "impossible_time"),
        (survey(line(2, 1), known=[Layer(1, 3, 3)]), "slower_than_cover"),
        (survey(line(2), surface_velocity=3.0), "slower_than_surface"),
        (survey(line(2, x=10 * X), geometry="sphere-deg"), "beyond_antipode"),
        (survey(line(5), known=[Layer(1, 3, 3)], source_z=2.0), "source_below_layers"),
        (survey(line(5), source_z=2.0, inflection_x="auto"), "source_depth_twice"),
    ],
)
def test_impossible_input_is_refused(project, code):
    assert refusal(project).code == code


def early_reflection():
    project = crust(0.01)
    moved = Curve(project.reflected[2].x, project.reflected[2].t - 0.6)
    return replace(project, reflected=(*project.reflected[:2], moved, *project.reflected[3:]))


def test_wandering_picks_are_put_down_to_uneven_ground():
    x = np.linspace(1, 40, 80)
    result = invert(survey(line(2, 0.1 * np.sin(x), x, noise=0.04)))
    assert notice(result, "uneven_ground").level == "note"
    assert result.model.v_bottom.max() == pytest.approx(2, rel=0.01)


def dipping():
    x = np.r_[-X - 10, X + 10]
    return survey(line(2, x=X / 4), Curve(x, 2 + np.abs(x) / 4 + x / 60))


@pytest.mark.parametrize(
    ("project", "code"),
    [
        (survey(line(5, noise=0.01)), "no_depth"),
        (survey(line(5000)), "absurd_velocity"),
        (survey(line(0.005)), "absurd_velocity"),
        (survey(line(2), Curve([50, 50], [20, 20.1])), "one_offset"),
        (survey(line(2), line(4, -0.2, X + 40)), "layer_vanishes"),
        (survey(line(2), line(4, 8, X / 2)), "before_critical"),
        (survey(Curve(X, np.hypot(3, X / 5))), "branch_bends_wrongly"),
        (survey(reflected=[Curve(X, 2 + np.sqrt(X))]), "reflection_bends_wrongly"),
        (survey(line(5, 4, noise=1.2)), "very_noisy"),
        (survey(BASIN.turning(0, 69).picks(30, 20, 49)), "top_unsampled"),
        (survey(line(2, 0.5, noise=0.02), line(4, 12, X + 40, 0.02)), "misses_origin"),
        (survey(Curve(X, 1 + 40 * np.arcsinh(X / 200))), "misses_origin"),
        (early_reflection(), "poor_fit"),
        (dipping(), "sides_disagree"),
        (
            survey(line(2, x=X / 4), line(3.7, 2, X + 10), Curve(-X - 10, 2 + (X + 10) / 4.3)),
            "sides_disagree",
        ),
    ],
)
def test_doubtful_results_carry_a_warning(project, code):
    assert code in warnings_of(invert(project))


@pytest.mark.parametrize("seed", range(8))
def test_good_noisy_picks_raise_no_alarm(seed):
    picks = basin(0.03, seed).refracted[0]
    both_sides = survey(Curve(picks.x * (-1) ** np.arange(60), picks.t))
    site = survey(*first_breaks(SITE, np.arange(1, 61) * 0.002, 0.0002, seed))
    assert not warnings_of(invert(crust(0.04, seed))) | warnings_of(invert(site))
    # Now and then the noise does let two lines fit a stretch of a smooth curve as well.
    assert warnings_of(invert(both_sides)) <= {"possible_kink"}


def test_a_lone_head_wave_under_a_known_surface_velocity_gives_a_depth():
    result = invert(survey(line(8, 6, X + 70), surface_velocity=6.0))
    assert result.strata[0].z_bottom == pytest.approx(3 / np.sqrt(1 / 36 - 1 / 64))
    assert warnings_of(result) == {"empty_branch_guessed"}


def test_a_kink_in_noise_is_split_or_else_pointed_out():
    x = np.arange(1, 25) * 0.005
    t = Earth([(0.004, 0.4, 0.4), (0.012, 1.6, 1.6), (1, 3.5, 3.5)]).first_arrivals(x)[0]
    picks = [Curve(x, t + np.random.default_rng(seed).normal(0, 0.0005, 24)) for seed in range(10)]
    results = [invert(survey(curve, auto_split=True)) for curve in picks]
    assert sum(len(result.strata) == 3 for result in results) >= 6
    assert sum(len(result.strata) < 3 and not warnings_of(result) for result in results) <= 1


def test_a_pick_just_before_the_shot_is_noise():
    assert invert(survey(Curve([0.01, *X], [-0.01, *X / 5]))).model.v_top[0] == pytest.approx(5)


@pytest.mark.parametrize(
    "spoilt", [{10: -0.8, 15: 1.5, 32: 10.0, 53: 0.6}, {59: -2.0}, {0: 3.0}, {30: 1.0, 31: 1.0}]
)
def test_blunders_are_found_listed_and_down_weighted(spoilt):
    picks = basin(0.03).refracted[0]
    curve = Curve(picks.x, picks.t + np.bincount(list(spoilt), list(spoilt.values()), 60))
    robust, plain = invert(survey(curve, robust=True)), invert(survey(curve))
    assert velocity_error(robust.model, BASIN, 8) < 0.012
    for result, code in ((robust, "blunder_down_weighted"), (plain, "blunder_kept")):
        assert np.flatnonzero(result.fits[0].outlier).tolist() == list(spoilt)
        assert [item.place.row for item in result.notices if item.code == code] == list(spoilt)
    assert robust.fits[0].weight[list(spoilt)].max() < 0.05
    assert plain.fits[0].weight.min() == 1


@pytest.mark.parametrize("count", [5, 6, 10, 14])
@pytest.mark.parametrize("position", [0, 2, -1])
def test_a_blunder_in_a_short_branch_is_caught(count, position):
    x = np.linspace(2, 20, count)
    lower = line(5, 2, x + 20, 0.002)
    spoilt = Curve(lower.x, lower.t + 1.5 * (np.arange(count) == position % count))
    result = invert(survey(line(3, x=x, noise=0.002), spoilt, robust=True))
    assert notice(result, "blunder_down_weighted").place == Place("refracted", 1, position % count, 1)
    assert result.model.v_top[-1] == pytest.approx(5, rel=0.005)


@pytest.mark.parametrize("position", range(1, 7))
def test_a_blunder_among_few_picks_on_a_bend_is_caught(position):
    x = np.linspace(5, 150, 8)
    t = (
        50 * np.arcsinh(x / 250)
        + np.random.default_rng(position).normal(0, 0.02, 8)
        + (np.arange(8) == position)
    )
    assert np.flatnonzero(invert(survey(Curve(x, t))).fits[0].outlier).tolist() == [position]


def test_a_short_first_branch_is_not_a_run_of_blunders():
    x = np.arange(1.0, 12)
    result = invert(survey(Curve(x, np.minimum(x, 2 + x / 3)), auto_split=True))
    assert [stratum.v_top for stratum in result.strata] == pytest.approx([1, 3])
    assert not warnings_of(result)


def test_a_hole_in_the_picks_is_marked_as_unsampled():
    x = np.r_[2:60:4, 170:200:4]
    ((top, bottom),) = invert(survey(Curve(x, 50 * np.arcsinh(x / 250)))).model.unsampled()
    assert [top, bottom] == pytest.approx(np.hypot(125, np.array([58, 170]) / 2) - 125, rel=0.01)


def test_an_unsplit_column_is_pointed_out():
    x = np.arange(1, 61) * 0.002
    found = notice(invert(survey(Curve(x, Earth(SITE).first_arrivals(x)[0]))), "unsplit_kinks")
    assert (found.values["count"], found.values["offset"]) == (2, pytest.approx(0.011))

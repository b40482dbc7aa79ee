from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph.errors import Cancelled, HodographError
from hodograph.model import Model
from hodograph.survey.project import Layer
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring.design import Design, recovery_error, simulate
from hodograph.tools.ring.section import CapSection
from hodograph.tools.ring.survey import Chords
from hodograph.tools.ring.tomography import reconstruct
from hodograph_app.text.wording import describe
from ring.surveys import codes, errors, fans, timed

PUBLISHED = Design()
FAINT = GaussianAnomaly(0.0015, (0.2, -0.1, 0.12), (0.5, 0.4, 0.25)).value
SURVEY = timed(fans([0.5, 1.0], 20), 1, 0.5, FAINT)


def solve(chords, **options):
    return reconstruct(chords, velocity=1.0, gradient=0.5, **options)


@pytest.mark.parametrize("centre", [(0, 0, 0.1), (0.3, -0.2, 0.15)])
def test_one_pass_recovers_a_half_percent_anomaly_from_bent_times(centre):
    anomaly = replace(PUBLISHED.anomaly, amplitude=0.005, centre=centre)
    tomogram = solve(simulate(replace(PUBLISHED, anomaly=anomaly)))
    assert errors(tomogram, 1, 0.5, anomaly.value).max() < 0.05
    assert codes(tomogram) == []


def test_iterating_betters_every_ring_of_the_published_test():
    chords, truth = simulate(PUBLISHED), PUBLISHED.anomaly.value
    once, iterated = solve(chords), solve(chords, iterated=True)
    before, after = errors(once, 1, 0.5, truth), errors(iterated, 1, 0.5, truth)
    assert codes(once) == ["ring_too_strong"]
    assert codes(iterated) == ["ring_below_rays"]
    assert np.all(after < before / 5)
    assert after[:4].max() < 0.005
    assert after[4] < 0.1  # The lens lifts the rays, so this cap's middle is extrapolated.
    own = [recovery_error(cap, PUBLISHED.background, PUBLISHED.anomaly) for cap in iterated.linear]
    assert own == pytest.approx(before)


def test_the_warning_follows_the_bending_and_not_just_the_amplitude():
    thin = GaussianAnomaly(0.02, (0, 0, 0.1), (0.6, 0.6, 0.22))
    broad = GaussianAnomaly(0.02, (0, 0, 0.3), (0.8, 0.8, 0.5))
    for anomaly, spoilt in ((thin, True), (broad, False)):
        tomogram = solve(simulate(replace(PUBLISHED, anomaly=anomaly, chords=12)))
        assert (errors(tomogram, 1, 0.5, anomaly.value).max() > 0.05) == spoilt
        assert ("ring_too_strong" in codes(tomogram)) == spoilt


@settings(max_examples=12)
@given(
    a=st.floats(0.3, 6),
    steepness=st.floats(0.1, 2),
    radius=st.floats(0.02, 40),
    place=st.tuples(st.floats(-0.35, 0.35), st.floats(-0.35, 0.35)),
    sign=st.sampled_from([-1, 1]),
    seed=st.integers(0, 99),
)
def test_any_scale_and_background_with_jitter_and_missing_chords(a, steepness, radius, place, sign, seed):
    b, centre = steepness * a / radius, np.array([512.0, 6100.0])
    position = (*(centre + radius * np.array(place)), 0.1 * radius)
    truth = GaussianAnomaly(sign * 0.0015 * a, position, (0.45 * radius, 0.6 * radius, 0.6 * radius)).value
    chords = timed(fans([radius / 2, radius], 18, centre, 0.004, seed), a, b, truth)
    chords = chords[np.random.default_rng(seed).random(len(chords)) < 0.75]
    assert errors(reconstruct(chords, velocity=a, gradient=b), a, b, truth).max() < 0.03


def test_smoothing_follows_the_noise():
    noise = np.random.default_rng(1).normal(0, 3e-5, len(SURVEY))
    tomogram = solve(replace(SURVEY, time=SURVEY.time + noise))
    assert tomogram.rms == pytest.approx(3e-5, rel=0.15)
    assert errors(tomogram, 1, 0.5, FAINT).max() < 0.1


def test_reciprocal_copies_do_not_make_noise_pass_for_signal():
    table = SURVEY.table
    table[:, 4] += np.random.default_rng(1).normal(0, 3e-5, len(table))
    tomogram = solve(Chords.from_table(np.r_[table, table[:, [2, 3, 0, 1, 4]]]))
    assert codes(tomogram) == ["ring_repeated"]
    assert errors(tomogram, 1, 0.5, FAINT).max() < 0.1


def test_noise_alone_makes_no_anomaly():
    chords = timed(SURVEY, 1, 0.5)
    tomogram = solve(
        replace(chords, time=chords.time + np.random.default_rng(2).normal(0, 1e-3, len(chords)))
    )
    assert codes(tomogram) == ["ring_only_noise"]
    assert not tomogram.node_table()["dv"].any()


def test_a_sharp_body_is_found_and_its_chords_are_not_blunders():
    def body(points):
        return 0.0015 * (np.hypot(points[..., 0] - 0.3, points[..., 1]) < 0.3)

    tomogram = solve(timed(fans([1.0], 30), 1, 0.5, body))
    assert errors(tomogram, 1, 0.5, body).max() < 0.35  # A smooth field cannot follow the edge.
    assert codes(tomogram) == []


def test_an_opaque_body_is_bridged_and_its_nodes_are_marked():
    seen = np.abs(np.sum((SURVEY.middle - [0.1, 0.0]) * SURVEY.normal, axis=1)) > 0.22
    tomogram = solve(SURVEY[seen])
    nodes = tomogram.node_table()
    assert errors(tomogram, 1, 0.5, FAINT).max() < 0.05
    assert "ring_hole" in codes(tomogram)
    assert 0 < np.hypot(nodes["x"] - 0.1, nodes["y"])[~nodes["sampled"]].max() < 0.22


def test_a_cause_that_rings_share_is_said_once():
    (notice,) = (
        n for n in solve(SURVEY[np.abs(SURVEY.direction[:, 0]) > 0.7]).notices if "directions" in n.code
    )
    assert describe(notice).startswith("Rings 1–2 (the figures are for ring ")


def test_a_velocity_that_no_rock_has_is_questioned():
    assert "ring_units" in codes(reconstruct(replace(SURVEY, time=SURVEY.time * 200)))
    assert "ring_units" not in codes(reconstruct(SURVEY))


def test_blunders_are_left_out_and_named():
    time = SURVEY.time.copy()
    time[[4, 70, 300]] += [0.2, -0.003, 5.0]
    tomogram = solve(replace(SURVEY, time=time))
    assert [(n.code, n.values["rows"], n.place.row) for n in tomogram.notices] == [
        ("ring_blunders", "5, 71, 301", 4)
    ]
    assert errors(tomogram, 1, 0.5, FAINT).max() < 0.01


def test_a_blunder_on_a_short_chord_is_not_taken_for_an_anomaly_at_the_rim():
    time = SURVEY.time.copy()
    time[SURVEY.length.argmin()] += 0.01
    tomogram = solve(replace(SURVEY, time=time))
    assert codes(tomogram) == ["ring_blunders"]
    assert errors(tomogram, 1, 0.5, FAINT).max() < 0.01


def test_unusable_chords_are_left_out_and_named():
    extra = [[1, 0, 1, 0, 0], [1, 0, 0, 1, 0], [1, 0, 0, 0.5, 1.1]]
    tomogram = solve(Chords.from_table(np.r_[extra, SURVEY.table]))
    assert {n.code: n.values["rows"] for n in tomogram.notices} == {
        "ring_no_length": "1",
        "ring_no_time": "2",
        "ring_off_rings": "3",
    }


def test_times_sorted_apart_from_their_chords_are_warned_of():
    assert "ring_unexplained" in codes(solve(replace(SURVEY, time=np.sort(SURVEY.time))))


@pytest.mark.parametrize("stations", [20, 40])
def test_a_steep_cap_is_recovered_or_warned_of(stations):
    anomaly = GaussianAnomaly(0.002, (0, 0, 0.1), (0.58, 0.58, 0.22)).value
    tomogram = reconstruct(timed(fans([1.0], stations), 1, 3, anomaly), velocity=1.0, gradient=3.0)
    assert (
        ("ring_steep" in codes(tomogram))
        == (errors(tomogram, 1, 3, anomaly).max() > 0.05)
        == (stations == 20)
    )


def test_a_narrow_fan_of_directions_is_warned_of():
    assert "ring_few_directions" in codes(solve(SURVEY[np.abs(SURVEY.direction[:, 0]) > 0.7]))


@pytest.mark.parametrize("given_values", [{}, {"velocity": 3.2}, {"gradient": 0.9}])
def test_the_background_is_fitted_despite_a_blunder(given_values):
    chords = timed(SURVEY, 3.2, 0.9)
    chords.time[7] += 0.05
    tomogram = reconstruct(chords, **given_values)
    assert vars(tomogram.background) == pytest.approx({"velocity": 3.2, "gradient": 0.9}, rel=0.01)
    assert "ring_background_fitted" in codes(tomogram)


def test_a_gradient_fitted_through_a_strong_anomaly_is_warned_of():
    tomogram = reconstruct(simulate(replace(PUBLISHED, chords=8)))
    assert tomogram.background.gradient < 0.4
    assert {notice.code: notice.level for notice in tomogram.notices}["ring_background_fitted"] == "warning"


def test_the_background_follows_a_model_only_as_deep_as_the_rays_go():
    tomogram = reconstruct(SURVEY, model=Model.from_layers([Layer(1, 1, 1.5), Layer(10, 3, 4)]))
    assert vars(tomogram.background) == pytest.approx({"velocity": 1, "gradient": 0.5})
    assert codes(tomogram) == ["ring_background_of_model"]
    assert "ring_model_shallow" in codes(reconstruct(SURVEY, model=Model.from_layers([Layer(0.1, 1, 1.05)])))


def test_metres_taken_for_kilometres_are_questioned():
    assert "ring_units" in codes(reconstruct(Chords.from_table(SURVEY.table * [1e3, 1e3, 1e3, 1e3, 1])))


@pytest.mark.parametrize(
    ("chords", "options", "code"),
    [
        (SURVEY[:5], {}, "ring_too_few"),
        (SURVEY[:0], {}, "ring_too_few"),
        (SURVEY[np.zeros(30, int)], {}, "ring_too_few"),
        (Chords.from_table(SURVEY.table * [1, 0, 1, 0, 1]), {}, "ring_none_found"),
        (Chords.from_table(SURVEY.table * 1e200), {}, "ring_absurd_number"),
        (replace(SURVEY, time=SURVEY.length / 2), {}, "ring_no_gradient"),
        (replace(SURVEY, time=np.ones(len(SURVEY))), {}, "ring_no_background"),
        (SURVEY, {"velocity": 0.0}, "ring_bad_velocity"),
        (SURVEY, {"gradient": -0.1}, "ring_bad_gradient"),
        (SURVEY, {"tolerance": 0.0}, "ring_bad_tolerance"),
        (SURVEY, {"velocity": 1000.0, "gradient": 0.5}, "ring_background_far"),
        (SURVEY, {"model": Model.from_layers([Layer(5, 2, 2)])}, "ring_model_no_gradient"),
    ],
)
def test_what_cannot_be_solved_is_refused(chords, options, code):
    with pytest.raises(HodographError, match=code):
        reconstruct(chords, **options)


def test_the_iteration_can_be_cancelled_midway():
    def progress(fraction):
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        solve(SURVEY, iterated=True, progress=progress)


def test_the_section_shows_the_anomaly_between_the_caps_and_nothing_under_them():
    tomogram = solve(timed(fans([0.25, 0.5, 0.75, 1.0]), 1, 0.5, FAINT))
    raster = CapSection(tomogram.caps, angle=90, shift=-0.2).anomaly()
    y, z = np.meshgrid(raster.along, raster.z)
    true = FAINT(np.dstack([np.full_like(y, 0.2), y, z]))
    depth_of_outer_cap = np.sqrt(5 - 0.2**2 - y**2) - 2
    assert np.nanmax(np.abs(raster.values - true)) < 0.05 * true.max()
    assert np.isnan(raster.values[z > depth_of_outer_cap + 0.006]).all()
    assert np.isfinite(raster.values[(z > 0.01) & (z < depth_of_outer_cap)]).all()
    assert np.isnan(CapSection(tomogram.caps, shift=3).anomaly().values).all()
    assert np.nanmax(CapSection(tomogram.caps).ray_density().values) == 1

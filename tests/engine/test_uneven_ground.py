"""Picks as the field gives them: relief, dips, weak far picks and late triggers."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from earth import CRUST, Earth
from hodograph import Curve, invert
from surveying import boundaries, notice, survey, warnings_of
from uneven_shots import KINDS, Ground, marks

X = np.arange(1, 25) * 0.003


def two_layers(x=X, depth=0.006, top=0.45, rock=2.1, dip=0.0):
    """`depth` is normal to a boundary that deepens toward +x by `dip` radians."""
    critical = np.arcsin(top / rock)
    head = 2 * depth * np.cos(critical) + np.abs(x) * np.sin(critical + np.sign(x) * dip)
    return np.minimum(np.abs(x), head) / top


def noisy(t, noise=3e-4, seed=0):
    return t + np.random.default_rng(seed).normal(0, noise, len(t))


def test_the_uneven_ground_itself_gives_known_times():
    x = np.linspace(-0.072, 0.072, 601)
    plane = Ground(x, [(0.006, 0.45, 0.45), (0.01, 2.1, 2.1)], [1 + x * np.tan(0.05) / 0.006, 1], [1, 1])
    both = np.r_[-X, X]
    expected = two_layers(both, 0.006 * np.cos(0.05), dip=0.05)
    assert plane.first_arrivals(both) == pytest.approx(expected, rel=0.003)
    level, far = Ground(np.linspace(0, 300, 601), CRUST, [1] * 4, [1] * 4), np.array([60, 120, 180.0])
    assert level.first_arrivals(far) == pytest.approx(Earth(CRUST).first_arrivals(far)[0], rel=0.004)
    assert level.reflection(2, far) == pytest.approx(Earth(CRUST).reflection(2)(far), rel=0.004)


def test_the_band_holds_uneven_ground_and_no_rock_is_too_fast():
    shots = [make(np.random.default_rng([3, seed])) for seed, make in enumerate(KINDS.values())]
    results = [invert(shot.project, uncertainty=True) for shot in shots]
    error, held, width, too_fast = np.array([marks(*pair) for pair in zip(shots, results, strict=True)]).T
    # Six shots fix the share to about 5 %; benchmarks/uneven.py measures it properly.
    assert held.mean() > 0.8
    assert width.mean() < 3.5 * error.mean() < 0.3
    assert not too_fast.any()
    assert "poor" not in {result.verdict.grade for result in results}


@pytest.mark.parametrize("phase", [0, 1.5, 3, 4.5])
def test_relief_adds_no_layer_and_makes_no_gradient(phase):
    x = np.linspace(0, X[-1], 601)
    wavy = 1 + 0.1 * np.sin(x / 0.011 + phase)
    ground = Ground(x, [(0.006, 0.45, 0.45), (0.01, 2.1, 2.1)], [wavy, 1], [1, 1])
    result = invert(survey(Curve(X, noisy(ground.first_arrivals(X))), auto_split=True))
    assert boundaries(result) == pytest.approx([0.006], rel=0.2)
    assert result.model.outline()[1][-2:] == pytest.approx(2.1, rel=0.2)


@pytest.mark.parametrize("noise", [0, 2e-4])
def test_early_far_picks_make_no_fast_rock(noise):
    x = np.arange(1, 17) * 0.004
    t = noisy(2 / 70 * np.arcsinh(70 * x / 1.2), noise) - np.r_[np.zeros(13), 0.8, 1.7, 3.5] / 1000
    result = invert(survey(Curve(x, t)))
    # The last ray truly turns at 2.32 km/s.
    assert result.model.v_bottom.max() < 2.5
    assert "far_picks_doubted" in warnings_of(result)
    assert result.model.z_bottom[-1] < result.fits[0].depth[-2]


def test_three_picks_make_no_layer():
    t = noisy(two_layers()) - np.r_[np.zeros(21), 1.1, 2.3, 3.6] / 1000
    assert [s.v_top for s in invert(survey(Curve(X, t), auto_split=True)).strata] == pytest.approx(
        [0.45, 2.1], rel=0.08
    )


def test_late_stations_on_one_side_make_no_fast_rock():
    x = np.r_[-50:0, 1:51].astype(float)
    t = np.minimum(np.abs(x) / 4, 0.3 + np.abs(x) / 6) + 0.4 * np.exp(-np.square((x - 38) / 8))
    result = invert(survey(Curve(x, noisy(t, 0.01)), auto_split=True))
    assert result.model.v_bottom.max() < 6.4
    assert "sides_disagree" in warnings_of(result)


@pytest.mark.parametrize("dip", [0.03, -0.07])
def test_a_dipping_split_spread_keeps_its_kink(dip):
    x = np.r_[-X[:16], X[:16]]
    result = invert(survey(Curve(x, noisy(two_layers(x, dip=dip))), auto_split=True))
    assert boundaries(result) == pytest.approx([0.006], rel=0.1)
    assert [stratum.v_mean for stratum in result.strata] == pytest.approx([0.45, 2.1], rel=0.1)
    assert [item.code for item in result.notices].count("sides_disagree") == 1


def test_a_late_first_pick_hides_no_kink():
    t = noisy(two_layers()) + 0.002 * (X[0] == X)
    assert boundaries(invert(survey(Curve(X, t), auto_split=True)))[-1] == pytest.approx(0.006, rel=0.12)


def test_a_branch_that_a_dip_makes_too_fast_is_held_to_possible_rock():
    x = np.linspace(0, X[-1], 601)
    rising = 1 - x * 0.105 / 0.012 + 0.03 * np.sin(x / 0.004)
    ground = Ground(x, [(0.012, 0.6, 0.6), (0.01, 4.0, 4.0)], [rising, 1], [1, 1])
    t = noisy(ground.first_arrivals(X))
    assert np.polyfit(t[10:], X[10:], 1)[0] > 9
    result = invert(survey(Curve(X, t), auto_split=True))
    assert result.model.v_bottom.max() < 7
    assert result.verdict.grade != "good"


@pytest.mark.parametrize("shift", [0.004, -0.002, 0.012])
def test_a_time_shift_is_offered_found_and_obeyed(shift):
    curve = Curve(X, noisy(two_layers(), 2e-4) + shift)
    assert "misses_origin" in warnings_of(invert(survey(curve, auto_split=True)))
    found, typed = (invert(survey(curve, auto_split=True, time_shift=value)) for value in ("auto", shift))
    assert abs(found.time_shift - shift) < 2 * notice(found, "time_shift_found").values["error"] < 0.002
    assert typed.time_shift == shift
    for result in (found, typed):
        assert boundaries(result) == pytest.approx([0.006], rel=0.05)
        assert not warnings_of(result)


@settings(max_examples=6)
@given(st.floats(-0.004, 0.02))
def test_exact_picks_give_their_time_shift_exactly(shift):
    t, direct = two_layers() + shift, two_layers() == X / 0.45
    result = invert(survey(Curve(X[direct], t[direct]), Curve(X[~direct], t[~direct]), time_shift="auto"))
    assert result.time_shift == pytest.approx(shift, abs=1e-6)
    assert boundaries(result) == pytest.approx([0.006], rel=1e-4)


def test_a_time_shift_without_the_direct_wave_is_called_loose():
    head = Curve(X[8:], noisy(two_layers()[8:]))
    result = invert(survey(Curve(), head, surface_velocity=0.45, time_shift="auto"))
    assert "time_shift_loose" in warnings_of(result)


def test_a_reflection_never_goes_under_rock_faster_than_itself():
    x, wide = np.linspace(4, 300, 50), np.linspace(90, 190, 15)
    first = Curve(x, Earth([(33, 6.2, 6.2), (20, 8.1, 8.1)]).first_arrivals(x)[0])
    deeper = Curve(wide, np.hypot(wide, 2 * 41) / 6.2)
    result = invert(survey(first, reflected=[deeper], auto_split=True))
    assert [(fit.kind, fit.index) for fit in result.fits][-1] == ("reflected", 0)
    assert result.verdict.grade != "good"


@pytest.mark.parametrize("number", [12, 50, 115, 144])
def test_a_reflection_shows_the_moho_that_first_arrivals_blur_into_a_gradient(number):
    """Alone, the first arrivals of each of these shots fit best with one gradient from crust to mantle."""
    shot = KINDS["crust with a reflection"](np.random.default_rng([1, number]))
    result = invert(shot.project)
    assert result.strata[-1].z_top == pytest.approx(shot.ground.boundaries()[-1], rel=0.1)
    assert result.strata[-1].v_top == pytest.approx(8.0, rel=0.05)
    assert result.verdict.grade != "poor"

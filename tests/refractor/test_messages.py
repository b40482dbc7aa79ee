"""Spreads that have no answer, or a doubtful one."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.errors import Cancelled, HodographError, Place
from hodograph.tools.refractor.interpretation import interpret
from hodograph.tools.refractor.spread import Spread
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.tools.refractor.output import refractor_output
from refractor.surveys import RECEIVERS, Survey, spread_of, two_layers, warnings_of

PLAIN = two_layers()
OFFSET = np.abs(PLAIN.x - PLAIN.shot_x)


def timed(t, **known):
    return spread_of(PLAIN.shot_x, PLAIN.x, t, **known)


def by_hand(spread, crossover):
    shots = (replace(shot, left=(crossover,), right=(crossover,)) for shot in spread.shots)
    return replace(spread, shots=tuple(shots))


SLOWER = timed(np.maximum(OFFSET / 2, 0.02 + (OFFSET - 0.04) / 1.2))
ONE_WAY = np.where(PLAIN.shot_x > 0, np.minimum(OFFSET / 0.8, 0.04 + OFFSET / 3), OFFSET / 0.8)
STEEP = np.where((PLAIN.shot_x == 0) & (OFFSET > 0.06), 0.075 + (OFFSET - 0.06) / 0.7, ONE_WAY)


@pytest.mark.parametrize(
    ("spread", "code"),
    [
        (Spread(), "too_few_picks"),
        (two_layers(shots=[0]).spread(), "one_shot"),
        (SLOWER, "slower_layer"),
        (by_hand(SLOWER, 0.042), "slower_layer"),
        (timed(OFFSET / 2), "no_head_wave"),
        (Survey([1, 1.2], [(0.005, 40)], [0, 0.12], RECEIVERS).spread(), "no_head_wave"),
        (timed(ONE_WAY), "one_way_only"),
        (by_hand(timed(STEEP * np.where(PLAIN.shot_x == 0, 1, 1 + OFFSET)), 0.062), "too_steep"),
        (two_layers(shots=(-0.06, 0.18)).spread(), "no_direct_wave"),
        (by_hand(PLAIN.spread(), 0.118), "starved_wave"),
        (Spread((replace(PLAIN.spread().shots[0], x=None),)), "no_position"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_their_cause(spread, code):
    with pytest.raises(HodographError) as caught:
        interpret(spread)
    assert caught.value.notice.code == f"refractor_{code}"
    assert "{" not in describe(caught.value.notice)


NEAR = OFFSET < 0.056


@pytest.mark.parametrize(
    ("spread", "code"),
    [
        (two_layers(shots=[0.06]).spread(), "split_spread"),
        (two_layers(shots=[-0.03, 0]).spread(), "not_reversed"),
        (spread_of(PLAIN.shot_x[NEAR], PLAIN.x[NEAR], PLAIN.t[NEAR]), "no_overlap"),
        (PLAIN.spread(0.002), "scattered"),
        (timed(PLAIN.t * 1000), "absurd_velocity"),
        (timed(PLAIN.t / 3), "absurd_velocity"),
        (timed(PLAIN.t / 2, wave="S"), "absurd_velocity"),
        (timed(PLAIN.t * np.where((PLAIN.wave == 0) & (PLAIN.shot_x == 0), 0.88, 1), layers=2), "top_varies"),
        (timed(np.arcsinh(25 * OFFSET) / 15), "gradient"),
        (timed(PLAIN.t + 0.4 * np.maximum(OFFSET - 0.08, 0)), "slows_down"),
        (timed(np.where(OFFSET == 0.005, 0, PLAIN.t)), "times_not_positive"),
        (timed(PLAIN.t + 0.004), "few_direct_picks"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_doubts_are_voiced(spread, code):
    assert code in warnings_of(interpret(spread))


def test_blunders_are_named_and_do_no_harm():
    t = PLAIN.t.copy()
    t[[15, 23, 30]] += [0.02, 0.6, -0.015]
    result = interpret(timed(t))
    (notice,) = (notice for notice in result.notices if notice.code == "refractor_blunder")
    assert (notice.place, notice.values["count"]) == (Place("refractor", 0, 23, 1), 3)
    assert [list(curve.row[curve.blunder]) for curve in result.curves] == [[15, 23], [6]]
    assert [velocity.value for velocity in result.velocities] == pytest.approx([0.8, 2.6], rel=1e-5)


def test_the_search_can_be_cancelled():
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        interpret(PLAIN.spread(), progress=cancel)


@given(st.integers(0, 10_000), st.sampled_from([None, 2, 3]), st.sampled_from([None, 1.0]))
def test_any_picks_give_a_finite_report_or_a_message(seed, layers, top_velocity):
    random = np.random.default_rng(seed)
    shot_x, x = random.choice([0, 0.04, 0.11], 24), random.integers(0, 12, 24) * 0.01
    t = np.minimum(abs(x - shot_x), 0.02 + abs(x - shot_x) / 3) + random.normal(0, 0.1 ** (1 + seed % 4), 24)
    with suppress(HodographError):
        result = interpret(spread_of(shot_x, x, t, layers=layers, top_velocity=top_velocity))
        assert np.isfinite(result.velocities).all()
        assert "nan" not in refractor_output(result, Units()).report_text(Units())

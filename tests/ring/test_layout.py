import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.tools.ring.layout import find_rings
from hodograph.tools.ring.survey import Chords
from ring.surveys import fans


@given(
    count=st.integers(1, 5),
    step=st.floats(0.01, 30),
    centre=st.tuples(st.floats(-6000, 6000), st.floats(-6000, 6000)),
    stations=st.integers(10, 20),
    jitter=st.floats(0, 0.012),
    seed=st.integers(0, 999),
)
def test_rings_are_found_anywhere_with_field_positions_and_missing_chords(
    count, step, centre, stations, jitter, seed
):
    radii = step * np.arange(1, count + 1)
    chords = fans(radii, stations, centre, jitter, seed)
    kept = np.random.default_rng(seed).permutation(len(chords))[: int(0.7 * len(chords))]
    rings = find_rings(chords[kept])
    assert [ring.radius for ring in rings] == pytest.approx(radii, rel=2 * jitter + 1e-6)
    for index, ring in enumerate(rings):
        assert ring.centre == pytest.approx(centre, abs=(3 * jitter + 1e-6) * ring.radius)
        assert set(ring.members) == set(np.flatnonzero(kept // (len(chords) // count) == index))


def test_rings_need_not_share_a_centre():
    centres = [(0.0, 0.0), (0.1, 0.0), (-0.2, 0.1)]
    rings = find_rings(fans([0.3, 0.7, 1.2], centre=centres))
    assert np.array([ring.centre for ring in rings]) == pytest.approx(np.array(centres), abs=1e-9)


def test_twenty_close_rings_stay_apart():
    radii = 0.05 * np.arange(1, 21)
    assert [ring.radius for ring in find_rings(fans(radii, 8))] == pytest.approx(radii)


def test_chords_from_one_ring_to_another_belong_to_neither():
    stations = np.unique(fans([0.4, 0.8, 1.2], 12).ends.reshape(-1, 2), axis=0)
    first, second = np.triu_indices(len(stations), 1)
    rings = find_rings(Chords.from_table(np.c_[stations[first], stations[second], first]))
    assert [(round(ring.radius, 6), len(ring.members)) for ring in rings] == [(0.4, 66), (0.8, 66), (1.2, 66)]


def test_a_moved_station_is_kept_unless_the_tolerance_says_otherwise():
    table = fans([1.0], 16).table
    table[:15, 0] = 1.08
    assert len(find_rings(Chords.from_table(table))[0].members) == 120
    assert len(find_rings(Chords.from_table(table), tolerance=0.01)[0].members) == 105


@pytest.mark.parametrize("bend", [0.0, 0.02, 0.2])
def test_a_line_of_stations_is_no_ring(bend):
    x = np.linspace(-1, 1, 12)
    stations, (first, second) = np.c_[x, bend * x**2], np.triu_indices(12, 1)
    assert find_rings(Chords.from_table(np.c_[stations[first], stations[second], first])) == []

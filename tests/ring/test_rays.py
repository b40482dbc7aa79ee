from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.errors import HodographError
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.design import Design, came_from, simulate, travel_times
from hodograph.tools.ring.rays import background_rays, bend_rays
from hodograph.tools.ring.survey import Chords
from ring.surveys import fans, shoot


def chord(source, receiver):
    return Chords.from_table(np.array([[*source, *receiver, 1.0]]))


def linear_medium(a, gradient):
    def medium(points):
        slowness = 1 / (a + points @ gradient)
        return slowness, -gradient * slowness[..., None] ** 2

    return medium


@given(st.floats(0.3, 6), st.floats(1e-4, 3), st.floats(0.01, 50))
def test_background_rays_lie_on_the_cap_and_take_the_closed_form_time(a, steepness, radius):
    background, chords = Background(a, steepness * a / radius), fans([radius], 7)
    rays = background_rays(chords, background)
    x, y, z = rays.points.transpose(2, 0, 1)
    assert z == pytest.approx(background.cap_depth(radius, np.hypot(x, y)), rel=1e-7)
    assert x**2 + y**2 + z * (z + 2 * background.height) == pytest.approx(radius**2, rel=1e-9)
    assert rays.integral(1 / background.at(z)) == pytest.approx(background.time(chords.length), rel=1e-9)


@given(st.floats(-0.2, 0.2), st.floats(-0.2, 0.2), st.floats(0.1, 1.0))
def test_bending_finds_the_closed_form_time_in_a_tilted_gradient(bx, by, bz):
    gradient, chords = np.array([bx, by, bz]), fans([1.0], 5)
    medium = linear_medium(1.0, gradient)
    rays = bend_rays(chords, Background(1.0, 0.5), medium)
    size, ends = np.linalg.norm(gradient), 1 + chords.ends @ gradient[:2]
    exact = np.arccosh(1 + (size * chords.length) ** 2 / (2 * ends.prod(axis=0))) / size
    assert rays.integral(medium(rays.points)[0]) == pytest.approx(exact, rel=1e-8)


@pytest.mark.parametrize(
    ("a", "b", "anomaly", "source", "receiver"),
    [
        (1, 0.5, Design().anomaly, (-1.0, 0.75), (1.2, -0.35)),
        (1, 0.5, GaussianAnomaly(-0.06, (0.2, -0.1, 0.2), (0.5, 0.4, 0.25)), (-0.6, -0.8), (0.8, 0.6)),
        (4, 0.08, GaussianAnomaly(0.3, (3, 2, 2), (6, 9, 3)), (-20.0, 0.0), (16.0, 12.0)),
        (0.4, 30, GaussianAnomaly(0.08, (0.01, 0, 0.02), (0.03, 0.03, 0.02)), (0.0, -0.05), (0.03, 0.04)),
    ],
)
def test_bent_times_agree_with_shooting(a, b, anomaly, source, receiver):
    bent = travel_times(chord(source, receiver), Background(a, b), anomaly)[0]
    assert bent == pytest.approx(shoot(source, receiver, a, b, anomaly), rel=1e-6)


def test_the_first_arrival_goes_round_a_slow_body():
    body = GaussianAnomaly(-0.25, (0, 0, 0.2), (0.3, 0.2, 5.0))
    ends = (-1.0, 0.0), (1.0, 0.0)
    through, around = (shoot(*ends, 1, 0.5, body, turn) for turn in (0.0, 0.4))
    assert around < through - 0.01
    assert travel_times(chord(*ends), Background(1, 0.5), body)[0] == pytest.approx(around, rel=1e-5)


def test_rays_creep_along_the_surface_rather_than_leave_the_ground():
    lid = GaussianAnomaly(0.4, (0, 0, -0.2), (1e3, 1e3, 0.3))
    time = travel_times(chord((0, 0), (0.5, 0)), Background(1, 0.5), lid)[0]
    assert time == pytest.approx(0.5 / (1 + lid.value(np.zeros(3))), rel=2e-3)


def test_the_designer_lays_out_parallel_chords_and_adds_the_noise_asked_for():
    design = Design(radii=(0.5, 1.0), directions=6, chords=25)
    exact, noisy = simulate(design), simulate(replace(design, noise=0.002))
    assert np.linalg.norm(exact.ends, axis=-1) == pytest.approx(np.tile(np.repeat([0.5, 1.0], 150), (2, 1)))
    assert len(np.unique(exact.direction.round(6), axis=0)) == 6
    assert np.std(noisy.time - exact.time) == pytest.approx(0.002, rel=0.15)
    assert came_from(exact[::2], design)
    assert not came_from(noisy, design)
    assert not came_from(fans([0.5, 1.0]), design)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"radii": ()}, "ring_design_radii"),
        ({"radii": (1.0, -1.0)}, "ring_design_radii"),
        ({"directions": 2}, "ring_design_counts"),
        ({"chords": 10**6}, "ring_design_counts"),
        ({"anomaly": GaussianAnomaly(-1.0, (0, 0, 0), (1, 1, 1))}, "ring_design_amplitude"),
        ({"anomaly": GaussianAnomaly(0.1, (0, 0, 0), (1, 0, 1))}, "ring_design_width"),
        ({"noise": -1.0}, "ring_design_noise"),
    ],
)
def test_impossible_designs_are_refused(changes, code):
    with pytest.raises(HodographError, match=code):
        Design(**changes)

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph import first_arrivals
from hodograph.errors import HodographError
from hodograph.model import Model
from hodograph.survey.project import Layer
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.timefield.arrivals import trace_survey
from hodograph.tools.timefield.layered import medium_from_model
from hodograph.tools.timefield.medium import Boundary, Medium, SmoothLayer
from timefield import media
from timefield.media import ROUGH_RAYS, only_ray
from timefield.surveys import codes

ORIGIN = np.zeros(3)
TWO_LAYERS = (SmoothLayer(2), SmoothLayer(3))
points = st.tuples(st.floats(0.3, 3), st.floats(-3, 3), st.floats(0, 2)).map(np.array)


def on_surface(*x):
    return np.outer(x, [1, 0, 0])


@settings(max_examples=5)
@given(points, st.sampled_from([0.01, 1, 200]))
def test_uniform_medium(receiver, scale):
    assert max(media.uniform(ORIGIN, scale * receiver).values()) < 1e-4


@settings(max_examples=5)
@given(points)
def test_oblique_linear_gradient(receiver):
    assert max(media.linear_gradient(np.array([0, 0.2, 0.1]), receiver).values()) < 1e-4


@pytest.mark.parametrize(("radius", "caustics"), [(0, 0), (2, 0), (-4, 0), (-1.05, 1)])
def test_plane_and_spherical_mirrors(radius, caustics):
    errors, ray = media.mirror(radius)
    assert max(errors.values()) < 1e-4
    assert ray.caustics == caustics


@pytest.mark.parametrize("kind", ROUGH_RAYS)
def test_finite_differences_of_two_point_times_in_three_dimensions(kind):
    assert max(media.finite_differences(*ROUGH_RAYS[kind]).values()) < 1e-4


@pytest.mark.parametrize("kind", ROUGH_RAYS)
def test_spreading_is_reciprocal(kind):
    assert max(media.reciprocity(*ROUGH_RAYS[kind]).values()) < 1e-5


@pytest.mark.parametrize(("radius", "passed", "at"), [(-3, 0, False), (-2, None, True), (-1.5, 2, False)])
def test_a_bowl_focuses_at_its_centre(radius, passed, at):
    traced = trace_survey(Medium(TWO_LAYERS, (Boundary(2, radius=radius),)), ORIGIN, [ORIGIN], 0)
    ray = min(traced.arrivals, key=lambda ray: abs(ray.time - 2))
    assert ray.time == pytest.approx(2)
    assert ray.at_caustic == at
    assert not at or "timefield_at_caustic" in codes(traced)
    assert passed is None or (ray.caustics, "timefield_past_caustic" in codes(traced)) == (passed, passed > 0)


def test_all_three_rays_of_a_bow_tie_are_found():
    trough = GaussianAnomaly(0.3, (0, 0, 0), (0.6, np.inf, np.inf))
    traced = trace_survey(
        Medium(TWO_LAYERS, (Boundary(1.5, bumps=(trough,)),)), [-0.1, 0, 0], [[0.2, 0, 0]], 0
    )
    x = np.linspace(-2, 2, 40_001)
    z = 1.5 + 0.3 * np.exp(-((x / 0.6) ** 2))
    time = (np.hypot(x + 0.1, z) + np.hypot(x - 0.2, z)) / 2
    stationary = time[1:-1][np.diff(np.sign(np.diff(time))) != 0]
    np.testing.assert_allclose([ray.time for ray in traced.arrivals], np.sort(stationary), rtol=1e-7)
    assert [ray.caustics for ray in traced.arrivals] == [0, 0, 1]
    assert "timefield_several_rays" in codes(traced)


def test_a_shadow_is_named():
    layers = (SmoothLayer(2, (0, 0, 1)), SmoothLayer(2, depth=1))
    traced = trace_survey(Medium(layers, (Boundary(1),)), ORIGIN, on_surface(0, 4.4, 4.6, 5))
    assert [ray.receiver for ray in traced.arrivals] == [1]  # The last ray that turns comes up at 2√5.
    assert [(notice.code, notice.values.get("receivers")) for notice in traced.notices] == [
        ("timefield_shadow", "3–4"),
        ("timefield_at_source", "1"),
        ("timefield_no_head_waves", None),
    ]


@pytest.mark.parametrize(
    ("source", "receiver", "time"),
    [([0, 0, 1], [2, 0, 0], 5**0.5 / 2), ([2, 0, 0], [0, 0, 1], 5**0.5 / 2), ([0, 0, 0], [0, 0, 4], 1.5)],
)
def test_ends_on_a_boundary_and_straight_below(source, receiver, time):
    rays = trace_survey(Medium(TWO_LAYERS, (Boundary(1),)), source, [receiver]).arrivals
    assert min(abs(ray.time - time) for ray in rays) < 1e-6


@pytest.mark.parametrize(
    ("medium", "receiver", "reflector", "code"),
    [
        (Medium((SmoothLayer(3, (0, 0, -0.5)),)), 2, None, "timefield_no_transmitted_ray"),
        (
            Medium((SmoothLayer(2, (0, 0, 1)), SmoothLayer(5)), (Boundary(1),)),
            6,
            0,
            "timefield_no_reflected_ray",
        ),
        (Medium(TWO_LAYERS, (Boundary(1),)), 2, 1, "timefield_no_boundary"),
        (Medium(TWO_LAYERS, (Boundary(1),)), 0, None, "timefield_zero_distance"),
        (Medium(TWO_LAYERS, (Boundary(1),)), 1e9, None, "timefield_bad_position"),
        (Medium((SmoothLayer(2, (-1, 0, 0)),)), 3, None, "timefield_no_velocity"),
        (
            Medium((SmoothLayer(2),) * 3, (Boundary(1, (1, 0)), Boundary(2))),
            3,
            1,
            "timefield_boundaries_cross",
        ),
    ],
)
def test_hopeless_surveys_get_a_message(medium, receiver, reflector, code):
    with pytest.raises(HodographError, match=code):
        trace_survey(medium, ORIGIN, on_surface(receiver), reflector)


def test_a_curve_of_straight_pieces_becomes_smooth_and_keeps_its_jump():
    v = 3 + np.sqrt(1 + np.linspace(0, 8, 41))
    rows = [(0.25, a, b) for a, b in pairwise(v)] + [(0.0, 6.2, 6.2), (20.0, 7.0, 7.6)]
    medium, _ = medium_from_model(Model.from_layers(Layer(*row) for row in rows))
    assert [boundary.depth for boundary in medium.boundaries] == [10, 30]
    traced = trace_survey(medium, ORIGIN, on_surface(5, 20, 90))
    assert [(ray.receiver, ray.caustics) for ray in traced.arrivals] == [(0, 0), (1, 0), (2, 0)]
    # Smoothing may move the velocities, and so the times, by 0.2 %.
    np.testing.assert_allclose(
        [ray.time for ray in traced.arrivals], first_arrivals(rows, [5, 20, 90]), rtol=2e-3
    )


def test_a_uniform_sphere_is_flattened_so_that_its_chords_keep_their_times():
    medium, notices = medium_from_model(Model.from_layers([Layer(50, 8, 8)] * 20), sphere=True)
    chord = 2 * 6371 * np.sin(4000 / 6371 / 2)
    assert only_ray(medium, ORIGIN, [4000, 0, 0]).time == pytest.approx(chord / 8, rel=2e-3)
    assert "timefield_flattened" in {notice.code for notice in notices}

"""Times and their derivatives through a mesh, against closed forms."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hodograph
from hodograph.line.rays.mesh import Ground, Mesh
from hodograph.line.rays.shortest_paths import Network, RayEnds
from hodograph.line.rays.tracing import trace
from line import grounds

X = np.linspace(0, 0.096, 97)
SHOT, RECEIVER = grounds.pairs()


def traced(ground, shot=SHOT, receiver=RECEIVER, depth=0.0, before=None):
    ends = RayEnds(shot, receiver, depth + 0 * shot)
    return trace(Network(ground.mesh, np.r_[shot, receiver]), ground, ends, before)


def dipping_ground():
    mesh = Mesh.under(X, 0 * X, [0.007], 0.03)
    velocity = np.where(mesh.layer, grounds.ROCK, grounds.SOIL)[:, None] + 0 * X
    return Ground(mesh, np.log(np.vstack([velocity, grounds.bedrock_depth(X)])))


def test_rays_under_hills_in_a_tilted_gradient():
    mesh = Mesh.under(X, grounds.hills(X), [], 0.045)
    ground = Ground(mesh, np.log(grounds.gradient_velocity(X, mesh.surface - mesh.usual_depth[:, None])))
    # The network alone is about 1 % late. Bending leaves the error of the chords.
    assert traced(ground).time == pytest.approx(grounds.gradient_line().t, rel=0.0015)


def test_head_wave_of_a_dipping_plane_between_stations_off_the_columns():
    shot, receiver = grounds.pairs(np.array([0.0033, 0.0517, 0.0951]), np.linspace(0.0012, 0.0944, 31))
    assert traced(dipping_ground(), shot, receiver).time == pytest.approx(
        grounds.dipping_times(shot, receiver), rel=0.001
    )


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.floats(0.001, 0.006), st.floats(0.003, 0.01), st.floats(1.3, 4), st.floats(1.3, 2.5))
def test_level_layers_agree_with_the_one_dimensional_times(first, second, jump, next_jump):
    mesh, speeds = Mesh.under(X, 0 * X, [first, second], 0.04), 0.4 * np.cumprod([1, jump, next_jump])
    ground = Ground(mesh, np.log(np.r_[speeds[mesh.layer], first, second])[:, None] + 0 * X)
    exact = hodograph.first_arrivals(np.c_[[first, second, 0], speeds, speeds], RECEIVER - SHOT)
    # Near a crossover the network may choose the wave that is later by less than its own error.
    late = traced(ground).time / exact - 1
    assert -1e-4 < late.min() <= np.median(late) < 2e-4
    assert late.max() < 0.015


@pytest.mark.parametrize("rows", [slice(0, 3), slice(-1, None)], ids=["velocity", "thickness"])
@pytest.mark.parametrize("depth", [0, 0.003, 0.014], ids=["on the ground", "in the soil", "in the rock"])
def test_derivatives_predict_a_small_change(rows, depth):
    ground = dipping_ground()
    rays, change = traced(ground, depth=depth), np.zeros(ground.logs.shape)
    change[rows] = (
        -0.002 * (1.2 + np.sin(X / 0.01)) if rows.stop is None else 0.002 * (1.2 + np.sin(X / 0.01))
    )
    derivatives, columns = rays.derivatives(ground, 0, len(SHOT))
    found = traced(Ground(ground.mesh, ground.logs + change), depth=depth, before=rays).time - rays.time
    predicted = np.einsum("rpc,rc->p", derivatives, change[:, columns])
    assert np.linalg.norm(found - predicted) < 0.05 * np.linalg.norm(found)


def level_ground(thickness):
    mesh = Mesh.under(X, 0 * X, [0.006], 0.04)
    return Ground(mesh, np.log(np.r_[np.where(mesh.layer, 2.0, 0.5), thickness])[:, None] + 0 * X)


def from_depth(offset, depth, thickness):
    """The direct and the head wave from the soil; from the rock, Fermat's least time over the crossing."""
    if depth < thickness:
        head = offset / 2 + (2 * thickness - depth) * np.sqrt(0.5**-2 - 2**-2)
        return np.minimum(np.hypot(offset, depth) / 0.5, np.where(offset > thickness, head, np.inf))
    aside = offset * np.linspace(0, 1, 4001)[:, None]
    return (np.hypot(aside, depth - thickness) / 2 + np.hypot(offset - aside, thickness) / 0.5).min(axis=0)


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.floats(0.0005, 0.015), st.floats(0, 0.096))
def test_rays_start_at_the_depth_of_a_buried_shot(depth, x):
    receiver = np.r_[x, grounds.RECEIVERS]
    found = traced(level_ground(0.006), 0 * receiver + x, receiver, depth).time
    late = found / from_depth(np.abs(receiver - x), depth, 0.006) - 1
    assert -1e-4 < late.min() <= np.median(late) < 1e-3 and late.max() < 0.015


@pytest.mark.parametrize("thickness", [0.0045, 0.008], ids=["passes the shot", "stays under it"])
def test_a_shot_keeps_its_depth_when_the_boundary_moves(thickness):
    before = traced(level_ground(0.006), depth=0.005)
    found = traced(level_ground(thickness), depth=0.005, before=before).time
    assert found == pytest.approx(from_depth(np.abs(RECEIVER - SHOT), 0.005, thickness), rel=0.005)

"""The equations of a ray and of its neighbours, in Cartesian coordinates.

A state is the position x, the slowness p and, for dynamic tracing, the 6 × 6 propagator
Π = ∂(x, p)/∂(x₀, p₀) = [[A, B], [C, D]], laid out in one vector. The Hamiltonian is H = v²p·p/2, so the
running parameter is the travel time. Across the ray, B and D are Gritsenko's Q and P for a point source.
"""

from typing import NamedTuple

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.medium import Boundary, Medium

_UNIT = np.eye(3)


class Derivatives(NamedTuple):
    """Of the time by the Cartesian coordinates of the source (1) and the receiver (2), in s/km and s/km².

    t12[i, k] is ∂²t / ∂sourceᵢ ∂receiverₖ.
    """

    t1: Floats
    t2: Floats
    t11: Floats
    t12: Floats
    t22: Floats


def start_state(position: Floats, slowness: Floats, dynamic: bool) -> Floats:
    return np.concatenate([position, slowness, np.eye(6).ravel() if dynamic else []])


def propagator(states: Floats) -> Floats:
    """Π of states (..., 42)."""
    return states[..., 6:].reshape(*states.shape[:-1], 6, 6)


def rates(medium: Medium, layer: int, state: Floats) -> Floats:
    """dx/dτ = v²p, dp/dτ = −p²v∇v, and their linearisation applied to Π."""
    p = state[3:6]
    v, gradient, hessian = medium.expansion(state[:3], layer)
    square = p @ p
    change = np.empty_like(state)
    change[:3], change[3:6] = v * v * p, -square * v * gradient
    if len(state) > 6:
        system = np.empty((6, 6))
        system[:3, :3] = 2 * v * p[:, None] * gradient
        system[:3, 3:] = v * v * _UNIT
        system[3:, :3] = -square * (gradient[:, None] * gradient + v * hessian)
        system[3:, 3:] = -system[:3, :3].T
        change[6:] = (system @ state[6:].reshape(6, 6)).ravel()
    return change


def cross(medium: Medium, boundary: Boundary, before: int, after: int, state: Floats) -> Floats | None:
    """The state once the ray has gone on into layer `after`, or been reflected if that is `before`.

    Snell's law is p′ = p + λn with H unchanged. A neighbouring ray meets the boundary δτ later, where
    n and the velocities differ; its deviation is carried there, through the law, and back by δτ.
    None beyond the critical angle.
    """
    x, p = state[:3], state[3:6]
    normal, bend = boundary.shape(x)
    v_before, v_after = (medium.expansion(x, layer)[0] for layer in (before, after))
    along = normal @ p
    square = along**2 + (normal @ normal) * (p @ p) * ((v_before / v_after) ** 2 - 1)
    if v_after <= 0 or min(square, along**2) <= 1e-14 * (p @ p):
        return None
    jump = (np.copysign(np.sqrt(square), -along if before == after else along) - along) / (normal @ normal)
    crossed = np.r_[x, p + jump * normal]
    if len(state) == 6:
        return crossed
    arriving, leaving = rates(medium, before, state[:6]), rates(medium, after, crossed)
    delay = -(normal @ propagator(state)[:3]) / (normal @ arriving[:3])
    moved = propagator(state) + np.outer(arriving, delay)
    energy = _energy_change(arriving, moved)
    moved[3:] += jump * bend @ moved[:3]
    moved[3:] += np.outer(normal, energy - _energy_change(leaving, moved)) / (normal @ leaving[:3])
    return np.r_[crossed, (moved - np.outer(leaving, delay)).ravel()]


def _energy_change(flow: Floats, deviation: Floats) -> Floats:
    """δH = ẋ·δp − ṗ·δx."""
    return flow[:3] @ deviation[3:] - flow[3:] @ deviation[:3]


def time_derivatives(start: Floats, end: Floats, time: float) -> Derivatives:
    """The action of H over a fixed τ is S = t²/2τ, with S11 = B⁻¹A, S12 = −B⁻¹ and S22 = DB⁻¹.

    At τ = t, the Hessian of t is that of S less ∇t∇tᵀ/t.
    """
    matrix = propagator(end)
    inverse = np.linalg.pinv(matrix[:3, 3:], rcond=1e-15)
    t1, t2 = -start[3:6], end[3:6]
    return Derivatives(
        t1,
        t2,
        inverse @ matrix[:3, :3] - np.outer(t1, t1) / time,
        -inverse - np.outer(t1, t2) / time,
        matrix[3:, 3:] @ inverse - np.outer(t2, t2) / time,
    )


def tube_widths(start: Floats, end: Floats) -> Floats:
    """The two singular values of Q, in km²/s: how far the ray tube has opened for a unit of slowness."""
    leaving, arriving = (np.linalg.svd(state[None, 3:6])[2][1:] for state in (start, end))
    return np.linalg.svd(arriving @ propagator(end)[:3, 3:] @ leaving.T, compute_uv=False)


def caustics_passed(states: Floats) -> int:
    """The KMAH index gained along closely spaced states of one layer: 1 for a fold, 2 for a focus.

    Between two states, each direction in which the tube has turned inside out gives B₁⁻¹B₂ a negative
    eigenvalue. The sign of det B alone would miss a focus.
    """
    blocks = propagator(states)[:, :3, 3:]
    blocks = blocks[np.linalg.det(blocks) != 0]
    if len(blocks) < 2:
        return 0
    return int((np.linalg.eigvals(np.linalg.solve(blocks[:-1], blocks[1:])).real < 0).sum())

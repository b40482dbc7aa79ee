"""A refracted branch to velocities: Herglotz-Wiechert as non-negative least squares.

With the velocities at the nodes fixed, X(p) and τ(p) are linear in the thicknesses of the steps between them.
"""

import numpy as np

from hodograph.forward.rays import cosine, cross
from hodograph.inversion.stripping.ray_samples import RaySamples
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import non_negative
from hodograph.survey.project import Method

_RAYS_A_NODE = 4
"""Rays for each unknown thickness. Fewer give finer steps, each of which is less well fixed."""

_LEAST_SQUARE = 0.1
"""Carried back to the boundary, v² keeps this share of the first ray's. Noise could make it negative."""


def step_matrices(p: Floats, nodes: Floats) -> tuple[Floats, Floats]:
    """Two-way X and τ for each km of each step (rows) and each ray (columns)."""
    a, b = nodes[:-1, None], nodes[1:, None]
    end = np.clip(1 / p, a, b)
    share = 2 * (end - a) / (b - a)
    x, tau = cross(p, a, end)
    return share * x, share * tau


def velocity_nodes(rays: RaySamples, top: float) -> Floats:
    """Velocities from `top` down to that of the deepest ray."""
    velocities = np.unique(1 / rays.p[::-_RAYS_A_NODE])
    nodes = np.append(top, velocities[velocities > top * (1 + 1e-7)])
    return nodes[np.diff(nodes, append=np.inf) > 1e-7 * top]


def invert_branch(rays: RaySamples, top: float, method: Method) -> tuple[Floats, Floats]:
    """Depths and velocities of the rock in which stripped rays turn, starting at the velocity `top`."""
    nodes = velocity_nodes(rays, top)
    if len(nodes) < 2:
        return np.zeros(2), np.full(2, top)
    matrix = rays.equations(*step_matrices(rays.p, nodes), method).T
    thickness = non_negative(matrix, rays.equations(rays.x, rays.tau, method))
    return np.append(0.0, np.cumsum(thickness)), nodes


def top_velocity(rays: RaySamples, least: float) -> float:
    """The velocity under the boundary, from the first stripped rays: in a gradient g, v² = v₀² + (gX/2)²."""
    # The nearest third: more rays average the noise, but turn where the gradient may be another.
    near = rays.take(slice(max(len(rays) // 3, 2)))
    squares, reach = near.p**-2, np.square(np.maximum(near.x, 0))
    spread = reach - reach.mean()
    growth = max(float(spread @ squares / (spread @ spread)), 0.0) if np.ptp(reach) > 0 else 0.0
    top = np.sqrt(max(squares.mean() - growth * reach.mean(), _LEAST_SQUARE * squares[0]))
    return float(max(min(top, 1 / near.p[0]), least))


def turning_delay(rays: RaySamples, top: float) -> Floats:
    """τ of stripped rays in one gradient from `top`: τ = pX (artanh c − c)/c, with c taken there."""
    c = np.minimum(cosine(rays.p, top), 1 - 1e-12)
    return np.asarray(rays.p * np.maximum(rays.x, 0) * (np.arctanh(c) / c - 1))

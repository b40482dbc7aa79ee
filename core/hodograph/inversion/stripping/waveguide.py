"""A low-velocity layer known only from the delay of the branch beneath it (Burmin, 2013).

The unknowns are the thickness at each velocity inside the waveguide and in the rock below,
all non-negative. Times cannot tell the order of the waveguide's slices, and barely their sum.
"""

from dataclasses import replace

import numpy as np

from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.stripping.herglotz_wiechert import step_matrices, top_velocity, velocity_nodes
from hodograph.inversion.stripping.ray_samples import RaySamples
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import non_negative

_SLICES = 16
"""Velocities tried inside a waveguide. More draw it more finely, though the times can tell few apart."""

_WITHIN = 2.0
"""A model fits if it keeps within this many standard deviations of the picks everywhere."""

_RANGE_SLICES = 48
"""Velocities tried for the range of thickness. A coarse step would cut the range short."""
_RANGE_CROWDING = 1.5
"""The power that crowds them toward the roof's velocity, which the thickest waveguide nearly has."""

_LOWEST = (0.1, 0.5)
"""Bounds on the lowest velocity, as shares of the roof's. Lower ones admit thinner, slower waveguides."""
_LOWEST_OF_UNIFORM = 0.8
"""Unless it is given, the lowest velocity is this share of a uniform waveguide's, within those bounds."""

_PASSES = 3
"""The waveguide and the velocity under it depend on each other, so they are found in turn this often."""


def lowest_velocity(rays: RaySamples, roof: float, given: float | None) -> float:
    """The given limit; else half the roof's velocity, or less if the stripped rays demand it."""
    if given is not None:
        return min(given, 0.999 * roof)
    # A uniform layer of velocity v has τ/X = (1/v² − p²)/p.
    p, ratio = rays.p[0], max(rays.tau[0], 0) / max(rays.x[0], 1e-12)
    return float(
        np.clip(_LOWEST_OF_UNIFORM / np.sqrt(p * p + p * ratio), _LOWEST[0] * roof, _LOWEST[1] * roof)
    )


def add_waveguide(earth: LayeredEarth, rays: RaySamples, branch: int, lowest: float | None) -> LayeredEarth:
    """Burmin's solution, slowest at the roof. Of all that fit, the one with the mildest contrast is taken."""
    rest, roof = rays.stripped(earth), earth.fastest
    if not len(rest):
        return earth
    slices = np.linspace(lowest_velocity(rest, roof, lowest), roof, _SLICES + 1)
    # No waveguide can be thicker than ½√(Xτ/p), whatever its velocities.
    bound = np.sqrt(max(rest.x[0] * rest.tau[0], 0) / rest.p[0]) / 2 + 1e-3 * rays.x[-1]
    ridge = _contrast_penalty(slices[1:] / roof) / bound
    top = 1 / rest.p[0]
    for _ in range(_PASSES):
        x, tau = _matrices(rest.p, slices, velocity_nodes(rest, top))
        # X(p) is noisy, so it only makes the first ray emerge by the first pick. The last column is slack.
        used = replace(rest, bend=np.eye(len(rest))[0] * rest.p[0])
        x, tau = np.vstack([x, np.ones(len(rest))]), np.vstack([tau, np.zeros(len(rest))])
        matrix = np.vstack([used.equations(x, tau, "x-t").T, np.eye(_SLICES, len(x)) * ridge[:, None]])
        thickness = non_negative(
            matrix, np.append(used.equations(rest.x, rest.tau, "x-t"), np.zeros(_SLICES))
        )
        thickness = thickness[:_SLICES] + np.eye(_SLICES)[-1] * 1e-6 * bound
        filled = np.flatnonzero(thickness)
        depth = np.append(0.0, np.cumsum(thickness[filled[0] :]))
        result = earth.plus(Zone(depth, slices[filled[0] :], branch, "waveguide", "gap", slow=True))
        top = top_velocity(rays.stripped(result), roof)
    return result


def _contrast_penalty(share: Floats) -> Floats:
    """What a slice at this share of the roof's velocity costs at its thickest, in standard errors.

    It is about 1 at the roof's velocity, 4 at a tenth slower, and grows faster from there. It only has to
    choose among waveguides that fit alike: a stronger penalty would start to worsen the fit.
    """
    return (0.3 + (10 * (1 - share)) ** 1.5) * 3


def thickness_range(
    above: LayeredEarth, rays: RaySamples, lowest: float, deviation: float, slack: float
) -> tuple[float, float] | None:
    """The least and greatest thickness that fit, by linear programming; None if nothing fits.

    Each ray's τ must hold to the picks' `deviation`, and the first ray must have come up by the first
    pick, give or take `slack` km.
    """
    from scipy.optimize import linprog  # slow to import, and seldom needed

    rest, roof = rays.stripped(above), above.fastest
    if not len(rest) or rest.x[0] + slack <= 0:
        return None
    first = 1 / rest.p[0]
    nodes = np.unique(
        np.append(roof + (first - roof) * (1 - np.linspace(0, 1, 8) ** 2), np.append(first, 1 / rest.p))
    )
    nodes = nodes[np.diff(nodes, append=np.inf) > 1e-9 * roof]
    x, tau = _matrices(
        rest.p, roof - (roof - lowest) * np.linspace(1, 0, _RANGE_SLICES + 1) ** _RANGE_CROWDING, nodes
    )
    margin, length = _WITHIN * deviation, rest.x[0] + slack
    matrix = np.vstack([tau.T / margin, -tau.T / margin, x[:, 0] / length]) * length
    limits = np.concatenate([rest.tau / margin + 1, 1 - rest.tau / margin, [1.0]])
    inside = (np.arange(len(x)) < _RANGE_SLICES) * 1.0
    thinnest, thickest = (linprog(sign * inside, matrix, limits) for sign in (1, -1))
    if not (thinnest.success and thickest.success):
        return None
    return float(thinnest.fun * length), float(-thickest.fun * length)


def _matrices(p: Floats, slices: Floats, nodes: Floats) -> tuple[Floats, Floats]:
    (inside_x, inside_tau), (below_x, below_tau) = step_matrices(p, slices), step_matrices(p, nodes)
    return np.vstack([inside_x, below_x]), np.vstack([inside_tau, below_tau])

"""Extrapolating a zone's gradient to the depth that a later curve's delay calls for."""

from collections.abc import Callable

import numpy as np

from hodograph.forward.rays import cross
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.stripping.ray_samples import RaySamples

_THINNEST = 1e-6
"""A zone that would vanish keeps this share of the curve's length, so that it can grow again."""

_MOST_STEPS = 25
"""The limit on steps of Newton's method, in case it does not converge."""
_SETTLED = 1e-4
"""It has converged when the thickness changes by less than this share."""


def match_delay(
    earth: LayeredEarth,
    rays: RaySamples,
    examine: Callable[[RaySamples], tuple[float, float]],
    ceiling: float,
) -> LayeredEarth:
    """Resize the last zone until the rays' τ is used up, by Newton's method: dτ/dz = 2η.

    `examine` takes the stripped rays, and gives the delay that they still lack and the velocity that the
    zone must stay under; `ceiling` is the first guess of that.
    """
    above, zone = earth.above_last(), earth.zones[-1]
    least = _THINNEST * float(rays.x[-1])
    if np.isfinite(earth.source_depth):
        least = max(least, earth.source_depth - above.tops[-1])
    thickness, floor = max(zone.thickness, least), 0.0 if zone.slow else above.fastest
    too_thin, too_thick = 0.0, np.inf
    for step in range(_MOST_STEPS):
        resized = zone.resized(thickness, max(ceiling, floor))
        earth = above.plus(resized)
        rest = rays.stripped(earth)
        if not len(rest):
            break
        delay, ceiling = examine(rest)
        start = zone.velocity[-1] if resized.velocity[-1] >= ceiling else resized.velocity[-1]
        rate = 2 * cross(rest.p, np.minimum(start, resized.velocity[-1:]), resized.velocity[-1:])[1].mean()
        # Near grazing the rate tends to zero, so a step is held to twice the curve's length.
        previous, thickness = (
            thickness,
            float(np.clip(thickness + delay / rate, least, 2 * rays.x[-1] + thickness)),
        )
        if abs(thickness - previous) < _SETTLED * thickness:
            break
        # The rate changes sharply where the gradient meets the ceiling, and there the steps could cycle.
        # The first step brackets nothing, since its ceiling was a guess.
        if step:
            too_thin, too_thick = (previous, too_thick) if delay > 0 else (too_thin, previous)
        if not too_thin < thickness < too_thick:
            thickness = (max(too_thin, least) + too_thick) / 2
    return earth

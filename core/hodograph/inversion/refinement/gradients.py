"""Which layers have a gradient: those to remove, those to add, and the models to try in their place."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from hodograph.forward.rays import cosine, cross
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.refinement.expectations import STEEP, steepness, usual_rise
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.travel_times import zone_of_picks

_NO_GRADIENT = 0.25
"""A zone whose velocity rises by less than this many standard errors is made uniform."""

_WORTH_TRYING = 0.04
"""A layer is tried with a gradient where pressure would raise its velocity by this share."""


def _plain_gradients(fit: Fit) -> list[int]:
    """The zones whose gradient rests on the curvature of their own branch alone."""
    zones = enumerate(fit.earth.zones)
    return [number for number, zone in zones if zone.rays and not zone.uniform and zone.reflected is None]


def insignificant_gradients(fit: Fit) -> list[int]:
    """A branch whose curve the errors explain as well as a gradient does is a head wave."""
    if not (numbers := _plain_gradients(fit)):
        return []
    state = fit.state
    rises = np.array([velocity[-1] - velocity[0] for _, velocity in state.problem.parameterisation.nodes])
    idle = rises @ np.append(1.0, state.unknowns) < _NO_GRADIENT * state.errors(rises)
    return [number for number in numbers if idle[number]]


def steep_zones(fit: Fit) -> list[int]:
    earth = fit.earth
    if not may_be_relief(fit):
        return []
    return [number for number in _plain_gradients(fit) if steepness(earth, earth.zones[number]) > STEEP]


def with_pressure_gradients(earth: LayeredEarth) -> LayeredEarth | None:
    """The model with the usual gradient in each thick head-wave layer; None if it has no such layer."""
    zones = list(earth.zones)
    for number, (zone, below) in enumerate(pairwise(earth.zones)):
        rise = min(usual_rise(zone), (below.velocity[0] / zone.velocity[-1] - 1) / 2)
        if zone.uniform and zone.rays and not zone.known.uniform and rise > _WORTH_TRYING:
            # The picked rays turn near the top, so that is where the velocity stays.
            velocity = zone.velocity * (1 + rise * (zone.depth / zone.thickness - 0.15))
            zones[number] = replace(zone, velocity=velocity, uniform=False)
    return None if tuple(zones) == earth.zones else replace(earth, zones=tuple(zones))


def may_be_relief(fit: Fit) -> bool:
    """Whether relief could have bent a branch: the ground is uneven, or noise would hide that."""
    errors = fit.errors
    return len(fit.earth.zones) > 1 and (errors.uneven or errors.patterns["lateral"].most * errors.noise > 1)


def without_gradients(fit: Fit, numbers: list[int]) -> LayeredEarth:
    """Each of these zones at the mean apparent velocity of its branch, delaying the next branch as before."""
    found, zones = fit.state.found, list(fit.earth.zones)
    host = zone_of_picks(fit.earth, fit.picks, found)
    for number in numbers:
        zone, own = zones[number], found.p[host == number]
        velocity = float(np.clip(1 / own.mean(), *zone.velocity[[0, -1]])) if len(own) else zone.velocity[0]
        thickness = zone.thickness
        if zone.base == "gap":
            (h, a, b), p = zone.layers.T, np.array([1 / zones[number + 1].velocity[0]])
            thickness = min(float(h @ cross(p, a, b)[1] * velocity / cosine(p[0], velocity)), thickness)
        zones[number] = replace(
            zone,
            depth=np.array([0, thickness]),
            velocity=np.full(2, velocity),
            uniform=True,
            shaped=(0.0, 1.0),
        )
    return replace(fit.earth, zones=tuple(zones))

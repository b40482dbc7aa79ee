"""Uniform layers between plane boundaries, found from the waves by stripping.

Points and slowness vectors are complex numbers, x + i × elevation, measured from the picks' origin.
Multiplying by exp(iφ) turns one into the frame of a boundary that dips by φ.
"""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Floats
from hodograph.tools.refractor.waves import Waves


@dataclass(frozen=True)
class Plane:
    """The top of a layer of `velocity`. `dip` is in radians, positive when it deepens toward +x.

    `level` is its elevation at the origin. `legs` holds, for each layer above it from the top down, the
    slowness vectors of its head wave on the way up, going toward −x and toward +x.
    """

    velocity: float
    dip: float
    level: float
    legs: tuple[tuple[complex, complex], ...]

    @property
    def critical_angle(self) -> float:
        return math.asin(1 / (self.velocity * abs(self.legs[-1][0])))

    def elevation(self, x: Floats) -> Floats:
        return self.level - math.tan(self.dip) * x

    def delay_gradient(self, layer: int) -> float:
        """How fast this head wave's plus time grows with height inside a layer above, in s/km."""
        return sum(self.legs[layer]).imag


def strip(waves: Waves) -> tuple[Plane, ...]:
    """The boundaries from the top down.

    Each head wave's two slowness vectors are carried down through the known boundaries by Snell's law. Just
    above their own boundary they make angles i + φ and i − φ with the vertical: their sum is normal to it
    and half their difference is the slowness below, sin i / v. The plus time, which is τ at the origin and
    has the sum of the vectors as its gradient, falls to zero on the boundary.
    """
    planes: list[Plane] = []
    slownesses = [waves.slowness]
    for number, (plus_time, mean, half) in enumerate(waves.heads.tolist(), 1):
        legs = [_rising((half - mean, half + mean), waves.slowness, number)]
        for above, slowness in zip(planes, slownesses[1:], strict=True):
            turn = cmath.exp(1j * above.dip)
            back, forth = _rising(((legs[-1][0] * turn).real, (legs[-1][1] * turn).real), slowness, number)
            legs.append((back / turn, forth / turn))
            plus_time += (sum(legs[-2]) - sum(legs[-1])).imag * above.level
        back, forth = legs[-1]
        if (back + forth).imag <= 0:
            raise HodographError("refractor_too_steep", number=number)
        slownesses.append(abs(forth - back) / 2)
        level = -plus_time / (back + forth).imag
        planes.append(Plane(1 / slownesses[-1], -cmath.phase(forth - back), level, tuple(legs)))
    return tuple(planes)


def _rising(along: tuple[float, float], slowness: float, number: int) -> tuple[complex, complex]:
    """The two rising vectors of a given length that have these components along a boundary."""
    back, forth = along
    if forth - back < 1e-6 * slowness:
        raise HodographError("refractor_times_fall", number=number)
    if forth - back >= 2 * slowness:
        apparent = 2 / (forth - back)
        raise HodographError("refractor_slower_layer", number=number, apparent=apparent, above=1 / slowness)
    if max(abs(back), abs(forth)) >= slowness:
        raise HodographError("refractor_too_steep", number=number)
    return complex(back, math.sqrt(slowness**2 - back**2)), complex(forth, math.sqrt(slowness**2 - forth**2))


def foot(planes: tuple[Plane, ...], wave: int, direction: int, x: Floats, height: Floats) -> Floats:
    """Where the head wave that comes up to (x, height), going in `direction`, left its boundary."""
    for plane, legs in zip(planes, planes[wave - 1].legs, strict=False):
        leg = legs[direction > 0]
        steps = (height - plane.elevation(x)) / (leg.imag + math.tan(plane.dip) * leg.real)
        x, height = x - steps * leg.real, height - steps * leg.imag
    return x


def thicknesses(planes: tuple[Plane, ...], x: Floats, height: Floats) -> Floats:
    """The vertical thickness of each layer under points of the ground, a row for each layer."""
    return -np.diff([height, *(plane.elevation(x) for plane in planes)], axis=0)

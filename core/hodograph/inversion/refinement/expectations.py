"""What is expected of jumps, gradients and velocities. It decides only where the picks do not."""

import numpy as np

from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.refinement.priors import Ratio
from hodograph.numerics.arrays import Floats
from hodograph.survey.rock import PLAUSIBLE, SLOWEST, fastest_rock

_JUMP, _JUMP_WIDTH, _LEAST_ROOM = 0.45, 0.4, 0.3
"""A refractor takes about this share of the room between the rock above and the fastest rock, in ln v.

That holds from soil over bedrock to the Moho. The room is never taken as less than the third number.
"""

_REFLECTOR_JUMP, _REFLECTOR_WIDTH = 0.1, 0.3
"""A change of ln v that is ordinary at a reflector, and its deviation. The rock below may well be slower."""

_TOP_RISE, _RISE = 0.2, 0.12
"""An ordinary rise in velocity through the top layer, which compacts most, and through a deeper one."""

_OPEN_RISE, _LONE_RISE = 0.15, 1.5
"""An ordinary gX/2v for the last layer, whose base is unknown, and for ground with no boundary at all.

The ray that comes up at X turns at v √(1 + (gX/2v)²).
"""

_PRESSURE, _MOST_PRESSED = 0.004, 0.12
"""Kilometres of rock are seldom uniform: velocity usually rises by this share a km, up to the second share.

That is the mean continental crust, 6.0 to 6.8 km/s over 30 km.
"""

_RISE_WIDTH = 0.9
"""The deviation of ln(1 + rise/ordinary): ten times the ordinary rise is rare, but the picks can prove it."""

_WALL = 0.03
"""Beyond the limits of rock, each step of this size in ln v costs a standard deviation."""


class RockExpectations:
    """Ratios for the zones of one model. `one` is the row of the constant 1."""

    def __init__(self, earth: LayeredEarth, one: Floats) -> None:
        self._earth, self._one = earth, one
        # With the wrong units nothing is known of the rock, and the picks' own answer shows the mistake.
        self._is_rock = PLAUSIBLE[0] < min(zone.velocity.mean() for zone in earth.zones) < PLAUSIBLE[1] or (
            PLAUSIBLE[0] < earth.zones[0].velocity[-1] < PLAUSIBLE[1]
        )

    def jump(self, zone: Zone, top: float, rows: tuple[Floats, Floats], start: tuple[float, float]) -> Ratio:
        """Of the zone's top velocity over the fastest above it, given as `rows` and as their `start` values.

        Any jump within a deviation of the usual one is as good as another, so the picks' answer stays put.
        """
        room = (
            max(float(np.log(fastest_rock(top, self._earth.wave) / start[1])), _LEAST_ROOM)
            if self._is_rock
            else 1.0
        )
        usual, width = _JUMP * room, _JUMP_WIDTH * room
        if zone.refracted is None or zone.slow:
            usual, width = _REFLECTOR_JUMP, max(_REFLECTOR_WIDTH, width)
        return Ratio(*rows, float(np.clip(np.log(start[0] / start[1]), usual - width, usual + width)), width)

    def within(self, zone: Zone, top: float, first: Floats, last: Floats) -> list[Ratio]:
        """Of the gradient between the zone's `first` and `last` velocity, and of their limits."""
        ratios = []
        if not zone.uniform:
            ordinary = _ordinary_rise(self._earth, zone)
            usual = float(np.log1p(usual_rise(zone) / ordinary))
            ratios.append(
                Ratio(ordinary * first + last - first, ordinary * first, usual, _RISE_WIDTH, "folded")
            )
        if self._is_rock:
            ceiling = float(fastest_rock(top + zone.thickness * (not zone.uniform), self._earth.wave))
            ratios.append(Ratio(last, self._one, np.log(ceiling), _WALL, "limit"))
            ratios.append(
                Ratio(
                    self._one,
                    first,
                    -np.log(SLOWEST[self._earth.wave]),
                    _WALL,
                    "limit" if zone.uniform else "wall",
                )
            )
        return ratios


def usual_rise(zone: Zone) -> float:
    """The share by which pressure alone would raise the velocity through the zone."""
    return 0.0 if zone.base == "open" else min(_PRESSURE * zone.thickness, _MOST_PRESSED)


def steepness(earth: LayeredEarth, zone: Zone) -> float:
    """The zone's rise in velocity over the ordinary."""
    return float(zone.velocity[-1] / zone.velocity[0] - 1) / _ordinary_rise(earth, zone)


def _ordinary_rise(earth: LayeredEarth, zone: Zone) -> float:
    """As a share of the top velocity. Flattening a sphere adds a gradient of its own."""
    uppermost, flattening = zone is earth.zones[0], 2 * earth.curvature * zone.thickness
    if zone.base == "open" and zone.reach:
        return (_LONE_RISE if uppermost else _OPEN_RISE) * 2 * zone.thickness / zone.reach + flattening
    return (_TOP_RISE if uppermost or zone.refracted is None else _RISE) + flattening

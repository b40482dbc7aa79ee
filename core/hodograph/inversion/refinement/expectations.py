"""Priors on jumps, gradients and velocities. They matter only where the picks constrain little."""

import numpy as np

from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.refinement.priors import Ratio
from hodograph.numerics.arrays import Floats
from hodograph.survey.rock import PLAUSIBLE, SLOWEST, fastest_rock

_JUMP = 0.45
"""The usual jump at any refractor, as a share of the range of ln v from the rock above to the fastest."""
_JUMP_WIDTH = 0.4
"""The standard deviation of that jump, as a share of the same range."""
_LEAST_HEADROOM = 0.3
"""The least that the range of ln v is taken to be, so that a jump stays possible under fast rock."""

_REFLECTOR_JUMP = 0.1
"""The usual change of ln v at a reflector."""
_REFLECTOR_WIDTH = 0.3
"""Its least standard deviation. That exceeds the change, since the rock below may well be slower."""

_TOP_RISE = 0.2
"""An ordinary relative rise in velocity through the top layer, which compacts most."""
_RISE = 0.12
"""An ordinary relative rise in velocity through a deeper layer."""

_OPEN_RISE = 0.15
"""An ordinary gX/2v for the last layer, whose base is unknown. A ray to X turns at v √(1 + (gX/2v)²)."""
_LONE_RISE = 1.5
"""An ordinary gX/2v for ground with no boundary, where the gradient makes the whole rise."""

_PRESSURE_GRADIENT = 0.004
"""The usual relative rise in velocity per km: the mean continental crust, 6.0 to 6.8 km/s over 30 km."""
_MOST_PRESSURE_RISE = 0.12
"""The largest relative rise through one zone that is put down to pressure: that of such a crust."""

_RISE_WIDTH = 0.9
"""The deviation of ln(1 + rise/ordinary): ten times the ordinary rise is rare, but not ruled out."""

STEEP = 2.0
"""A gradient is steep if it is more than this many times the ordinary."""

_LIMIT_WIDTH = 0.03
"""Beyond the limits of rock, each step of this size in ln v costs a standard deviation."""


class RockExpectations:
    """Ratios for the zones of one model. `one` is the row of the constant 1."""

    def __init__(self, earth: LayeredEarth, one: Floats) -> None:
        self._earth, self._one = earth, one
        # With the wrong units nothing is known of the rock, and the unconstrained fit shows the mistake.
        self._is_rock = PLAUSIBLE[0] < min(zone.velocity.mean() for zone in earth.zones) < PLAUSIBLE[1] or (
            PLAUSIBLE[0] < earth.zones[0].velocity[-1] < PLAUSIBLE[1]
        )

    def jump(self, zone: Zone, top: float, rows: tuple[Floats, Floats], start: tuple[float, float]) -> Ratio:
        """Of the zone's top velocity over the fastest above it, given as `rows` and as their `start` values.

        Any jump within a deviation of the usual one is as good as another, so the prior does not bias it.
        """
        headroom = (
            max(float(np.log(fastest_rock(top, self._earth.wave) / start[1])), _LEAST_HEADROOM)
            if self._is_rock
            else 1.0
        )
        usual, width = _JUMP * headroom, _JUMP_WIDTH * headroom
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
            ratios.append(Ratio(last, self._one, np.log(ceiling), _LIMIT_WIDTH, "limit"))
            ratios.append(
                Ratio(
                    self._one,
                    first,
                    -np.log(SLOWEST[self._earth.wave]),
                    _LIMIT_WIDTH,
                    "limit" if zone.uniform else "wall",
                )
            )
        return ratios


def usual_rise(zone: Zone) -> float:
    """The share by which pressure alone would raise the velocity through the zone."""
    return 0.0 if zone.base == "open" else min(_PRESSURE_GRADIENT * zone.thickness, _MOST_PRESSURE_RISE)


def steepness(earth: LayeredEarth, zone: Zone) -> float:
    """The zone's rise in velocity over the ordinary."""
    return float(zone.velocity[-1] / zone.velocity[0] - 1) / _ordinary_rise(earth, zone)


def _ordinary_rise(earth: LayeredEarth, zone: Zone) -> float:
    """As a share of the top velocity. Flattening a sphere adds a gradient of its own."""
    uppermost, flattening = zone is earth.zones[0], 2 * earth.curvature * zone.thickness
    if zone.base == "open" and zone.reach:
        return (_LONE_RISE if uppermost else _OPEN_RISE) * 2 * zone.thickness / zone.reach + flattening
    return (_TOP_RISE if uppermost or zone.refracted is None else _RISE) + flattening

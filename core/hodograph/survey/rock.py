"""What is known of rock before any pick is read: how fast it can be, and how much it changes along a line."""

from typing import NamedTuple

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.survey.phase import WaveType

SLOWEST: dict[WaveType, float] = {"P": 0.1, "S": 0.03}
"""km/s. Loose dry soil is no slower for P waves, nor peat for S waves."""

_LEAST_VP_VS = 1.6
"""Fast rock hardly has a lower Vp/Vs, so S waves stay under the ceiling of P waves by this factor."""

PLAUSIBLE = (0.04, 16.0)
"""Velocities in km/s between the softest soil and the base of the mantle, with a margin."""

_CEILING = ((0.1, 6.3), (1.0, 7.2), (5.0, 8.4), (60.0, 8.8), (250.0, 9.4), (700.0, 12.8), (3900.0, 25.5))
"""Depth (km) and the fastest usual rock (km/s), both Earth-flattened.

Cracks keep shallow rock under 6.5 km/s, mantle can lie 5 km under an ocean floor, and the deep values are a
few per cent above those of ak135 (Kennett, Engdahl and Buland, 1995).
"""

MOHO_GAP: dict[WaveType, tuple[float, float]] = {"P": (7.0, 7.6), "S": (4.0, 4.4)}
"""km/s. Crust is seldom faster than the first, nor mantle slower than the second: the Moho jumps between."""
DEEPEST_MOHO = 80.0
"""km. The crust is no thicker even under Tibet."""

TOO_FAST = 1.15
"""The factor by which a velocity may exceed that of the fastest usual rock at its depth without a warning."""

_LATERAL = ((0.3, 0.08, 0.04), (300.0, 0.10, 0.01), (3000.0, 0.015, 0.002))
"""A survey's length (km), with the relief and the change of velocity that are ordinary along it.

Soil varies most; rays through the crust average over more, and the mantle is nearly layered. These are
only the middle of what is tried: the picks choose the size.
"""


class Lateral(NamedTuple):
    """Standard deviations along a line, as shares: of a layer's thickness, and of its velocity."""

    relief: float
    velocity: float


def fastest_rock(depth: Floats | float, wave: WaveType) -> Floats:
    """The velocity that rock at this flattened depth hardly ever exceeds."""
    depths, velocities = np.array(_CEILING).T
    return np.asarray(np.interp(depth, depths, velocities) / (_LEAST_VP_VS if wave == "S" else 1))


def impossible_velocity(velocity: Floats, depth: Floats, wave: WaveType = "P") -> float | None:
    """The velocity that lies farthest beyond what rock can be at its depth, or None if all are possible."""
    too_fast = velocity / (TOO_FAST * fastest_rock(depth, wave))
    beyond = np.maximum(too_fast, SLOWEST[wave] / np.maximum(velocity, 1e-12))
    return float(velocity[beyond.argmax()]) if beyond.max() > 1 else None


def ordinary_ground(length: float) -> Lateral:
    """The lateral change to expect along a survey of this length."""
    lengths, *columns = np.log(_LATERAL).T
    return Lateral(*(float(np.exp(np.interp(np.log(length), lengths, column))) for column in columns))

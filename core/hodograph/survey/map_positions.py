"""Stations on the map as positions along a straight line."""

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.numerics.arrays import Floats

_HIGHEST_GROUND = 9.0
"""km. No ground lies higher than this, so a greater number is no elevation."""
_DEEPEST_GROUND = -11.0
"""km. Nor does any sea floor lie lower."""
_STEEPEST_GROUND = 1.0
"""No line of stations climbs at 45° for most of its length."""
_CROOKED = 0.02
"""A line is crooked if a station lies this share of its length to one side, or a whole station spacing."""


def along_line(east: Floats, north: Floats) -> Floats:
    """Map points projected on the straight line that fits them best.

    The positions grow with the coordinate that changes most. The origin stays where it is.
    """
    _, axes = np.linalg.eigh(np.cov(east, north, ddof=0))
    direction = axes[:, -1] * np.sign(axes[np.abs(axes[:, -1]).argmax(), -1])
    return np.asarray(east * direction[0] + north * direction[1])


def projected(east: Floats, north: Floats) -> tuple[Floats, Notice]:
    """Each point's position along the line from the first point, and a warning if the line is crooked.

    All is in km. Points may repeat.
    """
    stations, index = np.unique(np.c_[east - east[0], north - north[0]], axis=0, return_inverse=True)
    along = along_line(*stations.T).round(9)
    distance = np.linalg.norm(stations - stations.mean(axis=0), axis=1)
    aside = float(np.sqrt(np.maximum(distance**2 - (along - along.mean()) ** 2, 0)).max())
    spacing = np.ptp(along) / max(len(along) - 1, 1)
    crooked = aside > min(_CROOKED * np.ptp(along), spacing)
    said = warning("map_crooked_line", distance=aside) if crooked else note("sgt_projected")
    return along[index.ravel()] + 0.0, said


def is_northing(x: Floats, y: Floats) -> bool:
    """Whether the second coordinate of stations along a line cannot be their elevation. Both are in km."""
    if np.median(y) > _HIGHEST_GROUND or np.median(y) < _DEEPEST_GROUND:
        return True
    stations = np.unique(np.c_[x, y], axis=0)
    run, rise = np.abs(np.diff(stations, axis=0)).T
    # Stations above each other are in a borehole.
    return bool(len(run) > 2 and np.median(run) > 0 and np.median(rise - _STEEPEST_GROUND * run) > 0)

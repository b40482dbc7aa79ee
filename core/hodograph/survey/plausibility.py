"""Spot picks that were read in the wrong units.

Metres with seconds, or kilometres with milliseconds, give absurd velocities. Metres with milliseconds give
the right ones, but at a thousand times their depth.
"""

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.survey.project import Project

SLOWEST = 0.05
FASTEST = 40.0
"""Bounds, in km/s, on distance over time: from half of loose soil's to twice that of core phases."""

_SLOWEST_DEEP_ROCK = 1.4
"""No ground is slower than this, km/s, for kilometres down: under the water table it is as fast as water."""
_LONGEST_DELAY = 3.0
"""The time, s, that dry ground, or a sea that the user has not yet entered, may add to a first arrival."""
_BURIED_SOURCE = 5.0
"""Late picks that begin faster than this, km/s, come from a deep source or a late clock, not from soil."""


def typical_velocity(project: Project) -> float | None:
    """The median of offset over time among the farther half of the picks, or None without such picks."""
    curves = [curve for *_, curve in project.curves()]
    x = np.concatenate([[], *(project.offsets(curve)[curve.used] for curve in curves)])
    t = np.concatenate([[], *(project.times(curve)[curve.used] for curve in curves)])
    return median_velocity(x, t)


def median_velocity(offset: np.ndarray, time: np.ndarray) -> float | None:
    usable = (offset > 0) & (time > 1e-12)
    offset, time = offset[usable], time[usable]
    return float(np.median((offset / time)[offset >= np.median(offset)])) if len(offset) else None


def question_units(project: Project) -> Notice | None:
    """A warning if no wave travels as fast or as slowly as the picks say.

    Its `length_factor` and `time_factor`, given to `rescale`, make the likeliest correction; both are 1
    if a thousandfold slip does not explain the velocity.
    """
    velocity = typical_velocity(project)
    if velocity is None or SLOWEST <= velocity <= FASTEST:
        return None
    length, time, advice = 1.0, 1.0, note("units_check")
    if SLOWEST <= velocity / 1000 <= FASTEST and project.parameters.geometry != "sphere-deg":
        length, advice = 1e-3, note("units_maybe_metres")
    elif SLOWEST <= velocity * 1000 <= FASTEST:
        time, advice = 1e-3, note("units_maybe_milliseconds")
    return warning("units_absurd", velocity=velocity, advice=advice, length_factor=length, time_factor=time)


def is_soil_kilometres_deep(offset: np.ndarray, time: np.ndarray) -> bool:
    """Whether first arrivals come later than any rock would bring them, as a site survey's do in km and s.

    A pick is a first arrival if no farther one comes sooner, which leaves out blunders and later waves.
    """
    order = np.lexsort((-time, offset))
    offset, time = offset[order], time[order]
    first = time <= np.minimum.accumulate(time[::-1])[::-1]
    offset, time = offset[first], time[first]
    if np.count_nonzero(time > _LONGEST_DELAY + offset / _SLOWEST_DEEP_ROCK) < 2:
        return False
    near = max(len(offset) // 3, 1)
    begins_slowly = offset[near] - offset[0] < _BURIED_SOURCE * (time[near] - time[0])
    return bool(begins_slowly) and (median_velocity(offset, time) or 0) >= SLOWEST


def looks_like_metres(project: Project) -> bool:
    """Whether the refracted picks make sense only as metres and milliseconds."""
    given, curves = project.parameters, project.refracted
    if given.geometry != "flat" or given.inflection_x is not None or project.seafloor is not None:
        return False
    x = np.concatenate([[], *(project.offsets(curve)[curve.used] for curve in curves)])
    t = np.concatenate([[], *(project.times(curve)[curve.used] for curve in curves)])
    return is_soil_kilometres_deep(x, t - max(given.source_z, 0) / _SLOWEST_DEEP_ROCK)

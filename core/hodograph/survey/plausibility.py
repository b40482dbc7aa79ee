"""Spot units that give absurd velocities: metres with seconds, or kilometres with milliseconds."""

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.survey.project import Project

SLOWEST = 0.05
FASTEST = 40.0
"""Bounds, in km/s, on distance over time: from half of loose soil's to twice that of core phases."""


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

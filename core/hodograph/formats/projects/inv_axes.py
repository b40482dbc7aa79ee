"""Ranges for INV1's plots, which it cannot choose itself. They come from the picks, before any inversion."""

import math

import numpy as np

from hodograph.survey.project import Project

_FASTEST_OVER_MEAN = 3.0
"""The ground is seldom faster than this many times the best ratio of distance to time."""
_FASTEST_ROCK = 9.0
"""km/s. That bound is loose for long profiles, where this one serves until rays reach the lower mantle."""

_DEPTH_PER_OFFSET = 0.5
"""No refracted first arrival comes from deeper than half its offset."""

_FINEST_DIGIT = -3
"""The power of ten of the last digit that eight columns hold."""
_WIDEST = 99_999.0
"""The greatest number that they hold with a sign."""


def automatic_ranges(project: Project) -> dict[str, list[float]]:
    """Round ends for x, t, v and z that hold every pick, and the velocities and depths that they imply.

    The time axis holds the times both reduced and not.
    """
    x, offset, t, depth = ([np.zeros(0)] for _ in range(4))
    for kind, _, curve in project.curves():
        x.append(curve.x)
        offset.append(project.offsets(curve))
        t.append(project.times(curve))
        depth.append(t[-1] / 2 if kind == "reflected" else np.zeros(0))
    positions, offsets, times, one_way = map(np.concatenate, (x, offset, t, depth))
    reduced = times - offsets / (project.reduction_velocity() or math.inf)
    known = [speed for layer in project.known_layers for speed in (layer.v_top, layer.v_bottom)]
    far = (times > 0) & (offsets >= offsets.max(initial=0) / 2)
    mean = float(np.max(offsets[far] / times[far].clip(1e-9), initial=0)) or 1.0
    fastest = max([min(_FASTEST_OVER_MEAN * mean, max(_FASTEST_ROCK, 1.5 * mean)), *known])
    cover = sum(layer.thickness for layer in project.known_layers) + max(project.parameters.source_z, 0)
    deepest = max(cover + _DEPTH_PER_OFFSET * offsets.max(initial=0), mean * one_way.max(initial=0))
    return {
        "x": _outward(np.r_[positions, project.parameters.source_x]),
        "t": _outward(np.r_[times, reduced, 0]),
        "v": _outward(np.array([0, fastest])),
        "z": _outward(np.array([0, deepest])),
    }


def _outward(values: np.ndarray) -> list[float]:
    """The span of the values, widened to whole multiples of about a tenth of it."""
    low, high = np.clip([values.min(), values.max()], -_WIDEST, _WIDEST).tolist()
    finest = _FINEST_DIGIT if max(-low, high) < 99 else 0
    digit = max(math.floor(math.log10((high - low or 1.0) / 3)), finest)
    first, last = math.floor(low / 10**digit), math.ceil(high / 10**digit)
    return [float(round(step * 10**digit, 3)) for step in (first, max(last, first + 1))]

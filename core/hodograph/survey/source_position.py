"""Where the picks say that their source stands, when X is a position on the line."""

import math

import numpy as np

from hodograph.numerics.arrays import Floats

_STILL_DIRECT = 0.7
"""The third pick counts as the direct wave's if the slope up to it is this share of the slope before."""

_SNAP = 0.15
"""Shots stand at receivers or half-way between. An estimate this near, in spacings, is moved there."""


def growth(distance: Floats, t: Floats) -> float:
    """How steadily time grows with distance, from -1 to 1: Spearman's rank correlation."""
    first, second = (ranks - ranks.mean() for ranks in map(_ranks, (distance, t)))
    scale = math.sqrt((first @ first) * (second @ second))
    return float(first @ second) / scale if scale else 0.0


def indicated_source(x: Floats, t: Floats) -> float:
    """The position at which the earliest picks run down to a time of zero.

    Beyond an end of the spread that is too far out, unless the nearest picks are of the direct wave.
    Needs times above zero at two positions.
    """
    timed = t > 0
    places, group = np.unique(x[timed], return_inverse=True)
    times = np.bincount(group, t[timed]) / np.bincount(group)
    earliest, spacing = int(times.argmin()), float(np.median(np.diff(places)))
    if earliest == 0:
        found = _extrapolated(places, times)
    elif earliest == len(places) - 1:
        found = _extrapolated(places[::-1], times[::-1])
    else:
        # The direct wave leaves the source equally fast toward both of its neighbours.
        found = min(
            (_between(places, times, earliest, other) for other in (earliest - 1, earliest + 1)),
            key=lambda source: -growth(np.abs(places - source), times),
        )
    at_zero = x[(t == 0) & (np.abs(x - found) <= spacing)]
    if len(at_zero):
        return float(at_zero[np.abs(at_zero - found).argmin()])
    steps = (found - places[earliest]) / spacing
    if abs(steps - round(2 * steps) / 2) <= _SNAP:
        return round(float(places[earliest] + round(2 * steps) / 2 * spacing), 9) + 0.0
    return round(found, 1 - math.floor(math.log10(spacing))) + 0.0


def _ranks(values: Floats) -> Floats:
    """Equal values share the mean of their ranks."""
    _, group, counts = np.unique(values.round(9), return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - counts / 2)[group]


def _between(x: Floats, t: Floats, first: int, second: int) -> float:
    return float((x[first] * t[second] + x[second] * t[first]) / (t[first] + t[second]))


def _extrapolated(x: Floats, t: Floats) -> float:
    """The picks are in order, from the source outward."""
    slopes = np.diff(t[:3]) / np.abs(np.diff(x[:3]))
    count = 3 if len(slopes) > 1 and slopes[1] >= _STILL_DIRECT * slopes[0] else 2
    if t[count - 1] <= t[0]:
        return float(x[0])
    return float(x[0] - t[0] * (x[count - 1] - x[0]) / (t[count - 1] - t[0]))

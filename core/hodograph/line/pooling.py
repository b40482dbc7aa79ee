"""Picks of many shots averaged by offset into one travel-time curve."""

from typing import NamedTuple

import numpy as np

from hodograph.numerics.arrays import Floats, Integers
from hodograph.numerics.scatter import MEDIAN_TO_SIGMA

BINS = 48
"""Enough points to show three or four branches, and few enough for the main engine to be instant."""
BIN_WIDENING = 1.5
"""Bin edges go as this power of their number, so that the short first branch gets several."""
FAR_SHARE = 0.2
"""The share of the picks, from the far end, whose bins are joined until they are of the usual size."""
STRAY = 3.5
"""A pick this many standard deviations from the others in its bin does not count toward their mean."""
FEWEST_TO_JUDGE = 5


class PooledCurve(NamedTuple):
    """Mean offset and mean time of the picks in each bin, and their number."""

    offset: Floats
    time: Floats
    members: Integers

    def at(self, offset: Floats) -> Floats:
        """Times at any offsets, from the origin and onward at the slope of the far half."""
        x, t = np.r_[0, self.offset], np.r_[0, self.time]
        middle = (len(x) - 1) // 2
        slope = (t[-1] - t[middle]) / (x[-1] - x[middle])
        return np.asarray(np.interp(offset, x, t) + slope * np.maximum(offset - x[-1], 0))


def pool(offset: Floats, time: Floats) -> PooledCurve:
    """Shots from both sides cancel a dip to first order, so the means belong to the ground's mean layers."""
    near, far = offset.min(), offset.max()
    place = ((offset - near) / (far - near or 1)) ** (1 / BIN_WIDENING)
    _, bins = np.unique(np.minimum((place * BINS).astype(np.intp), BINS - 1), return_inverse=True)
    count = np.bincount(bins)
    # The longest offsets are few, and the deepest velocity hangs on them, so thin bins there are joined.
    beyond = np.cumsum(count[::-1])[::-1] - count
    joined = beyond // (len(offset) // BINS or 1)
    is_far = beyond < len(offset) * FAR_SHARE
    _, bins = np.unique(np.cumsum(np.r_[0, (np.diff(joined) != 0) | ~is_far[:-1]])[bins], return_inverse=True)
    count = np.bincount(bins)
    departure = time - np.interp(offset, _medians(offset, bins), _medians(time, bins))
    departure = np.abs(departure - _medians(departure, bins)[bins])
    scatter = MEDIAN_TO_SIGMA * _medians(departure, bins)
    scatter = np.maximum(scatter, np.median(scatter))
    kept = (departure <= STRAY * scatter[bins]) | (count[bins] < FEWEST_TO_JUDGE)
    count = np.bincount(bins[kept])
    mean_offset, mean_time = (np.bincount(bins[kept], values[kept]) / count for values in (offset, time))
    return PooledCurve(mean_offset, mean_time, count)


def _medians(values: Floats, bins: Integers) -> Floats:
    ordered, count = values[np.lexsort((values, bins))], np.bincount(bins)
    first = np.cumsum(count) - count
    return np.asarray((ordered[first + (count - 1) // 2] + ordered[first + count // 2]) / 2)

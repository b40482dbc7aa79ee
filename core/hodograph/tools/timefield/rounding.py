"""Times that were rounded: to a few decimals, or to a sample. Statics change nothing here."""

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.picks import SAME_POSITION, StationPicks

_STEPS = [factor * 10.0**power for power in range(-3, -9, -1) for factor in (8, 5, 4, 2.5, 2, 1.25, 1)]


def offset_numbers(half_offset: Floats) -> Floats:
    """Equal for picks at the same offset."""
    return np.round(half_offset / SAME_POSITION)


def find_rounding(first: StationPicks, second: StationPicks) -> tuple[float, bool]:
    """The step (s) of the times, or 0, and whether neighbouring gathers repeat each other exactly.

    `first` and `second` pair two shots at each station. Both answers come from the double differences
    over two shots and two stations. Flat layers repeat their rounding errors, which then do not average out.
    """
    together = np.diff(first.shot) == 0
    double = np.diff(first.time - second.time)[together]
    step = 0.0
    # Straight lines with round slopes also give round differences, but nearly all of those are zero.
    if len(double) and np.ptp(double) > 1e-9 and np.mean(np.abs(double) > 1e-9) > 0.3:
        step = next((s for s in _STEPS if np.abs(double / s - np.round(double / s)).max() < 1e-4), 0.0)
    corners = np.c_[first.half_offset[:-1], first.half_offset[1:], second.half_offset[1:]][together]
    corners = offset_numbers(corners)
    order = np.lexsort(corners.T)
    changes = np.abs(np.diff(double[order]))[~np.diff(corners[order], axis=0).any(axis=1)]
    return step, bool(step and len(changes) and np.mean(changes < step / 2) > 0.9)

"""Overlapping windows in midpoint and offset. They depend on the positions alone, never on the times."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.timefield.picks import StationPicks, Steps

FEWEST_IN_WINDOW = 16
MOST_IN_WINDOW = 4000
GROWTH = 1.6


class Shape(NamedTuple):
    """A kind of window, and the polynomial that is fitted in it.

    `aspect` is the length in midpoint over the width in half-offset. The term X^a L^b has the order
    `midpoint_cost`·a + b, up to `order`. `smallest` is the number of picks in the smallest window.
    An order is used only if `checks` higher ones can be fitted: enough to add a term in each direction.
    """

    aspect: float
    midpoint_cost: int
    order: int
    smallest: int
    checks: int


SQUARE = Shape(aspect=1.2, midpoint_cost=1, order=8, smallest=60, checks=2)
"""Assumes nothing of the field but that it is smooth."""
LONG = Shape(aspect=6.0, midpoint_cost=3, order=10, smallest=120, checks=3)
"""Gains where the field changes slowly along the line: it averages more noise and bridges sparse shots."""
GATHER = Shape(aspect=0.0, midpoint_cost=9, order=8, smallest=10, checks=2)
"""A stretch of one gather. It gives the derivatives along the gather where the next one is far away."""


def widths(picks: StationPicks, shape: Shape) -> list[float]:
    """Widths in half-offset (km) from the smallest useful window to the largest."""
    steps = picks.steps()
    area_per_pick = steps.narrow * steps.wide / 2
    whole = max(float(np.ptp(picks.half_offset)), float(np.ptp(picks.midpoint)) / shape.aspect)
    first = max(np.sqrt(shape.smallest * area_per_pick / shape.aspect), 1.3 * steps.wide)
    last = min(whole, np.sqrt(MOST_IN_WINDOW * area_per_pick / shape.aspect))
    count = max(0, int(np.ceil(np.log(last / first) / np.log(GROWTH))))
    return [float(first * GROWTH**level) for level in range(count + 1)]


def windows(picks: StationPicks, width: float, shape: Shape, kinked: bool) -> Iterator[Integers]:
    """The picks of each window. In a `kinked` field no window crosses or touches zero offset."""
    midpoint, half_offset, side = picks.midpoint, picks.half_offset, picks.side
    parts = [np.flatnonzero(side == sign) for sign in (-1, 1)] if kinked else [np.arange(len(picks))]
    for part in parts:
        for strip in spans(part, half_offset, width):
            for window in spans(strip, midpoint, width * shape.aspect):
                if len(window) >= FEWEST_IN_WINDOW:
                    yield window


def gather_windows(picks: StationPicks, steps: Steps, kinked: bool) -> Iterator[Integers]:
    """Stretches of each shot's gather, of every length from the shortest that can be fitted."""
    side = kinked * picks.side
    for gather in picks.gathers():
        for part in (gather[side[gather] == sign] for sign in ((-1, 1) if kinked else (0,))):
            count = float(GATHER.smallest)
            while count < GROWTH * len(part):
                found = spans(part, picks.receiver, count * steps.narrow)
                yield from (window for window in found if len(window) >= GATHER.smallest)
                count *= GROWTH


def spans(members: Integers, coordinate: Floats, width: float) -> Iterator[Integers]:
    """Stretches of this width that overlap by half or more, and are flush with both ends of the data."""
    if not len(members):
        return
    members = members[np.argsort(coordinate[members], kind="stable")]
    values = coordinate[members] - coordinate[members[0]]
    slack = values[-1] - width
    if slack <= 0:
        yield members
        return
    count = np.ceil(2 * slack / width)
    step = slack / count
    cells = np.unique(np.floor(values / step))
    starts = step * np.unique(np.clip(cells[:, None] - np.arange(3), 0, count))
    margin = 1e-6 * width
    edges = np.searchsorted(values, np.c_[starts - margin, starts + width + margin])
    for low, high in np.unique(edges, axis=0):
        yield members[low:high]

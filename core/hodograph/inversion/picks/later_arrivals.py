"""Later waves among first arrivals. Far from the source a weak first wave is missed at many stations.

Such picks agree with one another, so no test against their neighbours finds them. But they lie far above the
earliest curve whose slope never grows, and mix with picks that lie on it. A hill delays every pick on it.
"""

import numpy as np

from hodograph.inversion.picks.observed import ObservedCurve, follow_one_another, joined
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.blunders import blunder_limit, cauchy_weights
from hodograph.numerics.scatter import robust_deviation
from hodograph.numerics.solvers import non_negative, triangle

_FEWEST_PICKS = 100
"""One side of the source needs so many picks to show two waves at the same offsets."""
_MOST_PICKS = 2000
"""The curve is fitted to no more than about so many."""

_CORNERS = 12
"""The curve is a broken line with so many corners. They crowd toward the source, where it bends most."""

_PASSES = 8
"""Passes of reweighting, in which the curve sinks to the earliest wave."""
_LATE_FACTOR = 3.0
"""A late pick loses weight as an early one would that missed by this many times as much."""

_FEWEST_RUNS = 3
"""Late picks are another wave if they come in so many runs, with picks on the curve between them."""
_LONGEST_RUN = 10
"""The runs must also hold no more than this many picks on average."""
_SHORTEST_RUN = 1.5
"""And they must hold more than this many."""


def later_arrivals(observations: list[ObservedCurve]) -> list[Flags]:
    """For each curve, its picks of a later wave. Branches of one curve of first arrivals are judged whole."""
    branches = [observed for observed in observations if observed.kind == "refracted"]
    if branches and follow_one_another(branches):
        found = np.split(_later_in(joined(branches)), np.cumsum([len(branch.x) for branch in branches])[:-1])
    else:
        found = [_later_in(branch) for branch in branches]
    later = dict(zip(branches, found, strict=True))
    return [later.get(observed, np.zeros(len(observed.x), bool)) for observed in observations]


def _later_in(observed: ObservedCurve) -> Flags:
    later = np.zeros(len(observed.x), bool)
    for own in (observed.side < 0, observed.side > 0):
        if own.sum() >= _FEWEST_PICKS and observed.x[own].max() > 0:
            delay = _delays(observed.x[own], observed.t[own], observed.precision[own])
            late = (delay > 1)[(delay > 1) | (delay < 0.5)]
            runs = np.count_nonzero(np.diff(late.astype(int), prepend=0) > 0)
            mixed = runs >= max(_FEWEST_RUNS, late.sum() / _LONGEST_RUN)
            # Lone late picks are ordinary blunders.
            later[own] = (delay > 1) & mixed & (late.sum() > _SHORTEST_RUN * runs)
    return later


def _delays(x: Floats, t: Floats, precision: Floats) -> Floats:
    """How late each pick is on the earliest curve, as a share of a blunder's miss."""
    corners = x.max() * np.linspace(0, 1, _CORNERS + 1)[1:] ** 1.5
    rows = np.column_stack([np.ones(len(x)), np.minimum(x[:, None], corners), t]) * precision[:, None]
    some = rows[:: len(x) // _MOST_PICKS + 1]
    weight = np.ones(len(some))
    for _ in range(_PASSES):
        system = triangle(some * weight[:, None])
        curve = np.append(-non_negative(system[:, :-1], system[:, -1]), 1.0)
        miss = some @ curve
        deviation = robust_deviation(miss) + 1e-300
        weight = cauchy_weights(miss / deviation * np.where(miss > 0, _LATE_FACTOR, 1))
    return np.asarray(rows @ curve / (blunder_limit(len(x)) * deviation))

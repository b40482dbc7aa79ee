"""Reflections that are steeper than the one above them, which level layers cannot make.

A ray of any slope comes up further out from the deeper boundary, so at one offset its curve is the flatter.
A steeper one is from a curved or dipping boundary. Fitted whole, it would distort the layers above it.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from hodograph.errors import Notice, warning
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.numerics.arrays import Floats
from hodograph.numerics.blunders import blunder_limit

_KEPT_ERRORS = 3.0
"""The nearest picks are kept while the excess is under so many deviations. They give the vertical time."""
_FEWEST_KEPT = 3
"""So many are kept in any case."""

_SET_ASIDE = 1e-6
"""The weight left to the others."""


def with_possible_moveouts(curves: list[SmoothCurve]) -> tuple[list[SmoothCurve], list[Notice]]:
    """The curves with the far picks of each such reflection set aside, and a warning for it."""
    reflections = sorted((c for c in curves if c.observed.kind == "reflected"), key=lambda c: c.observed.rank)
    changed, notices = {}, []
    for upper, lower in pairwise(reflections):
        excess, deviation = _excess(upper, lower), float(np.hypot(upper.deviation, lower.deviation))
        if excess.max() > blunder_limit(len(excess)) * deviation:
            kept = max(int(np.argmax(excess > _KEPT_ERRORS * deviation)), _FEWEST_KEPT)
            weight = np.where(np.arange(len(excess)) < kept, lower.weight, _SET_ASIDE)
            changed[lower] = replace(lower, weight=weight)
            places = {"curve": lower.observed.place, "upper": upper.observed.place}
            values = {"miss": float(excess.max()), "offset": float(lower.observed.x[:kept].max())}
            notices.append(warning("reflection_too_steep", lower.observed.place, **places, **values))
    return [changed.get(curve, curve) for curve in curves], notices


def _excess(upper: SmoothCurve, lower: SmoothCurve) -> Floats:
    """How much more the lower curve has risen at each of its picks, over the offsets that both have.

    It is zero for a curve that comes before the upper one, which is in the wrong column.
    """
    x = np.clip(lower.observed.x, upper.observed.x.min(), upper.observed.x.max())
    lag = lower.spline(x)[0] - upper.spline(x)[0]
    return np.asarray((lag - lag[0]) * (lag.min() > 0))

"""Where the curve from a buried source bends over: up-going rays before it, down-going rays beyond."""

import numpy as np

from hodograph.forward.arrivals import arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.stack import Stack
from hodograph.inversion.picks.observed import ObservedCurve, binned
from hodograph.numerics.arrays import Floats
from hodograph.numerics.noise import local_scatter
from hodograph.numerics.solvers import zoom_minimum
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.result import Line

_TRIALS = 20
"""Inflections tried before zooming in. Each costs a spline; with too few, the best may be stepped over."""

_NEAREST_BEND = 1.5
"""In source depths: the level ray comes up nearer only if velocity more than doubles above the source."""

_CROWDING = 1.5
"""The trials lie at (i/n) to this power of the picks, so that they crowd toward the source."""

_MOST_POINTS = 200
"""A longer curve is averaged down, which keeps the scan's cost the same for any survey."""

_ASSUMED_SCATTER = 0.003
"""The share of the longest time taken as the scatter, where the picks are too few to measure it."""

_EXPLAINED_ERRORS = 2.5
"""Known layers explain a pick within this many standard deviations. More admits picks from the rock below."""
_EXPLAINED_SHARE = 1e-3
"""The share of a pick's time that is added to that limit, to allow for rounded layers."""

_UNEXPLAINED_WEIGHT = 0.6
"""An unexplained pick counts this much against an explained one, so that one bad pick ends no run."""


def scan_inflection(observed: ObservedCurve, weight: Floats, depth: float | None) -> tuple[Shape, Line]:
    """The shape whose spline fits best, and the RMS misfit against every inflection tried.

    A source of known `depth` may be too shallow to show any up-going part.
    """
    x, t, weight = binned(observed.x, observed.t, observed.precision * np.sqrt(weight), _MOST_POINTS)
    misfits: dict[float, float] = {}

    def score(bend: float) -> float:
        spline = fit_spline(x, t, weight, Shape(bend))
        misfits[bend] = np.sqrt(spline.misfit / np.square(weight).sum())
        return float(len(x) * np.log(spline.misfit + 1e-300) + 2 * spline.parameters)

    distinct = np.unique(x[x > 0])
    start = min(1 if depth is None else 0, len(distinct) - 1)
    trials = np.unique(np.quantile(distinct[start:], np.linspace(0, 1, _TRIALS) ** _CROWDING))
    nearest = min(_NEAREST_BEND * abs(depth or 0.0), distinct[-1])
    trials = np.unique(np.maximum(trials, nearest))
    best = int(np.argmin([score(bend) for bend in trials.tolist()]))
    low, high = trials[max(best - 1, 0)], trials[min(best + 1, len(trials) - 1)]
    bend = float(zoom_minimum(np.vectorize(score, otypes=[float]), low, high, points=6, rounds=2))
    # The inflection is one more parameter, for which Akaike's criterion adds a penalty of 2.
    if depth is not None and nearest < distinct[0] and score(0.0) <= score(bend) + 2:
        bend = 0.0
    tried = np.array(sorted(misfits.items()))
    return Shape(bend), Line(tried[:, 0], tried[:, 1])


def shape_under_cover(observed: ObservedCurve, cover: Stack) -> Shape | None:
    """Set apart the nearest picks, as far as the known layers around the source explain them.

    The curve may kink there, or be delayed if the source is in a slow layer. None if no picks are explained.
    """
    count, waves = len(observed.x), [Wave("direct"), Wave("turning", 0, len(cover))]
    times = arrivals(cover, waves, np.repeat([0, 1], count), np.tile(observed.x, 2)).time.reshape(2, count)
    scatter = local_scatter(observed.x, observed.t) or _ASSUMED_SCATTER * observed.t.max()
    explained = (
        np.abs(np.fmin(*times) - observed.t) < _EXPLAINED_ERRORS * scatter + _EXPLAINED_SHARE * observed.t
    )
    # The longest start in which most picks agree; one that agrees by chance further on does not count.
    end = int(np.argmax(np.cumsum(np.append(0, np.where(explained, 1.0, -_UNEXPLAINED_WEIGHT)))))
    near = np.unique(observed.x[:end])
    if not near.any():
        return None
    far = np.unique(observed.x[observed.x > near[-1] * (1 + 1e-6)])
    upward = observed.x[:end][~(times[1, :end] < times[0, :end]) & np.isfinite(times[0, :end])]
    bend = np.inf if len(upward) == end or len(near) == 1 else float(upward[-1]) if len(upward) > 2 else 0.0
    if len(far) == 1 and len(near) > 2:
        far = np.append(near[-1], far)
    return Shape(float(far[0]) if len(far) > 1 else np.inf, before=Shape(bend))

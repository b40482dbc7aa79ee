"""Sharp kinks in a curve whose errors are white: a start for the rivals, and a quick check for a warning.

Dynamic programming cuts the curve into low polynomials under the Bayesian information criterion. A cut
is kept only if it fits better than one smooth spline across it, and the slope drops there: so noise
makes no layers, and a smooth curve stays one branch.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.layered_earth import source_is_sought
from hodograph.inversion.picks.blunders import find_blunders, screen
from hodograph.inversion.picks.inflection import scan_inflection
from hodograph.inversion.picks.observed import ObservedCurve, at_sea, binned, starts_at_surface
from hodograph.numerics.arrays import Floats
from hodograph.numerics.noise import correlation_factor, least_noise, local_scatter
from hodograph.numerics.splines import Shape, Spline, fit_spline
from hodograph.survey.project import Project

_MOST_POINTS = 150
"""A longer curve is averaged down: the search costs the square of this."""

_FEWEST_PICKS = 5
"""Offsets needed for two branches: two for the first, and three for the second."""
_SHORT = 8
"""A piece of no more than this many points may straddle a kink."""

_REJECTED = 1e3
"""Taken off the gain of a cut at which the slope does not drop, so that such cuts go first, weakest first."""

_SPARE = 30
"""With more picks than this to spare, the misfit of the pieces is trusted as a measure of the noise."""

_DROP_ERRORS = 4
"""A drop in slope is small if it is under this many standard errors."""
_STEP = 1.5
"""A step in time is one that exceeds the drop in slope times the picks' spacing by this factor."""

_SMALL_DROP = 0.07
"""A relative drop in slope that noise easily makes. Small drops need twice the margin."""
_LARGE_DROP = 0.55
"""A relative drop in slope that noise never makes. Large drops need no margin."""

_MARGIN = 3.0
"""What a cut must gain beyond its parameters' cost, because its place was chosen to gain most."""


class Breaks(NamedTuple):
    """Offsets of the kinks that stand out from the noise, and of all that fit as well as a smooth curve."""

    clear: Floats
    possible: Floats


def find_breaks(
    project: Project, observed: ObservedCurve, progress: Progress, least_drop: float = 0.005
) -> Breaks:
    """Across each break, the slope falls by at least the share `least_drop`."""
    buried = source_is_sought(project) or (project.parameters.source_z and not at_sea(project))
    if buried and observed.index == 0 and len(np.unique(observed.x)) >= _FEWEST_PICKS:
        observed = observed.take(
            observed.x >= scan_inflection(observed, screen(observed), depth=None)[0].bend
        )
    if len(np.unique(observed.x)) < _FEWEST_PICKS:
        return Breaks(np.empty(0), np.empty(0))
    tied = observed.index == 0 and starts_at_surface(project)
    robust_weight, suspect, tolerance = find_blunders(observed, screen(observed), Shape())
    pieces = _Pieces(observed, robust_weight, tied)
    # One smooth spline mistakes the picks at a kink for blunders; the piecewise fit clears them.
    cleared = suspect & (np.abs(observed.t - pieces.times(observed.x)) < tolerance)
    if cleared.any():
        pieces = _Pieces(observed, np.where(cleared, 1.0, robust_weight), tied)

    cuts, found = pieces.cuts, []
    for margin in (0.0, _MARGIN):
        while len(cuts) > 2:
            progress(0.0)
            pieces.settle()
            gains = [
                pieces.cut_gain(cuts[k - 1], cuts[k], cuts[k + 1], least_drop)
                for k in range(1, len(cuts) - 1)
            ]
            if min(gains) > margin:
                break
            pieces.remove(int(np.argmin(gains)) + 1)
        found.append(np.unique([pieces.crossover(observed, *cuts[k : k + 3]) for k in range(len(cuts) - 2)]))
    return Breaks(possible=found[0], clear=found[1])


class _Pieces:
    """A curve, averaged down if it is long, with its first `cuts` and the splines between any two points."""

    def __init__(self, observed: ObservedCurve, robust_weight: Floats, tied: bool) -> None:
        self._tied = tied
        weight = observed.precision / observed.precision.mean() * np.sqrt(robust_weight)
        self.x, self.t, self.weight = binned(observed.x, observed.t, weight, _MOST_POINTS)
        self._splines: dict[tuple[int, int, Shape], Spline] = {}
        self._penalty = max(float(np.log(len(self.x))), 3.0)
        self._least = max(least_noise(observed.t), 5e-6 * observed.t.max())
        self._noise = self._scatter = max(local_scatter(observed.x, observed.t) or 0.0, self._least)
        self.cuts = _optimal_cuts(self.x, self.t, self.weight / self._noise, self._penalty)

    def settle(self) -> None:
        """Measure the noise around the present pieces, and let each cut move to a better neighbour."""
        splines = [self._spline(*pair, Shape()) for pair in pairwise(self.cuts)]
        spare = len(self.x) - sum(spline.parameters + 2 for spline in splines) + 2
        measured = np.sqrt(sum(spline.misfit for spline in splines) / max(spare, 1))
        measured *= correlation_factor((self.t - self.times(self.x)) * self.weight)
        self._noise = max(self._least if spare > _SPARE else self._scatter, measured)
        for k in range(1, len(self.cuts) - 1):
            self._move(k, (self.cuts[k] - 1, self.cuts[k] + 1))

    def remove(self, k: int) -> None:
        """A short piece may straddle a kink, so the cut at its other end looks for a better place in it."""
        gone = self.cuts.pop(k)
        for other in (k - 1, k):
            low, high = sorted((gone, self.cuts[other]))
            if 0 < other < len(self.cuts) - 1 and high - low <= _SHORT:
                self._move(other, range(low, high + 1))

    def _move(self, k: int, places: Iterable[int]) -> None:
        start, cut, end = self.cuts[k - 1 : k + 2]
        self.cuts[k] = min(
            [cut, *(place for place in places if self._can_cut(start, place, end))],
            key=lambda place: self._cost(self._best(start, place)) + self._cost(self._best(place, end)),
        )

    def _can_cut(self, start: int, cut: int, end: int) -> bool:
        x, apart = self.x, 1e-6 * self.x[-1]
        enough = cut - start >= (3 if start else 2) and end - cut >= 3
        return enough and min(x[cut - 1] - x[start], x[cut] - x[cut - 1], x[end - 1] - x[cut]) > apart

    def times(self, x: Floats) -> Floats:
        parts = np.split(x, np.searchsorted(x, self.x[self.cuts[1:-1]]))
        pairs = zip(pairwise(self.cuts), parts, strict=True)
        return np.concatenate([self._spline(*pair, Shape())(part)[0] for pair, part in pairs])

    def cut_gain(self, start: int, cut: int, end: int, least_drop: float) -> float:
        """What the cut gains over one spline; very negative if the slope does not drop."""
        left, right, whole = self._best(start, cut), self._best(cut, end), self._best(start, end)
        near, far = self.x[cut - 1 : cut + 1].tolist()
        (early, before), (late, after) = (
            _tangent(left, near, (near + far) / 2),
            _tangent(right, far, (near + far) / 2),
        )
        drop = before - after
        # Two lines meet where they cross, so their cut is no parameter of its own.
        penalty = self._penalty * (not (left.shape.straight and right.shape.straight))
        gain = self._cost(whole) - self._cost(left) - self._cost(right) - penalty
        error = self._noise * np.hypot(left.slope_errors[1], right.slope_errors[0])
        slight = drop < _SMALL_DROP * before or drop < _DROP_ERRORS * error
        gain += _MARGIN * (-1 if slight else int(drop > _LARGE_DROP * before))
        # A step to earlier times is lateral change: in layered rock the later branch overtakes gradually.
        stepped = (
            early - late
            > _STEP * drop * (far - near) + 2 * self._noise / self.weight[cut - 1 : cut + 1].max()
        )
        return (
            gain
            if drop > least_drop * abs(before) and after > 0 and not stepped
            else min(gain, _REJECTED / 2) - _REJECTED
        )

    def crossover(self, observed: ObservedCurve, start: int, cut: int, end: int) -> float:
        """Midway between the two picks where the later branch takes over, even inside an averaged run."""
        near = np.unique(observed.x[(observed.x >= self.x[cut - 1]) & (observed.x <= self.x[cut])])
        if len(near) < 3:
            return float(self.x[cut - 1] + self.x[cut]) / 2
        earlier = self._best(start, cut)(near)[0] < self._best(cut, end)(near)[0]
        after = int(np.clip(np.count_nonzero(earlier), 1, len(near) - 1))
        return float(near[after - 1] + near[after]) / 2

    def _spline(self, start: int, end: int, shape: Shape) -> Spline:
        key, part = (start, end, shape), slice(start, end)
        if key not in self._splines:
            self._splines[key] = fit_spline(self.x[part], self.t[part], self.weight[part], shape)
        return self._splines[key]

    def _best(self, start: int, end: int) -> Spline:
        origins = (True, False) if self._tied and start == 0 else (False,)
        shapes = [Shape(through_origin=tied, straight=line) for tied in origins for line in (True, False)]
        return min((self._spline(start, end, shape) for shape in shapes), key=self._cost)

    def _cost(self, spline: Spline) -> float:
        return float(spline.misfit / self._noise**2 + self._penalty * spline.parameters)


def _tangent(spline: Spline, end: float, x: float) -> tuple[float, float]:
    """Time and slope at `x`, carried on from the spline's `end`."""
    time, slope, bend = (float(value[0]) for value in spline(np.array([end])))
    return time + slope * (x - end), slope + bend * (x - end)


def _optimal_cuts(x: Floats, t: Floats, weight: Floats, penalty: float) -> list[int]:
    """Indices, from 0 to len(x), that bound the polynomial pieces of least χ² + penalty × parameters."""
    count = len(x)
    u, y = (x - x[:, None]) / np.ptp(x), t - t[:, None]
    terms = np.array([np.ones_like(u), u, u * u, u**3, y]) * np.triu(np.tile(weight, (count, 1)))
    # Normal equations of every stretch from pick i to pick j; each elimination adds one degree.
    gram = np.cumsum(terms[:, None] * terms[None, :], axis=3)
    distinct = np.cumsum(np.diff(x, prepend=-np.inf) > 1e-6 * x[-1])
    length = distinct - distinct[:, None] + 1
    cost = np.full((count, count), np.inf)
    for degree in range(4):
        gram = gram[1:, 1:] - gram[1:, :1] * gram[:1, 1:] / np.where(gram[0, 0] > 0, gram[0, 0], np.inf)
        # Two picks are enough for the direct wave, which the origin supports.
        enough = length >= degree + 2 - ((np.arange(count)[:, None] == 0) & (degree == 1))
        # Lines get a low penalty, so that no kink is lost here: cuts are only ever removed later.
        if degree:
            cost = np.minimum(
                cost, np.where(enough, np.abs(gram[-1, -1]) + penalty * (2 * degree - 0.5), np.inf)
            )
    cost[1:][np.diff(distinct) == 0] = np.inf
    total, start = np.zeros(count + 1), np.zeros(count + 1, int)
    for end in range(1, count + 1):
        options = total[:end] + cost[:end, end - 1]
        start[end], total[end] = options.argmin(), options.min()
    cuts = [count]
    while cuts[-1]:
        cuts.append(int(start[cuts[-1]]))
    return cuts[::-1]

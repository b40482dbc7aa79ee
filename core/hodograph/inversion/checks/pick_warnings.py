"""What is wrong with the picks themselves, whatever the model."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hodograph.errors import Notice, no_progress, note, warning
from hodograph.inversion.checks.ground_warnings import ground_explains, unexplained_rms
from hodograph.inversion.layered_earth import known_earth
from hodograph.inversion.picks.smoothing import SmoothCurve, straight_intercept
from hodograph.inversion.solution import Solution
from hodograph.inversion.structure.kinks import find_breaks
from hodograph.inversion.structure.rivals import Breaks, RivalSearch
from hodograph.inversion.structure.scoring import score_of
from hodograph.numerics.evidence import CLEAR_EVIDENCE
from hodograph.numerics.scatter import Z90
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.result import CurveFit, Result

_MOST_LISTED = 30
"""Blunders listed one by one for each curve; any more are counted."""

_STEEP = 1.3
"""Kinks are sought in a lone branch whose velocity grows by this factor: more than a mild gradient."""
_WORSE_THAN_SPLINE = 1.5
"""Kinks are also sought in a branch whose misfit is this many times the scatter about its spline."""
_LEAST_KINK = 0.03
"""A kink is reported if the slope drops there by this share."""
_CLOSE_KINK = -1.0
"""The log of the odds from which a kink is reported as possible."""

_FEWEST_FOR_INTERCEPT = 4
"""Offsets needed to judge the intercept time of a straight line."""
_FEWEST_FOR_SHAPE = 12
"""Picks needed to judge the intercept time of a curved branch, which has more parameters."""

_FREE_GAIN = 8.0
"""The drop in χ² that a spline must gain, when not tied to the origin, for its intercept to count."""
_GRADIENT_INTERCEPT = 0.25
"""An intercept must exceed this share of the first time. A gradient above the first pick gives less."""

_CLEARLY_FIRST = 3
"""Standard deviations by which a pick must come before a wave in order not to be on it."""

_LOOSE_SHIFT = 0.5
"""A time shift is poorly fixed if its error exceeds this share of the shortest time."""

_SOUND_SPEED = (0.322, 0.358)
"""The speed of sound in air from −15 to 45 °C, km/s."""
_AIR_WAVE_RANGE = 0.1
"""The air wave is sought only if the nearest pick is within this offset, km."""
_FEWEST_FOR_AIR = 3
"""Offsets that must arrive at the speed of sound before the air wave is reported."""

_VERY_NOISY = 0.05
"""Picks that scatter by this share of the survey's longest time show no structure."""

_BENDS_WRONGLY = 1e-3
"""A misfit is put down to the curve's own shape if even its spline misses by this share of the times."""

_POOR_FIT = 2
"""A fit is poor if its RMS is this many times the picks' white noise."""
_CLOSE_ENOUGH = 3e-4
"""A misfit under this share of the longest time is never poor: exact picks scatter only by rounding."""


def pick_warnings(solution: Solution, result: Result) -> Iterator[Notice]:
    for curve, fit in zip(solution.curves, result.fits, strict=True):
        yield from _blunders(solution, fit)
        yield from _beyond_relief(solution, curve)
        yield from _kinks(solution, curve, fit) or _shape(solution, curve, fit)
    yield from _late_start(solution, next(iter(result.fits)))
    yield from _air_wave(solution)
    yield from _sides_in_two_columns(solution)
    if solution.scatter_is_unknown:
        yield warning("too_few_picks")


def _blunders(solution: Solution, fit: CurveFit) -> Iterator[Notice]:
    found, miss = np.flatnonzero(fit.outlier), fit.time - fit.smoothed
    robust = solution.project.parameters.robust
    for position in np.sort(found[np.argsort(-np.abs(miss[found]))[:_MOST_LISTED]]):
        place = solution.project.place(fit.kind, fit.index, fit.picks[position])
        if robust:
            yield warning("blunder_down_weighted", place, pick=place, miss=abs(miss[position]))
        else:
            yield warning("blunder_kept", place, pick=place)
    if len(found) > _MOST_LISTED:
        place = solution.of(fit.kind, fit.index)[0].observed.place
        yield warning("more_blunders", place, curve=place, count=len(found) - _MOST_LISTED)


def _beyond_relief(solution: Solution, curve: SmoothCurve) -> Iterator[Notice]:
    sea, observed = solution.sea, curve.observed
    if sea is None:
        return
    if curve is solution.curves[0] and not sea.x[0] <= 0 <= sea.x[-1]:
        yield warning("source_beyond_relief", depth=sea.datum)
    position, rounding = observed.side * observed.offset, 1e-9 * np.abs(sea.x).max()
    outside = np.flatnonzero((position < sea.x[0] - rounding) | (position > sea.x[-1] + rounding))
    if len(outside):
        place = solution.project.place(observed.kind, observed.index, observed.picks[outside[0]])
        yield warning("beyond_relief", place, pick=place, count=len(outside))


def _sides_in_two_columns(solution: Solution) -> Iterator[Notice]:
    """Up-dip and down-dip curves over the same offsets, pasted as two branches, would pass for two layers."""
    branches = [curve for curve in solution.curves if curve.observed.kind == "refracted"]
    for upper, lower in pairwise(branches):
        a, b = upper.observed, lower.observed
        start, end = max(a.x.min(), b.x.min()), min(a.x.max(), b.x.max())
        if a.side.mean() * b.side.mean() == -1 and end - start > 0.5 * min(np.ptp(a.x), np.ptp(b.x)):
            x = np.linspace(start, end, 20)
            gap = float(np.abs(upper.spline(x)[0] - lower.spline(x)[0]).mean())
            yield warning("sides_disagree", b.place, curve=b.place, gap=gap)


def _kinks(solution: Solution, curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """Only a branch that needs more than a mild linear gradient is worth searching."""
    observed, project = curve.observed, solution.project
    if fit.kind != "refracted" or solution.rivals is not None:
        return []
    number, zone = next(pair for pair in enumerate(solution.earth.zones) if pair[1].refracted == fit.index)
    alone = sum(kind == "refracted" for kind, _ in solution.fit.picks.names) == 1
    steep = alone and zone.velocity[-1] > _STEEP * zone.velocity[0]
    worse = unexplained_rms(solution, curve) > _WORSE_THAN_SPLINE * curve.deviation
    if not (steep or solution.fit.roughness[number] or worse):
        return []
    if curve.spline.shape.before:
        observed = observed.take(observed.x >= curve.spline.shape.bend)
    clear, possible = find_breaks(project, observed, no_progress, least_drop=_LEAST_KINK)
    breaks, place = tuple((clear if len(clear) else possible).tolist()), observed.place
    # A spline may need a kink where a smooth gradient does not, so the layers themselves are compared.
    gain = _gain_of_breaks(solution, fit.index, breaks) if breaks else -np.inf
    if gain > (0 if len(clear) else CLEAR_EVIDENCE):
        return [warning("unsplit_kinks", place, curve=place, count=len(breaks), offset=breaks[0])]
    return [warning("possible_kink", place, curve=place, offset=breaks[0])] if gain > _CLOSE_KINK else []


def _gain_of_breaks(solution: Solution, branch: int, breaks: Breaks) -> float:
    """The log of the odds for the branch with these breaks, against the branch as it is."""
    project = solution.project
    search = RivalSearch(project, known_earth(project, solution.sea), solution.curves, no_progress)
    rival = search.fit(branch, {branch: breaks})
    return rival.score - score_of(solution.fit) if rival and rival.shown else -np.inf


def _late_start(solution: Solution, fit: CurveFit) -> Iterator[Notice]:
    """The fit leaves a small delay in the residuals, and turns a large one into a slow top layer."""
    curve = solution.curves[0]
    observed, place = curve.observed, curve.observed.place
    miss = solution.delay
    if not miss and curve.spline.shape.through_origin and len(np.unique(observed.x)) >= _FEWEST_FOR_INTERCEPT:
        if curve.blunder[0] and fit.residual[0] > 0 and observed.t[0] <= observed.t[1:3].max():
            miss = float(fit.residual[0])
        else:
            noise = min(other.noise for other in solution.curves)
            miss = straight_intercept(observed, curve.fit_weight, curve.spline, noise)
            miss = miss or (
                _curved_intercept(curve) or _near_intercept(curve) if solution.fit.roughness[0] else 0.0
            )
    lone = curve.spline.shape.through_origin and len(np.unique(observed.x[observed.x > 0])) == 1
    if lone and not miss and len(solution.curves) > 1 and solution.curves[1].observed.kind == "refracted":
        # A first branch of one pick shows a layer only if that pick comes clearly before the next wave.
        below = solution.curves[1]
        intercept, extended = below.spline(np.array([0.0, observed.x[-1]]))[0].tolist()
        if extended - observed.t[-1] < _CLEARLY_FIRST * below.deviation:
            miss = intercept
        else:
            yield warning("top_one_pick", place, curve=place)
    shift = float(solution.project.parameters.time_shift)
    if solution.time_shift_error:
        error = Z90 * solution.time_shift_error
        loose = error > _LOOSE_SHIFT * observed.t.min()
        yield (
            warning("time_shift_loose", shift=shift, error=error)
            if loose
            else note("time_shift_found", shift=shift, error=error)
        )
    elif miss and (miss <= observed.t.min() or not observed.x[0]):
        # No delay exceeds the first time. With no pick at the source, such an intercept is a deeper layer's.
        yield warning("misses_origin", place, curve=place, miss=min(miss, float(observed.t.min())))


def _air_wave(solution: Solution) -> Iterator[Notice]:
    """The air wave reaches the nearest geophones first wherever the soil is slower than air."""
    curve = solution.curves[0]
    x, t = (values[curve.observed.x > 0] for values in (curve.observed.x, curve.observed.t))
    if not curve.spline.shape.through_origin or x[0] > _AIR_WAVE_RANGE or solution.project.wave == "S":
        return
    count = int(np.argmin(np.append((t * _SOUND_SPEED[0] < x) & (x < t * _SOUND_SPEED[1]), False)))
    if len(np.unique(x[:count])) >= _FEWEST_FOR_AIR:
        place = curve.observed.place
        yield note("air_wave", place, curve=place, velocity=float(x[:count].sum() / t[:count].sum()))


def _near_intercept(curve: SmoothCurve) -> float:
    """The time at the source of the nearest picks, if they lie on a line that starts far too late; else 0."""
    observed = curve.observed
    near = observed.take(observed.x <= np.unique(observed.x)[_FEWEST_FOR_INTERCEPT - 1])
    line = fit_spline(near.x, near.t, near.precision, Shape(straight=True))
    intercept, straight = float(line(np.zeros(1))[0][0]), line.misfit < 2 * len(near.x) * curve.white_noise**2
    return intercept if straight and intercept > 2 * _GRADIENT_INTERCEPT * near.t.min() else 0.0


def _curved_intercept(curve: SmoothCurve) -> float:
    """The time at the source of a spline that fits clearly better when not tied to the origin; else 0."""
    observed, tied = curve.observed, curve.spline
    if tied.shape.straight or len(observed.x) < _FEWEST_FOR_SHAPE:
        return 0.0
    free = fit_spline(observed.x, observed.t, curve.fit_weight, Shape())
    gain = (tied.misfit - free.misfit) / curve.noise**2 + 2 * (tied.parameters - free.parameters)
    time, slope, _ = free(observed.x[:1])
    intercept = float(time[0] - slope[0] * observed.x[0])
    clear = gain > _FREE_GAIN and intercept > max(_GRADIENT_INTERCEPT * time[0], 3 * curve.deviation)
    return intercept if clear else 0.0


def _shape(solution: Solution, curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """The model or the spline misses by more than uneven ground explains, or the picks are mostly noise."""
    observed, place = curve.observed, curve.observed.place
    if (curve.blunder & (curve.weight == 1)).any():
        return []
    longest = float(solution.fit.picks.t.max())
    white = curve.white_noise / float(observed.precision.mean())
    if min(fit.spline_rms, white) > _VERY_NOISY * longest:
        return [warning("very_noisy", place, curve=place, rms=fit.spline_rms)]
    rms = unexplained_rms(solution, curve)
    if rms < max(_POOR_FIT * white, _CLOSE_ENOUGH * observed.t.max()) or ground_explains(solution, curve):
        return []
    if fit.spline_rms < max(_POOR_FIT * white, _BENDS_WRONGLY * observed.t.max()):
        return [warning("poor_fit", place, curve=place, rms=fit.rms, spline_rms=fit.spline_rms)]
    if fit.kind == "refracted":
        return [warning("branch_bends_wrongly", place, curve=place, rms=fit.spline_rms)]
    return [warning("reflection_bends_wrongly", place, curve=place, rms=fit.spline_rms)]

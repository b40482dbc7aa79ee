"""Notices of uneven ground and of rival structures. Each cause is reported once for the survey."""

from collections.abc import Iterator

import numpy as np

from hodograph.errors import Notice, Place, note, warning
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.pick_errors import CLEARLY_UNEVEN
from hodograph.inversion.solution import Solution
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.noise import correlation_factor
from hodograph.numerics.scatter import rms

_MOST_EXCESS = 4.0
"""Uneven ground explains a misfit if it leaves white noise within this factor of the picks' scatter."""

_SMOOTH = 0.003
"""White noise under this share of the longest time is slight, however much it exceeds the scatter."""

_MOST_EXPLAINED = 0.08
"""No misfit beyond this share of the survey's longest time is put down to uneven ground."""
_OVER_SPLINE = 10
"""The same limit in multiples of the spline's misfit. Larger relief would show as bends in the curve."""

_RUNS = 1.5
"""Misses come in runs if they exceed the white noise, and their correlation factor 1, by this ratio."""

_VERY_UNEVEN = 3.5
"""From this multiple of ordinary lateral change, the ground gets a warning rather than a note."""

_SIDES_APART = 4.0
"""The two sides disagree only if they differ by more than this many white-noise standard deviations."""
_LEAST_GAP = 0.01
"""They must also differ by this share of the mean time, so that precise picks raise no trivial warning."""
_FEWEST_A_SIDE = 3
"""Picks needed on each side of the source before the two sides are compared."""

_CLOSE_RIVAL = -2.0
"""The log of the odds from which a rival with more layers is worth a warning."""
_CLOSE_SIMPLER = -1.5
"""The log of the odds from which a rival with fewer layers is worth a note."""


def ground_warnings(solution: Solution) -> Iterator[Notice]:
    fit = solution.fit
    picks = fit.picks
    yield from _two_sides(solution)
    if len(drifting := solution.drifting_far_picks):
        place, drift = Place(*picks.names[picks.curve[drifting[-1]]]), np.abs(fit.error_of("far")).max()
        yield warning("far_picks_doubted", place, curve=place, miss=float(drift))
    if fit.errors.size("lateral") >= _VERY_UNEVEN:
        yield warning("very_uneven_ground")
    elif fit.errors.size("lateral") >= CLEARLY_UNEVEN or fit.errors.size("swell") or _in_runs(solution):
        yield note("uneven_ground")
    yield from _close_rivals(solution)


def _in_runs(solution: Solution) -> bool:
    """Whether neighbouring picks miss the model alike, and by more than their scatter."""
    fit = solution.fit
    misses = fit.state.misses - fit.error_of("dip", "far", "trigger") * fit.picks.weight
    return rms(misses) > _RUNS and correlation_factor(misses[fit.picks.along_line]) > _RUNS


def unexplained_rms(solution: Solution, curve: SmoothCurve) -> float:
    """A curve's RMS without what has a message of its own: a dip, weak far picks and a late trigger."""
    fit, own = solution.fit, _points_of(solution, curve)
    named = fit.error_of("dip", "far", "trigger")
    return _rms(fit.picks.t - fit.state.found.time - named, fit.picks.weight * own)


def ground_explains(solution: Solution, curve: SmoothCurve) -> bool:
    """Whether lateral change of a believable size accounts for a curve's misfit."""
    fit, longest = solution.fit, solution.fit.picks.t.max()
    misfit, white = unexplained_rms(solution, curve), fit.errors.noise / np.median(fit.picks.weight)
    # Picks that were smoothed or computed have next to no scatter of their own to compare with.
    smooth = white <= min(_SMOOTH * longest, misfit / _MOST_EXCESS)
    believable = misfit <= min(_MOST_EXPLAINED * longest, _OVER_SPLINE * curve.deviation)
    # The points of a long curve are means, so their noise is set against that of the picks themselves.
    averaged = np.count_nonzero(_points_of(solution, curve)) / len(curve.observed.x)
    return bool((fit.errors.noise * np.sqrt(averaged) <= _MOST_EXCESS or smooth) and believable)


def _two_sides(solution: Solution) -> Iterator[Notice]:
    """A dip makes one side late and slow, and the other early and fast."""
    fit = solution.fit
    picks = fit.picks
    uneven = fit.error_of("lateral", "swell", "dip")
    for curve in reversed(solution.curves):
        own = _points_of(solution, curve)
        left, right = own & (picks.side < 0), own & (picks.side > 0)
        if min(left.sum(), right.sum()) < _FEWEST_A_SIDE:
            continue
        right &= (picks.x >= picks.x[left].min()) & (picks.x <= picks.x[left].max())
        if not right.any():
            continue
        gap = _rms(
            uneven[right] - np.interp(picks.x[right], picks.x[left], uneven[left]), picks.weight[right]
        )
        white = fit.errors.noise / np.median(picks.weight[right])
        if gap > max(_SIDES_APART * white, _LEAST_GAP * picks.t[right].mean()):
            yield warning("sides_disagree", curve.observed.place, curve=curve.observed.place, gap=gap)
            return


def _points_of(solution: Solution, curve: SmoothCurve) -> Flags:
    return solution.fit.picks.of_curve(curve.observed.kind, curve.observed.index)


def _rms(times: Floats, weight: Floats) -> float:
    return float(np.sqrt(np.average(np.square(times), weights=np.square(weight))))


def _close_rivals(solution: Solution) -> Iterator[Notice]:
    """Where the picks hardly prefer the layers shown to a layer more, or less."""
    count, reported = len(solution.earth.zones), set()
    for rival in sorted(solution.rivals or [], key=lambda rival: -rival.score):
        more = len(rival.split.zones) - count
        if more > 0 and rival.shown and rival.score > _CLOSE_RIVAL and "more" not in reported:
            reported.add("more")
            yield warning("layer_possible", count=count + more)
        elif more < 0 and rival.score > _CLOSE_SIMPLER and "fewer" not in reported:
            reported.add("fewer")
            yield note("layer_doubtful", count=count + more)

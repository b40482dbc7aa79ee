"""Stage 3: the exact ray of every pick through the model that was found."""

from dataclasses import replace

import numpy as np

from hodograph.errors import Progress
from hodograph.forward.arrivals import Arrivals
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of

CHECK_RAYS = 600
"""Trial rays behind the times that are reported. More are more exact, and slower; the fit uses fewer."""

_BLOCK = 20_000
"""Picks traced at once. This bounds the memory used, and the wait for a cancelled run to stop."""

_WITHIN_NOISE = 4
"""A model fits a pick if it misses by less than this many standard deviations of the clean curves."""


def forward_check(earth: LayeredEarth, curves: list[SmoothCurve], progress: Progress) -> list[Arrivals]:
    """For each curve, the ray and the time of its own wave at every pick."""
    picks = PickList.of(curves)
    waves, blocks = waves_of(earth, picks.names), []
    for start in range(0, len(picks.x), _BLOCK):
        progress(0.6 + 0.3 * start / len(picks.x))
        part = picks.take(slice(start, start + _BLOCK))
        blocks.append(predict(earth.stack, waves, part, rays=CHECK_RAYS))
    found = Arrivals._make(np.concatenate(column) for column in zip(*blocks, strict=True))
    return [found.take(picks.curve == number) for number in range(len(curves))]


def clear_false_blunders(curves: list[SmoothCurve], rays: list[Arrivals], fit: Fit) -> list[SmoothCurve]:
    """Where linear layers fit every pick, it was the spline that missed, as it may at a sharp bend."""
    if fit.roughness.any():
        return curves
    noise = max((curve.noise for curve in curves if not curve.blunder.any()), default=0.0)
    return [_cleared(curve, found, noise) for curve, found in zip(curves, rays, strict=True)]


def _cleared(curve: SmoothCurve, rays: Arrivals, noise: float) -> SmoothCurve:
    tolerance = np.maximum(curve.tolerance, _WITHIN_NOISE * noise / curve.observed.precision)
    if not curve.blunder.any() or (np.abs(curve.observed.t - rays.time) > tolerance).any():
        return curve
    return replace(curve, blunder=np.zeros(len(curve.blunder), bool), weight=np.ones(len(curve.weight)))

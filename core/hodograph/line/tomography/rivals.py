"""Smooth ground and sharp layers compete for the picks, and the simplest that explains them is kept."""

from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.rays.mesh import Ground
from hodograph.line.rays.shortest_paths import Network
from hodograph.line.tomography.fit import Fit
from hodograph.line.tomography.patterns import patterns_of
from hodograph.line.tomography.starts import Starts
from hodograph.numerics.arrays import Floats

BOUNDARY_PRICE = 12.0
"""What each boundary must gain in −2 ln evidence: above 10 is "very strong" (Kass and Raftery, 1995)."""
HOPELESS = 0.05
"""Layers that trail smooth ground by this cost for each pick will not catch up by growing in number."""
MOST_STEPS = 12
SETTLED = 0.01
"""A fit has settled when a step gains less than this for each pick, or 0.5 % of the noise."""
GAINS_TO_COME = 2.5
"""Gains dwindle, so that all the later ones seldom add up to this many times the larger of the last two."""
PICKS_IN_RACE = 1200
"""The rivals are compared on about this many picks, or five for each finest detail if that is more."""


class Outcome(NamedTuple):
    """The best fit, and the boundaries of a rival of the other kind, smooth or sharp, that is as good."""

    fit: Fit
    close_rival: int | None


def race(breaks: FirstBreaks, starts: Starts, stations: Floats, shots: int, progress: Progress) -> Outcome:
    """Smooth ground goes first. Then uniform layers are added for as long as they gain on each other.

    If smooth ground still leads, it gets one more rival: itself, over a sharp base.
    """
    sample, fits = _sample(breaks), list[Fit]()

    def enter(start: Ground) -> None:
        to_beat = min(map(_price, fits), default=np.inf) - BOUNDARY_PRICE * start.mesh.boundaries
        patterns, network = patterns_of(start, breaks.finest), Network(start.mesh, stations)
        fits.append(settle(Fit.begin(sample, start, patterns, network, shots), progress, to_beat=to_beat))

    enter(starts.smooth())
    for start in starts.layered():
        if len(fits) > 2 and _price(fits[-1]) > min(
            _price(fits[-2]), _price(fits[0]) + HOPELESS * len(sample)
        ):
            break
        enter(start)
    if min(fits, key=_price) is fits[0] and (graded := starts.graded()):
        enter(graded)
    best, *others = sorted(fits, key=_price)
    layered = best.ground.mesh.boundaries > 0
    close = [
        fit.ground.mesh.boundaries
        for fit in others
        if _price(fit) < _price(best) + BOUNDARY_PRICE and layered != (fit.ground.mesh.boundaries > 0)
    ]
    return Outcome(best, close[0] if close else None)


def settle(fit: Fit, progress: Progress, steps: int = MOST_STEPS, to_beat: float = np.inf) -> Fit:
    """Step until the gains are small, or too small to reach the cost `to_beat` in the steps that are left."""
    costs = [np.inf, np.inf]
    for left in reversed(range(steps)):
        fit = fit.step(progress)
        costs.append(fit.cost)
        gain = max(costs[-3] - costs[-2], costs[-2] - costs[-1]) if len(costs) > 4 else np.inf
        if gain < SETTLED * len(fit.breaks) or fit.cost - gain * min(left / 2, GAINS_TO_COME) > to_beat:
            break
    return fit


def _price(fit: Fit) -> float:
    return fit.cost + BOUNDARY_PRICE * fit.ground.mesh.boundaries


def _sample(breaks: FirstBreaks) -> FirstBreaks:
    """Every n-th shot with all its picks, since the search for paths costs by the shot."""
    shots = np.unique(breaks.shot)
    wanted = max(PICKS_IN_RACE, 5 * np.ptp(breaks.stations) / breaks.finest)
    count = max(round(len(shots) * wanted / len(breaks)), 8)
    if count >= 0.7 * len(shots):
        return breaks
    return breaks.only(np.isin(breaks.shot, shots[np.linspace(0, len(shots) - 1, count).round().astype(int)]))

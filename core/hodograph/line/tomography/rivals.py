"""Smooth ground and sharp layers compete for the picks, and the simplest that explains them is kept."""

from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.gathering import Gathered
from hodograph.line.rays.mesh import Ground, Mesh
from hodograph.line.rays.shortest_paths import Network
from hodograph.line.tomography.fit import Fit
from hodograph.line.tomography.patterns import patterns_of
from hodograph.line.tomography.starts import Starts

BOUNDARY_PRICE = 12.0
"""What a boundary must gain in −2 ln evidence: above 10 is "very strong" (Kass and Raftery, 1995).

One boundary under a uniform layer is free. It is no less simple than smooth ground, which can mimic it.
Graded ground over a base has the freedom of both kinds, and pays half as much again.
"""
HOPELESS = 0.08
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


def race(gathered: Gathered, breaks: FirstBreaks, starts: Starts, progress: Progress) -> Outcome:
    """Smooth ground goes first. Then uniform layers are added for as long as they gain on each other.

    If smooth ground leads but narrowly, it gets one more rival: itself, over a sharp base. That one takes
    its place from the outset where reflections prove a boundary. There is no race if the interpreter has
    asked for a number of layers, and the pooled curve has branches for them.
    """
    sample, fits = _sample(breaks), list[Fit]()

    def enter(start: Ground) -> Fit:
        to_beat = min(map(_price, fits), default=np.inf) - _handicap(start.mesh)
        patterns, network = patterns_of(start, breaks.finest), Network(start.mesh, gathered.breaks.stations)
        fit = Fit.begin(sample, start, patterns, network, gathered.untimed)
        fits.append(settle(fit, progress, to_beat=to_beat))
        return fits[-1]

    smooth, layered_starts = starts.smooth(), list(starts.layered())
    for start in (smooth, *layered_starts):
        if start.mesh.boundaries + 1 == gathered.settings.parameters.layers:
            return Outcome(enter(start), None)
    graded = starts.graded()
    is_reflected = graded is not None and any(phase.kind == "reflected" for phase in gathered.curves)
    hopeless = _price(enter(graded if graded and is_reflected else smooth)) + HOPELESS * len(sample)
    for start in layered_starts:
        if len(fits) > 2 and _price(fits[-1]) > min(_price(fits[-2]), hopeless):
            break
        enter(start)
    if (
        graded
        and not is_reflected
        and _price(fits[0]) < min(map(_price, fits[1:]), default=np.inf) < hopeless
    ):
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
    return fit.cost + _handicap(fit.ground.mesh)


def _handicap(mesh: Mesh) -> float:
    return BOUNDARY_PRICE * (1.5 if mesh.graded else max(mesh.boundaries - 1, 0))


def _sample(breaks: FirstBreaks) -> FirstBreaks:
    """Every n-th shot with all its picks, since the search for paths costs by the shot."""
    shots = np.unique(breaks.shot)
    wanted = max(PICKS_IN_RACE, 5 * np.ptp(breaks.stations) / breaks.finest)
    count = max(round(len(shots) * wanted / len(breaks)), 8)
    if count >= 0.7 * len(shots):
        return breaks
    return breaks.only(np.isin(breaks.shot, shots[np.linspace(0, len(shots) - 1, count).round().astype(int)]))

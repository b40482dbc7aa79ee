"""Smooth ground and sharp layers are each fitted, and the simplest that explains the picks is kept."""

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
from hodograph.numerics.evidence import CLEAR_EVIDENCE, layering_penalty

GRADED_BOUNDARIES = 2.5
"""Graded ground over a sharp base has the freedom of both kinds, so it counts as this many boundaries."""
ABANDON_MARGIN = 0.08
"""In −2 ln evidence for each pick. If layers fit worse than smooth ground by this, more are not tried."""
MOST_STEPS = 12
SETTLED = 0.01
"""A fit has settled when a step gains less than this for each pick, or 0.5 % of the noise."""
GAINS_TO_COME = 2.5
"""Gains dwindle, so that all the later ones seldom add up to this many times the larger of the last two."""
PICKS_COMPARED = 1200
"""The rivals are compared on about this many picks, or five for each finest detail if that is more."""


class Outcome(NamedTuple):
    """The best fit, and the boundaries of a rival of the other kind, smooth or sharp, that is as good."""

    fit: Fit
    close_rival: int | None


def compare_models(gathered: Gathered, breaks: FirstBreaks, starts: Starts, progress: Progress) -> Outcome:
    """Smooth ground is fitted first. Then uniform layers are added for as long as each improves the evidence.

    If smooth ground is only a little better, it is also tried over a sharp base. That model takes its place
    from the outset where reflections prove a boundary. Nothing is compared if the interpreter has asked for
    a number of layers, and the pooled curve has branches for them.
    """
    sample, fits = _sample(breaks), list[Fit]()
    shots = len(np.unique(sample.shot))

    def total(fit: Fit) -> float:
        return fit.cost + complexity_penalty(fit.ground.mesh, shots)

    def fit_from(start: Ground) -> Fit:
        to_beat = min(map(total, fits), default=np.inf) - complexity_penalty(start.mesh, shots)
        patterns, network = patterns_of(start, breaks.finest), Network(start.mesh, gathered.breaks.stations)
        fit = Fit.begin(sample, start, patterns, network, gathered.untimed)
        fits.append(settle(fit, progress, to_beat=to_beat))
        return fits[-1]

    smooth, layered_starts = starts.smooth(), list(starts.layered())
    for start in (smooth, *layered_starts):
        if start.mesh.boundaries + 1 == gathered.settings.parameters.layers:
            return Outcome(fit_from(start), None)
    graded = starts.graded()
    is_reflected = graded is not None and any(phase.kind == "reflected" for phase in gathered.curves)
    abandon_above = total(fit_from(graded if graded and is_reflected else smooth)) + ABANDON_MARGIN * len(
        sample
    )
    for start in layered_starts:
        if len(fits) > 2 and total(fits[-1]) > min(total(fits[-2]), abandon_above):
            break
        fit_from(start)
    if (
        graded
        and not is_reflected
        and total(fits[0]) < min(map(total, fits[1:]), default=np.inf) < abandon_above
    ):
        fit_from(graded)
    best, *others = sorted(fits, key=total)
    layered = best.ground.mesh.boundaries > 0
    close = [
        fit.ground.mesh.boundaries
        for fit in others
        if total(fit) < total(best) + 2 * CLEAR_EVIDENCE and layered != (fit.ground.mesh.boundaries > 0)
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


def complexity_penalty(mesh: Mesh, shots: int) -> float:
    """In −2 ln evidence, as `Fit.cost` is."""
    return 2 * layering_penalty(GRADED_BOUNDARIES if mesh.graded else mesh.boundaries, shots)


def _sample(breaks: FirstBreaks) -> FirstBreaks:
    """Every n-th shot with all its picks, since the search for paths costs by the shot."""
    shots = np.unique(breaks.shot)
    wanted = max(PICKS_COMPARED, 5 * np.ptp(breaks.stations) / breaks.finest)
    count = max(round(len(shots) * wanted / len(breaks)), 8)
    if count >= 0.7 * len(shots):
        return breaks
    return breaks.only(np.isin(breaks.shot, shots[np.linspace(0, len(shots) - 1, count).round().astype(int)]))

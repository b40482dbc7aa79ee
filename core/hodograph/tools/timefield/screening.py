"""Finding what a smooth fit must keep clear of. Statics change none of these decisions."""

import numpy as np

from hodograph.numerics.arrays import Flags
from hodograph.numerics.blunders import blunder_limit
from hodograph.numerics.scatter import MEDIAN_TO_SIGMA
from hodograph.tools.timefield.local_fit import fit_window
from hodograph.tools.timefield.noise import Noise
from hodograph.tools.timefield.picks import StationPicks
from hodograph.tools.timefield.statics import StaticsFilter
from hodograph.tools.timefield.windows import FEWEST_IN_WINDOW, LONG, SQUARE, spans, widths, windows

_LEAST_SLOWNESS = 0.04
"""s/km: well below that of any wave that leaves the source along the surface."""


def has_kink(picks: StationPicks) -> bool:
    """Whether the slope jumps at zero offset, as it does for direct and diving waves but not reflections.

    Near zero offset the times are fitted with statics, a polynomial and a term in |offset|, whose factor
    is the slowness at the surface. Where the picks cannot tell, a kink is assumed.
    """
    half_offset, midpoint = picks.half_offset, picks.midpoint
    if half_offset.min() >= 0 or half_offset.max() <= 0:
        return True
    reach = np.abs(half_offset).min() + 3.1 * picks.steps().wide
    slowness = []
    for window in spans(np.flatnonzero(np.abs(half_offset) <= reach), midpoint, 4 * reach):
        if len(window) >= FEWEST_IN_WINDOW:
            near = picks[window]
            x, h = (near.midpoint - near.midpoint.mean()) / reach, near.half_offset / reach
            columns = np.c_[np.abs(h), h**2, h**3, h**4, h**6, x * h**2, near.time]
            columns = StaticsFilter(near.shot, near.station)(columns)
            solution, _, rank, _ = np.linalg.lstsq(columns[:, :-1], columns[:, -1], rcond=1e-8)
            if rank == len(solution):
                slowness.append(solution[0] / (2 * reach))
    return not slowness or bool(np.median(slowness) > _LEAST_SLOWNESS)


def find_blunders(picks: StationPicks, noise: Noise, kinked: bool) -> Flags:
    """Picks that stand out, alone, in most of the small windows that hold them."""
    votes, seen = np.zeros(len(picks)), np.zeros(len(picks))
    steps, limit = picks.steps(), blunder_limit(len(picks))
    for shape in (SQUARE, LONG):
        for window in windows(picks, widths(picks, shape)[0], shape, kinked):
            fit = fit_window(picks[window], shape._replace(order=shape.order - 2), steps, with_statics=True)
            if fit is None or (judged := fit.freedom > 0.2).sum() < FEWEST_IN_WINDOW:
                continue
            window = window[judged]
            size = np.abs(fit.residual[judged]) / np.sqrt(fit.freedom[judged])
            usual = np.maximum(noise.pick[window], max(MEDIAN_TO_SIGMA * np.median(size), 1e-6))
            alone = size**2 > 0.3 * (fit.residual @ fit.residual)
            seen[window] += 1
            votes[window] += alone & (size > limit * usual) & (size > 0.8 * size.max())
    return (votes >= 2) & (2 * votes >= seen)

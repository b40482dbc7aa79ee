"""One value for each pick from the many windows and orders that reach it."""

from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.timefield.local_fit import derivatives, fit_window
from hodograph.tools.timefield.noise import Noise
from hodograph.tools.timefield.picks import StationPicks, Steps
from hodograph.tools.timefield.windows import GATHER, LONG, SQUARE, Shape, gather_windows, widths, windows

_SPARSE = 2.5


class Estimate(NamedTuple):
    """A derivative at each pick, its error, and the part of the error that noise makes. NaN if unreached."""

    value: Floats
    error: Floats
    noise: Floats


def blend(
    picks: StationPicks, noise: Noise, kinked: bool, names: tuple[str, ...], progress: Progress
) -> dict[str, Estimate]:
    """Average every fit's estimate, weighted by its error to the power −4.

    The best fits dominate, yet the result is continuous in the times: taking the single best would let
    rounding choose between equals. The fits share their picks, so the error is not reduced by their number,
    and it grows by their disagreement. The mixed derivative, asked for alone, is fitted with free statics.
    """
    with_statics = names == ("t12",)
    if with_statics:
        noise = noise._replace(shot=0.0, station=0.0)
    steps = picks.steps()
    plan = [
        (shape, window, names)
        for shape in (SQUARE, LONG)
        for width in widths(picks, shape)
        for window in windows(picks, width, shape, kinked)
    ]
    if not with_statics and steps.wide > _SPARSE * steps.narrow:
        plan += _along_gathers(picks, steps, kinked)
    sums = np.zeros((5, len(names), len(picks)))
    for done, (shape, window, wanted) in enumerate(plan):
        progress(done / len(plan))
        inside = picks[window]
        if (fit := fit_window(inside, shape, steps, with_statics)) is None:
            continue
        value, squared, noisy = derivatives(fit, inside, noise._replace(pick=noise.pick[window]), wanted)
        weight = fit.covered[:, None] / (squared**2 + 1e-200)
        moments = np.array([np.ones_like(value), value, value**2, squared, noisy])
        rows = np.array([names.index(name) for name in wanted])
        sums[:, rows[:, None], window] += np.einsum("mnpo,npo->mnp", moments, weight)
    mean, square, squared, noisy = sums[1:] / np.where(sums[0] > 0, sums[0], np.nan)
    error = np.sqrt(squared + np.maximum(square - mean**2, 0))
    return {name: Estimate(mean[k], error[k], np.sqrt(noisy[k])) for k, name in enumerate(names)}


def _along_gathers(
    picks: StationPicks, steps: Steps, kinked: bool
) -> list[tuple[Shape, Integers, tuple[str, ...]]]:
    """Windows in the shots' gathers or, where the shots are the denser, in the stations'."""
    if picks.spacing() == steps.narrow:
        return [(GATHER, window, ("t2", "t22")) for window in gather_windows(picks, steps, kinked)]
    order = np.lexsort((picks.shot, picks.station))
    return [(GATHER, order[w], ("t1", "t11")) for w in gather_windows(picks.swapped(), steps, kinked)]

"""An early or late trigger adds one constant to every time, so that the direct waves miss the origin."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, warning
from hodograph.tools.refractor import checks
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.splitting import UNDECIDED, Split, score, split_curves
from hodograph.tools.refractor.spread import Spread
from hodograph.tools.refractor.uncertainty import estimate_errors
from hodograph.tools.refractor.waves import fit_waves

_SUSPECT = 1.5
"""An intercept of this many standard errors is worth a second search."""
_CERTAIN = 3.0
"""One of this many is worth a warning."""
_HARMLESS = 0.05
"""A shift below this share of the first head wave's intercept moves the depths by as little."""


def corrected(picks: SidedPicks, split: Split) -> tuple[SidedPicks, Split]:
    """The picks and their waves with the fitted shift taken off."""
    return replace(picks, t=picks.t - split.waves.shift), replace(
        split, waves=replace(split.waves, shift=0.0)
    )


def offer(picks: SidedPicks, split: Split, spread: Spread, progress: Progress) -> list[Notice]:
    """A warning if the picks would be explained by a shift, when none has been chosen."""
    floating = replace(picks, floating=True)
    if spread.time_shift is not None or picks.likeliest_direct is None or len(split.waves) == 1:
        return []
    # A late direct wave is split off as a head wave, and leaves the direct one only the nearest picks.
    if picks.rank[split.labels == 0].any():
        waves = fit_waves(floating, split.labels, len(split.waves), spread.top_velocity)
        if not _stands_out(floating, replace(split, waves=waves), spread, _SUSPECT):
            return []
    try:
        shifted = split_curves(floating, spread, progress, len(split.waves))
        checks.require_refractor(floating, shifted)
    except HodographError:
        return []
    if (
        _stands_out(floating, shifted, spread, _CERTAIN)
        and score(floating, shifted) < score(picks, split) + UNDECIDED
    ):
        return [warning("refractor_time_zero", shift=shifted.waves.shift)]
    return []


def _stands_out(picks: SidedPicks, split: Split, spread: Spread, deviations: float) -> bool:
    if np.isnan(split.waves.slowness):
        return True
    error = np.sqrt(estimate_errors(picks, split, spread.top_velocity is not None).covariance[0, 0])
    return bool(abs(split.waves.shift) > max(deviations * error, _HARMLESS * split.waves.heads[0, 0]))

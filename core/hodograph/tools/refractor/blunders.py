"""Lone picks far from their wave, which would otherwise bend a boundary or invent a layer."""

from dataclasses import replace
from functools import partial

import numpy as np

from hodograph.errors import Progress
from hodograph.numerics.arrays import Integers
from hodograph.numerics.blunders import blunder_limit
from hodograph.numerics.scatter import robust_deviation
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.splitting import Split, split_curves
from hodograph.tools.refractor.spread import Spread

_ROUNDS = 3
_SMALLEST = 0.03
"""A miss under this share of the usual time may be the ground's own, however exact the picks."""


def split_without_blunders(picks: SidedPicks, spread: Spread, progress: Progress) -> tuple[SidedPicks, Split]:
    """The picks, with no weight on any blunder, and their split."""

    def report(attempt: int, done: float) -> None:
        progress(1 - (1 - done / 2) / 2**attempt)

    split = split_curves(picks, spread, partial(report, 0))
    for attempt in range(1, _ROUNDS + 1):
        if not len(blunders := _blunders(picks, split)):
            break
        weight = picks.weight.copy()
        weight[blunders] = 0
        picks = replace(picks, weight=weight)
        split = split_curves(picks, spread, partial(report, attempt))
    return picks, split


def _blunders(picks: SidedPicks, split: Split) -> Integers:
    """Picks that stand out from their wave, and from the picks on either side, by the usual limit."""
    live = np.flatnonzero(picks.weight)
    size = (split.residual(picks) * picks.weight)[live]
    steps = np.where(np.diff(picks.side[live]) == 0, np.diff(size), np.nan)
    if np.isnan(steps).all():
        return live[:0]
    deviation = robust_deviation(steps[~np.isnan(steps)]) / np.sqrt(2)
    limit = max(blunder_limit(len(live)) * deviation, _SMALLEST * float(np.median(picks.t)))
    before, after = np.sign(size) * np.append(np.nan, steps), -np.sign(size) * np.append(steps, np.nan)
    lone = np.fmin(before, after) / np.where(np.isnan(before + after), 1.5, 1)
    found = (np.abs(size) > limit) & (lone > np.maximum(limit, 0.5 * np.abs(size)))
    # A gross blunder distorts the fit enough to cast doubt on good picks, so the lesser ones wait a round.
    return live[found & (lone > 0.2 * lone[found].max(initial=0))]

"""How well one layer, two, and so on explain the first arrivals, and whether a count asked for holds."""

from collections.abc import Iterator, Mapping

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of
from hodograph.inversion.structure.rivals import Rival, RivalSearch
from hodograph.numerics.evidence import CLEAR_EVIDENCE
from hodograph.numerics.scatter import rms
from hodograph.result import LayerCount, Support

USUAL_COUNTS = 4
"""Up to this many layers are always compared. Site surveys seldom show more."""

_FAR_OFF = 2.0
"""Fewer layers are too few if they miss by this factor more, even if uneven ground could explain it."""

_MOST_TRACED = 2000
"""A longer curve is thinned to about this many picks for its RMS."""


def rivals_by_count(search: RivalSearch, branch: int, wanted: int | None) -> dict[int, Rival]:
    """The best structure of each usual count that the picks can be cut into, and of those up to `wanted`."""
    rivals = search.with_layers(branch, max(USUAL_COUNTS, wanted or 0))
    return {len(rival.breaks) + 1: rival for rival in rivals}


def chosen_count(rivals: Mapping[int, Rival], wanted: int) -> tuple[Rival, list[Notice]]:
    """The structure asked for, and a warning if the picks support another count."""
    if wanted not in rivals:
        if fewer := [count for count in rivals if count < wanted]:
            raise HodographError("too_many_layers", count=wanted, most=max(fewer))
        raise HodographError("no_model")
    best, support = _best(rivals), _support(rivals, wanted)
    if support == "too few":
        return rivals[wanted], [warning("layers_too_few", count=best, wanted=wanted)]
    if support == "too many":
        return rivals[wanted], [warning("layers_too_many", count=best, wanted=wanted)]
    return rivals[wanted], []


def compared(rivals: Mapping[int, Rival], curve: SmoothCurve) -> Iterator[LayerCount]:
    """The RMS is over the curve's own picks, without its blunders."""
    observed = curve.observed
    sound = np.flatnonzero(~curve.blunder)[:: len(observed.x) // _MOST_TRACED + 1]
    names = ((observed.kind, observed.index),)
    picks = PickList.bare(names, np.zeros(len(sound), np.intp), observed.x[sound], observed.t[sound])
    for count, rival in sorted(rivals.items()):
        earth = rival.fit.earth
        times = predict(earth.stack, waves_of(earth, names), picks).time
        yield LayerCount(count, float(rms(picks.t - times)), _support(rivals, count))


def _best(rivals: Mapping[int, Rival]) -> int:
    return max(rivals, key=lambda count: (rivals[count].shown, rivals[count].score))


def _support(rivals: Mapping[int, Rival], count: int) -> Support:
    best = _best(rivals)
    if count == best:
        return "best"
    worse = rivals[count].score < rivals[best].score - CLEAR_EVIDENCE
    if count < best:
        own, least = (np.linalg.norm(rivals[number].fit.state.misses) for number in (count, best))
        return "too few" if worse or own > _FAR_OFF * least else "possible"
    # A further layer always fits as well, so it has to be seen in the picks to count as possible.
    return "too many" if worse or not rivals[count].shown else "possible"

"""Keeping each zone in step with the rays that turn in it."""

from dataclasses import replace

import numpy as np

from hodograph.forward.arrivals import Arrivals
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of, zone_of_picks

_MARGIN = 1.15
"""The last zone is made this many times as thick as its deepest ray needs, so that the rays can move."""
_ROOF_MARGIN = 1.003
"""The same factor for the roof of a slow layer, which must stay close to its deepest ray."""

_FARTHEST = 3
"""A pick counts as at most this many times beyond the last ray, which limits a zone's growth in a round."""

_NEGLIGIBLE = 1e-2
"""A pick with less than this share of the usual weight is a blunder, and moves no base."""

_OPEN_FILL = (0.5, 0.9)
"""The last zone is not resized while its deepest ray is between these shares of it."""
_FITTED_FILL = (0.4, 1.0)
"""The same range after a fit, whose rays need no more room. A move then costs a round."""
_FITTED_RISE = 1.1
"""A zone that grows after a fit gets faster by this factor at most: the fit has found the last slope."""
_ROOF_FILL = (0.99, 1.0)
"""The same range for a roof. It is narrow, because a roof is reported as a depth."""

_MOST_UNSEEN = 0.8
"""The unsampled top of a zone is at most this share of it, to leave room for the nodes."""
_SLIVER = 0.03
"""An unsampled end thinner than this share of its zone is not worth a layer of its own."""


def follow_rays(
    earth: LayeredEarth, picks: PickList, move: bool = True, found: Arrivals | None = None
) -> tuple[LayeredEarth, bool]:
    """Record in each zone where its rays turn, and bring a base that no curve fixes down to them.

    Also returns whether such a base moved. `found` are the rays of a fit that has just ended.
    """
    open_fill, most_rise = (_FITTED_FILL, _FITTED_RISE) if found else (_OPEN_FILL, np.inf)
    found = found or predict(earth.stack, waves_of(earth, picks.names), picks)
    depth = earth.stack.depth(found.level)
    # A pick beyond the last ray needs more room: in a gradient, depth grows as offset squared.
    beyond = np.where(found.real, 1, np.clip(picks.x / np.maximum(found.reach, 1e-12), 1, _FARTHEST)) ** 2
    zones, moved, host = list(earth.zones), False, zone_of_picks(earth, picks, found)
    for number, (zone, top) in enumerate(zip(earth.zones, earth.tops, strict=False)):
        own = host == number
        zone = zones[number] = replace(zone, rays=int(own.sum()), reach=float(picks.x[own].max(initial=0)))
        own &= picks.weight > _NEGLIGIBLE * np.median(picks.weight)
        if not (move and own.any()) or np.ptp(zone.velocity) == 0:
            continue
        needed = max(((depth[own] - top) * beyond[own]).max(), earth.source_depth - top)
        if needed <= 1e-6 * zone.thickness:
            continue
        low, high = _ROOF_FILL if zone.base == "roof" else open_fill
        if (
            zone.base in ("open", "roof")
            and not zone.known.has_base
            and not low < needed / zone.thickness < high
        ):
            thickness = needed * (_ROOF_MARGIN if zone.base == "roof" else _MARGIN)
            zone, moved = zone.resized(thickness, most_rise * zone.velocity[-1]), True
        # Next to a gap, a bend that no ray sees would only stand in for the boundary's depth.
        upper = (
            (depth[own].min() - top) / zone.thickness if number and zones[number - 1].base == "gap" else 0.0
        )
        lower = needed / zone.thickness if zone.base == "gap" else 1.0
        upper = min(upper, _MOST_UNSEEN * min(lower, 1.0))
        zones[number] = replace(
            zone, shaped=(float(upper) * bool(upper > _SLIVER), float(lower) if lower < 1 - _SLIVER else 1.0)
        )
    return replace(earth, zones=tuple(zones)), moved

"""Warnings of what the picks leave unresolved in the model, and of picks that its rays do not reach."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import Level, Notice, Place, note, warning
from hodograph.forward.arrivals import Arrivals
from hodograph.inversion.layered_earth import Zone
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.solution import Solution
from hodograph.result import Result, Stratum
from hodograph.survey.rock import PLAUSIBLE, TOO_FAST, fastest_rock

_LOOSE = 0.35
"""A boundary is poorly constrained if its 90 % error exceeds this share of its depth."""
_LOOSE_SOURCE = 0.2
"""A source is poorly constrained if its 90 % error exceeds this share of its depth."""

_UNRESOLVED = 0.3
"""A layer's velocity is unresolved if its 90 % error exceeds this share of it."""

_AT_LIMIT = 0.995
"""A velocity above this share of the fastest rock's is set by that limit, not by the picks."""

_LONG = 1000.0
"""km. Along a longer line than this, a flat Earth needs velocities that no rock has."""

_THIN = 1e-4
"""A zone thinner than this share of the longest offset has been reduced to nothing by the fit."""

_TOO_EARLY = 1.15
"""Factor of offset by which a pick may precede its wave's first ray. A tighter one warns of good picks."""
_TOO_LATE = 1.3
"""The same factor beyond the last ray. Where a wave ends is much less certain than its times."""

_AT_SOURCE = 0.05
"""A wave that starts within this share of the curve's longest offset has no picks before its first ray."""
_STRAIGHT = 1e-3
"""A wave whose slope changes by less than this share is straight, and has no picks beyond its last ray."""

_THICK_TOP = 0.15
"""The unsampled top, above the shallowest turning point, is thick beyond this share of its layer."""
_THICK_TOP_RISE = 0.1
"""A thick unsampled top gets a warning if velocity rises through it by this share."""
_THIN_TOP_RISE = 0.6
"""The same for a thin top. Every survey misses some of the top, so a low limit would warn of nearly all."""

_DEEP_SOURCE = 0.1
"""Below this share of the model's depth, the rock assumed above a source is worth a warning."""

_FEWEST_UPGOING = 3
"""The rock above a source has a depth and two velocities, so fewer up-going picks cannot fix it."""


def model_warnings(solution: Solution, result: Result) -> Iterator[Notice]:
    earth = solution.earth
    for curve, rays in zip(solution.curves, solution.rays, strict=True):
        yield from _unreached(curve, rays)
    strata = result.strata[solution.known_strata :]
    below_waveguide = np.cumsum([zone.role == "waveguide" for zone in earth.zones]) > 0
    errors = np.where(below_waveguide, 0.0, solution.model_errors.bases).tolist()
    thin = _THIN * max(fit.offset[-1] for fit in result.fits)
    for zone, stratum, error, span in zip(earth.zones, strata, errors, solution.spans, strict=False):
        # A branch of up-going waves alone needs no layer of its own.
        if len(span) or zone.refracted is None or zone.thickness > thin:
            yield from _zone_warnings(zone, stratum, error, thin)
    if len(strata) < len(earth.zones) and len(earth.zones) == 1:
        yield warning("nothing_below_known")
    yield from _top(solution, result)
    yield from _source(solution, result)

    yield from _impossible(solution, result)
    if result.project.parameters.surface_velocity and len(earth.cover):
        yield note("surface_velocity_unused")


def with_unresolved(solution: Solution, result: Result) -> tuple[Stratum, ...]:
    """The strata, with those marked whose velocity the picks leave open. A waveguide has its own warning."""
    known, strata = solution.known_strata, list(result.strata)
    rows = zip(solution.earth.zones, solution.model_errors.velocities.tolist(), strata[known:], strict=False)
    for number, (zone, error, stratum) in enumerate(rows, known):
        strata[number] = replace(stratum, unresolved=zone.role != "waveguide" and error > _UNRESOLVED)
    return tuple(strata)


def _impossible(solution: Solution, result: Result) -> Iterator[Notice]:
    model = result.model
    found = np.array([origin not in ("water", "known") for origin in model.origin])
    if not found.any():
        return
    typical, excess = (
        float(np.median(model.v_top[found])),
        found * model.v_bottom / fastest_rock(model.z_bottom, result.wave),
    )
    worst = int(excess.argmax())
    if not PLAUSIBLE[0] < typical < PLAUSIBLE[1]:
        yield warning("absurd_velocity", velocity=typical)
    elif solution.fit.picks.x.max() > _LONG and not solution.earth.curvature:
        if model.v_bottom.max() > PLAUSIBLE[1] or excess[worst] > TOO_FAST:
            yield warning("runaway_velocity", velocity=float(model.v_bottom.max()))
    elif excess[worst] > TOO_FAST:
        velocity, depth = float(model.v_bottom[worst]), float(model.z_bottom[worst])
        yield warning("too_fast_for_depth", velocity=velocity, depth=depth)
    elif excess[worst] > _AT_LIMIT and solution.fit.errors.uneven and result.project.parameters.refine:
        yield warning("velocity_at_limit", velocity=float(model.v_bottom[worst]))


def _unreached(curve: SmoothCurve, rays: Arrivals) -> Iterator[Notice]:
    observed, place = curve.observed, curve.observed.place
    unreached = ~rays.real & curve.trusted
    early = unreached & (rays.reach > _TOO_EARLY * observed.x) & (rays.reach > _AT_SOURCE * observed.x.max())
    late = unreached & (observed.x > _TOO_LATE * rays.reach) & (np.ptp(rays.p) > _STRAIGHT * rays.p.max())
    if early.any():
        # A wave that never comes up has an all but infinite reach, which would not read well.
        start = float(min(rays.reach[early].min(), 1e5))
        yield warning("before_critical", place, curve=place, count=int(early.sum()), offset=start)
    if late.any():
        yield warning(
            "beyond_last_ray", place, curve=place, count=int(late.sum()), offset=float(rays.reach[late].max())
        )


def _zone_warnings(zone: Zone, stratum: Stratum, error: float, thin: float) -> Iterator[Notice]:
    if zone.role == "waveguide":
        return
    place = Place("refracted", zone.branch) if zone.reflected is None else Place("reflected", zone.reflected)
    values = {"curve": place, "top": stratum.z_top, "bottom": stratum.z_bottom}
    if zone.base != "open" and zone.thickness < thin:
        yield warning("layer_vanishes", place, curve=place)
    elif zone.base != "open" and error > _LOOSE * stratum.z_bottom:
        yield warning("depth_loose", place, curve=place, depth=stratum.z_bottom)
    if stratum.unresolved:
        yield warning("velocity_unresolved", place, **values)
    if zone.maybe_slow and not zone.slow:
        yield note("slow_layer_possible", place, **values)
    if zone.base == "roof" and zone.uniform and not zone.known.has_base:
        yield warning("roof_unknown", place, curve=place)
    if zone.refracted is None and zone.reflected is None:
        yield warning("empty_branch_guessed", place, **values)
    elif zone.refracted is None and zone.role == "layer":
        yield note("reflection_only", place, **values)
    elif zone.base == "gap" and not zone.known.has_base:
        yield note("depth_from_delay", place, curve=place, depth=stratum.z_bottom)


def _top(solution: Solution, result: Result) -> Iterator[Notice]:
    """One straight line fixes no depth, and picks that start far out leave the top unsampled."""
    earth, model = solution.earth, result.model
    zone = earth.zones[0]
    if zone.refracted is None:
        return
    place, fit = Place("refracted", zone.refracted), result.fits[0]
    if len(result.strata) == 1 and (zone.uniform or set(model.origin) == {"half-space"}):
        yield warning("no_depth", place, velocity=float(model.v_top[0]))
        return
    stratum = result.strata[min(solution.known_strata, len(result.strata) - 1)]
    depth = float(fit.depth.min())
    unseen = float(model.velocity(depth)) / stratum.v_top - 1
    thick = depth - stratum.z_top > _THICK_TOP * (stratum.z_bottom - stratum.z_top)
    if not earth.sees_direct_wave and unseen > (_THICK_TOP_RISE if thick else _THIN_TOP_RISE):
        yield warning("top_unsampled", place, curve=place, top=stratum.z_top, bottom=depth)


def _source(solution: Solution, result: Result) -> Iterator[Notice]:
    search, curve = result.source_search, solution.curves[0]
    if search is None:
        if result.source_depth > 0 and not len(solution.earth.cover):
            deep = result.source_depth > _DEEP_SOURCE * result.model.z_bottom[-1]
            level: Level = "warning" if deep else "note"
            yield replace(note("source_cover_assumed", depth=result.source_depth), level=level)
        return
    error, place = search.depth_error, curve.observed.place
    if (
        error > _LOOSE_SOURCE * result.source_depth
        or np.count_nonzero(curve.observed.x < search.inflection) < _FEWEST_UPGOING
    ):
        yield warning("source_loose", place, depth=result.source_depth, error=error)
    else:
        yield note("source_found", place, depth=result.source_depth, error=error, offset=search.inflection)

"""The direct wave through the sea: it places the instrument and gives the water's velocity, and is no branch.

What the user gave stays as it is. A source depth of 0 and the usual water velocity count as not given.
"""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from hodograph.errors import HodographError, Measured, Notice, Place, note, warning
from hodograph.forward.sea import Sea
from hodograph.inversion.layered_earth import source_is_sought
from hodograph.inversion.phases.water import SHALLOWEST_SEA, WaterWave, find_water_wave, fit_water_wave
from hodograph.inversion.picks.observed import at_sea, sides
from hodograph.numerics.arrays import Floats, Integers
from hodograph.numerics.scatter import Z90, rms
from hodograph.result import ComputedCurve, CurveFit, Line, Result
from hodograph.survey import editing
from hodograph.survey.phase import Kind
from hodograph.survey.project import Curve, Project, Seafloor
from hodograph.survey.waves import all_curves

_CLEAR = 3.0
"""A given value conflicts with the water wave only if they differ by this many standard errors, and more."""
_DEPTH_SLACK = 0.015
"""The further share allowed in depth: for the sounding's error, and for a drift across the line."""
_VELOCITY_SLACK = 0.004
"""The further share allowed in velocity, which changes with depth and with the season."""

_ALIKE = 0.025
"""The speed of sound in the sea differs from the usual figure by up to this share."""

_FEWEST_PICKS = 3
_DRAWN_POINTS = 160

_Chosen = dict[tuple[Kind, int], Integers]


class Water(NamedTuple):
    """The project without its water wave, and what was done.

    The wave's `curve` belongs in the first branch, which is left empty. `blunders` are ids of its picks.
    """

    project: Project
    notices: tuple[Notice, ...] = ()
    curve: Curve | None = None
    blunders: tuple[int, ...] = ()


def use_water_wave(project: Project) -> Water:
    """Find the water wave among a numbered project's picks, and put the instrument and the sea as it says."""
    given, sea = project.parameters, Sea.of(project)
    if project.wave != "P" or source_is_sought(project):
        return Water(project)
    used: _Chosen = {}
    picks = {}
    for kind, index, curve in project.curves():
        own, t = project.used(curve), project.times(curve)
        own = used[kind, index] = own[t[own] > 0]
        picks[kind, index] = (curve.x[own] - given.source_x) * given.km_per_unit, t[own]
    found = find_water_wave(picks, max(given.source_z, 0) or sea.datum if sea else 0.0, given.water_velocity)
    if found is None:
        return Water(project)
    wave, parts = found
    chosen = {key: used[key][part.own] for key, part in parts.items()}
    place, floor = Place(*next(iter(chosen))), float(np.interp(wave.x, sea.x, sea.z)) if sea else 0.0
    whole = [key for key, part in parts.items() if part.own.all()]
    may_move = whole == [*chosen] == [("refracted", 0)] and editing.is_blank(
        editing.curve_at(project.reflected, 0)
    )
    is_alone = sum(map(len, chosen.values())) == sum(len(project.used(c)) for _, c in all_curves(project))
    if place.table == "reflected" and _differs(wave, given.source_z or floor):
        return Water(project)
    if not sea and _is_on_land(project):
        return (
            _as_reflection(project, warning("water_wave_on_land"))
            if may_move and not given.source_z
            else Water(project)
        )
    if not sea and (is_alone or (wave.depth < SHALLOWEST_SEA and not given.has_water_velocity)):
        return Water(project)
    # A reflection goes down to the floor at least, and comes all the way up.
    may_reflect = may_move and wave.depth * (1 + _DEPTH_SLACK) > 2 * floor - given.source_z
    if sea and may_reflect and wave.depth > floor and _differs(wave, floor):
        return _as_reflection(project, warning("water_wave_too_late", depth=_depth(wave), floor=floor))
    if is_alone:
        raise HodographError(
            "water_wave_alone", place, curve=place, depth=_depth(wave), velocity=wave.velocity
        )
    x, t = np.hstack([np.array(picks[key])[:, part.sound] for key, part in parts.items()])
    placed, notices = _placed(project, _with_given(project, wave, floor, x, t), floor, place, len(x))
    blunders = (project.table(k)[n].ids[used[k, n][part.own & ~part.sound]] for (k, n), part in parts.items())
    rest, curve = _taken_out(placed, chosen, whole)
    return Water(rest, tuple(notices), curve, tuple(np.concatenate(list(blunders)).tolist()))


def _is_on_land(project: Project) -> bool:
    """Without a sea, a floor of no depth says so, and so does any rock that is known at the surface."""
    given = project.parameters
    return bool(project.seafloor or project.known_layers or given.surface_velocity or given.source_z < 0)


def _differs(wave: WaterWave, depth: float) -> bool:
    return abs(wave.depth - depth) > _CLEAR * wave.depth_error + _DEPTH_SLACK * wave.depth


def _depth(wave: WaterWave) -> float:
    return Measured(wave.depth, Z90 * wave.depth_error) if wave.depth_error else wave.depth


def _as_reflection(project: Project, reason: Notice) -> Water:
    """The first branch as the reflection from its layer's base, the other wave that has such times."""
    moved = editing.with_curve(project, "reflected", 0, project.refracted[0])
    return Water(editing.with_curve(moved, "refracted", 0, Curve()), (reason,))


def _with_given(project: Project, wave: WaterWave, floor: float, x: Floats, t: Floats) -> WaterWave:
    """A given depth or velocity that the picks cannot tell from their own helps to fix the other."""
    given, depth = project.parameters, project.parameters.source_z or floor
    holds_depth = abs(wave.depth - depth) < _CLEAR * wave.depth_error
    holds_velocity = abs(wave.velocity - given.water_velocity) < _CLEAR * wave.velocity_error
    if holds_depth and not given.has_water_velocity:
        return fit_water_wave(x, t, wave._replace(depth=depth), (bool(wave.x), False, True))
    if holds_velocity and given.has_water_velocity:
        return fit_water_wave(x, t, wave._replace(velocity=given.water_velocity), (bool(wave.x), True, False))
    return wave


def _placed(
    project: Project, wave: WaterWave, floor: float, curve: Place, count: int
) -> tuple[Project, list[Notice]]:
    """The project with what the user left open filled in, and a warning for each conflict."""
    given, notices, found = project.parameters, [], _depth(wave)
    floats = wave.depth < floor and _differs(wave, floor)
    depth = given.source_z or (floor if floor and not floats else round(wave.depth, 4))
    velocity = given.water_velocity if given.has_water_velocity else round(wave.velocity, 5)
    if _differs(wave, depth):
        notices.append(warning("water_wave_other_depth", depth=found, given=depth))
    elif floats and not given.source_z:
        notices.append(warning("water_wave_above_floor", depth=found, floor=floor))
    if abs(wave.velocity - velocity) > _CLEAR * wave.velocity_error + _VELOCITY_SLACK * velocity:
        notices.append(warning("water_wave_other_velocity", velocity=wave.velocity, given=velocity))
    values: dict[str, Any] = {"curve": curve, "count": count, "depth": found, "velocity": wave.velocity}
    notices.append(note("water_wave_used", **values, used_depth=depth, used_velocity=velocity))
    source_x = round(given.source_x + round(wave.x, 4) / given.km_per_unit, 9) if wave.x else given.source_x
    drift = {"x": source_x * given.km_per_unit, "drift": Measured(abs(wave.x), Z90 * wave.x_error)}
    # Reduced times count from the listed position, and a given depth may be under the floor at another.
    if wave.x and (given.input_reduction_velocity or 0 < floor < depth * (1 - _DEPTH_SLACK)):
        source_x = given.source_x
        notices.append(warning("water_wave_other_position", **drift))
    elif wave.x:
        notices.append(note("water_wave_moved", **drift))
    if not at_sea(project):
        x = np.concatenate([[source_x], *(own.x for _, own in all_curves(project))])
        project = replace(project, seafloor=Seafloor([x.min(), x.max()], [depth, depth]))
        notices.insert(0, warning("water_wave_assumed", curve=curve, depth=depth, half=wave.depth / 2))
    parameters = replace(given, source_x=source_x, source_z=depth, water_velocity=velocity)
    return replace(project, parameters=parameters), notices


def _taken_out(project: Project, chosen: _Chosen, whole: list[tuple[Kind, int]]) -> tuple[Project, Curve]:
    """The project with an empty first branch, and the water wave. A `whole` curve keeps its unused picks."""
    parts = []
    for (kind, index), picks in chosen.items():
        curve, rest = project.table(kind)[index], Curve()
        if (kind, index) not in whole:
            is_water = np.isin(np.arange(len(curve)), picks)
            curve, rest = replace(editing.only(curve, is_water), stray=()), editing.only(curve, ~is_water)
        project = editing.with_curve(project, kind, index, rest)
        parts.append(curve)
    if not editing.is_blank(editing.curve_at(project.refracted, 0)):
        project = editing.insert_curve(project, "refracted", 0)
    return project, editing.joined(parts) if len(parts) > 1 else parts[0]


def without_water_branch(project: Project) -> Project:
    """Without the first branch, if it was left empty for a water wave. A search would fit a layer to it."""
    above = [editing.curve_at(project.refracted, 0), *(c for r, c in project.reflections() if not r.layer)]
    is_free = at_sea(project) and len(project.refracted) > 1 and 1 not in project.parameters.waveguide_after
    is_free = is_free and all(map(editing.is_blank, above))
    return editing.remove_curves(project, "refracted", [0]) if is_free else project


def with_water_fit(result: Result, water: Water) -> Result:
    """The result with the water wave back in its first branch, beside its computed curve."""
    if (curve := water.curve) is None or result.wave != "P":
        return result
    project = editing.with_curve(result.project, "refracted", 0, curve)
    wave = WaterWave(0.0, project.parameters.source_z, project.parameters.water_velocity)
    used = project.used(curve)[curve.t[project.used(curve)] != 0]
    picks = used[np.argsort(project.offsets(curve)[used], kind="stable")]
    x, t, blunder = (
        project.offsets(curve)[picks],
        project.times(curve)[picks],
        np.isin(curve.ids[picks], water.blunders),
    )
    computed, drawn = wave.times(x), np.linspace(0, x[-1], _DRAWN_POINTS)
    p, line, misfit = (
        x / computed / wave.velocity**2,
        Line(drawn, wave.times(drawn)),
        rms((t - computed)[~blunder]),
    )
    fit = CurveFit(
        kind="refracted",
        index=0,
        picks=picks,
        side=sides(project, curve)[picks],
        offset=x,
        time=t,
        smoothed=computed,
        slope=p,
        curvature=wave.depth**2 / wave.velocity**4 / computed**3,
        computed=computed,
        ray_parameter=p,
        emergence=np.degrees(np.arctan2(x, wave.depth)),
        depth=np.full(len(x), wave.depth),
        weight=np.where(blunder, 0.0, 1.0),
        outlier=blunder,
        spline=line,
        spline_rms=misfit,
        rms=misfit,
    )
    counts = (~blunder).sum(), sum(len(other.picks) for other in result.fits)
    return replace(
        result,
        project=project,
        fits=(fit, *result.fits),
        computed=(ComputedCurve("refracted", 0, False, line), *result.computed),
        rms=float(np.sqrt(np.average(np.square([misfit, result.rms]), weights=counts))),
    )


def water_wave_in(project: Project) -> Notice | None:
    """A warning if the first branch still starts with times of √(x² + z²) / v, for a source at depth z.

    That is the water wave of a source at the surface, or one of too few picks to be fitted.
    """
    branches = [(index, curve) for index, curve in enumerate(project.refracted) if len(curve.used)]
    if not branches or not at_sea(project):
        return None
    (index, curve), parameters = branches[0], project.parameters
    offsets, times = project.offsets(curve)[curve.used], project.times(curve)[curve.used]
    order = np.argsort(offsets)
    direct = np.hypot(offsets[order], parameters.source_z) / parameters.water_velocity
    is_direct = np.abs(times[order] - direct) <= _ALIKE * direct
    # The run ends where direct picks most outnumber the others, so one stray pick does not cut it short.
    count = int(np.cumsum(np.where(is_direct, 1, -1)).argmax()) + 1
    if is_direct[:count].sum() < max(min(_FEWEST_PICKS, len(order)), 0.75 * count):
        return None
    place = Place("refracted", index)
    offset = float(offsets[order[count - 1]])
    return warning("water_wave", place, curve=place, offset=offset, velocity=parameters.water_velocity)

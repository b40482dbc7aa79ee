"""The waveguides of a solution, and those that its delays call for."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import Notice, Place, note, warning
from hodograph.forward.sphere import flat_depth
from hodograph.inversion.layered_earth import LayeredEarth, known_earth
from hodograph.inversion.picks.velocity_order import end_slopes
from hodograph.inversion.solution import Solution
from hodograph.inversion.stripping.ray_samples import RaySamples
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.inversion.stripping.waveguide import lowest_velocity, thickness_range
from hodograph.result import Waveguide

_SLOWER = 0.99
"""A layer known from reflections is a waveguide if it is at most this fast, relative to the rock above."""

_RANGE_RAYS = 16
"""Rays that a waveguide's range must fit. More cost time, and neighbouring rays add little."""

_SLACK_ERRORS = 8
"""The first ray below may emerge beyond the first pick by this many relative errors of its slope."""
_SLACK = (0.02, 0.25)
"""Bounds on that share of the offset. More widens the range of thickness; less may omit the true one."""

_VANISHING = 1e-3
"""If the thinnest waveguide that fits is under this share of the thickest, the picks need none."""

_WELL_FITTED = 1.2
"""A branch that the model fits within this many times its scatter calls for no waveguide."""

_SLOPE_ERRORS = 3
"""Standard errors allowed on the slopes before a waveguide is suggested."""
_DELAY_ERRORS = 4
"""Standard errors allowed on the delay. Fewer would find milder waveguides, and suggest some in noise."""

_SLOPE_BIAS = 0.002
"""The share by which smoothing may bias a slope, even on exact picks, whose standard errors are zero."""
_OFFSET_BIAS = 0.05
"""The same allowance for the offset of the first ray, as a share of it."""
_TIME_BIAS = 1e-3
"""The same allowance for the delay, as a share of the branch's shortest time."""


def find_waveguides(solution: Solution) -> tuple[tuple[Waveguide, ...], list[Notice]]:
    earth = solution.earth
    waveguides, notices = [], []
    for number, zone in enumerate(earth.zones):
        above, top = replace(earth, zones=earth.zones[:number]), float(earth.tops[number])
        if zone.role == "waveguide":
            least, most, notice = _range(solution, above, number)
            least, most = _within_facts(earth, number, least, most)
            notices += notice
        elif zone.slow and zone.refracted is None and zone.velocity.mean() < _SLOWER * above.fastest:
            least = most = zone.thickness
        else:
            continue
        depths = top + np.array([0, zone.thickness, least, most])
        z_top, base, highest, lowest = earth.true_depth(depths).tolist()
        guide = Waveguide(
            zone.branch,
            z_top,
            base - z_top,
            highest - z_top,
            lowest - z_top,
            unique=zone.role != "waveguide" or (zone.known.bounded and most - least < _VANISHING * most),
        )
        waveguides.append(guide)
        place = Place("refracted", zone.branch)
        if guide.unique:
            code = "waveguide_from_facts" if zone.role == "waveguide" else "waveguide_from_reflections"
            notices.append(note(code, place, top=z_top, thickness=guide.thickness))
        else:
            values = {"top": z_top, "least": guide.thickness_min, "most": guide.thickness_max}
            notices.append(warning("waveguide_not_unique", place, **values))
    for marked in sorted(
        set(solution.project.parameters.waveguide_after) - {g.branch + 1 for g in waveguides}
    ):
        notices.append(warning("waveguide_unused", branch=marked))
    return tuple(waveguides), notices


def _range(solution: Solution, above: LayeredEarth, number: int) -> tuple[float, float, list[Notice]]:
    zone, below = solution.earth.zones[number : number + 2]
    curve, found = solution.of("refracted", below.refracted)
    chosen = np.unique(np.linspace(0, len(found.p) - 1, _RANGE_RAYS).astype(int))
    p, x = found.p[chosen], curve.observed.x[chosen]
    rays = RaySamples(p, x, found.time[chosen] - p * x, np.zeros(len(p)), curve.deviation)
    rest, place = rays.stripped(above), Place("refracted", zone.branch)
    if not len(rest):
        return 0.0, zone.thickness, [warning("waveguide_not_needed", place, curve=place)]
    given = solution.project.parameters.waveguide_min_velocity
    lowest = lowest_velocity(rest, above.fastest, given and given * np.exp(above.tops[-1] * above.curvature))
    # Where the first ray below comes up is known no better than its slope.
    slope = end_slopes(curve)[0]
    slack = x[0] * float(np.clip(_SLACK_ERRORS * slope.error / slope.value, *_SLACK))
    bounds = thickness_range(above, rays, lowest, curve.deviation, slack)
    if bounds is None:
        return (
            zone.thickness,
            zone.thickness,
            [warning("waveguide_no_range", place, curve=place, velocity=lowest)],
        )
    notices = (
        [warning("waveguide_not_needed", place, curve=place)] if bounds[0] < _VANISHING * bounds[1] else []
    )
    return min(bounds[0], zone.thickness), max(bounds[1], zone.thickness), notices


def _within_facts(earth: LayeredEarth, number: int, least: float, most: float) -> tuple[float, float]:
    """What known facts leave of a range of thickness. For one delay, a slower waveguide is thinner."""
    zone, below = earth.zones[number : number + 2]
    top = float(earth.tops[number])
    velocity = np.array(
        [zone.velocity.mean(), *np.multiply(zone.known.velocity, np.exp(earth.curvature * top))]
    )
    eta = np.sqrt(np.maximum(velocity**-2 - below.velocity[0] ** -2, 0))
    by_velocity = zone.thickness * eta[0] / eta[1:]
    if zone.known.velocity[0] == zone.known.velocity[1]:
        by_velocity[:] = zone.thickness
    by_depth = (flat_depth(np.array(zone.known.base)) if earth.curvature else np.array(zone.known.base)) - top
    least, most = (
        np.nanmax([least, by_velocity[0], by_depth[0]]),
        np.nanmin([most, by_velocity[1], by_depth[1]]),
    )
    return min(float(least), zone.thickness), max(float(most), zone.thickness)


def suggest_waveguides(solution: Solution) -> Iterator[Notice]:
    """Without a slow layer, rock under a roof of velocity v can delay a ray by τ ≤ X (1/v² − p²)/p at most.

    Every quantity is moved by its errors in favour of that bound before it is tested.
    """
    earth = solution.earth
    for upper, lower in zip(earth.zones, earth.zones[1:], strict=False):
        if upper.refracted is None or lower.refracted is None:
            continue
        (roof_curve, _), (curve, rays) = (solution.of("refracted", zone.refracted) for zone in (upper, lower))
        arrives = (rays.real | (np.abs(rays.reach / curve.observed.x - 1) < _OFFSET_BIAS)).all()
        if arrives and np.std(curve.observed.t - rays.time) < _WELL_FITTED * curve.deviation:
            continue
        last, first = end_slopes(roof_curve)[1], end_slopes(curve)[0]
        roof = 1 / ((1 + _SLOPE_BIAS) * last.value + _SLOPE_ERRORS * last.error)
        p = np.maximum(
            first.value + (_SLOPE_ERRORS * first.error + _SLOPE_BIAS * first.value) * np.array([-1, 0, 1]),
            1e-9,
        )
        x = np.full(3, curve.observed.x.min())
        rest = RaySamples(p, (1 + _OFFSET_BIAS) * x, curve.spline(x)[0] - p * x, np.zeros(3), 1.0)
        rest = rest.stripped(_down_to_roof(solution, lower.refracted, roof))
        excess = rest.tau - np.maximum(rest.x, 0) * np.maximum(roof**-2 - rest.p**2, 0) / rest.p
        margin = (
            _DELAY_ERRORS * np.hypot(curve.deviation, roof_curve.deviation)
            + _TIME_BIAS * curve.observed.t.min()
        )
        if len(rest) > 1 and excess.min() > margin:
            places = {"upper": roof_curve.observed.place, "lower": curve.observed.place}
            yield warning(
                "waveguide_suggested", roof_curve.observed.place, delay=float(excess.min()), **places
            )


def _down_to_roof(solution: Solution, branch: int, roof: float) -> LayeredEarth:
    """What the curves above `branch` give by themselves: the full fit is distorted by absorbing the delay."""
    curves = [curve for curve in solution.curves if curve.observed.layer < branch]
    earth = strip_down(known_earth(solution.project, solution.sea), curves, solution.project.parameters)
    zone = earth.open_zone
    if zone is None:
        return earth
    return earth.above_last().plus(
        zone.resized(float(np.interp(roof, zone.velocity, zone.depth)) * (roof > zone.velocity[0]))
    )

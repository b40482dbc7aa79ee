"""Stage 2: from the top down, strip what is known from the next curve and invert the rest for velocity."""

from dataclasses import replace

import numpy as np

from hodograph.inversion.layered_earth import HALF_SPACE, LayeredEarth, Zone
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.picks.velocity_order import end_slopes
from hodograph.inversion.stripping.crossed_layer import crossed_layer
from hodograph.inversion.stripping.gap import match_delay
from hodograph.inversion.stripping.herglotz_wiechert import invert_branch, top_velocity, turning_delay
from hodograph.inversion.stripping.ray_samples import RaySamples, sample
from hodograph.inversion.stripping.waveguide import add_waveguide
from hodograph.numerics.solvers import zoom_minimum
from hodograph.survey.project import Method, Parameters
from hodograph.survey.reflector import Reflector

_BRANCH_SAMPLES = 120
"""Rays read off a branch. More give finer steps of velocity, and a larger system to solve."""


_FIRST_RAYS = 15
"""The nearest one in this many rays check a top velocity. Later ones would bring in the deeper gradient."""
_DELAY_ERRORS = 3
"""They overrule that velocity if it leaves them a delay of this many standard errors."""

_SLOWEST_UNDER_KNOWN = 0.5
"""The rock under the known layers is sought down to this share of the fastest of them."""

_LEAST_JUMP = (2e-4, 0.02)
"""A zone stays slower than the next branch by that branch's relative error, within these bounds.

With no jump the next rays would graze it; a large one would cap a gradient that is really there.
"""

_ROOF_SHARE = 0.2
"""A head wave's layer over a slow one takes this share of the next curve's delay, at vertical incidence."""
_THINNEST_ROOF = 1e-3
"""Its least thickness, as a share of that curve's length. Both are guesses: see `_with_roof`."""

_GRAZING = 0.995
"""The sine of incidence beyond which a reflection's rays are left out, as long as half of them remain.

Near grazing, noise can make the reflection look slower than the branch above it.
"""

_OWN_GRADIENT = 1.15
"""A reflector this many times deeper in its zone than the rays turn gets a gradient of its own above it.

Over a shorter stretch the reflection cannot fix one, and the branch's gradient is carried on.
"""


def strip_down(earth: LayeredEarth, curves: list[SmoothCurve], parameters: Parameters) -> LayeredEarth:
    """Add a zone under the known `earth` for each branch, each lone reflection and each waveguide."""
    method = parameters.method
    for curve in sorted(curves, key=lambda curve: curve.observed.rank):
        reflector = curve.observed.reflector
        if reflector is None:
            earth = _add_branch(earth, curve, parameters)
        elif reflector.interlayer:
            earth = _add_crossed_zone(_with_roof(earth, sample(curve)), curve, reflector, method)
        elif earth.open_zone:
            earth = _reach_reflector(earth, curve, method)
        else:
            earth = _add_crossed_zone(earth, curve, reflector, method)
    if zone := earth.open_zone:
        # The last zone needs some thickness for its rays to run in. The picks do not fix how much.
        nominal = HALF_SPACE * earth.tops[-2] or max(curve.observed.x.max() for curve in curves) / 10
        earth = earth.above_last().plus(zone if zone.thickness > 1e-6 * nominal else zone.resized(nominal))
    return earth


def _add_branch(earth: LayeredEarth, curve: SmoothCurve, parameters: Parameters) -> LayeredEarth:
    index, shape = curve.observed.index, curve.spline.shape
    rays = sample(curve, min(shape.bend, curve.observed.x.max()), count=_BRANCH_SAMPLES)
    if shape.bend >= curve.observed.x.max():
        rays = rays.take(slice(0))
    previous = earth.zones[-1].branch if earth.zones else -1
    # A layer's base may be named for a deeper layer, where a shot missed the reflection between the two.
    if earth.zones and (base := earth.zones[-1].reflected) is not None:
        previous = max(previous, Reflector.in_column(base).layer)
    marked = [number - 1 for number in parameters.waveguide_after if previous < number <= index]
    if earth.source_depth > earth.tops[-1] * (1 + 1e-9) or (earth.source_depth < 0 and not earth.fastest):
        return _add_source_zone(earth, curve, rays, parameters.method)
    if marked and earth.fastest and not (earth.zones and earth.zones[-1].slow):
        earth = add_waveguide(_with_roof(earth, rays), rays, marked[0], parameters.waveguide_min_velocity)
    elif len(rays) and not shape.through_origin:
        if not earth.open_zone and (index > previous + 1 or not earth.fastest):
            filler = np.full(2, earth.fastest or earth.surface_velocity)
            earth = earth.plus(Zone(np.zeros(2), filler, previous + 1, uniform=True))
        if earth.open_zone:
            earth = _close_gap(earth, curve, rays)

    rest = rays.stripped(earth)
    if not len(rest):
        top = earth.fastest * (1 + 1e-4)
    elif shape.through_origin:
        top = 1 / rest.p[0]
    else:
        # Known layers may be faster than the rock under them. Rays that turn deeper still cross both.
        under_known = not earth.zones and len(earth.cover) > earth.water and not shape.straight
        least = _SLOWEST_UNDER_KNOWN * earth.fastest if under_known else earth.fastest
        top = _top_velocity(rest, least, parameters.method)
    head = shape.straight or not len(rest)
    depth, velocity = (np.zeros(2), np.full(2, top)) if head else invert_branch(rest, top, parameters.method)
    return earth.plus(
        Zone(depth, velocity, index, refracted=index, uniform=shape.straight, slow=top < earth.fastest)
    )


def _top_velocity(rest: RaySamples, least: float, method: Method) -> float:
    """From X alone, unless that leaves the first rays with a delay far beyond their noise."""
    top, near = top_velocity(rest, least), rest.take(slice(len(rest) // _FIRST_RAYS + 1))
    if (
        method == "x"
        or abs((near.tau - turning_delay(near, top)).mean()) < _DELAY_ERRORS * rest.noise
        or not np.ptp(rest.p)
    ):
        return top
    miss = np.vectorize(lambda v: abs((near.tau - turning_delay(near, v)).mean()), otypes=[float])
    return float(zoom_minimum(miss, max(least, top / 3), 1 / near.p[0], 7, 5))


def _close_gap(earth: LayeredEarth, curve: SmoothCurve, rays: RaySamples) -> LayeredEarth:
    """Put the open zone's base where the next branch's first rays need it."""
    first = end_slopes(curve)[0]
    under = 1 - float(np.clip(first.error / max(first.value, 1e-12), *_LEAST_JUMP))

    def examine(rest: RaySamples) -> tuple[float, float]:
        top, near = top_velocity(rest, 0.0), rest.take(slice(max(len(rest) // 3, 1)))
        top = max(top, min(earth.zones[-1].velocity[-1], 1 / rest.p[0]))
        return float((near.tau - turning_delay(near, top)).mean()), top * under

    earth = match_delay(earth, rays, examine, under / rays.p[0])
    return earth.above_last().plus(replace(earth.zones[-1], base="gap"))


def _with_roof(earth: LayeredEarth, rays: RaySamples) -> LayeredEarth:
    """End the open zone at its deepest ray, as the roof of a layer that may be slower.

    A head wave runs along the top of its layer and tells nothing of the thickness. Such a layer is
    assumed to cause a small share of the next curve's delay, which leaves most of it to the layer below.
    The refinement does not fit this thickness: the warning `roof_unknown` says that it is a guess.
    """
    zone = earth.open_zone
    if zone is None:
        return earth
    rest = rays.stripped(earth)
    if zone.thickness < 1e-6 * rays.x[-1]:
        delay = max(rest.tau[0], 0) if len(rest) else 0.0
        zone = zone.resized(max(_ROOF_SHARE * delay * zone.velocity[-1] / 2, _THINNEST_ROOF * rays.x[-1]))
    return earth.above_last().plus(replace(zone, base="roof"))


def _reach_reflector(earth: LayeredEarth, curve: SmoothCurve, method: Method) -> LayeredEarth:
    """Complete the open zone down to the reflector at its base."""
    rays, zone = sample(curve), earth.zones[-1]
    steep = rays.p * earth.fastest < _GRAZING
    rays = rays.take(steep if steep.sum() >= len(rays) // 2 else slice(len(rays) // 2))
    ceiling = (1 - 1e-6) / rays.p.max()
    reached = match_delay(earth, rays, lambda rest: (float(rest.tau.mean()), ceiling), ceiling).zones[-1]
    rest = rays.stripped(earth)
    if reached.thickness > _OWN_GRADIENT * zone.thickness and len(rest) > 2:
        path, _, bottom = crossed_layer(rest, method, top=float(zone.velocity[-1]))
        if path > 0:
            depth = np.append(zone.depth, zone.thickness + path / 2)
            reached = replace(zone, depth=depth, velocity=np.append(zone.velocity, bottom))
    return earth.above_last().plus(
        replace(reached, base="reflector", reflected=curve.observed.index, uniform=False)
    )


def _add_crossed_zone(
    earth: LayeredEarth, curve: SmoothCurve, reflector: Reflector, method: Method
) -> LayeredEarth:
    """A zone known from its reflection alone: uniform if it is an interlayer, else linear."""
    rays = sample(curve)
    rest, interlayer = rays.stripped(earth), reflector.interlayer
    surface = None if earth.fastest else earth.surface_velocity
    path, a, b = 0.0, earth.fastest, earth.fastest
    if len(rest) > 2:
        path, a, b = crossed_layer(rest, method, uniform=True)
    slow = a < earth.fastest
    if len(rest) > 2 and not interlayer:
        path, a, b = crossed_layer(rest, method, top=surface, least=0.0 if slow else earth.fastest)
    # The stretch between the zone's top and the source is crossed only once.
    once = earth.source_depth - earth.tops[-1] if np.isfinite(earth.source_depth) else 0.0
    thickness = max((path + (max(once, 0) if earth.fastest else once)) / 2, 1e-6 * rays.x[-1])
    zone = Zone(
        np.array([0, thickness]),
        np.array([a, b]),
        reflector.layer,
        base="reflector",
        reflected=curve.observed.index,
        slow=slow,
    )
    return earth.plus(replace(zone, role="interlayer", uniform=True) if interlayer else zone)


def _add_source_zone(
    earth: LayeredEarth, curve: SmoothCurve, down: RaySamples, method: Method
) -> LayeredEarth:
    """The zone that holds the source: above it from the up-going rays, below it from the others."""
    observed, bend = curve.observed, curve.spline.shape.bend
    known = None if earth.sought else max(earth.source_depth - earth.tops[-1], 0.0)
    up = sample(curve, end=bend * (1 - 1e-9)) if bend > observed.x.min() else down.take(slice(0))
    rest = up.stripped(earth)
    if curve.spline.shape.straight:
        reach = np.hypot(observed.x, earth.source_depth)
        a = b = max(earth.surface_velocity or float(reach @ reach / (reach @ observed.t)), earth.fastest)
        path, down = known or 0.0, down.take(slice(0))
    elif len(rest) > 2 and known != 0 and np.count_nonzero(observed.x <= bend) >= 2:
        path, a, b = crossed_layer(rest, method, top=earth.surface_velocity, least=earth.fastest, path=known)
    else:
        steepest = max(up.p.max(initial=0), down.p.max(initial=0))
        # Too few rays go up to show the rock: take it as uniform, and just slow enough for all to pass.
        a = b = max(earth.surface_velocity or (1 - 1e-3) / steepest, earth.fastest)
        path = known or 0.0
    zone = Zone(
        np.array([0, max(path, 1e-6 * observed.x.max())]),
        np.array([a, b]),
        observed.index,
        refracted=observed.index,
    )
    if earth.sought:
        earth = replace(earth, source_depth=float(earth.tops[-1]) + zone.thickness)
    rest = down.stripped(earth.plus(zone))
    rest = rest.take(rest.x > 0)
    if len(rest) > 2:
        depth, velocity = invert_branch(rest, b, method)
        depth, velocity = np.append(0.0, zone.thickness + depth), np.append(a, velocity)
        zone = replace(zone, depth=depth, velocity=velocity)
    return earth.plus(replace(zone, uniform=curve.spline.shape.straight))

"""Which of the boundaries found in a column of first arrivals each reflection comes from."""

from dataclasses import replace

import numpy as np

from hodograph.forward.rays import landing, trace
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.inversion.structure.rivals import Breaks, Rival
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import mean_slope
from hodograph.survey.editing import insert_curve, trimmed
from hodograph.survey.project import Curve, Project
from hodograph.survey.reflector import Reflector

_MATCH = 0.15
"""A reflection belongs to a boundary whose intercept time, and so nearly its depth, it has within this share.

First arrivals on uneven ground place a boundary about that well.
"""

_UNMATCHED_COST = 5.0
"""The log of the odds against a structure, for each reflection that fits none of its boundaries.

The reflection proves a boundary, so this offsets the penalty for the layer and its depth in the structure
that has it. The first arrivals alone rank such a structure up to about 3 lower.
"""

_TOO_FAST = 1.03
"""Rock is faster than a reflection only beyond this ratio, as one followed to grazing has its velocity."""

_TRIAL_DEPTHS = 40
"""A reflector is sought at this many depths in a zone, and interpolated between them."""

_FEWEST_OFFSETS = 3
"""A reflection breaks a branch only if both parts keep this many offsets."""


def best_for_reflections(
    rivals: list[Rival], reflections: list[ObservedCurve], offsets: Floats
) -> tuple[Rival, LayeredEarth, Breaks]:
    """The likeliest structure of the first arrivals at `offsets`, given that each reflection has a boundary.

    Its model and its breaks come with the boundaries that only the reflections show.
    """
    best = max(rivals, key=lambda r: r.score - _UNMATCHED_COST * len(_unmatched(r.split, reflections)))
    earth, breaks = best.split, best.breaks
    for observed in _unmatched(earth, reflections):
        if found := _blurred_boundary(earth, observed):
            part = np.searchsorted(breaks, np.unique(offsets)) == np.searchsorted(breaks, found[1])
            nearer = np.unique(offsets)[part] < found[1]
            if min(nearer.sum(), (~nearer).sum()) >= _FEWEST_OFFSETS:
                earth, breaks = found[0], tuple(sorted((*breaks, found[1])))
    return best, earth, breaks


def under_their_layers(project: Project, earth: LayeredEarth, reflections: list[ObservedCurve]) -> Project:
    """The project with each reflection under the branch whose layer it fits.

    `earth` comes from the first arrivals alone. A reflection that fits no boundary lies inside a layer, and
    makes two of it: the branch travels in the upper one, and the lower one gets an empty branch. An
    interlayer stays under the reflection above it.
    """
    own = _from_layer_bases(reflections)
    levels = _levels(np.array([_intercept_excess(earth, observed, earth.tops[1:-1]) for observed in own]))
    for number, observed in enumerate(own):
        deepest = _deepest_host(earth, observed)
        if levels[number] > deepest and deepest not in levels:
            levels[number] = float(deepest)
    table, project = project.reflected, replace(project, reflected=())
    first, last = earth.zones[0].branch, len(earth.zones) - 1
    layers: dict[int, int] = {}
    added = 0
    for level, observed in sorted(zip(levels, own, strict=True), key=lambda pair: pair[0]):
        zone = int(np.ceil(level))
        layer = layers[observed.layer] = first + zone + added
        if level != zone:
            added += 1
            if zone < last:
                project = _with_empty_branch(project, layer + 1)
    moved: dict[int, Curve] = {}
    # Curves that take no part come last, and keep their places where those are free.
    used = {observed.index for observed in reflections}
    for column in sorted(range(len(table)), key=lambda column: column not in used):
        if table[column] != Curve():
            reflector = Reflector.in_column(column)
            target = reflector._replace(layer=layers.get(reflector.layer, reflector.layer)).column
            moved[target if target not in moved else max(moved) + 1] = table[column]
    curves = [moved.get(column, Curve()) for column in range(max(moved, default=-1) + 1)]
    return replace(project, reflected=trimmed(curves))


def _from_layer_bases(reflections: list[ObservedCurve]) -> list[ObservedCurve]:
    return [observed for observed in reflections if not Reflector.in_column(observed.index).interlayer]


def _unmatched(earth: LayeredEarth, reflections: list[ObservedCurve]) -> list[ObservedCurve]:
    return [
        observed
        for observed in _from_layer_bases(reflections)
        if not np.any(np.abs(_intercept_excess(earth, observed, earth.tops[1:-1])) < _MATCH)
    ]


def _blurred_boundary(earth: LayeredEarth, observed: ObservedCurve) -> tuple[LayeredEarth, float] | None:
    """The model with a zone cut at the reflector, and the offset at which its first arrivals break there.

    A gradient can pass for a jump. It is recognised by its deepest rock being faster than a reflection from
    inside it. First arrivals come from below once they are faster than the reflection, or turn under it.
    """
    number = int(np.sum(_intercept_excess(earth, observed, earth.tops[1:-1]) > 0))
    zone, top = earth.zones[number], earth.tops[number]
    far = slice(-max(len(observed.x) // 2, _FEWEST_OFFSETS), None)
    slope = mean_slope(observed.x[far], observed.t[far])
    if not zone.velocity[0] * slope < 1 < zone.velocity[-1] * slope / _TOO_FAST:
        return None
    trials = np.linspace(0, zone.thickness, _TRIAL_DEPTHS)[1:-1]
    upper, lower = zone.cut(float(np.interp(0, -_intercept_excess(earth, observed, top + trials), trials)))
    velocity = np.minimum(upper.velocity[-1:], 1 / slope)
    level = earth.stack.level(top + np.interp(velocity, zone.velocity, zone.depth))
    zones = (*earth.zones[:number], upper, lower, *earth.zones[number + 1 :])
    return replace(earth, zones=zones), float(landing(earth.stack, 1 / velocity, level)[0])


def _deepest_host(earth: LayeredEarth, observed: ObservedCurve) -> int:
    """A reflection always looks faster than the rock above it, however late a wrong depth makes it seem."""
    slope = mean_slope(observed.x, observed.t)
    return max(sum(zone.velocity[0] * slope < 1 for zone in earth.zones) - 1, 0)


def _with_empty_branch(project: Project, index: int) -> Project:
    """A waveguide that is marked under the layer being cut goes under its lower part."""
    marks = tuple(mark + (mark >= index) for mark in project.parameters.waveguide_after)
    project = insert_curve(project, "refracted", index)
    return replace(project, parameters=replace(project.parameters, waveguide_after=marks))


def _levels(excesses: Floats) -> list[float]:
    """For each reflection, the zone at whose base it lies, less a fraction if it lies inside that zone.

    A boundary goes to the reflection that fits it best. Those inside one zone keep the order of their times.
    """
    levels: list[float] = []
    for number, excess in enumerate(excesses):
        nearest = int(np.abs(excess).argmin())
        if abs(excess[nearest]) < _MATCH and np.abs(excesses[:, nearest]).argmin() == number:
            levels.append(float(nearest))
        else:
            rank = int(np.sum(excesses[:, 0] < excess[0])) + 1
            levels.append(int(np.sum(excess > 0)) - 1 + rank / (len(excesses) + 1))
    return levels


def _intercept_excess(earth: LayeredEarth, observed: ObservedCurve, depths: Floats) -> Floats:
    """By what share the curve's intercept time exceeds that from each depth, for one of its nearer rays.

    Unlike the time at an offset, the intercept time of one ray always grows with depth.
    """
    near = slice(max(len(observed.x) // 2, 3))
    x, t = observed.x[near], observed.t[near]
    moveout = max(mean_slope(x * x, t * t), 0.0)
    middle = float(np.median(x))
    time = np.sqrt(max(np.median(t * t - moveout * x * x) + moveout * middle**2, 1e-18))
    p = np.full(len(depths), moveout * middle / time)
    return np.asarray((time - p * middle) / trace(earth.stack, p, earth.stack.level(depths))[1] - 1)

"""The interpreter's branches as one curve of first arrivals, ready to be cut into other layers."""

from dataclasses import replace
from itertools import permutations

import numpy as np

from hodograph.inversion.picks.observed import sides
from hodograph.numerics.arrays import Flags
from hodograph.survey.editing import merge_branches
from hodograph.survey.project import Curve, Project

_LATER = 1.03
"""A later arrival takes this many times as long as another branch. Less could be noise beside a break."""


def as_one_column(project: Project) -> tuple[Project, int]:
    """The project with its ticked branches joined, and the number of later arrivals that it now excludes."""
    used = [index for index, curve in enumerate(project.refracted) if len(curve.used)]
    if len(used) < 2:
        return project, 0
    curves = list(project.refracted)
    for own, other in permutations(used, 2):
        later = _later_than(project, project.refracted[own], project.refracted[other])
        curves[own] = replace(curves[own], excluded=curves[own].excluded | later)
    count = sum(
        len(project.used(a)) - len(project.used(b)) for a, b in zip(project.refracted, curves, strict=True)
    )
    merged = merge_branches(replace(project, refracted=tuple(curves), reflected=()), used[0], used[-1])
    return replace(project, refracted=merged.refracted), count


def _later_than(project: Project, curve: Curve, other: Curve) -> Flags:
    """The picks that come after the other branch, where both were picked on the same side."""
    later = np.zeros(len(curve), bool)
    for side in (-1, 1):
        known = other.used[sides(project, other)[other.used] == side]
        if len(known):
            known = known[np.argsort(project.offsets(other)[known])]
            x, t = project.offsets(other)[known], project.times(other)[known]
            first = np.interp(project.offsets(curve), x, t, np.inf, np.inf)
            later |= (sides(project, curve) == side) & (project.times(curve) > _LATER * first) & (first > 0)
    return later

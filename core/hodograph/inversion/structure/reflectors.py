"""Which of the boundaries found in a column of first arrivals each reflection comes from."""

from dataclasses import replace

import numpy as np

from hodograph.forward.arrivals import arrivals
from hodograph.forward.fans import Wave
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.survey.editing import trimmed
from hodograph.survey.project import Curve, Project
from hodograph.survey.reflector import Reflector

_MATCH = 0.06
"""A reflection belongs to a boundary whose times it has to within this share.

First arrivals place a boundary about that well. A reflection that matches none is the base of the layer in
which it lies.
"""


def under_their_layers(project: Project, earth: LayeredEarth, reflections: list[ObservedCurve]) -> Project:
    """The project with each reflection under the branch whose layer it fits, if they all find a place.

    `earth` comes from the first arrivals alone. An interlayer stays under the reflection above it.
    """
    moved: dict[int, Curve] = {}
    first, shift = earth.zones[0].branch, 0
    for observed in reflections:
        reflector = Reflector.in_column(observed.index)
        if not reflector.interlayer:
            shift = first + _host(earth, observed) - reflector.layer
        column = reflector.lowered(shift).column
        if column <= max(moved, default=-1):
            return project
        moved[column] = project.reflected[observed.index]
    # Curves that take no part keep their places where those are free.
    used = {observed.index for observed in reflections}
    for column, curve in enumerate(project.reflected):
        if column not in used and curve != Curve():
            moved[column if column not in moved else max(moved) + 1] = curve
    curves = [moved.get(column, Curve()) for column in range(max(moved, default=-1) + 1)]
    return replace(project, reflected=trimmed(curves))


def _host(earth: LayeredEarth, observed: ObservedCurve) -> int:
    """The number of the zone whose base reflects this curve."""
    every = slice(None, None, len(observed.x) // 50 + 1)
    x, t = observed.x[every], observed.t[every]
    late = []
    for edge in earth.edges[1:-1]:
        found = arrivals(earth.stack, [Wave("reflected", 0, edge)], np.zeros(len(x), np.intp), x, extend=True)
        late.append(float(np.median(t / found.time)) - 1)
    misses = np.abs(late)
    return int(misses.argmin()) if misses.min(initial=np.inf) < _MATCH else sum(share > 0 for share in late)

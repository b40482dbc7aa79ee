"""Whole travel-time curves through a model, to be drawn over the picks."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hodograph.forward.fans import Fans, Wave
from hodograph.forward.first import stack_of
from hodograph.forward.rays import trace
from hodograph.forward.sea import Sea
from hodograph.forward.stack import Stack
from hodograph.model import Model
from hodograph.numerics.arrays import Floats, Integers
from hodograph.result import ComputedCurve, Line
from hodograph.survey.phase import Kind
from hodograph.survey.project import Project
from hodograph.survey.reflector import Reflector

_JUMP = 0.003
"""A relative step in velocity that makes a boundary in a typed model."""

Relief = Callable[[Floats, Floats], tuple[Floats, Floats]]
"""The offset and time that the sea floor adds to rays of given offset and ray parameter."""

OVERRUN = 1.02
"""Computed curves run this far past the farthest pick, so that their ends show beyond its marker."""


class Request(NamedTuple):
    """A wave to draw as far as `limit` km, and the table column that it belongs to."""

    kind: Kind
    column: int
    wave: Wave
    limit: float


def model_curves(model: Model, project: Project) -> tuple[ComputedCurve, ...]:
    """The refracted, head and reflected curves of any model, in the project's geometry and offsets."""
    if not len(model):
        return ()
    stack, row = stack_of(np.column_stack([model.thickness, model.v_top, model.v_bottom]), project.parameters)
    offsets = [project.offsets(curve).max() for *_, curve in project.curves() if len(curve)]
    limit = OVERRUN * max(offsets, default=0.0) or 10 * float(model.z_bottom[-1]) or 10.0
    sea, waves = Sea.of(project), model_waves(model, row, project)
    picked = [index for index, curve in enumerate(project.reflected) if len(curve)]
    requests = [
        Request(kind, index, wave, limit)
        for (kind, index), wave in waves.items()
        if kind == "refracted"
        or (project.parameters.compute_reflections and wave.last < len(row))
        or index in picked
    ]
    if stack.source and not sea:
        requests.append(Request("refracted", 0, Wave("direct"), limit))
    return computed_curves(stack, requests, relief_of(sea, model))


def model_waves(model: Model, row: Integers, project: Project) -> dict[tuple[Kind, int], Wave]:
    """The wave of each table column, in a stack whose layers came from the model's rows `row`.

    An inverted model says which branch each layer has. In a typed one every jump under the known layers
    starts a new branch, unless it is to a slow layer.
    """
    sea, branches = Sea.of(project), model.branch[row]
    cover = sum(layer.thickness for layer in project.known_layers) + (sea.datum if sea else 0.0)
    top, bottom, typed = model.v_top[row], model.v_bottom[row], branches.max() < 0
    jumps = (
        (np.diff(row) > 0) & (np.abs(top[1:] / bottom[:-1] - 1) >= _JUMP) if typed else np.diff(branches) != 0
    )
    jumps &= model.z_top[row[1:]] > cover * (1 + 1e-6)
    edges = [0, *(np.flatnonzero(jumps) + 1).tolist(), len(row)]
    waves: dict[tuple[Kind, int], Wave] = {}
    branch, peak = -1, np.maximum(top, bottom)
    for first, last in pairwise(edges):
        between = peak[first:last].max() < peak[:first].max(initial=0) if typed else branches[last - 1] < 0
        if not between:
            branch = branch + 1 if typed else int(branches[last - 1])
            waves["refracted", branch] = Wave("turning", first, last)
        reflector = Reflector(branch, interlayer=bool(between)) if branch >= 0 else Reflector(0)
        waves["reflected", reflector.column] = Wave("reflected", 0, last)
    return waves


def relief_of(sea: Sea | None, model: Model) -> Relief | None:
    """The sea floor on the side of the source that has more picks."""
    if sea is None or sea.level:
        return None

    def relief(x: Floats, p: Floats) -> tuple[Floats, Floats]:
        shift = sea.excess(model, np.full(len(x), sea.side), x, p)[0]
        return sea.excess(model, np.full(len(x), sea.side), np.maximum(x + shift, 0), p)

    return relief


def computed_curves(
    stack: Stack, requests: list[Request], relief: Relief | None
) -> tuple[ComputedCurve, ...]:
    """Follow every ray in order, so that triplications stay loops and shadow zones stay gaps."""
    fans = Fans(stack, [request.wave for request in requests])
    if not len(fans):
        return ()
    limit = np.array([request.limit for request in requests])[fans.wave, None]
    s = np.tile(np.linspace(0, 1, int(np.clip(800 // len(fans), 7, 49))), (len(fans), 1))
    x, t, p = _shoot(stack, fans, s)
    # A weak gradient sends most of its fan far beyond the survey: shoot again at the part that lands in it.
    last = np.where(x <= limit, s, 0).max(axis=1, keepdims=True)
    x, t, p = _shoot(stack, fans, s * np.minimum(last + s[0, 1], 1))
    run = np.where(fans.sliding[:, None], s * np.maximum(limit - x, 0), 0)
    x, t = x + run, t + p * run
    _cut(x, t, limit)

    curves = []
    for number, request in enumerate(requests):
        head = fans.sliding & (request.wave.kind == "turning") & (fans.anchor > 0)
        for is_head in (False, True):
            own = np.flatnonzero((fans.wave == number) & (head == is_head) & np.isfinite(x).any(axis=1))
            if len(own):
                line = _joined(x[own], t[own], p[own], relief)
                curves.append(ComputedCurve(request.kind, request.column, is_head, line))
    return tuple(curves)


def _shoot(stack: Stack, fans: Fans, s: Floats) -> tuple[Floats, Floats, Floats]:
    p, level, _ = fans.rays(np.repeat(np.arange(len(s)), s.shape[1]), s.ravel())
    x, tau = trace(stack, p, level)
    return x.reshape(s.shape), (tau + p * x).reshape(s.shape), p.reshape(s.shape)


def _cut(x: Floats, t: Floats, limit: Floats) -> None:
    """Pull the first ray beyond the limit back onto it, and blank the others."""
    beyond = x > limit * (1 + 1e-12)
    fan, ray = np.nonzero(beyond[:, 1:] & ~beyond[:, :-1])
    share = (limit[fan, 0] - x[fan, ray]) / (x[fan, ray + 1] - x[fan, ray])
    for values in (x, t):
        edge = values[fan, ray] + share * (values[fan, ray + 1] - values[fan, ray])
        values[beyond] = np.nan
        values[fan, ray + 1] = edge


def _joined(x: Floats, t: Floats, p: Floats, relief: Relief | None) -> Line:
    """Fans as one line, broken where one does not start at the end of the one before."""
    apart = np.flatnonzero(~np.isclose(x[1:, 0], x[:-1, -1], rtol=1e-4)) + 1
    offset, time, slope = (np.insert(values.ravel(), apart * x.shape[1], np.nan) for values in (x, t, p))
    drawn = np.isfinite(offset)
    if relief:
        shift, delay = relief(offset[drawn], slope[drawn])
        offset[drawn] += shift
        time[drawn] += delay
    kept = drawn | (np.append(False, drawn[:-1]) & (np.cumsum(drawn) < drawn.sum()))
    return Line(offset[kept], time[kept])

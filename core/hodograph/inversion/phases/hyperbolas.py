"""Branches that are shaped like reflections: later than any refracted wave at first, and bending upward."""

from collections.abc import Iterator

import numpy as np

from hodograph.errors import Notice, Place, warning
from hodograph.inversion.layered_earth import source_is_sought
from hodograph.inversion.phases.outline import outlines
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import median, rms
from hodograph.survey.project import Project

_FEWEST_OFFSETS = 6
"""With fewer, noise passes for a hyperbola too often."""

_BETTER = 2.5
"""A hyperbola must fit this many times better than any branch. Uneven ground seldom gains more than two."""

_TURN = 0.88
"""Its first slope is under this share of its last. A crustal reflection beyond the critical point has 0.8."""


def reflection_shapes(project: Project) -> Iterator[Notice]:
    """A warning for each such branch. Alone, it may as well come from a source at depth."""
    parameters = project.parameters
    branches = [(n, c) for n, c in enumerate(project.refracted) if len(project.used(c))]
    buried = bool(parameters.source_z) or source_is_sought(project)
    for index, curve in branches[buried:]:
        used = project.used(curve)
        if is_hyperbola(project.offsets(curve)[used], project.times(curve)[used]):
            place = Place("refracted", index)
            if index == branches[0][0]:
                yield warning("reflection_or_buried", place, curve=place)
            else:
                yield warning("shaped_like_reflection", place, curve=place)


def is_hyperbola(offset: Floats, time: Floats) -> bool:
    """Whether the picks are clearly of T² = T₀² + X²/v², and of no refracted wave."""
    if len(np.unique(offset.round(9))) < _FEWEST_OFFSETS or not 0 < time.min() <= time.max() < 1e9:
        return False
    # Nearly all branches leave here, since they do not steepen with offset.
    near = offset <= median(offset)
    if near.all() or _median_slope(offset[near], time[near]) >= _median_slope(offset[~near], time[~near]):
        return False
    with np.errstate(all="ignore"):
        (curve,) = outlines({"": (offset, time)})
        x, t = curve.x / curve.x[-1], curve.t
        design = np.c_[np.ones_like(x), x * x] / t[:, None]
        vertical, moveout = np.linalg.lstsq(design, t, rcond=None)[0]
        if not (vertical > 0 and moveout > 0):
            return False
        fitted = np.sqrt(vertical + moveout * x * x)
    slopes = x / fitted
    return bool(slopes[0] < _TURN * slopes[-1] and _BETTER * rms(t - fitted) < rms(t - curve.as_branch))


def _median_slope(x: Floats, t: Floats) -> float:
    """Of the chords that span half the picks, so that a blunder does not count."""
    order = np.argsort(x)
    first, last = order[: len(x) // 2], order[len(x) - len(x) // 2 :]
    return median((t[last] - t[first]) / (x[last] - x[first] + 1e-12))

"""Relative amplitude from geometrical spreading alone: no absorption, no loss at boundaries.

For a point source in layered rock, A² ∝ p |dp/dX| / (X cos i_source cos i_receiver), where dp/dX is
the time field's mixed derivative but for its sign. On a sphere X becomes R sin(X/R).
"""

import numpy as np

from hodograph.forward.rays import cosine
from hodograph.inversion.refinement.travel_times import PickList, predict
from hodograph.inversion.solution import Solution
from hodograph.result import ComputedCurve, Line, Result

_POINTS = 120
"""Steps of offset along each curve."""

_STENCIL = 4
"""Steps over which dp/dX is taken, so that the corners between thin layers make no spikes."""

_RAYS = 3000
"""Trial rays. A derivative of p needs more of them than a time does, which is stationary in p."""


def relative_amplitudes(result: Result) -> tuple[ComputedCurve, ...]:
    """Each picked wave's amplitude over its offsets, the largest being 1. Head waves have none."""
    solution = Solution.behind(result)
    earth, curves = solution.earth, solution.curves
    stack, names = earth.stack, tuple((curve.observed.kind, curve.observed.index) for curve in curves)
    x = np.array([np.linspace(c.observed.x.min(), c.observed.x.max(), _POINTS + 1) for c in curves])
    t = np.array([curve.spline(row)[0] for curve, row in zip(curves, x, strict=True)])
    picks = PickList.bare(names, np.repeat(np.arange(len(x)), _POINTS + 1), x.ravel(), t.ravel())
    found = predict(stack, solution.waves, picks, rays=_RAYS)
    p = np.where(found.real & ~found.sliding, found.p, np.nan).reshape(x.shape)
    # p dp / cos i = −d(cos i)/v², which stays finite as the ray leaves the source level, if cos i has a sign.
    at_source = stack.b[stack.source - 1] if stack.source else stack.a[0]
    take_off = cosine(p, at_source) * np.where(found.level > stack.source, 1, -1).reshape(x.shape)

    near, far = np.s_[:, :-_STENCIL], np.s_[:, _STENCIL:]
    offset, slope = (x[near] + x[far]) / 2, (p[near] + p[far]) / 2
    radius = np.abs(np.sin(offset * earth.curvature)) / earth.curvature if earth.curvature else offset
    front = (x[far] - x[near]) * radius * cosine(slope, stack.a[0])
    amplitude = np.sqrt(np.abs(take_off[far] - take_off[near]) / np.maximum(front, 1e-300))
    amplitude[amplitude == 0] = np.nan
    drawn = np.flatnonzero(np.isfinite(amplitude).any(axis=1)).tolist()
    largest = np.nanmax(amplitude, initial=1e-300)
    return tuple(
        ComputedCurve(names[row][0], names[row][1], False, Line(offset[row], amplitude[row] / largest))
        for row in drawn
    )

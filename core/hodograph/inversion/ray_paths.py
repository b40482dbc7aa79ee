"""The paths of a result's rays, for the ray diagram."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.forward.rays import landing
from hodograph.inversion.solution import Solution
from hodograph.numerics.arrays import Floats
from hodograph.result import CurveFit, Line, Result
from hodograph.survey.phase import Kind

_POINTS_A_LAYER = 8
"""Points drawn in each layer that a ray crosses."""
_POINTS_AT_TURN = 20
"""Points drawn in the layer where a ray turns, and so bends most."""


@dataclass(frozen=True, eq=False)
class RayPath:
    """Offset along the surface and true depth, in km, from the source to a pick of the curve `index`."""

    kind: Kind
    index: int
    offset: Floats
    depth: Floats


def ray_paths(result: Result, most: int = 12) -> tuple[RayPath, ...]:
    """At most `most` rays of each curve, spread evenly over its picks."""
    return tuple(
        _path(result, fit, position)
        for fit in result.fits
        for position in np.unique(np.linspace(len(fit.picks) - 1, 0, most).round().astype(int)).tolist()
    )


def pick_path(result: Result, kind: Kind, index: int, pick: int) -> RayPath | None:
    """The ray of one pick; None if the pick took no part."""
    for fit in result.fits:
        if (fit.kind, fit.index) == (kind, index) and pick in fit.picks:
            return _path(result, fit, int(np.argmax(fit.picks == pick)))
    return None


def _path(result: Result, fit: CurveFit, position: int) -> RayPath:
    solution = Solution.behind(result)
    if not len(solution.project.table(fit.kind)[fit.index]):  # The water wave, which enters no rock.
        return RayPath(fit.kind, fit.index, np.r_[0, fit.offset[position]], np.r_[result.source_depth, 0])
    curve, rays = solution.of(fit.kind, fit.index)
    earth, sea = solution.earth, solution.sea
    stack, lowest = earth.stack, float(rays.level[position])
    start, end = (0, 1) if stack.top < 0 else (stack.source, 0)
    # Points crowd toward the lowest one, where the ray bends most.
    last_top = np.floor(lowest * (1 - 1e-12))
    curved = last_top + (lowest - last_top) * np.sin(np.linspace(0, np.pi / 2, _POINTS_AT_TURN))
    levels = np.unique(np.concatenate([np.arange(0, lowest, 1 / _POINTS_A_LAYER), curved, [lowest]]))
    one_way = replace(stack, source=len(stack))
    x = landing(one_way, np.full(len(levels), fit.ray_parameter[position]), levels)
    down, up = levels >= min(start, lowest), levels >= min(end, lowest)
    falling, rising = x[down] - x[down][0], (x[up] - x[up][0])[::-1]
    # A head wave runs along its level for what is left; any other mismatch is shared along the path.
    length = max(fit.offset[position], falling[-1] + rising[0])
    offset = np.concatenate([falling, length - rising]) * (fit.offset[position] / length if length else 0.0)
    depth = stack.depth(np.concatenate([levels[down], levels[up][::-1]]))
    depth = earth.true_depth(depth)
    if sea and not sea.level:
        side = curve.observed.side[position]
        offset, depth = _over_relief(offset, depth, np.interp(side * offset, sea.x, sea.z), sea.datum)
    return RayPath(fit.kind, fit.index, offset, depth)


def _over_relief(offset: Floats, depth: Floats, floor: Floats, datum: float) -> tuple[Floats, Floats]:
    """Move the bends at the level floor onto the real one. The water legs stay straight."""
    bend = np.isclose(depth, datum)
    kept = bend | (depth > np.maximum(floor, datum))
    kept[[0, -1]] = True
    return offset[kept], np.where(bend, floor, depth)[kept]


def sea_floor(result: Result) -> Line | None:
    """Depth against offset under the picks, on the side that has more of them; None where it is level."""
    sea = Solution.behind(result).sea if result.solution else None
    if sea is None or sea.level:
        return None
    farthest = max(fit.offset[-1] for fit in result.fits)
    offset = np.unique(np.clip(np.append(sea.side * sea.x, [0, farthest]), 0, farthest))
    return Line(offset, np.interp(sea.side * offset, sea.x, sea.z))

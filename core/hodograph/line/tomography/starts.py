"""Level ground to start from: the mean curve as one smooth layer, and as two, three or four sharp ones."""

from collections.abc import Iterator

import numpy as np

from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.pooling import PooledCurve
from hodograph.line.rays.mesh import Ground, Mesh
from hodograph.model import Model
from hodograph.numerics.arrays import Floats

FEWEST_COLUMNS = 80
"""Short lines get several columns for each receiver, and others one."""
DEPTH_OVER_OFFSET = 0.35
"""The mesh reaches this share of the longest offset. Only an extreme gradient turns rays deeper."""
MOST_LAYERS = 4
LEAST_JUMP = 1.1
"""A straight branch must be this much faster than the one before it to count as a layer of its own."""
USUAL_RISE = 0.06
"""The rise of ln v from top to base that a layer starts with: rock stiffens under load."""
LEAST_GRADIENT = 0.08
"""The rise of ln v over the mesh's depth where nothing else is known, so that rays enter the last layer."""


def columns_of(breaks: FirstBreaks) -> Floats:
    """Columns from the first station to the last."""
    first, last = breaks.stations[[0, -1]]
    gaps = max(round((last - first) / max(breaks.spacing, breaks.finest / 2)), 1)
    return np.linspace(first, last, gaps * int(np.ceil(FEWEST_COLUMNS / gaps)) + 1)


def smooth_start(mean: Model, x: Floats, surface: Floats, reach: float) -> Ground:
    """The mean curve with its corners rounded. `reach` is the longest offset."""
    mesh = Mesh.under(x, surface, (), DEPTH_OVER_OFFSET * reach)
    log = np.maximum.accumulate(np.log(mean.velocity(mesh.usual_depth)))
    log[1:-1] = np.convolve(log, [0.25, 0.5, 0.25], "valid")
    log += LEAST_GRADIENT * mesh.usual_depth / mesh.usual_depth[-1]
    return Ground(mesh, np.tile(log[:, None], len(x)))


def layered_starts(curve: PooledCurve, x: Floats, surface: Floats) -> Iterator[Ground]:
    """Layers from straight branches of the pooled curve, by intercept times, for ever more layers."""
    for slowness, intercept in _straight_branches(curve):
        if slowness[-1] <= 0 or (slowness[:-1] < LEAST_JUMP * slowness[1:]).any():
            continue
        vertical = np.sqrt(np.maximum(slowness[:-1] ** 2 - slowness[1:, None] ** 2, 0))
        thickness = np.linalg.solve(2 * vertical, intercept[1:])
        if (thickness <= 0).any():
            continue
        mesh = Mesh.under(x, surface, thickness.tolist(), DEPTH_OVER_OFFSET * curve.offset[-1])
        within = np.c_[mesh.share, 0 * mesh.below][np.arange(len(mesh.layer)), mesh.layer]
        rise = USUAL_RISE * within + LEAST_GRADIENT * mesh.below / mesh.below[-1]
        log = np.r_[rise - np.log(slowness[mesh.layer]), np.log(thickness)]
        yield Ground(mesh, np.tile(log[:, None], len(x)))


def graded_start(smooth: Ground, curve: PooledCurve) -> Ground | None:
    """The smooth start down to a sharp base, if the curve ends in a straight and clearly faster branch."""
    splits = [split for split in _straight_branches(curve) if split[0][-2] > LEAST_JUMP * split[0][-1] > 0]
    if not splits:
        return None
    slowness, intercept = splits[-1]
    depth = smooth.mesh.usual_depth
    above = np.maximum(1 / smooth.velocity[:, 0], slowness[-2])
    vertical = np.sqrt(above**2 - slowness[-1] ** 2)
    delay = np.r_[0, np.cumsum((vertical[1:] + vertical[:-1]) * np.diff(depth))]
    if not delay[2] < intercept[-1] < delay[-1]:
        return None
    thickness = float(np.interp(intercept[-1], delay, depth))
    mesh = Mesh.under(smooth.mesh.x, smooth.mesh.surface, [thickness], depth[-1], graded=True)
    log = -np.log(np.where(mesh.layer, slowness[-1], np.interp(mesh.usual_depth, depth, above)))
    log += LEAST_GRADIENT * (mesh.usual_depth - thickness * mesh.layer) / mesh.usual_depth[-1]
    return Ground(mesh, np.tile(np.r_[log, np.log(thickness)][:, None], len(mesh.x)))


def _straight_branches(curve: PooledCurve) -> Iterator[tuple[Floats, Floats]]:
    """Slopes and intercepts of the best 2, 3… lines, the first through the origin, by dynamic programming."""
    x, t = curve.offset, curve.time
    weight = curve.count / t  # Lateral change scatters late picks more than early ones.
    running = np.cumsum(np.c_[np.zeros(6), weight * np.array([x**0, x, t, x * x, x * t, t * t])], axis=1)
    w, sx, st, sxx, sxt, stt = running[:, None, :] - running[:, :, None]  # over the bins from i to before j
    slope = (w * sxt - sx * st) / (w * sxx - sx * sx)
    intercept = (st - slope * sx) / w
    slope[0], intercept[0] = sxt[0] / sxx[0], 0
    start, stop = np.indices(w.shape)
    cost = np.where(stop - start >= np.where(start, 3, 1), stt - slope * sxt - intercept * st, np.inf)
    least, choices = cost[0], []
    for _ in range(1, MOST_LAYERS):
        total = np.nan_to_num(least[:, None] + cost, nan=np.inf, posinf=np.inf)
        least = total.min(axis=0)
        choices.append(total.argmin(axis=0))
        if np.isfinite(least[-1]):
            edges = [len(x)]
            for choice in reversed(choices):
                edges.insert(0, int(choice[edges[0]]))
            yield slope[[0, *edges[:-1]], edges], intercept[[0, *edges[:-1]], edges]

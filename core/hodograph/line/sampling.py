"""A fitted ground as a plain grid of velocities, with the part of it that rays cover."""

import numpy as np

from hodograph.line.result import LineResult, VelocitySection
from hodograph.line.tomography.fit import Fit
from hodograph.numerics.arrays import Flags, Floats, Integers

BOUNDARY_STEP = 0.02
"""Where a boundary runs, the grid's rows are this share of their depth apart, so that it stays sharp."""
MOST_BOUNDARY_ROWS = 160
FEWEST_COLUMNS = 190
FEWEST_ROWS = 50
RAY_THICKNESS = 0.1
"""A wave feels the ground to about this share of its depth beneath its ray."""
RAY_WIDTH = (2.0, 0.5)
"""And to this many receiver spacings to either side, or this share of its depth if that is more."""
MARGIN = 1.15
"""The grid ends this many times as deep as the deepest covered point."""


def ray_paths(result: LineResult, picks: Integers) -> list[tuple[Floats, Floats]]:
    """Positions and elevations along the ray of each of these picks of the line that is a first arrival."""
    fit, mesh = result.fit, result.fit.ground.mesh
    x, depth = _ray_points(fit)
    elevation, first = np.interp(x, mesh.x, mesh.surface) - depth, fit.rays.paths.first
    entry = np.full(len(result.line), -1)
    entry[fit.breaks.pick] = np.arange(len(fit.breaks))
    rays = (slice(first[n], first[n + 1]) for n in entry[picks].tolist() if n >= 0)
    return [(x[ray], elevation[ray]) for ray in rays]


def _ray_points(fit: Fit) -> tuple[Floats, Floats]:
    """Position and depth under the surface of every point of every ray."""
    mesh, paths, depth = fit.ground.mesh, fit.rays.paths, fit.ground.depth.ravel()
    cell, across, down = mesh.cells(paths.column, paths.row)
    upper, lower = (depth[at] * (1 - across) + depth[at + 1] * across for at in (cell, cell + len(mesh.x)))
    return mesh.x[0] + paths.column * mesh.spacing, upper + down * (lower - upper)


def section_of(fit: Fit) -> VelocitySection:
    mesh = fit.ground.mesh
    parts = int(np.ceil(FEWEST_COLUMNS / (len(mesh.x) - 1)))
    x = np.linspace(mesh.x[0], mesh.x[-1], parts * (len(mesh.x) - 1) + 1)
    kept = np.repeat(fit.kept, np.diff(fit.rays.paths.first))
    ray_x, ray_depth = (values[kept] for values in _ray_points(fit))
    boundaries = np.array(
        [np.interp(x, mesh.x, base) for base in np.cumsum(fit.ground.thickness[: mesh.boundaries], axis=0)]
    )
    bottom = max(MARGIN * (1 + RAY_THICKNESS) * ray_depth.max(), 2 * fit.breaks.finest)
    depth = _depths(mesh.usual_depth, boundaries, bottom)
    covered = _covered(x, depth, ray_x, ray_depth, fit.breaks.finest)
    surface = np.interp(x, mesh.x, mesh.surface)
    return VelocitySection(
        x, surface, depth, fit.ground.sampled(x, depth), covered, boundaries.reshape(-1, len(x))
    )


def _depths(rows: Floats, boundaries: Floats, bottom: float) -> Floats:
    """Rows twice as close as the mesh's near the top, even ones below, and close ones at boundaries."""
    depth = np.interp(np.arange(2 * len(rows) - 1) / 2, np.arange(len(rows)), rows)
    depth = np.r_[
        depth[np.diff(depth, prepend=0) < bottom / FEWEST_ROWS], np.linspace(0, bottom, FEWEST_ROWS + 1)
    ]
    if len(boundaries):
        ranges = np.log([boundaries.min(axis=1), np.minimum(boundaries.max(axis=1), bottom)]).T
        step = max(BOUNDARY_STEP, np.diff(ranges).sum() / MOST_BOUNDARY_ROWS)
        rungs = [np.arange(np.floor(top / step), np.ceil(base / step) + 1) for top, base in ranges]
        depth = np.r_[depth, np.exp(np.unique(np.concatenate(rungs)) * step)]
    depth = np.unique(np.r_[depth[depth < bottom], bottom])
    return np.asarray(depth[np.r_[True, np.diff(depth) > 1e-3 * depth[1:]]])


def _covered(x: Floats, depth: Floats, ray_x: Floats, ray_depth: Floats, spacing: float) -> Flags:
    """The nodes that are above the deepest rays, and not far from a ray at about their own depth."""
    from scipy.ndimage import binary_fill_holes, maximum_filter1d, uniform_filter1d

    step = x[1] - x[0]
    column = np.rint((ray_x - x[0]) / step).astype(np.intp)
    deepest = np.zeros(len(x))
    np.maximum.at(deepest, column, ray_depth)
    window = 2 * int(np.ceil(spacing / step)) + 1
    floor = uniform_filter1d(maximum_filter1d(deepest, window), window) * (1 + RAY_THICKNESS) + spacing / 2
    passed = np.zeros((len(x), len(depth)), bool)
    passed[column, np.minimum(np.searchsorted(depth, ray_depth), len(depth) - 1)] = True
    covered = depth <= floor[:, None]
    for row, z in enumerate(depth):
        reach = max(RAY_WIDTH[0] * spacing, RAY_WIDTH[1] * z)
        near = passed[:, np.abs(depth - z) <= reach / 2].any(axis=1)
        covered[:, row] &= maximum_filter1d(near, 2 * int(reach / step) + 1)
    return np.asarray(binary_fill_holes(covered))

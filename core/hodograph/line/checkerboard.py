"""A test of resolution: can this survey, with its noise, find a known pattern in this ground?"""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.line.rays.mesh import Ground
from hodograph.line.rays.tracing import trace
from hodograph.line.result import LineResult
from hodograph.line.stages import Stage, numerics
from hodograph.line.tomography.fit import Fit
from hodograph.line.tomography.patterns import free_patterns
from hodograph.line.tomography.rivals import settle
from hodograph.numerics.arrays import Floats

CONTRAST = 0.1
"""Of ln v: weak enough to leave the rays much as they are, and as strong as what one would interpret."""
CELLS_DOWN = 2.5
"""Cells of the usual size that fit into the depth to which most of the line is covered."""
CELL_SHAPE = 3.0
"""Their width over their height. Rays run mostly sideways, so they tell depths apart better than places."""
_STEPS = 6


@dataclass(frozen=True, eq=False)
class Checkerboard:
    """The pattern that was put in and the one that was found, as changes of ln v on the section's nodes.

    `width` and `height` are a cell's. `likeness` is the two patterns' correlation over the covered nodes.
    """

    given: Floats
    found: Floats
    width: float
    height: float
    likeness: float


def checkerboard(
    result: LineResult,
    width: float | None = None,
    height: float | None = None,
    *,
    progress: Progress = no_progress,
) -> Checkerboard:
    """Time the section with cells laid over it, add the picks' noise, and fit those times from the section.

    The boundaries and the shots' delays are taken as known.
    """
    fit, section = result.fit, result.section
    ground, mesh = fit.ground, fit.ground.mesh
    reach = float(np.quantile((section.covered * section.depth).max(axis=1), 0.75))
    height = reach / CELLS_DOWN if height is None else height
    width = max(CELL_SHAPE * height, 3 * fit.breaks.spacing) if width is None else width
    if not (0 < width < np.inf and 0 < height < np.inf):
        raise HodographError("line_bad_cell")

    def cells(x: Floats, depth: Floats) -> Floats:
        return np.asarray(CONTRAST * np.sin(np.pi * (x - mesh.x[0]) / width) * np.sin(np.pi * depth / height))

    with numerics():
        stage, breaks = Stage(progress, 0, 1), fit.breaks.only(fit.kept)
        chequered = Ground(mesh, ground.logs + np.r_[cells(mesh.x, ground.depth), 0 * ground.thickness])
        t, noise = trace(fit.network, chequered, breaks.ends).time, fit.noise[fit.kept]
        t = t + noise * np.random.default_rng(0).standard_normal(len(t))
        patterns = free_patterns(ground, breaks.finest)
        start = Fit.begin(
            replace(breaks, t=t, error=noise), ground, patterns, fit.network, np.zeros(len(fit.delay), bool)
        )
        found = settle(start, stage, _STEPS).ground
        change = np.log(found.sampled(section.x, section.depth) / section.velocity)
        given = cells(section.x[:, None], section.depth)
        area = section.covered * np.gradient(section.depth)
        likeness = (area * given * change).sum() / np.sqrt((area * given**2).sum() * (area * change**2).sum())
    progress(1.0)
    return Checkerboard(given, change, width, height, float(np.nan_to_num(likeness)))

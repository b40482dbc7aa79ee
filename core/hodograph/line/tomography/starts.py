"""Level ground to start from: the mean curve as smooth ground, as sharp layers, and as a blend of the two."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.pooling import PooledCurve
from hodograph.line.rays.mesh import Ground, Mesh
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.numerics.straight_lines import straight_cuts

FEWEST_COLUMNS = 80
"""Short lines get this many columns, and others one for each receiver."""
DEPTH_OVER_OFFSET = 0.35
"""The mesh reaches this share of the longest offset. Only an extreme gradient turns rays deeper."""
MOST_LAYERS = 4
ORIGIN_WEIGHT = 100.0
"""Over the best bin's. Many shots are not all late, so their pooled curve is held to the origin."""
FEWEST_BINS = 3
"""Of the pooled curve, for a head wave. Two always lie on a line, and lateral change sets its slope."""
LEAST_JUMP = 1.1
"""A straight branch must be this much faster than the one before it to count as a layer of its own."""
USUAL_RISE = (0.04, 0.1)
"""The rise of ln v from top to base that the first layer starts with, and the others: rock stiffens under
load. The picks say little about it, and each per cent deepens the base by 0.4 %, so the first is modest."""
ROUNDING = 4
"""Passes of a running mean over the smooth start, whose corners would otherwise survive the fit."""
COVER = 0.9
"""The top of smooth ground is the part in which ln v makes this share of its rise."""
TURNING = 0.35
"""A branch has the velocity at about this share of its layer's thickness, where its rays turn."""
LEAST_GRADIENT = 0.08
"""The rise of ln v over the mesh's depth where nothing else is known, so that rays enter the last layer."""


def columns_of(breaks: FirstBreaks) -> Floats:
    """Columns from the first station to the last."""
    first, last = breaks.stations[[0, -1]]
    gaps = round((last - first) / max(breaks.spacing, breaks.finest / 2))
    return np.linspace(first, last, max(gaps, FEWEST_COLUMNS) + 1)


@dataclass(frozen=True, eq=False)
class Starts:
    """Grounds under the columns `x` that explain the first arrivals of all shots, pooled into `curve`.

    `mean` is the main engine's curve, where later arrivals show it rock that no first arrival turns in.
    `charges` holds the depth of each pick's shot.
    """

    curve: PooledCurve
    x: Floats
    surface: Floats
    charges: Floats
    mean: Model | None = None

    def smooth(self) -> Ground:
        """Its slow top may thicken and thin along the line, as a layer would, but it has no base."""
        mesh = self._mesh([])
        log = np.log(self._rounded(mesh.usual_depth))
        for _ in range(ROUNDING):
            log[1:-1] = np.convolve(log, [0.25, 0.5, 0.25], "valid")
        cover = max(
            float(np.interp(log[0] + COVER * np.ptp(log), log, mesh.usual_depth)), mesh.usual_depth[3]
        )
        return self._level(mesh.stretching(cover), log, [cover])

    def layered(self) -> Iterator[Ground]:
        """Two, three and four nearly uniform layers, where the curve has branches for them."""
        for slowness, thickness in self._layerings[1:]:
            mesh = self._mesh(thickness.tolist())
            within = np.c_[mesh.share - TURNING, 0 * mesh.below][np.arange(len(mesh.layer)), mesh.layer]
            yield self._level(
                mesh,
                np.take(USUAL_RISE, mesh.layer, mode="clip") * within - np.log(slowness[mesh.layer]),
                thickness.tolist(),
            )

    def graded(self) -> Ground | None:
        """Smooth ground down to the deepest boundary, which stays sharp."""
        slowness, thickness = self._layerings[-1]
        base, above, below = thickness.sum(), 1 / slowness[-2:][0], 1 / slowness[-1]
        if self.mean is not None:
            jumps = np.flatnonzero(self.mean.v_top[1:] > LEAST_JUMP * self.mean.v_bottom[:-1])
            if not len(jumps):
                return None
            base, above, below = (
                self.mean.z_bottom[jumps[-1]],
                self.mean.v_bottom[jumps[-1]],
                self.mean.v_top[jumps[-1] + 1],
            )
        elif len(thickness) < 2:
            return None
        mesh = self._mesh([base], graded=True)
        return self._level(
            mesh,
            np.log(np.where(mesh.layer, below, np.minimum(self._rounded(mesh.usual_depth), above))),
            [base],
        )

    def _rounded(self, depth: Floats) -> Floats:
        """Velocity of the finest layering, running straight from the middle of one layer to the next."""
        if self.mean is not None:
            return np.maximum.accumulate(self.mean.velocity(depth))
        slowness, thickness = self._layerings[-1]
        if not len(thickness):
            return np.full(len(depth), 1 / slowness[0])
        bases = np.cumsum(thickness)
        middles = np.r_[0, bases[1:] - thickness[1:] / 2, bases[-1] + thickness[-1] / 2]
        return np.asarray(1 / np.exp(np.interp(depth, middles, np.log(slowness))))

    def _mesh(self, thickness: list[float], graded: bool = False) -> Mesh:
        depth = DEPTH_OVER_OFFSET * self.curve.offset[-1] + self.charges.max()
        return Mesh.under(self.x, self.surface, thickness, depth, graded)

    def _level(self, mesh: Mesh, log_velocity: Floats, thickness: list[float]) -> Ground:
        logs = np.r_[log_velocity + LEAST_GRADIENT * mesh.below / mesh.below[-1], np.log(thickness)]
        return Ground(mesh, np.tile(logs[:, None], len(self.x)))

    @cached_property
    def _layerings(self) -> list[tuple[Floats, Floats]]:
        """Slownesses and thicknesses from the intercept times of one, two and more straight branches."""
        found = [(np.array([np.median(self.curve.time / self.curve.offset)]), np.zeros(0))]
        for slowness, intercept in _branch_lines(self.curve):
            if slowness[-1] > 0 and (slowness[:-1] > LEAST_JUMP * slowness[1:]).all():
                vertical = np.sqrt(np.maximum(slowness[:-1] ** 2 - slowness[1:, None] ** 2, 0))
                thickness = np.linalg.solve(2 * vertical, intercept[1:])
                # A buried shot spares its head waves that depth on one of their two ways through the top.
                thickness[0] += self.charges.mean() / 2
                found += [(slowness, thickness)] * bool((thickness > 0).all())
        return found


def _branch_lines(curve: PooledCurve) -> Iterator[tuple[Floats, Floats]]:
    """Slopes and intercepts of the best 2, 3… lines. The first runs through the origin."""
    x, t = curve.offset, curve.time
    weight = np.sqrt(curve.members / t)  # Lateral change scatters late picks more than early ones.
    with_origin = np.r_[0, x], np.r_[0, t], np.r_[ORIGIN_WEIGHT * weight.max(), weight]
    for cuts in islice(straight_cuts(*with_origin, from_origin=False, fewest=FEWEST_BINS), MOST_LAYERS - 1):
        first, *others = np.split(np.arange(len(x)), np.searchsorted(x, cuts))
        direct = np.average(t[first] / x[first], weights=(weight * x)[first] ** 2)
        heads = [np.polyfit(x[part], t[part], 1, w=weight[part]) for part in others]
        slowness, intercept = np.transpose([(direct, 0.0), *heads])
        yield slowness, intercept

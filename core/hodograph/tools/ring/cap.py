"""Algebraic reconstruction on one ring's spherical cap.

In V₀ = A + Bz every ray between two points of a ring lies on one cap, so the delays T − T₀ = ∫ q/V₀ ds,
with q = V₀/V − 1, fix q on that cap as a function of x and y alone.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.numerics.blunders import blunder_limit
from hodograph.numerics.scatter import rms, robust_deviation
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.grid import Grid
from hodograph.tools.ring.layout import Ring
from hodograph.tools.ring.rays import Rays, background_rays
from hodograph.tools.ring.solver import held_out, solve
from hodograph.tools.ring.survey import Chords
from hodograph.tools.ring.volume import LIMITS, Volume

CELLS = 20
"""Cells across a ring. The nodes are the centres of those inside it."""
_BLIND = 0.1
"""A point is unsampled if no chord comes within this fraction of the radius."""
_BLOCK = 2_000_000


@dataclass(frozen=True, eq=False)
class Cap:
    """The anomaly under one ring: that of the 3-D `volume`, if there is one, plus the cap's own spline.

    `residual` is observed minus computed time for each of `chords`. `blunder` marks those not fitted.
    `significant` is false if the cap's spline is zero because the delays left for it look like noise.
    """

    ring: Ring
    background: Background
    chords: Chords
    rays: Rays
    volume: Volume | None
    grid: Grid
    coefficients: Floats
    significant: bool
    residual: Floats
    blunder: Flags

    @property
    def delay(self) -> Floats:
        """T − T₀."""
        return self.chords.time - self.background.time(self.chords.length)

    @property
    def rms(self) -> float:
        return rms(self.residual[~self.blunder])

    @cached_property
    def nodes(self) -> Floats:
        """Rows of (x, y, z)."""
        points = self.square(CELLS).reshape(-1, 2)
        return self.lift(points[self.ring.distance(points) < self.ring.radius])

    def square(self, cells: int) -> Floats:
        """Centres of the cells of the square round the ring, with the shape (x, y, 2)."""
        axis = self.ring.radius * ((2 * np.arange(cells) + 1) / cells - 1)
        return self.ring.centre + np.stack(np.meshgrid(axis, axis, indexing="ij"), axis=-1)

    def lift(self, points: Floats) -> Floats:
        """The points (x, y, z) of the cap under points (x, y)."""
        depth = self.background.cap_depth(self.ring.radius, self.ring.distance(points))
        return np.concatenate([points, depth[..., None]], axis=-1)

    def velocity(self, points: Floats) -> Floats:
        """V at points (x, y, z) of the cap."""
        excess = self.grid.value(self.coefficients, points[..., :2])
        if self.volume is not None:
            excess += self.volume.excess(points)
        return self.background.at(points[..., 2]) / (1 + np.clip(excess, *LIMITS))

    def anomaly(self, points: Floats) -> Floats:
        """V − V₀ at points (x, y, z) of the cap."""
        return self.velocity(points) - self.background.at(points[..., 2])

    def coverage(self, points: Floats, within: float = 2**0.5 / CELLS) -> Integers:
        """How many fitted chords pass `within` this fraction of the radius of each point, seen from above.

        The default is half a cell's diagonal.
        """
        used = self.chords[~self.blunder]
        count = np.zeros(points.shape[:-1], np.intp)
        batch = _BLOCK // count.size + 1
        for start in range(0, len(used), batch):
            some = used[start : start + batch]
            distance = points[..., :2] @ some.normal.T - np.sum(some.middle * some.normal, axis=1)
            count += np.count_nonzero(np.abs(distance) <= within * self.ring.radius, axis=-1)
        return count

    def sampled(self, points: Floats) -> Flags:
        """False where the value is only carried over from around, as inside an opaque body."""
        return self.coverage(points, _BLIND) > 0


def solve_cap(
    ring: Ring,
    chords: Chords,
    background: Background,
    volume: Volume | None = None,
    progress: Progress = no_progress,
) -> Cap:
    """Fit a ring's chords along the background's rays, or fit what `volume` leaves along its own."""
    reference = background.time(chords.length)
    floor = 1e-9 * rms(chords.time)
    if volume is None:
        rays = background_rays(chords, background)
        delay = chords.time - reference
    else:
        rays = volume.trace(chords, progress)
        delay = chords.time - volume.time(rays)
        floor += 1e-3 * rms(chords.time - reference)
    grid = Grid(ring.centre - ring.radius, ring.centre + ring.radius, (CELLS + 3, CELLS + 3))
    matrix = grid.integrals(rays.points[..., :2], rays.step / background.at(rays.points[..., 2]))
    suspect = np.zeros(len(chords), bool)
    for _ in range(5):
        blunder = suspect
        solution = solve(
            grid, matrix[~blunder], delay[~blunder], floor=floor, progress=lambda _: progress(1.0)
        )
        residual = delay - matrix @ solution.coefficients
        miss, spread = residual.copy(), np.ones(len(chords))
        miss[~blunder], spread[~blunder] = held_out(grid, matrix[~blunder], delay[~blunder], solution)
        spread[blunder] = np.median(spread[~blunder])
        suspect = _blunders(miss, spread, chords.time - residual - reference, chords.time)
        if np.array_equal(suspect, blunder):
            break
    fit = solution.coefficients, solution.significant, residual, blunder
    return Cap(ring, background, chords, rays, volume, grid, *fit)


def _blunders(miss: Floats, spread: Floats, explained: Floats, time: Floats) -> Flags:
    """Times that the other chords predict worse than noise would, and by enough to matter."""
    limit = blunder_limit(len(miss)) * robust_deviation(miss / spread) * spread
    return np.abs(miss) > np.maximum(limit, max(0.4 * np.abs(explained).max(), 5e-4 * np.median(time)))

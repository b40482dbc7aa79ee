"""The iteration: one 3-D model under all the rings, with the rays traced through it again and again.

Bent rays leave their caps, so the caps cannot be solved apart. The unknown is q = V₀/V − 1, in which the
time along a fixed ray is linear: T = ∫ (1 + q)/V₀ ds. A ray's time does not change to first order when the
ray moves, so solving this on the rays of the last model is a Gauss-Newton step.
"""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import rms
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.grid import Grid
from hodograph.tools.ring.rays import Rays, background_rays, bend_rays
from hodograph.tools.ring.solver import Smoothness, solve
from hodograph.tools.ring.survey import Chords

_SHAPE = (19, 19, 11)
_SAMPLES = 32
_SETTLED = 0.02
"""The iteration ends when the model along the rays changes by less than this fraction."""
_MISFIT_FLOOR = 0.2
"""A pass aims no lower than this fraction of the misfit before it, since its rays are not yet right."""
LIMITS = (-0.75, 3.0)
"""Bounds on q, which keep the velocity within a factor of four of the background."""


@dataclass(frozen=True, eq=False)
class Volume:
    """q as a spline in x, y and z."""

    background: Background
    grid: Grid
    coefficients: Floats

    def excess(self, points: Floats) -> Floats:
        """q at points (..., 3)."""
        return np.clip(self.grid.value(self.coefficients, points), *LIMITS)

    def medium(self, points: Floats) -> tuple[Floats, Floats]:
        """Slowness and its gradient."""
        velocity = self.background.at(points[..., 2])
        slowness = (1 + self.excess(points)) / velocity
        slope = self.grid.gradient(self.coefficients, points)
        slope[..., 2] -= self.background.gradient * slowness
        return slowness, slope / velocity[..., None]

    def time(self, rays: Rays) -> Floats:
        return rays.integral((1 + self.excess(rays.points)) / self.background.at(rays.points[..., 2]))

    def trace(self, chords: Chords, progress: Progress = no_progress) -> Rays:
        return bend_rays(
            chords, self.background, self.medium, samples=_SAMPLES, precision=1e-7, progress=progress
        )


@dataclass(frozen=True, eq=False)
class Iterated:
    """The last model, the number of `passes` that made it, and whether it had `settled`."""

    volume: Volume
    passes: int
    settled: bool


def iterate(
    chords: Chords, background: Background, passes: int, progress: Progress = no_progress
) -> Iterated:
    """Solve and trace by turns, at most `passes` times."""
    rays = background_rays(chords, background, _SAMPLES)
    volume = _empty_volume(rays, background)
    smoothness = Smoothness()
    misfits = [rms(chords.time - volume.time(rays))]
    for done in range(passes):
        weights = rays.step / background.at(rays.points[..., 2])
        matrix = volume.grid.integrals(rays.points, weights)
        delay = chords.time - weights.sum(axis=1)
        floor, solving = _MISFIT_FLOOR * misfits[-1], part(progress, 2 * done, 2 * passes)
        solution = solve(volume.grid, matrix, delay, start=smoothness, floor=floor, progress=solving)
        smoothness, change = solution.smoothness, solution.coefficients - volume.coefficients
        for stride in (1.0, 0.5, 0.25):
            trial = replace(volume, coefficients=volume.coefficients + stride * change)
            trial_rays = trial.trace(chords, part(progress, 2 * done + 1, 2 * passes))
            misfit = rms(chords.time - trial.time(trial_rays))
            if misfit <= 1.02 * misfits[-1] + 1e-9:
                break
        else:
            break
        volume, rays = trial, trial_rays
        misfits.append(misfit)
        if rms(volume.grid.value(change, rays.points)) <= _SETTLED * rms(volume.excess(rays.points)):
            return Iterated(volume, len(misfits) - 1, True)
    return Iterated(volume, len(misfits) - 1, False)


def part(progress: Progress, index: int, count: int) -> Progress:
    """The callback for one of `count` equal parts of a job."""
    return lambda fraction: progress((index + fraction) / count)


def _empty_volume(rays: Rays, background: Background) -> Volume:
    low, high = rays.points.min(axis=(0, 1)), rays.points.max(axis=(0, 1))
    low[2], high[2] = 0.0, 1.4 * high[2]
    return Volume(background, Grid(low, high, _SHAPE), np.zeros(np.prod(_SHAPE)))

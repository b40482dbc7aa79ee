"""Faults that a fitted section shows: misplaced shots, blunders, and reciprocal times that disagree."""

from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.line.pooling import pool
from hodograph.line.rays.shortest_paths import Network, RayEnds
from hodograph.line.rays.tracing import trace
from hodograph.line.tomography.fit import Fit
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.numerics.blunders import blunder_limit, robust_misfit
from hodograph.numerics.scatter import robust_deviation

FEWEST_TO_JUDGE = 6
MOVE_GAIN = 50.0
"""A shot is misplaced if moving it gains this much χ², and more than half of its misfit."""
LEAST_MOVE = 0.5
"""In receiver spacings. A smaller error of position does little harm, and may be the ground's own doing."""
UNFIT = 3.0
"""A shot is faulty if half its picks miss by more than this many standard deviations."""
MOST_SUSPECTS = 3
COARSE_PLACES = 161
"""Places at which a suspect shot is tried along the whole spread, against the pooled curve."""
FINE_PLACES = 17
"""Places within a receiver spacing of the best of those, for which rays are traced."""


class FaultyShot(NamedTuple):
    """`likely_x` is where its times would fit, or None if they fit nowhere."""

    shot: int
    likely_x: float | None


def worst_shot(fit: Fit, progress: Progress) -> FaultyShot | None:
    """The most faulty of the shots that are still in the fit. It raises the misfit of its neighbours too."""
    breaks, deviations = fit.breaks, fit.residual / fit.noise
    shots = np.unique(breaks.shot[fit.kept]).tolist()
    if len(shots) < 3:
        return None
    misfits = {shot: float(robust_misfit(deviations[breaks.shot == shot])) for shot in shots}
    for shot in sorted(shots, key=misfits.__getitem__, reverse=True)[:MOST_SUSPECTS]:
        mine = breaks.shot == shot
        if mine.sum() < FEWEST_TO_JUDGE or misfits[shot] < max(MOVE_GAIN, 2 * mine.sum()):
            continue
        if (x := likely_position(fit, shot, progress)) is not None:
            return FaultyShot(shot, x)
        if np.median(np.abs(deviations[mine])) > UNFIT:
            return FaultyShot(shot, None)
    return None


def likely_position(fit: Fit, shot: int, progress: Progress) -> float | None:
    """Where a shot's times fit far better than at its stated position, with any delay; or None.

    The pooled curve finds the neighbourhood, and rays through the section the place.
    """
    mine = fit.breaks.shot == shot
    breaks, noise, spacing = fit.breaks.only(mine), fit.noise[mine], fit.breaks.spacing

    def costs(residuals: Floats) -> Floats:
        return robust_misfit((residuals - np.median(residuals, axis=-1, keepdims=True)) / noise)

    stated, residual, mesh = float(breaks.shot_x[0]), fit.residual[mine], fit.ground.mesh
    curve = pool(fit.breaks.offset[fit.kept], fit.rays.time[fit.kept])
    places = stated + np.linspace(-1, 1, COARSE_PLACES) * breaks.offset.max()
    moved = residual + curve.at(breaks.offset) - curve.at(np.abs(breaks.receiver_x - places[:, None]))
    near = places[np.abs(moved - np.median(moved, axis=1, keepdims=True)).sum(axis=1).argmin()]
    if abs(near - stated) < LEAST_MOVE * spacing / 2:
        return None
    places = near + np.linspace(-1, 1, FINE_PLACES) * max(spacing, places[1] - places[0])
    places = np.clip(places, mesh.x[0], mesh.x[-1])
    network = Network(mesh, np.r_[places, breaks.receiver_x])
    receivers, depths = (np.tile(column, len(places)) for column in (breaks.receiver_x, breaks.depth))
    ends = RayEnds(np.repeat(places, len(breaks)), receivers, depths)
    found = costs(breaks.t - trace(network, fit.ground, ends, None, progress).time.reshape(len(places), -1))
    best, now = float(places[found.argmin()]), costs(residual)
    if now - found.min() < max(MOVE_GAIN, now / 2) or abs(best - stated) < LEAST_MOVE * spacing:
        return None
    return round(best, 1 - int(np.floor(np.log10(spacing))))


def blunders(fit: Fit) -> Flags:
    """The picks that stand out from the noise, and from the scatter of their own shot."""
    return np.asarray(fit.kept & (np.abs(fit.residual) > blunder_limit(len(fit.breaks)) * _local_noise(fit)))


def _local_noise(fit: Fit) -> Floats:
    """A weak shot, or one on windy ground, scatters more than the line as a whole."""
    noise = fit.noise.copy()
    for shot in np.unique(fit.breaks.shot):
        if (mine := fit.breaks.shot == shot).sum() >= 2 * FEWEST_TO_JUDGE:
            noise[mine] *= max(robust_deviation(fit.residual[mine] / noise[mine]), 1)
    return noise


def disagreeing_reciprocals(fit: Fit) -> Integers:
    """Rows of two picks that swap shot and receiver but differ in time, the worse one first.

    No ground can explain that. Residuals are compared, so that the shots' delays are allowed for, and so
    is a shot that stands a little off its receiver.
    """
    from scipy.spatial import KDTree

    kept = np.flatnonzero(fit.kept)
    ends = np.c_[fit.breaks.shot_x, fit.breaks.receiver_x][kept]
    distance, nearest = KDTree(ends).query(ends[:, ::-1], p=np.inf)
    one, other = kept, kept[nearest]
    residual, noise = fit.residual, _local_noise(fit)
    apart = np.abs(residual[one] - residual[other]) > blunder_limit(len(fit.breaks)) * np.hypot(
        noise[one], noise[other]
    )
    swapped = (distance < fit.breaks.spacing / 4) & (fit.breaks.shot[one] != fit.breaks.shot[other])
    return np.c_[one, other][swapped & apart & (np.abs(residual[one]) >= np.abs(residual[other]))]

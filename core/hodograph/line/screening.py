"""Faults that a fitted section lays bare: misplaced shots, blunders, and reciprocal times that disagree."""

from typing import NamedTuple

import numpy as np

from hodograph.line.pooling import pool
from hodograph.line.tomography.fit import Fit
from hodograph.line.tomography.weights import misfit
from hodograph.numerics.arrays import Flags, Integers

BLUNDER = 4.5
"""Standard deviations. Gaussian noise passes this once in 150,000 picks."""
FEWEST_TO_JUDGE = 6
MOVE_GAIN = 50.0
"""A shot is misplaced if moving it gains this much χ², and more than half of its misfit."""
LEAST_MOVE = 0.5
"""In receiver spacings. A smaller error of position does little harm, and may be the ground's own doing."""
UNFIT = 3.0
"""A shot is faulty if half its picks miss by more than this many standard deviations."""
TRIAL_PLACES = 161


class FaultyShot(NamedTuple):
    """`likely_x` is where its times would fit, or None if they fit nowhere."""

    shot: int
    likely_x: float | None


def worst_shot(fit: Fit) -> FaultyShot | None:
    """The most faulty of the shots that are still in the fit. It spoils its neighbours, so they must wait."""
    breaks = fit.breaks
    shots = np.unique(breaks.shot[fit.kept])
    if len(shots) < 3:
        return None
    curve = pool(breaks.offset[fit.kept], fit.rays.time[fit.kept])
    worst, found = 0.0, None
    for shot in shots.tolist():
        mine = breaks.shot == shot
        residual, noise, receiver = fit.residual[mine], fit.noise[mine], breaks.receiver_x[mine]
        now = misfit(residual / noise)
        if len(residual) < FEWEST_TO_JUDGE or now < max(MOVE_GAIN, 2 * len(residual), worst):
            continue
        x = float(breaks.shot_x[mine][0])
        likely_x, reach = x, float(breaks.offset[mine].max())
        for _ in range(2):
            places = likely_x + np.linspace(-reach, reach, TRIAL_PLACES)
            moved = residual - curve.at(np.abs(receiver - places[:, None])) + curve.at(np.abs(receiver - x))
            costs = misfit((moved - np.median(moved, axis=1, keepdims=True)) / noise)
            likely_x, reach = float(places[costs.argmin()]), 4 * reach / TRIAL_PLACES
        gain = now - costs.min()
        if gain > max(MOVE_GAIN, now / 2) and abs(likely_x - x) > LEAST_MOVE * breaks.spacing:
            worst, found = now, FaultyShot(shot, round(likely_x, 1 - int(np.floor(np.log10(breaks.spacing)))))
        elif np.median(np.abs(residual / noise)) > UNFIT:
            worst, found = now, FaultyShot(shot, None)
    return found


def blunders(fit: Fit) -> Flags:
    return np.asarray(fit.kept & (np.abs(fit.residual) > BLUNDER * fit.noise))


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
    residual, noise = fit.residual, fit.noise
    apart = np.abs(residual[one] - residual[other]) > BLUNDER * np.hypot(noise[one], noise[other])
    swapped = (distance < fit.breaks.spacing / 4) & (fit.breaks.shot[one] != fit.breaks.shot[other])
    return np.c_[one, other][swapped & apart & (np.abs(residual[one]) >= np.abs(residual[other]))]

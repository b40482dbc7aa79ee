"""Rays for ground that has changed a little: the old ones bent again, unless the network finds better."""

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.line.rays.bending import Rays, bend
from hodograph.line.rays.mesh import Ground
from hodograph.line.rays.shortest_paths import Network, Paths, RayEnds
from hodograph.numerics.arrays import Floats

FRESH_PASSES = 2
"""Of bending, for a path from the network. One leaves it about 0.1 % late, and two a third of that."""
NETWORK_LATENESS = 0.02
"""A path of the network that is later than the old ray by more than this share will not overtake it."""
OTHER_ROUTE = 0.4
"""A path takes another route than the old ray if their mean rows differ by this much."""


def trace(
    network: Network,
    ground: Ground,
    ends: RayEnds,
    before: Rays | None = None,
    progress: Progress = no_progress,
) -> Rays:
    """The first arrival between each shot and receiver. `before` holds their rays in a ground like this one.

    Keeping those makes the rays ever more exact as a fit goes on, and spares the fit the jitter of the
    network's choices between two waves that arrive almost together.
    """
    paths, times = network.paths(ground, ends, progress)
    if before is None:
        return bend(ground, paths, FRESH_PASSES, progress)
    old = _bent_again(ground, before.paths, paths, ends, progress)
    differs = np.abs(_mean_row(paths) - _mean_row(old.paths)) > OTHER_ROUTE
    rivals = np.flatnonzero(times < old.time * (1 + NETWORK_LATENESS * differs))
    if not len(rivals):
        return old
    new = bend(ground, paths.chosen(rivals)[0], FRESH_PASSES, progress)
    quicker, choice = np.flatnonzero(new.time < old.time[rivals]), np.arange(len(paths))
    choice[rivals[quicker]] = len(paths) + quicker
    both = Paths(
        np.r_[old.paths.first[:-1], new.paths.first + old.paths.first[-1]],
        np.r_[old.paths.column, new.paths.column],
        np.r_[old.paths.row, new.paths.row],
    )
    best, points = both.chosen(choice)
    by_velocity, by_depth = np.r_[old.by_velocity, new.by_velocity], np.r_[old.by_depth, new.by_depth]
    return Rays(best, np.r_[old.time, new.time][choice], by_velocity[points], by_depth[points])


def _bent_again(ground: Ground, old: Paths, new: Paths, ends: RayEnds, progress: Progress) -> Rays:
    """Buried shots take their rows in this ground. A ray is dropped if its shot has changed layer."""
    buried = np.flatnonzero(ends.depth > 0)
    point, rows = old.first[buried + 1] - 1, old.row.copy()
    wanted = new.row[new.first[buried + 1] - 1]
    stays = ground.mesh.layer[wanted.astype(np.intp)] == ground.mesh.layer[rows[point].astype(np.intp)]
    rows[point[stays]] = wanted[stays]
    rays = bend(ground, Paths(old.first, old.column, rows), 1, progress)
    rays.time[buried[~stays]] = np.inf
    return rays


def _mean_row(paths: Paths) -> Floats:
    return np.asarray(np.add.reduceat(paths.row, paths.first[:-1]) / np.diff(paths.first))

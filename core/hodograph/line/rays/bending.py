"""Paths bent into rays, and how their times depend on the ground.

A path's time is least when it is a ray (Fermat). Each point moves across the path, or along the boundary
that it lies on, so Newton's equations for all the paths together are one tridiagonal system.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.line.rays.mesh import Ground, mean_slowness
from hodograph.line.rays.shortest_paths import Paths
from hodograph.numerics.arrays import Floats, Integers

POINTS_AT_ONCE = 12_000
"""Paths are bent in batches that fit the processor's cache."""
SHORTEST_SEGMENT = 0.05
"""In column spacings. A shorter segment is taken to be no stiffer than one of this length."""
LONGEST_SLIDE = 1.0
"""In column spacings: how far one pass may move the point where a ray crosses a boundary."""
_RIGID = 1e6


@dataclass(frozen=True, eq=False)
class Rays:
    """Paths with their times, and at each point the derivatives of the time by velocity and by depth."""

    paths: Paths
    time: Floats
    by_velocity: Floats
    by_depth: Floats

    def derivatives(self, ground: Ground, start: int, stop: int) -> tuple[Floats, slice]:
        """∂time/∂`ground.logs` of rays `start` to `stop`, as rows × rays × the columns that they reach."""
        mesh, paths, count = ground.mesh, self.paths.part(start, stop), stop - start
        points = slice(self.paths.first[start], self.paths.first[stop])
        cell, across, down = mesh.cells(paths.column, paths.row)
        row, column = np.divmod(cell, len(mesh.x))
        reached = slice(int(column.min()), int(column.max()) + 2)
        width, rows = reached.stop - reached.start, len(mesh.layer)
        place = np.repeat(np.arange(count) * width, np.diff(paths.first)) + column - reached.start
        lower = self.by_velocity[points] * down
        places = [place + row * (count * width), place + (row + 1) * (count * width)]
        values = [self.by_velocity[points] - lower, lower]
        for layer, share in enumerate(mesh.share.T):
            places.append(place + (rows + layer) * count * width)
            values.append(self.by_depth[points] * (share[row] + down * np.diff(share)[row]))
        sums = np.bincount(
            np.concatenate([*places, *(left + 1 for left in places)]),
            np.concatenate(
                [*(value * (1 - across) for value in values), *(value * across for value in values)]
            ),
            len(ground.logs) * count * width,
        ).reshape(-1, count, width)
        return np.multiply(sums, np.exp(ground.logs[:, None, reached]), dtype=np.float32), reached


def bend(ground: Ground, paths: Paths, passes: int, progress: Progress = no_progress) -> Rays:
    """The rays nearest to `paths`. Each of the `passes` removes most of the lateness that is left."""
    table = _cell_table(ground)
    edges = np.unique(
        np.r_[np.searchsorted(paths.first, np.arange(0, len(paths.row), POINTS_AT_ONCE)), len(paths)]
    )
    batches = []
    for start, stop in pairwise(edges.tolist()):
        progress(start / len(paths))
        batches.append(_Batch(ground, table, paths.part(start, stop)).bent(passes))
    column, row, time, by_velocity, by_depth = (np.concatenate(part) for part in zip(*batches, strict=True))
    return Rays(Paths(paths.first, column, row), time, by_velocity, by_depth)


def _cell_table(ground: Ground) -> Floats:
    """For each cell: the bilinear coefficients of velocity and of level, and how fast ∂v/∂z falls, over v."""
    mesh, columns = ground.mesh, []
    for nodes in (ground.velocity, ground.level):
        across = np.diff(nodes, axis=1, append=0)
        columns += [nodes, across, np.diff(nodes, axis=0, append=0), np.diff(across, axis=0, append=0)]
    height = np.maximum(np.abs(columns[6]), 1e-9 * mesh.spacing)
    rows = np.arange(len(mesh.layer))
    above, below = np.maximum(rows - 1, mesh.top_row), np.minimum(rows + 1, mesh.base_row - 1)
    gradient = columns[2] / height
    flattening = np.maximum(gradient[above] - gradient[below], 0) / (2 * height * ground.velocity)
    return np.array([*columns, flattening]).reshape(9, -1)


class _Batch:
    """Some paths being bent. In an array of segments, entry i ends at point i, and a last one is added."""

    def __init__(self, ground: Ground, table: Floats, paths: Paths) -> None:
        mesh = self.mesh = ground.mesh
        self.table, self.first = table, paths.first
        self.column, self.row = paths.column, paths.row
        whole_row = paths.row.astype(np.intp)
        self.top, self.base = mesh.top_row[whole_row], mesh.base_row[whole_row]
        self.path = np.repeat(np.arange(len(paths)), np.diff(paths.first))
        self.joined = np.r_[False, self.path[1:] == self.path[:-1], False]
        self.ends = np.r_[paths.first[:-1], paths.first[1:] - 1]
        self.crossing: Integers = np.flatnonzero(self.joined[1:-1] & (self.top[1:] != self.top[:-1])) + 1
        self.sliding = np.r_[self.crossing - 1, self.crossing]
        self._measure()

    def bent(self, passes: int) -> tuple[Floats, ...]:
        """Columns, rows, times and both derivatives. A path that gets slower tries a shorter step."""
        best = [self.column, self.row, self.time, self.by_velocity, self.by_depth]
        reach, step = np.ones(len(self.time)), [np.zeros(len(self.row))] * 2
        better = np.ones(len(self.row), bool)
        for _ in range(passes):
            step = [np.where(better, new, old) for new, old in zip(self._newton_step(), step, strict=True)]
            share = reach[self.path]
            self.column = np.clip(best[0] + share * step[0], 0, len(self.mesh.x) - 1)
            self.row = np.clip(best[1] + share * step[1], self.top, self.base)
            self._measure()
            quicker = self.time < best[2]
            better, reach = quicker[self.path], np.where(quicker, np.minimum(1.5 * reach, 1), 0.35 * reach)
            found = [self.column, self.row, self.time, self.by_velocity, self.by_depth]
            best = [
                np.where(quicker if new is self.time else better, new, old)
                for new, old in zip(found, best, strict=True)
            ]
        return tuple(best)

    def _measure(self) -> None:
        cell, across, down = self.mesh.cells(self.column, self.row)
        v, v_across, v_down, v_both, z, z_across, z_down, z_both, self.flattening = self.table.take(
            cell, axis=1
        )
        self.v_by_row, self.z_by_row = v_down + across * v_both, z_down + across * z_both
        self.v_by_column, self.z_by_column = v_across + down * v_both, z_across + down * z_both
        self.velocity = v = v + across * v_across + down * self.v_by_row
        z = z + across * z_across + down * self.z_by_row
        width, height, self.slowness = np.zeros((3, len(v) + 1))
        width[1:-1], height[1:-1] = np.diff(self.column) * self.mesh.spacing, np.diff(z)
        self.slowness[1:-1] = mean_slowness(v[:-1], v[1:])
        self.slowness *= self.joined
        self.length = np.sqrt(width * width + height * height)
        inverse = self.joined / (self.length + 1e-12 * self.mesh.spacing)
        inverse[self.crossing] = 0
        self.cosine, self.sine = width * inverse, height * inverse
        time = self.length * self.slowness
        self.time = np.add.reduceat(time[1:], self.first[:-1])
        self.by_velocity = (time[:-1] + time[1:]) / (-2 * v)
        self.by_depth = -np.diff(self.slowness * self.sine)
        self.by_depth[self.ends] = 0  # A buried shot stays at its depth when the rows move.

    def _newton_step(self) -> tuple[Floats, Floats]:
        """The change of each point's column and row."""
        from scipy.linalg.lapack import dptsv

        spacing, sliding = self.mesh.spacing, self.sliding
        along_x, along_z = self.cosine[:-1] + self.cosine[1:], self.sine[:-1] + self.sine[1:]
        size = 1 / (np.sqrt(along_x * along_x + along_z * along_z) + 1e-9)
        along_x, along_z = along_x * size, along_z * size
        move_x, move_z = -along_z, along_x.copy()
        move_x[sliding], move_z[sliding] = 1, self.z_by_column[sliding] / spacing
        columns = move_x / spacing
        rows = (move_z - self.z_by_column * columns) / self.z_by_row
        rows[sliding] = 0
        v_change = self.v_by_column * columns + self.v_by_row * rows
        slope = (
            self.by_depth * move_z
            - np.diff(self.slowness * self.cosine) * move_x
            + self.by_velocity * v_change
        )
        tension = self.slowness / np.maximum(self.length, SHORTEST_SEGMENT * spacing)
        behind = move_z * self.cosine[:-1] - move_x * self.sine[:-1]
        ahead = move_z * self.cosine[1:] - move_x * self.sine[1:]
        focusing = (v_change / self.velocity) ** 2 + self.flattening * move_z * move_z
        diagonal = (
            tension[:-1] * behind**2 + tension[1:] * ahead**2 - self.by_velocity * self.velocity * focusing
        )
        beside = -tension[1:-1] * ahead[:-1] * behind[1:]
        unit = 1 / (self.velocity * spacing)
        diagonal += 1e-4 * unit
        # The two points of a crossing move as one. A point that presses on its layer's edge stays.
        tie = _RIGID * unit[self.crossing]
        beside[self.crossing - 1] = -tie
        diagonal[sliding] += np.r_[tie, tie]
        sinking = slope * rows
        held = ((self.row <= self.top) & (sinking > 0)) | ((self.row >= self.base) & (sinking < 0))
        held[self.ends] = True
        diagonal += held * (_RIGID * unit)
        move = dptsv(diagonal, beside, -slope)[2] * ~held if len(beside) else 0 * slope
        if not len(sliding):
            return move * columns, move * rows
        slide = np.clip(move[self.crossing], -LONGEST_SLIDE * spacing, LONGEST_SLIDE * spacing)
        move[sliding] = np.r_[slide, slide]
        # The points between two crossings shift along the path too, or a crossing would overrun them.
        anchors = np.sort(np.r_[sliding, self.ends])
        shift = np.interp(np.arange(len(move)), anchors, move[anchors]) * along_x
        shift[anchors] = 0
        sideways = shift * along_x / spacing
        downward = (shift * along_z - self.z_by_column * sideways) / self.z_by_row
        return move * columns + sideways, move * rows + downward * ~held

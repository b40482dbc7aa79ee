"""The quickest route between two stations through a network of the mesh's nodes (Moser, 1991).

The network finds the right kind of wave whatever the ground. Its few directions make it about one per
cent late, which bending then removes.
"""

from copy import copy
from dataclasses import dataclass
from math import gcd
from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.line.rays.mesh import Ground, Mesh, mean_slowness
from hodograph.numerics.arrays import Floats, Integers

DIPS = np.radians([9, 19, 31, 45, 60, 75])
"""Besides level and upright, each node has links near these dips. Most of a ray is nearly level."""
DIP_TOLERANCE = np.radians(5)
MOST_COLUMNS = 12
"""That a link crosses. Longer links would give finer directions, but cut across curved rays."""
MOST_ROWS = 3
"""That a link crosses. Rows thicken with depth, so these reach the steepest of the dips."""
LINK_PIECES = 3
"""A link is timed in at most this many pieces."""
STATION_REACH = 3
"""A station is linked to the nodes within this many columns and rows."""
NODES_AT_ONCE = 1_000_000
"""Sources are searched from in groups whose tables of times have about this many entries."""
_COINCIDENT = 1e-6
_STEPS = np.array(
    [(i, j) for i in range(1, MOST_COLUMNS + 1) for j in range(1, MOST_ROWS + 1) if gcd(i, j) == 1]
)


class RayEnds(NamedTuple):
    """For each ray, the positions of its shot and its receiver, and the shot's depth under the ground."""

    shot: Floats
    receiver: Floats
    depth: Floats


@dataclass(frozen=True, eq=False)
class Paths:
    """Broken lines, end to end, in fractional columns and rows. Path i is `first[i] : first[i + 1]`."""

    first: Integers
    column: Floats
    row: Floats

    def __len__(self) -> int:
        return len(self.first) - 1

    def chosen(self, numbers: Integers) -> tuple["Paths", Integers]:
        """These paths alone, and where their points stand among all the points."""
        counts = np.diff(self.first)[numbers]
        first = np.r_[0, np.cumsum(counts)]
        points = np.arange(first[-1]) + np.repeat(self.first[numbers] - first[:-1], counts)
        return Paths(first, self.column[points], self.row[points]), points

    def part(self, start: int, stop: int) -> "Paths":
        first = self.first[start : stop + 1]
        return Paths(first - first[0], self.column[first[0] : first[-1]], self.row[first[0] : first[-1]])


class Network:
    """The links of one mesh, with stations on its surface at `stations`. It serves any ground on it."""

    def __init__(self, mesh: Mesh, stations: Floats) -> None:
        from scipy.sparse import csr_array

        rows, columns = mesh.shape
        self.mesh, self.stations = mesh, np.unique(stations)
        self._column = np.r_[np.tile(np.arange(columns), rows), mesh.column_at(self.stations)]
        self._row = np.r_[np.repeat(np.arange(rows), columns), np.zeros(len(self.stations))]
        start, end = np.hstack([*_mesh_links(mesh), *_station_links(mesh, self._column[rows * columns :])])
        pieces = np.clip(self._span(start, end), 1, LINK_PIECES)
        self._groups = [
            self._samples(start[pieces == n], end[pieces == n], n) for n in range(1, LINK_PIECES + 1)
        ]
        order = np.argsort(pieces, kind="stable")
        start, end, number = start[order], end[order], np.arange(1, len(start) + 1)
        ends = np.r_[start, end].astype(np.int32), np.r_[end, start].astype(np.int32)
        self._links = csr_array((np.r_[number, number], ends), shape=(len(self._row),) * 2)

    def paths(self, ground: Ground, ends: RayEnds, progress: Progress = no_progress) -> tuple[Paths, Floats]:
        """Each ray's quickest path, with a point in about every cell on it, and its time.

        If any shot is buried, every path ends at its shot.
        """
        shot, receiver = (ground.velocity.size + np.searchsorted(self.stations, x) for x in ends[:2])
        if not (buried := ends.depth > 0).any():
            fewer, more = sorted((shot, receiver), key=lambda nodes: len(np.unique(nodes)))
            return self._search(ground, fewer, more, progress)
        charges, number = np.unique(np.c_[ends.shot, ends.depth][buried], axis=0, return_inverse=True)
        shot[buried] = len(self._row) + number.ravel()
        return self._with_charges(ground, *charges.T)._search(ground, shot, receiver, progress)

    def _with_charges(self, ground: Ground, x: Floats, depth: Floats) -> "Network":
        """A copy with a node for each buried shot, linked outward to the nodes around it in its own layer.

        The rows move with the boundaries, so these nodes belong to this ground alone.
        """
        from scipy.sparse import csr_array

        mesh, links, network = self.mesh, self._links, copy(self)
        column, row = mesh.column_at(x), ground.row_at(x, depth)
        reach, whole_row = np.arange(1 - STATION_REACH, STATION_REACH + 1), row.astype(np.intp)[:, None]
        columns = np.clip(column.astype(np.intp)[:, None] + reach, 0, len(mesh.x) - 1)
        rows = np.clip(whole_row + reach, mesh.top_row[whole_row], mesh.base_row[whole_row])
        around = [
            np.unique(down[:, None] * len(mesh.x) + across)
            for down, across in zip(rows, columns, strict=True)
        ]
        counts, end = [len(nodes) for nodes in around], np.concatenate(around)
        network._column, network._row = np.r_[self._column, column], np.r_[self._row, row]
        start = len(self._row) + np.repeat(np.arange(len(x)), counts)
        network._groups = [*self._groups, network._samples(start, end, LINK_PIECES)]
        numbers = np.r_[links.data, links.data.max() + 1 + np.arange(len(end))]
        indices = np.r_[links.indices, end].astype(np.int32)
        pointers = np.r_[links.indptr, links.indptr[-1] + np.cumsum(counts)].astype(np.int32)
        network._links = csr_array((numbers, indices, pointers), shape=(len(network._row),) * 2)
        return network

    def _search(
        self, ground: Ground, source: Integers, target: Integers, progress: Progress
    ) -> tuple[Paths, Floats]:
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import dijkstra

        links = self._links
        graph = csr_array(
            (self._times(ground)[links.data - 1], links.indices, links.indptr), shape=links.shape
        )
        sources, which = np.unique(source, return_inverse=True)
        group = max(NODES_AT_ONCE // len(self._row), 1)
        steps, times = [], np.zeros(len(source))
        for start in range(0, len(sources), group):
            progress(start / len(sources))
            reached, previous = dijkstra(
                graph, indices=sources[start : start + group], return_predecessors=True
            )
            pair = np.flatnonzero((which >= start) & (which < start + group))
            node, table = target[pair], (which[pair] - start) * len(self._row)
            times[pair] = reached.ravel()[table + node]
            while len(pair):
                steps.append((pair, node))
                node = previous.ravel()[table + node]
                going = node >= 0
                pair, node, table = pair[going], node[going], table[going]
        pair, node = (np.concatenate(part) for part in zip(*steps, strict=True))
        order = np.argsort(pair, kind="stable")
        return self._divided(pair[order], node[order], len(source)), times

    def _span(self, start: Integers, end: Integers) -> Integers:
        """How many cells each link crosses; none if its ends coincide."""
        across, down = (
            np.abs(self._column[end] - self._column[start]),
            np.abs(self._row[end] - self._row[start]),
        )
        return np.asarray(np.ceil(np.maximum(across, down) - _COINCIDENT), np.intp)

    def _samples(
        self, start: Integers, end: Integers, pieces: int
    ) -> tuple[Integers, Floats, Floats, Floats]:
        """The cells at the ends of each link's pieces, and the square of a piece's width."""
        along = np.linspace(0, 1, pieces + 1)[:, None]
        column, row = (at[start] + along * (at[end] - at[start]) for at in (self._column, self._row))
        return *self.mesh.cells(column, row), ((column[1] - column[0]) * self.mesh.spacing) ** 2

    def _times(self, ground: Ground) -> Floats:
        times, width = [], len(self.mesh.x)
        for cell, across, down, squared_width in self._groups:
            values = []
            for nodes in (ground.velocity.ravel(), ground.level.ravel()):
                step = np.diff(nodes)
                upper = nodes[cell] + across * step[cell]
                values.append(upper + down * (nodes[width:][cell] + across * step[width:][cell] - upper))
            velocity, level = values
            length = np.sqrt(squared_width + np.diff(level, axis=0) ** 2)
            times.append((length * mean_slowness(velocity[:-1], velocity[1:])).sum(axis=0))
        return np.asarray(np.concatenate(times) + np.finfo(float).tiny)

    def _divided(self, pair: Integers, node: Integers, count: int) -> Paths:
        following = np.r_[node[1:], node[-1]]
        is_last = np.r_[pair[1:] != pair[:-1], True]
        pieces = np.where(is_last, 1, self._span(node, following))
        link = np.repeat(np.arange(len(node)), pieces)
        along = (np.arange(len(link)) - (np.cumsum(pieces) - pieces)[link]) / pieces[link]
        column, row = (
            at[node][link] + along * (at[following] - at[node])[link] for at in (self._column, self._row)
        )
        return Paths(np.searchsorted(pair[link], np.arange(count + 1)), column, row)


def _mesh_links(mesh: Mesh) -> list[Integers]:
    """Pairs of nodes. Only the upright links cross a boundary, where they have no length."""
    rows, columns = mesh.shape
    links = []
    for row in range(rows):
        steps = {(1, 0)} | ({(0, 1)} if row + 1 < rows else set())
        steps |= {(sign * i, j) for i, j in _sloping_steps(mesh, row) for sign in (1, -1)}
        for across, down in sorted(steps):
            start = row * columns + np.arange(max(-across, 0), columns - max(across, 0))
            links.append(np.array([start, start + down * columns + across]))
    return links


def _sloping_steps(mesh: Mesh, row: int) -> set[tuple[int, int]]:
    """For each of `DIPS`, the shortest step down from this row that is near it, or else the nearest."""
    steps = _STEPS[row + _STEPS[:, 1] <= mesh.base_row[row]]
    if not len(steps):
        return set()
    width, height = steps[:, 0] * mesh.spacing, mesh.usual_depth[row + steps[:, 1]] - mesh.usual_depth[row]
    miss = np.maximum(np.abs(np.arctan2(height, width) - DIPS[:, None]), DIP_TOLERANCE)
    shortest_first = np.argsort(np.hypot(width, height))
    return {(i, j) for i, j in steps[shortest_first[miss[:, shortest_first].argmin(axis=1)]].tolist()}


def _station_links(mesh: Mesh, column: Floats) -> list[Integers]:
    rows, columns = mesh.shape
    station = rows * columns + np.arange(len(column))
    links = [np.array([station[:-1], station[1:]])[:, np.diff(column) < 1]]
    for step in range(1 - STATION_REACH, STATION_REACH + 1):
        near = column.astype(np.intp) + step
        inside = (near >= 0) & (near < columns)
        for row in range(min(STATION_REACH, mesh.base_row[0]) + 1):
            links.append(np.array([station[inside], row * columns + near[inside]]))
    return links

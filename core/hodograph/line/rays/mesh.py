"""Ground that changes along the line, on a mesh whose rows follow the surface and the boundaries."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hodograph.numerics.arrays import Floats, Integers

ROW_GROWTH = 1.2
"""Each row of the last layer is this much thicker than the one above, as resolution fades with depth."""
FIRST_ROW = 0.5
"""The thickness of the last layer's first row, in column spacings."""
ROWS_IN_LAYER = (2, 6)
"""The fewest and the most rows of cells in a layer that has a base. Rays there are nearly straight."""


@dataclass(frozen=True, eq=False)
class Mesh:
    """Evenly spaced columns at `x`, hung from the elevations `surface`, and rows that belong to layers.

    A boundary is two rows at one depth: the last of the layer above and the first of the layer below.
    A row's depth is `share @ thicknesses + below`, so rows move with the boundaries. Smooth ground is a
    single layer. `usual_depth` is each row's depth when the layers have their starting thicknesses.
    The upper layers are nearly uniform, unless they are `graded`: then their rows are like the last one's.
    """

    x: Floats
    surface: Floats
    layer: Integers
    share: Floats
    below: Floats
    usual_depth: Floats
    graded: bool

    @classmethod
    def under(
        cls, x: Floats, surface: Floats, thicknesses: Sequence[float], depth: float, graded: bool = False
    ) -> "Mesh":
        """A mesh for layers of about these thicknesses, over a last layer that reaches `depth`."""
        spacing, cover = x[1] - x[0], sum(thicknesses)
        levels = []
        for number, thickness in enumerate(thicknesses):
            count = int(np.clip(round(thickness / spacing), *ROWS_IN_LAYER))
            rows = _widening(FIRST_ROW * spacing, thickness) if graded else np.arange(count + 1.0)
            levels.append(number + rows / rows[-1])
        first = max(FIRST_ROW * spacing, (ROW_GROWTH - 1) * cover / 2)
        last = _widening(first, max(depth - cover, cover / 2))
        levels.append(np.full(len(last), len(thicknesses)))
        layer = np.repeat(np.arange(len(levels)), [len(rows) for rows in levels])
        share = np.clip(np.concatenate(levels)[:, None] - np.arange(len(thicknesses)), 0, 1)
        below = np.r_[np.zeros(len(layer) - len(last)), last]
        return cls(x, surface, layer, share, below, share @ np.array(thicknesses, float) + below, graded)

    def stretching(self, depth: float) -> "Mesh":
        """This mesh of one layer, with a thickness that varies about its top `depth`."""
        share = -np.expm1(-self.below / depth)
        return replace(self, share=share[:, None], below=self.below - depth * share)

    @property
    def spacing(self) -> float:
        return float(self.x[1] - self.x[0])

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.layer), len(self.x)

    @property
    def boundaries(self) -> int:
        return int(self.layer[-1])

    @cached_property
    def top_row(self) -> Integers:
        """For each row, the first row of its layer."""
        return np.searchsorted(self.layer, self.layer)

    @cached_property
    def base_row(self) -> Integers:
        """For each row, the last row of its layer."""
        return np.searchsorted(self.layer, self.layer, "right") - 1

    def column_at(self, x: Floats) -> Floats:
        """Positions as fractional column numbers."""
        return np.asarray(np.clip((x - self.x[0]) / self.spacing, 0, len(self.x) - 1))

    def cells(self, column: Floats, row: Floats) -> tuple[Integers, Floats, Floats]:
        """Each point's cell, as the number of its upper left node, and how far across and down it lies."""
        left = np.minimum(column.astype(np.intp), len(self.x) - 2)
        upper = np.minimum(np.arange(len(self.layer)), self.base_row - 1)[row.astype(np.intp)]
        return upper * len(self.x) + left, column - left, row - upper


@dataclass(frozen=True, eq=False)
class Ground:
    """Velocities and thicknesses on a mesh.

    `logs` has a row of ln v for each row of the mesh, then a row for each ln thickness.
    """

    mesh: Mesh
    logs: Floats

    @cached_property
    def velocity(self) -> Floats:
        return np.exp(self.logs[: len(self.mesh.layer)])

    @cached_property
    def thickness(self) -> Floats:
        return np.exp(self.logs[len(self.mesh.layer) :])

    @cached_property
    def depth(self) -> Floats:
        """Each node's depth under the surface."""
        return np.asarray(self.mesh.share @ self.thickness + self.mesh.below[:, None])

    @cached_property
    def level(self) -> Floats:
        """Each node's depth under the highest point of the surface."""
        return np.asarray(self.depth + (self.mesh.surface.max() - self.mesh.surface))

    def sampled(self, x: Floats, depth: Floats) -> Floats:
        """Velocity at each of the positions `x` (rows) and each of the depths under the surface (columns)."""
        depths, speeds = self._under(x, self.depth), self._under(x, self.velocity)
        return np.array([np.interp(depth, z, v) for z, v in zip(depths, speeds, strict=True)])

    def row_at(self, x: Floats, depth: Floats) -> Floats:
        """The fractional row of each point, given by its position and its depth under the surface."""
        rows, depths = np.arange(len(self.mesh.layer)), self._under(x, self.depth)
        return np.array([np.interp(own, z, rows) for own, z in zip(depth, depths, strict=True)])

    def _under(self, x: Floats, nodes: Floats) -> Floats:
        """Values on the nodes as a profile under each position."""
        column = self.mesh.column_at(x)
        left = np.minimum(column.astype(np.intp), len(self.mesh.x) - 2)
        across = column - left
        return np.asarray((nodes[:, left] * (1 - across) + nodes[:, left + 1] * across).T)


def _widening(first: float, depth: float) -> Floats:
    """Depths of at least four rows of cells that grow from the `first` until they pass `depth`."""
    count = max(int(np.ceil(np.log1p(depth / first * (ROW_GROWTH - 1)) / np.log(ROW_GROWTH))), 4)
    return np.asarray(first * (ROW_GROWTH ** np.arange(count + 1) - 1) / (ROW_GROWTH - 1))


def mean_slowness(start: Floats, end: Floats) -> Floats:
    """Of a segment along which velocity is linear: ln(end/start)/(end − start), by its series."""
    inverse = 1 / (start + end)
    contrast = (end - start) * inverse
    return np.asarray(inverse * (2 + contrast * contrast * (2 / 3)))

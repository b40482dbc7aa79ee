"""Smooth fields as cubic B-splines on a regular grid, in two or three dimensions."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.interpolate import NdBSpline

from hodograph.numerics.arrays import Floats

_BATCH = 500


@dataclass(frozen=True, eq=False)
class Grid:
    """A box from `low` to `high`, in km, with `shape` coefficients. Beyond the box a field stays level."""

    low: Floats
    high: Floats
    shape: tuple[int, ...]

    @cached_property
    def spacing(self) -> Floats:
        return (self.high - self.low) / (np.array(self.shape) - 3)

    @cached_property
    def _knots(self) -> tuple[Floats, ...]:
        return tuple(np.arange(-3.0, count + 1) for count in self.shape)

    def value(self, coefficients: Floats, points: Floats) -> Floats:
        """The field at points (..., dimensions)."""
        return NdBSpline(self._knots, coefficients.reshape(self.shape), 3)(self._in_cells(points))

    def gradient(self, coefficients: Floats, points: Floats) -> Floats:
        spline, cells = NdBSpline(self._knots, coefficients.reshape(self.shape), 3), self._in_cells(points)
        slopes = np.stack([spline(cells, nu=order) for order in np.eye(len(self.shape), dtype=int)], axis=-1)
        return slopes / self.spacing * ((points >= self.low) & (points <= self.high))

    def integrals(self, points: Floats, weights: Floats) -> sparse.csr_array:
        """The matrix that takes coefficients to Σ weight · field over each row of points."""
        blocks = []
        for start in range(0, len(points), _BATCH):
            weight = weights[start : start + _BATCH]
            cells = self._in_cells(points[start : start + _BATCH]).reshape(weight.size, -1)
            values = NdBSpline.design_matrix(cells, self._knots, 3)
            values.resize(weight.size, int(np.prod(self.shape)))
            edges = np.arange(0, weight.size + 1, weight.shape[1])
            blocks.append(sparse.csr_array((weight.ravel(), np.arange(weight.size), edges)) @ values)
        return sparse.vstack(blocks, format="csr")

    def _in_cells(self, points: Floats) -> Floats:
        return np.clip((points - self.low) / self.spacing, 0, np.array(self.shape) - 3)

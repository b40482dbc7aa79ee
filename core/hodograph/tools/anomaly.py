"""A smooth local change of velocity in three dimensions."""

import math
from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Floats


@dataclass(frozen=True)
class GaussianAnomaly:
    """δV = amplitude · exp(−Σ ((pᵢ − centreᵢ) / widthᵢ)²), in km/s, at points p = (x, y, z) in km.

    `width` is the distance along each axis at which the anomaly has fallen to 1/e. It must be above zero,
    and may be infinite. Points have the shape (..., 3).
    """

    amplitude: float
    centre: tuple[float, float, float]
    width: tuple[float, float, float]

    def value(self, points: Floats) -> Floats:
        """δV, with the shape (...)."""
        scaled = (points - np.asarray(self.centre)) / np.asarray(self.width)
        return self.amplitude * np.exp(-np.einsum("...i,...i->...", scaled, scaled))

    def gradient(self, points: Floats) -> Floats:
        """∂δV/∂pᵢ in 1/s, with the shape (..., 3)."""
        return self.value(points)[..., None] * self._log_gradient(points)

    def hessian(self, points: Floats) -> Floats:
        """∂²δV/∂pᵢ∂pⱼ in 1/(km·s), with the shape (..., 3, 3)."""
        slope = self._log_gradient(points)
        shape = slope[..., :, None] * slope[..., None, :] - np.diag(2 / np.square(self.width))
        return self.value(points)[..., None, None] * shape

    def expansion(self, point: Floats) -> tuple[float, Floats, Floats]:
        """`value`, `gradient` and `hessian` at one point together, several times quicker."""
        bend = -2 / np.square(self.width)
        away = point - self.centre
        slope = bend * away
        value = self.amplitude * math.exp(slope @ away / 2)
        hessian = slope[:, None] * slope
        hessian.flat[::4] += bend
        return value, value * slope, value * hessian

    def _log_gradient(self, points: Floats) -> Floats:
        return -2 * (points - np.asarray(self.centre)) / np.square(self.width)

"""A three-dimensional medium: smooth layers between curved boundaries. Points are (x, y, z) in km, z down."""

import math
from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.anomaly import GaussianAnomaly

_DOWN = np.array([0.0, 0.0, 1.0])
_STEEPEST = 0.98
"""A spherical boundary goes on as a cone beyond this fraction of its radius."""


@dataclass(frozen=True)
class Boundary:
    """z = depth + slope·(ρ − centre) + the sag of a sphere + bumps, where ρ = (x, y).

    `radius` is above zero for a dome, below zero for a bowl, and 0 for no curvature. Each of the `bumps`
    is a Gaussian in km that is added to the depth; its width in z is infinite.
    """

    depth: float
    slope: tuple[float, float] = (0.0, 0.0)
    radius: float = 0.0
    centre: tuple[float, float] = (0.0, 0.0)
    bumps: tuple[GaussianAnomaly, ...] = ()

    def below(self, points: Floats) -> Floats:
        """How far the points (..., 3) lie under the boundary, vertically."""
        away = points[..., :2] - self.centre
        depth = self.depth + away @ self.slope
        if self.radius:
            distance = np.hypot(away[..., 0], away[..., 1])
            on_sphere = np.minimum(distance, _STEEPEST * abs(self.radius))
            height = np.copysign(np.sqrt(self.radius**2 - on_sphere**2), self.radius)
            depth = (
                depth + on_sphere**2 / (self.radius + height) + (distance - on_sphere) * on_sphere / height
            )
        return np.asarray(points[..., 2] - depth - sum(bump.value(points) for bump in self.bumps))

    def shape(self, point: Floats) -> tuple[Floats, Floats]:
        """The gradient and the Hessian of `below` at one point."""
        normal, bend = _DOWN - np.r_[self.slope, 0.0], np.zeros((3, 3))
        if self.radius:
            away = point[:2] - self.centre
            distance = float(np.hypot(*away))
            on_sphere = min(distance, _STEEPEST * abs(self.radius))
            height = np.copysign(np.sqrt(self.radius**2 - on_sphere**2), self.radius)
            on_cone = distance > on_sphere
            ratio = (on_sphere / distance if on_cone else 1.0) / height
            radial = -1 / distance**2 if on_cone else 1 / height**2
            normal[:2] -= ratio * away
            bend[:2, :2] -= ratio * (np.eye(2) + radial * np.outer(away, away))
        for bump in self.bumps:
            normal, bend = normal - bump.gradient(point), bend - bump.hessian(point)
        return normal, bend


@dataclass(frozen=True)
class SmoothLayer:
    """V = velocity + gradient·(x, y, z − depth) + Σ higher[k]·(z − depth)^(k + 2), in km/s."""

    velocity: float
    gradient: tuple[float, float, float] = (0.0, 0.0, 0.0)
    depth: float = 0.0
    higher: tuple[float, ...] = ()


@dataclass(frozen=True)
class Medium:
    """Boundary k lies under layer k. The first layer goes on upward and the last downward, without end.

    The `anomalies` are added to the velocity of every layer.
    """

    layers: tuple[SmoothLayer, ...]
    boundaries: tuple[Boundary, ...] = ()
    anomalies: tuple[GaussianAnomaly, ...] = ()

    def layer_at(self, points: Floats) -> Integers:
        """The index of each point's layer. A point on a boundary belongs to the layer below."""
        above = [boundary.below(points) >= 0 for boundary in self.boundaries]
        return np.zeros(points.shape[:-1], np.intp) + np.sum(above, axis=0, dtype=np.intp)

    def velocity(self, points: Floats, layer: int | None = None) -> Floats:
        """Velocity at points (..., 3): each in its own layer, or all by the formula of `layer`."""
        if layer is None:
            each = np.array([self.velocity(points, k) for k in range(len(self.layers))])
            return np.take_along_axis(each, np.asarray(self.layer_at(points))[None], axis=0)[0]
        own = self.layers[layer]
        local = points - own.depth * _DOWN
        curved = sum(factor * local[..., 2] ** power for power, factor in enumerate(own.higher, 2))
        bodies = sum(anomaly.value(points) for anomaly in self.anomalies)
        return np.asarray(own.velocity + local @ own.gradient + curved + bodies)

    def expansion(self, point: Floats, layer: int) -> tuple[float, Floats, Floats]:
        """Velocity, its gradient and its Hessian at one point, by the formula of `layer`."""
        own = self.layers[layer]
        x, y, z = point.tolist()
        z -= own.depth
        gx, gy, gz = own.gradient
        value, hessian = own.velocity + gx * x + gy * y + gz * z, np.zeros((3, 3))
        bend, raised = 0.0, 1.0
        for power, factor in enumerate(own.higher, 2):
            term, raised = factor * raised, raised * z
            value, gz, bend = value + term * z * z, gz + power * term * z, bend + power * (power - 1) * term
        hessian[2, 2] = bend
        gradient = np.array([gx, gy, gz])
        for anomaly in self.anomalies:
            change, slope, curvature = anomaly.expansion(point)
            value, gradient, hessian = value + change, gradient + slope, hessian + curvature
        return value, gradient, hessian

    def stride(self, point: Floats, layer: int) -> float:
        """How far (km) a ray may go from here in one step without passing over an anomaly or a bump."""
        adjacent = self.boundaries[max(layer - 1, 0) : layer + 1]
        lengths = [abs(boundary.radius) for boundary in adjacent if boundary.radius]
        for body in (*self.anomalies, *(bump for boundary in adjacent for bump in boundary.bumps)):
            widths_away = math.hypot(*((point - body.centre) / body.width))
            lengths.append(min(body.width) * max(1.0, widths_away - 3))
        return min(lengths, default=math.inf)

"""Two-point rays for all chords at once, by bending the arcs of the background.

With u from −1 to 1, a ray lies at the angle θ = θ₀u on the background's arc of radius R, moved by a(u)
sideways and by b(u) outward. Then, by Fermat's principle, the ray is the a and b that minimise

    T = ∫ √((R + b)² θ₀² + a′² + b′²) / V du.

Both are sums of integrated Legendre polynomials, which vanish at the ends and make the Hessian of T nearly
a multiple of the identity. Every ray runs its own BFGS descent, side by side in the same arrays.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from hodograph.errors import Progress, no_progress
from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.survey import Chords

Medium = Callable[[Floats], tuple[Floats, Floats]]
"""Slowness in s/km, and its gradient, at points (..., 3)."""

_TERMS = 12
_BATCH = 500
_MOST_STEPS = 60
_DETOUR = 0.12
"""Other first arrivals are sought from paths moved aside by this fraction of the chord."""


@dataclass(frozen=True, eq=False)
class Rays:
    """`points` (rays, samples, 3) and the length of ray, in km, that each one stands for in an integral."""

    points: Floats
    step: Floats

    def __getitem__(self, which: Integers | slice) -> "Rays":
        return Rays(self.points[which], self.step[which])

    def integral(self, values: Floats) -> Floats:
        """∫ f ds along each ray, from the values of f at `points`."""
        return np.sum(values * self.step, axis=1)


def background_rays(chords: Chords, background: Background, samples: int = 48) -> Rays:
    """The circular arcs of V₀ = A + Bz."""
    return _Arcs(chords, background, samples).rays(np.zeros((len(chords), 2 * _TERMS)))


def bend_rays(
    chords: Chords,
    background: Background,
    medium: Medium,
    *,
    samples: int = 48,
    precision: float = 1e-11,
    progress: Progress = no_progress,
) -> Rays:
    """The quickest rays through `medium`, with times to the relative `precision`.

    A slow body or a fast channel can give a chord several rays. So the search is repeated from four
    detours (left, right, above and below), and the earliest arrival is kept.
    """
    parts = []
    for start in range(0, len(chords), _BATCH):
        batch = chords[start : start + _BATCH]
        arcs = _Arcs(batch, background, samples)
        shape, time = _descend(arcs, medium, np.zeros((len(batch), 2 * _TERMS)), precision)
        detours = [(term, sign) for term in (0, _TERMS) for sign in (-1, 1)]
        for done, (term, sign) in enumerate(detours, 1):
            progress((start + len(batch) * done / 5) / len(chords))
            detour = np.zeros_like(shape)
            detour[:, term] = sign * _DETOUR * batch.length
            other, other_time = _descend(arcs, medium, detour, precision, known=shape)
            earlier = other_time < time
            shape[earlier], time[earlier] = other[earlier], other_time[earlier]
        parts.append(arcs.rays(shape))
    return Rays(np.concatenate([p.points for p in parts]), np.concatenate([p.step for p in parts]))


@cache
def _basis(samples: int) -> tuple[Floats, Floats, Floats, Floats]:
    """Gauss's nodes and weights, and the shape functions with their orthonormal derivatives there."""
    nodes, weights = legendre.leggauss(samples)
    slopes = np.diag(np.sqrt(np.arange(_TERMS + 1) + 0.5))[:, 1:]
    shapes = legendre.legint(slopes, lbnd=-1)
    return nodes, weights, np.asarray(legendre.legval(nodes, shapes), float), legendre.legval(nodes, slopes)


class _Arcs:
    """The frame in which the rays bend. A `shape` holds each ray's coefficients of a, then of b."""

    def __init__(self, chords: Chords, background: Background, samples: int) -> None:
        nodes, self.weights, self.shapes, self.slopes = _basis(samples)
        self.length = chords.length
        half = self.length[:, None] / 2
        self.angle = np.arctan2(half, background.height)
        self.radius = np.hypot(half, background.height)
        theta = self.angle * nodes
        along = np.sin(theta)[..., None] * chords.direction[:, None]
        depth = 2 * self.radius * np.sin((self.angle + theta) / 2) * np.sin((self.angle - theta) / 2)
        self.points = np.dstack([chords.middle[:, None] + self.radius[..., None] * along, depth])
        self.outward = np.dstack([along, np.cos(theta)])
        self.sideways = np.c_[chords.normal, np.zeros(len(chords))][:, None]

    def rays(self, shape: Floats) -> Rays:
        points, speed, _ = self._path(shape, np.arange(len(shape)))
        points[..., 2] = np.abs(points[..., 2])
        return Rays(points, speed * self.weights)

    def time(self, shape: Floats, which: Integers, medium: Medium) -> tuple[Floats, Floats]:
        """T of the rays `which`, and its gradient with respect to their shapes.

        The medium is mirrored in the surface, so that a path gains nothing by leaving the ground.
        """
        points, speed, (da, db, sweep) = self._path(shape, which)
        side = np.sign(points[..., 2])
        points[..., 2] *= side
        slowness, slope = medium(points)
        slope[..., 2] *= side
        step, tension = speed * self.weights, slowness * self.weights / speed
        pull_a = step * np.einsum("rsi,rsi->rs", slope, self.sideways[which])
        pull_b = step * np.einsum("rsi,rsi->rs", slope, self.outward[which])
        pull_b += tension * sweep * self.angle[which]
        gradient = [
            pull @ self.shapes.T + (tension * d) @ self.slopes.T for pull, d in ((pull_a, da), (pull_b, db))
        ]
        return np.sum(slowness * step, axis=1), np.hstack(gradient)

    def _path(self, shape: Floats, which: Integers) -> tuple[Floats, Floats, tuple[Floats, Floats, Floats]]:
        """The points, ds/du, and its three components."""
        halves = shape[:, :_TERMS], shape[:, _TERMS:]
        a, b = (half @ self.shapes for half in halves)
        da, db = (half @ self.slopes for half in halves)
        sweep = (self.radius[which] + b) * self.angle[which]
        points = self.points[which] + a[..., None] * self.sideways[which] + b[..., None] * self.outward[which]
        return points, np.sqrt(sweep**2 + da**2 + db**2), (da, db, sweep)


def _descend(
    arcs: _Arcs, medium: Medium, start: Floats, precision: float, known: Floats | None = None
) -> tuple[Floats, Floats]:
    """The shapes and times of the nearest minima. A ray that is converging on its `known` shape stops."""
    shape, active = start.copy(), np.arange(len(start))
    time, gradient = arcs.time(shape, active, medium)
    inverse = np.eye(shape.shape[1]) * ((arcs.radius * arcs.angle)[:, 0] ** 2 * 2 / time)[:, None, None]
    stride = np.ones(len(shape))
    for _ in range(_MOST_STEPS):
        move = -stride[active, None] * np.einsum("rij,rj->ri", inverse[active], gradient[active])
        move /= np.maximum(1, np.linalg.norm(move, axis=1) / (0.2 * arcs.length[active]))[:, None]
        going = -np.sum(move * gradient[active], axis=1) > precision * time[active]
        if known is not None:
            apart = np.linalg.norm(shape[active] + move - known[active], axis=1)
            going &= apart > _DETOUR / 4 * arcs.length[active]
        active, move = active[going], move[going]
        if not len(active):
            break
        new_time, new_gradient = arcs.time(shape[active] + move, active, medium)
        inverse[active] = _bfgs(inverse[active], move, new_gradient - gradient[active])
        better = new_time < time[active]
        stride[active] = np.where(better, 1.0, stride[active] / 3)
        moved = active[better]
        shape[moved] += move[better]
        time[moved], gradient[moved] = new_time[better], new_gradient[better]
    return shape, time


def _bfgs(inverse: Floats, move: Floats, change: Floats) -> Floats:
    """The updated inverse Hessians. Where T curves downward along the move, the next one is doubled."""
    curvature = np.sum(move * change, axis=1)
    convex = curvature > 0
    scaled = move * np.divide(1, curvature, out=np.zeros_like(curvature), where=convex)[:, None]
    image = np.einsum("rij,rj->ri", inverse, change)
    factor = (curvature + np.sum(change * image, axis=1))[:, None]
    half = scaled[:, :, None] * (factor * scaled / 2 - image)[:, None, :]
    return (inverse + half + half.transpose(0, 2, 1)) * np.where(convex, 1, 2)[:, None, None]

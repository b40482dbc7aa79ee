"""A vertical section through the caps."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.ring.cap import Cap

_COLUMNS = 600
"""Pixels along the section in the image of the anomaly."""
_ROWS = 400
"""Pixels in depth in that image."""
_RAY_CELLS = (40, 20)
_SLAB = 0.15
"""Rays count toward the section within this fraction of the largest radius on either side."""


@dataclass(frozen=True, eq=False)
class Raster:
    """`values[row, column]` at the distances `along` the section and the depths `z`; NaN where unknown."""

    along: Floats
    z: Floats
    values: Floats


@dataclass(frozen=True, eq=False)
class CapSection:
    """The plane at `angle` degrees from +x toward +y, `shift` km to the left of the largest ring's centre."""

    caps: Sequence[Cap]
    angle: float = 0.0
    shift: float = 0.0

    @property
    def along(self) -> Floats:
        return self.caps[-1].ring.radius * np.linspace(-1, 1, _COLUMNS)

    def surface(self, along: Floats) -> Floats:
        """The points (x, y) at these distances along the section."""
        forward, left = self._axes
        return self.caps[-1].ring.centre + self.shift * left + along[:, None] * forward

    def trace(self, cap: Cap) -> tuple[Floats, Floats]:
        """Depth and anomaly where the plane cuts a cap, at each of `along`; NaN outside its ring."""
        points = cap.lift(self.surface(self.along))
        inside = points[:, 2] > 0
        return np.where(inside, points[:, 2], np.nan), np.where(inside, cap.anomaly(points), np.nan)

    def anomaly(self) -> Raster:
        """V − V₀, linear in depth between the caps, and between the rings along the surface.

        A cap that stands alone is drawn as a thin band.
        """
        depths, values = np.array([self.trace(cap) for cap in self.caps]).transpose(1, 2, 0)
        z = 1.03 * self._bottom * (np.arange(_ROWS) + 0.5) / _ROWS
        image = np.full((_ROWS, _COLUMNS), np.nan)
        for column, top in enumerate(self._surface_values(values)):
            known = np.c_[np.r_[0.0, depths[column]], np.r_[top, values[column]]]
            known = known[np.isfinite(known[:, 1])]
            if np.isfinite(depths[column]).any():
                depth, value = known[np.argsort(known[:, 0])].T
                margin = 0.02 * self._bottom if len(depth) == 1 else z[0]
                near = np.abs(z - np.clip(z, depth[0], depth[-1])) <= margin
                image[near, column] = np.interp(z[near], depth, value)
        return Raster(self.along, z, image)

    def ray_density(self) -> Raster:
        """Length of ray in each cell of a slab about the section, as a fraction of the largest."""
        points = np.concatenate([cap.rays.points[~cap.blunder].reshape(-1, 3) for cap in self.caps])
        step = np.concatenate([cap.rays.step[~cap.blunder].ravel() for cap in self.caps])
        ring = self.caps[-1].ring
        along, aside = self._axes @ (points[:, :2] - ring.centre).T
        near = np.abs(aside - self.shift) <= _SLAB * ring.radius
        box = (-ring.radius, ring.radius), (0, 1.03 * max(self._bottom, points[:, 2].max()))
        length, x, z = np.histogram2d(along[near], points[near, 2], _RAY_CELLS, box, weights=step[near])
        share = np.where(length > 0, length, np.nan) / (length.max() or 1)
        return Raster((x[1:] + x[:-1]) / 2, (z[1:] + z[:-1]) / 2, share.T)

    @property
    def _axes(self) -> Floats:
        cosine, sine = np.cos(np.radians(self.angle)), np.sin(np.radians(self.angle))
        return np.array([[cosine, sine], [-sine, cosine]])

    @property
    def _bottom(self) -> float:
        return float(self.caps[-1].background.cap_depth(self.caps[-1].ring.radius, 0.0))

    def _surface_values(self, values: Floats) -> Floats:
        """The rims' values carried along the surface from ring to ring. Inside the smallest there is none."""
        known = np.isfinite(values)
        spans = {index: np.flatnonzero(cap) for index, cap in enumerate(known.T) if cap.any()}
        if len(spans) < 2:
            return np.full(_COLUMNS, np.nan)
        rims = sorted((end, values[end, index]) for index, span in spans.items() for end in span[[0, -1]])
        columns, rim_values = np.transpose(rims)
        surface = np.interp(np.arange(_COLUMNS), columns, rim_values)
        surface[spans[min(spans)]] = np.nan
        return surface

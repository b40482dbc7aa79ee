"""A velocity-depth curve: a stack of layers, each linear in velocity."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.project import Layer

Origin = Literal[
    "water", "known", "turning", "head", "reflection", "upgoing", "gap", "waveguide", "half-space"
]
"""What fixes a layer's velocity.

"turning" rays bottom inside it; a "head" wave runs along its top; "reflection" and "upgoing" rays only
cross it; a "gap" is interpolated between branches; a "half-space" is drawn under a last head wave, with
a thickness that means nothing.
"""

UNSAMPLED: tuple[Origin, ...] = ("head", "reflection", "upgoing", "gap", "waveguide", "half-space")
"""Origins of the inverted layers in which no picked ray turns."""


@dataclass(frozen=True, eq=False)
class Model:
    """Layers from the top down without gaps, as true depths (km) and velocities (km/s).

    `branch` is the index of the refracted branch that each layer belongs to, or -1.
    """

    z_top: Floats
    z_bottom: Floats
    v_top: Floats
    v_bottom: Floats
    origin: tuple[Origin, ...]
    branch: Integers

    @classmethod
    def from_layers(cls, layers: Iterable[Layer]) -> "Model":
        """The model that these layers make from depth 0 down."""
        rows = np.array([(r.thickness, r.v_top, r.v_bottom) for r in layers], float).reshape(-1, 3)
        edges = np.r_[0.0, np.cumsum(rows[:, 0])]
        origin: tuple[Origin, ...] = ("known",)
        return cls(edges[:-1], edges[1:], rows[:, 1], rows[:, 2], origin * len(rows), np.full(len(rows), -1))

    def __len__(self) -> int:
        return len(self.z_top)

    @property
    def thickness(self) -> Floats:
        return self.z_bottom - self.z_top

    @property
    def layers(self) -> tuple[Layer, ...]:
        rows = zip(self.thickness.tolist(), self.v_top.tolist(), self.v_bottom.tolist(), strict=True)
        return tuple(Layer(*row) for row in rows)

    def outline(self) -> tuple[Floats, Floats]:
        """Depths and velocities of the curve's corners: two for each layer."""
        return np.c_[self.z_top, self.z_bottom].ravel(), np.c_[self.v_top, self.v_bottom].ravel()

    def velocity(self, z: ArrayLike) -> Floats:
        """Velocity at depths `z`. On a boundary it is the one below; the end values continue outward."""
        depths, velocities = self.outline()
        return np.asarray(np.interp(np.asarray(z, float), depths, velocities))

    def unsampled(self) -> list[tuple[float, float]]:
        """Depth intervals of the inverted part in which no picked ray turns."""
        spans: list[tuple[float, float]] = []
        for top, bottom, origin in zip(self.z_top.tolist(), self.z_bottom.tolist(), self.origin, strict=True):
            if origin in UNSAMPLED:
                spans.append((spans.pop()[0] if spans and spans[-1][1] == top else top, bottom))
        return spans

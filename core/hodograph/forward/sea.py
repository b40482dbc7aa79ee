"""Sea-floor relief: what it does to a ray, compared with a level floor at the source's water depth.

The rock is flat-layered under the relief. A ray with parameter p crosses the floor where

    τ(x) = p·x − ∫η dz + (straight path through the water)/v_water

is least, which is Snell's law at the floor's local slope.
"""

from dataclasses import dataclass

import numpy as np

from hodograph.forward.rays import cosine
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import zoom_minimum
from hodograph.survey.project import Project

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_BLOCK = 2000


@dataclass(frozen=True, eq=False)
class Sea:
    """Floor depths `z` at signed distances `x` (km) from the source.

    `datum` is the depth at the source, and `side` (±1) the side of it that has more picks.
    """

    x: Floats
    z: Floats
    datum: float
    velocity: float
    source_z: float
    side: float

    @classmethod
    def of(cls, project: Project) -> "Sea | None":
        """None on land, which includes a sea of no depth."""
        floor, parameters = project.seafloor, project.parameters
        if floor is None or not floor.z.any():
            return None
        x, group = np.unique((floor.x - parameters.source_x) * parameters.km_per_unit, return_inverse=True)
        z = np.bincount(group, floor.z) / np.bincount(group)
        balance = sum(np.sign(curve.x - parameters.source_x).sum() for *_, curve in project.curves())
        datum, side = float(np.interp(0, x, z)), -1.0 if balance < 0 else 1.0
        return cls(x, z, datum, parameters.water_velocity, parameters.source_z, side)

    @property
    def level(self) -> bool:
        return bool(np.ptp(self.z) == 0)

    def excess(self, model: Model, side: Floats, offset: Floats, p: Floats) -> tuple[Floats, Floats]:
        """The offset and the time that the relief adds to rays arriving at `side` · `offset`."""
        x, tau = np.zeros(len(p)), np.zeros(len(p))
        for start in range(0, 0 if self.level else len(p), _BLOCK):
            part = slice(start, start + _BLOCK)
            x[part], tau[part] = self._leg(model, side[part] * offset[part], 0.0, side[part], p[part])
            if self.source_z < self.datum * (1 - 1e-3):
                near = self._leg(model, np.zeros_like(p[part]), self.source_z, -side[part], p[part])
                x[part], tau[part] = x[part] + near[0], tau[part] + near[1]
        # Sliding along the tangent is exact only for short distances.
        x = np.clip(x, -offset / 3, offset / 3)
        return x, tau + p * x

    def _leg(
        self, model: Model, end: Floats, depth: float, heading: Floats, p: Floats
    ) -> tuple[Floats, Floats]:
        """Excess X and τ of a ray that rises toward `heading` (±1) and ends at position `end` and `depth`."""
        p = np.minimum(p, 0.98 / self.velocity)

        def through(back: Floats) -> tuple[Floats, Floats]:
            floor = np.interp(end[:, None] - heading[:, None] * back, self.x, self.z)
            height = floor - self.datum
            v = self._rock(model, self.datum + height[..., None] * _GAUSS)
            cos = cosine(p[:, None, None], v)
            rock_x = height * (p[:, None, None] * v / np.maximum(cos, 0.1)).mean(axis=-1)
            water = np.hypot(back, floor - depth) / self.velocity
            return back - rock_x, water - p[:, None] * back - height * (cos / v).mean(axis=-1)

        cos = cosine(p, self.velocity)
        tangent, deepest = p * self.velocity / cos, self.z.max() - depth
        back = zoom_minimum(lambda b: through(b)[1], -deepest + 0 * p, deepest * (tangent + 1), 21, 3)
        x, tau = through(back[:, None])
        level_water = self.datum - depth
        return x[:, 0] - level_water * tangent, tau[:, 0] - level_water * cos / self.velocity

    def _rock(self, model: Model, z: Floats) -> Floats:
        """Rock velocity. Where the floor stands above the datum, the top gradient continues upward."""
        top = next(i for i, origin in enumerate(model.origin) if origin != "water")
        z_top, v_top = model.z_top[top], model.v_top[top]
        gradient = (model.v_bottom[top] - v_top) / model.thickness[top]
        above = np.maximum(v_top + gradient * (z - z_top), 0.7 * v_top)
        return np.where(z > z_top, model.velocity(z), above)

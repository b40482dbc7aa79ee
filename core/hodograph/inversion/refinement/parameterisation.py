"""A model as a vector of positive numbers, with their prior.

The numbers are thicknesses, velocity jumps and the rises in velocity from node to node, so keeping
them positive keeps the model physical. Every layer is a linear function of them.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.refinement.constraints import TIGHT, Constraint, constraints, project_onto
from hodograph.inversion.refinement.expectations import RockExpectations
from hodograph.inversion.refinement.priors import Prior, Ratio
from hodograph.numerics.arrays import Floats

_NODE_SPACING = 1.7
"""Nodes lie at (i/n) to this power of a zone's thickness: rays crowd its top, where it bends most."""

_TOP_BEND_FLOOR = 0.15
"""Bends in the top zone are penalised by a power of (this + depth/thickness), so least near the surface."""
_TOP_BEND_POWER = 0.75
"""That power. With an even penalty, a sharp bend near the surface would let the deep part follow noise."""

_LEAST_RISE = 1e-4
"""Jumps and gradients start at this share of the velocity or more. At zero, times are insensitive to them."""

_LEAST_SHARE = 0.02
"""For the same reason, each layer starts with at least this share of its part of the zone's rise."""

_VELOCITY_SPREAD = 0.5
"""A velocity's prior standard deviation, as a share of it. A tight one keeps the stripped model's errors."""
_DEPTH_SPREAD = 0.25
"""A thin zone's prior standard deviation of thickness, as a share of its depth. It is as loose by design."""

_HIDDEN_DEVIATION = 0.05
"""A hidden layer is tried at a given velocity, and keeps it within this share."""
_HIDDEN_RISE = 0.35
"""A hidden gradient keeps its rise within this share."""

_WAVEGUIDE_SPREAD = 0.1
"""The share of the roof's velocity that counts as a large step in a waveguide's unknowns."""
_WAVEGUIDE_DEVIATION = 1 / 30
"""A waveguide's contrast has this relative prior deviation, or it would drift from Burmin's solution."""

_LOOSENED = 15
"""A waveguide's prior deviations are this many times wider where a known fact constrains it."""


class Parameterisation:
    """The unknowns of a model whose zones are divided into `parts` layers each.

    A quantity is held as its row of coefficients on (1, unknowns). `prior` is what is expected of them;
    `bends` has, for each zone, the changes of gradient from layer to layer, as a share of velocity. `drops`
    is by how much each zone is slower than the rock above it. `spread` is the size of change that would be
    large for each unknown. `start` satisfies the known facts, if any model `holds_facts`.
    """

    def __init__(self, earth: LayeredEarth, parts: Sequence[int]) -> None:
        self._earth = earth
        self._values, self._spreads = [1.0], [0.0]
        self._unit = np.eye(
            2 + sum(parts) + 2 * len(parts) + 6 * sum(zone.known.bounded for zone in earth.zones)
        )
        self._priors: list[Floats] = []
        self._ratios: list[Ratio] = []
        self._drops: list[Floats] = []
        self._rock = RockExpectations(earth, self._unit[0])
        self._fastest = self._unit[0] * earth.cover[:, 1:].max(initial=0)
        nodes = [
            self._zone(zone, top, count)
            for zone, top, count in zip(earth.zones, earth.tops, parts, strict=False)
        ]
        depth = earth.source_depth
        source = self._unknown(depth, depth) if earth.sought else self._unit[0] * depth
        known = list(constraints(earth, [(z, v) for z, v, _ in nodes], self._unit[0]))
        equations = [self._equation(constraint) for constraint in known]

        size = len(self._values)
        self.start, self.spread = np.array(self._values[1:]), np.array(self._spreads[1:])
        self.holds_facts = True
        if equations:
            rows = np.array(equations)[:, :size]
            moved = project_onto(rows, self.start, self.spread, sum(not exact for _, exact in known))
            self.start, self.holds_facts = self.start if moved is None else moved, moved is not None
        self.prior = Prior.of(self._priors, self._ratios, size)
        self.source = source[:size]
        self.drops = [row[:size] for row in self._drops]
        self.nodes = [(z[:, :size], v[:, :size]) for z, v, _ in nodes]
        self.bends = [bends[:, :size] for _, _, bends in nodes]
        cover = earth.cover[:, :, None] * self._unit[0, :size]
        self.layers = np.concatenate(
            [cover, *(np.stack([z[1:] - z[:-1], v[:-1], v[1:]], 1) for z, v in self.nodes)]
        )

    def earth(self, unknowns: Floats) -> LayeredEarth:
        point = np.append(1.0, unknowns)
        pairs = zip(self._earth.zones, self.nodes, strict=True)
        zones = tuple(replace(zone, depth=z @ point, velocity=v @ point) for zone, (z, v) in pairs)
        return replace(self._earth, zones=zones, source_depth=float(self.source @ point))

    def _unknown(self, value: float, spread: float, tied: bool = True) -> Floats:
        """A new unknown; if `tied`, it is expected within `spread` of where it starts."""
        row = self._unit[len(self._values)]
        self._values.append(value)
        self._spreads.append(spread)
        if tied:
            self._expect(row, value, spread)
        return row

    def _expect(self, row: Floats, value: float, spread: float) -> None:
        self._priors.append((row - self._unit[0] * value) / spread)

    def _equation(self, constraint: Constraint) -> Floats:
        row = constraint.row
        if not constraint.exact:
            row = row - self._unknown(max(self._value(row), TIGHT), 1.0, tied=False)
        self._expect(row, 0.0, TIGHT)
        return row

    def _value(self, row: Floats) -> float:
        return float(row[: len(self._values)] @ self._values)

    def _zone(self, zone: Zone, top: float, count: int) -> tuple[Floats, Floats, Floats]:
        upper, lower = zone.shaped if count > 1 else (0.0, 1.0)
        inner = upper + (lower - upper) * np.linspace(0, 1, count + 1) ** _NODE_SPACING
        share = np.concatenate([[0.0] * (upper > 0), inner, [1.0] * (lower < 1)])
        start = _resample(zone, inner)
        thickness = self._unit[0] * zone.thickness
        if zone.base in ("gap", "reflector") or zone.known.has_base:
            thickness = self._unknown(zone.thickness, max(zone.thickness, _DEPTH_SPREAD * top))
        if zone.role == "waveguide":
            velocity = self._waveguide(zone, start, thickness)
        elif zone.role == "hidden" and not zone.uniform:
            # A hidden gradient starts from the rock above, and is expected to keep roughly its trial rise.
            rise = max(float(start[-1] - start[0]), _LEAST_RISE * start[0])
            velocity = np.array([self._fastest, self._fastest + self._unknown(rise, _HIDDEN_RISE * rise)])
        else:
            rises = self._rises(zone, start, inner, thickness)
            # Beyond its shaped part, the zone carries on the mean gradient of the nearest third.
            third = max(int(np.searchsorted(inner, upper + (lower - upper) / 3)), 1)
            last = min(int(np.searchsorted(inner, lower - (lower - upper) / 3)), count) - 1
            before = sum(rises[:third]) * upper / (inner[third] - upper)
            after = sum(rises[last:]) * (1 - lower) / (lower - inner[last])
            first = self._top_velocity(zone, top, max(start[0] - self._value(before), start[0] / 2))
            velocity = np.cumsum([first, *[before] * (upper > 0), *rises, *[after] * (lower < 1)], axis=0)
            self._ratios += self._rock.within(zone, top, velocity[0], velocity[-1])
        # Turning rays sample the top of their zone, and a reflection its mean.
        sampled = (velocity[0] + velocity[-1]) / 2 if zone.refracted is None else velocity[0]
        self._drops.append(self._fastest - sampled)
        if self._value(velocity[-1]) >= self._value(self._fastest):
            self._fastest = velocity[-1]
        gradient = (np.diff(velocity, axis=0) / np.diff(share)[:, None])[int(upper > 0) :][:count]
        bends = np.diff(gradient, axis=0) * (lower - upper) * np.sqrt(count) / start.mean()
        if zone is self._earth.zones[0]:
            bends *= (_TOP_BEND_FLOOR + inner[1:-1, None]) ** _TOP_BEND_POWER
        return share[:, None] * thickness, velocity, bends

    def _top_velocity(self, zone: Zone, top: float, start: float) -> Floats:
        above = self._value(self._fastest)
        if not above and self._earth.surface_velocity and zone.role != "interlayer":
            return self._unit[0] * self._earth.surface_velocity
        if zone.role == "hidden":
            return self._unknown(start, _HIDDEN_DEVIATION * start)
        if not above:
            return self._unknown(start, _VELOCITY_SPREAD * start)
        if zone.slow:
            velocity = self._unknown(start, _VELOCITY_SPREAD * start, tied=False)
        elif zone.refracted is None and zone.reflected is None and not zone.known.has_velocity:
            return self._fastest
        else:
            jump = max(start - above, _LEAST_RISE * start)
            velocity = self._fastest + self._unknown(jump, _VELOCITY_SPREAD * start, tied=False)
        self._ratios.append(self._rock.jump(zone, top, (velocity, self._fastest), (start, above)))
        return velocity

    def _rises(self, zone: Zone, start: Floats, share: Floats, thickness: Floats) -> list[Floats]:
        if zone.uniform:
            return [thickness * start[0] * self._earth.curvature]
        mean, width = float(start.mean()), np.diff(share) / np.ptp(share)
        start = np.maximum(start, 0.0 if zone.slow else self._value(self._fastest))
        values = np.maximum(
            np.diff(start), width * max(_LEAST_SHARE * float(start[-1] - start[0]), _LEAST_RISE * mean)
        )
        return [
            self._unknown(*pair, tied=False)
            for pair in zip(values, _VELOCITY_SPREAD * mean * np.sqrt(width), strict=True)
        ]

    def _waveguide(self, zone: Zone, start: Floats, thickness: Floats) -> Floats:
        """Velocities are counted down from the roof's. The prior has them rise to it at the base."""
        roof = self._value(self._fastest)
        middle = max(roof - start.mean(), _LEAST_RISE * roof)
        looser = _LOOSENED if zone.known.bounded else 1
        if zone.known.uniform:
            velocity = self._fastest - self._unknown(middle, looser * _WAVEGUIDE_DEVIATION * middle)
            return np.array([velocity, velocity + thickness * start[0] * self._earth.curvature])
        # Both unknowns must start above zero, and the velocity under the roof well above it.
        half_rise = float(np.clip(start[-1] - start.mean(), middle / 20, 0.95 * middle))
        half_rise = min(half_rise, 0.6 * start.mean())
        drop = self._unknown(middle - half_rise, _WAVEGUIDE_SPREAD * roof, tied=False)
        rise = self._unknown(2 * half_rise, _WAVEGUIDE_SPREAD * roof, tied=False)
        # Burmin's mean velocity brings the first ray below up by the first pick; times alone would not.
        self._expect(drop + rise / 2, middle, looser * _WAVEGUIDE_DEVIATION * middle)
        self._expect(drop, 0.0, looser * _WAVEGUIDE_DEVIATION * roof)
        return np.array([self._fastest - drop - rise, self._fastest - drop])


def _resample(zone: Zone, share: Floats) -> Floats:
    """Velocities at shares of the zone's thickness; for a single layer, the line that fits best."""
    if len(share) > 2 or len(zone.depth) == 2:
        return np.asarray(np.interp(share * zone.thickness, zone.depth, zone.velocity))
    # The middles of 50 equal slices, from the zone's centre.
    u = np.linspace(-0.49, 0.49, 50)
    v = np.interp((u + 0.5) * zone.thickness, zone.depth, zone.velocity)
    rise = min(float(u @ v / (u @ u)), float(v.mean()))
    return np.asarray(v.mean() + rise * (share - 0.5))

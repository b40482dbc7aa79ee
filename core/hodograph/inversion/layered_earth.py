"""The model while it is being built, in flat-Earth depths and velocities."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from hodograph.errors import HodographError
from hodograph.forward.sea import Sea
from hodograph.forward.sphere import DEEPEST, flat_depth, flatten, true_depth
from hodograph.forward.stack import Stack
from hodograph.numerics.arrays import Floats
from hodograph.survey.phase import WaveType
from hodograph.survey.project import EARTH_RADIUS, Project

_ON_THE_FLOOR = 0.02
"""An instrument this little under the sea floor, as a share of its depth, is taken to stand on it."""

HALF_SPACE = 0.25
"""The thickness given to a last zone that the picks leave open, as a share of the depth to its top."""


class Known(NamedTuple):
    """What the interpreter knows of a zone: the bounds of its true velocity, and of its base's true depth."""

    velocity: tuple[float, float] = (0.0, np.inf)
    base: tuple[float, float] = (0.0, np.inf)
    uniform: bool = False

    @property
    def has_velocity(self) -> bool:
        return self.velocity != (0.0, np.inf)

    @property
    def has_base(self) -> bool:
        return self.base != (0.0, np.inf)

    @property
    def bounded(self) -> bool:
        return self.has_velocity or self.has_base


_NOTHING_KNOWN = Known()


@dataclass(frozen=True, eq=False)
class Zone:
    """The rock between two boundaries: velocities, not decreasing, at depths from the zone's own top.

    `refracted` and `reflected` index the curves that belong to it. Its `base` is a "reflector"; or lies in
    the "gap" before the next branch; or is the "roof" of a slow layer, put at the deepest ray; or is still
    "open". A `slow` zone may start slower than the rock above it; a `maybe_slow` one fitted
    best so, but not clearly. Its shape is known only between the
    shares `shaped` of its thickness; outside them the gradient is carried on. So many picked `rays` turn in
    it, and the farthest comes up at `reach`. A "hidden" zone is one that no curve shows, tried for the band.
    """

    depth: Floats
    velocity: Floats
    branch: int
    role: Literal["layer", "interlayer", "waveguide", "hidden"] = "layer"
    base: Literal["open", "roof", "gap", "reflector"] = "open"
    refracted: int | None = None
    reflected: int | None = None
    uniform: bool = False
    slow: bool = False
    maybe_slow: bool = False
    shaped: tuple[float, float] = (0.0, 1.0)
    rays: int = 0
    reach: float = 0.0
    known: Known = _NOTHING_KNOWN

    @property
    def thickness(self) -> float:
        return float(self.depth[-1])

    @cached_property
    def layers(self) -> Floats:
        return np.array([self.depth[1:] - self.depth[:-1], self.velocity[:-1], self.velocity[1:]]).T

    @property
    def lower_gradient(self) -> float:
        """The mean gradient of the lower half."""
        if self.thickness == 0:
            return 0.0
        middle = np.interp(self.thickness / 2, self.depth, self.velocity)
        return float(2 * (self.velocity[-1] - middle) / self.thickness)

    def resized(self, thickness: float, ceiling: float = np.inf) -> "Zone":
        """Cut, or carried on with its lower gradient, to a thickness; and nowhere faster than `ceiling`."""
        kept = self.depth < thickness
        kept[0] = True
        last = np.interp(thickness, self.depth, self.velocity)
        last += max(thickness - self.thickness, 0) * self.lower_gradient
        velocity = np.minimum(np.append(self.velocity[kept], last), ceiling)
        return replace(self, depth=np.append(self.depth[kept], thickness), velocity=velocity)

    def cut(self, depth: float) -> tuple["Zone", "Zone"]:
        """The parts above and below a depth inside the zone."""
        nodes = np.append(depth, self.depth[self.depth > depth])
        lower = replace(self, depth=nodes - depth, velocity=np.interp(nodes, self.depth, self.velocity))
        return self.resized(depth), lower


@dataclass(frozen=True, eq=False)
class LayeredEarth:
    """The known `cover`, of which the first `water` rows are the sea, and the zones found beneath it.

    While a `sought` source has not been found its depth is infinite. `curvature` is 1/R on a sphere: the
    relative gradient that flattening gives to uniform rock.
    """

    cover: Floats
    water: int
    source_depth: float
    sought: bool
    surface_velocity: float | None
    curvature: float
    zones: tuple[Zone, ...] = ()
    wave: WaveType = "P"

    @cached_property
    def layers(self) -> Floats:
        return np.concatenate([self.cover, *(zone.layers for zone in self.zones)])

    @cached_property
    def stack(self) -> Stack:
        return Stack.around(self.layers, self.source_depth)

    @cached_property
    def tops(self) -> Floats:
        """The depth of each zone's top, and last, of the last one's base."""
        return np.cumsum([self.cover[:, 0].sum(), *(zone.thickness for zone in self.zones)])

    @property
    def edges(self) -> list[int]:
        """The row of `layers` at which each zone starts, and last, their number."""
        return np.cumsum([len(self.cover), *(len(zone.depth) - 1 for zone in self.zones)]).tolist()

    @cached_property
    def fastest(self) -> float:
        return float(self.layers[:, 1:].max(initial=0))

    @property
    def sees_direct_wave(self) -> bool:
        """Whether the first branch may hold waves that go straight up from the source."""
        return self.sought or (self.source_depth != 0 and not self.water)

    @property
    def open_zone(self) -> Zone | None:
        return self.zones[-1] if self.zones and self.zones[-1].base == "open" else None

    def true_depth(self, depth: Floats | float) -> Floats:
        return true_depth(depth) if self.curvature else np.asarray(depth)

    def mirrored(self) -> "LayeredEarth":
        """With each waveguide upside down: slowest at its floor. Rays that cross it keep their times."""
        zones = (
            replace(zone, depth=zone.thickness - zone.depth[::-1], velocity=zone.velocity[::-1])
            if zone.role == "waveguide"
            else zone
            for zone in self.zones
        )
        return replace(self, zones=tuple(zones))

    def with_known(self, known: Sequence[Known]) -> "LayeredEarth":
        """With what is known of each zone. One in which no ray turns may be slower than the rock above."""
        zones, fastest = [], self.cover[:, 1:].max(initial=0)
        for zone, own in zip(self.zones, known, strict=True):
            slow = zone.slow or (zone.refracted is None and bool(own.velocity[1] < fastest))
            uniform = zone.uniform or (own.uniform and zone.role != "waveguide")
            zones.append(replace(zone, known=own, slow=slow, uniform=uniform))
            fastest = max(fastest, np.clip(zone.velocity[-1], *own.velocity))
        return replace(self, zones=tuple(zones))

    def made_uniform(self) -> "LayeredEarth":
        """With one velocity in every zone but a waveguide, whose shape is assumed in any case."""
        return self.with_known([zone.known._replace(uniform=zone.role != "waveguide") for zone in self.zones])

    def above_last(self) -> "LayeredEarth":
        return replace(self, zones=self.zones[:-1])

    def plus(self, zone: Zone) -> "LayeredEarth":
        return replace(self, zones=(*self.zones, zone))


def source_is_sought(project: Project) -> bool:
    """An inflection at the source itself is INV1's way to say that the source is at the surface."""
    return project.parameters.inflection_x not in (None, project.parameters.source_x)


def known_earth(project: Project, sea: Sea | None) -> LayeredEarth:
    """The water and the known layers, with the source placed among them."""
    parameters, sought = project.parameters, source_is_sought(project)
    known = [
        (layer.thickness, layer.v_top, layer.v_bottom) for layer in project.known_layers if layer.thickness
    ]
    water = [(sea.datum, sea.velocity, sea.velocity)] if sea and sea.datum else []
    cover, depth = np.array(water + known, float).reshape(-1, 3), parameters.source_z
    base = float(cover[:, 0].sum())
    if sought and depth:
        raise HodographError("source_depth_twice", depth=depth)
    if water and water[0][0] < depth <= water[0][0] * (1 + _ON_THE_FLOOR):
        depth = water[0][0]
    if len(cover) and depth > base * (1 + 1e-9):
        if known:
            raise HodographError("source_below_layers", depth=depth, base=base)
        raise HodographError("source_below_seafloor", depth=depth, base=base)
    rows, curvature = len(water), 0.0
    if parameters.geometry != "flat":
        if max(base, depth) >= DEEPEST:
            raise HodographError("deeper_than_earth", depth=max(base, depth))
        cover, parent = flatten(cover)
        rows, curvature, depth = int((parent < rows).sum()), 1 / EARTH_RADIUS, float(flat_depth(depth))
    surface = None if len(cover) else parameters.surface_velocity
    return LayeredEarth(
        cover, rows, np.inf if sought else depth, sought, surface, curvature, wave=project.wave
    )

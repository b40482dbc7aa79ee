"""One ray from a point in a given direction, through the layers and off one reflector."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.integrate import DOP853
from scipy.optimize import brentq

from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.medium import Medium
from hodograph.tools.timefield.paraxial import cross, rates, start_state

_SAMPLES = np.linspace(0, 1, 25)[1:]
"""Where each step of the integrator is looked at, so that a brief crossing of a boundary is not missed."""
_MOST_STEPS = 3000
_SLOWEST = 0.01
"""A ray is given up where the velocity has fallen to this fraction of that at the source."""


class Leg(NamedTuple):
    """The part of a ray inside one layer, as closely spaced times and states."""

    layer: int
    reflected: bool
    times: Floats
    states: Floats


class Path(NamedTuple):
    """A ray is `complete` if it ran for the whole time asked."""

    legs: list[Leg]
    complete: bool

    @property
    def points(self) -> Floats:
        return np.concatenate([leg.states[:, :3] for leg in self.legs])


@dataclass(frozen=True, eq=False)
class Shooter:
    """Rays from `source` that are reflected once, by boundary `reflector`, or never if that is None.

    They are followed within `reach` (km) of the source and below the depth `ceiling`.
    """

    medium: Medium
    source: Floats
    reflector: int | None
    reach: float
    ceiling: float

    def shoot(self, direction: Floats, duration: float, tolerance: float, dynamic: bool) -> Path:
        """Follow a ray for `duration` seconds, or until it leaves or meets a boundary that it cannot pass."""
        layer = int(self.medium.layer_at(self.source + 1e-9 * self.reach * direction))
        slowness = direction / self.medium.velocity(self.source, layer)
        state: Floats | None = start_state(self.source, slowness, dynamic)
        legs: list[Leg] = []
        time, reflected = 0.0, False
        while state is not None and len(legs) < 4 * len(self.medium.layers) + 4:
            times, states, interface = self._through_layer(layer, time, state, duration, tolerance)
            legs.append(Leg(layer, reflected, times, states))
            time = times[-1]
            if interface is None or time >= duration:
                return Path(legs, bool(time >= duration))
            reflects = interface == self.reflector and not reflected
            after = layer if reflects else (layer + 1 if interface == layer else layer - 1)
            state = cross(self.medium, self.medium.boundaries[interface], layer, after, states[-1])
            layer, reflected = after, reflected or reflects
        return Path(legs, False)

    def _through_layer(
        self, layer: int, time: float, state: Floats, duration: float, tolerance: float
    ) -> tuple[Floats, Floats, int | None]:
        """Times and states up to the end of the leg, and the boundary that ends it, if one does."""
        speed = 1 / float(np.linalg.norm(state[3:6]))
        solver = DOP853(
            lambda _, y: rates(self.medium, layer, y),
            time,
            state,
            duration,
            rtol=tolerance,
            atol=tolerance * _scales(self.reach / 10, speed)[: len(state)],
            first_step=min(self._longest_step(layer, state) / 2, duration - time),
        )
        times, states = [np.array([time])], [state[None]]
        interface = None
        while solver.status == "running" and len(times) < _MOST_STEPS and interface is None:
            solver.max_step = self._longest_step(layer, solver.y)
            # A trial step may overflow far outside the layer. The integrator then takes a shorter one.
            with np.errstate(over="ignore", invalid="ignore"):
                if solver.step() is not None:
                    break
            curve = solver.dense_output()
            moments = solver.t - (1 - _SAMPLES) * (solver.t - solver.t_old)
            found = curve(moments).T
            last = self._first_outside(found)
            interface, moment = self._first_interface(layer, curve, moments[: last + 1], found[: last + 1])
            if interface is not None:
                moments = np.r_[moments[moments < moment], moment]
                found = curve(moments).T
            times.append(moments[: last + 1])
            states.append(found[: last + 1])
            if last < len(_SAMPLES):
                break
        return np.concatenate(times), np.concatenate(states), interface

    def _longest_step(self, layer: int, state: Floats) -> float:
        return min(self.medium.stride(state[:3], layer), self.reach / 8) * float(np.linalg.norm(state[3:6]))

    @cached_property
    def speed(self) -> float:
        """The velocity at the source."""
        return float(self.medium.velocity(self.source))

    def _first_outside(self, states: Floats) -> int:
        """The index of the first state outside the region, or their number."""
        far = np.linalg.norm(states[:, :3] - self.source, axis=1) > self.reach
        slow = np.linalg.norm(states[:, 3:6], axis=1) * self.speed * _SLOWEST > 1
        return int(np.r_[far | slow | (states[:, 2] < self.ceiling), True].argmax())

    def _first_interface(
        self, layer: int, curve: DOP853, moments: Floats, states: Floats
    ) -> tuple[int | None, float]:
        """The boundary that the ray crosses first during this step, and when."""
        first: tuple[int | None, float] = None, np.inf
        for interface, outward in ((layer - 1, -1), (layer, 1)):
            if not 0 <= interface < len(self.medium.boundaries):
                continue
            boundary = self.medium.boundaries[interface]
            outside = outward * boundary.below(states[:, :3]) > 0
            if outside.any():
                index = int(outside.argmax())
                early = moments[index - 1] if index else curve.t_old + 1e-9 * (moments[0] - curve.t_old)
                moment = early
                if outward * boundary.below(curve(early)[:3]) < 0:
                    moment = brentq(
                        lambda t, b=boundary: b.below(curve(t)[:3]), early, moments[index], xtol=1e-15
                    )
                if moment < first[1]:
                    first = interface, moment
        return first


def _scales(length: float, speed: float) -> Floats:
    """The usual size of each entry of a state, so that one tolerance suits a site and a continent."""
    sizes = np.repeat([length, 1 / speed], 3)
    return np.r_[sizes, np.outer(sizes, 1 / sizes).ravel()]

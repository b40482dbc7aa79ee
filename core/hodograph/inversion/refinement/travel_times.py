"""The ray and the time that a model gives to each pick."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hodograph.forward.arrivals import Arrivals, arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.stack import Stack
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import binned
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.project import Kind


@dataclass(frozen=True, eq=False)
class PickList:
    """All picks in one list. `curve` indexes `names`, and `weight` is one over the standard deviation."""

    names: tuple[tuple[Kind, int], ...]
    curve: Integers
    x: Floats
    t: Floats
    weight: Floats

    @classmethod
    def of(cls, curves: list[SmoothCurve], most: int | None = None) -> "PickList":
        """With `most`, longer curves are averaged down to that many points of greater weight."""
        parts = []
        for number, curve in enumerate(curves):
            x, t, weight = curve.observed.x, curve.observed.t, curve.fit_weight / curve.noise
            if most is not None and len(x) > most:
                x, residual, weight = binned(x, t - curve.spline(x)[0], weight, most)
                t = curve.spline(x)[0] + residual
            parts.append((np.full(len(x), number), x, t, weight))
        names = tuple((curve.observed.kind, curve.observed.index) for curve in curves)
        return cls(names, *(np.concatenate(column) for column in zip(*parts, strict=True)))

    def take(self, part: slice) -> "PickList":
        return PickList(self.names, self.curve[part], self.x[part], self.t[part], self.weight[part])

    def number(self, kind: Kind, index: int | None) -> int:
        """A curve's position in `names`; -1 for no curve."""
        return -1 if index is None else self.names.index((kind, index))

    def of_curve(self, kind: Kind, index: int | None) -> Flags:
        return self.curve == self.number(kind, index)


class Waves(NamedTuple):
    """The wave of each curve, then the direct wave, which the curves marked `either` may hold too."""

    waves: list[Wave]
    either: Flags


def waves_of(earth: LayeredEarth, names: tuple[tuple[Kind, int], ...]) -> Waves:
    edges = earth.edges
    waves, either = [Wave("direct")] * (len(names) + 1), np.zeros(len(names), bool)
    for number, (zone, top) in enumerate(zip(earth.zones, earth.tops.tolist(), strict=False)):
        if zone.refracted is not None:
            curve = names.index(("refracted", zone.refracted))
            either[curve] = earth.sees_direct_wave and (number == 0 or top < earth.source_depth)
            waves[curve] = Wave("turning", 0 if either[curve] else edges[number], edges[number + 1])
        if zone.reflected is not None:
            waves[names.index(("reflected", zone.reflected))] = Wave("reflected", 0, edges[number + 1])
    return Waves(waves, either)


def predict(stack: Stack, waves: Waves, picks: PickList, rays: int = 200) -> Arrivals:
    """Each pick's own wave. Where that may be the direct one, a real ray wins, then the nearer time."""
    count, twice = len(picks.x), np.flatnonzero(waves.either[picks.curve])
    if not len(twice):
        return arrivals(stack, waves.waves[:-1], picks.curve, picks.x, extend=True, rays=rays)
    wave = np.append(picks.curve, np.full(len(twice), len(picks.names)))
    found = arrivals(stack, waves.waves, wave, np.append(picks.x, picks.x[twice]), extend=True, rays=rays)
    direct = count + np.arange(len(twice))
    nearer = np.abs(found.time[direct] - picks.t[twice]) <= np.abs(found.time[twice] - picks.t[twice])
    started = found.real[twice] | (found.reach[twice] <= picks.x[twice])
    chosen = np.arange(count)
    chosen[twice] = np.where(
        np.where(found.real[direct] == started, nearer, found.real[direct]), direct, twice
    )
    return found.take(chosen)

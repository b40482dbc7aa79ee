"""The ray and the time that a model gives to each pick."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hodograph.forward.arrivals import Arrivals, arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.stack import Stack
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import binned
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.phase import Kind

_FAR_NOISE = np.array([0.0, 0.3, 0.7, 1.2, 2.0])
"""Trial shares by which the farthest pick's error exceeds the nearest's, where no errors are stated."""

_ENOUGH_PICKS = 300
"""So many picks of a curve are enough to choose among them."""


@dataclass(frozen=True, eq=False)
class PickList:
    """All picks in one list. `curve` indexes `names`, and `weight` is one over the white error.

    `side` is ±1, and `slope` and `delay` are p and τ on the spline. The white errors may be scaled down, but
    not by a factor under `least_noise`: that would put them below the stated errors, or the rounding.
    """

    names: tuple[tuple[Kind, int], ...]
    least_noise: float
    curve: Integers
    x: Floats
    t: Floats
    weight: Floats
    side: Floats
    slope: Floats
    delay: Floats

    @classmethod
    def of(cls, curves: list[SmoothCurve], most: int | None = None) -> "PickList":
        """With `most`, longer curves are averaged down to that many points of greater weight."""
        parts = []
        for number, (curve, weight) in enumerate(zip(curves, _weights(curves), strict=True)):
            observed = curve.observed
            x, t, side = observed.x, observed.t, observed.side
            if most is not None and len(x) > most:
                x, t, weight, side = _averaged(curve, weight, most)
            smoothed, slope, _ = curve.spline(x)
            delay = np.maximum(smoothed - slope * x, 0)
            parts.append((np.full(len(x), number), x, t, weight, side, slope, delay))
        names = tuple((curve.observed.kind, curve.observed.index) for curve in curves)
        least = max(curve.observed.least_noise / curve.white_noise for curve in curves)
        return cls(names, least, *(np.concatenate(column) for column in zip(*parts, strict=True)))

    @classmethod
    def bare(cls, names: tuple[tuple[Kind, int], ...], curve: Integers, x: Floats, t: Floats) -> "PickList":
        """Points whose rays are wanted, and which are not to be fitted."""
        return cls(names, 1.0, curve, x, t, *np.ones((2, len(x))), *np.zeros((2, len(x))))

    def take(self, part: slice) -> "PickList":
        columns = (self.x, self.t, self.weight, self.side, self.slope, self.delay)
        return PickList(self.names, self.least_noise, self.curve[part], *(column[part] for column in columns))

    @cached_property
    def reflected(self) -> Flags:
        return np.array([kind == "reflected" for kind, _ in self.names])[self.curve]

    @cached_property
    def along_line(self) -> Integers:
        """The order of the points by curve, and then by position."""
        return np.lexsort((self.side * self.x, self.curve))

    @property
    def two_sided(self) -> bool:
        """Whether each side of the source has picks enough to show a slope and its error."""
        return bool(min(np.count_nonzero(self.side < 0), np.count_nonzero(self.side > 0)) >= 3)

    def number(self, kind: Kind, index: int | None) -> int:
        """A curve's position in `names`; -1 for no curve."""
        return -1 if index is None else self.names.index((kind, index))

    def of_curve(self, kind: Kind, index: int | None) -> Flags:
        return self.curve == self.number(kind, index)


def _weights(curves: list[SmoothCurve]) -> list[Floats]:
    """One over each pick's white error. Far picks are as much weaker as the splines' misses show."""
    weights = [curve.fit_weight / curve.white_noise for curve in curves]
    if any((curve.observed.precision != 1).any() for curve in curves):
        return weights
    length = max(curve.observed.x.max() for curve in curves)
    scores = np.zeros(len(_FAR_NOISE))
    for curve, weight in zip(curves, weights, strict=True):
        every = slice(None, None, len(weight) // _ENOUGH_PICKS + 1)
        x, t = curve.observed.x[every], curve.observed.t[every]
        misses = np.square((t - curve.spline(x)[0]) * weight[every])
        growth = _growth(_FAR_NOISE[:, None], x / length)
        # Each curve has a noise level of its own, which counts as one more pick.
        scores -= (len(x) + 1) / 2 * np.log1p((misses / np.square(growth)).sum(axis=1))
    odds = np.exp(scores - scores.max())
    share = odds @ _FAR_NOISE / odds.sum()
    return [w / _growth(share, curve.observed.x / length) for curve, w in zip(curves, weights, strict=True)]


def _growth(share: Floats, along: Floats) -> Floats:
    """Errors along one curve, over their geometric mean."""
    logs = np.log1p(share * along)
    return np.asarray(np.exp(logs - logs.mean(axis=-1, keepdims=True)))


def _averaged(curve: SmoothCurve, weight: Floats, most: int) -> Floats:
    """Rows of offset, time, weight and side. The sides stay apart, and the spline keeps the bend unbiased."""
    observed, parts = curve.observed, []
    residual = observed.t - curve.spline(observed.x)[0]
    for side in np.unique(observed.side):
        own = observed.side == side
        x, mean, mass = binned(observed.x[own], residual[own], weight[own], int(np.ceil(most * own.mean())))
        parts.append([x, curve.spline(x)[0] + mean, mass, np.full(len(x), side)])
    return np.hstack(parts)


class Waves(NamedTuple):
    """The wave of each curve, then the direct wave, which the curves marked `either` may hold too.

    Those marked `earliest` hold whichever comes first. On the others the direct wave may be a later arrival.
    """

    waves: list[Wave]
    either: Flags
    earliest: Flags


def waves_of(earth: LayeredEarth, names: tuple[tuple[Kind, int], ...]) -> Waves:
    """A curve that several zones share is the first arrival among them."""
    edges, earliest = earth.edges, np.full(len(names), not len(earth.cover))
    waves, either = [Wave("direct")] * (len(names) + 1), np.zeros(len(names), bool)
    for number, (zone, top) in enumerate(zip(earth.zones, earth.tops.tolist(), strict=False)):
        if zone.refracted is not None:
            curve = names.index(("refracted", zone.refracted))
            either[curve] |= earth.sees_direct_wave and (number == 0 or top < earth.source_depth)
            shared = waves[curve].kind == "turning"
            earliest[curve] |= shared
            first = waves[curve].first if shared else edges[number]
            waves[curve] = Wave("turning", 0 if either[curve] else first, edges[number + 1])
        if zone.reflected is not None:
            waves[names.index(("reflected", zone.reflected))] = Wave("reflected", 0, edges[number + 1])
    return Waves(waves, either, earliest)


def zone_of_picks(earth: LayeredEarth, picks: PickList, found: Arrivals) -> Integers:
    """The zone whose branch each refracted pick is on; -1 for a reflection."""
    zones = np.full(len(picks.x), -1)
    layer = earth.stack.parent[found.anchor]
    for number, (zone, edge) in enumerate(zip(earth.zones, earth.edges, strict=False)):
        own = picks.of_curve("refracted", zone.refracted)
        zones[own & ((zones < 0) | (layer >= edge))] = number
    return zones


def predict(stack: Stack, waves: Waves, picks: PickList, rays: int = 200) -> Arrivals:
    """Each pick's own wave. Where it may be the direct one, a real ray is preferred, then the earlier time.

    Where the direct wave may be a later arrival, it is the time that is nearer to the pick.
    """
    count, twice = len(picks.x), np.flatnonzero(waves.either[picks.curve])
    if not len(twice):
        return arrivals(stack, waves.waves[:-1], picks.curve, picks.x, extend=True, rays=rays)
    wave = np.append(picks.curve, np.full(len(twice), len(picks.names)))
    found = arrivals(stack, waves.waves, wave, np.append(picks.x, picks.x[twice]), extend=True, rays=rays)
    direct = count + np.arange(len(twice))
    aim = np.where(waves.earliest[picks.curve[twice]], 0.0, picks.t[twice])
    nearer = np.abs(found.time[direct] - aim) <= np.abs(found.time[twice] - aim)
    started = found.real[twice] | (found.reach[twice] <= picks.x[twice])
    chosen = np.arange(count)
    chosen[twice] = np.where(
        np.where(found.real[direct] == started, nearer, found.real[direct]), direct, twice
    )
    return found.take(chosen)

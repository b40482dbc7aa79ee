"""What P and S velocities give together, and the site's Vs30. Errors and intervals are those of 90 %."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hodograph.errors import Interval
from hodograph.inversion.shared_depths import shared_depths
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.result import Result

LEAST_RATIO = math.sqrt(4 / 3)
"""Under this Vp/Vs the bulk modulus would be negative."""

LIMITS = {"vp": 0.0, "vs": 0.0, "ratio": LEAST_RATIO, "poisson": 0.5}
"""For each quantity of an `ElasticLayer`, the nearest value that no solid reaches."""

SITE_DEPTH = 0.03
"""The depth, km, over which building codes average the S velocity."""

_SAMPLES = 3000
"""Depths at which a velocity is averaged. A boundary among them is then placed to a few parts in 10 000."""

_SAME_DEPTH = 1e-4
"""Boundaries closer than this share of their depth are one."""

_NEAREST_OFFSET = 2
"""Vs30 needs a pick within this multiple of 30 m of the source, so that the top is sampled."""
_HALF_SPACE_OFFSET = 3
"""A half-space is extended to 30 m if offsets reach this multiple of it: faster rock would have shown."""


@dataclass(frozen=True)
class ElasticLayer:
    """Time-averaged velocities between two depths. `z_bottom` is None where both models end in half-spaces.

    The errors and intervals are None until the uncertainty is estimated.
    """

    z_top: float
    z_bottom: float | None
    vp: float
    vs: float
    vp_error: float | None
    vs_error: float | None
    vp_interval: Interval | None = None
    vs_interval: Interval | None = None

    def measured(self, name: str) -> tuple[float, float | None, Interval | None]:
        """The quantity of this name, with its error and its interval."""
        return getattr(self, name), getattr(self, f"{name}_error"), getattr(self, f"{name}_interval")

    @property
    def ratio(self) -> float:
        return self.vp / self.vs

    @property
    def ratio_error(self) -> float | None:
        """The two waves' errors are taken as independent, which overstates what lateral change does."""
        if self.vp_error is None or self.vs_error is None:
            return None
        return self.ratio * math.hypot(self.vp_error / self.vp, self.vs_error / self.vs)

    @property
    def ratio_interval(self) -> Interval | None:
        """A low Vp goes with a high Vs. Each side combines the two as independent factors."""
        if self.vp_interval is None or self.vs_interval is None:
            return None
        p, s = np.log(np.divide(self.vp_interval, self.vp)), np.log(np.divide(self.vs_interval, self.vs))
        down, up = np.hypot(p, s[::-1])
        return self.ratio * math.exp(-down), self.ratio * math.exp(up)

    @property
    def poisson(self) -> float | None:
        """None where no solid has this Vp/Vs."""
        return _poisson(self.ratio) if self.ratio > LEAST_RATIO else None

    @property
    def poisson_interval(self) -> Interval | None:
        if self.poisson is None or (ends := self.ratio_interval) is None:
            return None
        return _poisson(max(ends[0], LEAST_RATIO)), _poisson(ends[1])

    @property
    def poisson_error(self) -> float | None:
        if self.poisson is None or self.ratio_error is None:
            return None
        return self.ratio_error * self.ratio / (self.ratio**2 - 1) ** 2


@dataclass(frozen=True)
class Vs30:
    """30 m over the time that an S wave takes to cross them. A half-space may be `extended` to them."""

    velocity: float
    error: float | None
    extended: bool
    interval: Interval | None = None


def elastic_layers(result: Result) -> list[ElasticLayer]:
    """A row between every two boundaries of either wave, where both waves give a velocity."""
    if result.shear is None:
        return []
    tops = sorted(stratum.z_top for one in (result, result.shear) for stratum in one.strata)
    edges = [z for z, above in zip(tops, [-1.0, *tops], strict=False) if z - above > _SAME_DEPTH * z]
    return [row for row in _elastic(result, pairwise([*edges, math.inf])) if row]


def elastic_strata(result: Result) -> list[ElasticLayer | None]:
    """One for each of the result's strata; None where either wave gives no velocity."""
    return list(
        _elastic(result, ((s.z_top, math.inf if s.half_space else s.z_bottom) for s in result.strata))
    )


def _elastic(result: Result, intervals: Iterable[tuple[float, float]]) -> Iterator[ElasticLayer | None]:
    """Each is taken over the part of its interval that both waves' rays sample."""
    shear = result.shear
    shared = shared_depths(result, shear) if shear else np.empty((0, 2))
    for top, bottom in intervals:
        spans = shared.clip(top, bottom)
        spans = spans[spans[:, 1] > spans[:, 0] * (1 + _SAME_DEPTH)]
        if shear is None or not len(spans):
            yield None
            continue
        first, last = float(spans[0, 0]), float(spans[-1, 1])
        depths = _between(first, last if last < math.inf else max(1.01 * spans[-1, 0], 1e-6))
        depths = depths[np.searchsorted(spans.ravel(), depths) % 2 == 1]
        (vp, p_error, p_ends), (vs, s_error, s_ends) = (_mean(one, depths) for one in (result, shear))
        yield ElasticLayer(first, last if last < math.inf else None, vp, vs, p_error, s_error, p_ends, s_ends)


def vs30(result: Result) -> Vs30 | None:
    """None without an S model that holds the top 30 m of the ground."""
    shear = result if result.wave == "S" else result.shear
    if shear is None:
        return None
    offsets = np.concatenate([fit.offset for fit in shear.fits])
    ground, last = _base_of(shear.model, ("water",)), shear.strata[-1]
    extended = (last.z_top if last.half_space else last.z_bottom) < ground + SITE_DEPTH
    if offsets[offsets > 0].min(initial=math.inf) > _NEAREST_OFFSET * SITE_DEPTH:
        return None
    if extended and not (last.half_space and offsets.max() >= _HALF_SPACE_OFFSET * SITE_DEPTH):
        return None
    depths = _between(ground, ground + SITE_DEPTH)
    velocity = _time_average(shear.model.velocity(depths))
    if (band := shear.uncertainty) is None:
        return Vs30(velocity, None, extended)
    known = np.isfinite(band.v_low + band.v_high)
    low, high = (_time_average(np.interp(depths, band.z[known], v[known])) for v in (band.v_low, band.v_high))
    error = max(abs(low - velocity), abs(high - velocity))
    return Vs30(velocity, error, extended, (min(low, velocity), max(high, velocity)))


def _poisson(ratio: float) -> float:
    """ν = (r² − 2) / 2(r² − 1), with r = Vp/Vs."""
    return (ratio**2 - 2) / (2 * (ratio**2 - 1))


def _between(top: float, bottom: float) -> Floats:
    return np.asarray(top + (bottom - top) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES)


def _time_average(velocity: Floats) -> float:
    return float(1 / np.mean(1 / velocity))


def _base_of(model: Model, origins: tuple[str, ...]) -> float:
    return float(model.z_bottom[[origin in origins for origin in model.origin]].max(initial=0))


def _mean(result: Result, depths: Floats) -> tuple[float, float | None, Interval | None]:
    """The velocity over these depths, with the largest relative errors among the strata there.

    A part of a layer is known less well than its mean, so it takes the errors of the layer's ends too.
    """
    mean, shares = _time_average(result.model.velocity(depths)), []
    for stratum in result.strata:
        bottom = math.inf if stratum.half_space else stratum.z_bottom
        if stratum.z_top < depths[-1] and depths[0] < bottom:
            whole = np.ptp(depths) > 0.9 * (stratum.z_bottom - stratum.z_top)
            for name in ("v_mean",) if whole else ("v_mean", "v_top", "v_bottom"):
                velocity, error, ends = stratum.measured(name)
                if error is not None and ends is not None:
                    shares.append(np.array([error, *ends]) / velocity)
    if not shares:
        return mean, None, None
    errors, lows, highs = (mean * np.array(shares).T).tolist()
    return mean, max(errors), (min(lows), max(highs))

"""What P and S velocities give together, and the site's Vs30. Errors are half the 90 % interval."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.result import Result

LEAST_RATIO = math.sqrt(4 / 3)
"""Under this Vp/Vs the bulk modulus would be negative."""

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

    The errors are None until the uncertainty is estimated.
    """

    z_top: float
    z_bottom: float | None
    vp: float
    vs: float
    vp_error: float | None
    vs_error: float | None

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
    def poisson(self) -> float | None:
        """ν = (r² − 2) / 2(r² − 1), with r = Vp/Vs; None where no solid has that r."""
        square = self.ratio**2
        return (square - 2) / (2 * (square - 1)) if self.ratio > LEAST_RATIO else None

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


def elastic_layers(result: Result) -> list[ElasticLayer]:
    """A row between every two boundaries of either wave, as deep as both models reach."""
    if result.shear is None:
        return []
    tops = sorted(stratum.z_top for one in (result, result.shear) for stratum in one.strata)
    edges = [z for z, above in zip(tops, [-1.0, *tops], strict=False) if z - above > _SAME_DEPTH * z]
    rows = (elastic_between(result, top, bottom) for top, bottom in pairwise([*edges, math.inf]))
    return [row for row in rows if row]


def elastic_between(result: Result, top: float, bottom: float) -> ElasticLayer | None:
    """Over the part of this interval that both waves' picks reach; None if there is none."""
    if (shear := result.shear) is None:
        return None
    bottom = min(bottom, _reach(result), _reach(shear))
    if bottom <= top * (1 + _SAME_DEPTH) or top * (1 + _SAME_DEPTH) < _first_found(result):
        return None
    depths = _between(top, bottom if bottom < math.inf else max(1.01 * top, 1e-6))
    vp, vs = (_time_average(one.model.velocity(depths)) for one in (result, shear))
    p_share, s_share = (_share_of_error(one, depths) for one in (result, shear))
    errors = (None if share is None else share * v for share, v in ((p_share, vp), (s_share, vs)))
    return ElasticLayer(top, bottom if bottom < math.inf else None, vp, vs, *errors)


def elastic_strata(result: Result) -> list[ElasticLayer | None]:
    """One for each of the result's strata."""
    return [elastic_between(result, s.z_top, math.inf if s.half_space else s.z_bottom) for s in result.strata]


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
    velocity, error = _time_average(shear.model.velocity(depths)), None
    if band := shear.uncertainty:
        known = np.isfinite(band.v_low + band.v_high)
        ends = (np.interp(depths, band.z[known], edge[known]) for edge in (band.v_low, band.v_high))
        error = max(abs(_time_average(end) - velocity) for end in ends)
    return Vs30(velocity, error, extended)


def _between(top: float, bottom: float) -> Floats:
    return np.asarray(top + (bottom - top) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES)


def _time_average(velocity: Floats) -> float:
    return float(1 / np.mean(1 / velocity))


def _reach(result: Result) -> float:
    last = result.strata[-1]
    return math.inf if last.half_space else last.z_bottom


def _first_found(result: Result) -> float:
    """The depth at which the water and the known layers end."""
    return _base_of(result.model, ("water", "known"))


def _base_of(model: Model, origins: tuple[str, ...]) -> float:
    return float(model.z_bottom[[origin in origins for origin in model.origin]].max(initial=0))


def _share_of_error(result: Result, depths: Floats) -> float | None:
    """The largest relative error among the strata at these depths.

    A part of a layer is known less well than its mean, so it takes the errors of the layer's ends too.
    """
    if result.uncertainty is None:
        return None
    shares = []
    for stratum in result.strata:
        bottom = math.inf if stratum.half_space else stratum.z_bottom
        if stratum.z_top < depths[-1] and depths[0] < bottom:
            whole = np.ptp(depths) > 0.9 * (stratum.z_bottom - stratum.z_top)
            pairs = [(stratum.v_mean_error, stratum.v_mean)]
            if not (whole and stratum.v_mean_error is not None):
                pairs += [(stratum.v_top_error, stratum.v_top), (stratum.v_bottom_error, stratum.v_bottom)]
            shares += [error / velocity for error, velocity in pairs if error is not None]
    return max(shares, default=None)

"""Rays read off a spline, and what is left of them once the layers above are stripped."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.forward.rays import trace
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.numerics.arrays import Flags, Floats
from hodograph.survey.project import Method

_LEAST_SLOPE = 0.05
"""Noise can flatten the far end of a spline, which would be an infinite velocity.

So the slope of a turning ray is kept above this share of T/X there.
"""

_USUAL_END_SLOPE = 0.65
"""The last slope is seldom under this share of the far half's mean. One steady gradient leaves it 0.72."""
_END_SLOPE_ERRORS = 4
"""A flatter end is raised toward that by up to so many standard errors. A wild start makes an erratic fit."""

_LEAST_CURVATURE = 0.2
"""A straight stretch counts as having this share of the mean curvature, or its X would have no weight."""

_SLOPE_SPANS = 6
"""A spline's slope is taken to be measured over its length divided by this.

An error δX then stands for the time T″ δX × that span. A larger number trusts X(p) less, against τ(p).
"""


@dataclass(frozen=True, eq=False)
class RaySamples:
    """Ray parameter, offset and intercept time of points along a curve, by rising offset.

    `bend` turns an error in X into the time that it stands for, which makes X and τ comparable.
    `noise` is the standard error of each τ.
    """

    p: Floats
    x: Floats
    tau: Floats
    bend: Floats
    noise: float

    def __len__(self) -> int:
        return len(self.p)

    def take(self, chosen: Flags | slice) -> "RaySamples":
        return RaySamples(self.p[chosen], self.x[chosen], self.tau[chosen], self.bend[chosen], self.noise)

    def stripped(self, earth: LayeredEarth) -> "RaySamples":
        """What the rock below `earth` adds to each ray that gets through."""
        rest = self.take(self.p * earth.fastest < 1 - 1e-9)
        x, tau = trace(earth.stack, rest.p, np.full(len(rest), float(len(earth.stack))))
        return replace(rest, x=rest.x - x, tau=rest.tau - tau)

    def equations(self, x: Floats, tau: Floats, method: Method) -> Floats:
        """Offsets and intercept times of these rays (last axis) as weighted rows: X alone, or X and τ."""
        rows = x * self.bend if method == "x" else np.concatenate([x * self.bend, tau], axis=-1)
        return rows / self.noise


def sample(curve: SmoothCurve, start: float = 0.0, end: float = np.inf, count: int = 24) -> RaySamples:
    """Rays between two offsets, spaced as the picks are."""
    observed = curve.observed
    offsets = observed.x[~curve.blunder | (curve.weight == 1)]
    offsets = np.append(offsets, 0.0) if curve.spline.shape.through_origin else offsets
    offsets = np.unique(np.clip(offsets, start, end))
    x = np.interp(np.linspace(0, len(offsets) - 1, count), np.arange(len(offsets)), offsets)
    t, p, curvature = curve.spline(x)
    p = np.maximum(p, 1e-9 if curve.spline.shape.bend >= x[-1] else _least_slope(curve, x, t, p))
    curvature = np.abs(curvature)
    bend = (
        np.maximum(curvature, _LEAST_CURVATURE * curvature.mean() + 1e-12 * p.max() / x[-1])
        * np.ptp(x)
        / _SLOPE_SPANS
    )
    return RaySamples(p, x, t - p * x, bend, curve.deviation * np.sqrt(count / len(observed.x)))


def _least_slope(curve: SmoothCurve, x: Floats, t: Floats, p: Floats) -> float:
    middle = (x[0] + x[-1]) / 2
    mean = (t[-1] - np.interp(middle, x, t)) / (x[-1] - middle + 1e-300)
    allowed = p[-1] + _END_SLOPE_ERRORS * curve.noise * curve.spline.slope_errors[1]
    return float(max(_LEAST_SLOPE * t[-1] / x[-1], min(_USUAL_END_SLOPE * mean, allowed)))

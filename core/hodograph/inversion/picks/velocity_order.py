"""INV1's two refusals: apparent velocities that no layered Earth can give."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.survey.project import Parameters
from hodograph.survey.rock import ordinary_ground

_REFUSED = 3.5
"""Standard errors beyond which a violation is more than the picks' scatter."""

_LEAST_ERROR = 0.003
"""Relative error of a spline's end slope even on exact picks."""

_OVERSHOOT = 0.04
"""A smoothed branch keeps bending to its ends, and overshoots by about this share of its whole turn.

A reflection turns from zero slope, and overshoots by half as much.
"""

_REFLECTION_REFUSED = 4.5
"""Standard errors by which a reflection must be slower than its branch to be refused."""
_REFLECTION_WARNED = 2.3
"""The same for a warning. Both are high, as a grazing reflection has its branch's very slope."""

_COVER_WARNED = 2
"""Standard errors by which a first branch is slower than the known rock before that is worth a warning."""

_DIP = 1.5
"""On uneven ground an apparent velocity is off by about this many times the ordinary change of velocity."""


class Slope(NamedTuple):
    """dT/dX in s/km, with its standard error and the bias that smoothing may have given it."""

    value: float
    error: float
    bias: float = 0.0

    @property
    def velocity(self) -> float:
        return 1 / max(self.value, 1e-9)

    def over(self, other: "Slope", uneven: float = 0.0) -> float:
        """By how many standard errors this slope is the steeper. A difference within rounding is none."""
        excess = self.value - other.value - 1e-9 * self.value
        return excess / math.hypot(
            self.error, self.bias, other.error, other.bias, max(_LEAST_ERROR, uneven) * self.value
        )


def end_slopes(curve: SmoothCurve) -> tuple[Slope, Slope]:
    """The steepest and the last slope: for a refracted branch, those of its first and last turning ray."""
    x, (first, last) = curve.observed.x, curve.spline.slope_errors
    slopes = curve.spline(np.array([np.clip(curve.spline.shape.bend, x.min(), x.max()), x.max()]))[1]
    bias = _OVERSHOOT * float(np.ptp(slopes) if curve.observed.kind == "refracted" else slopes[1] / 2)
    return Slope(float(slopes[0]), first * curve.noise, bias), Slope(
        float(slopes[1]), last * curve.noise, bias
    )


def mean_slope(curve: SmoothCurve) -> Slope:
    observed = curve.observed
    if not np.ptp(observed.x):
        return Slope(float(observed.t.mean() / observed.x[0]), curve.deviation / float(observed.x[0]))
    if curve.spline.shape.straight:
        return end_slopes(curve)[0]
    mass = np.square(curve.fit_weight)
    lever = observed.x - np.average(observed.x, weights=mass)
    moment = float(mass @ np.square(lever))
    return Slope(float(mass @ (lever * observed.t)) / moment, curve.noise / math.sqrt(moment))


def check_velocity_order(
    curves: list[SmoothCurve], cover: LayeredEarth, parameters: Parameters, fitted: bool
) -> list[Notice]:
    """Refuse a clear violation; warn of one that the scatter, or with the refinement a dip, could explain.

    Branches that were `fitted` by automatic splitting have a model already, and are not refused.
    """
    length = max(float(curve.observed.x.max()) for curve in curves)
    uneven = _DIP * ordinary_ground(length).velocity if parameters.refine else 0.0
    branches = [curve for curve in curves if curve.observed.kind == "refracted"]
    means = {curve: mean_slope(curve) for curve in curves}
    for curve, slope in means.items():
        made = fitted and len(branches) > 1 and curve is not branches[0]
        if (
            not made
            and slope.value <= 0
            and (curve.observed.kind == "refracted" or slope.value < -_REFUSED * slope.error)
        ):
            raise HodographError("times_fall", curve.observed.place, curve=curve.observed.place)
    notices = _check_cover(branches, cover, uneven) if branches else []

    for upper, lower in pairwise(branches):
        # Waves that go up from a buried source may have any apparent velocity.
        if upper.spline.shape.bend and np.count_nonzero(upper.observed.x > upper.spline.shape.bend) < 3:
            continue
        pairs = [(end_slopes(upper)[1], end_slopes(lower)[0])]
        if not upper.spline.shape.bend:
            pairs.append((means[upper], means[lower]))
        above, below = max(pairs, key=lambda pair: pair[1].over(pair[0]))
        values = _values(upper, above, lower, below)
        if below.over(above, uneven) > _REFUSED and not fitted:
            raise HodographError("velocity_falls", lower.observed.place, **values)
        # Two straight branches of the very same slope are warned of too: they show no boundary.
        if below.over(above) > (-1e-3 if upper.spline.shape.straight and lower.spline.shape.straight else 0):
            notices.append(warning("velocity_nearly_falls", lower.observed.place, **values))

    for reflection in curves[len(branches) :]:
        over = [curve for curve in branches if curve.observed.layer <= reflection.observed.layer]
        if not over or over[-1].spline.shape.bend >= over[-1].observed.x.max():
            continue
        above = end_slopes(over[-1])[1]
        below = max(end_slopes(reflection)[1], means[reflection], key=lambda slope: slope.over(above))
        values = _values(over[-1], above, reflection, below)
        if below.over(above, uneven) > _REFLECTION_REFUSED:
            raise HodographError("reflection_too_slow", reflection.observed.place, **values)
        if below.over(above, uneven) > _REFLECTION_WARNED:
            notices.append(warning("reflection_nearly_too_slow", reflection.observed.place, **values))
    return notices


def _values(upper: SmoothCurve, above: Slope, lower: SmoothCurve, below: Slope) -> dict[str, object]:
    return {
        "upper": upper.observed.place,
        "lower": lower.observed.place,
        "above": above.velocity,
        "below": below.velocity,
    }


def _check_cover(branches: list[SmoothCurve], cover: LayeredEarth, uneven: float) -> list[Notice]:
    """The first branch cannot be slower than the water, the known layers or the surface velocity."""
    branch, fastest = branches[0], cover.fastest or cover.surface_velocity
    if not fastest or branch.spline.shape.bend:
        return []
    slope = mean_slope(branch) if cover.sees_direct_wave else end_slopes(branch)[0]
    if branch.spline.shape.origin_slope and np.ptp(branch.observed.x) > 0:
        # The tied spline has been forced to agree, so the picks are fitted without that slope.
        observed = branch.observed
        free = fit_spline(observed.x, observed.t, branch.fit_weight, Shape(through_origin=True))
        noise = np.sqrt(free.misfit / max(len(observed.x) - free.parameters, 1))
        # A few picks can agree by chance, and are no better than those of the other branches.
        noise = max(noise, min((other.white_noise for other in branches[1:]), default=0.0))
        slope = Slope(float(free(observed.x[:1])[1][0]), free.slope_errors[0] * noise)
    excess, place = slope.over(Slope(1 / fastest, 0.0), uneven), branch.observed.place
    values = {"curve": place, "below": slope.velocity, "above": fastest}
    if excess > _REFUSED and not cover.sees_direct_wave:
        if cover.fastest:
            raise HodographError("slower_than_cover", place, **values)
        raise HodographError("slower_than_surface", place, **values)
    return [warning("nearly_slower_than_cover", place, **values)] if excess > _COVER_WARNED else []

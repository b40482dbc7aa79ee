"""Convex cubic splines through picks (Burmin, 2013).

T″ is a sum of hat functions whose coefficients have one sign, so the fit is non-negative least squares.
On noisy picks that alone goes piecewise straight, so changes in T″ are penalised, with the weight that
makes the picks most likely (restricted maximum likelihood).
"""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import left_singular, non_negative, triangle

_MOST_KNOTS = 30
_PENALTIES = np.logspace(2, -14, 49)
"""Trial weights of the penalty, relative to the one at which the spline starts to follow the picks."""


@dataclass(frozen=True)
class Shape:
    """What is known of a curve beforehand.

    T″ ≥ 0 up to the offset `bend` and T″ ≤ 0 beyond it: `bend` is 0 for a refracted branch, infinite for
    a reflection, and the inflection for a buried source. Where there is a convex part, T′(0) = 0.
    If `before` is given, the picks up to the bend are another wave of that shape, with a spline of their own.
    """

    bend: float = 0.0
    through_origin: bool = False
    origin_slope: float | None = None
    before: "Shape | None" = None
    straight: bool = False


@dataclass(frozen=True, eq=False)
class Spline:
    """A cubic spline by its time, slope and curvature just after each knot.

    `misfit` is the weighted sum of squared residuals and `parameters` the effective number fitted.
    For unit weighted noise, `time_errors` are the standard errors of T at each pick, and `slope_errors`
    those of T′ at the first and the last.
    """

    shape: Shape
    knots: Floats
    values: Floats
    misfit: float
    parameters: float
    time_errors: Floats
    slope_errors: tuple[float, float]

    def __call__(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """T, T′ and T″ at offsets `x`."""
        return _evaluate(self.knots, self.values, x)


def fit_spline(x: Floats, t: Floats, weight: Floats, shape: Shape, smoothing: float = 0.0) -> Spline:
    """Fit times `t` at offsets `x`, in any order. `weight` multiplies each residual.

    `smoothing` adds that many decades to the automatic penalty. The offsets must take two values, or one
    above zero for a curve through the origin.
    """
    if shape.before:
        return _fit_apart(x, t, weight, shape, shape.before, smoothing)
    knots = _knots(x, shape)
    free, signed, known, penalty = _basis(knots, shape, _envelope(knots, x, t, weight, shape))
    if shape.straight or len(np.unique(x[x > 0] if shape.through_origin else x)) <= free.shape[2]:
        signed, penalty = signed[..., :0], penalty[:0, :0]
    basis, first = np.concatenate([free, signed, known], axis=2), free.shape[2]
    design = _evaluate(knots, basis, x)[0]
    design[:, -1] = t - design[:, -1]
    system = triangle(design * weight[:, None])
    matrix, target = system[:, :-1], system[:, -1]

    rough = np.zeros((len(penalty), matrix.shape[1]))
    coefficients = np.zeros(matrix.shape[1])
    if signed.size:
        reduced = system[first:, first:]
        rough[:, first:] = penalty * np.sqrt(
            _penalty_weight(reduced, penalty, len(x) - first) * 10**smoothing
        )
        stacked = np.vstack([reduced[:, :-1], rough[:, first:]])
        coefficients[first:] = non_negative(stacked, np.append(reduced[:, -1], np.zeros(len(rough))))
    if first:
        rest = target[:first] - matrix[:first, first:] @ coefficients[first:]
        coefficients[:first] = np.linalg.solve(matrix[:first, :first], rest)

    ends = _evaluate(knots, basis[..., :-1], np.array([x.min(), x.max()]))[1]
    inverse = _inverse_root(np.vstack([matrix, rough]))
    first_error, last_error = np.linalg.norm(ends @ inverse, axis=1).tolist()
    parameters = np.square(matrix @ inverse).sum()
    # Coefficients held at zero by the sign constraint were not fitted; the others also chose their place.
    parameters = min(parameters, first + 3 * np.count_nonzero(coefficients[first:]))
    misfit = np.square(matrix @ coefficients - target).sum()
    values = basis @ np.append(coefficients, 1.0)
    time_errors = np.linalg.norm(design[:, :-1] @ inverse, axis=1)
    return Spline(
        shape, knots, values, float(misfit), float(parameters), time_errors, (first_error, last_error)
    )


def _fit_apart(x: Floats, t: Floats, weight: Floats, shape: Shape, before: Shape, smoothing: float) -> Spline:
    near = x < shape.bend
    left = fit_spline(x[near], t[near], weight[near], before, smoothing)
    if near.all():
        return replace(left, shape=shape)
    right = fit_spline(x[~near], t[~near], weight[~near], Shape(straight=shape.straight), smoothing)
    time_errors = np.empty(len(x))
    time_errors[near], time_errors[~near] = left.time_errors, right.time_errors
    knots, values = np.append(left.knots, right.knots), np.hstack([left.values, right.values])
    misfit, parameters = left.misfit + right.misfit, left.parameters + right.parameters
    return Spline(shape, knots, values, misfit, parameters, time_errors, right.slope_errors)


def _knots(x: Floats, shape: Shape) -> Floats:
    """Quantiles of the offsets, and a few more back to the source for a curve that is tied there."""
    tied = shape.through_origin or shape.bend > 0
    if shape.straight:
        return np.array([0.0 if tied else x.min(), x.max()])
    distinct = np.unique(x)
    count = int(np.clip(len(distinct), 10, _MOST_KNOTS))
    knots = np.interp(np.linspace(0, len(distinct) - 1, count), np.arange(len(distinct)), distinct)
    if tied:
        lead = int(np.clip(count * distinct[0] / distinct[-1], 2, 8))
        knots = np.concatenate([np.linspace(0, distinct[0], lead, endpoint=False), knots])
    near = 1e-4 * (knots[-1] - knots[0])
    knots = knots[np.diff(knots, append=np.inf) > near]
    if tied:
        knots[0] = 0
    if 0 < shape.bend < knots[-1] - near:
        knots = np.sort(np.append(knots[(np.abs(knots - shape.bend) > near) | (knots == 0)], shape.bend))
    return knots


def _envelope(knots: Floats, x: Floats, t: Floats, weight: Floats, shape: Shape) -> Floats:
    """The T″ that goes unpenalised, up to a factor.

    It is a hyperbola's as far as the bend, a uniform gradient's from the origin, and otherwise a constant.
    """
    if shape.straight:
        return np.ones(len(knots))
    if shape.through_origin:
        # T ∝ arsinh(x/L) for the L that fits best; a floor lets the curve bend where this one does not.
        step = max(len(x) // 100, 1)
        lengths = knots[-1] * np.logspace(-1.3, 0.7, 25)
        trials = np.arcsinh(x[::step] / lengths[:, None]) * weight[::step]
        u = knots / lengths[np.argmax(trials @ (t * weight)[::step] / np.linalg.norm(trials, axis=1))]
        curvature = u / (1 + u * u) ** 1.5
        return curvature / curvature.max() + 0.02
    near = (x <= shape.bend) & (t > 0)
    if shape.bend and np.count_nonzero(near) > 1:
        x, t = x[near], t[near]
        rows = (
            np.column_stack([np.ones(len(x)), np.square(x / knots[-1]), t * t]) * (weight[near] / t)[:, None]
        )
        apex, growth = np.linalg.lstsq(rows[:, :2], rows[:, 2])[0]
        if growth > 0:
            width = max(knots[-1] * np.sqrt(max(apex, 0) / growth), knots[1] / 2)
            return (
                1 + np.square(np.minimum(knots, shape.bend / 2 if shape.bend < knots[-1] else np.inf) / width)
            ) ** -1.5
    return np.ones(len(knots))


def _basis(knots: Floats, shape: Shape, envelope: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """Free, non-negative and fixed parts, each (T, T′, T″) × knots × columns, and the penalty."""
    zero, one, width = np.zeros(len(knots)), np.ones(len(knots)), np.diff(knots)[:, None]
    constant, line = np.array([one, zero, zero]), np.array([knots - knots[0], one, zero])
    slope_is_free = shape.bend == 0 and shape.origin_slope is None
    chosen = np.array([not shape.through_origin, slope_is_free])
    free = np.stack([constant, line], axis=2)[..., chosen]

    convex = shape.bend >= knots[-1]
    sign = one if convex else np.sign(shape.bend - knots) if shape.bend else -one
    hats = np.diag(sign)[:, sign != 0]
    curvature = hats * envelope[:, None]
    start = np.zeros((1, hats.shape[1]))
    slope = np.vstack([start, np.cumsum(width * (curvature[:-1] + curvature[1:]) / 2, axis=0)])
    steps = width * (slope[:-1] + width * (2 * curvature[:-1] + curvature[1:]) / 6)
    signed = np.array([np.vstack([start, np.cumsum(steps, axis=0)]), slope, curvature])

    # Travel-time curves bend most near their start, so changes there cost least.
    along = (knots[1:, None] - knots[0]) / (knots[-1] - knots[0])
    penalty = np.diff(hats, axis=0) * (0.15 + along) ** (0 if convex else 1.5) / np.sqrt(width)
    return free, signed, (line * (shape.origin_slope or 0.0))[..., None], penalty


def _evaluate(knots: Floats, values: Floats, x: Floats) -> tuple[Floats, Floats, Floats]:
    """`values` are (T, T′, T″) × knots, for one spline or with a further axis for many."""
    piece = knots[1:-1].searchsorted(x, "right")
    start = knots[piece]
    d, width = x - start, knots[piece + 1] - start
    if values.ndim > 2:
        d, width = d[:, None], width[:, None]
    time, slope, curvature = values.take(piece, axis=1)
    change = (values[2].take(piece + 1, axis=0) - curvature) * (d / width)
    return (
        time + d * (slope + d * (curvature / 2 + change / 6)),
        slope + d * (curvature + change / 2),
        curvature + change,
    )


def _penalty_weight(system: Floats, penalty: Floats, count: int) -> float:
    """The most likely weight, for `count` degrees of freedom in the picks and noise of unknown size."""
    rank = len(penalty)
    axes, _ = np.linalg.qr(penalty.T, mode="complete")
    unpenalised = axes.shape[1] - rank
    scaled = axes[:, :rank] @ np.linalg.inv(penalty @ axes[:, :rank])
    matrix = system[:, :-1]
    columns = np.column_stack([matrix @ axes[:, rank:], matrix @ scaled, system[:, -1]])
    reduced = triangle(columns)[unpenalised:, unpenalised:]
    left, singular = left_singular(reduced[:-1, :-1])
    floor = 1e-10 * np.linalg.norm(columns[:, unpenalised:-1])
    weights = max(singular[0], floor) ** 2 * _PENALTIES
    if count - unpenalised < 2:
        return float(weights[0])
    gain = 1 + np.square(singular) / weights[:, None]
    misfit = (np.square(left.T @ reduced[:-1, -1]) / gain).sum(axis=1) + reduced[-1, -1] ** 2
    score = (count - unpenalised) * np.log(misfit + 1e-300) + np.log(gain).sum(axis=1)
    # A spline through every pick would hide the noise, so two degrees of freedom stay free.
    score[1:][((1 - 1 / gain).sum(axis=1) > count - unpenalised - 2)[1:]] = np.inf
    # The smoothest of the weights that the picks cannot tell apart.
    return float(weights[np.argmax(score <= score.min() + 1)])


def _inverse_root(matrix: Floats) -> Floats:
    """A square root of (matrixᵀ matrix)⁻¹."""
    scale = np.maximum(np.linalg.norm(matrix, axis=0), 1e-300)
    ridge = 1e-9 * np.eye(len(scale))
    return np.asarray(np.linalg.inv(triangle(np.vstack([matrix / scale, ridge]))) / scale[:, None])

"""What is wrong with the picks themselves, whatever the model."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hodograph.errors import Notice, no_progress, warning
from hodograph.inversion.picks.kinks import find_breaks
from hodograph.inversion.picks.smoothing import SmoothCurve, straight_intercept
from hodograph.inversion.solution import Solution
from hodograph.numerics.noise import correlation_factor, local_scatter
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.result import CurveFit, Result

_MOST_LISTED = 30
"""Blunders listed one by one for each curve; any more are counted."""


def pick_warnings(solution: Solution, result: Result) -> Iterator[Notice]:
    for curve, fit in zip(solution.curves, result.fits, strict=True):
        yield from _blunders(solution, fit)
        yield from _beyond_relief(solution, curve)
        misread = _two_sides(curve, fit) or _kinks(solution, curve, fit)
        yield from misread or [*_late_start(solution, curve, fit), *_shape(curve, fit)] or _runs(curve, fit)
    yield from _sides_in_two_columns(solution)
    if solution.scatter_is_unknown:
        yield warning("too_few_picks")


def _blunders(solution: Solution, fit: CurveFit) -> Iterator[Notice]:
    found, miss = np.flatnonzero(fit.outlier), fit.time - fit.smoothed
    robust = solution.project.parameters.robust
    for position in np.sort(found[np.argsort(-np.abs(miss[found]))[:_MOST_LISTED]]):
        place = solution.project.place(fit.kind, fit.index, fit.picks[position])
        if robust:
            yield warning("blunder_down_weighted", place, pick=place, miss=abs(miss[position]))
        else:
            yield warning("blunder_kept", place, pick=place)
    if len(found) > _MOST_LISTED:
        place = solution.of(fit.kind, fit.index)[0].observed.place
        yield warning("more_blunders", place, curve=place, count=len(found) - _MOST_LISTED)


def _beyond_relief(solution: Solution, curve: SmoothCurve) -> Iterator[Notice]:
    sea, observed = solution.sea, curve.observed
    if sea is None:
        return
    if curve is solution.curves[0] and not sea.x[0] <= 0 <= sea.x[-1]:
        yield warning("source_beyond_relief", depth=sea.datum)
    position, rounding = observed.side * observed.offset, 1e-9 * np.abs(sea.x).max()
    outside = np.flatnonzero((position < sea.x[0] - rounding) | (position > sea.x[-1] + rounding))
    if len(outside):
        place = solution.project.place(observed.kind, observed.index, observed.picks[outside[0]])
        yield warning("beyond_relief", place, pick=place, count=len(outside))


def _two_sides(curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """A dip makes one side late and slow, and the other early and fast."""
    observed = curve.observed
    if (
        min(np.count_nonzero(observed.side < 0), np.count_nonzero(observed.side > 0)) < 3
        or len(observed.x) < 8
    ):
        return []
    u = (observed.x - observed.x.mean()) / np.ptp(observed.x)
    shared = np.vander(u, 2 if len(u) < 12 else 4)
    columns = np.column_stack([shared, observed.side, observed.side * u]) * curve.fit_weight[:, None]
    residual = (fit.time - fit.smoothed) * curve.fit_weight
    alike, apart = (
        np.square(residual - matrix @ np.linalg.lstsq(matrix, residual)[0]).sum()
        for matrix in (columns[:, :-2], columns)
    )
    spare = len(u) - columns.shape[1]
    gap = 2 * np.sqrt(max(alike - apart, 0) / np.square(curve.fit_weight).sum())
    # Fisher's test for two extra parameters, at the 0.1 % level.
    if apart > alike * 1e-3 ** (2 / spare) or gap < 2e-3 * observed.t.mean():
        return []
    return [warning("sides_disagree", observed.place, curve=observed.place, gap=float(gap))]


def _sides_in_two_columns(solution: Solution) -> Iterator[Notice]:
    """Up-dip and down-dip curves over the same offsets, pasted as two branches, would pass for two layers."""
    branches = [curve for curve in solution.curves if curve.observed.kind == "refracted"]
    for upper, lower in pairwise(branches):
        a, b = upper.observed, lower.observed
        start, end = max(a.x.min(), b.x.min()), min(a.x.max(), b.x.max())
        if a.side.mean() * b.side.mean() == -1 and end - start > 0.5 * min(np.ptp(a.x), np.ptp(b.x)):
            x = np.linspace(start, end, 20)
            gap = float(np.abs(upper.spline(x)[0] - lower.spline(x)[0]).mean())
            yield warning("sides_disagree", b.place, curve=b.place, gap=gap)


def _kinks(solution: Solution, curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """Only a branch that needs more than a mild linear gradient is worth searching."""
    earth, observed, project = solution.earth, curve.observed, solution.project
    if fit.kind != "refracted":
        return []
    number = next(number for number, zone in enumerate(earth.zones) if zone.refracted == fit.index)
    zone = earth.zones[number]
    alone = (
        sum(kind == "refracted" for kind, _ in solution.fit.picks.names) == 1 or project.parameters.auto_split
    )
    steep = alone and zone.velocity[-1] > 1.3 * zone.velocity[0]
    if not (steep or solution.fit.roughness[number] or fit.rms > 1.5 * fit.spline_rms):
        return []
    if curve.spline.shape.before:
        observed = observed.take(observed.x >= curve.spline.shape.bend)
    clear, possible = find_breaks(project, observed, no_progress, least_drop=0.03)
    if len(clear) and not project.parameters.auto_split:
        return [
            warning(
                "unsplit_kinks",
                observed.place,
                curve=observed.place,
                count=len(clear),
                offset=float(clear[0]),
            )
        ]
    return [
        warning("possible_kink", observed.place, curve=observed.place, offset=x)
        for x in possible[:1].tolist()
    ]


def _late_start(solution: Solution, curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """Tied to the origin, a spline turns a trigger delay or a buried source into a slow top layer."""
    observed, shape = curve.observed, curve.spline.shape
    if not shape.through_origin or len(np.unique(observed.x)) < 4:
        return []
    if curve.blunder[0] and fit.residual[0] > 0 and observed.t[0] <= observed.t[1:3].max():
        return [warning("misses_origin", observed.place, curve=observed.place, miss=float(fit.residual[0]))]
    miss = straight_intercept(observed, curve.fit_weight, curve.spline, min(c.noise for c in solution.curves))
    miss = miss or (_curved_intercept(curve) if solution.fit.roughness[0] else 0.0)
    return [warning("misses_origin", observed.place, curve=observed.place, miss=miss)] if miss else []


def _curved_intercept(curve: SmoothCurve) -> float:
    """The time at the source of a spline that, set free there, fits better with fewer parameters; else 0."""
    observed, tied = curve.observed, curve.spline
    if tied.shape.straight or len(observed.x) < 12:
        return 0.0
    free = fit_spline(observed.x, observed.t, curve.fit_weight, Shape())
    gain = (tied.misfit - free.misfit) / curve.noise**2 + 2 * (tied.parameters - free.parameters)
    time, slope, _ = free(observed.x[:1])
    intercept = float(time[0] - slope[0] * observed.x[0])
    # A gradient above the first pick gives a small intercept too, but never this much of its time.
    return intercept if gain > 8 and intercept > max(0.25 * time[0], 3 * curve.deviation) else 0.0


def _shape(curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """The spline misses by more than the picks scatter, or they scatter too much to mean anything."""
    observed = curve.observed
    if (curve.blunder & (curve.weight == 1)).any():
        return []
    if fit.spline_rms > 0.05 * observed.t.max():
        return [warning("very_noisy", observed.place, curve=observed.place, rms=fit.spline_rms)]
    scatter = local_scatter(observed.x, observed.t) if len(observed.x) >= 12 else None
    if scatter is None or fit.spline_rms < max(
        (2 + 8 / np.sqrt(len(observed.x))) * scatter, 1e-3 * observed.t.max()
    ):
        return []
    values = {"curve": observed.place, "rms": fit.spline_rms}
    if fit.kind == "refracted":
        return [warning("branch_bends_wrongly", observed.place, **values)]
    return [warning("reflection_bends_wrongly", observed.place, **values)]


def _runs(curve: SmoothCurve, fit: CurveFit) -> list[Notice]:
    """Residuals that keep their sign over long stretches are not picking errors."""
    observed = curve.observed
    if (
        len(observed.x) < 12
        or fit.rms < 1e-3 * observed.t.max()
        or fit.rms > 1.5 * fit.spline_rms
        or curve.blunder.any()
    ):
        return []
    if correlation_factor(fit.residual * curve.fit_weight) < 1.7:
        return []
    return [warning("residuals_run", observed.place, curve=observed.place, rms=fit.rms)]

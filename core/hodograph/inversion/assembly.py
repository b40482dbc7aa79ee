"""A solution as the `Result` that plots and reports read."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Progress
from hodograph.forward.arrivals import Arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.sphere import DEEPEST, flat_depth
from hodograph.forward.survey import OVERRUN, Request, computed_curves, relief_of
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.profile import model_of, strata_of, trimmed
from hodograph.inversion.solution import Solution
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import rms
from hodograph.result import ComputedCurve, CurveFit, Line, Result, SourceSearch
from hodograph.survey.reflector import Reflector

_SPLINE_POINTS = 160
"""Points at which a spline is drawn."""

_EXACT = 1e-9
"""A misfit under this, in s, is only the rounding of the arithmetic."""


def assemble(solution: Solution, progress: Progress) -> Result:
    """The models, the fits and the computed curves. `checks.review` adds what is doubtful about them."""
    project, spans = solution.project, solution.spans
    earth = trimmed(solution.earth, spans, solution.supported_depth)
    if not np.isfinite(earth.layers).all() or (earth.curvature and earth.tops[-1] > flat_depth(DEEPEST)):
        raise HodographError("no_model")
    model = model_of(earth, spans)
    fits = tuple(_curve_fit(solution, *pair) for pair in zip(solution.curves, solution.rays, strict=True))
    if not (len(model) and all(np.isfinite(fit.rms) for fit in fits)):
        raise HodographError("no_model")
    ambiguous = any(zone.role == "waveguide" for zone in earth.zones)
    progress(0.9)
    return Result(
        project=project,
        models=(model, model_of(earth.mirrored(), spans)) if ambiguous else (model,),
        fits=fits,
        computed=_computed(solution, model),
        strata=strata_of(earth, project),
        rms=_kept_rms(np.concatenate([f.residual for f in fits]), np.concatenate([f.weight for f in fits])),
        source_depth=float(earth.true_depth(earth.source_depth))
        if earth.sought
        else project.parameters.source_z,
        notices=(),
        source_search=_source_search(solution),
        solution=solution,
    )


def _kept_rms(residual: Floats, weight: Floats) -> float:
    """Over the picks that a robust fit kept at full weight; without one, that is all of them."""
    misfit = rms(residual[weight == weight.max()])
    return 0.0 if misfit < _EXACT else misfit


def _curve_fit(solution: Solution, curve: SmoothCurve, rays: Arrivals) -> CurveFit:
    observed, earth = curve.observed, solution.earth
    smoothed, slope, curvature = curve.spline(observed.x)
    relief = observed.time - observed.t
    start = 0.0 if curve.spline.shape.through_origin else observed.x.min()
    x = np.linspace(start, observed.x.max(), _SPLINE_POINTS)
    at_sea = solution.sea is not None and not solution.sea.level
    return CurveFit(
        kind=observed.kind,
        index=observed.index,
        picks=observed.picks,
        side=observed.side,
        offset=observed.offset,
        time=observed.time,
        smoothed=smoothed + relief,
        slope=slope,
        curvature=curvature,
        computed=rays.time + relief + solution.delay,
        ray_parameter=rays.p,
        emergence=np.degrees(np.arcsin(np.minimum(rays.p * earth.stack.a[0], 1))),
        depth=earth.true_depth(earth.stack.depth(rays.level)),
        weight=curve.weight,
        outlier=curve.blunder,
        spline=Line(observed.offset, smoothed + relief) if at_sea else Line(x, curve.spline(x)[0]),
        spline_rms=_kept_rms(observed.t - smoothed, curve.weight),
        rms=_kept_rms(observed.t - rays.time - solution.delay, curve.weight),
    )


def _computed(solution: Solution, model: Model) -> tuple[ComputedCurve, ...]:
    earth, names = solution.earth, solution.fit.picks.names
    waves, either, _ = solution.waves
    limit = OVERRUN * max(curve.observed.x.max() for curve in solution.curves)
    last = earth.open_zone
    requests = []
    for name, wave, direct, curve in zip(names, waves, either, solution.curves, strict=False):
        # The model ends at the last branch's deepest ray, and so does that branch's curve.
        ends = last is not None and name == ("refracted", last.refracted) and np.ptp(last.velocity) > 0
        requests.append(Request(*name, wave, curve.observed.x.max() if ends else limit))
        if direct:
            requests.append(Request(*name, Wave("direct"), requests[-1].limit))
    if solution.project.parameters.compute_reflections:
        for zone, edge in zip(earth.zones[:-1], earth.edges[1:], strict=False):
            if zone.reflected is None:
                column = Reflector(zone.branch, interlayer=zone.role != "layer").column
                requests.append(Request("reflected", column, Wave("reflected", 0, edge), limit))
    curves = computed_curves(earth.stack, requests, relief_of(solution.sea, model))
    return tuple(replace(c, line=Line(c.line.offset, c.line.value + solution.delay)) for c in curves)


def _source_search(solution: Solution) -> SourceSearch | None:
    curve = solution.curves[0]
    if curve.search is None:
        return None
    return SourceSearch(curve.spline.shape.bend, solution.model_errors.source, curve.search)

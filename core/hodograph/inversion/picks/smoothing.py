"""Stage 1: a spline through each curve, and the scatter of its picks."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.blunders import WEIGHT_AT_LIMIT, find_blunders, screen
from hodograph.inversion.picks.inflection import scan_inflection, shape_under_cover
from hodograph.inversion.picks.later_arrivals import later_arrivals
from hodograph.inversion.picks.observed import ObservedCurve, starts_at_surface
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.noise import local_scatter, pooled_noise
from hodograph.numerics.splines import Shape, Spline, fit_spline
from hodograph.result import Line
from hodograph.survey.project import Project

_CURVED = 8.0
"""A branch is curved if its spline lowers χ² by this much against a straight line."""
_CURVED_TOO = 2.7
"""The smaller drop in χ² that is enough where another branch is plainly curved."""

_PLAINLY_CURVED = 2 * _CURVED
"""A branch whose spline lowers χ² by this much against a line shows that the ground has gradients."""

_FASTER = 0.95
"""A branch is faster than the surface velocity if its slope is under this share of the surface's.

Nearer 1, an error in the given velocity would add a layer.
"""

_INTERCEPT_ERRORS = 3.5
"""A line misses the origin if its intercept exceeds this many standard errors."""
_LEAST_INTERCEPT = 0.005
"""It must also exceed this share of the longest time, or very exact picks would show trivial intercepts."""

_SCATTER_MARGIN = 1.4
"""The scatter between neighbours is a rough measure, so it counts only where it is smaller by this factor."""


@dataclass(frozen=True, eq=False)
class SmoothCurve:
    """An observed curve with its spline. A pick's standard deviation is `noise` / `observed.precision`.

    `weight` is what a robust fit leaves of each pick, `tolerance` the miss that would make it a blunder,
    and `search` the misfit against trial inflections. `white_noise` is `noise` without the errors that run
    from pick to pick.
    """

    observed: ObservedCurve
    spline: Spline
    weight: Floats
    blunder: Flags
    tolerance: Floats
    search: Line | None
    noise: float = 0.0
    white_noise: float = 0.0

    @property
    def fit_weight(self) -> Floats:
        return self.observed.precision * np.sqrt(self.weight)

    @property
    def trusted(self) -> Flags:
        """The picks that a robust fit has not set aside."""
        return self.weight > WEIGHT_AT_LIMIT

    @property
    def freedom(self) -> float:
        return float(self.weight.sum() - self.spline.parameters)

    @property
    def deviation(self) -> float:
        """A typical pick's standard deviation, in s."""
        return self.noise / float(self.observed.precision.mean())


def smooth_curves(
    project: Project,
    known: LayeredEarth,
    observations: list[ObservedCurve],
    progress: Progress,
    screened: bool = False,
) -> list[SmoothCurve]:
    """Blunders are sought first, unless the picks have been `screened` for them already."""
    curves: list[SmoothCurve] = []
    top = min(observations, key=lambda observed: observed.rank)
    laters = [None] * len(observations) if screened else later_arrivals(observations)
    for observed, later in zip(observations, laters, strict=True):
        progress(0.3 * len(curves) / len(observations))
        uppermost = observed is top and observed.kind == "refracted"
        curves.append(_smooth(project, known, observed, uppermost, later))
    noises = pooled_noise([c.spline.misfit for c in curves], [c.freedom for c in curves])
    least = observations[0].least_noise
    whites = pooled_noise([_white_misfit(c) for c in curves], [c.freedom for c in curves])
    curves = [
        replace(curve, noise=max(noise, least), white_noise=max(white, least))
        for curve, noise, white in zip(curves, noises.tolist(), whites.tolist(), strict=True)
    ]
    return _straightened(curves, known, project.parameters.uniform)


def _white_misfit(curve: SmoothCurve) -> float:
    """The spline's misfit, or less where neighbouring picks agree much better than they fit it."""
    observed = curve.observed
    sides = (observed.side == side for side in (-1, 1))
    scatters = [local_scatter(observed.x[own], observed.t[own]) for own in sides]
    if not (measured := [scatter for scatter in scatters if scatter is not None]):
        return curve.spline.misfit
    scatter = _SCATTER_MARGIN * max(measured) * float(np.median(observed.precision))
    return min(curve.spline.misfit, scatter**2 * max(curve.freedom, 0.0))


def _smooth(
    project: Project, known: LayeredEarth, observed: ObservedCurve, uppermost: bool, later: Flags | None
) -> SmoothCurve:
    """`later` marks the picks of a later wave; it is None if no blunders are to be sought."""
    parameters = project.parameters
    first = np.ones(len(observed.x)) if later is None else screen(observed, later)
    shape, search = Shape(np.inf if observed.kind == "reflected" else 0.0), None
    if uppermost and starts_at_surface(project):
        velocity = parameters.surface_velocity
        if velocity is None or not (observed.index or _is_head_wave(observed, first, velocity)):
            shape = Shape(through_origin=True, origin_slope=velocity and 1 / velocity)
    elif uppermost and known.sought:
        shape, search = scan_inflection(observed, first, depth=None)
        if parameters.inflection_x not in ("auto", None):
            shape = Shape(abs(float(parameters.inflection_x) - parameters.source_x) * parameters.km_per_unit)
    elif uppermost and known.sees_direct_wave:
        under_cover = shape_under_cover(observed, known.stack) if len(known.cover) else None
        shape = under_cover or scan_inflection(observed, first, known.source_depth)[0]

    weight, blunder, tolerance = find_blunders(observed, first, shape, later)
    weight = weight if parameters.robust else np.ones(len(weight))
    spline = fit_spline(
        observed.x, observed.t, observed.precision * np.sqrt(weight), shape, parameters.smoothing
    )
    return SmoothCurve(observed, spline, weight, blunder, tolerance, search)


def _is_head_wave(observed: ObservedCurve, weight: Floats, surface_velocity: float) -> bool:
    """A straight branch that starts late and exceeds the surface velocity has a layer above it."""
    if len(np.unique(observed.x)) < 2:
        return False
    weight = observed.precision * np.sqrt(weight)
    spline = fit_spline(observed.x, observed.t, weight, Shape())
    noise = max(
        np.sqrt(spline.misfit / max(len(observed.x) - spline.parameters, 1)),
        1e-6 * (observed.t * weight).max(),
    )
    faster = spline(observed.x[:1])[1][0] * surface_velocity < _FASTER
    return bool(faster and straight_intercept(observed, weight, spline, noise, _CURVED) > 0)


def straight_intercept(
    observed: ObservedCurve, weight: Floats, rival: Spline, noise: float, slack: float = 2.0
) -> float:
    """The intercept of a line that fits within `slack` in χ² of `rival` and clearly misses zero; else 0."""
    line = fit_spline(observed.x, observed.t, weight, Shape(straight=True))
    noise = max(noise, np.sqrt(line.misfit / max(len(observed.x) - 2, 1)))
    intercept = float(line(np.zeros(1))[0][0])
    error = (
        noise * line.slope_errors[0] * np.sqrt(np.average(np.square(observed.x), weights=np.square(weight)))
    )
    clear = abs(intercept) > max(_INTERCEPT_ERRORS * error, _LEAST_INTERCEPT * observed.t.max())
    return intercept if clear and line.misfit < rival.misfit + slack * noise**2 else 0.0


def _straightened(curves: list[SmoothCurve], known: LayeredEarth, always: bool) -> list[SmoothCurve]:
    """Uniform layers, unless the picks show curvature: noise alone would always add some gradient."""
    plain, gains = {}, {}
    for curve in curves:
        if found := _uniform_fit(curve, known):
            plain[curve], misfit, parameters = found
            extra = max(curve.spline.parameters - parameters - 1, 0)
            # The spline is penalised by 2 in χ² for each parameter beyond one gradient (Akaike's criterion).
            gains[curve] = (misfit - curve.spline.misfit) / curve.noise**2 - 2 * extra
    needed = _CURVED_TOO if max(gains.values(), default=0) > _PLAINLY_CURVED else _CURVED
    return [
        replace(c, spline=plain[c]) if c in plain and (always or gains[c] < needed) else c for c in curves
    ]


def _uniform_fit(curve: SmoothCurve, known: LayeredEarth) -> tuple[Spline, float, float] | None:
    """The spline to use if the branch's layer is uniform, with that layer's misfit and parameter count."""
    spline, observed, weight = curve.spline, curve.observed, curve.fit_weight
    shape = replace(spline.shape, straight=True)
    if not shape.bend or (shape.before and np.isfinite(shape.bend)):
        line = fit_spline(observed.x, observed.t, weight, shape)
        return line, line.misfit, line.parameters
    if observed.kind == "reflected" or known.sought or len(known.cover):
        return None
    # From a shot hole the direct wave is a hyperbola.
    path, time = np.hypot(observed.x, known.source_depth) * weight, observed.t * weight
    return (
        replace(spline, shape=shape),
        float(np.square(time - path * (path @ time) / (path @ path)).sum()),
        1.0,
    )

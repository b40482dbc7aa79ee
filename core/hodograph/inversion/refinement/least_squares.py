"""The last step of stage 2: bounded least squares on the picks themselves."""

from dataclasses import replace

import numpy as np

from hodograph.errors import Progress
from hodograph.forward.arrivals import Arrivals
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import starts_at_surface
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.empirical_bayes import choose_sizes
from hodograph.inversion.refinement.fit import Fit, parts_of, prior_of
from hodograph.inversion.refinement.gradients import (
    insignificant_gradients,
    may_be_relief,
    steep_zones,
    with_pressure_gradients,
    without_gradients,
)
from hodograph.inversion.refinement.levenberg_marquardt import Problem
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.pick_errors import UNEVEN, PickErrors, Trigger, possible_errors
from hodograph.inversion.refinement.ray_depths import follow_rays
from hodograph.inversion.refinement.travel_times import PickList
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import rms
from hodograph.survey.project import Project

_MOST_PICKS = 240
"""Points a curve is averaged down to for the refinement, which keeps its cost the same for any survey."""
_MOST_IN_ALL = 720
"""Many long curves share so many points among them."""
_FEWEST_POINTS = 40
"""But none is averaged down to fewer than this."""

_NEAR_SOURCE = 0.3
"""Picks that start beyond this share of the longest offset hold no direct wave that could show a delay."""

_MOST_ROUNDS = 6
"""The limit on rounds of choosing the errors and the roughness, each of which costs a fit."""
_SETTLED = 2.5
"""The rounds have converged when no roughness, nor the picks' variance, changes by this factor."""
_SAME_RAYS = 0.02
"""Or when a fit changes the ray parameters by less than this share."""
_LEAST_GAIN = 1.0
"""They also end when one adds less than this to the log of the evidence."""

_GOOD_FIT = 1.2
"""A fit is within the picks' errors if its χ² per residual is under this."""

_STEEP_ODDS = 2.0
"""The log of the prior odds against a steep gradient, where relief could have bent the branch as well."""
_BEYOND_RELIEF = 2.0
"""A gradient that fits plainly better stays if more than this multiple of ordinary relief must replace it."""

_GRADED_ODDS = 2.0
"""The log of the prior odds that a thick layer has a gradient."""


def refine(earth: LayeredEarth, curves: list[SmoothCurve], project: Project, progress: Progress) -> Fit:
    """Fit the stripped model to the picks. With the refinement switched off, only assess it."""
    progress(0.35)
    picks, errors = picks_and_errors(curves, project)
    smoothing = project.parameters.smoothing
    if not project.parameters.refine:
        fit = _assess(follow_rays(earth, picks, move=False)[0], picks, errors, smoothing)[0]
        return replace(fit, earth=fit.without_doubtful_slow_zones())
    if project.parameters.uniform:
        earth = earth.made_uniform()
    fit = fit_model(earth, picks, errors, smoothing, progress)
    # Noise must not make a waveguide: a zone that is not clearly slow is fitted again as an ordinary one.
    earth = fit.without_doubtful_slow_zones()
    if [zone.slow for zone in earth.zones] != [zone.slow for zone in fit.earth.zones]:
        ordinary = fit_model(earth, picks, errors, smoothing, progress)
        fit = fit if ordinary.misses_more_than(fit) else ordinary
    return fit


def refine_chosen(
    earth: LayeredEarth, curves: list[SmoothCurve], project: Project, progress: Progress
) -> Fit | None:
    """Fit the model that won the search for layers to its own branches. A fresh start could end elsewhere.

    None if the search saw only some of the curves, or the refinement is off.
    """
    seen = {("refracted", zone.refracted) for zone in earth.zones if zone.reflected is None}
    if not project.parameters.refine or any((c.observed.kind, c.observed.index) not in seen for c in curves):
        return None
    if len(curves) < sum(zone.refracted is not None for zone in earth.zones):
        return None
    return _alternated(earth, *picks_and_errors(curves, project), project.parameters.smoothing, progress)


def picks_and_errors(curves: list[SmoothCurve], project: Project) -> tuple[PickList, PickErrors]:
    """The points to fit, and the errors that they may have."""
    many = sum(min(len(curve.weight), _MOST_PICKS) for curve in curves) > _MOST_IN_ALL
    picks = PickList.of(curves, max(_MOST_IN_ALL // len(curves), _FEWEST_POINTS) if many else _MOST_PICKS)
    # Only the wave that runs along the surface from the source tells a late trigger from a deeper boundary.
    direct = starts_at_surface(project) and ("refracted", 0) in picks.names
    direct &= bool(picks.x.min() < _NEAR_SOURCE * picks.x.max())
    trigger: Trigger = "may be late" if direct else "on time"
    return picks, possible_errors(picks, "unknown" if project.parameters.time_shift == "auto" else trigger)


def fit_model(
    earth: LayeredEarth,
    picks: PickList,
    errors: PickErrors,
    smoothing: float,
    progress: Progress,
    uniform: LayeredEarth | None = None,
) -> Fit:
    """The likeliest model of this structure near `earth`, with the errors that go with it.

    `uniform` is a second start, the same structure with no gradients.
    """
    fit = _alternated(earth, picks, errors, smoothing, progress)
    # A steep gradient takes up the curvature that relief makes, and then the relief looks too small to
    # have made it. Only a fit that starts without the gradient can show which is likelier.
    steep = steep_zones(fit)
    if uniform is not None and may_be_relief(fit):
        # Where only one zone has a gradient, the uniform start is that very trial.
        several = sum(not zone.uniform for zone in fit.earth.zones) > 1
        fit = _likelier(fit, _alternated(uniform, picks, errors, smoothing, progress))
        steep = steep_zones(fit) if several else []
    for number in steep:
        fit = _likelier(
            fit, _alternated(without_gradients(fit, [number]), picks, errors, smoothing, progress)
        )
    # Relief can as well straighten a branch, and a uniform crust would put the Moho too high.
    if fit.errors.uneven and (with_gradients := with_pressure_gradients(fit.earth)) is not None:
        pressed = _alternated(with_gradients, picks, fit.errors, smoothing, progress)
        fit = pressed.in_place_of(fit) if pressed.log_evidence + _GRADED_ODDS > fit.log_evidence else fit
    return fit


def _likelier(graded: Fit, plain: Fit) -> Fit:
    better = plain.log_evidence + _STEEP_ODDS * bool(steep_zones(graded)) > graded.log_evidence
    strained = plain.errors.size("lateral") > _BEYOND_RELIEF and plain.misses_more_than(graded)
    return plain.in_place_of(graded) if better and not strained else graded


def _alternated(
    earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float, progress: Progress
) -> Fit:
    """Choose the roughness and the errors, fit, and repeat for as long as the evidence rises.

    Bends and lateral change can explain one curve, so the rounds may swing between them. The best stands.
    """
    if len(earth.zones) == 1:
        # Ground without a boundary has no swell in one.
        errors = replace(errors, patterns={name: c for name, c in errors.patterns.items() if name != "swell"})
    best = fit = None
    earth = follow_rays(earth, picks)[0]
    for _ in range(_MOST_ROUNDS):
        trial, rays = _assess(earth, picks, errors, smoothing)
        if best is not None and best is fit and _settled(fit, trial):
            break
        fit = _without_idle_gradients(trial.through_picks(progress), progress)
        (earth, moved), errors = follow_rays(fit.earth, picks, found=fit.state.found), fit.errors
        if moved:
            continue
        if best is not None and fit.log_evidence < best.log_evidence + _LEAST_GAIN:
            best = max(best, fit, key=lambda one: one.log_evidence)
            break
        best = fit
        if _is_plain(fit) or _rays_stayed(rays, fit):
            break
    fit = best or fit
    assert fit is not None
    errors = fit.errors
    if not _fits(fit):
        # The linearised bends predicted a better fit than rising velocities give, so the errors are larger.
        state = fit.state.posed_as(replace(fit.state.problem, errors=replace(errors, sizes={})))
        fit = replace(fit, errors=choose_sizes(state, errors, bend=False).errors).through_picks(progress)
    return fit


def _without_idle_gradients(fit: Fit, progress: Progress) -> Fit:
    if not (idle := insignificant_gradients(fit)):
        return fit
    roughness = np.where(np.isin(np.arange(len(fit.roughness)), idle), 0.0, fit.roughness)
    uniform = replace(fit, earth=without_gradients(fit, idle), roughness=roughness).through_picks(progress)
    return fit if uniform.misses_more_than(fit) else uniform


def _is_plain(fit: Fit) -> bool:
    """Linear layers that fit to the white noise leave nothing to choose."""
    errors = fit.errors
    more = errors.uneven or any(size for name, size in errors.sizes.items() if name != "lateral")
    return _fits(fit) and not (fit.roughness.any() or more) and errors.noise**2 < _SETTLED


def _rays_stayed(rays: Arrivals, fit: Fit) -> bool:
    """The choice of errors depends on the model only through its rays, so it would be the same again."""
    return _fits(fit) and rms(fit.state.found.p - rays.p) < _SAME_RAYS * rms(rays.p)


def _fits(fit: Fit) -> bool:
    return fit.state.cost < _GOOD_FIT * len(fit.state.residual)


def _assess(
    earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float
) -> tuple[Fit, Arrivals]:
    """The roughness and the errors that are most likely near this model, and its rays."""
    parameterisation = Parameterisation(earth, [parts_of(zone, picks) for zone in earth.zones])
    problem = Problem(parameterisation, picks, replace(errors, sizes={}), prior_of(parameterisation, errors))
    state = problem.at(parameterisation.start)
    choice = choose_sizes(state, errors, smoothing)
    return Fit(earth, picks, choice.errors, choice.roughness, choice.log_prior), state.found


def _settled(fit: Fit, trial: Fit) -> bool:
    def sizes(of: Fit) -> Floats:
        lateral = max(of.errors.size("lateral"), UNEVEN / 2)
        switched = [bool(of.errors.size(name)) for name in of.errors.patterns if name != "lateral"]
        return np.array([*of.roughness, of.errors.noise**2, lateral, *switched])

    before, after = sizes(fit), sizes(trial)
    return bool((np.maximum(before, after) <= _SETTLED * np.minimum(before, after)).all())

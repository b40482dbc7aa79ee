"""The last step of stage 2: bounded least squares on the picks themselves."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from hodograph.errors import Progress
from hodograph.forward.rays import cosine, cross
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import starts_at_surface
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.empirical_bayes import choose_sizes
from hodograph.inversion.refinement.expectations import steepness, usual_rise
from hodograph.inversion.refinement.fit import Fit, parts_of, prior_of
from hodograph.inversion.refinement.levenberg_marquardt import Problem
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.pick_errors import UNEVEN, PickErrors, Trigger, possible_errors
from hodograph.inversion.refinement.ray_depths import follow_rays
from hodograph.inversion.refinement.travel_times import PickList, zone_of_picks
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Project

_MOST_PICKS = 240
"""Points a curve is averaged down to for the refinement, which keeps its cost the same for any survey."""

_MOST_ROUNDS, _SETTLED = 6, 2.5
"""Each round costs a fit. They end when no roughness, nor the picks' variance, changes by this factor."""

_GOOD_FIT = 1.2
"""A fit is down to its errors under this χ² a pick."""

_NO_GRADIENT = 0.25
"""A zone whose velocity rises by less than this many standard errors is made uniform."""

_WORTH_TRYING, _GRADED_ODDS = 0.04, 2.0
"""A layer is tried with a gradient where pressure would give this share, and favoured by these log odds."""

_STEEP = 2.0
"""A gradient of more than this many times the ordinary is tried against none."""


def refine(earth: LayeredEarth, curves: list[SmoothCurve], project: Project, progress: Progress) -> Fit:
    """Fit the stripped model to the picks. With the refinement switched off, only assess it."""
    progress(0.35)
    picks, errors = picks_and_errors(curves, project)
    smoothing = project.parameters.smoothing
    if not project.parameters.refine:
        fit = _assess(follow_rays(earth, picks, move=False)[0], picks, errors, smoothing)
        return replace(fit, earth=fit.without_doubtful_slow_zones())
    if project.parameters.uniform:
        earth = earth.made_uniform()
    fit = fit_model(earth, picks, errors, smoothing, progress)
    # Noise must not make a waveguide: a zone that is not clearly slow is fitted again as an ordinary one.
    earth = fit.without_doubtful_slow_zones()
    if [zone.slow for zone in earth.zones] != [zone.slow for zone in fit.earth.zones]:
        fit = fit_model(earth, picks, errors, smoothing, progress)
    return fit


def picks_and_errors(curves: list[SmoothCurve], project: Project) -> tuple[PickList, PickErrors]:
    """The points to fit, and the errors that they may have."""
    picks = PickList.of(curves, _MOST_PICKS)
    # Only the wave that runs along the surface from the source tells a late trigger from a deeper boundary.
    direct = starts_at_surface(project) and ("refracted", 0) in picks.names
    trigger: Trigger = "may be late" if direct else "on time"
    return picks, possible_errors(picks, "unknown" if project.parameters.time_shift == "auto" else trigger)


def fit_model(
    earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float, progress: Progress
) -> Fit:
    """The likeliest model of this structure near `earth`, with the errors that go with it."""
    if len(earth.zones) == 1:
        # Ground without a boundary has no swell in one.
        errors = replace(errors, patterns={name: c for name, c in errors.patterns.items() if name != "swell"})
    fit = _alternated(earth, picks, errors, smoothing, progress)
    # A steep gradient takes up the curvature that relief makes, and then the relief looks too small to
    # have made it. Only a fit that starts without the gradient can show which is likelier.
    for number in _steep_zones(fit):
        plain = _alternated(_made_uniform(fit, [number]), picks, errors, smoothing, progress)
        fit = max(fit, plain, key=lambda trial: trial.log_evidence)
    # Relief can as well straighten a branch, and a uniform crust would put the Moho too high.
    if fit.errors.uneven and (pressed := _under_pressure(fit.earth)) is not None:
        graded = _alternated(pressed, picks, fit.errors, smoothing, progress)
        fit = graded if graded.log_evidence + _GRADED_ODDS > fit.log_evidence else fit
    return fit


def _alternated(
    earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float, progress: Progress
) -> Fit:
    """Choose the roughness and the errors, fit, and repeat until neither they nor the rays' depths change."""
    fit, plain = None, False
    for _ in range(_MOST_ROUNDS):
        earth, moved = follow_rays(earth, picks)
        if plain and not moved:
            break
        trial = _assess(earth, picks, errors, smoothing)
        if fit is not None and not moved and _settled(fit, trial):
            break
        fit = trial.fitted(progress)
        if idle := _idle_gradients(fit):
            roughness = np.where(np.isin(np.arange(len(fit.roughness)), idle), 0.0, fit.roughness)
            fit = replace(fit, earth=_made_uniform(fit, idle), roughness=roughness).fitted(progress)
        earth, errors = fit.earth, fit.errors
        # Linear layers that fit to the white noise leave nothing to choose.
        more = errors.uneven or any(size for name, size in errors.sizes.items() if name != "lateral")
        plain = _fits(fit) and not (fit.roughness.any() or more) and errors.noise**2 < _SETTLED
    assert fit is not None
    if not _fits(fit):
        # The linearised bends promised more than rising velocities can give, so the errors are larger.
        state = replace(fit.state.problem, errors=replace(errors, sizes={})).at(fit.state.unknowns)
        fit = replace(fit, errors=choose_sizes(state, errors, bend=False).errors).fitted(progress)
    return fit


def _fits(fit: Fit) -> bool:
    return fit.state.cost < _GOOD_FIT * len(fit.state.residual)


def _assess(earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float) -> Fit:
    """The roughness and the errors that the picks ask for near this model."""
    parameterisation = Parameterisation(earth, [parts_of(zone, picks) for zone in earth.zones])
    problem = Problem(parameterisation, picks, replace(errors, sizes={}), prior_of(parameterisation, errors))
    choice = choose_sizes(problem.at(parameterisation.start), errors, smoothing)
    return Fit(earth, picks, choice.errors, choice.roughness, choice.log_prior)


def _plain_gradients(fit: Fit) -> list[int]:
    """The zones whose gradient rests on the curvature of their own branch alone."""
    zones = enumerate(fit.earth.zones)
    return [number for number, zone in zones if zone.rays and not zone.uniform and zone.reflected is None]


def _idle_gradients(fit: Fit) -> list[int]:
    """A branch whose curve the errors explain as well as a gradient does is a head wave."""
    if not (numbers := _plain_gradients(fit)):
        return []
    state = fit.state
    rises = np.array([velocity[-1] - velocity[0] for _, velocity in state.problem.parameterisation.nodes])
    idle = rises @ np.append(1.0, state.unknowns) < _NO_GRADIENT * state.errors(rises)
    return [number for number in numbers if idle[number]]


def _steep_zones(fit: Fit) -> list[int]:
    earth = fit.earth
    if len(earth.zones) == 1 or not (fit.errors.uneven or _is_noisy(fit)):
        return []
    return [number for number in _plain_gradients(fit) if steepness(earth, earth.zones[number]) > _STEEP]


def _under_pressure(earth: LayeredEarth) -> LayeredEarth | None:
    """The model with the usual gradient in each thick head-wave layer; None if it has no such layer."""
    zones = list(earth.zones)
    for number, (zone, below) in enumerate(pairwise(earth.zones)):
        rise = min(usual_rise(zone), (below.velocity[0] / zone.velocity[-1] - 1) / 2)
        if zone.uniform and zone.rays and not zone.known.uniform and rise > _WORTH_TRYING:
            # The picked rays turn near the top, so that is where the velocity stays.
            velocity = zone.velocity * (1 + rise * (zone.depth / zone.thickness - 0.15))
            zones[number] = replace(zone, velocity=velocity, uniform=False)
    return None if tuple(zones) == earth.zones else replace(earth, zones=tuple(zones))


def _is_noisy(fit: Fit) -> bool:
    """Whether the picks are rough enough for a swell to be among their errors."""
    swell = fit.errors.patterns["swell"]
    return bool(swell.most * fit.errors.noise > swell.sizes[0])


def _made_uniform(fit: Fit, numbers: list[int]) -> LayeredEarth:
    """Each of these zones at the mean apparent velocity of its branch, delaying the next branch as before."""
    found, zones = fit.state.found, list(fit.earth.zones)
    host = zone_of_picks(fit.earth, fit.picks, found)
    for number in numbers:
        zone, own = zones[number], found.p[host == number]
        velocity = float(np.clip(1 / own.mean(), *zone.velocity[[0, -1]])) if len(own) else zone.velocity[0]
        thickness = zone.thickness
        if zone.base == "gap":
            (h, a, b), p = zone.layers.T, np.array([1 / zones[number + 1].velocity[0]])
            thickness = min(float(h @ cross(p, a, b)[1] * velocity / cosine(p[0], velocity)), thickness)
        zones[number] = replace(
            zone,
            depth=np.array([0, thickness]),
            velocity=np.full(2, velocity),
            uniform=True,
            shaped=(0.0, 1.0),
        )
    return replace(fit.earth, zones=tuple(zones))


def _settled(fit: Fit, trial: Fit) -> bool:
    def sizes(of: Fit) -> Floats:
        lateral = max(of.errors.size("lateral"), UNEVEN / 2)
        switched = [bool(of.errors.size(name)) for name in of.errors.patterns if name != "lateral"]
        return np.array([*of.roughness, of.errors.noise**2, lateral, *switched])

    before, after = sizes(fit), sizes(trial)
    return bool((np.maximum(before, after) <= _SETTLED * np.minimum(before, after)).all())

"""The whole method: prepare, smooth, strip, refine, forward check, warn. docs/methods.md explains each."""

from dataclasses import replace
from functools import partial

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress, part_of
from hodograph.forward.sea import Sea
from hodograph.inversion.assembly import assemble
from hodograph.inversion.checks.review import with_warnings
from hodograph.inversion.checks.verdict import by_severity
from hodograph.inversion.constraints import check_uniform_layers, constrain_fit
from hodograph.inversion.forward_check import clear_false_blunders, forward_check
from hodograph.inversion.known_facts import constrain_rivals
from hodograph.inversion.layered_earth import LayeredEarth, known_earth
from hodograph.inversion.phases.hyperbolas import reflection_shapes
from hodograph.inversion.picks.admission import admitted
from hodograph.inversion.picks.moveout import with_possible_moveouts
from hodograph.inversion.picks.smoothing import SmoothCurve, smooth_curves
from hodograph.inversion.picks.velocity_order import check_velocity_order
from hodograph.inversion.picks.water_wave import (
    use_water_wave,
    water_wave_in,
    with_water_fit,
    without_water_branch,
)
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.least_squares import refine, refine_chosen
from hodograph.inversion.relief import prepared_curves
from hodograph.inversion.shear import invert_waves
from hodograph.inversion.solution import Solution
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.inversion.structure.splitting import Split, split_branches
from hodograph.inversion.time_zero import with_time_shift
from hodograph.inversion.uncertainty.band import estimate_uncertainty
from hodograph.numerics.scatter import rms
from hodograph.numerics.solvers import small_matrices
from hodograph.result import Result
from hodograph.survey.editing import insert_curve
from hodograph.survey.origins import Origins, numbered
from hodograph.survey.project import Project

_FIT_SHARE = 0.2
"""The share of the run time that goes to the model, when its band is asked for too."""

_NEEDS_COVER = 1.5
"""Unseen sediment stays under the sea floor only if the picks are missed this many times worse without it."""


def invert(project: Project, *, uncertainty: bool = False, progress: Progress = no_progress) -> Result:
    """Turn a project's travel-time curves into a velocity-depth curve, and check it against the picks.

    Read `Result.verdict` and `Result.notices` before trusting the model. `uncertainty` adds the 90 % band
    and the ± of each layer. Raises `HodographError` for picks that no layered Earth can give. `progress` is
    called with the fraction done; an exception from it stops the run.
    """
    fitting = part_of(progress, 0, _FIT_SHARE if uncertainty else 1)
    result = _invert_under_water(numbered(project), fitting)
    if uncertainty:
        result = estimate_uncertainty(result, progress=part_of(progress, _FIT_SHARE, 1))
    progress(1.0)
    return replace(result, notices=by_severity([*project.notices, *result.notices]))


def _invert_under_water(project: Project, progress: Progress) -> Result:
    """A water wave places the sea and the instrument for P and S waves alike, and takes no other part."""
    water = use_water_wave(project)
    if water.project is project:
        return invert_waves(project, _invert_one_wave, progress)
    origins = Origins(project, water.project)
    try:
        result = invert_waves(water.project, partial(_invert_one_wave, about_water=water.notices), progress)
    except HodographError as error:
        error.notice = origins.notice(error.notice)
        raise
    said = [*(water.notices if result.wave != "P" else ()), *map(origins.notice, result.notices)]
    given = project if result.wave == "P" else result.given
    return with_water_fit(replace(result, given=given, notices=tuple(said)), water)


def _invert_one_wave(project: Project, progress: Progress, about_water: tuple[Notice, ...] = ()) -> Result:
    usable, remarks = admitted(project)
    remarks = [*about_water, *remarks] if project.wave == "P" else remarks
    water_wave = None if about_water else water_wave_in(usable)
    wrong_waves = [water_wave] if water_wave else list(reflection_shapes(usable))
    try:
        result = _fitted(usable, [*remarks, *wrong_waves], progress)
    except HodographError as error:
        if water_wave:
            raise HodographError(water_wave.code, water_wave.place, **water_wave.values) from error
        if wrong_waves:
            shape = wrong_waves[0]
            raise HodographError(
                "refused_for_shape", shape.place, problem=error.notice, shape=shape
            ) from error
        raise
    notices = map(Origins(project, result.project).notice, result.notices)
    return replace(result, given=project, notices=by_severity(notices))


def _fitted(project: Project, remarks: list[Notice], progress: Progress) -> Result:
    try:
        with small_matrices():
            project, shift_error = with_time_shift(project, lambda trial: solve(trial, progress).fit)
            solution = solve(project, progress)
            solution = replace(solution, time_shift_error=shift_error, notices=[*remarks, *solution.notices])
            return with_warnings(assemble(solution, progress))
    except np.linalg.LinAlgError as error:
        raise HodographError("no_model") from error


def solve(project: Project, progress: Progress) -> Solution:
    """INV1's three stages, under the water and the layers that are known beforehand."""
    # 0. Prepare: split first arrivals into the layers that they support, if the project asks for that.
    split = split_branches(rock := without_water_branch(project), progress)
    if rock is not project:
        split = split._replace(project=insert_curve(split.project, "refracted", 0), chosen=None)
    try:
        return _solve_branches(split, progress)
    except HodographError as error:
        error.notice = Origins(project, split.project).notice(error.notice)
        raise


def _solve_branches(split: Split, progress: Progress) -> Solution:
    project, rivals, notices, chosen = split
    sea = Sea.of(project)
    known = known_earth(project, sea)
    observations, skipped = prepared_curves(project, sea, known, progress)

    # 1. Smooth each curve, and refuse apparent velocities that no layered Earth gives.
    curves, too_steep = with_possible_moveouts(smooth_curves(project, known, observations, progress))
    notices += skipped + too_steep
    notices += check_velocity_order(curves, known, project.parameters, fitted=rivals is not None)

    # 2. Strip the layers from the top down, then refine them against the picks and the known facts.
    free = chosen and refine_chosen(chosen, curves, project, progress)
    free = free or _refined(strip_down(known, curves, project.parameters), curves, project, progress)
    fit, about_facts = constrain_fit(free, project, progress)
    notices += about_facts + check_uniform_layers(free, known, observations, project, progress)
    rivals = rivals and constrain_rivals(rivals, free, fit.earth)

    # 3. Check the model with the exact ray of every pick.
    rays = forward_check(fit.earth, curves, progress)
    return Solution(project, sea, clear_false_blunders(curves, rays, fit), fit, rays, notices, rivals)


def _refined(stripped: LayeredEarth, curves: list[SmoothCurve], project: Project, progress: Progress) -> Fit:
    """At sea an empty first branch is the water wave's. It makes a layer only if the picks need one."""
    fit, top = refine(stripped, curves, project, progress), stripped.zones[0]
    if not stripped.water or top.branch or (top.role, top.refracted, top.reflected) != ("layer", None, None):
        return fit
    bare = refine(replace(stripped, zones=stripped.zones[1:]), curves, project, progress)

    def misfit(trial: Fit) -> float:
        pairs = zip(curves, forward_check(trial.earth, curves, progress), strict=True)
        return rms(np.concatenate([(c.observed.t - rays.time)[~c.blunder] for c, rays in pairs]))

    # Exact picks fit to within their rounding either way.
    floor = max(float(np.median(curve.observed.least_noise / curve.observed.precision)) for curve in curves)
    return fit if misfit(bare) > _NEEDS_COVER * max(misfit(fit), floor) else bare

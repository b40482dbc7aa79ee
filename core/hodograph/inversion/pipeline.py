"""The whole method: prepare, smooth, strip, refine, forward check, warn. docs/methods.md explains each."""

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress
from hodograph.forward.sea import Sea
from hodograph.inversion.assembly import assemble
from hodograph.inversion.checks.forward_check import clear_false_blunders, forward_check
from hodograph.inversion.checks.review import with_warnings
from hodograph.inversion.layered_earth import known_earth
from hodograph.inversion.picks.observed import ObservedCurve, gather_curves
from hodograph.inversion.picks.smoothing import smooth_curves
from hodograph.inversion.picks.splitting import split_branches
from hodograph.inversion.picks.velocity_order import check_velocity_order
from hodograph.inversion.refinement.least_squares import refine
from hodograph.inversion.relief import correct_for_relief
from hodograph.inversion.solution import Solution
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.numerics.solvers import small_matrices
from hodograph.result import Result
from hodograph.survey.project import Project


def invert(project: Project, *, progress: Progress = no_progress) -> Result:
    """Turn a project's travel-time curves into a velocity-depth curve, and check it against the picks.

    Read `Result.notices` before trusting the model. Raises `HodographError` for picks that no layered
    Earth can give. `progress` is called with the fraction done; an exception from it stops the run.
    """
    try:
        with small_matrices():
            project, observations, notices = prepare(project, progress)
            solution = solve(project, observations, progress)
            result = with_warnings(assemble(solution, progress), notices)
    except np.linalg.LinAlgError as error:
        raise HodographError("no_model") from error
    progress(1.0)
    return result


def prepare(project: Project, progress: Progress) -> tuple[Project, list[ObservedCurve], list[Notice]]:
    """The project, split into branches if it asks for that; its usable curves; and what was done to them."""
    project, notices = split_branches(project, progress) if project.parameters.auto_split else (project, [])
    observations, skipped = gather_curves(project)
    return project, observations, notices + skipped


def solve(project: Project, observations: list[ObservedCurve], progress: Progress) -> Solution:
    """INV1's three stages, under the water and the layers that are known beforehand."""
    sea = Sea.of(project)
    known = known_earth(project, sea)
    if known.sought and min(observations, key=lambda observed: observed.rank).kind != "refracted":
        raise HodographError("inflection_needs_branch")
    if sea and not sea.level:
        observations = correct_for_relief(project, sea, known, observations, progress)

    # 1. Smooth each curve, and refuse apparent velocities that no layered Earth gives.
    curves = smooth_curves(project, known, observations, progress)
    notices = check_velocity_order(curves, known)

    # 2. Strip the layers from the top down, then refine them against the picks themselves.
    stripped = strip_down(known, curves, project.parameters)
    fit = refine(stripped, curves, project.parameters, progress)

    # 3. Check the model with the exact ray of every pick.
    rays = forward_check(fit.earth, curves, progress)
    return Solution(project, sea, clear_false_blunders(curves, rays, fit), fit, rays, notices)

"""The whole method."""

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.inversion.assembly import assemble
from hodograph.inversion.picks.observed import gather_curves
from hodograph.inversion.picks.splitting import split_branches
from hodograph.inversion.solution import solve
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
            project, notices = (
                split_branches(project, progress) if project.parameters.auto_split else (project, [])
            )
            observations, skipped = gather_curves(project)
            solution = solve(project, observations, progress)
            result = assemble(solution, notices + skipped, progress)
    except np.linalg.LinAlgError as error:
        raise HodographError("no_model") from error
    progress(1.0)
    return result

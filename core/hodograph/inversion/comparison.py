"""The comparison of layer counts that goes with a result."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.inversion.picks.water_wave import without_water_branch
from hodograph.inversion.solution import Solution
from hodograph.inversion.structure.splitting import compare_counts
from hodograph.numerics.solvers import small_matrices
from hodograph.result import Result


def with_layer_counts(result: Result, progress: Progress = no_progress) -> Result:
    """The result with its `layer_counts`. They stay empty if its picks hold no first arrivals to compare."""
    # The solution's project is without the water wave, which is no layer's branch.
    project = without_water_branch(Solution.behind(result).project if result.solution else result.project)
    if result.layer_counts or not project.branch_count:
        return result
    try:
        with small_matrices():
            return replace(result, layer_counts=compare_counts(project, progress))
    except (HodographError, np.linalg.LinAlgError):
        return result

"""Finding how late every time is, for `time_shift="auto"`."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hodograph.inversion.picks.observed import starts_at_surface
from hodograph.inversion.refinement.fit import Fit
from hodograph.survey.project import Project

_FIRST_OFFSETS = 3
"""A line through so many of the nearest offsets gives the first guess. More could reach past a kink."""

_MOST_PASSES = 4
"""The limit on passes, each of which is a whole inversion."""
_SETTLED = 0.2
"""The passes have converged when the shift moves by less than this share of its standard error."""

_KEPT = 0.05
"""No shift takes a pick below this share of its time: the wave needs some time to get there."""


def with_time_shift(project: Project, fit_of: Callable[[Project], Fit]) -> tuple[Project, float]:
    """The project with a number for its shift, and the standard error of one that had to be found.

    The fit is free to leave a constant in its residuals. That is taken off the picks and the fit repeated,
    because the splines that it starts from are tied to the origin.
    """
    if project.parameters.time_shift != "auto":
        return project, 0.0
    x, t = np.hstack(
        [np.array([project.offsets(c), project.times(c)])[:, project.used(c)] for *_, c in project.curves()]
        or [np.empty((2, 0))]
    )
    earliest = float(t[x > 0].min(initial=np.inf))
    latest = earliest - _KEPT * abs(earliest)
    shift, error = min(_first_guess(project), latest), 0.0
    for _ in range(_MOST_PASSES):
        fit = fit_of(_earlier(project, shift))
        step, error = float(fit.error_of("trigger")[0]), fit.trigger_error()
        shift = min(shift + step, latest)
        if abs(step) < _SETTLED * error:
            break
    return replace(project, parameters=replace(project.parameters, time_shift=shift)), error


def _first_guess(project: Project) -> float:
    if not (starts_at_surface(project) and project.refracted):
        return 0.0
    curve = project.refracted[0]
    x, t = project.offsets(curve)[project.used(curve)], project.times(curve)[project.used(curve)]
    nearest = np.unique(x)[:_FIRST_OFFSETS]
    if len(nearest) < 2 or np.ptp(nearest) < 1e-6 * nearest[-1]:
        return 0.0
    return float(np.polyfit(x[x <= nearest[-1]], t[x <= nearest[-1]], 1)[1])


def _earlier(project: Project, shift: float) -> Project:
    refracted, reflected = (
        tuple(replace(curve, t=curve.t - shift) for curve in table)
        for table in (project.refracted, project.reflected)
    )
    return replace(project, refracted=refracted, reflected=reflected)

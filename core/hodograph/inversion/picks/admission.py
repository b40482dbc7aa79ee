"""What is settled before any fit: the size of the job, the side of the source, and dead traces."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.inversion.picks.misplaced_source import check_source_position
from hodograph.inversion.picks.observed import gather_curves
from hodograph.limits import check_inversion
from hodograph.survey.editing import with_curve
from hodograph.survey.project import Project

_MOST_NAMED = 20
"""Dead traces that get a message each. One more counts the rest."""


def admitted(project: Project) -> tuple[Project, list[Notice]]:
    """The project as it can be inverted. No pick has moved yet, so a refusal names the user's cell."""
    sizes = [size for *_, curve in project.curves() if (size := len(curve.used))]
    check_inversion(sum(sizes), len(sizes))
    check_source_position(project)
    project, notices = _without_dead_traces(project)
    gather_curves(project)
    return project, notices


def _without_dead_traces(project: Project) -> tuple[Project, list[Notice]]:
    """A time of exactly 0 away from the source is a trace that was not picked, unless times are reduced."""
    if project.parameters.input_reduction_velocity is not None:
        return project, []
    places = []
    for kind, index, curve in list(project.curves()):
        dead = (curve.t == 0) & (project.offsets(curve) > 0) & ~curve.excluded
        if curve.enabled and dead.any():
            places += [project.place(kind, index, pick) for pick in np.flatnonzero(dead).tolist()]
            project = with_curve(project, kind, index, replace(curve, excluded=curve.excluded | dead))
    if places and not any(len(curve.used) for *_, curve in project.curves()):
        raise HodographError("impossible_time", places[0], pick=places[0], time=0.0)
    notices = [warning("dead_trace", place, pick=place) for place in places[:_MOST_NAMED]]
    if rest := places[_MOST_NAMED:]:
        notices.append(warning("more_dead_traces", rest[0], count=len(rest)))
    return project, notices

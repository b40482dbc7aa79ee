"""What is settled before any fit: the size of the job, the side of the source, dead traces, repeated rows."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Place, warning
from hodograph.inversion.picks.misplaced_source import check_source_position
from hodograph.inversion.picks.observed import gather_curves
from hodograph.limits import check_inversion
from hodograph.numerics.arrays import Flags
from hodograph.survey.editing import with_curve
from hodograph.survey.project import Curve, Project

_MOST_NAMED = 20
"""Dead traces, or repeated rows, that get a message each. One more counts the rest."""

_SAME_TIME = 3e-6
"""Times that differ by this share are the same, as after a conversion in single precision."""

_MANY_READINGS = 30
"""A curve holds the picks of many sources if more than so many share their X with a different time."""


def admitted(project: Project) -> tuple[Project, list[Notice]]:
    """The project as it can be inverted. No pick has moved yet, so a refusal names the user's cell."""
    sizes = [size for *_, curve in project.curves() if (size := len(curve.used))]
    check_inversion(sum(sizes), len(sizes))
    check_source_position(project)
    project, dead = _without(project, _dead_traces)
    if dead and not any(len(curve.used) for *_, curve in project.curves()):
        raise HodographError("impossible_time", dead[0], pick=dead[0], time=0.0)
    project, repeated = _without(project, _repeats)
    gather_curves(project)
    notices = [warning("dead_trace", place, pick=place) for place in dead[:_MOST_NAMED]]
    if rest := dead[_MOST_NAMED:]:
        notices.append(warning("more_dead_traces", rest[0], count=len(rest)))
    notices += [warning("repeated_row", place, pick=place) for place in repeated[:_MOST_NAMED]]
    if rest := repeated[_MOST_NAMED:]:
        notices.append(warning("more_repeated_rows", rest[0], count=len(rest)))
    return project, notices


def _without(project: Project, faulty: Callable[[Project, Curve], Flags]) -> tuple[Project, list[Place]]:
    """The project with the faulty picks excluded, and their cells."""
    places = []
    for kind, index, curve in list(project.curves()):
        if curve.enabled and (found := faulty(project, curve) & ~curve.excluded).any():
            places += [project.place(kind, index, pick) for pick in np.flatnonzero(found).tolist()]
            project = with_curve(project, kind, index, replace(curve, excluded=curve.excluded | found))
    return project, places


def _dead_traces(project: Project, curve: Curve) -> Flags:
    """A time of exactly 0 away from the source is a trace that was not picked, unless times are reduced."""
    unreduced = project.parameters.input_reduction_velocity is None
    return (curve.t == 0) & (project.offsets(curve) > 0) & unreduced


def _repeats(project: Project, curve: Curve) -> Flags:
    """Picks with the X and T of an earlier one. Counted again, they would make the picks look exact."""
    used = project.used(curve)
    order = used[np.lexsort((curve.t[used], curve.x[used]))]
    repeats = np.zeros(len(curve), bool)
    x, t = curve.x[order], curve.t[order]
    same_x, same_t = np.diff(x) == 0, np.abs(np.diff(t)) <= _SAME_TIME * np.abs(t[1:])
    # Where many readings share each X, as in a bulletin, some have the same time by chance.
    if int(np.sum(same_x & ~same_t)) <= max(int(np.sum(same_x & same_t)), _MANY_READINGS):
        repeats[order[1:]] = same_x & same_t
    return repeats

"""The one-source projects that a line of shots holds."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.options import SIDE_SIGNS, Opened, OpenedLine, ReadOptions
from hodograph.formats.tables.phases import absent_phases, curves_by_phase, phase_roles
from hodograph.inversion.phases.guess import PhaseRoles
from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Curve, Parameters

MOST_SHOTS = 10_000


def shot_jobs(opened: OpenedLine, options: ReadOptions, title: str) -> list[Opened]:
    """A project for the chosen shot, or for each one that has picks on the chosen side."""
    line = opened.line
    count = len(line.shots)
    if options.shot is not None and not 0 <= options.shot < count:
        raise HodographError("shots_no_such_shot", number=options.shot + 1, count=count)
    if options.shot is None and count > MOST_SHOTS:
        raise HodographError("limit_shots", count=count, limit=MOST_SHOTS)
    roles = phase_roles(line, options.phases)
    chosen = line.shots if options.shot is None else line.shots[options.shot : options.shot + 1]
    jobs = [
        _job(line, x, options, roles, f"{title}, x = {x * opened.length_scale:.10g}") for x in chosen.tolist()
    ]
    jobs = [job for job in jobs if any(len(curve) for *_, curve in job.project.curves())]
    if not jobs:
        raise HodographError("shots_nothing_chosen", phases=", ".join(sorted(set(line.phase))[:30]) or "–")
    absent = absent_phases(line, options.phases)
    return [Opened(job.project, (*absent, *job.notices)) for job in jobs]


def _job(line: SurveyLine, shot: float, options: ReadOptions, roles: PhaseRoles, title: str) -> Opened:
    sign = SIDE_SIGNS[options.side]
    mine = line[(line.shot_x == shot) & (sign * (line.receiver_x - shot) >= 0)]
    project = curves_by_phase(Curve(mine.receiver_x, mine.t, mine.error), mine.phase, roles.mapping)
    project = replace(project, title=title, parameters=Parameters(source_x=shot))
    notices = roles.notices(mine.phase)
    if not any(mine.phase):
        project = replace(project, parameters=replace(project.parameters, auto_split=True))
        notices.append(note("shots_first_arrivals"))
    return Opened(project, (*notices, *_relief(mine)))


def _relief(line: SurveyLine) -> list[Notice]:
    """The inversion takes the ground as level, so say when it is not: by over 1 % of the spread."""
    heights = np.r_[line.receiver_elevation, line.shot_elevation]
    if not len(line) or np.ptp(heights) <= 0.01 * line.offset.max():
        return []
    return [warning("shots_relief", relief=float(np.ptp(heights)))]


def along_line(east: Floats, north: Floats) -> Floats:
    """Map points projected on the straight line that fits them best, growing with the coordinate that
    changes most. The origin stays where it is."""
    _, axes = np.linalg.eigh(np.cov(east, north, ddof=0))
    direction = axes[:, -1] * np.sign(axes[np.abs(axes[:, -1]).argmax(), -1])
    return np.asarray(east * direction[0] + north * direction[1])

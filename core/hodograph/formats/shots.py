"""Picks of many shots along one line, and the one-source projects that they hold."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.options import Opened, PhaseMap, ReadOptions
from hodograph.formats.phases import curves_by_phase, guess_phases
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Curve, Parameters, Project

MOST_SHOTS = 10_000


@dataclass(frozen=True, eq=False)
class ShotPicks:
    """One entry for each pick, in km and s. Elevation is positive up; an unknown error is 0, a phase "".

    `length_scale` and `time_scale` are those of the file's own units.
    """

    shot_x: Floats
    receiver_x: Floats
    shot_elevation: Floats
    receiver_elevation: Floats
    t: Floats
    error: Floats
    phase: tuple[str, ...]
    length_scale: float = 1.0
    time_scale: float = 1.0

    def __len__(self) -> int:
        return len(self.t)

    @property
    def shots(self) -> Floats:
        """The distinct shot positions, sorted."""
        return np.unique(self.shot_x)

    @property
    def offset(self) -> Floats:
        return np.abs(self.receiver_x - self.shot_x)

    def guess_phases(self) -> PhaseMap:
        return guess_phases(self.phase, self.offset, self.t)


def shot_jobs(picks: ShotPicks, options: ReadOptions, title: str) -> list[Opened]:
    """A project for the chosen shot, or for each one that has picks on the chosen side."""
    count = len(picks.shots)
    if options.shot is not None and not 0 <= options.shot < count:
        raise HodographError("shots_no_such_shot", number=options.shot + 1, count=count)
    if options.shot is None and count > MOST_SHOTS:
        raise HodographError("limit_shots", count=count, limit=MOST_SHOTS)
    mapping = picks.guess_phases() if options.phases is None else options.phases
    chosen = picks.shots if options.shot is None else picks.shots[options.shot : options.shot + 1]
    jobs = [_job(picks, float(x), options, mapping, title) for x in chosen]
    jobs = [job for job in jobs if any(len(curve) for *_, curve in job.project.curves())]
    if not jobs:
        raise HodographError("shots_nothing_chosen", phases=", ".join(sorted(set(picks.phase))[:30]) or "–")
    return jobs


def _job(picks: ShotPicks, shot: float, options: ReadOptions, mapping: PhaseMap, title: str) -> Opened:
    sign = {"both": 0, "left": -1, "right": 1}[options.side]
    mine = np.flatnonzero((picks.shot_x == shot) & (sign * (picks.receiver_x - shot) >= 0))
    curve = Curve(picks.receiver_x[mine], picks.t[mine], picks.error[mine])
    phase = [picks.phase[index] for index in mine.tolist()]
    tables, notices = curves_by_phase(curve, phase, mapping)
    project = Project(
        title=f"{title}, x = {shot * picks.length_scale:.10g}",
        refracted=tables["refracted"],
        reflected=tables["reflected"],
        parameters=Parameters(source_x=shot),
    )
    if not any(phase):
        project = replace(project, parameters=replace(project.parameters, auto_split=True))
        notices.append(note("shots_first_arrivals"))
    return Opened(project, (*notices, *_relief(picks, mine)))


def _relief(picks: ShotPicks, mine: np.ndarray) -> list[Notice]:
    """The inversion takes the ground as level, so say when it is not: by over 1 % of the spread."""
    heights = np.r_[picks.receiver_elevation[mine], picks.shot_elevation[mine]]
    if not len(mine) or np.ptp(heights) <= 0.01 * np.abs(picks.receiver_x[mine] - picks.shot_x[mine]).max():
        return []
    return [warning("shots_relief", relief=float(np.ptp(heights)))]


def along_line(east: Floats, north: Floats) -> Floats:
    """Map points projected on the straight line that fits them best, growing with the coordinate that
    changes most. The origin stays where it is."""
    _, axes = np.linalg.eigh(np.cov(east, north, ddof=0))
    direction = axes[:, -1] * np.sign(axes[np.abs(axes[:, -1]).argmax(), -1])
    return np.asarray(east * direction[0] + north * direction[1])

"""The one-source projects that a file's survey holds."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.options import SIDE_SIGNS, Opened, OpenedLine, ReadOptions
from hodograph.formats.tables.phases import absent_phases, phase_roles
from hodograph.limits import check_picks
from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Project
from hodograph.survey.shots import alone
from hodograph.survey.table import Source, Survey

MOST_SHOTS = 10_000
_NOTABLE_RELIEF = 0.01
"""Of the longest offset. Less relief changes the times by less than picks are usually in error."""


def shot_jobs(opened: OpenedLine, options: ReadOptions, title: str) -> list[Opened]:
    """A project for the chosen shot, or for each one that has picks on the chosen side."""
    survey, said = chosen_picks(opened, options)

    def titled(source: Source) -> Project:
        record = f" [{source.name}]" if source.name else ""
        return Project(f"{title}, x = {source.x * opened.length_scale:.10g}{record}")

    return [Opened(alone(titled(source), survey, source.id), said[source.id]) for source in survey.sources]


def chosen_picks(opened: OpenedLine, options: ReadOptions) -> tuple[Survey, dict[int, tuple[Notice, ...]]]:
    """The picks of the chosen shot, side and phases, and the messages about each source."""
    line, survey, count = opened.line, opened.survey, len(opened.survey.sources)
    if options.shot is not None and not 0 <= options.shot < count:
        raise HodographError("shots_no_such_shot", number=options.shot + 1, count=count)
    if options.shot is None and count > MOST_SHOTS:
        raise HodographError("limit_shots", count=count, limit=MOST_SHOTS)
    roles, absent = phase_roles(line, options.phases), absent_phases(line, options.phases)
    at_sea = [warning("line_at_sea")] * bool(options.whole_line and count > 1 and roles.in_water)
    check_picks(len(line), max((phase.column + 1 for phase in roles.mapping.values()), default=0))
    chosen = SIDE_SIGNS[options.side] * (line.receiver_x - line.shot_x) >= 0
    if options.shot is not None:
        chosen &= survey.picks.source == survey.sources[options.shot].id
    kept = survey.only(chosen).with_phases(roles.mapping)
    if not kept.sources:
        raise HodographError("shots_nothing_chosen", phases=", ".join(sorted(set(line.phase))[:30]) or "–")
    said, sources = {}, []
    for source in kept.sources:
        rows = survey.rows_of_source(source.id)
        mine = line[rows[chosen[rows]]]
        sources.append(replace(source, auto_split=not any(mine.phase)))
        unnamed = [] if any(mine.phase) else [note("shots_first_arrivals")]
        said[source.id] = (*absent, *at_sea, *roles.notices(mine.phase), *unnamed, *_relief(mine))
    return kept.with_sources(sources), said


def repeat_names(shot_x: Floats, numbers: Floats) -> list[str]:
    """A record's name for each pick: the file's number of its shot where shots share a place, and else ""."""
    places, counts = np.unique(np.unique(np.c_[shot_x, numbers], axis=0)[:, 0], return_counts=True)
    repeated = np.isin(shot_x, places[counts > 1]).tolist()
    return [f"{number:.0f}" * shared for number, shared in zip(numbers.tolist(), repeated, strict=True)]


def _relief(line: SurveyLine) -> list[Notice]:
    """The inversion of one shot takes the ground as level, so say when it is not."""
    heights = np.r_[line.receiver_elevation, line.shot_elevation + line.shot_depth]
    if np.ptp(heights) <= _NOTABLE_RELIEF * line.offset.max():
        return []
    return [warning("shots_relief", relief=float(np.ptp(heights)))]

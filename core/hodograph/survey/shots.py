"""A survey as a project that has one source in view, and that project's edits back in the survey.

Whatever edits or inverts one source works on the project, and needs to know nothing of the others.
"""

from dataclasses import replace
from typing import Any

from hodograph.survey.curve import in_tables
from hodograph.survey.editing import is_blank
from hodograph.survey.project import OWN_PARAMETERS, LineOfShots, Project, own_parameters
from hodograph.survey.table import Source, Survey
from hodograph.survey.waves import all_curves, append_waves, with_curves


def line_of(project: Project) -> LineOfShots:
    return project.line or LineOfShots()


def shot_count(project: Project) -> int:
    return len(project.line.survey.sources) if project.line else 1


def is_line(project: Project) -> bool:
    return shot_count(project) > 1


def shows_all(project: Project) -> bool:
    """Whether the shots are shown together, rather than one at a time."""
    return is_line(project) and line_of(project).together


def survey_of(project: Project) -> Survey:
    """The whole survey, with whatever has been changed in the project's own tables and parameters."""
    line, given = line_of(project), project.parameters
    survey, before = line.survey, line.survey.source(line.source)
    own: dict[str, Any] = {field: getattr(given, name) for name, field in OWN_PARAMETERS.items()}
    source = replace(before, **own, placed=before.placed or given.source_x != before.x)
    if source != before:
        survey = survey.with_sources([source])
    curves = dict(all_curves(project))
    return survey if curves == survey.curves(source.id) else survey.with_curves({source.id: curves})


def alone(project: Project, survey: Survey, source: int) -> Project:
    """One source as a project of its own, with the settings of `project`."""
    parameters = replace(project.parameters, **own_parameters(survey.source(source)))
    return replace(project, parameters=parameters, line=None, **in_tables(survey.curves(source)))


def in_view(project: Project, survey: Survey, source: int | None = None, **changes: Any) -> Project:
    """The project's settings on this survey, with a source in its tables and `changes` to its `line`.

    The source is by default the one that the project has in view, or the first if that one is gone.
    """
    if source is None:
        ids = [own.id for own in survey.sources]
        source = line_of(project).source if line_of(project).source in ids else ids[0]
    line, own = replace(line_of(project), survey=survey, source=source, **changes), survey.source(source)
    says_more = len(survey.sources) > 1 or survey.ground or own.name or not own.placed
    return replace(alone(project, survey, source), line=line if says_more else None)


def with_line(project: Project, **changes: Any) -> Project:
    return in_view(project, survey_of(project), **changes)


def turn_to(project: Project, number: int) -> Project:
    """Bring a shot into view by its place along the line, from 0."""
    survey = survey_of(project)
    return in_view(project, survey, survey.sources[number].id, together=False)


def add_shot(project: Project, x: float, depth: float = 0.0) -> Project:
    """Add an empty shot, to be split into branches as the one in view is, and turn to it."""
    survey = survey_of(project)
    source = Source(survey.next_source_id, x, depth, auto_split=project.parameters.auto_split)
    return in_view(project, survey.with_sources([source]), source.id, together=False)


def add_shots(project: Project, other: Project) -> Project:
    """Add the shots and the ground of another project. Shots here that hold nothing make way."""
    survey, theirs = survey_of(project), survey_of(other)
    scale = other.parameters.km_per_unit / project.parameters.km_per_unit
    ids = {source.id: new for new, source in enumerate(theirs.sources, survey.next_source_id)}
    blank = {s.id for s in survey.sources if all(map(is_blank, survey.curves(s.id).values()))}
    added = [replace(source, id=ids[source.id], x=source.x * scale) for source in theirs.sources]
    survey = survey.without_sources(blank).with_sources(added)
    curves = {}
    for old, new in ids.items():
        empty = with_curves(alone(project, survey, new), {})
        curves[new] = dict(all_curves(append_waves(empty, alone(other, theirs, old))))
    ground = {x * scale: height for x, height in theirs.ground} | dict(survey.ground)
    survey = replace(survey.with_curves(curves), ground=tuple(sorted(ground.items())))
    return in_view(project, survey, ids[line_of(other).source], together=line_of(other).together)


def offsets_to_positions(project: Project, direction: int) -> Project:
    """Read the X of the shot in view as distances from it, toward larger X (1) or smaller (−1)."""
    x = project.parameters.source_x
    moved = {phase: replace(c, x=(x + direction * c.x).round(12)) for phase, c in all_curves(project)}
    return with_curves(project, moved)

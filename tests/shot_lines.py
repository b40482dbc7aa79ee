"""Lines made of single shots, and taken apart again, for the tests of projects and the window."""

from dataclasses import replace
from functools import reduce

from hodograph.survey import shots


def join_shots(projects, surface=()):
    """The first gives the settings and is in view, and all are shown together."""
    survey = replace(shots.survey_of(reduce(shots.add_shots, projects)), ground=tuple(surface))
    return shots.in_view(projects[0], survey, 0, together=True)


def shots_of(project):
    """Every shot as a project of its own, in their order along the line."""
    survey = shots.survey_of(project)
    return [shots.alone(project, survey, source.id) for source in survey.sources]


def positions_of(project):
    return [source.x for source in shots.survey_of(project).sources]

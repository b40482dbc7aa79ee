"""Inverting picks that have just been brought in: a lone branch with clear kinks is split."""

from contextlib import suppress
from dataclasses import replace

import hodograph
from hodograph.errors import HodographError, Progress, part_of
from hodograph.result import Result
from hodograph.survey.phase import WAVES
from hodograph.survey.project import Project
from hodograph.survey.shots import is_line
from hodograph.survey.waves import of_wave


def is_lone_branch(project: Project) -> bool:
    """Whether each wave's first arrivals are one curve, and nobody has said how to split it."""
    given = project.parameters
    if given.auto_split or given.layers or is_line(project):
        return False
    return max(of_wave(project, wave).branch_count for wave in WAVES) == 1


def with_auto_split(project: Project, on: bool = True) -> Project:
    return replace(project, parameters=replace(project.parameters, auto_split=on))


def split_at_kinks(project: Project, whole: Result, progress: Progress) -> Result:
    """The result with `auto_split`, if `whole` warns of clear kinks and they make branches; else `whole`."""
    notices = (*whole.notices, *(whole.shear.notices if whole.shear else ()))
    if any(notice.code == "unsplit_kinks" for notice in notices):
        with suppress(HodographError):
            split = hodograph.invert(with_auto_split(project), progress=part_of(progress, 0.5, 1))
            if found_branches(split):
                return split
    return whole


def found_branches(result: Result) -> int:
    """How many branches a wave was split into; 0 if the run kept those that it was given."""
    given = result.given or result.project
    counts = {one.wave: one.project.branch_count for one in (result, result.shear) if one}
    return max((n for wave, n in counts.items() if n > of_wave(given, wave).branch_count), default=0)

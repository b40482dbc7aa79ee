"""P and S waves of one project: each is inverted as its own, and then their boundaries are made common."""

from collections.abc import Callable
from dataclasses import replace

from hodograph.errors import Progress, part_of
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph.survey.waves import WAVES, of_wave

Invert = Callable[[Project, Progress], Result]


def invert_waves(project: Project, invert: Invert, progress: Progress) -> Result:
    """The result of the project's one wave, or that of its P waves with `shear`."""
    picked = [w for w in WAVES if any(len(curve.used) for *_, curve in of_wave(project, w).curves())]
    if picked != ["P", "S"]:
        result = invert(of_wave(project, picked[0] if picked else project.wave), progress)
        return result
    p = invert(of_wave(project, "P"), part_of(progress, 0, 0.3))
    s = invert(of_wave(project, "S"), part_of(progress, 0.3, 0.6))
    return replace(p, shear=s)

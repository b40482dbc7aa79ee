"""What every window that inverts needs: the engine loaded, and the part of a project that it reads."""

import threading
from contextlib import suppress
from dataclasses import replace
from functools import cache

import hodograph
from hodograph.errors import HodographError, Progress, warning
from hodograph.result import Result
from hodograph.survey.project import Curve, Project
from hodograph.survey.waves import all_curves

_loading = threading.Lock()


def inversion_inputs(project: Project) -> Project:
    """The project without what only changes how it is shown."""
    parameters = replace(project.parameters, display_reduction_velocity=None)
    return replace(project, title="", extras={}, parameters=parameters, line=None)


def has_picks(project: Project) -> bool:
    return any(len(curve.used) for *_, curve in all_curves(project))


def load_engine(progress: Progress) -> None:
    """Import what an inversion needs, in one thread at a time."""
    with _loading:
        _warm_up()


@cache
def _warm_up() -> None:
    with suppress(HodographError):
        hodograph.invert(Project(refracted=(Curve(range(1, 9), [x**0.9 for x in range(1, 9)]),)))


def lacks_errors(result: Result) -> bool:
    """Whether the band is still to be estimated."""
    return result.uncertainty is None and all(notice.code != "band_failed" for notice in result.notices)


def with_errors(result: Result, progress: Progress) -> Result:
    """The result with its band and errors, or with a warning that they cannot be had."""
    from hodograph.inversion.uncertainty.band import estimate_uncertainty

    try:
        return estimate_uncertainty(result, progress=progress) if lacks_errors(result) else result
    except HodographError:
        return replace(result, notices=(warning("band_failed"), *result.notices))


def with_counts(result: Result, progress: Progress) -> Result:
    """The result with how well each number of layers fits."""
    from hodograph.inversion.comparison import with_layer_counts

    return with_layer_counts(result, progress)


def completed(result: Result, progress: Progress) -> Result:
    """The result with all that a report shows, in case that has not yet come in the background."""
    return with_counts(with_errors(result, progress), progress)

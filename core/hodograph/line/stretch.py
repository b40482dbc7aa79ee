"""A line's result with its mean curve limited to a stretch."""

from dataclasses import replace

from hodograph.errors import Progress, no_progress
from hodograph.line.mean_curve import about_mean
from hodograph.line.pipeline import mean_between
from hodograph.line.result import LineResult


def with_stretch(
    result: LineResult,
    between: tuple[float, float] | None,
    uncertainty: bool,
    progress: Progress = no_progress,
) -> LineResult:
    """The section stays that of the whole line. The mean curve's messages change with the curve."""
    if between is None:
        return result
    mean = mean_between(result, between, uncertainty=uncertainty, progress=progress)
    notices = [notice for notice in result.notices if notice.code != "line_mean_curve"]
    notices += about_mean(mean)
    return replace(result, mean=mean, notices=tuple(notices))

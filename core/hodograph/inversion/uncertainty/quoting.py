"""A boundary has one error: messages that quote its depth get that of the layer summary."""

from dataclasses import replace

from hodograph.errors import Measured, Notice
from hodograph.result import Result

_DEPTHS = ("depth", "top", "bottom")
"""The names of notices' values that may be the depth of a boundary."""

_SAME = 1e-9
"""A depth is a boundary's if it differs from it by less than this share, which is only rounding."""


def with_quoted_errors(result: Result) -> Result:
    """The result with `Measured` depths in its notices and its verdict."""
    known = [stratum.measured("z_bottom") for stratum in result.strata]
    if (search := result.source_search) and search.depth_interval:
        known.append((result.source_depth, search.depth_error, search.depth_interval))

    def measured(depth: float) -> float:
        for own, error, interval in known:
            if error and abs(own - depth) <= _SAME * own:
                return Measured(depth, error, interval)
        return depth

    def quoted(notice: Notice) -> Notice:
        depths = {name: measured(value) for name, value in notice.values.items() if name in _DEPTHS}
        return replace(notice, values={**notice.values, **depths})

    verdict = result.verdict and result.verdict._replace(reason=quoted(result.verdict.reason))
    return replace(result, notices=tuple(map(quoted, result.notices)), verdict=verdict)

"""The last step: every check of a finished result, in the order in which the interpreter reads them."""

from dataclasses import replace

from hodograph.errors import Notice
from hodograph.inversion.checks.model_warnings import model_warnings
from hodograph.inversion.checks.pick_warnings import pick_warnings
from hodograph.inversion.checks.slow_layers import find_waveguides, suggest_waveguides
from hodograph.inversion.solution import Solution
from hodograph.result import Result


def with_warnings(result: Result, earlier: list[Notice]) -> Result:
    """The result with its waveguides' ranges of thickness, and all its warnings followed by its notes."""
    solution = Solution.behind(result)
    waveguides, about_waveguides = find_waveguides(solution)
    notices = [
        *earlier,
        *solution.notices,
        *pick_warnings(solution, result),
        *suggest_waveguides(solution),
        *about_waveguides,
        *model_warnings(solution, result),
    ]
    notices.sort(key=lambda notice: notice.level != "warning")
    return replace(result, waveguides=waveguides, notices=tuple(notices))

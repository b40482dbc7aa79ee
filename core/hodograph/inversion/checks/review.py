"""The last step: every check of a finished result, in the order in which the interpreter reads them."""

from dataclasses import replace

from hodograph.inversion.checks.ground_warnings import ground_warnings
from hodograph.inversion.checks.model_warnings import model_warnings, with_unresolved
from hodograph.inversion.checks.pick_warnings import pick_warnings
from hodograph.inversion.checks.slow_layers import find_waveguides, suggest_waveguides
from hodograph.inversion.checks.verdict import by_severity, verdict_of, without_secondary_warnings
from hodograph.inversion.solution import Solution
from hodograph.result import Result


def with_warnings(result: Result) -> Result:
    """The result with its waveguides' ranges of thickness, its notices by severity, and its verdict."""
    solution = Solution.behind(result)
    waveguides, about_waveguides = find_waveguides(solution)
    notices = [
        *solution.notices,
        *pick_warnings(solution, result),
        *suggest_waveguides(solution),
        *about_waveguides,
        *ground_warnings(solution),
    ]
    result = replace(result, strata=with_unresolved(solution, result), waveguides=waveguides)
    result = replace(
        result, notices=by_severity([*without_secondary_warnings(notices), *model_warnings(solution, result)])
    )
    return replace(result, verdict=verdict_of(solution, result))

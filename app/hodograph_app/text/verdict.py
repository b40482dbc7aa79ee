"""A result's verdict in words."""

from hodograph.result import Verdict
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe

_GRADES = {"good": mark("Good result."), "fair": mark("Fair result."), "poor": mark("Poor result.")}


def grade_text(verdict: Verdict) -> str:
    return tr(_GRADES[verdict.grade])


def verdict_text(verdict: Verdict, units: Units) -> str:
    """The grade, then the sentence that says why."""
    return f"{grade_text(verdict)} {describe(verdict.reason, units)}"

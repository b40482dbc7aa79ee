"""All that a line's figures are drawn from."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from hodograph.line.checkerboard import Checkerboard
from hodograph.line.result import LineResult
from hodograph.numerics.arrays import Floats, Integers
from hodograph.result import Result
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Project
from hodograph_app.charts.axis import Axis
from hodograph_app.figures.subject import NOT_STARTED, Subject
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units

_MARGIN = 0.012
_STALE_OPACITY = 0.38


@dataclass(frozen=True, eq=False)
class LineSubject:
    """`line` has the picks, and may have moved on since `result`: that is then `stale`.

    `project` lends its title, reduction velocity and reference curve. `between` is the stretch of the
    result's mean curve, and `handles` the one that has been asked for since. The `shot` of that number
    stands out, and V(z) is shown under `probe`.
    """

    line: SurveyLine
    units: Units
    result: LineResult | None = None
    project: Project = field(default_factory=Project)
    stale: bool = False
    excuse: str = NOT_STARTED
    between: tuple[float, float] | None = None
    handles: tuple[float, float] | None = None
    shot: int | None = None
    probe: float | None = None
    own_curves: Sequence[Result | None] = ()
    checkerboard: Checkerboard | None = None
    rays: bool = False
    residuals: bool = True
    true_scale: bool = False

    @property
    def opacity(self) -> float:
        """How strongly to draw whatever comes from the result."""
        return _STALE_OPACITY if self.stale else 1.0

    @property
    def why_empty(self) -> str:
        return "" if self.result else tr(self.excuse)

    @cached_property
    def ends(self) -> tuple[float, float]:
        x = np.r_[self.line.shot_x, self.line.receiver_x]
        return (float(x.min()), float(x.max())) if len(x) else (0.0, 1.0)

    @property
    def distance_axis(self) -> Axis:
        first, last = self.ends
        spare = _MARGIN * (last - first)
        return Axis.of(
            tr("Distance along the line"), "length", self.units, low=first - spare, high=last + spare
        )

    @cached_property
    def result_ids(self) -> Integers:
        """The index in `line` of each of the result's picks; all −1 once picks have come or gone."""
        solved = self.result.line if self.result else self.line
        same = np.array_equal(solved.receiver_x, self.line.receiver_x)
        return np.arange(len(solved)) if same else np.full(len(solved), -1)

    @cached_property
    def mean(self) -> Subject:
        """The mean curve, for the charts of one shot. Its picks are the pooled ones."""
        if self.result is None:
            return Subject(replace(self.project, refracted=(), reflected=()), self.units, excuse=self.excuse)
        pooled = self.result.mean.project
        reduction = self.project.parameters.display_reduction_velocity
        parameters = replace(pooled.parameters, display_reduction_velocity=reduction)
        shown = replace(pooled, parameters=parameters, extras=self.project.extras)
        return Subject(shown, self.units, self.result.mean, self.stale)

    def reduced(self, line: SurveyLine, time: Floats) -> Floats:
        """The times of a line's picks as they are plotted."""
        return self.mean.reduced(line.offset, time)

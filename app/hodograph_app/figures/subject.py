"""All that the main window's figures are drawn from, and the axes that they share."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError, Notice
from hodograph.model import Model
from hodograph.numerics.arrays import Floats, Integers
from hodograph.result import ComputedCurve, CurveFit, Result
from hodograph.survey.project import KM_PER_DEGREE, Project
from hodograph_app.charts.axis import Axis
from hodograph_app.figures.pick_index import CurveKey, PickIndex
from hodograph_app.figures.settings import Ends, read_ranges, read_trial_layers
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units

if TYPE_CHECKING:
    from hodograph_app.figures.record_section import Record

NOT_STARTED, COMPUTING, REFUSED = mark("No result yet. Press Start."), mark("Computing…"), mark("No model")
ESTIMATING = mark("Estimating the errors…")

_STALE_OPACITY = 0.38
_SMALL_RMS = 0.01


@dataclass(frozen=True, eq=False)
class Trial:
    """The model that the user typed, with its curves or the reason why it has none."""

    model: Model | None = None
    curves: tuple[ComputedCurve, ...] = ()
    notices: tuple[Notice, ...] = ()

    @classmethod
    def of(cls, project: Project) -> "Trial":
        if not (layers := read_trial_layers(project)):
            return cls()
        from hodograph.forward.survey import model_curves

        model = Model.from_layers(layers)
        try:
            return cls(model, model_curves(model, project))
        except HodographError as error:
            return cls(model, (), (replace(error.notice, level="warning"),))


@dataclass(frozen=True, eq=False)
class Subject:
    """The picks come from `project`, which may have moved on since `result`: that is then `stale`.

    `excuse` is a marked text that says why there is no result. `band_due`: the band is on its way.
    """

    project: Project
    units: Units
    result: Result | None = None
    stale: bool = False
    band_due: bool = False
    excuse: str = NOT_STARTED
    pinned: Result | None = None
    true_model: Model | None = None
    trial: Trial = field(default_factory=Trial)
    record: "Record | None" = None
    selection: dict[CurveKey, Integers] = field(default_factory=dict)

    @property
    def opacity(self) -> float:
        """How strongly to draw whatever comes from the result."""
        return _STALE_OPACITY if self.stale else 1.0

    @property
    def fits(self) -> tuple[CurveFit, ...]:
        return self.result.fits if self.result else ()

    @property
    def residual_units(self) -> Units:
        """Small residuals are shown in milliseconds, whatever the unit of the times."""
        return replace(self.units, time="ms") if self.result and self.result.rms < _SMALL_RMS else self.units

    @cached_property
    def index(self) -> PickIndex:
        return PickIndex(self.project)

    def fit_ids(self, fit: CurveFit) -> Integers:
        """The ids that a fit's picks have in the open project."""
        curve = (self.result.project if self.result else self.project).table(fit.kind)[fit.index]
        return self.index.match(fit.kind, fit.index, curve)[fit.picks]

    @cached_property
    def reduction(self) -> float | None:
        """None also where absurd picks make the automatic velocity absurd."""
        with np.errstate(over="ignore"):
            velocity = self.project.reduction_velocity()
        return velocity if velocity and 1e-9 < velocity < 1e12 else None

    @property
    def found_shift(self) -> float:
        """What to take off `Project.times`, which knows only of a shift that was typed."""
        return self.result.time_shift if self.result and self.project.parameters.time_shift == "auto" else 0.0

    @property
    def time_shift(self) -> float:
        """All that is taken off the recorded times before they are plotted."""
        typed = self.project.parameters.time_shift
        return self.found_shift if typed == "auto" else typed

    def reduced(self, offset: ArrayLike, time: ArrayLike) -> Floats:
        """Times as they are plotted."""
        return np.asarray(time, float) - np.asarray(offset, float) / (self.reduction or np.inf)

    @cached_property
    def ranges(self) -> dict[str, Ends]:
        return read_ranges(self.project)

    def distance_axis(self, title: str, ends: Ends = (None, None), zero: bool = False) -> Axis:
        if self.project.parameters.geometry == "sphere-deg":
            return Axis(title, tr("degrees"), 1 / KM_PER_DEGREE, *ends, zero=zero)
        return Axis.of(title, "length", self.units, low=ends[0], high=ends[1], zero=zero)

    @property
    def offset_axis(self) -> Axis:
        return self.distance_axis(tr("Offset"), self.ranges["x"], zero=True)

    @property
    def time_axis(self) -> Axis:
        time = "T"
        if shift := self.time_shift:
            size = self.units.exact(abs(shift), "time", 2 if self.found_shift else 6)
            time = f"T − {size}" if shift > 0 else f"T + {size}"
        title = f"({time})" if shift else tr("Time")
        if self.reduction is not None:
            velocity = self.units.exact(self.reduction, "velocity", 6)
            title = f"{time} − X / ({velocity})"
        low, high = self.ranges["t"]
        return Axis.of(title, "time", self.units, low=low, high=high, zero=True)

    @property
    def depth_axis(self) -> Axis:
        low, high = self.ranges["z"]
        return Axis.of(tr("Depth"), "length", self.units, low=low, high=high, downward=True, zero=True)

    @property
    def velocity_axis(self) -> Axis:
        low, high = self.ranges["v"]
        is_shear = (self.result or self.project).wave == "S"
        return Axis.of(
            tr("Velocity of S waves") if is_shear else tr("Velocity"),
            "velocity",
            self.units,
            low=low,
            high=high,
        )

    @property
    def why_empty(self) -> str:
        """What to write across a chart that needs a result."""
        return "" if self.result else tr(self.excuse)

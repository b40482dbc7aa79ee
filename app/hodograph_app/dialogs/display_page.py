"""The parameters of the plots: their reduction and their ranges."""

from typing import Any

from PySide6.QtWidgets import QGridLayout, QLabel

from hodograph.survey.project import Geometry, Parameters, Project
from hodograph_app.figures.settings import read_ranges
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.dialog_frame import Choice, Page, Problem
from hodograph_app.widgets.fields import Measure, NumberField, position_measure
from hodograph_app.widgets.messages import plain_label


class DisplayPage(Page):
    def __init__(self, project: Project, units: Units) -> None:
        super().__init__()
        velocity, self._units = project.parameters.display_reduction_velocity, units
        fixed = None if isinstance(velocity, str) else velocity
        modes = {"fixed": tr("By a given velocity"), "auto": tr("Automatic"), None: tr("No reduction")}
        self.mode = Choice(modes.items(), "fixed" if fixed else velocity)
        self.velocity = NumberField("velocity", units, fixed or 8.0, bound="positive")
        tip = tr(
            "Plots and reports show T − X/V, which spreads the branches apart. It does not change the result."
        )
        self.form.add(tr("Reduction in plots"), self.mode, tip)
        self.form.add(tr("Reduction velocity"), self.velocity, tip)
        self._names = {"x": tr("Offset"), "t": tr("Time, as plotted"), "v": tr("Velocity"), "z": tr("Depth")}
        measures: dict[str, Measure] = {"x": "length", "t": "time", "v": "velocity", "z": "length"}
        self.ends = {
            key: [NumberField(measures[key], units, end, blank=lambda: tr("automatic")) for end in ends]
            for key, ends in read_ranges(project).items()
        }
        self._km_per_unit, self._given_offsets = 1.0, read_ranges(project)["x"]
        self.set_geometry(project.parameters.geometry)
        self._lay_out()
        self.mode.currentIndexChanged.connect(self._follow)
        self._follow()

    def set_geometry(self, geometry: Geometry) -> None:
        """Offsets are stored in km, and typed in degrees where the plots show degrees."""
        before, self._km_per_unit = self._km_per_unit, Parameters(geometry).km_per_unit
        for field in self.ends["x"]:
            field.set_units(self._units, position_measure(geometry))
            if (value := field.value()) is not None:
                field.set_value(value * before / self._km_per_unit)

    def values(self) -> dict[str, Any]:
        return {
            "display_reduction_velocity": self.velocity.value()
            if self.mode.value() == "fixed"
            else self.mode.value()
        }

    def ranges(self) -> dict[str, list[float | None]]:
        """The axes that have a fixed end, as `extras` stores them."""
        ranges = {key: [field.value() for field in fields] for key, fields in self.ends.items()}
        untouched = [end and end / self._km_per_unit for end in self._given_offsets]
        ranges["x"] = [
            given if end == shown else end and end * self._km_per_unit
            for end, shown, given in zip(ranges["x"], untouched, self._given_offsets, strict=True)
        ]
        return {key: ends for key, ends in ranges.items() if ends != [None, None]}

    def problem(self) -> Problem | None:
        for key, fields in self.ends.items():
            for field in fields:
                if text := field.problem():
                    return Problem(field, f"{self._names[key]}: {text}")
            low, high = (field.value() for field in fields)
            if low is not None and high is not None and low >= high:
                return Problem(fields[1], f"{self._names[key]}: " + tr("The range must end above its start."))
        return super().problem()

    def _lay_out(self) -> None:
        grid, ends = QGridLayout(), (tr("From"), tr("To"))
        for row, (key, fields) in enumerate(self.ends.items(), 1):
            grid.addWidget(QLabel(self._names[key]), row, 0)
            for column, (field, end) in enumerate(zip(fields, ends, strict=True), 1):
                field.line.setAccessibleName(f"{self._names[key]}: {end}")
                field.setToolTip(tr("An end left empty follows the data."))
                grid.addWidget(field, row, column)
        for column, end in enumerate(ends, 1):
            grid.addWidget(QLabel(end), 0, column)
        self.column.addSpacing(10)
        self.column.addWidget(plain_label(tr("Ranges of the axes") + ":"))
        self.column.addLayout(grid)
        self.end_with_tip()

    def _follow(self) -> None:
        self.form.enable(self.velocity, self.mode.value() == "fixed")

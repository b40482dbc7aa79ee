"""The parameters that say how the picks were made."""

from typing import Any

from PySide6.QtWidgets import QLineEdit

from hodograph.errors import warning
from hodograph.survey.project import Project
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets.dialog_frame import Choice, Page, Problem
from hodograph_app.widgets.fields import NumberField, position_measure


class SurveyPage(Page):
    def __init__(self, project: Project, units: Units) -> None:
        super().__init__()
        given, self._units = project.parameters, units
        self._given_depth, position = given.source_z, position_measure(given.geometry)
        self.title = QLineEdit(project.title)
        geometries = {
            "flat": tr("Flat Earth"),
            "sphere-km": tr("Sphere, X along the surface"),
            "sphere-deg": tr("Sphere, X in degrees"),
        }
        self.geometry_choice = Choice(geometries.items(), given.geometry)
        self.reduction = NumberField(
            "velocity",
            units,
            given.input_reduction_velocity,
            bound="positive",
            blank=lambda: tr("not reduced"),
        )
        shift = given.time_shift
        self.shift_mode = Choice(
            {"known": tr("As typed below"), "auto": tr("Unknown: find it from the picks")}.items(),
            "auto" if shift == "auto" else "known",
        )
        self.time_shift = NumberField(
            "time", units, None if shift == "auto" else shift or None, blank=lambda: "0"
        )
        self.source_x = NumberField(position, units, given.source_x)
        modes = {
            "known": tr("Known"),
            "auto": tr("Unknown: search for the inflection"),
            "given": tr("Unknown: the inflection is given"),
        }
        inflection = None if isinstance(given.inflection_x, str) else given.inflection_x
        mode = "known" if given.inflection_x is None else "auto" if inflection is None else "given"
        self.depth_mode = Choice(modes.items(), mode)
        self.source_z = NumberField("length", units, given.source_z)
        self.inflection = NumberField(position, units, inflection)
        self.min_offset, self.max_offset = (
            NumberField(position, units, end, bound="not negative", blank=lambda: tr("no limit"))
            for end in (given.min_offset, given.max_offset)
        )
        self._lay_out()
        self.geometry_choice.currentIndexChanged.connect(self._follow)
        self.shift_mode.currentIndexChanged.connect(self._follow)
        self.depth_mode.currentIndexChanged.connect(self._follow)
        self._follow()

    def values(self) -> dict[str, Any]:
        depth = self.source_z.value()
        return {
            "geometry": self.geometry_choice.value(),
            "input_reduction_velocity": self.reduction.value(),
            "time_shift": "auto" if self.shift_mode.value() == "auto" else self.time_shift.value() or 0.0,
            "source_x": self.source_x.value(),
            "source_z": self._given_depth if depth is None else depth,
            "inflection_x": {"known": None, "auto": "auto", "given": self.inflection.value()}[
                self.depth_mode.value()
            ],
            "min_offset": self.min_offset.value(),
            "max_offset": self.max_offset.value(),
        }

    def problem(self) -> Problem | None:
        greatest = self.max_offset.value()
        if greatest is not None and greatest <= (self.min_offset.value() or 0):
            return self.form.problem_of(self.max_offset, describe(warning("bad_offset_range")))
        return super().problem()

    def _lay_out(self) -> None:
        add = self.form.add
        add(tr("Title"), self.title, tr("Printed on reports and saved pictures."))
        add(
            tr("Geometry"),
            self.geometry_choice,
            tr(
                "Choose a sphere for offsets beyond a few hundred kilometres. The numbers in the tables are"
                " not converted."
            ),
        )
        add(
            tr("Times in the tables are reduced by"),
            self.reduction,
            tr(
                "If the tables hold T − X/V instead of travel times, give that V. Leave it empty for true "
                "times."
            ),
        )
        add(
            tr("The time shift is"),
            self.shift_mode,
            tr(
                "If the trigger was off, every pick is early or late by the same time. "
                "Picks of the direct wave show by how much."
            ),
        )
        add(
            tr("Every pick is late by"),
            self.time_shift,
            tr(
                "Negative if the picks are early. It is taken off the times, and the tables stay as they are."
            ),
        )
        add(
            tr("Source position X"),
            self.source_x,
            tr("Offsets are measured from here, on either side. Leave 0 if the tables hold offsets."),
        )
        add(
            tr("The source's depth is"),
            self.depth_mode,
            tr(
                "An unknown depth is found from the inflection of the first branch, where rays leave the "
                "source horizontally."
            ),
        )
        add(
            tr("Source depth"),
            self.source_z,
            tr(
                "Positive down from sea level, or on land from the datum. A buried source needs known "
                "layers down to it."
            ),
        )
        add(
            tr("Inflection at X"),
            self.inflection,
            tr("Where the first branch turns from bending up to bending down, in the tables' X."),
        )
        tip = tr("Picks outside this range of offsets stay in the table, but take no part in the run.")
        add(tr("Least offset used"), self.min_offset, tip)
        add(tr("Greatest offset used"), self.max_offset, tip)
        self.end_with_tip()

    def _follow(self) -> None:
        for field in (self.source_x, self.inflection, self.min_offset, self.max_offset):
            field.set_units(self._units, position_measure(self.geometry_choice.value()))
        self.form.enable(self.time_shift, self.shift_mode.value() == "known")
        self.form.enable(self.source_z, self.depth_mode.value() == "known")
        self.form.enable(self.inflection, self.depth_mode.value() == "given")

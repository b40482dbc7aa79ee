"""The parameter dialog: the title, `Parameters`, known layers, the sea floor and the plots' ranges."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QSize
from PySide6.QtWidgets import QPushButton, QTabWidget, QWidget

from hodograph.survey.project import Parameters, Project
from hodograph_app.dialogs.display_page import DisplayPage
from hodograph_app.dialogs.inversion_page import InversionPage
from hodograph_app.dialogs.structure_pages import LayersPage, SeafloorPage, TablePage, layer_rows
from hodograph_app.dialogs.survey_page import SurveyPage
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets.dialog_frame import Dialog, Page, Problem
from hodograph_app.widgets.fields import NumberField
from hodograph_app.widgets.messages import plain_label, plain_tooltip


def edit_parameters(parent: QWidget | None, document: Document) -> None:
    """Show the dialog; what it changes is one step that can be undone."""
    dialog = ParameterDialog(parent, document.project, document.units)
    if dialog.run():
        document.edit(dialog.applied_to(document.project))


class _StructurePage(Page):
    def __init__(self, advice: str, editor: TablePage) -> None:
        super().__init__()
        self.editor = editor
        self.column.insertWidget(0, plain_label(advice))
        self.column.addWidget(editor, 1)

    def problem(self) -> Problem | None:
        for notice in self.editor.table.problems()[:1]:
            if notice.place is not None:
                self.editor.table.go_to(notice.place)
            return Problem(self.editor.table, describe(notice))
        return super().problem()


class ParameterDialog(Dialog):
    def __init__(self, parent: QWidget | None, project: Project, units: Units) -> None:
        super().__init__(parent, tr("Parameters"))
        self._units = units
        self.survey, self.inversion = SurveyPage(project, units), InversionPage(project, units)
        self.plots = DisplayPage(project, units)
        self.layers = LayersPage(units)
        self.layers.table.set_values(layer_rows(project.known_layers))
        self.sea = SeafloorPage(project.seafloor, project.parameters.geometry, units)
        self.water_velocity = NumberField(
            "velocity",
            units,
            project.parameters.water_velocity if project.parameters.has_water_velocity else None,
            bound="positive",
            blank=lambda: tr("from the water wave, or else {velocity}").format(
                velocity=units.text(Parameters.water_velocity, "velocity")
            ),
        )
        self.floor_button = QPushButton(tr("Source on the floor"), autoDefault=False)
        pages = {
            tr("Survey"): self.survey,
            tr("Inversion"): self.inversion,
            tr("Known layers"): self._layers_page(),
            tr("Sea"): self._sea_page(),
            tr("Plots"): self.plots,
        }
        self._pages = list(pages.values())
        self.tabs = QTabWidget(usesScrollButtons=False)
        for name, page in pages.items():
            self.tabs.addTab(page, name)
        self.body.addWidget(self.tabs)
        self.survey.geometry_choice.currentIndexChanged.connect(self._follow_geometry)
        self.floor_button.clicked.connect(self._put_source_on_floor)
        self.survey.title.setFocus()
        self.resize(self.sizeHint().expandedTo(QSize(600, 440)))

    def check(self) -> str:
        for page in self._pages:
            if problem := page.problem():
                self.tabs.setCurrentWidget(page)
                problem.field.setFocus()
                return problem.text
        return ""

    def applied_to(self, project: Project) -> Project:
        """The project with what the dialog holds. There must be no problem left."""
        values = {name: value for page in self._pages for name, value in page.values().items()}
        extras = {name: data for name, data in project.extras.items() if name != "ranges"}
        ranges = self.plots.ranges()
        return replace(
            project,
            title=self.survey.title.text() if self.survey.title.isModified() else project.title,
            parameters=replace(
                project.parameters, water_velocity=self._water_velocity(project.parameters), **values
            ),
            known_layers=self.layers.layers(),
            seafloor=self.sea.seafloor(),
            extras={**extras, "ranges": ranges} if ranges else extras,
        )

    def _water_velocity(self, before: Parameters) -> float:
        """To type the usual figure, or to clear it, must count as an edit. So it is kept a hair off."""
        typed = self.water_velocity.value() or Parameters.water_velocity
        is_new = (
            typed == before.water_velocity and bool(self.water_velocity.value()) != before.has_water_velocity
        )
        return type(typed)(math.nextafter(typed, math.inf)) if is_new else typed

    def _layers_page(self) -> Page:
        advice = tr(
            "Layers known from the top down, as from a borehole. The first branch lies under them. "
            "Leave the velocity at the base empty for a uniform layer."
        )
        return _StructurePage(advice, self.layers)

    def _sea_page(self) -> Page:
        advice = tr(
            "Water depths along the profile make the survey marine; on land, leave the table empty. "
            "The source is the end that all rays share, such as a bottom seismometer. The other end is at "
            "sea level. Its direct wave through the water goes in Branch 1, and gives what you leave open."
        )
        page = _StructurePage(advice, self.sea)
        page.form.add(
            tr("Velocity in the water"),
            self.water_velocity,
            tr("Sea water has {low} to {high}.").format(
                low=self._units.text(1.45, "velocity"), high=self._units.text(1.54, "velocity")
            ),
        )
        self.floor_button.setToolTip(
            plain_tooltip(tr("Set the source depth to the water depth at the source's position."))
        )
        self.sea.button_row.addWidget(self.floor_button)
        return page

    def _follow_geometry(self) -> None:
        self.sea.set_geometry(self.survey.geometry_choice.value())
        self.plots.set_geometry(self.survey.geometry_choice.value())

    def _put_source_on_floor(self) -> None:
        rows, position = self.sea.table.values(), self.survey.source_x.value()
        if not len(rows) or position is None:
            self.show_problem(tr("Give the water depths and the source's position first."))
            return
        rows = rows[np.argsort(rows[:, 0])]
        depth = float(np.interp(position, rows[:, 0], rows[:, 1]))
        self.survey.depth_mode.set_value("known")
        self.survey.source_z.set_value(depth)
        self.show_problem()
        self.sea.remarks.setText(f"{tr('Source depth')}: {self._units.text(depth, 'length', 4)}")
        self.sea.remarks.show()

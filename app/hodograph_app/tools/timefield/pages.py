"""The two pages of input: the picks, and the model with its survey. `edited` carries the fields to save."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLabel, QTabWidget, QVBoxLayout, QWidget

from hodograph.errors import HodographError, Notice
from hodograph.formats.projects.saved_work import rows_of
from hodograph.formats.tools.timefield import TimeFieldWork, make_medium
from hodograph.survey.line_picks import line_picks
from hodograph.survey.shots import is_line
from hodograph.tools.timefield.medium import Medium
from hodograph_app.state.document import Document
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.wording import phase_title
from hodograph_app.tools.timefield.survey_form import SurveyForm
from hodograph_app.widgets.banner import Banner
from hodograph_app.widgets.fields import NumberField
from hodograph_app.widgets.messages import plain_label

_WIDTH_X = Column("width_x", "Wx", bound="positive")
_WIDTH_Y = Column("width_y", "Wy", bound="positive")
_X, _Y = Column("x", mark("X")), Column("y", "Y")
_COLUMNS = {
    "picks": (
        Column("source_x", mark("Source X")),
        Column("receiver_x", mark("Receiver X")),
        Column("t", mark("T"), "time"),
    ),
    "layers": (
        Column("velocity", "V", "velocity", "positive"),
        Column("gradient_z", "∂V/∂Z", "gradient", optional=True),
        Column("gradient_x", "∂V/∂X", "gradient", optional=True),
        Column("gradient_y", "∂V/∂Y", "gradient", optional=True),
    ),
    "boundaries": (
        Column("z", "Z"),
        Column("slope_x", "∂Z/∂X", "number", optional=True),
        Column("slope_y", "∂Z/∂Y", "number", optional=True),
        Column("radius", "R", optional=True),
        replace(_X, optional=True),
        replace(_Y, optional=True),
    ),
    "bumps": (
        Column("boundary", mark("No."), "number", "positive"),
        Column("dz", "δZ"),
        _X,
        _Y,
        _WIDTH_X,
        _WIDTH_Y,
    ),
    "anomalies": (
        Column("v", "δV", "velocity"),
        *(_X, _Y, Column("z", "Z")),
        *(_WIDTH_X, _WIDTH_Y, Column("width_z", "Wz", bound="positive")),
    ),
}
_MODEL_TABS = {
    "layers": (
        mark("Layers"),
        mark(
            "From the top down. V is at X = Y = 0 and the depth Z of the boundary above. Empty cells are 0."
        ),
    ),
    "boundaries": (
        mark("Boundaries"),
        mark(
            "One under each layer but the last, with depth Z at X, Y. Radius R > 0 is a dome, R < 0 a bowl."
        ),
    ),
    "bumps": (
        mark("Bumps"),
        mark(
            "Each deepens the boundary with that number by δZ at X, Y, and falls to 1/e at Wx, Wy from there."
        ),
    ),
    "anomalies": (
        mark("Anomalies"),
        mark("Each adds δV to the velocity at X, Y, Z, and falls to 1/e at Wx, Wy, Wz from there."),
    ),
}


class _Page(QWidget):
    edited = Signal(object)
    noticed = Signal(list)

    def __init__(self, document: Document, *names: str) -> None:
        super().__init__()
        self._document = document
        self._shown: dict[str, Any] = {}
        self.tables = {
            name: NumberTable(_COLUMNS[name], document.units, document.undo_stack) for name in names
        }
        for name, table in self.tables.items():
            table.edited.connect(partial(self._report_table, name))
            table.pasted.connect(self.noticed)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(4, 6, 4, 4)

    def show_work(self, saved: TimeFieldWork) -> None:
        for name, table in self.tables.items():
            table.set_units(self._document.units)
            if getattr(saved, name) != self._shown.get(name, ()):
                self._shown[name] = getattr(saved, name)
                table.set_values(saved.table(name))

    def problems(self) -> list[Notice]:
        """Incomplete rows and numbers out of bounds, each placed in its table by name."""
        return [
            replace(notice, place=notice.place and replace(notice.place, table=name))
            for name, table in self.tables.items()
            for notice in table.problems()
        ]

    def _report_table(self, name: str) -> None:
        self.edited.emit({name: rows_of(self.tables[name].values())})


class PicksPage(_Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "picks")
        self.velocity = NumberField(
            "velocity", document.units, bound="positive", blank=lambda: tr("not known")
        )
        self._label = QLabel()
        self._label.setBuddy(self.velocity)
        self.velocity.finished.connect(self._report_velocity)
        form = QFormLayout()
        form.addRow(self._label, self.velocity)
        self.source_note, self.phase = Banner(), QComboBox()
        self._own, self._wanted, self._phases = False, "", [""]
        self.phase.activated.connect(lambda row: self.edited.emit({"line_phase": self._phases[row]}))
        self._column.addWidget(self.source_note)
        self._column.addWidget(self.phase)
        self._column.addWidget(self.tables["picks"], 1)
        self._column.addLayout(form)
        self.retranslate()

    def show_work(self, saved: TimeFieldWork) -> None:
        super().show_work(saved)
        self._own, self._wanted = bool(saved.picks), saved.line_phase
        self._show_source()
        self.velocity.set_units(self._document.units)
        if (velocity := saved.surface_velocity) != self._shown.get("velocity"):
            self._shown["velocity"] = velocity
            self.velocity.set_value(velocity)

    def check(self) -> None:
        if problem := self.velocity.problem():
            raise HodographError("tool_field", name=self._label.text(), problem=problem)

    def retranslate(self) -> None:
        self._label.setText(tr("Surface velocity"))
        self.velocity.setToolTip(
            tr("Gives the slant of the rays at the surface. Only the spreading uses it.")
        )
        self.tables["picks"].setAccessibleName(tr("From picks"))
        self._show_source()

    def _show_source(self) -> None:
        """Say whose picks are used, and offer the waves of the project's line."""
        project = self._document.project
        self.phase.setVisible(is_line(project) and not self._own)
        if not is_line(project):
            self.source_note.hide()
        elif self._own:
            text = tr("These picks are the tool’s own, and not those of the project’s line.")
            self.source_note.say(
                "note", text, tr("Use the line instead"), partial(self.edited.emit, {"picks": ()})
            )
        else:
            self.source_note.say(
                "note", tr("While this table is empty, the picks are those of the project’s line.")
            )
            phases = line_picks(project).phases
            self._phases = [
                "",
                *sorted(phases, key=lambda name: (phases[name][0] == "reflected", phases[name][1])),
            ]
            self.phase.clear()
            self.phase.addItems(
                [tr("First arrivals"), *(phase_title(phases[name]) for name in self._phases[1:])]
            )
            self.phase.setCurrentIndex(self._phases.index(self._wanted) if self._wanted in phases else 0)
            self.phase.setAccessibleName(tr("Phase"))

    def _report_velocity(self) -> None:
        if not self.velocity.problem() and self.velocity.value() != self._shown.get("velocity"):
            self.edited.emit({"surface_velocity": self.velocity.value()})


class ModelPage(_Page):
    def __init__(self, document: Document) -> None:
        super().__init__(document, *_MODEL_TABS)
        self.origin = QComboBox()
        self.origin.addItems(["", ""])
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.setMinimumHeight(9 * self.fontMetrics().lineSpacing())
        for table in self.tables.values():
            self.tabs.addTab(table, "")
        self._hint = plain_label()
        self._hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._hint.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.survey = SurveyForm(document.units)
        for widget in (self.origin, self.tabs, self._hint, self.survey):
            self._column.addWidget(widget, widget is self.tabs)
        self.tabs.currentChanged.connect(self.retranslate)
        self.origin.activated.connect(lambda index: self.edited.emit({"use_result": index == 1}))
        self.survey.edited.connect(lambda survey: self.edited.emit({"survey": survey}))
        self.retranslate()

    def show_work(self, saved: TimeFieldWork) -> None:
        super().show_work(saved)
        self.origin.setCurrentIndex(saved.use_result)
        for widget in (self.tabs, self._hint):
            widget.setEnabled(not saved.use_result)

    def medium(self) -> Medium:
        """Raises HodographError, also for an incomplete row: leaving it out would make another model."""
        for problem in self.problems()[:1]:
            name = tr(_MODEL_TABS[problem.place.table][0]) if problem.place else ""
            raise HodographError("tool_field", problem.place, name=name, problem=problem)
        return make_medium({name: table.values() for name, table in self.tables.items()})

    def retranslate(self) -> None:
        self.origin.setItemText(0, tr("The model in these tables"))
        self.origin.setItemText(1, tr("The main window's result"))
        self.origin.setAccessibleName(tr("From a model"))
        for index, (name, (title, hint)) in enumerate(_MODEL_TABS.items()):
            self.tabs.setTabText(index, tr(title))
            self.tables[name].setAccessibleName(tr(title))
            if index == self.tabs.currentIndex():
                self._hint.setText(tr(hint))

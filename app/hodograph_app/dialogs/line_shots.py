"""Where a line's shots stand, and the ground under them."""

from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QHBoxLayout, QWidget

from hodograph.errors import Notice
from hodograph.survey import shots
from hodograph.survey.project import Project
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Points, Polyline
from hodograph_app.charts.pane import Pane
from hodograph_app.state.document import Document
from hodograph_app.tables.ground_table import GroundTable
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets.dialog_frame import Choice, Dialog, Form
from hodograph_app.widgets.fields import NumberField, position_measure
from hodograph_app.widgets.messages import plain_label

_LEAST_COVERED = 1e-3
"""Ground that spans less than this share of the receivers is in other coordinates, such as eastings."""

_MOST_MESSAGES = 3


class ShotPosition(Dialog):
    """Asks where the shot in view stands and what its X means, where a new shot stands, or both."""

    def __init__(self, parent: QWidget, title: str, project: Project, *, present: bool, new: bool) -> None:
        super().__init__(parent, title)
        self._project, self._adds, self.form = project, new, Form()
        measure, units = position_measure(project.parameters.geometry), Units.saved_in(project)
        self.present = NumberField(measure, units, project.parameters.source_x, parent=self)
        self.new = NumberField(measure, units, parent=self)
        self.burial = NumberField("length", units, project.parameters.source_z, parent=self)
        self.meaning = Choice(
            [
                (0, tr("Positions on the line")),
                (1, tr("Distances from the shot, to its right")),
                (-1, tr("Distances from the shot, to its left")),
            ]
        )
        self.present.setVisible(present)
        self.new.setVisible(new)
        if present:
            self.form.add(tr("The shot in the tables stands at"), self.present)
            self.form.add(tr("Its X are"), self.meaning, tr("Distances are turned into positions."))
        if new:
            self.form.add(tr("The new shot stands at"), self.new)
        self.form.add(tr("Its depth under the ground"), self.burial)
        hint = tr(
            "In a line, X is the receiver’s position. If you paste distances from the shot instead, turn "
            "them into positions with Edit → Shots → Position of this shot."
        )
        self.body.addLayout(self.form)
        if new:
            self.body.addWidget(plain_label(hint))
        (self.new if new else self.present).setFocus()
        self.setMinimumWidth(460)

    def project(self) -> Project:
        project, depth = self._project, self.burial.value() or 0.0
        survey = shots.survey_of(project)
        source = survey.source(shots.line_of(project).source)
        if not self.present.isHidden():
            source = replace(source, x=self.present.value() or 0.0, placed=True)
        project = shots.in_view(
            project, survey.with_sources([source if self._adds else replace(source, depth=depth)])
        )
        if direction := self.meaning.value():
            project = shots.offsets_to_positions(project, direction)
        return shots.add_shot(project, self.new.value() or 0.0, depth) if self._adds else project

    def check(self) -> str:
        if problem := self.form.problem():
            problem.field.setFocus()
            return problem.text
        return ""


def add_shot(parent: QWidget, document: Document) -> None:
    """The first shot of a line has had no need of a position until now, so it is asked for too."""
    first = not shots.is_line(document.project)
    if (dialog := ShotPosition(parent, tr("Add a shot"), document.project, present=first, new=True)).run():
        document.edit(dialog.project())


def place_shot(parent: QWidget, document: Document) -> None:
    if (
        dialog := ShotPosition(parent, tr("Position of this shot"), document.project, present=True, new=False)
    ).run():
        document.edit(dialog.project())


class GroundDialog(Dialog):
    """A table of elevations beside their plot."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent, tr("Elevations"))
        self._project, self._units = project, Units.saved_in(project)
        measure, receivers = position_measure(project.parameters.geometry), shots.survey_of(project).receivers
        self.table = GroundTable(self._units, measure)
        self.table.start = float(receivers.x.min()) if len(receivers) else 0.0
        self.start = NumberField(measure, self._units, self.table.start)
        self.messages = plain_label()
        self._placing = QWidget()
        self._placing.setLayout(form := Form())
        form.setContentsMargins(0, 0, 0, 0)
        form.add(tr("The first station stands at"), self.start)
        self.table.set_values(shots.line_of(project).surface)
        self.table.setFixedWidth(250)
        self.pane = Pane(self._figure, self, "ground")
        self.table.edited.connect(self.pane.refresh)
        row = QHBoxLayout()
        row.addWidget(self.table)
        row.addWidget(self.pane, 1)
        text = tr(
            "Paste the ground’s elevation along the line. It is straight between the points, and level "
            "beyond them. A table of station, easting, northing and elevation is projected on the line."
        )
        self.body.addWidget(plain_label(text))
        self.body.addLayout(row, 1)
        for widget in (self._placing, self.messages):
            self.body.addWidget(widget)
            widget.hide()
        self.table.pasted.connect(self._show_notices)
        self.table.projected.connect(self._placing.show)
        self.start.finished.connect(self._move_stations)
        self.table.setFocus()
        self.resize(820, 440)

    def surface(self) -> tuple[tuple[float, float], ...]:
        return tuple(sorted({(x, height) for x, height in self.table.values().tolist()}))

    def check(self) -> str:
        for notice in self.table.problems():
            return describe(notice, self._units)
        if len(dict(self.surface())) < len(self.surface()):
            return tr("One position has two different elevations.")
        x, receivers = [x for x, _ in self.surface()], shots.survey_of(self._project).receivers.x
        if len(x) > 1 and len(receivers):
            covered = np.ptp(np.clip(receivers, x[0], x[-1]))
            if covered < _LEAST_COVERED * np.ptp(receivers):
                return tr("These points do not lie along the receivers. Check their units and their columns.")
        return ""

    def _show_notices(self, notices: list[Notice]) -> None:
        """The field under the table says where the stations were put."""
        texts = [
            describe(n, self._units)
            for n in sorted(notices, key=lambda n: n.level != "warning")
            if n.code != "ground_placed"
        ]
        self.messages.setText("\n".join(texts[:_MOST_MESSAGES]))
        self.messages.setVisible(bool(texts))
        self._placing.hide()

    def _move_stations(self) -> None:
        if not self.start.problem() and (start := self.start.value() or 0.0) != self.table.start:
            self.table.replace_values(
                (self.table.values() + np.array([start - self.table.start, 0])).round(12)
            )
            self.table.start = start

    def _figure(self) -> Figure:
        x, height = np.transpose(self.surface() or [(np.nan, np.nan)])
        sources = [source.x for source in shots.survey_of(self._project).sources if source.placed]
        marks = [
            Polyline(x, height),
            Points(x, height, size=4),
            Points(
                sources, np.interp(sources, x, height), marker="t", size=9, colour="accent", label=tr("Shot")
            ),
        ]
        in_degrees = self._project.parameters.geometry == "sphere-deg"
        along = Axis("X", "°") if in_degrees else Axis.of("X", "length", self._units)
        return Figure.of(Chart(along, Axis.of(tr("Elevation"), "length", self._units), marks))


def edit_ground(parent: QWidget, document: Document) -> None:
    if (dialog := GroundDialog(parent, document.project)).run():
        document.edit_survey(replace(document.survey, ground=dialog.surface()))

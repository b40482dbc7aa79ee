"""The left side of the window: the shots, the ground and the settings."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QFormLayout, QLabel, QTabWidget, QVBoxLayout, QWidget

from hodograph.errors import Place
from hodograph.tools.refractor.editing import shot_at, with_shot
from hodograph.tools.refractor.spread import MOST_LAYERS, TABLE
from hodograph_app.common.fields import NumberField
from hodograph_app.common.i18n import mark, tr
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.tools.refractor.shot_table import ShotTable
from hodograph_app.tools.refractor.work import Work

_SURFACE = (Column("x", mark("X")), Column("elevation", mark("Elevation")))


class Inputs(QWidget):
    """The position field belongs to the shot that the table's cursor is in."""

    def __init__(self, work: Work) -> None:
        super().__init__()
        self._work, document = work, work.document
        self._shot = 0
        self.table = ShotTable(work)
        self.surface = NumberTable(_SURFACE, document.units, document.undo_stack)
        self.position = NumberField("length", document.units, blank=lambda: tr("not given"))
        self.top_velocity = NumberField(
            "velocity", document.units, bound="positive", blank=lambda: tr("from the direct waves")
        )
        self.layers, self.tabs = QComboBox(), QTabWidget()
        self.layers.addItems(["", *map(str, range(2, MOST_LAYERS + 1))])
        self._labels = {field: QLabel() for field in (self.position, self.layers, self.top_velocity)}
        self._lay_out()
        self.table.selectionModel().currentChanged.connect(self._show_position)
        self.table.header.title_double_clicked.connect(lambda index: self.go_to(Place(TABLE, index)))
        self.position.finished.connect(self._store_position)
        self.position.line.returnPressed.connect(self._go_to_unplaced_shot)
        self.top_velocity.finished.connect(self._store_top_velocity)
        self.layers.activated.connect(
            lambda row: work.store(replace(work.spread, layers=row + 1 if row else None))
        )
        self.table.pasted.connect(lambda notices: self._go_to_unplaced_shot())
        self.surface.edited.connect(self._store_surface)
        document.changed.connect(self._show_work)
        self._show_work()
        self.retranslate()

    def go_to(self, place: Place) -> None:
        """Show a cell; for a whole shot, its position."""
        self.tabs.setCurrentIndex(int(place.table == "numbers"))
        if place.table == "numbers":
            self.surface.go_to(place)
            return
        self.table.go_to_cell(place.row or 0, 2 * place.curve + (place.column or 0))
        if place.row is None:
            self.position.setFocus()
            self.position.line.selectAll()
        else:
            self.table.setFocus()

    def retranslate(self) -> None:
        for index, (table, name) in enumerate(
            ((self.table, tr("Shots")), (self.surface, tr("Ground surface")))
        ):
            self.tabs.setTabText(index, name)
            table.setAccessibleName(name)
        self.layers.setItemText(0, tr("from the picks"))
        self._labels[self.layers].setText(tr("Number of layers"))
        self._labels[self.top_velocity].setText(tr("Top layer’s velocity"))
        self.layers.setToolTip(tr("The lowest layer counts too: one refractor makes two layers."))
        self._show_position()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.table, "")
        self.tabs.addTab(self.surface, "")
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.tabs, 1)
        column.addLayout(form)
        for field, label in self._labels.items():
            form.addRow(label, field)
            label.setBuddy(field)

    def _show_work(self) -> None:
        spread, units = self._work.spread, self._work.document.units
        self.table.refresh()
        for widget in (self.surface, self.position, self.top_velocity):
            widget.set_units(units)
        self.surface.set_values(spread.surface)
        self.top_velocity.set_value(spread.top_velocity)
        self.layers.setCurrentIndex((spread.layers or 1) - 1)
        self._show_position()

    def _show_position(self) -> None:
        self._shot = self.table.current_shot
        self._labels[self.position].setText(tr("Position of shot {number}").format(number=self._shot + 1))
        self.position.set_value(shot_at(self._work.spread, self._shot).x)

    def _store_position(self) -> None:
        spread = self._work.spread
        shot = shot_at(spread, self._shot)
        if not self.position.problem() and self.position.value() != shot.x:
            moved = replace(shot, x=self.position.value(), left=None, right=None)
            self._work.store(with_shot(spread, self._shot, moved))

    def _go_to_unplaced_shot(self) -> None:
        self._store_position()
        unplaced = [n for n, shot in enumerate(self._work.spread.shots) if shot.x is None and len(shot.curve)]
        if unplaced and not self.position.problem():
            self.go_to(Place(TABLE, unplaced[0]))

    def _store_top_velocity(self) -> None:
        spread = self._work.spread
        if not self.top_velocity.problem() and self.top_velocity.value() != spread.top_velocity:
            self._work.store(replace(spread, top_velocity=self.top_velocity.value()))

    def _store_surface(self) -> None:
        points = tuple((x, elevation) for x, elevation in self.surface.values().tolist())
        self._work.store(replace(self._work.spread, surface=points))

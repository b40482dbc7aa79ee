"""The left side of the window: the shots, the ground and the settings."""

from dataclasses import replace

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from hodograph.errors import Place
from hodograph.tools.refractor.editing import shot_at, with_shot, with_wave
from hodograph.tools.refractor.spread import MOST_LAYERS, TABLE
from hodograph_app.tables.ground_table import GroundTable
from hodograph_app.text.i18n import tr
from hodograph_app.tools.refractor.report import with_margin
from hodograph_app.tools.refractor.shot_table import ShotTable
from hodograph_app.tools.refractor.work import Work
from hodograph_app.widgets.fields import NumberField


class Inputs(QWidget):
    """The position field belongs to the shot that the table's cursor is in."""

    def __init__(self, work: Work) -> None:
        super().__init__()
        self._work, document = work, work.document
        self._shot = 0
        self.table = ShotTable(work)
        self.surface = GroundTable(document.units, undo_stack=document.undo_stack)
        self.position = NumberField("length", document.units, blank=lambda: tr("not given"))
        self.top_velocity = NumberField(
            "velocity", document.units, bound="positive", blank=lambda: tr("from the direct waves")
        )
        self.layers, self.tabs = QComboBox(), QTabWidget()
        self.layers.addItems(["", *map(str, range(2, MOST_LAYERS + 1))])
        self.time_shift = NumberField("time", document.units, blank=self._shift_hint)
        self.find_shift, self.wave = QCheckBox(), QComboBox()
        self.wave.addItems(["P", "S"])
        fields = self.position, self.wave, self.layers, self.top_velocity, self.time_shift
        self._labels = {field: QLabel() for field in fields}
        self._lay_out()
        self.table.selectionModel().currentChanged.connect(self._show_position)
        self.table.header.title_double_clicked.connect(lambda index: self.go_to(Place(TABLE, index)))
        self.position.finished.connect(self._store_position)
        self.position.line.returnPressed.connect(self._go_to_unplaced_shot)
        self.top_velocity.finished.connect(self._store_top_velocity)
        self.time_shift.finished.connect(self._store_time_shift)
        self.find_shift.clicked.connect(work.find_shift)
        self.wave.activated.connect(lambda row: work.store(with_wave(work.spread, "S" if row else "P")))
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
        self._labels[self.wave].setText(tr("First arrivals of"))
        self.wave.setItemText(0, tr("P waves"))
        self.wave.setItemText(1, tr("S waves"))
        self._labels[self.time_shift].setText(tr("Time shift"))
        self.time_shift.setToolTip(tr("How late every time is. It is taken off all picks."))
        self.find_shift.setText(tr("Find"))
        self.find_shift.setToolTip(tr("Find the time shift from the direct waves"))
        for field in (self.top_velocity, self.time_shift):
            field.retranslate()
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
            row = QHBoxLayout()
            row.addWidget(field, 1)
            if field is self.time_shift:
                row.addWidget(self.find_shift)
            form.addRow(label, row)
            label.setBuddy(field)

    def _show_work(self) -> None:
        spread, units = self._work.spread, self._work.document.units
        self.table.refresh()
        for widget in (self.surface, self.position, self.top_velocity, self.time_shift):
            widget.set_units(units)
        self.surface.set_values(spread.surface)
        self.surface.start = min((float(s.curve.x.min()) for s in spread.shots if len(s.curve)), default=0.0)
        self.top_velocity.set_value(spread.top_velocity)
        self.time_shift.set_value(None if isinstance(spread.time_shift, str) else spread.time_shift)
        self.time_shift.setEnabled(spread.time_shift != "auto")
        self.find_shift.setChecked(spread.time_shift == "auto")
        self.wave.setCurrentIndex(int(spread.wave == "S"))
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

    def _shift_hint(self) -> str:
        """An empty field shows the shift that was found."""
        latest = self._work.latest
        if self._work.spread.time_shift != "auto":
            return "0"
        if latest is None or latest.spread.time_shift != "auto":
            return ""
        return with_margin(latest.time_shift, self._work.document.units.scale("time"))

    def _store_time_shift(self) -> None:
        spread = self._work.spread
        if spread.time_shift != "auto" and not self.time_shift.problem():
            self._work.store(replace(spread, time_shift=self.time_shift.value()))

    def _store_surface(self) -> None:
        points = tuple((x, elevation) for x, elevation in self.surface.values().tolist())
        self._work.store(replace(self._work.spread, surface=points))

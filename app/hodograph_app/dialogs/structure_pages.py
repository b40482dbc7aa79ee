"""Pages that edit a table of layers or of sea-floor depths, typed, pasted or read from a file."""

from collections.abc import Iterable, Sequence

import numpy as np
from PySide6.QtGui import QUndoStack
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from hodograph.errors import Notice
from hodograph.formats.opening import read_cells
from hodograph.survey.project import Geometry, Layer, Seafloor
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.text.i18n import counted, mark, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets import file_dialogs
from hodograph_app.widgets.fields import bound_problem, position_measure
from hodograph_app.widgets.messages import plain_label

_LAYER_COLUMNS = (
    Column("thickness", mark("Thickness"), "length", "not negative"),
    Column("v_top", mark("V at the top"), "velocity", "positive"),
    Column("v_bottom", mark("V at the base"), "velocity", "positive", optional=True),
)
_MOST_REMARKS = 3


class TablePage(QWidget):
    """A number table with buttons to fill and clear it. `remarks` tells what a paste or a file left out."""

    def __init__(self, columns: Sequence[Column], units: Units, undo_stack: QUndoStack | None = None) -> None:
        super().__init__()
        self.table, self.remarks = NumberTable(columns, units, undo_stack), plain_label()
        self.open_button, self.clear_button = QPushButton(autoDefault=False), QPushButton(autoDefault=False)
        self.button_row = QHBoxLayout()
        self.button_row.addWidget(self.open_button)
        self.button_row.addWidget(self.clear_button)
        self.button_row.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.remarks)
        layout.addLayout(self.button_row)
        self.table.edited.connect(self.remarks.hide)
        self.table.pasted.connect(self._remark)
        self.open_button.clicked.connect(self._open)
        self.clear_button.clicked.connect(self._clear)
        self.retranslate()

    def retranslate(self) -> None:
        self.open_button.setText(tr("From a file…"))
        self.clear_button.setText(tr("Clear the table"))
        self.remarks.hide()

    def _open(self) -> None:
        filters = [tr("Tables") + " (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)", file_dialogs.any_file()]
        if (path := file_dialogs.ask_open(self, tr("Open a table"), filters)) is not None:
            self.table.attempt(lambda: self.table.load(read_cells(path)))

    def _clear(self) -> None:
        self.table.replace_values([])

    def _remark(self, notices: list[Notice]) -> None:
        ordered = sorted(notices, key=lambda notice: notice.level == "note")
        texts = [describe(notice, self.table.sheet.units) for notice in ordered[:_MOST_REMARKS]]
        if len(notices) > _MOST_REMARKS:
            texts.append(counted("{count} more [message|messages]", len(notices) - _MOST_REMARKS))
        self.remarks.setText("\n".join(texts))
        self.remarks.setVisible(bool(texts))


class LayersPage(TablePage):
    """A layer with no velocity at its base is uniform."""

    def __init__(self, units: Units, undo_stack: QUndoStack | None = None) -> None:
        super().__init__(_LAYER_COLUMNS, units, undo_stack)

    def layers(self) -> tuple[Layer, ...]:
        """The rows that make layers. The table's `problems` name the others."""
        rows = self.table.values()
        rows[:, 2] = np.where(np.isnan(rows[:, 2]), rows[:, 1], rows[:, 2])
        return tuple(
            Layer(*row)
            for row in rows.tolist()
            if not any(
                bound_problem(value, about.bound) for value, about in zip(row, _LAYER_COLUMNS, strict=True)
            )
        )


def layer_rows(layers: Iterable[Layer]) -> list[tuple[float, float, float]]:
    return [(layer.thickness, layer.v_top, layer.v_bottom) for layer in layers]


class SeafloorPage(TablePage):
    def __init__(self, seafloor: Seafloor | None, geometry: Geometry, units: Units) -> None:
        super().__init__(_seafloor_columns(geometry), units)
        if seafloor is not None:
            self.table.set_values(np.c_[seafloor.x, seafloor.z])

    def set_geometry(self, geometry: Geometry) -> None:
        self.table.set_units(self.table.sheet.units, _seafloor_columns(geometry))

    def seafloor(self) -> Seafloor | None:
        """None on land. Ask for the table's `problems` first."""
        rows = self.table.values()
        return Seafloor(rows[:, 0], rows[:, 1]) if len(rows) else None


def _seafloor_columns(geometry: Geometry) -> tuple[Column, Column]:
    position = Column("x", mark("Position X"), position_measure(geometry))
    return position, Column("z", mark("Water depth"), "length", "not negative")

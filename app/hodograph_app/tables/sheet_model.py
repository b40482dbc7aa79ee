"""What every spreadsheet here shares: columns of numbers, shown in the user's units, edited in blocks."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from hodograph.numerics.arrays import Integers
from hodograph_app.text.cell_reading import typed_number
from hodograph_app.text.cells import Cells, united
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import Measure, scale_of
from hodograph_app.widgets.messages import plain_tooltip

Index = QModelIndex | QPersistentModelIndex
Area = Mapping[int, Integers]
"""For each column, some of its rows, rising."""

SHOWN_DIGITS = 7
# Translucent, so that they tint a light and a dark table alike.
SKIPPED_TINT = QColor(230, 159, 0, 90)
ALERT_TINT = QColor(225, 40, 50, 85)

_TOP = QModelIndex()
_SPARE_ROWS = 50
_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable


class SheetModel(QAbstractTableModel):
    """Holds stored values. Edits go to `commit`, and a subclass answers with `show`."""

    def __init__(self, units: Units) -> None:
        super().__init__()
        self.units = units
        self.columns: Sequence[Cells] = ()
        self.used_rows = 0
        self._rows = self._width = 0

    def measure(self, column: int) -> Measure:
        raise NotImplementedError

    def scale(self, column: int) -> float:
        """The factor from a column's stored values to the ones shown."""
        return scale_of(self.measure(column), self.units)

    def commit(self, changes: Mapping[int, Cells]) -> None:
        """Take these columns' new contents as one edit."""
        raise NotImplementedError

    def record(self, column: int) -> range:
        """The columns whose cells in one row belong together."""
        raise NotImplementedError

    def is_skipped(self, row: int, column: int) -> bool:
        """Whether a number is of no use, for want of the rest of its record."""
        return any(self.cells(partner).place(row) is None for partner in self.record(column))

    def appearance(self, row: int, column: int, role: int) -> Any:
        """The colour, font or tooltip of a number that is not skipped."""
        return None

    def cells(self, column: int) -> Cells:
        return self.columns[column] if column < len(self.columns) else Cells()

    def show(self, columns: Sequence[Cells], width: int, changed: Sequence[int] | None = None) -> None:
        """Show new contents, repainting the `changed` columns if those are known, and else all.

        The view keeps its current cell and its scroll position.
        """
        self.columns = columns
        self.used_rows = max((cells.height for cells in columns), default=0)
        self._resize(self.used_rows + _SPARE_ROWS, width)
        self.repaint(changed)

    def repaint(self, columns: Sequence[int] | None = None) -> None:
        if columns := range(self._width) if columns is None else columns:
            first, last = min(columns), min(max(columns), self._width - 1)
            self.dataChanged.emit(self.index(0, min(first, last)), self.index(self._rows - 1, last))
            if len(columns) == self._width:  # The view answers this by repainting every cell.
                self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, last)

    def text(self, row: int, column: int) -> str:
        """A cell in full, as it is edited."""
        value = self.cells(column).value(row)
        if value is None:
            return self.cells(column).words.get(row, "")
        return number_text(value * self.scale(column))

    def block(self, area: Area) -> list[Cells]:
        """The area's cells, as shown, closed up into a rectangle."""
        rows = united(area.values())
        others = np.setdiff1d(np.arange(self.used_rows), rows, assume_unique=True)
        block = []
        for column in sorted(area):
            unselected = np.setdiff1d(rows, area[column], assume_unique=True)
            cells = self.cells(column).cleared(unselected).with_rows_removed(others)
            block.append(cells.with_values(cells.values * self.scale(column)))
        return block

    def stored(self, left: int, block: Sequence[Cells]) -> list[Cells]:
        """The stored values for a block that is given as it would be shown."""
        return [cells.with_values(cells.values / self.scale(n)) for n, cells in enumerate(block, left)]

    def overwritten(self, top: int, left: int, block: Sequence[Cells]) -> dict[int, Cells]:
        """The columns with a block of stored values written over them, blanks and all."""
        rows = np.arange(top, top + max((cells.height for cells in block), default=0))
        return {n: self.cells(n).cleared(rows).overlaid(cells, top) for n, cells in enumerate(block, left)}

    def clear(self, area: Area) -> None:
        self.commit({column: self.cells(column).cleared(rows) for column, rows in area.items()})

    def insert_rows(self, top: int, count: int, columns: Sequence[int]) -> None:
        """Push down the records that these columns belong to."""
        moved = {partner for column in columns for partner in self.record(column)}
        self.commit({column: self.cells(column).with_rows_inserted(top, count) for column in moved})

    def remove_rows(self, area: Area) -> None:
        """Remove the records that have a cell in the area."""
        gone: dict[int, Integers] = {}
        for column, rows in area.items():
            gone.update({partner: united([gone.get(partner, rows), rows]) for partner in self.record(column)})
        self.commit({column: self.cells(column).with_rows_removed(rows) for column, rows in gone.items()})

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self._width

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return _RIGHT
        row, column = index.row(), index.column()
        if role == _Role.EditRole:
            return self.text(row, column)
        if role not in _ANSWERED or row >= self.used_rows or column >= len(self.columns):
            return None
        value, word = self.columns[column].value(row), self.columns[column].words.get(row)
        if role == _Role.DisplayRole:
            return word if value is None else number_text(value * self.scale(column), SHOWN_DIGITS)
        if value is None and word is None:
            return None
        if word is None and not self.is_skipped(row, column):
            return self.appearance(row, column, role)
        if role == _Role.ToolTipRole:
            if word is None:
                return plain_tooltip(tr("Skipped: a number that belongs with this one is missing."))
            return plain_tooltip(tr("Skipped: “{text}” is not a number.").format(text=word))
        return SKIPPED_TINT if role == _Role.BackgroundRole else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        row, column, text = index.row(), index.column(), str(value).strip()
        # An untouched editor must not round the stored value to the digits that it shows.
        if text != self.text(row, column):
            number = typed_number(text)
            stored = None if number is None else number / self.scale(column)
            self.commit({column: self.cells(column).with_typed(row, stored, text)})
        return True

    def _resize(self, rows: int, width: int) -> None:
        if rows > self._rows:
            self.beginInsertRows(_TOP, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()
        elif rows < self._rows:
            self.beginRemoveRows(_TOP, rows, self._rows - 1)
            self._rows = rows
            self.endRemoveRows()
        if width > self._width:
            self.beginInsertColumns(_TOP, self._width, width - 1)
            self._width = width
            self.endInsertColumns()
        elif width < self._width:
            self.beginRemoveColumns(_TOP, width, self._width - 1)
            self._width = width
            self.endRemoveColumns()


_ANSWERED = frozenset(
    {_Role.DisplayRole, _Role.BackgroundRole, _Role.ForegroundRole, _Role.FontRole, _Role.ToolTipRole}
)

"""A pasteable table of named numeric columns: layers, the sea floor, a tool's input."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack
from PySide6.QtWidgets import QHeaderView, QWidget

from hodograph.errors import HodographError, Notice, Place, warning
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.named_columns import find_columns
from hodograph.numerics.arrays import Floats, Integers
from hodograph_app.tables.sheet import SheetView
from hodograph_app.tables.sheet_model import ALERT_TINT, SheetModel
from hodograph_app.text.cell_reading import read_block
from hodograph_app.text.cells import Cells, united
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import Bound, Measure, bound_problem, heading
from hodograph_app.widgets.messages import plain_tooltip

_Role = Qt.ItemDataRole
_MOST_NOTICES = 50


@dataclass(frozen=True)
class Column:
    """`name` is the one that `read_columns` matches pasted headers to. `title` is a marked English text.

    A row counts without its `optional` cells, which then read as NaN.
    """

    name: str
    title: str
    measure: Measure = "length"
    bound: Bound = "any"
    optional: bool = False


class NumberModel(SheetModel):
    changed = Signal()

    def __init__(self, layout: Sequence[Column], units: Units, history: QUndoStack | None) -> None:
        super().__init__(units)
        self.layout, self._history = layout, history
        self.show_rows([])

    def measure(self, column: int) -> Measure:
        return self.layout[column].measure if column < len(self.layout) else "number"

    def record(self, column: int) -> range:
        return range(len(self.layout))

    def is_skipped(self, row: int, column: int) -> bool:
        return any(
            row in cells.words if about.optional else cells.place(row) is None
            for about, cells in zip(self.layout, self.columns, strict=True)
        )

    def complete_rows(self) -> Integers:
        needed = (
            cells.rows for about, cells in zip(self.layout, self.columns, strict=True) if not about.optional
        )
        worded = np.array([row for cells in self.columns for row in cells.words], np.intp)
        return np.setdiff1d(
            reduce(partial(np.intersect1d, assume_unique=True), needed), worded, assume_unique=True
        )

    def commit(self, changes: Mapping[int, Cells]) -> None:
        if any(cells.height for column, cells in changes.items() if column >= len(self.layout)):
            raise HodographError(
                "paste_too_wide", count=max(changes) - min(changes) + 1, room=len(self.layout) - min(changes)
            )
        columns = [changes.get(column, cells) for column, cells in enumerate(self.columns)]
        if self._history is None:
            self.take(columns)
        else:
            self._history.push(_Change(self, columns))

    def columns_for(self, rows: ArrayLike) -> list[Cells]:
        return [Cells.of(column) for column in np.asarray(rows, float).reshape(-1, len(self.layout)).T]

    def show_rows(self, rows: ArrayLike) -> None:
        self.show(self.columns_for(rows), len(self.layout))

    def take(self, columns: Sequence[Cells]) -> None:
        self.show(columns, len(columns))
        self.changed.emit()

    def appearance(self, row: int, column: int, role: int) -> Any:
        problem = bound_problem(self.columns[column].value(row) or 0.0, self.layout[column].bound)
        if role == _Role.ToolTipRole:
            return plain_tooltip(problem or self.text(row, column))
        return ALERT_TINT if problem and role == _Role.BackgroundRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return section + 1
        return heading(tr(self.layout[section].title), self.measure(section), self.units)


class _Change(QUndoCommand):
    def __init__(self, model: NumberModel, columns: Sequence[Cells]) -> None:
        super().__init__()
        self._model, self._before, self._after = model, model.columns, columns

    def redo(self) -> None:
        self._model.take(self._after)

    def undo(self) -> None:
        self._model.take(self._before)


class NumberTable(SheetView):
    """`values` and `set_values` deal in stored values (km, s, km/s). `edited` follows each user's edit.

    By itself the table has its own undo history. To keep the numbers in a document instead, pass the
    document's `undo_stack`, store `values()` on `edited`, and call `set_values` when the document changes.
    """

    edited = Signal()

    def __init__(
        self,
        columns: Sequence[Column],
        units: Units,
        undo_stack: QUndoStack | None = None,
        parent: QWidget | None = None,
    ) -> None:
        own_history = QUndoStack() if undo_stack is None else None
        self.numbers = NumberModel(columns, units, own_history)
        super().__init__(self.numbers, undo_stack if own_history is None else own_history, parent)
        self.numbers.changed.connect(self.edited)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setHighlightSections(False)
        self.add_menu_to(header)
        self.retranslate()

    def values(self) -> Floats:
        """The complete rows, as an array of rows by columns."""
        rows = self.numbers.complete_rows()
        table = np.full((len(rows), len(self.numbers.layout)), np.nan)
        for column, cells in enumerate(self.numbers.columns):
            given = np.isin(rows, cells.rows)
            table[given, column] = cells.at(rows[given])["value"]
        return table

    def set_values(self, values: ArrayLike) -> None:
        """Show these rows. If they are the complete rows already shown, half-typed ones stay too."""
        table = np.asarray(values, float).reshape(-1, len(self.numbers.layout))
        if not np.array_equal(table, self.values(), equal_nan=True):
            self.numbers.show_rows(table)

    def replace_values(self, values: ArrayLike) -> None:
        """Put these rows in place of all that the table holds, as an edit that can be undone."""
        self.numbers.commit(dict(enumerate(self.numbers.columns_for(values))))

    def set_units(self, units: Units, columns: Sequence[Column] | None = None) -> None:
        """Show the same stored values in other units."""
        self.numbers.units, self.numbers.layout = units, columns or self.numbers.layout
        self.retranslate()

    def retranslate(self) -> None:
        titles = (self.numbers.headerData(n, Qt.Orientation.Horizontal) for n in self.numbers.record(0))
        self.horizontalHeader().setMinimumSectionSize(
            max(map(self.fontMetrics().horizontalAdvance, titles)) + 14
        )
        super().retranslate()

    def problems(self) -> list[Notice]:
        """The first rows that `values` leaves out, and the first numbers out of their bounds.

        Each has a place in the table "numbers", for `go_to`.
        """
        complete, found = self.numbers.complete_rows(), []
        filled = united(cells.filled_rows() for cells in self.numbers.columns)
        for column, (about, cells) in enumerate(zip(self.numbers.layout, self.numbers.columns, strict=True)):
            name = tr(about.title)
            lacking = (
                np.fromiter(cells.words, np.intp) if about.optional else filled[~np.isin(filled, cells.rows)]
            )
            for row in np.sort(lacking)[:_MOST_NOTICES].tolist():
                found.append(
                    warning("row_needs_number", Place("numbers", 0, row, column), row=row + 1, column=name)
                )
            low = cells.rows[(about.bound != "any") & (cells.values < 1e-6) & np.isin(cells.rows, complete)]
            for row in map(int, low):
                if problem := bound_problem(cells.value(row) or 0.0, about.bound):
                    place = Place("numbers", 0, row, column)
                    found.append(
                        warning("row_out_of_bounds", place, row=row + 1, column=name, problem=problem)
                    )
        return sorted(found, key=lambda notice: notice.values["row"])[:_MOST_NOTICES]

    def go_to(self, place: Place) -> None:
        self.go_to_cell(place.row or 0, place.column or 0)
        self.setFocus()

    def paste_texts(self, cells: list[list[str]], row: int, column: int) -> None:
        """Headers say which pasted column is which; without them, the block lands as it is."""
        sheet, layout = Block(cells), self.numbers.layout
        whole = sheet.contents.count("numbers") >= sum(not about.optional for about in layout)
        if whole and (sheet.header_row is not None or (column == 0 and sheet.width > len(layout))):
            block, notices = self._matched(sheet)
            self.put(row, 0, block)
            self.pasted.emit(notices)
        else:
            self.paste_cells(sheet, row, column)

    def load(self, texts: list[list[str]]) -> None:
        """Put a table of text, such as a file's, in place of all that this one holds."""
        block, notices = self._matched(Block(texts))
        self.numbers.commit(dict(enumerate(block)))
        self.pasted.emit(notices)

    def _matched(self, sheet: Block) -> tuple[list[Cells], list[Notice]]:
        """A block with a column for each of ours. An optional one that the text lacks is blank."""
        layout = self.numbers.layout
        sheet.require_numbers()
        try:
            sources, notices = find_columns(sheet, [about.name for about in layout], ())
        except HodographError:
            needed = [about.name for about in layout if not about.optional]
            sources, notices = find_columns(sheet, needed, [a.name for a in layout if a.optional])
        given = [column for column, about in enumerate(layout) if about.name in sources]
        block, said = read_block(sheet, [self.landing(sources[layout[n].name], n) for n in given])
        found = dict(zip(given, block, strict=True))
        return [found.get(column, Cells()) for column in range(len(layout))], notices + said

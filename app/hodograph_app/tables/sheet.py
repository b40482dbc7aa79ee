"""A table view with a spreadsheet's keys, clipboard and context menu."""

from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np
from PySide6.QtCore import QEvent, QItemSelection, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QKeySequence, QPalette, QUndoStack
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QHeaderView,
    QMenu,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from hodograph.errors import HodographError
from hodograph.formats.tables.block import Block
from hodograph.numerics.arrays import Flags
from hodograph_app.tables import clipboard
from hodograph_app.tables.cell_editor import CellEditor
from hodograph_app.tables.commands import Command, command_for, fill_menu
from hodograph_app.tables.sheet_model import Area, SheetModel
from hodograph_app.text.cell_reading import Landing, read_block
from hodograph_app.text.cells import Cells, united
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.messages import show_error, show_information

_Standard = QKeySequence.StandardKey
_Hint = QAbstractItemDelegate.EndEditHint


class SheetView(QTableView):
    """`copy`, `cut`, `paste` and `delete` act on the selection; an Edit menu may call them too.

    `pasted` gives the notices about the block that was just pasted.
    """

    pasted = Signal(list)

    def __init__(self, model: SheetModel, undo_stack: QUndoStack | None, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.sheet, self.undo_stack = model, undo_stack
        self._selected: Area | None = None
        model.setParent(self)
        self.setModel(model)
        model.rowsRemoved.connect(self._forget_selected)
        model.columnsRemoved.connect(self._forget_selected)
        editor = CellEditor(self)
        editor.block_pasted.connect(self.paste)
        self.setItemDelegate(editor)
        self.setWordWrap(False)
        self.setUpdateThreshold(2**31 - 1)  # Otherwise a change to one long column repaints all.
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        triggers = QTableView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed)
        rows = self.verticalHeader()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 5)
        rows.setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        rows.setHighlightSections(False)
        self.add_menu_to(rows)

    def paste_texts(self, cells: list[list[str]], row: int, column: int) -> None:
        """Put a block of text in the table, with its first number at this cell."""
        raise NotImplementedError

    def retranslate(self) -> None:
        self.sheet.repaint()

    def area(self) -> Area:
        """The selected cells, or else the current one."""
        if self._selected is None:
            masks: dict[int, Flags] = defaultdict(lambda: np.zeros(self.sheet.rowCount(), bool))
            selection = self.selectionModel().selection()
            for part in map(selection.at, range(selection.count())):
                rows = slice(part.top(), part.bottom() + 1)
                for column in range(part.left(), part.right() + 1):
                    masks[column][rows] = True
            self._selected = {column: np.flatnonzero(mask) for column, mask in masks.items()}
        row, column = self.current_cell()
        return self._selected or {column: np.array([row])}

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        self._forget_selected()
        super().selectionChanged(selected, deselected)

    def current_cell(self) -> tuple[int, int]:
        return max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0)

    def go_to_cell(self, row: int, column: int) -> None:
        sheet = self.sheet
        index = sheet.index(min(row, sheet.rowCount() - 1), min(column, sheet.columnCount() - 1))
        self.selectionModel().setCurrentIndex(index, self.selectionModel().SelectionFlag.ClearAndSelect)
        self.scrollTo(index)

    def copy(self) -> None:
        area, filled = self.area(), [n for n, cells in enumerate(self.sheet.columns) if cells.height]
        last = max([*filled, min(area)])
        clipboard.copy(self.sheet.block({column: rows for column, rows in area.items() if column <= last}))

    def cut(self) -> None:
        self.copy()
        self.delete()

    def delete(self) -> None:
        self.sheet.clear(self.area())

    def paste(self) -> None:
        """Paste at the selection's top left corner."""
        area = self.area()
        row, column = min(int(rows[0]) for rows in area.values()), min(area)
        self.attempt(lambda: self._paste_at(row, column))

    def _paste_at(self, row: int, column: int) -> None:
        if (block := clipboard.own_block()) is not None:
            self.put(row, column, self.sheet.stored(column, block))
        elif cells := clipboard.texts():
            self.paste_texts(cells, row, column)
        else:
            show_information(self, tr("There is no table on the clipboard. Copy some cells first."))

    def landing(self, source: int, column: int) -> Landing:
        measure = self.sheet.measure(column)
        return Landing(source, "angle" if measure == "degrees" else measure, self.sheet.scale(column))

    def paste_cells(self, texts: Block, row: int, column: int) -> None:
        """Drop a block in place, column for column."""
        block, notices = read_block(texts, [self.landing(n, column + n) for n in range(texts.width)])
        self.put(row, column, block)
        self.pasted.emit(notices)

    def put(self, row: int, column: int, block: Sequence[Cells]) -> None:
        """Write a block of stored values, with its top left corner at this cell."""
        self.sheet.commit(self.sheet.overwritten(row, column, block))

    def insert_rows(self) -> None:
        area = self.area()
        rows = united(area.values())
        self.sheet.insert_rows(int(rows[0]), len(rows), list(area))

    def remove_rows(self) -> None:
        self.sheet.remove_rows(self.area())

    def attempt(self, action: Callable[[], object]) -> None:
        """Run an edit, and say why if it is refused."""
        try:
            action()
        except HodographError as error:
            show_error(self, error.notice, self.sheet.units)

    def commands(self) -> list[list[Command]]:
        """The context menu, in groups."""
        groups = [
            [
                Command(tr("Cut"), self.cut, (_Standard.Cut, "Shift+Del")),
                Command(tr("Copy"), self.copy, (_Standard.Copy, "Ctrl+Ins")),
                Command(tr("Paste"), self.paste, (_Standard.Paste, "Shift+Ins")),
                Command(tr("Clear cells"), self.delete, ("Del", "Backspace")),
            ],
            [
                Command(tr("Insert rows"), self.insert_rows, ("Ins", "Ctrl++", "Ctrl+=")),
                Command(tr("Remove rows"), self.remove_rows, ("Ctrl+-", "Ctrl+Del")),
            ],
        ]
        if (stack := self.undo_stack) is not None:
            undo = Command(tr("Undo"), stack.undo, (_Standard.Undo,), stack.canUndo())
            groups.append(
                [undo, Command(tr("Redo"), stack.redo, ("Ctrl+Y", _Standard.Redo), stack.canRedo())]
            )
        return groups

    def add_menu_to(self, header: QHeaderView) -> None:
        """Let a right click on a header select its row or column and open the context menu."""
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._header_menu)

    def initViewItemOption(self, option: QStyleOptionViewItem) -> None:
        # Fusion's grid is darker than the window, and so is lost on a dark table and heavy on a light one.
        super().initViewItemOption(option)
        palette = option.palette
        dark = palette.color(QPalette.ColorRole.Base).lightnessF() < 0.5
        palette.setColor(QPalette.ColorRole.Window, QColor("#434953" if dark else "#ffffff"))
        option.palette = palette

    def event(self, event: QEvent) -> bool:
        # Claim our keys before a window's actions with the same shortcuts see them.
        if event.type() == QEvent.Type.ShortcutOverride and self._command_for(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QTableView.State.EditingState
        if command := self._command_for(event):
            if command.enabled:
                self.attempt(command.run)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not _is_control(event):
            # An editor passes its Enter on. It must not reach a dialog's OK button; Ctrl+Enter may.
            if not editing:
                self._step_down()
        elif event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and _is_control(event):
            QWidget.focusNextPrevChild(self, not _is_shifted(event))
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and _is_control(event):
            self._jump(event.key() == Qt.Key.Key_Down, _is_shifted(event))
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab walks through the cells, and leaves the table before the first one or under the last row."""
        row, column = self.current_cell()
        last = row >= self.sheet.used_rows and not self.sheet.text(row, column)
        if self.state() != QTableView.State.EditingState and (last if forward else (row, column) == (0, 0)):
            return QWidget.focusNextPrevChild(self, forward)
        return super().focusNextPrevChild(forward)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """After Enter the cell below becomes current, and after Tab the next one, without an editor."""
        super().closeEditor(editor, _Hint.NoHint)
        if hint == _Hint.SubmitModelCache:
            self._step_down()
        elif hint in (_Hint.EditNextItem, _Hint.EditPreviousItem):
            moves = QTableView.CursorAction
            move = moves.MoveNext if hint == _Hint.EditNextItem else moves.MovePrevious
            index = self.moveCursor(move, Qt.KeyboardModifier.NoModifier)
            self.go_to_cell(index.row(), index.column())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._open_menu(event.globalPos())

    def _forget_selected(self) -> None:
        self._selected = None

    def _jump(self, down: bool, selecting: bool) -> None:
        """Go to the first row, or to the column's last filled one."""
        row, column = self.current_cell()
        last = max(self.sheet.cells(column).height - 1, row)
        index = self.sheet.index(last if down else 0, column)
        if selecting:
            whole = QItemSelection(
                self.sheet.index(row, min(self.area())), index.siblingAtColumn(max(self.area()))
            )
            self.selectionModel().select(whole, self.selectionModel().SelectionFlag.Select)
            self.scrollTo(index)
        else:
            self.go_to_cell(index.row(), column)

    def _step_down(self) -> None:
        row, column = self.current_cell()
        record = self.sheet.record(column)
        # At the end of a new record, Enter starts the next one.
        starts_record = column == record[-1] and not any(self.sheet.text(row + 1, n) for n in record)
        self.go_to_cell(row + 1, record[0] if starts_record else column)

    def _command_for(self, event: QEvent) -> Command | None:
        if not isinstance(event, QKeyEvent) or self.state() == QTableView.State.EditingState:
            return None
        return command_for(event, self.commands())

    def _header_menu(self, point: QPoint) -> None:
        header = self.sender()
        if not isinstance(header, QHeaderView) or (section := header.logicalIndexAt(point)) < 0:
            return
        if header is self.verticalHeader():
            if not self.selectionModel().isRowSelected(section):
                self.selectRow(section)
        elif section not in self.area():
            self.selectColumn(section)
        self._open_menu(header.mapToGlobal(point))

    def _open_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.fill_menu(menu)
        menu.popup(point)

    def fill_menu(self, menu: QMenu) -> None:
        """Add the commands as they stand now. Their keys are shown, but stay the table's own."""
        fill_menu(menu, self.commands(), self.attempt)


def _is_control(event: QKeyEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)


def _is_shifted(event: QKeyEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)

"""A spreadsheet of X,T column pairs over any `PairSource`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QItemSelection, QItemSelectionModel
from PySide6.QtGui import QUndoStack
from PySide6.QtWidgets import QWidget

from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.reading import curves_from_cells
from hodograph.numerics.arrays import Integers
from hodograph.survey.editing import curve_at, is_blank
from hodograph.survey.project import Curve
from hodograph_app.tables.commands import Command
from hodograph_app.tables.pair_header import PairHeader
from hodograph_app.tables.pair_model import PairModel, columns_of
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.tables.sheet import SheetView
from hodograph_app.text.cell_reading import holds_pairs
from hodograph_app.text.cells import Cells, united
from hodograph_app.text.i18n import tr

_Select = QItemSelectionModel.SelectionFlag


class PairTable(SheetView):
    """Call `refresh` whenever the source's curves, titles or units change.

    `header.title_double_clicked` gives the index of a curve, for an owner that can edit its title.
    """

    def __init__(
        self, source: PairSource, undo_stack: QUndoStack | None = None, parent: QWidget | None = None
    ) -> None:
        self.source, self.pairs = source, PairModel(source)
        super().__init__(self.pairs, undo_stack, parent)
        self.header = PairHeader(self.pairs, self)
        self.setHorizontalHeader(self.header)
        self.add_menu_to(self.header)
        self.header.tick_clicked.connect(self.toggle_curve)
        self.header.title_clicked.connect(self.select_curve)
        self.header.title_dragged.connect(self.move_curve)
        self.refresh()

    def refresh(self) -> None:
        self.pairs.refresh()
        self.header.fit_columns()
        self.header.viewport().update()

    def retranslate(self) -> None:
        self.refresh()
        super().retranslate()

    def paste_texts(self, cells: list[list[str]], row: int, column: int) -> None:
        if holds_pairs(cells, column):
            self.paste_pairs(cells, row, column // 2)
        else:
            self.paste_cells(Block(cells), row, column)

    def paste_pairs(self, cells: list[list[str]], row: int, curve: int) -> None:
        """Paste a table of whole X,T pairs, whose headers may name their units."""
        options = ReadOptions(self.sheet.scale(0), self.sheet.scale(1))
        found = curves_from_cells(cells, options)
        self.put(row, 2 * curve, block_of(found.curves))
        self.pasted.emit([replace(notice, place=None) for notice in found.notices])

    def selected_picks(self) -> dict[int, Integers]:
        """For each curve, the indices of the picks that have a selected cell."""
        area = self.area() if self.selectionModel().hasSelection() else {}
        picks = {}
        for index in sorted({column // 2 for column in area if column < 2 * len(self.pairs.curves)}):
            rows = np.concatenate([area[column] for column in self.pairs.record(2 * index) if column in area])
            picks[index] = np.flatnonzero(np.isin(self.pairs.curves[index].rows, rows))
        return {index: chosen for index, chosen in picks.items() if len(chosen)}

    def select_picks(self, picks: Mapping[int, Integers]) -> None:
        """Select both cells of these picks, and bring the first into view."""
        selection, index_at = QItemSelection(), self.sheet.index
        for index, chosen in sorted(picks.items()):
            rows = united([self.pairs.curves[index].rows[chosen]])
            firsts, lasts = rows[np.diff(rows, prepend=-2) > 1], rows[np.diff(rows, append=-2) != 1]
            for first, last in zip(firsts.tolist(), lasts.tolist(), strict=True):
                selection.select(index_at(first, 2 * index), index_at(last, 2 * index + 1))
        self.clearSelection()
        if not selection.isEmpty():
            corner = index_at(selection.first().top(), selection.first().right())
            self.selectionModel().setCurrentIndex(corner, _Select.NoUpdate)
            self.selectionModel().select(selection, _Select.Select)
            self.scrollTo(corner.siblingAtColumn(corner.column() - 1))
            self.scrollTo(corner)

    def select_curve(self, index: int) -> None:
        corner, last = self.sheet.index(0, 2 * index), self.sheet.rowCount() - 1
        self.selectionModel().setCurrentIndex(corner, _Select.NoUpdate)
        whole = QItemSelection(corner, self.sheet.index(last, 2 * index + 1))
        self.selectionModel().select(whole, _Select.ClearAndSelect)

    def toggle_curve(self, index: int) -> None:
        curve = curve_at(self.pairs.curves, index)
        if not is_blank(curve):
            self._store({index: replace(curve, enabled=not curve.enabled)})

    def move_curve(self, index: int, target: int) -> None:
        row, column = self.current_cell()
        self.source.move(index, target)
        self.go_to_cell(row, 2 * target + column % 2)

    def toggle_picks(self) -> None:
        """Exclude the selected picks; if they all are excluded, restore them."""
        exclude, changed = not self._all_excluded(), {}
        for index, chosen in self.selected_picks().items():
            flags = self.pairs.curves[index].excluded.copy()
            flags[chosen] = exclude
            changed[index] = replace(self.pairs.curves[index], excluded=flags)
        self._store(changed)

    def commands(self) -> list[list[Command]]:
        cells, rows, *history = super().commands()
        return [cells, rows, self.pick_commands(), self.curve_commands(), *history]

    def pick_commands(self) -> list[Command]:
        text = tr("Restore picks") if self._all_excluded() else tr("Exclude picks")
        return [Command(text, self.toggle_picks, ("Ctrl+E",), bool(self.selected_picks()))]

    def curve_commands(self) -> list[Command]:
        index = self.current_cell()[1] // 2
        curve, inside = curve_at(self.pairs.curves, index), index < len(self.pairs.curves)
        chosen = {column // 2 for column in self.area()}
        switch = tr("Leave the curve out of the run") if curve.enabled else tr("Use the curve in the run")
        left, right = (lambda: self.move_curve(index, index - 1)), (lambda: self.move_curve(index, index + 1))
        return [
            Command(switch, lambda: self.toggle_curve(index), ("Ctrl+T",), not is_blank(curve)),
            Command(tr("Move the curve left"), left, ("Alt+Left",), inside and index > 0),
            Command(tr("Move the curve right"), right, ("Alt+Right",), inside),
            Command(tr("Insert a curve"), lambda: self.source.insert(index), ("Alt+Ins",), inside),
            Command(tr("Remove the curve"), lambda: self.source.remove(chosen), ("Alt+Del",), inside),
        ]

    def _all_excluded(self) -> bool:
        picks = self.selected_picks()
        return bool(picks) and all(self.pairs.curves[n].excluded[chosen].all() for n, chosen in picks.items())

    def _store(self, changed: Mapping[int, Curve]) -> None:
        self.source.store([changed.get(index, curve) for index, curve in enumerate(self.pairs.curves)])


def block_of(curves: Sequence[Curve]) -> list[Cells]:
    return [cells for curve in curves for cells in columns_of(curve)]

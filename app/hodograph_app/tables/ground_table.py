"""The table of the ground's elevations."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QUndoStack

from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.ground import is_on_map, read_ground
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.text.cells import Cells
from hodograph_app.text.i18n import mark
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import Measure


class GroundTable(NumberTable):
    """Stations on the map are projected on the line, with the first at `start`. `projected` says so."""

    projected = Signal()

    def __init__(self, units: Units, along: Measure = "length", undo_stack: QUndoStack | None = None) -> None:
        super().__init__([Column("x", "X", along), Column("elevation", mark("Elevation"))], units, undo_stack)
        self.start = 0.0

    def paste_texts(self, cells: list[list[str]], row: int, column: int) -> None:
        sheet, units = Block(cells), self.numbers.units
        several = sheet.contents.count("numbers") > 2 and sheet.header_row is None
        if self.numbers.measure(0) != "length" or not (several or is_on_map(sheet)):
            return super().paste_texts(cells, row, column)
        points, notices = read_ground(cells, ReadOptions(units.scale("length")), self.start)
        self.replace_values(points)
        self.pasted.emit(notices)
        if is_on_map(sheet):
            self.projected.emit()

    def put(self, row: int, column: int, block: Sequence[Cells]) -> None:
        """A paste in the first row ends its columns. Rows left from a longer one would be false ground."""
        changes = self.sheet.overwritten(row, column, block)
        if row == 0 and (height := max((cells.height for cells in block), default=0)) > 1:
            changes = {n: cells.cleared(np.arange(height, cells.height)) for n, cells in changes.items()}
        self.sheet.commit(changes)

"""The part of the Layers tab that shows Vp, Vs and their ratios. It is there only with both waves."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from hodograph.result import Result
from hodograph_app.text.units import Units


class ElasticTable(QTableWidget):
    """`rows` are the texts shown, headings first."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.hide()

    def show_result(self, result: Result | None, units: Units) -> None:
        from hodograph_app.output.report.columns import Columns
        from hodograph_app.output.report.elastic import elastic_rows

        found = elastic_rows(result, Columns(result, units)) if result and result.shear else []
        headings = [", ".join(filter(None, pair)) for pair in zip(*found[:2], strict=True)]
        self.rows = [headings, *found[2:]] if found else []
        self.setVisible(bool(found))
        self.setColumnCount(len(headings))
        self.setRowCount(len(found[2:]))
        self.setHorizontalHeaderLabels(headings)
        height = self.horizontalHeader().sizeHint().height() + self.verticalHeader().length()
        self.setMaximumHeight(height + 2 * self.frameWidth() + self.fontMetrics().height() // 2)
        fill_cells(self, found[2:])


def fill_cells(table: QTableWidget, rows: Sequence[list[str]]) -> None:
    """The columns share the width equally, but one with a range in brackets takes what that needs."""
    modes = QHeaderView.ResizeMode
    for column, texts in enumerate(zip(*rows, strict=True)):
        for row, text in enumerate(texts):
            item = QTableWidgetItem(text)
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            table.setItem(row, column, item)
        wide = any(" (" in text for text in texts)
        table.horizontalHeader().setSectionResizeMode(
            column, modes.ResizeToContents if wide else modes.Stretch
        )

"""The Layers tab: the model in a few rows."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QVBoxLayout,
    QWidget,
)

from hodograph.result import Result
from hodograph_app.figures.subject import ESTIMATING
from hodograph_app.state.document import Document
from hodograph_app.state.engine import lacks_errors
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.icons import icon
from hodograph_app.widgets.messages import plain_label
from hodograph_app.window.elastic_table import ElasticTable, fill_cells
from hodograph_app.window.facts_table import FactsTable


class LayersPane(QWidget):
    """The report's layer summary as a table, made only while it is in view."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._result: Result | None = None
        self._rows: list[list[str]] = []
        self._estimating = False
        self.table = QTableWidget()
        self.table.setAlternatingRowColors(True)
        self.table.setTabKeyNavigation(False)
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.elastic = ElasticTable()
        self.remarks = plain_label()
        self.copy_button = QPushButton(icon("copy"), "")
        self.copy_button.clicked.connect(self.copy)
        row = QHBoxLayout()
        row.addWidget(self.remarks, 1)
        row.addWidget(self.copy_button, alignment=Qt.AlignmentFlag.AlignBottom)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(self.table)
        column.addWidget(self.elastic)
        column.addLayout(row)
        self.facts = FactsTable(document)
        column.addWidget(self.facts)

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self.facts.set_result(result)
        self.retranslate()

    def set_estimating(self, estimating: bool) -> None:
        """Say whether the errors are on their way."""
        if estimating != self._estimating:
            self._estimating = estimating
            self.retranslate()

    def copy(self) -> None:
        rows = [*self._rows, [], *self.elastic.rows] if self.elastic.rows else self._rows
        QApplication.clipboard().setText("".join("\t".join(row) + "\n" for row in rows))

    def retranslate(self) -> None:
        if self.isVisible():
            self._rows, remarks = self._summary()
            self.elastic.show_result(self._result, self._document.units)
            self.remarks.setText("\n".join(remarks))
            self.copy_button.setText(tr("Copy the table"))
            self.copy_button.setEnabled(bool(self._rows))
            self._fill(*self._rows or [[]])

    def showEvent(self, event: QShowEvent) -> None:
        self.retranslate()

    def _summary(self) -> tuple[list[list[str]], list[str]]:
        from hodograph_app.output.report import findings
        from hodograph_app.output.report.columns import Columns
        from hodograph_app.output.report.elastic import shear_remarks

        if (result := self._result) is None:
            return [], [tr("Press Start (F5) to compute the model.")]
        columns = Columns(result, self._document.units)
        names, symbols, *rows = findings.layer_rows(result, columns)
        headings = [", ".join(filter(None, pair)) for pair in zip(names, symbols, strict=True)]
        remarks = [
            *shear_remarks(result, self._document.units),
            *findings.waveguide_lines(result, columns),
            *(f"{tr('Source')}: {line}" for line in findings.source_lines(result, columns)),
            *findings.layer_remarks(result),
        ]
        if self._estimating:
            remarks.append(tr(ESTIMATING))
        elif lacks_errors(result):
            remarks.append(tr("The errors have not been estimated. Press Start (F5) to get them."))
        return [headings, *rows], remarks

    def _fill(self, headings: list[str], *rows: list[str]) -> None:
        self.table.setColumnCount(len(headings))
        self.table.setRowCount(len(rows))
        self.table.setHorizontalHeaderLabels([text.replace(", ", ",\n") for text in headings])
        fill_cells(self.table, rows)

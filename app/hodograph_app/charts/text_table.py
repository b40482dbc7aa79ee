"""The table in which a picture's titles and legend are reworded."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from hodograph_app.charts.rewording import Role
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.messages import plain_tooltip

_ROLES: dict[Role, str] = {"title": mark("Title"), "axis": mark("Axis"), "legend": mark("Legend")}


class TextTable(QTableWidget):
    """A row for each text. `wording` holds the user's changes, those to texts not on show included."""

    edited = Signal()

    def __init__(self, wording: Mapping[str, str]) -> None:
        super().__init__(0, 1)
        self.wording, self.texts = dict(wording), list[str]()
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setEditTriggers(self.editTriggers() | self.EditTrigger.SelectedClicked)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setAccessibleName(tr("Titles and legend"))
        self.itemChanged.connect(self._take)

    def offer(self, texts: Mapping[str, Role]) -> None:
        self.blockSignals(True)
        self.texts = list(texts)
        self.setRowCount(len(texts))
        self.setVerticalHeaderLabels([tr(_ROLES[role]) for role in texts.values()])
        for row, text in enumerate(texts):
            self.setItem(row, 0, item := QTableWidgetItem(self.wording.get(text, text)))
            item.setData(Qt.ItemDataRole.ToolTipRole, plain_tooltip(text))
        self.blockSignals(False)

    def _take(self, item: QTableWidgetItem) -> None:
        ours, theirs = self.texts[item.row()], item.text().strip()
        self.wording[ours] = theirs
        if theirs == ours:
            del self.wording[ours]
        self.edited.emit()

"""Shows the licences that come with the program. A frozen build adds its libraries' to the folder."""

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QListWidget,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from hodograph_app.paths import RESOURCES
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.messages import plain_label

FOLDER = RESOURCES / "licences"
_NOTICE = "Notice"


class Licences(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Licences"))
        self._files = sorted(FOLDER.glob("*.txt"), key=lambda file: (file.stem != _NOTICE, file.stem.lower()))
        summary = plain_label()
        summary.setText(
            tr(
                "Qt, PySide6 and segyio are used under the GNU LGPL, version 3: you may replace them with "
                "builds of your own. The licences are given in English, as their authors wrote them."
            )
        )
        self.names = QListWidget()
        self.names.addItems([tr("Notice") if file.stem == _NOTICE else file.stem for file in self._files])
        self.page = QPlainTextEdit(readOnly=True)
        fixed = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()
        self.page.setFont(QFont(["Consolas", "Menlo", fixed]))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        row = QHBoxLayout()
        row.addWidget(self.names, 1)
        row.addWidget(self.page, 3)
        column = QVBoxLayout(self)
        column.addWidget(summary)
        column.addLayout(row, 1)
        column.addWidget(buttons)
        self.resize(980, 600)
        self.names.currentRowChanged.connect(self._show)
        self.names.setCurrentRow(0)

    def _show(self, row: int) -> None:
        self.page.setPlainText(self._files[row].read_text("utf-8", "replace"))

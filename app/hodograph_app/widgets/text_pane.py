"""A report on the screen, with its Copy and Save buttons."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QFont, QFontDatabase, QShowEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from hodograph_app.text.i18n import tr
from hodograph_app.widgets.icons import icon

_MOST_ROWS_SHOWN = 500


class TextPane(QWidget):
    """Calls `text(most_rows)` only while in view. Long tables are thinned here, but copied whole."""

    save_requested = Signal()

    def __init__(self, text: Callable[[int | None], str]) -> None:
        super().__init__()
        self._text, self._ready = text, False
        self.view = QPlainTextEdit(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap)
        self.view.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        font = QFont(
            ["Consolas", "Menlo", QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()]
        )
        font.setStyleHint(QFont.StyleHint.Monospace)
        self.view.setFont(font)
        self.copy_button, self.save_button = QPushButton(icon("copy"), ""), QPushButton(icon("save"), "")
        self.copy_button.clicked.connect(self.copy)
        self.save_button.clicked.connect(self.save_requested)
        self._row = row = QHBoxLayout()
        row.addStretch()
        row.addWidget(self.copy_button)
        row.addWidget(self.save_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(self.view)
        column.addLayout(row)
        self.retranslate()

    def offer(self, action: QAction) -> None:
        """Add a button for a command, such as the one that saves the illustrated report."""
        button = QPushButton(action.icon(), "")

        def follow() -> None:
            button.setText(action.text())
            button.setEnabled(action.isEnabled())

        button.clicked.connect(action.trigger)
        action.changed.connect(follow)
        follow()
        self._row.addWidget(button)

    def set_ready(self, ready: bool) -> None:
        """Say that the text has changed, and whether there is any."""
        self._ready = ready
        self.retranslate()

    def copy(self) -> None:
        QApplication.clipboard().setText(self._text(None))

    def retranslate(self) -> None:
        self.copy_button.setText(tr("Copy the report"))
        self.save_button.setText(tr("Save as text…"))
        self.view.setPlaceholderText(tr("Press Start (F5) to compute the model."))
        for button in (self.copy_button, self.save_button):
            button.setEnabled(self._ready)
        if self.isVisible():
            position = self.view.verticalScrollBar().value()
            self.view.setPlainText(self._text(_MOST_ROWS_SHOWN) if self._ready else "")
            self.view.verticalScrollBar().setValue(position)

    def showEvent(self, event: QShowEvent) -> None:
        self.retranslate()

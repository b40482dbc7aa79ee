"""Small helpers that the main window and the tools' windows share."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QSplitter,
    QWidget,
)


def splitter(orientation: Qt.Orientation, sizes: dict[QWidget, int], growing: int) -> QSplitter:
    """Panes at these first sizes. The pane with the index `growing` takes any room that the window gains."""
    panes = QSplitter(orientation, childrenCollapsible=False, handleWidth=6)
    for widget in sizes:
        panes.addWidget(widget)
    panes.setStretchFactor(growing, 1)
    panes.setSizes(list(sizes.values()))
    return panes


def clear_stock_icons(dialog: QDialog) -> None:
    """On Linux, Qt gives OK, Cancel and their like pictures that match nothing else here."""
    for box in dialog.findChildren(QDialogButtonBox):
        for button in box.buttons():
            button.setIcon(QIcon())


def run_modal(dialog: QDialog) -> bool:
    """Show a dialog and wait; true if it was accepted. It can be read until the event loop next runs."""
    clear_stock_icons(dialog)
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def commit_editor() -> None:
    """Have a cell or field that is being typed in take its value, as it would on losing the focus."""
    editor = QApplication.focusWidget()
    if isinstance(editor, QLineEdit | QAbstractSpinBox | QComboBox):
        holder = editor.parentWidget()
        editor.clearFocus()
        if editor.isVisible():
            editor.setFocus()
        elif holder is not None:
            holder.setFocus()

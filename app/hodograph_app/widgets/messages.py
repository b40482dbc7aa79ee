"""Message boxes whose text is never read as HTML."""

import html
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

from hodograph.errors import Notice
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from hodograph_app.widgets.helpers import run_modal

_STORED_UNITS = Units()
_MOST_SHOWN = 8


def show_error(parent: QWidget | None, message: Notice | str, units: Units = _STORED_UNITS) -> None:
    run_modal(_box(parent, QMessageBox.Icon.Critical, _text(message, units)))


def show_information(parent: QWidget | None, message: Notice | str, units: Units = _STORED_UNITS) -> None:
    run_modal(_box(parent, QMessageBox.Icon.Information, _text(message, units)))


def show_notices(parent: QWidget | None, notices: Sequence[Notice], units: Units = _STORED_UNITS) -> None:
    """Show the first few notices, with all of them under "details". No notices, no box."""
    if not notices:
        return
    texts = [describe(notice, units) for notice in notices]
    serious = any(notice.level != "note" for notice in notices)
    icon = QMessageBox.Icon.Warning if serious else QMessageBox.Icon.Information
    box = _box(parent, icon, "\n\n".join(texts[:_MOST_SHOWN]))
    if len(texts) > _MOST_SHOWN:
        box.setDetailedText("\n".join(texts))
    run_modal(box)


def ask(parent: QWidget | None, question: str, answers: Sequence[str]) -> int | None:
    """The index of the answer that the user chose, or None for Cancel. The first answer is the default."""
    box = _box(parent, QMessageBox.Icon.Question, question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.setDefaultButton(buttons[0])
    run_modal(box)
    return next((index for index, button in enumerate(buttons) if button is box.clickedButton()), None)


def plain_label(text: str = "") -> QLabel:
    """A label that wraps its lines and shows users' text as it is."""
    return QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)


def plain_tooltip(text: str) -> str:
    """Markup for a tooltip that wraps its lines and shows users' text as it is."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>'


def _text(message: Notice | str, units: Units) -> str:
    return message if isinstance(message, str) else describe(message, units)


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    stock = QMessageBox.StandardButton
    box = QMessageBox(icon, "Hodograph", text, stock.NoButton if icon == icon.Question else stock.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box

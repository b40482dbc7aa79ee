"""A tinted strip with one sentence and a button, for what should not wait in the message list."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QToolButton, QWidget

from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.icons import AMBER, BLUE, GREEN, RED, icon

STALE = mark("Out of date: the data or parameters have changed since this result was computed.")

_TINTS = {"good": GREEN, "note": BLUE, "warning": AMBER, "error": RED}


class Banner(QWidget):
    """Hidden until `say` is called. The owner calls `say` again when the language changes."""

    def __init__(self, *, dismissable: bool = False) -> None:
        super().__init__()
        self._level = "note"
        self._slot: Callable[[], object] | None = None
        self._symbol = QLabel()
        self.lead = QLabel(textFormat=Qt.TextFormat.PlainText)
        bold = QFont()
        bold.setBold(True)
        self.lead.setFont(bold)
        self.label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.button = QPushButton()
        self.button.clicked.connect(self._act)
        self._other: Callable[[], object] | None = None
        self.other_button = QPushButton()
        self.other_button.clicked.connect(self._act_otherwise)
        self.close_button = QToolButton(autoRaise=True)
        self.close_button.setIcon(icon("close"))
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 5, 6, 5)
        for widget in (
            self._symbol,
            self.lead,
            self.label,
            self.button,
            self.other_button,
            self.close_button,
        ):
            row.addWidget(widget, stretch=widget is self.label)
        self.close_button.setVisible(dismissable)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.hide()

    def say(
        self,
        level: str,
        text: str,
        button: str = "",
        slot: Callable[[], object] | None = None,
        *,
        lead: str = "",
        other: tuple[str, Callable[[], object]] | None = None,
    ) -> None:
        """`lead` stands in bold before the text. `other` is the text and the slot of a second button."""
        self._level, self._slot = level, slot
        self._symbol.setPixmap(icon(level).pixmap(20, 20))
        self.lead.setText(lead)
        self.lead.setVisible(bool(lead))
        self.label.setText(text)
        self.button.setText(button)
        self.button.setVisible(slot is not None)
        other_text, self._other = other or ("", None)
        self.other_button.setText(other_text)
        self.other_button.setVisible(other is not None)
        self.close_button.setToolTip(tr("Hide this message"))
        self.show()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        edge, fill = QColor(_TINTS[self._level]), QColor(_TINTS[self._level])
        edge.setAlpha(150)
        fill.setAlpha(38)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(edge)
            painter.setBrush(fill)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)

    def _act(self) -> None:
        if self._slot is not None:
            self._slot()

    def _act_otherwise(self) -> None:
        if self._other is not None:
            self._other()

"""What an empty window shows in place of the plots."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QIcon, QPalette
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QScrollArea, QToolButton, QVBoxLayout, QWidget

from hodograph_app.paths import RESOURCES
from hodograph_app.text.i18n import tr

_COLUMN_WIDTH = 620


class Welcome(NamedTuple):
    """Marked English texts: the window's name, what it is for, and its numbered steps."""

    name: str
    purpose: str
    steps: str


class StartPage(QScrollArea):
    """Says how to begin, with a button for each of `first_steps` and for each example."""

    def __init__(
        self, welcome: Callable[[], Welcome], first_steps: Sequence[QAction], examples: Sequence[QAction] = ()
    ) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._welcome, self._name = welcome, _label(2.0, bold=True)
        self._subtitle, self._steps, self._examples_heading = _label(1.1), _label(1.1), _label(1.1, bold=True)
        self._subtitle.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.buttons = {action: _button(action, False) for action in first_steps}
        self.buttons.update({action: _button(action, True) for action in examples})
        row, grid = QHBoxLayout(), QGridLayout()
        for action in first_steps:
            row.addWidget(self.buttons[action])
        row.addStretch()
        grid.setSpacing(0)
        for index, action in enumerate(examples):
            grid.addWidget(self.buttons[action], index, 0, Qt.AlignmentFlag.AlignLeft)

        content = QWidget(maximumWidth=_COLUMN_WIDTH)
        column = QVBoxLayout(content)
        column.setSpacing(10)
        column.addStretch(2)
        column.addLayout(self._masthead())
        column.addSpacing(8)
        column.addWidget(self._steps)
        column.addLayout(row)
        column.addSpacing(12)
        column.addWidget(self._examples_heading)
        self._examples_heading.setVisible(bool(examples))
        column.addLayout(grid)
        column.addStretch(3)
        page = QWidget()
        page.setBackgroundRole(QPalette.ColorRole.Base)
        QHBoxLayout(page).addWidget(content)
        self.setWidget(page)
        self.retranslate()

    def retranslate(self) -> None:
        for label, text in zip((self._name, self._subtitle, self._steps), self._welcome(), strict=True):
            label.setText(tr(text))
        self._examples_heading.setText(tr("Or try an example (there are more in the Examples menu)"))

    def _masthead(self) -> QGridLayout:
        logo = QLabel()
        logo.setPixmap(QIcon(str(RESOURCES / "icons" / "hodograph.png")).pixmap(56, 56))
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.addWidget(logo, 0, 0, 2, 1)
        grid.addWidget(self._name, 0, 1)
        grid.addWidget(self._subtitle, 1, 1)
        grid.setColumnStretch(1, 1)
        return grid


def _label(size: float, bold: bool = False) -> QLabel:
    label = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * size)
    font.setBold(bold)
    label.setFont(font)
    return label


def _button(action: QAction, flat: bool) -> QToolButton:
    button = QToolButton(autoRaise=flat, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setDefaultAction(action)
    button.setIconSize(QSize(16, 16) if flat else QSize(26, 26))
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    return button

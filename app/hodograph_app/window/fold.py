"""A pane that folds down to its heading."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QToolButton, QVBoxLayout, QWidget

_NO_LIMIT = 2**24 - 1
"""Qt's largest height of a widget."""


class Fold(QWidget):
    """A click on `heading` folds and unfolds it. Folded, `body` has no height but can still be given the
    focus, so that its owner can unfold it for whatever command goes there."""

    def __init__(self, body: QWidget) -> None:
        super().__init__()
        self.body, self.is_open = body, True
        self.heading = QToolButton(
            autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        )
        self.heading.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.heading.setIconSize(self.heading.iconSize() * 0.6)
        self.heading.clicked.connect(lambda: self.set_open(not self.is_open))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.heading)
        column.addWidget(body, 1)

    def set_open(self, is_open: bool) -> None:
        self.is_open = is_open
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self.body.setMaximumHeight(_NO_LIMIT if is_open else 0)
        self.setMaximumHeight(_NO_LIMIT if is_open else self.heading.sizeHint().height())
        if isinstance(panes := self.parentWidget(), QSplitter):  # A drag would lose the unfolded size.
            panes.handle(panes.indexOf(self)).setEnabled(is_open)

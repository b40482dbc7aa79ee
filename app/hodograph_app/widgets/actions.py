"""Commands and toolbars that keep their English texts, and so can follow the language."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QToolBar, QToolButton, QWidget

from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.icons import icon


class Action(QAction):
    """`text` and `tip` are marked English texts. `keys` are shortcuts, separated by semicolons."""

    def __init__(
        self,
        parent: QObject,
        text: str,
        slot: Callable[[], object],
        *,
        picture: str = "",
        keys: str = "",
        tip: str = "",
        checkable: bool = False,
    ) -> None:
        super().__init__(parent)
        self._text, self._tip = text, tip
        self.setCheckable(checkable)
        self.setShortcuts(QKeySequence.listFromString(keys) if keys else [])
        if picture:
            self.setIcon(icon(picture))
            self.setIconVisibleInMenu(not checkable)
        self.triggered.connect(lambda: slot())
        self.retranslate()

    def retranslate(self) -> None:
        self.setText(tr(self._text))
        self.setIconText(self.text().removesuffix("…"))
        keys = self.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        self.setToolTip((tr(self._tip) or self.iconText()) + (f" ({keys})" if keys else ""))
        self.setStatusTip(tr(self._tip))


class ActionBox(QCheckBox):
    """A tick box that stands for a checkable command."""

    def __init__(self, action: QAction) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._action = action
        self.clicked.connect(action.trigger)
        action.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.setText(self._action.text())
        self.setToolTip(self._action.toolTip())
        self.setChecked(self._action.isChecked())


def retranslate_actions(owner: QObject) -> None:
    for action in owner.findChildren(Action):
        action.retranslate()


def report_action(parent: QObject, slot: Callable[[], object]) -> Action:
    tip = mark("Save an illustrated report, as PDF or for Word")
    return Action(parent, mark("Save report…"), slot, picture="report", keys="Ctrl+Shift+R", tip=tip)


def history_actions(parent: QObject, document: Document) -> tuple[Action, Action]:
    """Undo and Redo, enabled while there is a step to take."""
    stack = document.undo_stack
    undo = Action(parent, mark("Undo"), stack.undo, picture="undo", keys="Ctrl+Z")
    redo = Action(parent, mark("Redo"), stack.redo, picture="redo", keys="Ctrl+Y; Ctrl+Shift+Z")
    undo.setEnabled(stack.canUndo())
    redo.setEnabled(stack.canRedo())
    stack.canUndoChanged.connect(undo.setEnabled)
    stack.canRedoChanged.connect(redo.setEnabled)
    return undo, redo


class ToolBar(QToolBar):
    """Fixed in place, with text beside the icons. When it is too narrow, buttons shed their text in turn."""

    def __init__(self) -> None:
        super().__init__(movable=False, iconSize=QSize(20, 20))
        self.setObjectName("toolbar")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.toggleViewAction().setVisible(False)
        self._labelled: list[QAction] = []
        self._spare: list[QAction] = []
        self._fitting = QTimer(self, singleShot=True, interval=0)
        self._fitting.timeout.connect(self._fit)

    def add(self, *actions: QAction, labelled: bool = True) -> None:
        """Add buttons that the Tab key reaches. An action of high priority always keeps its text."""
        for action in actions:
            self.addAction(action)
            button = self.widgetForAction(action)
            if isinstance(button, QToolButton):
                button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
                if not labelled:
                    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
                elif not action.icon().isNull() and action.priority() != QAction.Priority.HighPriority:
                    self._labelled.append(action)

    def add_spare(self, widget: QWidget) -> None:
        """Add a control that is also found elsewhere, and so gives way when icons alone do not fit."""
        self._spare.append(self.addWidget(widget))

    def retranslate(self) -> None:
        self._fitting.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fitting.start()

    def _fit(self) -> None:
        for action in self._spare:
            action.setVisible(True)
        buttons = [b for b in map(self.widgetForAction, self._labelled) if isinstance(b, QToolButton)]
        for button in buttons:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for button in buttons:
            if self.sizeHint().width() > self.width():
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        for action in self._spare:
            if self.sizeHint().width() > self.width():
                action.setVisible(False)

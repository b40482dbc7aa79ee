"""The Edit menu's clipboard commands, which go to whatever has the focus."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu, QWidget

from hodograph_app.charts.pane import Pane
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action, history_actions
from hodograph_app.window.workspace import Workspace


class EditCommands(QObject):
    """Where the focus is on nothing that can paste, the table last used does, so Ctrl+V always works."""

    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.undo_action, self.redo_action = history_actions(self, document)
        self.cut_action = Action(self, mark("Cut"), partial(self._send, "cut"), keys="Ctrl+X")
        self.copy_action = Action(
            self, mark("Copy"), partial(self._send, "copy"), picture="copy", keys="Ctrl+C"
        )
        self.paste_action = Action(
            self, mark("Paste"), partial(self._send, "paste"), picture="paste", keys="Ctrl+V; Shift+Ins"
        )

    def fill_table_menu(self, menu: QMenu) -> None:
        menu.clear()
        self._workspace.table.fill_menu(menu)

    def _send(self, command: str) -> None:
        widget: QWidget | None = self._workspace.window().focusWidget()
        while widget is not None:
            if command == "copy" and isinstance(widget, Pane):
                return widget.copy_picture()
            if hasattr(widget, command):
                return getattr(widget, command)()
            widget = widget.parentWidget()
        if command != "cut":
            self._workspace.table.setFocus()
            getattr(self._workspace.table, command)()

"""Commands for the tabs and their pictures."""

from functools import partial

from PySide6.QtCore import QObject

from hodograph.survey.phase import Kind
from hodograph_app.figures.tabs import TABS
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.icons import icon
from hodograph_app.window.workspace import Workspace

_TABLES: tuple[tuple[Kind, str, str], ...] = (
    ("refracted", mark("Refracted waves"), "Ctrl+8"),
    ("reflected", mark("Reflected waves"), "Ctrl+9"),
)


class ViewCommands(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, views = workspace, workspace.views
        titles = [*(tab.title for tab in TABS.values()), mark("Layers"), mark("Report")]
        self.tabs = [
            Action(self, title, partial(workspace.show_tab, index), keys=f"Ctrl+{index + 1}")
            for index, title in enumerate(titles)
        ]
        self.report_action = self.tabs[-1]
        self.report_action.setIcon(icon("report"))
        self.picture_action = Action(
            self,
            mark("Save picture…"),
            views.save_picture,
            picture="picture",
            keys="Ctrl+P",
            tip=mark("Save the plot in view as PNG, TIFF, PDF or SVG"),
        )
        self.pictures_action = Action(
            self, mark("Save all pictures…"), views.save_all_pictures, keys="Ctrl+Shift+P"
        )
        self.copy_action = Action(self, mark("Copy picture"), views.copy_picture, keys="Ctrl+Shift+C")
        self.reset_action = Action(self, mark("Reset zoom"), views.reset_view, keys="Ctrl+0")
        self.table_actions = [
            Action(self, title, workspace.tables[kind].setFocus, keys=keys) for kind, title, keys in _TABLES
        ]
        self.messages_action = Action(self, mark("Messages"), workspace.messages.setFocus, keys="Ctrl+M")
        workspace.pages.currentChanged.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        drawn = self._workspace.pages.currentIndex() == 0
        for action in (
            *self.tabs,
            self.picture_action,
            self.pictures_action,
            self.copy_action,
            self.reset_action,
        ):
            action.setEnabled(drawn)

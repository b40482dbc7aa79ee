"""Joins a line of shots to the main window. All but the selector is made only once a project has one."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMainWindow, QMenu

from hodograph.errors import Notice
from hodograph.survey.shots import is_line, shows_all
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.progress_bar import ProgressBar
from hodograph_app.window.exports import Exports
from hodograph_app.window.line.selector import ShotSelector
from hodograph_app.window.line.shot_commands import ShotCommands
from hodograph_app.window.presenter import Presenter
from hodograph_app.window.run_commands import RunCommands
from hodograph_app.window.workspace import Workspace

if TYPE_CHECKING:
    from hodograph_app.window.line.views import LineViews


class LineControl(QObject):
    """Start, Stop, Live and the status line serve the line while one of its tabs is in view."""

    saved = Signal(str)

    def __init__(
        self,
        document: Document,
        workspace: Workspace,
        run: RunCommands,
        presenter: Presenter,
        exports: Exports,
        window: QMainWindow,
    ) -> None:
        super().__init__(window)
        self._document, self._workspace, self._window = document, workspace, window
        self._run, self._presenter, self._exports = run, presenter, exports
        self.views: LineViews | None = None
        self.export_menu: QMenu | None = None
        self.commands = ShotCommands(document, window)
        self.selector = ShotSelector(document, self.commands)
        workspace.shot_bar.addWidget(self.selector)
        self.tab_actions = [
            Action(self, mark("Section"), lambda: self._made().show_tab(self._made().section), keys="Ctrl+L"),
            Action(
                self,
                mark("Mean curve"),
                lambda: self._made().show_tab(self._made().mean),
                keys="Ctrl+Shift+L",
            ),
        ]
        document.changed.connect(self._follow_document)
        run.live_action.triggered.connect(self._follow_focus)
        self._follow_document()

    def show_read(self, notices: list[Notice]) -> None:
        if self.views is not None:
            self.views.presenter.show_read(notices)

    def retranslate(self) -> None:
        if self.views is not None:
            self.views.retranslate()

    def _made(self) -> "LineViews":
        from hodograph_app.window.line.views import LineViews

        if self.views is None:
            self.views = views = LineViews(self._document, self._workspace)
            self.progress = ProgressBar(views.run.worker, self._run.stop_action)
            self._window.statusBar().addPermanentWidget(self.progress)
            self._window.statusBar().addPermanentWidget(views.presenter.status)
            if self.export_menu is not None:
                self.export_menu.addActions([self.export_menu.addSeparator(), *views.exports.actions])
            views.exports.saved.connect(self.saved)
            views.report.offer(self._exports.paper_action)
            views.focus_changed.connect(self._follow_focus)
            self._run.attach(views.run)
            self._follow_focus()
        return self.views

    def _follow_document(self) -> None:
        project, exports = self._document.project, self._exports
        if is_line(project):
            self._made()
        for action in (*self.tab_actions, *(self.views.exports.actions if self.views else ())):
            action.setVisible(is_line(project))
        for action in (
            exports.report_action,
            exports.model_action,
            exports.inv1_action,
            exports.results_action,
        ):
            action.setVisible(not shows_all(project))

    def _follow_focus(self) -> None:
        if (views := self.views) is not None:
            self._run.line_in_focus = views.in_focus
            self._exports.report_on(views.exports.paper_action if views.in_focus else None)
            self._presenter.status.setHidden(views.in_focus)
            views.presenter.status.setVisible(views.in_focus)
            views.run.set_wanted(views.in_focus and self._run.live_action.isChecked())

"""The Run menu's commands."""

from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hodograph_app.state.document import Document
from hodograph_app.state.runner import Runner
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.window.home import Home
from hodograph_app.window.inversion import Inversion


class RunCommands(QObject):
    def __init__(self, document: Document, runner: Inversion, home: Home, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._runner, self._home, self._window = document, runner, home, window
        self._line: Runner[Any] | None = None
        self.line_in_focus = False
        self.parameters_action = Action(
            self,
            mark("Parameters…"),
            self._edit_parameters,
            picture="parameters",
            keys="F4",
            tip=mark("The source, the geometry, known layers, the sea, the method and the plots' ranges"),
        )
        self.start_action = Action(
            self,
            mark("Start"),
            self.start,
            picture="start",
            keys="F5",
            tip=mark("Compute the velocity curve"),
        )
        self.stop_action = Action(self, mark("Stop"), self._stop, picture="stop", keys="Shift+F5")
        self.live_action = Action(
            self, mark("Live"), self._set_live, tip=mark("Compute again after every edit"), checkable=True
        )
        self.robust_action = Action(
            self,
            mark("Robust fit"),
            self._set_robust,
            tip=mark("Down-weight blunders, ring them in the plots and list them"),
            checkable=True,
        )
        self.split_action = Action(
            self,
            mark("Find branches…"),
            self.propose_branches,
            picture="split",
            keys="F6",
            tip=mark("Find where a column of first arrivals breaks into branches"),
        )
        self.live_action.setChecked(home.text("live", "on") == "on")
        runner.set_live(self.live_action.isChecked())
        runner.changed.connect(self._follow_runner)
        self._follow_runner()

    def attach(self, line: Runner[Any]) -> None:
        """Stop stops a line's run too, and Start starts it instead while `line_in_focus`."""
        self._line = line
        line.changed.connect(self._follow_runner)

    def start(self) -> None:
        commit_editor()
        (self._line if self._line and self.line_in_focus else self._runner).start()

    def propose_branches(self, branch: int | None = None, guess: float | None = None) -> None:
        from hodograph_app.dialogs.branches import propose_branches

        commit_editor()
        if propose_branches(self._window, self._document, branch, guess):
            self._runner.start()

    def _stop(self) -> None:
        self._runner.cancel()
        if self._line:
            self._line.cancel()

    def _edit_parameters(self) -> None:
        from hodograph_app.dialogs.parameters import edit_parameters

        commit_editor()
        edit_parameters(self._window, self._document)

    def _set_live(self) -> None:
        self._home.remember("live", "on" if self.live_action.isChecked() else "off")
        self._runner.set_live(self.live_action.isChecked())

    def _set_robust(self) -> None:
        self._document.edit_parameters(robust=self.robust_action.isChecked())

    def _follow_runner(self) -> None:
        project = self._document.project
        self.stop_action.setEnabled(
            self._runner.busy or self._runner.estimating or bool(self._line and self._line.busy)
        )
        self.robust_action.setChecked(project.parameters.robust)
        self.split_action.setEnabled(any(len(curve.used) for curve in project.refracted))

"""The windows that open beside the main one. Each is imported and built when it is first asked for."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from hodograph.model import Model
from hodograph.result import Result
from hodograph.survey.shots import is_line
from hodograph_app.state.document import Document
from hodograph_app.state.engine import has_picks
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.window.inversion import Inversion

if TYPE_CHECKING:
    from hodograph_app.tools.base import ToolWindow

_TITLES = {
    "refractor": mark("Dipping refractor…"),
    "ring": mark("Ring tomography…"),
    "timefield": mark("Time-field derivatives…"),
}


class Tools(QObject):
    """Keeps each tool's window, and passes it the main result for as long as that is not stale."""

    save_requested = Signal()

    def __init__(
        self, document: Document, runner: Inversion, models: Callable[[], dict[str, Model]], window: QWidget
    ) -> None:
        super().__init__(window)
        self._document, self._runner, self._models, self._window = document, runner, models, window
        self._passed: Result | None = None
        self.windows: dict[str, ToolWindow] = {}
        self.actions = {
            name: Action(self, title, partial(self.show, name)) for name, title in _TITLES.items()
        }
        self.recovery_action = Action(
            self,
            mark("Recovery test…"),
            self._test_recovery,
            tip=mark("Make noisy picks from a model at this survey's offsets, and invert them"),
        )
        runner.changed.connect(self._follow_runner)
        document.replaced.connect(self._show_lone_work, Qt.ConnectionType.QueuedConnection)
        self._follow_runner()

    def show(self, name: str) -> None:
        if name not in self.windows:
            self.windows[name] = self._build(name)
            self.windows[name].save_requested.connect(self.save_requested)
            self.windows[name].set_result(self._passed)
        tool = self.windows[name]
        tool.showNormal() if tool.isMinimized() else tool.show()
        tool.raise_()
        tool.activateWindow()

    def close_all(self) -> None:
        for tool in self.windows.values():
            tool.close()

    def _build(self, name: str) -> "ToolWindow":
        if name == "refractor":
            from hodograph_app.tools.refractor.window import RefractorWindow

            return RefractorWindow(self._document, self._window)
        if name == "ring":
            from hodograph_app.tools.ring.window import RingWindow

            return RingWindow(self._document, self._window)
        if name == "timefield":
            from hodograph_app.tools.timefield.window import TimeFieldWindow

            return TimeFieldWindow(self._document, self._window)
        from hodograph_app.tools.recovery import RecoveryTestWindow

        return RecoveryTestWindow(self._document, self._models, self._window)

    def _show_lone_work(self) -> None:
        """A project that holds only the work of tools would look empty in the main window."""
        if not has_picks(project := self._document.project) and not is_line(project):
            for name in _TITLES:
                if name in project.extras:
                    self.show(name)

    def _test_recovery(self) -> None:
        self.show("recovery")
        self.windows["recovery"].start()

    def _follow_runner(self) -> None:
        self.recovery_action.setEnabled(has_picks(self._document.project) and bool(self._models()))
        if (result := self._runner.fresh) is not self._passed:
            self._passed = result
            for tool in self.windows.values():
                tool.set_result(result)

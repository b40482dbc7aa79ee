"""The Export menu. Files are written off the GUI thread."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from hodograph.errors import HodographError, Notice, Progress
from hodograph.result import Result
from hodograph_app.state.document import Document
from hodograph_app.state.engine import completed
from hodograph_app.state.worker import Worker
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action, report_action
from hodograph_app.widgets.file_dialogs import ask_folder, ask_save, may_replace
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.messages import show_error, show_notices
from hodograph_app.window.inversion import Inversion

_WORKBOOK = {"xlsx": mark("Excel workbook")}
_INV1 = {"inv": mark("INV1 input")}
_REPORT = {"txt": mark("Text file")}
MODEL_KINDS = {
    "csv": mark("Table of layers"),
    "nd": mark("TauP model with named boundaries"),
    "tvel": mark("TauP velocity table"),
    "nll": mark("NonLinLoc layers"),
}
_WITH_ERRORS = (".xlsx", ".txt")
"""These show the errors, so they estimate any that have not come yet."""


class Exports(QObject):
    """A stale model is never exported. `saved` carries the name of what was written."""

    saved = Signal(str)

    def __init__(self, document: Document, runner: Inversion, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._runner, self._window = document, runner, window
        self.worker = Worker(self)
        self.workbook_action = Action(self, mark("Excel workbook…"), partial(self._export, "", _WORKBOOK))
        self.inv1_action = Action(self, mark("INV1 input file…"), partial(self._export, "", _INV1))
        self.model_action = Action(
            self, mark("Velocity model…"), partial(self._export, "-model", MODEL_KINDS)
        )
        self.results_action = Action(self, mark("INV1 result files…"), self._export_results)
        self.report_action = Action(self, mark("Report as text…"), self.save_report)
        self.paper_action = report_action(self, self._save_paper)
        self._other_paper: QAction | None = None
        self.stop_action = Action(self, mark("Stop"), self.worker.cancel, picture="stop")
        self.worker.failed.connect(self._fail)
        self.worker.busy_changed.connect(self._enable)
        runner.changed.connect(self._enable)
        self._enable()

    def save_report(self) -> None:
        """The report holds its own picks, so a stale one is still true to itself."""
        if not self.worker.busy:
            self._export("-report", _REPORT)

    def report_on(self, other: QAction | None) -> None:
        """Have “Save report” stand for a line's own command, or with None for the shot in view again."""
        if other is not None:
            other.enabledChanged.connect(self._enable, Qt.ConnectionType.UniqueConnection)
        self._other_paper = other
        self._enable()

    def _save_paper(self) -> None:
        """The errors are estimated off the GUI thread, and the pages then drawn in it."""
        from hodograph_app.dialogs.report import ask_report
        from hodograph_app.output.paper.shot import shot_draft

        commit_editor()
        if self._other_paper is not None:
            return self._other_paper.trigger()
        result, project, units = self._runner.fresh, self._document.project, self._document.units
        if result is None:
            return self._fail(HodographError("report_needs_result").notice)
        if order := ask_report(self._window, self._document, f"{self._document.stem}-report"):

            def write(whole: Result) -> None:
                if order.write(self._window, partial(shot_draft, project, whole, units)):
                    self.saved.emit(order.path.name)

            self.worker.start(partial(completed, result), write)

    def _export(self, ending: str, kinds: dict[str, str]) -> None:
        from hodograph_app.output.export import export

        commit_editor()
        filters = [f"{tr(name)} (*.{suffix})" for suffix, name in kinds.items()]
        if path := ask_save(self._window, tr("Export"), self._document.stem + ending, filters):
            result = self._runner.result if kinds is _REPORT else self._runner.fresh
            write = partial(export, path, self._document.project, units=self._document.units, regional=True)

            def job(progress: Progress) -> list[Notice]:
                whole = (
                    completed(result, progress) if result and path.suffix.lower() in _WITH_ERRORS else result
                )
                return write(whole, progress=progress)

            self.worker.start(job, partial(self._finish, path))

    def _export_results(self) -> None:
        from hodograph_app.output.export import result_paths, write_results

        result, stem = self._runner.fresh, self._document.stem
        folder = ask_folder(self._window, self.results_action.iconText())
        if result and folder and may_replace(self._window, result_paths(folder, stem)):
            write = partial(write_results, folder, stem, units=self._document.units)
            self.worker.start(
                lambda progress: write(completed(result, progress)), lambda _: self._finish(folder, [])
            )

    def _finish(self, path: Path, notices: list[Notice]) -> None:
        self.saved.emit(path.name)
        show_notices(self._window, notices, self._document.units)

    def _fail(self, notice: Notice) -> None:
        show_error(self._window, notice, self._document.units)

    def _enable(self) -> None:
        idle = not self.worker.busy
        for action in (self.workbook_action, self.inv1_action):
            action.setEnabled(idle)
        for action in (self.model_action, self.results_action, self.report_action):
            action.setEnabled(idle and self._runner.fresh is not None)
        other = self._other_paper
        self.paper_action.setEnabled(other.isEnabled() if other else idle and self._runner.fresh is not None)

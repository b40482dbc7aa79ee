"""What the Export menu offers for a line of shots."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hodograph.errors import HodographError, Notice, note
from hodograph.formats.files import write_atomically
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph.line.gathering import first_arrivals_of
from hodograph_app.charts.save_dialog import save_picture_dialog
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import section_alone_figure
from hodograph_app.output.export import export, save_text
from hodograph_app.output.line_files import save_section
from hodograph_app.output.line_report import line_report
from hodograph_app.output.report.text import as_text
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.file_dialogs import ask_save
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.messages import show_error, show_notices
from hodograph_app.window.exports import MODEL_KINDS
from hodograph_app.window.line.run import LineRun

_TABLE = {"csv": mark("Table of x, elevation and velocity")}
_GRID = {"grd": mark("Surfer grid")}
_VTK = {"vtk": mark("VTK grid")}
_PICKS = {"sgt": mark("pyGIMLi picks")}
_REPORT = {"txt": mark("Text file")}


class LineExports(QObject):
    """A stale result is never exported. `saved` carries the name of what was written."""

    saved = Signal(str)

    def __init__(
        self, document: Document, run: LineRun, subject: Callable[[], LineSubject], window: QWidget
    ) -> None:
        super().__init__(window)
        self._document, self._run, self._subject, self._window = document, run, subject, window
        section = partial(self._export, "-section", write=self._write_section)
        self.picture_action = Action(self, mark("Section as a picture…"), self._save_picture)
        self.table_action = Action(self, mark("Section as a table…"), partial(section, _TABLE))
        self.grid_action = Action(self, mark("Section as a Surfer grid…"), partial(section, _GRID))
        self.vtk_action = Action(self, mark("Section as VTK…"), partial(section, _VTK))
        self.mean_action = Action(
            self, mark("Mean curve…"), partial(self._export, "-mean", MODEL_KINDS, self._write_mean)
        )
        self.report_action = Action(self, mark("Report on the line as text…"), self.save_report)
        self.paper_action = Action(self, mark("Save report…"), self._save_paper)
        self.picks_action = Action(
            self, mark("First arrivals as .sgt…"), partial(self._export, "-picks", _PICKS, self._write_picks)
        )
        self.section_actions = [self.picture_action, self.table_action, self.grid_action, self.vtk_action]
        self.actions = [*self.section_actions, self.mean_action, self.report_action, self.picks_action]
        run.changed.connect(self._enable)
        self._enable()

    def report_text(self, most_rows: int | None = None) -> str:
        """The report holds its own shots, so a stale one is still true to itself."""
        if (outcome := self._run.result) is None:
            return ""
        title = self._document.project.title
        return as_text(
            line_report(outcome.result, self._document.units, outcome.result.notices, outcome.between, title)
        )

    def save_report(self) -> None:
        self._export("-report", _REPORT, lambda path: save_text(path, self.report_text()))

    def _export(
        self, ending: str, kinds: dict[str, str], write: Callable[[Path], list[Notice] | None]
    ) -> None:
        commit_editor()
        filters = [f"{tr(name)} (*.{suffix})" for suffix, name in kinds.items()]
        if (path := ask_save(self._window, tr("Export"), self._document.stem + ending, filters)) is None:
            return
        try:
            notices = write(path)
        except HodographError as error:
            show_error(self._window, error.notice, self._document.units)
            return
        self.saved.emit(path.name)
        show_notices(self._window, notices or [], self._document.units)

    def _save_paper(self) -> None:
        from hodograph_app.dialogs.report import ask_report
        from hodograph_app.output.paper.line import line_draft

        if (outcome := self._run.fresh) is None:
            return show_error(self._window, HodographError("report_needs_result").notice)
        drafter = partial(line_draft, self._subject(), outcome.result, outcome.result.notices)
        order = ask_report(self._window, self._document, f"{self._document.stem}-report", has_appendix=False)
        if order and order.write(self._window, drafter):
            self.saved.emit(order.path.name)

    def _save_picture(self) -> None:
        save_picture_dialog(
            self._window, lambda: section_alone_figure(self._subject()), f"{self._document.stem}-section"
        )

    def _write_section(self, path: Path) -> None:
        if (outcome := self._run.fresh) is None:
            raise HodographError("export_needs_result", file=path.name)
        save_section(path, outcome.result.section, self._document.units, regional=True)

    def _write_mean(self, path: Path) -> list[Notice]:
        mean = outcome.result.mean if (outcome := self._run.fresh) else None
        return export(path, self._document.project, mean, self._document.units, regional=True)

    def _write_picks(self, path: Path) -> list[Notice]:
        """The format has no phases, so later arrivals stay behind."""
        picks = self._run.request.picks
        first = first_arrivals_of(picks.line, picks.phases)
        write_atomically(path, sgt_file(picks.line[first]))
        later = len(picks.line.used) - len(first)
        return [note("line_export_first_only", count=later)] if later else []

    def _enable(self) -> None:
        for action in (*self.actions, self.paper_action):
            action.setEnabled(self._run.fresh is not None)
        self.picks_action.setEnabled(len(self._run.request.picks.line.used) > 0)

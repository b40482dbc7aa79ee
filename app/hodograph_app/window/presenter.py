"""Shows the runner's state: in the plots, tables, messages, banners and status line."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QLabel

from hodograph.errors import Notice
from hodograph.result import Result
from hodograph.survey.waves import all_curves
from hodograph_app.figures.pick_marks import rms_text
from hodograph_app.figures.subject import COMPUTING, ESTIMATING, NOT_STARTED, REFUSED, Subject
from hodograph_app.state.document import Document
from hodograph_app.tables.skipped import skipped_notices
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.units import Units
from hodograph_app.text.verdict import grade_text
from hodograph_app.text.wording import describe
from hodograph_app.widgets.banner import STALE
from hodograph_app.window.inversion import Inversion
from hodograph_app.window.workspace import Workspace

_GRACE_MILLISECONDS = 300

_PICTURE_PATIENCE_SECONDS = 2.0
"""A picture that is being saved waits so long for the band. After that, it says that it has none."""

VERDICT_LEVELS = {"good": "good", "fair": "warning", "poor": "error"}


class Presenter(QObject):
    """A result that is about to be replaced gets a moment's grace, so that live edits do not flicker."""

    def __init__(self, document: Document, runner: Inversion, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._document, self._runner, self._workspace = document, runner, workspace
        self._shown: Result | None = None
        self._read: list[Notice] = []
        self._read_tables: object = None
        self.status = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.status.setContentsMargins(0, 0, 6, 0)
        self._grace = QTimer(self, singleShot=True, interval=_GRACE_MILLISECONDS)
        self._grace.timeout.connect(self.refresh)
        runner.changed.connect(self._follow_runner)
        workspace.views.noticed.connect(self._follow_runner)
        workspace.views.picture_wanted.connect(self._await_band)
        for table in workspace.tables.values():
            table.pasted.connect(self.show_read)

    def show_read(self, notices: list[Notice]) -> None:
        """List what the last file or paste gave to remark on, until the picks are next edited."""
        project = self._document.project
        self._read, self._read_tables = notices, (project.refracted, project.reflected)
        self.refresh()

    def refresh(self) -> None:
        runner, workspace = self._runner, self._workspace
        if runner.result is not self._shown:
            self._shown = runner.result
            workspace.set_result(runner.result)
        workspace.layers.set_estimating(runner.estimating)
        workspace.views.set_band_due(runner.estimating)
        workspace.views.set_stale(runner.stale)
        if runner.result is None:
            workspace.views.set_excuse(
                COMPUTING if runner.busy else REFUSED if runner.failure else NOT_STARTED
            )
        self._show_messages()
        self._show_banner()
        self._show_verdict()
        self.status.setText(" · ".join(self._status_parts()))

    def _follow_runner(self) -> None:
        self._workspace.views.result_due = self._runner.busy and self._runner.stale
        if not self._runner.busy or self._runner.result is None:
            self._grace.stop()
            self.refresh()
        elif not self._grace.isActive():
            self._grace.start()

    def _await_band(self) -> None:
        self._runner.await_band(_PICTURE_PATIENCE_SECONDS)

    def _show_messages(self) -> None:
        runner, messages, project = self._runner, self._workspace.messages, self._document.project
        own = [runner.failure] if runner.failure else []
        own += runner.fresh.notices if runner.fresh else ()
        read = self._read if self._read_tables == (project.refracted, project.reflected) else []
        messages.show_notices([*own, *skipped_notices(project), *read, *self._workspace.views.notices])

    def _show_banner(self) -> None:
        runner, banner = self._runner, self._workspace.state_banner
        if runner.failure is not None:
            text, place = (
                tr("No model could be found. The first message below says why."),
                runner.failure.place,
            )
            if runner.stale:
                text += " " + tr("The result shown is the previous one.")
            banner.say(
                "error",
                text,
                tr("Show in the table"),
                partial(self._workspace.go_to, place) if place else None,
            )
        elif runner.stale and not runner.busy:
            banner.say("warning", tr(STALE), tr("Start"), runner.start)
        else:
            banner.hide()

    def _show_verdict(self) -> None:
        """While a new result is computed the old verdict is greyed, so that the plots keep their place."""
        runner, banner = self._runner, self._workspace.verdict_banner
        verdict = runner.result.verdict if runner.result else None
        if verdict is None or not self._workspace.state_banner.isHidden():
            banner.hide()
        else:
            sentence = describe(verdict.reason, self._document.units)
            banner.say(VERDICT_LEVELS[verdict.grade], sentence, lead=grade_text(verdict))
            banner.setEnabled(not runner.stale)

    def _status_parts(self) -> Iterator[str]:
        runner, project, units = self._runner, self._document.project, self._document.units
        if picks := sum(len(project.used(curve)) for *_, curve in all_curves(project)):
            yield counted("{count} [pick|picks]", picks)
        if warnings := sum(cause.level == "warning" for cause in self._workspace.messages.causes):
            yield counted("{count} [warning|warnings]", warnings)
        if runner.busy:
            yield tr(COMPUTING)
        elif runner.stale:
            yield tr("The result is out of date")
        elif runner.result is not None:
            yield rms_text(Subject(runner.result.project, units, runner.result), runner.result.rms)
            spent = Units(time="ms" if runner.seconds < 1 else "s").text(runner.seconds, "time", 2)
            yield tr("computed in {time}").format(time=spent)
            if runner.estimating:
                yield tr(ESTIMATING)

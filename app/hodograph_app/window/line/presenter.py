"""Shows the state of a line's run: in its own messages, banner and status line."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QLabel

from hodograph.errors import Notice, Place
from hodograph.survey.shots import alone, shot_count
from hodograph_app.figures.line.words import fit_text, section_text
from hodograph_app.figures.subject import COMPUTING
from hodograph_app.state.document import Document
from hodograph_app.tables.skipped import skipped_notices
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.verdict import grade_text
from hodograph_app.text.wording import describe
from hodograph_app.widgets.banner import STALE, Banner
from hodograph_app.widgets.message_list import MessageList
from hodograph_app.window.line.run import LineRun
from hodograph_app.window.presenter import VERDICT_LEVELS
from hodograph_app.window.workspace import LEADING_MESSAGES

_GRAVE = ("line_poor_fit", "line_no_overlap", "line_not_reversed")
"""Messages that put the whole section in doubt, and so stand over it."""


class LinePresenter(QObject):
    """A message about a cell of one shot has a place in the table "shots": `cells[place.curve]` finds it."""

    def __init__(self, document: Document, run: LineRun, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._run = document, run
        self._read: tuple[object, list[Notice]] = None, []
        self._of_mean = False
        self.cells: list[tuple[int, Place]] = []
        self.banner, self.messages = Banner(), MessageList(document, most=LEADING_MESSAGES)
        self.messages.setMinimumHeight(self.messages.fontMetrics().height() + 10)
        self.status = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.status.setContentsMargins(0, 0, 6, 0)
        run.changed.connect(self.refresh)

    def show_read(self, notices: list[Notice]) -> None:
        """List what the last file or paste gave to remark on, until the picks are next edited."""
        self._read = self._run.request.picks, [replace(notice, place=None) for notice in notices]
        self.refresh()

    def speak_of_mean(self, of_mean: bool) -> None:
        """Whether the banner and the first messages are about the mean curve, or the section."""
        self._of_mean = of_mean
        self.refresh()

    def refresh(self) -> None:
        run = self._run
        own = [run.failure] if run.failure else []
        found = run.result.result.notices if run.result and not run.outdated else ()
        about_tab = sorted(found, key=lambda notice: (notice.code == "line_mean_curve") != self._of_mean)
        read = self._read[1] if self._read[0] == run.request.picks else []
        self.messages.show_notices([*own, *read, *self._skipped(), *about_tab])
        self._show_banner()
        self.status.setText(" · ".join(self._status_parts()))

    def _skipped(self) -> Iterator[Notice]:
        project, survey, self.cells = self._document.project, self._document.survey, []
        for number, source in enumerate(survey.sources):
            if any(notes.stray for notes in source.notes.values()):
                for notice in skipped_notices(alone(project, survey, source.id)):
                    values = {"number": number + 1, "notice": notice}
                    yield Notice("line_in_shot", values, notice.level, Place("shots", len(self.cells)))
                    self.cells.append((source.id, notice.place or Place("refracted")))

    def _show_banner(self) -> None:
        run, banner, units = self._run, self.banner, self._document.units
        result = run.result and run.result.result
        grave = [notice for notice in (result.notices if result else ()) if notice.code in _GRAVE]
        banner.setEnabled(not (run.outdated and run.busy))
        if run.failure is not None:
            text = tr("No model could be found. The first message below says why.")
            banner.say("error", text + (" " + tr("The result shown is the previous one.")) * run.stale)
        elif run.stale and not run.busy:
            banner.say("warning", tr(STALE), tr("Start"), run.start)
        elif result and self._of_mean and (verdict := result.mean.verdict):
            banner.say(
                VERDICT_LEVELS[verdict.grade], describe(verdict.reason, units), lead=grade_text(verdict)
            )
        elif grave and not self._of_mean:
            worst = min(grave, key=lambda notice: _GRAVE.index(notice.code))
            banner.say("error" if worst.code == _GRAVE[0] else "warning", describe(worst, units))
        elif result:
            banner.say("note", section_text(result, units))
        else:
            banner.hide()

    def _status_parts(self) -> Iterator[str]:
        run = self._run
        yield counted("{count} [shot|shots]", shot_count(self._document.project))
        if run.result is not None and not run.outdated:
            yield fit_text(run.result.result, self._document.units)
        else:
            yield counted("{count} [pick|picks]", len(run.request.picks.line.used))
        if warnings := sum(cause.level == "warning" for cause in self.messages.causes):
            yield counted("{count} [warning|warnings]", warnings)
        if run.busy:
            yield tr(COMPUTING)
        elif run.stale:
            yield tr("The result is out of date")

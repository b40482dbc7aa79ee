"""Tools → Time-field derivatives."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QTabWidget, QWidget

from hodograph.errors import HodographError, Notice, Place, Progress
from hodograph.formats.tools.medium import read_medium, write_medium
from hodograph.formats.tools.timefield import (
    MODES,
    TIMEFIELD_WORK,
    medium_rows,
    pick_rows,
    picks_of_line,
    read_picks,
)
from hodograph.result import Result
from hodograph.survey.line import SurveyLine
from hodograph.survey.line_picks import line_picks
from hodograph.survey.shots import is_line
from hodograph.tools.timefield.arrivals import trace_line
from hodograph.tools.timefield.field import estimate_field
from hodograph.tools.timefield.layered import medium_from_result, survey_of_result
from hodograph.tools.timefield.medium import Medium
from hodograph.tools.timefield.picks import one_phase
from hodograph_app.charts.chart import Figure
from hodograph_app.output.tool_output import Output
from hodograph_app.paths import RESOURCES
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Job
from hodograph_app.text.i18n import mark, tr
from hodograph_app.tools.base import Shown
from hodograph_app.tools.kept_work import KeptWork
from hodograph_app.tools.survey_window import SurveyWindow, reading_options
from hodograph_app.tools.timefield.output import timefield_output
from hodograph_app.tools.timefield.pages import ModelPage, PicksPage
from hodograph_app.tools.timefield.phase_choice import PhaseChoice
from hodograph_app.tools.timefield.report import Outcome, summary_text
from hodograph_app.tools.timefield.views import TimeFieldViews
from hodograph_app.tools.widgets import Scrolling
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.file_dialogs import table_filters
from hodograph_app.widgets.helpers import commit_editor

EXAMPLES = RESOURCES / "examples" / "timefield"


def _compute(calculate: Callable[..., Outcome], notices: list[Notice], progress: Progress) -> Outcome:
    outcome = calculate(progress=progress)
    return replace(outcome, notices=(*outcome.notices, *notices))


class TimeFieldWindow(SurveyWindow[Outcome]):
    key = TIMEFIELD_WORK.key
    title = mark("Time-field derivatives")
    purpose = mark("Slopes, curvatures and spreading of a wave, from the times of many shots")

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.work = KeptWork(document, TIMEFIELD_WORK)
        self._result_depths: list[float] = []
        self._other_mode: Shown[Outcome] = Shown()
        self.picks_page, self.model_page = PicksPage(document), ModelPage(document)
        self.modes = QTabWidget()
        for page in (self.picks_page, self.model_page):
            self.modes.addTab(Scrolling(page), "")
            page.edited.connect(self._take_edit)
            page.noticed.connect(self.messages.show_notices)
        self.views = TimeFieldViews()
        self.tabs = QTabWidget()
        for view in (self.views, self.report):
            self.tabs.addTab(view, "")
        self.model_action = Action(
            self, mark("Save model…"), self._save_model, picture="layers", keys="Ctrl+M"
        )
        self.toolbar.add(self.model_action)
        document.changed.connect(self._show_work)
        document.replaced.connect(self._start_afresh)
        self._show_work()
        self._start_afresh()
        self.set_panes(self.modes, self.tabs, 480)
        self.modes.currentChanged.connect(self._change_mode)
        (self.picks_page.tables["picks"] if self._mode == "picks" else self.model_page.origin).setFocus()

    def open_table(self, path: Path) -> Iterable[Notice]:
        if path.suffix.lower() == ".json":
            medium, survey = read_medium(path)
            geometry = {"survey": survey} if survey else {}
            self._store("model", {**medium_rows(medium), **geometry, "use_result": False})
            return ()
        opened, phase = read_picks(path, reading_options(self.document.units)), None
        if len(names := opened.line.phases) > 1:
            dialog = PhaseChoice(self, names)
            if not dialog.run():
                return ()
            phase = dialog.phase
        line, remarks = one_phase(opened.line, phase)
        self._store("picks", {"picks": pick_rows(line)})
        return *opened.notices, *remarks

    def load_example(self) -> None:
        if self._mode == "model":
            self.open_table(EXAMPLES / "syncline.json")
        else:
            line = read_picks(EXAMPLES / "anticline.csv").line
            self._store("picks", {"picks": pick_rows(line), "surface_velocity": 2.0})

    def job(self) -> Job[Outcome]:
        work = self.work.whole()
        if self._mode == "picks":
            self.picks_page.check()
            own = SurveyLine(*self.picks_page.tables["picks"].values().T)
            line, remarks = one_phase(own if (shared := self._project_line()) is None else shared, None)
            estimate = partial(estimate_field, line, surface_velocity=self.picks_page.velocity.value())
            return partial(_compute, estimate, [*remarks, *self.picks_page.problems()])
        self.model_page.survey.check()
        medium, notices = self._medium()
        return partial(_compute, partial(trace_line, medium, work.survey), notices)

    def inputs(self) -> Any:
        work = self.work.shown
        if self._mode == "picks":
            return "picks", work.picks, work.surface_velocity, self._project_line()
        tables = [getattr(work, name) for name in self.model_page.tables]
        medium = (self.result and self.result.model) if work.use_result else tables
        return "model", medium, work.survey

    def set_result(self, result: Result | None) -> None:
        self._result_depths = []
        if result is not None:
            with suppress(HodographError):  # Start will say what is wrong.
                self._result_depths = [b.depth for b in medium_from_result(result)[0].boundaries]
        super().set_result(result)
        self._show_work()

    def show_outcome(self, outcome: Outcome | None) -> None:
        self.views.show_outcome(outcome, self.document.units)
        super().show_outcome(outcome)

    def output(self, outcome: Outcome) -> Output:
        return timefield_output(outcome, self.document.units, self.views.by_midpoint)

    def steps(self) -> str:
        if self._mode == "model":
            return mark(
                "1.  Type or paste a row for each layer, and under Boundaries the depths between them.\n"
                "2.  Place the source and the receivers, and choose the wave.\n"
                "3.  Press Start (F5)."
            )
        return mark(
            "1.  In Excel, copy three columns: the source’s X, the receiver’s X, and the time.\n"
            "2.  Press Ctrl+V here, or drop a file on this window.\n"
            "3.  Press Start (F5).\n"
            "To compute the times instead, use the From a model tab."
        )

    def is_empty(self) -> bool:
        work = self.work.shown
        if self._mode == "model":
            return not (work.layers or work.use_result)
        return not work.picks and self._project_line() is None

    def summary(self, outcome: Outcome) -> str:
        return summary_text(outcome, self.document.units)

    def figure(self) -> Figure | None:
        return None if self.outcome is None else self.views.pane.figure()

    def file_filters(self) -> list[str]:
        filters = table_filters()
        filters.insert(self._mode == "picks", self._model_filter())
        return filters

    def go_to(self, place: Place) -> None:
        if table := self.model_page.tables.get(place.table):
            self.model_page.tabs.setCurrentWidget(table)
        self.modes.setCurrentIndex(MODES.index("model" if table else "picks"))
        (table or self.picks_page.tables["picks"]).go_to(place)

    def retranslate(self) -> None:
        self.modes.setTabText(0, tr("From picks"))
        self.modes.setTabText(1, tr("From a model"))
        self.tabs.setTabText(0, tr("Plots"))
        self.tabs.setTabText(1, tr("Report"))
        super().retranslate()

    @property
    def _mode(self) -> str:
        return MODES[self.modes.currentIndex()]

    def _project_line(self) -> SurveyLine | None:
        """The wave of the project's line that is used, unless the tool has picks of its own."""
        work, project = self.work.shown, self.document.project
        return (
            picks_of_line(line_picks(project), work.line_phase)
            if is_line(project) and not work.picks
            else None
        )

    def _medium(self) -> tuple[Medium, list[Notice]]:
        if not self.work.shown.use_result:
            return self.model_page.medium(), []
        if self.result is None:
            raise HodographError("timefield_no_result")
        return medium_from_result(self.result)

    def _store(self, mode: str, changes: Mapping[str, Any]) -> None:
        self.modes.setCurrentIndex(MODES.index(mode))
        self.work.change(**changes, mode=mode)

    def _take_edit(self, changes: dict[str, Any]) -> None:
        """The main window's result brings its own survey: one for another model would miss it."""
        if changes.get("use_result") and not self.work.shown.use_result and self.result is not None:
            changes["survey"] = survey_of_result(self.result)
        self.work.change(**changes, mode=self._mode)

    def _show_work(self) -> None:
        saved = self.work.shown
        self.picks_page.show_work(saved)
        self.model_page.show_work(saved)
        typed = self.model_page.tables["boundaries"].values()[:, 0].tolist()
        depths = self._result_depths if saved.use_result else typed
        self.model_page.survey.show_survey(saved.survey, depths, self.document.units)
        self.model_action.setEnabled(not saved.use_result and bool(saved.layers))

    def _change_mode(self) -> None:
        """Each tab keeps its own outcome."""
        self._other_mode = self.exchange(self._other_mode)

    def _start_afresh(self) -> None:
        self.modes.setCurrentIndex(self.work.shown.mode == "model")
        self._other_mode = Shown()

    def _save_model(self) -> None:
        commit_editor()
        survey, title = self.work.shown.survey, self.model_action.iconText()
        self.save_file(
            title, "model", [self._model_filter()], lambda path: write_medium(path, self._medium()[0], survey)
        )

    @staticmethod
    def _model_filter() -> str:
        return tr("3-D models") + " (*.json)"

"""Tools → Dipping refractor."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMenu, QTabWidget, QVBoxLayout, QWidget

from hodograph.errors import Notice, Place
from hodograph.formats.tools.refractor import read_spread
from hodograph.formats.tools.refractor_work import REFRACTOR_WORK
from hodograph.survey.shots import is_line
from hodograph.tools.refractor.editing import shot_at
from hodograph.tools.refractor.interpretation import interpret
from hodograph.tools.refractor.result import Interpretation
from hodograph.tools.refractor.spread import MOST_LAYERS, Spread
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.marks import Mark, Rule
from hodograph_app.charts.pane import Pane
from hodograph_app.output.tool_output import Output
from hodograph_app.paths import RESOURCES
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Job
from hodograph_app.text.i18n import mark, tr
from hodograph_app.tools.refractor.figures import ROWS_A_SHOT, checks_figure, picks_figure, section_figure
from hodograph_app.tools.refractor.inputs import Inputs
from hodograph_app.tools.refractor.output import refractor_output
from hodograph_app.tools.refractor.report import summary
from hodograph_app.tools.refractor.work import Work
from hodograph_app.tools.survey_window import SurveyWindow, reading_options
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.banner import Banner
from hodograph_app.widgets.messages import ask
from hodograph_app.widgets.style import branch_colour

EXAMPLE = RESOURCES / "examples" / "refractor" / "dipping-bedrock.csv"


class _SectionPane(Pane):
    def figure(self) -> Figure:
        """The crossovers are handles for the mouse, not a part of the picture."""
        seen = super().figure()
        charts = (replace(c, marks=[m for m in c.marks if not isinstance(m, Rule)]) for c in seen.charts)
        return replace(seen, columns=(tuple(charts),))


class RefractorWindow(SurveyWindow[Interpretation]):
    key = REFRACTOR_WORK.key
    title = mark("Dipping refractor")
    live = True
    purpose = mark("Depths and true velocities of dipping layers, from shots at both ends of a spread")

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.work = Work(document)
        self.form = Inputs(self.work)
        self.table = self.form.table
        self.section = _SectionPane(self._section_figure, name="refractor-section")
        self.checks = Pane(self._checks_figure, name="refractor-checks")
        self.views = QTabWidget()
        for view in (self.section, self.checks, self.report):
            self.views.addTab(view, "")
        tip = mark("Drop your own crossovers and split every curve automatically")
        self.automatic_action = Action(
            self, mark("Split automatically"), self.work.split_automatically, keys="Ctrl+R", tip=tip
        )
        self.toolbar.add(self.automatic_action)
        self._connect()
        self.offer, self.source_note = Banner(), Banner()
        right = QWidget()
        column = QVBoxLayout(right)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.source_note)
        column.addWidget(self.offer)
        column.addWidget(self.views, 1)
        self.set_panes(self.form, right, 400)
        self._redraw()
        self.table.setFocus()

    def open_table(self, path: Path) -> Iterable[Notice]:
        spread, notices = read_spread(path, reading_options(self.document.units))
        return notices if self._load(spread) else ()

    def load_example(self) -> None:
        self._load(read_spread(EXAMPLE)[0])

    def _load(self, spread: Spread) -> bool:
        question = tr("These shots will take the place of the project’s picks. Undo brings those back.")
        if len(self.document.survey.picks) and ask(self, question, [tr("Replace the picks")]) is None:
            return False
        self.work.load(spread)
        return True

    def job(self) -> Job[Interpretation]:
        spread = self.work.whole()
        return lambda progress: interpret(spread, progress=progress)

    def inputs(self) -> object:
        saved = super().inputs()
        return (saved, self.work.spread) if self.work.on_survey and not self.is_empty() else saved

    def notices(self, outcome: Interpretation) -> Iterable[Notice]:
        return *outcome.notices, *self.form.surface.problems()

    def show_outcome(self, outcome: Interpretation | None) -> None:
        self.work.latest = outcome
        super().show_outcome(outcome)
        self._redraw()

    def output(self, outcome: Interpretation) -> Output:
        return refractor_output(outcome, self.document.units)

    def steps(self) -> str:
        return mark(
            "1.  In Excel, copy the picks of two or more shots: a pair of columns, X and T, for each.\n"
            "2.  Press Ctrl+V here, or drop a file on this window.\n"
            "3.  Check the position of each shot, under the table. The section appears by itself."
        )

    def is_empty(self) -> bool:
        return not self.work.spread.shots

    def summary(self, outcome: Interpretation) -> str:
        return summary(outcome, self.document.units) if self._current() else ""

    def figure(self) -> Figure | None:
        pane = self.checks if self.views.currentWidget() is self.checks else self.section
        return pane.figure() if self.work.spread.shots else None

    def go_to(self, place: Place) -> None:
        self.form.go_to(place)

    def retranslate(self) -> None:
        for index, name in enumerate(
            (tr("Curves and section"), tr("Composites and residuals"), tr("Report"))
        ):
            self.views.setTabText(index, name)
        self._say_whose_picks()
        super().retranslate()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self.inputs() is not None and (self.outcome is None or self.stale):
            self.start()

    def _connect(self) -> None:
        for pane in (self.section, self.checks):
            pane.describe_point = self._describe
            pane.clicked.connect(self._click)
            pane.boxed.connect(lambda ids, _: self._select(ids))
            pane.menu_opening.connect(self._offer_commands)
        self.section.rule_moved.connect(self._move_crossover)
        self.table.selectionModel().selectionChanged.connect(self._show_selection)
        self.table.selectionModel().currentChanged.connect(self.section.refresh)
        for table in (self.table, self.form.surface):
            table.pasted.connect(self.take_input_notices)
        self.document.changed.connect(self._redraw)
        self.worker.failed.connect(self._redraw)

    def _current(self) -> Interpretation | None:
        """The section, unless the picks have changed since and now give none."""
        return self.outcome if not self.stale or self.worker.busy else None

    def _redraw(self) -> None:
        self.automatic_action.setEnabled(self.work.split_by_hand)
        self._say_whose_picks()
        self.form.time_shift.retranslate()
        self._offer_shift()
        self.section.refresh()
        self.checks.refresh()

    def _say_whose_picks(self) -> None:
        work, note = self.work, self.source_note
        text = tr("These picks are the tool’s own, and not those of the project’s line.")
        if not work.on_survey and is_line(self.document.project):
            note.say("note", text, tr("Use the line instead"), work.take_survey)
        elif not work.on_survey:
            note.say(
                "note", text, tr("Add them to the project"), partial(self.table.attempt, work.move_to_survey)
            )
        elif work.spread.shots:
            note.say("note", tr("These are the project’s shots. Edits here show in the main window too."))
        else:
            note.hide()

    def _offer_shift(self) -> None:
        result = self._current()
        said = result.notices if result else (self.runner.failure,)
        if any(notice and notice.code == "refractor_time_zero" for notice in said):
            text = tr("The direct waves miss the origin. The trigger may be early or late.")
            self.offer.say("warning", text, tr("Find the time shift"), self.work.find_shift)
        else:
            self.offer.hide()

    def _section_figure(self) -> Figure:
        if result := self._current():
            return section_figure(result, self.document.units, self._crossover_rules())
        return picks_figure(self.work.spread, self.document.units, self._crossover_rules())

    def _checks_figure(self) -> Figure:
        result, units = self._current(), self.document.units
        return checks_figure(result, units) if result else picks_figure(self.work.spread, units)

    def _crossover_rules(self) -> list[Mark]:
        """A line to drag at each crossover of the shot that the table's cursor is in."""
        index = self.table.current_shot
        shot = shot_at(self.work.spread, index)
        label = tr("Crossovers of shot {number}: drag to correct").format(number=index + 1)
        return [
            Rule(
                x=shot.x + direction * offset,
                handle=number + MOST_LAYERS * (direction > 0),
                style="solid" if shot.crossovers(direction) else "dashed",
                colour=branch_colour(index),
                label=label,
                ranged=False,
            )
            for direction in (-1, 1)
            for number, offset in enumerate(self.work.crossovers(index, direction))
            if shot.x is not None
        ]

    def _move_crossover(self, handle: int, x: float) -> None:
        forward, number = divmod(handle, MOST_LAYERS)
        self.work.move_crossover(self.table.current_shot, 1 if forward else -1, number, x)

    def _describe(self, point: int) -> str:
        index, row = divmod(point, ROWS_A_SHOT)
        return tr("{curve}, row {row}").format(curve=self.table.source.title(index), row=row + 1)

    def _click(self, spot: Spot, adding: bool) -> None:
        if spot.point is not None:
            self._select([spot.point, *(self._selected_ids() if adding else ())])

    def _select(self, ids: Any) -> None:
        shots, rows = np.divmod(np.asarray(ids, np.intp), ROWS_A_SHOT)
        picks = {
            index: np.flatnonzero(np.isin(shot.curve.rows, rows[shots == index]))
            for index, shot in enumerate(self.work.spread.shots)
        }
        self.form.tabs.setCurrentWidget(self.table)
        self.table.select_picks({index: chosen for index, chosen in picks.items() if len(chosen)})

    def _selected_ids(self) -> list[int]:
        return [
            index * ROWS_A_SHOT + row
            for index, chosen in self.table.selected_picks().items()
            for row in self.table.pairs.curves[index].rows[chosen].tolist()
        ]

    def _show_selection(self) -> None:
        for pane in (self.section, self.checks):
            pane.select(self._selected_ids())

    def _offer_commands(self, menu: QMenu, spot: Spot | None) -> None:
        if spot is not None and spot.point is not None and spot.point not in self._selected_ids():
            self._select([spot.point])
        for command in self.table.pick_commands():
            text = f"{command.submenu}: {command.text}" if command.submenu else command.text
            menu.addAction(text, command.run).setEnabled(command.enabled)
        menu.addAction(self.automatic_action)

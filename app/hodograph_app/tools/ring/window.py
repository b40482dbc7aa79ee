"""Tools → Ring tomography."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QPushButton, QTabWidget, QVBoxLayout, QWidget

from hodograph.errors import HodographError, Notice, Place, Progress
from hodograph.formats.projects.saved_work import Rows, rows_of
from hodograph.formats.tools.ring import RING_WORK, read_chords
from hodograph.tools.ring.design import Design, came_from, simulate
from hodograph.tools.ring.survey import Chords
from hodograph.tools.ring.tomography import Tomogram, reconstruct
from hodograph.tools.ring.work import PUBLISHED_DESIGN, make_design
from hodograph_app.charts.chart import Figure
from hodograph_app.output.tool_output import Output
from hodograph_app.paths import RESOURCES
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Job
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.text.i18n import mark, tr
from hodograph_app.tools.kept_work import KeptWork
from hodograph_app.tools.ring.figures import Pictures
from hodograph_app.tools.ring.forms import SettingsForm, design_form
from hodograph_app.tools.ring.output import ring_output
from hodograph_app.tools.ring.report import summary_text
from hodograph_app.tools.ring.story import ring_story
from hodograph_app.tools.ring.views import RingViews
from hodograph_app.tools.survey_window import SurveyWindow, reading_options
from hodograph_app.tools.widgets import Scrolling
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.messages import show_error

EXAMPLE = RESOURCES / "examples" / "ring" / "fast-lens.csv"
_COLUMNS = (
    Column("source_x", mark("Src X")),
    Column("source_y", mark("Src Y")),
    Column("receiver_x", mark("Rec X")),
    Column("receiver_y", mark("Rec Y")),
    Column("t", mark("T"), "time"),
)


@dataclass(frozen=True)
class Outcome:
    """`design` is the one that made the times, if any did."""

    tomogram: Tomogram
    design: Design | None
    notices: tuple[Notice, ...]


def _compute(
    chords: Chords, options: dict[str, Any], design: Design | None, problems: list[Notice], progress: Progress
) -> Outcome:
    tomogram = reconstruct(chords, progress=progress, **options)
    known = design is not None and came_from(chords, design, lambda _: progress(1.0))
    return Outcome(tomogram, design if known else None, (*tomogram.notices, *problems))


class RingWindow(SurveyWindow[Outcome]):
    key = RING_WORK.key
    title = mark("Ring tomography")
    purpose = mark("A velocity anomaly at depth, from sources and receivers on rings around it")

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.work = KeptWork(document, RING_WORK)
        self._iterated = False
        self._rows_shown: Rows = ()
        self.settings = SettingsForm(document.units)
        self.table = NumberTable(_COLUMNS, document.units, document.undo_stack)
        self.designer = design_form(document.units)
        self.make_button = QPushButton()
        self.views = RingViews(document.units, self.report)
        self.input_tabs = QTabWidget()
        self._lay_out()
        self._add_iterate_action()
        self.settings.edited.connect(lambda changes: self.work.change(**changes))
        self.designer.edited.connect(self._store_design)
        self.table.edited.connect(lambda: self.work.change(chords=rows_of(self.table.values())))
        self.table.pasted.connect(self.messages.show_notices)
        self.make_button.clicked.connect(self.make_times)
        self.views.row_chosen.connect(lambda row: self.go_to(Place("ring", row=row)))
        document.changed.connect(self._show_work)
        self._show_work()
        self.set_panes(self.input_tabs, self.views, 450)
        self.table.setFocus()

    def open_table(self, path: Path) -> Iterable[Notice]:
        chords, notices = read_chords(path, reading_options(self.document.units))
        self.work.change(chords=rows_of(chords.table))
        self.input_tabs.setCurrentIndex(0)
        return notices

    def load_example(self) -> None:
        self._take_designed(read_chords(EXAMPLE)[0], PUBLISHED_DESIGN)

    def make_times(self) -> None:
        """Fill the table from the designer's survey, and solve it."""
        commit_editor()
        values = self.work.shown.design
        try:
            self.designer.check()
            design = make_design(values)
        except HodographError as error:
            show_error(self, error.notice, self.document.units)
            return

        def take(chords: Chords) -> None:
            self._take_designed(chords, values)
            self.start()

        self.worker.start(partial(simulate, design), take)

    def iterate(self) -> None:
        self._iterated = True
        try:
            self.start()
        finally:
            self._iterated = False

    def job(self) -> Job[Outcome]:
        self.settings.check()
        work = self.work.whole()
        options = work.options | {"iterated": self._iterated}
        if work.background == "model":
            if self.result is None:
                raise HodographError("ring_no_model")
            options["model"] = self.result.model
        design = None
        with suppress(HodographError):  # A design that is being changed cannot have made these times.
            design = make_design(work.design)
        chords = Chords.from_table(self.table.values(), self.table.numbers.complete_rows() + 1)
        return partial(_compute, chords, options, design, self.table.problems())

    def inputs(self) -> Any:
        work = self.work.shown
        model = self.result.model if self.result and work.background == "model" else None
        return work.chords, work.settings, model

    def show_outcome(self, outcome: Outcome | None) -> None:
        units = self.document.units
        self.views.show_pictures(
            Pictures(outcome.tomogram, units, outcome.design) if outcome else None, units
        )
        super().show_outcome(outcome)

    def output(self, outcome: Outcome) -> Output:
        """The pictures are those in view: with the true anomaly, and the section where the user put it."""
        output, pictures = ring_output(outcome.tomogram, self.document.units), self.views.pictures()
        if pictures is None:
            return output
        story = partial(ring_story, outcome.tomogram, self.document.units, pictures.angle, pictures.shift)
        return replace(output, figures=pictures.all, story=story)

    def steps(self) -> str:
        return mark(
            "1.  In Excel, copy five columns: the source’s X and Y, the receiver’s X and Y, and the time.\n"
            "2.  Press Ctrl+V here, or drop a file on this window.\n"
            "3.  Give the background velocity if you know it, and press Start (F5).\n"
            "To try a survey before you shoot it, use the Survey designer tab."
        )

    def is_empty(self) -> bool:
        return not self.work.shown.chords

    def summary(self, outcome: Outcome) -> str:
        return summary_text(outcome.tomogram, self.document.units)

    def figure(self) -> Figure | None:
        return self.views.figure()

    def go_to(self, place: Place) -> None:
        self.input_tabs.setCurrentIndex(0)
        self.table.go_to(place if place.column is not None else Place(place.table, 0, place.row, 4))

    def retranslate(self) -> None:
        self.input_tabs.setTabText(0, tr("Times of the chords"))
        self.input_tabs.setTabText(1, tr("Survey designer"))
        self.table.setAccessibleName(tr("Times of the chords"))
        self.make_button.setText(tr("Make times and solve"))
        self.make_button.setToolTip(tr("Replaces the table with times along bent rays. Undo brings it back."))
        super().retranslate()

    def _store_design(self, changes: dict[str, float]) -> None:
        self.work.change(design={**self.work.shown.design, **changes})

    def _take_designed(self, chords: Chords, design: Mapping[str, float]) -> None:
        self.take_input_notices(())
        background = {name: design[name] for name in ("velocity", "gradient")}
        self.work.change(
            chords=rows_of(chords.table), background="typed", tolerance=None, design=design, **background
        )

    def _show_work(self) -> None:
        units, work = self.document.units, self.work.shown
        self.settings.show_values(work.settings, units)
        self.designer.show_values(work.design, units)
        self.table.set_units(units)
        if work.chords != self._rows_shown:
            self._rows_shown = work.chords
            self.table.set_values(work.table)

    def _lay_out(self) -> None:
        scroller = Scrolling(self.designer)
        for widgets in ((self.settings, self.table), (scroller, self.make_button)):
            page = QWidget()
            column = QVBoxLayout(page)
            column.setContentsMargins(2, 2, 2, 2)
            for widget in widgets:
                column.addWidget(widget, widget in (self.table, scroller))
            self.input_tabs.addTab(page, "")

    def _add_iterate_action(self) -> None:
        tip = mark("Trace bent rays and solve again until the model settles")
        self.iterate_action = Action(
            self, mark("Iterate"), self.iterate, picture="layers", keys="F6", tip=tip
        )
        self.toolbar.add(self.iterate_action)
        self.toolbar.insertAction(self.cancel_action, self.iterate_action)

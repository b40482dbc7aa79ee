"""Automatic branches: the proposal, for the user to adjust and accept."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtWidgets import QHBoxLayout, QMenu, QProgressBar, QPushButton, QVBoxLayout, QWidget

from hodograph.errors import Notice
from hodograph.inversion.structure.splitting import BranchShape, SplitProposal, diagnose_split, propose_split
from hodograph.numerics.arrays import Floats
from hodograph.survey.editing import curve_at, split_branch
from hodograph.survey.project import Project
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.marks import Rule
from hodograph_app.charts.pane import Pane
from hodograph_app.figures.branch_figure import OFFSET_CHARTS, branch_figure
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Worker
from hodograph_app.tables.number_table import Column, NumberTable
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name, describe
from hodograph_app.widgets.dialog_frame import Dialog
from hodograph_app.widgets.fields import position_measure
from hodograph_app.widgets.messages import plain_label, show_information

_LEAST_PICKS = 2


def propose_branches(
    parent: QWidget | None, document: Document, branch: int | None = None, guess: float | None = None
) -> bool:
    """Offer to split a branch: by default the one with selected picks, or else the longest.

    `guess` is the offset (km) of a break to start from, should no kink stand out.
    """
    project = document.project
    if branch is None:
        selected = [index for kind, index in document.selection if kind == "refracted"]
        candidates = selected or range(len(project.refracted))
        branch = max(candidates, key=lambda index: len(project.used(project.refracted[index])), default=0)
    if len(project.used(curve_at(project.refracted, branch))) < 2 * _LEAST_PICKS:
        show_information(
            parent, tr("To be split, a branch needs at least four picks that take part in the run.")
        )
        return False
    dialog = BranchDialog(parent, project, branch, document.units, guess)
    if not dialog.run():
        return False
    split = split_branch(project, branch, dialog.breaks)
    # As with `auto_split`: beside a single column, reflections and waveguides already count the new branches.
    if project.branch_count == 1:
        split = replace(split, reflected=project.reflected, parameters=project.parameters)
    # The interpreter has settled the branches, so a run must not split them anew.
    document.edit(replace(split, parameters=replace(split.parameters, auto_split=False, layers=None)))
    return True


class BranchDialog(Dialog):
    """The table holds the breaks, so that they can be typed and undone; the plots edit the table."""

    def __init__(
        self, parent: QWidget | None, project: Project, branch: int, units: Units, guess: float | None = None
    ) -> None:
        super().__init__(parent, tr("Automatic branches") + ": " + curve_name("refracted", branch))
        self._project, self._units, self._guess = project, units, guess
        self.proposal: SplitProposal | None = None
        self._clear_kink = False
        self.shapes: Sequence[BranchShape] = ()
        self.breaks: Floats = np.zeros(0)
        self._km_per_unit = project.parameters.km_per_unit
        column = Column(
            "x", mark("Break at offset"), position_measure(project.parameters.geometry), "positive"
        )
        self.table, self.summary = NumberTable([column], units), plain_label()
        self.add_button = QPushButton(tr("Add a break"), autoDefault=False)
        self.remove_button = QPushButton(tr("Remove the break"), autoDefault=False)
        self.reset_button = QPushButton(tr("Back to the proposal"), autoDefault=False)
        self.progress = QProgressBar(textVisible=False)
        self.pane = Pane(self._figure, self, "branches")
        self.worker = Worker(self)
        self._lay_out()
        self._connect()
        self._enable(False)
        self.worker.start(
            lambda progress: propose_split(project, branch, progress=progress), self._take_proposal
        )
        self.resize(1100, 620)

    def check(self) -> str:
        if self.proposal is None:
            return self.problem_label.text()
        if problems := self.table.problems():
            return describe(problems[0])
        counts = np.bincount(
            np.searchsorted(self.breaks, self.proposal.offset, "right"), minlength=len(self.breaks) + 1
        )
        if counts.min() < _LEAST_PICKS:
            return tr("Each branch needs at least two picks. Move or remove the break that leaves fewer.")
        return ""

    def done(self, result: int) -> None:
        self.worker.shutdown()
        super().done(result)

    def _lay_out(self) -> None:
        side = QVBoxLayout()
        side.addWidget(self.table, 1)
        for widget in (self.add_button, self.remove_button, self.reset_button, self.summary, self.progress):
            side.addWidget(widget)
        width = max(
            self.table.horizontalHeader().minimumSectionSize() + 50, self.reset_button.sizeHint().width(), 200
        )
        self.table.setFixedWidth(width)
        self.summary.setFixedWidth(width)
        self.progress.setFixedWidth(width)
        row = QHBoxLayout()
        row.addWidget(self.pane, 1)
        row.addLayout(side)
        advice = tr(
            "A new branch begins where the apparent velocity jumps. Drag a dashed line to move a break, "
            "click a plot to add one, or right-click a line to remove it."
        )
        self.body.addWidget(plain_label(advice))
        self.body.addLayout(row, 1)

    def _connect(self) -> None:
        self.table.edited.connect(self._follow_table)
        self.add_button.clicked.connect(self._add_in_longest)
        self.remove_button.clicked.connect(self.table.remove_rows)
        self.reset_button.clicked.connect(self._restore_proposal)
        self.pane.clicked.connect(self._on_click)
        self.pane.rule_moved.connect(self._move)
        self.pane.menu_opening.connect(self._extend_menu)
        self.worker.progressed.connect(self._show_progress)
        self.worker.failed.connect(self._fail)

    def _enable(self, ready: bool) -> None:
        for widget in (self.table, self.add_button, self.remove_button, self.reset_button, self.ok_button):
            widget.setEnabled(ready)

    def _show_progress(self, fraction: float) -> None:
        self.progress.setValue(round(100 * fraction))

    def _fail(self, notice: Notice) -> None:
        self.progress.hide()
        self.show_problem(describe(notice, self._units))

    def _take_proposal(self, proposal: SplitProposal) -> None:
        self._clear_kink = bool(len(proposal.breaks))
        if not self._clear_kink and self._guess is not None:
            proposal = replace(proposal, breaks=(self._guess,))
        self.proposal = proposal
        self.progress.hide()
        self._enable(True)
        self.table.set_values(np.asarray(proposal.breaks) / self._km_per_unit)
        self._follow_table()
        self.ok_button.setFocus()

    def _follow_table(self) -> None:
        breaks = self.breaks = np.unique(self.table.values()) * self._km_per_unit
        self.shapes, proposal = (), self.proposal
        self.show_problem(problem := self.check())
        self.ok_button.setEnabled(not problem)
        if problem or proposal is None:
            self.worker.cancel()
            self._take_shapes(())
        else:
            self.worker.start(lambda _: diagnose_split(proposal, tuple(breaks.tolist())), self._take_shapes)

    def _take_shapes(self, shapes: Sequence[BranchShape]) -> None:
        self.shapes, lines = shapes, []
        if self.proposal is not None:
            for index, shape in enumerate(shapes[:8], self.proposal.branch):
                rms = self._units.text(shape.rms, "time", 2)
                lines.append(tr("{curve}: RMS {rms}").format(curve=curve_name("refracted", index), rms=rms))
            if not len(self.proposal.breaks):
                lines.append(tr("No kink stands out from the scatter: the curve is best left as one branch."))
            elif not self._clear_kink:
                lines.append(tr("The picks allow this break, but do not call for it."))
        self.summary.setText("\n".join(lines))
        self.pane.refresh()

    def _figure(self) -> Figure:
        if self.proposal is None:
            return Figure.of(Chart(Axis(""), Axis(""), message=tr("Looking for branches…")))
        return branch_figure(self._project, self.proposal, self.breaks, self.shapes, self._units)

    def _set_breaks(self, breaks: Sequence[float] | Floats) -> None:
        self.table.replace_values(np.unique(breaks) / self._km_per_unit)

    def _between_picks(self, offset: float) -> float:
        """The middle of the gap between picks that an offset falls in, kept inside the curve."""
        picks = np.unique(self.proposal.offset if self.proposal else ())
        after = int(np.clip(picks.searchsorted(offset), 1, len(picks) - 1))
        return float(picks[after - 1] + picks[after]) / 2

    def _add(self, offset: float) -> None:
        if self.proposal is not None:
            offsets = self.proposal.offset
            if offsets.searchsorted(middle := self._between_picks(offset)) not in offsets.searchsorted(
                self.breaks
            ):
                self._set_breaks([*self.breaks, middle])

    def _add_in_longest(self) -> None:
        if self.proposal is not None:
            parts = np.split(self.proposal.offset, self.proposal.offset.searchsorted(self.breaks))
            self._add(float(np.median(max(parts, key=len))))

    def _move(self, handle: int, offset: float) -> None:
        self._set_breaks([*np.delete(self.breaks, handle), self._between_picks(offset)])

    def _remove(self, handle: int) -> None:
        self._set_breaks(np.delete(self.breaks, handle))

    def _restore_proposal(self) -> None:
        self._set_breaks(self.proposal.breaks if self.proposal else ())

    def _on_click(self, spot: Spot) -> None:
        if isinstance(spot.mark, Rule):
            rows = self.table.numbers.columns[0]
            self.table.go_to_cell(
                int(rows.rows[np.abs(rows.values * self._km_per_unit - spot.x).argmin()]), 0
            )
            self.table.setFocus()
        elif spot.chart in OFFSET_CHARTS:
            self._add(spot.x)

    def _extend_menu(self, menu: QMenu, spot: Spot | None) -> None:
        if spot is None or self.proposal is None:
            return
        if isinstance(spot.mark, Rule) and spot.mark.handle is not None:
            menu.addAction(tr("Remove the break"), partial(self._remove, spot.mark.handle))
        elif spot.chart in OFFSET_CHARTS:
            menu.addAction(tr("Add a break"), partial(self._add, spot.x))

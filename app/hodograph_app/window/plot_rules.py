"""Lines to drag on the travel-time plots: the breaks between branches, and the range of offsets."""

from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from hodograph.numerics.arrays import Floats
from hodograph.survey.editing import move_break
from hodograph.survey.project import Project
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.marks import Rule
from hodograph_app.charts.pane import Pane
from hodograph_app.figures.subject import Subject
from hodograph_app.state.document import Document
from hodograph_app.tables.findings import with_found_branches
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import digit_places

_LIMITS = {-1: "min_offset", -2: "max_offset"}
"""The handles of the range's ends. A break's handle is the index of the branch before it."""


class PlotRules(QObject):
    """Each drop is one step that can be undone, and asks for a new fit with `edited`."""

    edited = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._drawn: Subject | None = None

    def attach(self, pane: Pane) -> None:
        pane.rule_moved.connect(self._move)
        pane.menu_opening.connect(self._fill_menu)

    def drawn_on(self, figure: Figure, subject: Subject) -> Figure:
        """The figure with the lines on each of its charts against offset."""
        self._drawn, given = subject, subject.project.parameters
        line = partial(Rule, ranged=False, saved=False)
        rules = [
            line(x=x, handle=branch, colour="muted", style="dashed", opacity=0.7)
            for branch, x in _breaks(_branched(subject)).items()
        ]
        for handle, name in _LIMITS.items():
            if limit := getattr(given, name):
                rules.append(line(x=limit * given.km_per_unit, handle=handle, colour="accent", width=1.5))
        columns = [
            [
                replace(c, marks=[*rules, *c.marks])
                if c.x == subject.offset_axis and c.marks and c.editable
                else c
                for c in column
            ]
            for column in figure.columns
        ]
        return replace(figure, columns=columns)

    def _move(self, handle: int, offset: float) -> None:
        if handle in _LIMITS:
            self._limit(_LIMITS[handle], offset)
        elif self._drawn is not None and self._drawn.project is self._document.project:
            project = _branched(self._drawn)
            if project is not None and handle in _breaks(project):
                moved = move_break(project, handle, offset)
                if moved != project:
                    self._document.edit(moved)
                    self.edited.emit()

    def _limit(self, name: str, offset: float) -> None:
        """An end beyond all the picks is taken away. One that would leave none stays where it was."""
        project = self._document.project
        given, offsets = project.parameters, _offsets(project)
        if not len(offsets):
            return
        beyond = offset <= offsets[0] if name == "min_offset" else offset >= offsets[-1]
        ends = {"min_offset": given.min_offset, "max_offset": given.max_offset}
        ends[name] = (
            None if beyond else _round_between(offsets / given.km_per_unit, offset / given.km_per_unit)
        )
        low, high = ends["min_offset"] or 0.0, np.inf if ends["max_offset"] is None else ends["max_offset"]
        if (
            low < high
            and ((offsets >= low * given.km_per_unit) & (offsets <= high * given.km_per_unit)).any()
        ):
            self._set(**ends)

    def _set(self, **ends: float | None) -> None:
        self._document.edit_parameters(None, **ends)
        self.edited.emit()

    def _fill_menu(self, menu: QMenu, spot: Spot | None) -> None:
        project = self._document.project
        offsets, axis = _offsets(project), Subject(project, self._document.units).offset_axis
        menu.addSeparator()
        if spot is not None and spot.x_axis == axis and len(offsets) and offsets[0] < spot.x < offsets[-1]:
            menu.addAction(tr("Leave out farther picks"), partial(self._limit, "max_offset", spot.x))
            menu.addAction(tr("Leave out nearer picks"), partial(self._limit, "min_offset", spot.x))
        if project.parameters.min_offset or project.parameters.max_offset:
            menu.addAction(tr("Use all offsets"), partial(self._set, min_offset=None, max_offset=None))
        menu.addSeparator()


def _branched(subject: Subject) -> Project | None:
    """The project with the branches that are drawn. Those found by a run become the interpreter's own."""
    project = subject.project
    if not project.splits:
        return project
    if subject.result is None or subject.stale:
        return None
    return with_found_branches(project, subject.result)


def _breaks(project: Project | None) -> dict[int, float]:
    """The offset between each branch and the next. Branches that overlap have no break."""
    if project is None:
        return {}
    offsets = [project.offsets(curve)[project.used(curve)] for curve in project.refracted]
    return {
        branch: float(near.max() + far.min()) / 2
        for branch, (near, far) in enumerate(pairwise(offsets))
        if len(near) and len(far) and near.max() < far.min()
    }


def _offsets(project: Project) -> Floats:
    return np.unique(np.concatenate([[], *(project.offsets(c)[c.used] for *_, c in project.curves())]))


def _round_between(offsets: Floats, offset: float) -> float:
    """The shortest number near an offset that has the same picks on either side of it."""
    ends = [offsets.searchsorted(offset, side) for side in ("left", "right")]
    for digits in range(2, 15):
        short = round(offset, digit_places(offset, digits))
        if [offsets.searchsorted(short, side) for side in ("left", "right")] == ends:
            return short
    return offset

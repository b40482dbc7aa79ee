"""Editing picks on the plots. Every change goes through the document, so it can be undone."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QWidget

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Integers
from hodograph.survey import editing
from hodograph.survey.project import Project
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.figures.pick_index import PickIndex
from hodograph_app.figures.pick_marks import curve_label
from hodograph_app.figures.subject import Subject
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.messages import show_error


class PickEditor:
    """The commands act on the document's selection. Their keys work while one of the panes has the focus.

    `found_shift` is what the plots take off the times, besides a shift that was typed.
    """

    def __init__(self, document: Document, owner: QWidget) -> None:
        self._document, self._owner = document, owner
        self.found_shift = 0.0
        self._panes: list[Pane] = []
        self.exclude = Action(owner, mark("Exclude picks"), partial(self._set_excluded, True), keys="Del")
        self.restore = Action(owner, mark("Restore picks"), partial(self._set_excluded, False), keys="Ins")
        self.split = Action(owner, mark("Start a new branch at this pick"), self._split_at_pick, keys="S")
        self.merge = Action(owner, mark("Merge the selected branches"), self._merge_selected, keys="M")
        self.box = Action(
            owner, mark("Select with a box (or Shift+drag)"), self._set_box_mode, keys="B", checkable=True
        )
        self._stepping = [
            Action(owner, mark("Next pick"), partial(self._step, 1), keys="Ctrl+Right"),
            Action(owner, mark("Previous pick"), partial(self._step, -1), keys="Ctrl+Left"),
        ]
        for action in (*self.actions(), *self._stepping):
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            action.setShortcutVisibleInContextMenu(True)
        self.follow_selection()

    def actions(self) -> list[Action]:
        return [self.exclude, self.restore, self.split, self.merge, self.box]

    def attach(self, pane: Pane) -> None:
        self._panes.append(pane)
        pane.addActions([*self.actions(), *self._stepping])
        pane.describe_point = self._describe
        pane.clicked.connect(self._click)
        pane.boxed.connect(self._box)
        pane.point_moved.connect(self._move)
        pane.menu_opening.connect(self._fill_menu)

    def follow_selection(self) -> None:
        """Show the document's selection, and enable the commands that suit it."""
        project, ids = self._document.project, self._selected()
        selection = self._index.selection(ids)
        excluded = np.concatenate([[], *(project.table(k)[i].excluded[p] for (k, i), p in selection.items())])
        self.exclude.setEnabled(not excluded.all())
        self.restore.setEnabled(bool(excluded.any()))
        self.split.setEnabled(len(ids) == 1 and self._cuts(*self._selected_offset()))
        self.merge.setEnabled(len(self._selected_branches()) > 1)
        for pane in self._panes:
            pane.select(ids)

    @property
    def _index(self) -> PickIndex:
        return PickIndex(self._document.project)

    def _selected(self) -> Integers:
        return self._index.ids(self._document.selection)

    def _selected_branches(self) -> list[int]:
        """None while the branches are found automatically, since a change to them would not last."""
        if self._document.project.splits:
            return []
        return sorted(
            i for (kind, i), p in self._document.selection.items() if kind == "refracted" and len(p)
        )

    def _selected_offset(self) -> tuple[int | None, float]:
        """The branch and the offset of the first selected pick."""
        project = self._document.project
        kind, index, pick = self._index.locate(int(self._selected()[0]))
        return index if kind == "refracted" else None, float(
            project.offsets(project.table(kind)[index])[pick]
        )

    def _cuts(self, branch: int | None, offset: float) -> bool:
        """Whether a split here would leave picks on both sides."""
        project = self._document.project
        if branch is None or project.splits:
            return False
        offsets = project.offsets(project.refracted[branch])
        return bool((offsets < offset).any() and (offsets >= offset).any())

    def _select(self, ids: Integers | list[int]) -> None:
        self._document.select(self._index.selection(ids))

    def _click(self, spot: Spot, adding: bool) -> None:
        hit = [] if spot.point is None else [spot.point]
        self._select(np.setxor1d(self._selected(), hit) if adding else hit)

    def _box(self, ids: Integers, adding: bool) -> None:
        self._select(np.union1d(self._selected(), ids) if adding else ids)
        self.box.setChecked(False)
        self._set_box_mode()

    def _set_box_mode(self) -> None:
        for pane in self._panes:
            pane.canvas.box_mode = self.box.isChecked()

    def _step(self, step: int) -> None:
        selected, count = self._selected(), self._index.count
        if count:
            self._select([(int(selected[0]) + step) % count if len(selected) else 0])

    def _describe(self, pick_id: int) -> str:
        if pick_id >= self._index.count:
            return ""
        place = self._document.project.place(*self._index.locate(pick_id))
        return tr("{curve}, row {row}").format(
            curve=curve_name(place.table, place.curve), row=(place.row or 0) + 1
        )

    def _move(self, spot: Spot) -> None:
        if spot.point is None or spot.point >= self._index.count:
            return
        project = self._document.project
        kind, index, pick = self._index.locate(spot.point)
        before = project.table(kind)[index]
        offset = None if spot.x == project.offsets(before)[pick] else max(spot.x, 0.0)
        time = (
            spot.y
            + self.found_shift
            - float(Subject(project, self._document.units).reduced(max(spot.x, 0.0), 0.0))
        )
        curve = editing.move_pick(project, kind, index, pick, time=time, offset=offset).table(kind)[index]
        x, t = curve.x.copy(), curve.t.copy()
        x[pick], t[pick] = _tidy(x[pick], before.x[pick]), _tidy(t[pick], before.t[pick])
        self._document.edit(editing.with_curve(project, kind, index, replace(curve, x=x, t=t)))
        self._select([spot.point])

    def _apply(
        self, change: Callable[..., Project], *arguments: object, keep_selection: bool = False
    ) -> None:
        try:
            project = change(self._document.project, *arguments)
        except HodographError as error:
            show_error(self._owner, error.notice, self._document.units)
            return
        if project.splits and not self._document.project.splits:
            # Branches made by hand outrank a number of layers that they no longer match.
            project = replace(project, parameters=replace(project.parameters, layers=None))
        self._document.edit(project)
        if not keep_selection:
            self._document.select({})

    def _set_excluded(self, excluded: bool) -> None:
        self._apply(editing.exclude_picks, self._document.selection, excluded, keep_selection=True)

    def _split_at_pick(self) -> None:
        branch, offset = self._selected_offset()
        self._apply(editing.split_branch, branch, [offset])

    def _merge_selected(self) -> None:
        branches = self._selected_branches()
        self._apply(editing.merge_branches, branches[0], branches[-1])

    def _fill_menu(self, menu: QMenu, spot: Spot | None) -> None:
        if not self._index.count:
            return
        if spot is not None and spot.point is not None and spot.point not in self._selected():
            self._select([spot.point])
        menu.addActions([self.exclude, self.restore])
        self._offer_moves(menu.addMenu(tr("Move picks to")))
        menu.addSeparator()
        self._offer_splits(menu, spot)
        self._offer_merges(menu)
        menu.addSeparator()
        menu.addActions([self.box, *self._stepping])

    def _offer_moves(self, menu: QMenu) -> None:
        project, selection = self._document.project, self._document.selection
        menu.setEnabled(bool(len(self._selected())))
        branches = len(editing.trimmed(project.refracted))
        for _, group in groupby(editing.destinations(project), lambda place: place[0]):
            for kind, index in group:
                new = (kind, index) == ("refracted", branches)
                text = tr("A new branch") if new else curve_label(project, kind, index).replace("&", "&&")
                action = menu.addAction(
                    text, partial(self._apply, editing.move_picks, selection, kind, index)
                )
                action.setEnabled(set(selection) != {(kind, index)})
            menu.addSeparator()

    def _offer_splits(self, menu: QMenu, spot: Spot | None) -> None:
        """Between picks, offer to split each branch that spans the offset there."""
        offset_axis = Subject(self._document.project, self._document.units).offset_axis
        if spot is None or spot.point is not None or spot.x_axis != offset_axis:
            menu.addAction(self.split)
            return
        for branch in range(len(self._document.project.refracted)):
            if self._cuts(branch, spot.x):
                text = tr("Split branch {number} here").format(number=branch + 1)
                menu.addAction(text, partial(self._apply, editing.split_branch, branch, [spot.x]))

    def _offer_merges(self, menu: QMenu) -> None:
        branches = self._selected_branches()
        if len(branches) != 1:
            menu.addAction(self.merge)
            return
        for first in (branches[0] - 1, branches[0]):
            if 0 <= first < len(editing.trimmed(self._document.project.refracted)) - 1:
                text = tr("Merge branches {first} and {second}").format(first=first + 1, second=first + 2)
                menu.addAction(text, partial(self._apply, editing.merge_branches, first, first + 1))


def _tidy(value: float, before: float) -> float:
    """A dragged number, rounded to a thousandth of the move at most: the mouse is no finer than that."""
    return before if value == before else round(float(value), 2 - math.floor(math.log10(abs(value - before))))

"""Choosing a line's picks on the Section tab, to exclude them or to find them in the tables."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMenu

from hodograph.numerics.arrays import Integers
from hodograph.survey.phase import KINDS
from hodograph.survey.shots import LinePicks, exclude_line_picks
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.actions import Action
from hodograph_app.window.line.run import LineRun


class LinePicking(QObject):
    """A pick's id is its index in the line. `reveal` shows one pick in the tables."""

    def __init__(self, document: Document, run: LineRun, pane: Pane, reveal: Callable[[int], None]) -> None:
        super().__init__(pane)
        self._document, self._run, self._pane, self._reveal = document, run, pane, reveal
        self._among = self._picks.origin
        self.exclude = Action(self, mark("Exclude picks"), partial(self._set_excluded, True), keys="Del")
        self.restore = Action(self, mark("Restore picks"), partial(self._set_excluded, False), keys="Ins")
        for action in (self.exclude, self.restore):
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            action.setShortcutVisibleInContextMenu(True)
            pane.addAction(action)
        pane.describe_point = self._describe
        pane.clicked.connect(self._click)
        pane.boxed.connect(self._box)
        pane.menu_opening.connect(self._fill_menu)
        run.changed.connect(self._follow_picks)
        self.select([])

    @property
    def _picks(self) -> LinePicks:
        return self._run.request.picks

    def select(self, ids: Integers | list[int]) -> None:
        self._pane.select(ids)
        excluded = self._picks.line.excluded[self._pane.canvas.selected]
        self.exclude.setEnabled(not excluded.all())
        self.restore.setEnabled(bool(excluded.any()))

    def _follow_picks(self) -> None:
        """The selection lasts until picks come or go."""
        before, self._among = self._among, self._picks.origin
        if before is not self._among:
            self.select(self._pane.canvas.selected if np.array_equal(before, self._among) else [])

    def _click(self, spot: Spot, adding: bool) -> None:
        hit = [] if spot.point is None or spot.point >= len(self._among) else [spot.point]
        self.select(np.setxor1d(self._pane.canvas.selected, hit) if adding else hit)
        if hit and not adding:
            self._reveal(hit[0])

    def _box(self, ids: Integers, adding: bool) -> None:
        self.select(np.union1d(self._pane.canvas.selected, ids) if adding else ids)

    def _set_excluded(self, excluded: bool) -> None:
        chosen = self._picks.origin[self._pane.canvas.selected]
        self._document.edit(exclude_line_picks(self._document.project, chosen, excluded))

    def _describe(self, pick: int) -> str:
        if pick >= len(self._among):
            return ""
        shot, table, curve, _ = self._among[pick].tolist()
        return f"{tr('Shot {number}').format(number=shot + 1)}, {curve_name(KINDS[table], curve)}"

    def _fill_menu(self, menu: QMenu, spot: Spot | None) -> None:
        if spot is not None and spot.point is not None and spot.point not in self._pane.canvas.selected:
            self.select([spot.point])
        menu.addSeparator()
        menu.addActions([self.exclude, self.restore])

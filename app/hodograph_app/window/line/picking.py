"""Choosing a line's picks on the Section tab, to exclude them or to find them in the tables."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMenu

from hodograph.numerics.arrays import Integers
from hodograph.survey.line_picks import LinePicks
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.wording import phase_title
from hodograph_app.widgets.actions import Action
from hodograph_app.window.line.run import LineRun


class LinePicking(QObject):
    """The plot knows a pick by its index in the line. `reveal` shows the pick of an id in the tables."""

    def __init__(self, document: Document, run: LineRun, pane: Pane, reveal: Callable[[int], None]) -> None:
        super().__init__(pane)
        self._document, self._run, self._pane, self._reveal = document, run, pane, reveal
        self._among = self._picks.ids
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
        """The same picks stay selected, wherever they now stand in the line."""
        before, self._among = self._among, self._picks.ids
        if before is not self._among:
            self.select(np.flatnonzero(np.isin(self._among, before[self._pane.canvas.selected])))

    def _click(self, spot: Spot, adding: bool) -> None:
        hit = [] if spot.point is None or spot.point >= len(self._among) else [spot.point]
        self.select(np.setxor1d(self._pane.canvas.selected, hit) if adding else hit)
        if hit and not adding:
            self._reveal(int(self._among[hit[0]]))

    def _box(self, ids: Integers, adding: bool) -> None:
        self.select(np.union1d(self._pane.canvas.selected, ids) if adding else ids)

    def _set_excluded(self, excluded: bool) -> None:
        chosen = self._picks.ids[self._pane.canvas.selected]
        self._document.edit_survey(self._document.survey.with_excluded(chosen, excluded))

    def _describe(self, pick: int) -> str:
        if pick >= len(self._among):
            return ""
        source, phase, _ = (survey := self._document.survey).locate(int(self._among[pick]))
        return f"{tr('Shot {number}').format(number=survey.number_of(source) + 1)}, {phase_title(phase)}"

    def _fill_menu(self, menu: QMenu, spot: Spot | None) -> None:
        if spot is not None and spot.point is not None and spot.point not in self._pane.canvas.selected:
            self.select([spot.point])
        menu.addSeparator()
        menu.addActions([self.exclude, self.restore])

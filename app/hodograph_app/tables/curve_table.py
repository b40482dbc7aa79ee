"""The main window's tables of refracted and reflected picks."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QItemSelection, Qt
from PySide6.QtWidgets import QMenu, QWidget

from hodograph.errors import Notice, Place, warning
from hodograph.formats.options import Opened
from hodograph.result import Result
from hodograph.survey import editing, waves
from hodograph.survey.phase import TABLES, Kind, WaveType, table_name
from hodograph.survey.project import Project
from hodograph_app.state.document import Document, Selection
from hodograph_app.tables.commands import Command, fill_menu
from hodograph_app.tables.findings import Findings, findings_in
from hodograph_app.tables.pair_table import PairTable, block_of
from hodograph_app.tables.places import appended, moved
from hodograph_app.tables.project_curves import ProjectCurves
from hodograph_app.tables.roles import role_commands
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name

T = TypeVar("T")
PasteReader = Callable[[QWidget, list[list[str]], Project, Units], Opened | None]
"""Turns pasted cells into curves, asking the user where it must. None if the user gives up."""


class CurveTable(PairTable):
    """One of the document's two tables. Its selection and `document.selection` follow each other."""

    def __init__(self, document: Document, kind: Kind, read_pasted: PasteReader) -> None:
        self.document, self.kind, self._read_pasted = document, kind, read_pasted
        self._result: Result | None = None
        self._following = False
        self._shown: Selection = {}
        self.curves = ProjectCurves(document, kind)
        super().__init__(self.curves, document.undo_stack)
        self.header.arrow_clicked.connect(self.show_roles)
        document.changed.connect(self._follow_project)
        document.replaced.connect(self._start_afresh)
        document.selection_changed.connect(self._follow_selection)
        self.selectionModel().selectionChanged.connect(self._publish_selection)
        self.retranslate()

    def retranslate(self) -> None:
        self.setAccessibleName(tr("Refracted waves") if self.kind == "refracted" else tr("Reflected waves"))
        super().retranslate()

    def go_to(self, place: Place) -> None:
        """Select a cell, or a whole curve if the place names no row. Places in other tables are ignored."""
        wave, kind = next((meaning for name, meaning in TABLES.items() if name == place.table), (None, None))
        if kind != self.kind:
            return
        # A result of S waves alone names its tables as any other does.
        pair = self.curves.pair_of("S" if wave == "S" else self.document.project.wave, place.curve)
        if pair is None:
            return
        self.go_to_cell(place.row or 0, 2 * pair + 1)
        self.go_to_cell(place.row or 0, 2 * pair + (place.column or 0))
        if place.row is None and 2 * pair < self.sheet.columnCount():
            self.select_curve(pair)
        self.setFocus()

    def role_menu(self, pair: int) -> QMenu:
        """What the curve of this column pair can be."""
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        groups = role_commands(self.document.project, self.curves.phase(pair), self.document.edit)
        fill_menu(menu, groups, self.attempt)
        return menu

    def show_roles(self, pair: int) -> None:
        self.role_menu(pair).popup(
            self.header.viewport().mapToGlobal(self.header.title_rect(pair).bottomLeft())
        )

    def set_result(self, result: Result | None) -> None:
        """Mark a result's blunders, and the branches that it found automatically."""
        self._result = result
        self._mark_findings()

    def paste_pairs(self, cells: list[list[str]], row: int, curve: int) -> None:
        opened = self._read_pasted(self, cells, self.document.project, self.document.units)
        if opened is None:
            return
        if opened.project.line != self.document.project.line:
            self.document.edit(opened.project)
            self.pasted.emit([replace(notice, place=None) for notice in opened.notices])
            return
        found, block = opened.project, block_of(opened.project.refracted)
        project = replace(
            self.document.project, title=found.title, parameters=found.parameters, extras=found.extras
        )
        # A phase column sorts the picks into both tables itself, wherever the cursor stands.
        if any(map(len, found.reflected)) or "S" in waves.waves_in(found):
            unmarked = replace(found, parameters=replace(found.parameters, waveguide_after=()))
            self.document.edit(waves.append_waves(project, unmarked))
            self.pasted.emit(appended(opened.notices, project))
            return
        changes = self.sheet.overwritten(row, 2 * curve, block)
        self.document.edit(self.curves.holding(project, self.pairs.curves_with(changes)))
        notices = moved(opened.notices, lambda place: self.curves.phase(place.curve + curve).place)
        self.pasted.emit(notices + self._leftovers(row, curve, found))

    def pick_commands(self) -> list[Command]:
        """Picks move among the curves of their own wave."""
        view = self.curves.view(self.current_cell()[1] // 2)[0]
        picks, commands = self._selection_of(view.wave), super().pick_commands()
        for kind, index in editing.destinations(view):
            move = partial(self._move_picks, view, picks, kind, index)
            name = curve_name(table_name(view.wave, kind), index)
            commands.append(Command(name, move, (), bool(picks), tr("Move picks to")))
        return commands

    def curve_commands(self) -> list[Command]:
        row, column = self.current_cell()
        project, index = self.curves.view(column // 2)
        curve = editing.curve_at(project.table(self.kind), index)
        roles = partial(self.show_roles, column // 2)
        commands = [
            Command(tr("What the curve is…"), roles, ("Alt+Down",), not editing.is_blank(curve)),
            *super().curve_commands(),
        ]
        if self.kind == "reflected":
            return commands
        offsets = project.offsets(curve)
        cut = offsets[curve.rows == row]
        can_split, can_merge = bool(len(cut) and cut[0] > offsets.min()), index + 1 < len(project.refracted)

        def split() -> None:
            self.curves.keep(editing.split_branch(project, index, cut))

        def merge() -> None:
            self.curves.keep(editing.merge_branches(project, index, index + 1))

        return [
            *commands,
            Command(tr("Start a new branch at this pick"), split, (), can_split),
            Command(tr("Merge with the next branch"), merge, (), can_merge),
        ]

    def _move_picks(self, view: Project, picks: Selection, kind: Kind, index: int) -> None:
        self.curves.keep(editing.move_picks(view, picks, kind, index))

    def _leftovers(self, row: int, first: int, found: Project) -> list[Notice]:
        """Warn where a table pasted over a longer one has left old picks under the new ones."""
        height = max(map(editing.row_count, found.refracted), default=0)
        notices = []
        for index in range(first, first + len(found.refracted)) if row == 0 and height > 1 else ():
            rows = editing.curve_at(self.pairs.curves, index).rows
            if len(old := rows[rows >= height]):
                place = replace(self.curves.phase(index).place, row=int(old.min()), column=0)
                notices.append(warning("paste_left_older", place, where=place, count=len(old)))
        return notices

    def _selection_of(self, wave: WaveType) -> Selection:
        chosen = ((self.curves.phase(pair), picks) for pair, picks in self.selected_picks().items())
        return {(self.kind, phase.column): picks for phase, picks in chosen if phase.wave == wave}

    def _by_pair(self, wave: WaveType, items: Mapping[int, T]) -> dict[int, T]:
        """What is listed by a wave's curves, by their column pairs instead."""
        pairs = {index: self.curves.pair_of(wave, index) for index in items}
        return {pair: items[index] for index, pair in pairs.items() if pair is not None}

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        before, self._following = self._following, True
        try:
            yield
        finally:
            self._following = before

    def _publish_selection(self, *_: QItemSelection) -> None:
        if not self._following:
            self._shown = self._selection_of(self.document.project.wave)
            self.document.select(self._shown)

    def _follow_selection(self) -> None:
        if self.document.selection is self._shown:
            return
        self._shown = self.document.selection
        with self._quietly():
            own = {index: picks for (kind, index), picks in self._shown.items() if kind == self.kind}
            self.select_picks(self._by_pair(self.document.project.wave, own))

    def _follow_project(self) -> None:
        with self._quietly():
            self.refresh()
            self._mark_findings()
            # The document drops its selection when picks come or go. The cursor stays, as in a spreadsheet.
            if self._shown and not self.document.selection:
                self._shown = self.document.selection
                self.clearSelection()

    def _start_afresh(self) -> None:
        self._result, self._shown = None, {}
        with self._quietly():
            self.go_to_cell(0, 0)

    def _mark_findings(self) -> None:
        blunders: dict[tuple[int, int], float] = {}
        branches: dict[int, Mapping[int, int]] = {}
        for result in filter(None, [self._result, self._result and self._result.shear]):
            found = findings_in(result, waves.of_wave(self.document.project, result.wave), self.kind)
            branches |= self._by_pair(result.wave, found.branches)
            for (index, row), residual in found.blunders.items():
                blunders |= {(pair, row): residual for pair in self._by_pair(result.wave, {index: row})}
        self.pairs.set_findings(Findings(blunders, branches))

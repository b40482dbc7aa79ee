"""The main window's tables of refracted and reflected picks."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QItemSelection
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QWidget

from hodograph.errors import Notice, Place, warning
from hodograph.formats.options import Opened
from hodograph.result import Result
from hodograph.survey import editing
from hodograph.survey.display import with_suited_reduction
from hodograph.survey.project import KINDS, Curve, Kind, Project
from hodograph.survey.reflector import Reflector
from hodograph_app.common.document import Document, Selection
from hodograph_app.common.fields import Measure, position_measure
from hodograph_app.common.i18n import tr
from hodograph_app.common.style import curve_colour
from hodograph_app.common.units import Units
from hodograph_app.common.wording import curve_name
from hodograph_app.tables.commands import Command
from hodograph_app.tables.findings import findings_in
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.tables.pair_table import PairTable, block_of
from hodograph_app.tables.places import appended, moved

PasteReader = Callable[[QWidget, list[list[str]], Project, Units], Opened | None]
"""Turns pasted cells into curves, asking the user where it must. None if the user gives up."""


class _ProjectCurves(PairSource):
    def __init__(self, document: Document, kind: Kind) -> None:
        self._document, self._kind = document, kind

    def curves(self) -> Sequence[Curve]:
        return self._document.project.table(self._kind)

    def store(self, curves: Sequence[Curve]) -> None:
        """Until a new project is saved, its reduction follows the picks as they are entered."""
        before = self._document.project
        project = editing.with_table(before, self._kind, curves)
        is_new = self._document.path is None and self._document.origin is None
        self._document.edit(with_suited_reduction(project, before) if is_new else project)

    def units(self) -> Units:
        return self._document.units

    def title(self, index: int) -> str:
        return curve_name(self._kind, index)

    def colour(self, index: int) -> QColor:
        return curve_colour(self._kind, index)

    def explanation(self, index: int) -> str:
        if self._kind == "refracted":
            return tr("Branches run from the shallowest wave on the left to the deepest on the right.")
        reflector = Reflector.in_column(index)
        if reflector.interlayer:
            text = tr("Reflected from the base of a uniform layer between branches {number} and {next}.")
        else:
            text = tr("Reflected from the base of the layer in which branch {number} travels.")
        return text.format(number=reflector.layer + 1, next=reflector.layer + 2)

    def position_measure(self) -> Measure:
        return position_measure(self._document.project.parameters.geometry)

    def insert(self, index: int) -> None:
        self._document.edit(editing.insert_curve(self._document.project, self._kind, index))

    def remove(self, indices: Collection[int]) -> None:
        self._document.edit(editing.remove_curves(self._document.project, self._kind, indices))

    def move(self, index: int, target: int) -> None:
        self._document.edit(editing.move_curve(self._document.project, self._kind, index, target))


class CurveTable(PairTable):
    """One of the document's two tables. Its selection and `document.selection` follow each other."""

    def __init__(self, document: Document, kind: Kind, read_pasted: PasteReader) -> None:
        self.document, self.kind, self._read_pasted = document, kind, read_pasted
        self._result: Result | None = None
        self._following = False
        self._shown: Selection = {}
        super().__init__(_ProjectCurves(document, kind), document.undo_stack)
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
        if place.table != self.kind:
            return
        self.go_to_cell(place.row or 0, 2 * place.curve + 1)
        self.go_to_cell(place.row or 0, 2 * place.curve + (place.column or 0))
        if place.row is None and 2 * place.curve < self.sheet.columnCount():
            self.select_curve(place.curve)
        self.setFocus()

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
        if any(map(len, found.reflected)):
            unmarked = replace(found, parameters=replace(found.parameters, waveguide_after=()))
            self.document.edit(editing.append_project(project, unmarked))
            self.pasted.emit(appended(opened.notices, project))
            return
        changes = self.sheet.overwritten(row, 2 * curve, block)
        self.document.edit(editing.with_table(project, self.kind, self.pairs.curves_with(changes)))
        notices = moved(opened.notices, lambda place: Place(self.kind, place.curve + curve))
        self.pasted.emit(notices + self._leftovers(row, curve, found))

    def pick_commands(self) -> list[Command]:
        project, picks = self.document.project, self._own_selection()
        commands = super().pick_commands()
        for kind in KINDS:
            count = len(project.refracted) + 1 if kind == "refracted" else 2 * max(len(project.refracted), 1)
            for index in range(count):
                move = partial(self._move_picks, picks, kind, index)
                commands.append(Command(curve_name(kind, index), move, (), bool(picks), tr("Move picks to")))
        return commands

    def curve_commands(self) -> list[Command]:
        commands, project = super().curve_commands(), self.document.project
        if self.kind == "reflected":
            return commands
        row, column = self.current_cell()
        index, curve = column // 2, editing.curve_at(project.refracted, column // 2)
        offsets = project.offsets(curve)
        cut = offsets[curve.rows == row]
        can_split, can_merge = bool(len(cut) and cut[0] > offsets.min()), index + 1 < len(project.refracted)

        def split() -> None:
            self.document.edit(editing.split_branch(project, index, cut))

        def merge() -> None:
            self.document.edit(editing.merge_branches(project, index, index + 1))

        return [
            *commands,
            Command(tr("Start a new branch at this pick"), split, (), can_split),
            Command(tr("Merge with the next branch"), merge, (), can_merge),
        ]

    def _move_picks(self, picks: Selection, kind: Kind, index: int) -> None:
        self.document.edit(editing.move_picks(self.document.project, picks, kind, index))

    def _leftovers(self, row: int, first: int, found: Project) -> list[Notice]:
        """Warn where a table pasted over a longer one has left old picks under the new ones."""
        height = max(map(editing.row_count, found.refracted), default=0)
        notices = []
        for index in range(first, first + len(found.refracted)) if row == 0 and height > 1 else ():
            rows = editing.curve_at(self.pairs.curves, index).rows
            if len(old := rows[rows >= height]):
                place = Place(self.kind, index, int(old.min()), 0)
                notices.append(warning("paste_left_older", place, where=place, count=len(old)))
        return notices

    def _own_selection(self) -> Selection:
        return {(self.kind, index): picks for index, picks in self.selected_picks().items()}

    @contextmanager
    def _quietly(self) -> Iterator[None]:
        before, self._following = self._following, True
        try:
            yield
        finally:
            self._following = before

    def _publish_selection(self, *_: QItemSelection) -> None:
        if not self._following:
            self._shown = self._own_selection()
            self.document.select(self._shown)

    def _follow_selection(self) -> None:
        if self.document.selection is self._shown:
            return
        self._shown = self.document.selection
        with self._quietly():
            self.select_picks(
                {index: picks for (kind, index), picks in self._shown.items() if kind == self.kind}
            )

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
        self.pairs.set_findings(findings_in(self._result, self.document.project, self.kind))

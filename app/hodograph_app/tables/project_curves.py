"""One of a project's tables as column pairs: its P curves, then its S curves.

An interlayer has a pair only while it holds something, so reflections that are pasted side by side are
successive boundaries.
"""

from collections.abc import Collection, Sequence

from PySide6.QtGui import QColor

from hodograph.survey import editing, waves
from hodograph.survey.display import with_suited_reduction
from hodograph.survey.project import Curve, Kind, Project, WaveType
from hodograph.survey.reflector import Reflector
from hodograph.survey.waves import TABLES, WAVES, Slot, table_name
from hodograph_app.state.document import Document
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.fields import Measure, position_measure
from hodograph_app.widgets.style import curve_colour


class ProjectCurves(PairSource):
    """A pair's `slot` is its place in the project. The spare pairs go on with the last wave shown."""

    has_roles = True

    def __init__(self, document: Document, kind: Kind) -> None:
        self._document, self._kind = document, kind
        self._laid_out: tuple[Project | None, list[Slot]] = None, []

    @property
    def slots(self) -> list[Slot]:
        if self._laid_out[0] is not (project := self._document.project):
            self._laid_out = project, [slot for wave in WAVES for slot in self._slots_of(wave)]
        return self._laid_out[1]

    def slot(self, pair: int) -> Slot:
        slots = self.slots
        if pair < len(slots):
            return slots[pair]
        table, last = slots[-1] if slots else (table_name(self._document.project.wave, self._kind), -1)
        steps = pair - len(slots) + 1
        if self._kind == "refracted":
            return table, last + steps
        return table, Reflector(Reflector.in_column(last).layer + steps).column

    def pair_of(self, wave: WaveType, index: int) -> int | None:
        """None for an interlayer that has no pair."""
        wanted = table_name(wave, self._kind), index
        return next((n for n in range(len(self.slots) + index + 1) if self.slot(n) == wanted), None)

    def view(self, pair: int) -> tuple[Project, int]:
        """The project of a pair's wave alone, and the curve's index there."""
        table, index = self.slot(pair)
        return waves.of_wave(self._document.project, TABLES[table][0]), index

    def keep(self, view: Project) -> None:
        """Store an edited `view`."""
        self._document.edit(waves.with_wave(self._document.project, view))

    def curves(self) -> Sequence[Curve]:
        return [self._table(TABLES[table][0])[index] for table, index in self.slots]

    def holding(self, project: Project, curves: Sequence[Curve]) -> Project:
        """The project with these curves in this table's pairs."""
        if list(curves) == self.curves():
            return project
        placed = {(t, n): c for t, n, c in waves.all_curves(project) if TABLES[t][1] != self._kind}
        placed |= {self.slot(n): curve for n, curve in enumerate(curves) if not editing.is_blank(curve)}
        return waves.with_curves(project, placed)

    def store(self, curves: Sequence[Curve]) -> None:
        """Until a new project is saved, its reduction follows the picks as they are entered."""
        before = self._document.project
        project = self.holding(before, curves)
        is_new = self._document.path is None and self._document.origin is None
        self._document.edit(with_suited_reduction(project, before) if is_new else project)

    def units(self) -> Units:
        return self._document.units

    def title(self, index: int) -> str:
        return curve_name(*self.slot(index))

    def colour(self, index: int) -> QColor:
        return curve_colour(*self.slot(index))

    def explanation(self, index: int) -> str:
        hint = tr("The arrow chooses what the curve is: a branch or a reflection, of P or S waves.")
        if self._kind == "refracted":
            text = tr("Branches run from the shallowest wave on the left to the deepest on the right.")
            return f"{text}\n{hint}"
        reflector = Reflector.in_column(self.slot(index)[1])
        if reflector.interlayer:
            text = tr("Reflected from the base of a uniform layer between branches {number} and {next}.")
        else:
            text = tr("Reflected from the base of the layer in which branch {number} travels.")
        return text.format(number=reflector.layer + 1, next=reflector.layer + 2) + f"\n{hint}"

    def position_measure(self) -> Measure:
        return position_measure(self._document.project.parameters.geometry)

    def insert(self, index: int) -> None:
        view, at = self.view(index)
        if self._kind == "reflected":
            # A whole layer comes in, with room for an interlayer, so that the boundaries below stay such.
            at = Reflector(Reflector.in_column(at).layer).column
            view = editing.insert_curve(view, self._kind, at)
        self.keep(editing.insert_curve(view, self._kind, at))

    def remove(self, indices: Collection[int]) -> None:
        project = self._document.project
        for wave in WAVES:
            gone = {at for table, at in map(self.slot, indices) if TABLES[table][0] == wave}
            view = waves.of_wave(project, wave)
            if gone:
                is_branch = self._kind == "refracted"
                edited = editing.remove_curves(view, "refracted", gone) if is_branch else _without(view, gone)
                project = waves.with_wave(project, edited)
        self._document.edit(project)

    def move(self, index: int, target: int) -> None:
        source, goal = self.slot(index), self.slot(target)
        if source[0] != goal[0]:
            self._document.edit(waves.change_role(self._document.project, source, goal))
        elif self._kind == "refracted":
            self.keep(editing.move_curve(self.view(index)[0], self._kind, source[1], goal[1]))
        else:
            super().move(index, target)

    def _table(self, wave: WaveType) -> tuple[Curve, ...]:
        tables = waves.tables_of(self._document.project, wave)
        return tables.refracted if self._kind == "refracted" else tables.reflected

    def _slots_of(self, wave: WaveType) -> list[Slot]:
        return [
            (table_name(wave, self._kind), index)
            for index, curve in enumerate(self._table(wave))
            if self._kind == "refracted"
            or not (Reflector.in_column(index).interlayer and editing.is_blank(curve))
        ]


def _without(project: Project, columns: Collection[int]) -> Project:
    """Without these reflections. Those below move up by a layer for each one that is left with none."""
    for column in columns:
        project = editing.with_curve(project, "reflected", column, Curve())
    emptied = [
        pair
        for reflector in map(Reflector.in_column, columns)
        if (pair := [own.column for own in Reflector.under(reflector.layer)]) and not reflector.interlayer
        if all(editing.is_blank(editing.curve_at(project.reflected, column)) for column in pair)
    ]
    return editing.remove_curves(project, "reflected", [column for pair in emptied for column in pair])

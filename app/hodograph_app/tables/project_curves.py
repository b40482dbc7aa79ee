"""One of a project's tables as column pairs: its P curves, then its S curves.

An interlayer has a pair only while it holds something, so reflections that are pasted side by side are
successive boundaries.
"""

from collections.abc import Collection, Sequence

from PySide6.QtGui import QColor

from hodograph.survey import editing, waves
from hodograph.survey.display import with_suited_reduction
from hodograph.survey.phase import WAVES, Kind, Phase, WaveType, table_name
from hodograph.survey.project import Curve, Project
from hodograph.survey.reflector import Reflector
from hodograph_app.state.document import Document
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import phase_title
from hodograph_app.widgets.fields import Measure, position_measure
from hodograph_app.widgets.style import branch_colour


class ProjectCurves(PairSource):
    """Each pair holds one `phase`. The spare pairs go on with the last wave shown."""

    has_roles = True

    def __init__(self, document: Document, kind: Kind) -> None:
        self._document, self._kind = document, kind
        self._laid_out: tuple[Project | None, list[Phase]] = None, []

    @property
    def phases(self) -> list[Phase]:
        if self._laid_out[0] is not (project := self._document.project):
            self._laid_out = (
                project,
                [phase for phase, curve in waves.all_curves(project) if self._shows(phase, curve)],
            )
        return self._laid_out[1]

    def phase(self, pair: int) -> Phase:
        phases = self.phases
        if pair < len(phases):
            return phases[pair]
        last = phases[-1] if phases else Phase(self._document.project.wave, self._kind, -1)
        return last._replace(interlayer=False).lowered(pair - len(phases) + 1)

    def pair_of(self, wave: WaveType, index: int) -> int | None:
        """None for an interlayer that has no pair."""
        wanted = Phase.in_column(table_name(wave, self._kind), index)
        return next((n for n in range(len(self.phases) + index + 1) if self.phase(n) == wanted), None)

    def view(self, pair: int) -> tuple[Project, int]:
        """The project of a pair's wave alone, and the curve's index there."""
        phase = self.phase(pair)
        return waves.of_wave(self._document.project, phase.wave), phase.column

    def keep(self, view: Project) -> None:
        """Store an edited `view`."""
        self._document.edit(waves.with_wave(self._document.project, view))

    def curves(self) -> Sequence[Curve]:
        return [waves.curve_of(self._document.project, phase) for phase in self.phases]

    def holding(self, project: Project, curves: Sequence[Curve]) -> Project:
        """The project with these curves in this table's pairs."""
        if list(curves) == self.curves():
            return project
        placed = {phase: curve for phase, curve in waves.all_curves(project) if phase.kind != self._kind}
        placed |= {self.phase(n): curve for n, curve in enumerate(curves) if not editing.is_blank(curve)}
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
        return phase_title(self.phase(index))

    def colour(self, index: int) -> QColor:
        return branch_colour(self.phase(index).layer)

    def explanation(self, index: int) -> str:
        hint = tr("The arrow chooses what the curve is: a branch or a reflection, of P or S waves.")
        if self._kind == "refracted":
            text = tr("Branches run from the shallowest wave on the left to the deepest on the right.")
            return f"{text}\n{hint}"
        phase = self.phase(index)
        if phase.interlayer:
            text = tr("Reflected from the base of a uniform layer between branches {number} and {next}.")
        else:
            text = tr("Reflected from the base of the layer in which branch {number} travels.")
        return text.format(number=phase.layer + 1, next=phase.layer + 2) + f"\n{hint}"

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
            gone = {phase.column for phase in map(self.phase, indices) if phase.wave == wave}
            view = waves.of_wave(project, wave)
            if gone:
                is_branch = self._kind == "refracted"
                edited = editing.remove_curves(view, "refracted", gone) if is_branch else _without(view, gone)
                project = waves.with_wave(project, edited)
        self._document.edit(project)

    def move(self, index: int, target: int) -> None:
        source, goal = self.phase(index), self.phase(target)
        if source.wave != goal.wave:
            self._document.edit(waves.change_role(self._document.project, source, goal))
        elif self._kind == "refracted":
            self.keep(editing.move_curve(self.view(index)[0], self._kind, source.column, goal.column))
        else:
            super().move(index, target)

    def _shows(self, phase: Phase, curve: Curve) -> bool:
        return phase.kind == self._kind and not (phase.interlayer and editing.is_blank(curve))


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

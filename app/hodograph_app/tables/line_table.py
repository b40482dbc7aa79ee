"""A table with the curves of all a line's shots side by side."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtGui import QColor

from hodograph.errors import HodographError
from hodograph.survey import editing, shots
from hodograph.survey.phase import WAVES, Kind, Phase
from hodograph.survey.project import Curve
from hodograph_app.state.document import Document
from hodograph_app.tables.commands import Command
from hodograph_app.tables.curve_table import PasteReader
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.tables.pair_table import PairTable, block_of
from hodograph_app.text.i18n import tr
from hodograph_app.text.shot_names import shot_name
from hodograph_app.text.units import Units
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.fields import Measure, position_measure
from hodograph_app.widgets.style import curve_colour

_BLANK = Curve()


class _ShotCurves(PairSource):
    """`slots` gives each column pair its source and phase. A shot without branches has an empty pair."""

    def __init__(self, document: Document, kind: Kind) -> None:
        self._document, self._kind = document, kind
        self.follow()

    def follow(self) -> None:
        survey = self._survey = self._document.survey
        self.slots: list[tuple[int, Phase]] = []
        for source in survey.sources:
            filled = [
                phase for phase, curve in survey.curves(source.id).items() if not editing.is_blank(curve)
            ]
            wave = min((phase.wave for phase in filled), default=WAVES[0])
            own = sorted(phase for phase in filled if (phase.wave, phase.kind) == (wave, self._kind))
            self.slots += [(source.id, phase) for phase in own or [Phase(wave)] * (self._kind == "refracted")]

    def curves(self) -> Sequence[Curve]:
        return [self._survey.curves(source).get(phase, _BLANK) for source, phase in self.slots]

    def store(self, curves: Sequence[Curve]) -> None:
        if not all(map(editing.is_blank, curves[len(self.slots) :])):
            raise HodographError("line_paste_no_shot")
        changed: dict[int, dict[Phase, Curve]] = {}
        for at, ((source, phase), before) in enumerate(zip(self.slots, self.curves(), strict=True)):
            if (curve := editing.curve_at(curves, at)) != before:
                changed.setdefault(source, dict(self._survey.curves(source)))[phase] = curve
        if changed:
            self._document.edit_survey(self._survey.with_curves(changed))

    def rearrange(self, order: Sequence[int | None]) -> None:
        """The shots stand in their order along the line."""

    def units(self) -> Units:
        return self._document.units

    def title(self, index: int) -> str:
        if index >= len(self.slots):
            return ""
        source, phase = self.slots[index]
        number, curve = self._survey.number_of(source), phase.column
        name = shot_name(self._document.project, number, self._survey.source(source))
        several = self._kind == "reflected" or any(phase.layer for _, phase in self.slots)
        return (
            f"{tr('Shot {number}').format(number=number + 1)} · {curve_name(self._kind, curve)}"
            if several
            else name
        )

    def colour(self, index: int) -> QColor:
        return curve_colour(self._kind, self.slots[index][1].column if index < len(self.slots) else 0)

    def explanation(self, index: int) -> str:
        return tr("X is the receiver’s position on the line. Double-click here to see this shot alone.")

    def position_measure(self) -> Measure:
        return position_measure(self._document.project.parameters.geometry)


class LineTable(PairTable):
    """Cells are edited here as anywhere. Curves are added, moved and split in the tables of one shot."""

    def __init__(self, document: Document, kind: Kind, read_pasted: PasteReader) -> None:
        self._document, self._kind, self._read_pasted = document, kind, read_pasted
        self._curves = _ShotCurves(document, kind)
        super().__init__(self._curves, document.undo_stack)
        self.header.title_double_clicked.connect(self._turn_to)
        document.changed.connect(self._follow_project)
        self.retranslate()

    def retranslate(self) -> None:
        self.setAccessibleName(tr("Refracted waves") if self._kind == "refracted" else tr("Reflected waves"))
        super().retranslate()

    def paste_pairs(self, cells: list[list[str]], row: int, curve: int) -> None:
        project = self._document.project
        if (opened := self._read_pasted(self, cells, project, self._document.units)) is None:
            return
        if opened.project.line != project.line:
            self._document.edit(opened.project)
        elif any(map(len, opened.project.reflected)):
            raise HodographError("line_paste_phases")
        else:
            self.put(row, 2 * curve, block_of(opened.project.refracted))
        self.pasted.emit([replace(notice, place=None) for notice in opened.notices])

    def select_pick(self, source: int, phase: Phase, pick: int) -> None:
        self.select_picks({self._curves.slots.index((source, phase)): np.array([pick])})

    def curve_commands(self) -> list[Command]:
        index = self.current_cell()[1] // 2
        alone = Command(
            tr("Show this shot alone"), lambda: self._turn_to(index), (), index < len(self._curves.slots)
        )
        return [super().curve_commands()[0], alone]

    def _turn_to(self, index: int) -> None:
        if index < len(self._curves.slots):
            self._document.turn_to(self._curves.slots[index][0])

    def _follow_project(self) -> None:
        if shots.shows_all(self._document.project):
            self._curves.follow()
            self.refresh()

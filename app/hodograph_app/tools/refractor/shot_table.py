"""The table of picks: an X,T column pair for each shot."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QColor

from hodograph.errors import note
from hodograph.formats.tools.refractor import is_pick_list, spread_from_list, spread_from_pairs
from hodograph.survey.project import Curve
from hodograph.tools.refractor.editing import shot_at, turned, with_shot
from hodograph.tools.refractor.spread import Shot
from hodograph_app.tables.commands import Command
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.tables.pair_table import PairTable, block_of
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.tools.refractor.report import wave_name
from hodograph_app.tools.refractor.work import Work
from hodograph_app.tools.survey_window import reading_options
from hodograph_app.widgets.style import branch_colour


class _Shots(PairSource):
    def __init__(self, work: Work) -> None:
        self._work = work

    def curves(self) -> Sequence[Curve]:
        return [shot.curve for shot in self._work.spread.shots]

    def store(self, curves: Sequence[Curve]) -> None:
        spread = self._work.spread
        shots = (replace(shot_at(spread, index), curve=curve) for index, curve in enumerate(curves))
        self._work.store(replace(spread, shots=tuple(shots)))

    def rearrange(self, order: Sequence[int | None]) -> None:
        spread = self._work.spread
        shots = (Shot() if index is None else shot_at(spread, index) for index in order)
        self._work.store(replace(spread, shots=tuple(shots)))

    def units(self) -> Units:
        return self._work.document.units

    def title(self, index: int) -> str:
        x, units = shot_at(self._work.spread, index).x, self.units()
        name = tr("Shot {number}").format(number=index + 1)
        return name if x is None else f"{name}: {units.exact(x, 'length', 7)}"

    def colour(self, index: int) -> QColor:
        return branch_colour(index)

    def explanation(self, index: int) -> str:
        return tr("X is the receiver’s position on the line, not its distance from the shot.")


class ShotTable(PairTable):
    def __init__(self, work: Work) -> None:
        self._work = work
        super().__init__(_Shots(work), work.document.undo_stack)

    @property
    def current_shot(self) -> int:
        return self.current_cell()[1] // 2

    def paste_pairs(self, cells: list[list[str]], row: int, curve: int) -> None:
        """A table with a row for each pick holds whole shots, which replace those from this one on."""
        spread, options = self._work.spread, reading_options(self.source.units())
        listed = is_pick_list(cells)
        found, notices = (spread_from_list if listed else spread_from_pairs)(cells, options)
        pasted, kept = found.shots, spread.shots[:curve] if listed else spread.shots
        if found.wave and not any(len(shot.curve) for shot in kept):
            spread = replace(spread, wave=found.wave)
        elif found.wave not in (None, spread.wave or "P"):
            # The other wave's picks are set aside, as shots of their own.
            self._work.store(replace(spread, shots=(*spread.shots, *turned(pasted))))
            self.pasted.emit([note("refractor_both_waves")])
            return
        if listed:
            spread = replace(spread, shots=(*kept, *pasted), surface=found.surface or spread.surface)
        else:
            changes = self.sheet.overwritten(row, 2 * curve, block_of([shot.curve for shot in pasted]))
            curves = self.pairs.curves_with(changes)
            for index, (shot, picks) in enumerate(zip(pasted, curves[curve:], strict=False), curve):
                before = shot_at(spread, index)
                x, other = (
                    before.x if shot.x is None else shot.x,
                    shot.other if len(shot.other) else before.other,
                )
                spread = with_shot(
                    spread, index, replace(before, x=x, curve=picks, other=other, left=None, right=None)
                )
            notices = [replace(notice, place=None) if row or curve else notice for notice in notices]
        self._work.store(spread)
        self.pasted.emit(notices)

    def curve_commands(self) -> list[Command]:
        """The shots stand in their order along the line, so none can be moved or inserted."""
        switch, *_, remove = super().curve_commands()
        return [switch, remove]

    def pick_commands(self) -> list[Command]:
        picks, work = self.selected_picks(), self._work
        assignments = (
            Command(
                wave_name(wave),
                partial(work.assign_picks, picks, wave),
                (f"Ctrl+{wave}",),
                bool(picks),
                tr("Give the picks to"),
            )
            for wave in range(work.wave_count)
        )
        return [*super().pick_commands(), *assignments]

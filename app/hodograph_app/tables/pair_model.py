"""Curves as pairs of spreadsheet columns, and back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont

from hodograph.formats.tables.cells import parse_number
from hodograph.survey.editing import curve_at, is_blank, trimmed
from hodograph.survey.project import Curve, StrayCell
from hodograph_app.tables.findings import Findings
from hodograph_app.tables.pair_source import PairSource
from hodograph_app.tables.sheet_model import ALERT_TINT, SHOWN_DIGITS, SheetModel
from hodograph_app.text.cells import Cells
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.wording import curve_name
from hodograph_app.widgets.fields import Measure, heading
from hodograph_app.widgets.messages import plain_tooltip
from hodograph_app.widgets.style import branch_colour

_Role = Qt.ItemDataRole
_UNUSED_INK = QColor(135, 140, 148)
_LEAST_PAIRS = 4
_WORD_SHOWN = 9


def columns_of(curve: Curve) -> tuple[Cells, Cells]:
    """A curve's X and T columns. A stray number that waits for its partner is a number again."""
    numbers = {(cell.row, cell.column): parse_number(cell.text) for cell in curve.stray}
    x = Cells.of(curve.x, rows=curve.rows)
    t = Cells.of(curve.t, rows=curve.rows, error=curve.error, excluded=curve.excluded, ids=curve.ids)
    columns = []
    for column, picks in enumerate((x, t)):
        words, lone = {}, {}
        for row, _, text in (cell for cell in curve.stray if cell.column == column):
            # Two strays side by side were refused by the reader, however much they look like numbers.
            if (number := numbers[row, column]) is None or numbers.get((row, 1 - column)) is not None:
                words[row] = text
            else:
                lone[row] = number
        columns.append(picks.overlaid(Cells.of(list(lone.values()), words, rows=list(lone))))
    return columns[0], columns[1]


def curve_of(x: Cells, t: Cells, like: Curve) -> Curve:
    """The picks in the rows that have both numbers. Every other filled cell is kept as a stray."""
    rows = np.intersect1d(x.rows, t.rows, assume_unique=True)
    stray = []
    for column, cells in enumerate((x.cleared(rows), t.cleared(rows))):
        texts = {
            **cells.words,
            **dict(zip(cells.rows.tolist(), map(repr, cells.values.tolist()), strict=True)),
        }
        stray += [StrayCell(row, column, text) for row, text in texts.items()]
    times = t.at(rows)
    picks: dict[str, Any] = {"t": times["value"], "error": times["error"], "excluded": times["excluded"]}
    curve = replace(
        like, x=x.at(rows)["value"], rows=rows, ids=times["id"], stray=tuple(sorted(stray)), **picks
    )
    return Curve() if is_blank(curve) else curve


def _longest_number(cells: Cells, scale: float) -> float | None:
    """The one that takes the most characters. Writing them all out would slow every edit of a long column."""
    values = cells.values[cells.values != 0] * scale
    values = values[np.isfinite(values)]
    if not len(values):
        return None
    power = np.floor(np.log10(np.abs(values)).clip(-99, 99))
    digits = np.rint(np.abs(values) * 10 ** (SHOWN_DIGITS - 1 - power))
    zeros = sum(digits % 10**count == 0 for count in range(1, SHOWN_DIGITS))
    decimals = np.maximum(SHOWN_DIGITS - 1 - power - zeros, 0)
    # The decimal mark and the minus are narrower than a digit.
    length = np.maximum(power, 0) + decimals + 0.5 * (decimals > 0) + 0.6 * (values < 0)
    return float(values[length.argmax()])


def _tint(branch: int) -> QColor:
    colour = branch_colour(branch)
    colour.setAlpha(45)
    return colour


class PairModel(SheetModel):
    """Columns 2k and 2k + 1 are the X and T of the source's curve k. A spare pair always follows the last."""

    def __init__(self, source: PairSource) -> None:
        super().__init__(source.units())
        self.source = source
        self.curves: Sequence[Curve] = ()
        self._findings: Findings = Findings()
        self._longest: WeakKeyDictionary[Cells, dict[float, float | None]] = WeakKeyDictionary()
        self._measures: tuple[Measure, Measure] = ("length", "time")

    def refresh(self) -> None:
        known = {id(curve): self.columns[2 * n : 2 * n + 2] for n, curve in enumerate(self.curves)}
        curves = tuple(self.source.curves())
        columns = [cells for curve in curves for cells in known.get(id(curve)) or columns_of(curve)]
        changed = [n for n, (new, old) in enumerate(zip_longest(columns, self.columns)) if new is not old]
        shown_as = self.units, self._measures
        self.curves, self.units = curves, self.source.units()
        self._measures = (self.source.position_measure(), "time")
        width = 2 * max(len(curves) + 2, _LEAST_PAIRS)
        self.show(columns, width, changed if shown_as == (self.units, self._measures) else None)

    def set_findings(self, findings: Findings) -> None:
        """Mark picks with what a result says of them."""
        if findings != self._findings:
            self._findings = findings
            self.repaint()

    def heading(self, column: int) -> str:
        return heading("XT"[column % 2], self.measure(column), self.units)

    def longest_text(self, column: int) -> str:
        """The column's longest number as it is shown, or the start of its longest word."""
        cells, scale = self.cells(column), self.scale(column)
        by_scale = self._longest.setdefault(cells, {})
        if scale not in by_scale:
            by_scale[scale] = _longest_number(cells, scale)
        number = by_scale[scale]
        texts = [word[:_WORD_SHOWN] for word in cells.words.values()]
        return max([*texts, "" if number is None else number_text(number, SHOWN_DIGITS)], key=len)

    def measure(self, column: int) -> Measure:
        return self._measures[column % 2]

    def record(self, column: int) -> range:
        return range(column - column % 2, column - column % 2 + 2)

    def is_skipped(self, row: int, column: int) -> bool:
        return bool(self.curves[column // 2].stray) and super().is_skipped(row, column)

    def curves_with(self, changes: Mapping[int, Cells]) -> tuple[Curve, ...]:
        """The curves as they would be with these columns' new contents."""
        touched = {column // 2 for column in changes}
        curves = [curve_at(self.curves, n) for n in range(max([len(self.curves), *(n + 1 for n in touched)]))]
        for index in touched:
            x, t = (changes.get(column, self.cells(column)) for column in self.record(2 * index))
            curves[index] = curve_of(x, t, curves[index])
        return tuple(self.curves) if trimmed(curves) == trimmed(self.curves) else trimmed(curves)

    def commit(self, changes: Mapping[int, Cells]) -> None:
        self.source.store(self.curves_with(changes))

    def appearance(self, row: int, column: int, role: int) -> Any:
        index, times = column // 2, self.columns[column | 1]
        entry = times.entries[times.rows.searchsorted(row)]
        residual, branch = self._findings.blunders.get((index, row)), self._findings.branch_at(index, row)
        if role == _Role.ForegroundRole:
            return _UNUSED_INK if entry["excluded"] or not self.curves[index].enabled else None
        if role == _Role.BackgroundRole:
            return ALERT_TINT if residual is not None else None if branch is None else _tint(branch)
        if role == _Role.FontRole and entry["excluded"]:
            font = QFont()
            font.setStrikeOut(True)
            return font
        if role != _Role.ToolTipRole:
            return None
        lines = [self.text(row, column)]
        if entry["error"]:
            lines.append(
                tr("Error of the pick: {error}").format(error=self.units.text(entry["error"], "time"))
            )
        if entry["excluded"]:
            lines.append(tr("This pick is excluded from the run."))
        if branch is not None:
            lines.append(tr("Found automatically: {curve}").format(curve=curve_name("refracted", branch)))
        if residual is not None:
            off = self.units.text(residual, "time")
            lines.append(tr("A likely blunder: its residual is {residual}.").format(residual=off))
        return plain_tooltip("\n".join(lines))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return section + 1
        return f"{self.source.title(section // 2)}: {self.heading(section)}"

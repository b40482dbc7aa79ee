"""Name every cell that gave no number, with its place and the likely cause."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from hodograph.errors import Notice, Place, warning
from hodograph.formats.tables.block import Block, is_date
from hodograph.formats.tables.numerals import parse_number

MOST_NOTICES = 200


@dataclass(frozen=True)
class Skipped:
    """A cell of a sheet's body, and where it lands in the project if it is kept as a stray cell."""

    row: int
    column: int
    place: Place | None = None


def incomplete_cells(sheet: Block, columns: Sequence[int]) -> list[Skipped]:
    """For each row that lacks a number in one of the columns: the cells at fault, or the lone numbers."""
    skipped = []
    for row in np.flatnonzero(~sheet.complete(columns) & ~sheet.set_aside).tolist():
        filled = [column for column in columns if sheet.columns[column][row]]
        at_fault = [column for column in filled if np.isnan(sheet.values[column][row])]
        skipped += [Skipped(row, column) for column in at_fault or filled]
    return skipped


def report_skipped(sheet: Block, cells: Iterable[Skipped]) -> list[Notice]:
    """One warning for each run of like cells down a column. Past `MOST_NOTICES`, one names all the rest."""
    runs: list[list[Skipped]] = []
    last = None
    for cell in sorted(cells, key=lambda cell: (cell.column, cell.row)):
        text = sheet.columns[cell.column][cell.row]
        likeness = text if parse_number(text) is None else None
        if last == (cell.column, cell.row - 1, likeness):
            runs[-1].append(cell)
        else:
            runs.append([cell])
        last = (cell.column, cell.row, likeness)
    notices = [_notice(sheet, run) for run in runs[:MOST_NOTICES]]
    if rest := runs[MOST_NOTICES:]:
        names = ", ".join(_range(sheet, run) for run in rest[:MOST_NOTICES])
        more = ", …" if len(rest) > MOST_NOTICES else ""
        notices.append(warning("cell_more", rest[0][0].place, count=sum(map(len, rest)), cells=names + more))
    return notices


def _range(sheet: Block, run: list[Skipped]) -> str:
    return ":".join(dict.fromkeys(sheet.name(cell.row, cell.column) for cell in (run[0], run[-1])))


def _notice(sheet: Block, run: list[Skipped]) -> Notice:
    place, cell = run[0].place, _range(sheet, run)
    text = sheet.columns[run[0].column][run[0].row]
    shown = text[:40]
    if parse_number(text) is not None:
        return warning("cell_alone", place, cell=cell)
    if is_date(text):
        return warning("cell_date", place, cell=cell, text=shown)
    if set(text) == {"#"} and len(text) > 1:
        return warning("cell_too_narrow", place, cell=cell)
    if text.startswith("="):
        return warning("cell_formula", place, cell=cell, text=shown)
    return warning("cell_not_number", place, cell=cell, text=shown)

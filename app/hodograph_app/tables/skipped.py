"""Notices for the cells of a project's tables that make no pick. They follow every edit and undo."""

from itertools import groupby

from hodograph.errors import Notice, Place, warning
from hodograph.formats.tables.block import is_date
from hodograph.formats.tables.cells import parse_number
from hodograph.survey.project import Curve, Project
from hodograph.survey.waves import all_curves

_MOST_A_CURVE = 20


def skipped_notices(project: Project) -> list[Notice]:
    """One warning for each run of rows that are skipped for the same reason."""
    return [
        notice
        for phase, curve in all_curves(project)
        for notice in _notices(phase.table, phase.column, curve)
    ]


def _notices(kind: str, index: int, curve: Curve) -> list[Notice]:
    causes: dict[int, tuple[int, str | None]] = {}
    for row, column, text in sorted(curve.stray):
        if row not in causes or causes[row][1] is None:
            is_lone = parse_number(text) is not None and row not in causes
            causes[row] = (1 - column, None) if is_lone else (column, text)
    notices: list[Notice] = []
    for (_, (column, word)), run in groupby(
        enumerate(causes), lambda item: (item[1] - item[0], causes[item[1]])
    ):
        rows = [row for _, row in run]
        place = Place(kind, index, rows[0], column)
        if len(notices) == _MOST_A_CURVE:
            rest = sum(row >= rows[0] for row in causes)
            return [*notices, warning("skipped_more", place, curve=Place(kind, index), count=rest)]
        where = place if len(rows) == 1 else _rows(place, rows[-1])
        notices.append(_notice(place, where, word))
    return notices


def _rows(first: Place, last: int) -> Notice:
    return warning(
        "skipped_rows", curve=Place(first.table, first.curve), first=(first.row or 0) + 1, last=last + 1
    )


def _notice(place: Place, where: Place | Notice, word: str | None) -> Notice:
    if word is None:
        return warning("skipped_lone", place, where=where, missing="XT"[place.column or 0])
    if is_date(word):
        return warning("skipped_date", place, where=where, text=word)
    if len(word) > 1 and set(word) == {"#"}:
        return warning("skipped_narrow", place, where=where)
    return warning("skipped_word", place, where=where, text=word[:40])

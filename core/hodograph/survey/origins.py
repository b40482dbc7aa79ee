"""Where the picks of a rearranged project stand in the user's own tables.

Automatic splitting makes branches, and numbers rows, that the user has never seen. Picks keep their ids.
"""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from hodograph.errors import Notice, Place
from hodograph.numerics.arrays import Integers
from hodograph.survey.curve import NO_ID
from hodograph.survey.phase import KINDS, Kind
from hodograph.survey.project import Project
from hodograph.survey.waves import all_curves, with_curves


def numbered(project: Project) -> Project:
    """The project with a distinct id for each pick."""
    curves = dict(all_curves(project))
    ids = np.concatenate([[NO_ID], *(curve.ids for curve in curves.values())])
    if len(np.unique(ids)) == len(ids):
        return project
    first = 0
    for phase, curve in curves.items():
        curves[phase] = replace(curve, ids=first + np.arange(len(curve)))
        first += len(curve)
    return with_curves(project, curves)


class Origins:
    """Leads from the curves of `solved` back to those of `given`, which must be `numbered`."""

    def __init__(self, given: Project, solved: Project) -> None:
        self._given, self._solved = given, solved

    def cells(self, kind: Kind, index: int, picks: Integers) -> list[Place]:
        """The user's time cell for each of these picks of a solved curve."""
        curve = self._solved.table(kind)[index]
        own = (self._solved.place(kind, index, pick) for pick in picks.tolist())
        if self._is_unmoved(kind, index):
            return list(own)
        return [
            self._by_id.get(key, place) for key, place in zip(curve.ids[picks].tolist(), own, strict=True)
        ]

    def notice(self, notice: Notice) -> Notice:
        """A pick is named by its cell. A found branch keeps its name, and leads to its first cell."""
        values = {name: self._value(value) for name, value in notice.values.items()}
        return replace(notice, values=values, place=notice.place and self._place(notice.place))

    def _value(self, value: Any) -> Any:
        if isinstance(value, Notice):
            return self.notice(value)
        return self._place(value) if isinstance(value, Place) and value.row is not None else value

    def _place(self, place: Place) -> Place:
        kind = next((kind for kind in KINDS if kind == place.table), None)
        if (
            kind is None
            or place.curve >= len(self._solved.table(kind))
            or self._is_unmoved(kind, place.curve)
        ):
            return place
        rows = self._solved.table(kind)[place.curve].rows
        picks = np.argsort(rows) if place.row is None else np.flatnonzero(rows == place.row)
        return self.cells(kind, place.curve, picks[:1])[0] if len(picks) else place

    def _is_unmoved(self, kind: Kind, index: int) -> bool:
        table, curve = self._given.table(kind), self._solved.table(kind)[index]
        return index < len(table) and all(
            np.array_equal(getattr(table[index], name), getattr(curve, name)) for name in ("ids", "rows")
        )

    @cached_property
    def _by_id(self) -> dict[int, Place]:
        return {
            key: Place(kind, index, row, 1)
            for kind, index, curve in self._given.curves()
            for key, row in zip(curve.ids.tolist(), curve.rows.tolist(), strict=True)
        }

"""One number for each pick of a project, so that every chart can name the same pick."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Integers
from hodograph.survey.phase import Kind
from hodograph.survey.project import Curve, Project

CurveKey = tuple[Kind, int]


class PickIndex:
    """Ids run through the refracted curves and then the reflected ones."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._ids: dict[CurveKey, Integers] = {}
        self.count = 0
        for kind, index, curve in project.curves():
            self._ids[kind, index] = self.count + np.arange(len(curve))
            self.count += len(curve)

    def ids(self, selection: Mapping[CurveKey, ArrayLike]) -> Integers:
        parts = [np.empty(0, np.intp)]
        for key, picks in selection.items():
            ids, chosen = self._ids.get(key, parts[0]), np.asarray(picks, np.intp)
            parts.append(ids[chosen[chosen < len(ids)]])
        return np.concatenate(parts)

    def selection(self, ids: ArrayLike) -> dict[CurveKey, Integers]:
        found = {key: np.flatnonzero(np.isin(own, ids)) for key, own in self._ids.items()}
        return {key: picks for key, picks in found.items() if len(picks)}

    def locate(self, pick_id: int) -> tuple[Kind, int, int]:
        """The table, the curve and the place in it of one pick."""
        (kind, index), own = next(
            (key, own) for key, own in self._ids.items() if len(own) and pick_id <= own[-1]
        )
        return kind, index, pick_id - int(own[0])

    def match(self, kind: Kind, index: int, curve: Curve) -> Integers:
        """The ids of the picks of another project's curve, or -1 for those that are not here.

        A result's project differs from the open one after an edit, or when its branches were found
        automatically. Picks are then known by their X and T.
        """
        table = self._project.table(kind)
        if index < len(table) and np.array_equal(table[index].x, curve.x):
            return self._ids[kind, index]
        if not any(map(len, table)):
            return np.full(len(curve), -1)
        known = np.concatenate([own.x + 1j * own.t for own in table])
        ids = np.concatenate([self._ids[kind, number] for number in range(len(table))])
        order, wanted = np.argsort(known, kind="stable"), curve.x + 1j * curve.t
        nearest = order[np.searchsorted(known[order], wanted).clip(max=len(known) - 1)]
        return np.where(known[nearest] == wanted, ids[nearest], -1)

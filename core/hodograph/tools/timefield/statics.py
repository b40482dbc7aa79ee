"""Removing whatever shot and receiver statics could explain."""

import numpy as np

from hodograph.numerics.arrays import Floats, Integers


def membership(groups: Integers | Floats) -> Floats:
    """A matrix with a row for each pick and a 1 in the column of its group."""
    _, index = np.unique(groups, return_inverse=True)
    return np.asarray(index[:, None] == np.arange(index.max() + 1), float)


class StaticsFilter:
    """The orthogonal projection that sends every a(shot) + b(station) to zero, for any pattern of gaps.

    It takes off the mean of each gather of one kind, and then the least-squares constants of the other
    kind (the Frisch-Waugh-Lovell theorem). `rank` counts the independent statics. `freedom` is the share
    of each pick that survives: 0 for a pick that its statics explain whatever its time.
    """

    def __init__(self, shot: Integers, station: Integers) -> None:
        few, self._many = sorted((membership(shot), membership(station)), key=lambda m: m.shape[1])
        self._fold = self._many.sum(axis=0)
        self._group = self._many.argmax(axis=1)
        rest = self._centred(few)
        squares, vectors = np.linalg.eigh(rest.T @ rest)
        kept = squares > 1e-9
        self._basis = rest @ (vectors[:, kept] / np.sqrt(squares[kept]))
        self.rank = len(self._fold) + int(kept.sum())
        self.freedom: Floats = 1 - 1 / self._fold[self._group] - (self._basis**2).sum(axis=1)

    def __call__(self, columns: Floats) -> Floats:
        centred = self._centred(columns)
        return centred - self._basis @ (self._basis.T @ centred)

    def _centred(self, columns: Floats) -> Floats:
        return columns - (self._many.T @ columns / self._fold[:, None])[self._group]

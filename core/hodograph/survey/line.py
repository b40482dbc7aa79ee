"""The picks of any number of shots along one straight line, in km and s."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError
from hodograph.limits import LARGEST_NUMBER
from hodograph.numerics.arrays import ComparedByValue, Flags, Floats, Integers, read_only


@dataclass(frozen=True, eq=False, init=False)
class SurveyLine(ComparedByValue):
    """One entry for each pick, in the order given. Edits make a new line, by `dataclasses.replace`.

    A shot is known by its position. Elevation is positive up. `error` is the pick's standard deviation, 0
    where it is not known, and `phase` the name that its file gave it, or "". `excluded` picks stay in the
    line but out of every calculation.
    """

    shot_x: Floats
    receiver_x: Floats
    t: Floats
    error: Floats
    shot_elevation: Floats
    receiver_elevation: Floats
    phase: tuple[str, ...]
    excluded: Flags

    def __init__(
        self,
        shot_x: ArrayLike = (),
        receiver_x: ArrayLike = (),
        t: ArrayLike = (),
        error: ArrayLike | None = None,
        shot_elevation: ArrayLike | None = None,
        receiver_elevation: ArrayLike | None = None,
        phase: Sequence[str] | None = None,
        excluded: ArrayLike | None = None,
    ) -> None:
        count = np.size(shot_x)
        given = {
            "shot_x": shot_x,
            "receiver_x": receiver_x,
            "t": t,
            "error": error,
            "shot_elevation": shot_elevation,
            "receiver_elevation": receiver_elevation,
        }
        numbers = {name: read_only(np.zeros(count) if v is None else v, float) for name, v in given.items()}
        columns = numbers | {
            "phase": ("",) * count if phase is None else tuple(phase),
            "excluded": read_only(np.zeros(count) if excluded is None else excluded, bool),
        }
        for name, column in columns.items():
            if len(column) != count:
                raise HodographError("columns_differ", name=name, count=len(column), expected=count)
        for name, column in numbers.items():
            bad = ~(np.abs(column) < LARGEST_NUMBER) | ((column < 0) & (name == "error"))
            if bad.any():
                raise HodographError("bad_number", name=name, position=int(bad.argmax()) + 1)
        vars(self).update(columns)

    def __len__(self) -> int:
        return len(self.t)

    def __getitem__(self, chosen: Integers | Flags) -> "SurveyLine":
        """The line of the chosen picks alone."""
        indices = np.arange(len(self))[chosen]
        arrays = {name: column[indices] for name, column in vars(self).items() if name != "phase"}
        return SurveyLine(**arrays, phase=[self.phase[index] for index in indices.tolist()])

    @property
    def used(self) -> Integers:
        """Indices of the picks that take part in calculations."""
        return np.flatnonzero(~self.excluded)

    @property
    def shots(self) -> Floats:
        """The distinct shot positions, sorted."""
        return np.unique(self.shot_x)

    @property
    def phases(self) -> list[str]:
        """The distinct phases, the most picked first."""
        return [name for name, _ in Counter(self.phase).most_common()]

    @property
    def offset(self) -> Floats:
        return np.abs(self.receiver_x - self.shot_x)

    @property
    def surface(self) -> tuple[tuple[float, float], ...]:
        """The ground as (x, elevation) along the line: at the receivers, and at shots where none stands.

        A column of zeros says nothing, so a line without elevations has no points.
        """
        heights: dict[float, float] = {}
        for x, elevation in ((self.shot_x, self.shot_elevation), (self.receiver_x, self.receiver_elevation)):
            if elevation.any():
                heights.update(zip(x.tolist(), elevation.tolist(), strict=True))
        return tuple(sorted(heights.items()))

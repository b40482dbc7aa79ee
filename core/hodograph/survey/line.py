"""The picks along one straight line as a plain list, each with its shot's and its receiver's position."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError
from hodograph.limits import LARGEST_NUMBER
from hodograph.numerics.arrays import ComparedByValue, Flags, Floats, Integers, read_only
from hodograph.survey.table import Ground, Survey


@dataclass(frozen=True, eq=False, init=False)
class SurveyLine(ComparedByValue):
    """One entry for each pick, in the order given. Edits make a new line, by `dataclasses.replace`.

    Picks are of one shot if they share its position, its `shot_depth` under the ground and its `record`, a
    name that is "" unless given. Elevation is positive up, and a buried shot's is that of its charge. `error`
    is the pick's standard deviation, 0 where it is not known, and `phase` the name that its file gave it, or
    "". `excluded` picks stay in the line but out of every calculation. All is in km and s.
    """

    shot_x: Floats
    receiver_x: Floats
    t: Floats
    error: Floats
    shot_elevation: Floats
    receiver_elevation: Floats
    phase: tuple[str, ...]
    excluded: Flags
    shot_depth: Floats
    record: tuple[str, ...]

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
        shot_depth: ArrayLike | None = None,
        record: Sequence[str] | None = None,
    ) -> None:
        count = np.size(shot_x)
        # `dataclasses.replace` may give a line other picks without knowing of these two columns.
        if shot_depth is not None and not np.any(shot_depth):
            shot_depth = None
        if record is not None and not any(record):
            record = None
        given = {
            "shot_x": shot_x,
            "receiver_x": receiver_x,
            "t": t,
            "error": error,
            "shot_elevation": shot_elevation,
            "receiver_elevation": receiver_elevation,
            "shot_depth": shot_depth,
        }
        numbers = {name: read_only(np.zeros(count) if v is None else v, float) for name, v in given.items()}
        columns = numbers | {
            "phase": ("",) * count if phase is None else tuple(phase),
            "record": ("",) * count if record is None else tuple(record),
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
        columns: dict[str, Any] = {item.name: getattr(self, item.name) for item in fields(self)}
        for name, column in columns.items():
            columns[name] = (
                [column[i] for i in indices.tolist()] if isinstance(column, tuple) else column[indices]
            )
        return SurveyLine(**columns)

    @property
    def used(self) -> Integers:
        """Indices of the picks that take part in calculations."""
        return np.flatnonzero(~self.excluded)

    @cached_property
    def shot(self) -> Integers:
        """The number of each pick's shot, from 0 along the line. Shots at one place keep their order."""
        keys = list(zip(self.shot_x.tolist(), self.shot_depth.tolist(), self.record, strict=True))
        numbers = {key: n for n, key in enumerate(sorted(dict.fromkeys(keys), key=lambda key: key[0]))}
        return read_only([numbers[key] for key in keys], np.intp)

    @cached_property
    def first_picks(self) -> Integers:
        """The index of each shot's first pick."""
        return np.unique(self.shot, return_index=True)[1]

    @property
    def shots(self) -> Floats:
        """The position of each shot, sorted."""
        return self.shot_x[self.first_picks]

    @property
    def phases(self) -> list[str]:
        """The distinct phases, the most picked first."""
        return [name for name, _ in Counter(self.phase).most_common()]

    @property
    def offset(self) -> Floats:
        return np.abs(self.receiver_x - self.shot_x)

    @property
    def spacing(self) -> float:
        """The usual distance between neighbouring receivers, or 0 if all stand at one place."""
        gaps = np.diff(np.unique(self.receiver_x))
        return float(np.median(gaps)) if len(gaps) else 0.0

    @property
    def surface(self) -> Ground:
        """The ground along the line: at the highest receiver of each place, and at shots where none stands.

        A column of zeros says nothing, so a line without elevations has no points.
        """
        heights: dict[float, float] = {}
        over_shots = (self.shot_elevation + self.shot_depth) * self.shot_elevation.any()
        for x, elevation in ((self.shot_x, over_shots), (self.receiver_x, self.receiver_elevation)):
            if elevation.any():
                order = np.argsort(elevation)
                heights.update(zip(x[order].tolist(), elevation[order].tolist(), strict=True))
        return tuple(sorted(heights.items()))


def as_line(survey: Survey) -> SurveyLine:
    """The survey's picks in their order. Each must have a label as its phase."""
    picks, repeats, records = survey.picks, Counter[tuple[float, float, str]](), []
    for source in survey.sources:
        repeats[key := (source.x, source.depth, source.name)] += 1
        records.append(source.name if repeats[key] == 1 else f"{source.name} ({repeats[key]})".lstrip())
    numbers = [survey.number_of(source) for source in picks.source.tolist()]
    x, depth = np.array([(source.x, source.depth) for source in survey.sources]).reshape(-1, 2)[numbers].T
    receiver_depth = survey.receivers.depth[survey.receivers.rows_of(picks.receiver)]
    return SurveyLine(
        x,
        survey.receiver_x,
        picks.t,
        picks.error,
        survey.elevation(x) - depth,
        survey.elevation(survey.receiver_x) - receiver_depth,
        picks.phase.tolist(),
        picks.excluded,
        depth,
        [records[number] for number in numbers],
    )

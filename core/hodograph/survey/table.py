"""The table of sources, receivers and picks that holds every kind of survey.

A pick points at its source and its receiver by their ids, which last through edits. Positions and times stand
as the user gave them: the project's parameters say whether they are degrees, or reduced.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hodograph.numerics.arrays import ComparedByValue, Flags, Floats, Integers, read_only
from hodograph.survey.curve import NO_ID, PICK_COLUMNS, Curve, StrayCell
from hodograph.survey.phase import Phase, PhaseMap

Ground = tuple[tuple[float, float], ...]
"""Points (x, elevation) of the ground, which is straight between them and level beyond them."""

Curves = Mapping[Phase, Curve]
Objects = NDArray[np.object_]

_TYPES: dict[Any, type] = {Integers: np.intp, Floats: float, Flags: bool, Objects: object}


class CurveNotes(NamedTuple):
    """What a pair of table columns holds besides its picks."""

    stray: tuple[StrayCell, ...] = ()
    enabled: bool = True
    name: str = ""


@dataclass(frozen=True)
class Source:
    """A shot, `depth` under the ground at `x`. `name` is the number of its record, if a file gave one.

    A source is not `placed` while its picks are typed in and its position is still to come.
    `time_shift`, `inflection_x` and `auto_split` are its own values of those `Parameters`.
    """

    id: int
    x: float = 0.0
    depth: float = 0.0
    name: str = ""
    placed: bool = True
    time_shift: float | Literal["auto"] = 0.0
    inflection_x: float | Literal["auto"] | None = None
    auto_split: bool = False
    notes: Mapping[Phase, CurveNotes] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class _Rows(ComparedByValue):
    """Columns of one length, which cannot be changed. Each row has its own `id`."""

    id: Integers

    @classmethod
    def none(cls) -> Self:
        return cls(*(np.zeros(0, np.intp) for _ in fields(cls)))

    def __post_init__(self) -> None:
        for item in fields(self):
            vars(self)[item.name] = read_only(getattr(self, item.name), _TYPES[item.type])

    def __len__(self) -> int:
        return len(self.id)

    def __getitem__(self, chosen: Integers | Flags) -> Self:
        return type(self)(*(getattr(self, item.name)[chosen] for item in fields(self)))

    def __add__(self, other: Self) -> Self:
        names = [item.name for item in fields(self)]
        return type(self)(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in names))

    @property
    def next_id(self) -> int:
        return int(self.id.max(initial=NO_ID)) + 1

    def rows_of(self, ids: ArrayLike) -> Integers:
        """Where these ids stand. All must be present."""
        order = np.argsort(self.id)
        return order[np.searchsorted(self.id, ids, sorter=order)]


@dataclass(frozen=True, eq=False)
class Receivers(_Rows):
    """Each stands at `x`, and `depth` under the ground if it is in a borehole."""

    x: Floats
    depth: Floats


@dataclass(frozen=True, eq=False)
class Picks(_Rows):
    """`phase` holds a `Phase`, or the file's own label until `Survey.with_phases` gives that a meaning.

    `error` is a standard deviation, 0 where it is not known. `row` is the pick's row in the user's table.
    """

    source: Integers
    receiver: Integers
    phase: Objects
    t: Floats
    error: Floats
    excluded: Flags
    row: Integers


def phase_column(phases: Iterable[Phase | str]) -> Objects:
    """`np.array` would take each phase apart into its fields."""
    return np.fromiter(phases, object)


@dataclass(frozen=True)
class Survey:
    """One curve is a survey of one source. Every edit returns a new survey.

    The sources stand in their order along the line, those at one place as they were given, and any that are
    not placed come last. Every elevation is that of the `ground`, less a depth.
    """

    sources: tuple[Source, ...] = ()
    receivers: Receivers = field(default_factory=Receivers.none)
    picks: Picks = field(default_factory=Picks.none)
    ground: Ground = ()

    def __post_init__(self) -> None:
        vars(self)["sources"] = tuple(sorted(self.sources, key=lambda source: (not source.placed, source.x)))

    @property
    def next_source_id(self) -> int:
        return max(self._numbers, default=NO_ID) + 1

    def number_of(self, source: int) -> int:
        """A source's place along the line, from 0."""
        return self._numbers[source]

    def source(self, source: int) -> Source:
        return self.sources[self._numbers[source]]

    def elevation(self, x: ArrayLike) -> Floats:
        """Of the ground; 0 if none is given."""
        return np.asarray(np.interp(np.asarray(x, float), *np.transpose(sorted(self.ground) or [(0.0, 0.0)])))

    @cached_property
    def receiver_x(self) -> Floats:
        """Of each pick."""
        return self.receivers.x[self.receivers.rows_of(self.picks.receiver)]

    def rows_of_source(self, source: int) -> Integers:
        """Where a source's picks stand in `picks`."""
        ids, rows = self._by_source
        return rows[np.searchsorted(ids, source) : np.searchsorted(ids, source, "right")]

    def curves(self, source: int) -> Curves:
        """A source's picks as the tables show them. Each must have its `Phase` by now."""
        if source not in self._curves:
            notes, own, picks = self.source(source).notes, self.rows_of_source(source), self.picks
            members: dict[Phase, list[int]] = {phase: [] for phase in notes}
            for row, phase in zip(own.tolist(), picks.phase[own].tolist(), strict=True):
                members.setdefault(phase, []).append(row)
            self._curves[source] = {
                phase: self._curve(np.array(rows, np.intp), notes.get(phase, CurveNotes()))
                for phase, rows in members.items()
            }
        return self._curves[source]

    def locate(self, pick: int) -> tuple[int, Phase, int]:
        """A pick's source, its phase, and its index in the curve of those two."""
        row = int(self.picks.rows_of(pick))
        source, phase = int(self.picks.source[row]), self.picks.phase[row]
        return source, phase, int(np.flatnonzero(self.curves(source)[phase].ids == pick)[0])

    def with_sources(self, sources: Iterable[Source]) -> "Survey":
        """Add sources, or change those that have these ids."""
        every = {source.id: source for source in (*self.sources, *sources)}
        return self._edited((), sources=tuple(every.values()))

    def without_sources(self, ids: Collection[int]) -> "Survey":
        sources = tuple(source for source in self.sources if source.id not in ids)
        return self._edited(ids, self.picks[~np.isin(self.picks.source, list(ids))], sources=sources)

    def with_curves(self, curves: Mapping[int, Curves]) -> "Survey":
        """Give sources these curves in place of all their picks.

        A pick keeps its id unless another has it. Its X leads to the receiver there, or to a new one.
        """
        others = self.picks[~np.isin(self.picks.source, list(curves))]
        listed = [(source, phase, curve) for source, own in curves.items() for phase, curve in own.items()]
        sizes = [len(curve) for *_, curve in listed]
        x, t, error, excluded, ids, rows = (
            np.concatenate([getattr(curve, name) for *_, curve in listed] or [getattr(Curve(), name)])
            for name in (*PICK_COLUMNS, "rows")
        )
        is_first = np.zeros(len(ids), bool)
        is_first[np.unique(ids, return_index=True)[1]] = True
        new = (ids == NO_ID) | ~is_first | np.isin(ids, others.id)
        ids[new] = max(self.picks.next_id, ids.max(initial=NO_ID) + 1) + np.arange(new.sum())
        receivers, receiver = self._receivers_at(x)
        source = np.repeat([source for source, *_ in listed], sizes)
        phase = np.repeat(phase_column(phase for _, phase, _ in listed), sizes)
        noted = (
            replace(
                self.source(key), notes={p: CurveNotes(c.stray, c.enabled, c.name) for p, c in own.items()}
            )
            for key, own in curves.items()
        )
        picks = others + Picks(ids, source, receiver, phase, t, error, excluded, rows)
        return self.with_sources(noted)._edited(curves, picks, receivers)

    def with_excluded(self, ids: ArrayLike, excluded: bool) -> "Survey":
        """Take picks out of the run, or bring them back."""
        chosen = np.isin(self.picks.id, ids)
        picks = replace(self.picks, excluded=np.where(chosen, excluded, self.picks.excluded))
        return self._edited(set(picks.source[chosen].tolist()), picks)

    def only(self, chosen: Integers | Flags) -> "Survey":
        """With these rows of `picks` alone, and without the sources that have none of them."""
        picks = self.picks[chosen]
        present = set(picks.source.tolist())
        return self._edited(self._numbers, picks, sources=tuple(s for s in self.sources if s.id in present))

    def with_phases(self, meanings: PhaseMap) -> "Survey":
        """Give each label its phase, and each pick the next row of its curve. Other labels' picks go."""
        known = self.only(np.array([label in meanings for label in self.picks.phase.tolist()], bool))
        phases = [meanings[label] for label in known.picks.phase.tolist()]
        rows, last = [], dict[tuple[int, Phase], int]()
        for curve in zip(known.picks.source.tolist(), phases, strict=True):
            last[curve] = last.get(curve, -1) + 1
            rows.append(last[curve])
        return replace(known, picks=replace(known.picks, phase=phase_column(phases), row=np.array(rows)))

    def _edited(
        self,
        changed: Collection[int],
        picks: Picks | None = None,
        receivers: Receivers | None = None,
        sources: tuple[Source, ...] | None = None,
    ) -> "Survey":
        """Receivers without picks go. Sources that have not `changed` keep the curves built for them."""
        picks = self.picks if picks is None else picks
        receivers = self.receivers if receivers is None else receivers
        in_use = receivers[np.isin(receivers.id, picks.receiver)]
        survey = Survey(self.sources if sources is None else sources, in_use, picks, self.ground)
        survey._curves.update({key: own for key, own in self._curves.copy().items() if key not in changed})
        return survey

    def _receivers_at(self, x: Floats) -> tuple[Receivers, Integers]:
        """The receivers with one on the ground at each of these positions, and the id for each position."""
        new = np.setdiff1d(x, self.receivers.x[self.receivers.depth == 0])
        receivers = self.receivers + Receivers(self.receivers.next_id + np.arange(len(new)), new, 0 * new)
        on_ground = receivers[receivers.depth == 0]
        order = np.argsort(on_ground.x)
        return receivers, on_ground.id[order[np.searchsorted(on_ground.x, x, sorter=order)]]

    def _curve(self, rows: Integers, notes: CurveNotes) -> Curve:
        picks = self.picks
        columns = (column[rows] for column in (picks.t, picks.error, picks.excluded, picks.row))
        t, error, excluded, row = columns
        return Curve(self.receiver_x[rows], t, error, excluded, row, *notes, ids=picks.id[rows])

    @cached_property
    def _numbers(self) -> dict[int, int]:
        return {source.id: number for number, source in enumerate(self.sources)}

    @cached_property
    def _by_source(self) -> tuple[Integers, Integers]:
        rows = np.argsort(self.picks.source, kind="stable")
        return self.picks.source[rows], rows

    @cached_property
    def _curves(self) -> dict[int, Curves]:
        return {}

"""The picks of one source and one phase, as a pair of table columns shows them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError
from hodograph.numerics.arrays import ComparedByValue, Flags, Floats, Integers, read_only
from hodograph.survey.phase import KINDS, WAVES, Kind, Phase, WaveType

NO_ID = -1
"""The id of a pick that is in no survey yet."""

PICK_COLUMNS = ("x", "t", "error", "excluded", "ids")
"""What a pick takes along when it moves to another row or curve."""


class StrayCell(NamedTuple):
    """Text in a curve's columns that makes no pick: a word, or a number whose partner is missing."""

    row: int
    column: int
    text: str


@dataclass(frozen=True, eq=False, init=False)
class Curve(ComparedByValue):
    """One X,T column pair, exactly as it stands in the table.

    `x` is a position on the profile and `t` may be reduced: see `Parameters`. `error` is each pick's
    standard deviation, 0 where it is not known. `excluded` picks, and all of a curve that is not
    `enabled`, stay out of the run. `rows` gives each pick's table row, and `stray` the other filled cells.

    `ids` tell the picks apart through edits, and are not compared. They are dropped unless there is one for
    each pick, so that `dataclasses.replace` can give a curve other picks without knowing of them.
    """

    x: Floats
    t: Floats
    error: Floats
    excluded: Flags
    rows: Integers
    stray: tuple[StrayCell, ...]
    enabled: bool
    name: str
    ids: Integers = field(compare=False, repr=False)

    def __init__(
        self,
        x: ArrayLike = (),
        t: ArrayLike = (),
        error: ArrayLike | None = None,
        excluded: ArrayLike | None = None,
        rows: ArrayLike | None = None,
        stray: tuple[StrayCell, ...] = (),
        enabled: bool = True,
        name: str = "",
        *,
        ids: ArrayLike = (),
    ) -> None:
        count = np.size(x)
        columns = {
            "x": read_only(x, float),
            "t": read_only(t, float),
            "error": read_only(np.zeros(count) if error is None else error, float),
            "excluded": read_only(np.zeros(count) if excluded is None else excluded, bool),
            "rows": read_only(np.arange(count) if rows is None else rows, np.intp),
        }
        for key, column in columns.items():
            if len(column) != count:
                raise HodographError("columns_differ", name=key, count=len(column), expected=count)
            bad = ~np.isfinite(column) | ((column < 0) & (key in ("error", "rows")))
            if bad.any():
                raise HodographError("bad_number", name=key, position=int(bad.argmax()) + 1)
        own_ids = read_only(ids if np.size(ids) == count else np.full(count, NO_ID), np.intp)
        vars(self).update(columns, ids=own_ids, stray=tuple(stray), enabled=enabled, name=name)

    def __len__(self) -> int:
        return len(self.x)

    @property
    def used(self) -> Integers:
        """Indices of the picks that take part in the run."""
        return (~self.excluded).nonzero()[0] if self.enabled else np.empty(0, np.intp)


class Tables(NamedTuple):
    """One wave's curves, arranged as in `Project`."""

    refracted: tuple[Curve, ...] = ()
    reflected: tuple[Curve, ...] = ()


def main_tables(p: Tables, s: Tables) -> dict[str, Any]:
    """The fields in which a project holds curves. S takes the main tables only if there is no P."""
    has_p, has_s = (
        any(len(curve) or curve.stray for table in tables for curve in table) for tables in (p, s)
    )
    main, wave = (s, "S") if has_s and not has_p else (p, "P")
    return {**main._asdict(), "wave": wave, "shear": s if has_s and has_p else Tables()}


def in_tables(curves: Mapping[Phase, Curve]) -> dict[str, Any]:
    """`main_tables` of these curves, with an empty curve in each gap."""

    def table(wave: WaveType, kind: Kind) -> tuple[Curve, ...]:
        own = {phase.column: curve for phase, curve in curves.items() if phase[:2] == (wave, kind)}
        return tuple(own[n] if n in own else Curve() for n in range(max(own, default=-1) + 1))

    return main_tables(*(Tables(*(table(wave, kind) for kind in KINDS)) for wave in WAVES))

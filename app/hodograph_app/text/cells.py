"""One spreadsheet column as immutable data."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.curve import NO_ID


def united(rows: Iterable[Integers]) -> Integers:
    """The rows that are in any of these lists, rising. Many times faster than `np.union1d`."""
    return np.flatnonzero(np.bincount(np.concatenate(list(rows))))


ENTRY = np.dtype([("value", float), ("error", float), ("excluded", bool), ("id", np.intp)])
"""A number in a cell. A pick's time also carries its error, in seconds, its exclusion and its id."""


@dataclass(frozen=True, eq=False)
class Cells:
    """The filled cells of a column: `entries` at rising `rows`, and the `words` that are not numbers."""

    rows: Integers = field(default_factory=lambda: np.zeros(0, np.intp))
    entries: NDArray[np.void] = field(default_factory=lambda: np.zeros(0, ENTRY))
    words: Mapping[int, str] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        values: ArrayLike,
        words: Mapping[int, str] | None = None,
        *,
        rows: ArrayLike | None = None,
        error: ArrayLike = 0.0,
        excluded: ArrayLike = False,
        ids: ArrayLike = NO_ID,
    ) -> "Cells":
        """A column of values, by default from row 0 down. NaN stands for no number."""
        entries = np.zeros(np.size(values), ENTRY)
        entries["value"], entries["error"], entries["excluded"] = values, error, excluded
        entries["id"] = ids
        places = np.arange(len(entries)) if rows is None else np.asarray(rows, np.intp)
        order = np.argsort(places, kind="stable")
        order = order[np.isfinite(entries["value"][order])]
        return cls(places[order], entries[order], words or {})

    @property
    def values(self) -> Floats:
        return self.entries["value"]

    @property
    def height(self) -> int:
        return 1 + max(int(self.rows.max(initial=-1)), max(self.words, default=-1))

    def filled_rows(self) -> Integers:
        return united([self.rows, np.fromiter(self.words, np.intp)])

    def place(self, row: int) -> int | None:
        """Where in `entries` a row's number is."""
        place = int(self.rows.searchsorted(row))
        return place if place < len(self.rows) and self.rows[place] == row else None

    def value(self, row: int) -> float | None:
        place = self.place(row)
        return None if place is None else float(self.values[place])

    def at(self, rows: Integers) -> NDArray[np.void]:
        """The entries in rows that all hold numbers."""
        return self.entries[self.rows.searchsorted(rows)]

    def with_values(self, values: ArrayLike) -> "Cells":
        entries = self.entries.copy()
        entries["value"] = values
        return Cells(self.rows, entries, self.words)

    def with_typed(self, row: int, value: float | None, text: str) -> "Cells":
        """With one cell retyped, as a number or else as `text`. A number keeps its error and exclusion."""
        if value is None:
            return self.cleared(np.array([row])).overlaid(Cells(words={0: text} if text else {}), row)
        if self.place(row) is None:
            return self.overlaid(Cells.of([value]), row)
        return self.with_values(np.where(self.rows == row, value, self.values))

    def cleared(self, rows: Integers) -> "Cells":
        keep = ~np.isin(self.rows, rows)
        gone = set(rows.tolist()) if self.words else set()
        words = {row: word for row, word in self.words.items() if row not in gone}
        return Cells(self.rows[keep], self.entries[keep], words)

    def overlaid(self, other: "Cells", top: int = 0) -> "Cells":
        """With the other column's filled cells put in, `top` rows down."""
        under = self.cleared(other.filled_rows() + top)
        rows, entries = np.r_[under.rows, other.rows + top], np.concatenate([under.entries, other.entries])
        order = np.argsort(rows, kind="stable")
        words = {**under.words, **{row + top: word for row, word in other.words.items()}}
        return Cells(rows[order], entries[order], words)

    def with_rows_inserted(self, top: int, count: int) -> "Cells":
        words = {row + count * (row >= top): word for row, word in self.words.items()}
        return Cells(self.rows + count * (self.rows >= top), self.entries, words)

    def with_rows_removed(self, rows: Integers) -> "Cells":
        """Without these rising rows; the cells below them move up."""
        left = self.cleared(rows)
        words = {row - int(rows.searchsorted(row)): word for row, word in left.words.items()}
        return Cells(left.rows - rows.searchsorted(left.rows), left.entries, words)

"""Travel times between points of the surface."""

from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Flags, Floats, Integers

COLUMNS = ("source_x", "source_y", "receiver_x", "receiver_y", "t")
MOST_CHORDS = 100_000


@dataclass(frozen=True, eq=False)
class Chords:
    """Sources and receivers as rows of (x, y) in km, times in s, and the table row of each, from 1."""

    source: Floats
    receiver: Floats
    time: Floats
    row: Integers

    @classmethod
    def from_table(cls, table: Floats, row: Integers | None = None) -> "Chords":
        """From an array with the five `COLUMNS`."""
        row = np.arange(1, len(table) + 1) if row is None else row
        return cls(table[:, 0:2], table[:, 2:4], table[:, 4], row)

    def __len__(self) -> int:
        return len(self.time)

    def __getitem__(self, which: Integers | Flags | slice) -> "Chords":
        return Chords(self.source[which], self.receiver[which], self.time[which], self.row[which])

    @property
    def table(self) -> Floats:
        return np.c_[self.source, self.receiver, self.time]

    @property
    def length(self) -> Floats:
        return np.linalg.norm(self.receiver - self.source, axis=1)

    @property
    def middle(self) -> Floats:
        return (self.source + self.receiver) / 2

    @property
    def direction(self) -> Floats:
        """Unit vectors from the sources to the receivers."""
        return (self.receiver - self.source) / self.length[:, None]

    @property
    def normal(self) -> Floats:
        """Unit vectors to the left of `direction`."""
        return self.direction[:, ::-1] * [-1, 1]

    @property
    def ends(self) -> Floats:
        """Sources and receivers together, with the shape (2, chords, 2)."""
        return np.stack([self.source, self.receiver])

    @property
    def repeated(self) -> Flags:
        """Chords that copy an earlier one exactly, either way round."""
        ends = np.sort(self.ends @ np.array([1, 1j]), axis=0).T
        first = np.unique(np.c_[ends.real, ends.imag, self.time], axis=0, return_index=True)[1]
        return ~np.isin(np.arange(len(self)), first)

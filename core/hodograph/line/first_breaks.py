"""The first arrivals that a section is fitted to."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from hodograph.line.rays.shortest_paths import RayEnds
from hodograph.numerics.arrays import Flags, Floats, Integers

DETAILS = (60, 320)
"""The fewest and the most details that the number of picks can hold a line to. The most bounds the cost."""
PICKS_FOR_DETAIL = 8
"""Between those, a line gets no more than one detail for this many picks."""


@dataclass(frozen=True, eq=False)
class FirstBreaks:
    """One entry for each pick, by rising midpoint, so that neighbouring rays cross the same ground.

    `pick` is its index in the line and `shot` that of its shot. `error` is 0 where it is not known. `depth`
    is the shot's, under the ground.
    """

    pick: Integers
    shot: Integers
    shot_x: Floats
    receiver_x: Floats
    t: Floats
    error: Floats
    depth: Floats

    def __len__(self) -> int:
        return len(self.t)

    def only(self, kept: Flags | Integers) -> "FirstBreaks":
        return FirstBreaks(*(getattr(self, item.name)[kept] for item in fields(self)))

    @cached_property
    def offset(self) -> Floats:
        return np.abs(self.receiver_x - self.shot_x)

    @cached_property
    def distance(self) -> Floats:
        """From the charge to the receiver, over level ground."""
        return np.hypot(self.offset, self.depth)

    @property
    def ends(self) -> RayEnds:
        return RayEnds(self.shot_x, self.receiver_x, self.depth)

    @cached_property
    def stations(self) -> Floats:
        return np.unique(np.r_[self.shot_x, self.receiver_x])

    @cached_property
    def spacing(self) -> float:
        """The usual distance between neighbouring receivers of one shot."""
        order = np.lexsort((self.receiver_x, self.shot))
        gaps = np.diff(self.receiver_x[order])[np.diff(self.shot[order]) == 0]
        gaps = gaps[gaps > 0]
        return float(np.median(gaps if len(gaps) else np.diff(self.stations)))

    @cached_property
    def finest(self) -> float:
        """The width of the finest detail that is sought: the receiver spacing, if there are picks enough."""
        details = np.clip(len(self) / PICKS_FOR_DETAIL, *DETAILS)
        return float(max(self.spacing, np.ptp(self.stations) / details))

"""Multi-fold picks on a line, sorted into shots and receiver stations."""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.line import SurveyLine

FEWEST_PICKS = 20
FEWEST_POSITIONS = 3
SAME_POSITION = 1e-6
"""Positions nearer than this, in km, are one station."""


class Steps(NamedTuple):
    """The usual spacings of shots and of stations, in km, whichever is which."""

    narrow: float
    wide: float


@dataclass(frozen=True, eq=False)
class StationPicks:
    """One time (s) for each pair of positions (km), by shot and then by station.

    `shot` and `station` number the positions along the line. `row` is the pick's index in the `SurveyLine`.
    """

    source: Floats
    receiver: Floats
    time: Floats
    shot: Integers
    station: Integers
    row: Integers

    def __len__(self) -> int:
        return len(self.time)

    def __getitem__(self, chosen: Integers | Flags) -> "StationPicks":
        return StationPicks(*(getattr(self, item.name)[chosen] for item in fields(self)))

    @property
    def midpoint(self) -> Floats:
        return (self.source + self.receiver) / 2

    @property
    def half_offset(self) -> Floats:
        """L = (source − receiver)/2, with Gritsenko's sign."""
        return (self.source - self.receiver) / 2

    @property
    def side(self) -> Floats:
        """The sign of the half-offset: 0 where the receiver stands at the shot."""
        return np.sign(self.half_offset) * (np.abs(self.half_offset) > SAME_POSITION)

    def swapped(self) -> "StationPicks":
        """The same picks with shots and receivers changing parts."""
        turned = StationPicks(self.receiver, self.source, self.time, self.station, self.shot, self.row)
        return turned[np.lexsort((self.shot, self.station))]

    def gathers(self) -> list[Integers]:
        """The picks of each shot."""
        return np.split(np.arange(len(self)), np.flatnonzero(np.diff(self.shot)) + 1)

    def spacing(self) -> float:
        """The usual distance between neighbouring picks of a gather."""
        steps = np.diff(self.receiver)[np.diff(self.shot) == 0]
        return float(np.median(steps)) if len(steps) else np.inf

    def steps(self) -> Steps:
        return Steps(*sorted((self.spacing(), self.swapped().spacing())))


def one_phase(line: SurveyLine, phase: str | None) -> tuple[SurveyLine, list[Notice]]:
    """The picks of the named phase, or of the most picked: a time field belongs to one wave."""
    names, notices = line.phases, []
    if phase is not None and phase not in names:
        raise HodographError(
            "timefield_no_phase", phase=phase, phases=", ".join(filter(None, names[:20])) or "–"
        )
    if phase is None and len(names) > 1:
        phase = names[0]
        notices.append(warning("timefield_phase_chosen", phase=phase, others=", ".join(names[1:20])))
    if len(line) and np.ptp(line.shot_elevation) + np.ptp(line.receiver_elevation) > 0:
        notices.append(note("timefield_elevations"))
    return line[np.flatnonzero([phase in (None, name) for name in line.phase])], notices


def sort_picks(line: SurveyLine) -> tuple[StationPicks, list[Notice]]:
    """Check the picks in use, and average those that repeat a shot and a receiver."""
    used = line.used
    source, receiver, time = line.shot_x[used], line.receiver_x[used], line.t[used]
    if len(time) < FEWEST_PICKS:
        raise HodographError("timefield_few_picks", count=len(time), needed=FEWEST_PICKS)
    shot, station = _number_positions(source), _number_positions(receiver)
    shots, stations = int(shot.max()) + 1, int(station.max()) + 1
    if min(shots, stations) < FEWEST_POSITIONS:
        raise HodographError(
            "timefield_few_positions", shots=shots, receivers=stations, needed=FEWEST_POSITIONS
        )
    _, row, pair, fold = np.unique(
        shot * stations + station, return_index=True, return_inverse=True, return_counts=True
    )
    mean = np.bincount(pair, time) / fold
    picks = StationPicks(source[row], receiver[row], mean, shot[row], station[row], used[row])
    if min(np.bincount(picks.shot).max(), np.bincount(picks.station).max()) < 2:
        raise HodographError("timefield_single_fold")
    gap = np.abs(time - mean[pair])
    if gap.max() < 1e-9:
        return picks, []
    worst = int(np.where(fold[pair] > 1, gap, -1).argmax())
    repeats = warning(
        "timefield_repeats", count=len(time) - len(picks), gap=float(gap[worst]), pick=int(used[worst]) + 1
    )
    return picks, [repeats]


def _number_positions(x: Floats) -> Integers:
    values, index = np.unique(x, return_inverse=True)
    return np.asarray(np.r_[0, np.cumsum(np.diff(values) > SAME_POSITION)][index])

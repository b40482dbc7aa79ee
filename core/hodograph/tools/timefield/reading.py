"""Multi-fold picks from a table, an .sgt file, a tx.in file or a project."""

from collections import Counter

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike
from hodograph.formats.opening import read_shots, saved_work
from hodograph.formats.options import AUTOMATIC, ReadOptions
from hodograph.formats.shots import ShotPicks
from hodograph.formats.strict_json import as_mapping, number_rows
from hodograph.numerics.arrays import Floats

KEY = "timefield"


def read_picks(
    path: PathLike, options: ReadOptions = AUTOMATIC, phase: str | None = None
) -> tuple[Floats, list[Notice]]:
    """Rows of source position, receiver position and time, in km and s."""
    if (work := saved_work(path, KEY, options)) is not None:
        return number_rows(as_mapping(work).get("picks"), 3), []
    picks, notices = read_shots(path, options)
    rows, remarks = one_phase(picks, phase)
    return rows, notices + remarks


def phases(picks: ShotPicks) -> list[str]:
    """The phases' names, the most picked first."""
    return [name for name, _ in Counter(picks.phase).most_common()]


def one_phase(picks: ShotPicks, phase: str | None) -> tuple[Floats, list[Notice]]:
    """The rows of the named phase, or of the most picked: a time field belongs to one wave."""
    names, notices = phases(picks), []
    if phase is not None and phase not in names:
        raise HodographError(
            "timefield_no_phase", phase=phase, phases=", ".join(filter(None, names[:20])) or "–"
        )
    if phase is None and len(names) > 1:
        phase = names[0]
        notices.append(warning("timefield_phase_chosen", phase=phase, others=", ".join(names[1:20])))
    if len(picks) and np.ptp(picks.shot_elevation) + np.ptp(picks.receiver_elevation) > 0:
        notices.append(note("timefield_elevations"))
    rows = np.c_[picks.shot_x, picks.receiver_x, picks.t]
    return rows[[phase in (None, name) for name in picks.phase]], notices

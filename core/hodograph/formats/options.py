"""What the user may say about a file, and what comes back from opening it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from hodograph.errors import HodographError, Notice
from hodograph.survey.line import SurveyLine, as_line
from hodograph.survey.phase import GivenPhases, Phase, PhaseMap, WaveType
from hodograph.survey.phase_names import wave_of
from hodograph.survey.project import Project
from hodograph.survey.stations import as_survey
from hodograph.survey.table import Ground, Survey

Decimal = Literal[".", ","]
Side = Literal["both", "left", "right"]
SIDE_SIGNS: dict[Side, int] = {"both": 0, "left": -1, "right": 1}
Role = Literal[
    "x",
    "t",
    "reverse",
    "error",
    "phase",
    "shot",
    "record",
    "shot_elevation",
    "receiver_elevation",
    "shot_depth",
    "shot_y",
    "receiver_y",
    "skip",
]
"""What a table's column holds. "shot" is the source's position; "x" is then the receiver's.

"reverse" is the time from a shot at the spread's other end, and makes "t" that from the forward shot.
With "shot_y" and "receiver_y" the positions are on the map, and "shot" and "x" are the eastings.
"""


@dataclass(frozen=True)
class ReadOptions:
    """Each None is worked out from the file. A scale is the file's units in one km or s: 1000 for m or ms.

    `length_scale` and `time_scale` serve the columns of a table whose headers name no unit. Pick files
    have customary units of their own, which only `pick_scales` (length, time) overrides.
    """

    length_scale: float = 1.0
    time_scale: float = 1.0
    pick_scales: tuple[float, float] | None = None
    encoding: str | None = None
    decimal: Decimal | None = None
    sheet: str | None = None
    roles: tuple[Role, ...] | None = None
    phases: GivenPhases | None = None
    shot: int | None = None
    """The shot's place along the line, from 0. None opens every shot as a job of its own."""
    side: Side = "both"
    origin_time: float | None = None
    """Seconds after midnight, from which a table's times of day count."""
    whole_line: bool = False
    """Open all the shots as one project, which has `shot` in view."""
    elevations_by_header: bool = True
    """Whether a column headed as an elevation, a depth or a record counts even if `roles` skips it."""


AUTOMATIC = ReadOptions()


@dataclass(frozen=True)
class Opened:
    """One job of a file, with what the reader skipped, assumed or doubted."""

    project: Project
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class OpenedLine:
    """A file's survey, with what the reader said and the scales of the file's own units.

    Its phases are still the file's labels.
    """

    survey: Survey
    notices: tuple[Notice, ...] = ()
    length_scale: float = 1.0
    time_scale: float = 1.0
    project: Project | None = None
    """The saved project that holds the line, if it came from one."""

    @classmethod
    def of(
        cls,
        line: SurveyLine,
        notices: Iterable[Notice] = (),
        scales: tuple[float, float] = (1.0, 1.0),
        topography: Ground = (),
    ) -> "OpenedLine":
        """From the picks as a file lists them."""
        survey, said = as_survey(line, topography)
        return cls(survey, (*notices, *said), *scales)

    @cached_property
    def line(self) -> SurveyLine:
        return as_line(self.survey)


def has_shots(roles: Sequence[Role] | None) -> bool:
    """Whether a table with these columns holds a line of shots, and not the curves of one source."""
    return "shot" in (roles or ()) or "reverse" in (roles or ())


def parse_roles(text: str) -> tuple[Role, ...]:
    """Roles as typed on a command line: "skip,x,t". An empty entry or a dash is "skip"."""
    known: dict[str, Role] = {role: role for role in get_args(Role)} | {"": "skip", "-": "skip"}
    words = [word.strip().lower() for word in text.split(",")]
    if not known.keys() >= set(words):
        raise HodographError("option_bad_columns", text=text[:100])
    return tuple(known[word] for word in words)


def parse_phases(text: str) -> PhaseMap:
    """Phases as typed on a command line: "Pg=1,Pn=2,PmP=r1,7=s1". A standard S phase needs no "s"."""
    mapping: dict[str, Phase] = {}
    for entry in text.split(","):
        name, sign, role = (part.strip() for part in entry.rpartition("="))
        if not sign or (phase := parse_phase(role, wave_of(name))) is None:
            raise HodographError("option_bad_phases", text=entry[:100])
        mapping[name] = phase
    return mapping


def parse_phase(text: str, wave: WaveType = "P") -> Phase | None:
    """A number is a branch, "r1" the reflection from the base of layer 1, and "i1" that from its interlayer.

    A "p" or an "s" before any of them names the wave.
    """
    if not (match := re.fullmatch(r"([ps]?)([ri]?)([1-9][0-9]{0,2})", text.lower())):
        return None
    wave = "S" if match[1] == "s" else "P" if match[1] else wave
    return Phase(wave, "reflected" if match[2] else "refracted", int(match[3]) - 1, match[2] == "i")

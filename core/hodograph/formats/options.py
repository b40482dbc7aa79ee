"""What the user may say about a file, and what comes back from opening it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from hodograph.errors import HodographError, Notice
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Kind, Project
from hodograph.survey.reflector import Reflector

Decimal = Literal[".", ","]
Side = Literal["both", "left", "right"]
Role = Literal["x", "t", "reverse", "error", "phase", "shot", "skip"]
"""What a table's column holds. "shot" is the source's position; "x" is then the receiver's.

"reverse" is the time from a shot at the spread's other end, and makes "t" that from the forward shot.
"""

PhaseMap = Mapping[str, tuple[Kind, int]]
"""The table and the curve, from 0, that each phase goes to. Phases not named are left out."""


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
    phases: PhaseMap | None = None
    shot: int | None = None
    """Index, from 0, into the shots' sorted positions. None opens every shot as a job of its own."""
    side: Side = "both"
    origin_time: float | None = None
    """Seconds after midnight, from which a table's times of day count."""
    whole_line: bool = False
    """Open all the shots as one project, which has `shot` in view."""


AUTOMATIC = ReadOptions()


@dataclass(frozen=True)
class Opened:
    """One job of a file, with what the reader skipped, assumed or doubted."""

    project: Project
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class OpenedLine:
    """A file's line of shots, with what the reader said and the scales of the file's own units."""

    line: SurveyLine
    notices: tuple[Notice, ...] = ()
    length_scale: float = 1.0
    time_scale: float = 1.0
    project: Project | None = None
    """The saved project that holds the line, if it came from one."""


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
    """Phases as typed on a command line: "Pg=1,Pn=2,PmP=r1".

    A number is a branch, "r1" the reflection from the base of layer 1, and "i1" that from its interlayer.
    """
    mapping: dict[str, tuple[Kind, int]] = {}
    for entry in text.split(","):
        match = re.fullmatch(r"(.*)=\s*([ri]?)([1-9][0-9]{0,2})\s*", entry)
        if not match:
            raise HodographError("option_bad_phases", text=entry[:100])
        index = int(match[3]) - 1
        mapping[match[1].strip()] = (
            ("reflected", Reflector(index, match[2] == "i").column) if match[2] else ("refracted", index)
        )
    return mapping

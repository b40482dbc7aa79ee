"""Problems as a code with values. The application words and translates them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

Level = Literal["error", "warning", "note"]

Interval = tuple[float, float]
"""The low and the high end of a value's 90 % interval."""


@dataclass(frozen=True)
class Place:
    """A spot in the project's tables. All indices count from 0; column 0 is X and column 1 is T."""

    table: str
    curve: int = 0
    row: int | None = None
    column: int | None = None


class Measured(float):
    """A notice's number that knows its 90 % error, and perhaps the ends of that interval."""

    error: float
    interval: Interval | None

    def __new__(cls, value: float, error: float = 0.0, interval: Interval | None = None) -> "Measured":
        measured = super().__new__(cls, value)
        measured.error, measured.interval = error, interval
        return measured


@dataclass(frozen=True)
class Notice:
    """Something the interpreter should know.

    Values are in km, s and km/s. Branch, row and line numbers among them count from 1, as people do.
    A value may be a `Place` or another `Notice`, which is then worded in turn.
    """

    code: str
    values: Mapping[str, Any] = field(default_factory=dict)
    level: Level = "warning"
    place: Place | None = None


def warning(code: str, place: Place | None = None, /, **values: Any) -> Notice:
    """The result may be wrong, or some input was not used."""
    return Notice(code, values, "warning", place)


def note(code: str, place: Place | None = None, /, **values: Any) -> Notice:
    """The result rests on an assumption, or the program did something worth telling."""
    return Notice(code, values, "note", place)


class HodographError(ValueError):
    """Input that cannot be used. `notice` holds the cause and the place."""

    def __init__(self, code: str, place: Place | None = None, /, **values: Any) -> None:
        details = ", ".join(f"{name}={value}" for name, value in values.items())
        super().__init__(f"{code}: {details}" if details else code)
        self.notice = Notice(code, values, "error", place)


OUT_OF_MEMORY = Notice("out_of_memory", level="error")
"""What to say of a `MemoryError`, which is no fault of the program's."""


def notice_of(error: HodographError | MemoryError) -> Notice:
    return error.notice if isinstance(error, HodographError) else OUT_OF_MEMORY


class Cancelled(Exception):
    """Raised by a progress callback to stop the calculation that called it."""


Progress = Callable[[float], None]
"""Told the fraction done, often enough to cancel promptly. It may raise `Cancelled`."""


def no_progress(fraction: float) -> None:
    """The callback for callers that neither watch nor cancel."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that makes up this part of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)

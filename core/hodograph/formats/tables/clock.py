"""Arrivals given as times of day, as in earthquake bulletins."""

import datetime
import re

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.tables.numerals import Cells, Exact
from hodograph.numerics.arrays import Floats

_DATE = re.compile(r"\d{1,4}[-./]\d\d?[-./]\d{1,4}", re.ASCII)
_CLOCK = re.compile(
    rf"(?:{_DATE.pattern}[ T]+|\d+ days?,? )?"
    r"(?:(?P<hours>[01]?\d|2[0-4]):|(?=\d+:\d\d[.,]))"  # Excel shows 10:00:05.3 as 00:05.3.
    r"(?P<minutes>[0-5]?\d):(?P<seconds>(?:[0-5]?\d|60)(?:[.,]\d{1,12})?) ?(?P<half>[AP]M)?Z?",
    re.ASCII,
)
_HOUR, _DAY = 3600, 86_400
_SEARCHED_ROWS = 200
_LONGEST_TRAVEL = 0.75 * _HOUR
"""No body wave takes longer, so a greater delay is a slip of the hour or the time zone."""


def is_clock_time(text: str) -> bool:
    return ":" in text and bool(_CLOCK.fullmatch(text))


def seconds_of_day(text: str) -> float | None:
    """The time in a text like "10:00:05.3". A date or a count of days before it is passed over."""
    if not (match := _CLOCK.fullmatch(text.strip())):
        return None
    hours = int(match["hours"] or 0)
    if match["half"]:
        hours = hours % 12 + 12 * (match["half"] == "PM")
    return hours * _HOUR + int(match["minutes"]) * 60 + float(match["seconds"].replace(",", "."))


def clock_text(seconds: float) -> str:
    """The time of day so long after any midnight. Spreadsheets count on through days and dates."""
    return (datetime.datetime.min + datetime.timedelta(seconds=seconds % _DAY)).time().isoformat()


def agrees_with_clock(shown: str, seconds: float) -> bool:
    """Whether the text is this time of day, rounded or cut off to the digits that it has."""
    last_digit = 0.1 ** len(re.findall(r"(?:[.,](\d+))?\D*$", shown)[0])
    after = _seconds_after(shown, seconds)
    return after is not None and abs(after) < last_digit


def origin_seconds(text: str) -> float | None:
    """An origin time as the user types it: with the hours, or it would be a guess."""
    return seconds_of_day(text) if text.count(":") == 2 else None


def clock_columns(cells: Cells) -> list[int]:
    """The columns whose figures are mostly times of day. One time all the way down is no arrival."""
    found = []
    rows = [row for row in cells[:_SEARCHED_ROWS] if any(":" in text for text in row)]
    for column in sorted({column for row in rows for column, text in enumerate(row) if is_clock_time(text)}):
        figures = [row[column] for row in cells[:_SEARCHED_ROWS] if row[column][:1].isdigit()]
        clocks = list(filter(is_clock_time, figures))
        if 2 * len(clocks) > len(figures) and len(set(clocks)) > 1:
            found.append(column)
    return found


def count_from_origin(cells: list[list[str]], column: int, origin: float) -> None:
    """Put seconds after `origin` in place of a column's times of day, also across midnight.

    An arrival at 00:00:00 is often written as its date alone. So a date counts as midnight, if that is soon
    after the origin and its row has other figures.
    """
    to_midnight = -origin % _DAY
    takes_dates = 0 < to_midnight < _LONGEST_TRAVEL
    for row in cells:
        if (seconds := _seconds_after(row[column], origin)) is not None:
            row[column] = Exact(round(seconds, 9))
        elif takes_dates and _DATE.fullmatch(row[column]) and sum(t[-1:].isdigit() for t in row) > 1:
            row[column] = Exact(round(to_midnight, 9))


def _seconds_after(text: str, origin: float) -> float | None:
    if (seconds := seconds_of_day(text)) is None:
        return None
    period = _DAY if text.count(":") > 1 else _HOUR
    return (seconds - origin + period / 2) % period - period / 2


def check_origin(times: Floats) -> None:
    """Refuse an origin time that most arrivals come before, or long after."""
    finite = times[np.isfinite(times)]
    if len(finite) and not 0 < (typical := float(np.median(finite))) < _LONGEST_TRAVEL:
        code = "origin_time_late" if typical <= 0 else "origin_time_early"
        raise HodographError(code, minutes=abs(typical) / 60)

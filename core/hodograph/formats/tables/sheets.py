"""What every workbook comes down to: sheets of cells as text, with numbers at their full precision."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from zipfile import ZipFile

from hodograph.errors import HodographError
from hodograph.formats.tables.clock import clock_text
from hodograph.formats.tables.numerals import Exact
from hodograph.limits import MEGABYTE, MOST_UNPACKED_BYTES, check_cells


class Merged(NamedTuple):
    """Cells joined down a column, from row `first` to row `last`. All indices count from 0."""

    column: int
    first: int
    last: int


@dataclass
class Grid:
    """A sheet's rows, which may differ in length. `has_hidden` tells of hidden rows or columns."""

    rows: list[list[str]]
    merged: Sequence[Merged] = field(default_factory=list)
    has_hidden: bool = False


class Sheet(NamedTuple):
    """A sheet that is read on demand: `top(count)` gives its first rows, and `whole()` all of it."""

    name: str
    visible: bool
    top: Callable[[int], Iterable[Sequence[str]]]
    whole: Callable[[], Grid]


def cell_text(value: Any) -> str:
    if value is None:
        return ""
    if type(value) in (int, float):
        return Exact(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if isinstance(value, datetime.timedelta):
        return clock_text(value.total_seconds())
    return str(value).strip()


def filled_rows(rows: Iterable[list[str]]) -> list[list[str]]:
    """The rows down to the last filled one, each up to its last filled cell."""
    kept: list[list[str]] = []
    width = 0
    for number, row in enumerate(rows, 1):
        check_cells(number, 1, saved=True)  # Empty rows may run to the edge of the sheet.
        while row and not row[-1]:
            row.pop()
        if row:
            width = max(width, len(row))
            check_cells(number, width)
            kept += [[] for _ in range(number - 1 - len(kept))] + [row]
    return kept


def check_unpacked_size(archive: ZipFile, file: str) -> None:
    """zipfile never unpacks more than an entry's stated size, so the stated sizes bound the work."""
    if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise HodographError("limit_workbook", file=file, limit=MOST_UNPACKED_BYTES // MEGABYTE)


@contextmanager
def reporting_damage(file: str) -> Iterator[None]:
    """A damaged part fails in the libraries with any of a dozen exception types."""
    try:
        yield
    except (HodographError, MemoryError):
        raise
    except Exception as error:
        raise HodographError("workbook_damaged", file=file) from error

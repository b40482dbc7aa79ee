"""A block of cells taken apart: what stands above the numbers, the headers, and the columns' values."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice, pairwise
from typing import Literal

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.options import Decimal
from hodograph.formats.tables.cells import cell_name, column_name, padded
from hodograph.formats.tables.clock import clock_columns, count_from_origin
from hodograph.formats.tables.header_units import unit_symbol
from hodograph.formats.tables.headers import Header, is_unit, read_header
from hodograph.formats.tables.numerals import (
    Cells,
    decimal_mark,
    first_doubtful,
    parse_column,
    parse_number,
    proven_mark,
)
from hodograph.formats.tables.spaced import Unplaced
from hodograph.numerics.arrays import Flags, Floats

Content = Literal["blank", "failed", "words", "numbers"]
"""What fills a column. "failed" cells, such as #N/A, stand where numbers were meant."""

_TOP_ROWS = 200
_FAILED = re.compile(r"(?i)#[#A-ZА-Я].*|=.+|err(or)?|nan|n/?a|null|none|-?inf|[-–—?*]+")
_WITH_UNIT = re.compile(r"(.{0,30}\d)\s*([^\W\d]{1,7}|°)")
_MONTH = (
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|"
    "янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|thg? ?\\d+"
)
_DATE = re.compile(
    rf"(?i)(\d{{1,4}}([-./])\d\d?\2\d{{1,4}}|\d\d?[-./ ]({_MONTH})[^\W\d]*\.?([-./ ]\d+)?"
    rf"|({_MONTH})[^\W\d]*[-./ ]\d+"
    r"|\d\d?/\d\d?|\d+:\d\d[:.,\d]*)([ T]\d\d?:[\d:.]+)?"
)


def is_date(text: str) -> bool:
    """Whether a cell looks like a date or a time of day, as a spreadsheet makes of "12.5"."""
    return len(text) < 40 and bool(_DATE.fullmatch(text))


class Block:
    """`columns`, `values` and `set_aside` cover the rows from `first_row` on.

    `clocks` are the columns of times of day. They hold numbers only if `origin_time` is given.
    """

    def __init__(
        self, cells: Cells, decimal: Decimal | None = None, origin_time: float | None = None
    ) -> None:
        self.cells = padded(cells)
        self.width = len(self.cells[0]) if self.cells else 0
        self._stated_decimal = decimal
        self.clocks = clock_columns(self.cells)
        if origin_time is not None:
            for column in self.clocks:
                count_from_origin(self.cells, column, origin_time)
        units = [_take_units_off(self.cells, column) for column in range(self.width)]
        self.header_row, self.first_row = _find_body(self.cells)
        body = self.cells[self.first_row :]
        self.columns: list[Sequence[str]] = list(zip(*body, strict=True)) if body else [()] * self.width
        self.decimal = decimal or decimal_mark(body)
        self._marks = [decimal or self._own_mark(column) for column in self.columns]
        self.values: list[Floats] = [
            parse_column(*pair) for pair in zip(self.columns, self._marks, strict=True)
        ]
        above = [] if self.header_row is None else self.cells[self.header_row : self.first_row]
        texts = (" ".join([*(row[index] for row in above), unit]) for index, unit in enumerate(units))
        self.headers: list[Header] = [read_header(" ".join(text.split())) for text in texts]
        for column in self.clocks if origin_time is not None else ():
            self.headers[column] = _clock_header(self.headers[column])

    def name(self, row: int, column: int) -> str:
        """The source's name for a cell of the body."""
        return cell_name(self.first_row + row, column)

    def listed(self, columns: Sequence[int]) -> str:
        """Columns as messages name them: "B (Offset), C"."""
        texts = ((column_name(column), self.headers[column].text[:30]) for column in columns[:20])
        return ", ".join(f"{name} ({text})" if text else name for name, text in texts)

    def complete(self, columns: Sequence[int]) -> Flags:
        """The rows of data that have a number in each of the columns."""
        return np.logical_and.reduce([~self.set_aside, *(np.isfinite(self.values[c]) for c in columns)])

    def fill_down(self, column: int, rows: Flags) -> bool:
        """Give each of the rows the entry above it, if entries stand only at the heads of groups of rows.

        That is how merged cells arrive in a paste or a text file. Returns whether it was so.
        """
        texts, chosen = list(self.columns[column]), np.flatnonzero(rows).tolist()
        pairs = [(texts[above], texts[below]) for above, below in pairwise(chosen)]
        if not chosen or not texts[chosen[0]] or any(above and above == below for above, below in pairs):
            return False
        if 2 * sum(not texts[row] for row in chosen) < len(chosen):
            return False
        for above, below in pairwise(chosen):
            texts[below] = texts[below] or texts[above]
        self.columns[column], self.values[column] = texts, parse_column(texts, self._marks[column])
        return True

    def require_numbers(self) -> None:
        if "numbers" not in self.contents:
            raise HodographError("table_no_numbers")

    def scales(
        self, columns: Sequence[int], quantities: Sequence[str], default: float
    ) -> tuple[dict[int, float], list[Notice]]:
        """Each column's scale: its header's unit, else that of the first one that names one, else `default`.

        An error column's unit speaks for that column alone.
        """
        named = {c: unit for c in columns if (unit := self.headers[c].unit) and unit.quantity in quantities}
        shared = next((u.scale for c, u in named.items() if self.headers[c].meaning != "error"), default)
        surprising = {
            unit: [c for c in named if named[c] == unit] for unit in named.values() if unit.scale != default
        }
        notices = [
            note("table_header_unit", columns=self.listed(found), unit=unit.symbol)
            for unit, found in surprising.items()
        ]
        scales = {c: named[c].scale if c in named else shared for c in columns}
        for column, scale in scales.items():
            header = self.headers[column]
            if header.unread_unit and (header.unit is None or column in named):
                read_as = header.unit.symbol if header.unit else unit_symbol(scale, quantities[0])
                values = {"column": self.listed([column]), "unit": header.unread_unit, "read_as": read_as}
                notices.append(warning("table_unknown_unit", None, **values))
        return scales, notices

    def others(self, column: int) -> list[int]:
        """Rows in which a column holds something other than a number."""
        texts = self.columns[column]
        return [row for row in np.flatnonzero(np.isnan(self.values[column])).tolist() if texts[row]]

    @cached_property
    def contents(self) -> list[Content]:
        return [self._content(column) for column in range(self.width)]

    @cached_property
    def set_aside(self) -> Flags:
        """Rows that hold no data although they may hold numbers: totals, and those commented out with #."""
        aside = np.zeros(len(self.cells) - self.first_row, bool)
        for column, texts in enumerate(self.columns):
            for row in self.others(column):
                text = texts[row]
                comment = column == 0 and text.startswith("#") and not _FAILED.fullmatch(text)
                aside[row] |= comment or (row >= len(aside) - 20 and "total" in read_header(text).says)
        return aside

    @property
    def title(self) -> str:
        """The first text that stands alone above the headers."""
        rows = self.cells[: self.first_row if self.header_row is None else self.header_row]
        lone = (filled[0] for row in rows if len(filled := [cell for cell in row if cell]) == 1)
        return next((text.lstrip("# ")[:200] for text in lone if parse_number(text) is None), "")

    def notices(self, used: Sequence[int]) -> list[Notice]:
        """What was passed over around the used columns, and any doubt about their decimal mark."""
        found = []
        top = [index for index, row in enumerate(self.cells[: self.first_row]) if _count_numbers(row)]
        if top:
            found.append(warning("table_numbers_above", first=top[0] + 1, start=self.first_row + 1))
        unplaced = (index for index, row in enumerate(self.cells) if isinstance(row[0], Unplaced))
        found += [warning("table_unplaced_line", line=index + 1) for index in islice(unplaced, 1)]
        for row in np.flatnonzero(self.set_aside).tolist():
            if any(np.isfinite(self.values[column][row]) for column in used):
                text = next(
                    cell for cell in self.cells[self.first_row + row] if cell and parse_number(cell) is None
                )
                found.append(warning("table_row_set_aside", row=self.first_row + row + 1, text=text[:40]))
        return found[:100] + ([] if self._stated_decimal else self._decimal_doubts(used))

    def _own_mark(self, column: Sequence[str]) -> Decimal:
        """A column pasted from elsewhere may have a mark of its own."""
        other = "," if self.decimal == "." else "."
        return (proven_mark(column) if other in "".join(column) else None) or self.decimal

    def _decimal_doubts(self, used: Sequence[int]) -> list[Notice]:
        proven = proven_mark(chain.from_iterable(self.columns[column] for column in used))
        for column in used:
            texts, mark = self.columns[column], self._marks[column]
            row = first_doubtful(texts, "," if mark == "." else ".")
            if row is not None:
                return [warning("table_read_as_thousands", **self._reading(row, column))]
        for column in () if proven else used:
            row = first_doubtful(self.columns[column], self.decimal)
            if row is not None and self.decimal == ",":
                return [warning("table_read_as_decimal", **self._reading(row, column))]
            if row is not None:
                return [note("table_read_as_decimal", **self._reading(row, column))]
        return []

    def _reading(self, row: int, column: int) -> dict[str, str | float]:
        text, value = self.columns[column][row], float(self.values[column][row])
        return {"cell": self.name(row, column), "text": text, "value": value}

    def _content(self, column: int) -> Content:
        numbers = int(np.isfinite(self.values[column]).sum())
        texts = [self.columns[column][row] for row in self.others(column)]
        words = sum(not (_FAILED.fullmatch(text) or (numbers and is_date(text))) for text in texts)
        if numbers and numbers + len(texts) >= 2 * words:
            return "numbers"
        return "words" if words else "failed" if texts else "blank"


def _clock_header(header: Header) -> Header:
    """Times of day become seconds whatever the header says, and are arrivals unless it says otherwise."""
    is_other = header.says & {"derived", "shot"}
    return replace(header, meaning="other" if is_other else "t", unit=read_header("s").unit)


def _take_units_off(cells: list[list[str]], column: int) -> str:
    """If most numbers of a column are typed like "120 m", leave the bare numbers and return the unit."""
    top = [row[column] for row in cells[:_TOP_ROWS] if row[column][:1].isdigit()]
    endings = Counter(match[2] for text in top if (match := _WITH_UNIT.fullmatch(text)))
    unit = next((end for end, count in endings.most_common(1) if 2 * count > len(top) and is_unit(end)), "")
    for row in cells if unit else ():
        if (match := _WITH_UNIT.fullmatch(row[column])) and match[2] == unit:
            row[column] = match[1]
    return unit


def _count_numbers(row: Sequence[str]) -> int:
    return sum(parse_number(cell) is not None for cell in row if cell)


def _names_columns(row: Sequence[str]) -> bool:
    """A side note in the same row may hold a number."""
    meanings = [read_header(cell).meaning for cell in row if cell and not is_unit(cell)]
    named = sum(meaning in ("x", "t", "shot") for meaning in meanings)
    return "t" in meanings and ("x" in meanings or "shot" in meanings) and _count_numbers(row) < named


def _find_body(cells: list[list[str]]) -> tuple[int | None, int]:
    """The header's first row, if there is one, and the first row of data."""
    filled = [index for index, row in enumerate(cells) if any(row)]
    top = filled[:_TOP_ROWS]
    header = next((index for index in top if _names_columns(cells[index])), None)
    if header is not None and sum(_is_bare_data(cells[index]) for index in top if index < header) > 2:
        header = None
    below = [index for index in filled if header is None or index > header]
    numeric = _numeric_columns([cells[index] for index in below[: 2 * _TOP_ROWS]])
    first = next(
        (index for index in below if _is_data(cells[index], numeric, header is not None)), len(cells)
    )
    above = [index for index in top if index < first]
    named = [index for index in above if _names_columns(cells[index])]
    worded = [
        i for i in above if sum(map(bool, cells[i])) >= min(2, len(numeric)) and not _count_numbers(cells[i])
    ]
    return max(named or worded, default=None), first


def _is_bare_data(row: Sequence[str]) -> bool:
    return 2 <= _count_numbers(row) == sum(map(bool, row))


def _numeric_columns(rows: list[list[str]]) -> list[int]:
    counts = ((_count_numbers(column), sum(map(bool, column))) for column in zip(*rows, strict=True))
    return [index for index, (numbers, filled) in enumerate(counts) if numbers and 2 * numbers >= filled]


def _is_data(row: Sequence[str], numeric: list[int], under_header: bool) -> bool:
    """A title may hold a number or two, and a row of data a word."""
    texts = [row[index] for index in numeric if row[index]]
    numbers = _count_numbers(texts)
    spoilt = sum(bool(_FAILED.fullmatch(text)) or is_date(text) for text in texts)
    words = len(texts) - numbers - spoilt
    if row[0].startswith("#") and not _FAILED.fullmatch(row[0]):
        return False
    if under_header:
        return numbers + spoilt > 0 and not all(set(text) <= set("-=") for text in texts)
    lone = sum(map(bool, row)) < min(2, len(numeric))
    return (numbers > 2 * words and not lone) or (spoilt >= 2 and not words)

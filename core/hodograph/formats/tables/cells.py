"""Text to cells: find the separator, then the rows and columns."""

import csv
import re
from collections import Counter

from hodograph.formats.decoding import split_lines
from hodograph.formats.tables.headers import is_unit, join_units
from hodograph.formats.tables.numerals import Cells, decimal_mark, parse_column, parse_number
from hodograph.formats.tables.spaced import is_comment, split_at_spaces
from hodograph.limits import MOST_TABLE_ROWS, check_cells

__all__ = [
    "Cells",
    "cell_name",
    "column_name",
    "decimal_mark",
    "padded",
    "parse_column",
    "parse_number",
    "split_text",
]

_LONGEST_CELL = 50
"""On average. A longer line than the most columns of this length is no row of a table."""

_RUN_TOGETHER = re.compile(r"(?!\d{1,4}[-.]\d\d?[-.]\d{1,4}$)(?=.*\d)[-+\d.,;|\s]+")
"""Numerals and separators that are neither one number nor a date."""


def cell_name(row: int, column: int) -> str:
    """A spreadsheet's name for a cell, such as "B7". Both indices count from 0."""
    return f"{column_name(column)}{row + 1}"


def column_name(column: int) -> str:
    rest, letter = divmod(column, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def padded(rows: Cells) -> list[list[str]]:
    """The rows, each as long as the longest."""
    width = max(map(len, rows), default=0)
    check_cells(len(rows), width)
    return [[*row] if len(row) == width else [*row, *[""] * (width - len(row))] for row in rows]


def split_text(text: str, *, from_file: bool = False) -> list[list[str]]:
    """The cells of tab, semicolon, bar, comma or space separated text, in rows of equal length.

    Pasted lines like "1,5" are one column with decimal commas. A file holds at least two columns.
    """
    lines = split_lines(text.lstrip("\ufeff"))
    if len(lines) > MOST_TABLE_ROWS:
        # Whole columns, copied or saved, end in blank rows down to the edge of the sheet.
        lines = split_lines(text.lstrip("\ufeff").rstrip(" \t\r\n;,"))
    check_cells(len(lines), 1)
    check_cells(1, max(map(len, lines), default=0) // _LONGEST_CELL)
    declared = re.fullmatch(r'(?i)"?sep=(.)"?\s*', lines[0]) if lines else None
    if declared:
        lines[0] = ""
    separator = declared[1] if declared else _separator(_sample(lines), from_file)
    rows = split_at_spaces(lines) if separator == " " else _split_at(lines, separator)
    if separator == "\t" and from_file:
        rows = _without_padding(rows)
    return padded(_rejoin_units(rows)) if any(rows) else [[""] for _ in rows]


def _sample(lines: list[str]) -> list[str]:
    spread = lines[:100] + lines[100 :: max(1, len(lines) // 200)]
    return [line[:5000] for line in spread if line.strip() and not is_comment(line)]


def _separator(lines: list[str], from_file: bool) -> str:
    """The separator that leaves most lines' numbers whole. Commas and spaces also occur inside cells, so
    they must do twice as well as the others."""
    numeric = [line for line in lines if re.search(r"\d", line)]
    if not from_file and all(map(_is_one_cell, lines)):
        return "\t"

    def score(separator: str) -> int:
        rows = [line.split() for line in numeric] if separator == " " else _split_at(numeric, separator)
        return sum(_is_cleanly_split(row) for row in rows if len(row) > 1) * (1 if separator in ", " else 2)

    return max("\t;|, ", key=score)


def _is_one_cell(line: str) -> bool:
    """A number, or words such as "T, ms" that neither part two numbers nor name two columns."""
    if "\t" in line or re.search(r"\d +[-+.]?\d", line):
        return False
    if parse_number(line) is not None:
        return True
    return is_unit(line.partition(",")[2]) or not re.search("[;,|]", line)


def _is_cleanly_split(row: list[str]) -> bool:
    """Some cell is a number or starts like one, and none is several numbers or part of one."""
    others = [cell for cell in row if parse_number(cell) is None]
    has_number = len(others) < len(row) or any(cell[:1].isdigit() for cell in others)
    return has_number and not any(_RUN_TOGETHER.fullmatch(cell) for cell in others)


def _split_at(lines: list[str], separator: str) -> list[list[str]]:
    """A quotation mark that is never closed is plain text, so that it cannot swallow the rows after it."""
    check_cells(len(lines), max((line.count(separator) for line in lines), default=0))
    if any('"' in line for line in lines):
        try:
            ended = (line.rstrip(" ") + "\n" for line in lines)
            rows = list(csv.reader(ended, delimiter=separator, skipinitialspace=True, strict=True))
        except (csv.Error, ValueError):
            rows = [[cell.strip().strip('"') for cell in line.split(separator)] for line in lines]
    else:
        rows = [line.split(separator) for line in lines]
    return [list(map(str.strip, row)) for row in rows]


def _without_padding(rows: list[list[str]]) -> list[list[str]]:
    """In a two-column file typed by hand, any run of tabs or spaces may stand between X and T."""
    if any(sum(map(bool, row)) > 2 or (any(row) and not row[0]) for row in rows):
        return rows
    spaced = (re.fullmatch(r"([-+\d.,]+) +([-+\d.,]+)", row[0]) if len(row) == 1 else None for row in rows)
    return [
        list(pair.groups() if pair else filter(None, row)) for row, pair in zip(rows, spaced, strict=True)
    ]


def _rejoin_units(rows: list[list[str]]) -> list[list[str]]:
    """Mend a header such as `X, m,T, ms`, whose own commas were taken for separators."""
    usual = Counter(map(len, rows[:200])).most_common(1)[0][0] if rows else 0
    for index, row in enumerate(rows[:20]):
        if len(row) > usual and len(joined := join_units(row)) == usual:
            rows[index] = joined
    return rows

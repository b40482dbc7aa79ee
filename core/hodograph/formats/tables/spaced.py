"""Text whose columns are set apart by spaces, so that an empty cell leaves no mark but its width."""

import re

import numpy as np

from hodograph.formats.tables.headers import is_unit, join_units
from hodograph.formats.tables.numerals import parse_number
from hodograph.limits import check_cells

_TOKEN = re.compile(r'"[^"]*"|[^ ]+')


class Unplaced(str):
    """The first cell of a short line that does not show which columns it belongs to."""


def is_comment(line: str) -> bool:
    """Whether a line starts with #, other than in a spreadsheet's #N/A or ####."""
    return bool(re.match(r"\s*#(?![#A-ZА-Я/]{3})", line))


def split_at_spaces(lines: list[str]) -> list[list[str]]:
    """Where columns are of unequal length, a number's place on its line tells its column."""
    lines = [line.expandtabs().rstrip() for line in lines]
    rows = [[token.strip('"') for token in _TOKEN.findall(line)] for line in lines]
    counts = [0 if is_comment(line) else _count_numerals(row) for line, row in zip(lines, rows, strict=True)]
    body = [i for i, count in enumerate(counts) if count >= 2 or 0 < len(rows[i]) <= 2 * count]
    width = max((len(rows[i]) for i in body), default=0)
    check_cells(len(rows), width)
    if any(len(rows[i]) < width or lines[i].startswith(" " * 12) for i in body):
        aligned = _by_gutters([lines[i] for i in body], width)
        most = max(counts)
        for position, i in enumerate(body):
            rows[i] = aligned[position] if aligned else _by_single_spaces(lines[i], rows[i], width)
            if not aligned and most >= 4 and 2 <= len(rows[i]) < most:
                rows[i][0] = Unplaced(rows[i][0])
    width = max((len(rows[i]) for i in body[:100]), default=0)
    for i in set(range(len(rows))).difference(body):
        rows[i] = _words_as_cells(lines[i], rows[i], width)
    return rows


def _count_numerals(row: list[str]) -> int:
    return sum(cell.rstrip(".")[-1:].isdigit() and not cell[0].isalpha() for cell in row)


def _by_gutters(lines: list[str], width: int) -> list[list[str]]:
    """Rows cut at the places where every line has a space; none if that does not part all cells.

    More columns than any one line fills are believed only if every line fills whole pairs of them.
    """
    spans = [[match.span() for match in _TOKEN.finditer(line)] for line in lines]
    filled = np.zeros(max(map(len, lines)), bool)
    for start, end in {span for line in spans for span in line}:
        filled[start:end] = True
    column_at = (np.cumsum(filled & ~np.r_[False, filled[:-1]]) - 1).tolist()
    places = [[column_at[start] for start, _ in line] for line in spans]
    count = column_at[-1] + 1
    if any(len(set(line)) < len(line) for line in places):
        return []
    if count > width and any(set(line) != {column ^ 1 for column in line} for line in places):
        return []
    check_cells(len(lines), count)
    rows = [[""] * count for _ in lines]
    for row, text, line in zip(rows, lines, spans, strict=True):
        for start, end in line:
            row[column_at[start]] = text[start:end].strip('"')
    return rows


def _by_single_spaces(line: str, tokens: list[str], width: int) -> list[str]:
    """A script that joins cells with one space leaves a space for each empty cell too."""
    cells = line.split(" ")
    return cells if len(tokens) < len(cells) == width else tokens


def _words_as_cells(line: str, tokens: list[str], width: int) -> list[str]:
    """A header's words go over their columns. A line with too many words is a title, and stays whole."""
    if is_comment(line):
        tokens = line.strip().lstrip("#").split()
        if any(parse_number(token) is not None for token in tokens):
            return [line.strip()]
    for cells in (tokens, join_units(tokens), re.split(r" {2,}", line.strip().lstrip("# "))):
        if len(cells) == width and not any(map(is_unit, cells[1:])):
            return cells
    cells = tokens if all(map(is_unit, tokens)) else join_units(tokens)
    return cells if len(cells) <= width else [line.strip()]

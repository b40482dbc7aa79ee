"""The full values of copied cells. A spreadsheet's plain text has only the digits that it shows."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

from hodograph.formats.tables.clock import agrees_with_clock, clock_text, is_clock_time, seconds_of_day
from hodograph.formats.tables.headers import is_unit
from hodograph.formats.tables.numerals import Exact, parse_number

Values = dict[tuple[int, int], str]
"""The numbers of a copied block, written with a point, and its date-times, by row and column from 0."""

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_ROW_OR_CELL = re.compile(r"(?i)<(tr|td)\b([^<>]*)>")
_ATTRIBUTE = re.compile(r'(?i)\b(sdval|colspan|rowspan)="?([^"\s]*)')
_SECONDS_A_DAY = 86_400
_SHOWN = re.compile(r"(.*\d)\s*([^\W\d]{1,7}|°)?")


def excel_values(data: bytes, shape: tuple[int, int] = (0, 0)) -> Values:
    """From Excel's "XML Spreadsheet" format. Nothing if it is damaged.

    Hidden rows and columns are left out, as in the text, unless the text's `shape` has room for them all.
    """
    try:
        table = ElementTree.fromstring(data.partition(b"\0")[0]).find(f".//{_SPREADSHEET}Table")
        if table is None:
            return {}
        found = {
            (rows.start, columns.start): _excel_value(cell)
            for rows, line in _numbered(table, "Row", "Span")
            for columns, cell in _numbered(line, "Cell", "MergeAcross")
        }
        row_of, column_of = (
            _places_in_text(table, tag, {place[axis] for place in found}, shape[axis])
            for axis, tag in enumerate(("Row", "Column"))
        )
    except (ElementTree.ParseError, ValueError, LookupError):
        return {}
    return {
        (row_of[row], column_of[column]): text
        for (row, column), text in found.items()
        if text and row in row_of and column in column_of
    }


def _numbered(
    parent: ElementTree.Element, tag: str, span: str
) -> Iterator[tuple[range, ElementTree.Element]]:
    """The rows, columns or cells, each with the indices from 0 that it covers."""
    end = 0
    for element in parent.iterfind(_SPREADSHEET + tag):
        start = int(element.get(f"{_SPREADSHEET}Index", end + 1)) - 1
        end = start + 1 + int(element.get(_SPREADSHEET + span, 0))
        yield range(start, end), element


def _places_in_text(table: ElementTree.Element, tag: str, filled: set[int], size: int) -> dict[int, int]:
    """Where each filled row or column stands in a text that has `size` of them."""
    count = int(table.get(f"{_SPREADSHEET}Expanded{tag}Count", max(filled, default=-1) + 1))
    hidden = [own for own, line in _numbered(table, tag, "Span") if line.get(f"{_SPREADSHEET}Hidden") == "1"]
    waiting, skipped, places = hidden[::-1] if size < count else [], 0, {}
    for index in sorted(filled):
        while waiting and waiting[-1].stop <= index:
            skipped += waiting[-1].stop - waiting.pop().start
        if not waiting or index not in waiting[-1]:
            places[index] = index - skipped
    return places


def _excel_value(cell: ElementTree.Element) -> str:
    content = cell.find(f"{_SPREADSHEET}Data")
    if content is None or content.get(f"{_SPREADSHEET}Type") not in ("Number", "DateTime"):
        return ""
    return content.text or ""


def calc_values(html: str) -> Values:
    """From the `sdval` attributes of LibreOffice's HTML, which have its own decimal mark and no grouping."""
    values: Values = {}
    merged_until: dict[int, int] = {}
    row, column = -1, 0
    for tag, rest in _ROW_OR_CELL.findall(html if "sdval" in html else ""):
        if tag.lower() == "tr":
            row, column = row + 1, 0
            continue
        while merged_until.get(column, 0) > row:
            column += 1
        found = {name.lower(): text for name, text in _ATTRIBUTE.findall(rest)}
        if "sdval" in found:
            values[row, column] = found["sdval"].replace(",", ".")
        across, down = _span(found.get("colspan", ""), 4), _span(found.get("rowspan", ""), 7)
        if down > 1:
            merged_until.update(dict.fromkeys(range(column, column + across), row + down))
        column += across
    return values


def _span(text: str, most_digits: int) -> int:
    return int(text) if text.isdecimal() and len(text) <= most_digits else 1


def with_full_values(cells: list[list[str]], values: Values) -> list[list[str]]:
    """The cells of the text, each number or time of day replaced by the full value that it is a rounding of.

    So a value can never land in the wrong cell, and a date or a percentage stays what it looks like.
    "####", from a narrow column, shows no digits: it is replaced only if all the other numbers agree.
    """
    full, too_narrow, all_agree = [[*row] for row in cells], [], True
    for (row, column), text in values.items():
        inside = 0 <= row < len(cells) and 0 <= column < len(cells[row])
        shown, value = cells[row][column] if inside else "", parse_number(text)
        parts = _SHOWN.fullmatch(shown[:60])
        if is_clock_time(shown):
            seconds = seconds_of_day(text) if value is None else value % 1 * _SECONDS_A_DAY
            if seconds is not None and agrees_with_clock(shown, seconds):
                # A date with a time of day has 15 digits in all, which is good to 0.1 ms.
                full[row][column] = clock_text(round(seconds, 4))
        elif value is None:
            continue
        elif set(shown) == {"#"}:
            too_narrow.append((row, column, text))
        elif parts and (not parts[2] or is_unit(parts[2])) and _is_rounding(parts[1], value):
            full[row][column] = f"{text} {parts[2]}" if parts[2] else Exact(text)
        elif not shown or parse_number(shown) is not None:
            all_agree = False
    for row, column, text in too_narrow if all_agree else ():
        full[row][column] = Exact(text)
    return full


def _is_rounding(shown: str, value: float) -> bool:
    """Whether the text, with either decimal mark, is within half of its last digit of the value."""
    digits = re.sub("[^0-9]", "", re.split("[eEеЕ]", shown)[0]).lstrip("0")
    for mark in ".,":
        if (number := parse_number(shown, mark)) is not None:
            last_digit = abs(number) / int(digits) if digits else 0.1 ** max(shown.count("0") - 1, 0)
            if abs(number - value) <= 0.5 * last_digit + 1e-13 * abs(value):
                return True
    return False

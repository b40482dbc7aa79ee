"""The full values of copied cells. A spreadsheet's plain text has only the digits that it shows."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

from hodograph.formats.tables.headers import is_unit
from hodograph.formats.tables.numerals import Exact, parse_number

Values = dict[tuple[int, int], str]
"""The numbers of a copied block, written with a point, by row and column from 0."""

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_ROW_OR_CELL = re.compile(r"(?i)<(tr|td)\b([^<>]*)>")
_ATTRIBUTE = re.compile(r'(?i)\b(sdval|colspan|rowspan)="?([^"\s]*)')
_SHOWN = re.compile(r"(.*\d)\s*([^\W\d]{1,7}|°)?")


def excel_values(data: bytes) -> Values:
    """From Excel's "XML Spreadsheet" format. Hidden rows are left out, as in the text. Nothing if damaged."""
    values: Values = {}
    try:
        table = ElementTree.fromstring(data.partition(b"\0")[0]).find(f".//{_SPREADSHEET}Table")
        row, hidden = -1, 0
        for line in () if table is None else table.iterfind(f"{_SPREADSHEET}Row"):
            row = int(line.get(f"{_SPREADSHEET}Index", row + 2)) - 1
            count = 1 + int(line.get(f"{_SPREADSHEET}Span", 0))
            if line.get(f"{_SPREADSHEET}Hidden") == "1":
                hidden += count
            else:
                values.update(((row - hidden, column), text) for column, text in _excel_row(line))
            row += count - 1
    except (ElementTree.ParseError, ValueError, LookupError):
        return {}
    return values


def _excel_row(line: ElementTree.Element) -> Iterator[tuple[int, str]]:
    column = -1
    for cell in line.iterfind(f"{_SPREADSHEET}Cell"):
        column = int(cell.get(f"{_SPREADSHEET}Index", column + 2)) - 1
        content = cell.find(f"{_SPREADSHEET}Data")
        if content is not None and content.get(f"{_SPREADSHEET}Type") == "Number":
            yield column, content.text or ""
        column += int(cell.get(f"{_SPREADSHEET}MergeAcross", 0))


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
    """The cells of the text, each number replaced by the full value that it is a rounding of.

    So a value can never land in the wrong cell, and a date or a percentage stays what it looks like.
    "####", from a narrow column, shows no digits: it is replaced only if all the other numbers agree.
    """
    full, too_narrow, all_agree = [[*row] for row in cells], [], True
    for (row, column), text in values.items():
        inside = 0 <= row < len(cells) and 0 <= column < len(cells[row])
        shown, value = cells[row][column] if inside else "", parse_number(text)
        parts = _SHOWN.fullmatch(shown[:60])
        if value is None:
            continue
        if set(shown) == {"#"}:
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

"""OpenDocument spreadsheets, as LibreOffice saves them: one XML file of tables inside a zip archive.

The standard library's parser serves, since the packages for this format either are compiled for only some
systems or leave repeated and merged cells to the caller anyway.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from hodograph.errors import HodographError
from hodograph.formats.tables.clock import clock_text
from hodograph.formats.tables.numerals import Exact
from hodograph.formats.tables.sheets import Grid, Merged, Sheet, check_unpacked_size
from hodograph.limits import check_cells

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DURATION = re.compile(r"(-?)P(?:\d+[YMD])*(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+\.?\d*|\.\d+)S)?)?")
"""XML Schema's duration, in which any part may be absent. Whole days do not change the time of day."""


def ods_sheets(data: bytes, file: str) -> list[Sheet]:
    """A formula gives the value that was saved with it."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_unpacked_size(archive, file)
        notes = {
            name: archive.read(name) if name in archive.namelist() else b"spreadsheet"
            for name in ("mimetype", "META-INF/manifest.xml")
        }
        if b"spreadsheet" not in notes["mimetype"]:
            raise HodographError("workbook_other_archive", file=file)
        if b"encryption-data" in notes["META-INF/manifest.xml"]:
            raise HodographError("workbook_password", file=file)
        with archive.open("content.xml") as content:
            return list(_sheets(content))


def _sheets(content: IO[bytes]) -> Iterator[Sheet]:
    hidden_styles = set()
    reader = _GridReader()
    for _, element in iterparse(content):
        if element.tag == _TABLE + "table-row":
            reader.add_row(element)
            element.clear()
        elif element.tag == _TABLE + "table-column":
            reader.grid.has_hidden |= _is_hidden(element)
        elif element.tag == _STYLE + "style" and any(c.get(_TABLE + "display") == "false" for c in element):
            hidden_styles.add(element.get(_STYLE + "name"))
        elif element.tag == _TABLE + "table":
            visible = element.get(_TABLE + "style-name") not in hidden_styles
            yield Sheet(element.get(_TABLE + "name", ""), visible, reader.top, reader.whole)
            reader = _GridReader()


class _GridReader:
    """Like rows and cells are stored once with a count, which for the empty ones runs to the sheet's edge."""

    def __init__(self) -> None:
        self._merged: list[Merged] = []
        self.grid = Grid([], self._merged)
        self._next_row = self._width = 0

    def top(self, count: int) -> list[list[str]]:
        return self.grid.rows[:count]

    def whole(self) -> Grid:
        return self.grid

    def add_row(self, element: Element) -> None:
        row, count, rows = self._cells(element), _count(element, "rows-repeated"), self.grid.rows
        if row:
            self._width = max(self._width, len(row))
            check_cells(self._next_row + count, self._width)
            rows += [[]] * (self._next_row - len(rows)) + [row] * count
            self.grid.has_hidden |= _is_hidden(element)
        self._next_row += count

    def _cells(self, element: Element) -> list[str]:
        row: list[str] = []
        column = 0
        for cell in element:
            count = _count(cell, "columns-repeated")
            if cell.tag == _TABLE + "table-cell" and (text := _text(cell)):
                check_cells(1, column + count)
                row += [""] * (column - len(row)) + [text] * count
                if (span := _count(cell, "rows-spanned")) > 1:
                    self._merged.append(Merged(column, self._next_row, self._next_row + span - 1))
            column += count
        return row


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{name}", 1)))


def _is_hidden(element: Element) -> bool:
    return element.get(_TABLE + "visibility", "visible") != "visible"


def _text(cell: Element) -> str:
    """The cell's own value, not the digits that it shows. A comment on the cell is no part of it."""
    kind = cell.get(_OFFICE + "value-type")
    if kind in ("float", "percentage", "currency") and cell.get(_CALC_TYPE) != "error":
        return Exact(cell.attrib[_OFFICE + "value"])
    if kind == "date":
        return cell.attrib[_OFFICE + "date-value"].removesuffix("T00:00:00")
    if kind == "time" and (clock := _DURATION.fullmatch(cell.get(_OFFICE + "time-value", ""))):
        sign, hours, minutes, seconds = clock.groups("0")
        since_midnight = int(hours) % 24 * 3600 + int(minutes) * 60 + float(seconds)
        return clock_text(-since_midnight if sign else since_midnight)
    if kind == "string" and (text := cell.get(_OFFICE + "string-value", "").strip()):
        return text
    lines = cell.findall(_TEXT + "p")
    for gap in (gap for line in lines for gap in line.iter() if gap.tag in (_TEXT + "s", _TEXT + "tab")):
        gap.text = " "
    return "\n".join("".join(line.itertext()) for line in lines).strip() or _unsaved_formula(cell, kind)


def _unsaved_formula(cell: Element, kind: str | None) -> str:
    """A formula with neither a value nor a line of text was never computed."""
    formula = cell.get(_TABLE + "formula", "")
    return formula[formula.find("=") :] if kind is None and not len(cell) else ""

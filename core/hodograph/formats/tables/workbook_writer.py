"""Rows of values as an .xlsx file in which text is always text."""

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName

from hodograph.errors import HodographError, Notice, Progress, no_progress, warning
from hodograph.formats.files import write_atomically
from hodograph.limits import MOST_ROWS

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BOLD = Font(name="Calibri", size=11, bold=True)


@dataclass(frozen=True)
class Worksheet:
    """The first `headings` rows are bold and stay in view.

    `anchor` is a defined name that points at the sheet, and follows it when the user renames it.
    """

    title: str
    rows: Iterable[Sequence[Any]]
    headings: int = 1
    anchor: str | None = None
    hidden: bool = False


def write_workbook(path: Path, sheets: Sequence[Worksheet], progress: Progress = no_progress) -> list[Notice]:
    """Write the file whole or not at all. Returns a warning for each sheet with more rows than Excel has."""
    book, data = Workbook(write_only=True), io.BytesIO()
    tables = [list(sheet.rows) for sheet in sheets]
    done, total = 0, sum(map(len, tables))
    try:
        try:
            for sheet, rows in zip(sheets, tables, strict=True):
                page = _add_page(book, sheet, rows[:MOST_ROWS])
                for number, row in enumerate(rows[:MOST_ROWS]):
                    if (done := done + 1) % 500 == 0:
                        progress(done / total)
                    page.append([_cell(page, value, number < sheet.headings) for value in row])
        finally:
            book.save(data)  # Only saving removes the temporary file that openpyxl keeps for each sheet.
    except OSError as error:
        raise HodographError("file_unwritable", file=str(path), reason=error.strerror or "") from error
    write_atomically(path, data.getvalue())
    cut = [sheet for sheet, rows in zip(sheets, tables, strict=True) if len(rows) > MOST_ROWS]
    return [warning("export_rows_cut", sheet=sheet.title) for sheet in cut]


def _add_page(book: Workbook, sheet: Worksheet, rows: list[Sequence[Any]]) -> Any:
    page, width = book.create_sheet(sheet.title), max([1, *map(len, rows)])
    # A reader must go through the whole of a sheet that does not state its size.
    page.calculate_dimension = lambda: f"A1:{get_column_letter(width)}{max(len(rows), 1)}"
    for column in range(width):
        texts = [row[column] for row in rows[:40] if column < len(row) and isinstance(row[column], str)]
        letters = min(max([10, *map(len, texts)]) + 3, 120)
        page.column_dimensions[get_column_letter(column + 1)].width = letters
    if sheet.headings:
        page.freeze_panes = f"A{sheet.headings + 1}"
    if sheet.hidden:
        page.sheet_state = "hidden"
    if sheet.anchor:
        target = f"{quote_sheetname(page.title)}!$A:$Z"
        book.defined_names[sheet.anchor] = DefinedName(sheet.anchor, attr_text=target)
    return page


def _cell(page: Any, value: Any, bold: bool) -> Any:
    """Left to itself, openpyxl would take "=1+1" for a formula and "#N/A" for an error."""
    if not isinstance(value, str):
        return value if value == value else None  # NaN is an empty cell.
    if not value:
        return None
    cell = WriteOnlyCell(page, _NOT_IN_XML.sub(" ", value))
    cell.data_type = "s"
    if value[0] in "=+-@":
        cell.quotePrefix = True
    if bold:
        cell.font = _BOLD
    return cell

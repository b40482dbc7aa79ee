"""Workbooks of Excel 2007 and later, through openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.tables.sheets import (
    Grid,
    Merged,
    Sheet,
    cell_text,
    check_unpacked_size,
    filled_rows,
    reporting_damage,
)
from hodograph.limits import check_cells

_UNSAVED_FORMULA = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*(?!<(?:\w+:)?v>[^<])")
_HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^<>]*hidden="(?:1|true)"')
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


@contextmanager
def open_workbook(data: bytes, file: str, saved_values: bool = True) -> Iterator[Any]:
    """An openpyxl workbook for reading. Damage that shows at any time inside the block becomes a message."""
    import openpyxl

    with reporting_damage(file), warnings.catch_warnings():
        _check_archive(data, file)
        # openpyxl warns of styles and extensions that it would lose on saving, and we never save.
        warnings.filterwarnings("ignore", module="openpyxl")
        yield openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=saved_values, keep_links=False
        )


def xlsx_sheets(book: Any, data: bytes, file: str) -> list[Sheet]:
    """A formula gives its saved value; one that was saved without a value gives its own text."""
    return [
        Sheet(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_rows, sheet),
            partial(_grid, sheet, data, file),
        )
        for sheet in book.worksheets
    ]


def _check_archive(data: bytes, file: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        check_unpacked_size(archive, file)
    if "xl/workbook.bin" in names:
        raise HodographError("workbook_other_kind", file=file)
    if "encrypted-package" in names:
        raise HodographError("workbook_password", file=file)
    if not any(name.startswith("xl/") for name in names):
        raise HodographError("workbook_other_archive", file=file)


def _grid(sheet: Any, data: bytes, file: str) -> Grid:
    """openpyxl's quick mode tells nothing of merged or hidden cells, so they are sought in the XML."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        markup = source.read()
    # Counting the values first spares a long read of a sheet that would be refused.
    if filled := markup.count(b"</c></row>"):
        check_cells(filled, markup.count(b"</v>") // max(filled, markup.count(b"</row>")))
    rows = filled_rows(_rows(sheet))
    if _UNSAVED_FORMULA.search(markup):
        with open_workbook(data, file, saved_values=False) as book:
            _show_unsaved(rows, book[sheet.title], markup)
    corners = (range_boundaries(span.decode()) for span in _MERGED.findall(markup))
    merged = [Merged(left - 1, top - 1, bottom - 1) for left, top, _, bottom in corners]
    return Grid(rows, merged, bool(_HIDDEN.search(markup)))


def _rows(sheet: Any, count: int | None = None) -> Iterator[list[str]]:
    """The size that a sheet states for itself is often wrong."""
    sheet.reset_dimensions()
    return (list(map(cell_text, values)) for values in sheet.iter_rows(max_row=count, values_only=True))


def _show_unsaved(rows: list[list[str]], sheet: Any, markup: bytes) -> None:
    """Put each formula without a value in its cell. One whose saved value is empty text is truly blank."""
    blank = {name.decode() for name in re.findall(rb'<c r="([A-Z]+\d+)"[^<>]* t="str"', markup)}
    sheet.reset_dimensions()
    for cells in sheet.iter_rows():
        for cell in cells:
            if cell.data_type == "f" and cell.coordinate not in blank:
                check_cells(cell.row, cell.column)
                rows += [[] for _ in range(cell.row - len(rows))]
                row = rows[cell.row - 1]
                row += [""] * (cell.column - len(row))
                row[cell.column - 1] = row[cell.column - 1] or str(getattr(cell.value, "text", cell.value))

"""Workbooks of Excel 2003 and earlier, through xlrd."""

import io
from functools import partial
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.tables.sheets import Grid, Merged, Sheet, cell_text, filled_rows

_WITHOUT_CODE_PAGE = "cp1251"
"""Before Excel 97 a file may name no code page. Cyrillic is then the likeliest text beyond ASCII."""


def xls_sheets(data: bytes, file: str) -> list[Sheet]:
    """A formula gives the value that was saved with it."""
    import xlrd

    # xlrd prints its doubts unless given a log, and keeps merged and hidden cells only with the formatting.
    load = partial(
        xlrd.open_workbook, file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    try:
        book = load()
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise HodographError("workbook_password", file=file) from error
        if "find workbook" in str(error):
            raise HodographError("workbook_other_archive", file=file) from error
        raise
    if book.codepage is None and book.biff_version < 80:
        book = load(encoding_override=_WITHOUT_CODE_PAGE)
    return [
        Sheet(sheet.name, not sheet.visibility, partial(_rows, sheet), partial(_grid, sheet))
        for sheet in book.sheets()
    ]


def _grid(sheet: Any) -> Grid:
    merged = [Merged(column, first, end - 1) for first, end, column, _ in sheet.merged_cells]
    hidden = any(line.hidden for lines in (sheet.rowinfo_map, sheet.colinfo_map) for line in lines.values())
    return Grid(_rows(sheet, sheet.nrows), merged, hidden)


def _rows(sheet: Any, count: int) -> list[list[str]]:
    rows = map(sheet.row, range(min(count, sheet.nrows)))
    return filled_rows([_text(cell, sheet.book.datemode) for cell in row] for row in rows)


def _text(cell: Any, epoch: int) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, epoch)
        except (OverflowError, ValueError):
            return "####"
        return cell_text(moment.time() if 0 <= cell.value < 1 else moment)
    whole = isinstance(cell.value, float) and cell.value.is_integer()
    return cell_text(int(cell.value) if whole else cell.value)

"""The table on a sheet of an .xlsx, .xls or .ods workbook."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike, read_bytes
from hodograph.formats.signatures import ZIP_MARKS, is_workbook
from hodograph.formats.tables.cells import padded
from hodograph.formats.tables.clock import is_clock_time
from hodograph.formats.tables.numerals import parse_number
from hodograph.formats.tables.sheets import Grid, Sheet, reporting_damage
from hodograph.formats.tables.xls import xls_sheets
from hodograph.formats.tables.xlsx import open_workbook, xlsx_sheets

_SEARCHED_ROWS = 2000


def sheet_names(path: PathLike) -> list[str]:
    """The sheets that hold a table of numbers, hidden ones last. A file that is no workbook has none."""
    data, file = read_bytes(path), Path(path).name
    if not is_workbook(data, file):
        return []
    with _opened(data, file) as sheets:
        return [sheet.name for sheet in _with_numbers(sheets)]


def read_sheet(data: bytes, file: str, name: str | None = None) -> tuple[list[list[str]], list[Notice]]:
    """The cells of the named sheet, or of the first that holds numbers."""
    with _opened(data, file) as sheets:
        sheet, notices = _choose_sheet(sheets, name)
        grid = sheet.whole()
    if grid.has_hidden:
        notices.append(warning("workbook_hidden_cells", sheet=sheet.name))
    return _unmerged(grid), notices


def workbook_format(data: bytes, file: str) -> str:
    if not data.startswith(ZIP_MARKS):
        return "xls"
    with reporting_damage(file), zipfile.ZipFile(io.BytesIO(data)) as archive:
        return "ods" if "content.xml" in archive.namelist() else "xlsx"


@contextmanager
def _opened(data: bytes, file: str) -> Iterator[list[Sheet]]:
    kind = workbook_format(data, file)
    with reporting_damage(file):
        if kind == "xlsx":
            with open_workbook(data, file) as book:
                yield xlsx_sheets(book, data, file)
        elif kind == "xls":
            yield xls_sheets(data, file)
        else:
            from hodograph.formats.tables.ods import ods_sheets

            yield ods_sheets(data, file)


def _choose_sheet(sheets: list[Sheet], name: str | None) -> tuple[Sheet, list[Notice]]:
    if name is not None:
        alike = [sheet for sheet in sheets if sheet.name.casefold().strip() == name.casefold().strip()]
        if not alike:
            names = ", ".join(sheet.name for sheet in sheets)
            raise HodographError("workbook_no_such_sheet", sheet=name, sheets=names)
        return min(alike, key=lambda sheet: sheet.name != name), []
    first, *others = _with_numbers(sheets) or sheets[:1]
    if others:
        names = ", ".join(sheet.name for sheet in others)
        return first, [warning("workbook_other_sheets", sheet=first.name, others=names)]
    return first, [note("workbook_sheet", sheet=first.name)] if first is not sheets[0] else []


def _with_numbers(sheets: list[Sheet]) -> list[Sheet]:
    return list(filter(_holds_table, sorted(sheets, key=lambda sheet: not sheet.visible)))


def _holds_table(sheet: Sheet) -> bool:
    """Two rows with two numbers each. A cover sheet may have a number here and there."""
    numeric = (
        row
        for row in sheet.top(_SEARCHED_ROWS)
        if sum(parse_number(text) is not None or is_clock_time(text) for text in row if text) > 1
    )
    return next(numeric, None) is not None and next(numeric, None) is not None


def _unmerged(grid: Grid) -> list[list[str]]:
    """A cell merged down a column speaks for each of its rows, but makes no new row out of an empty one."""
    rows = padded(grid.rows)
    for column, first, last in grid.merged:
        if first < len(rows) and column < len(rows[first]):
            for row in filter(any, rows[first + 1 : last + 1]):
                row[column] = rows[first][column]
    return rows

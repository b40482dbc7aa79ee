"""Excel workbooks, through openpyxl: a sheet's cells as text, with numbers at their full precision."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike, read_bytes
from hodograph.formats.signatures import is_workbook
from hodograph.formats.table.cells import padded
from hodograph.formats.table.numerals import Exact, parse_number
from hodograph.limits import MEGABYTE, MOST_UNPACKED_BYTES, check_cells

_SEARCHED_ROWS = 2000
_UNSAVED_FORMULA = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*/>)\s*(?!<(?:\w+:)?v>[^<])")
_HIDDEN = re.compile(rb'<(?:\w+:)?(?:row|col) [^<>]*hidden="(?:1|true)"')


def sheet_names(path: PathLike) -> list[str]:
    """The sheets that hold a table of numbers, hidden ones last. A file that is no workbook has none."""
    data, file = read_bytes(path), Path(path).name
    if not is_workbook(data, file):
        return []
    with open_workbook(data, file) as book:
        return _sheets_with_numbers(book)


def read_sheet(data: bytes, file: str, name: str | None = None) -> tuple[list[list[str]], list[Notice]]:
    """The cells of the named sheet, or of the first that holds numbers.

    A formula gives its saved value; one that was saved without a value gives its own text.
    """
    with open_workbook(data, file) as book:
        name, notices = _choose_sheet(book, name)
        rows = _rows(book[name])
        with book[name]._get_source() as source:
            markup = source.read()
    if _UNSAVED_FORMULA.search(markup):
        with open_workbook(data, file, saved_values=False) as book:
            _show_unsaved(rows, book[name], markup)
    if _HIDDEN.search(markup):
        notices.append(warning("workbook_hidden_cells", sheet=name))
    return padded(rows), notices


@contextmanager
def open_workbook(data: bytes, file: str, saved_values: bool = True) -> Iterator[Any]:
    """An openpyxl workbook for reading. Damage that shows at any time inside the block becomes a message."""
    import openpyxl

    try:
        _check_archive(data, file)
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it would lose on saving, and we never save.
            warnings.filterwarnings("ignore", module="openpyxl")
            yield openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=saved_values, keep_links=False
            )
    except HodographError:
        raise
    except Exception as error:  # A damaged part fails in openpyxl with any of a dozen exception types.
        raise HodographError("workbook_damaged", file=file) from error


def _check_archive(data: bytes, file: str) -> None:
    """zipfile never unpacks more than an entry's stated size, so the stated sizes bound the work."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise HodographError("limit_workbook", file=file, limit=MOST_UNPACKED_BYTES // MEGABYTE)
    if "xl/workbook.bin" in names or "content.xml" in names:
        raise HodographError("workbook_old", file=file)
    if not any(name.startswith("xl/") for name in names):
        raise HodographError("workbook_other_archive", file=file)


def _choose_sheet(book: Any, name: str | None) -> tuple[str, list[Notice]]:
    names = [sheet.title for sheet in book.worksheets]
    if name is not None:
        alike = [title for title in names if title.casefold().strip() == name.casefold().strip()]
        if not alike:
            raise HodographError("workbook_no_such_sheet", sheet=name, sheets=", ".join(names))
        return (name if name in alike else alike[0]), []
    first, *others = _sheets_with_numbers(book) or names[:1]
    if others:
        return first, [warning("workbook_other_sheets", sheet=first, others=", ".join(others))]
    return first, [note("workbook_sheet", sheet=first)] if first != names[0] else []


def _sheets_with_numbers(book: Any) -> list[str]:
    sheets = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    return [sheet.title for sheet in sheets if _holds_table(sheet)]


def _holds_table(sheet: Any) -> bool:
    """Two rows with two numbers each. A cover sheet may have a number here and there."""
    sheet.reset_dimensions()
    rows = sheet.iter_rows(max_row=_SEARCHED_ROWS, values_only=True)
    numeric = (
        row
        for row in rows
        if sum(parse_number(_text(value)) is not None for value in row if value is not None) > 1
    )
    return next(numeric, None) is not None and next(numeric, None) is not None


def _rows(sheet: Any) -> list[list[str]]:
    """Rows from the first to the last filled one. The size that a sheet states for itself is often wrong."""
    sheet.reset_dimensions()
    rows: list[list[str]] = []
    width = 0
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        check_cells(number, 1)
        row = [_text(value) for value in values]
        while row and not row[-1]:
            row.pop()
        if row:
            width = max(width, len(row))
            check_cells(number, width)
            rows += [[] for _ in range(number - 1 - len(rows))] + [row]
    return rows


def _text(value: Any) -> str:
    if value is None:
        return ""
    if type(value) in (int, float):
        return Exact(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value).strip()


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

"""Blocks of cells to and from the clipboard."""

from collections.abc import Sequence

from PySide6.QtGui import QGuiApplication

from hodograph.formats.tables.cells import split_text
from hodograph_app.tables.full_values import calc_values, excel_values, with_full_values
from hodograph_app.text.cells import Cells
from hodograph_app.text.numbers import number_text

EXCEL_FORMAT = 'application/x-qt-windows-mime;value="XML Spreadsheet"'

_last_copy: tuple[str, Sequence[Cells]] = ("", ())


def copy(block: Sequence[Cells]) -> None:
    """Copy tab-separated text in full precision."""
    global _last_copy
    rows = range(max(cells.height for cells in block))
    columns = []
    for cells in block:
        written = {row: _as_text(word) for row, word in cells.words.items()}
        numbers = map(number_text, cells.values.tolist())
        written.update(zip(cells.rows.tolist(), numbers, strict=True))
        columns.append([written.get(row, "") for row in rows])
    _last_copy = "".join("\t".join(line) + "\n" for line in zip(*columns, strict=True)), block
    QGuiApplication.clipboard().setText(_last_copy[0])


def own_block() -> Sequence[Cells] | None:
    """The block that we copied, if it is still on the clipboard. Its picks keep errors and exclusions."""
    text = QGuiApplication.clipboard().text()
    return _last_copy[1] if text and text.replace("\r\n", "\n") == _last_copy[0] else None


def texts() -> list[list[str]]:
    """The clipboard's cells, with their full values if a spreadsheet put those there too."""
    data = QGuiApplication.clipboard().mimeData()
    if data is None or not (text := data.text()).strip():
        return []
    cells = split_text(text)
    shape = len(cells), max(map(len, cells), default=0)
    values = excel_values(bytes(data.data(EXCEL_FORMAT).data()), shape) or calc_values(data.html())
    return with_full_values(cells, values) if values else cells


def _as_text(word: str) -> str:
    """A word as a cell that Excel reads as text: on one line, and never as a formula."""
    word = " ".join(word.split())
    if word.startswith(("=", "+", "-", "@")):
        word = "'" + word
    return '"' + word.replace('"', '""') + '"' if '"' in word else word

"""Blocks of cells to and from the clipboard."""

from collections.abc import Sequence

from PySide6.QtGui import QGuiApplication

from hodograph_app.common.cells import Cells
from hodograph_app.common.numbers import number_text

_last_copy: tuple[str, Sequence[Cells]] = ("", ())


def copy(block: Sequence[Cells]) -> None:
    """Copy tab-separated text in full precision."""
    global _last_copy
    rows = range(max(cells.height for cells in block))
    columns = []
    for cells in block:
        texts = {row: _as_text(word) for row, word in cells.words.items()}
        numbers = map(number_text, cells.values.tolist())
        texts.update(zip(cells.rows.tolist(), numbers, strict=True))
        columns.append([texts.get(row, "") for row in rows])
    _last_copy = "".join("\t".join(line) + "\n" for line in zip(*columns, strict=True)), block
    QGuiApplication.clipboard().setText(_last_copy[0])


def content() -> str | Sequence[Cells]:
    """The clipboard's text. If we put it there, the block itself, whose picks keep errors and exclusions."""
    text = QGuiApplication.clipboard().text()
    return _last_copy[1] if text and text.replace("\r\n", "\n") == _last_copy[0] else text


def _as_text(word: str) -> str:
    """A word as a cell that Excel reads as text: on one line, and never as a formula."""
    word = " ".join(word.split())
    if word.startswith(("=", "+", "-", "@")):
        word = "'" + word
    return '"' + word.replace('"', '""') + '"' if '"' in word else word

"""Typed and pasted text as cells, by the core's table reader."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hodograph.errors import Notice
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.numerals import Cells as Texts
from hodograph.formats.tables.numerals import parse_number
from hodograph_app.text.cells import Cells

SAMPLE_ROWS = 500
"""Enough of a long table to tell its layout."""


def typed_number(text: str) -> float | None:
    """A typed point or comma is a decimal mark, whatever the language: 1,234 is never a thousand."""
    return parse_number(text.strip(), "," if text.rfind(",") > text.rfind(".") else ".")


def holds_pairs(texts: Texts, column: int) -> bool:
    """Whether a block pasted at this column is a table of curves, or just cells to drop in place.

    On a T column, only a header that begins with X makes it a table.
    """
    sheet = Block(texts[:SAMPLE_ROWS])
    numeric = [index for index, content in enumerate(sheet.contents) if content == "numbers"]
    return len(numeric) > 1 and (column % 2 == 0 or sheet.headers[numeric[0]].meaning == "x")


class Landing(NamedTuple):
    """A column of pasted text, and the quantity and scale of the table's column that it goes to."""

    source: int
    quantity: str
    scale: float


def read_block(sheet: Block, landings: Sequence[Landing]) -> tuple[list[Cells], list[Notice]]:
    """Columns of text as stored values, without the title and headers above them.

    A header's unit outranks the table's. Blank rows at the top stay, so that a column pasted alone lines
    up with its neighbour. Rows with words or gaps stay too, for the user to mend.
    """
    if len(sheet.cells) == sheet.width == 1 and parse_number(sheet.cells[0][0]) is None:
        return [Cells(words={0: sheet.cells[0][0]})], []
    sheet.require_numbers()
    above = reversed(sheet.cells[: sheet.first_row])
    gap = next((count for count, row in enumerate(above) if any(row)), sheet.first_row)
    scales: dict[int, float] = {}
    notices = sheet.notices([landing.source for landing in landings])
    for quantity, scale in dict.fromkeys(landing[1:] for landing in landings):
        alike = [landing.source for landing in landings if landing.quantity == quantity]
        found, said = sheet.scales(alike, [quantity], scale)
        scales.update(found)
        notices += said
    block, aside = [], np.flatnonzero(sheet.set_aside)
    for source, *_ in landings:
        words = {row: str(sheet.columns[source][row]) for row in sheet.others(source)}
        cells = Cells.of(sheet.values[source] / scales[source], words)
        block.append(cells.cleared(aside).with_rows_inserted(0, gap))
    return block, notices

"""How a report looks, for every format alike. Lengths are in points."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtGui import QFont, QFontMetricsF

from hodograph_app.charts.export import POINT
from hodograph_app.output.report.content import ReportTable
from hodograph_app.widgets.style import paper_look

PAGE_WIDTH, PAGE_HEIGHT = 210 / POINT, 297 / POINT
MARGIN = 20 / POINT
FOOTER_RISE = 11 / POINT
"""From the page's lower edge to the foot of the footer."""
WIDTH = PAGE_WIDTH - 2 * MARGIN
LEADING = 1.36
BAR = 2.5
CELL_SIDE, ROW_PADDING, TABLE_GAP = 5.0, 2.4, 7.0
FINENESS = 10
"""Qt's fonts come in whole pixels, so a point is this many."""

INK, MUTED, ACCENT, HAIRLINE, HEAD_FILL = "#1c2026", "#5d6570", "#14456f", "#d5dae0", "#eaf0f6"

_SMALLEST_TYPE = 5.0
_LONG_TABLE = 14
"""A table of more rows than this is set closer, and may break across pages."""
_NARROW = 0.45
"""A table that needs less than this share of the page is not stretched across it."""


@dataclass(frozen=True)
class Style:
    """A paragraph may have a `bar` down its left side, a `fill`, and a `rule` under it, each in a colour."""

    size: float = 9.5
    colour: str = INK
    bold: bool = False
    before: float = 0.0
    after: float = 5.0
    keep_with_next: bool = False
    new_page: bool = False
    bar: str = ""
    fill: str = ""
    rule: str = ""
    padding: float = 0.0

    @property
    def indent(self) -> float:
        return BAR + 7 if self.bar else 0.0


_HEADING = Style(12.5, ACCENT, True, 14, 5, keep_with_next=True)
_BOX = Style(10, before=4, after=6, padding=7)
STYLES = {
    "title": Style(20, ACCENT, True, after=2),
    "subtitle": Style(12, MUTED, after=4),
    "byline": Style(9.5, MUTED, after=10, rule=ACCENT, padding=5),
    "heading": _HEADING,
    "appendix": replace(_HEADING, size=16, before=0, after=0, new_page=True),
    "subheading": Style(9, bold=True, before=6, after=3, keep_with_next=True),
    "body": Style(),
    "small": Style(8.5, MUTED, after=2),
    "caption": Style(8.5, before=2, after=10),
    "footer": Style(7.5, MUTED),
    "good": replace(_BOX, bar="#2e8555", fill="#edf7f0"),
    "fair": replace(_BOX, bar="#d99100", fill="#fdf5e3"),
    "poor": replace(_BOX, bar="#c62838", fill="#fcedee"),
    "plain": replace(_BOX, bar=ACCENT, fill=HEAD_FILL),
    "error": Style(9, bar="#c62838"),
    "warning": Style(9, bar="#d99100"),
    "note": Style(9, bar="#b4bcc6"),
}


def greyed(colour: str) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return "#" + f"{round(0.3 * red + 0.59 * green + 0.11 * blue):02x}" * 3


def font(size: float, bold: bool = False) -> QFont:
    sized = paper_look().font
    sized.setPixelSize(round(size * FINENESS))
    sized.setBold(bold)
    return sized


@dataclass(frozen=True)
class Grid:
    """A table fitted to the page. A cell of the `head` has its unit on a second line."""

    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    left: int
    widths: Sequence[float]
    size: float
    padding: float
    """Above and below each row."""

    @property
    def long(self) -> bool:
        return len(self.rows) > _LONG_TABLE


def fitted(table: ReportTable, close: bool) -> Grid:
    """Where a table is too wide, its headings and words wrap. If that is not enough, its type shrinks.

    A long table is always set `close`.
    """
    head = ["\n".join(column[: table.head_rows]).rstrip() for column in table.columns]
    body = [column[table.head_rows :] for column in table.columns]
    size, padding = (7.5, 0.6) if close or len(body[0]) > _LONG_TABLE else (8.5, ROW_PADDING)
    plain, bold = QFontMetricsF(font(size)), QFontMetricsF(font(size, bold=True))

    def widest(texts: Sequence[str], metrics: QFontMetricsF) -> float:
        longest = sorted(set(texts), key=len)[-12:]
        return max(map(metrics.horizontalAdvance, longest), default=0.0) / FINENESS + 1

    full, least = [], []
    for number, (name, cells) in enumerate(zip(head, body, strict=True)):
        words = [word[:30] for cell in cells for word in cell.split(" ")] if number < table.left else cells
        full.append(max(widest(name.split("\n"), bold), widest(cells, plain)))
        least.append(max(widest(re.split("[ \n]", name), bold), widest(words, plain)))
    room = WIDTH - 2 * CELL_SIDE * len(head)
    if sum(full) <= room:
        spare = (room - sum(full)) / len(head)
        widths = [
            width + (min(spare, 24) if sum(full) < _NARROW * room and len(head) < 6 else spare)
            for width in full
        ]
    elif sum(least) <= room:
        share = (room - sum(least)) / (sum(full) - sum(least))
        widths = [low + share * (high - low) for low, high in zip(least, full, strict=True)]
    else:
        widths = [width * room / sum(least) for width in least]
        size = max(int(10 * size * room / sum(least)) / 10, _SMALLEST_TYPE)
    widths = [width + 2 * CELL_SIDE for width in widths]
    return Grid(
        head if table.head_rows else [], list(zip(*body, strict=True)), table.left, widths, size, padding
    )

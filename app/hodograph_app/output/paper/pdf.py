"""A report as A4 pages of PDF, with its pictures as vectors.

Everything is cut into strips, such as a line of text or a row of a table, which are then dealt onto pages.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QBuffer, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPageSize, QPainter, QTextLayout, QTextOption

from hodograph_app.charts.export import POINT, Sheet, on_paper, pdf_writer
from hodograph_app.output.paper import design
from hodograph_app.output.paper.design import FINENESS, LEADING, MARGIN, STYLES, WIDTH, Grid, Style
from hodograph_app.output.paper.pages import Element, Pages, Plate, Text

_HEIGHT = design.PAGE_HEIGHT - 2 * MARGIN
_LEAST_SCALE = 0.88
"""A picture may shrink this far to stay on its page. Its text is then 7 points."""
_RIGHT = Qt.AlignmentFlag.AlignRight
_LEFT = Qt.AlignmentFlag.AlignLeft


@dataclass(frozen=True)
class _Strip:
    """`paint` takes the strip's box, in points. A strip that opens a page has its table's `head` above it."""

    height: float
    paint: Callable[[QPainter, QRectF], None]
    before: float = 0.0
    after: float = 0.0
    keep_with_next: bool = False
    new_page: bool = False
    picture: bool = False
    head: "_Strip | None" = None


_Page = list[tuple[float, _Strip]]
"""Each strip, with its distance from the top of the text."""


def pdf_bytes(pages: Pages) -> bytes:
    buffer = QBuffer()
    with ExitStack() as sheets:
        setter = _Setter(pages, sheets)
        dealt = _dealt(strip for element in pages.elements for strip in setter.strips(element))
        writer = pdf_writer(buffer, QPageSize(QPageSize.PageSizeId.A4), pages.title)
        writer.setResolution(72 * FINENESS)
        if hasattr(writer, "setAuthor"):  # Since Qt 6.9.
            writer.setAuthor(pages.author)
        with QPainter(writer) as painter:
            for number, page in enumerate(dealt, 1):
                if number > 1:
                    writer.newPage()
                for top, strip in page:
                    strip.paint(painter, QRectF(MARGIN, MARGIN + top, WIDTH, strip.height))
                setter.paint_footer(painter, f"{number} / {len(dealt)}")
    return bytes(buffer.data().data())


def _dealt(strips: Iterable[_Strip]) -> list[_Page]:
    pages: list[_Page] = [[]]
    group: list[_Strip] = []
    for strip in strips:
        group.append(strip)
        if not strip.keep_with_next:
            group = _squeezed(pages[-1], group)
            if pages[-1] and (group[0].new_page or _excess(pages[-1], group) > 0):
                pages.append([])
                group = [group[0].head, *group] if group[0].head else group
            for each in group:
                if pages[-1] and _excess(pages[-1], [each]) > 0:  # The group is longer than a page.
                    pages.append([])
                pages[-1].append((_top(pages[-1], each), each))
            group = []
    return pages


def _top(page: _Page, strip: _Strip) -> float:
    """Where the strip would come on the page."""
    if not page:
        return 0.0
    top, last = page[-1]
    return top + last.height + max(last.after, strip.before)


def _excess(page: _Page, group: list[_Strip]) -> float:
    """How far the strips would run past the foot of the page, to a hundredth of a point."""
    end = page[-1:]
    for strip in group:
        end = [(_top(end, strip), strip)]
    return round(end[0][0] + end[0][1].height - _HEIGHT, 2)


def _squeezed(page: _Page, group: list[_Strip]) -> list[_Strip]:
    """With its picture a little smaller, if that keeps the group on this page."""
    excess = _excess(page, group)
    return [
        replace(strip, height=strip.height - excess - 0.1)
        if strip.picture and 0 < excess < (1 - _LEAST_SCALE) * strip.height
        else strip
        for strip in group
    ]


class _Setter:
    def __init__(self, pages: Pages, sheets: ExitStack) -> None:
        self._pages, self._sheets = pages, sheets

    def strips(self, element: Element) -> Iterator[_Strip]:
        if isinstance(element, Text):
            yield from self._paragraph(element, STYLES[element.style])
        elif isinstance(element, Grid):
            yield from self._table(element)
        else:
            yield from self._plate(element)

    def paint_footer(self, painter: QPainter, number: str) -> None:
        style = STYLES["footer"]
        top = design.PAGE_HEIGHT - design.FOOTER_RISE - LEADING * style.size
        self._fill(painter, QRectF(MARGIN, top - 3, WIDTH, 0.4), design.HAIRLINE)
        painter.setPen(self._colour(style.colour))
        for text, side in ((self._pages.footer, _LEFT), (number, _RIGHT)):
            _laid_out(text, design.font(style.size), WIDTH, side).draw(
                painter, QPointF(MARGIN, top) * FINENESS
            )

    def _paragraph(self, text: Text, style: Style) -> Iterator[_Strip]:
        width = WIDTH - style.indent - (style.padding if style.fill else 0)
        layout = _laid_out(text.text, design.font(style.size, style.bold), width, _LEFT, text.bold)
        last = layout.lineCount() - 1

        def paint(line: int, above: float, painter: QPainter, box: QRectF) -> None:
            self._fill(painter, box.adjusted(0, 0, 0, 0.3 * (line < last)), style.fill)
            self._fill(
                painter,
                QRectF(box.left(), box.top(), design.BAR, box.height() + 0.3 * (line < last)),
                style.bar,
            )
            if line == last:
                self._fill(painter, QRectF(box.left(), box.bottom(), WIDTH, 1), style.rule)
            painter.setPen(self._colour(style.colour))
            top = box.top() + above - line * LEADING * style.size
            layout.lineAt(line).draw(painter, QPointF(box.left() + style.indent, top) * FINENESS)

        for line in range(last + 1):
            above = style.padding if line == 0 and style.fill else 0.0
            yield _Strip(
                above + LEADING * style.size + style.padding * (line == last),
                partial(paint, line, above),
                style.before * (line == 0),
                style.after * (line == last),
                # No line is left alone at the head or the foot of a page.
                style.keep_with_next or (line < last and (line in (0, last - 1) or bool(style.bar))),
                style.new_page and line == 0,
            )

    def _plate(self, plate: Plate) -> Iterator[_Strip]:
        sheet = self._sheets.enter_context(on_paper(plate.figure, self._pages.style))
        height = sheet.size.height() / POINT
        yield _Strip(height, partial(_paint_sheet, sheet), before=8, keep_with_next=True, picture=True)
        *lines, last = self._paragraph(plate.caption, STYLES["caption"])
        yield from (*(replace(line, keep_with_next=True) for line in lines), last)

    def _table(self, grid: Grid) -> Iterator[_Strip]:
        """A short table stays whole. A long one keeps three rows together at either end."""
        head, last = None, len(grid.rows) - 1
        if grid.head:
            head = replace(
                self._row(grid, grid.head, design.ACCENT, head=True), before=2, keep_with_next=True
            )
            yield head
        for number, cells in enumerate(grid.rows):
            row = self._row(grid, cells, design.ACCENT if number == last and head else design.HAIRLINE)
            kept = number < last and (not grid.long or number < 2 or number >= last - 2)
            yield replace(row, head=head, keep_with_next=kept, after=design.TABLE_GAP * (number == last))

    def _row(self, grid: Grid, cells: Sequence[str], rule: str, head: bool = False) -> _Strip:
        font, padding = design.font(grid.size, bold=head), design.ROW_PADDING if head else grid.padding
        layouts = [
            _laid_out(cell, font, width - 2 * design.CELL_SIDE, _LEFT if column < grid.left else _RIGHT)
            for column, (cell, width) in enumerate(zip(cells, grid.widths, strict=True))
        ]

        def paint(painter: QPainter, box: QRectF) -> None:
            box.setWidth(sum(grid.widths))
            self._fill(painter, box, design.HEAD_FILL if head else "")
            weight = 0.3 if rule == design.HAIRLINE else 0.7
            self._fill(painter, box.adjusted(0, box.height() - weight, 0, 0), rule)
            painter.setPen(self._colour(design.ACCENT if head else design.INK))
            corner = box.topLeft() + QPointF(design.CELL_SIDE, padding)
            for layout, width in zip(layouts, grid.widths, strict=True):
                layout.draw(painter, corner * FINENESS)
                corner += QPointF(width, 0)

        lines = max(layout.lineCount() for layout in layouts)
        return _Strip(lines * LEADING * grid.size + 2 * padding, paint)

    def _fill(self, painter: QPainter, box: QRectF, colour: str) -> None:
        if colour:
            painter.fillRect(_fine(box), self._colour(colour))

    def _colour(self, colour: str) -> QColor:
        return QColor(self._pages.colour(colour))


def _fine(box: QRectF) -> QRectF:
    return QRectF(box.topLeft() * FINENESS, box.size() * FINENESS)


def _paint_sheet(sheet: Sheet, painter: QPainter, box: QRectF) -> None:
    width = box.height() * sheet.size.width() / sheet.size.height()
    sheet.paint(painter, _fine(QRectF(box.center().x() - width / 2, box.top(), width, box.height())))


def _laid_out(text: str, font: QFont, width: float, side: Qt.AlignmentFlag, bold: int = 0) -> QTextLayout:
    """Plain text broken into lines, with its first `bold` characters in bold."""
    layout = QTextLayout(text.replace("\n", "\u2028"), font)
    option = QTextOption(side)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    layout.setTextOption(option)
    if bold:
        lead = QTextLayout.FormatRange()
        lead.start, lead.length = 0, bold
        lead.format.setFontWeight(QFont.Weight.Bold)
        layout.setFormats([lead])
    step, metrics = LEADING * font.pixelSize(), QFontMetricsF(font)
    baseline = (step + metrics.ascent() - metrics.descent()) / 2
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width * FINENESS)
        line.setPosition(QPointF(0, line.lineNumber() * step + baseline - line.ascent()))
    layout.endLayout()
    return layout

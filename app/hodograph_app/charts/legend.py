"""The lines above a figure: its title and remark on paper, and the legend, which never covers data."""

import math
from collections.abc import Container

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter

from hodograph_app.charts.chart import Figure
from hodograph_app.charts.guard import guarded
from hodograph_app.charts.marks import Mark
from hodograph_app.widgets.style import Colour, Look

_SAMPLE, _GAP = 20, 12
_LONGEST_LABEL = 320
_MOST_ROWS_ON_SCREEN = 4
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip


class Legend(pg.GraphicsWidget):
    """Entries flow in rows from left to right. Labels are painted as plain text."""

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self._headings: list[tuple[QRectF, str, QFont, Colour]] = []
        self.entries: list[tuple[QRectF, str, Mark | None]] = []

    def lay_out(self, figure: Figure, hidden: Container[str], look: Look, width: float) -> int:
        """Place all but the `hidden` labels within `width`, and return the height that they take."""
        self._look = look
        top = self._lay_out_headings(figure, width)
        metrics = QFontMetricsF(look.font)
        line = math.ceil(metrics.height()) + 1
        labelled: dict[str, Mark] = {}
        for mark in (mark for chart in figure.charts for mark in chart.marks if mark.label):
            if mark.label not in hidden:
                labelled.setdefault(mark.label, mark)
        self.entries = []
        left, row = 0.0, 0
        longest = width - _SAMPLE - 4 if look.paper else _LONGEST_LABEL
        for label, mark in labelled.items():
            text = metrics.elidedText(" ".join(label.split()), Qt.TextElideMode.ElideRight, longest)
            needed = _SAMPLE + 4 + metrics.horizontalAdvance(text)
            if left and left + needed > width:
                if row + 1 == _MOST_ROWS_ON_SCREEN and not look.paper:
                    self.entries[-1] = (self.entries[-1][0], "…", None)
                    break
                left, row = 0.0, row + 1
            self.entries.append((QRectF(left, top + row * line, needed, line), text, mark))
            left += needed + _GAP
        self.update()
        return math.ceil(top + (row + 1) * line if self.entries else top)

    def _lay_out_headings(self, figure: Figure, width: float) -> float:
        bold = QFont(self._look.font)
        bold.setBold(True)
        lines: list[tuple[str, QFont, Colour]] = [
            (figure.title, bold, "ink"),
            (figure.remark, self._look.font, "alert"),
        ]
        self._headings, top = [], 0.0
        for text, font, colour in lines if self._look.paper else ():
            if text := " ".join(text.split())[:400]:
                room = QRectF(0, top, width, 1000)
                room.setHeight(
                    QFontMetricsF(font).boundingRect(room, Qt.TextFlag.TextWordWrap, text).height()
                )
                self._headings.append((room, text, font, colour))
                top = room.bottom() + 3
        return top

    @guarded
    def paint(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for box, text, font, colour in self._headings:
            painter.setFont(font)
            painter.setPen(self._look.colour(colour))
            painter.drawText(box, _LEFT | Qt.TextFlag.TextWordWrap, text)
        painter.setFont(self._look.font)
        painter.setPen(self._look.colour("ink"))
        for box, text, mark in self.entries:
            painter.drawText(box.adjusted(_SAMPLE + 4, 0, 0, 0), _LEFT, text)
            if mark is not None:
                painter.save()
                painter.setOpacity(mark.opacity)
                mark.paint_sample(painter, self._look, QRectF(box.x(), box.y(), _SAMPLE, box.height()))
                painter.restore()

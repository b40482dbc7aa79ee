"""Axes with round ticks, plain numbers and a plain-text label."""

import math
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsItem

from hodograph_app.charts.frame import make_pen
from hodograph_app.charts.guard import guarded
from hodograph_app.text.numbers import decimal_mark, fixed, formatted
from hodograph_app.widgets.style import Look

Ticks = list[tuple[float, str]]
TICK_ROOM = 8
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def round_ticks(low: float, high: float, most: float, log: bool = False) -> tuple[Ticks, list[float]]:
    """About `most` labelled ticks at steps of 1, 2 or 5 times a power of ten, and the ticks between them."""
    if log:
        return _log_ticks(low, high, most)
    rough = (high - low) / max(most, 2.5)
    power = math.floor(math.log10(rough))
    digit = next(digit for digit in (1, 2, 5, 10) if digit * 10.0**power >= rough * (1 - 1e-9))
    step = digit * 10.0**power
    decimals = max(0, -power - (digit == 10))
    plain = decimals <= 6 and max(-low, high) < 1e7
    labelled = [
        (v, fixed(v, decimals) if plain else formatted(v, ".9g")) for v in _multiples(low, high, step)
    ]
    if len(labelled) < 2:
        return round_ticks(low, high, 1.2 * max(most, 2.5))
    between = _multiples(low, high, step / (4 if digit == 2 else 5))
    return [(value, text.replace("-", "−")) for value, text in labelled], between


def _multiples(low: float, high: float, step: float) -> list[float]:
    return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _log_ticks(low: float, high: float, most: float) -> tuple[Ticks, list[float]]:
    low, high = max(low, -300), min(high, 300)
    if high - low < 1:
        ticks, between = round_ticks(10**low, 10**high, most) if high > low else ([], [])
        return [(math.log10(v), text) for v, text in ticks if v > 0], [
            math.log10(v) for v in between if v > 0
        ]
    stride = math.ceil((high - low) / max(most, 2))
    powers = range(math.floor(low), math.ceil(high))
    digits = (1, 2, 5) if 3 * (high - low) <= max(most, 5) and low > -5 and high < 6 else (1,)
    labelled = [(p + math.log10(d), _power_text(d, p)) for p in powers if p % stride == 0 for d in digits]
    between = [p + math.log10(d) for p in powers for d in (range(1, 10) if stride == 1 else (1,))]
    return [tick for tick in labelled if low <= tick[0] <= high], between


def _power_text(digit: int, power: int) -> str:
    if -5 <= power <= 5:
        return fixed(digit * 10.0**power, max(0, -power))
    return "10" + str(power).translate(_SUPERSCRIPTS)


class AxisItem(pg.AxisItem):
    """pyqtgraph's axis, drawn straight onto the painter so that it scales with the picture."""

    def __init__(self, orientation: str, parent: QGraphicsItem, look: Look) -> None:
        super().__init__(orientation, parent=parent, maxTickLength=4)
        self.enableAutoSIPrefix(False)
        self.setStyle(hideOverlappingLabels=40, tickAlpha=255, tickTextOffset=3, maxTextLevel=0)
        self.setStyle(autoExpandTextSpace=False)  # The chart sets the axis's size, from `thickness`.
        self.look, self.caption, self.numbered, self.log = look, "", True, False
        self.blank = False
        self._specs: tuple[Any, Any] = (None, None)

    def configure(self, look: Look, caption: str, log: bool, numbered: bool = True) -> None:
        self.look, self.caption, self.log, self.numbered = look, caption, log, numbered
        self.style.update(tickFont=look.font, showValues=numbered)
        self.update()

    def ticks(self) -> tuple[Ticks, list[float]]:
        """A `blank` axis, of a chart with nothing to show, has none."""
        if self.blank:
            return [], []
        low, high = sorted(self.range)
        metrics = QFontMetricsF(self.look.font)
        if self.orientation != "bottom":
            return round_ticks(low, high, self.size().height() / (2.1 * metrics.height()), self.log)
        length = self.size().width()
        dense, _ = round_ticks(low, high, length / (2 * metrics.height()), self.log)
        spacing = max(1.5 * _widest(dense, metrics) + metrics.height(), length / 12)
        labelled, between = round_ticks(low, high, length / spacing, self.log)
        room = _widest(labelled, metrics) + metrics.horizontalAdvance(" ")
        return _apart(labelled, room * (high - low) / max(length, 1)), between

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[None, list[float]]]:
        labelled, between = self.ticks()
        return [(None, [value for value, _ in labelled]), (None, between)]

    def tickStrings(self, values: list[float], scale: float, spacing: None) -> list[str]:
        """pyqtgraph asks only for the first level of `tickValues`, since `maxTextLevel` is 0."""
        return [text for _, text in self.ticks()[0]]

    def thickness(self) -> int:
        """The room that the axis needs beside its chart."""
        metrics = QFontMetricsF(self.look.font)
        if not self.numbered:
            return TICK_ROOM
        if self.orientation == "bottom":
            return math.ceil(TICK_ROOM + 2 * metrics.height())
        numbers = max(_widest(self.ticks()[0], metrics), metrics.horizontalAdvance("0.00"))
        return math.ceil(TICK_ROOM + numbers + 4 + metrics.height())

    @guarded
    def paint(self, painter: QPainter) -> None:
        key = (
            tuple(self.range),
            self.geometry(),
            self.look,
            self.log,
            self.numbered,
            self.blank,
            decimal_mark(),
        )
        if key != self._specs[0]:
            self._specs = key, self.generateDrawSpecs(painter)
        painter.setFont(self.look.font)
        if self._specs[1] is not None:
            _, ticks, numbers = self._specs[1]
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, self.look.paper)
            painter.setPen(make_pen(self.look, "ink", 0.8 if self.look.paper else 1.0))
            for _, start, end in ticks:
                painter.drawLine(start, end)
            for box, flags, text in numbers:
                painter.drawText(box, int(flags), text)
        if self.numbered:
            self._paint_caption(painter)

    def _paint_caption(self, painter: QPainter) -> None:
        metrics = QFontMetricsF(self.look.font)
        box, line = self.rect(), metrics.height()
        if self.orientation == "bottom":
            length = box.width() + 40
            painter.translate(box.center().x(), box.bottom() - line / 2)
        else:
            length = box.height() + 30
            painter.translate(
                line / 2 if self.orientation == "left" else box.right() - line / 2, box.center().y()
            )
            painter.rotate(-90)
        # A caption longer than its axis is set smaller, since cutting it would lose the unit.
        shrink = min(1.0, length / max(metrics.horizontalAdvance(self.caption), 1))
        painter.scale(shrink, shrink)
        painter.drawText(QRectF(-2000, -line, 4000, 2 * line), Qt.AlignmentFlag.AlignCenter, self.caption)


def _apart(ticks: Ticks, room: float) -> Ticks:
    """On a very short axis even the fewest round ticks have no room for all their numbers."""
    kept = ticks[:1]
    for tick in ticks[1:]:
        if tick[0] - kept[-1][0] >= room:
            kept.append(tick)
    return kept


def _widest(ticks: Ticks, metrics: QFontMetricsF) -> float:
    return max((metrics.horizontalAdvance(text) for _, text in ticks), default=0.0)

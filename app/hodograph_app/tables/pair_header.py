"""The two-level header of X,T column pairs: a coloured title with a tick box, over "X" and "T"."""

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QApplication, QHeaderView, QStyle, QStyleOptionButton, QToolTip, QWidget

from hodograph.survey.editing import curve_at, is_blank
from hodograph_app.tables.pair_model import PairModel
from hodograph_app.text.i18n import counted, tr
from hodograph_app.widgets.messages import plain_tooltip
from hodograph_app.widgets.style import screen_look

_MARGIN = 4
_STRIPE = 3
_ARROW = 14
_SHORTEST = "000.00"
"""Every column has room for this, so that it does not twitch as short numbers are typed."""
_LONGEST_TITLE = 40
"""Characters, beyond which a title is cut short."""


class PairHeader(QHeaderView):
    """Signals carry the indices of curves. A title is clicked to select its curve, or dragged to move it."""

    tick_clicked = Signal(int)
    arrow_clicked = Signal(int)
    title_clicked = Signal(int)
    title_double_clicked = Signal(int)
    title_dragged = Signal(int, int)

    def __init__(self, pairs: PairModel, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self._pairs = pairs
        self._pressed: QPoint | None = None
        self._target: int | None = None
        self.setSectionsClickable(True)
        self.setDefaultSectionSize(self._room_for(_SHORTEST))
        self._fitted: dict[int, int] = {}
        self.sectionResized.connect(self.viewport().update)

    def sizeHint(self) -> QSize:
        return QSize(0, self._title_height() + self.fontMetrics().height() + _MARGIN)

    def title_rect(self, curve: int) -> QRect:
        width = self.sectionSize(2 * curve) + self.sectionSize(2 * curve + 1)
        return QRect(self.sectionViewportPosition(2 * curve), 0, width, self._title_height())

    def tick_rect(self, curve: int) -> QRect:
        side, title = self.style().pixelMetric(QStyle.PixelMetric.PM_IndicatorWidth), self.title_rect(curve)
        return QRect(title.left() + _MARGIN, (title.height() + _STRIPE - side) // 2, side, side)

    def arrow_rect(self, curve: int) -> QRect:
        """Empty unless the curve has a role to choose."""
        if not self._pairs.source.has_roles or is_blank(curve_at(self._pairs.curves, curve)):
            return QRect()
        title = self.title_rect(curve)
        return QRect(title.right() - _ARROW - 1, _STRIPE, _ARROW, title.height() - _STRIPE)

    def fit_columns(self) -> None:
        """Make each pair as wide as its numbers and its title need. A width that the user set stays."""
        pairs, around = self._pairs, self.tick_rect(0).width() + 3 * _MARGIN + 2
        around += (_ARROW - _MARGIN) * pairs.source.has_roles
        for curve in range(self.count() // 2):
            columns = pairs.record(2 * curve)
            widths = [self._room_for(_SHORTEST, pairs.heading(n), pairs.longest_text(n)) for n in columns]
            title = self.fontMetrics().horizontalAdvance(pairs.source.title(curve)[:_LONGEST_TITLE]) + around
            spare = max(title - sum(widths) + 1, 0) // 2
            for column, width in zip(columns, widths, strict=True):
                if self.sectionSize(column) in (self._fitted.get(column), self.defaultSectionSize()):
                    self._fitted[column] = width + spare
                    self.resizeSection(column, width + spare)

    def paintEvent(self, event: QPaintEvent) -> None:
        # Qt's own painting asks of every row whether it is selected, which takes seconds on long curves.
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), self.palette().window())
            last = self.logicalIndexAt(self.viewport().width() - 1)
            last = self.count() - 1 if last < 0 else last
            for curve in range(max(self.logicalIndexAt(0), 0) // 2, last // 2 + 1):
                self._paint_title(painter, curve)
                self._paint_names(painter, curve)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        curve = self._title_at(event.position().toPoint())
        if curve is None or event.button() != Qt.MouseButton.LeftButton:
            super().mousePressEvent(event)
        elif self._on_tick(curve, event):
            self.tick_clicked.emit(curve)
        elif self.arrow_rect(curve).contains(event.position().toPoint()):
            self.arrow_clicked.emit(curve)
        else:
            self._pressed = event.position().toPoint()
            self.title_clicked.emit(curve)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self._pressed is None:
            super().mouseMoveEvent(event)
        elif (point - self._pressed).manhattanLength() >= QApplication.startDragDistance():
            column = self.logicalIndexAt(max(point.x(), 0))
            self._target = (self.count() - 1 if column < 0 else column) // 2
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, target, self._pressed, self._target = self._pressed, self._target, None, None
        if pressed is None:
            super().mouseReleaseEvent(event)
        elif target is not None and target != (curve := self.logicalIndexAt(pressed) // 2):
            self.title_dragged.emit(curve, target)
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        curve = self._title_at(event.position().toPoint())
        if curve is None:
            super().mouseDoubleClickEvent(event)
        else:
            (self.tick_clicked if self._on_tick(curve, event) else self.title_double_clicked).emit(curve)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        if (index := self._title_at(event.pos())) is not None:
            curve = curve_at(self._pairs.curves, index)
            lines = [
                self._pairs.source.title(index),
                curve.name,
                self._pairs.source.explanation(index),
                counted("{count} [pick|picks]", len(curve)),
                tr("Untick to leave the curve out of the run. Drag the title to move the curve."),
            ]
            QToolTip.showText(event.globalPos(), plain_tooltip("\n".join(filter(None, lines))), self)
        return True

    def _room_for(self, *texts: str) -> int:
        """The width of a cell, with Qt's margins and a line of the grid."""
        margin = self.style().pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
        return max(map(self.fontMetrics().horizontalAdvance, texts)) + 2 * margin + 3

    def _title_height(self) -> int:
        return self.fontMetrics().height() + _MARGIN + _STRIPE + 1

    def _title_at(self, point: QPoint) -> int | None:
        column = self.logicalIndexAt(point)
        return column // 2 if column >= 0 and point.y() < self._title_height() else None

    def _on_tick(self, curve: int, event: QMouseEvent) -> bool:
        return self.tick_rect(curve).adjusted(-3, -3, 3, 3).contains(event.position().toPoint())

    def _paint_title(self, painter: QPainter, index: int) -> None:
        curve, rect = curve_at(self._pairs.curves, index), self.title_rect(index)
        active = curve.enabled and not is_blank(curve)
        colour = screen_look(self.palette(), self.font()).colour(QColor(self._pairs.source.colour(index)))
        colour.setAlpha(255 if active else 110)
        painter.fillRect(rect.left(), 0, rect.width() - 1, _STRIPE, colour)
        colour.setAlpha(150 if index == self._target else 55 if active else 16)
        painter.fillRect(rect.adjusted(0, _STRIPE, -1, 0), colour)
        box = QStyleOptionButton()
        box.initFrom(self)
        box.rect = self.tick_rect(index)
        box.state = QStyle.StateFlag.State_On if curve.enabled else QStyle.StateFlag.State_Off
        if not is_blank(curve):
            box.state |= QStyle.StateFlag.State_Enabled
        self.style().drawPrimitive(QStyle.PrimitiveElement.PE_IndicatorCheckBox, box, painter, self)
        rect.adjust(box.rect.width() + 2 * _MARGIN, _STRIPE, -_MARGIN, 0)
        if not (arrow := self.arrow_rect(index)).isEmpty():
            rect.setRight(arrow.left())
            box.rect = arrow.adjusted(2, 2, -2, -2)
            self.style().drawPrimitive(QStyle.PrimitiveElement.PE_IndicatorArrowDown, box, painter, self)
        title = self._pairs.source.title(index)
        role = QPalette.ColorRole.WindowText if active else QPalette.ColorRole.PlaceholderText
        painter.setPen(self.palette().color(role))
        elided = self.fontMetrics().elidedText(title, Qt.TextElideMode.ElideMiddle, rect.width())
        painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, elided)

    def _paint_names(self, painter: QPainter, curve: int) -> None:
        top = self._title_height()
        for column in (2 * curve, 2 * curve + 1):
            rect = QRect(
                self.sectionViewportPosition(column), top, self.sectionSize(column), self.height() - top
            )
            painter.setPen(self.palette().color(QPalette.ColorRole.WindowText))
            painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self._pairs.heading(column))
            painter.setPen(self.palette().color(QPalette.ColorRole.Mid))
            painter.drawLine(rect.right(), 0 if column % 2 else top, rect.right(), rect.bottom())
            painter.drawLine(rect.bottomLeft(), rect.bottomRight())

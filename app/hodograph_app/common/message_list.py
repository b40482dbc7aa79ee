"""The list of errors, warnings and notes under a window's work."""

from collections.abc import Iterable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem, QWidget

from hodograph.errors import Notice
from hodograph_app.common.document import Document
from hodograph_app.common.i18n import tr
from hodograph_app.common.icons import icon
from hodograph_app.common.wording import describe

_LEVELS = ("error", "warning", "note")
_MOST_SHOWN = 200


class MessageList(QListWidget):
    """Notices as plain text, the gravest first. A click or Enter sends its place; Ctrl+C copies all."""

    place_chosen = Signal(object)

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.notices: list[Notice] = []
        self._document, self._units = document, document.units
        self._icons = {level: icon(level) for level in _LEVELS}
        self.setWordWrap(True)
        self.setIconSize(QSize(16, 16))
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        document.changed.connect(self._follow_units)
        self.retranslate()

    def show_notices(self, notices: Iterable[Notice]) -> None:
        ordered = sorted(notices, key=lambda notice: _LEVELS.index(notice.level))
        changed, self.notices = ordered != self.notices, ordered
        if changed:
            self.retranslate()

    def texts(self) -> list[str]:
        return [self.item(row).text() for row in range(self.count())]

    def copy(self) -> None:
        QApplication.clipboard().setText("\n".join(describe(notice, self._units) for notice in self.notices))

    def retranslate(self) -> None:
        self.setAccessibleName(tr("Messages"))
        self.clear()
        for notice in self.notices[:_MOST_SHOWN]:
            self.addItem(QListWidgetItem(self._icons[notice.level], describe(notice, self._units)))
        if len(self.notices) > _MOST_SHOWN:
            self._add_remark(tr("More messages: {count}").format(count=len(self.notices) - _MOST_SHOWN))
        elif not self.notices:
            self._add_remark(tr("Messages appear here. Click one to go to its cell."))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentItem() is not None:
            self._choose(self.currentItem())
        else:
            super().keyPressEvent(event)

    def _add_remark(self, text: str) -> None:
        item = QListWidgetItem(text, self)
        item.setFlags(Qt.ItemFlag.NoItemFlags)

    def _choose(self, item: QListWidgetItem) -> None:
        row = self.row(item)
        if row < min(len(self.notices), _MOST_SHOWN) and self.notices[row].place is not None:
            self.place_chosen.emit(self.notices[row].place)

    def _follow_units(self) -> None:
        if self._units != self._document.units:
            self._units = self._document.units
            self.retranslate()

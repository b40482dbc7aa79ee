"""The list of errors, warnings and notes under a window's work."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem, QWidget

from hodograph.errors import Notice
from hodograph_app.state.document import Document
from hodograph_app.text.causes import LEVELS, Cause, causes
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.wording import describe
from hodograph_app.widgets.icons import icon

_MOST_ROWS = 200
"""A longer list would be slow to lay out, and nobody reads so far."""


class MessageList(QListWidget):
    """Each cause once, the gravest first. Those after the first `most` fold away behind one row.

    A click or Enter sends a message's place. If the cause has other places, it also opens a row for each.
    Ctrl+C copies every cause, folded or not.
    """

    place_chosen = Signal(object)

    def __init__(self, document: Document, parent: QWidget | None = None, *, most: int = _MOST_ROWS) -> None:
        super().__init__(parent)
        self.notices: list[Notice] = []
        self.causes: list[Cause] = []
        self._document, self._units, self._most = document, document.units, most
        self._unfolded, self._opened = False, ""
        self._responses: list[Callable[[], object]] = []
        self._icons = {name: icon(name) for name in (*LEVELS, "fold", "unfold", "likewise")}
        self.setWordWrap(True)
        self.setIconSize(QSize(16, 16))
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        document.changed.connect(self._follow_units)
        document.replaced.connect(self._fold_all)
        self.retranslate()

    def show_notices(self, notices: Iterable[Notice]) -> None:
        ordered = sorted(notices, key=lambda notice: LEVELS.index(notice.level))
        changed, self.notices = ordered != self.notices, ordered
        if changed:
            self.causes = causes(ordered)
            self.retranslate()

    def texts(self) -> list[str]:
        return [self.item(row).text() for row in range(self.count())]

    def copy(self) -> None:
        QApplication.clipboard().setText("\n".join(cause.text(self._units) for cause in self.causes))

    def retranslate(self) -> None:
        self.setAccessibleName(tr("Messages"))
        self.clear()
        self._responses = []
        # Folding a single message away would save no room.
        folds = len(self.causes) > self._most + 1
        for cause in self.causes[: self._most if folds and not self._unfolded else None]:
            self._add_cause(cause)
        if folds and self._unfolded:
            self._add(self._icons["fold"], tr("Show fewer messages"), self._turn_fold)
        elif folds:
            self._add(self._icons["unfold"], _folded_text(self.causes[self._most :]), self._turn_fold)
        elif not self.causes:
            hint = QListWidgetItem(tr("Messages appear here. Click one to go to its cell."), self)
            hint.setFlags(Qt.ItemFlag.NoItemFlags)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentItem() is not None:
            self._choose(self.currentItem())
        else:
            super().keyPressEvent(event)

    def _add_cause(self, cause: Cause) -> None:
        self._add(self._icons[cause.level], cause.text(self._units), partial(self._open, cause))
        for notice in cause.others[:_MOST_ROWS] if cause.first.code == self._opened else ():
            self._add(self._icons["likewise"], describe(notice, self._units), partial(self._go_to, notice))

    def _add(self, picture: QIcon, text: str, response: Callable[[], object]) -> None:
        self.addItem(QListWidgetItem(picture, text))
        self._responses.append(response)

    def _choose(self, item: QListWidgetItem) -> None:
        if (row := self.row(item)) < len(self._responses):
            self._responses[row]()

    def _open(self, cause: Cause) -> None:
        if cause.others:
            self._opened = "" if self._opened == cause.first.code else cause.first.code
            self._lay_out_again(cause.text(self._units))
        self._go_to(cause.first)

    def _go_to(self, notice: Notice) -> None:
        if notice.place is not None:
            self.place_chosen.emit(notice.place)

    def _turn_fold(self) -> None:
        self._unfolded = not self._unfolded
        self._lay_out_again(self.causes[self._most if self._unfolded else 0].text(self._units))

    def _lay_out_again(self, current: str) -> None:
        """The message with this text goes to the top, so that what was opened is in view."""
        self.retranslate()
        self.setCurrentRow(self.texts().index(current))
        self.scrollToItem(self.currentItem(), QListWidget.ScrollHint.PositionAtTop)

    def _fold_all(self) -> None:
        self._unfolded, self._opened = False, ""
        self.retranslate()

    def _follow_units(self) -> None:
        if self._units != self._document.units:
            self._units = self._document.units
            self.retranslate()


def _folded_text(folded: list[Cause]) -> str:
    notes = sum(cause.level == "note" for cause in folded)
    parts = [counted("{count} [warning|warnings]", len(folded) - notes)] if notes < len(folded) else []
    parts += [counted("{count} [note|notes]", notes)] if notes else []
    return tr("Show the rest: {messages}").format(messages=", ".join(parts))

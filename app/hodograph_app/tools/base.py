"""The frame that the tools' windows share."""

from collections.abc import Iterable
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtCore import QMargins, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QLabel, QMainWindow, QTableView, QVBoxLayout, QWidget

from hodograph.errors import HodographError, Notice, Place
from hodograph.result import Result
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.export import copy_picture
from hodograph_app.charts.save_dialog import save_picture_dialog
from hodograph_app.state.document import Document
from hodograph_app.state.runner import Computed, Runner
from hodograph_app.state.worker import Job
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action, ToolBar, history_actions, retranslate_actions
from hodograph_app.widgets.banner import STALE, Banner
from hodograph_app.widgets.file_dialogs import ask_open, table_filters, take_files
from hodograph_app.widgets.helpers import commit_editor, splitter
from hodograph_app.widgets.message_list import MessageList
from hodograph_app.widgets.messages import show_error
from hodograph_app.widgets.progress_bar import ProgressBar

_SCREEN_MARGINS = QMargins(20, 30, 20, 30)
_LARGEST = QSize(1400, 860)
_INPUTS_SHARE = 0.38


T = TypeVar("T")


class Shown(NamedTuple, Generic[T]):
    """An outcome with its inputs and messages, put aside while the window does other work."""

    computed: Computed[T] = Computed()
    messages: tuple[Notice, ...] = ()
    input_notices: tuple[Notice, ...] = ()


class ToolWindow(QMainWindow, Generic[T]):
    """A toolbar, inputs on the left, views on the right, messages below, and a runner of outcomes `T`.

    A tool sets `key` and `title`, builds its widgets, calls `set_panes` last in its constructor, and supplies
    the methods that raise NotImplementedError here. It keeps its inputs in `document.project.extras[key]`;
    when they change, the outcome is marked as stale, or computed again if `live` is set. It may add its own
    `Action`s with `toolbar.add`, and run further jobs with `worker.start(job, done)`.
    """

    key = ""
    title = ""
    """A marked English text."""
    live = False

    save_requested = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.result: Result | None = None
        self._input_notices: list[Notice] = []
        self.runner: Runner[T] = Runner(self.inputs, self.job, self)
        self.runner.finished.connect(self._finish)
        self.runner.failed.connect(self._fail)
        self.worker = self.runner.worker
        self.worker.busy_changed.connect(self._refresh)
        self.messages = MessageList(document)
        self.messages.place_chosen.connect(self.go_to)
        self.stale_mark = Banner()
        self.status = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.status.setContentsMargins(0, 0, 6, 0)
        self._add_actions()
        self.statusBar().addPermanentWidget(ProgressBar(self.worker, self.cancel_action))
        self.statusBar().addPermanentWidget(self.status)
        self.setAcceptDrops(True)
        self.resize(self.screen().availableSize().shrunkBy(_SCREEN_MARGINS).boundedTo(_LARGEST))

    # What a tool supplies.

    def open_table(self, path: Path) -> Iterable[Notice] | None:
        """Put a file's data into the document, and return the reader's notices. May raise HodographError."""
        raise NotImplementedError

    def load_example(self) -> None:
        """Put the shipped example into the document. Start follows by itself."""
        raise NotImplementedError

    def job(self) -> Job[T]:
        """A function of `progress` that holds plain data only. Either may raise HodographError."""
        raise NotImplementedError

    def show_outcome(self, outcome: T | None) -> None:
        """Draw the job's value, or clear the views for None. Called again when language or units change."""
        raise NotImplementedError

    def figure(self) -> Figure | None:
        """The figure in view, to be saved or copied."""
        raise NotImplementedError

    # What a tool may change.

    def inputs(self) -> object:
        """All that the outcome depends on, comparable with ==."""
        return self.document.project.extras.get(self.key)

    def notices(self, outcome: T) -> Iterable[Notice]:
        return getattr(outcome, "notices", ())

    def summary(self, outcome: T) -> str:
        """The status line for an outcome."""
        return ""

    def file_filters(self) -> list[str]:
        return table_filters()

    def go_to(self, place: Place) -> None:
        """Show the cell that a clicked message names."""

    def set_result(self, result: Result | None) -> None:
        """Receive the main window's current 1-D result."""
        self.result = result
        if self.centralWidget() is not None:
            self._refresh()

    # The frame.

    def set_panes(self, inputs: QWidget, views: QWidget, inputs_width: int = 400) -> None:
        right = QWidget()
        column = QVBoxLayout(right)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.stale_mark)
        column.addWidget(views, 1)
        inputs_width = min(inputs_width, int(_INPUTS_SHARE * self.width()))
        message_height = min(80, self.height() // 9)
        across = splitter(
            Qt.Orientation.Horizontal, {inputs: inputs_width, right: self.width() - inputs_width}, 1
        )
        above = self.height() - 80 - message_height
        down = splitter(Qt.Orientation.Vertical, {across: above, self.messages: message_height}, 0)
        down.setContentsMargins(6, 4, 6, 0)
        self.messages.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 8)
        self.setCentralWidget(down)
        tables = (table for table in inputs.findChildren(QTableView) if table.isVisibleTo(inputs))
        next(tables, inputs).setFocus()
        self._seen = (self.inputs(), self.document.units)
        self.document.replaced.connect(self._forget)
        self.document.changed.connect(self._follow_document)
        self.retranslate()

    @property
    def outcome(self) -> T | None:
        return self.runner.result

    @property
    def stale(self) -> bool:
        return self.runner.stale

    def start(self) -> None:
        commit_editor()
        self.runner.start()

    def open_path(self, path: Path) -> None:
        try:
            self.take_input_notices(self.open_table(path) or ())
        except HodographError as error:
            show_error(self, error.notice, self.document.units)

    def take_input_notices(self, notices: Iterable[Notice]) -> None:
        """Show what a reader said of a file or a paste, and keep it beside the outcome's messages."""
        earlier, self._input_notices = self._input_notices, list(notices)
        own = [notice for notice in self.messages.notices if self.live and notice not in earlier]
        self.messages.show_notices([*own, *self._input_notices])

    def exchange(self, other: Shown[T]) -> Shown[T]:
        """Stop any job and show `other`. Returns what was shown before."""
        before = Shown(
            self.runner.exchange(other.computed), (*self.messages.notices,), (*self._input_notices,)
        )
        self._input_notices = list(other.input_notices)
        self._present(list(other.messages))
        return before

    def retranslate(self) -> None:
        self.setWindowTitle(tr(self.title))
        retranslate_actions(self)
        if self.outcome is not None:
            self.show_outcome(self.outcome)
        self._refresh()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.worker.shutdown()
        super().closeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        take_files(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        for path in take_files(event)[:1]:
            self.open_path(path)

    def _add_actions(self) -> None:
        self.open_action = Action(self, mark("Open table…"), self._open, picture="open", keys="Ctrl+O")
        self.example_action = Action(self, mark("Example"), self._show_example, picture="example")
        self.start_action = Action(self, mark("Start"), self.start, picture="start", keys="F5")
        self.cancel_action = Action(self, mark("Stop"), self.runner.cancel, picture="stop", keys="Shift+F5")
        self.picture_action = Action(
            self, mark("Save picture…"), self._save_picture, picture="picture", keys="Ctrl+P"
        )
        self.copy_action = Action(
            self, mark("Copy picture"), self._copy_picture, picture="copy", keys="Ctrl+Shift+C"
        )
        self.undo_action, self.redo_action = history_actions(self, self.document)
        self.save_action = Action(self, mark("Save"), self._save_project, picture="save", keys="Ctrl+S")
        self.addAction(self.save_action)
        self.addAction(Action(self, mark("Close"), self.close, keys="Ctrl+W"))
        for action in (self.example_action, self.start_action):  # The empty views name them.
            action.setPriority(Action.Priority.HighPriority)
        self.toolbar = ToolBar()
        self.addToolBar(self.toolbar)
        self.toolbar.add(self.open_action, self.example_action)
        self.toolbar.add(self.undo_action, self.redo_action, labelled=False)
        self.toolbar.addSeparator()
        self.toolbar.add(self.start_action)
        self.toolbar.add(self.cancel_action, labelled=False)
        self.toolbar.addSeparator()
        self.toolbar.add(self.picture_action)
        self.toolbar.add(self.copy_action, labelled=False)
        self.toolbar.addSeparator()

    def _open(self) -> None:
        if path := ask_open(self, self.open_action.iconText(), self.file_filters()):
            self.open_path(path)

    def _save_project(self) -> None:
        """The main window does the saving, and its dialog leaves it in front."""
        self.save_requested.emit()
        self.raise_()
        self.activateWindow()

    def _show_example(self) -> None:
        self._input_notices = []
        self.load_example()
        self.start()

    def _save_picture(self) -> None:
        if (figure := self.figure()) is not None:
            save_picture_dialog(self, lambda: self.figure() or figure, f"{self.document.stem}-{self.key}")

    def _copy_picture(self) -> None:
        if (figure := self.figure()) is not None:
            copy_picture(figure)

    def _finish(self) -> None:
        own = () if self.outcome is None else self.notices(self.outcome)
        self._present([*own, *self._input_notices])

    def _fail(self, notice: Notice) -> None:
        self.messages.show_notices([notice, *self._input_notices])
        self._refresh()

    def _forget(self) -> None:
        self.exchange(Shown())

    def _present(self, notices: list[Notice]) -> None:
        self.messages.show_notices(notices)
        self.show_outcome(self.outcome)
        self._refresh()

    def _follow_document(self) -> None:
        (inputs, units), self._seen = self._seen, (self.inputs(), self.document.units)
        if units != self.document.units and self.outcome is not None:
            self.show_outcome(self.outcome)
        if self.live and self.isVisible() and inputs != self.inputs():
            if self.inputs() is not None:
                self.runner.start()
            else:
                self._forget()
        self._refresh()

    def _refresh(self) -> None:
        self.cancel_action.setEnabled(self.worker.busy)
        self.status.setText("" if self.outcome is None else self.summary(self.outcome))
        if self.stale and not (self.live and self.worker.busy):
            self.stale_mark.say("warning", tr(STALE), tr("Start"), self.start)
        else:
            self.stale_mark.hide()

"""The main window: it arranges its parts and connects them."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDragMoveEvent, QDropEvent

from hodograph.errors import Notice
from hodograph_app.state.engine import load_engine
from hodograph_app.state.later import later
from hodograph_app.state.worker import Worker
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.wording import describe
from hodograph_app.widgets.actions import retranslate_actions
from hodograph_app.widgets.file_dialogs import take_files
from hodograph_app.widgets.progress_bar import ProgressBar
from hodograph_app.widgets.start_page import StartPage, Welcome
from hodograph_app.window import menus, placement
from hodograph_app.window.home import Home
from hodograph_app.window.parts import WindowParts

_STATUS_MILLISECONDS = 6000
_WELCOME = Welcome(
    "Hodograph",
    mark("From seismic travel-time curves to a velocity–depth curve"),
    mark(
        "1.  In Excel, copy your picks: a pair of columns, X and T, for each branch.\n"
        "2.  Press Ctrl+V here, or drop a file on this window.\n"
        "3.  Press Start (F5), judge the fit, and save the picture."
    ),
)
_EXAMPLES_ON_START_PAGE = 6


class MainWindow(WindowParts):
    def __init__(self, home: Home, language: str | None = None) -> None:
        super().__init__(home)
        self._arrange()
        self._connect()
        self.files.start_afresh()
        self.preferences.restore(language)
        placement.restore(self, self.workspace.splitters, home)

    def begin(self, path: Path | None) -> None:
        """What can wait until the window is on the screen."""
        Worker(self).start(load_engine)
        if path is not None:
            self.files.open_path(path)
        self.recovery.offer()

    def shutdown(self) -> None:
        """Wait for every thread."""
        self.run.stop_action.trigger()
        self.runner.cancel()
        self.help.close_guide()
        for worker in self.findChildren(Worker):
            worker.shutdown()

    def retranslate(self) -> None:
        retranslate_actions(self)
        self.statusBar().clearMessage()
        self.presenter.refresh()
        self.first_split.refresh()
        self.offers.refresh()
        self.line.retranslate()
        self._show_title()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_drop():
            event.ignore()
            return
        self.exports.worker.wait()
        placement.remember(self, self.workspace.splitters, self.home)
        self.tools.close_all()
        self.recovery.discard()
        self.shutdown()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        take_files(event)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        take_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        # Later, so that the file manager does not wait for the answers to our questions.
        later(self, partial(self.files.open_paths, take_files(event)))

    def _arrange(self) -> None:
        first_steps = [self.edit.paste_action, self.files.open_action, self.help.guide_action]
        self.start_page = StartPage(
            lambda: _WELCOME, first_steps, self.files.examples[:_EXAMPLES_ON_START_PAGE]
        )
        self.workspace.set_start_page(self.start_page)
        self.setCentralWidget(self.workspace)
        menus.add_menus(self)
        menus.fill_tuning_bar(self)
        self.toolbar = menus.add_toolbar(self)
        self.progress = ProgressBar(self.runner.worker, self.run.stop_action)
        self.statusBar().addPermanentWidget(ProgressBar(self.exports.worker, self.exports.stop_action))
        self.statusBar().addPermanentWidget(self.progress)
        self.statusBar().addPermanentWidget(self.presenter.status)
        self.setAcceptDrops(True)

    def _connect(self) -> None:
        self.document.changed.connect(self._show_title)
        self.document.undo_stack.cleanChanged.connect(self._show_title)
        self.files.read.connect(self.presenter.show_read)
        self.files.read.connect(self.line.show_read)
        self.files.table_opened.connect(self.first_split.note_import)
        self.files.table_added.connect(self.first_split.note_paste)
        self.workspace.tables["refracted"].pasted.connect(self.first_split.note_paste)
        self.line.saved.connect(self._tell_saved)
        self.files.example_opened.connect(self.run.start)
        self.files.overlay_given.connect(self.overlays.attach)
        self.files.saved.connect(self._tell_saved)
        self.exports.saved.connect(self._tell_saved)
        self.tools.save_requested.connect(self.files.save)
        self.recovery.failed.connect(self._tell_no_copy)
        self.preferences.units_switched.connect(self.offers.note_switch)
        self.workspace.report.save_requested.connect(self.exports.save_report)
        self.workspace.report.offer(self.exports.paper_action)

    def _show_title(self) -> None:
        self.setWindowTitle(self.files.name().replace("[*]", "[*][*]") + "[*] — Hodograph")
        self.setWindowModified(self.document.modified)

    def _tell_saved(self, name: str) -> None:
        self._show_title()
        self.statusBar().showMessage(tr("Saved: {name}").format(name=name), _STATUS_MILLISECONDS)

    def _tell_no_copy(self, notice: Notice) -> None:
        text = tr("No copy of the unsaved work could be kept. {reason}").format(reason=describe(notice))
        self.statusBar().showMessage(text, _STATUS_MILLISECONDS)

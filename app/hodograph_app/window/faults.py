"""What the user sees of an unexpected exception."""

import platform
import traceback
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6 import __version__ as pyside_version
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from hodograph import __version__
from hodograph.errors import OUT_OF_MEMORY
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.helpers import run_modal
from hodograph_app.widgets.messages import show_error

_LOG_BYTES = 200_000


class FaultReporter(QObject):
    """`handle` is a `sys.excepthook`. It logs the fault, has the work kept, and lets the program carry on."""

    _caught = Signal(str)
    _starved = Signal()

    def __init__(self, log: Path, keep_work: Callable[[], bool], window: QWidget) -> None:
        super().__init__(window)
        self._log, self._keep_work, self._window = log, keep_work, window
        self._showing = False
        self._dismissed = ""
        # Queued, since the fault may come from a paint event, where no dialog can open.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._starved.connect(self._show_lack_of_memory, Qt.ConnectionType.QueuedConnection)

    def handle(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        self._append(details)
        if not self._showing and not ("paint" in details and details == self._dismissed):
            self._showing = True
            if isinstance(error, MemoryError):
                self._dismissed = details
                self._starved.emit()
            else:
                self._caught.emit(details)

    def _show_lack_of_memory(self) -> None:
        with suppress(MemoryError):
            self._keep_work()
        show_error(QApplication.activeModalWidget() or self._window, OUT_OF_MEMORY)
        self._showing = False

    def _append(self, details: str) -> None:
        entry = f"{datetime.now():%Y-%m-%d %H:%M:%S} {_versions()}\n{details}\n".encode(errors="replace")
        with suppress(OSError):
            self._log.parent.mkdir(parents=True, exist_ok=True)
            earlier = self._log.read_bytes() if self._log.exists() else b""
            self._log.write_bytes((earlier + entry)[-_LOG_BYTES:])

    def _show(self, details: str) -> None:
        """A fault in painting returns as soon as the dialog closes, so that kind is shown only once."""
        lines = [tr("Hodograph met an unexpected error, and the last step may not have been carried out.")]
        if self._keep_work():
            lines.append(tr("Your work is safe. You can save it and carry on."))
        lines.append(tr("The details are in the log: {path}").format(path=self._log))
        parent = QApplication.activeModalWidget() or QApplication.activeWindow() or self._window
        box = QMessageBox(QMessageBox.Icon.Critical, "Hodograph", "\n\n".join(lines), parent=parent)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDetailedText(f"{_versions()}\n{details}")
        box.setEscapeButton(box.addButton(QMessageBox.StandardButton.Ok))
        copy = box.addButton(tr("Copy the details"), QMessageBox.ButtonRole.ActionRole)
        run_modal(box)
        if box.clickedButton() is copy:
            QApplication.clipboard().setText(box.detailedText())
        self._showing, self._dismissed = False, details


def _versions() -> str:
    return (
        f"Hodograph {__version__}, Python {platform.python_version()}, PySide {pyside_version}, "
        f"{platform.system()} {platform.release()}"
    )

"""Start the window, and take it down in order."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QDeadlineTimer, QEvent, QEventLoop, QThread
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from hodograph import __version__
from hodograph_app.paths import RESOURCES
from hodograph_app.state.later import later
from hodograph_app.window.home import Home, default_folder
from hodograph_app.window.main_window import MainWindow

_EXPOSURE_MILLISECONDS = 500


def run(path: Path | None = None, language: str | None = None) -> int:
    """Show the main window, with a file open if one is given, until it is closed. Returns the exit code."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    QApplication.setApplicationName("Hodograph")
    QApplication.setApplicationVersion(__version__)
    QApplication.setDesktopFileName("hodograph")
    QApplication.setStyle("Fusion")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icons" / "hodograph.png")))

    window = MainWindow(Home(default_folder()), language)
    earlier_hook, sys.excepthook = sys.excepthook, window.faults.handle
    # Ctrl+C in the terminal ends the process, as a kill would; the next start offers the unsaved work.
    earlier_signal = signal.signal(signal.SIGINT, signal.SIG_DFL)
    window.show()
    _paint_now(window)
    later(window, lambda: window.begin(path))
    code = application.exec()

    sys.excepthook = earlier_hook
    signal.signal(signal.SIGINT, earlier_signal)
    # Qt objects that outlive the application crash the interpreter as it exits.
    window.shutdown()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    return code


def _paint_now(window: MainWindow) -> None:
    """Let the system put the window on the screen, so that it is not black while a file is read."""
    deadline = QDeadlineTimer(_EXPOSURE_MILLISECONDS)
    while not (window.windowHandle().isExposed() or deadline.hasExpired()):
        QThread.msleep(2)
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    window.repaint()

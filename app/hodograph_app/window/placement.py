"""The window's place, its panes' sizes and the last folder, from one run to the next."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from hodograph_app.widgets import file_dialogs
from hodograph_app.window.home import Home

_FIRST_SIZE = QSize(1440, 860)


def restore(window: QWidget, splitters: dict[str, QSplitter], home: Home) -> None:
    """The first time, the window fills a laptop's screen."""
    if not window.restoreGeometry(home.state("window/geometry")):
        room = window.screen().availableSize()
        window.resize(_FIRST_SIZE.boundedTo(room * 0.92))
        if window.size() != _FIRST_SIZE:
            window.setWindowState(Qt.WindowState.WindowMaximized)
    for name, panes in splitters.items():
        panes.restoreState(home.state(f"window/{name}"))
    file_dialogs.last_folder = home.text("folder")


def remember(window: QWidget, splitters: dict[str, QSplitter], home: Home) -> None:
    home.remember("window/geometry", window.saveGeometry())
    for name, panes in splitters.items():
        home.remember(f"window/{name}", panes.saveState())
    home.remember("folder", file_dialogs.last_folder)

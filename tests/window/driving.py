"""Working the main window as a user does, and sheets with known answers."""

import threading
import time
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit

import hodograph
from hodograph_app.state.engine import load_engine
from tables.fingers import LEFT, NONE, activate, entries, press, push, walk_menu

V1, V2, DEPTH = 2.0, 4.0, 3.0
DELAY = 2 * DEPTH * np.sqrt(V1**-2 - V2**-2)


def two_layers(count=10):
    """The direct and the head wave over a uniform layer, as two (x, t) pairs."""
    rng, near, far = np.random.default_rng(1), np.linspace(1, 10, count), np.linspace(12, 30, count)
    noise = rng.normal(0, 0.002, count)
    return (near, near / V1 + noise), (far, DELAY + far / V2 - noise)


def sheet(*curves):
    columns = [column for curve in curves or two_layers() for column in curve]
    rows = ["\t".join(f"{value:.6g}" for value in row) for row in zip(*columns, strict=True)]
    return "\n".join(["\t".join("XT" * (len(columns) // 2)), *rows, ""])


def until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        QApplication.processEvents()
        time.sleep(0.002)
    QApplication.processEvents()


def settle(window):
    until(lambda: not window.runner.busy and not window.exports.worker.busy)
    return window.runner.fresh


def key(window, keys):
    window.activateWindow()
    until(lambda: QApplication.activeWindow() is window)
    press(window, keys)


def paste(window, text=None):
    QApplication.clipboard().setText(text or sheet())
    key(window, "Ctrl+V")
    return settle(window)


def choose(window, *path):
    """Go through the menus by their texts."""
    activate(window)
    bar = window.menuBar()
    QTest.mouseClick(bar, LEFT, NONE, bar.actionGeometry(entries(bar)[path[0]]).center())
    walk_menu(*path[1:])
    QApplication.processEvents()


def click(bar, action):
    push(bar.widgetForAction(action))
    QApplication.processEvents()


def naming(path):
    """A step that types a path into a file dialog."""

    def step(dialog):
        assert isinstance(dialog, QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return step


def drop(window, widget, *paths):
    """Drop files over a widget, asking for a move. Returns the action that the window took."""
    data, point = QMimeData(), widget.mapTo(window, QPoint(40, 60))
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    actions = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
        try:
            event = kind(QPointF(point), actions, data, LEFT, Qt.KeyboardModifier.ShiftModifier)
        except TypeError:  # Older releases of Qt drag only to whole pixels, which the newer ones deprecate.
            event = kind(point, actions, data, LEFT, Qt.KeyboardModifier.ShiftModifier)
        QApplication.sendEvent(window.windowHandle(), event)
        assert event.isAccepted(), QEvent.Type(event.type())
    QApplication.processEvents()
    return event.dropAction()


def messages(window):
    return "\n".join(window.workspace.messages.texts())


def click_message(window, words):
    pane = window.workspace.messages
    item = pane.item(next(row for row, text in enumerate(pane.texts()) if words in text))
    pane.scrollToItem(item)
    QTest.mouseClick(pane.viewport(), LEFT, NONE, pane.visualItemRect(item).center())


class Gate:
    """Counts the inversions, and holds each at its start while `open` is clear. Adds `notices`."""

    def __init__(self, monkeypatch):
        load_engine(None)
        self.projects, self.threads, self.open = [], [], threading.Event()
        self.open.set()
        self.notices = ()
        invert = hodograph.invert

        def held(project, *, progress):
            self.projects.append(project)
            self.threads.append(threading.current_thread())
            while not self.open.wait(0.002):
                progress(0.5)
            result = invert(project, progress=progress)
            return replace(result, notices=(*self.notices, *result.notices))

        monkeypatch.setattr(hodograph, "invert", held)

"""Put off a call until the event loop is free."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer


def later(owner: QObject, call: Callable[[], object]) -> None:
    """The call is dropped if its owner is deleted first.

    `QTimer.singleShot` will not do: in PySide6 6.9.0 an exception in its call never reaches `sys.excepthook`.
    """
    timer = QTimer(owner, singleShot=True, interval=0)
    timer.timeout.connect(call)
    timer.timeout.connect(timer.deleteLater)
    timer.start()

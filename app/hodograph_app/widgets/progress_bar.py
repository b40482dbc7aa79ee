"""A status line's progress bar with its Cancel button."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QSizePolicy, QToolButton, QWidget

from hodograph_app.state.worker import Worker
from hodograph_app.widgets.actions import Action

_PATIENCE_MILLISECONDS = 150


class ProgressBar(QWidget):
    """Shows only while the worker is busy, and not for a job so quick that it would merely flicker."""

    def __init__(self, worker: Worker, cancel: Action) -> None:
        super().__init__()
        self.bar = QProgressBar(maximum=100, textVisible=False)
        self.bar.setFixedSize(150, 12)
        self.button = QToolButton(autoRaise=True)
        self.button.setDefaultAction(cancel)
        self.button.setFixedHeight(20)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.bar)
        row.addWidget(self.button)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self._delay = QTimer(self, singleShot=True, interval=_PATIENCE_MILLISECONDS)
        self._delay.timeout.connect(self.show)
        worker.busy_changed.connect(self._follow)
        worker.progressed.connect(self._advance)
        self.hide()

    def _follow(self, busy: bool) -> None:
        if busy:
            self.bar.setValue(0)
            self._delay.start()
        else:
            self._delay.stop()
            self.hide()

    def _advance(self, fraction: float) -> None:
        self.bar.setValue(round(100 * fraction))

"""Calculations off the GUI thread.

A job is a plain function of `progress` that takes and returns plain data. Its thread never touches Qt: the
GUI thread polls it. Python's cycle collector may run in any thread, and a Qt object that it frees outside
the GUI thread crashes the process, so while a job runs only the polling timer collects.
"""

import gc
import threading
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QObject, Qt, QTimer, Signal

from hodograph.errors import OUT_OF_MEMORY, Cancelled, HodographError, Progress

T = TypeVar("T")
Job = Callable[[Progress], T]

_POLL_MILLISECONDS = 8
_TEARDOWN_SECONDS = 10.0


class _Run(threading.Thread):
    """One job, and what became of it."""

    def __init__(self, job: Job[Any], done: Callable[[Any], None] | None) -> None:
        super().__init__(daemon=True)
        self.job, self.done = job, done
        self.fraction = 0.0
        self.abandoned = False
        self.value: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.value = self.job(self._progress)
        except MemoryError:
            self.error = HodographError(OUT_OF_MEMORY.code)
        except Exception as error:
            self.error = error

    def _progress(self, fraction: float) -> None:
        if self.abandoned:
            raise Cancelled
        self.fraction = fraction


class _Collector(QTimer):
    """Stands in for automatic garbage collection while any job's thread is alive."""

    def __init__(self) -> None:
        super().__init__(QCoreApplication.instance(), interval=200)
        self._threads: list[threading.Thread] = []
        self.timeout.connect(self.collect)

    def launch(self, thread: threading.Thread) -> None:
        gc.disable()
        self._threads.append(thread)
        thread.start()
        self.start()

    def collect(self) -> None:
        self._threads = [thread for thread in self._threads if thread.is_alive()]
        if self._threads:
            gc.collect(1)
        else:
            self.stop()
            gc.enable()


_collector = cache(_Collector)


class Worker(QObject):
    """Runs one job at a time. A newer job cancels the one before it, whose outcome is never delivered.

    `finished` carries the job's value, and `failed` the notice of its `HodographError`. Any other exception
    sends `crashed`, and is raised again in the GUI thread for the application's handler. Call `shutdown`
    before closing.
    """

    finished = Signal(object)
    failed = Signal(object)
    crashed = Signal()
    progressed = Signal(float)
    busy_changed = Signal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.busy = False
        self._running: _Run | None = None
        self._waiting: _Run | None = None
        self._timer = QTimer(self, interval=_POLL_MILLISECONDS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._poll)

    def start(self, job: Job[T], done: Callable[[T], None] | None = None) -> None:
        """Run `job(progress)`. Its value goes to `done` if that is given, and otherwise to `finished`."""
        self._abandon()
        self._waiting = _Run(job, done)
        if self._running is None:
            self._launch()
        self._set_busy(True)

    def cancel(self) -> None:
        """Drop the job at once. Its thread ends at its next call of `progress`."""
        self._abandon()
        self._set_busy(False)

    def shutdown(self) -> None:
        """Cancel, and wait for the thread to end."""
        self.cancel()
        if self._running is not None:
            self._running.join(_TEARDOWN_SECONDS)
            self._poll()

    def wait(self, seconds: float | None = None) -> bool:
        """Block until the job has ended and its outcome is delivered. False if the time ran out first."""
        while self._running is not None:
            self._running.join(seconds)
            if self._running.is_alive():
                return False
            self._poll()
        return True

    def _abandon(self) -> None:
        self._waiting = None
        if self._running is not None:
            self._running.abandoned = True

    def _launch(self) -> None:
        self._running, self._waiting = self._waiting, None
        if self._running is None:
            self._timer.stop()
            _collector().collect()
        else:
            _collector().launch(self._running)
            self._timer.start()

    def _poll(self) -> None:
        run = self._running
        if run is None:
            return
        if not run.is_alive():
            self._launch()
            if not run.abandoned:
                self._deliver(run)
        elif not run.abandoned:
            self.progressed.emit(run.fraction)

    def _deliver(self, run: _Run) -> None:
        self._set_busy(False)
        if isinstance(run.error, HodographError):
            self.failed.emit(run.error.notice)
        elif run.error is not None:
            self.crashed.emit()
            raise run.error
        else:
            (run.done or self.finished.emit)(run.value)

    def _set_busy(self, busy: bool) -> None:
        if busy != self.busy:
            self.busy = busy
            self.busy_changed.emit(busy)

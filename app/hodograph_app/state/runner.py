"""A calculation in the background, its last result, and whether that result still holds."""

from collections.abc import Callable
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from hodograph.errors import HodographError, Notice
from hodograph_app.state.worker import Job, Worker

T = TypeVar("T")


class Computed(NamedTuple, Generic[T]):
    """A result, with the inputs that it answers to."""

    result: T | None = None
    inputs: object = None


class Runner(QObject, Generic[T]):
    """Keeps the last result of `job()`, which is stale while `inputs()` differs from what it started with.

    `inputs` returns all that the result depends on, comparable with ==. `job` gathers plain data in the GUI
    thread; it and the job that it returns may both raise `HodographError`, which becomes `failure`. A refused
    or cancelled run leaves the last result in place.

    `finished` comes with each new result and `failed` with each refusal. `changed` follows both, and comes
    too when a run starts, is cancelled or crashes.
    """

    finished = Signal()
    failed = Signal(object)
    changed = Signal()

    def __init__(self, inputs: Callable[[], object], job: Callable[[], Job[T]], parent: QObject) -> None:
        super().__init__(parent)
        self.failure: Notice | None = None
        self._inputs, self._job = inputs, job
        self._computed: Computed[T] = Computed()
        self.worker = Worker(self)
        self.worker.failed.connect(self._fail)
        self.worker.crashed.connect(self.changed)
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self.start)

    @property
    def result(self) -> T | None:
        return self._computed.result

    @property
    def stale(self) -> bool:
        return self.result is not None and self._computed.inputs != self._inputs()

    @property
    def fresh(self) -> T | None:
        """The result, if it answers to the inputs as they are."""
        return None if self.stale else self.result

    @property
    def busy(self) -> bool:
        return self.worker.busy or self._timer.isActive()

    def start(self) -> None:
        """Compute from the present inputs, in place of any run under way."""
        if job := self._prepare():
            self._launch(job)

    def start_soon(self) -> None:
        """Start once the events in hand are dealt with, so that a burst of edits makes one run."""
        if not self._timer.isActive():
            self._timer.start()

    def cancel(self) -> None:
        self._timer.stop()
        self.worker.cancel()
        self.changed.emit()

    def exchange(self, other: Computed[T]) -> Computed[T]:
        """Stop any run and hold `other`. Returns what was held before."""
        before, self._computed, self.failure = self._computed, other, None
        self.cancel()
        return before

    def _prepare(self) -> Job[T] | None:
        try:
            return self._job()
        except HodographError as error:
            self.worker.cancel()
            self._fail(error.notice)
            return None

    def _launch(self, job: Job[T]) -> None:
        self._timer.stop()
        self.failure = None
        self.worker.start(job, partial(self._finish, self._inputs()))
        self.changed.emit()

    def _finish(self, inputs: object, result: T) -> None:
        self._computed = Computed(result, inputs)
        self.finished.emit()
        self.changed.emit()

    def _fail(self, notice: Notice) -> None:
        self.failure = notice
        self.failed.emit(notice)
        self.changed.emit()

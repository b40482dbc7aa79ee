"""The inversion of the open project: on Start or on every edit, and whether its result still holds."""

from dataclasses import replace
from functools import partial
from time import perf_counter

from PySide6.QtCore import QObject, QTimer, Signal

import hodograph
from hodograph.errors import Notice, Progress
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.common.document import Document
from hodograph_app.common.engine import essence, has_picks, load_engine
from hodograph_app.common.worker import Job, Worker


def as_shown(result: Result, project: Project) -> Result:
    """The result under the project's present title, extras and reduction velocity."""
    reduction = project.parameters.display_reduction_velocity
    parameters = replace(result.project.parameters, display_reduction_velocity=reduction)
    shown = replace(result.project, title=project.title, extras=project.extras, parameters=parameters)
    return result if shown == result.project else replace(result, project=shown)


def _invert(project: Project, progress: Progress) -> tuple[Result, float]:
    load_engine(progress)
    began = perf_counter()
    return hodograph.invert(project, progress=progress), perf_counter() - began


def _resample(result: Result, progress: Progress) -> Result:
    from hodograph.inversion.uncertainty import estimate_uncertainty

    return estimate_uncertainty(result, progress=progress)


class Runner(QObject):
    """Holds the last result, and the refusal of the present tables if there is one. Sends `changed`.

    Edits that come while a run is under way cancel it, and the worker keeps only the newest of them.
    """

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.live = False
        self.result: Result | None = None
        self.failure: Notice | None = None
        self.seconds = 0.0
        self._document = document
        self._present = self._solved = essence(document.project)
        self.worker = Worker(self)
        self.worker.failed.connect(self._fail)
        self.worker.crashed.connect(self.changed)
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self.start)
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow_document)

    @property
    def stale(self) -> bool:
        return self.result is not None and self._solved != self._present

    @property
    def fresh(self) -> Result | None:
        """The result, if it answers to the tables as they are."""
        return None if self.stale else self.result

    @property
    def busy(self) -> bool:
        return self.worker.busy or self._timer.isActive()

    @property
    def _due(self) -> bool:
        """Live mode does not refuse a curve whose first pick has only just been typed."""
        enough = any(len(curve.used) > 1 for *_, curve in self._present.curves())
        return self.live and enough and self.fresh is None

    def set_live(self, live: bool) -> None:
        self.live = live
        if self._due:
            self.start()

    def start(self) -> None:
        self._launch(partial(_invert, self._document.project))

    def estimate_uncertainty(self) -> None:
        """Add the band to the result, inverting first if need be."""
        project, known, seconds = self._document.project, self.fresh, self.seconds

        def job(progress: Progress) -> tuple[Result, float]:
            result, spent = (known, seconds) if known else _invert(project, lambda _: progress(0.0))
            return (result if result.uncertainty else _resample(result, progress)), spent

        self._launch(job)

    def cancel(self) -> None:
        self._timer.stop()
        self.worker.cancel()
        self.changed.emit()

    def _launch(self, job: Job) -> None:
        self._timer.stop()
        self.failure = None
        self.worker.start(job, self._finish)
        self.changed.emit()

    def _finish(self, outcome: tuple[Result, float]) -> None:
        """An edit cancels the job under way, so whatever finishes answers to the present tables."""
        self.result, self.seconds = as_shown(outcome[0], self._document.project), outcome[1]
        self._solved = self._present
        self.changed.emit()

    def _fail(self, notice: Notice) -> None:
        self.failure = notice
        self.changed.emit()

    def _forget(self) -> None:
        self.result = self.failure = None
        self._present = Project()
        self.cancel()

    def _follow_document(self) -> None:
        project = self._document.project
        if self.result is not None:
            self.result = as_shown(self.result, project)
        if (present := essence(project)) != self._present:
            self._present, self.failure = present, None
            self.worker.cancel()
            if not has_picks(project):
                self.result = None
            if not self._due:
                self._timer.stop()
            elif not self._timer.isActive():
                self._timer.start()
        self.changed.emit()

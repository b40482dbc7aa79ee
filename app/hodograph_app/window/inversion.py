"""The inversion of the open project: on Start or on every edit, with its errors after it."""

from dataclasses import dataclass, replace
from functools import partial
from time import perf_counter

from PySide6.QtCore import QObject, QTimer, Signal

import hodograph
from hodograph.errors import Progress
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph.survey.shots import shows_all
from hodograph.survey.waves import all_curves
from hodograph_app.state.document import Document
from hodograph_app.state.engine import (
    has_picks,
    inversion_inputs,
    lacks_errors,
    load_engine,
    with_counts,
    with_errors,
)
from hodograph_app.state.runner import Computed, Runner
from hodograph_app.state.splitting import split_at_kinks, with_auto_split
from hodograph_app.state.worker import Job, Worker

_BAND_DELAY_MILLISECONDS = 120
"""The band waits so long after a result. Python runs one thread at a time, so it would slow the redraw."""


def as_shown(result: Result, project: Project) -> Result:
    """The result under the project's present title, extras, other shots and reduction velocity."""
    reduction = project.parameters.display_reduction_velocity
    parameters = replace(result.project.parameters, display_reduction_velocity=reduction)
    shown = replace(
        result.project, title=project.title, extras=project.extras, parameters=parameters, line=project.line
    )
    return result if shown == result.project else replace(result, project=shown)


@dataclass
class _Stopwatch:
    seconds: float = 0.0


def _invert(project: Project, may_split: bool, stopwatch: _Stopwatch, progress: Progress) -> Result:
    load_engine(progress)
    began = perf_counter()
    result = hodograph.invert(project, progress=progress)
    if may_split:
        result = split_at_kinks(project, result, progress)
    stopwatch.seconds = perf_counter() - began
    return result


class Inversion(Runner[Result]):
    """An edit of the picks or parameters cancels the run under way, and in live mode starts another.

    The band follows each result on a worker of its own, so that a new run never waits for it to stop.
    Meanwhile the result is fresh, and the runner is `estimating` but not `busy`. The comparison of layer
    counts comes last, in the same way.

    While `may_split`, a run that finds clear kinks splits the branch before anything is shown. It then turns
    `auto_split` on in the document, and sends `split`.
    """

    split = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(lambda: self._present, self._inversion, parent)
        self.live = self.may_split = False
        self.seconds = 0.0
        self._document, self._stopwatch = document, _Stopwatch()
        self._present, self._hidden = inversion_inputs(document.project), False
        self.band_worker = Worker(self)
        self.count_worker = Worker(self)
        self.band_worker.crashed.connect(self.changed)
        self._band_delay = QTimer(self, singleShot=True, interval=_BAND_DELAY_MILLISECONDS)
        self._band_delay.timeout.connect(self._start_band)
        self.finished.connect(self._take_result)
        self._by_shot: dict[int, Computed[Result]] = {}
        self._source = document.source
        document.replaced.connect(self._forget)
        document.turned.connect(self._change_shot)
        document.changed.connect(self._follow_document)

    def set_live(self, live: bool) -> None:
        self.live = live
        if self._due:
            self.start()

    @property
    def estimating(self) -> bool:
        """Whether the band is on its way."""
        return self._band_delay.isActive() or self.band_worker.busy

    def await_band(self, seconds: float) -> None:
        """Block until a band that is on its way has come, or the time has run out."""
        if self._band_delay.isActive():
            self._start_band()
        if self.band_worker.busy:
            self.band_worker.wait(seconds)

    def start(self) -> None:
        self._drop_band()
        super().start()

    def cancel(self) -> None:
        self._drop_band()
        super().cancel()

    @property
    def _due(self) -> bool:
        """Live mode does not refuse a curve whose first pick has only just been typed."""
        enough = any(len(curve.used) > 1 for *_, curve in all_curves(self._present))
        return self.live and enough and self.fresh is None and not self._hidden

    def _inversion(self) -> Job[Result]:
        return partial(_invert, self._document.project, self.may_split, self._stopwatch)

    def _take_result(self) -> None:
        self.seconds = self._stopwatch.seconds
        if self.result and self.result.project.parameters.auto_split and not self._present.splits:
            project = with_auto_split(self._document.project)
            self._computed = self._computed._replace(inputs=inversion_inputs(project))
            self._document.edit(project)
            self.split.emit()
        self._restyle()
        self._band_delay.start()

    def _start_band(self) -> None:
        self._band_delay.stop()
        if (result := self.fresh) is not None:
            self.band_worker.start(partial(with_errors, result), self._take_band)

    def _take_band(self, result: Result) -> None:
        self.count_worker.start(partial(with_counts, result), self._take_addition)
        self._take_addition(result)

    def _take_addition(self, result: Result) -> None:
        self._computed = self._computed._replace(result=result)
        self._restyle()
        self.changed.emit()

    def _drop_band(self) -> None:
        self._band_delay.stop()
        self.band_worker.cancel()
        self.count_worker.cancel()

    def _restyle(self) -> None:
        if self.result is not None:
            self._computed = self._computed._replace(result=as_shown(self.result, self._document.project))

    def _forget(self) -> None:
        self._present, self._by_shot, self._source = Project(), {}, self._document.source
        self.exchange(Computed())

    def _change_shot(self) -> None:
        """Each shot of a line keeps its own result."""
        self._by_shot[self._source], self._source = self._computed, self._document.source
        self._computed = self._by_shot.get(self._source, Computed())

    def _follow_document(self) -> None:
        self._restyle()
        present, hidden = inversion_inputs(self._document.project), shows_all(self._document.project)
        if (present, hidden) != (self._present, self._hidden):
            self._present, self._hidden, self.failure = present, hidden, None
            self.worker.cancel()
            self._drop_band()
            if not has_picks(present):
                self._computed = Computed()
            if self._due:
                self.start_soon()
            else:
                self._timer.stop()
            if (revived := self.fresh) is not None and lacks_errors(revived):  # The edit was undone.
                self._band_delay.start()
        self.changed.emit()

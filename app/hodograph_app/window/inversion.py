"""The inversion of the open project: on Start or on every edit."""

from dataclasses import dataclass, replace
from functools import partial
from time import perf_counter

from PySide6.QtCore import QObject

import hodograph
from hodograph.errors import Progress
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.common.document import Document
from hodograph_app.common.engine import essence, has_picks, load_engine
from hodograph_app.common.runner import Computed, Runner
from hodograph_app.common.worker import Job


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


def _invert(project: Project, stopwatch: _Stopwatch, progress: Progress) -> Result:
    load_engine(progress)
    began = perf_counter()
    result = hodograph.invert(project, progress=progress)
    stopwatch.seconds = perf_counter() - began
    return result


def _with_band(result: Result, progress: Progress) -> Result:
    from hodograph.inversion.uncertainty.band import estimate_uncertainty

    return result if result.uncertainty else estimate_uncertainty(result, progress=progress)


class Inversion(Runner[Result]):
    """An edit of the picks or parameters cancels the run under way, and in live mode starts another."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(lambda: self._present, self._inversion, parent)
        self.live = False
        self.seconds = 0.0
        self._document, self._stopwatch = document, _Stopwatch()
        self._present = essence(document.project)
        self.finished.connect(self._take_result)
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow_document)

    def set_live(self, live: bool) -> None:
        self.live = live
        if self._due:
            self.start()

    def estimate_uncertainty(self) -> None:
        """Add the band to the result, inverting first if need be."""
        self._stopwatch = _Stopwatch(self.seconds)
        self.follow_up(_with_band)

    @property
    def _due(self) -> bool:
        """Live mode does not refuse a curve whose first pick has only just been typed."""
        enough = any(len(curve.used) > 1 for *_, curve in self._present.curves())
        return self.live and enough and self.fresh is None

    def _inversion(self) -> Job[Result]:
        return partial(_invert, self._document.project, self._stopwatch)

    def _take_result(self) -> None:
        self.seconds = self._stopwatch.seconds
        self._restyle()

    def _restyle(self) -> None:
        if self.result is not None:
            self._computed = self._computed._replace(result=as_shown(self.result, self._document.project))

    def _forget(self) -> None:
        self._present = Project()
        self.exchange(Computed())

    def _follow_document(self) -> None:
        self._restyle()
        if (present := essence(self._document.project)) != self._present:
            self._present, self.failure = present, None
            self.worker.cancel()
            if not has_picks(present):
                self._computed = Computed()
            if self._due:
                self.start_soon()
            else:
                self._timer.stop()
        self.changed.emit()

"""The run of a whole line: its section and mean curve, and whatever the tabs ask for beside them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer

from hodograph.errors import HodographError, Progress, part_of
from hodograph.line.checkerboard import Checkerboard, checkerboard
from hodograph.line.pipeline import invert_line, resmooth, shot_curves
from hodograph.line.result import LineResult
from hodograph.line.stretch import with_stretch
from hodograph.result import Result
from hodograph.survey.line_picks import LinePicks, line_picks
from hodograph.survey.project import Project
from hodograph.survey.shots import is_line, line_of
from hodograph_app.state.document import Document
from hodograph_app.state.engine import load_engine
from hodograph_app.state.runner import Computed, Runner
from hodograph_app.state.worker import Job

T = TypeVar("T")

_TYPING_MILLISECONDS = 400
"""A live run waits so long for the next edit, since it takes far longer than one shot's."""
_STEPS = ("section", "smoothing", "stretch", "own_curves", "checkerboard")


@dataclass(frozen=True)
class Request:
    picks: LinePicks
    smoothing: float = 0.0
    between: tuple[float, float] | None = None
    own_curves: bool = False
    checkerboard: bool = False


@dataclass(frozen=True, eq=False)
class Outcome:
    """`between` is the stretch of the result's mean curve: None too if the one asked for gave no curve."""

    picks: LinePicks
    result: LineResult
    between: tuple[float, float] | None
    own_curves: list[Result | None]
    checkerboard: Checkerboard | None


class _Steps:
    """The last answer of each step, so that a slider or a stretch does not repeat the whole inversion.

    Only the worker's thread uses it, and a step that has ended is kept even if a later one is stopped.
    """

    def __init__(self) -> None:
        self._known: dict[str, tuple[object, Any]] = {}

    def complete(self, request: Request, progress: Progress) -> Outcome:
        load_engine(progress)
        picks, between, smoothed = request.picks, request.between, (request.picks, request.smoothing)
        keys = [
            picks,
            smoothed if request.smoothing else None,
            between and (picks, between),
            picks if request.own_curves else None,
            smoothed if request.checkerboard else None,
        ]
        wanted = {name: key for name, key in zip(_STEPS, keys, strict=True) if key is not None}
        due = [name for name, key in wanted.items() if self._known.get(name, (None,))[0] != key]

        def step(name: str, compute: Callable[..., T], otherwise: Any = None) -> T:
            if name in due:
                share = part_of(progress, due.index(name) / len(due), (due.index(name) + 1) / len(due))
                self._known[name] = wanted[name], compute(progress=share)
            return self._known[name][1] if name in wanted else otherwise

        whole = step(
            "section", partial(invert_line, picks.line, picks.settings, phases=picks.phases, uncertainty=True)
        )
        result = step("smoothing", partial(resmooth, whole, request.smoothing), whole)
        try:
            limited = step("stretch", partial(with_stretch, whole, between, True), whole)
        except HodographError as error:
            said = replace(error.notice, level="warning", place=None)
            limited, between = replace(whole, notices=(said, *whole.notices)), None
        own = step("own_curves", partial(shot_curves, whole), [])
        test = step("checkerboard", partial(checkerboard, result))
        return Outcome(
            picks, replace(result, mean=limited.mean, notices=picks.own(limited.notices)), between, own, test
        )


class LineRun(Runner[Outcome]):
    """New picks are inverted on Start, or at once while the run is `wanted`. Any other change needs no Start.

    The result is `outdated` only if the picks have changed. It is `stale` while anything else is on its way.
    """

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(lambda: self.request, self._line_job, parent)
        self._document, self._steps, self._wanted = document, _Steps(), False
        self.request = Request(line_picks(Project()))
        self._tried: Request | None = None
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        self._pause.timeout.connect(self.start)
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow_document)
        self._follow_document()

    @property
    def busy(self) -> bool:
        return super().busy or self._pause.isActive()

    @property
    def outdated(self) -> bool:
        return self.result is not None and self.result.picks != self.request.picks

    def set_wanted(self, wanted: bool) -> None:
        self._wanted = wanted
        self._proceed()

    def ask_for(self, **extras: bool) -> None:
        """Add or drop `own_curves` or the `checkerboard`."""
        self._take(replace(self.request, **extras))  # type: ignore[arg-type]

    def start(self) -> None:
        self._pause.stop()
        self._tried = self.request
        super().start()

    def cancel(self) -> None:
        """What was stopped is not begun again unasked."""
        self._pause.stop()
        self._tried = self.request if self.worker.busy or self._wanted else self._tried
        super().cancel()

    def _line_job(self) -> Job[Outcome]:
        return partial(self._steps.complete, self.request)

    def _forget(self) -> None:
        self._steps, self.request = _Steps(), Request(line_picks(Project()))
        self.exchange(Computed())

    def _follow_document(self) -> None:
        project = self._document.project
        if not is_line(project):
            self._forget() if len(self.request.picks.line) or self.result else None
            return
        picks, line = line_picks(project), line_of(project)
        if picks == self.request.picks:  # Keeps the object, which makes later comparisons instant.
            picks = replace(self.request.picks, survey=picks.survey)
        self._take(replace(self.request, picks=picks, smoothing=line.smoothing, between=line.between))

    def _take(self, request: Request) -> None:
        changed, self.request = request != self.request, request
        if changed:
            self.failure, self._tried = None, None
            self.worker.cancel()
            self._pause.stop()
            self._proceed()
        self.changed.emit()

    def _proceed(self) -> None:
        if (
            self.busy
            or self.fresh is not None
            or self._tried == self.request
            or not len(self.request.picks.line)
        ):
            return
        if self.result is not None and not self.outdated:
            self.start_soon()
        elif self._wanted:
            self._pause.start() if self.result is not None else self.start_soon()
            self.changed.emit()

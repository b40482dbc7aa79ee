"""A copy of unsaved work on disk, so that a killed process loses next to nothing.

Each window keeps one copy, and holds a lock file beside it. A copy whose lock can be taken has no living
owner, so several windows never offer each other's work.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from uuid import uuid4

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.survey.project import Project
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Job, Worker
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.messages import ask, show_error

_DELAY_MILLISECONDS = 500
_ORIGIN = "recovered_from"


class _Copy:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.lock = QLockFile(str(path.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)

    def claim(self) -> bool:
        """Take the lock, unless its owner lives.

        A power cut may leave a lock that is empty or all zeros, whose owner Qt cannot look for. The system
        itself lets nobody remove a lock that a running window holds.
        """
        if self.lock.tryLock(0):
            return True
        try:
            names_owner = re.match(rb"[1-9]\d*\n.*\n.*\n", self.path.with_suffix(".lock").read_bytes())
        except OSError:
            return False
        return not names_owner and self.lock.removeStaleLockFile() and self.lock.tryLock(0)

    def remove(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.lock.unlock()


class Recovery(QObject):
    """`failed` carries the notice of a copy that could not be written."""

    failed = Signal(object)

    def __init__(self, document: Document, folder: Path, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._folder, self._window = document, folder, window
        self._copy = _Copy(folder / f"{uuid4().hex}.hodo")
        self._worker = Worker(self)
        self._worker.failed.connect(self.failed)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self._update)
        document.changed.connect(self._schedule)
        document.undo_stack.cleanChanged.connect(self._schedule)

    def offer(self) -> None:
        """Ask about each abandoned copy, the newest first, until one is restored or the user puts it off."""
        for copy in self._abandoned():
            try:
                project = read_project(copy.path)
            except HodographError as error:
                with suppress(OSError):
                    copy.path.rename(copy.path.with_suffix(".damaged"))
                copy.lock.unlock()
                show_error(self._window, error.notice)
                continue
            answer = ask(
                self._window, _question(copy.path, project), [tr("Restore the work"), tr("Delete it")]
            )
            if answer == 1:
                copy.remove()
                continue
            if answer == 0:
                self._adopt(copy, project)
            else:
                copy.lock.unlock()
            return

    def flush(self) -> bool:
        """Bring the copy up to date now. Returns whether all the work is on disk."""
        self._worker.shutdown()
        try:
            if self._document.modified:
                self._writer()(no_progress)
        except HodographError:
            return False
        return True

    def discard(self) -> None:
        self._timer.stop()
        self._worker.shutdown()
        self._copy.remove()

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _update(self) -> None:
        if not self._document.modified:
            self.discard()
        else:
            self._worker.start(self._writer())

    def _writer(self) -> Job:
        with suppress(OSError):
            self._folder.mkdir(parents=True, exist_ok=True)
        if not self._copy.lock.isLocked():
            self._copy.lock.tryLock(0)
        project, path = self._document.project, self._copy.path
        marked = replace(project, extras={**project.extras, _ORIGIN: str(self._document.path or "")})

        def write(progress: Progress) -> None:
            write_project(marked, path)

        return write

    def _abandoned(self) -> Iterator[_Copy]:
        for path in sorted(self._folder.glob("*.hodo"), key=_modified, reverse=True):
            copy = _Copy(path)
            if copy.claim() and path.exists():
                yield copy

    def _adopt(self, copy: _Copy, project: Project) -> None:
        self.discard()
        self._copy = copy
        extras = {key: value for key, value in project.extras.items() if key != _ORIGIN}
        self._document.reset(replace(project, extras=extras), _origin(project))
        self._document.undo_stack.resetClean()


def _modified(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0.0


def _origin(project: Project) -> Path | None:
    origin = project.extras.get(_ORIGIN)
    return Path(origin) if isinstance(origin, str) and origin else None


def _question(path: Path, project: Project) -> str:
    origin = _origin(project)
    return tr(
        "Hodograph was not closed properly. It kept a copy of the unsaved work “{name}” from {time}. "
        "If you cancel, it is offered again at the next start."
    ).format(
        name=origin.name if origin else project.title[:80] or tr("Untitled"),
        time=f"{datetime.fromtimestamp(_modified(path)):%Y-%m-%d %H:%M}",
    )

"""Keeps the project's SEG-Y file loaded, and offers the commands that change how it is drawn."""

from dataclasses import replace
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from hodograph.errors import Notice, Progress
from hodograph_app.figures.record_section import Record, Traces
from hodograph_app.figures.settings import GAIN_RANGE, SectionSettings, read_section_settings
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Worker
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action

_GAIN_STEP = 1.5


def _load(path: Path, beside: Path | None, settings: SectionSettings, progress: Progress) -> tuple[Any, ...]:
    """A file that has moved together with its project is found beside it."""
    from hodograph.formats.records.segy import read_section

    if beside is not None and (not path.is_absolute() or not path.is_file()):
        candidates = (beside / path, beside / PureWindowsPath(settings.path).name)
        path = next((candidate for candidate in candidates if candidate.is_file()), path)
    section = read_section(
        path,
        first_offset=settings.first_offset,
        spacing=settings.spacing,
        reduction_velocity=settings.reduction_velocity,
    )
    progress(0.5)
    return Traces(section), tuple(section.notices)


class SectionLoader(QObject):
    """Reads off the GUI thread, and only when the file or its geometry changes. Sends `changed` when done."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.notices: tuple[Notice, ...] = ()
        self._document = document
        self._traces: Traces | None = None
        self._source: SectionSettings | None = None
        self.worker = Worker(self)
        self.worker.finished.connect(self._finish)
        self.worker.failed.connect(self._fail)
        self.gain_actions = [
            Action(self, mark("More gain"), partial(self._amplify, _GAIN_STEP), keys="]"),
            Action(self, mark("Less gain"), partial(self._amplify, 1 / _GAIN_STEP), keys="["),
        ]
        document.changed.connect(self.follow_document)
        document.replaced.connect(self._forget)

    @property
    def record(self) -> Record | None:
        settings = read_section_settings(self._document.project)
        return Record(self._traces, settings) if self._traces and settings else None

    def follow_document(self) -> None:
        settings = read_section_settings(self._document.project)
        source = settings and replace(settings, style="wiggle", gain=1.0, side=0)
        if source == self._source:
            return
        self._forget()
        self._source = source
        if source is not None:
            beside = self._document.path.parent if self._document.path else None
            self.worker.start(partial(_load, Path(source.path), beside, source))

    def fill_menu(self, parent: QMenu) -> None:
        if (record := self.record) is None:
            return
        menu = parent.addMenu(tr("Record section"))
        menu.addActions(self.gain_actions)
        menu.addSeparator()
        for style, text in (("wiggle", tr("Wiggle traces")), ("image", tr("Grey image"))):
            action = menu.addAction(text, partial(self._change, style=style))
            action.setCheckable(True)
            action.setChecked(record.settings.style == style)
        if record.two_sided:
            other = -record.side(self._document.project)
            menu.addAction(tr("Other side of the source"), partial(self._change, side=other))
        menu.addSeparator()
        menu.addAction(tr("Remove the section"), partial(self._document.edit_extra, "section", None))

    def _amplify(self, factor: float) -> None:
        if (record := self.record) is not None:
            self._change(gain=round(min(max(record.settings.gain * factor, GAIN_RANGE[0]), GAIN_RANGE[1]), 3))

    def _change(self, **changes: Any) -> None:
        if (record := self.record) is not None:
            self._document.edit_extra("section", replace(record.settings, **changes).to_json())

    def _forget(self) -> None:
        self.worker.cancel()
        self._source = None
        self._finish((None, ()))

    def _fail(self, notice: Notice) -> None:
        """The picks can still be inverted, so this is no refusal."""
        self._finish((None, (replace(notice, level="warning"),)))

    def _finish(self, outcome: tuple[Traces | None, tuple[Notice, ...]]) -> None:
        self._traces, self.notices = outcome
        self.changed.emit()

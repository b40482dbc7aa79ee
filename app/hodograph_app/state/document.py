"""The open project, with its undo history, selection and units."""

from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from hodograph.numerics.arrays import Integers
from hodograph.survey.phase import Kind
from hodograph.survey.project import LineOfShots, Project
from hodograph.survey.shots import in_view, line_of, survey_of
from hodograph.survey.table import Survey
from hodograph_app.text.units import Units

Selection = dict[tuple[Kind, int], Integers]
"""For each curve, the indices of its selected picks."""


class _State(NamedTuple):
    """`settings` lends all but its picks. The last two are the view, which is no part of the work."""

    survey: Survey
    settings: Project
    source: int
    together: bool


class Document(QObject):
    """Holds the `survey`, and which `source` of it is in view. `project` shows that source.

    Every change goes through `edit` or `edit_survey`, and every view redraws on `changed`.
    `replaced` comes just before `changed` when another project takes this one's place: drop old results then.
    `turned` comes just before it when another source comes into view.
    """

    changed = Signal()
    replaced = Signal()
    turned = Signal()
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._take(_state_of(Project()))
        self.path: Path | None = None
        self.origin: Path | None = None
        self.selection: Selection = {}
        self.undo_stack = QUndoStack(self)

    @property
    def survey(self) -> Survey:
        return self._state.survey

    @property
    def source(self) -> int:
        """The id of the source in view."""
        return self._state.source

    @property
    def units(self) -> Units:
        return Units.saved_in(self.project)

    @property
    def stem(self) -> str:
        """The start of the suggested name for any file made from this project."""
        return file.stem if (file := self.path or self.origin) else "hodograph"

    @property
    def modified(self) -> bool:
        """Whether closing would lose work. Choosing units for an empty project is no work."""
        extras = {key: value for key, value in self.project.extras.items() if key != "units"}
        empty = self.path is None and replace(self.project, extras=extras) == Project()
        return not (self.undo_stack.isClean() or empty)

    def reset(self, project: Project, path: Path | None = None, origin: Path | None = None) -> None:
        """Start afresh with another project. Save writes to `path`, never to an import's `origin`."""
        self.path, self.origin = path, origin
        self._take(_state_of(project))
        self.selection = {}
        self.undo_stack.clear()
        self.replaced.emit()
        self.changed.emit()

    def edit(self, project: Project, gesture: object = None) -> None:
        """Replace the project, as one step that can be undone.

        Edits in a row that pass the same `gesture` object, such as those of one drag, make a single step.
        """
        if project != self.project:
            # A project of one source does not carry its survey, whose ids must last all the same.
            lone = project.line is None and self.project.line is None
            state = _state_of(
                replace(project, line=LineOfShots(self.survey, self.source)) if lone else project
            )
            self.undo_stack.push(_Edit(self, self._state, state, gesture))

    def edit_survey(self, survey: Survey, source: int | None = None) -> None:
        """Replace the survey, as one step that can be undone. Name a `source` if the one in view is gone."""
        if survey != self.survey:
            state = self._state._replace(survey=survey, source=self.source if source is None else source)
            self.undo_stack.push(_Edit(self, self._state, state, None))

    def edit_parameters(self, gesture: object = None, **values: Any) -> None:
        self.edit(replace(self.project, parameters=replace(self.project.parameters, **values)), gesture)

    def edit_extra(self, key: str, value: Any) -> None:
        """Store JSON data under a top-level key of the project file; None removes the key."""
        extras = {name: data for name, data in self.project.extras.items() if name != key}
        self.edit(replace(self.project, extras=extras if value is None else {**extras, key: value}))

    def turn_to(self, source: int | None) -> None:
        """Show the source of this id, or with None all of them. This is no step of the history."""
        state = self._state._replace(
            source=self.source if source is None else source, together=source is None
        )
        if (state.source, state.together) != (self.source, self._state.together):
            self._show(state)

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self.selection_changed.emit()

    def _take(self, state: _State) -> None:
        self._state = state
        self.project = in_view(state.settings, state.survey, state.source, together=state.together)

    def _show(self, state: _State) -> None:
        sizes, turned = [len(curve) for *_, curve in self.project.curves()], state.source != self.source
        self._take(state)
        resized = sizes != [len(curve) for *_, curve in self.project.curves()]
        if resized or turned:
            self.selection = {}
        if turned:
            self.turned.emit()
        self.changed.emit()


def _state_of(project: Project) -> _State:
    line = line_of(project)
    return _State(survey_of(project), project, line.source, line.together)


class _Edit(QUndoCommand):
    """Undoing and redoing also return to the source that was edited."""

    def __init__(self, document: Document, before: _State, after: _State, gesture: object) -> None:
        super().__init__()
        self._document, self._before, self._after = document, before, after
        self._gesture = gesture

    def id(self) -> int:
        return -1 if self._gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._gesture is not self._gesture:
            return False
        self._after = other._after
        return True

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)

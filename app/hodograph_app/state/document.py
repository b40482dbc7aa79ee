"""The open project, with its undo history, selection and units."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from hodograph.numerics.arrays import Integers
from hodograph.survey.phase import Kind
from hodograph.survey.project import Project
from hodograph.survey.shots import same_shot, turn_to
from hodograph_app.text.units import Units

Selection = dict[tuple[Kind, int], Integers]
"""For each curve, the indices of its selected picks."""


class Document(QObject):
    """Every change goes through `edit`, and every view redraws on `changed`.

    `replaced` comes just before `changed` when another project takes this one's place: drop old results then.
    `turned` comes just before it when the tables come to hold another shot of the line.
    """

    changed = Signal()
    replaced = Signal()
    turned = Signal()
    selection_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        self.path: Path | None = None
        self.origin: Path | None = None
        self.selection: Selection = {}
        self.undo_stack = QUndoStack(self)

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
        self.project, self.selection = project, {}
        self.undo_stack.clear()
        self.replaced.emit()
        self.changed.emit()

    def edit(self, project: Project, gesture: object = None) -> None:
        """Replace the project, as one step that can be undone.

        Edits in a row that pass the same `gesture` object, such as those of one drag, make a single step.
        """
        if project != self.project:
            self.undo_stack.push(_Edit(self, project, gesture))

    def edit_parameters(self, gesture: object = None, **values: Any) -> None:
        self.edit(replace(self.project, parameters=replace(self.project.parameters, **values)), gesture)

    def edit_extra(self, key: str, value: Any) -> None:
        """Store JSON data under a top-level key of the project file; None removes the key."""
        extras = {name: data for name, data in self.project.extras.items() if name != key}
        self.edit(replace(self.project, extras=extras if value is None else {**extras, key: value}))

    def turn_to(self, shot: int | None) -> None:
        """Show another shot, or with None all of them. This is no edit, and no step of the history."""
        if (project := turn_to(self.project, shot)) != self.project:
            self._show(project)

    def select(self, selection: Selection) -> None:
        self.selection = selection
        self.selection_changed.emit()

    def _show(self, project: Project) -> None:
        resized = [len(c) for *_, c in project.curves()] != [len(c) for *_, c in self.project.curves()]
        before, self.project = self.project, project
        turned = not same_shot(before, project)
        if resized or turned:
            self.selection = {}
        if turned:
            self.turned.emit()
        self.changed.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, project: Project, gesture: object) -> None:
        super().__init__()
        self._document, self._before, self._after = document, document.project, project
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

"""Commands that step through a line's shots, add and remove them, and give them their ground."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from hodograph.survey import shots
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import commit_editor


class ShotCommands(QObject):
    """With one shot, only the command that adds a second is on offer."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.previous_action = Action(
            self, mark("Previous shot"), partial(self._step, -1), picture="previous", keys="Alt+PgUp"
        )
        self.next_action = Action(
            self, mark("Next shot"), partial(self._step, 1), picture="next", keys="Alt+PgDown"
        )
        self.all_action = Action(self, mark("All shots"), self._show_all, keys="Alt+Home")
        self.add_action = Action(
            self,
            mark("Add a shot…"),
            partial(self._ask, "add_shot"),
            picture="plus",
            tip=mark("Add a shot to the line, and paste its picks into the empty tables"),
        )
        self.place_action = Action(self, mark("Position of this shot…"), partial(self._ask, "place_shot"))
        self.remove_action = Action(self, mark("Remove this shot"), self._remove)
        self.ground_action = Action(self, mark("Elevations…"), partial(self._ask, "edit_ground"))
        self.stepping_actions = [self.previous_action, self.next_action, self.all_action]
        self.editing_actions = [self.add_action, self.place_action, self.remove_action, self.ground_action]
        document.changed.connect(self._enable)
        self._enable()

    def _row(self) -> int:
        """All the shots come before the first one."""
        document = self._document
        return -1 if shots.shows_all(document.project) else document.survey.number_of(document.source)

    def _step(self, step: int) -> None:
        commit_editor()
        row = self._row() + step
        self._document.turn_to(None if row < 0 else self._document.survey.sources[row].id)

    def _show_all(self) -> None:
        commit_editor()
        self._document.turn_to(None)

    def _remove(self) -> None:
        """The next shot comes into view."""
        commit_editor()
        left = self._document.survey.without_sources([self._document.source])
        self._document.edit_survey(left, left.sources[min(self._row(), len(left.sources) - 1)].id)

    def _ask(self, question: str) -> None:
        from hodograph_app.dialogs import line_shots

        commit_editor()
        getattr(line_shots, question)(self._window, self._document)

    def _enable(self) -> None:
        count, row = shots.shot_count(self._document.project), self._row()
        for action in (*self.stepping_actions, *self.editing_actions[1:]):
            action.setVisible(count > 1)
        for action in (self.previous_action, self.all_action, self.place_action, self.remove_action):
            action.setEnabled(row >= 0)
        self.next_action.setEnabled(row < count - 1)

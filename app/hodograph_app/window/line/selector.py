"""The bar above the tables that steps through a line's shots."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QToolButton, QWidget

from hodograph.survey.shots import is_line, shows_all
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.shot_names import shot_name
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import commit_editor
from hodograph_app.widgets.icons import icon
from hodograph_app.window.line.shot_commands import ShotCommands


class ShotSelector(QWidget):
    """Hidden unless the project has several shots. The list's first entry is all of them."""

    def __init__(self, document: Document, commands: ShotCommands) -> None:
        super().__init__()
        self._document = document
        self._names: list[str] = []
        self.list = QComboBox(maxVisibleItems=24, minimumContentsLength=12)
        self.list.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.list.activated.connect(self._choose)
        self.previous, self.next = _button(commands.previous_action), _button(commands.next_action)
        self.add = _button(commands.add_action)
        self.more = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setIcon(icon("shots"))
        self.more.setMenu(menu := QMenu(self))
        menu.addActions(commands.editing_actions)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for widget in (self.previous, self.list, self.next, self.add, self.more):
            row.addWidget(widget, stretch=widget is self.list)
        document.changed.connect(self.retranslate)
        self.retranslate()

    def retranslate(self) -> None:
        project = self._document.project
        self.setHidden(not is_line(project))
        if not is_line(project):
            return
        self.list.setAccessibleName(tr("Shot"))
        self.more.setToolTip(tr("Shots"))
        survey = self._document.survey
        names = [counted("All {count} [shot|shots]", len(survey.sources))]
        for number, source in enumerate(survey.sources):
            picks = sum(len(curve.used) for curve in survey.curves(source.id).values())
            names.append(f"{shot_name(project, number, source)} · {counted('{count} [pick|picks]', picks)}")
        if names != self._names:
            self._names = names
            self.list.clear()
            self.list.addItems(names)
        self.list.setCurrentIndex(0 if shows_all(project) else survey.number_of(self._document.source) + 1)

    def _choose(self, row: int) -> None:
        commit_editor()
        self._document.turn_to(self._document.survey.sources[row - 1].id if row else None)


def _button(action: Action) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button

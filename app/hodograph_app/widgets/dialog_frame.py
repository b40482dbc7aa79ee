"""The frame that the dialogs share: a body, a line for what is wrong, and OK and Cancel."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLabel, QVBoxLayout, QWidget

from hodograph_app.widgets.fields import NumberField, alert_colour
from hodograph_app.widgets.helpers import commit_editor, run_modal
from hodograph_app.widgets.messages import plain_label, plain_tooltip


class Dialog(QDialog):
    """OK is refused for as long as `check` finds a problem. Ctrl+Enter is OK even in a table."""

    def __init__(self, parent: QWidget | None, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.body = QVBoxLayout()
        self.problem_label = plain_label()
        self.problem_label.hide()
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.ok_button = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        for keys in ("Ctrl+Return", "Ctrl+Enter"):
            QShortcut(QKeySequence(keys), self).activated.connect(self.ok_button.click)
        layout = QVBoxLayout(self)
        layout.addLayout(self.body, 1)
        layout.addWidget(self.problem_label)
        layout.addWidget(self.buttons)

    def check(self) -> str:
        """What stops the dialog from being accepted, or an empty text. It may move the focus there."""
        return ""

    def show_problem(self, text: str = "") -> None:
        self.problem_label.setStyleSheet(f"color: {alert_colour()}")
        self.problem_label.setText(text)
        self.problem_label.setVisible(bool(text))

    def accept(self) -> None:
        commit_editor()
        self.show_problem(problem := self.check())
        if not problem:
            super().accept()

    def run(self) -> bool:
        """Show the dialog and wait. Its fields can be read until control returns to the event loop."""
        self.ok_button.setDefault(True)
        return run_modal(self)


class Choice(QComboBox):
    """A drop-down list of Python values, each with its text."""

    def __init__(self, options: Iterable[tuple[Any, str]] = (), value: Any = None) -> None:
        super().__init__()
        self._values: list[Any] = []
        for option, text in options:
            self._values.append(option)
            self.addItem(text)
        self.set_value(value)

    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def set_value(self, value: Any) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))


class Problem(NamedTuple):
    field: QWidget
    text: str


class Form(QFormLayout):
    """Rows of a label and a field, which share a tooltip. `tip_wanted` gives that of the field in focus."""

    tip_wanted = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._tips: dict[QObject, str] = {}

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self.tip_wanted.emit(self._tips.get(watched, ""))
        return False

    def add(self, name: str, field: QWidget, tip: str = "") -> None:
        """With no name, the field takes the whole row."""
        field.setToolTip(plain_tooltip(tip) if tip else "")
        typed_in = field.focusProxy() or field
        self._tips[typed_in] = tip
        typed_in.installEventFilter(self)
        if not name:
            self.addRow(field)
            return
        label = QLabel(name)
        label.setBuddy(field)
        label.setToolTip(field.toolTip())
        typed_in.setAccessibleName(name)
        self.addRow(label, field)

    def problem(self) -> Problem | None:
        """That of the first number field which is in use and has one."""
        items = (self.itemAt(index) for index in range(self.count()))
        for field in (item.widget() for item in items if item is not None):
            if isinstance(field, NumberField) and field.isEnabled() and field.problem():
                return self.problem_of(field, field.problem())
        return None

    def problem_of(self, field: QWidget, text: str) -> Problem:
        return Problem(field, f"{(field.focusProxy() or field).accessibleName()}: {text}")

    def enable(self, field: QWidget, enabled: bool) -> None:
        field.setEnabled(enabled)
        if (label := self.labelForField(field)) is not None:
            label.setEnabled(enabled)


class Page(QWidget):
    """A tab of the parameter dialog."""

    def __init__(self) -> None:
        super().__init__()
        self.form, self.column = Form(), QVBoxLayout(self)
        self.column.addLayout(self.form)

    def end_with_tip(self) -> None:
        """Explain the field in focus at the foot of the page: a tooltip needs a mouse."""
        self.tip = plain_label()
        self.form.tip_wanted.connect(self.tip.setText)
        self.column.addStretch()
        self.column.addWidget(self.tip)

    def values(self) -> dict[str, Any]:
        """The page's fields of `Parameters`, by name."""
        return {}

    def problem(self) -> Problem | None:
        return self.form.problem()

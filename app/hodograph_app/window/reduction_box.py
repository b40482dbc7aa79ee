"""The toolbar's box for the velocity that plots and reports reduce times by."""

from typing import Literal

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QWidget

from hodograph_app.state.document import Document
from hodograph_app.text.cell_reading import typed_number
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import fixed, number_text
from hodograph_app.widgets.fields import bound_problem
from hodograph_app.widgets.messages import plain_tooltip

Reduction = float | Literal["auto"] | None

_USUAL: tuple[Reduction, ...] = (None, "auto", 2.0, 4.0, 6.0, 8.0, 10.0)


class ReductionBox(QWidget):
    """Each keystroke that leaves a usable number redraws. Zero means no reduction; other text is put back."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._typing: object | None = None
        self._label, self._unit = QLabel(), QLabel()
        self.line = QLineEdit()
        self.box = QComboBox(insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.box.setLineEdit(self.line)
        self.box.setCompleter(None)  # type: ignore[arg-type]
        self.box.setMinimumContentsLength(6)
        self.box.addItems([""] * len(_USUAL))
        self._label.setBuddy(self.box)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 6, 0)
        for widget in (self._label, self.box, self._unit):
            row.addWidget(widget)
        self.box.activated.connect(self._choose)
        self.line.textEdited.connect(self._type)
        self.line.editingFinished.connect(self._finish)
        document.changed.connect(self.retranslate)
        self.retranslate()

    def focus(self) -> None:
        self.box.setFocus()
        self.line.selectAll()

    def retranslate(self) -> None:
        if self._typing is not None:
            return
        project, units = self._document.project, self._document.units
        value = project.parameters.display_reduction_velocity
        for index, usual in enumerate(_USUAL):
            self.box.setItemText(index, self._text(usual))
        self.box.setCurrentIndex(_USUAL.index(value) if value in _USUAL else -1)
        self.box.setEditText(self._text(value))
        found = project.reduction_velocity() if value == "auto" else None
        self._label.setText(tr("Reduction"))
        self._unit.setText(units.text(found, "velocity", 2) if found else units.symbol("velocity"))
        self.setToolTip(
            plain_tooltip(
                tr("Plots and reports show T − offset / this velocity. The model does not depend on it.")
            )
        )

    def _text(self, value: Reduction) -> str:
        if value is None or value == "auto":
            return tr("auto") if value else tr("none")
        shown = value * self._document.units.scale("velocity")
        return fixed(shown, 1) if shown < 100 and shown == round(shown) else number_text(shown, 7)

    def _choose(self, index: int) -> None:
        self._store(_USUAL[index])
        self._finish()

    def _type(self, text: str) -> None:
        self._typing = self._typing or object()
        word, number = text.strip().lower(), typed_number(text)
        if word in ("auto", tr("auto")):
            self._store("auto")
        elif word in ("none", tr("none")) or number == 0:
            self._store(None)
        elif number is not None:
            velocity = number / self._document.units.scale("velocity")
            if not bound_problem(velocity, "positive"):
                self._store(velocity)

    def _finish(self) -> None:
        self._typing = None
        self.retranslate()

    def _store(self, value: Reduction) -> None:
        self._document.edit_parameters(self._typing, display_reduction_velocity=value)

"""The number of layers and "Uniform", under the plots."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QWidget,
)

from hodograph.result import LayerCount, Result
from hodograph.survey.project import MOST_LAYERS
from hodograph_app.state.document import Document
from hodograph_app.state.runner import Runner
from hodograph_app.text.i18n import counted, tr
from hodograph_app.widgets.messages import plain_tooltip

_AS_GIVEN, _AUTOMATIC = -1, 0
"""The choices besides a number of layers."""

_SHORT_TEXT = Qt.ItemDataRole.UserRole + 1


class _Box(QComboBox):
    """Closed, it shows only a word or a number. Its list is as wide as the whole texts."""

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, option = QStylePainter(self), QStyleOptionComboBox()
        self.initStyleOption(option)
        option.currentText = self.currentData(_SHORT_TEXT)
        painter.drawComplexControl(QStyle.ComplexControl.CC_ComboBox, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def fit_texts(self) -> None:
        width = self.fontMetrics().horizontalAdvance
        short = max(width(self.itemData(row, _SHORT_TEXT)) for row in range(self.count()))
        self.setFixedWidth(short + 36)
        self.view().setMinimumWidth(max(width(self.itemText(row)) for row in range(self.count())) + 56)


class LayerChoice(QWidget):
    """The list says how well each number fits, once that is known. A choice starts a run at once."""

    def __init__(self, document: Document, runner: Runner[Any]) -> None:
        super().__init__()
        self._document, self._runner = document, runner
        self._label, self.box, self.uniform = QLabel(), _Box(), QCheckBox()
        self._label.setBuddy(self.box)
        for choice in range(_AS_GIVEN, MOST_LAYERS + 1):
            self.box.addItem("", choice)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 0, 0)
        for widget in (self._label, self.box, self.uniform):
            row.addWidget(widget)
        self.box.activated.connect(self._choose)
        self.uniform.clicked.connect(self._set_uniform)
        runner.changed.connect(self.retranslate)
        self.retranslate()

    def result(self) -> Result | None:
        return self._runner.fresh

    def retranslate(self) -> None:
        project, result = self._document.project, self.result()
        given, counts = project.parameters, {c.layers: c for c in (result.layer_counts if result else ())}
        for row in range(self.box.count()):
            choice = self.box.itemData(row)
            short, whole = self._texts(choice, counts.get(choice))
            self.box.setItemText(row, whole)
            self.box.setItemData(row, short, _SHORT_TEXT)
        self.box.fit_texts()
        chosen = given.layers or (_AUTOMATIC if given.auto_split else _AS_GIVEN)
        self.box.setCurrentIndex(self.box.findData(chosen))
        self.uniform.setChecked(given.uniform)
        self._label.setText(tr("Layers"))
        self.uniform.setText(tr("Uniform"))
        tip = tr("Split the first arrivals into so many layers. The list shows how well each number fits.")
        self.box.setToolTip(plain_tooltip(tip))
        self.uniform.setToolTip(plain_tooltip(tr("Each layer has one velocity")))

    def _texts(self, choice: int, count: LayerCount | None) -> tuple[str, str]:
        if choice == _AS_GIVEN:
            return tr("as given"), tr("One for each branch in the table")
        if choice == _AUTOMATIC:
            return tr("auto"), tr("As many as the picks call for")
        name = counted("{count} [layer|layers]", choice)
        if count is None:
            return str(choice), name

        from hodograph_app.output.report.layer_counts import fit_words

        return str(choice), f"{name} · {fit_words(count, self._document.units)}"

    def _choose(self, row: int) -> None:
        choice = self.box.itemData(row)
        if choice > _AUTOMATIC:
            self._set(layers=choice)
        else:
            self._set(layers=None, auto_split=choice == _AUTOMATIC)

    def _set_uniform(self, uniform: bool) -> None:
        self._set(uniform=uniform)

    def _set(self, **parameters: object) -> None:
        self._document.edit_parameters(None, **parameters)
        self._runner.start_soon()

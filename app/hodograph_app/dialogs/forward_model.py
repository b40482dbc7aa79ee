"""Forward modelling: a table of trial layers, whose curves the plots draw as it is typed."""

from dataclasses import asdict

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QDialogButtonBox, QHBoxLayout, QPushButton, QWidget

from hodograph.result import Result
from hodograph.survey.project import Layer
from hodograph_app.dialogs.structure_pages import LayersPage, layer_rows
from hodograph_app.figures.settings import read_trial_layers
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import tr
from hodograph_app.text.wording import describe
from hodograph_app.widgets.dialog_frame import Dialog
from hodograph_app.widgets.helpers import clear_stock_icons
from hodograph_app.widgets.messages import plain_label, plain_tooltip

_OVER_THE_TABLES = QPoint(6, 90)


class ForwardModelDialog(Dialog):
    """Modeless. Each edit goes to `extras["trial_layers"]` at once, and can be undone like any other."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent, "")
        self._document = document
        self._result: Result | None = None
        self._stored: tuple[Layer, ...] | None = None
        self.advice, self.page = plain_label(), LayersPage(document.units, document.undo_stack)
        self.summary_button, self.model_button = (
            QPushButton(autoDefault=False),
            QPushButton(autoDefault=False),
        )
        row = QHBoxLayout()
        row.addWidget(self.summary_button)
        row.addWidget(self.model_button)
        row.addStretch()
        self.body.addWidget(self.advice)
        self.body.addWidget(self.page, 1)
        self.body.addLayout(row)
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        clear_stock_icons(self)
        self.page.table.edited.connect(self._store)
        self.summary_button.clicked.connect(self._take_summary)
        self.model_button.clicked.connect(self._take_model)
        document.changed.connect(self._follow)
        document.replaced.connect(self._start_afresh)
        self.set_result(None)
        self._follow()
        self.retranslate()
        self.page.table.setFocus()
        self.resize(430, 440)
        if parent is not None:  # Over the tables, since the plots are what it changes.
            self.move(parent.mapToGlobal(_OVER_THE_TABLES))

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self.summary_button.setEnabled(result is not None)
        self.model_button.setEnabled(result is not None)

    def retranslate(self) -> None:
        self.setWindowTitle(tr("Forward modelling"))
        self.advice.setText(
            tr(
                "Type or paste layers from the top down: the plots show their curves over the picks. "
                "Leave the velocity at the base empty for a uniform layer. An empty table draws nothing."
            )
        )
        self.summary_button.setText(tr("Take the layer summary"))
        self.summary_button.setToolTip(
            plain_tooltip(tr("The result as a few thick layers, which are easy to vary."))
        )
        self.model_button.setText(tr("Take the whole result"))
        self.model_button.setToolTip(
            plain_tooltip(tr("Every thin layer of the result, which give its curves exactly."))
        )
        self._show_problems()

    def _store(self) -> None:
        self._stored = self.page.layers()
        self._document.edit_extra("trial_layers", [asdict(layer) for layer in self._stored] or None)
        self._show_problems()

    def _follow(self) -> None:
        """Half-typed rows stay for as long as the stored layers are the ones that this table gave."""
        if self.page.table.sheet.units != self._document.units:
            self.page.table.set_units(self._document.units)
        if (layers := read_trial_layers(self._document.project)) != self._stored:
            self._stored = layers
            self.page.table.set_values(layer_rows(layers))
            self._show_problems()

    def _start_afresh(self) -> None:
        self.set_result(None)
        self._stored = None
        self.page.table.numbers.show_rows([])

    def _show_problems(self) -> None:
        self.show_problem("\n".join(map(describe, self.page.table.problems()[:1])))

    def _take_summary(self) -> None:
        strata = self._result.strata if self._result else ()
        self.page.table.replace_values([(s.z_bottom - s.z_top, s.v_top, s.v_bottom) for s in strata])

    def _take_model(self) -> None:
        self.page.table.replace_values(layer_rows(self._result.model.layers if self._result else ()))

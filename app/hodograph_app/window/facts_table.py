"""Known facts, as a table under the layer summary."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QSizePolicy, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from hodograph.errors import HodographError
from hodograph.formats.projects.fact_notation import parse_bounds
from hodograph.result import Result
from hodograph.survey.facts import QUANTITIES, Fact, Quantity, in_order
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.wording import describe
from hodograph_app.widgets.fields import alert_colour, heading
from hodograph_app.widgets.messages import plain_label, plain_tooltip

_FIRST, _STATE = 1, 1 + len(QUANTITIES)
"""The column of the first quantity, and the one that says what became of a layer's facts."""

_STATES = {
    "fact_conflicts": mark("contradicts the picks"),
    "facts_conflict_together": mark("contradicts the picks"),
    "fact_differs": mark("differs from the picks"),
}
"""Any other message about a fact says that it is not used."""

_VISIBLE_ROWS = 5
_FLAGS = Qt.ItemFlag


class _Table(QTableWidget):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        item = self.currentItem()
        clears = event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
        if clears and item is not None and item.flags() & _FLAGS.ItemIsEditable:
            item.setText("")
        else:
            super().keyPressEvent(event)


class FactsTable(QWidget):
    """A row for each layer of the model, and for each further one that a fact still speaks of."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._result: Result | None = None
        self._layers: list[int] = []
        self._title, self.hint, self.table = plain_label(), plain_label(), _Table(0, _STATE + 1)
        font = self._title.font()
        font.setBold(True)
        self._title.setFont(font)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.table.setEditTriggers(self.table.editTriggers() | QTableWidget.EditTrigger.SelectedClicked)
        self.table.setTabKeyNavigation(False)
        self.table.setSizeAdjustPolicy(QTableWidget.SizeAdjustPolicy.AdjustToContents)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(3)
        for widget in (self._title, self.table, self.hint):
            column.addWidget(widget)
        self.table.itemChanged.connect(self._store)
        document.changed.connect(self.retranslate)
        self.retranslate()

    def set_result(self, result: Result | None) -> None:
        self._result = result
        self.retranslate()

    def showEvent(self, event: QShowEvent) -> None:
        self.retranslate()

    def retranslate(self) -> None:
        if not self.isVisible():
            return
        units, facts = self._document.units, self._document.project.parameters.facts
        self._title.setText(tr("Known facts"))
        self.table.setAccessibleName(tr("Known facts"))
        self._say("")
        names = [
            heading(tr("Velocity"), "velocity", units),
            heading(tr("Depth of the base"), "length", units),
        ]
        self.table.setHorizontalHeaderLabels([tr("Layer"), *names, tr("Uniform"), ""])
        self._layers = sorted({*self._fitted_layers(), *(fact.layer for fact in facts)})
        self.table.blockSignals(True)
        self.table.setRowCount(len(self._layers))
        for row, layer in enumerate(self._layers):
            self._fill(row, layer, {fact.quantity: fact for fact in facts if fact.layer == layer})
        self.table.blockSignals(False)
        rows = (
            min(max(len(self._layers), 1), _VISIBLE_ROWS) * self.table.verticalHeader().defaultSectionSize()
        )
        self.table.setMaximumHeight(
            rows + self.table.horizontalHeader().sizeHint().height() + 2 * self.table.frameWidth()
        )

    def _fitted_layers(self) -> range:
        """Before the first run, they are counted from the tables."""
        project = self._document.project
        at_sea = project.seafloor is not None and bool(project.seafloor.z.any())
        above = at_sea + sum(bool(layer.thickness) for layer in project.known_layers)
        count = (
            len(self._result.strata)
            if self._result
            else above + (project.parameters.layers or project.branch_count)
        )
        return range(above + 1, count + 1)

    def _fill(self, row: int, layer: int, facts: dict[Quantity, Fact]) -> None:
        self._put(row, 0, str(layer), _FLAGS.ItemIsEnabled)
        usable = _FLAGS.ItemIsEnabled | _FLAGS.ItemIsSelectable
        for column, quantity in enumerate(QUANTITIES, _FIRST):
            if quantity == "uniform":
                item = self._put(row, column, "", usable | _FLAGS.ItemIsUserCheckable)
                item.setCheckState(Qt.CheckState.Checked if quantity in facts else Qt.CheckState.Unchecked)
            else:
                text = self._text(facts[quantity]) if quantity in facts else ""
                self._put(row, column, text, usable | _FLAGS.ItemIsEditable)
        statements = [fact.statement for fact in facts.values()]
        told = [
            n for n in (self._result.notices if self._result else ()) if n.values.get("fact") in statements
        ]
        state = self._put(
            row, _STATE, tr(_STATES.get(told[0].code, mark("not used"))) if told else "", _FLAGS.ItemIsEnabled
        )
        state.setForeground(QColor(alert_colour()))
        reasons = "\n".join(describe(notice, self._document.units) for notice in told)
        state.setToolTip(plain_tooltip(reasons) if told else "")

    def _put(self, row: int, column: int, text: str, flags: Qt.ItemFlag) -> QTableWidgetItem:
        """Items are kept, so that a result that arrives leaves the cell being typed in alone."""
        if (item := self.table.item(row, column)) is None:
            item = QTableWidgetItem()
            item.setFlags(flags)
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            self.table.setItem(row, column, item)
        item.setText(text)
        return item

    def _scale(self, quantity: Quantity) -> float:
        return self._document.units.scale("length" if quantity == "depth" else "velocity")

    def _text(self, fact: Fact) -> str:
        low, high = (
            end and number_text(end * self._scale(fact.quantity), 10) for end in (fact.low, fact.high)
        )
        if low and high:
            return str(low) if fact.fixed else f"{low} – {high}"
        return f"≥ {low}" if low else f"≤ {high}"

    def _store(self, item: QTableWidgetItem) -> None:
        layer, quantity, text = (
            self._layers[item.row()],
            QUANTITIES[item.column() - _FIRST],
            item.text().strip(),
        )
        facts = self._document.project.parameters.facts
        others = [fact for fact in facts if (fact.layer, fact.quantity) != (layer, quantity)]
        try:
            if quantity == "uniform":
                new = [Fact(layer, quantity)] * (item.checkState() == Qt.CheckState.Checked)
            else:
                new = [self._read(layer, quantity, text)] if text else []
        except HodographError:
            self.retranslate()
            problem = tr(
                "“{text}” is not a number above zero, nor a range from a smaller number to a larger."
            )
            self._say(problem.format(text=text[:40]))
            return
        self._document.edit_parameters(None, facts=in_order([*others, *new]))
        self.retranslate()

    def _read(self, layer: int, quantity: Quantity, text: str) -> Fact:
        ends, scale = parse_bounds(text) or (None, None), self._scale(quantity)
        return Fact(layer, quantity, *(None if end is None else round(end / scale, 15) for end in ends))

    def _say(self, problem: str) -> None:
        advice = tr("From a borehole or a log: type a value (12), a range (10–14) or a limit (>10, <14).")
        self.hint.setText(problem or advice)
        self.hint.setStyleSheet(f"color: {alert_colour()}" if problem else "")

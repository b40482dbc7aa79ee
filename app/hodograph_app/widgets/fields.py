"""A field for one number, with its unit and its check."""

from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLabel, QLineEdit, QWidget

from hodograph.survey.display import length_name, time_name
from hodograph.survey.project import Geometry
from hodograph_app.text.cell_reading import typed_number
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Quantity, Units
from hodograph_app.widgets.messages import plain_tooltip
from hodograph_app.widgets.style import screen_look

Measure = Quantity | Literal["degrees", "gradient", "percent", "number"]
"""What a number measures. A "gradient" is per second; a "percent" is stored as a fraction."""

Bound = Literal["any", "not negative", "positive"]

_LARGEST = 1e11
_SMALLEST = 1e-8


def scale_of(measure: Measure, units: Units) -> float:
    """Multiply a stored value by this to show it."""
    if measure == "length" or measure == "time" or measure == "velocity":
        return units.scale(measure)
    return 100.0 if measure == "percent" else 1.0


def units_with_scales(length: float, time: float) -> Units:
    """The units that a reader found, given as so many to the km and to the second."""
    return Units(length_name(length), time_name(time))


def symbol_of(measure: Measure, units: Units) -> str:
    if measure == "length" or measure == "time" or measure == "velocity":
        return units.symbol(measure)
    return {"degrees": "°", "gradient": "1/" + tr("s"), "percent": "%", "number": ""}[measure]


def heading(name: str, measure: Measure, units: Units) -> str:
    """A column's name with its unit, such as "X, km"."""
    symbol = symbol_of(measure, units)
    return f"{name}, {symbol}" if symbol else name


def position_measure(geometry: Geometry) -> Measure:
    """What the tables' X measures."""
    return "degrees" if geometry == "sphere-deg" else "length"


def bound_problem(value: float, bound: Bound) -> str:
    """Why a stored value will not do, or an empty text."""
    if abs(value) > _LARGEST:
        return tr("The number is too large.")
    if bound == "positive" and value < _SMALLEST:
        return tr("The number must be above zero.")
    return tr("The number cannot be negative.") if bound == "not negative" and value < 0 else ""


def alert_colour() -> str:
    """The colour of a complaint, in the present theme."""
    return screen_look(QApplication.palette(), QApplication.font()).alert


class NumberField(QWidget):
    """Shows a stored value (km, s, km/s) in the user's units, and takes a decimal point or comma.

    A field with a `blank` text, which says what leaving it empty means, may be empty. `edited` fires on
    each keystroke and `finished` on Enter or on leaving; ask `problem` before trusting `value`.
    """

    edited = Signal()
    finished = Signal()

    def __init__(
        self,
        measure: Measure,
        units: Units,
        value: float | None = None,
        *,
        bound: Bound = "any",
        blank: Callable[[], str] | None = None,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self._measure, self._units, self._bound, self._blank = measure, units, bound, blank
        self.line = QLineEdit(alignment=Qt.AlignmentFlag.AlignRight)
        self.line.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 8))
        self._symbol = QLabel()
        self._symbol.setMinimumWidth(self.fontMetrics().horizontalAdvance("km/s "))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.line, 1)
        layout.addWidget(self._symbol)
        self.setFocusProxy(self.line)
        self.line.textEdited.connect(self._on_edit)
        self.line.editingFinished.connect(self.finished)
        self.set_value(value)

    def value(self) -> float | None:
        """The stored value, or None if the field is empty or has a problem."""
        return None if self.problem() else self._number()

    def set_value(self, value: float | None) -> None:
        self._given = value
        self._show_given()
        self.retranslate()

    def set_units(self, units: Units, measure: Measure | None = None) -> None:
        """Show the same stored value in other units."""
        value = self._number()
        self._units, self._measure = units, measure or self._measure
        self.set_value(value) if value is not None else self.retranslate()

    def problem(self) -> str:
        """What is wrong with the text, or an empty text."""
        text = self.line.text().strip()
        if not text:
            return "" if self._blank else tr("A number is needed.")
        number = self._number()
        if number is None:
            return tr("“{text}” is not a number.").format(text=text[:40])
        return bound_problem(number, self._bound)

    def retranslate(self) -> None:
        if self.line.text() == self._given_text:
            self._show_given()
        self._symbol.setText(symbol_of(self._measure, self._units))
        self._symbol.setVisible(self._measure != "number")
        self.line.setPlaceholderText(self._blank() if self._blank else "")
        self._mark()

    def _show_given(self) -> None:
        scale = scale_of(self._measure, self._units)
        self._given_text = "" if self._given is None else number_text(self._given * scale)
        if self.line.text() != self._given_text:
            self.line.setText(self._given_text)

    def _number(self) -> float | None:
        if self.line.text() == self._given_text:
            return self._given
        number = typed_number(self.line.text())
        return None if number is None else number / scale_of(self._measure, self._units)

    def _mark(self) -> None:
        problem = self.problem() if self.line.text() else ""
        self.line.setStyleSheet(f"QLineEdit {{ color: {alert_colour()}; }}" if problem else "")
        self.line.setToolTip(plain_tooltip(problem) if problem else "")

    def _on_edit(self) -> None:
        self._mark()
        self.edited.emit()

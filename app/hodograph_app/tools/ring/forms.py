"""The window's two forms: the background and tolerance, and the survey designer."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLabel, QSpinBox, QWidget

from hodograph.errors import HodographError
from hodograph.tools.ring.work import BACKGROUNDS, COUNTS
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import Bound, Measure, NumberField

_VELOCITY, _GRADIENT = mark("Surface velocity A"), mark("Gradient B")
_BACKGROUND_TITLES = (mark("Fitted to the times"), mark("Typed"), mark("From the main window"))
_DESIGN_FIELDS: dict[str, tuple[str, Measure, Bound]] = {
    "rings": (mark("Number of rings"), "number", "positive"),
    "radius": (mark("Largest radius"), "length", "positive"),
    "directions": (mark("Directions"), "number", "positive"),
    "chords": (mark("Chords in each direction"), "number", "positive"),
    "noise": (mark("Noise in the times"), "time", "not negative"),
    "velocity": (_VELOCITY, "velocity", "positive"),
    "gradient": (_GRADIENT, "gradient", "positive"),
    "amplitude": (mark("Amplitude of the anomaly"), "velocity", "any"),
    "x": (mark("Its centre, X"), "length", "any"),
    "y": (mark("Its centre, Y"), "length", "any"),
    "z": (mark("Its centre, depth"), "length", "any"),
    "width_x": (mark("Its 1/e half-width, X"), "length", "positive"),
    "width_y": (mark("Its 1/e half-width, Y"), "length", "positive"),
    "width_z": (mark("Its 1/e half-width, depth"), "length", "positive"),
}


class Form(QWidget):
    """Labelled fields by the names that their values are saved under. `edited` carries those of one edit."""

    edited = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, NumberField | QSpinBox | QComboBox] = {}
        self._labels: dict[str, tuple[QLabel, str]] = {}
        self._shown: dict[str, Any] = {}
        self._rows = QFormLayout(self)
        self._rows.setContentsMargins(8, 6, 8, 4)
        self._rows.setVerticalSpacing(4)
        self._rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(self, name: str, title: str, field: NumberField | QSpinBox | QComboBox) -> None:
        label = QLabel(tr(title))
        label.setBuddy(field)
        self.fields[name], self._labels[name] = field, (label, title)
        self._rows.addRow(label, field)
        if isinstance(field, NumberField):
            field.finished.connect(self._report)
        else:
            (field.valueChanged if isinstance(field, QSpinBox) else field.activated).connect(self._report)

    def show_values(self, values: Mapping[str, Any], units: Units) -> None:
        """Fields whose value has not changed keep their text, even if it is half typed."""
        before, self._shown = self._shown, dict(values)
        for name, field in self.fields.items():
            if isinstance(field, NumberField):
                field.set_units(units)
            if name in before and before[name] == values[name]:
                continue
            field.blockSignals(True)
            if isinstance(field, NumberField):
                field.set_value(values[name])
            elif isinstance(field, QSpinBox):
                field.setValue(values[name])
            else:
                field.setCurrentIndex(field.findData(values[name]))
            field.blockSignals(False)

    def check(self) -> None:
        """Raise HodographError for the first field in use whose text will not do."""
        for name, field in self.fields.items():
            if isinstance(field, NumberField) and field.isEnabled() and field.problem():
                field.setFocus()
                raise HodographError("tool_field", name=tr(self._labels[name][1]), problem=field.problem())

    def retranslate(self) -> None:
        for label, title in self._labels.values():
            label.setText(tr(title))

    def _report(self) -> None:
        values = {
            name: field.currentData() if isinstance(field, QComboBox) else field.value()
            for name, field in self.fields.items()
            if not (isinstance(field, NumberField) and field.problem())
        }
        if changes := {name: value for name, value in values.items() if value != self._shown[name]}:
            self.edited.emit(changes)


class SettingsForm(Form):
    def __init__(self, units: Units) -> None:
        super().__init__()
        self.background = QComboBox()
        for name in BACKGROUNDS:
            self.background.addItem("", name)
        self.add("background", mark("Background V₀ = A + Bz"), self.background)
        self.add("velocity", _VELOCITY, NumberField("velocity", units, bound="positive", blank=self._blank))
        self.add("gradient", _GRADIENT, NumberField("gradient", units, bound="positive", blank=self._blank))
        tolerance = NumberField("length", units, bound="positive", blank=self._blank)
        self.add("tolerance", mark("Tolerance for positions"), tolerance)
        self.retranslate()

    def show_values(self, values: Mapping[str, Any], units: Units) -> None:
        super().show_values(values, units)
        for name in ("velocity", "gradient"):
            self.fields[name].setEnabled(values["background"] == "typed")

    def retranslate(self) -> None:
        super().retranslate()
        for index, title in enumerate(_BACKGROUND_TITLES):
            self.background.setItemText(index, tr(title))
        self.fields["tolerance"].setToolTip(tr("How far a source or a receiver may stand from its ring."))

    @staticmethod
    def _blank() -> str:
        return tr("from the data")


def design_form(units: Units) -> Form:
    form = Form()
    for name, (title, measure, bound) in _DESIGN_FIELDS.items():
        if name in COUNTS:
            box = QSpinBox()
            box.setAlignment(Qt.AlignmentFlag.AlignRight)
            box.setKeyboardTracking(False)
            box.setRange(*COUNTS[name])
            form.add(name, title, box)
        else:
            form.add(name, title, NumberField(measure, units, bound=bound))
    return form

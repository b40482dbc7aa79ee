"""The source, the line of receivers and the wave to trace."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QSpinBox, QWidget

from hodograph.errors import HodographError
from hodograph.tools.timefield.survey import LARGEST, MOST_RECEIVERS, Survey
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.widgets.fields import NumberField

_POINTS = {"source": mark("Source"), "first": mark("First receiver"), "last": mark("Last receiver")}
_TITLES = (*_POINTS.values(), mark("Number of receivers"), mark("Wave to trace"))


class SurveyForm(QWidget):
    """`edited` carries the new `Survey`."""

    edited = Signal(object)

    def __init__(self, units: Units) -> None:
        super().__init__()
        self._survey, self._units = Survey(), units
        self._depths: Sequence[float] = ()
        self.points = {
            name: [NumberField("length", units, value) for value in getattr(self._survey, name)]
            for name in _POINTS
        }
        self.count = QSpinBox(minimum=1, maximum=MOST_RECEIVERS, value=self._survey.count)
        self.count.setKeyboardTracking(False)
        self.count.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.wave = QComboBox()
        self._labels = [QLabel() for _ in _TITLES]
        self._lay_out()
        self.count.valueChanged.connect(self._report)
        self.wave.activated.connect(self._report)
        self.retranslate()

    def show_survey(self, survey: Survey, depths: Sequence[float], units: Units) -> None:
        """`depths` are those of the boundaries on offer. Unchanged fields keep their text."""
        before, self._survey, self._depths, self._units = self._survey, survey, depths, units
        for name, fields in self.points.items():
            for field, old, new in zip(fields, getattr(before, name), getattr(survey, name), strict=True):
                field.set_units(units)
                if old != new:
                    field.set_value(new)
        self.count.blockSignals(True)
        self.count.setValue(survey.count)
        self.count.blockSignals(False)
        self.retranslate()

    def check(self) -> None:
        """Raise HodographError for the first field whose text will not do."""
        for fields in self.points.values():
            for field in fields:
                too_large = abs(field.value() or 0) >= LARGEST
                if problem := tr("The number is too large.") if too_large else field.problem():
                    field.setFocus()
                    raise HodographError("tool_field", name=field.line.accessibleName(), problem=problem)

    def retranslate(self) -> None:
        for label, title in zip(self._labels, _TITLES, strict=True):
            label.setText(tr(title))
        for name, fields in self.points.items():
            for axis, field in zip("XYZ", fields, strict=True):
                field.line.setAccessibleName(f"{tr(_POINTS[name])}, {axis}")
        self.wave.clear()
        self.wave.addItem(tr("Transmitted"), 0)
        depths = {number: self._units.text(depth, "length") for number, depth in enumerate(self._depths, 1)}
        if self._survey.reflector:
            depths.setdefault(self._survey.reflector, "?")
        for number, depth in depths.items():
            text = tr("Reflected from boundary {number} ({depth})").format(number=number, depth=depth)
            self.wave.addItem(text, number)
        self.wave.setCurrentIndex(self.wave.findData(self._survey.reflector))

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        for column, axis in enumerate("XYZ", 1):
            grid.addWidget(QLabel(axis, alignment=Qt.AlignmentFlag.AlignHCenter), 0, column)
            grid.setColumnStretch(column, 1)
        for row, label in enumerate(self._labels, 1):
            grid.addWidget(label, row, 0)
        for row, fields in enumerate(self.points.values(), 1):
            for column, field in enumerate(fields, 1):
                field.finished.connect(self._report)
                grid.addWidget(field, row, column)
        grid.addWidget(self.count, 4, 1)
        grid.addWidget(self.wave, 5, 1, 1, 3)
        self._labels[3].setBuddy(self.count)
        self._labels[4].setBuddy(self.wave)

    def _report(self) -> None:
        survey = replace(self._survey, count=self.count.value(), reflector=self.wave.currentData())
        for name, fields in self.points.items():
            pairs = zip((field.value() for field in fields), getattr(survey, name), strict=True)
            point: dict = {
                name: tuple(old if new is None or abs(new) >= LARGEST else new for new, old in pairs)
            }
            survey = replace(survey, **point)
        if survey != self._survey:
            self.edited.emit(survey)

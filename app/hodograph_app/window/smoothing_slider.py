"""The slider for `Parameters.smoothing`."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSlider, QToolButton, QWidget

from hodograph.survey.project import SMOOTHING_RANGE
from hodograph_app.state.document import Document
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import formatted
from hodograph_app.widgets.messages import plain_tooltip

_STEPS_PER_DECADE = 4


class SmoothingSlider(QWidget):
    """The middle is automatic, and the button beside it goes back there. A whole drag is one undo step."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._drag: object | None = None
        reach = round(SMOOTHING_RANGE * _STEPS_PER_DECADE)
        self._label = QLabel()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(-reach, reach)
        self.slider.setPageStep(_STEPS_PER_DECADE)
        self.slider.setTickInterval(reach)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setFixedWidth(120)
        self._label.setBuddy(self.slider)
        self.reset_button = QToolButton(autoRaise=True)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 0, 0)
        for widget in (self._label, self.slider, self.reset_button):
            row.addWidget(widget)
        self.slider.valueChanged.connect(self._store)
        self.slider.sliderPressed.connect(self._begin_drag)
        self.reset_button.clicked.connect(self._reset)
        document.changed.connect(self.retranslate)
        self.retranslate()

    def value(self) -> float:
        return self._document.project.parameters.smoothing

    def set_value(self, value: float, gesture: object = None) -> None:
        self._document.edit_parameters(gesture, smoothing=value)

    def explanation(self) -> str:
        return tr("Left follows the picks closely; right makes smoother curves.")

    def retranslate(self) -> None:
        value = self.value()
        self.slider.blockSignals(True)
        self.slider.setValue(round(value * _STEPS_PER_DECADE))
        self.slider.blockSignals(False)
        self._label.setText(tr("Smoothing"))
        self.slider.setToolTip(plain_tooltip(self.explanation()))
        self.reset_button.setText(formatted(value, "+.2f").replace("-", "−") if value else tr("auto"))
        self.reset_button.setToolTip(tr("Go back to automatic smoothing"))
        widest = max(map(self.fontMetrics().horizontalAdvance, ("+0.00", tr("auto"))))
        self.reset_button.setFixedWidth(widest + 16)

    def _begin_drag(self) -> None:
        self._drag = object()

    def _store(self, steps: int) -> None:
        gesture = self._drag if self.slider.isSliderDown() else None
        self.set_value(steps / _STEPS_PER_DECADE, gesture)

    def _reset(self) -> None:
        self.set_value(0.0)

"""Asking which wave to take from a file that holds several."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QWidget

from hodograph_app.text.i18n import tr
from hodograph_app.widgets.dialog_frame import Dialog
from hodograph_app.widgets.messages import plain_label


class PhaseChoice(Dialog):
    def __init__(self, parent: QWidget, names: Sequence[str]) -> None:
        super().__init__(parent, tr("Time-field derivatives"))
        self.phase = names[0]
        self.choice = QComboBox()
        self.choice.addItems(names)
        self.choice.currentTextChanged.connect(lambda name: setattr(self, "phase", name))
        self.body.addWidget(plain_label(tr("A time field belongs to one wave. Which phase should be used?")))
        self.body.addWidget(self.choice)

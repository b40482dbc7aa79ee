"""The right-hand side: one picture, with the choice of picture and of coordinates over it."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout, QWidget

from hodograph_app.charts.chart import Figure
from hodograph_app.charts.pane import Pane
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.tools.timefield.maps import Maps
from hodograph_app.tools.timefield.output import pictures_of
from hodograph_app.tools.timefield.ray_figures import RayFigures
from hodograph_app.tools.timefield.report import Outcome
from hodograph_app.tools.widgets import empty_figure


class TimeFieldViews(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._outcome: Outcome | None = None
        self._units = Units()
        self.pictures: Maps | RayFigures | None = None
        self.choice, self.coordinates = (
            QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents) for _ in range(2)
        )
        self.choice.setMaxVisibleItems(20)
        self.coordinates.addItems(["", ""])
        self.pane = Pane(self._build, name="timefield")
        self.choice.activated.connect(self._change_view)
        self.coordinates.activated.connect(self._change_view)
        row = QHBoxLayout()
        for box in (self.choice, self.coordinates):
            box.setMinimumWidth(120)
            row.addWidget(box)
        row.addStretch(1)
        column = QVBoxLayout(self)
        column.setContentsMargins(2, 2, 2, 0)
        column.setSpacing(2)
        column.addLayout(row)
        column.addWidget(self.pane, 1)
        self.retranslate()

    def show_outcome(self, outcome: Outcome | None, units: Units) -> None:
        if outcome is not self._outcome:
            self.pane.reset_view()
        self._outcome, self._units = outcome, units
        self._refresh()

    @property
    def by_midpoint(self) -> bool:
        return self.coordinates.currentIndex() == 1

    def retranslate(self) -> None:
        self.coordinates.setItemText(0, tr("Shot–receiver coordinates"))
        self.coordinates.setItemText(1, tr("Midpoint–offset coordinates"))
        self.choice.setAccessibleName(tr("What to draw"))
        self.coordinates.setAccessibleName(tr("Axes of the map"))
        self._refresh()

    def _change_view(self) -> None:
        self.pane.reset_view()
        self._refresh()

    def _refresh(self) -> None:
        outcome = self._outcome
        self.pictures = None if outcome is None else pictures_of(outcome, self._units, self.by_midpoint)
        chosen = self.choice.currentData()
        self.choice.clear()
        for name, title in (self.pictures.titles() if self.pictures else {}).items():
            self.choice.addItem(title, name)
        self.choice.setCurrentIndex(max(self.choice.findData(chosen), 0))
        self.choice.setVisible(self.pictures is not None)
        self.coordinates.setVisible(isinstance(self.pictures, Maps))
        self.pane.refresh()

    def _build(self) -> Figure:
        if self.pictures is None:
            message = tr("Paste picks or describe a model, and press Start. Each tab has an example.")
            return empty_figure(message)
        return self.pictures.figure(self.choice.currentData())

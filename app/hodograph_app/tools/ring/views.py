"""The right-hand side: a tab for each picture, with the choice of ring and of section under them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QSpinBox, QTabWidget, QVBoxLayout, QWidget

from hodograph_app.charts.chart import Figure
from hodograph_app.charts.gestures import Spot
from hodograph_app.charts.pane import Pane
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units
from hodograph_app.tools.ring.figures import Pictures
from hodograph_app.tools.ring.report import ring_name
from hodograph_app.tools.widgets import empty_figure
from hodograph_app.widgets.fields import NumberField


def _error_figure(pictures: Pictures, ring: int) -> Figure:
    if pictures.design is None:
        return empty_figure(tr("The error Q needs the true anomaly. Make times in the survey designer."))
    return pictures.error(pictures.design)


_TABS: dict[str, tuple[str, Callable[[Pictures, int], Figure]]] = {
    "map": (mark("Map"), Pictures.map),
    "section": (mark("Vertical section"), lambda pictures, _: pictures.section()),
    "coverage": (mark("Ray coverage"), Pictures.coverage),
    "residuals": (mark("Residuals"), Pictures.residuals),
    "error": (mark("Error Q"), _error_figure),
}


class RingViews(QWidget):
    """`row_chosen` carries the table row, from 0, of a clicked chord."""

    row_chosen = Signal(int)

    def __init__(self, units: Units, report: QWidget) -> None:
        super().__init__()
        self._pictures: Pictures | None = None
        self.tabs = QTabWidget()
        self.panes = {name: Pane(partial(self._build, name), name=f"ring-{name}") for name in _TABS}
        for pane in self.panes.values():
            self.tabs.addTab(pane, "")
        self.tabs.addTab(report, "")
        self.panes["residuals"].describe_point = lambda row: f"{tr('Data row')}: {row + 1}"
        self.panes["residuals"].clicked.connect(self._choose)
        self.ring = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.angle = QSpinBox(minimum=0, maximum=179, singleStep=15, suffix="°")
        self.angle.setKeyboardTracking(False)
        self.shift = NumberField("length", units, 0.0)
        self.shift.setMaximumWidth(140)
        self._angle_label, self._shift_label = QLabel(), QLabel()
        self._angle_label.setBuddy(self.angle)
        self._shift_label.setBuddy(self.shift)
        self.ring.activated.connect(self._reset_views)
        self.angle.valueChanged.connect(self._refresh)
        self.shift.finished.connect(self._refresh)
        self.tabs.currentChanged.connect(self._offer_choices)
        self._lay_out()
        self.show_pictures(None, units)
        self.retranslate()

    def show_pictures(self, pictures: Pictures | None, units: Units) -> None:
        self._pictures = pictures
        caps = () if pictures is None else pictures.tomogram.caps
        chosen = self.ring.currentIndex() if self.ring.count() == len(caps) else len(caps) // 2
        names = [ring_name(number, cap, units) for number, cap in enumerate(caps, 1)]
        if names != [self.ring.itemText(index) for index in range(self.ring.count())]:
            self._reset_views()
        self.ring.clear()
        self.ring.addItems(names)
        self.ring.setCurrentIndex(chosen)
        self.shift.set_units(units)
        self._offer_choices()
        self._refresh()

    def pictures(self) -> Pictures | None:
        """With the section where the user has put it."""
        shift = self.shift.value() or 0.0
        return self._pictures and replace(self._pictures, angle=self.angle.value(), shift=shift)

    def figure(self) -> Figure | None:
        """That of the tab in view; the map, while the report is."""
        shown = self.tabs.currentWidget()
        pane = shown if isinstance(shown, Pane) else self.panes["map"]
        return None if self._pictures is None else pane.figure()

    def retranslate(self) -> None:
        for index, (title, _) in enumerate(_TABS.values()):
            self.tabs.setTabText(index, tr(title))
        self.tabs.setTabText(len(_TABS), tr("Report"))
        self.ring.setAccessibleName(tr("Ring"))
        self._angle_label.setText(tr("Direction of the section"))
        self.angle.setToolTip(tr("In degrees from +X toward +Y."))
        self._shift_label.setText(tr("Shift from the centre"))

    def _lay_out(self) -> None:
        row = QHBoxLayout()
        row.addWidget(self.ring)
        row.addStretch(1)
        for widget in (self._angle_label, self.angle, self._shift_label, self.shift):
            row.addWidget(widget)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.tabs, 1)
        column.addLayout(row)

    def _offer_choices(self) -> None:
        """Only those that change the picture in view. The map shows the line of the section."""
        name = next((name for name, pane in self.panes.items() if pane is self.tabs.currentWidget()), "")
        drawn = self._pictures is not None
        self.ring.setEnabled(drawn and name in ("map", "coverage", "residuals"))
        for widget in (self._angle_label, self.angle, self._shift_label, self.shift):
            widget.setEnabled(drawn and name in ("map", "section", "coverage"))

    def _build(self, name: str) -> Figure:
        if (pictures := self.pictures()) is None:
            return empty_figure(tr("Paste or open a table of chords and press Start, or try the example."))
        return _TABS[name][1](pictures, self.ring.currentIndex())

    def _reset_views(self) -> None:
        for pane in self.panes.values():
            pane.reset_view()
            pane.refresh()

    def _refresh(self) -> None:
        for pane in self.panes.values():
            pane.refresh()

    def _choose(self, spot: Spot) -> None:
        if spot.point is not None:
            self.row_chosen.emit(spot.point)

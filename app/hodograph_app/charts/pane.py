"""A figure on the screen, with zoom, pan, a readout, a context menu and picture export."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QPoint, QPointF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QPalette, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QMenu, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.chart import Figure
from hodograph_app.charts.export import copy_picture
from hodograph_app.charts.gestures import LiveCanvas, Spot
from hodograph_app.charts.save_dialog import save_picture_dialog
from hodograph_app.text.audience import written_in
from hodograph_app.text.i18n import chosen_language, language, tr
from hodograph_app.widgets.style import screen_look


class Pane(QWidget):
    """Shows whatever figure `build` returns. Call `refresh` when that would change.

    The figure is built again for a new language or theme, so `build` should translate its own texts.
    A hidden pane builds nothing until it is shown. `name` is, or gives, the name to suggest for a picture.

    Signals, all in stored values:
    - `clicked(spot, adding)`: `spot.point` is the id under the click, or None. `adding`: with Ctrl or Shift.
    - `boxed(ids, adding)`: Shift+drag drew a box round these points.
    - `point_moved(spot)`: the movable point `spot.point` was dropped at `spot.x`, `spot.y`.
    - `rule_moved(handle, value)`: a rule was dropped.
    - `menu_opening(menu, spot)`: add actions to the context menu. `spot` is None off the charts.
    """

    clicked = Signal(object, bool)
    boxed = Signal(object, bool)
    point_moved = Signal(object)
    rule_moved = Signal(int, float)
    menu_opening = Signal(QMenu, object)

    def __init__(
        self,
        build: Callable[[], Figure],
        parent: QWidget | None = None,
        name: str | Callable[[], str] = "plot",
    ) -> None:
        super().__init__(parent)
        self.build, self.name = build, name
        self.describe_point: Callable[[int], str] | None = None
        self.canvas = LiveCanvas(screen_look(self.palette(), self.font()), self)
        self.readout, self.remark, self.reset_button = QLabel(self), QLabel(self), QToolButton(self)
        self._outdated = True
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.draw_now)
        self._lay_out()
        for signal in ("clicked", "boxed", "point_moved", "rule_moved"):
            getattr(self.canvas, signal).connect(getattr(self, signal))
        self.canvas.point_moved.connect(self.draw_now)  # A dropped point must not jump back for a moment.
        self.canvas.hovered.connect(self._read_out)
        self.canvas.menu_wanted.connect(self._open_menu)
        self.canvas.view_moved.connect(self._offer_reset)
        self.reset_button.clicked.connect(self.reset_view)
        self.retranslate()

    @property
    def file_name(self) -> str:
        return self.name() if callable(self.name) else self.name

    def refresh(self) -> None:
        """Build and draw the figure again. Calls in quick succession are merged."""
        self.refresh_within(0)

    def refresh_within(self, milliseconds: int) -> None:
        """Wait this long at most for another change to draw with this one."""
        self._outdated = True
        if self.isVisible() and not 0 <= self._timer.remainingTime() <= milliseconds:
            self._timer.start(milliseconds)

    def draw_now(self) -> None:
        """Bring the canvas up to date at once, if it is not."""
        if not self._outdated:
            return
        self._outdated = False
        self._timer.stop()
        figure, look = self.build(), screen_look(self.palette(), self.font())
        self.canvas.show_figure(figure, look)
        self.canvas.show_selection()
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.WindowText, look.colour("alert"))
        self.remark.setPalette(palette)
        self.remark.setText(figure.remark)
        self._offer_reset()

    def figure(self) -> Figure:
        """The figure as it stands, for saving: with the user's zoom, in the language being written."""
        with written_in(""):
            self.draw_now()
        return self.canvas.as_seen(self.canvas.figure if language() == chosen_language() else self.build())

    def select(self, ids: ArrayLike) -> None:
        """Mark the points with these ids as selected, in every chart. Saved pictures do not show it."""
        self.canvas.selected = np.asarray(ids, np.intp)
        if not self._outdated:
            self.canvas.show_selection()

    def position(self, chart: int, x: float, y: float) -> QPoint:
        """Where stored values of the figure's chart number `chart` lie on the canvas."""
        self.draw_now()
        item = self.canvas.items_shown[chart]
        frame = item.frame()
        return (item.view.pos() + QPointF(float(frame.x.pixels(x)), float(frame.y.pixels(y)))).toPoint()

    def reset_view(self) -> None:
        self.canvas.reset_view()

    def save_picture(self) -> None:
        save_picture_dialog(self, self.figure, self.file_name)

    def copy_picture(self) -> None:
        copy_picture(self.figure())

    def retranslate(self) -> None:
        self.reset_button.setText(tr("Reset zoom"))
        self.canvas.setAccessibleName(tr("Plot"))
        self._read_out(None)
        self.refresh()

    def hint(self) -> str:
        """What the readout says while the mouse is off the charts."""
        return tr("Wheel: zoom · Drag: pan · Right click: more")

    def sizeHint(self) -> QSize:
        return QSize(720, 440)

    def showEvent(self, event: QShowEvent) -> None:
        self.draw_now()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self.refresh()

    def _lay_out(self) -> None:
        for label in (self.readout, self.remark):
            label.setTextFormat(Qt.TextFormat.PlainText)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.remark.setMinimumWidth(1)
        self.reset_button.setAutoRaise(True)
        self.reset_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.reset_button.hide()
        self.canvas.setMinimumSize(240, 160)
        self.setFocusProxy(self.canvas)
        foot = QHBoxLayout()
        foot.setContentsMargins(8, 0, 6, 0)
        foot.setSpacing(10)
        foot.addStrut(self.reset_button.sizeHint().height() + 2)
        foot.addWidget(self.readout, 1)
        foot.addWidget(self.remark)
        foot.addWidget(self.reset_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.canvas, 1)
        layout.addLayout(foot)

    def _offer_reset(self) -> None:
        self.reset_button.setVisible(any(any(item.moved) for item in self.canvas.items_shown))

    def _read_out(self, spot: Spot | None) -> None:
        role = QPalette.ColorRole.PlaceholderText if spot is None else QPalette.ColorRole.WindowText
        self.readout.setForegroundRole(role)
        if spot is None:
            self.readout.setText(self.hint())
            return
        chart = self.canvas.figure.charts[spot.chart]
        parts = [chart.x.text(spot.x), chart.y.text(spot.y)]
        if spot.point is not None and spot.mark is not None:
            parts.insert(0, self.describe_point(spot.point) if self.describe_point else spot.mark.label)
        for mark in chart.marks:
            if (
                isinstance(mark, ColourMap)
                and chart.colours
                and np.isfinite(value := mark.value_at(spot.x, spot.y))
            ):
                parts.append(chart.colours.text(value))
        self.readout.setText(" · ".join(filter(None, parts)))

    def _open_menu(self, spot: Spot | None, position: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.menu_opening.emit(menu, spot)
        menu.addSeparator()
        menu.addAction(tr("Reset zoom") + "\tHome", self.reset_view)
        menu.addAction(tr("Copy picture"), self.copy_picture)
        menu.addAction(tr("Save picture…"), self.save_picture)
        menu.popup(position)

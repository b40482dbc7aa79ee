"""Small pieces of the tools' windows."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure


class Scrolling(QScrollArea):
    """A form that scrolls on a screen too low for it, but is never cut at the side."""

    def __init__(self, form: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._form = form
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(form)
        for widget in (self.viewport(), form):
            widget.setAutoFillBackground(False)

    def minimumSizeHint(self) -> QSize:
        width = self._form.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width()
        return QSize(width, super().minimumSizeHint().height())


def empty_figure(message: str) -> Figure:
    return Figure.of(Chart(Axis(""), Axis(""), message=message))

"""Real mouse and key events on a pane, and the pixels that come of them."""

import numpy as np
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QImage, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from tables.fingers import LEFT, NONE, walk_menu


def pixels(image):
    """Rows of red, green and blue."""
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits()).reshape(image.height(), -1, 4)[..., :3].astype(int)


class Hands:
    def __init__(self, pane):
        self.pane, self.surface = pane, pane.canvas.viewport()

    def at(self, x, y, chart=0):
        return self.pane.position(chart, x, y)

    def seen(self, chart=0):
        """The ranges of X and Y in view."""
        self.pane.draw_now()
        return np.array(self.pane.canvas.items_shown[chart].view.viewRange())

    def look(self):
        self.pane.draw_now()
        return pixels(self.surface.grab().toImage())

    def colour_at(self, point):
        return self.look()[point.y(), point.x()].tolist()

    def click(self, point, modifier=NONE):
        QTest.mouseClick(self.surface, LEFT, modifier, point)

    def hover(self, point):
        QTest.mouseMove(self.surface, point + QPoint(1, 0))
        QTest.mouseMove(self.surface, point)

    def drag(self, start, end, modifier=NONE, release=True):
        self.hover(start)
        QTest.mousePress(self.surface, LEFT, modifier, start)
        for point in (start + (end - start) / 2, end):
            QTest.qWait(12)  # pyqtgraph drops moves that come faster than a hundred a second.
            QTest.mouseMove(self.surface, point)
        if release:
            QTest.mouseRelease(self.surface, LEFT, modifier, end)

    def wheel(self, point, notches):
        screen, turn = QPointF(self.surface.mapToGlobal(point)), QPoint(0, 120 * notches)
        rest = (Qt.MouseButton.NoButton, NONE, Qt.ScrollPhase.NoScrollPhase, False)
        QApplication.sendEvent(self.surface, QWheelEvent(QPointF(point), screen, QPoint(), turn, *rest))

    def press(self, key, modifier=NONE):
        self.pane.setFocus()
        QTest.keyClick(self.pane.canvas, key, modifier)

    def menu(self, point):
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, self.surface.mapToGlobal(point))
        QApplication.sendEvent(self.surface, event)
        menu = QApplication.activePopupWidget()
        assert isinstance(menu, QMenu)
        return menu

    def offered(self, point):
        menu = self.menu(point)
        texts = [action.text() for action in menu.actions() if action.isEnabled()]
        menu.close()
        return texts

    def choose(self, point, *path):
        """Right-click, and go through the menu by its texts."""
        self.menu(point)
        walk_menu(*path)

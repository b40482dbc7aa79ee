"""The Help menu. The guide is imported when it is first opened."""

import platform
from typing import TYPE_CHECKING

import shiboken6
from PySide6.QtCore import QObject, Qt, qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from hodograph import __version__
from hodograph_app.help.licences import Licences
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.actions import Action
from hodograph_app.widgets.helpers import run_modal

if TYPE_CHECKING:
    from hodograph_app.help.guide import Guide

_CREDITS = (
    mark(
        "The inversion follows V. Yu. Burmin’s methods (1993, 2013) and the program INV1 by V. Yu. Burmin, "
        "Ngo Thi Lu and Tran Viet Phuong (2014). They build on the work of G. Herglotz and E. Wiechert. "
        "Hodograph is an independent program and shares no code with INV1."
    ),
    mark(
        "Time-field derivatives follow S. A. Gritsenko. The plus–minus method is J. G. Hagedoorn’s. Ring "
        "tomography follows published work on the algebraic reconstruction of times from circular arrays."
    ),
    mark("The Russian and Vietnamese texts are model-translated; no native speaker has checked them."),
    mark("MIT licence. Built with Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, openpyxl, xlrd and segyio."),
)


class HelpCommands(QObject):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.guide: Guide | None = None
        self.guide_action = Action(self, mark("Guide"), lambda: self._show(0), picture="help", keys="F1")
        self.tutorials_action = Action(self, mark("Tutorials"), lambda: self._show(1, 3))
        self.inv1_action = Action(self, mark("Coming from INV1"), lambda: self._show(-1))
        self.about_action = Action(self, mark("About Hodograph"), self._show_about)

    def close_guide(self) -> None:
        if self.guide is not None:
            self.guide.worker.shutdown()
            self.guide.close()
            shiboken6.delete(self.guide)
            self.guide = None

    def _show(self, start: int, stop: int | None = None) -> None:
        from hodograph_app.help.guide import Guide
        from hodograph_app.help.topics import TOPICS

        self.guide = self.guide or Guide()
        self.guide.open_at(TOPICS[start:stop])

    def _show_about(self) -> None:
        box = QMessageBox(self._window, textFormat=Qt.TextFormat.PlainText)
        box.setWindowTitle(self.about_action.text())
        box.setIconPixmap(self._window.windowIcon().pixmap(64, 64))
        heading = (
            f"Hodograph {__version__}\n{tr('From seismic travel-time curves to a velocity–depth curve')}"
        )
        versions = f"Python {platform.python_version()} · Qt {qVersion()}"
        box.setText("\n\n".join([heading, *map(tr, _CREDITS), versions]))
        licences = box.addButton(tr("Licences…"), QMessageBox.ButtonRole.ActionRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Ok))
        box.setEscapeButton(QMessageBox.StandardButton.Ok)
        run_modal(box)
        if box.clickedButton() is licences:
            run_modal(Licences(self._window))

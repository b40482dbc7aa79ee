"""What holds for the windows of all three tools."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from hodograph_app.state.document import Document
from hodograph_app.tables.pair_table import PairTable
from hodograph_app.tools.refractor.window import RefractorWindow
from hodograph_app.tools.ring.window import RingWindow
from hodograph_app.tools.timefield.window import TimeFieldWindow
from hodograph_app.widgets import language
from tables import fingers

FIRST_ROWS = {
    "refractor": "1\t0.5\n2\t1.0\n3\t1.5\n",
    "ring": "1\t0\t-1\t0\t0.5\n0\t1\t0\t-1\t0.5\n",
    "timefield": "0\t1\t0.5\n0\t2\t1.0\n",
}


@pytest.fixture(params=[RefractorWindow, RingWindow, TimeFieldWindow])
def window(request, qtbot):
    window = request.param(Document())
    qtbot.addWidget(window)
    window.show()
    yield window
    language.switch("en")


@pytest.mark.parametrize("code", ["en", "ru", "vi"])
def test_it_fits_a_full_hd_screen_at_double_scale(window, code):
    language.switch(code)
    least = window.minimumSizeHint()
    assert least.width() <= 920
    assert least.height() <= 480


def test_no_key_does_two_things(window):
    keys = [key.toString() for action in window.findChildren(QAction) for key in action.shortcuts()]
    for table in window.findChildren(PairTable):
        keys += [key for command in table.pick_commands() for key in command.keys]
    assert sorted(keys) == sorted(set(keys))


def test_the_units_are_the_projects_and_can_be_undone(qtbot, window):
    qtbot.keyClick(window.units_box, Qt.Key.Key_Down)
    assert window.document.project.extras["units"] == {"length": "m", "time": "ms"}
    window.undo_action.trigger()
    assert window.units_box.currentText() == "km, s"


def test_an_empty_window_says_how_to_begin_and_its_buttons_work(qtbot, window):
    page = window.start_page
    assert page.isVisible()
    QApplication.clipboard().setText(FIRST_ROWS[window.key])
    fingers.push(page.buttons[window.paste_action])
    assert window.document.modified
    assert not page.isVisible()
    window.undo_action.trigger()
    qtbot.waitUntil(page.isVisible)
    fingers.push(page.buttons[window.example_action])
    assert not page.isVisible()

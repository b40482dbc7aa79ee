"""Small things that a user sees."""

import numpy as np
import pytest
from PySide6.QtCore import QRect
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from charts.hands import pixels
from hodograph_app.text.wording.engine import EXAMPLES
from hodograph_app.widgets import theme
from tables.fingers import cancel, press
from window.driving import choose, key, paste, settle


@pytest.mark.parametrize("keys", ["F4", "Ctrl+P", "Ctrl+O", "Ctrl+N"])
def test_stock_buttons_have_no_icons(window, answers, keys):
    def inspect(dialog):
        buttons = dialog.findChild(QDialogButtonBox).buttons()
        assert buttons
        assert all(button.icon().isNull() for button in buttons)
        cancel(dialog)

    paste(window)
    window.setStyleSheet("QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 1 }")
    answers.expect(inspect)
    key(window, keys)


def test_an_example_is_titled_in_the_language_of_the_window(window):
    choose(window, "Examples", EXAMPLES["03-site-survey.hodo"])
    assert window.windowTitle().startswith(EXAMPLES["03-site-survey.hodo"])
    choose(window, "Language", "Русский")
    assert window.windowTitle().startswith("Инженерная")
    assert window.document.stem == "site-survey"


def test_f10_opens_the_menus(open_window):
    window = open_window("ru")
    key(window, "F10")
    menu = QApplication.activePopupWidget()
    assert menu.title() == "&Файл"
    press(menu, "Esc")


def test_the_status_line_and_the_plot_give_one_rms(window):
    paste(window)
    assert window.workspace.views.figure().charts[1].title in window.presenter.status.text().split(" · ")


def test_forward_modelling_leaves_the_plots_in_view(window):
    window.workspace.splitters["across"].setSizes([460, 880])
    paste(window)
    key(window, "F9")
    canvas = window.workspace.views.pane.canvas
    plots = QRect(canvas.mapToGlobal(canvas.rect().topLeft()), canvas.size())
    assert not plots.intersects(window.overlays.forward_dialog.geometry())


@pytest.mark.parametrize("name", ["light", "dark"])
def test_the_grid_of_a_table_can_be_seen(window, name):
    theme.apply(name)
    settle(window)
    table = window.workspace.table
    cell = table.visualRect(table.model().index(3, 1))
    row = pixels(table.viewport().grab().toImage())[cell.center().y()].mean(axis=1)
    assert abs(row[cell.right() + 1] - row[cell.center().x()]) > 20


def test_level_apparent_velocities_stand_clear_of_the_edges(window):
    paste(window)
    key(window, "Ctrl+2")
    pane = window.workspace.views.pane
    pane.draw_now()
    low, high = pane.canvas.items_shown[1].view.viewRange()[1]
    assert low < 1.85
    assert high > 4.15


def test_a_dark_menu_stands_out_and_turns_light_again(window):
    def lightness(widget):
        return np.median(pixels(widget.grab().toImage()))

    menu = window.menuBar().actions()[0].menu()
    choose(window, "View", "Theme", "Dark")
    assert 128 > lightness(menu) > lightness(window.workspace.table) + 15
    choose(window, "View", "Theme", "Light")
    assert lightness(menu) > 230

"""With `auto_split`, the result has branches and rows that the table does not."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

from charts.hands import Hands
from hodograph.errors import Place, warning
from hodograph_app.widgets.style import branch_colour
from tables.fingers import press, push, shown
from window.driving import click_message, key, messages, paste, settle, sheet, two_layers, until

BLUNDER = 37


@pytest.fixture
def split(window):
    x, t = np.concatenate(two_layers(25), axis=1)
    t[BLUNDER] += 1.5
    paste(window, sheet((x, t)))
    window.document.edit_parameters(auto_split=False)
    window.document.edit_parameters(auto_split=True, robust=True)
    assert len(settle(window).project.refracted) == 2
    return window


def tint(window, row):
    colour = shown(window.workspace.table, row, 0, Qt.ItemDataRole.BackgroundRole)
    return colour and colour.name()


def test_a_message_names_the_real_cell_and_leads_to_it(split):
    assert f"Branch 1, row {BLUNDER + 1} is" in messages(split)
    click_message(split, "blunder")
    assert split.workspace.table.current_cell() == (BLUNDER, 1)


def test_cells_take_the_colours_of_their_branches(split):
    assert [tint(split, 3), tint(split, 30)] == [branch_colour(0).name(), branch_colour(1).name()]
    assert "Branch 2" in shown(split.workspace.table, 30, 1, Qt.ItemDataRole.ToolTipRole)
    assert "blunder" in shown(split.workspace.table, BLUNDER, 1, Qt.ItemDataRole.ToolTipRole)


def test_a_click_on_the_plot_selects_the_real_cell(split):
    curve, hands = split.document.project.refracted[0], Hands(split.workspace.views.pane)
    hands.click(
        hands.at(curve.x[45], curve.t[45] - curve.x[45] / split.document.project.reduction_velocity())
    )
    assert split.workspace.table.current_cell() == (45, 1)


def test_the_branches_can_be_put_in_the_table(split):
    before, depth = split.document.project, split.runner.fresh.strata[0].z_bottom
    push(split.workspace.offer_banner.button)
    assert settle(split).strata[0].z_bottom == pytest.approx(depth)
    assert [len(curve) for curve in split.document.project.refracted] == [25, 25]
    assert not split.document.project.parameters.auto_split
    assert (tint(split, 3), split.workspace.offer_banner.isVisible()) == (None, False)
    key(split, "Ctrl+Z")
    assert split.document.project == before


def answer_with(keys, *, in_table=False):
    def step(dialog):
        until(lambda: dialog.proposal is not None and not dialog.worker.busy)
        if in_table:
            dialog.table.setFocus()
        press(dialog, keys)

    return step


@pytest.mark.parametrize(("keys", "in_table"), [("Return", False), ("Ctrl+Return", True)])
def test_a_proposal_is_accepted_from_the_keyboard(window, answers, keys, in_table):
    paste(window, sheet(np.concatenate(two_layers(25), axis=1)))
    answers.expect(answer_with(keys, in_table=in_table))
    key(window, "F6")
    assert [len(curve) for curve in window.document.project.refracted] == [25, 25]


def test_a_possible_kink_can_be_tried(window, answers, gate):
    x, place = np.arange(1.0, 21), Place("refracted", 0)
    gate.notices = (warning("possible_kink", place, curve=place, offset=8.5),)
    paste(window, sheet((x, 40 * np.arcsinh(x / 160))))
    answers.expect(answer_with("Return"))
    push(window.workspace.offer_banner.button)
    assert [len(curve) for curve in window.document.project.refracted] == [8, 12]


def test_the_source_of_a_reverse_shot_is_offered(window):
    x = np.arange(2.0, 41, 2)
    paste(window, sheet((x, 40 * np.arcsinh((42 - x) / 160))))
    until(lambda: window.runner.failure is not None)
    assert "X = 42 km" in messages(window)
    push(window.workspace.offer_banner.button)
    assert settle(window).model.velocity(0.0) == pytest.approx(4, rel=0.02)
    assert window.document.project.parameters.source_x == 42

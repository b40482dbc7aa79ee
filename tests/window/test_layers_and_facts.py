"""The number of layers beside the plot, dragging breaks, the range of offsets, and known facts."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from charts.hands import Hands
from earth import SITE
from hodograph import Curve, Fact, Parameters, Project
from hodograph_app.charts.marks import Rule
from hodograph_app.state import engine
from hodograph_app.window import inversion
from surveying import boundaries, first_breaks
from tables.fingers import LEFT, NONE, push
from window.driving import key, messages, settle, until

BRANCHES = first_breaks(SITE, np.arange(2, 121, 2.5) / 1000, 3e-4, seed=1)
COLUMN = Curve(*(np.concatenate([getattr(branch, name) for branch in BRANCHES]) for name in "xt"))
METRES = {"units": {"length": "m", "time": "ms"}}


def load(window, *branches, **options):
    parameters = Parameters(display_reduction_velocity=None, **options)
    window.document.reset(Project("", branches, parameters=parameters, extras=METRES))
    window.runner.start()
    settle(window)
    return Hands(window.workspace.views.panes["overview"])


def choose_layers(window, words):
    box = window.layer_choice.box
    box.showPopup()
    row = next(row for row in range(box.count()) if box.itemText(row).startswith(words))
    box.view().setCurrentIndex(box.model().index(row, 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    return settle(window)


def rules(hands):
    hands.pane.draw_now()
    return {m.handle: m.x for m in hands.pane.canvas.figure.charts[0].marks if isinstance(m, Rule)}


def drag_rule(window, hands, handle, offset):
    """Far above the picks, so that it is the line that is caught."""
    hands.drag(hands.at(rules(hands)[handle], 0.005), hands.at(offset, 0.005))
    return settle(window)


def type_fact(window, row, column, text):
    table = window.workspace.layers.facts.table
    window.workspace.views.setCurrentWidget(window.workspace.layers)
    QTest.mouseClick(table.viewport(), LEFT, NONE, table.visualItemRect(table.item(row, column)).center())
    QTest.keyClick(table, Qt.Key.Key_F2)
    editor = QApplication.focusWidget()
    editor.selectAll()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()
    return settle(window)


def test_three_uniform_layers_in_two_actions_even_without_live_mode(manual):
    load(manual, COLUMN)
    push(manual.layer_choice.uniform)
    result = choose_layers(manual, "3 layers")
    assert boundaries(result) == pytest.approx([0.004, 0.018], rel=0.05)
    assert all(stratum.v_top == stratum.v_bottom for stratum in result.strata)
    assert manual.document.project.refracted == (COLUMN,)
    for _ in range(2):
        key(manual, "Ctrl+Z")
    assert manual.layer_choice.box.currentText() == "One for each branch in the table"
    assert not manual.layer_choice.uniform.isChecked()


def test_the_list_shows_how_well_each_number_fits(window, monkeypatch):
    monkeypatch.setattr(inversion, "with_counts", engine.with_counts)
    load(window, COLUMN, uniform=True)
    window.runner.await_band(60)
    until(lambda: window.runner.fresh.layer_counts)
    box = window.layer_choice.box
    listed = [box.itemText(row) for row in range(2, 7)]
    assert [text.rpartition(" · ")[2] for text in listed] == [
        *("too few", "too few", "the likeliest", "more than the picks show", "5 layers")
    ]
    assert listed[2].startswith("3 layers · RMS 0.2")


@pytest.mark.parametrize("options", [{}, {"auto_split": True}, {"layers": 3}])
def test_a_dragged_break_refits_at_once_and_is_undone_in_one_step(manual, options):
    hands = load(manual, *([COLUMN] if options else BRANCHES), **options)
    before = manual.document.project
    result = drag_rule(manual, hands, 1, 0.0608)
    assert [fit.offset.max() for fit in result.fits][1] == pytest.approx(0.0595)
    assert result.project.refracted == manual.document.project.refracted
    assert rules(hands)[1] == pytest.approx(0.06075)
    key(manual, "Ctrl+Z")
    assert manual.document.project == before


def test_the_lines_for_dragging_stay_out_of_saved_pictures(window):
    hands = load(window, *BRANCHES, max_offset=0.1)
    assert set(rules(hands)) == {0, 1, -2}
    assert not any(isinstance(mark, Rule) for mark in hands.pane.figure().charts[0].marks)


def test_far_picks_are_left_out_in_one_step_and_the_limit_can_be_dragged_away(manual):
    hands = load(manual, *BRANCHES)
    hands.choose(hands.at(0.1008, 0.005), "Leave out farther picks")
    assert settle(manual).fits[-1].offset.max() == pytest.approx(0.0995)
    assert manual.document.project.parameters.max_offset == 0.1
    assert "8 picks lie outside" in messages(manual)
    assert drag_rule(manual, hands, -2, 0.0807).fits[-1].offset.max() == pytest.approx(0.0795)
    hands.choose(hands.at(0.03, 0.005), "Use all offsets")
    assert settle(manual).fits[-1].offset.max() == pytest.approx(0.1195)


def test_facts_are_typed_in_the_users_units_obeyed_and_undone(window):
    load(window, *BRANCHES)
    type_fact(window, 1, 2, "18,2")
    result = type_fact(window, 2, 1, "3700-3900")
    assert window.document.project.parameters.facts == (
        Fact(2, "depth", 0.0182, 0.0182),
        Fact(3, "velocity", 3.7, 3.9),
    )
    assert result.strata[1].z_bottom == pytest.approx(0.0182)
    table = window.workspace.layers.facts.table
    assert (table.item(1, 2).text(), table.item(2, 1).text()) == ("18.2", "3700 – 3900")
    QTest.keyClick(table, Qt.Key.Key_Delete)
    assert len(window.document.project.parameters.facts) == 1
    key(window, "Ctrl+Z")
    assert table.item(2, 1).text() == "3700 – 3900"
    table.setCurrentCell(0, 3)
    QTest.keyClick(table, Qt.Key.Key_Space)
    assert Fact(1, "uniform") in window.document.project.parameters.facts


@pytest.mark.parametrize("text", ["deep", "14-10", "-3", "0"])
def test_a_senseless_fact_is_named_and_leaves_the_old_one(window, text):
    load(window, *BRANCHES, facts=[Fact(1, "depth", 0.003)])
    type_fact(window, 0, 2, text)
    facts = window.workspace.layers.facts
    assert f"“{text}”" in facts.hint.text()
    assert facts.table.item(0, 2).text() == "≥ 3"
    assert window.document.undo_stack.count() == 0


def test_a_fact_that_conflicts_or_has_lost_its_layer_is_marked(window):
    load(window, *BRANCHES, facts=[Fact(3, "velocity", 3.0)])
    type_fact(window, 0, 1, "700")
    table = window.workspace.layers.facts.table
    assert table.item(0, 4).text() == "contradicts the picks"
    choose_layers(window, "2 layers")
    assert (table.rowCount(), table.item(2, 1).text(), table.item(2, 4).text()) == (3, "≥ 3000", "not used")
    assert "the model ends with layer 2" in messages(window)

"""The X,T table as a spreadsheet: typing, the clipboard, rows and curves."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QVBoxLayout, QWidget

from hodograph.survey.project import Curve, Parameters, Project, StrayCell
from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.tables.curve_table import CurveTable
from hodograph_app.tables.skipped import skipped_notices
from hodograph_app.text import numbers
from hodograph_app.widgets import language
from tables.fingers import LEFT, NONE, centre, choose, click, paste, press, select, shown, type_in

NEAR = Curve([10, 20, 30], [2, 4, 6], [0.1, 0.2, 0.3], [False, True, False])
FAR = Curve([40, 50], [7.5, 9])


@pytest.fixture
def filled(table, document):
    document.reset(Project(refracted=(NEAR, FAR)))
    return table


def test_typing_row_by_row_makes_picks(table, document):
    type_in(table, "10\t2,5\n20\t4.125\n30\t")
    (curve,) = document.project.refracted
    assert (curve.x.tolist(), curve.t.tolist()) == ([10, 20], [2.5, 4.125])
    assert [notice.code for notice in skipped_notices(document.project)] == ["skipped_lone"]
    type_in(table, "6\n")
    assert document.project.refracted == (Curve([10, 20, 30], [2.5, 4.125, 6]),)


@pytest.mark.parametrize("code", ["en", "ru", "vi"])
def test_a_typed_mark_is_decimal_in_every_language(table, document, code):
    language.switch(code)
    type_in(table, "1.234\t0,012\n")
    language.switch("en")
    assert document.project.refracted == (Curve([1.234], [0.012]),)


def test_the_editor_shows_every_digit_and_leaves_an_untouched_value_alone(table, document):
    document.reset(Project(refracted=(Curve([1 / 3], [0.0123456789012]),)))
    click(table, 0, 1)
    press(table, "F2")
    assert QApplication.focusWidget().text() == "0.0123456789012"
    press(table, "Return")
    click(table, 0, 0)
    QTest.mouseDClick(table.viewport(), LEFT, NONE, centre(table, 0, 0))
    assert isinstance(QApplication.focusWidget(), QLineEdit)
    press(table, "Return")
    assert document.undo_stack.count() == 0


def test_a_retyped_time_keeps_its_error_and_exclusion_and_escape_drops_the_typing(filled, document):
    click(filled, 1, 1)
    type_in(filled, "4.5\n99")
    press(filled, "Esc")
    assert document.project.refracted[0] == replace(NEAR, t=[2, 4.5, 6])


def test_a_word_is_kept_and_marked_and_its_row_makes_no_pick(filled, document):
    click(filled, 0, 1)
    type_in(filled, "<b>nan\n")
    assert document.project.refracted[0].x.tolist() == [20, 30]
    assert (shown(filled, 0, 0), shown(filled, 0, 1)) == ("10", "<b>nan")
    assert shown(filled, 0, 1, Qt.ItemDataRole.BackgroundRole) is not None
    assert shown(filled, 2, 1, Qt.ItemDataRole.BackgroundRole) is None
    assert "&lt;b&gt;nan" in shown(filled, 0, 1, Qt.ItemDataRole.ToolTipRole)


def test_metres_and_milliseconds_are_shown_and_typed(table, document):
    type_in(table, "0.07\t0.035\n0.14\t")
    document.edit_extra("units", {"length": "m", "time": "ms"})
    assert [shown(table, *cell) for cell in ((0, 0), (0, 1), (1, 0))] == ["70", "35", "140"]
    assert table.pairs.heading(1) == "T, ms"
    type_in(table, "60\n")
    assert document.project.refracted == (Curve([0.07, 0.14], [0.035, 0.06]),)


def test_degrees_are_not_scaled(table, document):
    extras = {"units": {"length": "m"}}
    document.reset(Project(refracted=(FAR,), parameters=Parameters("sphere-deg"), extras=extras))
    assert (shown(table, 0, 0), table.pairs.heading(0)) == ("40", "X, °")


def test_copy_gives_tab_separated_text_in_full(table, document):
    stray = (StrayCell(1, 1, "=1+1"),)
    document.reset(Project(refracted=(Curve([1.23456789012], [0.00001], stray=stray), FAR)))
    press(table, "Ctrl+A")
    press(table, "Ctrl+C")
    text = QApplication.clipboard().text()
    assert text == "1.23456789012\t0.00001\t40\t7.5\n\t'=1+1\t50\t9\n"


def test_copy_uses_the_decimal_comma_of_the_user(filled):
    numbers.set_decimal_mark(",")
    select(filled, (0, 2), (0, 3))
    press(filled, "Ctrl+Ins")
    assert QApplication.clipboard().text() == "40\t7,5\n"


def test_cut_and_paste_carry_errors_and_exclusions(filled, document):
    select(filled, (0, 0), (2, 1))
    press(filled, "Ctrl+X")
    click(filled, 0, 4)
    press(filled, "Shift+Ins")
    assert document.project.refracted == (Curve(), FAR, NEAR)


def test_delete_clears_and_undo_and_redo_step_through_it(filled, document):
    select(filled, (0, 0), (1, 1))
    press(filled, "Del")
    cleared = Curve([30], [6], [0.3], rows=[2])
    assert document.project.refracted == (cleared, FAR)
    press(filled, "Ctrl+Z")
    assert (document.project.refracted, shown(filled, 0, 0)) == ((NEAR, FAR), "10")
    press(filled, "Ctrl+Y")
    assert document.project.refracted == (cleared, FAR)


def test_clearing_empty_cells_is_no_edit(filled, document):
    select(filled, (5, 0), (7, 6))
    press(filled, "Del")
    assert document.undo_stack.count() == 0


def test_rows_are_inserted_and_removed_in_the_selected_curves_alone(filled, document):
    select(filled, (1, 1), (2, 1))
    press(filled, "Ins")
    assert document.project.refracted == (replace(NEAR, rows=[0, 3, 4]), FAR)
    choose(filled, 1, 1, "Remove rows")
    assert document.project.refracted == (NEAR, FAR)
    QTest.mouseClick(filled.verticalHeader().viewport(), LEFT, NONE, QPoint(4, 4))
    press(filled, "Ctrl+-")
    assert [curve.x.tolist() for curve in document.project.refracted] == [[20, 30], [50]]


def test_curves_are_inserted_moved_and_removed_with_their_reflections(filled, document, answers):
    document.reset(Project(refracted=(NEAR, FAR), reflected=(FAR,)))
    choose(filled, 0, 0, "Insert a curve")
    assert document.project.refracted == (Curve(), NEAR, FAR)
    assert document.project.reflected == (Curve(), Curve(), FAR)
    filled.activateWindow()
    press(filled, "Alt+Del")
    press(filled, "Alt+Right")
    assert (document.project.refracted, filled.current_cell()) == ((FAR, NEAR), (0, 2))
    refusal = answers.expect_message()
    press(filled, "Alt+Del")
    assert "“Base of layer 2” holds reflections" in refusal[0]
    assert document.project.refracted == (FAR, NEAR)


def test_a_title_is_dragged_to_reorder(filled, document):
    surface, start, end = filled.header.viewport(), *(filled.header.title_rect(n).center() for n in (1, 0))
    QTest.mousePress(surface, LEFT, NONE, start)
    QTest.mouseMove(surface, end)
    QTest.mouseRelease(surface, LEFT, NONE, end)
    assert document.project.refracted == (FAR, NEAR)


def test_the_tick_box_takes_a_curve_out_and_the_keyboard_brings_it_back(filled, document):
    QTest.mouseClick(filled.header.viewport(), LEFT, NONE, filled.header.tick_rect(1).center())
    assert [curve.enabled for curve in document.project.refracted] == [True, False]
    assert shown(filled, 0, 2, Qt.ItemDataRole.ForegroundRole) is not None
    click(filled, 0, 3)
    press(filled, "Ctrl+T")
    assert document.project.refracted == (NEAR, FAR)


def test_picks_are_excluded_and_restored(filled, document):
    select(filled, (0, 0), (1, 0))
    press(filled, "Ctrl+E")
    assert document.project.refracted[0].excluded.tolist() == [True, True, False]
    assert shown(filled, 0, 0, Qt.ItemDataRole.FontRole).strikeOut()
    choose(filled, 0, 0, "Restore picks")
    assert not document.project.refracted[0].excluded.any()


def test_the_menu_moves_picks_and_splits_and_merges_branches(filled, document):
    def positions():
        return [curve.x.tolist() for curve in document.project.refracted]

    choose(filled, 2, 0, "Move picks to", "Branch 2")
    assert positions() == [[10, 20], [30, 40, 50]]
    choose(filled, 1, 2, "Start a new branch at this pick")
    assert positions() == [[10, 20], [30], [40, 50]]
    choose(filled, 0, 0, "Merge with the next branch")
    assert positions() == [[10, 20, 30], [40, 50]]


def test_a_result_arriving_does_not_wipe_the_typing(filled, document):
    type_in(filled, "12")
    filled.set_result(None)
    type_in(filled, ".5")
    press(filled, "Right")
    assert (document.project.refracted[0].x[0], filled.current_cell()) == (12.5, (0, 1))


def test_a_block_pasted_into_an_open_editor_fills_the_cells(table, document):
    press(table, "F2")
    paste(table, "40\t7.5\n50\t9\n")
    assert (document.project.refracted, document.undo_stack.count()) == ((FAR,), 1)


def test_control_shift_down_selects_to_the_last_pick(filled):
    select(filled, (1, 0), (1, 1))
    press(filled, "Ctrl+Shift+Down")
    assert {column: rows.tolist() for column, rows in filled.area().items()} == {0: [1, 2], 1: [1, 2]}


def test_control_down_goes_to_the_last_pick(filled):
    press(filled, "Ctrl+Down")
    assert filled.current_cell() == (2, 0)


@pytest.mark.parametrize(("curves", "keys"), [((), "Tab"), ((NEAR,), "Ctrl+Tab")])
def test_the_keyboard_can_leave_the_table(show, document, curves, keys):
    document.reset(Project(refracted=curves))
    window, table, after = QWidget(), CurveTable(document, "refracted", read_pasted), QLineEdit()
    layout = QVBoxLayout(window)
    layout.addWidget(table)
    layout.addWidget(after)
    show(window)
    table.setFocus()
    press(table, keys)
    assert after.hasFocus()


def test_the_reflected_table_edits_the_reflections(show, document):
    table = show(CurveTable(document, "reflected", read_pasted))
    paste(table, "10\t5\n20\t6\n30\t7.5\n", (0, 2))
    assert [len(curve) for curve in document.project.reflected] == [0, 0, 3]
    assert table.source.title(1) == "Base of layer 2"
    assert not document.project.refracted

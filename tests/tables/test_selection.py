"""What the X,T tables share with the plots: the selection, places and blunders."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

import hodograph
from hodograph.errors import Place
from hodograph.survey import editing
from hodograph.survey.project import Curve, Parameters, Project
from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.tables.curve_table import CurveTable
from tables.fingers import CONTROL, LEFT, NONE, click, press, select, shown, type_in

GAPPED = Curve([10, 20, 30, 40], [2, 4, 6, 8], rows=[0, 1, 3, 200])


@pytest.fixture(autouse=True)
def picks(document):
    document.reset(Project(refracted=(GAPPED, GAPPED), reflected=(GAPPED,)))


def selection(document):
    return {key: picks.tolist() for key, picks in document.selection.items()}


def test_selected_cells_select_their_picks(table, document):
    select(table, (1, 1), (5, 1))
    click(table, 0, 2, CONTROL)
    assert selection(document) == {("refracted", 0): [1, 2], ("refracted", 1): [0]}
    click(table, 2, 0)
    assert selection(document) == {}


def test_a_click_on_a_title_selects_the_curve(table, document):
    QTest.mouseClick(table.header.viewport(), LEFT, NONE, table.header.title_rect(1).center())
    assert selection(document) == {("refracted", 1): [0, 1, 2, 3]}


def test_picks_selected_elsewhere_are_selected_and_scrolled_to(table, show, document):
    other = show(CurveTable(document, "reflected", read_pasted))
    click(other, 0, 0)
    chosen = {("refracted", 1): np.array([3])}
    document.select(chosen)
    assert {(index.row(), index.column()) for index in table.selectedIndexes()} == {(200, 2), (200, 3)}
    assert table.viewport().rect().contains(table.visualRect(table.currentIndex()))
    assert not other.selectedIndexes()
    assert document.selection is chosen


def test_an_edit_elsewhere_drops_the_selection_with_the_document(table, document):
    select(table, (0, 0), (1, 1))
    document.edit(editing.delete_picks(document.project, document.selection))
    assert not table.selectedIndexes()


def test_a_place_is_gone_to_in_its_own_table_alone(table):
    table.go_to(Place("refracted", 1, 200, 1))
    table.go_to(Place("reflected", 0, 0, 0))
    assert table.current_cell() == (200, 3)


def test_a_blunder_is_marked_until_it_is_retyped(table, document):
    x = np.arange(5.0, 125, 5)
    t = 2 / 0.05 * np.arcsinh(0.05 * x / 8) + np.random.default_rng(1).normal(0, 0.01, len(x))
    t[9] += 3
    document.reset(Project(refracted=(Curve(x, t),), parameters=Parameters(robust=True)))
    table.set_result(hodograph.invert(document.project))

    def marked():
        return [row for row in range(30) if shown(table, row, 1, Qt.ItemDataRole.BackgroundRole)]

    assert marked() == [9]
    assert "blunder" in shown(table, 9, 1, Qt.ItemDataRole.ToolTipRole)
    press(table, "Ins")
    assert marked() == [10]
    click(table, 10, 1)
    type_in(table, "11.9\n")
    assert marked() == []

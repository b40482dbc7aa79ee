import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph_app.dialogs.structure_pages import LayersPage
from hodograph_app.text.cell_reading import typed_number
from hodograph_app.text.cells import Cells
from hodograph_app.text.numbers import number_text
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from tables.fingers import click, paste, press, push, shown, type_in


@pytest.fixture
def page(show):
    page = show(LayersPage(Units("m", "ms")))
    page.table.setFocus()
    return page


def rows(page):
    return [(layer.thickness, layer.v_top, layer.v_bottom) for layer in page.layers()]


def test_typed_rows_are_stored_in_kilometres_and_can_be_undone(page):
    type_in(page.table, "5\t400\t600\n12\t1500\n")
    assert rows(page) == [(0.005, 0.4, 0.6), (0.012, 1.5, 1.5)]
    press(page.table, "Ctrl+Z")
    assert rows(page) == [(0.005, 0.4, 0.6)]
    assert describe(page.table.problems()[0]) == "Row 2 needs a number under “V at the top”."


def test_pasted_headers_give_the_order_and_units_of_the_columns(page):
    paste(page.table, "V top, km/s\tV bottom, km/s\tThickness, km\n2\t3\t0,5\n4\t4,5\t2\n")
    assert rows(page) == [(0.5, 2, 3), (2, 4, 4.5)]


@pytest.mark.parametrize("header", ["", "Thickness\tVelocity\n"])
def test_two_pasted_columns_make_uniform_layers(page, header):
    paste(page.table, header + "5\t400\n10\t900\n")
    assert rows(page) == [(0.005, 0.4, 0.4), (0.01, 0.9, 0.9)]


def test_a_headed_paste_keeps_a_layer_whose_base_velocity_is_blank(page):
    paste(page.table, "Thickness\tV top\tV bottom\n5\t400\t\n10\t900\t1000\n")
    assert rows(page) == [(0.005, 0.4, 0.4), (0.01, 0.9, 1)]


def test_a_headed_paste_keeps_a_spoilt_row_so_that_deeper_layers_do_not_rise(page):
    paste(page.table, "Thickness\tV top\tV bottom\n5\t400\t500\n7\t#N/A\t700\n10\t900\t1000\n")
    assert shown(page.table, 1, 1) == "#N/A"
    assert [problem.place.row for problem in page.table.problems()] == [1]


def test_a_block_that_does_not_fit_is_refused_whole(page, answers):
    message = answers.expect_message()
    paste(page.table, "1\t2\t3\n", (0, 1))
    assert "too wide" in message[0]
    assert shown(page.table, 0, 1) is None


def test_impossible_numbers_are_named_and_make_no_layer(page):
    paste(page.table, "5\t400\t500\n-1\t400\t500\n3\t0\t500\n")
    assert rows(page) == [(0.005, 0.4, 0.5)]
    assert [describe(problem) for problem in page.table.problems()] == [
        "Row 2, “Thickness”: The number cannot be negative.",
        "Row 3, “V at the top”: The number must be above zero.",
    ]


def test_a_row_is_removed_whole_and_the_table_is_cleared(page):
    paste(page.table, "5\t400\t500\n6\t700\t800\n")
    click(page.table, 0, 2)
    press(page.table, "Ctrl+-")
    assert rows(page) == [(0.006, 0.7, 0.8)]
    push(page.clear_button)
    assert rows(page) == []


def test_half_typed_rows_survive_the_echo_of_the_stored_values(page):
    type_in(page.table, "5\t400\t500\n6\t")
    page.table.set_values(page.table.values())
    assert shown(page.table, 1, 0) == "6"


@given(st.floats(-1e11, 1e11, allow_subnormal=False))
def test_a_number_survives_the_editor(value):
    assert typed_number(number_text(value)) == pytest.approx(value, rel=1e-14, abs=0)


@given(
    st.lists(st.none() | st.just("err") | st.floats(-9, 9), max_size=12),
    st.sets(st.integers(0, 14)),
    st.integers(0, 12),
)
def test_a_column_is_edited_like_a_list(entries, gone, top):
    def listed(cells):
        return {row: cells.words.get(row, cells.value(row)) for row in cells.filled_rows().tolist()}

    def filled(items):
        return {row: item for row, item in enumerate(items) if item is not None}

    words = {row: item for row, item in enumerate(entries) if item == "err"}
    cells = Cells.of([item if isinstance(item, float) else np.nan for item in entries], words)
    kept = [item for row, item in enumerate(entries) if row not in gone]
    assert listed(cells.with_rows_removed(np.array(sorted(gone), int))) == filled(kept)
    assert listed(cells.with_rows_inserted(top, 2)) == filled([*entries[:top], None, None, *entries[top:]])
    assert listed(cells.overlaid(cells, top)) == filled(entries) | filled([None] * top + entries)

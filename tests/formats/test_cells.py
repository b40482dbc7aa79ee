import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import refused
from hodograph.formats.tables.cells import cell_name, decimal_mark, parse_column, parse_number, split_text
from hodograph.limits import MOST_ROWS


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [
        (" +1.5 ", ".", 1.5),
        (",5", ",", 0.5),
        ("5.", ".", 5),
        ("−2,5", ",", -2.5),
        ("1\xa0234,5", ",", 1234.5),
        ("1\u202f234 567", ".", 1234567),
        ("1,234.5", ".", 1234.5),
        ("1.234,5", ",", 1234.5),
        ("1,234", ".", 1234),
        ("1,234", ",", 1.234),
        ("0,234", ".", 0.234),
        ("1,5", ".", 1.5),
        ("1,5Е-03", ",", 0.0015),
        ("2.5D2", ".", 250),
        ("'12.5", ".", 12.5),
        ('="12.5"', ".", 12.5),
    ],
)
def test_numbers_as_people_write_them(text, decimal, value):
    assert parse_number(text, decimal) == value


@pytest.mark.parametrize(
    "text",
    [
        "",
        "-",
        ".",
        "nan",
        "inf",
        "1_0",
        "1e999",
        "0x10",
        "1 2",
        "12.05.24",
        "1,2,3",
        "10²",
        "e5",
        "5%",
        "1-2",
    ],
)
def test_what_is_not_a_number(text):
    assert parse_number(text, ".") is None
    assert parse_number(text, ",") is None


@given(st.floats(-1e11, 1e11), st.sampled_from(["{!r}", "{:.17e}", "{:.17G}"]), st.sampled_from(".,"))
def test_any_printed_number_reads_back_exactly(value, form, mark):
    assert parse_number(form.format(value).replace(".", mark), mark) == value


@pytest.mark.parametrize(
    ("column", "mark"),
    [
        (["1,234", "2,5"], ","),
        (["1,234", "2.5"], "."),
        (["1.234", "0,234"], ","),
        (["1,234", "1,234,567"], "."),
        (["5,260", "10,530"], ","),
        (["750", "1.000", "1.250"], ","),
        (["750", "1,125"], "."),
        (["1.125", "2", "3.375"], "."),
        (["1", "2"], "."),
    ],
)
def test_the_whole_block_decides_the_decimal_mark(column, mark):
    assert decimal_mark([[cell] for cell in column]) == mark


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("1,5\n2,25\n", [["1,5"], ["2,25"]]),
        ("T, мс\r\n1\xa0234,5\r\n\r\n2\r\n", [["T, мс"], ["1\xa0234,5"], [""], ["2"]]),
        ("X,T\n1,5\n", [["X", "T"], ["1", "5"]]),
        ("1,5 2,5\n", [["1,5", "2,5"]]),
        ("1.5, 2.5\r3,4", [["1.5", "2.5"], ["3", "4"]]),
        ("Branch 1\t\n\t2\n1\t", [["Branch 1", ""], ["", "2"], ["1", ""]]),
        ('"1,5","a ""b"""\n', [["1,5", 'a "b"']]),
        ('1;"2\n3;4\n', [["1", "2"], ["3", "4"]]),
        ("\t\n\t\n", [["", ""], ["", ""]]),
        ("", []),
    ],
)
def test_pasted_text(text, cells):
    assert split_text(text) == cells


def test_cells_are_named_as_in_a_spreadsheet():
    assert [cell_name(0, 0), cell_name(6, 25), cell_name(9, 26), cell_name(0, 16383)] == [
        "A1",
        "Z7",
        "AA10",
        "XFD1",
    ]


@pytest.mark.parametrize(
    "text", ["1\t2\n" * (MOST_ROWS + 1), "1\t2\n" * 5000 + "1\t" * 5000], ids=["long", "wide"]
)
def test_huge_tables_are_refused(text):
    with refused("limit_cells"):
        split_text(text)


@given(st.lists(st.text("0123.,-+\n", max_size=6), max_size=4), st.sampled_from(".,"))
def test_a_whole_column_reads_like_its_cells_one_by_one(texts, mark):
    values = [None if math.isnan(value) else value for value in parse_column(texts, mark)]
    assert values == [parse_number(text, mark) for text in texts]

"""A paste takes a spreadsheet's full values, and never one that its text does not bear out."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from hodograph_app.tables.clipboard import EXCEL_FORMAT
from hodograph_app.tables.full_values import calc_values, excel_values, with_full_values
from tables.fingers import click, press

ROWS = [(10.04, 1.67333), (50.26, 8.37667), (100.57, 16.7616)]


def excel(rows):
    """As Excel lays it out, with the zero byte that ends its data on the clipboard."""
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    sheet = f"<Worksheet><Table>{rows}</Table></Worksheet>"
    book = f'<Workbook xmlns="{space}" xmlns:ss="{space}">{sheet}</Workbook>'
    return f'<?xml version="1.0"?>\r\n<?mso-application progid="Excel.Sheet"?>{book}\0'.encode()


def cell(value, more="", kind="Number"):
    return f'<Cell {more}><Data ss:Type="{kind}">{value}</Data></Cell>'


def as_excel(rows):
    return EXCEL_FORMAT, excel("".join(f"<Row>{''.join(map(cell, row))}</Row>" for row in rows))


def as_calc(rows):
    cells = ("".join(f'<td align="right" sdval="{v}" sdnum="1049;0;0,0">0</td>' for v in row) for row in rows)
    return "text/html", ("<table>" + "".join(f"<tr>{row}</tr>" for row in cells) + "</table>").encode()


@pytest.fixture
def paste_rich(table):
    def paste(text, kind, content):
        data = QMimeData()
        data.setText(text)
        data.setData(kind, content)
        QApplication.clipboard().setMimeData(data)
        press(table, "Ctrl+V")

    yield paste
    QApplication.clipboard().clear()


@pytest.mark.parametrize("rich", [as_excel, as_calc])
@pytest.mark.parametrize("mark", ".,")
def test_pairs_arrive_with_all_their_digits(paste_rich, document, rich, mark):
    paste_rich("".join(f"{x:.1f}\t{t:.1f}\r\n" for x, t in ROWS).replace(".", mark), *rich(ROWS))
    curve = document.project.refracted[0]
    assert list(zip(curve.x, curve.t, strict=True)) == ROWS


def test_a_lone_column_needs_no_guess_about_thousands(paste_rich, table):
    click(table, 0, 1)
    paste_rich("1,250\n2,500\n", *as_calc([[1250.2], [2499.7]]))
    assert table.sheet.cells(1).values.tolist() == [1250.2, 2499.7]


@pytest.mark.parametrize("content", [b"<Workbook", b"\xff\xfe", excel('<Row ss:Index="x"/>')])
def test_damaged_data_leave_the_text(paste_rich, document, content):
    paste_rich("10\t1.7\n50\t8.4\n", EXCEL_FORMAT, content)
    assert document.project.refracted[0].t.tolist() == [1.7, 8.4]


def test_excels_gaps_merged_cells_hidden_rows_and_dates_keep_the_places():
    rows = (
        "<Row>" + cell("Line 1", 'ss:MergeAcross="1"', "String") + cell(1) + "</Row>"
        '<Row ss:Hidden="1">' + cell(2) + "</Row>"
        '<Row ss:Index="4">' + cell("2024-05-12", kind="DateTime") + cell(3, 'ss:Index="4"') + "</Row>"
    )
    assert excel_values(excel(rows)) == {(0, 2): "1", (2, 0): "2024-05-12", (2, 3): "3"}


def test_a_russian_calc_writes_its_values_with_a_comma():
    assert calc_values('<tr><td sdval="2,037" sdnum="1049;0;0,0">2,0</td></tr>') == {(0, 0): "2.037"}


def test_calcs_merged_cells_keep_the_places():
    html = '<tr><td rowspan=2 colspan=2>Pg</td><td sdval="1">1</td></tr><tr><td sdval="2.5">3</td></tr>'
    assert calc_values(html) == {(0, 2): "1", (1, 2): "2.5"}


@pytest.mark.parametrize(
    ("shown", "value", "read"),
    [
        ("1 234,6", "1234.56", "1234.56"),
        ("1,7E-03", "0.00168", "0.00168"),
        ("0.00", "0.004", "0.004"),
        ("16.8 ms", "16.7616", "16.7616 ms"),
        ("####", "16.7616", "16.7616"),
        ("16.8", "16.9", "16.8"),
        ("0.00", "0.04", "0.00"),
        ("17", "16761.6", "17"),
        ("12.05.24", "45424", "12.05.24"),
        ("50%", "0.5", "50%"),
    ],
)
def test_a_value_replaces_only_its_own_rounding(shown, value, read):
    assert with_full_values([[shown]], {(0, 0): value}) == [[read]]


def test_hashes_stay_when_the_formats_do_not_line_up():
    assert with_full_values([["1.5", "###"]], {(0, 0): "7", (0, 1): "8"}) == [["1.5", "###"]]


@given(st.floats(-1e6, 1e6), st.sampled_from([".0f", ".1f", ",.3f", ".2E"]), st.booleans())
def test_any_format_of_a_number_gives_way_to_its_value(value, spec, comma):
    shown = format(value, spec).translate(str.maketrans(".,", ",.") if comma else {})
    assert float(with_full_values([[shown]], {(0, 0): repr(value)})[0][0]) == value


HIDDEN_COLUMN = '<Column ss:Index="2" ss:Hidden="1"/>' + "".join(
    f"<Row>{cell(x)}{cell(t + 0.002)}{cell(t)}</Row>" for x, t in [(0.01, 0.0211), (0.02, 0.0412)]
)


def test_a_hidden_column_does_not_replace_its_neighbour(paste_rich, document):
    paste_rich("0.01\t0.02\r\n0.02\t0.04\r\n", EXCEL_FORMAT, excel(HIDDEN_COLUMN))
    assert document.project.refracted[0].t.tolist() == [0.0211, 0.0412]


def test_a_hidden_column_keeps_its_place_if_the_text_has_it_too():
    values = excel_values(excel(HIDDEN_COLUMN), (2, 3))
    assert [float(values[0, column]) for column in range(3)] == pytest.approx([0.01, 0.0231, 0.0211])


def test_a_run_of_hidden_columns():
    table = '<Column/><Column ss:Span="1" ss:Hidden="1"/><Column ss:Index="5" ss:Hidden="1"/>'
    values = excel_values(excel(table + f"<Row>{''.join(map(cell, range(6)))}</Row>"), (1, 3))
    assert values == {(0, 0): "0", (0, 1): "3", (0, 2): "5"}


@pytest.mark.parametrize(
    ("shown", "value", "read"),
    [
        ("10:00:02", "1899-12-31T10:00:01.667", "10:00:01.667000"),
        ("10:00:01", repr(45_000 + 36_001.667 / 86_400), "10:00:01.667000"),
        ("0:00:00", "2031-03-01T23:59:59.750", "23:59:59.750000"),
        ("00:01,7", "1899-12-31T10:00:01.667", "10:00:01.667000"),
        ("10:00:01.2", "1899-12-31T10:00:01.667", "10:00:01.2"),
    ],
)
def test_a_time_of_day_gets_the_fraction_that_is_not_shown(shown, value, read):
    assert with_full_values([[shown]], {(0, 0): value}) == [[read]]

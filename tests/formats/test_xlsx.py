import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph.formats.opening import load, open_jobs
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables import sheets as sheet_limits
from hodograph.formats.tables.workbooks import sheet_names

ROWS = [["X", "T"], [1.234, 0.123456789012], [2.345, 1.001]]
PICKS = [[(1.234, 0.123456789012), (2.345, 1.001)]]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(sheets, corner=(1, 1), prepare=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row, values in enumerate(rows, corner[0]):
            for column, value in enumerate(values, corner[1]):
                sheet.cell(row, column, value)
    if prepare:
        prepare(book)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def edited(data, change):
    """The workbook with its first sheet's XML changed, for what openpyxl cannot write."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if name == SHEET else source.read(name))
    return stream.getvalue()


def with_rows(rows):
    markup = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    markup += b'<dimension ref="A1"/><sheetData>%s</sheetData></worksheet>' % rows
    return edited(workbook({"a": ROWS}), lambda _: markup)


@pytest.mark.parametrize("corner", [(1, 1), (7, 2), (300, 3), (3000, 40)])
@pytest.mark.parametrize("rows", [ROWS, ROWS[1:]])
def test_a_table_anywhere_keeps_all_its_digits(write, corner, rows):
    (job,) = open_jobs(write("a.xlsx", workbook({"a": rows}, corner)))
    assert (picks(job.project.refracted), job.notices) == (PICKS, ())


def test_numbers_stored_as_text_have_their_own_decimal_mark(write):
    project = load(write("a.xlsx", workbook({"a": [[1.234, "0,5"], ["2,5", 1.125]]})))
    assert picks(project.refracted) == [[(1.234, 0.5), (2.5, 1.125)]]


def test_the_choice_of_sheet(write):
    path = write(
        "a.xlsx", workbook({"Cover": [["Year", 2024]], "Линия 1": ROWS, "Tuyến 2": [[5, 1], [6, 2]]})
    )
    assert sheet_names(path) == ["Линия 1", "Tuyến 2"]
    (first,) = open_jobs(path)
    assert (picks(first.project.refracted), codes(first.notices)) == (PICKS, ["workbook_other_sheets"])
    assert picks(load(path, ReadOptions(sheet="tuyến 2")).refracted) == [[(5, 1), (6, 2)]]
    with refused("workbook_no_such_sheet", "Линия 1"):
        load(path, ReadOptions(sheet="Line 3"))


def test_formulas_give_their_saved_values_or_are_named(write):
    row = b'<row r="%d"><c r="A%d"><v>%d</v></c><c r="B%d"%s</c></row>'
    cells = [
        b"><f>A1/2</f><v>0.5</v>",
        b"><f>A2/2</f><v/>",
        b"><f>A3/2</f><v>1.5</v>",
        b' t="str"><f>""</f><v></v>',
    ]
    (job,) = open_jobs(
        write("a.xlsx", with_rows(b"".join(row % (n, n, n, n, c) for n, c in enumerate(cells, 1))))
    )
    assert picks(job.project.refracted) == [[(1, 0.5), (3, 1.5)]]
    assert codes(job.notices) == ["cell_alone", "cell_formula"]
    assert job.notices[1].values == {"cell": "B2", "text": "=A2/2"}


def test_a_date_is_named_by_its_cell(write):
    rows = [*ROWS, [3, datetime.datetime(2024, 5, 12)], [4, True]]
    (job,) = open_jobs(write("a.xlsx", workbook({"a": rows}, (5, 3))))
    assert picks(job.project.refracted) == PICKS
    assert [(n.code, n.values["cell"]) for n in job.notices] == [
        ("cell_date", "D8"),
        ("cell_not_number", "D9"),
    ]


def test_hidden_rows_are_read_with_a_warning(write):
    def hide(book):
        book["a"].row_dimensions[2].hidden = True

    (job,) = open_jobs(write("a.xlsx", workbook({"a": ROWS}, prepare=hide)))
    assert (picks(job.project.refracted), codes(job.notices)) == (PICKS, ["workbook_hidden_cells"])


def test_other_files_that_excel_opens(write):
    compound = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(4000)
    with refused("workbook_other_kind", "Save As", ".xlsx"):
        load(write("old.xls", "<html><table></table></html>"))
    with refused("workbook_damaged"):
        load(write("old.xls", compound))
    with refused("workbook_password"):
        load(write("a.xlsx", compound + "EncryptedPackage".encode("utf-16-le")))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    with refused("workbook_other_archive"):
        load(write("a.xlsx", stream.getvalue()))


def test_limits(write, monkeypatch):
    with refused("limit_cells"):
        load(write("a.xlsx", with_rows(b'<row r="900000"><c r="XFD900000"><v>1</v></c></row>')))
    monkeypatch.setattr(sheet_limits, "MOST_UNPACKED_BYTES", 1000)
    with refused("limit_workbook"):
        load(write("a.xlsx", workbook({"a": ROWS})))


WHOLE = workbook({"a": ROWS})


@given(st.integers(4, len(WHOLE) - 1))
def test_a_workbook_cut_anywhere_is_called_damaged(write, length):
    with refused("workbook_damaged"):
        load(write("cut.xlsx", WHOLE[:length]))


@given(st.integers(0, 900), st.binary(max_size=3))
def test_a_damaged_sheet_gives_picks_or_a_message(write, place, junk):
    data = edited(WHOLE, lambda markup: markup[:place] + junk + markup[place + 2 :])
    project = answer_or_message(lambda: load(write("a.xlsx", data)))
    assert project is None or 1 <= len(project.refracted[0]) <= 2

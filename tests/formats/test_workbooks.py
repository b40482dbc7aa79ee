"""What .xlsx, .xls and .ods files have in common. Each is written here by other means than read."""

import datetime
import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph.formats.opening import load, open_jobs, read_line
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.workbooks import sheet_names

ROWS = [["Удаление", "Thời gian"], [1.234, 0.123456789012], [2, 1.001]]
PICKS = [[(1.234, 0.123456789012), (2, 1.001)]]


def as_xlsx(sheets, merged=(), hidden_row=None):
    """`merged` lists (column, first row, last row), from 0."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for column, first, last in merged:
            sheet.merge_cells(None, first + 1, column + 1, last + 1, column + 1)
        if hidden_row:
            sheet.row_dimensions[hidden_row + 1].hidden = True
    book.save(stream)
    return stream.getvalue()


def as_xls(sheets, merged=(), hidden_row=None):
    book, stream = xlwt.Workbook(), io.BytesIO()
    styles = {datetime.time: "hh:mm:ss.0", datetime.date: "dd.mm.yy"}
    for title, rows in sheets.items():
        sheet = book.add_sheet(title, cell_overwrite_ok=True)
        for column, first, last in merged:
            sheet.merge(first, last, column, column)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                sheet.write(row, column, value, xlwt.easyxf(num_format_str=styles.get(type(value), "0.0")))
        if hidden_row:
            sheet.row(hidden_row).hidden = True
    book.save(stream)
    return stream.getvalue()


def as_ods(sheets, merged=(), hidden_row=None):
    spans = {(first, column): last - first + 1 for column, first, last in merged}

    def cell(value, span):
        kind, shown = "", "" if value is None else f"<text:p>{escape(str(value)[:40])}</text:p>"
        if isinstance(value, int | float):
            kind, shown = f'office:value-type="float" office:value="{value}"', f"<text:p>{value:.1f}</text:p>"
        elif isinstance(value, datetime.time):
            kind = f'office:value-type="time" office:time-value="{value:PT%HH%MM%SS}"'
        elif isinstance(value, datetime.date):
            kind = f'office:value-type="date" office:date-value="{value}"'
        return f'<table:table-cell {kind} table:number-rows-spanned="{span}">{shown}</table:table-cell>'

    def row(number, values):
        cells = "".join(cell(value, spans.get((number, column), 1)) for column, value in enumerate(values))
        shown = "collapse" if number == hidden_row else "visible"
        edge = '<table:table-cell table:number-columns-repeated="16000"/>'
        return f'<table:table-row table:visibility="{shown}">{cells}{edge}</table:table-row>'

    bottom = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    return zipped_ods(
        "".join(
            f'<table:table table:name="{title}">{"".join(map(row, range(99), rows))}{bottom}</table:table>'
            for title, rows in sheets.items()
        )
    )


def zipped_ods(tables, kind="spreadsheet", manifest="<manifest/>"):
    names = ("office", "table", "text")
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", f"application/vnd.oasis.opendocument.{kind}")
        archive.writestr("META-INF/manifest.xml", manifest)
        archive.writestr(
            "content.xml", f"<office:document-content {spaces}>{tables}</office:document-content>"
        )
    return stream.getvalue()


@pytest.fixture(params=[as_xlsx, as_xls, as_ods], scope="module")
def saved(request, write):
    return lambda *content, **more: write(f"a.{request.param.__name__[3:]}", request.param(*content, **more))


def test_numbers_keep_the_digits_that_are_not_shown(saved):
    (job,) = open_jobs(saved({"a": ROWS}))
    assert (picks(job.project.refracted), job.notices) == (PICKS, ())


def test_the_choice_of_sheet(saved):
    path = saved({"Cover": [["Year", 2024]], "Линия 1": ROWS, "Tuyến 2": [[5, 1], [6, 2]]})
    assert sheet_names(path) == ["Линия 1", "Tuyến 2"]
    assert codes(open_jobs(path)[0].notices) == ["workbook_other_sheets"]
    assert picks(load(path, ReadOptions(sheet="tuyến 2")).refracted) == [[(5, 1), (6, 2)]]


def test_a_date_is_named_by_its_cell_and_hidden_rows_are_told_of(saved):
    (job,) = open_jobs(saved({"a": [[], *ROWS, [3, datetime.date(2024, 5, 12)]]}, hidden_row=2))
    assert picks(job.project.refracted) == PICKS
    assert codes(job.notices) == ["workbook_hidden_cells", "cell_date"]
    assert job.notices[1].values["cell"] == "B5"


def test_merged_cells_name_the_shot_and_the_phase_of_all_their_rows(saved):
    rows = [
        ["Shot x", "Phase", "Receiver x", "T"],
        [0, "Pg", 6, 1],
        [None, "Pg", 12, 2],
        [None, "Pn", 90, 14],
    ]
    rows += [[None, None, 98, 15], [100, "Pg", 94, 1], [None, None, 88, 2], [7, None, 8, 0.2]]
    opened = read_line(saved({"a": rows}, merged=[(0, 1, 4), (1, 3, 4), (0, 5, 6), (1, 5, 6)]))
    assert opened.line.shot_x.tolist() == [0, 0, 0, 0, 100, 100, 7]
    assert list(opened.line.phase) == ["Pg", "Pg", "Pn", "Pn", "Pg", "Pg", ""]


def test_a_pick_that_is_two_rows_high_counts_once(saved):
    rows = [*ROWS[:2], [], ROWS[2]]
    assert picks(load(saved({"a": rows}, merged=[(0, 1, 2), (1, 1, 2)])).refracted) == PICKS


def test_cells_formatted_as_times_of_day(saved):
    path = saved({"a": [["X", "Time"], [30, datetime.time(10, 0, 5)], [600, datetime.time(10, 1, 20)]]})
    assert picks(load(path, ReadOptions(origin_time=36_000)).refracted) == [[(30, 5), (600, 80)]]


def test_repeated_cells_and_comments_of_an_ods_file(write):
    number = '<table:table-cell office:value-type="float" office:value="2" table:number-columns-repeated="2">'
    comment = "<office:annotation><text:p>7</text:p></office:annotation>"
    cells = f"{number}{comment}</table:table-cell>"
    row = f'<table:table-row table:number-rows-repeated="%d">{cells}</table:table-row>'
    assert picks(load(write("a.ods", zipped_ods(f"<table:table>{row % 3}</table:table>"))).refracted) == [
        [(2, 2)] * 3
    ]
    with refused("limit_cells"):
        load(write("a.ods", zipped_ods(f"<table:table>{row % 10**9}</table:table>")))


def test_other_documents_of_libreoffice(write):
    with refused("workbook_other_archive"):
        load(write("a.odt", zipped_ods("", kind="text")))
    with refused("workbook_password"):
        load(write("a.ods", zipped_ods("", manifest="<manifest:encryption-data/>")))


@given(
    st.sampled_from([as_xls({"a": ROWS}), as_ods({"a": ROWS})]), st.integers(8, 2500), st.binary(max_size=2)
)
def test_damage_gives_picks_or_a_message(write, whole, place, junk):
    project = answer_or_message(lambda: load(write("a.xls", whole[:place] + junk + whole[place + 2 :])))
    assert project is None or 1 <= len(project.refracted[0]) <= 2


def as_days(kind, days, shown_as):
    """Distances of 10, 20, … km beside these counts of days, in a format of time."""
    stream = io.BytesIO()
    if kind == "xls":
        sheet = (book := xlwt.Workbook()).add_sheet("a")
        for row, value in enumerate(days):
            sheet.write(row, 0, 10 * row + 10)
            sheet.write(row, 1, value, xlwt.easyxf(num_format_str=shown_as))
    else:
        sheet = (book := openpyxl.Workbook()).active
        for row, value in enumerate(days, 1):
            sheet.cell(row, 1, 10 * row)
            sheet.cell(row, 2, value).number_format = shown_as
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("kind", ["xls", "xlsx"])
@pytest.mark.parametrize("shown_as", ["hh:mm:ss", "[h]:mm:ss.000", "dd.mm.yyyy hh:mm:ss"])
@pytest.mark.parametrize("day", [0, 1, 45_000])
def test_arrivals_before_at_and_past_midnight(write, kind, shown_as, day):
    times = [1.25, 2.5, 4, 5.125, 6.75]
    path = write(f"a.{kind}", as_days(kind, [day + (86_396 + t) / 86_400 for t in times], shown_as))
    assert load(path, ReadOptions(origin_time=86_396)).refracted[0].t.tolist() == times


def ods_column(cells):
    distance = '<table:table-cell office:value-type="float" office:value="%d"/>'
    rows = (
        f"<table:table-row>{distance % (10 * number)}<table:table-cell {cell}/></table:table-row>"
        for number, cell in enumerate(cells, 1)
    )
    return zipped_ods(f"<table:table>{''.join(rows)}</table:table>")


def test_every_form_of_an_ods_time(write):
    durations = ["PT1080023H59M57.25S", "P0DT23H59M58.5S", "P1D", "PT24H1.125S", "P2DT1M", "-PT23H58M"]
    cells = [f'office:value-type="time" office:time-value="{text}"' for text in durations]
    cells += ['office:value-type="date" office:date-value="2031-03-02T00:00:00"']
    (curve,) = load(write("a.ods", ods_column(cells)), ReadOptions(origin_time=86_396)).refracted
    assert curve.t.tolist() == [1.25, 2.5, 4, 5.125, 64, 124, 4]


def test_ods_text_may_stand_in_an_attribute(write):
    cells = [f'office:value-type="string" office:string-value="{text}"' for text in ("1.5", "2.75")]
    assert picks(load(write("a.ods", ods_column(cells))).refracted) == [[(10, 1.5), (20, 2.75)]]


def test_text_that_counts_on_past_midnight(write):
    text = b"X;T\n10;23:59:58\n20;24:00:01.5\n30;1 day, 0:00:03\n40;1 days 00:00:04.5\n"
    assert load(write("a.csv", text), ReadOptions(origin_time=86_396)).refracted[0].t.tolist() == [
        2,
        5.5,
        7,
        8.5,
    ]


def test_a_date_among_the_days_arrivals_is_no_pick(write):
    text = b"X;T\n10;10:00:02\n20;2031-03-02\n30;10:00:06\n40;10:00:08\n"
    (job,) = open_jobs(write("a.csv", text), ReadOptions(origin_time=36_000))
    assert (job.project.refracted[0].t.tolist(), codes(job.notices)) == ([2, 6, 8], ["cell_date"])

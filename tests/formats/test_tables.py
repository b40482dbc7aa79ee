import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, picks, refused
from hodograph import limits
from hodograph.errors import Place
from hodograph.formats.options import ReadOptions
from hodograph.formats.tables.cells import split_text
from hodograph.formats.tables.reading import curves_from_cells
from hodograph.survey.project import StrayCell

FIRST, SECOND = [(1.5, 0.75), (3, 1.25)], [(4, 1.5), (6.5, 2), (1009, 252.5)]


def read(text, **options):
    return curves_from_cells(split_text(text, from_file=True), ReadOptions(**options))


@pytest.mark.parametrize(
    "text",
    [
        "1.5\t0.75\t4\t1.5\n3\t1.25\t6.5\t2\n\t\t1009\t252.5",
        "Профиль 3\r\n\r\nX;T;X;T\r\n1,5;0,75;4;1,5\r\n;;;\r\n3;1,25;6,5;2\r\n;;1\xa0009;252,5\r\n",
        'X,T,X,T\n"1,5","0,75",4,"1,5"\n3,"1,25","6,5",2\n,,1009,"252,5"\n',
        "sep=;\n1.5;0.75;4;1.5;\n3;1.25;6.5;2;\n;;1009;252.5;\n",
        "\tВетвь 1\t\t\tВетвь 2\n\tХ\tТ\t\tХ\tТ\n\tкм\tс\t\tкм\tс\n\t1.5\t0.75\t\t4\t1.5\n"
        "\t3\t1.25\t\t6.5\t2\n\t\t\t\t1009\t252.5",
        "# x t x t\n 1.50  0.75     4.0    1.5\n 3.00  1.25     6.5    2.0\n             1009.0  252.5\n",
        "1.5 0.75 4 1.5\n3 1.25 6.5 2\n  1009 252.5\n",
        " 1.50  0.75\n 3.00  1.25\n                4.0    1.5\n                6.5    2.0\n"
        "             1009.0  252.5\n",
        "X, m,T, ms,X, m,T, ms\n1500,750,4000,1500\n3000,1250,6500,2000\n,,1009000,252500\n",
        "X (m)\tT (ms)\tX\tT\n1500\t750\t4000\t1500\n3000\t1250\t6500\t2000\n\t\t1009000\t252500\n",
        "X\tT\tX\tT\n1500 m\t0.75 s\t4 km\t1.5 s\n3000 m\t1.25 s\t6.5 km\t2 s\n\t\t1009 km\t252.5 s\n",
        "| X | T | X | T |\n|---|---|---|---|\n| 1.5 | 0.75 | 4 | 1.5 |\n"
        "| 3 | 1.25 | 6.5 | 2 |\n| | | 1009 | 252.5 |\n",
        "X,T1,T2\n1.5,0.75,\n3,1.25,\n4,,1.5\n6.5,,2\n1009,,252.5\n",
        "1,500\t0.75\t4\t1.5\n3,0\t1.25\t6.5\t2\n\t\t1009\t252.5",
    ],
    ids=[
        "clean",
        "russian",
        "quoted",
        "declared",
        "margins",
        "aligned",
        "joined",
        "stacked",
        "commas in units",
        "units once",
        "units in cells",
        "bars",
        "shared x",
        "a column's own mark",
    ],
)
def test_an_untidy_table_reads_like_the_clean_one(text):
    found = read(text)
    assert picks(found.curves) == [FIRST, SECOND]
    assert not codes(found.notices, "warning")


def test_a_hand_typed_file_may_mix_tabs_and_spaces():
    assert picks(read("4\t\t1.5\n6.5  2\n1009\t252.5\n").curves) == [SECOND]


@pytest.mark.parametrize(
    ("text", "sizes"),
    [
        ("1\t2\t\t\t5\t6\n", [1, 0, 1]),
        ("\t\t5\t6\n", [0, 1]),
        ("X\tT\tX\tT\tX\tT\n\t\t5\t6\n", [0, 1, 0]),
        ("\t\tX\tT\n\t\t5\t6\n", [1]),
        ("1\t2\t\t\t\t\n", [1]),
    ],
)
def test_empty_pairs_keep_their_place_and_margins_do_not(text, sizes):
    assert list(map(len, read(text).curves)) == sizes


def test_each_skipped_cell_is_kept_and_reported_with_its_place():
    found = read(
        "Title\nX\tT\n1\t12.май\n2\t####\n3\t#N/A\n4\t4,5\n5,5\t\nnan\t7\n8\t9\terr\terr\n\t\terr\terr\n"
    )
    assert picks(found.curves) == [[(4, 4.5), (8, 9)], []]
    assert found.curves[0].rows.tolist() == [3, 6]
    assert found.curves[0].stray[:2] == (StrayCell(0, 0, "1"), StrayCell(0, 1, "12.май"))
    assert len(found.curves[1].stray) == 4
    assert dict(zip((n.values["cell"] for n in found.notices), codes(found.notices), strict=True)) == {
        "B3": "cell_date",
        "B4": "cell_too_narrow",
        "B5": "cell_not_number",
        "A7": "cell_alone",
        "A8": "cell_not_number",
        "C9:C10": "cell_not_number",
        "D9:D10": "cell_not_number",
    }
    assert found.notices[0].place == Place("refracted", 0, 4, 0)
    assert found.title == "Title"


def test_a_lone_number_is_kept_in_km_like_the_picks():
    assert read("1000\t500\n1500\t\n", length_scale=1000).curves[0].stray == (StrayCell(1, 0, "1.5"),)


def test_a_flood_of_skipped_cells_is_summed_up_and_all_kept():
    found = read("X\tT\n" + "".join(f"{6 * n}\t{n}\n{n}\t#N/A\n" for n in range(500)))
    assert codes(found.notices)[199:] == ["cell_not_number", "cell_more"]
    assert found.notices[-1].values["count"] == 300
    assert len(found.curves[0].stray) == 1000


@pytest.mark.parametrize(
    ("text", "expected", "code"),
    [
        ("N\tX\tT\n1\t1.5\t0.75\n2\t3\t1.25\nИтого\t4.5\t2\n", [FIRST], "table_row_set_aside"),
        ("1.5,0.75,4,1.5\n#2,1,5,1.7\n3,1.25,6.5,2\n,,1009,252.5", [FIRST, SECOND], "table_row_set_aside"),
        ("Source;0;5\nX;T\n1.5;0.75\n3;1.25\n", [FIRST], "table_numbers_above"),
        ("Line 3 2024\n1.5 0.75\n3 1.25\n", [FIRST], "table_numbers_above"),
        ("4 1.5 1.5 0.75\n6.5 2 3 1.25\n1009 252.5\n", [SECOND, FIRST], "table_unplaced_line"),
        ("X\tT-X/8\n1.5\t0.75\n3\t1.25\n", [FIRST], "table_reduced_times"),
        ("X\tT\n1.5\t0.75\n3\t1.25\t\t5.2\n", [FIRST], "table_column_unused"),
        (
            "X\tT\n1.5\t0.75\t4\t1.5\n3\t1.25\t6.5\t2\n\t\t1009\t252.5",
            [FIRST, SECOND],
            "table_unheaded_curve",
        ),
    ],
)
def test_what_may_be_misread_gets_a_warning(text, expected, code):
    found = read(text)
    assert picks(found.curves) == expected
    assert codes(found.notices, "warning") == [code]


@pytest.mark.parametrize(
    ("text", "guess", "code", "decimal", "settled"),
    [
        ("5,260\t2,810\n", (5.26, 2.81), "table_read_as_decimal", ".", (5260, 2810)),
        ("5.260\t2.810\n", (5.26, 2.81), "table_read_as_decimal", ",", (5260, 2810)),
        ("1.250\t500\n750\t300\n", (1250, 500), "table_read_as_thousands", ".", (1.25, 500)),
    ],
)
def test_a_doubtful_decimal_mark_is_named_and_can_be_settled(text, guess, code, decimal, settled):
    guessed, told = read(text), read(text, decimal=decimal)
    assert (picks(guessed.curves)[0][0], codes(guessed.notices)) == (guess, [code])
    assert guessed.notices[0].values["cell"] == "A1"
    assert (picks(told.curves)[0][0], told.notices) == (settled, ())


def test_a_header_outranks_the_units_of_the_window():
    assert picks(read("X, km\tT\n1.5\t750\n", length_scale=1000, time_scale=1000).curves) == [FIRST[:1]]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("X\tT\n", "table_no_numbers"),
        ("1.5\n2.5\n", "table_one_column"),
        ("X\t1\t2\t3\nT\t2\t3\t4\n", "table_along_rows"),
        ("X,T\n1,5,2,3\n2,5,3,3\n", "table_columns_unclear"),
        ("X, deg\tT\tX, km\tT\n1\t2\t3\t4\n", "table_mixed_distances"),
    ],
)
def test_tables_that_cannot_be_read(text, code):
    with refused(code):
        read(text)


def test_too_many_picks_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MOST_PICKS", 3)
    with refused("limit_picks", "4"):
        read("1\t2\t3\t4\n2\t3\t4\t5\n")


@given(
    st.lists(st.integers(0, 8), min_size=1, max_size=4).filter(lambda sizes: sizes[-1] > 1),
    st.sampled_from([("\t", "."), ("\t", ","), (";", ","), (";", "."), (",", "."), (" ", "."), (" ", ",")]),
    st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    st.sampled_from(["", "Tuyến số 2\n"]),
    st.integers(0, 99),
)
def test_any_branches_in_any_dialect_come_back(sizes, dialect, ending, title, seed):
    (separator, mark), generator = dialect, np.random.default_rng(seed)
    sizes = [max(size, int(separator == " ")) for size in sizes]
    curves = [np.cumsum(generator.uniform(0.1, 400, (size, 2)), axis=0).round(4) for size in sizes]
    rows = [["X", "T"] * len(sizes)]
    for row in range(max(sizes)):
        pairs = (
            [f"{v:.4f}".replace(".", mark) for v in c[row]] if row < len(c) else ["", ""] for c in curves
        )
        rows.append([cell for pair in pairs for cell in pair])
    if separator == " ":  # Spaces would make a cell of the title's number, and that rightly gets a warning.
        title = title.replace(" 2", " hai")
    width = 11 * (separator == " ")
    text = title + ending.join(separator.join(cell.rjust(width) for cell in row) for row in rows)
    found = read(text, pick_scales=(1, 1))  # Random numbers fit no rock, so their units are stated.
    assert picks(found.curves) == [list(map(tuple, curve.tolist())) for curve in curves]
    assert not found.notices


PIECES = [
    *'\t\t\t\n\n\n;, "#-',
    "1",
    "25",
    "2.5",
    "3,5",
    "1,234",
    "X",
    "T",
    "err",
    "phase",
    "shot_x",
    "Pg",
    "m",
    "ms",
    "Total",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join), st.booleans())
def test_any_text_gives_curves_or_a_message(text, from_file):
    cells = split_text(text, from_file=from_file)
    assert len(set(map(len, cells))) <= 1
    if found := answer_or_message(lambda: curves_from_cells(cells)):
        codes(found.notices)
        for curve in found.curves:
            assert not set(curve.rows.tolist()) & {cell.row for cell in curve.stray}

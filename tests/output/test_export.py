"""`hodograph export`, and the workbook in both directions."""

from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

import hodograph
from hodograph.errors import Cancelled, HodographError
from hodograph.formats.projects.hodo import write_project
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor, StrayCell
from hodograph_app.output.export import export
from hodograph_app.text import i18n
from hodograph_app.text.units import Units
from output import surveys

WHOLE = Project(
    '=SUM(A1) "Профиль" số 1',
    (
        Curve([0.0123, 0.5, 3], [0.0041, 0.2, 1.1], [0, 0.002, 0.001], [0, 1, 0], [0, 1, 4], name="@Pg"),
        Curve(),
        Curve([7, -8], [2, 2.5], stray=(StrayCell(2, 1, "#N/A"), StrayCell(3, 0, "=1+1")), enabled=False),
    ),
    (Curve(), Curve([1, 2], [3, 3.1])),
    (Layer(0.0035, 0.6, 0.75),),
    Seafloor([0, 9.5], [0.021, 0.3]),
    Parameters(
        source_x=0.007,
        inflection_x="auto",
        surface_velocity=0.6,
        display_reduction_velocity=None,
        refine=False,
        waveguide_after=(1, 2),
        smoothing=-0.5,
    ),
    {"ring": {"long": "=ж " * 20_000}},
)


def edited(path, change):
    book = load_workbook(path)
    change(book)
    book.save(path)
    return hodograph.load(path)


@pytest.fixture
def workbook(tmp_path):
    export(tmp_path / "a.xlsx", WHOLE, None, Units("m", "ms"))
    return tmp_path / "a.xlsx"


@pytest.mark.parametrize(
    ("language", "units"), [("en", Units()), ("ru", Units("m", "ms")), ("vi", Units("m", "s"))]
)
def test_a_workbook_opens_as_the_same_project_in_another_language(
    tmp_path, two_layer_result, language, units
):
    i18n.set_language(language)
    export(tmp_path / "a.xlsx", WHOLE, two_layer_result, units)
    i18n.set_language("en")
    assert hodograph.load(tmp_path / "a.xlsx") == WHOLE
    assert max(map(len, load_workbook(tmp_path / "a.xlsx").sheetnames)) <= 31, "Excel's limit"


@settings(max_examples=15)
@given(
    st.lists(st.lists(st.tuples(*[st.integers(-(10**9), 10**9)] * 2), max_size=4), max_size=3),
    st.text(st.characters(categories=["L", "N", "P", "S"]), max_size=8),
)
def test_typed_numbers_and_any_title_come_back_exactly(tmp_path_factory, tables, title):
    curves = tuple(Curve([x / 1e5 for x, _ in rows], [t / 1e7 for _, t in rows]) for rows in tables)
    path, project = tmp_path_factory.mktemp("books") / "a.xlsx", Project(title, curves)
    export(path, project, None, Units("m", "ms"))
    assert hodograph.load(path) == project


def test_no_text_becomes_a_formula_or_an_error(workbook):
    cells = [cell for page in load_workbook(workbook) for row in page.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value in (WHOLE.title, "=1+1", "#N/A")} == {"s"}


def test_control_codes_in_a_title_do_not_spoil_the_file(tmp_path):
    export(tmp_path / "a.xlsx", Project("a\x01b\uffff"), None, Units())
    assert hodograph.load(tmp_path / "a.xlsx").title.split() == ["a", "b"]


def test_a_cancelled_export_leaves_the_earlier_file(workbook):
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        export(workbook, surveys.gradient(1000), None, Units(), cancel)
    assert hodograph.load(workbook) == WHOLE


def test_results_are_numbers_in_the_users_units(tmp_path, two_layer_result):
    export(tmp_path / "a.xlsx", two_layer_result.project, two_layer_result, Units("m", "ms"))
    book = load_workbook(tmp_path / "a.xlsx")
    assert [cell.value for cell in book["Layers"][2]][1:4] == pytest.approx([0, 2000, 3000], rel=0.005)
    assert book["Layers"]["C3"].value is None  # A half-space has no base.
    assert (book["Model 1"]["C1"].value, book["Model 1"]["C2"].value) == (
        "V top, m/s",
        pytest.approx(3000, 0.005),
    )
    assert book["Table 1. Smoothing"].max_row == 1 + 16 + 22 + 16
    assert book["Table 2. Velocity curve"].max_row > 1 + 16 + 22 + 16


def test_edits_made_in_excel_count(workbook):
    def change(book):
        book["Refracted waves"]["B3"] = "5,5"
        book["Refracted waves"]["D4"] = None
        book["Refracted waves"].insert_rows(1, 3)
        book["Refracted waves"]["A1"] = "X marks the spot"
        book["Parameters"]["B4"] = 12
        book["Known layers"].delete_rows(1)
        book["Refracted waves"].title = "Line's picks"
        book.defined_names["hodograph_refracted"].attr_text = "'Line''s picks'!$A:$Z"  # As Excel does.

    project = edited(workbook, change)
    assert (project.refracted[0].t[0], project.parameters.source_x) == (0.0055, 0.012)
    assert not project.refracted[0].excluded.any()
    assert project.known_layers == WHOLE.known_layers


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "code"),
    [
        ("Known layers", "B2", "fast", "exported_bad_cell"),
        ("Refracted waves", "B2", "time", "exported_bad_heading"),
        ("Refracted waves", "A2", None, "exported_bad_heading"),
        ("Refracted waves", "M3", 5, "exported_bad_heading"),
        ("Parameters", "D4", "sourse_x", "exported_bad_key"),
        ("Parameters", "B4", "left", "parameter_not_number"),
        ("Parameters", "B3", "sphere-deg", "exported_degrees"),
        ("hodograph", "A1", "|[]|", "exported_damaged"),
    ],
)
def test_a_spoilt_workbook_gets_a_message(workbook, sheet, cell, value, code):
    with pytest.raises(HodographError) as caught:
        edited(workbook, lambda book: setattr(book[sheet][cell], "value", value))
    assert caught.value.notice.code == code
    assert caught.value.notice.values.get("cell", cell)[0] == cell[0]


def test_a_pick_spoilt_in_excel_is_reported(command, project_file):
    command("export", project_file, "a.xlsx")
    edited("a.xlsx", lambda book: setattr(book["Refracted waves"]["B5"], "value", "n/a"))
    assert "Branch 1, row 3: skipped, as “n/a”" in command("invert", "a.xlsx").err


def test_a_deleted_sheet_is_not_passed_over(workbook):
    with pytest.raises(HodographError, match=r"exported_sheet_missing.*Sea floor"):
        edited(workbook, lambda book: book.remove(book["Sea floor"]))


def test_one_command_writes_every_format(command, project_file):
    names = [
        f"Разрез 1{suffix}" for suffix in (".nd", ".tvel", ".nll", ".csv", ".txt", ".xlsx", ".inv", ".hodo")
    ]
    done = command("export", project_file, *names)
    assert (done.code, done.out) == (0, "")
    assert all(Path(name).stat().st_size > 100 for name in names)
    for name in names[-3:]:
        assert hodograph.load(name).reflected[0].t == pytest.approx(
            surveys.two_layers().reflected[0].t, abs=1e-3
        )


def test_picks_that_cannot_be_inverted_are_still_converted(command):
    write_project(
        replace(surveys.gradient(), refracted=(Curve([1, 2], [0.5, 1], enabled=False),)), "one.hodo"
    )
    assert command("export", "one.hodo", "a.hodo").code == 0
    done = command("export", "one.hodo", "a.nd", "a.xlsx")
    assert done.code == 2 and "“a.nd” was not written" in done.err
    assert hodograph.load("a.xlsx") == hodograph.load("one.hodo") and not Path("a.nd").exists()


@pytest.mark.parametrize(
    ("target", "cause"), [("a.doc", ".tvel"), ("two.hodo", "being read"), ("no/a.nd", "no")]
)
def test_a_bad_target_gets_a_message_and_spares_the_input(command, project_file, target, cause):
    before = project_file.read_bytes()
    done = command("export", project_file, target)
    assert done.code == 2 and cause in done.err.splitlines()[-1]
    assert project_file.read_bytes() == before

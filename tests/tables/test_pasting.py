import numpy as np
import pytest
from PySide6.QtCore import Qt

from hodograph.errors import Place
from hodograph.survey.project import KM_PER_DEGREE, Curve, Parameters, Project
from hodograph_app.tables.skipped import skipped_notices
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe
from tables.fingers import accept, cancel, click, paste, pick, press, shown, type_in

UNTIDY = (
    "Профиль 7\t\t\t\t\t\r\n"
    "X\tT\tX\tT\t\t\r\n"
    "10\t2,5\t40\t8,25\t\t\r\n"
    "20\t4,5\t50\terr\terr\terr\r\n"
    "\t\t60\t10,75\terr\terr\r\n"
    "\t\t70\t12.май\t\t\r\n"
)
LINE = Curve([10, 20, 30], [2, 4, 6])


def heard(table):
    notices = []
    table.pasted.connect(notices.extend)
    return notices


@pytest.mark.parametrize("keys", ["Ctrl+V", "Shift+Ins"])
def test_an_untidy_sheet_is_one_edit_and_its_skipped_cells_are_listed(table, document, keys):
    notices = heard(table)
    paste(table, UNTIDY, keys=keys)
    assert [curve.t.tolist() for curve in document.project.refracted] == [[2.5, 4.5], [8.25, 10.75], []]
    assert (document.project.title, document.undo_stack.count(), notices) == ("Профиль 7", 1, [])
    assert [shown(table, 1, column) for column in range(2, 6)] == ["50", "err", "err", "err"]
    skipped = skipped_notices(document.project)
    assert [notice.place for notice in skipped] == [
        Place("refracted", 1, 1, 1),
        Place("refracted", 1, 3, 1),
        Place("refracted", 2, 1, 0),
    ]
    assert "“12.май” is a date" in describe(skipped[1])
    assert describe(skipped[2]) == "Branch 3, rows 2–3: skipped, as “err” is not a number."
    table.go_to(skipped[0].place)
    type_in(table, "9,5\n")
    assert document.project.refracted[1].t.tolist() == [8.25, 9.5, 10.75]
    assert len(skipped_notices(document.project)) == 2


def test_a_paste_lands_at_the_current_cell_and_the_table_grows(table, document):
    document.reset(Project(refracted=(LINE,)))
    x = np.arange(1, 2001)
    paste(table, "".join("\t".join([f"{n}\t{n / 5}"] * 6) + "\n" for n in x), (2, 2))
    assert document.project.refracted == (LINE, *[Curve(x, x / 5, rows=x + 1)] * 6)
    assert shown(table, 2001, 13) == "400"
    assert table.model().columnCount() > 14


def test_columns_pasted_one_at_a_time_line_up(table, document):
    paste(table, "X, m\n100\n200\n300\n", (0, 0))
    paste(table, "\n0,25\n0,5\n", (0, 1))
    (curve,) = document.project.refracted
    assert (curve.x.tolist(), curve.t.tolist(), shown(table, 0, 0)) == ([0.2, 0.3], [0.25, 0.5], "0.1")


def test_a_headed_table_pasted_on_a_time_column_starts_at_its_pair(table, document):
    paste(table, "X\tT\n10\t2\n20\t4\n30\t6\n", (0, 1))
    assert document.project.refracted == (LINE,)


def test_an_empty_pair_keeps_its_place(table, document):
    paste(table, "10\t2\t\t\t10\t2\n20\t4\t\t\t20\t4\n30\t6\t\t\t30\t6\n")
    assert document.project.refracted == (LINE, Curve(), LINE)


def test_old_picks_left_under_a_shorter_table_are_pointed_out(table, document):
    document.reset(Project(refracted=(LINE,)))
    notices = heard(table)
    paste(table, "11\t2\n21\t4\n")
    assert [(notice.code, notice.place) for notice in notices] == [
        ("paste_left_older", Place("refracted", 0, 2, 0))
    ]


def test_an_empty_project_takes_the_units_of_the_header_and_a_filled_one_keeps_its_own(table, document):
    paste(table, "X, m\tT, ms\n10\t20\n20\t40\n")
    assert (document.units, shown(table, 1, 1)) == (Units("m", "ms"), "40")
    paste(table, "X, km\tT, s\n0.03\t0.05\n0.04\t0.06\n", (0, 2))
    assert (document.units, shown(table, 0, 2), shown(table, 0, 3)) == (Units("m", "ms"), "30", "50")


def test_degrees_in_the_header_make_an_empty_project_spherical_and_kilometres_are_converted(table, document):
    paste(table, "X, deg\tT, s\n10\t145\n20\t274\n30\t370\n")
    assert document.project.parameters.geometry == "sphere-deg"
    paste(table, "X, km\tT, s\n5000\t500\n6000\t560\n", (0, 2))
    assert document.project.refracted[1].x * KM_PER_DEGREE == pytest.approx([5000, 6000])


def test_numbers_stand_as_pasted_in_a_project_with_a_source_position_and_reduction(table, document):
    parameters = Parameters(source_x=5, input_reduction_velocity=6, waveguide_after=(1,))
    document.reset(Project(parameters=parameters))
    paste(table, "100\t0.5\n200\t0.25\n300\t-0.5\n")
    assert document.project == Project(
        refracted=(Curve([100, 200, 300], [0.5, 0.25, -0.5]),), parameters=parameters
    )


@pytest.mark.parametrize(
    ("answer", "x", "units"),
    [("m and s", [0.01, 0.02, 0.03], Units("m", "s")), ("Keep", [10, 20, 30], Units()), (None, [], Units())],
)
def test_absurd_velocities_raise_the_question_of_units(table, document, answers, answer, x, units):
    question = answers.expect_message(answer)
    paste(table, "10\t0.02\n20\t0.04\n30\t0.06\n40\t\n")
    assert "500 km/s" in question[0]
    assert [value for curve in document.project.refracted for value in curve.x] == pytest.approx(x)
    assert (document.units, shown(table, 3, 0)) == (units, "40" if x else None)


def test_a_block_with_station_names_goes_through_the_preview(table, document, answers):
    text = "Station\tTime\tOffset\nAB\t2\t10\nCD\t4\t20\nEF\t6\t30\n"
    answers.expect(cancel, accept)
    paste(table, text)
    assert document.project == Project()
    paste(table, text)
    assert document.project.refracted == (LINE,)


def test_a_phase_column_fills_both_tables(table, document, answers):
    rows = [(x, x / 6, "Pg") for x in (20, 40, 60)] + [(x, np.hypot(x, 60) / 6, "PmP") for x in (50, 70, 90)]
    document.reset(Project(refracted=(LINE,), parameters=Parameters(waveguide_after=(1,))))
    answers.expect(accept, accept)
    paste(table, "X\tT\tPhase\n" + "".join(f"{x}\t{t:.4f}\t{phase}\n" for x, t, phase in rows))
    assert document.project.refracted[1].x.tolist() == [20, 40, 60]
    assert document.project.reflected[2].x.tolist() == [50, 70, 90]
    assert document.project.parameters.waveguide_after == (1,)


def test_a_doubtful_decimal_mark_is_asked_about(table, document, answers):
    def say_thousands(dialog):
        pick(dialog.decimal, "Point")
        accept(dialog)

    answers.expect(say_thousands)
    paste(table, "1,125\t200\n2,375\t400\n3,625\t550\n")
    assert document.project.refracted[0].x.tolist() == [1125, 2375, 3625]


@pytest.mark.parametrize("text", ["", "some words\nand more words\n"])
def test_a_clipboard_without_numbers_gets_a_message_and_changes_nothing(table, document, answers, text):
    message = answers.expect_message()
    paste(table, text)
    assert message
    assert document.undo_stack.count() == 0


def test_one_pasted_cell_replaces_one_cell(table, document):
    document.reset(Project(refracted=(LINE,)))
    paste(table, "4,125\r\n", (1, 1))
    assert document.project.refracted[0].t.tolist() == [2, 4.125, 6]
    click(table, 0, 0)
    press(table, "Ctrl+Z")
    assert shown(table, 1, 1, Qt.ItemDataRole.EditRole) == "4"


def test_very_many_skipped_rows_end_in_one_summary(table, document):
    paste(table, "".join(f"{n}\t{n / 5 if n % 3 else 'err'}\n" for n in range(1, 301)))
    notices = skipped_notices(document.project)
    assert (notices[-1].code, len(notices) - 1 + notices[-1].values["count"]) == ("skipped_more", 100)

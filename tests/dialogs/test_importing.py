import openpyxl
import pytest
from PySide6.QtTest import QTest

from hodograph.formats.projects.hodo import write_project
from hodograph.formats.projects.inv import write_inv
from hodograph.formats.tables.cells import split_text
from hodograph.survey.line_picks import line_picks
from hodograph.survey.project import Curve, Parameters, Project
from hodograph_app.dialogs import importing
from hodograph_app.dialogs.importing import add_file, open_file, read_pasted
from hodograph_app.output.export import export
from hodograph_app.text.units import Units
from tables.fingers import LEFT, NONE, accept, cancel, pick, press

LINE = Curve([10, 20, 30], [2, 4, 6])
SGT = "4\n#x y\n0 0\n10 0\n20 0\n30 0\n6\n#s g t err\n" + "".join(
    f"{shot} {station} {abs(shot - station) * 0.02} 0.001\n"
    for shot in (1, 2)
    for station in (1, 2, 3, 4)
    if shot != station
)


@pytest.fixture
def file(tmp_path):
    def file(text, name="годограф 1.txt", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path / name

    return file


def test_plain_pairs_open_without_a_question(parent, file):
    opened = open_file(parent, file("X;T\n10;2\n20;4\n30;6\n"), Units())
    assert (opened.project.refracted, opened.notices) == ((LINE,), ())


def test_a_bad_file_gets_a_message_that_names_it(parent, file, answers):
    message = answers.expect_message()
    assert open_file(parent, file("", "empty.csv"), Units()) is None
    assert "empty.csv" in message[0]


def test_the_preview_guesses_from_the_headers(parent, file, answers):
    def inspect(dialog):
        assert [choice.value() for choice in dialog.roles] == ["skip", "t", "error", "x"]
        assert "3 picks" in dialog.summary.text()
        accept(dialog)

    answers.expect(inspect)
    text = "Station,Time,Error,Offset\nAB,2,0.1,10\nCD,4,0.1,20\nEF,6,0.2,30\n"
    assert open_file(parent, file(text), Units()).project.refracted == (
        Curve(LINE.x, LINE.t, [0.1, 0.1, 0.2]),
    )


def test_columns_and_units_are_assigned_by_hand(parent, file, answers):
    def assign(dialog):
        pick(dialog.roles[0], "Not used")
        pick(dialog.roles[1], "Time T")
        assert not dialog.ok_button.isEnabled()
        pick(dialog.roles[2], "Distance X")
        pick(dialog.length, "m")
        pick(dialog.time, "ms")
        assert "500 m/s" in dialog.summary.text()
        accept(dialog)

    answers.expect(assign)
    project = open_file(parent, file("1 20 10\n2 40 20\n3 60 30\n"), Units()).project
    assert project.refracted == (Curve([0.01, 0.02, 0.03], [0.02, 0.04, 0.06]),)
    assert project.extras == {"units": {"length": "m", "time": "ms"}}


def test_the_preview_can_be_asked_for_and_changes_the_encoding(parent, file, answers):
    def recode(dialog):
        pick(dialog.encoding, "Cyrillic (Windows)")
        assert dialog.grid.item(1, 0).text() != "Профиль"
        pick(dialog.encoding, "Cyrillic (DOS)")
        assert dialog.grid.item(1, 0).text() == "Профиль"
        accept(dialog)

    answers.expect(recode)
    path = file("Профиль\nX\tT\n10\t2\n20\t4\n30\t6\n", encoding="cp866")
    assert open_file(parent, path, Units(), preview=True).project.title == "Профиль"


def test_a_sheet_is_chosen(parent, tmp_path, answers):
    book = openpyxl.Workbook()
    for name, factor in (("North", 2), ("South", 1)):
        sheet = book.create_sheet(name)
        for row in [("X", "T"), *zip(LINE.x, LINE.t * factor, strict=True)]:
            sheet.append(row)
    book.save(tmp_path / "lines.xlsx")

    def south(dialog):
        pick(dialog.sheet, "South")
        accept(dialog)

    answers.expect(south)
    opened = open_file(parent, tmp_path / "lines.xlsx", Units())
    assert (opened.project.refracted, opened.notices) == ((LINE,), ())


def test_an_exported_workbook_opens_whole(parent, tmp_path):
    project = Project("Line", (LINE,), (LINE,), parameters=Parameters(source_x=1.0))
    export(tmp_path / "line.xlsx", project, None, Units())
    assert open_file(parent, tmp_path / "line.xlsx", Units()).project == project


def test_a_job_is_chosen(parent, tmp_path, answers):
    write_inv([Project("First", (LINE,)), Project("Second", (LINE, LINE))], tmp_path / "jobs.inv")

    def second(dialog):
        assert dialog.list.item(1).text() == "2. Second · 6 picks"
        press(dialog.list, "Down")
        press(dialog.list, "Return")

    answers.expect(second, cancel)
    assert open_file(parent, tmp_path / "jobs.inv", Units()).project.title == "Second"
    assert open_file(parent, tmp_path / "jobs.inv", Units()) is None


def test_a_shot_is_clicked_and_a_side_chosen(parent, file, answers):
    def choose(dialog):
        assert dialog.shot.currentText() == "All shots"
        pick(dialog.shot, "x = ")
        pick(dialog.side, "Left")
        assert not dialog.ok_button.isEnabled()
        QTest.mouseClick(dialog.pane.canvas.viewport(), LEFT, NONE, dialog.pane.position(0, 0.03, 0.04))
        assert dialog.shot.currentText() == "x = 10 m, 3 picks"
        pick(dialog.side, "Right")
        accept(dialog)

    answers.expect(choose)
    project = open_file(parent, file(SGT, "line.sgt"), Units()).project
    assert project.parameters.source_x == 0.01
    assert project.refracted == (Curve([0.02, 0.03], [0.02, 0.04], [0.001, 0.001]),)


def test_phase_codes_are_mapped_to_curves(parent, file, answers):
    rows = [
        (5, 1, 0, 0),
        *((x, (x - 5) / 6 + code, 0.05, code) for code in (1, 2, 7) for x in (20, 40)),
        (0, 0, 0, -1),
    ]
    path = file(
        "".join(f"{x:10.3f}{t:10.3f}{error:10.3f}{code:10d}\n" for x, t, error, code in rows), "tx.in"
    )

    def assign(dialog):
        for code, target in {"1": "Branch 1", "2": "Not used", "7": "Base of layer 1"}.items():
            pick(dialog.phases[code], target)
        accept(dialog)

    answers.expect(assign)
    opened = open_file(parent, path, Units())
    assert [curve.t[0] for *_, curve in opened.project.curves()] == [3.5, 9.5]
    assert len(opened.project.reflected) == 1
    assert "phase_left_out" in [notice.code for notice in opened.notices]


def test_milliseconds_taken_for_seconds_are_questioned(parent, file, answers):
    answers.expect_message("km and ms")
    opened = open_file(parent, file("10 2000\n20 4000\n30 6000\n"), Units())
    assert (opened.project.refracted, opened.notices) == ((LINE,), ())
    assert opened.project.extras["units"] == {"length": "km", "time": "ms"}


def test_an_added_table_stands_as_it_is_and_an_added_project_is_moved_to_the_source(
    parent, document, file, tmp_path
):
    document.reset(Project("Mine", (LINE,), parameters=Parameters(source_x=5.0)))
    assert add_file(parent, document, file("10 2\n20 4\n30 6\n")) == []
    write_project(Project("Other", (LINE,), parameters=Parameters(source_z=2.0)), tmp_path / "other.hodo")
    notices = add_file(parent, document, tmp_path / "other.hodo")
    assert document.project.refracted == (LINE, LINE, Curve(LINE.x + 5, LINE.t))
    assert [notice.code for notice in notices] == ["added_without_setting"]
    assert (document.project.title, document.undo_stack.count()) == ("Mine", 2)


def test_times_of_day_ask_for_the_origin_time(parent, file, answers):
    def give(dialog):
        assert dialog.origin.isVisible() and not dialog.ok_button.isEnabled()
        assert "origin time" in dialog.problem_label.text()
        QTest.keyClicks(dialog.origin, "09:59:58")
        assert "5.00 km/s" in dialog.summary.text()
        accept(dialog)

    answers.expect(give)
    text = "Sta Dist Time\nAB 10 10:00:00.0\nCD 20 10:00:02.0\nEF 30 10:00:04.0\n"
    assert open_file(parent, file(text), Units()).project.refracted == (LINE,)


@pytest.mark.parametrize(
    "text",
    [
        "Distance,Forward,Reverse\n10,2,8\n20,4,6\n30,6,4\n40,8,2\n",
        "0 10 2\n0 20 4\n0 30 6\n0 40 8\n50 10 8\n50 20 6\n50 30 4\n50 40 2\n",
    ],
)
@pytest.mark.parametrize("pasted", [False, True])
def test_the_reverse_shot_of_a_table_is_chosen(parent, file, answers, text, pasted):
    def confirm(dialog):
        assert not dialog.origin.isVisible()
        accept(dialog)

    def choose(dialog):
        pick(dialog.shot, "x = 50")
        accept(dialog)

    answers.expect(confirm, choose)
    if pasted:
        project = read_pasted(parent, split_text(text), Project(), Units()).project
    else:
        project = open_file(parent, file(text), Units()).project
    assert project.parameters.source_x == 50
    assert project.refracted == (Curve([10, 20, 30, 40], [8, 6, 4, 2]),)


def test_seisimager_picks_offer_their_shots(parent, file, answers):
    answers.expect(accept)
    text = "1996 0 3.0\n0 1 10.0\n0.0 3 0.0\n10.0 20.0 1\n20.0 40.0 1\n30.0 60.0 1\n0 0\n"
    project = open_file(parent, file(text, "line.vs"), Units()).project
    assert project.refracted == (Curve([0.01, 0.02, 0.03], [0.02, 0.04, 0.06]),)


def test_lack_of_memory_while_reading_gets_a_plain_message(parent, file, answers, monkeypatch):
    monkeypatch.setattr(importing, "open_jobs", lambda *_: bytes(2**60))
    message = answers.expect_message()
    assert open_file(parent, file("10 2\n20 4\n"), Units()) is None
    assert "out of memory" in message[0]


HILL = "".join(
    f"{shot},{x},{abs(x - shot) * 2},{100 + shot / 10},{100 + x / 10}\n"
    for shot in (0, 30)
    for x in (10, 15, 20)
)


@pytest.mark.parametrize(
    ("headers", "chosen", "highest"),
    [
        ("Shot elevation,Receiver elevation", None, 0.103),
        ("Shot elevation,Receiver elevation", ("Not used", "Not used"), 0),
        ("a,b", ("Shot elev.", "Receiver elev."), 0.103),
    ],
)
def test_elevations_are_read_as_the_preview_shows(parent, file, answers, headers, chosen, highest):
    def assign(dialog):
        for choice, text in zip(dialog.roles[3:], chosen or (), strict=False):
            pick(choice, text)
        shown = tuple(choice.currentText() for choice in dialog.roles[3:])
        assert shown == (chosen or ("Shot elev.", "Receiver elev."))
        accept(dialog)

    answers.expect(assign, accept)
    opened = open_file(parent, file(f"Shot (m),Receiver (m),Time (ms),{headers}\n{HILL}"), Units())
    line = line_picks(opened.project).line
    assert max(line.shot_elevation.max(), line.receiver_elevation.max()) == pytest.approx(highest)


def test_an_elevation_needs_a_column_of_shots(parent, file, answers):
    def assign(dialog):
        pick(dialog.roles[0], "Receiver elev.")
        assert (
            "go with a column of the shots" in dialog.problem_label.text()
            and not dialog.ok_button.isEnabled()
        )
        cancel(dialog)

    answers.expect(assign)
    assert open_file(parent, file("Height,X,T\n5,10,2\n6,20,4\n7,30,6\n"), Units()) is None


@pytest.mark.parametrize("pasted", [False, True])
def test_a_drifted_instrument_is_imported_where_its_water_wave_puts_it(parent, file, answers, pasted):
    water = [(x / 4, (((x / 4 - 0.4) ** 2 + 9) ** 0.5) / 1.52, "W") for x in range(-20, 21)]
    rock = [(x, (x - 0.4) / 4 + 3 * (1.52**-2 - 4**-2) ** 0.5, "A") for x in range(6, 20)]
    text = "X (km);T (s);Phase\n" + "".join(f"{x};{t:.4f};{name}\n" for x, t, name in water + rock)
    answers.expect(accept, accept)
    if pasted:
        opened = read_pasted(parent, split_text(text), Project(), Units())
    else:
        opened = open_file(parent, file(text), Units())
    assert [len(curve) for curve in opened.project.refracted] == [41, 14]
    assert opened.project.refracted[0].x[0] == -5
    assert opened.project.parameters.source_x == pytest.approx(0.4, abs=0.001)
    assert "water_wave_moved" in [notice.code for notice in opened.notices]

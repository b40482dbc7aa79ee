"""A line of shots in the main window, worked as a user does. The ground is that of `uneven_ground`."""

import threading
from functools import cache

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import hodograph
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph.survey import shots
from hodograph.survey.line_picks import line_picks
from hodograph_app.charts.draped import DrapedMap, Exaggeration
from hodograph_app.text.wording.engine import EXAMPLES
from hodograph_app.window.line import run as line_run
from output.papers import odt_paragraphs
from shot_lines import shots_of
from tables import fingers
from tables.fingers import LEFT, NONE, accept, activate, pick, press, push, retype, shown, type_in
from uneven_ground import V_ROCK, V_SOIL, channel_levels, channel_line
from window.driving import choose, key, naming, paste, settle, sheet, until

CURVES, RESIDUALS, SECTION = range(3)


@cache
def small_line():
    return channel_line(shots=5, spacing=4, step=1)


@pytest.fixture
def runs(monkeypatch):
    """Counts the line's inversions, holds them while `open` is clear, and computes each only once."""

    class Runs:
        count, open = 0, threading.Event()

    def held(line, settings, *, progress, **options):
        Runs.count += 1
        while not Runs.open.wait(0.002):
            progress(0.5)
        known = [result for inputs, result in KNOWN if inputs == (line, settings)]
        if not known:
            known.append(hodograph.invert_line(line, settings, progress=progress, **options))
            KNOWN.append(((line, settings), known[0]))
        return known[0]

    Runs.open.set()
    monkeypatch.setattr(line_run, "invert_line", held)
    yield Runs
    Runs.open.set()


KNOWN = []


@pytest.fixture
def load(answers, tmp_path, runs):
    def load(window):
        (path := tmp_path / "slope.sgt").write_bytes(sgt_file(small_line()))
        answers.expect(accept)
        window.files.open_path(path)
        return activate(window)

    return load


@pytest.fixture
def idle(manual, load):
    """The line, not yet inverted."""
    return load(manual)


@pytest.fixture
def solved(window, load):
    outcome(load(window))
    return window


def outcome(window):
    until(lambda: not window.line.views.run.busy)
    return window.line.views.run.fresh


def tabs(window):
    views = window.workspace.views
    return [views.tabText(index) for index in range(views.count()) if views.isTabVisible(index)]


def positions(window):
    return [round(1000 * shot.parameters.source_x, 6) for shot in shots_of(window.document.project)]


def click_at(pane, chart, x, y):
    QTest.mouseClick(pane.canvas.viewport(), LEFT, NONE, pane.position(chart, x, y))


def drawn(pane, chart, kind):
    return [mark for mark in pane.figure().charts[chart].marks if isinstance(mark, kind)]


def labels(pane):
    return {mark.label for chart in pane.figure().charts for mark in chart.marks}


def test_one_shot_shows_nothing_new_before_a_line_or_after_it(manual, load):
    paste(manual)
    before = tabs(manual)
    assert not manual.line.selector.isVisible() and manual.line.views is None
    manual.document.undo_stack.setClean()
    assert tabs(load(manual)) == ["Section", "Mean curve", "Report"] and manual.line.selector.isVisible()
    key(manual, "Ctrl+N")
    paste(manual)
    assert tabs(manual) == before and not manual.line.selector.isVisible()
    assert manual.workspace.messages.isVisible() and manual.workspace.tables["refracted"].isVisible()
    assert not manual.line.views.presenter.status.isVisible() and len(manual.document.project.refracted) == 2


def test_the_selector_steps_through_shots_that_keep_their_own_results(idle):
    selector = idle.line.selector
    assert selector.list.currentText() == "All 5 shots" and positions(idle) == [0, 30, 60, 90, 120]
    push(selector.next)
    key(idle, "Ctrl+1")
    key(idle, "F5")
    first = settle(idle)
    assert first.project.parameters.source_x == 0 and tabs(idle)[-2:] == ["Section", "Mean curve"]
    key(idle, "Alt+PgDown")
    assert selector.list.currentText() == "Shot 2: 30 m · 31 picks" and idle.runner.result is None
    assert float(shown(idle.workspace.tables["refracted"], 0, 1)) == pytest.approx(1000 * small_line().t[30])
    push(selector.previous)
    assert idle.runner.fresh.model is first.model and not idle.document.modified
    pick(selector.list, "All")
    assert idle.workspace.views.currentWidget() is idle.line.views.section


def test_undo_goes_back_to_the_shot_that_was_edited_and_saving_keeps_every_shot(idle, answers, tmp_path):
    table, before = idle.line.views.tables["refracted"], shots_of(idle.document.project)
    table.go_to_cell(2, 7)
    fingers.click(table, 2, 7)
    type_in(table, "77\n")
    assert shots_of(idle.document.project)[3].refracted[0].t[2] == 0.077
    pick(idle.line.selector.list, "Shot 2")
    fingers.click(idle.workspace.tables["refracted"], 4, 1)
    key(idle, "Ctrl+E")
    key(idle, "Alt+PgDown")
    answers.expect(naming(path := tmp_path / "line.hodo"))
    key(idle, "Ctrl+S")
    saved = shots_of(hodograph.load(path))
    assert saved[3].refracted[0].t[2] == 0.077 and saved[1].refracted[0].excluded[4] and saved[4] == before[4]
    key(idle, "Ctrl+Z")
    assert idle.line.selector.list.currentText().startswith("Shot 2")
    key(idle, "Ctrl+Z")
    assert shots_of(idle.document.project) == before and table.isVisible()


def test_a_lost_line_is_recovered_whole(idle, open_window, answers):
    fingers.click(idle.line.views.tables["refracted"], 0, 1)
    key(idle, "Ctrl+E")
    assert idle.document.modified
    second = open_window()
    assert idle.recovery.flush()
    idle.recovery._timer.stop()
    idle.recovery._copy.lock.unlock()
    answers.expect_message("Restore")
    second.recovery.offer()
    assert second.document.project == idle.document.project and second.line.selector.isVisible()


def test_a_line_is_pasted_shot_by_shot_with_its_elevations(manual, answers):
    distance = np.arange(1.0, 9)
    paste(manual, sheet((distance, distance / 2)))

    def second_shot(dialog):
        retype(dialog.present, "10")
        pick(dialog.meaning, "Distances from the shot, to its right")
        retype(dialog.new, "19")
        accept(dialog)

    answers.expect(second_shot)
    choose(manual, "Edit", "Shots", "Add a shot…")
    paste(manual, sheet((distance, distance / 2)))
    answers.expect(
        lambda dialog: (pick(dialog.meaning, "Distances from the shot, to its left"), accept(dialog))
    )
    choose(manual, "Edit", "Shots", "Position of this shot…")
    answers.expect(lambda dialog: (fingers.paste(dialog.table, "10\t1\n19\t1.9", (0, 0)), accept(dialog)))
    choose(manual, "Edit", "Shots", "Elevations…")
    line = line_picks(manual.document.project).line
    assert line.receiver_x.tolist() == [*range(11, 19), *range(18, 10, -1)]
    assert line.t == pytest.approx(line.offset / 2) and line.receiver_elevation == pytest.approx(
        line.receiver_x / 10
    )
    choose(manual, "Edit", "Shots", "Remove this shot")
    assert not manual.line.selector.isVisible() and manual.document.project.parameters.source_x == 10


def test_a_buried_shot_is_added_where_another_stands(idle, answers):
    answers.expect(lambda dialog: (retype(dialog.new, "30"), retype(dialog.burial, "2"), accept(dialog)))
    choose(idle, "Edit", "Shots", "Add a shot…")
    paste(idle, "34\t9\n38\t16\n42\t22\n")
    line = line_picks(idle.document.project).line
    assert positions(idle) == [0, 30, 30, 60, 90, 120] and np.bincount(line.shot)[1:3].tolist() == [31, 3]
    assert line.shot_depth[line.first_picks].tolist() == [0, 0, 0.002, 0, 0, 0]
    survey = idle.document.survey
    key(idle, "Alt+PgUp")
    assert idle.document.survey is survey and idle.document.undo_stack.count() == 2


def test_stations_on_the_map_replace_every_old_elevation(idle, answers):
    rows = [f"{n + 1}\t{504800 + 32 * n}\t{5235900 + 24 * n}\t{188 + n}" for n in range(4)]

    def on_the_map(dialog):
        fingers.paste(dialog.table, "\n".join(["Point\tEasting\tNorthing\tElevation", *rows]), (0, 0))
        assert dialog.start.isVisible() and "projected" in dialog.messages.text()
        retype(dialog.start, "-10")
        press(dialog.start.line, "Tab")
        accept(dialog)

    answers.expect(on_the_map)
    choose(idle, "Edit", "Shots", "Elevations…")
    ground = 1000 * np.array(idle.document.survey.ground)
    assert ground == pytest.approx(np.c_[[-10, 30, 70, 110], [188, 189, 190, 191]])
    answers.expect(lambda dialog: (fingers.paste(dialog.table, "0\t5\n120\t6", (0, 0)), accept(dialog)))
    choose(idle, "Edit", "Shots", "Elevations…")
    assert idle.document.survey.ground == ((0, 0.005), (0.12, 0.006))


def test_elevations_against_bare_eastings_are_not_taken_for_the_line(idle, answers):
    before = idle.document.survey.ground

    def eastings(dialog):
        fingers.paste(dialog.table, "504800\t188\n504900\t191", (0, 0))
        accept(dialog)
        assert dialog.isVisible() and "do not lie along the receivers" in dialog.check()
        fingers.cancel(dialog)

    answers.expect(eastings)
    choose(idle, "Edit", "Shots", "Elevations…")
    assert idle.document.survey.ground == before


def test_a_pasted_table_of_shots_is_added_and_columns_of_no_shot_are_refused(idle, answers):
    table = idle.line.views.tables["refracted"]
    rows = [f"{shot}\t{x}\t{abs(x - shot) / 0.5}" for shot in (-10, 130) for x in (0, 4, 8, 12)]
    answers.expect(accept, accept)
    fingers.paste(table, "\n".join(["Shot, m\tReceiver, m\tTime, ms", *rows]), (0, 0))
    assert positions(idle) == [-10, 0, 30, 60, 90, 120, 130]
    before, said = idle.document.project, answers.expect_message()
    table.go_to_cell(0, 14)
    fingers.paste(table, "1\t2\n2\t4\n3\t6")
    assert "belong to no shot" in said[0] and idle.document.project == before


def test_the_section_shows_the_true_ground_and_states_its_exaggeration(solved):
    pane, (ground, _, rock) = solved.line.views.section, channel_levels(np.array([0.03]))[:, 0]
    (colours,) = drawn(pane, SECTION, DrapedMap)
    # Five shots into receivers 4 m apart sample the soil with one pick each way.
    assert colours.value_at(0.03, ground - 0.0005) == pytest.approx(V_SOIL, rel=0.35)
    assert colours.value_at(0.03, rock - 0.004) == pytest.approx(V_ROCK, rel=0.25)
    assert np.isnan(colours.value_at(0.03, ground + 0.0005)) and np.isnan(
        colours.value_at(0.0, ground - 0.03)
    )
    (stated,), corner = drawn(pane, SECTION, Exaggeration), pane.position(SECTION, 0, 0.1)
    far = pane.position(SECTION, 0.1, 0.08) - corner
    factor = float(stated.text(pane.canvas.items_shown[SECTION].frame()).partition("×")[2])
    assert factor == pytest.approx((far.y() / 20) / (far.x() / 100), rel=0.06)
    push(pane.boxes[pane.scale_action])
    pane.draw_now()
    assert stated.text(pane.canvas.items_shown[SECTION].frame()).endswith("×1")


def test_a_click_gives_the_velocity_curve_there_and_rays_come_on_request(solved, runs):
    pane, section = solved.line.views.section, outcome(solved).result.section
    click_at(pane, SECTION, 0.07, 0.095)
    profile = pane.figure().charts[-1]
    assert pane.probe == pytest.approx(0.07, abs=0.001) and profile.y.title == "Depth"
    assert profile.marks[-1].x[:5] == pytest.approx(section.profile(pane.probe)[0][:5])
    click_at(pane, SECTION, 0.11, 0.104)
    assert len(pane.figure().charts) == 3
    marks = len(pane.figure().charts[SECTION].marks)
    push(pane.boxes[pane.rays_action])
    push(pane.boxes[pane.residuals_action])
    assert [len(chart.marks) for chart in pane.figure().charts[1:]] == [marks + 1] and runs.count == 1


def test_a_pick_on_the_map_is_found_in_the_table_and_excluded(solved, runs):
    pane, line = solved.line.views.section, small_line()
    runs.open.clear()
    click_at(pane, RESIDUALS, 0.1, 2)
    (chosen,) = np.flatnonzero(np.isclose(line.shot_x, 0.03) & np.isclose(line.receiver_x, 0.1))
    assert solved.line.views.tables["refracted"].current_cell() == (25, 3)
    key(solved, "Del")
    assert np.flatnonzero(line_picks(solved.document.project).line.excluded).tolist() == [chosen]
    assert pane.figure().remark == "The result is out of date"
    assert not solved.line.views.exports.grid_action.isEnabled()
    key(solved, "Ctrl+Z")
    assert outcome(solved) is not None and pane.figure().remark == ""


def test_the_slider_and_the_checkerboard_do_not_repeat_the_inversion(solved, runs):
    pane, automatic = solved.line.views.section, outcome(solved).result
    push(solved.toolbar.findChild(type(pane.boxes[pane.rays_action])))  # Live goes off.
    press(pane.smoothing.slider, "End")
    smoothest = outcome(solved).result
    assert smoothest.smoothing == 3 and smoothest.rms > automatic.rms
    push(pane.smoothing.reset_button)
    assert outcome(solved).result.section is automatic.section
    push(pane.bar.widgetForAction(pane.checkerboard_action))
    test = outcome(solved).checkerboard
    given, found = (drawn(pane, chart, DrapedMap)[0].values for chart in (0, 1))
    assert np.array_equal(given, test.given.T) and np.array_equal(found, test.found.T) and runs.count == 1


def test_dragging_limits_the_mean_curve_and_the_shots_curves_lie_over_it(solved, runs):
    key(solved, "Ctrl+Shift+L")
    pane, whole = solved.line.views.mean, outcome(solved).result.mean
    assert "90 % band" in labels(pane)

    def drag(start, end):
        surface, (here, there) = pane.canvas.viewport(), (pane.position(0, x, 0.09) for x in (start, end))
        QTest.mousePress(surface, LEFT, NONE, here)
        QTest.mouseMove(surface, there - QPoint(1, 0))
        QTest.mouseRelease(surface, LEFT, NONE, there)
        return outcome(solved)

    limited = drag(0.12, 0.045)
    assert limited.between == pytest.approx((0, 0.045), abs=0.001)
    farthest = [max(fit.offset.max() for fit in mean.fits) for mean in (limited.result.mean, whole)]
    assert farthest[0] <= 0.091 < farthest[1] and limited.result.mean.uncertainty is not None
    push(pane.bar.widgetForAction(pane.whole_action))
    push(pane.own_box)
    assert outcome(solved).result.mean is whole and len(outcome(solved).own_curves) == 5
    assert "Single shots" in labels(pane) and runs.count == 1


def test_the_number_of_layers_is_chosen_for_the_mean_curve(solved):
    key(solved, "Ctrl+Shift+L")
    box = solved.line.views.mean.layers.box
    box.activated.emit(box.findData(2))
    assert len(outcome(solved).result.mean.strata) == 2
    box.activated.emit(0)
    assert not any(shot.parameters.auto_split for shot in shots_of(solved.document.project))


def test_a_stretch_without_picks_says_so_and_keeps_the_section(solved):
    solved.document.edit(shots.with_line(solved.document.project, between=(0.0, 0.0001)))
    assert outcome(solved).between is None
    assert any("No pick has its midpoint" in text for text in solved.line.views.presenter.messages.texts())


def test_stop_ends_the_run_until_start_is_pressed(window, load, runs):
    runs.open.clear()
    views = load(window).line.views
    until(
        lambda: runs.count == 1 and window.line.progress.isVisible() and window.line.progress.bar.value() > 0
    )
    key(window, "Shift+F5")
    key(window, "Ctrl+Shift+L")
    assert not views.run.busy and not window.run.stop_action.isEnabled() and views.run.result is None
    runs.open.set()
    key(window, "F5")
    assert outcome(window) is not None and runs.count == 2


def test_every_export_is_written_in_the_users_units(solved, answers, tmp_path):
    for entry, name in {
        "Section as a table…": "a.csv",
        "Section as a Surfer grid…": "a.grd",
        "Section as VTK…": "a.vtk",
        "Report on the line as text…": "a.txt",
        "First arrivals as .sgt…": "a.sgt",
    }.items():
        answers.expect(naming(tmp_path / name))
        choose(solved, "File", "Export", entry)
    x, _, velocity, _ = np.loadtxt(tmp_path / "a.csv", delimiter=",", skiprows=1, encoding="utf-8-sig").T
    assert (x.min(), x.max()) == (0, 120) and 300 < velocity.min() < 3000 < velocity.max()
    assert (tmp_path / "a.grd").read_text().startswith("DSAA") and "m/s" in (tmp_path / "a.vtk").read_text()
    assert (tmp_path / "a.txt").read_text("utf-8-sig").startswith("slope")
    assert hodograph.load_line(tmp_path / "a.sgt").t == pytest.approx(small_line().t)


def test_the_example_names_its_faults_and_a_message_leads_to_the_cell(window):
    choose(window, "Examples", EXAMPLES["17-line.hodo"])
    result, messages = outcome(window).result, window.line.views.presenter.messages
    assert result.shots[3].delay == pytest.approx(0.003, abs=0.0006) and result.rms < 0.00045
    assert set(np.flatnonzero(result.status != "fitted")) >= {95, 470}
    blunder = next(notice for notice in messages.notices if notice.place and notice.place.row == 95)
    messages.place_chosen.emit(blunder.place)
    QApplication.processEvents()
    assert window.line.selector.list.currentText().startswith("Shot 2")
    assert window.workspace.tables["refracted"].current_cell() == (35, 1) and messages.isVisible()


def test_save_report_is_about_the_line_while_one_of_its_tabs_is_in_view(solved, answers, tmp_path):
    answers.expect(accept, naming(tmp_path / "line.odt"))
    key(solved, "Ctrl+Shift+R")
    assert {"Velocity section along a line of shots", "Shots"} <= set(odt_paragraphs(tmp_path / "line.odt"))

"""The tool's window, through its own widgets and actions."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMenu

from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.survey.project import Curve, Parameters, Project
from hodograph_app.charts.export import save_picture
from hodograph_app.charts.marks import Rule
from hodograph_app.tools.refractor.window import RefractorWindow
from hodograph_app.widgets import language
from refractor.surveys import two_layers
from tool_windows import save_to, settled, window_fixture

SURVEY = two_layers()
CONTROL, LEFT = Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.LeftButton


window = window_fixture(RefractorWindow)


@pytest.fixture
def settle(qtbot, window):
    return lambda: settled(qtbot, window)


@pytest.fixture
def paste(qtbot, window, settle):
    def paste(text, table=window.table):
        QApplication.clipboard().setText(text)
        qtbot.keyClick(table, Qt.Key.Key_V, CONTROL)
        return settle()

    return paste


def direct_picks(result):
    return list(result.curves[0].wave).count(0)


def test_the_example_gives_a_section_and_a_picture(window, settle, tmp_path):
    window.example_action.trigger()
    velocities = [velocity.value for velocity in settle().velocities]
    assert velocities == pytest.approx([0.6, 1.7, 4.2], rel=0.02)
    assert window.table.source.title(0) == "Shot 1: -40 m"
    figure = window.figure()
    assert not any(isinstance(mark, Rule) for chart in figure.charts for mark in chart.marks)
    save_picture(figure, tmp_path / "section.png")
    assert QImage(str(tmp_path / "section.png")).width() > 1900


def test_pasted_pairs_ask_for_their_positions(qtbot, window, paste, settle):
    assert paste(SURVEY.pairs()) is None
    assert "Shot 1 has no position" in window.messages.texts()[0]
    for typed in ("0", "0,12"):
        qtbot.keyClicks(window.focusWidget(), typed)
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Return)
    assert settle().refractors[0].dip.value == pytest.approx(5, rel=1e-4)


def test_dragging_a_crossover_resplits_the_curve_and_can_be_undone(qtbot, window, paste, settle):
    before = direct_picks(paste(SURVEY.table()))
    start = window.section.position(0, window.outcome.curves[0].crossovers[0], 0.065)
    end = QPoint(window.section.position(0, 0.0425, 0.065).x(), start.y())
    canvas = window.section.canvas.viewport()
    qtbot.mousePress(canvas, LEFT, pos=start)
    qtbot.mouseMove(canvas, end)
    qtbot.mouseRelease(canvas, LEFT, pos=end)
    assert before != 8
    assert direct_picks(settle()) == 8
    window.automatic_action.trigger()
    assert direct_picks(settle()) == before
    window.undo_action.trigger()
    assert direct_picks(settle()) == 8


def test_a_clicked_pick_is_given_to_a_wave_by_key_or_menu(qtbot, window, paste, settle):
    paste(SURVEY.table())
    qtbot.mouseClick(
        window.section.canvas.viewport(), LEFT, pos=window.section.position(0, 0.035, SURVEY.t[6])
    )
    assert window.table.current_cell()[0] == 6
    qtbot.keyClick(window.table, Qt.Key.Key_0, CONTROL)
    assert direct_picks(settle()) == 7
    menu = QMenu(window)
    window.section.menu_opening.emit(menu, None)
    next(action for action in menu.actions() if action.text().endswith("Refractor 1")).trigger()
    assert direct_picks(settle()) == 6


def test_settings_and_the_surface_reach_the_result(qtbot, window, paste, settle):
    paste(two_layers(shots=(-0.06, 0.18)).table())
    assert "top layer’s velocity is unknown" in window.messages.texts()[0]
    qtbot.keyClicks(window.form.top_velocity.line, "0.8")
    qtbot.keyClick(window.form.top_velocity.line, Qt.Key.Key_Return)
    qtbot.keyClick(window.form.layers, Qt.Key.Key_Down)
    result = paste("0\t0.3\n0.12\t0.3", window.form.surface)
    assert (result.spread.layers, result.top_velocity.value) == (2, 0.8)
    assert result.refractors[0].depths[0].elevation == 0.3
    assert window.figure().charts[1].y.title == "Elevation"


def test_a_section_that_no_longer_holds_is_not_drawn(qtbot, window, paste, settle):
    paste(SURVEY.table())
    qtbot.keyClick(window.table, Qt.Key.Key_T, CONTROL)
    settle()
    assert "one shot only" in window.messages.texts()[0]
    assert len(window.figure().charts) == 1


def test_saved_work_comes_back_and_follows_the_language(window, paste, settle, tmp_path):
    dip = paste(SURVEY.table()).refractors[0].dip
    write_project(window.document.project, tmp_path / "line.hodo")
    window.document.reset(Project())
    assert window.outcome is None
    window.document.reset(read_project(tmp_path / "line.hodo"))
    assert settle().refractors[0].dip == dip
    window.views.setCurrentWidget(window.report)
    language.switch("ru")
    assert "Критический угол" in window.report.view.toPlainText()
    language.switch("vi")
    assert window.figure().charts[0].x.title == "Vị trí trên tuyến"
    language.switch("en")


def test_the_main_curve_is_the_tools_shot_unreduced(window, settle):
    survey = two_layers(shots=[0.06])
    reduced = survey.t - abs(survey.x - 0.06) / 6
    curves = Curve(survey.x[:10], reduced[:10]), Curve(survey.x[10:], reduced[10:])
    parameters = Parameters(source_x=0.06, input_reduction_velocity=6)
    window.document.reset(Project(refracted=curves, parameters=parameters))
    assert settle().refractors[0].dip.value == pytest.approx(5, rel=1e-4)


def test_the_report_is_saved(window, paste, monkeypatch, tmp_path):
    paste(SURVEY.table())
    save_to(monkeypatch, tmp_path / "report.txt")
    window.report.save_button.click()
    assert "Dip: 5.000 ± 0.002°" in (tmp_path / "report.txt").read_text(encoding="utf-8")


def test_the_depths_are_exported_in_the_chosen_units(qtbot, window, paste, monkeypatch, tmp_path):
    paste(SURVEY.table())
    qtbot.keyClick(window.units_box, Qt.Key.Key_Down)
    save_to(monkeypatch, tmp_path / "depths.csv")
    window.export_action.trigger()
    table = np.genfromtxt(tmp_path / "depths.csv", delimiter=",", names=True)
    assert table["depth_m"] == pytest.approx(12 + (table["x_m"] - 60) * np.tan(np.radians(5)), rel=0.01)
    assert np.isnan(table["plus_minus_directions"]).sum() == 2
    assert (table["plus_minus_directions"] == 2).sum() > 5


def test_a_late_trigger_is_offered_found_typed_and_undone(qtbot, window, paste, settle):
    late = two_layers()
    late.t = late.t + 0.005
    paste(late.table())
    assert window.offer.isVisibleTo(window)
    window.offer.button.click()
    assert settle().time_shift.value == pytest.approx(0.005, rel=1e-4)
    assert not window.offer.isVisibleTo(window)
    assert window.form.time_shift.line.placeholderText().startswith("0.005")
    window.form.find_shift.click()
    qtbot.keyClicks(window.form.time_shift.line, "0.005")
    qtbot.keyClick(window.form.time_shift.line, Qt.Key.Key_Return)
    assert settle().top_velocity.value == pytest.approx(0.8, rel=1e-4)
    assert "Time shift: 0.005 s" in window.status.text()
    window.undo_action.trigger()
    settle()
    assert window.offer.isVisibleTo(window)


def test_pasted_p_and_s_are_taken_in_turn(qtbot, window, paste, settle):
    assert paste(SURVEY.phases(Pg=1, Sg=2)).top_velocity.value == pytest.approx(0.8, rel=1e-4)
    qtbot.keyClick(window.form.wave, Qt.Key.Key_Down)
    assert settle().top_velocity.value == pytest.approx(0.4, rel=1e-4)
    assert window.status.text().startswith("S waves")
    qtbot.keyClick(window.form.wave, Qt.Key.Key_Up)
    assert settle().top_velocity.value == pytest.approx(0.8, rel=1e-4)


def test_s_picks_pasted_beside_p_picks_are_set_aside(qtbot, window, paste, settle):
    paste(SURVEY.table())
    window.table.go_to_cell(0, 4)
    assert paste(SURVEY.phases(Sg=2)).rms < 1e-6
    qtbot.keyClick(window.form.wave, Qt.Key.Key_Down)
    assert settle().top_velocity.value == pytest.approx(0.4, rel=1e-4)


def test_damaged_work_gives_a_message(window, settle):
    window.document.reset(Project(extras={"refractor": {"shots": [{"x": "here"}]}}))
    assert settle() is None
    assert "refractor.shots[0].x" in window.messages.texts()[0]

import json

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from hodograph import Curve, Project, invert
from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.formats.tools.medium import read_medium
from hodograph.formats.tools.timefield import WIDTHS
from hodograph_app.charts.export import render
from hodograph_app.cli import main
from hodograph_app.state.document import Document
from hodograph_app.tools.timefield import window as module
from hodograph_app.widgets import language
from timefield import surveys
from timefield.test_files import junk
from tool_windows import save_to, settled, window_fixture

S, R = surveys.layout(13, 1, 1.2)
FIELD = surveys.reflection(1.0, 10)
Key = Qt.Key


window = window_fixture(module.TimeFieldWindow)


@pytest.fixture
def user(qtbot, window):
    class User:
        def press(self, action):
            action.trigger()
            settled(qtbot, window)

        def paste(self, table, rows):
            QApplication.clipboard().setText("\n".join("\t".join(map(str, row)) for row in rows))
            table.go_to_cell(0, 0)
            qtbot.keyClick(table, Key.Key_V, Qt.KeyboardModifier.ControlModifier)

        def type(self, field, text):
            line = field.focusProxy() or field
            line.selectAll()
            qtbot.keyClicks(line, text)
            qtbot.keyClick(line, Key.Key_Return)

        def next(self, box):
            qtbot.keyClick(box, Key.Key_Down)

        def paste_picks(self):
            rows = [("t", "source_x", "receiver_x"), *np.c_[FIELD(S, R), S, R].tolist()]
            self.paste(window.picks_page.tables["picks"], rows)

        def describe_mirror(self):
            page = window.model_page
            window.modes.setCurrentIndex(1)
            self.paste(page.tables["layers"], [[2], [3]])
            self.paste(page.tables["boundaries"], [[1]])
            self.type(page.survey.points["last"][0], "1,5")
            self.type(page.survey.count, "2")
            self.next(page.survey.wave)

    return User()


def messages(window):
    return " ".join(window.messages.item(row).text() for row in range(window.messages.count()))


def test_paste_start_and_see_every_map(window, user):
    user.paste_picks()
    user.press(window.start_action)
    truth = surveys.true_derivatives(FIELD, np.array([0.3]), np.array([0.9]))["t12"][0]
    user.next(window.views.choice)
    assert window.figure().charts[0].marks[0].value_at(0.9, 0.3) == pytest.approx(truth, rel=1e-3)
    user.next(window.views.coordinates)
    assert window.figure().charts[0].marks[0].value_at(0.6, -0.3) == pytest.approx(truth, rel=1e-3)
    titles = set()
    for _ in range(window.views.choice.count()):
        titles.add(window.figure().charts[0].title)
        user.next(window.views.choice)
    assert len(titles) == 15


def test_edits_go_stale_and_can_be_undone(window, user):
    user.paste_picks()
    user.press(window.start_action)
    user.type(window.picks_page.velocity, "2")
    assert window.stale_mark.isVisible()
    user.press(window.undo_action)
    assert not window.stale_mark.isVisible()
    assert window.picks_page.velocity.value() is None


def test_each_tab_keeps_its_own_outcome_and_report(window, user):
    user.paste_picks()
    user.press(window.start_action)
    field = window.outcome
    user.describe_mirror()
    assert (window.outcome, window.stale_mark.isVisible()) == (None, False)
    user.press(window.start_action)
    window.tabs.setCurrentWidget(window.report)
    assert "· 2 rays" in window.report.view.toPlainText()
    window.modes.setCurrentIndex(0)
    assert (window.outcome, window.stale) == (field, False)
    assert "· 169 picks" in window.report.view.toPlainText()
    window.document.reset(Project())
    window.modes.setCurrentIndex(1)
    assert window.outcome is None


def test_the_command_reads_the_saved_picks(window, user, tmp_path, capsys):
    user.paste_picks()
    user.type(window.picks_page.velocity, "2")
    user.press(window.start_action)
    write_project(window.document.project, tmp_path / "work.hodo")
    assert main(["timefield", str(tmp_path / "work.hodo"), "--json"]) == 0
    printed, shown = json.loads(capsys.readouterr().out), window.outcome.values
    spreading = shown["spreading"][np.isfinite(shown["t12"])]
    assert np.array(printed["spreading"], float) == pytest.approx(spreading, nan_ok=True)


def test_language_and_units_change_live(window, user):
    user.paste_picks()
    user.press(window.start_action)
    window.document.edit_extra("units", {"length": "m", "time": "ms"})
    language.switch("ru")
    chart = window.figure().charts[0]
    assert (chart.title, chart.colours.unit, chart.colours.scale) == ("Смешанная производная", "мс/м²", 1e-3)
    language.switch("vi")
    assert window.modes.tabText(1) == "Từ mô hình"
    assert len(window.picks_page.tables["picks"].values()) == 169


def test_a_typed_model_is_traced_saved_and_opened_again(window, user, tmp_path, qtbot):
    user.describe_mirror()
    user.press(window.start_action)
    assert window.outcome.arrivals[-1].time == pytest.approx(1.25)
    assert all(
        not render(window.views.pictures.figure(name), 50).isNull() for name in ("rays", "point-forms")
    )
    write_project(window.document.project, tmp_path / "work.hodo")
    document = Document()
    document.reset(read_project(tmp_path / "work.hodo"))
    qtbot.addWidget(again := module.TimeFieldWindow(document))
    assert again.job()(lambda _: None).arrivals[-1].time == pytest.approx(1.25)


def test_exports(window, user, tmp_path, monkeypatch):
    user.describe_mirror()
    user.press(window.start_action)
    for action, name in ((window.model_action, "m.json"), (window.export_action, "v.csv")):
        save_to(monkeypatch, tmp_path / name)
        user.press(action)
    assert read_medium(tmp_path / "m.json")[0] == window.outcome.medium
    assert np.genfromtxt(tmp_path / "v.csv", delimiter=",", names=True)["t_s"][1] == pytest.approx(1.25)
    user.press(window.copy_action)
    assert QApplication.clipboard().image().convertToFormat(QImage.Format.Format_RGB32).width() > 1900


def test_the_model_example_shows_a_caustic(window, user):
    window.modes.setCurrentIndex(1)
    window.load_example()
    assert window.model_page.medium() == read_medium(module.EXAMPLES / "syncline.json")[0]
    user.type(window.model_page.survey.points["first"][0], "2")
    user.type(window.model_page.survey.count, "1")
    user.press(window.start_action)
    assert [ray.caustics for ray in window.outcome.arrivals] == [0, 0, 1]
    assert "passed through a caustic" in messages(window)


def test_the_main_windows_result_is_traced(window, user):
    window.modes.setCurrentIndex(1)
    user.next(window.model_page.origin)
    user.press(window.start_action)
    assert "no result yet" in messages(window)
    user.press(window.undo_action)
    x = np.linspace(0.5, 10, 20)
    window.set_result(invert(Project(refracted=(Curve(x, surveys.diving()(0, x)),))))
    user.next(window.model_page.origin)
    user.type(window.model_page.survey.count, "3")
    user.press(window.start_action)
    times = [ray.time for ray in window.outcome.arrivals]
    np.testing.assert_allclose(times, surveys.diving()(0, window.outcome.receivers[:, 0]), rtol=3e-3)
    window.set_result(None)
    assert window.stale


def test_bad_input_is_named_and_never_skipped(window, user):
    user.press(window.start_action)
    assert "only 0 picks" in messages(window)
    user.describe_mirror()
    user.paste(window.model_page.tables["anomalies"], [[0.1, 1, 0]])
    user.press(window.start_action)
    assert "Anomalies: " in messages(window)
    user.type(window.model_page.survey.points["source"][2], "deep")
    user.press(window.start_action)
    assert "Source, Z: “deep” is not a number" in messages(window)
    assert window.outcome is None


def test_the_user_chooses_the_phase(window, tmp_path, monkeypatch, qtbot):
    cards = [(0, 1, 0, 0), (1, 0.5, 0.1, 1), (2, 1, 0.1, 1), (1, 2, 0.1, 2), (0, 0, 0, -1)]
    (tmp_path / "tx.in").write_text(
        "".join("{:10.3f}{:10.3f}{:10.3f}{:10d}\n".format(*card) for card in cards)
    )

    def choose_second(dialog):
        qtbot.keyClick(dialog.choice, Key.Key_Down)
        return True

    monkeypatch.setattr(module.PhaseChoice, "exec", choose_second)
    window.open_path(tmp_path / "tx.in")
    assert window.picks_page.tables["picks"].values().tolist() == [[0, 1, 2]]


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow])
@given(
    junk
    | st.dictionaries(st.sampled_from([*WIDTHS, "survey", "mode", "use_result", "surface_velocity"]), junk)
)
def test_junk_in_the_saved_work_gives_a_message(window, user, saved):
    window.document.reset(Project(extras={"timefield": saved}))
    user.press(window.start_action)
    assert messages(window)

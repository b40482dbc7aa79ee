from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.formats.tools.ring import RING_WORK, read_chords
from hodograph.model import Model
from hodograph.survey.project import Layer, Project
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring import work
from hodograph.tools.ring.design import Design, simulate
from hodograph_app.charts.export import render
from hodograph_app.tools.ring import window as ring_window
from hodograph_app.widgets import language
from ring.surveys import codes, fans, timed
from tool_windows import save_to, settled, window_fixture

TRUTH = GaussianAnomaly(0.0015, (0.2, -0.1, 0.1), (0.5, 0.4, 0.3)).value
TABLE = timed(fans([0.5, 1.0], 12), 1, 0.5, TRUTH).table


window = window_fixture(ring_window.RingWindow)


@pytest.fixture
def press(qtbot, window):
    def trigger(action):
        action()
        settled(qtbot, window)

    return trigger


@pytest.fixture
def type_in(qtbot):
    def enter(form, name, text):
        line = form.fields[name].focusProxy() or form.fields[name]
        line.selectAll()
        qtbot.keyClicks(line, text)
        qtbot.keyClick(line, Qt.Key.Key_Return)

    return enter


def paste(qtbot, window, table=TABLE):
    rows = ("\t".join(f"{value:.9f}".replace(".", ",") for value in row) for row in table)
    QApplication.clipboard().setText("\n".join(["source_x\tsource_y\treceiver_x\treceiver_y\tt", *rows]))
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def test_paste_type_start_export_save_and_undo(qtbot, window, press, type_in, tmp_path, monkeypatch):
    paste(qtbot, window)
    qtbot.keyClick(window.settings.background, Qt.Key.Key_Down)
    type_in(window.settings, "velocity", "1")
    type_in(window.settings, "gradient", "0,5")
    press(window.start_action.trigger)
    assert "2 rings" in window.status.text()

    save_to(monkeypatch, tmp_path / "nodes.csv")
    window.export_action.trigger()
    nodes = np.genfromtxt(tmp_path / "nodes.csv", delimiter=",", names=True)
    true = TRUTH(np.c_[nodes["x_km"], nodes["y_km"], nodes["z_km"]])
    assert nodes["dv_km_s"] == pytest.approx(true, abs=0.02 * true.max())

    write_project(window.document.project, tmp_path / "work.hodo")
    type_in(window.settings, "gradient", "0.6")
    assert window.stale
    window.undo_action.trigger()
    assert not window.stale
    assert window.settings.fields["gradient"].value() == 0.5

    window.document.reset(Project())
    assert (len(window.table.values()), window.figure(), window.export_action.isEnabled()) == (0, None, False)
    window.document.reset(read_project(tmp_path / "work.hodo"))
    assert window.table.values() == pytest.approx(TABLE, abs=1e-9)
    assert window.settings.background.currentText() == "Typed"


def test_the_example_draws_every_tab_in_every_language_and_unit(window, press):
    press(window.example_action.trigger)
    assert codes(window.outcome) == ["ring_too_strong"]
    assert "too strong" in window.figure().remark
    assert [chart.title for chart in window.figure().charts] == ["Recovered anomaly", "True anomaly"]
    window.document.edit_extra("units", {"length": "m", "time": "ms"})
    for code, label in (("ru", "Аномалия δV, м/с"), ("vi", "Dị thường δV, m/s")):
        language.switch(code)
        for index in reversed(range(window.views.tabs.count())):
            window.views.tabs.setCurrentIndex(index)
            assert not any(chart.message for chart in window.figure().charts)
        assert window.figure().charts[0].colours.label == label
    assert not window.stale
    image = render(window.figure(), 60)
    assert any(
        (pixel := image.pixelColor(x, image.height() // 2)).red() > 2 * pixel.blue()
        for x in range(image.width())
    )


def test_the_example_holds_the_published_survey():
    assert read_chords(ring_window.EXAMPLE)[0].table == pytest.approx(simulate(Design()).table, abs=1e-6)


def test_design_iterate_and_compare_the_errors(window, press, type_in):
    window.input_tabs.setCurrentIndex(1)
    for name, text in {
        "rings": "3",
        "radius": "0.9",
        "chords": "8",
        "amplitude": "-0.05",
        "x": "0.1",
    }.items():
        type_in(window.designer, name, text)
    press(window.make_button.click)
    assert len(window.table.values()) == 3 * 8 * 8

    window.iterate_action.trigger()
    window.cancel_action.trigger()
    assert (window.worker.busy, window.outcome.tomogram.iterations) == (False, 0)

    press(window.iterate_action.trigger)
    window.views.tabs.setCurrentWidget(window.views.panes["error"])
    once, iterated = (mark for mark in window.figure().charts[0].marks if mark.label)
    assert once.x == pytest.approx([0.3, 0.6, 0.9])
    assert np.all(np.array(iterated.y) < once.y)


def test_other_times_get_no_error_plot(qtbot, window, press):
    paste(qtbot, window)
    press(window.start_action.trigger)
    window.views.tabs.setCurrentWidget(window.views.panes["error"])
    assert "needs the true anomaly" in window.figure().charts[0].message


def test_the_ring_and_the_section_can_be_chosen(qtbot, window, press):
    paste(qtbot, window)
    press(window.start_action.trigger)
    qtbot.keyClick(window.views.ring, Qt.Key.Key_Up)
    assert window.figure().title.startswith("Ring 1, r = 0.500 km")
    window.views.tabs.setCurrentWidget(window.views.panes["section"])
    qtbot.keyClick(window.views.angle, Qt.Key.Key_Up)
    assert window.figure().title.startswith("Section at 15°")


def test_the_background_comes_from_the_main_window(qtbot, window, press):
    paste(qtbot, window)
    qtbot.keyClick(window.settings.background, Qt.Key.Key_End)
    press(window.start_action.trigger)
    assert codes(window.messages) == ["ring_no_model"]
    window.set_result(SimpleNamespace(model=Model.from_layers([Layer(2, 1, 2)])))
    press(window.start_action.trigger)
    assert vars(window.outcome.tomogram.background) == pytest.approx({"velocity": 1, "gradient": 0.5})
    window.set_result(None)
    assert window.stale_mark.isVisible()


def test_a_message_and_a_plotted_chord_lead_to_their_rows(qtbot, window, press):
    table = TABLE.copy()
    table[40, 4] += 0.05
    paste(qtbot, window, table)
    press(window.start_action.trigger)
    window.messages.itemClicked.emit(window.messages.item(codes(window.messages).index("ring_blunders")))
    assert (window.table.currentIndex().row(), window.table.currentIndex().column()) == (40, 4)
    pane = window.views.panes["residuals"]
    window.views.tabs.setCurrentWidget(pane)
    QApplication.processEvents()
    points = pane.figure().charts[2].marks[-1]
    spot = pane.position(2, points.x[5], points.y[5])
    qtbot.mouseClick(pane.canvas.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert window.table.currentIndex().row() == 66 + 5


def test_metres_are_chosen_before_pasting_and_the_report_follows(qtbot, window, press):
    qtbot.keyClick(window.units_box, Qt.Key.Key_Down)
    paste(qtbot, window, 1000 * TABLE)
    press(window.start_action.trigger)
    assert window.table.values() == pytest.approx(TABLE)
    window.views.tabs.setCurrentWidget(window.report)
    assert window.report.view.toPlainText().splitlines()[4].split()[:2] == ["1", "500.0"]
    assert "Background fitted" in window.report.view.toPlainText()
    assert not window.views.ring.isEnabled()
    assert window.figure().title.startswith("Ring 2")


def test_a_mistyped_field_stops_the_run(qtbot, window, press, type_in):
    paste(qtbot, window)
    type_in(window.settings, "tolerance", "abc")
    press(window.start_action.trigger)
    assert window.outcome is None
    assert "Tolerance for positions" in window.messages.texts()[0]


def test_damaged_work_is_refused_and_kept(window, press, type_in):
    window.document.reset(Project(extras={"ring": {"chords": [[1, 2]]}}))
    type_in(window.settings, "tolerance", "0.1")
    press(window.start_action.trigger)
    assert "ring.chords[0]" in window.messages.texts()[0]
    assert window.document.project.extras["ring"] == {"chords": [[1, 2]], "tolerance": 0.1}


KEYS = st.sampled_from(["chords", "background", "velocity", "tolerance", "design", "rings", "radius"])
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=5) | st.dictionaries(KEYS, inner),
)


@given(JUNK)
def test_junk_in_a_project_shows_as_defaults(junk):
    shown = RING_WORK.read(junk).work
    assert np.isfinite(shown.table).all()
    assert shown.background in work.BACKGROUNDS
    assert 1 <= shown.design["rings"] <= work.MOST_RINGS

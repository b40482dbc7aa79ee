"""Paste, Start, look, save the picture."""

import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QCheckBox

from hodograph_app.state.engine import with_counts, with_errors
from hodograph_app.text.wording.engine import EXAMPLES
from tables import fingers
from tables.fingers import press, push, retype, type_in
from window.driving import (
    DEPTH,
    V1,
    V2,
    choose,
    click,
    click_message,
    key,
    messages,
    naming,
    paste,
    settle,
    sheet,
    two_layers,
    until,
)


def test_paste_start_switch_language_and_save_a_png(manual, answers, tmp_path):
    window = manual
    assert window.start_page.isVisible()
    assert paste(window, sheet().replace(".", ",")) is None
    assert window.workspace.views.isVisible()

    click(window.toolbar, window.run.start_action)
    result = settle(window)
    assert result.strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    assert result.model.velocity([1, 3.2]) == pytest.approx([V1, V2], rel=0.02)
    assert window.presenter.status.text().startswith("20 picks")

    choose(window, "Language", "Русский")
    assert window.runner.fresh is result
    assert window.run.start_action.text() == "Старт"
    assert window.workspace.views.figure().charts[-1].y.title == "Глубина"

    answers.expect(lambda dialog: press(dialog, "Return"), naming(tmp_path / "Рисунок số 1"))
    click(window.toolbar, window.view.picture_action)
    image = QImage(str(tmp_path / "Рисунок số 1.png"))
    assert image.dotsPerMeterX() * 0.0254 == pytest.approx(300, abs=0.1)
    assert image.width() > 1500
    assert image.pixelColor(0, 0).name() == "#ffffff"
    small = image.scaledToWidth(200, Qt.TransformationMode.SmoothTransformation)
    assert len({small.pixel(x, y) for x in range(200) for y in range(small.height())}) > 200


def test_paste_works_wherever_the_focus_is(window):
    window.workspace.messages.setFocus()
    assert len(paste(window).fits) == 2


def test_the_paste_button_uses_the_table_last_used(manual):
    key(manual, "Ctrl+9")
    QApplication.clipboard().setText(sheet(two_layers()[1]))
    push(manual.start_page.buttons[manual.edit.paste_action])
    assert [len(curve) for curve in manual.document.project.reflected] == [10]
    assert not manual.document.project.refracted


def test_start_takes_the_cell_being_typed(manual):
    paste(manual)
    fingers.click(manual.workspace.table, 0, 1)
    type_in(manual.workspace.table, "0.5003")
    key(manual, "F5")
    assert settle(manual).project.refracted[0].t[0] == 0.5003


def test_an_edit_makes_the_result_stale_and_undo_makes_it_fresh(manual):
    paste(manual)
    key(manual, "F5")
    result, banner = settle(manual), manual.workspace.state_banner
    assert not banner.isVisible()
    fingers.click(manual.workspace.table, 3, 1)
    type_in(manual.workspace.table, "2.001\n")
    assert banner.isVisible()
    assert "out of date" in manual.workspace.views.figure().remark
    assert not manual.exports.model_action.isEnabled()
    click(manual.toolbar, manual.edit.undo_action)
    assert manual.runner.fresh is result
    assert not banner.isVisible()
    choose(manual, "Edit", "Redo")
    push(banner.button)
    assert settle(manual).project.refracted[0].t[3] == 2.001


def test_a_run_is_off_the_gui_thread_and_can_be_stopped(manual, gate):
    paste(manual)
    gate.open.clear()
    key(manual, "F5")
    until(lambda: manual.progress.isVisible() and manual.progress.bar.value() == 50)
    assert gate.threads != [threading.main_thread()]
    push(manual.progress.button)
    until(lambda: not gate.threads[0].is_alive())
    assert manual.runner.result is None
    assert not manual.progress.isVisible()
    assert not manual.run.stop_action.isEnabled()


def test_live_mode_merges_edits_and_shows_only_the_newest(window, gate):
    paste(window)
    gate.open.clear()
    window.document.edit_parameters(smoothing=0.25)
    until(lambda: len(gate.projects) == 2)
    shown = set()
    window.runner.changed.connect(lambda: shown.add(window.runner.result.project.parameters.smoothing))
    for value in (0.5, 0.75, 1.0):
        window.document.edit_parameters(smoothing=value)
    gate.open.set()
    settle(window)
    assert [project.parameters.smoothing for project in gate.projects] == [0, 0.25, 1.0]
    assert shown == {0, 1.0}


def test_ticking_live_computes_what_is_there(manual):
    paste(manual)
    push(manual.toolbar.findChild(QCheckBox))
    assert settle(manual) is not None
    assert manual.home.text("live") == "on"


def test_live_mode_waits_for_a_second_pick(window):
    type_in(window.workspace.table, "1\t0.5\n")
    assert settle(window) is None
    assert window.runner.failure is None


def test_a_refusal_is_shown_and_leads_to_its_curve(window):
    paste(window, sheet(*reversed(two_layers())))
    banner = window.workspace.state_banner
    assert "No model" in banner.label.text()
    assert "apparent velocity falls" in messages(window)
    push(banner.button)
    assert window.workspace.table.current_cell()[1] // 2 == window.runner.failure.place.curve == 1


def test_start_with_no_picks_says_so(window):
    key(window, "F5")
    settle(window)
    assert "no picks" in messages(window)


def test_a_skipped_cell_is_listed_as_plain_text_and_leads_to_its_cell(window):
    paste(window)
    fingers.click(window.workspace.table, 4, 3)
    type_in(window.workspace.table, "<b>err</b>\n")
    settle(window)
    fingers.click(window.workspace.table, 0, 0)
    click_message(window, "<b>err</b>")
    assert window.workspace.table.current_cell() == (4, 3)
    key(window, "Ctrl+M")
    key(window, "Ctrl+C")
    assert "<b>err</b>" in QApplication.clipboard().text()


@pytest.mark.parametrize(("text", "value"), [("6,5", 6.5), ("none", None), ("0", None), ("auto", "auto")])
def test_the_reduction_redraws_without_computing(window, gate, text, value):
    model = paste(window).model
    window.document.edit_parameters(display_reduction_velocity=8.0)
    key(window, "Ctrl+R")
    retype(window.reduction, text)
    assert window.document.project.parameters.display_reduction_velocity == value
    title = window.workspace.views.figure().charts[0].y.title
    assert {6.5: "6.5 km/s", None: "Time", "auto": "3 km/s"}[value] in title
    assert settle(window).model is model
    assert len(gate.projects) == 1
    press(window, "Return")
    window.document.undo_stack.undo()
    assert window.reduction.line.text() == "8.0"


def test_the_reduction_box_lists_choices_and_puts_nonsense_back(window):
    fingers.pick(window.reduction.box, "6.0")
    assert window.document.project.reduction_velocity() == 6
    for text in ("-3", "fast", "nan"):
        retype(window.reduction, text)
        press(window.reduction.line, "Return")
        assert window.reduction.line.text() == "6.0"


def test_the_report_and_the_layers_can_be_read_copied_and_saved(window, answers, tmp_path, monkeypatch):
    monkeypatch.setattr("hodograph_app.window.inversion.with_errors", with_errors)
    monkeypatch.setattr("hodograph_app.window.inversion.with_counts", with_counts)
    paste(window)
    window.runner.await_band(60)
    window.runner.count_worker.wait(60)
    window.view.report_action.trigger()
    report = window.workspace.report
    assert "Table 2. Velocity curve" in report.view.toPlainText()
    push(report.copy_button)
    answers.expect(naming(tmp_path / "report"))
    push(report.save_button)
    settle(window)
    assert (tmp_path / "report.txt").read_text("utf-8-sig") == QApplication.clipboard().text()

    key(window, "Ctrl+6")
    assert float(window.workspace.layers.table.item(0, 2).text().split(" ± ")[0]) == pytest.approx(
        DEPTH, rel=0.02
    )
    push(window.workspace.layers.copy_button)
    assert [len(row.split("\t")) for row in QApplication.clipboard().text().splitlines()] == [7, 7, 7]


def test_copy_on_a_plot_copies_the_picture(window):
    paste(window)
    key(window, "Ctrl+3")
    choose(window, "Edit", "Copy")
    assert QApplication.clipboard().image().width() > 1000


def test_the_edit_menu_reaches_the_table(manual):
    paste(manual)
    choose(manual, "Edit", "Table", "Remove rows")
    assert [len(curve) for curve in manual.document.project.refracted] == [9, 10]
    fingers.select(manual.workspace.table, (0, 0), (0, 1))
    choose(manual, "Edit", "Cut")
    assert QApplication.clipboard().text().startswith("2\t")
    assert len(manual.document.project.refracted[0]) == 8


def test_examples_open_and_run_even_without_live_mode(manual):
    push(manual.start_page.buttons[manual.files.examples[0]])
    assert sum(len(fit.picks) for fit in settle(manual).fits) == 83
    choose(manual, "Examples", EXAMPLES["07-waveguide.hodo"])
    assert len(settle(manual).models) == 2
    assert manual.document.path is None

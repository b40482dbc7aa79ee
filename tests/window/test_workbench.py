"""The controls beyond paste and Start."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox

from dialogs.test_model_dialogs import write_segy
from hodograph import Curve, Project
from hodograph_app.tables.number_table import NumberTable
from hodograph_app.text.units import Units
from hodograph_app.text.wording.engine import EXAMPLES
from tables import fingers
from tables.fingers import LEFT, NONE, accept, press, push, retype
from window.driving import (
    DELAY,
    DEPTH,
    V2,
    choose,
    click,
    drop,
    key,
    messages,
    naming,
    paste,
    settle,
    sheet,
    two_layers,
    until,
)


def velocity_labels(window):
    return {mark.label for mark in window.workspace.views.figure().charts[-1].marks}


def test_a_drag_of_the_slider_is_one_step_and_the_button_goes_back(window):
    paste(window)
    slider, steps = window.smoothing.slider, window.document.undo_stack.count()
    grip = QPoint(slider.width() // 2, 7)
    QTest.mousePress(slider, LEFT, NONE, grip)
    for shift in (15, 30, 70):
        QTest.mouseMove(slider, grip + QPoint(shift, 0))
    QTest.mouseRelease(slider, LEFT, NONE, grip + QPoint(70, 0))
    assert settle(window).project.parameters.smoothing == 3
    assert window.document.undo_stack.count() == steps + 1
    QTest.keyClick(slider, Qt.Key.Key_Left)
    assert window.smoothing.reset_button.text() == "+2.75"
    push(window.smoothing.reset_button)
    assert settle(window).project.parameters.smoothing == slider.value() == 0


def test_a_blunder_brings_an_offer_of_the_robust_fit(window):
    near, (x, t) = two_layers(25)
    t[12] += 1.5
    paste(window, sheet(near, (x, t)))
    box = window.workspace.tuning.findChild(QCheckBox)
    push(window.workspace.offer_banner.button)
    assert settle(window).rms < 0.005
    assert box.isChecked()
    assert "blunder" in fingers.shown(window.workspace.table, 12, 3, Qt.ItemDataRole.ToolTipRole)
    assert not window.workspace.offer_banner.isVisible()
    push(box)
    assert settle(window).rms > 0.1
    paste(window, sheet(*two_layers(25)))
    assert "blunder" not in fingers.shown(window.workspace.table, 12, 3, Qt.ItemDataRole.ToolTipRole)


def accept_proposal(dialog):
    until(dialog.ok_button.isEnabled)
    accept(dialog)


@pytest.mark.parametrize("offered", [True, False])
def test_one_column_is_split_into_branches(window, answers, offered):
    paste(window, sheet(np.concatenate(two_layers(), axis=1)))
    push(window.workspace.split_banner.button)
    settle(window)
    assert "kinks" in window.workspace.offer_banner.label.text()
    answers.expect(accept_proposal)
    if offered:
        push(window.workspace.offer_banner.button)
    else:
        click(window.workspace.tuning, window.run.split_action)
    assert settle(window).strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    assert [len(curve) for curve in window.document.project.refracted] == [10, 10]


def test_a_hidden_offer_stays_hidden(window):
    paste(window, sheet(np.concatenate(two_layers(), axis=1)))
    push(window.workspace.split_banner.button)
    settle(window)
    push(window.workspace.offer_banner.close_button)
    key(window, "F5")
    settle(window)
    assert not window.workspace.offer_banner.isVisible()
    assert "1 clear kink," in messages(window)


def test_sides_that_disagree_lead_to_the_refractor_tool(window):
    near, far = np.r_[-10:0, 1:11], np.r_[-30:-11:2, 12:31:2]
    paste(window, sheet((near, abs(near) / 2), (far, DELAY + abs(far) / V2 + 0.02 * far)))
    assert "dipping" in window.workspace.offer_banner.label.text()
    push(window.workspace.offer_banner.button)
    assert window.tools.windows["refractor"].isVisible()


def test_a_suggested_waveguide_can_be_marked(window):
    choose(window, "Examples", EXAMPLES["07-waveguide.hodo"])
    upper, lower = window.document.project.refracted
    late = Project(refracted=(upper, Curve(lower.x, lower.t + 1.0)))
    window.document.edit(late)
    assert not settle(window).waveguides
    push(window.workspace.offer_banner.button)
    assert len(settle(window).waveguides) == 1


def test_absurd_units_are_mended_in_one_click(window):
    window.document.edit(Project(refracted=tuple(Curve(1000 * x, t) for x, t in two_layers())))
    settle(window)
    assert "m and s" in window.workspace.offer_banner.button.text()
    push(window.workspace.offer_banner.button)
    assert settle(window).strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    assert window.document.units == Units("m", "s")
    assert fingers.shown(window.workspace.table, 0, 0) == "1000"


def test_switching_units_converts_and_can_keep_the_numbers_instead(window, gate):
    paste(window)
    window.document.edit_parameters(display_reduction_velocity=8.0)
    choose(window, "View", "Units", "Metres and milliseconds")
    assert fingers.shown(window.workspace.table, 0, 0) == "1000"
    assert window.reduction.line.text() == "8000"
    assert window.runner.fresh is not None
    assert len(gate.projects) == 1
    push(window.workspace.offer_banner.button)
    assert fingers.shown(window.workspace.table, 0, 0) == "1"
    assert settle(window).strata[0].z_bottom == pytest.approx(DEPTH / 1000, rel=0.02)


def test_a_pinned_result_stays_until_it_is_unpinned(window):
    first = paste(window)
    click(window.workspace.tuning, window.overlays.pin_action)
    window.document.edit_parameters(smoothing=1.0)
    assert settle(window) is not first is window.overlays.pinned
    assert "Pinned result" in velocity_labels(window)
    key(window, "F8")
    assert "Pinned result" not in velocity_labels(window)


def test_the_recovery_test_runs_in_one_action_and_leaves_the_project(window):
    result = paste(window)
    project = window.document.project
    choose(window, "Run", "Recovery test…")
    test = window.tools.windows["recovery"]
    until(lambda: test.outcome is not None)
    first = test.outcome
    assert (first.truth, first.noise) == (result.model, result.rms)
    assert first.result.strata[0].z_bottom == pytest.approx(DEPTH, rel=0.03)
    retype(test.noise, "0.03")
    press(test.noise.line, "Return")
    until(lambda: test.outcome is not first)
    assert test.outcome.result.rms == pytest.approx(0.03, rel=0.5)
    assert window.document.project is project


def test_parameters_open_from_the_toolbar(window, answers):
    paste(window)

    def entitle(dialog):
        retype(dialog.survey.title, "Line 7")
        accept(dialog)

    answers.expect(entitle)
    click(window.toolbar, window.run.parameters_action)
    assert window.runner.fresh.project.title == "Line 7"


def test_forward_modelling_needs_no_picks(window):
    key(window, "F9")
    table = fingers.activate(window.overlays.forward_dialog).findChild(NumberTable)
    table.setFocus()
    fingers.paste(table, "3\t2\t2.2\n5\t4\t4.5\n", (0, 0))
    assert "Trial model" in velocity_labels(window)
    assert window.workspace.views.isVisible()


def test_a_reference_curve_is_imported_and_removed(window, answers, tmp_path):
    paste(window)
    (path := tmp_path / "crust.nd").write_text("0 2 1 2\n3 2.5 1.2 2\n3 4 2 2.5\n9 5 3 2.7\n")
    answers.expect(naming(path))
    choose(window, "View", "Reference curve (.nd, .tvel)…")
    assert any("crust" in label for label in velocity_labels(window))
    choose(window, "View", "Remove the reference curve")
    assert not any("crust" in label for label in velocity_labels(window))


@pytest.mark.parametrize("dropped", [True, False])
def test_a_record_section_goes_under_the_picks(window, answers, tmp_path, dropped):
    result, path = paste(window), write_segy(tmp_path / "shot.sgy", [100, 200, 300])
    answers.expect(*[naming(path)] * (not dropped), accept)
    if dropped:
        drop(window, window.workspace.views, path)
    else:
        choose(window, "View", "Record section (SEG-Y)…")
    until(lambda: window.workspace.views.section.record is not None)
    assert window.runner.fresh.model is result.model


@pytest.mark.parametrize("name", ["refractor", "ring", "timefield"])
def test_each_tool_opens_once_and_gets_the_result(window, name):
    result = paste(window)
    choose(window, "Tools", window.tools.actions[name].text())
    tool = window.tools.windows[name]
    assert tool.isVisible()
    assert tool.result is result
    assert not fingers.activate(tool).toolbar.isAncestorOf(tool.focusWidget())
    tool.close()
    choose(window, "Tools", window.tools.actions[name].text())
    assert window.tools.windows[name] is tool
    window.document.edit_parameters(smoothing=1.0)
    assert tool.result is None

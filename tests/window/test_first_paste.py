"""What the window does unasked with picks that have just come in, and what it asks about them."""

from dataclasses import replace

import numpy as np
import pytest
from openpyxl import Workbook

from hodograph import Curve, Project, load
from hodograph.errors import no_progress
from hodograph.formats.projects.hodo import write_project
from hodograph_app.output.workbook import export_workbook
from hodograph_app.text.units import Units
from tables import fingers
from tables.fingers import push
from waves import branches, pairs_text
from window.driving import DEPTH, V1, V2, key, messages, naming, paste, settle, sheet, two_layers

X, T = np.concatenate(two_layers(15), axis=1)
TEXTBOOK = sheet((X, T))
SMOOTH = sheet((X, 40 * np.arcsinh(X / 160)))
SHEAR = pairs_text(*branches(([33.0], [3.5, 4.6]), np.arange(10.0, 330, 10)))


def is_split(window):
    """Whether the two layers are shown, under the banner that says why."""
    result, banner = settle(window), window.workspace.split_banner
    if len(result.strata) == 1:
        assert not banner.isVisible() and not window.document.project.parameters.auto_split
        return False
    assert [stratum.v_mean for stratum in result.strata] == pytest.approx([V1, V2], rel=0.01)
    assert result.strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    assert banner.isVisible() and "split into 2 branches" in banner.label.text()
    return True


def test_two_straight_lines_are_split_before_any_model_is_shown(window):
    shown = []
    window.runner.changed.connect(lambda: shown.append(window.runner.result))
    paste(window, TEXTBOOK)
    assert is_split(window)
    assert {len(result.strata) for result in shown if result} == {2}
    assert [len(curve) for curve in window.document.project.refracted] == [30]
    assert not window.workspace.offer_banner.isVisible()


def test_a_source_is_moved_to_where_its_water_wave_puts_it(window):
    x = np.arange(-14, 15) * 0.2
    far = np.r_[-np.arange(3.4, 8, 0.2), np.arange(3.4, 8, 0.2)]
    head = np.abs(far - 0.2) / 2.4 + 1.6 * np.sqrt(1.5**-2 - 2.4**-2)
    document = window.document
    curves = (Curve(x, np.hypot(x - 0.2, 1.6) / 1.5), Curve(far, head))
    document.edit(replace(document.project, refracted=curves))
    settle(window)
    assert "water wave" in window.workspace.offer_banner.label.text()
    push(window.workspace.offer_banner.button)
    assert document.project.parameters.source_x == pytest.approx(0.2, abs=0.002)


def test_without_live_the_split_comes_with_start_and_one_click_undoes_it(manual):
    assert paste(manual, TEXTBOOK) is None
    key(manual, "Ctrl+Z")
    key(manual, "Ctrl+Y")
    key(manual, "F5")
    assert is_split(manual)
    push(manual.workspace.split_banner.button)
    assert not is_split(manual) and "kink" in messages(manual)
    key(manual, "Ctrl+Z")
    assert not manual.document.project.refracted


def test_undo_takes_back_the_split_and_then_the_paste_and_redo_brings_both(window):
    paste(window, TEXTBOOK)
    key(window, "Ctrl+Z")
    assert not is_split(window)
    key(window, "Ctrl+Z")
    assert not window.document.project.refracted
    key(window, "Ctrl+Y")
    assert not is_split(window)
    key(window, "Ctrl+Y")
    assert is_split(window)


def test_an_undone_split_does_not_come_back_for_those_picks(window):
    table = window.workspace.table
    paste(window, TEXTBOOK)
    push(window.workspace.split_banner.button)
    key(window, "F5")
    assert not is_split(window)
    for text, cell in ((f"{T[3] + 0.001:.4f}", (3, 1)), (TEXTBOOK, (0, 0)), (SMOOTH, (0, 0))):
        fingers.paste(table, text, cell)
        assert not is_split(window)
    key(window, "Ctrl+Z")
    assert not is_split(window)
    fingers.paste(table, sheet((X * 1.001, T * 1.001)), (0, 0))
    assert is_split(window)


def test_undoing_the_split_keeps_later_edits(window):
    paste(window, TEXTBOOK)
    fingers.paste(window.workspace.table, "1.465", (3, 1))
    assert is_split(window)
    push(window.workspace.split_banner.button)
    assert not is_split(window) and window.document.project.refracted[0].t[3] == 1.465


def test_branches_that_the_user_merges_stay_merged(window):
    paste(window, TEXTBOOK)
    push(window.workspace.split_banner.other_button)
    settle(window)
    assert [len(curve) for curve in window.document.project.refracted] == [15, 15]
    assert not window.workspace.split_banner.isVisible()
    fingers.choose(window.workspace.table, 0, 0, "Merge with the next branch")
    assert not is_split(window)


def test_a_smooth_curve_is_left_whole(window):
    paste(window, SMOOTH)
    assert not is_split(window) and window.document.undo_stack.count() == 1


@pytest.mark.parametrize("command", ["Ctrl+O", "Ctrl+Shift+O"])
@pytest.mark.parametrize("name", ["picks.txt", "picks.xlsx", "saved.hodo", "saved.xlsx"])
def test_a_table_is_split_and_saved_work_is_not(window, answers, tmp_path, name, command):
    project, book = Project(refracted=(Curve(X, T),)), Workbook()
    for row in [("X", "T"), *zip(X, T, strict=True)]:
        book.active.append(row)
    book.save(tmp_path / "picks.xlsx")
    (tmp_path / "picks.txt").write_text(TEXTBOOK)
    write_project(project, tmp_path / "saved.hodo")
    export_workbook(tmp_path / "saved.xlsx", project, None, Units(), no_progress)
    answers.expect(naming(tmp_path / name))
    key(window, command)
    assert is_split(window) == name.startswith("picks")
    fingers.paste(window.workspace.table, "1.465", (3, 1))
    assert is_split(window) == name.startswith("picks")


def test_one_click_makes_the_picks_s_waves(window):
    banner = window.workspace.offer_banner
    assert paste(window, SHEAR).wave == "P" and "Are these S waves?" in banner.label.text()
    push(banner.button)
    result = settle(window)
    assert (result.wave, result.strata[0].z_bottom) == ("S", pytest.approx(33, rel=0.01))
    assert not banner.isVisible()


@pytest.mark.parametrize("button", ["other_button", "close_button"])
def test_a_declined_question_is_not_asked_again_after_reopening(window, answers, tmp_path, button):
    banner, path = window.workspace.offer_banner, tmp_path / "crust.hodo"
    paste(window, SHEAR)
    push(getattr(banner, button))
    assert not banner.isVisible() and not window.runner.stale
    answers.expect(naming(path), naming(path))
    key(window, "Ctrl+S")
    key(window, "Ctrl+N")
    key(window, "Ctrl+O")
    assert settle(window).wave == "P" and not banner.isVisible()
    assert not load(path).notices

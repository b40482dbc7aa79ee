"""The verdict, the folded messages, the band that comes unasked, and the offer of a time shift."""

import threading

import numpy as np
import pytest
from openpyxl import load_workbook

from hodograph.errors import HodographError, Place, note, warning
from hodograph.inversion.uncertainty import band
from hodograph_app.charts.marks import Text
from tables.fingers import push
from window.driving import (
    DEPTH,
    choose,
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


@pytest.fixture
def band_delay():
    """In place of the fixture that holds the band back in other tests."""


class BandGate:
    """Holds each estimate at its start until `open` is set, and counts those that were cancelled."""

    def __init__(self, monkeypatch):
        self.open, self.started, self.ended = threading.Event(), 0, 0
        estimate = band.estimate_uncertainty

        def held(result, *, progress):
            self.started += 1
            try:
                while not self.open.wait(0.002):
                    progress(0.5)
                return estimate(result, draws=20, progress=progress)
            finally:
                self.ended += 1

        monkeypatch.setattr(band, "estimate_uncertainty", held)


@pytest.fixture
def band_gate(monkeypatch):
    gate = BandGate(monkeypatch)
    yield gate
    gate.open.set()


def banded(window):
    until(lambda: not window.runner.busy and not window.runner.estimating)
    return window.runner.fresh


def test_the_band_comes_unasked_and_a_boundary_has_one_error_everywhere(window):
    paste(window)
    stratum = banded(window).strata[0]
    assert abs(stratum.z_bottom - DEPTH) < stratum.z_bottom_error
    labels = [
        mark.text for mark in window.workspace.views.figure().charts[-1].marks if isinstance(mark, Text)
    ]
    key(window, "Ctrl+6")
    cell = window.workspace.layers.table.item(0, 2).text()
    value, error = cell.split(" ± ")
    assert len(value) == len(error) and len(error.lstrip("0.")) <= 2
    assert labels == [f"{cell} km"]
    assert f"its layer, at {cell} km" in messages(window)
    assert f"refractor at {cell} km" in window.workspace.verdict_banner.label.text()


def test_the_result_is_shown_without_waiting_for_its_band_and_an_edit_cancels_that(window, band_gate):
    first = paste(window)
    until(lambda: band_gate.started == 1)
    assert first.uncertainty is None and window.workspace.verdict_banner.isVisible()
    assert "Estimating the errors" in window.presenter.status.text()
    window.document.edit_parameters(smoothing=1.0)
    until(lambda: band_gate.ended == 1)
    band_gate.open.set()
    result = banded(window)
    assert result.project.parameters.smoothing == 1.0 and result.uncertainty is not None
    assert "Estimating" not in window.presenter.status.text()


def test_undoing_the_edit_that_cancelled_the_band_brings_it_back(manual, band_gate):
    paste(manual)
    key(manual, "F5")
    settle(manual)
    manual.document.edit_parameters(smoothing=1.0)
    assert not manual.runner.estimating
    assert manual.workspace.state_banner.isVisible() and not manual.workspace.verdict_banner.isVisible()
    band_gate.open.set()
    manual.document.undo_stack.undo()
    assert banded(manual).uncertainty is not None


def test_nothing_goes_out_silently_without_errors_after_the_band_was_stopped(
    window, band_gate, answers, tmp_path
):
    paste(window)
    window.run.stop_action.trigger()
    assert banded(window).uncertainty is None
    assert "errors have not been estimated" in window.workspace.views.figure().remark
    key(window, "Ctrl+7")
    assert "errors have not been estimated" in window.workspace.report.view.toPlainText()
    band_gate.open.set()
    for entry, name in (("Report as text…", "report.txt"), ("Excel workbook…", "book.xlsx")):
        answers.expect(naming(tmp_path / name))
        choose(window, "File", "Export", entry)
        settle(window)
    assert "90 % lie within the ±" in (tmp_path / "report.txt").read_text("utf-8")
    assert "90 % band" in load_workbook(tmp_path / "book.xlsx").sheetnames


def test_a_picture_waits_for_the_band(window, band_gate, monkeypatch):
    monkeypatch.setattr("hodograph_app.window.presenter._PICTURE_PATIENCE_SECONDS", 60)
    paste(window)
    band_gate.open.set()
    figure = window.workspace.views.figure()
    assert not figure.remark and "90 % band" in [mark.label for mark in figure.charts[-1].marks]


def test_a_band_that_fails_leaves_the_result_with_a_warning(window, monkeypatch):
    def fail(result, progress):
        raise HodographError("band_failed")

    monkeypatch.setattr(band, "estimate_uncertainty", fail)
    paste(window)
    assert banded(window) is not None and window.runner.failure is None
    assert "could not be estimated" in messages(window)


def test_the_verdict_stands_above_the_plots(window, band_gate):
    banner = window.workspace.verdict_banner
    assert not banner.isVisible()
    x = np.arange(1.0, 11)
    paste(window, sheet((x, x / 2)))
    assert banner.isVisible()
    assert (banner.lead.text(), banner.label.text()[:22]) == ("Poor result.", "The picks fix no depth")


def test_a_few_causes_are_shown_and_each_of_their_cells_can_be_reached(window, gate, band_gate):
    places = [Place("refracted", 1, row, 1) for row in (2, 6)]
    gate.notices = (
        *(warning("blunder_kept", place, pick=place) for place in places),
        *map(warning, ("too_few_picks", "very_uneven_ground", "nothing_below_known")),
        note("surface_velocity_unused"),
    )
    paste(window)
    pane, table = window.workspace.messages, window.workspace.tables["refracted"]
    assert len(pane.texts()) == 4 and pane.texts()[-1].startswith("Show the rest: 1 warning, ")
    assert "4 warnings" in window.presenter.status.text()
    click_message(window, "Likewise in 1 more place: Branch 2, row 7")
    assert (table.currentIndex().row(), table.currentIndex().column()) == (2, 3)
    click_message(window, "row 7 looks like a blunder")
    assert (table.currentIndex().row(), table.currentIndex().column()) == (6, 3)
    assert "surface velocity" not in messages(window)
    click_message(window, "Show the rest")
    assert "surface velocity" in messages(window)
    click_message(window, "Show fewer")
    assert "surface velocity" not in messages(window)


def test_a_late_trigger_is_mended_in_one_click(window, band_gate):
    paste(window, sheet(*((x, t + 0.2) for x, t in two_layers())))
    offer = window.workspace.offer_banner
    assert offer.button.text() == "Find the time shift"
    push(offer.button)
    result = settle(window)
    assert window.document.project.parameters.time_shift == "auto"
    assert result.time_shift == pytest.approx(0.2, abs=0.01)
    assert result.strata[0].z_bottom == pytest.approx(DEPTH, rel=0.02)
    assert not offer.isVisible()

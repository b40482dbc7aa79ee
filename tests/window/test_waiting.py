"""What the window does while a file is read or a model computed."""

import threading

import pytest
from PySide6.QtWidgets import QApplication

from hodograph_app.dialogs import importing
from hodograph_app.dialogs.waiting import WaitDialog
from hodograph_app.window import plot_tabs as views
from tables import fingers
from tables.fingers import cancel, type_in
from window.driving import drop, key, paste, settle, sheet, two_layers, until


@pytest.fixture
def slow_disk(monkeypatch, answers):
    """Reading a file lasts until the event is set."""
    read, done = importing.open_jobs, threading.Event()

    def held(*arguments):
        assert threading.current_thread() is not threading.main_thread()
        done.wait()
        return read(*arguments)

    monkeypatch.setattr(importing, "open_jobs", held)
    answers.sees_waiting = True
    yield done
    done.set()


def test_a_slow_file_is_read_behind_a_dialog(manual, answers, table_file, slow_disk):
    def wait_it_out(dialog):
        assert isinstance(dialog, WaitDialog)
        slow_disk.set()
        until(lambda: not dialog.isVisible())

    answers.expect(wait_it_out)
    drop(manual, manual.workspace.table, table_file)
    assert [len(curve) for curve in manual.document.project.refracted] == [10, 10]


def test_reading_can_be_cancelled_and_the_open_work_stays(manual, answers, table_file, slow_disk):
    manual.files.open_example("03-site-survey.hodo")
    before = manual.document.project
    answers.expect(cancel)
    drop(manual, manual.workspace.table, table_file)
    slow_disk.set()
    settle(manual)
    assert manual.document.project is before


def excuse(window):
    return window.workspace.views.figure().charts[-1].message


def test_an_empty_chart_says_why(manual, gate):
    paste(manual, sheet(*reversed(two_layers())))
    assert "Press Start" in excuse(manual)
    gate.open.clear()
    key(manual, "F5")
    assert excuse(manual) == "Computing…"
    gate.open.set()
    settle(manual)
    assert excuse(manual) == "No model"


@pytest.fixture
def drawn(window, monkeypatch):
    """Every figure that the overview draws from now on."""
    paste(window)
    canvas, figures = window.workspace.views.pane.canvas, []
    show = canvas.show_figure
    monkeypatch.setattr(canvas, "show_figure", lambda *given: (figures.append(given[0]), show(*given)))
    fingers.click(window.workspace.table, 2, 1)
    return figures


def test_a_live_edit_is_drawn_once_with_its_result(window, drawn, monkeypatch):
    monkeypatch.setattr(views, "_PATIENCE_MILLISECONDS", 60_000)
    type_in(window.workspace.table, "1.501\n")
    window.runner.worker.wait()
    settle(window)
    QApplication.processEvents()
    assert len(drawn) == 1
    assert not drawn[0].remark


def test_an_edit_is_drawn_though_its_result_is_late(window, drawn, gate):
    gate.open.clear()
    type_in(window.workspace.table, "1.501\n")
    until(lambda: drawn)
    assert window.runner.busy

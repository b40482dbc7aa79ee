"""Kills, unexpected exceptions and the exit code. Whole processes keep their files in a temporary folder."""

import os
import subprocess
import sys

import pytest

import hodograph
from hodograph.formats.projects.hodo import write_project
from tables.fingers import push
from window.driving import key, naming, paste, settle, until

DRIVER = """
import sys
from PySide6.QtCore import QTimer
from hodograph_app import cli
from hodograph_app.window import application

def step(window, begin):
{}

begin = application.MainWindow.begin
application.MainWindow.begin = lambda window, path: step(window, lambda: begin(window, path))
sys.exit(cli.main(sys.argv[1:]))
"""


def launch(home, body, *arguments):
    environment = {**os.environ, "HODOGRAPH_HOME": str(home.log.parent), "QT_QPA_PLATFORM": "offscreen"}
    code = DRIVER.format("".join(f"    {line}\n" for line in body))
    command = [sys.executable, "-c", code, *map(str, arguments), "--language", "en"]
    return subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )


def copies(home):
    return list(home.recovery.glob("*.hodo"))


def test_start_is_light_and_exit_is_clean_even_in_mid_run(home, table_file):
    body = [
        "tools = [f'hodograph.tools.{name}' for name in ('ring', 'refractor', 'timefield')]",
        "heavy = ['scipy', 'openpyxl', 'segyio', *tools]",
        "print([name for name in heavy if name in sys.modules])",
        "begin()",
        "window.runner.start(); window.runner.worker.wait(); print(len(window.runner.fresh.fits))",
        "window.tools.show('refractor'); window.help.guide_action.trigger()",
        "window.runner.await_band(0)",
        "QTimer.singleShot(100, window.close)",
    ]
    with launch(home, body, table_file) as process:
        output, errors = process.communicate(timeout=120)
    assert (process.returncode, output.split()) == (0, ["[]", "2"]), errors
    assert "Traceback" not in errors
    assert not home.log.exists()


def test_work_is_offered_after_a_kill_and_not_before(home, open_window, answers, table_file):
    window = open_window()
    with launch(home, ["begin()", "window.document.edit_parameters(source_x=0.125)"], table_file) as process:
        try:
            until(lambda: copies(home), 120)
            window.begin(None)
            assert not window.document.project.refracted
        finally:
            process.kill()

    answers.expect_message()
    window.recovery.offer()
    assert len(copies(home)) == 1
    answers.expect_message("Restore")
    window.recovery.offer()
    assert window.document.project.parameters.source_x == 0.125
    assert len(settle(window).fits) == 2
    assert window.isWindowModified()
    assert window.document.path is None
    assert not window.document.project.extras.keys() - {"units"}
    answers.expect_message("Do not save")
    window.close()
    assert not list(home.recovery.iterdir())


def test_the_copy_follows_edits_and_goes_on_saving(manual, home, answers, tmp_path):
    paste(manual)
    until(lambda: copies(home))
    assert hodograph.load(copies(home)[0]).refracted == manual.document.project.refracted
    answers.expect(naming(tmp_path / "work.hodo"))
    key(manual, "Ctrl+S")
    until(lambda: not copies(home))


def test_a_restored_project_saves_to_its_own_file(open_window, home, answers, tmp_path):
    first = open_window()
    paste(first)
    first.document.path = tmp_path / "work.hodo"
    assert first.recovery.flush()
    for name in ("a.hodo", "b.hodo"):
        (home.recovery / name).write_bytes(copies(home)[0].read_bytes())
    first.recovery.discard()
    second = open_window()
    texts = answers.expect_message("Delete")
    answers.expect_message("Restore")
    second.begin(None)
    assert "work.hodo" in texts[0]
    key(second, "Ctrl+S")
    assert hodograph.load(tmp_path / "work.hodo") == first.document.project


def test_a_damaged_copy_is_reported_once_and_kept(window, home, answers):
    home.recovery.mkdir(parents=True)
    (home.recovery / "old.hodo").write_text("{")
    answers.expect_message()
    window.recovery.offer()
    window.recovery.offer()
    assert (home.recovery / "old.damaged").read_text() == "{"


@pytest.mark.parametrize("lock", [b"", bytes(90), b"12"], ids=["empty", "zeros", "cut"])
def test_a_lock_spoilt_by_a_power_cut_hides_no_work(window, home, answers, lock):
    home.recovery.mkdir(parents=True)
    write_project(hodograph.Project("Before the cut"), home.recovery / "old.hodo")
    (home.recovery / "old.lock").write_bytes(lock)
    answers.expect_message("Restore")
    window.recovery.offer()
    assert window.document.project.title == "Before the cut"


def test_a_copy_that_cannot_be_written_is_reported(manual, home):
    home.recovery.write_text("a file in the folder's place")
    paste(manual)
    until(lambda: "No copy" in manual.statusBar().currentMessage())
    assert not manual.recovery.flush()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_is_shown_and_logged_and_loses_nothing(manual, home, answers, monkeypatch):
    paste(manual)
    seen = []

    def read(box):
        seen.extend([box.text(), box.detailedText(), len(copies(home))])
        push(next(button for button in box.buttons() if "OK" in button.text()))

    answers.expect(read)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", manual.faults.handle)
        patch.setattr(hodograph, "invert", lambda *_, **__: 1 / 0)
        key(manual, "F5")
        until(lambda: seen)
    assert str(home.log) in seen[0]
    assert "ZeroDivisionError" in seen[1]
    assert seen[2] == 1
    assert "ZeroDivisionError" in home.log.read_text("utf-8")
    assert "Computing" not in manual.presenter.status.text()
    key(manual, "F5")
    assert settle(manual) is not None


def test_lack_of_memory_is_no_fault_of_the_program(manual, home, answers, monkeypatch):
    paste(manual)
    monkeypatch.setattr(hodograph, "invert", lambda *_, **__: bytes(2**60))
    key(manual, "F5")
    until(lambda: manual.runner.failure is not None)
    assert manual.runner.failure.code == "out_of_memory"
    texts = answers.expect_message()
    manual.faults.handle(MemoryError, MemoryError(), None)
    until(lambda: texts)
    assert "out of memory" in texts[0] and copies(home)

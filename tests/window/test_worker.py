"""The worker, and the frame that the tools share."""

import gc
import threading

import pytest
from PySide6.QtWidgets import QApplication, QLabel

from hodograph.errors import HodographError
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Points
from hodograph_app.state.document import Document
from hodograph_app.state.worker import Worker
from hodograph_app.tools.base import ToolWindow
from tables.fingers import activate
from window.driving import click, drop, key, naming, until


def test_a_job_that_ignores_cancelling_is_never_delivered(qapp):
    worker, release, values = Worker(), threading.Event(), []
    worker.finished.connect(values.append)
    worker.start(lambda progress: release.wait() and "old")
    worker.start(lambda progress: values.append("never started"))
    worker.start(lambda progress: "new")
    release.set()
    until(lambda: not worker.busy)
    assert values == ["new"]


def test_no_garbage_is_collected_in_a_job(qapp):
    worker, values = Worker(), []
    worker.start(lambda progress: gc.isenabled(), values.append)
    worker.wait()
    assert values == [False]
    until(gc.isenabled)


class Doubler(ToolWindow):
    key, title = "doubler", "Doubler"

    def __init__(self, document):
        super().__init__(document)
        self.view = QLabel()
        self.set_panes(QLabel(), self.view)

    def open_table(self, path):
        self.document.edit_extra(self.key, int(path.read_text()))

    def load_example(self):
        self.document.edit_extra(self.key, 21)

    def job(self):
        if (number := self.inputs()) is None:
            raise HodographError("no_picks")
        return lambda progress: 2 * number

    def show_outcome(self, outcome):
        self.view.setText(str(outcome))

    def figure(self):
        return Figure.of(Chart(Axis("x", ""), Axis("y", ""), [Points([1.0], [self.outcome])]))


@pytest.fixture
def tool(qtbot, answers):
    qtbot.addWidget(tool := Doubler(Document()))
    return activate(tool)


def test_a_tool_refuses_computes_and_goes_stale(tool, answers, tmp_path):
    key(tool, "F5")
    assert "no picks" in tool.messages.texts()[0]
    click(tool.toolbar, tool.example_action)
    until(lambda: tool.view.text() == "42")
    click(tool.toolbar, tool.copy_action)
    assert not QApplication.clipboard().image().isNull()

    (path := tmp_path / "number.txt").write_text("4")
    answers.expect(naming(path))
    key(tool, "Ctrl+O")
    assert tool.stale_mark.isVisible()
    key(tool, "Ctrl+Z")
    assert not tool.stale_mark.isVisible()
    tool.document.reset(Document().project)
    assert tool.view.text() == "None"


def test_a_live_tool_follows_a_dropped_file(tool, tmp_path):
    tool.live = True
    (path := tmp_path / "number.txt").write_text("4")
    drop(tool, tool.view, path)
    until(lambda: tool.view.text() == "8")
    assert not tool.stale

"""What the tests of the three tools' windows share."""

import pytest

from hodograph_app.state.document import Document
from hodograph_app.widgets import language


def window_fixture(kind):
    """A fixture that shows a tool's window, on an empty project."""

    @pytest.fixture
    def window(qtbot):
        document = Document()
        window = kind(document)
        document.setParent(window)
        qtbot.addWidget(window)
        window.resize(1300, 700)
        window.show()
        qtbot.waitExposed(window)
        yield window
        window.close()
        language.switch("en")

    return window


def settled(qtbot, window):
    """The outcome, once the worker has nothing left to do."""
    qtbot.waitUntil(lambda: not window.worker.busy, timeout=120_000)
    return window.outcome


def save_to(monkeypatch, path):
    """Answer the next dialog for saving a report, values or a model."""
    monkeypatch.setattr("hodograph_app.tools.survey_window.ask_save", lambda *_: path)

import pytest
from PySide6.QtWidgets import QWidget

from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.state.document import Document
from hodograph_app.tables.curve_table import CurveTable
from tables.fingers import activate, answers

__all__ = ["answers"]


@pytest.fixture
def document(qapp):
    return Document()


@pytest.fixture
def show(qtbot, answers):
    def show(widget, width=700, height=800):
        qtbot.addWidget(widget)
        widget.resize(width, height)
        activate(widget).setFocus()
        return widget

    return show


@pytest.fixture
def table(show, document):
    return show(CurveTable(document, "refracted", read_pasted))


@pytest.fixture
def parent(show):
    return show(QWidget(), 100, 100)

import pytest

from charts.hands import Hands
from figures.samples import two_layers
from hodograph_app.state.document import Document
from hodograph_app.window.plot_tabs import ResultViews


@pytest.fixture
def document(qapp):
    document = Document()
    document.reset(two_layers())
    return document


@pytest.fixture
def views(qtbot, document):
    views = ResultViews(document)
    qtbot.addWidget(views, before_close_func=ResultViews.shutdown)
    views.resize(900, 560)
    with qtbot.waitActive(views):
        views.show()
    return views


@pytest.fixture
def hands(views):
    return Hands(views.panes["overview"])

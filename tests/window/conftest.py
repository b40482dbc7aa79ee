import pytest
from PySide6.QtCore import QEvent, QSettings
from PySide6.QtWidgets import QApplication

from hodograph_app.widgets import file_dialogs, language
from hodograph_app.window import inversion
from hodograph_app.window.home import Home
from hodograph_app.window.main_window import MainWindow
from tables.fingers import activate, answers
from window.driving import Gate, sheet

__all__ = ["answers"]


@pytest.fixture(autouse=True, scope="session")
def private_qt_settings(tmp_path_factory):
    """Qt's own file dialog remembers its folders among the user's settings."""
    folder = str(tmp_path_factory.mktemp("qt-settings"))
    QSettings.setPath(QSettings.Format.NativeFormat, QSettings.Scope.UserScope, folder)


@pytest.fixture(autouse=True)
def band_delay(monkeypatch):
    """The band would replace a result at some moment in mid-test. test_trust.py lets it come as it does."""
    monkeypatch.setattr(inversion, "_BAND_DELAY_MILLISECONDS", 3_600_000)
    monkeypatch.setattr(inversion, "with_errors", lambda result, progress: result)
    monkeypatch.setattr(inversion, "with_counts", lambda result, progress: result)


@pytest.fixture
def home(tmp_path):
    (home := Home(tmp_path / "home")).remember("folder", file_dialogs.last_folder)
    return home


@pytest.fixture
def open_window(qtbot, answers, home):
    """Makes windows that keep their settings and recovery copies in a temporary folder."""
    windows, palette = [], QApplication.palette()

    def open_window(language="en"):
        windows.append(window := MainWindow(home, language))
        window.showNormal()
        window.resize(1366, 700)
        return activate(window)

    yield open_window
    for window in windows:
        window.document.undo_stack.setClean()
        window.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    language.switch("en")
    QApplication.setPalette(palette)


@pytest.fixture
def window(open_window):
    return open_window()


@pytest.fixture
def manual(home, open_window):
    """A window with live mode off."""
    home.remember("live", "off")
    return open_window()


@pytest.fixture
def gate(monkeypatch):
    gate = Gate(monkeypatch)
    yield gate
    gate.open.set()


@pytest.fixture
def table_file(tmp_path):
    (path := tmp_path / "Профиль số 1.txt").write_text(sheet(), "utf-8")
    return path

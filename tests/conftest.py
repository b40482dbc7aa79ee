import os
import sys

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from hodograph_app.state import memory
from hodograph_app.text import i18n, numbers, regional
from hodograph_app.widgets import file_dialogs

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # the offscreen platform finds no fonts there by itself
    os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
# Hypothesis also draws the constants of whatever modules are loaded. That differs from worker to worker, and
# would make seeded tests differ from run to run. It has no setting for this.
if hasattr(providers, "_get_local_constants"):
    providers._get_local_constants = lambda: providers._local_constants


@pytest.fixture(autouse=True)
def english():
    yield
    i18n.set_language("en")
    numbers.set_decimal_mark(".")


@pytest.fixture(autouse=True)
def nothing_remembered(monkeypatch):
    monkeypatch.setattr(memory, "settings", memory.ForThisRun())


@pytest.fixture(autouse=True)
def dialogs_start_in_an_empty_folder(monkeypatch, tmp_path_factory):
    """Given no folder, Qt's file dialog starts where an earlier test left it, among that test's files."""
    monkeypatch.setattr(file_dialogs, "last_folder", str(tmp_path_factory.mktemp("start")))


@pytest.fixture(autouse=True)
def system_with_decimal_points(monkeypatch):
    """The tests mean the same on a computer set up for Russian or Vietnamese."""
    monkeypatch.setattr(regional, "system_mark", lambda in_window: ".")
    monkeypatch.setattr(regional, "system_separator", lambda: "")

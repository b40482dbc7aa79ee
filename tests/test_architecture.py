"""The layers stay apart, and each entrance loads only what it needs."""

import ast
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from hodograph_app.common.paths import RESOURCES

ROOT = Path(__file__).resolve().parents[1]
QT = ("PySide6", "shiboken6", "pyqtgraph")
HEAVY = ("scipy", "openpyxl", "segyio")
TOOLS = tuple(
    f"{package}.{tool}"
    for package in ("hodograph.tools", "hodograph_app.tools", "hodograph_app.cli")
    for tool in ("refractor", "ring", "timefield")
)
# Once the window is up, it may load the engine in the background. That is no part of start-up.
OPEN_WINDOW = """
from PySide6.QtWidgets import QApplication
from hodograph_app.cli import main

def show_and_close(*_):
    assert any(widget.isVisible() for widget in QApplication.topLevelWidgets())
    seen.extend(sys.modules)
    QApplication.closeAllWindows()
    return 0

QApplication.exec = show_and_close
assert main([]) == 0
"""


def nodes(folder):
    for path in sorted((ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            yield path.relative_to(ROOT).as_posix(), node


def imports(folder, packages):
    """Where a folder's source imports one of these packages, at any depth of nesting."""
    found = []
    for path, node in nodes(folder):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names = (
                [alias.name for alias in node.names] if isinstance(node, ast.Import) else [node.module or ""]
            )
            found += [(path, name) for name in names if name.partition(".")[0] in packages]
    return found


@pytest.fixture
def modules_after(tmp_path):
    """The modules that a new interpreter has loaded after some code, unless the code lists them in `seen`."""

    def run(code):
        program = f"import json, sys\nseen = []\n{code}\nprint(json.dumps(seen or list(sys.modules)))"
        environment = os.environ | {"HODOGRAPH_HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
        done = subprocess.run(
            [sys.executable, "-c", program], capture_output=True, env=environment, timeout=120
        )
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return set(json.loads(done.stdout.splitlines()[-1]))

    return run


def test_core_imports_neither_qt_nor_the_app():
    assert imports("core", ["numpy"])
    assert imports("core", [*QT, "hodograph_app"]) == []


def test_core_prints_nothing():
    calls = [(path, node.func) for path, node in nodes("core") if isinstance(node, ast.Call)]
    assert [path for path, function in calls if getattr(function, "id", "") == "print"] == []


@pytest.mark.parametrize("folder", ["core", "app"])
def test_the_product_needs_no_test_library(folder):
    assert imports(folder, ["obspy", "pyrocko", "matplotlib", "PIL", "pytest", "hypothesis"]) == []


@pytest.mark.parametrize("folder", ["core", "app"])
def test_no_processes_are_spawned(folder):
    """A frozen Windows build would start a second window for each."""
    assert imports(folder, ["multiprocessing"]) == []


def test_importing_the_library_is_light(modules_after):
    loaded = modules_after("import hodograph")
    assert "hodograph" in loaded
    assert loaded.isdisjoint([*QT, *HEAVY, *TOOLS, "hodograph_app"]), loaded & {*QT, *HEAVY, *TOOLS}


def test_inverting_on_the_command_line_loads_no_qt(modules_after):
    example = str(min((RESOURCES / "examples").glob("*.hodo")))
    loaded = modules_after(
        f"from hodograph_app.cli import main\nassert main(['invert', {example!r}, '--json']) == 0"
    )
    assert loaded & {*QT, *TOOLS, "openpyxl", "segyio"} == set()


def test_tools_and_heavy_libraries_add_nothing_to_start_up(modules_after):
    loaded = modules_after(OPEN_WINDOW)
    assert "hodograph_app.window.main_window" in loaded
    assert loaded & {*HEAVY, *TOOLS} == set()

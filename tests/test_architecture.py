"""The layers stay apart, and each entrance loads only what it needs."""

import ast
import json
import os
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from hodograph_app.paths import RESOURCES

ROOT = Path(__file__).resolve().parents[1]
QT = ("PySide6", "shiboken6", "pyqtgraph")
HEAVY = ("scipy", "openpyxl", "xlrd", "segyio")
TOOLS = tuple(
    f"{package}.{tool}"
    for package in ("hodograph.tools", "hodograph_app.tools", "hodograph_app.cli")
    for tool in ("refractor", "ring", "timefield")
)
# Each part imports only from those before it.
LAYERS = {
    "hodograph": (
        "_version errors limits numerics survey model result forward inversion line tools formats __init__"
    ),
    "hodograph.inversion": "phases picks stripping refinement structure checks uncertainty",
    "hodograph.formats": "tables picks records models projects tools",
    "hodograph_app": (
        "__init__ paths text state widgets charts figures output tables dialogs tools help window cli "
        "__main__"
    ),
}
PACKAGES = ("hodograph", "hodograph_app")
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
        name = path.relative_to(ROOT).as_posix()
        yield from ((name, node) for node in ast.walk(ast.parse(path.read_bytes())))


@cache
def import_nodes(folder):
    return [(path, node) for path, node in nodes(folder) if isinstance(node, ast.Import | ast.ImportFrom)]


def imports(folder, packages):
    """Where a folder's source imports one of these packages, at any depth of nesting."""
    found = []
    for path, node in import_nodes(folder):
        names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else [node.module or ""]
        found += [(path, name) for name in names if name.partition(".")[0] in packages]
    return found


@cache
def import_graph():
    """The modules of ours that each one imports, inside functions and under TYPE_CHECKING too."""
    trees = {
        ".".join(path.relative_to(ROOT / folder).with_suffix("").parts): ast.parse(path.read_bytes())
        for folder in ("core", "app")
        for path in (ROOT / folder).rglob("*.py")
    }

    def module(*names):
        return next((found for name in names for found in (name, f"{name}.__init__") if found in trees), None)

    graph = {name: set() for name in trees}
    for name, tree in trees.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                graph[name] |= {module(alias.name) for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{name} has a relative import, which this test cannot follow"
                graph[name] |= {module(f"{node.module}.{alias.name}", node.module) for alias in node.names}
    return {name: imported - {None} for name, imported in graph.items()}


def imports_within(package):
    """Pairs of an importing and an imported module, each as the parts of its name."""
    pairs = (
        (name.split("."), other.split(".")) for name, others in import_graph().items() for other in others
    )
    return sorted((name, other) for name, other in pairs if name[0] == other[0] == package)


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


def test_lazy_imports_and_those_for_types_are_seen():
    assert "hodograph_app.tools.ring.window" in import_graph()["hodograph_app.window.tool_menu"]
    assert "hodograph_app.charts.chart" in import_graph()["hodograph_app.output.tool_output"]


@pytest.mark.parametrize("package", LAYERS)
def test_a_layer_imports_only_from_those_before_it(package):
    """Loose modules of `inversion` and `formats` have no place in the order, but every folder has one."""
    order, prefix = LAYERS[package].split(), package.split(".")
    depth = len(prefix)
    pairs = [pair for pair in imports_within(prefix[0]) if all(name[:depth] == prefix for name in pair)]
    placed = [pair for pair in pairs if depth == 1 or all(len(name) > depth + 1 for name in pair)]
    upward = [
        f"{'.'.join(name)} imports {'.'.join(other)}"
        for name, other in placed
        if order.index(other[depth]) > order.index(name[depth])
    ]
    assert placed and upward == []


@pytest.mark.parametrize("package", LAYERS)
def test_the_manual_lists_the_folders_in_their_order(package):
    folder = ROOT / ("app" if package == "hodograph_app" else "core") / package.replace(".", "/")
    folders = [name for name in LAYERS[package].split() if (folder / name).is_dir()]
    manual = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    tree = re.search(rf"(?m)^( *)(?:core/|app/)?{folder.name}/.*\n((?:\1    .*\n)+)", manual)
    assert re.findall(rf"(?m)^{tree[1]}    (\w+)/", tree[2]) == folders


def test_texts_need_no_widgets():
    assert imports("app/hodograph_app/widgets", ["PySide6"])
    assert {name for _, name in imports("app/hodograph_app/text", QT)} <= {"PySide6.QtCore"}


@pytest.mark.parametrize("package", PACKAGES)
def test_no_modules_or_packages_import_each_other(package):
    """An import ties the two things, be they modules or packages, that stand side by side in one folder."""
    ties = TopologicalSorter()
    for name, other in imports_within(package):
        depth = next(index for index, part in enumerate(name) if part != other[index]) + 1
        ties.add(".".join(name[:depth]), ".".join(other[:depth]))
    ties.prepare()  # Raises CycleError, which names the cycle.


def test_the_drawing_kit_knows_no_seismology():
    used = {other for name, others in import_graph().items() if ".charts." in name for other in others}
    core = {name for name in used if name.startswith("hodograph.")}
    assert core <= {"hodograph.errors", "hodograph.numerics.arrays", "hodograph.formats.files"}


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
    assert loaded & {*QT, *TOOLS, "openpyxl", "xlrd", "segyio"} == set()


def test_tools_and_heavy_libraries_add_nothing_to_start_up(modules_after):
    loaded = modules_after(OPEN_WINDOW)
    assert "hodograph_app.window.main_window" in loaded
    assert loaded & {*HEAVY, *TOOLS} == set()

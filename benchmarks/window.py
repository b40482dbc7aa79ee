"""How soon the window is up, and how soon it redraws after an edit.

    python benchmarks/window.py

It needs no display, and keeps its settings in a temporary folder. Each figure is a median, as wall time and
as the CPU time of the process, which a busy machine disturbs less.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

START = """
import sys, time
from hodograph_app import cli
from hodograph_app.window import application

def report(window, path):
    window.repaint()
    print(time.time() - float(sys.argv[1]), time.process_time())
    window.close()

application.MainWindow.begin = report
cli.main([])
"""


def show(name: str, samples: list[tuple[float, ...]]) -> None:
    wall, cpu = (1000 * statistics.median(column) for column in zip(*samples, strict=True))
    print(f"{name:<42}{wall:7.0f} ms wall{cpu:7.0f} ms CPU")


def start_up(folder: str) -> tuple[float, ...]:
    """From the launch of Python to the painted window, with compiled modules cached."""
    environment = {**os.environ, "HODOGRAPH_HOME": folder, "PYTHONPYCACHEPREFIX": folder}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-c", START, str(time.time())]
    output = subprocess.run(command, env=environment, capture_output=True, check=True).stdout
    return tuple(map(float, output.split()))


def edits(folder: str) -> None:
    from PySide6.QtCore import QEventLoop
    from PySide6.QtWidgets import QApplication

    from hodograph.survey.editing import move_pick
    from hodograph_app.window.home import Home
    from hodograph_app.window.main_window import MainWindow

    application = QApplication([])
    window = MainWindow(Home(Path(folder)), "en")
    window.showNormal()
    window.resize(1366, 720)
    document = window.document

    def redrawn(edit: Callable[[], object]) -> tuple[float, ...]:
        wall, cpu = time.perf_counter(), time.process_time()
        edit()
        while window.runner.busy:
            application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        window.workspace.views.panes["overview"].draw_now()
        application.processEvents()
        return time.perf_counter() - wall, time.process_time() - cpu

    def nudge() -> None:
        project = document.project
        document.edit(move_pick(project, "refracted", 0, 3, time=project.refracted[0].t[3] * 1.0001))

    def reduce() -> None:
        document.edit_parameters(
            display_reduction_velocity=(document.project.reduction_velocity() or 6) + 0.1
        )

    for name in ("01-regional-profile.hodo", "04-noisy-crust.hodo"):
        document.undo_stack.setClean()
        redrawn(lambda name=name: window.files.open_example(name))
        show(f"edit to redraw, {Path(name).stem}", [redrawn(nudge) for _ in range(15)])
    show("reduction velocity to redraw", [redrawn(reduce) for _ in range(15)])
    document.undo_stack.setClean()
    window.close()


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        show("window up, warm", [start_up(folder) for _ in range(6)][1:])
        edits(folder)


if __name__ == "__main__":
    main()

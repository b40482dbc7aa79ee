"""How long the overview takes to redraw after an edit, and to draw one step of a pan.

python benchmarks/figures.py

Each figure is the median processor time of 21 repeats, in a 900 × 540 pane that needs no display.
"""

import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
import segyio
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import hodograph
from hodograph.survey.project import Curve, Project
from hodograph_app.state.document import Document
from hodograph_app.window.plot_tabs import ResultViews

RANDOM = np.random.default_rng(0)


def survey(count: int) -> Project:
    """Noisy first arrivals from 5 km of 4 km/s over 6 km/s."""
    x = np.linspace(2, 70, count)
    t = np.minimum(x / 4, 1.863 + x / 6) + RANDOM.normal(0, 0.05, count)
    return Project(refracted=tuple(Curve(x[part], t[part]) for part in (x < 22.4, x >= 22.4)))


def write_section(path: Path) -> None:
    spec = segyio.spec()
    spec.format, spec.samples, spec.tracecount = 5, np.arange(8000) * 2.0, 500
    with segyio.create(path, spec) as file:
        for number in range(500):
            file.header[number] = {segyio.TraceField.offset: 140 * (number + 1)}
            file.trace[number] = RANDOM.standard_normal(8000, np.float32)


def milliseconds(step: Callable[[int], object]) -> float:
    spent = []
    for repeat in range(21):
        began = time.process_time()
        step(repeat)
        QApplication.processEvents()  # The figure is built,
        QApplication.processEvents()  # and then painted.
        spent.append(time.process_time() - began)
    return 1000 * float(np.median(spent))


def measure(views: ResultViews, name: str, project: Project) -> None:
    views.document.reset(project)
    views.set_result(hodograph.invert(project))
    while views.section.worker.busy:
        QTest.qWait(10)
    redraw = milliseconds(lambda repeat: views.document.edit(replace(project, title=str(repeat))))
    keys = (Qt.Key.Key_Right, Qt.Key.Key_Left)
    pan = milliseconds(lambda repeat: QTest.keyClick(views.panes["overview"].canvas, keys[repeat % 2]))
    print(f"{name:<40} redraw {redraw:5.1f} ms   pan {pan:5.1f} ms")


def main() -> None:
    application = QApplication(["figures", "-platform", "offscreen"])
    views = ResultViews(Document(application))
    views.resize(900, 540)
    views.show()
    for count in (200, 50_000):
        measure(views, f"{count} picks", survey(count))
    with tempfile.TemporaryDirectory() as folder:
        write_section(path := Path(folder) / "section.sgy")
        for style in ("wiggle", "image"):
            project = replace(survey(200), extras={"section": {"path": str(path), "style": style}})
            measure(views, f"500 traces of 8000 samples, {style}", project)


if __name__ == "__main__":
    main()

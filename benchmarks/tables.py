"""How long the pick table takes to paste, scroll, edit and copy 50,000 picks.

python benchmarks/tables.py

Each figure is the median processor time of 5 repeats, with the repaint, in a table that needs no display.
"""

import time
from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtWidgets import QApplication

from hodograph.survey.project import Project
from hodograph_app.dialogs.importing import read_pasted
from hodograph_app.state.document import Document
from hodograph_app.tables.curve_table import CurveTable

PICKS = 50_000


def report(name: str, step: Callable[[], object], prepare: Callable[[], object] = lambda: None) -> None:
    spent = []
    for _ in range(5):
        prepare()
        QApplication.processEvents()
        began = time.process_time()
        step()
        QApplication.processEvents()
        spent.append(time.process_time() - began)
    print(f"{name:<22}{1000 * np.median(spent):6.0f} ms")


def main() -> None:
    application, document = QApplication(["tables", "-platform", "offscreen"]), Document()
    table = CurveTable(document, "refracted", read_pasted)
    table.resize(450, 500)
    table.show()
    rows = "".join(f"{x:.4f}\t{x / 6:.5f}\r\n" for x in np.linspace(1, 300, PICKS))
    application.clipboard().setText("X\tT\r\n" + rows.replace(".", ","))
    report("paste", table.paste, partial(document.reset, Project()))
    if len(document.project.refracted[0]) != PICKS:
        raise SystemExit("The paste lost picks.")
    bar, cell = table.verticalScrollBar(), table.model().index(0, 1)
    report("scroll a page", lambda: bar.setValue(bar.value() + bar.pageStep()), partial(bar.setValue, 30_000))
    report(
        "retype a cell",
        partial(table.model().setData, cell, "0.2"),
        partial(table.model().setData, cell, "0.1"),
    )
    report("select all and copy", lambda: (table.selectAll(), table.copy()), table.clearSelection)


if __name__ == "__main__":
    main()

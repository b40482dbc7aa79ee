"""CPU time to open 50,000 picks from each kind of file: the best of three runs."""

import tempfile
import time
from pathlib import Path

import numpy as np
import openpyxl

from hodograph.formats.opening import load
from hodograph.formats.projects.hodo import write_project
from hodograph.survey.project import Curve, Project

PICKS = 50_000


def write_samples(folder: Path) -> None:
    x = np.linspace(0.1, 500, PICKS).round(4)
    t = (x / 6).round(5)
    rows = list(zip(x.tolist(), t.tolist(), strict=True))
    texts = {
        "tabs.tsv": "X\tT\n" + "".join(f"{x}\t{t}\n" for x, t in rows),
        "decimal-commas.csv": "X;T\n" + "".join(f"{x};{t}\n" for x, t in rows).replace(".", ","),
        "stations-and-phases.csv": "station,X,T,phase\n" + "".join(f"AB,{x},{t},Pg\n" for x, t in rows),
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    write_project(Project(refracted=(Curve(x, t),)), folder / "project.hodo")
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(folder / "workbook.xlsx")


def seconds_to_open(path: Path) -> float:
    start = time.process_time()
    project = load(path)
    elapsed = time.process_time() - start
    assert len(project.refracted[0]) == PICKS
    return elapsed


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_samples(Path(folder))
        for path in sorted(Path(folder).iterdir()):
            print(f"{path.name:25} {min(seconds_to_open(path) for _ in range(3)):.2f} s")


if __name__ == "__main__":
    main()

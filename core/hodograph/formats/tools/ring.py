"""Ring tomography's table of chords, and a project's "ring" key. docs/ring.md describes both."""

from typing import Any

import numpy as np

from hodograph.errors import Notice
from hodograph.formats.files import PathLike
from hodograph.formats.json_values import as_object
from hodograph.formats.opening import read_table, read_work
from hodograph.formats.options import AUTOMATIC, ReadOptions
from hodograph.formats.projects.saved_work import (
    NUMBER,
    Field,
    WorkFormat,
    one_of,
    table,
    whole_number,
)
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.named_columns import columns_of_sheet
from hodograph.tools.ring.survey import COLUMNS, Chords
from hodograph.tools.ring.work import BACKGROUNDS, COUNTS, PUBLISHED_DESIGN, RingWork


def read_chords(path: PathLike, options: ReadOptions = AUTOMATIC) -> tuple[Chords, list[Notice]]:
    """The chords in a text table, a workbook or a project."""
    if (work := read_work(path, RING_WORK, options)) is not None:
        return Chords.from_table(work.table), []
    cells, said = read_table(path, options)
    columns, complete, notices = columns_of_sheet(Block(cells, options.decimal), COLUMNS, options)
    rows = np.column_stack([columns[name] for name in COLUMNS])
    return Chords.from_table(rows, np.flatnonzero(complete) + 1), said + notices


def _read_design(data: Any, key: str) -> dict[str, float]:
    given, design = as_object(data, key), PUBLISHED_DESIGN.copy()
    for name in design:
        if given.get(name) is not None:
            field = whole_number(*COUNTS[name]) if name in COUNTS else NUMBER
            design[name] = field.read(given[name], f"{key}.{name}")
    return design


RING_WORK = WorkFormat(
    "ring",
    RingWork(),
    {
        "chords": table(len(COLUMNS)),
        "background": one_of(*BACKGROUNDS),
        "velocity": NUMBER,
        "gradient": NUMBER,
        "tolerance": NUMBER,
        "design": Field(_read_design, dict),
    },
)

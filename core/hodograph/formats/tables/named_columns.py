"""Tables whose columns are known by name: a tool's input, a layer table, the sea floor."""

from collections.abc import Sequence

import numpy as np

from hodograph.errors import HodographError, Notice, note
from hodograph.formats.options import AUTOMATIC, ReadOptions
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.headers import Header, fold, read_header
from hodograph.formats.tables.numerals import Cells
from hodograph.formats.tables.skipped import incomplete_cells, report_skipped
from hodograph.limits import check_picks
from hodograph.numerics.arrays import Flags, Floats

_TELLING = frozenset(["shot", "receiver", "y", "depth", "elevation", "thickness", "top", "bottom", "error"])


def read_columns(
    cells: Cells, names: Sequence[str], options: ReadOptions = AUTOMATIC, optional: Sequence[str] = ()
) -> tuple[dict[str, Floats], list[Notice]]:
    """The named columns in km, s and km/s, without the rows that lack one of them.

    Names are English words joined by underscores: "source_x", "t", "v_top". Headers are matched by meaning;
    the names that no header answers take the remaining columns in order, if they are as many.
    "t" and "error" are times, names that start with "v" velocities, and the others lengths.
    An `optional` name is returned only if a header gives it, with 0 in its gaps.
    """
    sheet = Block(cells, options.decimal)
    values, _, notices = columns_of_sheet(sheet, names, options, optional)
    return values, notices


def columns_of_sheet(
    sheet: Block, names: Sequence[str], options: ReadOptions, optional: Sequence[str] = ()
) -> tuple[dict[str, Floats], Flags, list[Notice]]:
    """The columns, the rows of the sheet that they come from, and the notices."""
    if "numbers" not in sheet.contents:
        raise HodographError("table_no_named_numbers", names=", ".join(names))
    columns, notices = find_columns(sheet, names, optional)
    needed = [columns[name] for name in names]
    rows = sheet.complete(needed)
    check_picks(int(rows.sum()))
    scales: dict[int, float] = {}
    for quantity in ("length", "time", "velocity"):
        alike = [column for name, column in columns.items() if _quantity(name) == quantity]
        found, said = sheet.scales(
            alike, [quantity], options.time_scale if quantity == "time" else options.length_scale
        )
        scales.update(found)
        notices += said
    values = {
        name: np.nan_to_num(sheet.values[column][rows]) / scales[column] for name, column in columns.items()
    }
    skipped = incomplete_cells(sheet, needed)
    skipped += [
        cell for name in optional if name in columns for cell in incomplete_cells(sheet, [columns[name]])
    ]
    return values, rows, notices + sheet.notices(list(columns.values())) + report_skipped(sheet, skipped)


def _quantity(name: str) -> str:
    return (
        "time" if read_header(name).meaning in ("t", "error") else "velocity" if name[0] == "v" else "length"
    )


def find_columns(
    sheet: Block, names: Sequence[str], optional: Sequence[str]
) -> tuple[dict[str, int], list[Notice]]:
    """Each name's column in the sheet, with notes on those taken by position or left unused."""
    free = [index for index, content in enumerate(sheet.contents) if content == "numbers"]
    columns: dict[str, int] = {}
    for matches in (_is_spelt_alike, _means_the_same):
        for name in (*names, *optional):
            fitting = [index for index in free if matches(read_header(name), sheet.headers[index])]
            if name not in columns and len(fitting) == 1:
                columns[name] = fitting[0]
                free.remove(fitting[0])
    missing = [name for name in names if name not in columns]
    if len(free) > len(missing):
        unlabelled = [index for index in free if "label" not in sheet.headers[index].says]
    else:
        unlabelled = free
    clash = any(_contradicts(name, sheet.headers[i]) for name, i in zip(missing, unlabelled, strict=False))
    if clash or (missing and len(missing) != len(unlabelled)):
        found = [index for index, content in enumerate(sheet.contents) if content == "numbers"]
        raise HodographError(
            "table_columns_missing",
            missing=", ".join(missing),
            names=", ".join(names),
            columns=sheet.listed(found),
        )
    columns.update(zip(missing, unlabelled, strict=False))
    notices = [
        note("table_column_by_position", column=sheet.listed([columns[name]]), name=name)
        for name in missing
        if sheet.header_row is not None
    ]
    unused = (
        i for i, content in enumerate(sheet.contents) if content != "blank" and i not in columns.values()
    )
    return columns, notices + [note("table_column_unused", column=sheet.listed([index])) for index in unused]


def _contradicts(name: str, header: Header) -> bool:
    """An offset is no position, and a time no length, whatever the order of the columns."""
    is_time = header.meaning in ("t", "error")
    return "offset" in header.says or (header.meaning != "unknown" and is_time != (_quantity(name) == "time"))


def _is_spelt_alike(wanted: Header, header: Header) -> bool:
    return fold(wanted.text) == fold(header.text)


def _means_the_same(wanted: Header, header: Header) -> bool:
    if wanted.meaning in ("t", "error") or header.meaning in ("t", "error"):
        return wanted.meaning == header.meaning and "reduced" not in header.says
    telling = wanted.says & _TELLING
    if telling == {"receiver"} and header.meaning == "x" and "offset" not in header.says:
        return header.says & _TELLING <= telling
    numbered = "label" in header.says and not header.says & {"x", "y", "top", "bottom"}
    return (
        telling == header.says & _TELLING
        and not numbered
        and (bool(telling) or header.meaning == wanted.meaning == "x")
    )


def header_means(header: Header, name: str) -> bool:
    """Whether a header answers to a name of the kind that `read_columns` takes."""
    return _means_the_same(read_header(name), header)

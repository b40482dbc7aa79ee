"""A table of elevations, whose stations are given along the line or on the map."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, note
from hodograph.formats.options import AUTOMATIC, ReadOptions
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.headers import fold
from hodograph.formats.tables.named_columns import columns_of_sheet
from hodograph.formats.tables.numerals import Cells
from hodograph.survey.display import PER_KM
from hodograph.survey.map_positions import projected
from hodograph.survey.table import Ground

_LONGEST_NORTHING = 20_000
"""km, from pole to pole. Greater coordinates without a unit are metres."""
_HIGHEST = 9
"""km. Greater elevations without a unit are metres too."""
_LEAST_NORTHING = 40_000
"""No elevation or water depth is this great, in metres or in feet."""
_SURVEY_HEADERS = {
    "x": ("e", "восток", "dong"),
    "y": ("n", "север", "bac"),
    "elevation": ("z", "h", "н", "rl"),
}
"""Surveyors' names for map coordinates, which mean other things in a table of picks."""


def read_ground(cells: Cells, options: ReadOptions, start: float = 0.0) -> tuple[Ground, list[Notice]]:
    """The points in km. Stations on the map are projected on a line that runs from `start` at the first."""
    sheet = _without_station_numbers(_with_map_headers(Block(cells, options.decimal), options), options)
    if not is_on_map(sheet):
        columns, _, notices = columns_of_sheet(sheet, ("x", "elevation"), options)
        return tuple(zip(columns["x"].tolist(), columns["elevation"].tolist(), strict=True)), notices
    if sheet.contents.count("numbers") < 3:
        raise HodographError("ground_no_elevations")
    names = ("x", "y", "elevation")
    columns, _, notices = columns_of_sheet(sheet, names, options)
    if not len(columns["x"]):
        raise HodographError("table_no_numbers")
    if np.abs(columns["y"]).max() > _LONGEST_NORTHING or np.abs(columns["elevation"]).max() > _HIGHEST:
        columns, _, notices = columns_of_sheet(sheet, names, replace(options, length_scale=PER_KM["m"]))
    along, said = projected(columns["x"], columns["y"])
    x = (start + along * (-1 if along[-1] < 0 else 1)).round(9)
    placed = note("ground_placed", first=float(x[0]), last=float(x[-1]))
    return tuple(zip(x.tolist(), columns["elevation"].tolist(), strict=True)), [*notices, said, placed]


def is_on_map(sheet: Block) -> bool:
    """Whether the stations have two coordinates each, by the headers or else by the numbers."""
    sheet = _with_map_headers(sheet, AUTOMATIC)
    columns = _measured(sheet)
    if any("north" in sheet.headers[column].text.casefold() for column in columns):
        return True
    if len(columns) > 2:
        return sheet.header_row is None or any("y" in sheet.headers[column].says for column in columns[:-1])
    return len(columns) == 2 and bool(np.nanmin(np.abs(sheet.values[columns[1]])) > _LEAST_NORTHING)


def _with_map_headers(sheet: Block, options: ReadOptions) -> Block:
    """Spell out short headers such as E, N, H. A first column headed N numbers the stations."""
    if sheet.header_row is None or sheet.contents.count("numbers") < 3:
        return sheet
    cells = [list(row) for row in sheet.cells]
    for column, text in enumerate(cells[sheet.header_row]):
        word = fold(text).partition(" ")[0]
        for name, short in _SURVEY_HEADERS.items():
            if word in short and (column or word != "n"):
                cells[sheet.header_row][column] = f"{name} {text.strip()[len(word) :]}"
    return Block(cells, options.decimal)


def _measured(sheet: Block) -> list[int]:
    """The columns of numbers, but for a first one of several that only counts the stations."""
    columns = [column for column, content in enumerate(sheet.contents) if content == "numbers"]
    if len(columns) < 3:
        return columns
    first, says = sheet.values[columns[0]], sheet.headers[columns[0]].says
    counts = sheet.header_row is None and (
        len(columns) > 3 or (np.diff(first[np.isfinite(first)]) == 1).all()
    )
    return columns[1:] if counts or ("label" in says and "x" not in says) else columns


def _without_station_numbers(sheet: Block, options: ReadOptions) -> Block:
    """Columns without headers are taken in their order, so one that counts the stations must go."""
    columns = _measured(sheet)
    if sheet.header_row is not None or len(columns) == sheet.contents.count("numbers"):
        return sheet
    return Block([row[columns[0] :] for row in sheet.cells], options.decimal)

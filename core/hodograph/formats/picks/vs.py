"""First breaks as SeisImager's Pickwin and Plotrefa save them, in metres and milliseconds."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.formats.decoding import split_lines
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.picks.shots import repeat_names
from hodograph.formats.tables.dead_traces import without_dead_traces
from hodograph.formats.tables.numerals import parse_number
from hodograph.limits import check_picks
from hodograph.survey.line import SurveyLine

_Row = tuple[int, list[str]]
"""A line's number and its fields."""


def parse_vs(text: str, file: str, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """Two header lines, the second with the count of shots. Each shot has a line of its position and its
    count of picks, and then a line of position, time and a flag for each pick."""
    rows = ((number, line.split()) for number, line in enumerate(split_lines(text), 1) if line.strip())
    next(rows)
    picks: list[tuple[float, float, float, int, int]] = []
    for block in range(_counted(rows, file)[1]):
        shot, count, line = _counted(rows, file)
        check_picks(len(picks) + count)
        found = list(islice(rows, count))
        whole = next((index for index, (_, fields) in enumerate(found) if len(fields) < 3), len(found))
        if whole < count:
            raise HodographError("sgt_cut_short", file=file, line=line, count=count, found=whole)
        picks += [(shot, *_numbers(row), row[0], block + 1) for row in found]
    shot_x, receiver_x, t, numbers, blocks = np.array(picks).reshape(-1, 5).T
    keep, numbers = t >= 0, numbers.astype(int)
    if not keep.any():
        raise HodographError("file_no_picks", file=file)
    notices = _unread(rows)
    if not keep.all():
        listed = ", ".join(map(str, numbers[~keep][:100]))
        notices.append(warning("sgt_invalid", count=int(np.sum(~keep)), lines=listed))
    per_km, per_s = options.pick_scales or (1000.0, 1000.0)
    everything = SurveyLine(
        shot_x / per_km, receiver_x / per_km, t / per_s, record=repeat_names(shot_x, blocks)
    )
    picked, dead = without_dead_traces(everything[keep], numbers[keep])
    return OpenedLine.of(picked, (*notices, *dead), (per_km, per_s))


def _counted(rows: Iterator[_Row], file: str) -> tuple[float, int, int]:
    """The next line's first number, the count after it, and the line's own number."""
    if (row := next(rows, None)) is None or len(row[1]) < 3:
        raise HodographError("file_cut_short", file=file)
    first, count = _numbers(row)
    if not row[1][1].isdecimal():
        raise HodographError("vs_not_count", line=row[0], text=row[1][1][:40])
    return first, int(count), row[0]


def _numbers(row: _Row) -> tuple[float, float]:
    number, fields = row
    first, second = (parse_number(field, "," if "," in field else ".") for field in fields[:2])
    if first is None or second is None:
        raise HodographError("line_not_number", line=number, text=fields[first is not None][:40])
    return first, second


def _unread(rows: Iterator[_Row]) -> list[Notice]:
    """After the picks come counts of other things, all 0 in a file that holds nothing else."""
    more = (number for number, fields in rows if any(parse_number(field) != 0 for field in fields))
    return [warning("file_unread_lines", line=number) for number in islice(more, 1)]

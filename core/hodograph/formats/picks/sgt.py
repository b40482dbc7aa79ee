"""First breaks in pyGIMLi's unified data format, as Refrapy also writes it. Positions are in metres."""

import re
from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import split_lines
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.picks.shots import along_line
from hodograph.formats.tables.dead_traces import without_dead_traces
from hodograph.formats.tables.header_units import unit_symbol
from hodograph.formats.tables.headers import read_header
from hodograph.formats.tables.numerals import parse_column
from hodograph.limits import MOST_PICKS, check_picks
from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.plausibility import SLOWEST, median_velocity


@dataclass(frozen=True)
class _Line:
    number: int
    fields: list[str]
    comment: list[str]


@dataclass(frozen=True)
class _Block:
    """The rows after a count: columns by name, the scale of each unit named like "t/ms", and line numbers."""

    columns: dict[str, Floats]
    scales: dict[str, float]
    unread_units: dict[str, str]
    lines: list[int]


def parse_sgt(text: str, file: str, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """A count and the positions, then a count and the picks, whose `s` and `g` count positions from 1."""
    texts = split_lines(text)
    if len(texts) > MOST_PICKS:
        # Each block's count stands alone on its line, and tells at once whether the file is too large.
        counts = re.findall(r"(?m)^[ \t]*([0-9]{1,12})[ \t]*(?:#.*)?\r?$", text)
        check_picks(max(map(int, counts[:2]), default=0))
    parts = (line.partition("#") for line in texts)
    lines = [_Line(n, data.split(), comment.lower().split()) for n, (data, _, comment) in enumerate(parts, 1)]
    points, rest = _block(lines, ("x", "y", "z"), 1, file, options)
    data, rest = _block(rest, ("s", "g", "t", "err"), 3, file, options)
    per_km, per_s = options.pick_scales or (1000.0, 1.0)
    per_km, per_s = points.scales.get("x", per_km), data.scales.get("t", per_s)
    x, elevation, notices = _profile(points, per_km)
    unread = [line for line in rest if line.fields]
    if unread and len(unread[0].fields) > 1:
        notices.append(warning("file_unread_lines", line=unread[0].number))
    t = data.columns["t"]
    keep = (data.columns.get("valid", np.ones_like(t)) != 0) & (t >= 0)
    if not keep.all():
        skipped = np.array(data.lines)[~keep]
        notices.append(warning("sgt_invalid", count=len(skipped), lines=", ".join(map(str, skipped[:100]))))
    if not keep.any():
        raise HodographError("file_no_picks", file=file)
    shot, receiver = (_indices(data, name, keep, len(x)) for name in "sg")
    velocity = median_velocity(np.abs(x[receiver] - x[shot]) / per_km, t[keep])
    if not options.pick_scales and "t" not in data.scales and velocity and velocity < SLOWEST / 2:
        per_s = 1000.0
        notices.append(warning("sgt_milliseconds", velocity=velocity))
    for block, read_as in ((points, unit_symbol(per_km, "length")), (data, unit_symbol(per_s, "time"))):
        for name, unit in block.unread_units.items():
            notices.append(warning("table_unknown_unit", column=name, unit=unit, read_as=read_as))
    error = np.abs(data.columns.get("err", np.zeros_like(t)))[keep] / data.scales.get("err", per_s)
    lengths = (values[index] / per_km for values in (x, elevation) for index in (shot, receiver))
    shot_x, receiver_x, shot_z, receiver_z = lengths
    found = SurveyLine(shot_x, receiver_x, t[keep] / per_s, error, shot_z, receiver_z)
    found, dead = without_dead_traces(found, np.array(data.lines)[keep])
    return OpenedLine(found, (*notices, *dead), per_km, per_s)


def _block(
    lines: list[_Line], usual: tuple[str, ...], needed: int, file: str, options: ReadOptions
) -> tuple[_Block, list[_Line]]:
    """The next block and the lines after it. The first `needed` of the `usual` columns must be there."""
    filled = [index for index, line in enumerate(lines) if line.fields]
    if not filled:
        raise HodographError("file_cut_short", file=file)
    head = lines[filled[0]]
    if len(head.fields) > 1 or not re.fullmatch("[0-9]{1,12}", head.fields[0]):
        raise HodographError("sgt_not_count", line=head.number, text=" ".join(head.fields)[:40])
    count = int(head.fields[0])
    check_picks(count)
    if not count:
        raise HodographError("file_no_picks", file=file)
    if len(filled) <= count:
        raise HodographError("sgt_cut_short", file=file, line=head.number, count=count, found=len(filled) - 1)
    rows = [lines[index] for index in filled[1 : count + 1]]
    comments = (line.comment for line in lines[filled[0] + 1 : filled[1]])
    named = [words for words in comments if {word.partition("/")[0] for word in words} >= set(usual[:needed])]
    words = named[-1] if named else list(usual[: max(needed, len(rows[0].fields))])
    words = words[: max(needed, len(rows[0].fields))] if usual[0] == "x" else words
    return _columns(rows, words, (*usual, "valid"), options), lines[filled[count] + 1 :]


def _columns(rows: list[_Line], words: list[str], wanted: tuple[str, ...], options: ReadOptions) -> _Block:
    names = [word.partition("/")[0] for word in words]
    width = max(index for index, name in enumerate(names) if name in wanted) + 1
    for row in rows:
        if len(row.fields) < width:
            raise HodographError("sgt_short_line", line=row.number, names=" ".join(names[:width]))
    decimal = options.decimal or ("," if any("," in field for row in rows for field in row.fields) else ".")
    columns, scales, unread = {}, {}, {}
    for index, name in enumerate(names):
        if name in wanted:
            columns[name] = values = parse_column((row.fields[index] for row in rows), decimal)
            if np.isnan(values).any():
                row = rows[int(np.isnan(values).argmax())]
                raise HodographError("line_not_number", line=row.number, text=row.fields[index][:40])
            named = words[index].partition("/")[2]
            if unit := read_header(named).unit:
                scales[name] = unit.scale
            elif named:
                unread[name] = named[:40]
    return _Block(columns, scales, unread, [row.number for row in rows])


def _profile(points: _Block, per_km: float) -> tuple[Floats, Floats, list[Notice]]:
    """Position along the line, and elevation: z where it is given, else y. Both are in the unit of x."""
    x = points.columns["x"]
    y, z = (points.columns.get(name, 0 * x) * (per_km / points.scales.get(name, per_km)) for name in "yz")
    if not z.any():
        return x, y, []
    if np.ptp(y) == 0:
        return x, z, []
    along = along_line(x - x[0], y - y[0])
    return along, z, [note("sgt_projected")]


def _indices(data: _Block, name: str, keep: np.ndarray, count: int) -> np.ndarray:
    values = data.columns[name]
    bad = keep & ((values < 1) | (values > count) | (values % 1 != 0))
    if bad.any():
        row = int(bad.argmax())
        raise HodographError("sgt_bad_index", line=data.lines[row], index=float(values[row]), count=count)
    return values[keep].astype(np.intp) - 1

"""First breaks in pyGIMLi's unified data format, as Refrapy also writes it. Positions are in metres."""

import re
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError, Notice, warning
from hodograph.formats.decoding import split_lines
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.picks.shots import repeat_names
from hodograph.formats.tables.dead_traces import without_dead_traces
from hodograph.formats.tables.header_units import unit_symbol
from hodograph.formats.tables.headers import read_header
from hodograph.formats.tables.numerals import parse_column
from hodograph.limits import MOST_PICKS, check_picks
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import mean_slope
from hodograph.survey.line import SurveyLine
from hodograph.survey.map_positions import is_northing, projected
from hodograph.survey.plausibility import SLOWEST, median_velocity
from hodograph.survey.table import Ground

_POSITIONS = ("x", "y", "z")
_PICKS = ("s", "g", "t", "err")
_STEEP = 0.4
"""Few lines climb at over 22° from end to end, so a y that does may be a northing."""


@dataclass(frozen=True)
class _Line:
    number: int
    fields: list[str]
    comment: list[str]


@dataclass(frozen=True)
class _Block:
    """The rows after a count: columns by name, the scale of each unit named like "t/ms", and line numbers.

    `unused` names the columns that hold something, but nothing that is read.
    """

    columns: dict[str, Floats]
    scales: dict[str, float]
    unread_units: dict[str, str]
    unused: list[str]
    lines: list[int]
    relative_errors: bool


def parse_sgt(text: str, file: str, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """A count and the positions, then a count and the picks, whose `s` and `g` count positions from 1.

    A third block may give points of the ground. Each position that is used as an `s` is a shot of its own.
    """
    texts = split_lines(text)
    if len(texts) > MOST_PICKS:
        # Each block's count stands alone on its line, and tells at once whether the file is too large.
        counts = re.findall(r"(?m)^[ \t]*([0-9]{1,12})[ \t]*(?:#.*)?\r?$", text)
        check_picks(max(map(int, counts[:2]), default=0))
    parts = (line.partition("#") for line in texts)
    lines = [_Line(n, data.split(), comment.lower().split()) for n, (data, _, comment) in enumerate(parts, 1)]
    points, rest = _block(lines, _POSITIONS, 1, file, options)
    data, rest = _block(rest, _PICKS, 3, file, options)
    per_km, per_s = options.pick_scales or (1000.0, 1.0)
    per_km, per_s = points.scales.get("x", per_km), data.scales.get("t", per_s)
    ground, notices = _ground_block(rest, file, options)
    x, elevation, topography, said = _profile(points, ground, per_km)
    notices += said
    if unused := [name for block in (points, data, ground) if block for name in block.unused]:
        notices.append(warning("sgt_unused_columns", names=", ".join(unused[:20])))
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
    t, error = t[keep] / per_s, np.abs(data.columns.get("err", np.zeros_like(t)))[keep]
    error = error * t / 100 if data.relative_errors else error / data.scales.get("err", per_s)
    lengths = (values[index] / per_km for values in (x, elevation) for index in (shot, receiver))
    shot_x, receiver_x, shot_z, receiver_z = lengths
    found = SurveyLine(
        shot_x, receiver_x, t, error, shot_z, receiver_z, record=repeat_names(shot_x, shot + 1.0)
    )
    found, dead = without_dead_traces(found, np.array(data.lines)[keep])
    return OpenedLine.of(found, (*notices, *dead), (per_km, per_s), topography)


def _ground_block(lines: list[_Line], file: str, options: ReadOptions) -> tuple[_Block | None, list[Notice]]:
    """The block after the picks, which pyGIMLi writes with a count of 0 where it has no topography."""
    ground, filled = None, [line for line in lines if line.fields]
    if filled and filled[0].fields == ["0"]:
        lines = filled[1:]
    else:
        with suppress(HodographError):
            ground, lines = _block(lines, _POSITIONS, 1, file, options)
    return ground, [warning("file_unread_lines", line=line.number) for line in lines if line.fields][:1]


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
    named = [words for words in comments if set(map(_name, words)) >= set(usual[:needed])]
    words, width = named[-1] if named else [], max(needed, len(rows[0].fields))
    words = _position_names(words, rows) if usual == _POSITIONS else words or list(usual[:width])
    wanted = (*usual, "north" if usual == _POSITIONS else "valid")
    return _columns(rows, words, wanted, options), lines[filled[count] + 1 :]


def _position_names(header: list[str], rows: list[_Line]) -> list[str]:
    """An unnamed third column is z only where there is no header, and only if it does not number the rows."""
    width = len(rows[0].fields)
    words = [word.strip(":") for word in header if word != "#"]
    if len(words) > width:  # The names stand among other words.
        words = [word for word in words if _name(word) in (*_POSITIONS, "north")][:width]
    if header or all(row.fields[2:3] == [str(number)] for number, row in enumerate(rows, 1)):
        width = min(width, 2)
    return words + [name for name in _POSITIONS[len(words) : width] if name not in map(_name, words)]


def _name(word: str) -> str:
    """The format's own name for a column. People also head the positions with whole words."""
    name = re.split(r"[/\[(]", word)[0]
    if name.startswith(("east", "north")):
        return "x" if name[0] == "e" else "north"
    return "z" if name == "h" or "elevation" in read_header(name).says else name


def _columns(rows: list[_Line], words: list[str], wanted: tuple[str, ...], options: ReadOptions) -> _Block:
    names = list(map(_name, words))
    width = max(index for index, name in enumerate(names) if name in wanted) + 1
    for row in rows:
        if len(row.fields) < width:
            raise HodographError("sgt_short_line", line=row.number, names=" ".join(names[:width]))
    decimal = options.decimal or ("," if any("," in field for row in rows for field in row.fields) else ".")
    columns, scales, unread = {}, {}, {}
    units = [re.sub(r"^[^/\[(]*.?|[\])]$", "", word) for word in words]
    relative = ("err", "%") in zip(names, units, strict=True)
    for index, name in enumerate(names):
        if name in wanted:
            columns[name] = values = parse_column((row.fields[index] for row in rows), decimal)
            if np.isnan(values).any():
                row = rows[int(np.isnan(values).argmax())]
                raise HodographError("line_not_number", line=row.number, text=row.fields[index][:40])
            named = units[index]
            if unit := read_header(named).unit:
                scales[name] = unit.scale
            elif named and (name, named) != ("err", "%"):
                unread[name] = named[:40]
    unused = [
        words[index][:40] if index < len(words) else str(index + 1)
        for index in range(max(len(row.fields) for row in rows))
        if (index >= len(names) or names[index] not in wanted)
        and any(field.strip("0.,+e") for row in rows for field in row.fields[index : index + 1])
    ]
    return _Block(columns, scales, unread, unused, [row.number for row in rows], relative)


def _coordinates(block: _Block, per_km: float) -> tuple[Floats, Floats | None, Floats]:
    """x, the northing if the points are on the map, and the elevation: z where it is given, else y."""
    x, y, z, north = (
        block.columns.get(name, 0 * block.columns["x"]) * (per_km / block.scales.get(name, per_km))
        for name in (*_POSITIONS, "north")
    )
    if "north" not in block.columns:
        if not z.any() and not is_northing(x / per_km, y / per_km):
            return x, None, y
        north = y
    return x, north if np.ptp(north) else None, z


def _profile(
    points: _Block, ground: _Block | None, per_km: float
) -> tuple[Floats, Floats, Ground, list[Notice]]:
    """The points' positions along the line and elevations, in the file's unit, and the topography in km."""
    x, north, elevation = _coordinates(points, per_km)
    ground_x, ground_north, height = _coordinates(ground, per_km) if ground else (x[:0], None, x[:0])
    notices = []
    if ground and (north is None) != (ground_north is None):
        ground_x, height, notices = x[:0], x[:0], [warning("topography_unused")]
    if north is not None:
        northings = np.r_[north, ground_north if len(ground_x) else ()]
        along, said = projected(np.r_[x, ground_x] / per_km, northings / per_km)
        x, ground_x, notices = along[: len(x)] * per_km, along[len(x) :] * per_km, [*notices, said]
    elif not points.columns.get("z", x[:0]).any() and _is_steep(x, elevation):
        notices.append(warning("sgt_steep", rise=float(np.ptp(elevation)) / per_km))
    return (
        x,
        elevation,
        tuple(zip((ground_x / per_km).tolist(), (height / per_km).tolist(), strict=True)),
        notices,
    )


def _is_steep(x: Floats, y: Floats) -> bool:
    """Points that mostly stand above each other are in a borehole, and no slope."""
    return abs(mean_slope(x, y)) > _STEEP and 2 * len(np.unique(x)) > len(np.unique(y))


def _indices(data: _Block, name: str, keep: np.ndarray, count: int) -> np.ndarray:
    values = data.columns[name]
    bad = keep & ((values < 1) | (values > count) | (values % 1 != 0))
    if bad.any():
        row = int(bad.argmax())
        raise HodographError("sgt_bad_index", line=data.lines[row], index=float(values[row]), count=count)
    return values[keep].astype(np.intp) - 1

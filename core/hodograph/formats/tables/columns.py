"""Guess which columns of a table hold distance, time, error, phase and shot."""

import re
from bisect import bisect
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.options import Role
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.headers import Header, fold, read_header
from hodograph.formats.tables.named_columns import find_columns, header_means
from hodograph.formats.tables.shot_layouts import bare_shot_roles, reversed_roles
from hodograph.survey.phase_names import is_phase_name

ELEVATIONS: tuple[Role, ...] = ("shot_elevation", "receiver_elevation")
NORTHINGS: tuple[Role, ...] = ("shot_y", "receiver_y")
STATION_ROLES: tuple[Role, ...] = (*ELEVATIONS, *NORTHINGS, "shot_depth", "record")
"""What a table of shots may say about them and their receivers, besides X."""
_FEWEST_IN_RECORD = 3
"""With fewer rows to each of its values, a column numbers the picks and not the records."""
_LINE_ROLES: dict[str, Role] = {"shot_x": "shot", "receiver_x": "x", "t": "t", "error": "error"}
_OFFSET_SLACK = 0.02
"""Stated offsets may differ from the distance along the line by this share, through rounding and relief."""


@dataclass(frozen=True)
class ColumnGuess:
    """`plain` tables are only X,T pairs. A guess that is not `confident` needs the user's word."""

    roles: tuple[Role, ...]
    headers: tuple[str, ...]
    first_row: int
    plain: bool
    confident: bool


class Pair(NamedTuple):
    """The columns of one curve."""

    x: int
    t: int
    error: int | None


def guess_roles(sheet: Block) -> ColumnGuess:
    """Headers decide where they can. The other columns pair up from the left."""
    headers = tuple(header.text for header in sheet.headers)
    with suppress(HodographError):
        line = line_roles(sheet)
        if _names_positions(sheet, line.index("shot"), line.index("x"), line.index("t")):
            return ColumnGuess(line, headers, sheet.first_row, plain=False, confident=True)
    if special := bare_shot_roles(sheet) or reversed_roles(sheet):
        return ColumnGuess(special, headers, sheet.first_row, plain=False, confident=True)
    named = _named_roles(sheet)
    headed = "x" in named and "t" in named
    roles = _fill_by_position(sheet, named, headed)
    confident = _is_confident(sheet, roles, named)
    shown = [
        role
        for role, content in zip(roles, sheet.contents, strict=True)
        if role != "skip" or content in ("words", "numbers")
    ]
    plain = confident and shown == ["x", "t"] * (len(shown) // 2)
    return ColumnGuess(tuple(roles), headers, sheet.first_row, plain, confident)


def line_roles(sheet: Block) -> tuple[Role, ...]:
    """The roles in a table that is known to list shot, receiver and time: by header, else in that order."""
    *needed, error = _LINE_ROLES
    columns, _ = find_columns(sheet, needed, (error, *ELEVATIONS, *NORTHINGS))
    roles = {column: _LINE_ROLES.get(name, "skip") for name, column in columns.items()}
    phases = [i for i, role in enumerate(_named_roles(sheet)) if role == "phase" and i not in roles]
    roles.update(dict.fromkeys(phases[:1], "phase"))
    return tuple(roles.get(column, "skip") for column in range(sheet.width))


def with_station_roles(sheet: Block, roles: tuple[Role, ...]) -> tuple[Role, ...]:
    """In a table of shots, a column without a role gets one of `STATION_ROLES` if it alone is headed so."""
    free = [i for i, role in enumerate(roles) if role == "skip" and sheet.contents[i] in ("numbers", "words")]
    wanted = [name for name in STATION_ROLES if name not in roles and "shot" in roles]
    fitting = {name: [i for i in free if _is_headed_as(sheet, i, name)] for name in wanted}
    found = {columns[0]: name for name, columns in fitting.items() if len(columns) == 1}
    has_offsets = any(role == "x" and "offset" in sheet.headers[i].says for i, role in enumerate(roles))
    if has_offsets or not set(NORTHINGS) <= {*roles, *found.values()}:
        found = {column: name for column, name in found.items() if name not in NORTHINGS}
    return tuple(found.get(column, role) for column, role in enumerate(roles))


def _is_headed_as(sheet: Block, column: int, role: Role) -> bool:
    header = sheet.headers[column]
    if role == "record":
        numbers_shots = "shot" in header.says and header.says <= {"shot", "label"} and header.unit is None
        texts = sheet.columns[column]
        return (numbers_shots or "record" in header.says) and _FEWEST_IN_RECORD * len(set(texts)) <= len(
            texts
        )
    if sheet.contents[column] != "numbers":
        return False
    if role == "shot_depth":
        # A bare z may as well be an elevation.
        is_depth = "depth" in header.says and "z" not in fold(header.text).split()
        return is_depth and bool(header.says & {"shot", "charge"})
    return header_means(header, role)


def _names_positions(sheet: Block, shot: int, receiver: int, t: int) -> bool:
    """Whether the headers alone say that these columns hold a shot's and a receiver's position and a time.

    A bare "shot" or "receiver" may number them instead, which shows if the table has offsets that differ.
    """
    ends = sheet.headers[shot], sheet.headers[receiver]
    if ends[0].meaning != "shot" or "receiver" not in ends[1].says or sheet.headers[t].meaning != "t":
        return False
    bare = [header for header in ends if not names_length(header)]
    if not bare or any("label" in header.says for header in bare):
        return not bare
    distance = np.abs(sheet.values[receiver] - sheet.values[shot])
    offsets = (np.abs(sheet.values[i]) for i, header in enumerate(sheet.headers) if "offset" in header.says)
    return not any(np.nansum(np.abs(x - distance)) > _OFFSET_SLACK * np.nansum(x) for x in offsets)


def pair_columns(roles: Sequence[Role]) -> list[Pair]:
    """The nth X goes with the nth T. With fewer X than T columns, each T takes the last X before it.

    An error column belongs to the last T before it.
    """
    xs, ts, errors = (
        [index for index, role in enumerate(roles) if role in names]
        for names in (["x"], ["t", "reverse"], ["error"])
    )
    if "reverse" in roles and (len(ts) != 2 or "t" not in roles):
        raise HodographError("table_bad_reverse")
    if any(roles.count(role) > ("shot" in roles) for role in STATION_ROLES) or roles.count(
        "shot_y"
    ) != roles.count("receiver_y"):
        raise HodographError("table_bad_elevations")
    several = any(roles.count(role) > 1 for role in ("phase", "shot"))
    if not xs or len(xs) > len(ts) or several or (len(ts) > 1 and ("phase" in roles or "shot" in roles)):
        raise HodographError("table_bad_roles")
    if len(xs) < len(ts):
        xs = [_last_before(xs, t) for t in ts]
    owned = {_last_before(ts, error): error for error in reversed(errors)}
    return [Pair(x, t, owned.get(t)) for x, t in zip(xs, ts, strict=True)]


def _last_before(columns: list[int], column: int) -> int:
    """The first of them, if none comes before."""
    return columns[max(bisect(columns, column) - 1, 0)]


def _named_roles(sheet: Block) -> list[Role | None]:
    """None marks a column that its header does not settle."""
    roles: list[Role | None] = []
    has_full_times = any(h.meaning == "t" and "reduced" not in h.says for h in sheet.headers)
    for column, (header, content) in enumerate(zip(sheet.headers, sheet.contents, strict=True)):
        idle = header.meaning in ("error", "phase", "shot") and content in ("blank", "failed")
        if header.meaning == "unknown":
            roles.append(None if content != "words" else "phase" if _holds_phases(sheet, column) else "skip")
        elif idle or header.meaning == "other" or (has_full_times and "reduced" in header.says):
            roles.append("skip")
        else:
            roles.append(header.meaning)
    offsets = [i for i, role in enumerate(roles) if role == "x" and "offset" in sheet.headers[i].says]
    if len(offsets) == 1 == roles.count("t"):
        return ["skip" if role == "x" and i not in offsets else role for i, role in enumerate(roles)]
    return roles


def _holds_phases(sheet: Block, column: int) -> bool:
    names = set(sheet.columns[column]) - {""}
    return len(names) < 20 and 2 * len(names) <= len(sheet.columns[column]) and all(map(is_phase_name, names))


def _fill_by_position(sheet: Block, named: list[Role | None], headed: bool) -> list[Role]:
    roles: list[Role] = [role or "skip" for role in named]
    free = [i for i, role in enumerate(named) if role is None and not (headed and sheet.headers[i].text)]
    numeric = [i for i in free if sheet.contents[i] == "numbers"]
    if len(numeric) == 1 and named.count("x") + named.count("t") == 1:
        roles[numeric[0]] = "t" if "x" in named else "x"
        return roles
    half_named = not headed and ("x" in named or "t" in named)
    if half_named:
        free = sorted(free + [i for i, role in enumerate(named) if role in ("x", "t")])
    occupied = [i for i in range(sheet.width) if sheet.contents[i] != "blank" or sheet.headers[i].text]
    for run in _runs([i for i in free if occupied and i <= occupied[-1]]):
        for x in _pair_starts(sheet, run, occupied[0]):
            roles[x : x + 2] = ["x", "t"]
    return roles


def _runs(columns: list[int]) -> list[list[int]]:
    return [[column for _, column in run] for _, run in groupby(enumerate(columns), lambda p: p[1] - p[0])]


def _pair_starts(sheet: Block, run: list[int], first_occupied: int) -> list[int]:
    """Two blank columns are an empty curve, and one is a spacer.

    On the left they are margin, unless the numbers start in the very first row and leave whole pairs.
    """
    starts = []
    holds = {column: sheet.contents[column] == "numbers" for column in run}
    margin = first_occupied if sheet.first_row or first_occupied % 2 else 0
    column = max(run[0], margin)
    while column < run[-1]:
        second_opens_pair = not holds[column] and holds[column + 1] and sheet.contents[column] == "blank"
        if second_opens_pair:
            column += 1
        else:
            starts.append(column)
            column += 2
    return starts


def _is_confident(sheet: Block, roles: list[Role], named: list[Role | None]) -> bool:
    try:
        pairs = pair_columns(roles)
    except HodographError:
        return False
    overruled = any(name not in (None, role) for name, role in zip(named, roles, strict=True))
    if overruled or runs_along_rows(sheet):
        return False
    if "shot" in roles and not _shot_is_placed(sheet, roles.index("shot"), pairs[0].x):
        return False
    if len({pair.x for pair in pairs}) < len(pairs):
        return all(re.search(r"\d", sheet.headers[pair.t].text) for pair in pairs)
    order = "".join(role for role in roles if role in ("x", "t"))
    if not re.fullmatch("(xt)+|(tx)+|x+t+", order):
        return False
    unnamed = [i for i, name in enumerate(named) if name is None and sheet.contents[i] == "numbers"]
    if "x" in named and "t" in named:
        if _spills_over(sheet, [i for i in unnamed if not sheet.headers[i].text], named):
            return False
    elif any(roles[i] == "skip" for i in unnamed):
        return False
    guessed = [pair for pair in pairs if named[pair.x] is None or named[pair.t] is None]
    is_ragged = len({int(np.isfinite(values).sum()) for values in sheet.values} - {0}) > 1
    return len(pairs) == 1 or all(_could_be_curve(sheet, pair, is_ragged) for pair in guessed)


def lacks_origin_time(sheet: Block, roles: Sequence[Role] | None) -> bool:
    """Whether the arrivals are times of day. Such a column beside the travel times is only a remark."""
    if not sheet.clocks:
        return False
    if roles is None:
        guess = guess_roles(sheet)
        if not guess.confident:
            return True
        roles = guess.roles
    return any(role in ("t", "reverse") and column in sheet.clocks for column, role in enumerate(roles))


def runs_along_rows(sheet: Block) -> bool:
    """Whether X and T are rows of the table instead of columns."""
    rows = [row for row in sheet.cells if any(row)]
    labels = [read_header(next(cell for cell in row if cell)).meaning for row in rows[:20]]
    labelled = "x" in labels and "t" in labels and sheet.header_row is None
    return sheet.contents.count("numbers") > 2 and (
        labelled or (len(rows) == 2 and sheet.width > 10 and sheet.header_row is None)
    )


def names_length(header: Header) -> bool:
    """Whether the header of shots or receivers says that it gives their positions, and not their numbers."""
    return "x" in header.says or header.unit is not None


def _shot_is_placed(sheet: Block, shot: int, x: int) -> bool:
    """A column headed only "shot" may number the shots, which gives no offsets."""
    return names_length(sheet.headers[shot]) or "offset" in sheet.headers[x].says


def _spills_over(sheet: Block, unheaded: list[int], named: list[Role | None]) -> bool:
    """Unquoted decimal commas in a CSV file leave only whole numbers, and more columns than headers."""
    last = max(index for index, role in enumerate(named) if role in ("x", "t"))
    return last + 1 in unheaded and not any(np.nansum(values % 1) for values in sheet.values)


def _could_be_curve(sheet: Block, pair: Pair, is_ragged: bool) -> bool:
    """A column of one repeated value is an elevation, an error or a shot, and no half of a curve.

    Branches seldom have equal lengths, so a table without gaps must also have times that grow outward.
    """
    x, t = sheet.values[pair.x], sheet.values[pair.t]
    if np.isfinite(x).any() != np.isfinite(t).any():
        return False
    both = sheet.complete([pair.x, pair.t])
    x, t = np.abs(x[both]), t[both]
    if len(x) < 3:
        return True
    return bool(np.ptp(x) and np.ptp(t) and (is_ragged or np.cov(x, t)[0, 1] > 0))

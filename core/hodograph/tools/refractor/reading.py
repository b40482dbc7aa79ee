"""A spread from a pick file, a project, a table with a row for each pick, or X,T column pairs."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike
from hodograph.formats.opening import file_kind, read_shots, read_table, saved_work
from hodograph.formats.options import AUTOMATIC, ReadOptions
from hodograph.formats.shots import ShotPicks
from hodograph.formats.table.block import Block
from hodograph.formats.table.named_columns import shot_table
from hodograph.formats.table.numerals import Cells, parse_number
from hodograph.formats.table.reading import Table
from hodograph.numerics.arrays import Flags
from hodograph.survey.project import Curve
from hodograph.tools.refractor.saved import KEY, spread_from_json
from hodograph.tools.refractor.spread import TABLE, Shot, Spread, shots_from_columns

MOST_SHOTS = 1000
_SAMPLE_ROWS = 500
_POSITION = re.compile(r"=\s*([-−+]?\d+(?:[.,]\d+)?)")


def read_spread(path: PathLike, options: ReadOptions = AUTOMATIC) -> tuple[Spread, list[Notice]]:
    if (saved := saved_work(path, KEY, options)) is not None:
        return spread_from_json(saved), []
    if file_kind(path, options) not in ("table", "workbook"):
        return _from_picks(*read_shots(path, options))
    cells, said = read_table(path, options)
    spread, notices = spread_from_list(cells, options) if is_pick_list(cells) else _from_pairs(cells, options)
    return spread, said + notices


def _from_pairs(cells: Cells, options: ReadOptions) -> tuple[Spread, list[Notice]]:
    shots, notices = shots_from_pairs(cells, options)
    return Spread(shots), notices


def is_pick_list(cells: Cells) -> bool:
    """Whether a table has a row for each pick, with its shot, rather than a column pair for each shot."""
    sheet = Block(cells[:_SAMPLE_ROWS])
    meanings = [h.meaning for h, kind in zip(sheet.headers, sheet.contents, strict=True) if kind == "numbers"]
    if len(meanings) < 3 or meanings.count("t") > 1:
        return False
    return "shot" in meanings or "t" in meanings or len(meanings) % 2 == 1


def spread_from_list(cells: Cells, options: ReadOptions = AUTOMATIC) -> tuple[Spread, list[Notice]]:
    return _from_picks(*shot_table(cells, options))


def shots_from_pairs(cells: Cells, options: ReadOptions = AUTOMATIC) -> tuple[tuple[Shot, ...], list[Notice]]:
    """A shot for each column pair. It stands where a heading like "x = 46" says, or at a zero time."""
    table = Table(cells, options)
    found = table.curves()
    above = table.sheet.cells[: table.sheet.first_row]
    times = [column for column, role in enumerate(table.roles) if role == "t"]
    shots = []
    for curve, before, last in zip(found.curves, [-1, *times], times, strict=False):
        heading = " ".join(text for row in above for text in row[before + 1 : last + 1])
        stated = _POSITION.search(heading)
        number = parse_number(stated[1].replace(",", ".")) if stated else None
        shots.append(Shot(_zero_time(curve) if number is None else number / table.length_scale, curve))
    return tuple(shots), [
        replace(notice, place=notice.place and replace(notice.place, table=TABLE)) for notice in found.notices
    ]


def _zero_time(curve: Curve) -> float | None:
    at_shot = np.unique(curve.x[curve.t == 0])
    return float(at_shot[0]) if len(at_shot) == 1 else None


def with_positions(spread: Spread, positions: Sequence[float]) -> Spread:
    """The spread with its shots, in their order, at these positions."""
    if len(positions) != len(spread.shots):
        raise HodographError("refractor_position_count", given=len(positions), count=len(spread.shots))
    shots = (replace(shot, x=x) for shot, x in zip(spread.shots, positions, strict=True))
    return replace(spread, shots=tuple(shots))


def _from_picks(picks: ShotPicks, notices: list[Notice]) -> tuple[Spread, list[Notice]]:
    if len(picks.shots) > MOST_SHOTS:
        raise HodographError("refractor_too_many_shots", count=len(picks.shots), limit=MOST_SHOTS)
    excluded, said = _later_arrivals(picks)
    curve = Curve(picks.receiver_x, picks.t, picks.error, excluded)
    return Spread(shots_from_columns(picks.shot_x, curve), _surface(picks)), notices + said


def _later_arrivals(picks: ShotPicks) -> tuple[Flags, list[Notice]]:
    """In a file with several phases: those that look like reflections, and each trace's later picks."""
    names = np.array(picks.phase, object)
    if len(set(picks.phase)) < 2:
        return np.zeros(len(picks), bool), []
    refracted = [name for name, (kind, _) in picks.guess_phases().items() if kind == "refracted"]
    reflected = ~np.isin(names, np.array(refracted, object))
    order = np.lexsort((picks.t, reflected, picks.receiver_x, picks.shot_x))
    later = np.zeros(len(picks), bool)
    later[order[1:]] = (np.diff(picks.shot_x[order]) == 0) & (np.diff(picks.receiver_x[order]) == 0)
    notices = []
    if reflected.any():
        phases = ", ".join(sorted(set(names[reflected]))[:20])
        notices.append(warning("refractor_reflections", phases=phases, count=int(reflected.sum())))
    if count := int(np.sum(later & ~reflected)):
        notices.append(note("refractor_later_arrivals", count=count))
    return reflected | later, notices


def _surface(picks: ShotPicks) -> tuple[tuple[float, float], ...]:
    """The receivers' elevations, and the shots' where no receiver stands. A column of zeros says nothing."""
    heights: dict[float, float] = {}
    columns = ((picks.shot_x, picks.shot_elevation), (picks.receiver_x, picks.receiver_elevation))
    for x, elevation in columns:
        if elevation.any():
            heights.update(zip(x.tolist(), elevation.tolist(), strict=True))
    return tuple(sorted(heights.items()))

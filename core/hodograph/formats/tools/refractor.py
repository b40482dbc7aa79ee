"""A spread from a pick file, a project, a table with a row for each pick, or X,T column pairs."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike
from hodograph.formats.opening import file_kind, load, read_line, read_table, read_work
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.numerals import Cells, parse_number
from hodograph.formats.tables.phases import phase_roles
from hodograph.formats.tables.reading import Table
from hodograph.formats.tables.shot_layouts import reversed_roles
from hodograph.formats.tools.refractor_work import REFRACTOR_WORK
from hodograph.numerics.arrays import Flags
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase_names import is_phase_name, names_shear, wave_of
from hodograph.survey.project import Curve
from hodograph.tools.refractor.editing import with_positions
from hodograph.tools.refractor.line_link import spread_in_use
from hodograph.tools.refractor.spread import TABLE, Shot, Spread, spread_of_line

MOST_SHOTS = 1000
_SAMPLE_ROWS = 500
_POSITION = re.compile(r"=\s*([-−+]?\d+(?:[.,]\d+)?)")


def read_spread(path: PathLike, options: ReadOptions = AUTOMATIC) -> tuple[Spread, list[Notice]]:
    if (saved := read_work(path, REFRACTOR_WORK, options)) is not None:
        return spread_in_use(saved, load(path, options)), []
    if file_kind(path, options) not in ("table", "workbook"):
        return _from_line(read_line(path, options))
    cells, said = read_table(path, options)
    spread, notices = (spread_from_list if is_pick_list(cells) else spread_from_pairs)(cells, options)
    return spread, said + notices


def is_pick_list(cells: Cells) -> bool:
    """Whether a table has a row for each pick, with its shot, rather than a column pair for each shot."""
    sheet = Block(cells[:_SAMPLE_ROWS], origin_time=0.0)
    meanings = [h.meaning for h, kind in zip(sheet.headers, sheet.contents, strict=True) if kind == "numbers"]
    if len(meanings) < 3 or meanings.count("t") > 1 or reversed_roles(sheet):
        return False
    return "shot" in meanings or "t" in meanings or len(meanings) % 2 == 1


def spread_from_list(cells: Cells, options: ReadOptions = AUTOMATIC) -> tuple[Spread, list[Notice]]:
    return _from_line(Table(cells, options, of_shots=True).line())


def spread_from_pairs(cells: Cells, options: ReadOptions = AUTOMATIC) -> tuple[Spread, list[Notice]]:
    """A shot for each column pair. It stands where a heading like "x = 46" says, or at a zero time."""
    table = Table(cells, options)
    found = table.curves()
    above = table.sheet.cells[: table.sheet.first_row]
    times = [column for column, role in enumerate(table.roles) if role in ("t", "reverse")]
    shots, shear = [], []
    for curve, before, last in zip(found.curves, [-1, *times], times, strict=False):
        heading = " ".join(text for row in above for text in row[before + 1 : last + 1])
        stated = _POSITION.search(heading)
        number = parse_number(stated[1].replace(",", ".")) if stated else None
        shots.append(Shot(_zero_time(curve) if number is None else number / table.length_scale, curve))
        shear.append(names_shear(heading))
    notices = [replace(n, place=n.place and replace(n.place, table=TABLE)) for n in found.notices]
    if "reverse" in table.roles and any(shot.x is None for shot in shots):
        shots, notices = _reversed_shots(table)
    if all(shear) or not any(shear):
        return Spread(tuple(shots), wave="S" if any(shear) else None), notices
    apart = (
        Shot(shot.x, other=shot.curve) if is_s else shot for shot, is_s in zip(shots, shear, strict=False)
    )
    return _of_both_waves(Spread(tuple(apart)), notices)


def _of_both_waves(spread: Spread, notices: list[Notice]) -> tuple[Spread, list[Notice]]:
    return replace(spread, wave="P"), [*notices, note("refractor_both_waves")]


def _reversed_shots(table: Table) -> tuple[list[Shot], list[Notice]]:
    """Two shots where their picks point, in the order of their columns."""
    opened = table.line()
    line = opened.line
    order = dict.fromkeys(line.shot_x.tolist())
    shots = {shot.x: shot for shot in spread_of_line(line).shots}
    return [shots[x] for x in order], list(opened.notices)


def with_stated_shots(
    spread: Spread, notices: list[Notice], positions: Sequence[float]
) -> tuple[Spread, list[Notice]]:
    """Put the shots where the user says, instead of where the reader guessed.

    Receivers that were given by their distance from a shot move with it.
    """
    moved = with_positions(spread, positions)
    if any(notice.code == "table_reversed_offsets" for notice in notices):
        shots = (
            Shot(x, replace(old.curve, x=x + np.copysign(old.curve.x - (old.x or 0), other - x)))
            for old, x, other in zip(spread.shots, positions, positions[::-1], strict=True)
        )
        moved = replace(moved, shots=tuple(shots))
    return moved, [notice for notice in notices if not notice.code.startswith("table_reversed_")]


def _zero_time(curve: Curve) -> float | None:
    at_shot = np.unique(curve.x[curve.t == 0])
    return float(at_shot[0]) if len(at_shot) == 1 else None


def _from_line(opened: OpenedLine) -> tuple[Spread, list[Notice]]:
    line = opened.line
    if len(line.shots) > MOST_SHOTS:
        raise HodographError("refractor_too_many_shots", count=len(line.shots), limit=MOST_SHOTS)
    names = set(line.phase)
    s_names = {name for name in names if wave_of(name) == "S"}
    shear = np.array([name in s_names for name in line.phase], bool) if s_names else np.zeros(len(line), bool)
    if shear.all() or not shear.any():
        spread, said = _first_arrivals(line)
        named = any(name.startswith("P") and is_phase_name(name) for name in names)
        return replace(spread, wave="S" if s_names else "P" if named else None), [*opened.notices, *said]
    (p, p_said), (s, s_said) = _first_arrivals(line[~shear]), _first_arrivals(line[shear])
    p_curves, s_curves = (
        {
            number: shot.curve
            for number, shot in zip(np.unique(line.shot[own]).tolist(), part.shots, strict=True)
        }
        for own, part in ((~shear, p), (shear, s))
    )
    shots = (
        replace(shot, curve=p_curves.get(number, Curve()), other=s_curves.get(number, Curve()))
        for number, shot in enumerate(spread_of_line(line).shots)
    )
    return _of_both_waves(Spread(tuple(shots), line.surface), [*opened.notices, *p_said, *s_said])


def _first_arrivals(line: SurveyLine) -> tuple[Spread, list[Notice]]:
    excluded, said = _later_arrivals(line)
    return spread_of_line(replace(line, excluded=line.excluded | excluded)), said


def _later_arrivals(line: SurveyLine) -> tuple[Flags, list[Notice]]:
    """In a file with several phases: those that look like reflections, and each trace's later picks."""
    names = np.array(line.phase, object)
    if len(set(line.phase)) < 2:
        return np.zeros(len(line), bool), []
    roles = phase_roles(line)
    wave = roles.wave
    refracted = [name for name, phase in roles.for_one_wave().mapping.items() if phase.kind == "refracted"]
    reflected = ~np.isin(names, np.array(refracted, object))
    order = np.lexsort((line.t, reflected, line.receiver_x, line.shot))
    later = np.zeros(len(line), bool)
    later[order[1:]] = (np.diff(line.shot[order]) == 0) & (np.diff(line.receiver_x[order]) == 0)
    notices = []
    shear = np.array([wave_of(name) != wave and name in roles.mapping for name in line.phase])
    if shear.any():
        phases = ", ".join(sorted(set(names[shear]))[:20])
        notices.append(warning("refractor_shear", phases=phases, count=int(shear.sum())))
    if (others := reflected & ~shear).any():
        phases = ", ".join(sorted(set(names[others]))[:20])
        notices.append(warning("refractor_reflections", phases=phases, count=int(others.sum())))
    if count := int(np.sum(later & ~reflected)):
        notices.append(note("refractor_later_arrivals", count=count))
    return reflected | later, notices

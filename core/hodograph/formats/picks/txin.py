"""Picks in rayinvr's tx.in (Zelt and Smith, 1992): lines of 3F10.3, I10, in km and s."""

import re

import numpy as np

from hodograph.errors import HodographError, warning
from hodograph.formats.decoding import split_lines
from hodograph.formats.fortran import Card
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.tables.dead_traces import without_dead_traces
from hodograph.formats.tables.numerals import parse_number
from hodograph.limits import MOST_PICKS, check_picks
from hodograph.survey.line import SurveyLine

_SHOT, _END = 0, -1


def parse_txin(text: str, file: str, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """A last field of 0 starts a shot's block, -1 ends the file, and any other is a pick's phase code."""
    lines = [(number, line) for number, line in enumerate(split_lines(text), 1) if line.strip()]
    if len(lines) > MOST_PICKS:
        check_picks(sum(line.split()[-1] not in ("0", "-1") for _, line in lines))
    shot = None
    rows, phases, numbers = [], [], []
    notices = [warning("file_no_ending", file=file)]
    for index, (number, line) in enumerate(lines, 1):
        x, t, error, code = _fields(line, number)
        if code == _END:
            notices = [warning("file_unread_lines", line=n) for n, _ in lines[index : index + 1]]
            break
        if code == _SHOT and abs(t) == 1:
            shot = x
        elif code == _SHOT and index == len(lines):
            raise HodographError("file_cut_short", file=file)
        elif code == _SHOT or shot is None:
            raise HodographError("txin_not_shot", line=number)
        else:
            rows.append((shot, x, t, abs(error)))
            phases.append(str(code))
            numbers.append(number)
    check_picks(len(rows))
    if not rows:
        raise HodographError("file_no_picks", file=file)
    per_km, per_s = options.pick_scales or (1.0, 1.0)
    shot_x, receiver_x, times, errors = (np.array(rows) / [per_km, per_km, per_s, per_s]).T
    found, dead = without_dead_traces(SurveyLine(shot_x, receiver_x, times, errors, phase=phases), numbers)
    return OpenedLine.of(found, (*notices, *dead), (per_km, per_s))


def _fields(line: str, number: int) -> tuple[float, float, float, int]:
    """By Fortran's columns. Scripts often write four numbers out of those columns, which is read too."""
    tokens = list(re.finditer(r"\S+", line))
    if len(tokens) == 4 and any(token.end() % 10 for token in tokens):
        x, t, error, code = values = [
            parse_number(token[0], "," if "," in token[0] else ".") for token in tokens
        ]
        if x is not None and t is not None and error is not None and code is not None and code % 1 == 0:
            return x, t, error, int(code)
        raise HodographError(
            "line_not_number", line=number, text=tokens[values.index(None) if None in values else 3][0][:40]
        )
    card = Card(line, number)
    return card.real(10), card.real(10), card.real(10), card.integer(10)

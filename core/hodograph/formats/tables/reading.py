"""The one reader behind paste, text tables and workbooks: cells to curves, or to named columns."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hodograph.errors import HodographError, Notice, Place, note, warning
from hodograph.formats.options import AUTOMATIC, Opened, OpenedLine, ReadOptions, Role, has_shots
from hodograph.formats.tables.block import Block
from hodograph.formats.tables.clock import check_origin
from hodograph.formats.tables.columns import (
    ELEVATIONS,
    NORTHINGS,
    ColumnGuess,
    Pair,
    guess_roles,
    lacks_origin_time,
    line_roles,
    names_length,
    pair_columns,
    runs_along_rows,
    with_station_roles,
)
from hodograph.formats.tables.dead_traces import without_dead_traces
from hodograph.formats.tables.headers import read_header
from hodograph.formats.tables.named_columns import header_means
from hodograph.formats.tables.numerals import Cells
from hodograph.formats.tables.phases import (
    absent_phases,
    curves_by_phase,
    phase_roles,
    shear_columns,
    unify_spellings,
    with_roles,
)
from hodograph.formats.tables.shot_layouts import line_of_reversed
from hodograph.formats.tables.skipped import Skipped, incomplete_cells, report_skipped
from hodograph.limits import MOST_PICKS, check_picks
from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.line import SurveyLine
from hodograph.survey.map_positions import projected
from hodograph.survey.plausibility import is_soil_kilometres_deep
from hodograph.survey.project import Curve, Project, StrayCell

_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class TableCurves:
    """A table's picks in km (or `degrees`) and s. Its pairs are branches, unless it has a phase column."""

    project: Project
    notices: tuple[Notice, ...]
    degrees: bool
    title: str

    @property
    def curves(self) -> tuple[Curve, ...]:
        return self.project.refracted

    @property
    def reflected(self) -> tuple[Curve, ...]:
        return self.project.reflected


def curves_from_cells(cells: Cells, options: ReadOptions = AUTOMATIC) -> TableCurves:
    """The curves in a block of cells, by `options.roles` or else by a confident guess."""
    return Table(cells, options).curves()


class Table:
    """A sheet with a role and a unit for each column.

    With `of_shots` the caller knows that each row names its shot, so the columns need no headers.
    """

    def __init__(self, cells: Cells, options: ReadOptions = AUTOMATIC, *, of_shots: bool = False) -> None:
        self._options = options
        _refuse_too_many(cells, options)
        self.sheet = sheet = Block(cells, options.decimal, options.origin_time)
        self._notices: list[Notice] = []
        if options.origin_time is None and lacks_origin_time(sheet, options.roles):
            raise HodographError("table_clock_times", column=sheet.listed(sheet.clocks))
        if of_shots and "numbers" not in sheet.contents:
            raise HodographError("table_no_named_numbers", names="shot_x, receiver_x, t")
        sheet.require_numbers()
        if of_shots and not has_shots(options.roles):
            self.roles = self._guess_line()
        else:
            self.roles = self._guess() if options.roles is None else self._fit(options.roles)
        self._pairs = pair_columns(self.roles)
        check_picks(sum(int(sheet.complete(pair[:2]).sum()) for pair in self._pairs), len(self._pairs))
        self._x_uses = Counter(pair.x for pair in self._pairs)
        self._check_clocks()
        self._fill_groups()
        self._used = [
            index for index, role in enumerate(self.roles) if role not in ("skip", "phase", "record")
        ]
        self._scales = self._column_scales()
        first = self._pairs[0]
        self.length_scale, self.time_scale = self._scales[first.x], self._scales[first.t]

    @property
    def degrees(self) -> bool:
        units = (self.sheet.headers[pair.x].unit for pair in self._pairs)
        return any(unit and unit.quantity == "angle" for unit in units)

    def curves(self) -> TableCurves:
        if "phase" in self.roles or "shot" in self.roles:
            return self._curves_by_phase()
        skipped: list[Skipped] = []
        curves = tuple(self._curve(index, pair, skipped) for index, pair in enumerate(self._pairs))
        notices = self._report(skipped)
        notices += self._doubt_units(
            np.abs(np.concatenate([c.x for c in curves])), np.concatenate([c.t for c in curves])
        )
        return TableCurves(Project(refracted=curves), tuple(notices), self.degrees, self.sheet.title)

    def line(self) -> OpenedLine:
        """The rows as picks of one or many shots. A column headed "offset" counts from its row's shot."""
        if "reverse" in self.roles:
            return self._reversed_line()
        sheet, pair = self.sheet, self._pairs[0]
        column = {role: index for index, role in enumerate(self.roles)}
        needed = [pair.x, pair.t, *(column[role] for role in ("shot", *NORTHINGS) if role in column)]
        optional = [role for role in (*ELEVATIONS, "shot_depth") if role in column]
        rows = np.flatnonzero(self.sheet.complete(needed))
        skipped = incomplete_cells(sheet, needed)
        skipped += [cell for role in optional for cell in incomplete_cells(sheet, [column[role]])]
        heights: dict[str, Any] = {role: np.nan_to_num(self._values(column[role])[rows]) for role in optional}
        if "shot_depth" in heights:  # Some tables count depth downward as negative.
            heights["shot_depth"] = np.abs(heights["shot_depth"])
        phase, record = (
            [str(sheet.columns[column[role]][row]) if role in column else "" for row in rows.tolist()]
            for role in ("phase", "record")
        )
        t, error = self._values(pair.t)[rows], self._errors(pair, rows)
        shot_x, x = self._positions(column, rows)
        line = SurveyLine(shot_x, x, t, error, **heights, phase=unify_spellings(phase), record=record)
        if "shot" in column and "reduced" not in sheet.headers[pair.t].says:
            line, dead = without_dead_traces(line, sheet.first_row + rows + 1)
            self._notices += dead
        notices = self._report(skipped) + self._doubt_units(line.offset, line.t)
        return OpenedLine.of(line, notices, (self.length_scale, self.time_scale))

    def _positions(self, column: dict[Role, int], rows: Integers) -> tuple[Floats, Floats]:
        """Of each row's shot and receiver, along the line."""
        x = self._values(self._pairs[0].x)[rows]
        shot_x = self._values(column["shot"])[rows] if "shot" in column else np.zeros(len(rows))
        if "offset" in self.sheet.headers[self._pairs[0].x].says:
            return shot_x, shot_x + x
        north = np.ravel([self._values(column[role])[rows] for role in NORTHINGS[::-1] if role in column])
        if not len(north) or not np.ptp(north):
            return shot_x, x
        along, said = projected(np.r_[x, shot_x], north)
        self._notices.append(said)
        return along[len(x) :], along[: len(x)]

    def _reversed_line(self) -> OpenedLine:
        """The table does not say where its two shots stand, so they are put where their picks point."""
        skipped: list[Skipped] = []
        forward, reverse = (self._curve(0, pair, skipped) for pair in self._pairs)
        line, said = line_of_reversed(forward, reverse)
        line, dead = without_dead_traces(line, self.sheet.first_row + np.r_[forward.rows, reverse.rows] + 1)
        notices = self._report([replace(cell, place=None) for cell in skipped])
        notices += self._doubt_units(line.offset, line.t)
        return OpenedLine.of(line, (*notices, said, *dead), (self.length_scale, self.time_scale))

    def _check_clocks(self) -> None:
        if self._options.origin_time is None:
            return
        columns = [pair.t for pair in self._pairs if pair.t in self.sheet.clocks]
        for column in columns:
            check_origin(self.sheet.values[column])
        if not columns:
            self._notices.append(warning("option_no_clock_times"))

    def _fill_groups(self) -> None:
        """A phase, a record or a shot and its depth may be written once, at the head of its rows."""
        picked = self.sheet.complete(self._pairs[0][:2])
        for column, role in enumerate(self.roles):
            if role in ("phase", "record", "shot", "shot_y", "shot_depth") and self.sheet.fill_down(
                column, picked
            ):
                self._notices.append(note("table_filled_down", column=self.sheet.listed([column])))

    def _curves_by_phase(self) -> TableCurves:
        opened, shot = self.line(), self._options.shot
        line, notices = opened.line, opened.notices
        if len(line.shots) > 1:
            if shot is None or shot not in range(len(line.shots)):
                raise HodographError("table_several_shots", count=len(line.shots))
            line = line[line.shot == shot]
        roles, side = phase_roles(opened.line, self._options.phases), line.receiver_x - line.shot_x
        project = curves_by_phase(Curve(side, line.t, line.error), line.phase, roles.mapping)
        notices += (*absent_phases(opened.line, self._options.phases), *roles.notices(line.phase))
        return TableCurves(project, notices, self.degrees, self.sheet.title)

    def _guess(self) -> tuple[Role, ...]:
        sheet, guess = self.sheet, guess_roles(self.sheet)
        if runs_along_rows(sheet):
            raise HodographError("table_along_rows")
        if not guess.confident:
            filled = [index for index, content in enumerate(sheet.contents) if content != "blank"]
            if len(filled) == 1:
                raise HodographError("table_one_column", column=sheet.listed(filled))
            raise HodographError("table_columns_unclear", columns=sheet.listed(filled))
        guess = replace(guess, roles=with_station_roles(sheet, guess.roles))
        self._notices += _explain(sheet, guess)
        return guess.roles

    def _guess_line(self) -> tuple[Role, ...]:
        guess = guess_roles(self.sheet)
        if "reverse" in guess.roles:
            return guess.roles
        roles = guess.roles if guess.confident and "shot" in guess.roles else line_roles(self.sheet)
        roles = with_station_roles(self.sheet, roles)
        self._notices += _explain_line(self.sheet, roles)
        return roles

    def _fit(self, roles: tuple[Role, ...]) -> tuple[Role, ...]:
        if set(roles[self.sheet.width :]) - {"skip"}:
            raise HodographError("table_too_many_roles", given=len(roles), count=self.sheet.width)
        rest: tuple[Role, ...] = ("skip",)
        roles = (*roles, *rest * self.sheet.width)[: self.sheet.width]
        return with_station_roles(self.sheet, roles) if self._options.elevations_by_header else roles

    def _column_scales(self) -> dict[int, float]:
        lengths = [index for index in self._used if self.roles[index] not in ("t", "reverse", "error")]
        times = [index for index in self._used if self.roles[index] in ("t", "reverse", "error")]
        units = [self.sheet.headers[index].unit for index in lengths]
        if self.degrees and any(unit and unit.quantity == "length" for unit in units):
            raise HodographError("table_mixed_distances", columns=self.sheet.listed(lengths))
        scales = {}
        for columns, quantities, default in (
            (lengths, ("length", "angle"), self._options.length_scale),
            (times, ("time",), self._options.time_scale),
        ):
            found, notices = self.sheet.scales(columns, quantities, default)
            scales.update(found)
            self._notices += notices
        return scales

    def _doubt_units(self, offset: Floats, time: Floats) -> list[Notice]:
        """Where nobody named the units, km and s are only a guess."""
        named = self._options.pick_scales or any(self.sheet.headers[column].unit for column in self._used)
        guessed = not named and self.length_scale == self.time_scale == 1
        return [warning("units_maybe_site")] if guessed and is_soil_kilometres_deep(offset, time) else []

    def _values(self, column: int) -> Floats:
        return self.sheet.values[column] / self._scales[column]

    def _curve(self, index: int, pair: Pair, skipped: list[Skipped]) -> Curve:
        sheet = self.sheet
        complete = self.sheet.complete((pair.x, pair.t))
        shares_x = self._x_uses[pair.x] > 1
        stray = []
        for row in np.flatnonzero(~complete & ~sheet.set_aside).tolist():
            texts = sheet.columns[pair.x][row], sheet.columns[pair.t][row]
            if not texts[1] and (shares_x or not texts[0]):
                continue
            for side, column in enumerate((pair.x, pair.t)):
                value = float(sheet.values[column][row]) / self._scales[column]
                if texts[side]:
                    stray.append(
                        StrayCell(row, side, str(texts[side]) if np.isnan(value) else f"{value:.15g}")
                    )
                if texts[side] and (np.isnan(value) or not texts[1 - side]):
                    skipped.append(Skipped(row, column, Place("refracted", index, row, side)))
        rows = np.flatnonzero(complete)
        x, t = self._values(pair.x)[rows], self._values(pair.t)[rows]
        return Curve(x, t, self._errors(pair, rows), rows=rows, stray=tuple(stray))

    def _errors(self, pair: Pair, rows: np.ndarray) -> Floats:
        """An error that is no number, or is negative, counts as unknown. Its pick stays."""
        if pair.error is None:
            return np.zeros(len(rows))
        values = self._values(pair.error)[rows]
        bad = [row for row in rows[~(values >= 0)].tolist() if self.sheet.columns[pair.error][row]]
        if bad:
            cells = ", ".join(self.sheet.name(row, pair.error) for row in bad[:100])
            self._notices.append(warning("cell_bad_error", count=len(bad), cells=cells))
        return np.where(values >= 0, values, 0.0)

    def _report(self, skipped: list[Skipped]) -> list[Notice]:
        sheet = self.sheet
        notices = self._notices + sheet.notices(self._used) + report_skipped(sheet, skipped)
        for pair in self._pairs:
            if "reduced" in sheet.headers[pair.t].says:
                notices.append(warning("table_reduced_times", column=self.sheet.listed([pair.t])))
        return list({repr(notice): notice for notice in notices}.values())

    def with_headed_waves(self, job: Opened) -> Opened:
        """A job of this table's pairs, with those that are headed as S phases made S curves."""
        if "phase" in self.roles or self._options.phases is not None:
            return job
        mapping = shear_columns([self._headings(pair) for pair in self._pairs])
        return with_roles(job, mapping) if mapping else job

    def reflection_warnings(self) -> list[Notice]:
        """For a table that is opened whole: columns whose headers call them reflections."""
        return [
            warning(
                "table_reflection_as_branch", Place("refracted", index), column=self.sheet.listed([pair.t])
            )
            for index, pair in enumerate(self._pairs)
            if any("reflected" in read_header(text).says for text in self._headings(pair))
        ]

    def _headings(self, pair: Pair) -> list[str]:
        """The cells above a pair. Several words in a cell that is alone in its row are the sheet's title."""
        above = self.sheet.cells[max(0, (self.sheet.header_row or 0) - 1) : self.sheet.first_row]
        rows = [row for row in above if sum(map(bool, row)) > 1 or len("".join(row).split()) == 1]
        return [row[column] for row in rows for column in (pair.x, pair.t)]


def _refuse_too_many(cells: Cells, options: ReadOptions) -> None:
    """Count the picks of a long table by the roles of its top, before all its numbers are parsed."""
    if len(cells) <= _SAMPLE_ROWS or sum(map(len, cells)) <= 2 * MOST_PICKS:
        return
    top = Block(cells[:_SAMPLE_ROWS], options.decimal, options.origin_time)
    times = [column for column, role in enumerate(options.roles or guess_roles(top).roles) if role == "t"]
    body = cells[top.first_row :]
    check_picks(sum(row[c][-1:].isdigit() for c in times for row in body if c < len(row)))


def _explain(sheet: Block, guess: ColumnGuess) -> Iterator[Notice]:
    """Say what was made of the columns, wherever that is more than plain pairs."""
    roles = guess.roles
    if "shot" in roles and not guess.headers[roles.index("shot")]:
        yield warning("table_bare_shots", column=sheet.listed([roles.index("shot")]))
    if not guess.plain:
        x, t = (
            sheet.listed([i for i, role in enumerate(roles) if role in names])
            for names in (["x"], ["t", "reverse"])
        )
        yield note("table_columns_guessed", x=x, t=t)
    if roles[0] == "x" and sheet.contents[0] == "blank" and not guess.headers[0]:
        yield note("table_first_empty")
    headed = any(header.meaning == "t" for header in sheet.headers)
    for index, role in enumerate(roles):
        bare = headed and not guess.headers[index] and sheet.contents[index] == "numbers"
        if role == "error":
            yield note("table_column_errors", column=sheet.listed([index]))
        elif bare and role == "t":
            yield warning("table_unheaded_curve", columns=sheet.listed([index - 1, index]))
        elif bare and role == "skip" and index > roles.index("t"):
            yield warning("table_column_unused", column=sheet.listed([index]))
        elif role == "skip" and sheet.contents[index] != "blank":
            yield note("table_column_unused", column=sheet.listed([index]))


def _explain_line(sheet: Block, roles: tuple[Role, ...]) -> Iterator[Notice]:
    """One shot's curve needs only its offsets, but a line needs every shot and receiver in its true place."""
    shot, x, t = (roles.index(role) for role in ("shot", "x", "t"))
    from_offsets = "offset" in sheet.headers[x].says
    for name, column in {"shot_x": shot, "receiver_x": x, "t": t}.items():
        named = header_means(sheet.headers[column], name) or (column == x and from_offsets)
        if sheet.header_row is not None and not named:
            yield note("table_column_by_position", column=sheet.listed([column]), name=name)
    if from_offsets and not (names_length(sheet.headers[shot]) and (sheet.values[x] < 0).any()):
        yield warning("table_line_from_offsets", shot=sheet.listed([shot]), offset=sheet.listed([x]))
    for index, role in enumerate(roles):
        if role == "skip" and sheet.contents[index] != "blank":
            yield note("table_column_unused", column=sheet.listed([index]))

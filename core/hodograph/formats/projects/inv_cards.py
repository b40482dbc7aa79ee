"""INV1's input file, read. The layout follows Burmin, Ngo and Tran (2014): see docs/formats.md."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import decode, split_lines
from hodograph.formats.files import read_bytes, reading
from hodograph.formats.fortran import Card
from hodograph.formats.options import Opened
from hodograph.formats.projects.inv_axes import automatic_ranges
from hodograph.formats.tables.numerals import parse_number
from hodograph.limits import check_picks
from hodograph.survey.project import Curve, Geometry, Layer, Parameters, Project, Seafloor

GEOMETRIES: tuple[Geometry, ...] = ("flat", "sphere-km", "sphere-deg")
TITLE_WIDTH = 76
AXES = ("x", "t", "v", "z")
DRAWING = {"background": 7, "scales": [4.0, 0.5, 2.0, 1.0]}
"""INV1's screen colour and plot scales in the paper's test. Others are kept in `extras["inv1"]`."""

FloorReader = Callable[[str], Seafloor]


def parse_inv(text: str, file: str, read_floor: FloorReader) -> list[Opened]:
    """Every job of an INV1 file. `read_floor` is given the name of each relief file."""
    lines, start = split_lines(text), 0
    jobs: list[Opened] = []
    picks = 0
    while True:
        job = _best_reading(lines, start, file, read_floor)
        picks += sum(len(curve) for *_, curve in job.project.curves())
        check_picks(picks, saved=True)
        jobs.append(Opened(job.project, tuple(job.notices)))
        if not job.continues:
            return jobs
        start = job.next_line


def floor_beside(path: Path) -> FloorReader:
    """Finds relief files in the folder of `path`, in any letter case. A folder in the name is ignored."""

    def read_floor(name: str) -> Seafloor:
        wanted = PureWindowsPath(name).name
        with reading(path.parent / "*"):
            found = [file for file in path.parent.iterdir() if file.name.casefold() == wanted.casefold()]
        if not found:
            raise HodographError("inv_no_relief", name=name, file=path.name)
        file = min(found, key=lambda file: file.name != wanted)
        try:
            return parse_relief(decode(read_bytes(file), file.name)[0])
        except HodographError as error:
            raise HodographError("inv_in_relief", name=file.name, problem=error.notice) from error

    return read_floor


def parse_relief(text: str) -> Seafloor:
    """An I4 count, then x, z pairs in F8.3, any number of pairs a line. The paper gives no format for the
    pairs, so numbers that are merely spaced apart are read too."""
    head, *lines = split_lines(text)
    count = Card(head.strip(), 1).integer(8)
    values = [value for number, line in enumerate(lines, 2) for value in _relief_line(line.rstrip(), number)]
    if len(values) != 2 * count:
        raise HodographError("inv_relief_count", count=count, found=len(values) / 2)
    return Seafloor(values[::2], values[1::2])


def _relief_line(line: str, number: int) -> list[float]:
    spaced = [parse_number(field) for field in line.split()]
    in_columns = len(line) % 8 == 0 and all(
        line[end - 1] != " " or not line[end - 8 : end].strip() for end in range(8, len(line) + 1, 8)
    )
    if not in_columns and None not in spaced:
        return [value for value in spaced if value is not None]
    card = Card(line, number)
    return [card.real(8) for _ in range(2 * math.ceil(len(line) / 16))]


def _best_reading(lines: list[str], start: int, file: str, read_floor: FloorReader) -> "_Job":
    """Whether an empty curve leaves a blank line is not known, and a blank line is also a row of zeros."""
    readings, errors = [], []
    for blank_for_empty in (True, False):
        try:
            readings.append(_Job(lines, start, file, read_floor, blank_for_empty))
        except HodographError as error:
            errors.append(error)
        if readings and not readings[-1].doubts:
            break
    if not readings:
        raise errors[0]
    return min(readings, key=lambda job: job.doubts)


class _Job:
    """Items 1 to 11, read in order."""

    def __init__(
        self, lines: list[str], start: int, file: str, read_floor: FloorReader, blank_for_empty: bool
    ) -> None:
        self._lines, self.next_line, self._file, self._blank_for_empty = lines, start, file, blank_for_empty
        self._cards: list[Card] = []
        self.notices: list[Notice] = []
        title, background = _title(self._card(1).text)
        general = self._card(2)
        branches, marine, layers, geometry = (general.integer(4) for _ in range(4))
        reals, flags = [general.real(8) for _ in range(7)], [general.integer(4) for _ in range(2)]
        if branches < 1 or layers < 0 or geometry not in range(len(GEOMETRIES)):
            raise HodographError(
                "inv_bad_general", line=general.number, branches=branches, layers=layers, geometry=geometry
            )
        check_picks(0, 3 * branches - 2)
        axes = [card.real(8) for card in (self._card(3), self._card(4)) for _ in range(6)]
        reflected = self._curves(2 * (branches - 1), 5)
        refracted = self._curves(branches, 7)
        seafloor = read_floor(self._card(9).text[:12].strip()) if marine else None
        known_layers = tuple(self._layer() for _ in range(layers))
        self.continues = self._closing()
        self._note_implied_point()
        try:
            parameters = _parameters(GEOMETRIES[geometry], reals, flags, refracted[0])
        except HodographError as error:
            raise HodographError("card_in_line", line=general.number, problem=error.notice) from error
        reflected = reflected if any(map(len, reflected)) else ()
        project = Project(title, refracted, reflected, known_layers, seafloor, parameters)
        self.project = replace(project, extras=_extras(project, background, axes))

    @property
    def doubts(self) -> int:
        return sum(notice.level == "warning" for notice in self.notices)

    def _card(self, item: int) -> Card:
        if self.next_line >= len(self._lines):
            raise HodographError("inv_cut_short", file=self._file, item=item)
        self.next_line += 1
        self._cards.append(Card(self._lines[self.next_line - 1], self.next_line))
        return self._cards[-1]

    def _curves(self, number: int, item: int) -> tuple[Curve, ...]:
        """The counts in 20I4, then each curve from a new line."""
        counts: list[int] = []
        while len(counts) < number:
            card = self._card(item)
            counts += [card.integer(4) for _ in range(min(20, number - len(counts)))]
            if min(counts) < 0:
                raise HodographError("inv_bad_count", line=card.number)
            self._check_spent(card)
        check_picks(sum(counts), saved=True)
        return tuple(self._curve(count, item + 1) for count in counts)

    def _curve(self, count: int, item: int) -> Curve:
        following = self._lines[self.next_line : self.next_line + 1]
        if not count and self._blank_for_empty and following and not following[0].strip():
            self.next_line += 1
        values: list[float] = []
        while len(values) < 2 * count:
            card, fields = self._card(item), min(10, 2 * count - len(values))
            short = len(card.text.rstrip()) <= 8 * (fields - 1) and count > 1
            if self.next_line == len(self._lines) and len(card.text) < 8 * fields:
                raise HodographError("inv_cut_short", file=self._file, item=item)
            values += [card.real(8) for _ in range(fields)]
            if short:
                self.notices.append(warning("inv_short_line", line=card.number, count=fields))
            self._check_spent(card)
        return Curve(values[::2], values[1::2])

    def _check_spent(self, card: Card) -> None:
        """Columns 81 on are not part of a card."""
        unread = card.rest[: len(card.rest) - max(0, len(card.text) - 80)]
        if unread.strip(" 0."):
            self.notices.append(warning("inv_unread_fields", line=card.number, text=unread.strip()[:40]))

    def _layer(self) -> Layer:
        card = self._card(10)
        values = [card.real(8) for _ in range(3)]
        try:
            return Layer(*values)
        except HodographError as error:
            raise HodographError("card_in_line", line=card.number, problem=error.notice) from error

    def _closing(self) -> bool:
        if self.next_line >= len(self._lines):
            self.notices.append(warning("file_no_ending", file=self._file))
            return False
        card = self._card(11)
        flag = card.integer(4)
        if flag not in (0, 1) or "." in card.text[:16]:
            raise HodographError("inv_bad_ending", line=card.number, text=card.text.strip()[:40])
        more = any(self._lines[index].strip() for index in range(self.next_line, len(self._lines)))
        if more and not flag:
            self.notices.append(warning("file_unread_lines", line=self.next_line + 1))
        if flag and not more:
            self.notices.append(warning("file_no_ending", file=self._file))
        return bool(flag) and more

    def _note_implied_point(self) -> None:
        for card in self._cards:
            if card.implied:
                self.notices.append(
                    note("card_implied_point", line=card.number, text=card.implied[0], value=card.implied[1])
                )
                return


def _title(line: str) -> tuple[str, int]:
    """The title and the colour after it. In UTF-8 the columns may have been counted in bytes."""
    start = len(line) - 4 if len(line.encode()) == 80 else TITLE_WIDTH
    colour = line[start:].strip()
    if colour and not (colour.isascii() and colour.isdigit() and len(colour) <= 4):
        return line.strip(), 0
    return line[:start].strip(), int(colour or 0)


def _parameters(geometry: Geometry, reals: list[float], flags: list[int], first: Curve) -> Parameters:
    """Zero means "not given". An inflection no farther out than the first pick means a surface source."""
    source_x, source_z, inflection, water, surface, given_reduction, shown_reduction = reals
    start = float(np.abs(first.x - source_x).min()) if len(first) else math.inf
    return Parameters(
        geometry=geometry,
        source_x=source_x,
        source_z=source_z,
        inflection_x=inflection if inflection and abs(inflection - source_x) > start else None,
        surface_velocity=surface or None,
        water_velocity=water or Parameters.water_velocity,
        input_reduction_velocity=given_reduction or None,
        display_reduction_velocity=shown_reduction or given_reduction or 8.0,
        method="x-t" if flags[0] else "x",
        compute_reflections=bool(flags[1]),
    )


def _extras(project: Project, background: int, axes: list[float]) -> dict[str, Any]:
    """A range that we wrote for want of the user's own becomes automatic again."""
    automatic, stated = automatic_ranges(project), zip(AXES, axes[1::3], axes[2::3], strict=True)
    ranges = {key: [low, high] for key, low, high in stated if low < high and [low, high] != automatic[key]}
    drawing = {"background": background, "scales": axes[::3]}
    return ({"ranges": ranges} if ranges else {}) | ({"inv1": drawing} if drawing != DRAWING else {})

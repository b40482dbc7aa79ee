"""INV1's input file, written, with an account of what it could not hold. `inv_cards` reads it."""

import re
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, astuple, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.decoding import decode
from hodograph.formats.files import PathLike, write_atomically
from hodograph.formats.fortran import real_field
from hodograph.formats.options import Opened
from hodograph.formats.projects.inv_axes import automatic_ranges
from hodograph.formats.projects.inv_cards import (
    AXES,
    DRAWING,
    GEOMETRIES,
    TITLE_WIDTH,
    parse_inv,
    parse_relief,
)
from hodograph.limits import LARGEST_NUMBER, is_number
from hodograph.numerics.arrays import Floats
from hodograph.survey.phase import KINDS
from hodograph.survey.project import Curve, Project, Seafloor
from hodograph.survey.waves import waves_in

_MOST_POINTS = 9999
_ROUNDING = 1e-5
"""Eight columns keep about six digits; a relative change up to this is not worth a word."""


def write_inv(projects: Project | Sequence[Project], path: PathLike) -> list[Notice]:
    """Write one job or several, and each sea floor beside them. Returns what the format could not hold.

    The losses are found by reading the result back, before anything reaches the disk.
    """
    given = [projects] if isinstance(projects, Project) else list(projects)
    shifts = [note("inv_shift_applied", shift=shift) for shift in map(_typed_shift, given) if shift]
    jobs = list(map(_with_shift_applied, given))
    target = Path(path)
    reliefs = {_relief_name(job.seafloor): _relief(job.seafloor) for job in jobs if job.seafloor}

    def parsed(data: bytes) -> list[Opened]:
        return parse_inv(decode(data, target.name)[0], target.name, lambda name: parse_relief(reliefs[name]))

    # The reader knows an automatic range by working it out again, so it is made from the picks as rounded.
    rounded = [job.project for job in parsed(_encoded(jobs))]
    data = _encoded([_with_ranges(job, back) for job, back in zip(jobs, rounded, strict=True)])
    read_back = parsed(data)
    for name, text in reliefs.items():
        write_atomically(target.with_name(name), text.encode("ascii"))
    write_atomically(target, data)
    losses = [
        notice for job, back in zip(jobs, read_back, strict=True) for notice in _losses(job, back.project)
    ]
    return losses + shifts + [note("inv_relief_written", name=name) for name in reliefs]


def _typed_shift(project: Project) -> float:
    return 0.0 if project.parameters.time_shift == "auto" else project.parameters.time_shift


def _with_shift_applied(project: Project) -> Project:
    """INV1 has no time shift, so one that was typed comes off the times, and the model stays the same."""
    if not (shift := _typed_shift(project)):
        return project
    refracted, reflected = (tuple(replace(c, t=c.t - shift) for c in project.table(kind)) for kind in KINDS)
    parameters = replace(project.parameters, time_shift=0.0)
    return replace(project, refracted=refracted, reflected=reflected, parameters=parameters)


def _encoded(jobs: list[Project]) -> bytes:
    """In DOS's Cyrillic code page, as INV1 shows it, if that reads back unchanged; else in UTF-8."""
    dos = _text(jobs, "cp866")
    data = dos.encode("cp866", "replace")
    return data if decode(data, "")[0] == dos else _text(jobs, "utf-8").encode("utf-8")


def _text(jobs: list[Project], encoding: str) -> str:
    cards = (
        card for n, job in enumerate(jobs, 1) for card in (*_cards(job, encoding), _integers([n < len(jobs)]))
    )
    return "".join(f"{card}\r\n" for card in cards)


def _cards(project: Project, encoding: str) -> Iterator[str]:
    """Items 1 to 10."""
    picked = [index for index, curve in enumerate(project.reflected) if len(curve.used)]
    branches = max(1, len(project.refracted), picked[-1] // 2 + 2 if picked else 0)
    drawing = _drawing(project)
    yield _title(project.title, encoding) + _integers([drawing["background"]])
    yield _general(project, branches)
    axes = [
        value
        for key, scale in zip(AXES, drawing["scales"], strict=True)
        for value in (scale, *_range(project, key))
    ]
    yield from _rows([real_field(value) for value in axes], 6)
    for curves, count in ((project.reflected, 2 * (branches - 1)), (project.refracted, branches)):
        curves = (*curves, *[Curve()] * count)[:count]
        yield from _rows([_integers([len(curve.used)]) for curve in curves], 20)
        for curve in curves:
            yield from _pairs(curve.x[curve.used], curve.t[curve.used])
    if project.seafloor:
        yield _relief_name(project.seafloor)
    for layer in project.known_layers:
        yield "".join(map(real_field, astuple(layer)))


def _title(title: str, encoding: str) -> str:
    """76 bytes, since Fortran counts columns in bytes."""
    text = "".join(letter if letter.isprintable() else " " for letter in title[:TITLE_WIDTH])
    while len(text.encode(encoding, "replace")) > TITLE_WIDTH:
        text = text[:-1]
    return text + " " * (TITLE_WIDTH - len(text.encode(encoding, "replace")))


def _general(project: Project, branches: int) -> str:
    given = project.parameters
    first = project.refracted[0].x[project.refracted[0].used] if project.refracted else np.zeros(0)
    start = float(first[np.abs(first - given.source_x).argmin()]) if len(first) else given.source_x
    counts = [
        branches,
        project.seafloor is not None,
        len(project.known_layers),
        GEOMETRIES.index(given.geometry),
    ]
    reals = [
        given.source_x,
        given.source_z,
        start if given.inflection_x is None or given.inflection_x == "auto" else given.inflection_x,
        given.water_velocity if project.seafloor or given.has_water_velocity else 0,
        given.surface_velocity or 0,
        given.input_reduction_velocity or 0,
        project.reduction_velocity() or 0,
    ]
    return (
        _integers(counts)
        + "".join(map(real_field, reals))
        + _integers([given.method == "x-t", given.compute_reflections])
    )


def _is_real(value: Any) -> bool:
    return is_number(value, LARGEST_NUMBER / 2)


def _drawing(project: Project) -> dict[str, Any]:
    match project.extras.get("inv1"):
        case {"background": int(colour), "scales": [_, _, _, _] as scales} if (
            0 <= colour <= _MOST_POINTS and all(map(_is_real, scales))
        ):
            return {"background": colour, "scales": scales}
    return DRAWING


def _with_ranges(project: Project, rounded: Project) -> Project:
    """INV1 has no automatic axes, so each that the user has not fixed gets a range that holds the data."""
    fixed = {key: [low, high] for key in AXES for low, high in [_range(project, key)] if low < high}
    return replace(project, extras={**project.extras, "ranges": automatic_ranges(rounded) | fixed})


def _range(project: Project, key: str) -> tuple[float, float]:
    """An axis with both ends fixed, or two zeros."""
    ranges = project.extras.get("ranges")
    match ranges.get(key) if isinstance(ranges, dict) else None:
        case [low, high] if _is_real(low) and _is_real(high):
            return low, high
    return 0, 0


def _integers(values: Iterable[int]) -> str:
    numbers = [int(value) for value in values]
    if max(numbers) > _MOST_POINTS:
        raise HodographError("inv_too_many", count=max(numbers), limit=_MOST_POINTS)
    return "".join(f"{number:4d}" for number in numbers)


def _rows(fields: list[str], length: int) -> list[str]:
    return ["".join(fields[start : start + length]) for start in range(0, len(fields), length)]


def _pairs(first: Floats, second: Floats) -> list[str]:
    return _rows([real_field(value) for value in np.c_[first, second].ravel().tolist()], 10)


def _relief(floor: Seafloor) -> str:
    return "".join(f"{line}\r\n" for line in (_integers([len(floor.x)]), *_pairs(floor.x, floor.z)))


def _relief_name(floor: Seafloor) -> str:
    """Twelve characters from the content, so that no other survey's relief is ever overwritten."""
    return f"{zlib.crc32(_relief(floor).encode('ascii')):08X}.REL"


def _losses(project: Project, back: Project) -> Iterator[Notice]:
    curves = [curve for *_, curve in project.curves()]
    if "S" in waves_in(project):
        yield warning("inv_shear_unmarked") if project.wave == "S" else warning("inv_lost_shear")
    if left_out := sum(len(curve) - len(curve.used) for curve in curves):
        yield warning("inv_lost_picks", count=left_out)
    if any(curve.error.any() for curve in curves):
        yield warning("inv_lost_errors")
    kept = asdict(back.parameters)
    if not _is_real(shown := project.parameters.display_reduction_velocity):
        kept["display_reduction_velocity"] = shown  # Imports choose "auto" or none; only the plots differ.
    if changed := [
        name for name, value in asdict(project.parameters).items() if not _alike(value, kept[name])
    ]:
        yield warning("inv_lost_parameters", names=", ".join(changed))
    if (worst := _worst_rounding(project, back)) > _ROUNDING:
        yield warning("inv_rounded", percent=100 * worst)
    if re.sub(r"\s", " ", project.title).strip() != back.title:
        yield note("inv_lost_title", title=back.title)
    if any(curve.stray or curve.name for curve in curves):
        yield note("inv_lost_text")
    if lost := [key for key, value in project.extras.items() if value and back.extras.get(key) != value]:
        yield note("inv_lost_extras", names=", ".join(lost))
    if len(back.refracted) > max(1, len(project.refracted)):
        yield note("inv_added_branches", count=len(back.refracted) - len(project.refracted))


def _alike(value: Any, kept: Any) -> bool:
    return (
        abs(value - kept) <= _ROUNDING * abs(value)
        if _is_real(value) and _is_real(kept)
        else bool(value == kept)
    )


def _worst_rounding(project: Project, back: Project) -> float:
    """The largest change of a column of numbers, as a fraction of that column's span."""
    columns = [
        (getattr(curve, name)[curve.used], getattr(kept, name))
        for kind in KINDS
        for curve, kept in zip_longest(project.table(kind), back.table(kind), fillvalue=Curve())
        for name in "xt"
    ]
    if project.seafloor and back.seafloor:
        columns += [(project.seafloor.x, back.seafloor.x), (project.seafloor.z, back.seafloor.z)]
    for layer, kept_layer in zip(project.known_layers, back.known_layers, strict=True):
        columns += zip(np.c_[list(astuple(layer))], np.c_[list(astuple(kept_layer))], strict=True)
    changes = (
        np.abs(values - kept).max() / max(np.ptp(values) or np.abs(values).max(), 1e-12)
        for values, kept in columns
        if len(values)
    )
    return float(max(changes, default=0))

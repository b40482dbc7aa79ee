"""A record section from a SEG-Y file, through segyio. Byte numbers are those of the SEG-Y standard."""

import os
import shutil
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike, reading
from hodograph.formats.shots import along_line
from hodograph.formats.signatures import SEGY_HEAD, segy_byte_order
from hodograph.limits import MOST_SAMPLES
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import EARTH_RADIUS

_SAMPLE_FORMATS = (1, 2, 3, 5, 6, 8, 9, 10, 11, 12, 16)
_KM_PER_FOOT = 0.0003048
_DEGREES_PER_UNIT = {2: 1 / 3600, 3: 1.0}
_BEYOND_REACH = 300.0
"""Offset over record length, in km/s, that not even a section in reduced time has."""


@dataclass(frozen=True, eq=False)
class RecordSection:
    """`traces[i, j]` was recorded `offset[i]` km from the source (signed), `start[i] + j * interval` s after
    the shot."""

    traces: NDArray[np.float32]
    offset: Floats
    start: Floats
    interval: float
    notices: tuple[Notice, ...]


def read_section(
    path: PathLike,
    *,
    first_offset: float | None = None,
    spacing: float | None = None,
    reduction_velocity: float | None = None,
) -> RecordSection:
    """The traces with their offsets and true times.

    Offsets come from `first_offset` and `spacing` (km) if a spacing is given, else from the offset field,
    else from the coordinates. `reduction_velocity` (km/s) is one that the traces are already reduced by.
    """
    file = Path(path)
    with _open(file) as segy:
        if segy.tracecount * len(segy.samples) > MOST_SAMPLES:
            raise HodographError("limit_samples", file=file.name, limit=MOST_SAMPLES)
        headers = _Headers(segy, file.name)
        notices: list[Notice] = []
        if spacing:
            offset = (first_offset or 0.0) + spacing * np.arange(segy.tracecount)
        else:
            offset, notices = headers.offsets()
        with np.errstate(over="ignore", invalid="ignore"):
            traces = np.asarray(segy.trace.raw[:], np.float32).reshape(segy.tracecount, -1)
        if (records := len(np.unique(headers.field("FieldRecord")))) > 1 and records < segy.tracecount:
            notices.append(warning("segy_several_records", count=records))
    if broken := int(np.count_nonzero(~np.isfinite(traces))):
        np.nan_to_num(traces, copy=False, posinf=0, neginf=0)
        notices.append(warning("segy_bad_samples", count=broken))
    start = headers.delay + (np.abs(offset) / reduction_velocity if reduction_velocity else 0)
    return RecordSection(traces, offset, start, headers.interval, tuple(notices))


class _Headers:
    def __init__(self, segy: Any, file: str) -> None:
        import segyio

        self._segy, self._file, self._fields = segy, file, segyio.TraceField
        stated = segy.bin[segyio.BinField.Interval], int(self.field("TRACE_SAMPLE_INTERVAL")[0])
        microseconds = (stated[1] or stated[0]) & 0xFFFF
        if not microseconds:
            raise HodographError("segy_no_interval", file=file)
        self.interval = microseconds / 1e6
        self.delay = self._scaled("DelayRecordingTime", "ScalarTraceHeader") / 1000
        self._km_per_unit = _KM_PER_FOOT if segy.bin[segyio.BinField.MeasurementSystem] == 2 else 0.001

    def field(self, name: str) -> Floats:
        return np.asarray(self._segy.attributes(getattr(self._fields, name))[:], float)

    def offsets(self) -> tuple[Floats, list[Notice]]:
        """The offset field holds whole metres and has no scalar, so the coordinates check and refine it."""
        stated, measured = self.field("offset") * self._km_per_unit, self._from_coordinates()
        has_stated, has_measured = self._is_usable(stated), self._is_usable(measured)
        if has_stated and has_measured:
            ratio = np.abs(stated).sum() / np.abs(measured).sum()
            if np.abs(np.abs(stated) - np.abs(measured)).max() <= self._km_per_unit:
                return (np.copysign(measured, stated) if stated.min() < 0 else measured), []
            if ratio > 5 and abs(np.log10(ratio) - round(np.log10(ratio))) < 0.01:
                return measured, [warning("segy_offset_units", ratio=ratio)]
            if abs(ratio - 1) > 0.05:
                return stated, [warning("segy_offsets_disagree", ratio=ratio)]
        if has_stated:
            return stated, []
        if has_measured:
            return measured, [note("segy_from_coordinates")]
        farthest = float(max(np.abs(values).max() if np.ptp(values) else 0 for values in (stated, measured)))
        reason = (
            note("segy_offsets_absurd", offset=farthest, length=self._duration)
            if farthest
            else note("segy_offsets_empty")
        )
        raise HodographError("segy_no_offsets", file=self._file, reason=reason)

    @property
    def _duration(self) -> float:
        return float(max(self.delay.max(), 0) + self.interval * len(self._segy.samples))

    def _is_usable(self, offset: Floats) -> bool:
        varies = np.ptp(offset) > 0 if len(offset) > 1 else offset.any()
        return bool(varies and np.median(np.abs(offset)) < _BEYOND_REACH * self._duration)

    def _scaled(self, name: str, scalar: str) -> Floats:
        """A positive scalar multiplies, a negative one divides, and 0 counts as 1."""
        factor = self.field(scalar)
        return self.field(name) * np.maximum(factor, 1) / np.maximum(-factor, 1)

    def _from_coordinates(self) -> Floats:
        """Distance from source to receiver, signed along the line. Angles go by the haversine formula."""
        source_x, source_y, x, y = (
            self._scaled(name, "SourceGroupScalar") for name in ("SourceX", "SourceY", "GroupX", "GroupY")
        )
        east, north = x - source_x, y - source_y
        if degrees := _DEGREES_PER_UNIT.get(int(self.field("CoordinateUnits")[0])):
            east, north, first, second = np.radians(np.array([east, north, source_y, y]) * degrees)
            haversine = np.sin(north / 2) ** 2 + np.cos(first) * np.cos(second) * np.sin(east / 2) ** 2
            distance = 2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(haversine, 0, 1)))
        else:
            distance = np.hypot(east, north) * self._km_per_unit
        return np.where(along_line(east, north) < 0, -distance, distance)


@contextmanager
def _open(file: Path) -> Iterator[Any]:
    import segyio

    with reading(file), file.open("rb") as stream:
        head = stream.read(SEGY_HEAD)
    if not head:
        raise HodographError("file_empty", file=file.name)
    order = segy_byte_order(head)
    if order is None:
        raise HodographError("segy_not_segy", file=file.name)
    if (code := int.from_bytes(head[3224:3226], order)) not in _SAMPLE_FORMATS:
        raise HodographError("segy_sample_format", file=file.name, code=code)
    with reading(file), _ascii_name(file) as name, warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="segyio")
        try:
            with segyio.open(name, ignore_geometry=True, endian=order) as segy:
                if not len(segy.samples):
                    raise HodographError("segy_damaged", file=file.name)
                yield segy
        except HodographError:
            raise
        except (RuntimeError, OSError, ValueError, IndexError) as error:
            raise HodographError("segy_damaged", file=file.name) from error


@contextmanager
def _ascii_name(file: Path) -> Iterator[str]:
    """A name for the file that segyio can open: it calls C's fopen, which on Windows takes no UTF-8.

    The temporary folder is under the user's name, which may be Cyrillic too; the public one is not.
    """
    folders = [tempfile.gettempdir(), os.environ.get("PUBLIC", ""), os.environ.get("PROGRAMDATA", "")]
    folder = next((name for name in folders if name and name.isascii()), None)
    if str(file).isascii() or folder is None:
        yield str(file)
        return
    with tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True) as scratch:
        alias = Path(scratch, "section.sgy")
        try:
            alias.symlink_to(file.resolve())
        except OSError:
            shutil.copyfile(file, alias)
        yield str(alias)

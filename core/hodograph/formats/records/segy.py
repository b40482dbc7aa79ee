"""A record section from a SEG-Y file, through segyio. Byte numbers are those of the SEG-Y standard."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.formats.files import PathLike
from hodograph.formats.records.segy_file import FileHeader, open_segy
from hodograph.limits import MOST_SAMPLES
from hodograph.numerics.arrays import Floats
from hodograph.survey.map_positions import along_line
from hodograph.survey.project import EARTH_RADIUS

_TIME_SCALARS = (0, 1, 10, 100, 1000, 10_000)
_KM_PER_FOOT = 0.0003048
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
    with open_segy(file) as (segy, head):
        if segy.tracecount * len(segy.samples) > MOST_SAMPLES:
            raise HodographError("limit_samples", file=file.name, limit=MOST_SAMPLES)
        headers = _Headers(segy, head, file.name)
        notices = headers.notices
        if spacing:
            offset = (first_offset or 0.0) + spacing * np.arange(segy.tracecount)
        else:
            offset, said = headers.offsets()
            notices += said
        with np.errstate(over="ignore", invalid="ignore"):
            traces = np.asarray(segy.trace.raw[:], np.float32).reshape(segy.tracecount, -1)
        if (records := len(np.unique(headers.field("FieldRecord")))) > 1 and records < segy.tracecount:
            notices.append(warning("segy_several_records", count=records))
    if broken := int(np.count_nonzero(~np.isfinite(traces))):
        np.nan_to_num(traces, copy=False, posinf=0, neginf=0)
        notices.append(warning("segy_bad_samples", count=broken))
    start = headers.delay + (np.abs(offset) / reduction_velocity if reduction_velocity else 0)
    return RecordSection(traces, offset, start, headers.interval, tuple(notices))


def _from_sexagesimal(packed: Floats) -> Floats:
    """Degrees from numbers written as ±DDDMMSS.ss."""
    degrees, rest = np.divmod(np.abs(packed), 10_000)
    minutes, seconds = np.divmod(rest, 100)
    return np.copysign(degrees + minutes / 60 + seconds / 3600, packed)


_TO_DEGREES: dict[int, Callable[[Floats], Floats]] = {
    2: lambda seconds: seconds / 3600,
    3: lambda degrees: degrees,
    4: _from_sexagesimal,
}
"""By the code of the coordinates' units, in bytes 89-90. The other codes are lengths."""


class _Headers:
    def __init__(self, segy: Any, head: FileHeader, file: str) -> None:
        import segyio

        self._segy, self._file, self._fields = segy, file, segyio.TraceField
        stated = segy.bin[segyio.BinField.Interval], int(self.field("TRACE_SAMPLE_INTERVAL")[0])
        microseconds = head.extended_interval or (stated[1] or stated[0]) & 0xFFFF
        if not microseconds:
            raise HodographError("segy_no_interval", file=file)
        self.interval = microseconds / 1e6
        self.notices = [note("segy_extensions_unread")] if head.extensions else []
        self.delay = self._delay_milliseconds(head.revision) / 1000
        self._km_per_unit = _KM_PER_FOOT if segy.bin[segyio.BinField.MeasurementSystem] == 2 else 0.001

    def field(self, name: str) -> Floats:
        return np.asarray(self._segy.attributes(getattr(self._fields, name))[:], float)

    def _delay_milliseconds(self, revision: int) -> Floats:
        """Bytes 215-216 are the times' scalar from revision 1 on. Before, they held what anyone liked."""
        delay, scalar = self.field("DelayRecordingTime"), self.field("ScalarTraceHeader")
        is_scalar = np.isin(np.abs(scalar), _TIME_SCALARS).all()
        if revision and is_scalar:
            return self._scaled("DelayRecordingTime", "ScalarTraceHeader")
        if (doubtful := (delay != 0) & (np.abs(scalar) > 1)).any() and (revision or is_scalar):
            self.notices.append(warning("segy_time_scalar", scalar=int(scalar[doubtful.argmax()])))
        return delay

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
        names = ("SourceX", "SourceY", "GroupX", "GroupY")
        places = np.array([self._scaled(name, "SourceGroupScalar") for name in names])
        to_degrees = _TO_DEGREES.get(int(self.field("CoordinateUnits")[0]))
        source_x, source_y, x, y = np.radians(to_degrees(places)) if to_degrees else places
        east, north = x - source_x, y - source_y
        if to_degrees:
            haversine = np.sin(north / 2) ** 2 + np.cos(source_y) * np.cos(y) * np.sin(east / 2) ** 2
            distance = 2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(haversine, 0, 1)))
        else:
            distance = np.hypot(east, north) * self._km_per_unit
        return np.where(along_line(east, north) < 0, -distance, distance)

"""A record section as a mark. It is rasterised for the view, so its cost follows the pixels."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QPainter

from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.project import Project
from hodograph_app.charts.areas import paint_pixels, pixel_centres
from hodograph_app.charts.frame import Frame
from hodograph_app.charts.marks import Extent, Mark
from hodograph_app.figures.settings import SectionSettings

if TYPE_CHECKING:
    from hodograph.formats.records.segy import RecordSection

Samples = NDArray[np.float32]

_CLOSEST_WIGGLES = 3.5
_LINE_WIDTH = 0.6
_WIDEST_SWING = 2.0


class Traces:
    """Traces scaled to their own peaks, with the extremes of each run of 2, 4, 8... samples."""

    def __init__(self, section: "RecordSection") -> None:
        self.offset, self.start, self.interval = section.offset, section.start, section.interval
        samples = np.nan_to_num(section.traces, posinf=0.0, neginf=0.0)
        peaks = np.abs(samples).max(axis=1, keepdims=True)
        samples /= np.where(peaks > 0, peaks, 1)
        self.length = samples.shape[1]
        self._levels: list[tuple[Samples, Samples]] = [(samples, samples)]
        while (count := self._levels[-1][0].shape[1]) > 1:
            low, high = (np.c_[a, a[:, -1:]] if count % 2 else a for a in self._levels[-1])
            self._levels.append(
                (np.minimum(low[:, ::2], low[:, 1::2]), np.maximum(high[:, ::2], high[:, 1::2]))
            )

    def swings(self, chosen: Integers, times: Floats, step: float) -> tuple[Samples, Samples]:
        """The least and greatest amplitude within `step` around `times[row, trace]`; NaN off the record."""
        centre = ((times - self.start[chosen]) / self.interval).clip(-1e9, 1e9)
        half = min(abs(step) / self.interval / 2, self.length)
        level = int(np.clip(np.log2(max(2 * half, 1)), 0, len(self._levels) - 1))
        lows, highs = self._levels[level]
        first = chosen * lows.shape[1]
        low, high = np.full(centre.shape, 1, np.float32), np.full(centre.shape, -1, np.float32)
        for shift in (-half, 0, half):
            position = (centre + shift).clip(0, self.length - 1)
            sample = position.astype(np.intp)
            least, most = lows.take(first + (sample >> level)), highs.take(first + (sample >> level))
            if level == 0:
                following = lows.take(first + np.minimum(sample + 1, self.length - 1))
                least = most = least + (following - least) * (position - sample).astype(np.float32)
            low, high = np.minimum(low, least), np.maximum(high, most)
        outside = (centre < -half) | (centre > self.length - 1 + half)
        low[outside] = high[outside] = np.nan
        return low, high


@dataclass(frozen=True, eq=False)
class Record:
    """A file's traces, and how the user wants them drawn."""

    traces: Traces
    settings: SectionSettings

    @property
    def two_sided(self) -> bool:
        return bool(self.traces.offset.min() < 0 < self.traces.offset.max())

    def side(self, project: Project) -> int:
        """The plots fold offsets, so only one side of a split spread is drawn: by default, the picks' own."""
        by_traces = np.sign(self.traces.offset).sum()
        by_picks = sum(np.sign(c.x - project.parameters.source_x).sum() for *_, c in project.curves())
        wanted = (self.settings.side or by_picks or by_traces) if self.two_sided else by_traces
        return -1 if wanted < 0 else 1

    def mark(
        self, project: Project, reduction: float | None, ranged: bool, shift: float = 0.0
    ) -> "SectionMark":
        signed = self.traces.offset * self.side(project)
        offsets, first = np.unique(signed, return_index=True)
        return SectionMark(
            self, first[offsets >= 0], offsets[offsets >= 0], reduction or np.inf, shift, ranged=ranged
        )


@dataclass(frozen=True, eq=False)
class SectionMark(Mark):
    """The `chosen` traces at their rising `offset`s, reduced by `reduction` and moved `shift` earlier."""

    record: Record
    chosen: Integers
    offset: Floats
    reduction: float
    shift: float

    def extent(self) -> Extent:
        traces = self.record.traces
        start = traces.start[self.chosen] - self.shift - self.offset / self.reduction
        return self.offset, np.r_[start, start + (traces.length - 1) * traces.interval]

    def paint(self, painter: QPainter, frame: Frame) -> None:
        columns = pixel_centres(frame.x, frame.density)
        spacing = float(np.median(np.diff(self.offset))) if len(self.offset) > 1 else np.ptp(columns) / 20
        draw = self._image if self.record.settings.style == "image" else self._wiggles
        darkness = draw(frame, columns, spacing)
        ink = frame.look.colour("ink")
        pixels = np.full(darkness.shape, np.array([*ink.getRgb()[:3], 0], np.uint8).view(np.uint32)[0])  # type: ignore[index]
        pixels.view(np.uint8)[:, 3::4] = darkness * 255
        paint_pixels(painter, frame, pixels)

    def _swings(self, frame: Frame, shown: Integers) -> tuple[Samples, Samples]:
        rows = pixel_centres(frame.y, frame.density)
        times = rows[:, None] + self.shift + self.offset[shown] / self.reduction
        low, high = self.record.traces.swings(self.chosen[shown], times, np.ptp(rows) / len(rows))
        return low * self.record.settings.gain, high * self.record.settings.gain

    def _image(self, frame: Frame, columns: Floats, spacing: float) -> Samples:
        """Each column of pixels shows its nearest trace, unless that is farther than the usual spacing."""
        nearest = np.searchsorted((self.offset[1:] + self.offset[:-1]) / 2, columns)
        shown, which = np.unique(nearest, return_inverse=True)
        low, high = self._swings(frame, shown)
        darkness = np.nan_to_num(0.2 + 0.55 * np.where(high > -low, high, low)).clip(0, 0.75)
        return darkness.take(which, axis=1) * (np.abs(self.offset[nearest] - columns) <= spacing)

    def _wiggles(self, frame: Frame, columns: Floats, spacing: float) -> Samples:
        """In a row of pixels, a wiggle and its filled positive lobe cover one interval. Sum the intervals."""
        width = len(columns)
        per_pixel = width / frame.x.length
        per_km = float(np.diff(frame.x.pixels([0, 1]))[0]) * per_pixel
        x = frame.x.pixels(self.offset) * per_pixel
        stride = int(np.ceil(_CLOSEST_WIGGLES * per_pixel / max(spacing * per_km, 1e-9)))
        swing = min(spacing * per_km * stride, width)
        shown = np.arange(0, len(x), stride)
        shown = shown[(x[shown] > -_WIDEST_SWING * swing) & (x[shown] < width + _WIDEST_SWING * swing)]
        low, high = (a.clip(-_WIDEST_SWING, _WIDEST_SWING) * swing for a in self._swings(frame, shown))
        half_line = _LINE_WIDTH * per_pixel / 2
        starts = np.arange(len(low))[:, None] * (width + 2)
        steps = np.zeros(len(low) * (width + 2))
        for sign, edge in ((1, np.minimum(low, 0) - half_line), (-1, high + half_line)):
            position = np.nan_to_num(x[shown] + edge).clip(0, width)
            pixel = position.astype(np.intp)
            cell, part = (starts + pixel).ravel(), (position - pixel).ravel()
            steps += sign * np.bincount(np.r_[cell, cell + 1], np.r_[1 - part, part], len(steps))
        cover = steps.reshape(-1, width + 2)[:, :width].cumsum(axis=1, dtype=np.float32)
        return 0.55 * cover.clip(0, 1)

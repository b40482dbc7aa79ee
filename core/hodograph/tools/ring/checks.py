"""What the interpreter must be told about a ring survey and its solution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Place, Progress, note, warning
from hodograph.numerics.arrays import Flags, Integers
from hodograph.numerics.scatter import rms
from hodograph.survey.rock import impossible_velocity
from hodograph.tools.listing import listed
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.cap import Cap
from hodograph.tools.ring.layout import FEWEST_CHORDS
from hodograph.tools.ring.rays import background_rays
from hodograph.tools.ring.survey import MOST_CHORDS, Chords
from hodograph.tools.ring.volume import iterate

_SURELY_WEAK = 0.002
"""Up to this |V − V₀| / V₀, ray bending is taken to be negligible without tracing any rays."""
_SURELY_STRONG = 0.03
"""From this |V − V₀| / V₀, ray bending is taken to spoil one linear pass without tracing any rays."""
_BENDING_SHARE = 0.04
"""Above this share of a ring's delays, bending makes Q of one pass about 0.05 or worse."""
_NEGLIGIBLE = 1e-7
"""Delays below this share of the times are the rounding of the table."""
_PROBE = 240
_STATIONS_PER_STEEPNESS = 11
"""With fewer stations than this times Br/A, a smooth shallow anomaly comes back with Q above 0.05."""


def usable_chords(chords: Chords) -> tuple[Chords, list[Notice]]:
    """The chords that have a length and a time."""
    if len(chords) > MOST_CHORDS:
        raise HodographError("ring_too_many", count=len(chords), most=MOST_CHORDS)
    absurd = ~np.all(np.abs(chords.table) < 1e7, axis=1)
    if absurd.any():
        raise HodographError("ring_absurd_number", _place(chords.row[absurd]), **_rows(chords, absurd))
    point = chords.length <= 1e-9
    timeless = (chords.time <= 1e-12) & ~point
    notices = []
    if point.any():
        notices.append(note("ring_no_length", _place(chords.row[point]), **_rows(chords, point)))
    if timeless.any():
        notices.append(warning("ring_no_time", _place(chords.row[timeless]), **_rows(chords, timeless)))
    chords = chords[~point & ~timeless]
    # A copy has the same error as its original, and the two would pass for exact data.
    if (repeated := chords.repeated).any():
        notices.append(note("ring_repeated", _place(chords.row[repeated]), **_rows(chords, repeated)))
        chords = chords[~repeated]
    if len(chords) < FEWEST_CHORDS:
        raise HodographError("ring_too_few", count=len(chords), fewest=FEWEST_CHORDS)
    return chords, notices


def check_times(chords: Chords, background: Background) -> None:
    """Refuse a background that is nowhere near the times."""
    ratio = float(np.median(chords.time / background.time(chords.length)))
    if not 0.6 < ratio < 1.6:
        raise HodographError("ring_background_far", ratio=ratio, velocity=background.velocity)


def stray_notices(chords: Chords, stray: Flags) -> Iterator[Notice]:
    if stray.any():
        yield warning("ring_off_rings", _place(chords.row[stray]), total=len(chords), **_rows(chords, stray))


def cap_notices(caps: Sequence[Cap]) -> Iterator[Notice]:
    """Each cause once, with the rings that share it and the figures of the worst."""
    rows = np.sort(np.concatenate([cap.chords.row[cap.blunder] for cap in caps]))
    if len(rows):
        yield warning("ring_blunders", _place(rows), count=len(rows), rows=listed(rows - 1))
    causes: dict[str, list[tuple[float, int, Notice]]] = {}
    for index, cap in enumerate(caps):
        for severity, notice in _faults(cap, note("ring_one", ring=index + 1, radius=cap.ring.radius)):
            causes.setdefault(notice.code, []).append((severity, index, notice))
    for found in causes.values():
        _, worst, notice = max(found)
        if len(found) > 1:
            rings = note("ring_several", rings=listed([index for _, index, _ in found]), ring=worst + 1)
            notice = replace(notice, values={**notice.values, "rings": rings})
        yield notice


def velocity_notices(caps: Sequence[Cap]) -> Iterator[Notice]:
    speeds = np.concatenate([cap.velocity(cap.nodes) for cap in caps])
    depths = np.concatenate([cap.nodes[:, 2] for cap in caps])
    if (velocity := impossible_velocity(speeds, depths)) is not None:
        yield warning("ring_units", velocity=velocity)


def _faults(cap: Cap, name: Notice) -> Iterator[tuple[float, Notice]]:
    """What is amiss on one ring, each with a figure that is greater where it is worse."""
    used = cap.chords[~cap.blunder]
    scatter = rms(cap.ring.distance(used.ends) - cap.ring.radius)
    if scatter > 0.035 * cap.ring.radius:
        yield scatter / cap.ring.radius, warning("ring_not_round", rings=name, scatter=scatter)
    azimuths = np.sort(np.degrees(np.arctan2(*used.direction.T)) % 180)
    gap = float(np.diff(azimuths, append=azimuths[0] + 180).max())
    if gap > 50:
        yield gap, warning("ring_few_directions", rings=name, gap=gap)
    # Every pair of n stations makes about n²/2 chords.
    needed = _STATIONS_PER_STEEPNESS * cap.ring.radius * cap.background.gradient / cap.background.velocity
    if 2 * len(used) < needed * (needed - 1):
        yield needed**2 / len(used), warning("ring_steep", rings=name, count=len(used))
    blind = float(np.mean(~cap.sampled(cap.nodes)))
    if blind > 0.01:
        yield blind, warning("ring_hole", rings=name, percent=100 * blind)
    if (share := cap.rms / rms(used.time)) > 0.05:
        yield share, warning("ring_unexplained", rings=name, percent=100 * share)
    elif (cap.volume is None and not cap.significant) or rms(cap.delay) < _NEGLIGIBLE * rms(used.time):
        yield cap.rms, note("ring_only_noise", rings=name, rms=cap.rms)
    elif cap.rms > 0.5 * (delay := rms(cap.delay[~cap.blunder])):
        yield cap.rms / delay, warning("ring_noisy", rings=name, rms=cap.rms, delay=delay)


def depth_notices(caps: Sequence[Cap]) -> Iterator[Notice]:
    """A fast body draws the rays up, and can leave the deepest caps below all of them."""
    reach = max(float(cap.rays.points[..., 2].max()) for cap in caps)
    depth = max(float(cap.nodes[:, 2].max()) for cap in caps)
    if reach < 0.8 * depth:
        yield warning("ring_below_rays", reach=reach, depth=depth)


def strength(caps: Sequence[Cap]) -> float:
    """The largest |V − V₀| / V₀ at any node."""
    return max(float(np.abs(c.anomaly(c.nodes) / c.background.at(c.nodes[:, 2])).max()) for c in caps)


def too_strong(caps: Sequence[Cap], chords: Chords, progress: Progress) -> bool:
    """Whether bending of the rays spoils one linear pass over the caps' fitted `chords`.

    That depends on the anomaly's shape as well as on its size. In doubt, a sample of the rays is traced
    through a first 3-D model, and the time that they gain by bending is compared with each ring's delays.
    """
    peak, background = strength(caps), caps[0].background
    if not _SURELY_WEAK < peak < _SURELY_STRONG:
        return peak >= _SURELY_STRONG
    sample = chords[np.random.default_rng(0).permutation(len(chords))[:_PROBE]]
    volume = iterate(sample, background, 1, progress).volume
    gain = volume.time(background_rays(sample, background)) - volume.time(volume.trace(sample))
    overall = rms(sample.time - background.time(sample.length))
    for cap in caps:
        own = np.isin(sample.row, cap.chords.row)
        if own.any() and rms(gain[own]) > _BENDING_SHARE * max(rms(cap.delay[~cap.blunder]), overall / 10):
            return True
    return False


def _place(rows: Integers) -> Place:
    return Place("ring", row=int(rows[0]) - 1)


def _rows(chords: Chords, which: Flags) -> dict[str, object]:
    return {"count": int(which.sum()), "rows": listed(chords.row[which] - 1)}

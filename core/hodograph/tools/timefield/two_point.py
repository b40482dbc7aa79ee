"""The rays that join two points: a fan to find them, and Newton's method to make them exact."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.paraxial import propagator
from hodograph.tools.timefield.shooting import Path, Shooter

_FAN = 72
_HALVINGS = 9
_MOST_IN_FAN = 400
_FAN_TOLERANCE = 1e-4
"""The integrator's relative tolerance for the rays of a fan, which only give first guesses."""
_ROUGH = 1e-5
"""Its relative tolerance for the first steps of Newton's method, while the miss is large."""
_FINE = 1e-10
"""Its relative tolerance for the last steps, whose ray is reported."""
_HIT = 1e-6
"""The miss that is accepted, as a fraction of the ray's length."""
_MOST_STARTS = 6


class Passage(NamedTuple):
    """Where one ray of a fan comes nearest to each receiver: when, and by how much it misses.

    The sign of the miss tells the side. It is NaN if the ray is never of the wanted kind.
    """

    time: Floats
    miss: Floats


def starts(shooter: Shooter, receivers: Floats, heading: Floats, progress: Progress) -> list[list[Floats]]:
    """Guesses for each receiver, from a fan in the vertical plane through the horizontal unit `heading`.

    A guess is the direction at the source times the travel time. The fan is made denser wherever it may
    hide a receiver: between rays that pass it on opposite sides, and where rays begin to fail.
    """
    distance = np.linalg.norm(receivers - shooter.source, axis=1)
    duration = 30 * shooter.reach / shooter.speed

    def aim(angle: float) -> Floats:
        return np.sin(angle) * heading + np.array([0.0, 0.0, np.cos(angle)])

    fan: dict[float, Passage] = {}
    courses: dict[float, tuple[int, ...]] = {}
    wanted = np.linspace(-np.pi, np.pi, _FAN + 1) + 0.004
    for _ in range(_HALVINGS + 1):
        for angle in wanted[: _MOST_IN_FAN - len(fan)]:
            progress(len(fan) / _MOST_IN_FAN)
            path = shooter.shoot(aim(angle), duration, _FAN_TOLERANCE, dynamic=False)
            fan[angle] = _passage(shooter, path, receivers, heading)
            courses[angle] = tuple(leg.layer for leg in path.legs)
        angles = np.array(sorted(fan))
        times, misses = np.array([fan[angle] for angle in angles]).transpose(1, 0, 2)
        straddle = misses[:-1] * misses[1:] <= 0
        wide = np.abs(np.diff(misses, axis=0)) > 0.03 * (distance + shooter.reach / 30)
        changed = [courses[a] != courses[b] for a, b in pairwise(angles)]
        wanted = ((angles[:-1] + angles[1:]) / 2)[(straddle & wide).any(axis=1) | changed]
    guesses = []
    for time, miss, between in zip(times.T, misses.T, straddle.T, strict=True):
        gap = np.abs(np.diff(miss))
        pairs = sorted(np.flatnonzero(between), key=lambda k: gap[k])[:_MOST_STARTS]
        places = [k + abs(miss[k]) / max(gap[k], 1e-300) for k in pairs] + _near_misses(miss, between)
        numbers = np.arange(len(angles))
        guesses.append(
            [aim(np.interp(k, numbers, angles)) * np.interp(k, numbers, np.nan_to_num(time)) for k in places]
        )
    return guesses


def _near_misses(miss: Floats, between: Floats) -> list[int]:
    """The nearest ray, if it is not one of a straddling pair: at the fan's end, or off its plane."""
    if np.isnan(miss).all():
        return []
    nearest = int(np.nanargmin(np.abs(miss)))
    return [] if between[max(nearest - 1, 0) : nearest + 1].any() else [nearest]


def _passage(shooter: Shooter, path: Path, receivers: Floats, heading: Floats) -> Passage:
    legs = [leg for leg in path.legs if leg.reflected == (shooter.reflector is not None)]
    if sum(len(leg.times) for leg in legs) < 2:
        return Passage(*np.full((2, len(receivers)), np.nan))
    times = np.concatenate([leg.times for leg in legs])
    points = np.concatenate([leg.states[:, :3] for leg in legs])
    chords = np.diff(points, axis=0)
    away = receivers[:, None] - points[:-1]
    share = np.clip((away * chords).sum(axis=2) / np.maximum((chords**2).sum(axis=1), 1e-300), 0, 1)
    away -= share[..., None] * chords
    nearest = ((away**2).sum(axis=2) + np.where(np.diff(times) > 0, 0, np.inf)).argmin(axis=1)
    each = np.arange(len(receivers))
    away, chords = away[each, nearest], chords[nearest]
    side = (away @ heading) * chords[:, 2] - away[:, 2] * (chords @ heading)
    time = times[nearest] + share[each, nearest] * np.diff(times)[nearest]
    miss = np.copysign(np.hypot(away @ heading, away[:, 2]), side)
    return Passage(time, np.where(time > 0, miss, np.nan))


def connect(shooter: Shooter, receiver: Floats, guess: Floats) -> Path | None:
    """Newton's method on the direction and the time together, from a guess as `starts` gives them.

    Scaling the starting slowness scales the time, so the end point moves by B·δp₀ whichever way p₀
    changes. A step that makes the miss worse, or loses the ray, is halved.
    """
    best, best_miss, step = guess, np.inf, np.zeros(3)
    failures, tolerance = 0, _ROUGH
    for _ in range(30):
        trial = best + step
        time = float(np.linalg.norm(trial))
        if time == 0:
            return None
        path = shooter.shoot(trial / time, time, tolerance, dynamic=True)
        last = path.legs[-1]
        speed = 1 / np.linalg.norm(path.legs[0].states[0, 3:6])
        # A ray that stopped early is carried straight on, which is enough to steer by.
        slowness = last.states[-1, 3:6]
        away = receiver - last.states[-1, :3] - (time - last.times[-1]) * slowness / (slowness @ slowness)
        miss = np.linalg.norm(away) / (time * speed)
        if last.reflected != (shooter.reflector is not None) or miss >= best_miss:
            failures, step = failures + 1, step / 2
            if failures > 5 or best_miss == np.inf:
                return None
            continue
        if tolerance == _FINE and miss < _HIT:
            return path if path.complete else None
        best, best_miss = trial, miss
        if miss < 5e-4 and tolerance == _ROUGH:
            tolerance, best_miss = _FINE, 2e-3
        step = np.linalg.lstsq(propagator(last.states[-1])[:3, 3:], away, rcond=1e-12)[0] * time * speed
        step *= min(1.0, 0.3 * time / max(float(np.linalg.norm(step)), 1e-300))
    return None

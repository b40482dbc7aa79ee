"""The direct wave through the water, between sea level and an instrument at depth: T = √((X − X₀)² + Z²) / v.

A reflection from depth Z / 2 has the same times, and so has every wave under it. What marks the water wave
is that it has the speed of sound in water, and that every other wave has crossed that water too.
"""

from collections.abc import Hashable, Mapping
from typing import NamedTuple, TypeVar

import numpy as np

from hodograph.inversion.phases.hyperbolas import is_hyperbola
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.noise import correlation_factor, least_noise, local_scatter
from hodograph.numerics.scatter import mean_slope, rms
from hodograph.numerics.solvers import non_negative

Key = TypeVar("Key", bound=Hashable)

SHALLOWEST_SEA = 0.1
"""Km. Wet soil has the velocity of water too, so no shallower sea is assumed unless the user tells of one."""

_SOUND = (1.42, 1.56)
"""The speed of sound, km/s, from a cold lake to a warm, salty sea."""
_USUAL_SOUND = 1.5
"""The speed that a fit starts from, and keeps to where the picks cannot fix it."""
_SOUND_SPREAD = 0.04
"""The prior standard deviation of that speed."""
_WELL_FIXED = 0.02
"""A velocity with a larger standard error, km/s, does not tell water from sediment."""
_NEAR_GIVEN = 0.03
"""A depth or a velocity within this share of the user's own needs no other proof."""

_FEWEST_PICKS = 5
"""Two more than the unknowns."""
_FEWEST_IN_ROCK = 3
"""Fewer early picks at the far end of a water wave are blunders, and no branch."""
_MOST_STRAY = 0.2
"""The share of a water wave's picks that may be blunders."""
_TRIAL_RUNS = 12
"""So many lengths are tried for the run of earliest picks that the water wave makes."""
_PASSES = 6
"""Of each reweighted or linearised fit. They start close to their answers."""

_OTHER_SIDE = 0.1
"""A fit to one side of the instrument predicts the times on the other to within this share."""
_WORSE = 2.0
"""Two curves are one wave only if together they are missed less than this many times worse."""
_MIXED = 1.3
"""The rock's first picks may raise the velocity of a hyperbola through them by up to this factor."""
_TRIAL_CUTS = 30
"""So many offsets are tried for the end of the water wave."""
_BEYOND_RUN = 1.1
"""The rock's branch is fitted out to this multiple of the offset at which it clearly leaves the hyperbola."""
_BENDS = (0.3, 0.5, 0.7, 0.8, 0.9)
"""It may bend toward higher velocities after these shares of its picks."""

_ON_CURVE = 4.0
"""A pick belongs to the hyperbola within this many standard deviations. A drift must be as clear."""
_UNEVEN_WATER = 0.0015
"""Tides and the change of velocity with depth move times off a hyperbola by about this share."""
_LEAST_DRIFT = 0.002
"""A drift under this share of the depth changes no time that could be picked."""

_SHOALING = 0.8
"""A wave from the rock has at least this share of the delay that the water over the instrument gives."""
_NO_DELAY = 0.05
"""A curve whose intercept is under this share of the water's vertical time starts at the surface."""


class WaterWave(NamedTuple):
    """The instrument's distance `x` from its listed position, its depth and the water's velocity.

    The errors are standard deviations, and `misfit` is the picks' RMS.
    """

    x: float
    depth: float
    velocity: float
    x_error: float = 0.0
    depth_error: float = 0.0
    velocity_error: float = 0.0
    misfit: float = 0.0

    def times(self, x: Floats) -> Floats:
        return np.asarray(np.hypot(x - self.x, self.depth) / self.velocity)


class WaterPicks(NamedTuple):
    """A curve's picks that are of the water wave, and those among them that are no blunders."""

    own: Flags
    sound: Flags


def find_water_wave(
    curves: Mapping[Key, tuple[Floats, Floats]], depth: float = 0.0, velocity: float = _USUAL_SOUND
) -> tuple[WaterWave, dict[Key, WaterPicks]] | None:
    """The water wave in the earliest of these curves, and in any other that continues it.

    A curve is its signed distances from the listed position, and its times above zero. It may go on as first
    arrivals from the rock. `depth` is the instrument's, if the user has told of a sea.
    """
    curves = {key: (x, t) for key, (x, t) in curves.items() if len(t) > 1 and np.abs([x, t]).max() < 1e9}
    if not curves:
        return None
    first = min(curves, key=lambda key: np.sort(curves[key][1])[1])
    with np.errstate(all="ignore"):
        if (found := _in_curve(*curves[first], depth, velocity)) is None:
            return None
        members = [first]
        for key, (x, t) in curves.items():
            if key == first or np.median(np.abs(t / found[0].times(x) - 1)) > _OTHER_SIDE:
                continue
            united = np.hstack([curves[member] for member in (*members, key)])
            both = _in_curve(united[0], united[1], depth, velocity)
            gain = both[1].sound.sum() - found[1].sound.sum() if both else 0
            # The next reflection can pass too, as the other edge of a band of noisy picks.
            if both and gain > (1 - _MOST_STRAY) * len(x) and both[0].misfit < _WORSE * found[0].misfit:
                found, members = both, [*members, key]
    wave, picks = found
    ends = np.cumsum([len(curves[key][0]) for key in members])[:-1]
    parts = dict(zip(members, map(WaterPicks, *(np.split(flags, ends) for flags in picks)), strict=True))
    others = ((x, t, ~parts[key].own if key in parts else t > 0) for key, (x, t) in curves.items())
    if not depth and not all(_crosses_water(wave, x[rest], t[rest]) for x, t, rest in others):
        return None
    return wave, parts


def fit_water_wave(x: Floats, t: Floats, start: WaterWave, free: tuple[bool, bool, bool]) -> WaterWave:
    """By Gauss-Newton steps in those of the position, the depth and the velocity that are `free`."""
    values, errors, chosen = np.array(start[:3]), np.zeros(3), np.array(free)
    for _ in range(_PASSES if any(free) else 0):
        wave = WaterWave(*values)
        times = wave.times(x)
        residual = t - times
        noise = max(rms(residual) * (len(t) / max(len(t) - sum(free), 1)) ** 0.5, least_noise(t))
        noise *= correlation_factor(residual[np.argsort(x)])
        path = times * wave.velocity**2
        design = np.c_[(wave.x - x) / path, wave.depth / path, -times / wave.velocity] / noise
        design = np.vstack([design, [0, 0, 1 / _SOUND_SPREAD]])[:, chosen]
        if not np.isfinite(design).all():
            break
        inverse = np.linalg.pinv(design)
        values[chosen] += inverse @ np.r_[residual / noise, (_USUAL_SOUND - wave.velocity) / _SOUND_SPREAD]
        errors[chosen] = np.linalg.norm(inverse, axis=1)
    misfit = max(rms(t - WaterWave(*values).times(x)), least_noise(t))
    return WaterWave._make([*values.tolist(), *errors.tolist(), misfit])


def _in_curve(x: Floats, t: Floats, depth: float, velocity: float) -> tuple[WaterWave, WaterPicks] | None:
    if len(np.unique(x)) < _FEWEST_PICKS or (sound := _earliest_hyperbola(x, t, velocity)) is None:
        return None
    start = WaterWave(float(x[sound][t[sound].argmin()]), float(t[sound].min()) * velocity, velocity)
    wave = fit_water_wave(x[sound], t[sound], start, (True, True, True))
    rock = _in_rock(wave, x, t, sound)
    if rock.any() and wave.velocity < _MIXED * velocity:
        for side in (-1, 1, -1, 1):
            rock = _from_crossover(x, t, side * (x - wave.x), sound, rock)
        sound &= ~rock
        wave = fit_water_wave(x[sound], t[sound], wave, (True, True, True))
    if abs(wave.x) < max(_ON_CURVE * wave.x_error, _LEAST_DRIFT * wave.depth):
        wave = fit_water_wave(x[sound], t[sound], wave._replace(x=0.0), (False, True, True))
    is_water = _SOUND[0] < wave.velocity < _SOUND[1] or abs(wave.velocity / velocity - 1) < _NEAR_GIVEN
    is_placed = abs(wave.x) < wave.depth or (wave.depth > 0 and x[sound].min() < wave.x < x[sound].max())
    if not (is_water and is_placed) or (~sound & ~rock).sum() > _MOST_STRAY * (~rock).sum():
        return None
    is_clear = wave.velocity_error < _WELL_FIXED and is_hyperbola(np.abs(x - wave.x)[sound], t[sound])
    is_expected = abs(wave.depth - depth) < _NEAR_GIVEN * depth
    return (wave, WaterPicks(~rock, sound)) if is_clear or is_expected else None


def _earliest_hyperbola(x: Floats, t: Floats, velocity: float) -> Flags | None:
    """The most picks that one hyperbola holds together with the earliest ones. T² is a parabola in X."""
    by_x, by_time = np.argsort(x), np.argsort(t)
    earliest = by_time[:_FEWEST_PICKS]
    # Nearly all curves leave here: no water wave comes sooner than sound runs along the surface.
    if np.median(np.abs(x - x[earliest[0]])[earliest] / t[earliest]) > max(_SOUND[1], velocity):
        return None
    noise = (local_scatter(x[by_x], np.square(t[by_x])) or 0) / (2 * np.median(t))
    tolerance = _ON_CURVE * np.hypot(max(noise, least_noise(t)), _UNEVEN_WATER * t)
    # Soil leaves here, as no water wave is steeper than sound. The very first pick may be a blunder.
    steepest = t[earliest[1]] + np.abs(x - x[earliest[1]]) / min(_SOUND[0], velocity) + tolerance
    if np.median((t - steepest)[earliest]) > 0:
        return None
    design = np.vander((x - x[earliest[0]]) / np.ptp(x), 3) / t[:, None]

    def misses(weight: Floats) -> Floats:
        parabola = np.linalg.lstsq(design * weight[:, None], t * weight, rcond=None)[0]
        return np.asarray(np.abs(t - design @ parabola) / 2 / tolerance)

    best = np.zeros(len(t), bool)
    for count in np.unique(np.geomspace(_FEWEST_PICKS, len(t), _TRIAL_RUNS).round()):
        weight = in_run = 1.0 * (t <= t[by_time[int(count) - 1]])
        for _ in range(_PASSES):
            weight = in_run / np.maximum(misses(weight), 1)
        held = misses((misses(weight) < 1).astype(float)) < 1
        if held.sum() > best.sum() and (~held[earliest]).sum() <= 1:
            best = held
    return best if len(np.unique(x[best])) >= _FEWEST_PICKS else None


def _in_rock(wave: WaterWave, x: Floats, t: Floats, sound: Flags) -> Flags:
    """The picks beyond the water wave's ends, if they come before it."""
    beyond = (x < min(x[sound].min(), wave.x)) | (x > max(x[sound].max(), wave.x))
    is_branch = beyond.sum() >= _FEWEST_IN_ROCK and np.mean((t < wave.times(x))[beyond]) > 1 - _MOST_STRAY
    return beyond & is_branch


def _from_crossover(x: Floats, t: Floats, offset: Floats, sound: Flags, rock: Flags) -> Flags:
    """The rock's picks, from where a hyperbola and then a branch fit best on the side of positive offsets.

    A head wave leaves the water wave along a tangent, so its first picks pass for the hyperbola's.
    """
    own = offset > 0
    if not (own & rock).any() or not (own & sound).any():
        return rock
    ends = np.sort(offset[own & sound])
    near = own & (sound | rock) & (offset <= _BEYOND_RUN * offset[own & rock & ~sound].min(initial=np.inf))
    parabola = np.vander((x - x[t.argmin()]) / np.ptp(x), 3) / t[:, None]

    def misfit(cut: float) -> float:
        water, branch = sound & np.where(own, offset <= cut, ~rock), near & (offset > cut)
        if len(np.unique(x[water])) < _FEWEST_PICKS or not branch.any():
            return np.inf
        in_water = (t - parabola @ np.linalg.lstsq(parabola[water], t[water], rcond=None)[0])[water] / 2
        u = offset[branch] / offset[branch].max()
        bends = -np.maximum(u[:, None] - np.quantile(u, _BENDS), 0)
        design = np.c_[np.ones_like(u), u, bends]
        in_rock = t[branch] - design @ non_negative(design, t[branch])
        return float(in_water @ in_water + in_rock @ in_rock)

    cut = min(np.unique(np.quantile(ends, np.linspace(0, 1, _TRIAL_CUTS), method="lower")), key=misfit)
    return np.where(own, offset > cut, rock) if np.isfinite(misfit(cut)) else rock


def _crosses_water(wave: WaterWave, x: Floats, t: Floats) -> bool:
    """Whether a curve's intercept time has room for the water: τ ≥ Z √(1/v² − p²)."""
    offset = np.abs(x - wave.x)
    if len(np.unique(offset)) < _FEWEST_IN_ROCK:
        return True
    p = max(mean_slope(offset, t), 0.0)
    cosine = np.sqrt(max(1 - (p * wave.velocity) ** 2, 0.0))
    return bool(np.median(t - p * offset) > max(_SHOALING * cosine, _NO_DELAY) * wave.depth / wave.velocity)

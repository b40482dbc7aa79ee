"""A phase's picks from all shots, reduced to the few points that a sketch of the layers is fitted to."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import mean_slope, median, robust_deviation
from hodograph.numerics.solvers import non_negative

_POINTS = 14
"""Enough to show a bend, and few enough to try hundreds of sketches in a moment."""

_ROUGHNESS = 0.008
"""Uniform layers may miss a curve's shape by this share of its span of time."""
_ROUNDING = 3e-4
"""They may also miss by this share of its mean time, which allows for rounding."""

_UNEVEN = 0.015
"""On uneven ground a whole curve is early or late by this share of its time."""

_WAVY = 0.005
"""Long-wavelength errors of this share of the time go unseen in a curve, unless the picks are exact."""

_NOISIER = 2.0
"""A phase may scatter this many times as much as the line's picks do. More indicates mixed waves."""

_MOST_BENDS = 5
"""A curved branch is drawn as a broken line with up to so many corners."""


@dataclass(frozen=True, eq=False)
class Outline:
    """Median offsets and times, and how far (s) a sketch may miss their shape.

    `first` is the share of the points at which no other phase arrives clearly earlier, and `alone` that at
    which all are clearly later. `size` is the number of picks, over that of the most picked phase.
    """

    name: str
    x: Floats
    t: Floats
    tolerance: float
    first: float
    alone: float
    size: float

    @property
    def shift_tolerance(self) -> float:
        """How far (s) a sketch may miss the curve as a whole."""
        return float(np.hypot(self.tolerance, _UNEVEN * self.t.mean()))

    @cached_property
    def slope(self) -> float:
        return mean_slope(self.x, self.t)

    @cached_property
    def as_branch(self) -> Floats:
        """The times of the nearest curve whose slope never grows: a straight line, if that will do."""
        line = self.t.mean() + self.slope * (self.x - self.x.mean())
        if len(self.x) < 4 or np.std(self.t - line) < self.tolerance / 2:
            return np.asarray(line)
        u = (self.x - self.x[0]) / np.ptp(self.x)
        corners = u[np.unique(np.linspace(1, len(u) - 2, _MOST_BENDS).astype(int))]
        design = np.c_[np.ones_like(u), -np.ones_like(u), u, -u, -np.maximum(u[:, None] - corners, 0)]
        return np.asarray(design @ non_negative(design, self.t))

    @cached_property
    def tangents(self) -> tuple[Floats, Floats]:
        """The slope and the intercept time of each stretch of `as_branch`."""
        slopes = np.diff(self.as_branch) / np.diff(self.x)
        new = np.r_[True, np.abs(np.diff(slopes)) > 1e-6 * np.abs(slopes[1:])]
        return slopes[new], (self.as_branch[:-1] - slopes * self.x[:-1])[new]


def outlines(picks: dict[str, tuple[Floats, Floats]]) -> list[Outline]:
    """One for each phase that has two offsets or more, from its offsets and times."""
    points = {name: _medians(x, t) for name, (x, t) in picks.items() if np.ptp(x) > 1e-9}
    if not points:
        return []
    scatter = {name: _scatter(*picks[name]) for name in points}
    usual = float(np.median(np.repeat(list(scatter.values()), [len(picks[name][0]) for name in points])))
    most, found = max(len(x) for x, _ in picks.values()), []
    for name, (x, t) in points.items():
        noise = np.clip(scatter[name], usual, _NOISIER * usual)
        waves = min(_WAVY * t.mean(), _NOISIER * usual)
        tolerance = float(np.linalg.norm([noise, waves, _ROUGHNESS * np.ptp(t), _ROUNDING * t.mean(), 1e-12]))
        others = [_extrapolated(x, *other) for key, other in points.items() if key != name]
        lead = np.min([np.full(len(x), np.inf), *others], axis=0) - t
        first, alone = float(np.mean(lead > -tolerance)), float(np.mean(lead > tolerance))
        found.append(Outline(name, x, t, tolerance, first, alone, len(picks[name][0]) / most))
    return found


def _extrapolated(at: Floats, x: Floats, t: Floats) -> Floats:
    """A phase's times. Beyond its last pick it goes on; before its first it may not exist."""
    half = (len(x) - 1) // 2
    slope = max(mean_slope(x[half:], t[half:]), 0)
    # A flat reflection steepens further out, so it is extrapolated no further than its own length.
    seen = at < x[-1] + max(np.ptp(x), x[-1])
    return np.where(seen, np.interp(at, x, t, left=np.inf) + slope * np.maximum(at - x[-1], 0), np.inf)


def _medians(x: Floats, t: Floats) -> tuple[Floats, Floats]:
    """Of runs of neighbouring offsets. Each run's own slope is taken off first, so that scatter cancels."""
    offsets, slope = np.unique(x.round(9)), mean_slope(x, t)
    run = np.searchsorted(offsets, x.round(9)) * min(_POINTS, len(offsets)) // len(offsets)
    runs = run == np.unique(run)[:, None]
    middles, reduced = (np.array([median(values[own]) for own in runs]) for values in (x, t - slope * x))
    return middles, reduced + slope * middles


def _scatter(x: Floats, t: Floats) -> float:
    """About a smooth curve. It holds the differences between shots as well as the noise of picking."""
    terms = min(5, len(np.unique(x)) - 1, max(len(x) // 3, 2))
    if terms < 2:
        return 0.0
    design = np.vander((x - x.mean()) / np.ptp(x), terms)
    return float(robust_deviation(t - design @ np.linalg.lstsq(design, t, rcond=None)[0]))

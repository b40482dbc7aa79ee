"""What is in the picks besides V(z): white noise, and patterns that run from pick to pick.

A pick at the signed offset s has the time T = τ + p|s|. To first order (Fermat's principle),

    δT = τ (ε(0) + ε(s))/2 − p|s| ⟨η⟩,

where ε is the relative change of the layers' thickness along the line, and ⟨η⟩ the relative change of
velocity, averaged from the source to the receiver. Both are smooth random functions whose variance grows
with wavelength. τ and p are read off the splines, so every rival model is judged by the same errors.
A swell in a boundary, a dip, weak far picks and a late trigger have patterns of their own.
"""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np

from hodograph.inversion.refinement.travel_times import PickList
from hodograph.numerics.arrays import Floats
from hodograph.numerics.variance_components import Cause
from hodograph.survey.rock import ordinary_ground

Pattern = Literal["lateral", "swell", "dip", "far", "trigger"]

Trigger = Literal["on time", "may be late", "unknown"]

UNEVEN = 0.15
"""Under this share of ordinary lateral change, the ground counts as level."""
CLEARLY_UNEVEN = 0.35
"""A share of ordinary lateral change that noise alone seldom gives."""

_LONGEST = 4.0
"""The longest wavelength of lateral change, in lengths of the survey."""
_RELIEF_WAVES = 24
"""Harmonics of that wavelength kept for relief. Shorter relief passes for white noise."""
_VELOCITY_WAVES = 8
"""Harmonics kept for velocity. They are fewer, since a ray averages velocity along its path."""

_CORNER = 2.0
"""The harmonic above which amplitude falls as wavelength does, as in natural relief."""

_KEPT_POWER = 1e-5
"""Combinations of the harmonics that hold less than this share of the strongest are dropped, for speed."""

_LATERAL_SIZES = np.logspace(-2.5, 0.625, 26)
"""Trial sizes of lateral change, as multiples of the ordinary."""
_LATERAL_SPREAD = 1.0
"""The prior standard deviation of the log of that size."""
_LATERAL_CHANCE = 0.75
"""The prior probability of any lateral change."""

_LATERAL_TAIL = 0.01
"""Every trial size keeps this share of the prior odds of the ordinary one, so that none is ruled out."""

_SURVEY_LENGTHS = (300.0, 3000.0)
"""The lengths of survey, km, between which `_MOST_OVER_WHITE` is interpolated."""
_MOST_OVER_WHITE = (10.0, 1.5)
"""The most that real picks' lateral errors are, in white errors. It keeps exact picks from looking uneven."""

_SWELL_WAVES = np.array([0.6, 0.95, 1.4])
"""Wavelengths of a boundary's swell per length of survey. So long a swell bends a branch like a gradient."""
_SWELL_SIZES = np.array([0.7, 1.2, 2.0])
"""Trial heights of a swell, as multiples of the ordinary relief."""
_SWELL_CHANCE = 0.25
"""The prior probability of a swell, which may be there without any finer relief."""

_DIPS = np.logspace(-2, 0.3, 12)
"""Trial changes of a boundary's depth from the source to the end of the spread, as shares of the depth."""
_DIP_CHANCE = 0.4
"""The prior probability of a dip."""

_FAR_SHAPE = np.array([0.25, 0.5, 1.0])
"""The last picks of a side, where the signal is weak, drift off together in this proportion."""
_FAR_SCATTER = 0.25
"""Each of them also scatters by this share of its drift."""

_FAR_SIZES = np.logspace(-2.3, -1, 8)
"""Trial drifts of the far picks, as shares of the longest time."""
_FAR_CHANCE = 0.35
"""The prior probability of such a drift."""
_FAR_PICKS = 8
"""The fewest picks on one side that can show a drift."""

_TRIGGER_SIZES = np.logspace(-0.7, 0, 5)
"""Trial delays of the trigger, as shares of the largest allowed."""
_TRIGGER_CHANCE = 0.08
"""The prior probability of a late trigger. It is low, as a delay gets a warning."""

HAMMER_RANGE = 2.0
"""The length of survey, km, beyond which shots are taken to be timed by clocks."""
_CLOCK_CHANCE = 0.005
"""The prior probability of a late clock. A delay there is far likelier to come from sediment."""

_LATEST = 0.09
"""A trigger is late by at most this share of the longest time."""
_LATEST_OF_FIRST = 0.45
"""Its limit as a share of the shortest time. A larger delay is modelled as slow ground near the surface."""

_ANY_SHIFT = 0.5
"""A time shift that is to be found is expected within this share of the longest time."""


@dataclass(frozen=True, eq=False)
class PickErrors:
    """The picks' covariance: `noise` times their white errors, plus each pattern at its size.

    The columns of a pattern are in units of each pick's white error. A lateral size of 1 is ordinary ground.
    """

    patterns: dict[Pattern, Cause]
    sizes: dict[Pattern, float] = field(default_factory=dict)
    noise: float = 1.0

    def size(self, pattern: Pattern) -> float:
        return self.sizes.get(pattern, 0.0)

    @property
    def uneven(self) -> bool:
        """Whether the picks show any lateral change to speak of."""
        return self.size("lateral") >= UNEVEN or bool(self.size("swell"))

    def with_least_chance(self, pattern: Pattern, chance: float) -> "PickErrors":
        """With at least this chance of a pattern, if it is possible at all."""
        if (cause := self.patterns.get(pattern)) is None:
            return self
        return replace(
            self, patterns={**self.patterns, pattern: cause._replace(chance=max(cause.chance, chance))}
        )

    def whiten(self, weighted: Floats) -> Floats:
        """Residuals, or columns of them, made independent and of unit variance."""
        axes, spread = self._axes
        if len(spread):
            weighted = weighted - (axes * (1 - 1 / spread)) @ (axes.T @ weighted)
        return weighted / self.noise

    @property
    def half_log_determinant(self) -> float:
        """Half the log determinant of the covariance: what larger errors cost in likelihood."""
        axes, spread = self._axes
        return float(np.log(spread).sum() + len(axes) * np.log(self.noise))

    def share(self, pattern: Pattern, weighted: Floats) -> Floats:
        """The part of the weighted residuals that this pattern most likely made."""
        if not self.size(pattern):
            return np.zeros(len(weighted))
        columns = self.patterns[pattern].columns * self.size(pattern)
        return np.asarray(columns @ (columns.T @ self.whiten(self.whiten(weighted))))

    @cached_property
    def _axes(self) -> tuple[Floats, Floats]:
        """The directions in which the errors exceed the white noise, and by what factor."""
        active = [self.patterns[name].columns * size for name, size in self.sizes.items() if size]
        if not active:
            return self.patterns["lateral"].columns[:, :0], np.empty(0)
        axes, singular, _ = np.linalg.svd(np.hstack(active) / self.noise, full_matrices=False)
        return axes, np.hypot(1, singular)


def possible_errors(picks: PickList, trigger: Trigger) -> PickErrors:
    """White errors alone, with the patterns that these picks could show."""
    odds = np.exp(-np.square(np.log(_LATERAL_SIZES) / _LATERAL_SPREAD) / 2) + _LATERAL_TAIL
    patterns: dict[Pattern, Cause] = {
        "lateral": _of_ground(Cause(_lateral(picks), _LATERAL_SIZES, odds, _LATERAL_CHANCE, True), picks)
    }

    def add(name: Pattern, times: Floats, sizes: Floats, chance: float) -> None:
        columns = times.reshape(len(picks.x), -1) * picks.weight[:, None]
        patterns[name] = Cause(columns, sizes, np.ones(len(sizes)), chance)

    add("swell", _swell(picks), _SWELL_SIZES * ordinary_ground(float(picks.x.max())).relief, _SWELL_CHANCE)
    patterns["swell"] = _of_ground(patterns["swell"], picks)
    if picks.two_sided:
        position = picks.side * picks.x / picks.x.max()
        add("dip", picks.delay * (position - position.mean()), _DIPS, _DIP_CHANCE)
    if (far := _far(picks)).size:
        add("far", far, _FAR_SIZES * picks.t.max(), _FAR_CHANCE)
    if trigger == "unknown":
        add("trigger", np.ones(len(picks.x)), np.array([_ANY_SHIFT * picks.t.max()]), 1.0)
    elif trigger == "may be late":
        latest = min(_LATEST * picks.t.max(), _LATEST_OF_FIRST * np.abs(picks.t[picks.x > 0]).min())
        chance = _TRIGGER_CHANCE if picks.x.max() < HAMMER_RANGE else _CLOCK_CHANCE
        add("trigger", np.ones(len(picks.x)), _TRIGGER_SIZES * max(latest, 1e-12), chance)
    return PickErrors(patterns)


def _of_ground(cause: Cause, picks: PickList) -> Cause:
    """The pattern without any delay common to all the picks, and limited by their white errors.

    Such a delay belongs to the model. Left to the errors, it would put the computed curves beside the picks.
    """
    common = np.sqrt(picks.delay) * picks.weight
    common /= np.linalg.norm(common) + 1e-300
    cause = cause._replace(columns=cause.columns - np.outer(common, common @ cause.columns))
    typical = np.linalg.norm(cause.columns) / np.sqrt(len(cause.columns)) + 1e-300
    return cause._replace(most=float(np.interp(picks.x.max(), _SURVEY_LENGTHS, _MOST_OVER_WHITE) / typical))


def _swell(picks: PickList) -> Floats:
    """The delay of a boundary that rises and falls about once along the spread, with no finer relief."""
    phase = 2 * np.pi * (picks.side * picks.x / picks.x.max())[:, None] * _SWELL_WAVES
    waves = np.hstack([np.cos(phase), np.sin(phase)]) / np.sqrt(len(_SWELL_WAVES))
    return np.asarray(
        np.minimum(picks.delay, np.median(picks.delay))[:, None] * (waves - waves.mean(axis=0)) / 2
    )


def _lateral(picks: PickList) -> Floats:
    length = float(picks.x.max())
    ground, position = ordinary_ground(length), picks.side * picks.x
    harmonic = np.arange(1, _RELIEF_WAVES + 1)
    number = 2 * np.pi * harmonic / (_LONGEST * length)
    amplitude = 1 / np.hypot(harmonic, _CORNER)
    amplitude /= np.linalg.norm(amplitude)

    def mean_between(start: Floats | float, end: Floats) -> Floats:
        """Each harmonic averaged over a stretch of the line; its real and imaginary parts are independent."""
        middle, width = (start + end)[:, None] / 2, (end - start)[:, None]
        return np.asarray(amplitude * np.exp(1j * number * middle) * np.sinc(number * width / (2 * np.pi)))

    # The model stands for the mean ground under the spread, so only departures from that are errors.
    mean = mean_between(min(position.min(), 0.0), np.array([max(position.max(), 0.0)]))
    relief = (amplitude + mean_between(position, position)) / 2
    # A reflection samples its boundary half-way, and the cover at its two ends.
    halfway = mean_between(position[picks.reflected] / 2, position[picks.reflected] / 2)
    relief[picks.reflected] = (relief[picks.reflected] + halfway) / 2
    # Deep boundaries undulate less than shallow ones, so the error grows more slowly than the delay.
    delay = np.sqrt(picks.delay * np.median(picks.delay))
    by_relief = ground.relief * delay[:, None] * (relief - mean)
    by_velocity = ground.velocity * (picks.slope * picks.x)[:, None] * (mean_between(0.0, position) - mean)
    both = np.hstack([by_relief, by_velocity[:, :_VELOCITY_WAVES]]) * picks.weight[:, None]
    columns = np.hstack([both.real, both.imag])
    power, axes = np.linalg.eigh(columns.T @ columns)
    return np.asarray(columns @ axes[:, power >= _KEPT_POWER * power[-1]])


def _far(picks: PickList) -> Floats:
    columns = []
    for side in (-1, 1):
        own = np.flatnonzero((picks.side == side) & ~picks.reflected)
        if len(own) >= _FAR_PICKS:
            last = own[np.argsort(picks.x[own], kind="stable")[-len(_FAR_SHAPE) :]]
            block = np.zeros((len(picks.x), len(last) + 1))
            block[last] = np.column_stack([_FAR_SHAPE, _FAR_SCATTER * np.diag(_FAR_SHAPE)])
            columns.append(block)
    return np.hstack(columns) if columns else np.empty(0)

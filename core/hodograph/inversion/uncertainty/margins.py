"""Drawn models as profiles, and the errors that they put on each layer of the model shown."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from hodograph.errors import Interval
from hodograph.forward.sphere import true_velocity
from hodograph.inversion.layered_earth import Known, LayeredEarth
from hodograph.inversion.solution import Solution
from hodograph.numerics.arrays import Floats
from hodograph.result import Result, Stratum

_SHARES = np.concatenate([[1e-6], np.linspace(0.05, 0.95, 10), [1 - 1e-6]])
"""Where a layer's velocity is read: at its top, in ten equal slices for the mean, and at its base."""

_UNRESOLVED = 0.5
"""A velocity whose ± is more than this share of it is unresolved, even if the one fit seemed to fix it."""

_INSIDE = 0.1
"""A rival has its boundaries elsewhere, so its velocities are read this share of the layer further in."""


class Profile(NamedTuple):
    """A drawn model in true depths and velocities.

    `bases` holds the depths of the shown model's boundaries in it; None if it has another structure.
    """

    depth: Floats
    velocity: Floats
    bases: Floats | None

    @classmethod
    def of(cls, earth: LayeredEarth, same_structure: bool) -> "Profile":
        layers = earth.layers
        depth, velocity = np.repeat(np.append(0.0, np.cumsum(layers[:, 0])), 2)[1:-1], layers[:, 1:].ravel()
        bases = None
        if same_structure:
            # A hidden layer is part of the zone that it was cut from.
            pairs = pairwise(earth.zones)
            inner = ["hidden" in (a.role, b.role) and a.branch == b.branch for a, b in pairs]
            bases = earth.true_depth(earth.tops[1:][~np.array([*inner, False])])
        if earth.curvature:
            # A layer that is linear when flattened is curved in true depth, so it needs points inside.
            steps = np.linspace(0, len(depth) - 1, 8 * len(depth) - 7)
            depth, velocity = (np.interp(steps, np.arange(len(depth)), row) for row in (depth, velocity))
            velocity = true_velocity(velocity, depth)
        return cls(earth.true_depth(depth), velocity, bases)

    def at(self, depth: Floats) -> Floats:
        return np.asarray(np.interp(depth, self.depth, self.velocity))

    def depth_of(self, velocity: Floats) -> Floats:
        """Where the rock first becomes this fast; its base if it never does."""
        return np.asarray(np.interp(velocity, np.maximum.accumulate(self.velocity), self.depth))


def margin(draws: Floats, shown: Floats | float) -> Floats:
    """The distance from the shown value within which nine draws in ten lie. They need not centre on it."""
    return np.asarray(np.quantile(np.abs(draws - shown), 0.9, axis=0))


def interval(draws: Floats, shown: float) -> Interval:
    """The middle nine tenths of the draws, widened if need be to hold the shown value, as the band is."""
    low, high = np.quantile(draws, [0.05, 0.95]).tolist()
    return min(low, shown), max(high, shown)


def bases_in(profiles: list[Profile], strata: tuple[Stratum, ...]) -> Floats:
    """For each profile, the depths of the strata's top and of each one's base.

    In a rival, a boundary is where the velocity gets half-way through the jump shown. An open base keeps its
    distance under the boundary above it.
    """
    shown = np.array([strata[0].z_top, *(stratum.z_bottom for stratum in strata)])
    halfway = np.sqrt([upper.v_bottom * lower.v_top for upper, lower in pairwise(strata)])
    rows = np.tile(shown, (len(profiles), 1))
    for row, profile in zip(rows, profiles, strict=True):
        own = np.maximum(profile.depth_of(halfway), shown[0]) if profile.bases is None else profile.bases
        row[1 : len(own) + 1] = own[: len(strata)]
    if strata[-1].open_below:
        rows[:, -1] = rows[:, -2] + shown[-1] - shown[-2]
    return rows


def with_margins(result: Result, profiles: list[Profile]) -> tuple[Stratum, ...]:
    """Known strata keep no errors. Under a waveguide, depths also carry the range of its thickness."""
    known = Solution.behind(result).known_strata
    found = result.strata[known:]
    if not found:
        return result.strata
    edges = bases_in(profiles, found)
    readings = []
    for row, profile in zip(edges, profiles, strict=True):
        shares = _SHARES if profile.bases is not None else np.clip(_SHARES, _INSIDE, 1 - _INSIDE)
        readings.append(profile.at(row[:-1, None] + np.diff(row)[:, None] * shares))
    velocities = np.array(readings)
    strata, spread, thinner, thicker = list(result.strata[:known]), 0.0, 0.0, 0.0
    for number, stratum in enumerate(found):
        for guide in result.waveguides:
            if np.isclose(guide.z_top, stratum.z_top):
                less, more = guide.thickness - guide.thickness_min, guide.thickness_max - guide.thickness
                spread, thinner, thicker = spread + max(less, more), thinner + less, thicker + more
        v, base = velocities[:, number], stratum.z_bottom
        drawn = {
            "v_top": v[:, 0],
            "v_bottom": v[:, 0 if stratum.half_space else -1],
            "v_mean": v[:, 0] if stratum.half_space else 1 / (1 / v[:, 1:-1]).mean(axis=1),
        }
        errors: dict[str, Any] = {}
        for name, draws in drawn.items():
            errors[f"{name}_error"] = float(margin(draws, getattr(stratum, name)))
            errors[f"{name}_interval"] = interval(draws, getattr(stratum, name))
        if not stratum.open_below:
            low, high = interval(edges[:, number + 1], base)
            errors["z_bottom_error"] = max(float(margin(edges[:, number + 1], base)), spread)
            errors["z_bottom_interval"] = min(low, base - thinner), max(high, base + thicker)
        unresolved = stratum.unresolved or errors["v_mean_error"] > _UNRESOLVED * stratum.v_mean
        strata.append(replace(stratum, unresolved=unresolved, **errors))
    zones = Solution.behind(result).earth.zones
    return (*strata[:known], *map(_within, strata[known:], (zone.known for zone in zones)))


def _within(stratum: Stratum, known: Known) -> Stratum:
    """No error reaches beyond what is known. A rival's boundaries are read off it only roughly."""
    errors: dict[str, Any] = {}
    for name in ("z_bottom", "v_top", "v_bottom", "v_mean"):
        low, high = known.base if name == "z_bottom" else known.velocity
        value, error, ends = stratum.measured(name)
        if error and ends:
            errors[f"{name}_error"] = 0.0 if low == high else min(error, max(value - low, high - value))
            ends = min(max(ends[0], low), value), max(min(ends[1], high), value)
            errors[f"{name}_interval"] = (value, value) if low == high else ends
    return replace(stratum, **errors)

"""How likely a fitted layering is: its evidence, and what is known beforehand of layered ground."""

from itertools import pairwise

from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.gradients import may_be_relief
from hodograph.numerics.evidence import layering_penalty
from hodograph.survey.rock import DEEPEST_MOHO, MOHO_GAP

_STEP_COST = 4.0
"""The log of the odds against a gradient that steepens with depth, which is nearly always a blurred boundary.

The odds are the same against a boundary with no jump across it, and against a crust with no Moho.
"""
_STEEPER = 1.6
"""A gradient steepens if it is this many times the mean above it. That of compaction fades with depth."""

_RELIEF_COST = 1.0
"""Added to the log of the odds against each boundary under the first, where the picks may hold relief.

One broad swell in a boundary bends its branch as a faster layer under it would, and one shot cannot tell.
"""

_LEAST_STEP = 0.02
"""A steeper stretch counts if it adds this share to the velocity."""

_LEAST_JUMP = 1.003
"""Velocity must rise by this factor across a boundary. Less is only a change of gradient."""


def _is_blurred_step(zone: Zone) -> bool:
    h, top, base = zone.layers.T
    mean_above = (top[1:] - top[0]) / zone.depth[1:-1]
    return bool(((base - top)[1:] > _STEEPER * mean_above * h[1:] + _LEAST_STEP * top[1:]).any())


def _blurs_moho(earth: LayeredEarth, number: int, fastest: float) -> bool:
    """Whether the zone's gradient, as far as rays reach, leads from the crust's velocity to the mantle's."""
    velocity, (crust, mantle) = earth.zones[number].velocity, MOHO_GAP[earth.wave]
    return bool(
        velocity[0] < crust and mantle < min(velocity[-1], fastest) and earth.tops[number] < DEEPEST_MOHO
    )


def lacks_jump(upper: Zone, lower: Zone) -> bool:
    between_branches = upper.base == "gap" and upper.refracted is not None and lower.refracted is not None
    return between_branches and bool(lower.velocity[0] < _LEAST_JUMP * upper.velocity[-1])


def score_of(fit: Fit) -> float:
    """Its log evidence, less the log of the prior odds against its structure."""
    zones = fit.earth.zones
    odd = sum(map(_is_blurred_step, zones)) + sum(lacks_jump(*pair) for pair in pairwise(zones))
    fastest = float(fit.state.found.velocity.max())
    odd += any(_blurs_moho(fit.earth, number, fastest) for number in range(len(zones)))
    by_relief = _RELIEF_COST * max(len(zones) - 2, 0) * may_be_relief(fit)
    return fit.log_evidence - layering_penalty(len(zones) - 1) - _STEP_COST * odd - by_relief

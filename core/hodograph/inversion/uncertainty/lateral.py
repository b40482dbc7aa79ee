"""The allowance for lateral change that one shot cannot see.

A shot over a dipping boundary gives a straight branch and a wrong velocity, and picks can look level by
chance. So the band takes the ground to be somewhat uneven whatever the picks show, and shifts every layer
a little more for what leaves no trace in them at all.
"""

from dataclasses import replace

import numpy as np

from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.pick_errors import CLEARLY_UNEVEN
from hodograph.survey.project import Parameters
from hodograph.survey.rock import Lateral, ordinary_ground

_LEAST_UNEVEN = 0.6
"""The least lateral change that the draws allow for, as a share of the allowance."""

_LEAST_TRIGGER = 0.25
"""The least error of the trigger that they allow for, as a share of the largest that the fit would try."""

_UNSEEN = Lateral(0.6, 0.7)
"""The shares of the allowance by which each layer's thickness and velocity are then shifted.

These three were set on synthetic uneven ground, for a band that holds nine depths in ten.
benchmarks/uneven.py checks them on ground of other kinds.
"""


def allowance(parameters: Parameters, length: float) -> float:
    """The lateral change to allow for, over what is ordinary for a survey of this length."""
    stated = parameters.lateral_change
    return 1.0 if stated == "auto" else stated / 100 / ordinary_ground(length).relief


def levelled(fit: Fit) -> Fit:
    """The fit with the misses that are put down to uneven ground taken off its picks.

    The draws add such errors anew. Left in, these would pull every draw to one side of the model shown.
    """
    times = fit.picks.t - fit.error_of("lateral", "swell", "dip")
    return replace(fit, picks=replace(fit.picks, t=times))


def with_allowance(fit: Fit, share: float, shift_error: float) -> Fit:
    """The fit with errors no smaller than the allowance, nor than the error of a found time shift."""
    sizes = dict(fit.errors.sizes)
    # With no allowance, only lateral change that the picks clearly show is kept.
    seen = fit.errors.size("lateral") * bool(share or fit.errors.size("lateral") >= CLEARLY_UNEVEN)
    sizes["lateral"] = float(np.hypot(seen, _LEAST_UNEVEN * share))
    if trigger := fit.errors.patterns.get("trigger"):
        least = _LEAST_TRIGGER * min(share, 1.0) * float(trigger.sizes[-1])
        sizes["trigger"] = max(fit.errors.size("trigger"), least, shift_error)
    return replace(fit, errors=replace(fit.errors, sizes=sizes))


def shifted(earth: LayeredEarth, share: float, length: float, rng: np.random.Generator) -> LayeredEarth:
    """The model with every zone a little thicker or thinner, and faster or slower."""
    relief, velocity = share * np.array(_UNSEEN) * ordinary_ground(length)
    zones = []
    for zone, (depth, speed) in zip(earth.zones, rng.standard_normal((len(earth.zones), 2)), strict=True):
        given = earth.surface_velocity and zone is earth.zones[0]
        faster = np.exp(velocity * speed * (np.sign(zone.depth) if given else 1))
        zones.append(
            replace(zone, depth=zone.depth * np.exp(relief * depth), velocity=zone.velocity * faster)
        )
    return replace(earth, zones=tuple(zones))

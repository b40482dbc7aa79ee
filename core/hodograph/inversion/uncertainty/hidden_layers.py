"""Layers that no curve shows, tried for the band.

A reflection fixes little more than the time through its zone and one mean velocity, so slow cover may lie
on faster rock. First arrivals never show a slow layer, nor a thin fast one, above a refractor.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import no_progress
from hodograph.inversion.known_facts import misfit
from hodograph.inversion.layered_earth import Known, Zone
from hodograph.inversion.refinement.fit import Fit

_COVERS = ((0.03, 0.4), (0.08, 0.55), (0.15, 0.7), (0.3, 0.68), (0.35, 0.85))
_UPPER_PARTS = ((0.25, 0.85), (0.5, 0.92))
"""Trial layers at the top of a zone known from its reflection: shares of its thickness and of its velocity.

The uppermost zone may have any cover. A deeper one already lies under the slowest ground.
"""

_LOWER_PARTS = ((0.3, -0.25), (0.3, 0.45))
"""Trial layers above a refractor: a share of the zone's thickness, and of the jump in ln v under it."""

_COVER_ODDS = 2.0
"""Prior odds of slow cover on the top zone. Ground is seldom one smooth layer down to a reflector."""
_UPPER_ODDS = 0.5
"""Prior odds of a slow layer at the top of a deeper zone that is known from its reflection."""
_LOWER_ODDS = 0.08
"""Prior odds of a hidden layer just above a refractor."""

_STEPS = 15
"""Steps allowed to fit the rest of the model around a trial layer."""
_ENOUGH = 0.3
"""That fit stops when χ² cannot fall by this much."""


def with_hidden_layers(fit: Fit) -> Iterator[tuple[Fit, float]]:
    """Each trial, fitted, with its odds against the model that has no hidden layer."""
    zones, plain = fit.earth.zones, misfit(_fitted(fit))
    for number, zone in enumerate(zones):
        if zone.role != "layer" or zone.known.has_velocity or zone.known.uniform:
            continue
        if zone.refracted is None and zone.reflected is not None:
            trials, odds = (_UPPER_PARTS, _UPPER_ODDS) if number else (_COVERS, _COVER_ODDS)
            pairs = [
                _covered(zone, *trial, fit.earth.cover[:, 1:].max(initial=0) * (not number))
                for trial in trials
            ]
        elif zone.base == "gap" and zone.rays and zones[number + 1].rays:
            pairs, odds = [_underlain(zone, zones[number + 1], *trial) for trial in _LOWER_PARTS], _LOWER_ODDS
        else:
            continue
        for pair in pairs:
            earth = replace(fit.earth, zones=(*zones[:number], *pair, *zones[number + 1 :]))
            roughness = np.insert(fit.roughness, number + (pair[1].role == "hidden"), 0.0)
            trial = _fitted(replace(fit, earth=earth, roughness=roughness))
            yield trial, odds / len(pairs) * float(np.exp(min(plain - misfit(trial), 0.0) / 2))


def _fitted(fit: Fit) -> Fit:
    return fit.fitted(no_progress, steps=_STEPS, enough=_ENOUGH)


def _hidden_in(zone: Zone, share: float, velocity: float) -> Zone:
    depth = np.array([0, share * zone.thickness])
    return Zone(depth, np.full(2, velocity), zone.branch, "hidden", "roof", uniform=True)


def _covered(zone: Zone, share: float, ratio: float, above: float) -> tuple[Zone, Zone]:
    """The rest of the zone is made faster, to keep the time through it."""
    mean = float(zone.velocity.mean())
    velocity = max(ratio * mean, min(above, zone.velocity[0]))
    faster = (1 - share) / (1 - share * mean / velocity)
    rest = replace(zone, depth=zone.depth * (1 - share), velocity=zone.velocity * faster, slow=False)
    return _hidden_in(zone, share, velocity), rest


def _underlain(zone: Zone, below: Zone, share: float, part: float) -> tuple[Zone, Zone]:
    velocity = zone.velocity[-1] * (below.velocity[0] / zone.velocity[-1]) ** part
    layer = _hidden_in(zone, share, velocity)
    # The base that is known becomes the hidden layer's.
    return replace(zone, depth=zone.depth * (1 - share), known=Known()), replace(layer, known=zone.known)

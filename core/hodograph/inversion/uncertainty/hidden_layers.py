"""Layers that no curve shows, tried for the band.

A reflection fixes little more than the time through its zone and one mean velocity, so slow cover may lie
on faster rock. So may it over a buried source, where it delays every pick alike. First arrivals never show a
slow layer, nor a thin fast one, above a refractor.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import no_progress
from hodograph.inversion.known_facts import misfit
from hodograph.inversion.layered_earth import Known, LayeredEarth, Zone
from hodograph.inversion.refinement.fit import Fit

_COVERS = ((0.03, 0.4), (0.08, 0.55), (0.15, 0.7), (0.3, 0.68), (0.35, 0.85))
_UPPER_PARTS = ((0.25, 0.85), (0.5, 0.92))
"""Trial layers at the top of a zone known from its reflection: shares of its thickness and of its velocity.

The uppermost zone may have any cover. A deeper one already lies under the slowest ground.
"""

_LOWER_PARTS = ((0.3, -0.25), (0.3, 0.45))
"""Trial layers above a refractor: a share of the zone's thickness, and of the jump in ln v under it."""

_IN_GAP = ((0.5, 0.7), (0.85, 0.7))
"""Trial gradients under a curved branch's deepest ray: shares of the gap, and of the jump that they climb."""
_WIDE_GAP = 0.25
"""They are tried where that gap is more than this share of the zone."""

_MOST_UNSEEN = 0.25
"""The rest of a zone keeps its rays' depths if they start within this share of it, else their shares."""

_OVER_SOURCE = ((0.12, 0.55), (0.3, 0.7), (0.6, 0.8))
"""Trial covers over a buried source: shares of its depth, and of the velocity under them."""

_COVER_ODDS = 2.0
"""Prior odds of slow cover. Ground is seldom one smooth layer down to a reflector or a source."""
_UPPER_ODDS = 0.5
"""Prior odds of a slow layer at the top of a deeper zone that is known from its reflection."""
_LOWER_ODDS = 0.08
"""Prior odds of a hidden layer just above a refractor."""

_GAP_ODDS = 1.0
"""Prior odds that the gradient steepens in a wide gap. The model only carries it on from above."""

_MOST_GAIN = 2.0
"""No trial is credited with more than this fall in χ². It has more unknowns, which would account for it."""

_STEPS = 15
"""Steps allowed to fit the rest of the model around a trial layer."""
_ENOUGH = 0.3
"""That fit stops when χ² cannot fall by this much."""


Trial = dict[int, tuple[Zone, Zone]]
"""The pair of zones that stands for each of some zones, by its number."""


def with_hidden_layers(fit: Fit) -> Iterator[tuple[Fit, float]]:
    """Each trial, fitted, with its odds against the model that has no hidden layer."""
    plain = misfit(_fitted(fit))
    for trials, odds in _trials(fit.earth):
        for pairs in trials:
            zones: list[Zone] = []
            roughness: list[float] = []
            for number, (zone, rough) in enumerate(zip(fit.earth.zones, fit.roughness, strict=True)):
                zones += (parts := pairs.get(number, (zone,)))
                roughness += [rough * (part.role != "hidden") for part in parts]
            earth = replace(fit.earth, zones=tuple(zones))
            trial = _fitted(replace(fit, earth=earth, roughness=np.array(roughness)))
            yield trial, odds / len(trials) * float(np.exp(min(plain - misfit(trial), _MOST_GAIN) / 2))


def _trials(earth: LayeredEarth) -> Iterator[tuple[list[Trial], float]]:
    """The trials of each kind, with the prior odds of that kind."""
    # Gaps steepen all at once. One at a time, each would get too few of the draws to reach the band's edge.
    in_gaps: list[Trial] = [{} for _ in _IN_GAP]
    for number, zone in enumerate(earth.zones):
        if zone.role != "layer" or zone.known.has_velocity or zone.known.uniform:
            continue
        if zone.refracted is None and zone.reflected is not None:
            parts, odds = (_UPPER_PARTS, _UPPER_ODDS) if number else (_COVERS, _COVER_ODDS)
            above = earth.cover[:, 1:].max(initial=0) * (not number)
            yield [{number: _covered(zone, *part, above)} for part in parts], odds
            continue
        buried = min(earth.source_depth, zone.thickness)
        if not (number or len(earth.cover) or earth.surface_velocity) and buried > 0:
            covers = [{0: _over_source(zone, share * buried, ratio)} for share, ratio in _OVER_SOURCE]
            yield covers, _COVER_ODDS
        if zone.base != "gap" or not (zone.rays and (below := earth.zones[number + 1]).rays):
            continue
        if (gap := 1 - zone.shaped[1]) > _WIDE_GAP:
            for trial, (share, part) in zip(in_gaps, _IN_GAP, strict=True):
                trial[number] = _steepened(zone, below, gap * share, part)
        else:
            yield [{number: _underlain(zone, below, *part)} for part in _LOWER_PARTS], _LOWER_ODDS
    if any(in_gaps):
        yield in_gaps, _GAP_ODDS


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


def _over_source(zone: Zone, thickness: float, ratio: float) -> tuple[Zone, Zone]:
    rest = zone.cut(thickness)[1]
    return _hidden_in(zone, thickness / zone.thickness, ratio * rest.velocity[0]), rest


def _underlain(zone: Zone, below: Zone, share: float, part: float) -> tuple[Zone, Zone]:
    velocity = zone.velocity[-1] * (below.velocity[0] / zone.velocity[-1]) ** part
    layer = _hidden_in(zone, share, velocity)
    rest, (first, last) = zone.resized((1 - share) * zone.thickness), np.divide(zone.shaped, 1 - share)
    shaped = (float(first), min(float(last), 1.0)) if first < _MOST_UNSEEN else zone.shaped
    # The base that is known becomes the hidden layer's.
    return replace(rest, shaped=shaped, known=Known()), replace(layer, known=zone.known)


def _steepened(zone: Zone, below: Zone, share: float, part: float) -> tuple[Zone, Zone]:
    rest, layer = _underlain(zone, below, share, part)
    return rest, replace(layer, velocity=np.array([rest.velocity[-1], layer.velocity[-1]]), uniform=False)

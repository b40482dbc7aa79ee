"""Known facts as constraints on the layers shown, on a rival's, and on a model drawn for the band."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from hodograph.errors import Notice, no_progress, warning
from hodograph.forward.sphere import flat_depth
from hodograph.inversion.layered_earth import Known, LayeredEarth, Zone
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.structure.rivals import Rival
from hodograph.numerics.arrays import Floats
from hodograph.survey.facts import Fact


def usable_facts(earth: LayeredEarth, facts: Iterable[Fact], above: int) -> tuple[list[Fact], list[Notice]]:
    """The facts that this model can satisfy, and warnings for the rest. `above` layers lie over its zones."""
    usable: list[Fact] = []
    notices, count = [], above + len(earth.zones)
    for fact in facts:
        if fact.layer <= above:
            notices.append(warning("fact_in_known_layer", fact=fact.statement))
        elif fact.layer > count:
            notices.append(warning("fact_without_layer", fact=fact.statement, count=count))
        elif fact.quantity == "depth" and earth.zones[fact.layer - above - 1].base == "open":
            notices.append(warning("fact_without_base", fact=fact.statement))
        elif not _is_possible(with_facts(earth, [*usable, fact], above)):
            code = "fact_depth_impossible" if fact.quantity == "depth" else "fact_velocity_impossible"
            notices.append(warning(code, fact=fact.statement))
        else:
            usable.append(fact)
    return usable, notices


def with_facts(earth: LayeredEarth, facts: Iterable[Fact], above: int) -> LayeredEarth:
    """The model with the facts attached to its zones. It satisfies them once it is fitted."""
    known = [zone.known for zone in earth.zones]
    for fact in facts:
        own = known[number := fact.layer - above - 1]
        if fact.quantity == "depth":
            known[number] = own._replace(base=fact.bounds)
        elif fact.quantity == "velocity":
            known[number] = own._replace(velocity=fact.bounds, uniform=own.uniform or fact.fixed)
        else:
            known[number] = own._replace(uniform=True)
    return earth.with_known(known)


def fitted_as(fit: Fit, earth: LayeredEarth) -> Fit:
    """Another model of the same zones, fitted with the same errors and the same roughness."""
    roughness = fit.roughness * [not zone.uniform for zone in earth.zones]
    return replace(fit, earth=earth, roughness=roughness).fitted(no_progress)


def misfit(fit: Fit) -> float:
    """The χ² of the picks alone."""
    return float(np.nan_to_num(np.square(fit.state.residual[: len(fit.picks.x)]).sum(), nan=np.inf))


def constrain_rivals(rivals: list[Rival], own: Fit, shown: LayeredEarth) -> list[Rival]:
    """The rivals fitted again under the facts of the model `shown`, without those that cannot satisfy them.

    They were scored against `own`, which has the layers shown. Each score falls by what the facts cost the
    rival in misfit, beyond what they cost `own`.
    """
    if not rivals or not any(zone.known.bounded or zone.known.uniform for zone in shown.zones):
        return rivals

    def constrained(fit: Fit) -> tuple[Fit, float] | None:
        earth = _with_transferred_facts(shown, fit.earth)
        if earth is None or not _is_possible(earth):
            return None
        if [zone.known for zone in earth.zones] == [zone.known for zone in fit.earth.zones]:
            return fit, 0.0
        bound = fitted_as(fit, earth)
        return bound, max(misfit(bound) - misfit(fit), 0.0) / 2

    own_cost = pair[1] if (pair := constrained(own)) else 0.0
    # The facts refer to the layers shown, so they may raise a rival's score to a tie at most.
    return [
        rival._replace(fit=pair[0], score=min(rival.score - pair[1] + own_cost, max(rival.score, 0.0)))
        for rival in rivals
        if (pair := constrained(rival.fit)) and np.isfinite(pair[1])
    ]


def clipped_to_facts(earth: LayeredEarth) -> LayeredEarth:
    """A model whose layers were shifted, brought back just inside what is known of them."""
    zones, first = list(earth.zones), 0
    if not any(zone.known.bounded for zone in zones):
        return earth
    top = float(earth.tops[0])
    for last, zone in enumerate(earth.zones, 1):
        if zone.known.has_base:
            low, high = (float(flat_depth(z)) if earth.curvature else z for z in zone.known.base)
            thickness = sum(part.thickness for part in zones[first:last])
            base = max(float(np.clip(top + thickness, low, high)), top)
            stretch = (base - top) / thickness
            zones[first:last] = [replace(part, depth=part.depth * stretch) for part in zones[first:last]]
            first, top = last, base
    tops = replace(earth, zones=tuple(zones)).tops.tolist()
    return replace(
        earth, zones=tuple(_within(*pair, earth.curvature) for pair in zip(zones, tops, strict=False))
    )


def _within(zone: Zone, top: float, curvature: float) -> Zone:
    gain = np.exp(curvature * (top + zone.depth))
    return replace(zone, velocity=np.clip(zone.velocity / gain, *zone.known.velocity) * gain)


def _is_possible(earth: LayeredEarth) -> bool:
    return Parameterisation(earth, [1] * len(earth.zones)).holds_facts


def _with_transferred_facts(shown: LayeredEarth, rival: LayeredEarth) -> LayeredEarth | None:
    """Each boundary's fact goes to the rival's nearest boundary, and each layer's to the zones between two.

    None if the rival lacks a boundary or a layer of which a value is known.
    """
    known: list[Known] = [zone.known for zone in rival.zones]
    bases, first = _bases(rival), 0
    nearest = [int(np.abs(bases - base).argmin()) + 1 if len(bases) else 0 for base in _bases(shown)]
    ends = [*nearest, len(known)][: len(shown.zones)]
    for zone, last in zip(shown.zones, ends, strict=True):
        own = zone.known
        if own.has_velocity and last == first:
            return None
        for number in range(first, last):
            known[number] = Known(own.velocity, uniform=own.uniform or known[number].uniform)
        if own.has_base:
            if not last or known[last - 1].has_base:
                return None
            known[last - 1] = known[last - 1]._replace(base=own.base)
        first = last
    return rival.with_known(known)


def _bases(earth: LayeredEarth) -> Floats:
    """The logs of the boundaries' depths."""
    return np.log(earth.tops[1 : -1 if earth.open_zone else None])

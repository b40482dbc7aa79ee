"""The fit under known facts, and warnings where the picks disagree with them.

The picks are fitted alone first. If the facts then spoil the fit, the errors found without them are kept,
so that a wrong fact cannot pass for uneven ground.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, warning
from hodograph.forward.sphere import true_velocity
from hodograph.inversion.known_facts import fitted_as, misfit, usable_facts, with_facts
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.inversion.picks.smoothing import smooth_curves
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.least_squares import fit_model
from hodograph.inversion.refinement.pick_errors import PickErrors
from hodograph.inversion.refinement.ray_depths import follow_rays
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.inversion.uncertainty.draws import unsimplified
from hodograph.inversion.uncertainty.lateral import allowance, with_allowance
from hodograph.survey.facts import Fact
from hodograph.survey.project import Project
from hodograph.survey.rock import Lateral, ordinary_ground

_DISAGREES = 9.0
"""The rise in χ², three standard deviations, from which the picks disagree with a fact."""

_ROUNDING = Lateral(0.005, 0.005)
"""The shares by which a typed depth and velocity may be off through rounding alone."""

_LOCAL = 2.0
"""A borehole may differ from the mean ground under the spread by this many times the ordinary change."""

_WORTH_GRADIENTS = 0.85
"""Uniform layers are given gradients to satisfy the facts only if that cuts the misfit to this share."""

_RESCALINGS = 2
"""Fits after which the white noise is raised to the misfit that a conflicting fact leaves."""


def constrain_fit(free: Fit, project: Project, progress: Progress) -> tuple[Fit, list[Notice]]:
    """`free` is the fit of the picks alone."""
    parameters = project.parameters
    if not parameters.refine:
        return free, [warning("facts_need_refinement")] if parameters.facts or parameters.uniform else []
    above = _layers_above(free.earth, project)
    facts, notices = usable_facts(free.earth, parameters.facts, above)
    if not facts:
        return free, notices
    progress(0.5)
    fit = _constrained(free, facts, above)
    if _cost_of(free, above, _ROUNDING)(facts) < _DISAGREES:
        # Facts can improve a model, and so show that its errors are smaller than they seemed.
        refitted = fit_model(fit.earth, free.picks, free.errors, parameters.smoothing, progress)
        rougher = any(refitted.errors.size(name) > free.errors.size(name) for name in free.errors.patterns)
        return _with_rescaled_noise(fit if rougher else refitted).through_picks(progress), notices
    # Noise may have hidden a gradient that the facts call for.
    loose = unsimplified(free)
    graded = _constrained(loose, facts, above)
    fit = graded if misfit(graded) < misfit(fit) * _WORTH_GRADIENTS else fit
    share = allowance(parameters, float(free.picks.x.max()))
    return _with_rescaled_noise(fit), [*_conflict_warnings(free, loose, facts, above, share), *notices]


def check_uniform_layers(
    free: Fit, known: LayeredEarth, observations: list[ObservedCurve], project: Project, progress: Progress
) -> list[Notice]:
    """A warning if the layers were asked to be uniform, and the picks clearly call for a gradient."""
    if not (project.parameters.uniform and project.parameters.refine):
        return []
    parameters = replace(project.parameters, uniform=False)
    try:
        curves = smooth_curves(replace(project, parameters=parameters), known, observations, progress)
        earth = strip_down(known, curves, parameters)
        if all(zone.uniform for zone in earth.zones):
            return []
        graded = fit_model(
            earth, free.picks, PickErrors(free.errors.patterns), parameters.smoothing, progress
        )
    except HodographError:
        return []
    if not graded.log_evidence - free.log_evidence > _DISAGREES / 2:
        return []
    above = _layers_above(known, project)
    steepest = int(np.argmax([zone.velocity[-1] / zone.velocity[0] for zone in graded.earth.zones]))
    fact = Fact(above + steepest + 1, "uniform")
    return [warning("layers_not_uniform", layer=fact.layer, found=_found(graded.earth, fact, above))]


def _layers_above(earth: LayeredEarth, project: Project) -> int:
    return bool(earth.water) + sum(1 for layer in project.known_layers if layer.thickness)


def _constrained(fit: Fit, facts: list[Fact], above: int) -> Fit:
    fit = fitted_as(fit, with_facts(fit.earth, facts, above))
    return fitted_as(fit, follow_rays(fit.earth, fit.picks)[0])


def _cost_of(fit: Fit, above: int, slack: Lateral) -> Callable[[list[Fact]], float]:
    """A function for the rise in χ² that facts cause, if each may be off by the `slack`."""
    best = misfit(fitted_as(fit, fit.earth))

    def cost(facts: list[Fact]) -> float:
        widened = [wide for fact in facts for wide in _widened(fact, slack)]
        rise = misfit(fitted_as(fit, with_facts(fit.earth, widened, above))) - best
        return rise / max(best / len(fit.picks.x), 1.0)

    return cost


def _widened(fact: Fact, slack: Lateral) -> Iterator[Fact]:
    factor = 1 + (slack.relief if fact.quantity == "depth" else slack.velocity)
    yield replace(fact, low=fact.low and fact.low / factor, high=fact.high and fact.high * factor)
    if fact.fixed and fact.quantity == "velocity":
        yield Fact(fact.layer, "uniform")


def _with_rescaled_noise(fit: Fit) -> Fit:
    for _ in range(_RESCALINGS):
        excess = misfit(fit) / len(fit.picks.x)
        if not 1 + _DISAGREES / len(fit.picks.x) < excess < np.inf:
            break
        fit = replace(fit, errors=replace(fit.errors, noise=fit.errors.noise * float(np.sqrt(excess))))
        fit = fitted_as(fit, fit.earth)
    return fit


def _conflict_warnings(
    free: Fit, loose: Fit, facts: list[Fact], above: int, share: float
) -> Iterator[Notice]:
    """A fact conflicts with the picks if not even ordinary lateral change can account for the difference."""
    ground = ordinary_ground(float(free.picks.x.max()))
    local = Lateral(*(_LOCAL * share * np.array(ground) + _ROUNDING).tolist())
    tolerant = _cost_of(with_allowance(loose, share, 0.0), above, local)
    conflict = tolerant(facts) >= _DISAGREES
    cost = tolerant if conflict else _cost_of(free, above, _ROUNDING)
    alone = [cost([fact]) for fact in facts] if len(facts) > 1 else [_DISAGREES]
    together = "fact_conflicts" if max(alone) >= _DISAGREES else "facts_conflict_together"
    for fact, rise in zip(facts, alone, strict=True):
        # If each could hold, but not all, those that cost most are named.
        if rise >= min(_DISAGREES, max(alone) / 2, max(alone)):
            found = _found(free.earth, fact, above)
            yield warning(together if conflict else "fact_differs", fact=fact.statement, found=found)


def _found(earth: LayeredEarth, fact: Fact, above: int) -> Notice:
    """What the picks alone give in place of the fact."""
    number = fact.layer - above - 1
    if fact.quantity == "depth":
        return warning("found_depth", depth=float(earth.true_depth(earth.tops[number + 1])))
    velocity = earth.zones[number].velocity[[0, -1]]
    top, base = true_velocity(velocity, earth.tops[number : number + 2]) if earth.curvature else velocity
    if np.isclose(top, base, rtol=_ROUNDING.velocity):
        return warning("found_velocity", velocity=float(top))
    return warning("found_gradient", top=float(top), bottom=float(base))

"""Models drawn among all that fit one structure.

Each draw adds noise to the picks and to the prior means, and fits again (randomised maximum
likelihood). Perturbing the prior too is what lets the band cover the detail that smoothing hides.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, no_progress
from hodograph.inversion.layered_earth import LayeredEarth, Zone, known_earth
from hodograph.inversion.picks.smoothing import smooth_curves
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.levenberg_marquardt import levenberg_marquardt
from hodograph.inversion.solution import Solution
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.numerics.arrays import Floats

_STEPS = 10
"""The limit on steps in a draw's fit, which bounds the cost of the band."""
_ENOUGH = 0.3
"""A draw's fit stops when χ² cannot fall by this much. Draws differ by more."""

_ROOM = 1 / 6
"""A last head wave's layer is made this share of its reach thick, so that rays can turn in it."""

_FIRST_RISE = 0.02
"""A gradient added to a head wave's layer starts at no more than this share of the velocity."""


def refitted(fit: Fit, scales: Floats, rng: np.random.Generator) -> Iterator[LayeredEarth | None]:
    """One model for each of `scales`, the factors by which the picks' errors may exceed those found."""
    start, problem = fit.state, fit.state.problem
    for scale in scales.tolist():
        picks = replace(problem.picks, weight=problem.picks.weight / scale)
        residual_perturbation = np.append(rng.standard_normal(len(picks.x)), problem.prior.draw(rng))
        state = start.posed_as(replace(problem, picks=picks, residual_perturbation=residual_perturbation))
        state = levenberg_marquardt(state, no_progress, _STEPS, _ENOUGH, polish=False)
        yield problem.parameterisation.earth(state.unknowns) if np.isfinite(state.cost) else None


def unsimplified(fit: Fit) -> Fit:
    """The fit without the simplifications that noise allowed: a head wave's layer may have a gradient, and
    a layer known from its reflection may be slower than the one above.
    """
    zones = []
    for zone in fit.earth.zones:
        if zone.uniform and zone.rays and not zone.known.uniform:
            zone = _with_gradient(zone, fit)
        crossed = zone.refracted is None and zone.reflected is not None
        zones.append(replace(zone, slow=zone.slow or crossed))
    return replace(fit, earth=replace(fit.earth, zones=tuple(zones)))


def _with_gradient(zone: Zone, fit: Fit) -> Zone:
    """It starts at a gradient g that noise could hide: T falls short of x/v by g²x³/24v³."""
    own = fit.picks.of_curve("refracted", zone.refracted) & (fit.picks.x <= zone.reach)
    x, v, hidden = zone.reach, zone.velocity[0], fit.errors.noise / np.linalg.norm(fit.picks.weight[own])
    zone = zone.resized(max(zone.thickness, _ROOM * x)) if zone.base == "open" else zone
    gradient = np.sqrt(24 * hidden * v**3 / x**3)
    # Its rays turn at a depth of g x²/8v, which must stay well inside it.
    rise = min(gradient * zone.thickness, 4 * v * (zone.thickness / x) ** 2, _FIRST_RISE * v)
    return replace(zone, velocity=zone.velocity + rise * zone.depth / zone.thickness, uniform=False)


def inverted_again(
    solution: Solution, scales: Floats, rng: np.random.Generator
) -> Iterator[LayeredEarth | None]:
    """Without the refinement, the whole direct method is run on the splines plus noise."""
    project = solution.project
    known = known_earth(project, solution.sea)
    for scale in scales:
        observations = []
        for curve in solution.curves:
            observed = curve.observed
            noise = rng.standard_normal(len(observed.x)) * scale * curve.noise / observed.precision
            # No draw takes a time to zero or below.
            change = np.maximum(curve.spline(observed.x)[0] + noise, observed.t / 10) - observed.t
            observations.append(replace(observed, t=observed.t + change))
        try:
            earth = strip_down(
                known, smooth_curves(project, known, observations, no_progress), project.parameters
            )
        except (HodographError, np.linalg.LinAlgError):
            yield None
        else:
            yield earth if len(earth.zones) == len(solution.earth.zones) else None

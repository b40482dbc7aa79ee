"""The last step of stage 2: bounded least squares on the picks themselves."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.picks.observed import starts_at_surface
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.empirical_bayes import choose_sizes
from hodograph.inversion.refinement.levenberg_marquardt import Problem, State, levenberg_marquardt
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.pick_errors import Pattern, PickErrors, Trigger, possible_errors
from hodograph.inversion.refinement.priors import Prior
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of, zone_of_picks
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import Z90
from hodograph.numerics.solvers import triangle
from hodograph.survey.project import Project

_MOST_PICKS = 240
"""Points a curve is averaged down to for the refinement, which keeps its cost the same for any survey."""

_MARGIN, _ROOF_MARGIN = 1.15, 1.003
"""The last zone, and a roof, reach this far beyond their deepest ray, so that the rays can move."""

_CLEARLY_SLOW = 3
"""Standard errors by which a zone must be slower. Fewer find milder waveguides, and some in noise."""

_MOST_ROUNDS, _SETTLED = 6, 2.5
"""Each round costs a fit. They end when no roughness, nor the picks' variance, changes by this factor."""

_GOOD_FIT = 1.2
"""A fit is down to its errors under this χ² a pick."""

_NO_GRADIENT = 0.25
"""A zone whose velocity rises by less than this many standard errors is made uniform."""

_UNEVEN = 0.15
"""From this share of ordinary lateral change, picks can no longer insist on an impossible velocity."""

_PARTS_A_ROOT, _MOST_PARTS = 2.5, 30
"""A zone that may bend has this many layers times the root of its picks' count, up to the limit.

More follow a sharper bend and cost time; the roughness, not their number, keeps noise out.
"""

_CROSSED_PARTS, _CROSSED_PICKS = 4, 8
"""A reflection shows little of its zone's shape: it gets few layers, and only with this many picks."""

_FARTHEST = 3
"""A pick counts as at most this many times beyond the last ray, which limits a zone's growth in a round."""

_NEGLIGIBLE = 1e-2
"""A pick with less than this share of the usual weight is a blunder, and moves no base."""

_OPEN_FILL, _ROOF_FILL = (0.5, 0.98), (0.99, 1.0)
"""A base stays put while the deepest ray lies between these shares of its zone.

Every move costs another round, so the last zone has much slack. A roof is reported as a depth, so it has
little.
"""

_MOST_UNSEEN, _SLIVER = 0.8, 0.03
"""The top of a zone that no ray shapes is at most the first share of it, to leave room for the nodes.

An unseen end thinner than the second share is not worth a layer of its own.
"""


class ModelErrors(NamedTuple):
    """Half the linearised 90 % interval of each zone's base, and of the source's depth.

    `velocities` is that of each zone's mean velocity, as a share of it; for an open zone, of its top's.
    """

    bases: Floats
    velocities: Floats
    source: float


@dataclass(frozen=True, eq=False)
class Fit:
    """A model with what it was fitted to: the picks, their errors, and each zone's roughness.

    `log_prior` is the log of the chance, before the picks were seen, of errors and roughness of this size.
    """

    earth: LayeredEarth
    picks: PickList
    errors: PickErrors
    roughness: Floats
    log_prior: float = 0.0

    def problem(self) -> Problem:
        zones = zip(self.earth.zones, self.roughness, strict=True)
        parameterisation = Parameterisation(
            self.earth, [_parts(zone, self.picks) if rough else 1 for zone, rough in zones]
        )
        bends = [
            rows / rough for rows, rough in zip(parameterisation.bends, self.roughness, strict=True) if rough
        ]
        prior = _prior(parameterisation, self.errors).plus(bends)
        return Problem(parameterisation, self.picks, self.errors, prior)

    @cached_property
    def state(self) -> State:
        problem = self.problem()
        return problem.at(problem.parameterisation.start)

    @property
    def log_evidence(self) -> float:
        """How well this structure explains the picks, all its freedom paid for."""
        return self.state.log_evidence + self.log_prior

    def error_of(self, pattern: Pattern) -> Floats:
        """The time that one pattern of error most likely adds to each pick."""
        return self.errors.share(pattern, self.state.misses) / self.picks.weight

    def trigger_error(self) -> float:
        """The standard error of a constant in all the times, with the model left free."""
        size, weight = self.errors.size("trigger"), self.picks.weight
        others = replace(self.errors, sizes={**self.errors.sizes, "trigger": 0.0})
        jacobian = replace(self.state.problem, errors=others).at(self.state.unknowns).jacobian
        constant = np.append(others.whiten(weight), np.zeros(len(jacobian) - len(weight)))
        return float(1 / np.hypot(triangle(np.column_stack([jacobian, constant]))[-1, -1], 1 / size))

    def model_errors(self) -> ModelErrors:
        state = self.state
        parameterisation = state.problem.parameterisation
        bases = np.cumsum([depth[-1] for depth, _ in parameterisation.nodes], axis=0)
        pairs = zip(self.earth.zones, parameterisation.nodes, strict=True)
        speeds = np.array(
            [v[0] if zone.base == "open" and zone.uniform else v.mean(axis=0) for zone, (_, v) in pairs]
        )
        shares = speeds / (speeds @ np.append(1.0, state.unknowns))[:, None]
        errors = Z90 * state.errors(np.vstack([bases, shares, parameterisation.source]))
        return ModelErrors(errors[: len(bases)], errors[len(bases) : -1], float(errors[-1]))

    def last_velocity_errors(self, depths: Floats) -> Floats:
        """Half the linearised 90 % interval of the velocity at depths in the last zone, as a share of it."""
        point = np.append(1.0, self.state.unknowns)
        nodes, rows = self.state.problem.parameterisation.nodes[-1]
        errors = Z90 * self.state.errors(rows) / (rows @ point)
        return np.asarray(np.interp(depths - self.earth.tops[-2], nodes @ point, errors))

    def without_doubtful_slow_zones(self) -> LayeredEarth:
        """The model, in which a zone known from its reflection stays `slow` only if it clearly is."""
        zones = list(self.earth.zones)
        suspects = [number for number, zone in enumerate(zones) if zone.slow and zone.role != "waveguide"]
        if not suspects:
            return self.earth
        state = self.state
        drops = np.array([state.problem.parameterisation.drops[number] for number in suspects])
        for number, drop, error in zip(
            suspects, drops @ np.append(1, state.unknowns), state.errors(drops), strict=True
        ):
            zones[number] = replace(
                zones[number], slow=bool(drop > _CLEARLY_SLOW * error), maybe_slow=bool(drop > 0)
            )
        return replace(self.earth, zones=tuple(zones))


def refine(earth: LayeredEarth, curves: list[SmoothCurve], project: Project, progress: Progress) -> Fit:
    """Fit the stripped model to the picks. With the refinement switched off, only assess it."""
    progress(0.35)
    picks, errors = picks_and_errors(curves, project)
    smoothing = project.parameters.smoothing
    if not project.parameters.refine:
        fit = _assess(_follow_rays(earth, picks, move=False)[0], picks, errors, smoothing)
        return replace(fit, earth=fit.without_doubtful_slow_zones())
    if project.parameters.uniform:
        earth = replace(earth, zones=tuple(replace(z, uniform=z.role != "waveguide") for z in earth.zones))
    fit = fit_model(earth, picks, errors, smoothing, progress)
    # Noise must not make a waveguide: a zone that is not clearly slow is fitted again as an ordinary one.
    earth = fit.without_doubtful_slow_zones()
    if [zone.slow for zone in earth.zones] != [zone.slow for zone in fit.earth.zones]:
        fit = fit_model(earth, picks, errors, smoothing, progress)
    return fit


def picks_and_errors(curves: list[SmoothCurve], project: Project) -> tuple[PickList, PickErrors]:
    """The points to fit, and the errors that they may have."""
    picks = PickList.of(curves, _MOST_PICKS)
    # Only the wave that runs along the surface from the source tells a late trigger from a deeper boundary.
    direct = starts_at_surface(project) and ("refracted", 0) in picks.names
    trigger: Trigger = "may be late" if direct else "on time"
    return picks, possible_errors(picks, "unknown" if project.parameters.time_shift == "auto" else trigger)


def fit_model(
    earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float, progress: Progress
) -> Fit:
    """Choose the roughness and the errors, fit, and repeat until neither they nor the rays' depths change."""
    fit, plain = None, False
    for _ in range(_MOST_ROUNDS):
        earth, moved = _follow_rays(earth, picks)
        if plain and not moved:
            break
        trial = _assess(earth, picks, errors, smoothing)
        if fit is not None and not moved and _settled(fit, trial):
            break
        state = levenberg_marquardt(trial.state, progress)
        fit = replace(trial, earth=state.problem.parameterisation.earth(state.unknowns))
        fitted = state.cost < _GOOD_FIT * len(state.residual)
        earth, errors = _without_idle_gradients(fit.earth, state), fit.errors
        if earth is not fit.earth:
            fit = replace(
                fit, earth=earth, roughness=fit.roughness * [not zone.uniform for zone in earth.zones]
            )
            state = levenberg_marquardt(fit.state, progress)
            earth = state.problem.parameterisation.earth(state.unknowns)
            fit = replace(fit, earth=earth)
        # Linear layers that fit to the white noise leave nothing to choose.
        plain = (
            fitted
            and not fit.roughness.any()
            and errors.size("lateral") < _UNEVEN
            and errors.noise < _GOOD_FIT
        )
    assert fit is not None
    if fit.state.cost > _GOOD_FIT * len(fit.state.residual):
        # The linearised bends promised more than rising velocities can give, so the errors are larger.
        white = replace(fit.errors, sizes={})
        state = replace(fit.state.problem, errors=white).at(fit.state.unknowns)
        fit = replace(fit, errors=choose_sizes(state, fit.errors, bend=False).errors)
        state = levenberg_marquardt(fit.state, progress)
        fit = replace(fit, earth=state.problem.parameterisation.earth(state.unknowns))
    return fit


def _prior(parameterisation: Parameterisation, errors: PickErrors) -> Prior:
    return parameterisation.prior.firm() if errors.size("lateral") >= _UNEVEN else parameterisation.prior


def _assess(earth: LayeredEarth, picks: PickList, errors: PickErrors, smoothing: float) -> Fit:
    """The roughness and the errors that the picks ask for near this model."""
    parameterisation = Parameterisation(earth, [_parts(zone, picks) for zone in earth.zones])
    problem = Problem(parameterisation, picks, replace(errors, sizes={}), _prior(parameterisation, errors))
    choice = choose_sizes(problem.at(parameterisation.start), errors, smoothing)
    return Fit(earth, picks, choice.errors, choice.roughness, choice.log_prior)


def _without_idle_gradients(earth: LayeredEarth, state: State) -> LayeredEarth:
    """A branch whose curve the errors explain as well as a gradient does is a head wave."""
    rises = np.array([velocity[-1] - velocity[0] for _, velocity in state.problem.parameterisation.nodes])
    idle = rises @ np.append(1.0, state.unknowns) < _NO_GRADIENT * state.errors(rises)
    zones = tuple(
        replace(zone, uniform=True)
        if flat and zone.rays and not zone.uniform and zone.reflected is None
        else zone
        for zone, flat in zip(earth.zones, idle.tolist(), strict=True)
    )
    return earth if zones == earth.zones else replace(earth, zones=zones)


def _parts(zone: Zone, picks: PickList) -> int:
    if zone.uniform or zone.role != "layer":
        return 1
    if zone.refracted is None:
        count = int(picks.of_curve("reflected", zone.reflected).sum())
        return _CROSSED_PARTS if count >= _CROSSED_PICKS else 1
    count = zone.rays
    return 1 if count < 4 else int(np.clip(_PARTS_A_ROOT * np.sqrt(count), 3, min(count - 1, _MOST_PARTS)))


def _settled(fit: Fit, trial: Fit) -> bool:
    before, after = (
        np.append(f.roughness, [f.errors.noise**2, max(f.errors.size("lateral"), _UNEVEN / 2)])
        for f in (fit, trial)
    )
    if any(
        bool(size) != bool(trial.errors.size(name))
        for name, size in fit.errors.sizes.items()
        if name != "lateral"
    ):
        return False
    return bool((np.maximum(before, after) <= _SETTLED * np.minimum(before, after)).all())


def _follow_rays(earth: LayeredEarth, picks: PickList, move: bool = True) -> tuple[LayeredEarth, bool]:
    """Tell each zone where its rays turn, and bring a base that no curve fixes down to them.

    Also returns whether such a base moved.
    """
    found = predict(earth.stack, waves_of(earth, picks.names), picks)
    depth = earth.stack.depth(found.level)
    # A pick beyond the last ray needs more room: in a gradient, depth grows as offset squared.
    beyond = np.where(found.real, 1, np.clip(picks.x / np.maximum(found.reach, 1e-12), 1, _FARTHEST)) ** 2
    zones, moved, host = list(earth.zones), False, zone_of_picks(earth, picks, found)
    for number, (zone, top) in enumerate(zip(earth.zones, earth.tops, strict=False)):
        own = host == number
        zone = zones[number] = replace(zone, rays=int(own.sum()), reach=float(picks.x[own].max(initial=0)))
        own &= picks.weight > _NEGLIGIBLE * np.median(picks.weight)
        if not (move and own.any()) or np.ptp(zone.velocity) == 0:
            continue
        needed = max(((depth[own] - top) * beyond[own]).max(), earth.source_depth - top)
        if needed <= 1e-6 * zone.thickness:
            continue
        low, high = _ROOF_FILL if zone.base == "roof" else _OPEN_FILL
        if zone.base in ("open", "roof") and not low < needed / zone.thickness < high:
            zone, moved = zone.resized(needed * (_ROOF_MARGIN if zone.base == "roof" else _MARGIN)), True
        # Next to a gap, a bend that no ray sees would only stand in for the boundary's depth.
        upper = (
            (depth[own].min() - top) / zone.thickness if number and zones[number - 1].base == "gap" else 0.0
        )
        lower = needed / zone.thickness if zone.base == "gap" else 1.0
        upper = min(upper, _MOST_UNSEEN * min(lower, 1.0))
        zones[number] = replace(
            zone, shaped=(float(upper) * bool(upper > _SLIVER), float(lower) if lower < 1 - _SLIVER else 1.0)
        )
    return replace(earth, zones=tuple(zones)), moved

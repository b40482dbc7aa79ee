"""A model together with the picks and errors that it was fitted to, and what follows from them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.refinement.levenberg_marquardt import Problem, State, levenberg_marquardt
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.pick_errors import Pattern, PickErrors
from hodograph.inversion.refinement.priors import Prior
from hodograph.inversion.refinement.scatter import with_ground_as_scatter
from hodograph.inversion.refinement.travel_times import PickList
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import Z90
from hodograph.numerics.solvers import triangle

_CLEARLY_SLOW = 3
"""Standard errors by which a zone must be slower. Fewer find milder waveguides, and some in noise."""

_PLAIN_MISS = 9.0
"""The rise in χ², three standard deviations, from which a simpler model plainly misses the picks."""

_PARTS_A_ROOT = 2.5
"""A zone that may bend has this many layers times the root of its picks' count. More follow sharper bends."""
_MOST_PARTS = 30
"""The limit on those layers, which cost time. The roughness, not their number, keeps noise out."""
_PARTS_IN_ALL = 105
"""The branches of one survey share so many layers, if that leaves each fewer than the limit above."""

_CROSSED_PARTS = 4
"""Layers in a zone known only from its reflection, which shows little of its shape."""
_CROSSED_PICKS = 8
"""With fewer reflected picks than this, such a zone is one linear layer."""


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

    `log_prior` is the log of the prior probability of errors and roughness of this size.
    """

    earth: LayeredEarth
    picks: PickList
    errors: PickErrors
    roughness: Floats
    log_prior: float = 0.0

    def problem(self) -> Problem:
        zones = zip(self.earth.zones, self.roughness, strict=True)
        parameterisation = Parameterisation(
            self.earth, [parts_of(zone, self.picks) if rough else 1 for zone, rough in zones]
        )
        bends = [
            rows / rough for rows, rough in zip(parameterisation.bends, self.roughness, strict=True) if rough
        ]
        prior = prior_of(parameterisation, self.errors).plus(bends)
        return Problem(parameterisation, self.picks, self.errors, prior)

    @cached_property
    def state(self) -> State:
        problem = self.problem()
        return problem.at(problem.parameterisation.start)

    def fitted(self, progress: Progress, **limits: Any) -> "Fit":
        """At the least misfit under all its errors, which is how two models of one structure are compared."""
        return self._ending_at(levenberg_marquardt(self.state, progress, **limits))

    def through_picks(self, progress: Progress) -> "Fit":
        """At the least misfit if uneven ground is only scatter, which is how a model is shown.

        Errors that run from pick to pick would let a computed curve lie beside its picks, or cross them.
        """
        return self._ending_at(levenberg_marquardt(self._as_scatter, progress).posed_as(self.state.problem))

    def in_place_of(self, other: "Fit") -> "Fit":
        """With the evidence of another fit of the same layers, if that is greater. It stands for both."""
        gain = max(other.log_evidence - self.log_evidence, 0.0)
        return replace(self, log_prior=self.log_prior + gain)._ending_at(self.state) if gain else self

    def misses_more_than(self, other: "Fit") -> bool:
        """Whether its computed curves lie plainly further from the picks than those of another fit."""
        problem = other._as_scatter.problem
        own, others = (
            np.square(
                problem.errors.whiten((self.picks.t - fit.state.found.time) * problem.picks.weight)
            ).sum()
            for fit in (self, other)
        )
        return bool(own - others > _PLAIN_MISS * max(others / len(self.picks.x), 1.0))

    @cached_property
    def _as_scatter(self) -> State:
        return with_ground_as_scatter(self.state)

    def _ending_at(self, state: State) -> "Fit":
        """The fit keeps this state, which a fresh start from its model only nears."""
        fit = replace(self, earth=state.problem.parameterisation.earth(state.unknowns))
        vars(fit)["state"] = state
        return fit

    @property
    def log_evidence(self) -> float:
        """The log marginal likelihood of this structure, which penalises its free parameters."""
        return self.state.log_evidence + self.log_prior

    def error_of(self, *patterns: Pattern) -> Floats:
        """The time that these patterns of error most likely add to each pick."""
        shares = [self.errors.share(pattern, self.state.misses) for pattern in patterns]
        return np.asarray(np.sum(shares, axis=0) / self.picks.weight)

    def trigger_error(self) -> float:
        """The standard error of a constant in all the times, with the model left free."""
        size, weight = self.errors.size("trigger"), self.picks.weight
        others = replace(self.errors, sizes={**self.errors.sizes, "trigger": 0.0})
        jacobian = self.state.posed_as(replace(self.state.problem, errors=others)).jacobian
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
        state = self._as_scatter
        drops = np.array([state.problem.parameterisation.drops[number] for number in suspects])
        for number, drop, error in zip(
            suspects, drops @ np.append(1, state.unknowns), state.errors(drops), strict=True
        ):
            zones[number] = replace(
                zones[number], slow=bool(drop > _CLEARLY_SLOW * error), maybe_slow=bool(drop > 0)
            )
        return replace(self.earth, zones=tuple(zones))


def parts_of(zone: Zone, picks: PickList) -> int:
    if zone.uniform or zone.role != "layer":
        return 1
    if zone.refracted is None:
        count = int(picks.of_curve("reflected", zone.reflected).sum())
        return _CROSSED_PARTS if count >= _CROSSED_PICKS else 1
    count = zone.rays
    most = min(count - 1, _MOST_PARTS, _PARTS_IN_ALL // sum(kind == "refracted" for kind, _ in picks.names))
    return 1 if count < 4 else max(int(min(_PARTS_A_ROOT * np.sqrt(count), most)), 3)


def prior_of(parameterisation: Parameterisation, errors: PickErrors) -> Prior:
    """On uneven ground the picks are not allowed to override the limits on rock velocity."""
    return parameterisation.prior.with_hard_limits() if errors.uneven else parameterisation.prior

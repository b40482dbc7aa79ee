"""The Levenberg-Marquardt method on a model's unknowns, which stay positive.

scipy's least_squares would do this too, at several times the cost of these few small steps.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.errors import Progress
from hodograph.forward.arrivals import Arrivals, time_derivatives
from hodograph.forward.stack import Stack
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.pick_errors import PickErrors
from hodograph.inversion.refinement.priors import Prior
from hodograph.inversion.refinement.travel_times import PickList, Waves, predict, waves_of
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import non_negative, triangle

_SHRINK = 0.9
"""The share of its value that an unknown may lose in one step."""

_TINY = 1e-8
"""No unknown shrinks below this share of its spread."""

_ENOUGH = 0.03
"""The iteration stops when χ² cannot fall by this much."""
_ENOUGH_SHARE = 1e-5
"""For a poor fit, it stops when χ² cannot fall by this share of itself."""

_MOST_STEPS = 40
"""A fit that has not converged after this many steps is taken as it stands, to bound the run time."""

_FIRST_DAMPING = 1e-3
"""The damping starts low, since the stripped model is near the solution."""
_DAMPING_INCREASE = 8
"""Multiplies the damping after a poor step. A larger factor adapts sooner, but overshoots more often."""
_DAMPING_DECREASE = 5
"""Divides the damping after a good step, with the same trade-off."""

_FAIR_GAIN = 0.25
"""A second step is tried if the first gains less than this share of the predicted fall in χ²."""
_POOR_GAIN = 0.1
"""A step is poor, and the damping rises, if it gains less than this share of the predicted fall."""

_UNFIXED = 1e-3
"""The weight that holds an unknown which nothing else fixes, so that its error is huge but finite."""


@dataclass(frozen=True, eq=False)
class Problem:
    """Picks to fit within their errors, and the prior.

    `residual_perturbation` is added to the residuals: a random one makes the answer a posterior sample.
    """

    parameterisation: Parameterisation
    picks: PickList
    errors: PickErrors
    prior: Prior
    residual_perturbation: Floats | float = 0.0

    @cached_property
    def waves(self) -> Waves:
        return waves_of(self.parameterisation.earth(self.parameterisation.start), self.picks.names)

    def at(self, unknowns: Floats) -> "State":
        point = np.append(1.0, unknowns)
        layers = self.parameterisation.layers @ point
        # A waveguide's velocity is counted down from its roof, so a step can take it below zero.
        possible = layers[:, 1:].min() > 0
        layers[:, 1:] = np.abs(layers[:, 1:])
        stack = Stack.around(layers, float(self.parameterisation.source @ point))
        return self.along(unknowns, stack, predict(stack, self.waves, self.picks), possible)

    def along(self, unknowns: Floats, stack: Stack, found: Arrivals, possible: bool = True) -> "State":
        """The state at unknowns whose rays have been traced already."""
        point = np.append(1.0, unknowns)
        misses = self.errors.whiten((self.picks.t - found.time) * self.picks.weight)
        residual = np.append(misses, -self.prior.misses(point)) + self.residual_perturbation
        return State(
            self, unknowns, stack, found, residual, float(residual @ residual) if possible else np.inf
        )


@dataclass(frozen=True, eq=False)
class State:
    """A problem at given unknowns. `residual` is weighted, with the picks first and the prior after."""

    problem: Problem
    unknowns: Floats
    stack: Stack
    found: Arrivals
    residual: Floats
    cost: float

    def posed_as(self, problem: Problem) -> "State":
        """The same model and rays in a problem that differs only in its errors, weights or prior."""
        state = problem.along(self.unknowns, self.stack, self.found, bool(np.isfinite(self.cost)))
        vars(state)["time_slopes"] = self.time_slopes
        vars(problem)["waves"] = self.problem.waves
        return state

    @cached_property
    def time_slopes(self) -> Floats:
        """The derivatives of each pick's time, as rows on (1, unknowns)."""
        parameterisation, x = self.problem.parameterisation, self.problem.picks.x
        by_layer, by_depth = time_derivatives(self.stack, self.found, x)
        layers = parameterisation.layers.reshape(-1, len(parameterisation.source))
        return np.asarray(by_layer.reshape(len(x), -1) @ layers + by_depth[:, None] * parameterisation.source)

    @cached_property
    def jacobian(self) -> Floats:
        by_picks = self.problem.errors.whiten(self.time_slopes * self.problem.picks.weight[:, None])
        return np.vstack([by_picks, self.problem.prior.slopes(np.append(1.0, self.unknowns))])[:, 1:]

    @property
    def misses(self) -> Floats:
        """Observed minus computed times, over the picks' white errors."""
        return (self.problem.picks.t - self.found.time) * self.problem.picks.weight

    @property
    def log_evidence(self) -> float:
        """The log of the picks' probability, over all models of this structure (Laplace's approximation)."""
        prior = self.problem.prior
        before = triangle(prior.slopes(np.append(1.0, self.unknowns))[prior.two_sided, 1:])
        narrowing = np.log(np.abs(np.diag(self.system) / np.diag(before))).sum()
        # A model that was fitted through the picks is a step away from the likeliest one.
        cost = self.cost - self.step(_FIRST_DAMPING)[1]
        return float(-cost / 2 - self.problem.errors.half_log_determinant - narrowing)

    @cached_property
    def system(self) -> Floats:
        """The linearised problem in triangular form, with the residual as its last column."""
        return triangle(np.column_stack([self.jacobian, self.residual]))[:-1]

    def errors(self, rows: Floats) -> Floats:
        """Linearised standard errors of rows on (1, unknowns), scaled up by any misfit."""
        root = triangle(
            np.vstack([self.system[:, :-1], np.diag(_UNFIXED / self.problem.parameterisation.spread)])
        )
        errors = np.linalg.norm(np.linalg.solve(root.T, rows[:, 1:].T), axis=0)
        return np.asarray(errors * max(1.0, np.sqrt(self.cost / len(self.residual))))

    def step(self, damping: float) -> tuple[Floats, float]:
        """The damped Gauss-Newton step, and the fall in cost that it predicts."""
        matrix, target = self.system[:, :-1], self.system[:, -1]
        damped = np.vstack([matrix, np.diag(np.sqrt(damping) / self.problem.parameterisation.spread)])
        lowest = -_SHRINK * np.maximum(self.unknowns - _TINY * self.problem.parameterisation.spread, 0)
        step = lowest + non_negative(damped, np.append(target, np.zeros(len(target))) - damped @ lowest)
        return step, float(target @ target - np.square(target - matrix @ step).sum())


def levenberg_marquardt(
    state: State, progress: Progress, steps: int = _MOST_STEPS, enough: float = _ENOUGH, polish: bool = True
) -> State:
    """With `polish` the last small step is taken too, which makes the answer independent of the start."""
    problem, damping = state.problem, _FIRST_DAMPING
    for _ in range(steps if len(state.unknowns) else 0):
        progress(0.5)
        step, predicted_fall = state.step(damping)
        converged = predicted_fall < max(enough, _ENOUGH_SHARE * state.cost)
        if converged and not polish:
            return state
        trial = problem.at(state.unknowns + step)
        if converged:
            return min(state, trial, key=lambda candidate: candidate.cost)
        if state.cost - _FAIR_GAIN * predicted_fall < trial.cost < np.inf:
            # Where the misfit has a narrow curved valley, a good step overshoots; a second corrects it.
            second = problem.at(trial.unknowns + trial.step(damping)[0])
            trial = min(trial, second, key=lambda candidate: candidate.cost)
        if not trial.cost < state.cost - _POOR_GAIN * predicted_fall:
            damping = max(
                _DAMPING_INCREASE * damping,
                predicted_fall / float(np.square(step / problem.parameterisation.spread).sum()) / 2,
            )
        else:
            damping /= _DAMPING_DECREASE
        state = trial if trial.cost < state.cost else state
    return state

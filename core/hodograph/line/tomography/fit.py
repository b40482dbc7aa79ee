"""Gauss–Newton on the patterns' coefficients and the shots' delays, learning the smoothing on the way."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.rays.bending import Rays
from hodograph.line.rays.mesh import Ground
from hodograph.line.rays.shortest_paths import Network
from hodograph.line.rays.tracing import trace
from hodograph.line.tomography.patterns import Patterns
from hodograph.line.tomography.prior import Prior, solve
from hodograph.line.tomography.weights import noise_of
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.blunders import cauchy_weights, robust_misfit

LONGEST_STEP = 0.5
"""In ln v or ln thickness. Further than this, the rays of one step say nothing about the next."""
STEP_SHARES = (1.0, 0.35, 0.1)
"""The first of these that lowers the misfit is taken, or else the last, which at least refreshes the rays."""
VELOCITY_DECREASE_TOLERANCE = 0.003
"""First arrivals cannot see velocity fall with depth, so on average along the line it falls from one row to
the next by no more than about this share. Locally it may."""
FIRST_DAMPING = 4.0
"""Marquardt's damping, in units of the prior. It holds back the poorly fixed unknowns, which would otherwise
move the rays further than the linearisation holds."""
DAMPING_DECREASE = 0.5
"""The factor on the damping after a whole step."""
DAMPING_INCREASE = 3.0
"""The factor after a shortened step. It outweighs the decrease, so that steps do not alternate."""
RAYS_AT_ONCE = 400


@dataclass(frozen=True, eq=False)
class Fit:
    """One ground on its way from `start` to the picks. `step` returns the next.

    Picks not `kept` are traced but carry no weight. `freedom` is the number of unknowns that the picks fix.
    `cost` is −2 ln of the evidence, the probability of the picks under this kind of ground.
    """

    breaks: FirstBreaks
    kept: Flags
    start: Ground
    network: Network
    prior: Prior
    unknowns: Floats
    ground: Ground
    rays: Rays
    freedom: float = 0.0
    damping: float = FIRST_DAMPING
    cost: float = np.inf

    @classmethod
    def begin(
        cls, breaks: FirstBreaks, start: Ground, patterns: Patterns, network: Network, untimed: Flags
    ) -> "Fit":
        prior = Prior(patterns, patterns.usual_variance, untimed, untimed, float(np.median(breaks.t)))
        rays = trace(network, start, breaks.ends)
        unknowns = np.zeros(len(patterns.owner) + len(untimed))
        return cls(breaks, np.ones(len(breaks), bool), start, network, prior, unknowns, start, rays)

    def on(self, breaks: FirstBreaks, kept: Flags, progress: Progress = no_progress) -> "Fit":
        """The same ground against other picks."""
        rays = trace(self.network, self.ground, breaks.ends, None, progress)
        return replace(self, breaks=breaks, kept=kept, rays=rays, cost=np.inf)

    @property
    def delay(self) -> Floats:
        return self.unknowns[-len(self.prior.late) :]

    @cached_property
    def residual(self) -> Floats:
        return np.asarray(self.breaks.t - self.rays.time - self.delay[self.breaks.shot])

    @cached_property
    def noise(self) -> Floats:
        return noise_of(self.breaks, self.residual, self.kept, self.freedom)

    @cached_property
    def usual_noise(self) -> float:
        return float(np.median(self.noise))

    def step(self, progress: Progress = no_progress) -> "Fit":
        """Solve the linearised problem, and go as far toward its answer as lowers the misfit."""
        normal, gradient = self._normal_equations(progress)
        target = gradient + normal @ self.unknowns
        held = self.prior.variances(self.usual_noise)
        solved = solve(normal, target, held)
        prior, freedom = self.prior.learnt(solved, self.usual_noise), float(solved.fixed.sum())
        variances = prior.variances(self.usual_noise)
        constraints, bounds = self._decrease_constraints(self.unknowns, solved.unknowns)
        normal += constraints.T @ constraints
        target += bounds @ constraints + self.damping * self.unknowns / variances
        change = solve(normal, target, variances / (1 + self.damping), shares=False).unknowns - self.unknowns
        change *= min(LONGEST_STEP / (np.abs(prior.patterns.departure(change)).max() + 1e-12), 1)
        before = self._objective(self.noise, variances)
        for share in STEP_SHARES:
            unknowns = self.unknowns + share * change
            ground = Ground(self.start.mesh, self.start.logs + prior.patterns.departure(unknowns))
            rays = trace(self.network, ground, self.breaks.ends, self.rays, progress)
            moved = replace(self, prior=prior, unknowns=unknowns, ground=ground, rays=rays, freedom=freedom)
            if moved._objective(self.noise, variances) < before + 1:
                break
        # The determinant was found at the old noise and prior. Each fixed unknown narrows with the new ones.
        narrowing = solved.log_determinant + 2 * freedom * np.log(self.usual_noise / moved.usual_noise)
        narrowing += np.log1p(solved.fixed * (variances / held - 1)).sum()
        cost = moved._objective(moved.noise, variances) + 2 * np.log(moved.noise[self.kept]).sum() + narrowing
        damping = self.damping * DAMPING_DECREASE if share == 1 else (self.damping + 1) * DAMPING_INCREASE
        return replace(moved, cost=float(cost), damping=damping)

    def _objective(self, noise: Floats, variances: Floats) -> float:
        decrease = np.minimum(self._rises(self.unknowns), 0) / VELOCITY_DECREASE_TOLERANCE
        return float(
            robust_misfit((self.residual / noise)[self.kept])
            + self.unknowns**2 @ (1 / variances)
            + decrease @ decrease
        )

    def _rises(self, unknowns: Floats) -> Floats:
        """Of the mean ln v, from each row of the mesh to the next."""
        row_means = self.prior.patterns.row_means
        means = self.start.logs.mean(axis=1) + row_means @ unknowns[: row_means.shape[1]]
        return np.diff(means[: len(self.start.mesh.layer)])

    def _decrease_constraints(self, *trials: Floats) -> tuple[Floats, Floats]:
        """Equations that hold level the rows whose velocity falls in any of the `trials`."""
        rows = np.flatnonzero(np.min([self._rises(trial) for trial in trials], axis=0) < 0)
        row_means = self.prior.patterns.row_means
        slopes = np.pad(row_means[rows + 1] - row_means[rows], ((0, 0), (0, len(self.delay))))
        bounds = -self._rises(0 * self.unknowns)[rows]
        return slopes / VELOCITY_DECREASE_TOLERANCE, bounds / VELOCITY_DECREASE_TOLERANCE

    def _normal_equations(self, progress: Progress) -> tuple[Floats, Floats]:
        size, count, patterns = len(self.unknowns), len(self.breaks), self.prior.patterns
        normal, gradient = np.zeros((size, size)), np.zeros(size)
        weight = self.kept * np.sqrt(cauchy_weights(self.residual / self.noise)) / self.noise
        for start in range(0, count, RAYS_AT_ONCE):
            progress(start / count)
            some = slice(start, min(start + RAYS_AT_ONCE, count))
            block, numbers = patterns.project(*self.rays.derivatives(self.ground, some.start, some.stop))
            shots = np.unique(self.breaks.shot[some])
            block = np.hstack([block, self.breaks.shot[some, None] == shots]) * weight[some, None]
            numbers = np.r_[numbers, len(patterns.owner) + shots]
            normal[np.ix_(numbers, numbers)] += block.T @ block
            gradient[numbers] += (self.residual * weight)[some] @ block
        return normal, gradient

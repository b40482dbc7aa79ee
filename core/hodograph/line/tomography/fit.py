"""Gauss–Newton on the patterns' coefficients and the shots' delays, with the smoothing learnt on the way.

After each step, every pattern's variance is set to the one that makes the picks most probable (MacKay,
1992). The same probability, the evidence, tells rival grounds apart.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hodograph.errors import Progress, no_progress
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.rays.bending import Rays, bend
from hodograph.line.rays.mesh import Ground
from hodograph.line.rays.shortest_paths import Network
from hodograph.line.tomography.patterns import Patterns
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.scatter import robust_deviation

RAY_ERROR = 0.001
"""No time is trusted to better than this share of the usual time: the rays are no more exact."""
HALF_WEIGHT = 4.0
"""Cauchy's weights halve at this many standard deviations: honest picks keep theirs, blunders lose it."""
_WEIGHTED_VARIANCE = 0.82  # of unit Gaussian noise, under the squares of those weights
LONGEST_STEP = 0.5
"""In ln v or ln thickness. Further than this, the rays of one step say nothing about the next."""
SPREAD_FREEDOM = 2.3
"""The prior's standard deviation of a pattern's ln variance: a factor of three in size either way."""
WIDEST_SPREAD = 3.0
"""A pattern may grow to this many times its usual size, lest it chase the errors of bad picks."""
JITTER = 0.25
"""The delay of a shot that is on time, in standard deviations of a pick."""
LATE = 4.0
"""A delay is set free when it stands this many of its own standard errors from what geology can explain."""
RAYS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Fit:
    """One ground on its way to the picks. `step` returns the next.

    `variance` has an entry for each pattern; `delay` and `late` (whether the delay is free) for each shot.
    Picks not `kept` are traced but carry no weight. `smoothing` is None while the variances are being
    learnt, else the decades by which they are overruled.
    `freedom` is the number of unknowns that the picks fix, and `cost` is −2 ln evidence.
    """

    breaks: FirstBreaks
    kept: Flags
    start: Ground
    patterns: Patterns
    network: Network
    coefficients: Floats
    variance: Floats
    delay: Floats
    late: Flags
    ground: Ground
    rays: Rays
    passes: int = 1
    smoothing: float | None = None
    freedom: float = 0.0
    cost: float = np.inf

    @classmethod
    def begin(
        cls, breaks: FirstBreaks, start: Ground, patterns: Patterns, network: Network, shots: int
    ) -> "Fit":
        variance = np.array([pattern.spread**2 for pattern in patterns.members])
        rays = bend(start, network.paths(start, breaks.shot_x, breaks.receiver_x), 1)
        coefficients, delay = np.zeros(len(patterns.owner)), np.zeros(shots)
        kept = np.ones(len(breaks), bool)
        return cls(
            breaks, kept, start, patterns, network, coefficients, variance, delay, delay != 0, start, rays
        )

    def on(self, breaks: FirstBreaks, kept: Flags, passes: int, progress: Progress = no_progress) -> "Fit":
        """The same ground against other picks, or with rays that are bent in more passes."""
        return replace(self, breaks=breaks, kept=kept, passes=passes, cost=np.inf)._traced(
            self.ground, progress
        )

    @cached_property
    def residual(self) -> Floats:
        return np.asarray(self.breaks.t - self.rays.time - self.delay[self.breaks.shot])

    @cached_property
    def noise(self) -> Floats:
        """Each pick's standard deviation: its stated error, scaled up if the residuals demand it."""
        error, count = self.breaks.error, self.kept.sum()
        stated = error[error > 0]
        shape = np.where(error > 0, error, np.median(stated) if len(stated) else 1.0)
        least = RAY_ERROR * float(np.median(self.breaks.t))
        ratio = (self.residual / shape)[self.kept]
        scale = max(robust_deviation(ratio), least / float(np.median(shape)))
        weight = _weights(ratio / scale) ** 2
        scale = np.sqrt(
            weight @ ratio**2 / (_WEIGHTED_VARIANCE * weight.sum()) / max(1 - self.freedom / count, 0.2)
        )
        return np.asarray(np.maximum(shape * max(scale, 1.0 if len(stated) else 0.0), least))

    def step(self, progress: Progress = no_progress) -> "Fit":
        """Solve the linearised problem, and go as far toward its answer as lowers the misfit."""
        normal, gradient = self._normal_equations(progress)
        now = np.r_[self.coefficients, self.delay]
        target = gradient + normal @ now
        answer, posterior, _ = _solve(normal, target, self._prior())
        learnt = self._learnt(answer, posterior)
        prior = learnt._prior(self.noise)
        answer, _, log_determinant = _solve(normal, target, prior, errors=False)
        size = len(self.coefficients)
        change = np.abs(self.patterns.departure((answer - now)[:size])).max()
        share, least = (
            min(LONGEST_STEP / (change + 1e-12), 1.0),
            self._misfit(self.residual) + now**2 @ (1 / prior),
        )
        best = learnt
        for _ in range(3):
            trial = now + share * (answer - now)
            ground = Ground(self.start.mesh, self.start.logs + self.patterns.departure(trial[:size]))
            moved = replace(learnt, coefficients=trial[:size], delay=trial[size:])._traced(ground, progress)
            if self._misfit(moved.residual) + trial**2 @ (1 / prior) < least + 1:
                best = moved
                break
            share /= 3
        unknowns = np.r_[best.coefficients, best.delay]
        cost = (
            best._misfit(best.residual) + unknowns**2 @ (1 / prior) + 2 * np.log(best.noise[self.kept]).sum()
        )
        return replace(best, cost=float(cost + log_determinant))

    def _traced(self, ground: Ground, progress: Progress) -> "Fit":
        paths = self.network.paths(ground, self.breaks.shot_x, self.breaks.receiver_x, progress)
        return replace(self, ground=ground, rays=bend(ground, paths, self.passes, progress))

    def _misfit(self, residual: Floats) -> float:
        return float(misfit((residual / self.noise)[self.kept]))

    def _prior(self, noise: Floats | None = None) -> Floats:
        """The variance of each unknown. A free delay may be as long as the usual travel time."""
        lateral = np.array([pattern.along.shape[1] > 1 for pattern in self.patterns.members])
        variance = self.variance * 10.0 ** -((self.smoothing or 0) * lateral)
        jitter = JITTER * np.median(self.noise if noise is None else noise)
        return np.r_[
            variance[self.patterns.owner], np.where(self.late, np.median(self.breaks.t), jitter) ** 2
        ]

    def _normal_equations(self, progress: Progress) -> tuple[Floats, Floats]:
        size, count = len(self.coefficients), len(self.breaks)
        normal, gradient = np.zeros((size + len(self.delay),) * 2), np.zeros(size + len(self.delay))
        weight = self.kept * np.sqrt(_weights(self.residual / self.noise)) / self.noise
        for start in range(0, count, RAYS_AT_ONCE):
            progress(start / count)
            some = slice(start, min(start + RAYS_AT_ONCE, count))
            block, numbers = self.patterns.project(*self.rays.derivatives(self.ground, some.start, some.stop))
            shots = np.unique(self.breaks.shot[some])
            block = np.vstack([block, shots[:, None] == self.breaks.shot[some]]) * weight[some]
            numbers = np.r_[numbers, size + shots]
            normal[np.ix_(numbers, numbers)] += block @ block.T
            gradient[numbers] += block @ (self.residual * weight)[some]
        return normal, gradient

    def _learnt(self, answer: Floats, posterior: Floats) -> "Fit":
        """The variances and the late shots that the linearised answer and its variances speak for."""
        prior, size, owner = self._prior(), len(self.coefficients), self.patterns.owner
        fixed = np.clip(1 - posterior / prior, 1e-12, 1)
        if self.smoothing is not None:
            return replace(self, freedom=float(fixed.sum()))
        usual = np.array([pattern.spread**2 for pattern in self.patterns.members])
        pull = 2 * np.log(usual / self.variance) / SPREAD_FREEDOM**2
        found, expected = (
            np.bincount(owner, answer[:size] ** 2) / self.variance,
            np.bincount(owner, fixed[:size]),
        )
        ratio = (found + 0.5 + np.maximum(pull, 0)) / (expected + 0.5 + np.maximum(-pull, 0))
        variance = np.minimum(self.variance * ratio**1.5, WIDEST_SPREAD**2 * usual)
        # Each delay as the picks alone would have it, with all the geology free to take its place.
        delay, error = answer[size:] / fixed[size:], np.sqrt(posterior[size:] / fixed[size:])
        late = np.abs(delay) > np.maximum(LATE * error, np.median(self.noise))
        return replace(self, variance=variance, late=late, freedom=float(fixed.sum()))


def misfit(deviations: Floats) -> Floats:
    """χ² along the last axis, growing only slowly with a blunder."""
    return np.asarray(-(HALF_WEIGHT**2) * np.log(_weights(deviations)).sum(axis=-1))


def _weights(deviations: Floats) -> Floats:
    return np.asarray(1 / (1 + (deviations / HALF_WEIGHT) ** 2))


def _solve(
    normal: Floats, target: Floats, prior: Floats, errors: bool = True
) -> tuple[Floats, Floats, float]:
    """The most probable unknowns, their variances, and ln of the prior's determinant over theirs."""
    from scipy.linalg import lapack

    size = np.sqrt(prior)
    matrix = normal * size
    matrix *= size[:, None]
    matrix.flat[:: len(size) + 1] += 1
    factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
    if failed:
        raise np.linalg.LinAlgError
    answer = size * lapack.dpotrs(factor, size * target, lower=True)[0]
    log_determinant = 2 * float(np.log(np.diag(factor)).sum())
    if not errors:
        return answer, prior, log_determinant
    inverse = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
    return answer, prior * np.einsum("ij,ij->j", inverse, inverse), log_determinant

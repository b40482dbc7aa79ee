"""What is expected of the unknowns, and how the picks correct that expectation.

Every pattern's variance moves toward the one that makes the picks most probable (MacKay, 1992). The unknowns
are the patterns' coefficients, followed by a delay for each shot.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hodograph.line.tomography.patterns import Patterns
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.scatter import robust_deviation

SPREAD_FREEDOM = 2.3
"""The standard deviation of a pattern's ln variance about its usual one: a factor of three in size."""
WIDEST_SPREAD = 4.0
"""A pattern may grow to this many times its usual size, or it would fit the errors of bad picks."""
OVER_RELAXATION = 1.5
"""Overlapping patterns make MacKay's update converge slowly, so it is raised to this power."""
USUAL_JITTER = 0.25
"""The scatter of the delays of shots that are on time, over a pick's noise, before it is learnt."""
GREATEST_JITTER = 1.0
"""Over a pick's noise. Delays that scatter more are those of mistimed shots."""
LATE = 4.0
"""A delay is set free when it stands this many standard errors from what geology and jitter can explain."""


class Solved(NamedTuple):
    """The most probable unknowns; the share of each that the picks fix; ln of prior over posterior volume."""

    unknowns: Floats
    fixed: Floats
    log_determinant: float


@dataclass(frozen=True, eq=False)
class Prior:
    """`variance` has an entry for each pattern, and `late` says which shots' delays are free. Those of
    `untimed` shots always are.

    `smoothing` is None while all this is being learnt. Otherwise it is the decades by which the variances
    along the line are lowered. A free delay may be as long as `usual_time`.
    """

    patterns: Patterns
    variance: Floats
    untimed: Flags
    late: Flags
    usual_time: float
    jitter: float = USUAL_JITTER
    smoothing: float | None = None

    def variances(self, noise: float) -> Floats:
        """Of each unknown."""
        lateral = np.array([pattern.along.shape[1] > 1 for pattern in self.patterns.members])
        variance = self.variance * 10.0 ** -((self.smoothing or 0) * lateral)
        delay = np.where(self.late, self.usual_time, self.jitter * noise)
        return np.asarray(np.r_[variance[self.patterns.owner], delay**2])

    def learnt(self, solved: Solved, noise: float) -> "Prior":
        """The prior that an answer under this one speaks for."""
        if self.smoothing is not None:
            return self
        owner, variances = self.patterns.owner, self.variances(noise)
        found, fixed, shots = solved.unknowns**2 / variances, solved.fixed, slice(len(owner), None)
        usual = self.patterns.usual_variance
        sizes, due = (np.bincount(owner, values[: len(owner)]).astype(float) for values in (found, fixed))
        variance = np.minimum(
            self.variance * _growth(sizes, due, usual / self.variance), WIDEST_SPREAD**2 * usual
        )
        # Each delay as the picks alone would have it, with all the geology free to take its place.
        delay = solved.unknowns[shots] / fixed[shots]
        # The jitter is judged by a median here, or one late shot would raise it and so not stand out.
        well_fixed = solved.unknowns[shots][~self.late & (fixed[shots] > np.median(fixed[shots]) / 2)]
        scatter = max(robust_deviation(well_fixed) if len(well_fixed) else 0, USUAL_JITTER * noise)
        delay_variance = variances[shots] * (1 - fixed[shots]) / fixed[shots] + scatter**2
        late = self.untimed | (delay**2 > LATE**2 * delay_variance)
        on_time = ~late & ~self.late
        growth = _growth(
            found[shots] @ on_time, fixed[shots] @ on_time, np.array((USUAL_JITTER / self.jitter) ** 2)
        )
        jitter = float(np.clip(self.jitter * np.sqrt(growth), USUAL_JITTER, GREATEST_JITTER))
        return replace(self, variance=variance, late=late, jitter=jitter)


def _growth(found: Floats, expected: Floats, usual_over_present: Floats) -> Floats:
    """The factor on a variance whose unknowns came out with `found` χ² where `expected` was due."""
    pull = 2 * np.log(usual_over_present) / SPREAD_FREEDOM**2
    return np.asarray(
        ((found + 0.5 + np.maximum(pull, 0)) / (expected + 0.5 + np.maximum(-pull, 0))) ** OVER_RELAXATION
    )


def solve(normal: Floats, target: Floats, variances: Floats, shares: bool = True) -> Solved:
    """The normal equations under a prior. The `shares` that the picks fix cost as much again to find."""
    from scipy.linalg import lapack

    size = np.sqrt(variances)
    matrix = normal * size
    matrix *= size[:, None]
    matrix.flat[:: len(size) + 1] += 1
    factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
    unknowns = size * lapack.dpotrs(factor, size * target, lower=True)[0]
    if failed or not np.isfinite(unknowns).all():
        raise np.linalg.LinAlgError
    log_determinant = 2 * float(np.log(np.diag(factor)).sum())
    if not shares:
        return Solved(unknowns, np.zeros(0), log_determinant)
    inverse = lapack.strtri(factor.astype(np.float32), lower=True, overwrite_c=True)[0]
    left = np.einsum("ij,ij->j", inverse, inverse).astype(float)
    return Solved(unknowns, np.clip(1 - left, 1e-6, 1 - 1e-12), log_determinant)

"""How much each zone may bend, chosen so that the picks are most likely (empirical Bayes).

The changes of gradient inside a zone are taken as Gaussian with a standard deviation, its roughness.
In the linearised problem the likelihood of a roughness is a closed form. A zone stays a single linear
layer unless the picks clearly prefer otherwise.
"""

import numpy as np

from hodograph.inversion.refinement.levenberg_marquardt import State
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import triangle

_ROUGHNESS = np.logspace(-4, 2, 37)
"""The values tried, six to a decade, from all but linear to all but free."""

_CLEARLY = 2.5
"""The log of the odds by which a bent zone must beat a linear one."""

_PRIOR_PICKS = 3
"""Added to the picks to spare, so that a chance misfit of very few does not pass for extra noise."""


def choose_roughness(state: State, smoothing: float) -> tuple[Floats, float]:
    """Each zone's roughness, 0 for linear, and the factor by which the picks miss more than their noise.

    `state` is a problem with no prior on the bends. `smoothing` adds decades to the penalty.
    """
    bends = [rows[:, 1:] for rows in state.problem.parameterisation.bends]
    every, roughness = np.vstack(bends), np.array([1.0 if len(rows) else 0.0 for rows in bends])
    # Unknowns that change the bends by one each, and the others, which are projected out.
    axes = np.linalg.qr(every.T, mode="complete")[0]
    bending = axes[:, : len(every)] @ np.linalg.inv(every @ axes[:, : len(every)])
    effect, others = state.jacobian @ bending, len(axes) - len(every)
    data = state.residual + effect @ (every @ state.unknowns)
    reduced = triangle(np.column_stack([state.jacobian @ axes[:, len(every) :], effect, data]))[
        others:, others:
    ]
    spare = len(state.problem.picks.x) - len(axes)
    excess = max(1.0, abs(reduced[-1, -1]) / np.sqrt(max(spare, 0) + _PRIOR_PICKS))
    reduced = reduced[:-1] / excess

    zone = np.repeat(np.arange(len(bends)), [len(rows) for rows in bends])
    detectable = np.zeros(len(bends))
    for number in np.tile(np.flatnonzero(roughness), 2 if np.count_nonzero(roughness) > 1 else 1):
        rest = reduced[:, :-1] * np.where(zone == number, 0, roughness[zone])
        root = triangle(np.vstack([np.eye(len(reduced)), rest.T]))
        white = np.linalg.solve(root.T, reduced[:, np.append(zone == number, True)])
        left, singular, _ = np.linalg.svd(white[:, :-1], full_matrices=False)
        signal = np.square(_ROUGHNESS[:, None] * singular)
        odds = (np.square(left.T @ white[:, -1]) * signal / (1 + signal) - np.log1p(signal)).sum(axis=1) / 2
        roughness[number] = _ROUGHNESS[odds.argmax()] if odds.max() > _CLEARLY else 0.0
        detectable[number] = min(1 / max(singular[0], 1e-300), 1.0)
    factor = 10 ** (-smoothing / 2)
    return np.maximum(roughness * factor, detectable * (factor - 1)), excess

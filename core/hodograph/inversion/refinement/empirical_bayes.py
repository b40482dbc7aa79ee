"""How much each zone bends and how large each error is, chosen together so that the picks are most likely.

The changes of gradient inside a zone are taken as Gaussian with a standard deviation, its roughness. In the
linearised problem a bend is then one more cause of scatter, and competes with lateral change to explain the
curve. A zone stays a single linear layer unless a bend makes the picks more likely.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hodograph.inversion.refinement.expectations import STEEP, steepness
from hodograph.inversion.refinement.levenberg_marquardt import State
from hodograph.inversion.refinement.pick_errors import PickErrors
from hodograph.numerics.arrays import Floats
from hodograph.numerics.variance_components import Cause, most_likely

_ROUGHNESS = np.logspace(-4, 2, 37)
"""The values tried, six to a decade, from all but linear to all but free."""

_BENT_CHANCE = 0.3
"""The prior probability that a zone is not linear."""
_STEEP_BENT_CHANCE = 0.8
"""The same for a steep gradient at the top, which fades with depth, and for ground without any boundary."""


class Choice(NamedTuple):
    """Each zone's roughness, 0 for linear; the picks' errors; and the log of their prior probability."""

    roughness: Floats
    errors: PickErrors
    log_prior: float


def choose_sizes(state: State, errors: PickErrors, smoothing: float = 0.0, bend: bool = True) -> Choice:
    """`state` is a problem with white errors, at the noise of `errors`, and no prior on the bends.

    `smoothing` adds decades to the penalty on bends. Unless the zones may `bend`, they keep their shapes.
    """
    picks, zones = state.problem.picks, state.problem.parameterisation.bends
    every = np.vstack(zones)[:, 1:]
    # Unknowns that change the bends by one each, and the others, which are projected out.
    axes = np.linalg.qr(every.T, mode="complete")[0]
    others = np.linalg.qr(state.jacobian @ axes[:, len(every) :])[0]
    count, data = len(picks.x), state.residual

    def projected(columns: Floats) -> Floats:
        return np.asarray(columns - others @ (others.T @ columns))

    def padded(columns: Floats) -> Floats:
        return np.vstack([columns / errors.noise, np.zeros((len(data) - count, columns.shape[1]))])

    causes = [
        cause._replace(columns=projected(padded(cause.columns)), most=cause.most * errors.noise)
        for cause in errors.patterns.values()
    ]
    bent = [number for number, rows in enumerate(zones) if len(rows) and bend]
    effects = []
    if bent:
        effect = state.jacobian @ axes[:, : len(every)] @ np.linalg.inv(every @ axes[:, : len(every)])
        data = data + effect @ (every @ state.unknowns)
        effects = np.hsplit(projected(effect), np.cumsum([len(zones[number]) for number in bent])[:-1])
        earth = state.problem.parameterisation.earth(state.unknowns)
        steep_top = len(zones) == 1 or steepness(earth, earth.zones[0]) > STEEP
        for number, columns in zip(bent, effects, strict=True):
            chance = _STEEP_BENT_CHANCE if steep_top and not number else _BENT_CHANCE
            causes.append(Cause(columns, _ROUGHNESS, np.ones(len(_ROUGHNESS)), chance))
    freedom = count - float(np.square(others[:count]).sum())
    found = most_likely(causes, projected(data), freedom, picks.least_noise / errors.noise)

    roughness, factor = np.zeros(len(zones)), 10 ** (-smoothing / 2)
    for number, columns, size in zip(bent, effects, found.sizes[len(errors.patterns) :], strict=True):
        roughness[number] = size * factor
        if factor > 1:
            # Less smoothing frees even a linear zone, from the least bend that the picks could show.
            detectable = min(found.noise / max(float(np.linalg.norm(columns, 2)), 1e-300), 1.0)
            roughness[number] = max(roughness[number], detectable * (factor - 1))
    sizes = dict(zip(errors.patterns, found.sizes.tolist(), strict=False))
    return Choice(roughness, replace(errors, sizes=sizes, noise=errors.noise * found.noise), found.log_prior)

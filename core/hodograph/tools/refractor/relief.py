"""What planes leave unexplained, so that a bend in a boundary is not taken for another layer.

A boundary's relief delays its head wave by d(x) at each end of the ray, whichever shot it comes from; a
change of the top layer's velocity tilts each direct wave by its own amount. Both are treated as random
effects, whose size is chosen by restricted maximum likelihood and is zero unless the picks call for more.
"""

from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.waves import Waves, design, of_own_wave, unknowns

_MOST_KNOTS = 40
_STRENGTHS = np.append(0.0, np.logspace(-1, 4, 11))
"""The ratios tried between the variance of the effects and that of the noise."""
_RELIEF_PENALTY = 8.0
"""What allowing any relief in one wave adds to the deviance."""
_UNEXPLAINED = 0.05
"""Delays only approximate relief, so the deviance keeps this share of the misfit that they remove."""


@dataclass(frozen=True, eq=False)
class Relief:
    """`delay` has a row for each wave and `scatter` is the noise that remains, in s.

    `deviance` is −2 log likelihood, less a constant. `needed` tells for each wave whether it has any relief.
    """

    delay: Floats
    scatter: float
    deviance: float
    needed: tuple[bool, ...]


def fit_relief(picks: SidedPicks, labels: Integers, waves: Waves, top_known: bool) -> Relief:
    residual = picks.t - of_own_wave(waves.times(picks), labels)
    effects = [
        _Effects(picks, wave, (labels == wave) & (picks.weight > 0), residual, wave == 0 and top_known)
        for wave in range(len(waves))
    ]
    count = np.count_nonzero(picks.weight)
    misfit = np.array([item.misfit for item in effects])
    penalty = np.array([item.penalty for item in effects])
    rows, floor = np.arange(len(effects)), count * picks.resolution**2
    choice = np.full(len(effects), len(_STRENGTHS) // 2)
    for wave in np.tile(rows, 3):
        others = misfit[rows, choice].sum() - misfit[wave, choice[wave]]
        choice[wave] = np.argmin(count * np.log(others + misfit[wave] + floor) + penalty[wave])
    total = misfit[rows, choice].sum() + floor
    return Relief(
        np.array([item.delay(_STRENGTHS[index]) for item, index in zip(effects, choice, strict=True)]),
        float(np.sqrt(total / max(1, count - unknowns(picks, waves)))),
        float(
            count * np.log(total + _UNEXPLAINED * (misfit[:, 0].sum() - total)) + penalty[rows, choice].sum()
        ),
        tuple(bool(index) for index in choice),
    )


class _Effects:
    """One wave's ridge regression, solved for all strengths at once in the eigenvectors of its columns."""

    def __init__(self, picks: SidedPicks, wave: int, chosen: Flags, residual: Floats, frozen: bool) -> None:
        weight = picks.weight[chosen]
        data = residual[chosen] * weight
        columns = _delay_columns(picks) if wave else _tilt_columns(picks, chosen)
        if frozen or not chosen.any():
            columns = np.zeros((len(picks), 1))
        plane = design(picks, wave, np.ones(len(picks), bool))
        absorbed = np.linalg.lstsq(plane[chosen] * weight[:, None], columns[chosen] * weight[:, None], 1e-9)
        columns = columns - plane @ absorbed[0]
        weighted = columns[chosen] * weight[:, None]
        values, vectors = np.linalg.eigh(weighted.T @ weighted)
        self._columns, self._values = columns @ vectors, np.maximum(values, 0)
        self._projection = data @ weighted @ vectors
        damped = 1 + np.outer(_STRENGTHS, self._values)
        self.misfit = np.maximum(data @ data - _STRENGTHS * (self._projection**2 / damped).sum(axis=1), 0)
        self.penalty = np.log(damped).sum(axis=1) + _RELIEF_PENALTY * (_STRENGTHS > 0)

    def delay(self, strength: float) -> Floats:
        return self._columns @ (strength * self._projection / (1 + strength * self._values))


def _delay_columns(picks: SidedPicks) -> Floats:
    """d(shot) + d(receiver), for a d that wanders like a random walk along the line."""
    low, high = picks.extent
    steps = min(_MOST_KNOTS, len(np.unique(picks.x)))
    ramps = [(x[:, None] - low) * steps / (high - low) - np.arange(steps) for x in (picks.shot_x, picks.x)]
    return (np.clip(ramps[0], 0, 1) + np.clip(ramps[1], 0, 1)) / np.sqrt(steps)


def _tilt_columns(picks: SidedPicks, chosen: Flags) -> Floats:
    """A change of slowness for each curve. On a long line, neighbouring curves share one."""
    groups = min(_MOST_KNOTS, len(picks.sides))
    order = np.argsort(np.argsort([side.x for side in picks.sides], kind="stable"))
    group = order[picks.side] * groups // len(picks.sides)
    reach = picks.distance[chosen].max() if chosen.any() else 1.0
    return (group[:, None] == np.arange(groups)) * picks.distance[:, None] / reach

"""The sizes of several Gaussian causes of scatter that make the data most likely (empirical Bayes).

    data = white noise + Σ size × columns · (unit Gaussian numbers)

With the other causes held, the likelihood of every trial size of one cause comes from a single singular
value decomposition. The causes are updated in turn, and the white noise is measured anew at each trial.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import left_singular, triangle

_PRIOR_POINTS = 3
"""The expected noise counts as this many data, so that a chance misfit of very few does not replace it."""

_NEGLIGIBLE = 3.0
"""A first cause that gains less than this in log likelihood has hidden no other, so no order is retried."""


class Cause(NamedTuple):
    """Columns, their trial `sizes` above zero with the prior `odds` of each, and the chance of any.

    A `gradual` cause gets the median size of all that fit. The others are either on or off.
    No size is more than `most` times the white noise.
    """

    columns: Floats
    sizes: Floats
    odds: Floats
    chance: float
    gradual: bool = False
    most: float = np.inf


class Estimate(NamedTuple):
    """A size for each cause, and the white noise over the expected.

    `log_prior` is the penalty for the sizes: added to the log likelihood at them, it gives the evidence.
    """

    sizes: Floats
    noise: float
    log_prior: float


def most_likely(causes: Sequence[Cause], data: Floats, freedom: float, least_noise: float) -> Estimate:
    """`data` have unit noise if all is as expected, and `freedom` degrees of freedom.

    The first cause may imitate the others, so it is tried both before and after them.
    """
    search = _Search(causes, data, freedom, least_noise)
    others = list(range(1, len(causes)))
    score, gain, best = search.run([0, *others])
    if gain > _NEGLIGIBLE and others:
        rival_score, _, rival = search.run([*reversed(others), 0])
        best = rival if rival_score > score else best
    return best


class _Spectrum(NamedTuple):
    """One cause, with the others held: its singular values, and the data's power along each and beside them.

    `volume` is half the log determinant of the others' covariance.
    """

    singular: Floats
    power: Floats
    rest: float
    volume: float


class _Search:
    def __init__(self, causes: Sequence[Cause], data: Floats, freedom: float, least_noise: float) -> None:
        self._causes, self._least = causes, least_noise
        self._freedom = max(freedom, 0.0) + _PRIOR_POINTS
        self._owner = np.repeat(np.arange(len(causes)), [cause.columns.shape[1] for cause in causes])
        self._system = triangle(np.column_stack([*(cause.columns for cause in causes), data]))
        self._columns = [np.append((self._owner == n).nonzero()[0], -1) for n in range(len(causes))]
        self._spectra: dict[tuple[float, ...], _Spectrum] = {}

    def run(self, order: list[int]) -> tuple[float, float, Estimate]:
        """The log evidence, what the first cause in `order` gained by itself, and the estimate."""
        # Sizes are kept relative to the noise, which lets the noise be solved for in closed form.
        relative, costs = np.zeros(len(order)), np.zeros(len(order))
        noise, likelihood, gains = 1.0, 0.0, []
        for sweep in range(2):
            # Where only the first cause has come on, a second sweep would change nothing.
            if sweep and not relative[order[1:]].any():
                break
            for number in order:
                cause = self._causes[number]
                relative[number] = 0
                trials = np.append(0.0, np.unique(np.minimum(cause.sizes / noise, cause.most)))
                fits, noises = self._likelihoods(relative, number, trials)
                # A size is tried relative to the present noise, and judged at the noise that goes with it.
                odds = np.interp(trials[1:] * noises[1:], cause.sizes, cause.odds) / cause.odds.sum()
                # A cause that is on or off is off at sizes well under its least.
                odds *= cause.gradual | (trials[1:] * noises[1:] > cause.sizes[0] / 2)
                scores = fits + np.log(np.append(1 - cause.chance, cause.chance * odds) + 1e-300)
                share = np.exp(scores - scores.max())
                if cause.gradual:
                    chosen = int(np.searchsorted(np.cumsum(share), share.sum() / 2))
                else:
                    chosen = 1 + int(share[1:].argmax()) if share[1:].sum() > share[0] else 0
                relative[number], noise, likelihood = trials[chosen], float(noises[chosen]), fits[chosen]
                costs[number] = min(scores.max() + np.log(share.sum()) - likelihood, 0.0)
                gains.append(likelihood - fits[0])
        cost = float(costs.sum())
        return likelihood + cost, gains[0], Estimate(relative * noise, noise, cost)

    def _likelihoods(self, relative: Floats, number: int, trials: Floats) -> tuple[Floats, Floats]:
        """The log likelihood, and the noise that gives it, at each trial size of one cause."""
        key = (number, *relative.tolist())
        if key not in self._spectra:
            self._spectra[key] = self._spectrum(relative, number)
        singular, power, rest, held_volume = self._spectra[key]
        spread = 1 + np.square(trials[:, None] * singular)
        misfit = (power / spread).sum(axis=1) + rest
        noise = np.maximum(np.sqrt((misfit + _PRIOR_POINTS) / self._freedom), self._least)
        volume = held_volume + np.log(spread).sum(axis=1) / 2
        return -(misfit + _PRIOR_POINTS) / noise**2 / 2 - self._freedom * np.log(noise) - volume, noise

    def _spectrum(self, relative: Floats, number: int) -> _Spectrum:
        size = relative[self._owner]
        held = self._system[:, size.nonzero()[0]] * size[size > 0]
        own = self._system[:, self._columns[number]]
        rows, count = held.shape
        stacked = np.zeros((rows + count, count + own.shape[1]), order="F")
        stacked[:rows, :count], stacked[:rows, count:] = held, own
        stacked[rows + np.arange(count), np.arange(count)] = 1
        root = triangle(stacked)
        left, singular = left_singular(root[count:-1, count:-1])
        volume = float(np.log(np.abs(root.diagonal()[:count])).sum())
        return _Spectrum(singular, np.square(root[count:-1, -1] @ left), float(root[-1, -1] ** 2), volume)

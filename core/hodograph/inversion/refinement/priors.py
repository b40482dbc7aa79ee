"""The prior on a model, as residuals in units of the prior standard deviations."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from hodograph.numerics.arrays import Flags, Floats


class Ratio(NamedTuple):
    """ln(over/under) is expected within `width` of `centre`. Both are rows on (1, unknowns).

    A "folded" ratio cannot fall below 1. A "wall" is a hard upper bound, with a quadratic penalty above
    `centre`. A "limit" is a soft one: its penalty grows slowly, so precise picks can override it.
    """

    over: Floats
    under: Floats
    centre: float
    width: float
    kind: Literal["normal", "folded", "wall", "limit"] = "normal"


@dataclass(frozen=True, eq=False)
class Prior:
    """`linear` rows on (1, unknowns), followed by the ratios as columns of their fields."""

    linear: Floats
    over: Floats
    under: Floats
    centre: Floats
    width: Floats
    folded: Flags
    one_sided: Flags
    soft: Flags

    @classmethod
    def of(cls, linear: list[Floats], ratios: list[Ratio], size: int) -> "Prior":
        def rows(items: list[Floats]) -> Floats:
            return np.array([row[:size] for row in items]).reshape(-1, size)

        kind = np.array([ratio.kind for ratio in ratios], str)
        return cls(
            rows(linear),
            rows([ratio.over for ratio in ratios]),
            rows([ratio.under for ratio in ratios]),
            np.array([ratio.centre for ratio in ratios]),
            np.array([ratio.width for ratio in ratios]),
            kind == "folded",
            (kind == "wall") | (kind == "limit"),
            kind == "limit",
        )

    def plus(self, rows: list[Floats]) -> "Prior":
        return replace(self, linear=np.vstack([self.linear, *rows]))

    def with_hard_limits(self) -> "Prior":
        """With every soft upper bound made hard."""
        return replace(self, soft=np.zeros(len(self.soft), bool))

    def misses(self, point: Floats) -> Floats:
        """By how many standard deviations each expectation is exceeded at (1, unknowns)."""
        miss = self._misses(point)
        return np.append(self.linear @ point, np.where(self.soft, np.arcsinh(miss), miss))

    def slopes(self, point: Floats) -> Floats:
        """The derivatives of `misses`, as rows on (1, unknowns)."""
        miss = self._misses(point)
        scale = np.where(self.soft, 1 / np.hypot(1, miss), 1) * (~self.one_sided | (miss > 0)) / self.width
        ratios = self.over / (self.over @ point)[:, None] - self.under / (self.under @ point)[:, None]
        return np.vstack([self.linear, ratios * scale[:, None]])

    @property
    def two_sided(self) -> Flags:
        """The rows that make a proper distribution: one for each unknown."""
        return np.append(np.ones(len(self.linear), bool), ~self.one_sided)

    def draw(self, rng: np.random.Generator) -> Floats:
        """The misses of a model drawn from this prior."""
        misses = rng.standard_normal(len(self.two_sided)) * self.two_sided
        folded, least = (
            len(self.linear) + np.flatnonzero(self.folded),
            (-self.centre / self.width)[self.folded],
        )
        misses[folded] = least + np.abs(misses[folded] - least)
        return misses

    def _misses(self, point: Floats) -> Floats:
        miss = (np.log(np.abs((self.over @ point) / (self.under @ point))) - self.centre) / self.width
        return np.where(self.one_sided, np.maximum(miss, 0), miss)

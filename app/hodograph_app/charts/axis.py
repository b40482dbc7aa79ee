"""An axis as plain data: its title, its unit and the range that it shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Floats
from hodograph_app.text.numbers import significant
from hodograph_app.text.units import Quantity, Units

_MARGIN = 0.04
_TINY = 1e-30


@dataclass(frozen=True)
class Axis:
    """A stored value times `scale` is shown in `unit`.

    `low` and `high` are stored values that fix an end; an end left as None follows the marks.
    A `downward` axis grows down the page. With `zero`, the automatic range takes in 0 and, if no value is
    negative, starts there. `symmetric` centres it on 0.
    """

    title: str
    unit: str = ""
    scale: float = 1.0
    low: float | None = None
    high: float | None = None
    downward: bool = False
    log: bool = False
    zero: bool = False
    symmetric: bool = False

    @classmethod
    def of(cls, title: str, quantity: Quantity, units: Units, **options: Any) -> "Axis":
        """An axis of length, time or velocity in the user's units."""
        return cls(title, units.symbol(quantity), units.scale(quantity), **options)

    @property
    def label(self) -> str:
        return ", ".join(filter(None, (self.title, self.unit)))

    def to_view(self, stored: ArrayLike) -> Floats:
        """Positions along the axis: shown values, or their logarithms."""
        shown = np.asarray(stored, float) * self.scale
        return np.log10(np.where(shown > 0, shown, np.nan)) if self.log else shown

    def to_stored(self, view: ArrayLike) -> Floats:
        position = np.asarray(view, float)
        return (10 ** np.clip(position, -300, 300) if self.log else position) / self.scale

    def text(self, stored: float) -> str:
        """A value for the readout."""
        return f"{self.title}: {significant(stored * self.scale, 4)} {self.unit}".rstrip()

    def home(self, values: Sequence[ArrayLike]) -> tuple[float, float]:
        """The range, in view positions, that shows these stored values and keeps the fixed ends."""
        view = self.to_view(np.concatenate([np.ravel(part) for part in (*values, ())]))
        view = view[np.abs(view) < 1e100]
        low, high = (float(view.min()), float(view.max())) if len(view) else (0.0, 1.0)
        if self.symmetric:
            high = max(-low, high)
            low = -high
        if self.zero:
            low, high = min(low, 0.0), max(high, 0.0)
        flat = high - low <= 1e-9 * abs(high) + _TINY
        margin = (0.1 * abs(high) if abs(high) > _TINY else 1.0) if flat else _MARGIN * (high - low)
        low, high = (low if self.zero and low == 0 else low - margin), high + margin
        return self._with_fixed_ends(low, high)

    def _with_fixed_ends(self, low: float, high: float) -> tuple[float, float]:
        first, last = self.to_view([np.nan if end is None else end for end in (self.low, self.high)]).tolist()
        if last - first > 1e-10 * abs(last) + _TINY:
            return first, last
        if np.isfinite(first):
            return first, high if high - first > 1e-9 * (high - low) else first + max(
                high - low, 1e-6 * abs(first)
            )
        if np.isfinite(last):
            return low if last - low > 1e-9 * (high - low) else last - max(high - low, 1e-6 * abs(last)), last
        return low, high

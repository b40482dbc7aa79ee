"""The source and the receivers that rays are traced between."""

from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Floats

MOST_RECEIVERS = 500
LARGEST = 1e6
"""No number of a model or of a survey in it may reach this."""

Point = tuple[float, float, float]


@dataclass(frozen=True)
class Survey:
    """One source, and `count` receivers evenly spaced from `first` to `last`, in km.

    `reflector` is the number of the reflecting boundary, from 1, and 0 for transmitted rays.
    """

    source: Point = (0.0, 0.0, 0.0)
    first: Point = (0.2, 0.0, 0.0)
    last: Point = (4.0, 0.0, 0.0)
    count: int = 20
    reflector: int = 0

    def receivers(self) -> Floats:
        if not 1 <= self.count <= MOST_RECEIVERS:
            raise HodographError("timefield_receiver_count", most=MOST_RECEIVERS)
        return np.linspace(self.first, self.last, self.count)

"""What every long calculation on a line shares: quiet arithmetic, and progress."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from hodograph.errors import HodographError, Progress
from hodograph.numerics.solvers import small_matrices


@contextmanager
def numerics() -> Iterator[None]:
    try:
        with small_matrices():
            yield
    except np.linalg.LinAlgError as error:
        raise HodographError("line_no_section") from error


class Stage:
    """Progress through a part of the run whose number of steps is not known beforehand.

    Each time the inner fraction starts again, a fixed share of what is left has been done.
    """

    SHARE = 0.015

    def __init__(self, progress: Progress, start: float, end: float) -> None:
        self._progress, self._done, self._end, self._last = progress, start, end, 0.0

    def __call__(self, fraction: float) -> None:
        if fraction <= self._last:
            self._done += self.SHARE * (self._end - self._done)
        self._last = fraction
        self._progress(self._done)

"""Small numerical solvers shared by the smoothing and the inversion."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hodograph.numerics.arrays import Flags, Floats


@contextmanager
def small_matrices() -> Iterator[None]:
    """Run the inversion's arithmetic on one thread, and quietly: its results are checked at the end.

    BLAS threads cost more than they save at this size, and many times more on a busy machine.
    """
    with _thread_pools().limit(limits=1, user_api="blas"), np.errstate(all="ignore"):
        yield


@cache
def _thread_pools() -> Any:
    import scipy.optimize  # noqa: F401  (it brings a BLAS of its own, which must be loaded to be found)
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


def triangle(matrix: Floats) -> Floats:
    """The square R of a QR decomposition: the same least-squares problem in as many rows as columns."""
    rows, columns = matrix.shape
    root = np.zeros((columns, columns))
    if matrix.size:
        # At this size numpy's own wrapper takes longer than the decomposition.
        root[:rows] = _lapack().dgeqrf(matrix)[0][:columns]
        root[_below_diagonal(columns)] = 0
    return root


def left_singular(matrix: Floats) -> tuple[Floats, Floats]:
    """The left singular vectors of a square matrix, and its singular values."""
    if not matrix.size:
        return matrix, np.empty(0)
    left, singular, _, failed = _lapack().dgesdd(matrix)
    if failed:
        raise np.linalg.LinAlgError
    return left, singular


@cache
def _lapack() -> Any:
    from scipy.linalg import lapack  # slow to import, and the window starts without it

    return lapack


@lru_cache(maxsize=256)
def _below_diagonal(size: int) -> Flags:
    return np.tri(size, k=-1, dtype=bool)


def non_negative(matrix: Floats, target: Floats) -> Floats:
    """The x ≥ 0 that minimises |matrix·x − target|, with the columns scaled first."""
    from scipy.optimize import lsq_linear, nnls  # slow to import, and the window starts without it

    scale = np.sqrt(np.square(matrix).sum(axis=0))
    scale[scale == 0] = 1
    try:
        solution = nnls(matrix / scale, target, maxiter=30 * len(scale))[0]
    except RuntimeError:  # nnls can cycle on nearly equal columns
        solution = lsq_linear(matrix / scale, target, bounds=(0, np.inf)).x
    return np.asarray(solution / scale)


def zoom_minimum(
    cost: Callable[[Floats], Floats], low: ArrayLike, high: ArrayLike, points: int = 13, rounds: int = 5
) -> Floats:
    """Where `cost` is least between `low` and `high`, by ever finer grids; many searches run at once.

    `cost` takes trial values with one more axis than the bounds. The first grid finds the right
    valley where a local method would not.
    """
    floor, ceiling = np.broadcast_arrays(np.asarray(low, float), np.asarray(high, float))
    left, right, best = floor, ceiling, floor
    for _ in range(rounds):
        step = (right - left) / (points - 1)
        best = left + step * cost(left[..., None] + step[..., None] * np.arange(points)).argmin(axis=-1)
        left, right = np.maximum(best - step, floor), np.minimum(best + step, ceiling)
    return best

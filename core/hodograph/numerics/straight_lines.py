"""The best cuts of a curve into straight lines of falling slope: where a search for layers starts."""

from collections.abc import Iterator

import numpy as np

from hodograph.numerics.arrays import Floats

_MOST_PLACES = 44
"""Places at which a cut is tried. The cost grows as their cube, and the fit moves each break afterwards."""
_CROWDING = 1.6
"""The places lie at (i/n) to this power of the picks, since branches near the source are short."""

_LEAST_DROP = 0.02
"""The share by which the slope must fall from one line to the next."""


def straight_cuts(
    x: Floats, t: Floats, weight: Floats, from_origin: bool, fewest: int = 2
) -> Iterator[tuple[float, ...]]:
    """The offsets of the breaks between two lines, then three, and so on, by dynamic programming.

    `x` rises. The first line has picks at two offsets, or `from_origin` at one and the origin. The others
    have picks at the `fewest` offsets or more.
    """
    starts = np.flatnonzero(np.diff(x, prepend=-np.inf) > 1e-6 * x[-1])
    spaced = np.ceil(np.linspace(0, 1, _MOST_PLACES) ** _CROWDING * len(starts)).astype(int)
    rank = np.arange(len(starts) + 1) if len(starts) < _MOST_PLACES else np.unique(spaced)
    edges = np.append(starts, len(x))[rank]
    u, y = x / x[-1], t / np.abs(t).max()
    terms = np.square(weight / weight.max()) * np.array([np.ones(len(u)), u, y, u * u, u * y, y * y])
    totals = np.pad(np.cumsum(terms, axis=1), ((0, 0), (1, 0)))[:, edges]
    # Sums over the picks from the edge of each row to the edge of each column.
    sums = totals[:, None, :] - totals[:, :, None]
    distinct = rank - rank[:, None]
    if from_origin and x[0] > 0:
        # The origin counts as one more pick, so a late trigger bends the first line little.
        sums[0, 0] += np.median(terms[0])
        distinct[0] += 1
    mass, su, sy, suu, suy, syy = sums
    # A stretch of fewer than two offsets has no slope, and is ruled out below.
    with np.errstate(all="ignore"):
        slope = (suy - su * sy / mass) / (suu - su * su / mass)
        misfit = syy - sy * sy / mass - slope * (suy - su * sy / mass)
    enough = distinct >= np.r_[2, np.full(len(edges) - 1, fewest)][:, None]
    cost = np.where(enough & (slope > 0) & np.isfinite(misfit), misfit, np.inf)

    # best[i, j] is the least misfit of the picks before edge j, if the last line starts at edge i.
    best = np.where(np.arange(len(edges))[:, None] == 0, cost, np.inf)
    falls = slope[:, :, None] * (1 - _LEAST_DROP) > slope
    previous = []
    while True:
        options = np.where(falls, best[:, :, None], np.inf)
        previous.append(options.argmin(axis=0))
        best = options.min(axis=0) + cost
        if not np.isfinite(best[:, -1]).any():
            return
        chain = [len(edges) - 1, int(best[:, -1].argmin())]
        for table in previous[:0:-1]:
            chain.append(int(table[chain[-1], chain[-2]]))
        yield tuple(float(x[edges[edge] - 1] + x[edges[edge]]) / 2 for edge in chain[:0:-1])

"""Known facts as linear equations in a model's unknowns.

A fixed value is one equation. A bound is one too, with the distance to the bound as a further unknown,
which stays positive like all the others. The equations weigh so much that no pick can offset them, and since
they are linear, a fit that starts on them never leaves them.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hodograph.forward.sphere import flat_depth
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import non_negative

TIGHT = 1e-7
"""The share to which a fact holds. Picks never fix a value so well, and the solver keeps digits to spare."""

_SATISFIED = 1e-5
"""Facts that the nearest model misses by more than this share contradict one another."""

_LEAST_LEFT = (0.2, 1e-2, 1e-6)
"""Shares of its start that each unknown must keep, tried in turn, so that no layer vanishes without need."""
_LEAST_STEP = 0.05
"""An unknown moves in proportion to its size, or to this share of its spread if that is more."""


class Constraint(NamedTuple):
    """A row on (1, unknowns), as a share of the value known. It is zero if `exact`, and else not negative."""

    row: Floats
    exact: bool


def constraints(
    earth: LayeredEarth, nodes: Sequence[tuple[Floats, Floats]], one: Floats
) -> Iterator[Constraint]:
    """`nodes` has each zone's rows of depth from its top, and of velocity. `one` is the row of 1."""
    top = one * earth.tops[0]
    for number, (zone, (depth, velocity)) in enumerate(zip(earth.zones, nodes, strict=True)):
        base, known = top + depth[-1], zone.known
        # Flattening makes rock faster by exp(z/R), which is all but linear over any step of the fit.
        upper, lower = (
            np.exp(earth.curvature * z) * (one + earth.curvature * (row - one * z))
            for row, z in ((top, earth.tops[number]), (base, earth.tops[number + 1]))
        )
        low, high = known.velocity
        if known.uniform:
            yield from _between(velocity[0], upper, low, high)
        else:
            yield from _between(velocity[0], upper, low, high if earth.curvature else np.inf)
            yield from _between(velocity[-1], lower, low if earth.curvature else 0.0, high)
        low, high = (float(flat_depth(z)) if earth.curvature and z < np.inf else z for z in known.base)
        yield from _between(base, one, low, high)
        top = base


def _between(row: Floats, unit: Floats, low: float, high: float) -> Iterator[Constraint]:
    if low:
        yield Constraint(row / low - unit, low == high)
    if low < high < np.inf:
        yield Constraint(unit - row / high, False)


def project_onto(equations: Floats, start: Floats, spread: Floats, slack: int) -> Floats | None:
    """The unknowns nearest to `start` that satisfy the equations, if any do. The last `slack` move freely."""
    free = np.arange(len(start)) >= len(start) - slack
    step = np.where(free, 1e3, np.maximum(start, _LEAST_STEP * spread))
    matrix = np.vstack([equations[:, 1:] / TIGHT, np.diag(1 / step)])
    target = np.append(-equations[:, 0] / TIGHT, start / step)
    for share in _LEAST_LEFT:
        least = np.where(free, TIGHT / 10, share * start)
        moved = least + non_negative(matrix, target - matrix @ least) if len(start) else start
        if np.abs(equations @ np.append(1.0, moved)).max() < _SATISFIED:
            return moved
    return None

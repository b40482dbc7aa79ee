"""The ways in which the ground may depart from its start.

The departure is a sum of patterns: splines of one width each, the widths doubling from the receiver
spacing to the length of the line. A pattern's coefficients are independent and share one variance, which
the fit learns. So detail of some size appears only if the picks call for it, and that is the smoothing.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.line.rays.mesh import Ground, Mesh
from hodograph.numerics.arrays import Floats, Integers

# Prior standard deviations of the coefficients, in ln v or ln thickness.
LEVEL = 0.4
"""A layer's mean velocity or thickness: the start hardly binds it."""
RISE = 0.08
"""The rise of velocity within a layer that has a base."""
PROFILE = 0.1
"""Wiggles of smooth ground's V(z). Under a boundary they are `UNDER_BOUNDARY` of this."""
UNDER_BOUNDARY = 0.25
LATERAL = 0.05
"""Velocity along the line, in each width."""
RELIEF = 0.08
"""A layer's thickness along the line, in each width."""

FLATNESS = 7.0
"""A pattern's top splines are about this many times wider than thick, as weathering and bedding make them."""
DEEPENING = 0.75
"""The splines of a pattern are this far apart in ln(depth), so each is twice as thick as the one above."""
SPLINES_DOWN = 4


@dataclass(frozen=True, eq=False)
class Pattern:
    """Adds `down @ coefficients @ along.T` to `Ground.logs`. `spread` is the coefficients' usual size."""

    down: Floats
    along: Floats
    spread: float

    @property
    def size(self) -> int:
        return self.down.shape[1] * self.along.shape[1]


@dataclass(frozen=True, eq=False)
class Patterns:
    """All the patterns of one ground. Their coefficients stand end to end in one vector."""

    members: tuple[Pattern, ...]

    @cached_property
    def owner(self) -> Integers:
        """The pattern of each coefficient."""
        return np.repeat(np.arange(len(self.members)), [pattern.size for pattern in self.members])

    @cached_property
    def usual_variance(self) -> Floats:
        return np.array([pattern.spread**2 for pattern in self.members])

    @cached_property
    def row_means(self) -> Floats:
        """How the mean of each row of `Ground.logs` depends on the coefficients."""
        return np.hstack([np.kron(pattern.down, pattern.along.mean(axis=0)) for pattern in self.members])

    @cached_property
    def _starts(self) -> Integers:
        return np.searchsorted(self.owner, np.arange(len(self.members)))

    @cached_property
    def _down(self) -> Floats:
        return np.hstack([pattern.down for pattern in self.members])

    def departure(self, unknowns: Floats) -> Floats:
        """The change of `Ground.logs` that the coefficients at the head of `unknowns` make."""
        parts = zip(self.members, np.split(unknowns[: len(self.owner)], self._starts[1:]), strict=True)
        return self._down @ np.vstack([part.reshape(p.down.shape[1], -1) @ p.along.T for p, part in parts])

    def project(self, derivatives: Floats, columns: slice) -> tuple[Floats, Integers]:
        """From `Rays.derivatives` to rays × the coefficients that reach these columns, and which they are."""
        rows, rays, width = derivatives.shape
        summed = (self._down.T.astype(derivatives.dtype) @ derivatives.reshape(rows, -1)).reshape(
            -1, rays, width
        )
        blocks, numbers, row = [], [], 0
        for pattern, start in zip(self.members, self._starts, strict=True):
            along, count = pattern.along[columns], pattern.down.shape[1]
            reached = np.flatnonzero(along.any(axis=0))
            spread = summed[row : row + count].reshape(-1, width) @ along[:, reached].astype(summed.dtype)
            blocks += list(spread.reshape(count, rays, -1))
            numbers.append((start + along.shape[1] * np.arange(count)[:, None] + reached).ravel())
            row += count
        return np.hstack(blocks), np.concatenate(numbers)


def patterns_of(start: Ground, finest: float) -> Patterns:
    """Each layer's patterns, none narrower than `finest`, nor than about the depth that it acts at."""
    mesh = start.mesh
    members, level = [], np.ones((len(mesh.x), 1))
    unit = np.eye(len(start.logs))
    for number, base in enumerate(np.cumsum(start.thickness.mean(axis=1))):
        thickness = unit[:, [len(mesh.layer) + number]]
        members.append(Pattern(thickness, level, LEVEL))
        members += [Pattern(thickness, _along(mesh, w), RELIEF) for w in _widths(mesh, max(finest, base / 2))]
    for layer in range(mesh.boundaries + 1):
        rows = np.flatnonzero(mesh.layer == layer)
        top, base = mesh.usual_depth[rows[[0, -1]]]
        velocity = unit[:, rows].sum(axis=1, keepdims=True)
        members.append(Pattern(velocity, level, LEVEL))
        if layer == mesh.boundaries or mesh.graded:
            wiggle = PROFILE * (UNDER_BOUNDARY if layer else 1)
            members += [
                Pattern(unit[:, rows] @ _splines((rows - rows[0]) / n), level, wiggle) for n in (2, 6)
            ]
            narrowest = max(2 * finest, top) if layer else finest
            members += _free_patterns(start, narrowest, rows, mesh.usual_depth[rows] - top)
        else:
            members.append(Pattern(unit[:, rows] @ (mesh.share[rows][:, [layer]] - 0.5), level, RISE))
            members += [
                Pattern(velocity, _along(mesh, w), LATERAL) for w in _widths(mesh, max(2 * finest, base))
            ]
    return Patterns(tuple(members))


def free_patterns(start: Ground, finest: float) -> Patterns:
    """Velocity varies freely through all the layers, and the boundaries stay."""
    mesh = start.mesh
    return Patterns(tuple(_free_patterns(start, finest, np.arange(len(mesh.layer)), mesh.usual_depth)))


def _free_patterns(start: Ground, finest: float, rows: Integers, depth: Floats) -> list[Pattern]:
    mesh, members = start.mesh, []
    for number, width in enumerate(_widths(mesh, finest)):
        splines = _splines(np.log1p(depth * FLATNESS / width) / DEEPENING + 0.5)
        # The narrowest patterns have the most splines along the line, and no ray resolves their deep ones.
        splines = splines[:, 1 : 1 + min(number + 2, SPLINES_DOWN)]
        down = np.zeros((len(start.logs), splines.shape[1]))
        down[rows] = splines
        # The upper splines and the lower ones learn apart, or rough cover would make rough bedrock.
        along, lower = _along(mesh, width), down[:, 2:]
        members.append(Pattern(down[:, :2], along, LATERAL))
        members += [Pattern(lower, along, LATERAL)] if lower.size else []
    return members


def _widths(mesh: Mesh, finest: float) -> list[float]:
    length = mesh.x[-1] - mesh.x[0]
    return [finest * 2**n for n in range(max(int(np.log2(length / finest)), 1))]


def _along(mesh: Mesh, width: float) -> Floats:
    length = mesh.x[-1] - mesh.x[0]
    return _splines((mesh.x - mesh.x[0]) / length * max(round(length / width), 1))


def _splines(place: Floats) -> Floats:
    """Quadratic B-splines on the whole numbers, at places from 0 up, scaled to a variance of about 1."""
    distance = np.abs(place[:, None] - np.arange(-0.5, np.ceil(place.max() - 1e-9) + 1))
    bell = np.where(distance < 0.5, 0.75 - distance**2, np.maximum(1.5 - distance, 0) ** 2 / 2)
    return np.asarray(bell / np.sqrt(0.55))

"""The depths at which both P and S waves give a velocity, and so a ratio."""

import math
from collections.abc import Iterator

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.result import Result

FURTHEST = 0.3
"""However large the errors, depths that differ by this share are not one boundary."""

_OTHER_ROCK = 0.1
"""Where one wave's velocity has changed by this share, the other's cannot be taken to stay the same."""

_MOSTLY_GUESSED = 0.5
"""If a wave's first ray turns under this share of its top layer, the depths of all its rays are guesses."""

_LATE = 0.1
"""A top curve that is this share later than the model's is a deeper wave, as Pn is without Pg."""

Span = tuple[float, float]


def shared_depths(p: Result, s: Result) -> Floats:
    """Rows of top and bottom, from the top down. The last bottom is infinite under two half-spaces."""
    pairs = list(_same_boundaries(p, s))
    # Between the two depths of one boundary, a ratio would set the rock above it against the rock below.
    missing = [(min(pair), max(pair)) for pair in pairs]
    missing += [*_unmeasured(p), (_reach(p, s, dict(pairs)), math.inf)]
    missing += [*_unmeasured(s), (_reach(s, p, {b: a for a, b in pairs}), math.inf)]
    spans, top = [], 0.0
    for start, end in sorted(missing):
        if start > top:
            spans.append((top, start))
        top = max(top, end)
    return np.array(spans).reshape(-1, 2)


def _boundaries(result: Result) -> list[float]:
    return [stratum.z_bottom for stratum in result.strata if not stratum.open_below and stratum.z_bottom > 0]


def _same_boundaries(p: Result, s: Result) -> Iterator[Span]:
    """The P and the S depth of boundaries that are each other's nearest, and near enough to be one."""
    own, other = _boundaries(p), _boundaries(s)
    for a in own if other else ():
        b = _nearest(other, a)
        if _nearest(own, b) == a and abs(a - b) <= FURTHEST * a:
            yield a, b


def _nearest(depths: list[float], to: float) -> float:
    return min(depths, key=lambda depth: abs(math.log(depth / to)))


def _unmeasured(result: Result) -> Iterator[Span]:
    """Where the model's velocity was given, interpolated or merely plausible."""
    model = result.model
    found = [row for row, origin in enumerate(model.origin) if origin not in ("water", "known")]
    measured = [row for row in found if model.origin[row] != "gap"]
    top = result.fits[0]
    if not measured or np.median(top.residual) > _LATE * np.median(top.time):
        yield 0.0, math.inf
        return
    ground, first = float(model.z_top[found[0]]), float(model.z_top[measured[0]])
    base = next(stratum.z_bottom for stratum in result.strata if stratum.z_bottom > first)
    yield 0.0, math.inf if first - ground > _MOSTLY_GUESSED * (base - ground) else ground
    for row in found:
        if model.origin[row] == "gap":
            yield float(model.z_top[row]), float(model.z_bottom[row])
    for stratum in result.strata:
        if stratum.unresolved:
            yield stratum.z_top, math.inf if stratum.half_space else stratum.z_bottom
    for guide in result.waveguides:
        if not guide.unique:
            yield guide.z_top, guide.z_top + guide.thickness


def _reach(result: Result, other: Result, same: dict[float, float]) -> float:
    """How deep a wave's velocities hold. `same` has the other wave's depth for each boundary of this one.

    A direct or a head wave runs along the top of its half-space. It stands for the rock beneath only until
    the other wave shows a boundary or another velocity: Sg says nothing of the mantle that Pn runs in.
    """
    last = result.strata[-1]
    if not last.half_space:
        return last.z_bottom
    top = max(last.z_top, same.get(last.z_top, 0.0)) * (1 + 1e-9)
    z, v = other.model.outline()
    z, v = np.r_[top, z[z > top]], np.r_[other.model.velocity(top), v[z > top]]
    change = np.maximum.accumulate(np.abs(v / v[0] - 1))
    changed = float(np.interp(_OTHER_ROCK, change, z, right=math.inf))
    return min([changed, *(depth for depth in _boundaries(other) if depth > top)])

"""The ray of a given wave that arrives first at a given offset.

No root is sought. A few rays of each fan bracket the offset, one more is interpolated between them, and
T = τ(p) + p·x is stationary in p, so what is left of the miss enters the time only in the third order.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hodograph.forward.fans import Fans, Wave
from hodograph.forward.rays import cosine, landing, tau_derivatives, trace
from hodograph.forward.stack import Stack
from hodograph.numerics.arrays import Flags, Floats, Integers

_FAR = 1e12
_OVERLAP = 1e-5
"""Neighbouring fans meet only to rounding, so each is taken to reach this much further."""


class Arrivals(NamedTuple):
    """One ray for each offset asked for. The time is NaN where the wave does not arrive.

    `reach` is where the ray itself comes up; a head wave runs on from there. `velocity`, found in the
    layer `anchor`, limits its p. A ray that is not `real` only extends its wave along the tangent.
    """

    time: Floats
    p: Floats
    level: Floats
    reach: Floats
    velocity: Floats
    anchor: Integers
    real: Flags
    sliding: Flags

    def take(self, index: Integers | Flags) -> "Arrivals":
        return Arrivals._make(column[index] for column in self)


def arrivals(
    stack: Stack, waves: Sequence[Wave], wave: Integers, x: Floats, extend: bool = False, rays: int = 200
) -> Arrivals:
    """The earliest ray of `waves[wave[i]]` at each offset `x[i]`, from about `rays` trial rays in all.

    With `extend` there is always an answer: see `Fans`.
    """
    fans = Fans(stack, waves, extend)
    width = int(np.clip(rays // max(len(fans), 1), 5 if extend else 3, 64))
    fan, s = np.repeat(np.arange(len(fans)), width), np.tile(np.linspace(0, 1, width), len(fans))
    p, level, _ = fans.rays(fan, s)
    landed = landing(stack, p, level)
    landed[fans.sliding[fan] & (s > 0)] = _FAR

    scale = float(x.max(initial=0)) or 1.0
    key = _sort_key(wave, x, scale)
    step = np.flatnonzero(s[1:] > s[:-1])
    # A receding ray comes first only where no other comes at all.
    advancing, receding = step[landed[step + 1] > landed[step]], step[landed[step + 1] < landed[step]]
    ray_key = _sort_key(fans.wave[fan], landed, scale)
    pick, ray = _brackets(key, advancing, ray_key[advancing], ray_key[advancing + 1])
    span = landed[ray + 1] - landed[ray]
    along = s[ray] + np.clip((x[pick] - landed[ray]) / span, 0, 1) / (width - 1)
    bend = (p[ray + 1] - p[ray]) / span
    real = fans.real[fan[ray]]
    missed = np.flatnonzero(np.bincount(pick, minlength=len(x)) == 0)
    if extend:
        order = np.argsort(ray_key)
        extra = order[np.searchsorted(ray_key[order], key[missed])]
        extra_along = s[extra]
    else:
        among, extra = _brackets(key[missed], receding, ray_key[receding + 1], ray_key[receding])
        missed = missed[among]
        extra_along = _bisect(stack, fans, fan[extra], s[extra], s[extra + 1], x[missed])
    pick, ray, along = np.append(pick, missed), np.append(ray, extra), np.append(along, extra_along)
    bend, real = np.append(bend, np.zeros(len(extra))), np.append(real, np.full(len(extra), not extend))

    p, level, velocity = fans.rays(fan[ray], along)
    reach, tau = trace(stack, p, level)
    time = tau + p * x[pick] + bend * np.square(x[pick] - reach) / 2
    found = Arrivals(time, p, level, reach, velocity, fans.anchor[fan[ray]], real, fans.sliding[fan[ray]])
    return _earliest(found, pick, len(x))


def _sort_key(wave: Integers, x: Floats, scale: float) -> Floats:
    """One number that sorts by wave, then by offset."""
    return 2 * wave + x / (x + scale)


def _bisect(stack: Stack, fans: Fans, fan: Integers, low: Floats, high: Floats, x: Floats) -> Floats:
    """The receding ray that lands at `x`. Its fan may start at infinity, which defeats interpolation."""
    for _ in range(24 if len(x) else 0):
        middle = (low + high) / 2
        beyond = landing(stack, *fans.rays(fan, middle)[:2]) > x
        low, high = np.where(beyond, middle, low), np.where(beyond, high, middle)
    return high


def _brackets(key: Floats, ray: Integers, near: Floats, far: Floats) -> tuple[Integers, Integers]:
    """Every pair of an offset and a step from `ray` to the next that spans it, from `near` to `far`."""
    order = np.argsort(key)
    start = np.searchsorted(key[order], near - _OVERLAP * (near % 2), "left")
    end = np.searchsorted(key[order], far + _OVERLAP * (far % 2), "right")
    count = end - start
    position = np.arange(count.sum()) + np.repeat(start - np.cumsum(count) + count, count)
    return order[position], np.repeat(ray, count)


def _earliest(found: Arrivals, pick: Integers, count: int) -> Arrivals:
    # Where a real ray and an extension agree to rounding, the real one is taken.
    order = np.lexsort((found.time * (1 + 1e-9 * ~found.real), pick))
    order = order[np.diff(pick[order], prepend=-1) > 0]
    if len(order) == count:
        return found.take(order)
    columns = [np.full(count, np.nan if column.dtype == float else 0, column.dtype) for column in found]
    for filled, column in zip(columns, found, strict=True):
        filled[pick[order]] = column[order]
    return Arrivals._make(columns)


def time_derivatives(stack: Stack, found: Arrivals, x: Floats) -> tuple[Floats, Floats]:
    """∂T at fixed offset: by each uncut layer's (h, a, b), shaped (rays, layers, 3), and by source depth.

    By Fermat's principle it is ∂τ at fixed p, plus (x − X) ∂p for a ray that slides along its anchor.
    """
    by_h, by_a, by_b = tau_derivatives(stack, found.p, found.level)
    ray, anchor = np.arange(len(x)), found.anchor
    rise = (stack.b - stack.a)[anchor]
    share = np.clip((found.velocity - stack.a[anchor]) / np.where(rise == 0, 1, rise), 0, 1)
    slide = (found.reach - x) * found.p / found.velocity
    by_a[ray, anchor] += slide * (1 - share)
    by_b[ray, anchor] += slide * share
    if not stack.source:
        return np.stack([by_h, by_a, by_b], axis=2), np.zeros(len(x))

    upper, lower = stack.upper, stack.lower
    parts = [by_h * (lower - upper), by_a * (1 - upper) + by_b * (1 - lower), by_a * upper + by_b * lower]
    starts = np.flatnonzero(np.diff(stack.parent, prepend=-1))
    by_layer = np.add.reduceat(np.stack(parts, axis=2), starts, axis=1)
    if stack.top < 0:
        return by_layer, np.zeros(len(x))
    # The cut moved with its layer above; put the source back at its own depth.
    host = stack.source - 1
    by_depth = np.where(found.level > stack.source, -1, 1) * cosine(found.p, stack.b[host]) / stack.b[host]
    by_layer[:, :host, 0] -= by_depth[:, None]
    by_layer[:, host, 0] -= by_depth * lower[host]
    return by_layer, by_depth

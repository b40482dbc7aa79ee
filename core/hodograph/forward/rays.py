"""Closed forms for a ray in layers of constant gradient, vectorised over rays and layers.

A ray is its parameter p (s/km) and the level of its lowest point (see `Stack.depth`).
With c = √(1 − p²v²) at the two ends a and b of a path of height h:

    x = h p (a + b) / (cₐ + c_b)
    t = h artanh(w) / (b − a),   w = (b² − a²)(1 + cₐ c_b) / ((cₐ + c_b)(a² + b² cₐ²))

Neither loses precision as the gradient vanishes.
"""

import math
from collections.abc import Iterator

import numpy as np

from hodograph.forward.stack import Stack
from hodograph.numerics.arrays import Floats

_BLOCK = 14_000
"""Rays × layers at a time: this many stay in the processor's cache."""


def cosine(p: Floats | float, v: Floats | float) -> Floats:
    """Cosine of the ray's angle from the vertical; just above zero where it runs level."""
    sine = p * v
    return np.sqrt(np.maximum(1 - sine * sine, 1e-16))


def cross(p: Floats, a: Floats, b: Floats) -> tuple[Floats, Floats]:
    """Offset x and intercept time τ = t − p·x for each km of depth, as velocity goes from a to b."""
    cos_a, cos_b = cosine(p, a), cosine(p, b)
    ratio = (a + b) / (cos_a + cos_b)
    slowness = ratio * (1 + cos_a * cos_b) / (a * a + np.square(b * cos_a))
    w = np.minimum(np.maximum(np.abs(slowness * (b - a)), 1e-9), 1 - 1e-16)
    x = p * ratio
    return x, slowness * np.arctanh(w) / w - p * x


def reach(stack: Stack, level: Floats, count: int) -> tuple[Floats, Floats]:
    """The share of each of the first `count` layers that a ray enters, and the velocity it reaches."""
    share = np.minimum(np.maximum(level[:, None] - np.arange(count, dtype=float), 0.0), 1.0)
    return share, stack.a[:count] + (stack.b[:count] - stack.a[:count]) * share


def trace(stack: Stack, p: Floats, level: Floats) -> tuple[Floats, Floats]:
    """Offset X and intercept time τ of whole rays, from the source to the surface."""
    x, tau = np.zeros(len(p)), np.zeros(len(p))
    for block, count, share, end in _blocks(stack, level):
        unit_x, unit_tau = cross(p[block, None], stack.a[:count], end)
        x[block], tau[block] = (share * unit_x) @ stack.path[:count], (share * unit_tau) @ stack.path[:count]
    return x, tau


def landing(stack: Stack, p: Floats, level: Floats) -> Floats:
    """The offset X alone, at half the cost of `trace`."""
    x = np.zeros(len(p))
    for block, count, share, end in _blocks(stack, level):
        a, slope = stack.a[:count], p[block, None]
        x[block] = (share * (a + end) / (cosine(slope, a) + cosine(slope, end))) @ stack.path[:count]
    return p * x


def _blocks(stack: Stack, level: Floats) -> Iterator[tuple[slice, int, Floats, Floats]]:
    """Runs of rays, each with the number of layers that it reaches and their `reach`."""
    size = max(16, _BLOCK // max(len(stack), 1))
    for start in range(0, len(level), size):
        block = slice(start, start + size)
        count = math.ceil(level[block].max())
        yield block, count, *reach(stack, level[block], count)


def tau_derivatives(stack: Stack, p: Floats, level: Floats) -> tuple[Floats, Floats, Floats]:
    """∂τ/∂h, ∂τ/∂a and ∂τ/∂b for each ray and layer, at fixed p.

    With η = c/v: ∂τ/∂b = h (η_b − τ/h)/(b − a), and ∂τ/∂a + ∂τ/∂b = h (η_b − ηₐ)/(b − a).
    """
    a, rise = stack.a, stack.b - stack.a
    share, end = reach(stack, level, len(stack))
    mean_eta = share * cross(p[:, None], a, end)[1]
    eta_a, eta_end = cosine(p[:, None], a) / a, cosine(p[:, None], end) / end
    both = -stack.path * share * (a + end) / (np.square(a * end) * (eta_a + eta_end))
    graded = np.abs(rise) > 1e-6 * a
    by_b = np.where(
        graded, stack.path * (share * eta_end - mean_eta) / np.where(graded, rise, 1), both * share / 2
    )
    return mean_eta * np.where(np.arange(len(stack)) < stack.source, 1.0, 2.0), both - by_b, by_b

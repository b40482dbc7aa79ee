"""Flat layers as the rays see them, with the source among them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hodograph.numerics.arrays import Floats, Integers


@dataclass(frozen=True, eq=False)
class Stack:
    """Thickness, top velocity and bottom velocity of flat layers, cut at the source.

    A ray crosses the first `source` layers once and the others twice. A source above depth 0 adds a
    uniform layer at the surface velocity, so `top` is then negative. Each layer is the part of the uncut
    layer `parent` that lies between the fractions `upper` and `lower` of its thickness.
    """

    h: Floats
    a: Floats
    b: Floats
    source: int
    top: float
    parent: Integers
    upper: Floats
    lower: Floats

    @classmethod
    def around(cls, layers: Floats, source_depth: float = 0.0) -> "Stack":
        """Place a source in rows of (thickness, top velocity, bottom velocity).

        A source on a boundary belongs to the layer above it; one below the layers sits on their base.
        """
        h, a, b = layers.T
        parent, upper, lower = np.arange(len(h)), np.zeros(len(h)), np.ones(len(h))
        if source_depth == 0 or not len(h):
            return cls(h, a, b, 0, 0.0, parent, upper, lower)
        base = np.cumsum(h)
        host = min(int(np.searchsorted(base, source_depth * (1 - 1e-12))), len(h) - 1)
        cut = float(np.clip(1 - (base[host] - source_depth) / h[host], 0, 1)) if h[host] > 0 else 0.0
        parent = np.concatenate([parent[: host + 1], parent[host:]])
        upper, lower = np.zeros(len(parent)), np.ones(len(parent))
        lower[host] = upper[host + 1] = 1.0 if cut > 1 - 1e-11 else cut
        h, a, rise = h[parent] * (lower - upper), a[parent], (b - a)[parent]
        if source_depth < 0:
            h[0] = -source_depth
        return cls(
            h, a + rise * upper, a + rise * lower, host + 1, min(source_depth, 0.0), parent, upper, lower
        )

    def __len__(self) -> int:
        return len(self.h)

    @cached_property
    def path(self) -> Floats:
        """The vertical distance that a ray travels in each layer that it crosses whole."""
        return self.h * np.where(np.arange(len(self.h)) < self.source, 1.0, 2.0)

    @cached_property
    def edges(self) -> Floats:
        return self.top + np.concatenate([[0.0], np.cumsum(self.h)])

    @cached_property
    def fastest(self) -> Floats:
        """The greatest velocity above each layer's top, and last, above the base."""
        peak = np.where(self.h > 0, np.maximum(self.a, self.b), 0.0)
        return np.concatenate([[0.0], np.maximum.accumulate(peak)])

    def depth(self, level: Floats) -> Floats:
        """The depth of a level: a count of layers from the top, with a fraction of the next one."""
        return np.asarray(np.interp(level, np.arange(len(self.h) + 1), self.edges))

    def level(self, depth: Floats) -> Floats:
        return np.asarray(np.interp(depth, self.edges, np.arange(len(self.h) + 1)))

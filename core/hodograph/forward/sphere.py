"""The Earth-flattening transformation (Gerver and Markushevich, 1967): z = R ln(R/r), v_flat = v R/r.

It is exact for travel times. A layer that is linear on one side is slightly curved on the other, so
layers are divided until the difference no longer matters.
"""

import numpy as np

from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.project import EARTH_RADIUS

_TOLERANCE = 1.2e-5
"""Greatest relative error of velocity in a divided layer: under 0.01 s across the mantle."""

DEEPEST = EARTH_RADIUS * 0.999
"""The centre maps to infinity, so a model is cut off here."""


def flat_depth(z: Floats | float) -> Floats:
    return np.asarray(-EARTH_RADIUS * np.log1p(-np.minimum(z, DEEPEST) / EARTH_RADIUS))


def true_depth(z: Floats | float) -> Floats:
    return np.asarray(-EARTH_RADIUS * np.expm1(-np.asarray(z) / EARTH_RADIUS))


def true_velocity(v: Floats, flat_z: Floats) -> Floats:
    return v * np.exp(-flat_z / EARTH_RADIUS)


def flatten(layers: Floats) -> tuple[Floats, Integers]:
    """Flat rows of (thickness, top velocity, bottom velocity), and the true row that each came from."""
    middle = np.minimum(np.cumsum(layers[:, 0]) - layers[:, 0] / 2, DEEPEST)
    # Little time is spent near the centre, where the layers would otherwise be countless.
    radius = EARTH_RADIUS - middle
    z, v, parent = _divide(layers, radius, np.maximum(1, (0.55 * EARTH_RADIUS / radius) ** 2))
    flat = flat_depth(z)
    return np.column_stack([flat[:, 1] - flat[:, 0], v * np.exp(flat / EARTH_RADIUS)]), parent


def unflatten(layers: Floats) -> tuple[Floats, Integers]:
    """The reverse of `flatten`."""
    z, v, parent = _divide(layers, np.full(len(layers), EARTH_RADIUS), np.ones(len(layers)))
    true = true_depth(z)
    return np.column_stack([true[:, 1] - true[:, 0], true_velocity(v, z)]), parent


def _divide(layers: Floats, radius: Floats, slack: Floats) -> tuple[Floats, Floats, Integers]:
    """Depths and velocities at the top and bottom of each part. A chord misses by (h/r)(h/r + Δv/v)/8."""
    h, a, b = layers.T
    miss = h / radius * (h / radius + 2 * np.abs(b - a) / (a + b)) / 8
    count = np.clip(np.ceil(np.sqrt(miss / (_TOLERANCE * slack))), 1, 400).astype(np.intp)
    parent = np.repeat(np.arange(len(h)), count)
    part = np.arange(len(parent)) - (np.cumsum(count) - count)[parent]
    share = (part[:, None] + np.array([0, 1])) / count[parent, None]
    z = (np.cumsum(h) - h)[parent, None] + h[parent, None] * share
    return z, a[parent, None] + (b - a)[parent, None] * share, parent

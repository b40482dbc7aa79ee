"""Random spreads on uneven ground: hills, wavy boundaries, and velocities that change along the line.

The times are the least over paths that are straight within a layer and run along one boundary.
"""

from dataclasses import dataclass

import numpy as np

from hodograph.tools.refractor.spread import Spread
from refractor.surveys import spread_of

LAYOUTS = ([0, 1], [0, 0.5, 1], [-0.15, 0, 0.5, 1, 1.15], [-0.02, 0.27, 0.52, 0.77, 1.02])
KINDS = {
    "hills over planes": {"hills": 0.3},
    "wavy boundaries": {"relief": 0.12},
    "changing velocities": {"lateral": 0.05},
    "all three": {"hills": 0.3, "relief": 0.12, "lateral": 0.05, "draped": 0.5},
    "layers draped on hills": {"hills": 0.4, "draped": 1.0},
}
"""Hills and relief are RMS shares of a layer's thickness. `draped` of the hills repeats in the boundaries."""


@dataclass
class Uneven:
    """The truth is each layer's mean velocity, each boundary's mean dip and its depth under the shots."""

    spread: Spread
    velocities: list
    dips: list
    depths: list


def uneven_survey(seed, layers=2, noise=0.01, hills=0.0, relief=0.0, lateral=0.0, draped=0.0):
    random = np.random.default_rng(seed)
    while True:
        length = random.choice([0.06, 0.12, 0.24])
        shots = length * np.array(LAYOUTS[random.integers(len(LAYOUTS))])
        receivers = np.linspace(0, length, random.choice([13, 25, 25, 49]))
        x = np.linspace(min(0, shots[0]), max(length, shots[-1]), 300)
        thickness = length * random.uniform(0.04, 0.1, layers - 1) * np.arange(1, layers) ** 0.7
        levels = [hills * thickness[0] * _wavy(random, x, length)]
        for own, depth in zip(thickness, thickness.cumsum(), strict=True):
            plane = depth + own * random.uniform(-0.6, 0.6) * (x / length - 0.5)
            levels.append(draped * levels[0] - plane + relief * own * _wavy(random, x, length))
        speeds = np.cumprod([random.uniform(0.35, 0.9), *random.uniform(1.8, 7 / layers, layers - 1)])
        slowness = [np.exp(lateral * _wavy(random, x, 2 * length)) / speed for speed in speeds]
        shot_x, at, t, wave = _first_arrivals(x, levels, slowness, shots, receivers)
        seen = all(np.sum(wave[way * (at - shot_x) > 0] == k) >= 2 for k in range(layers) for way in (1, -1))
        if seen and np.all(-np.diff(levels, axis=0) > 0.15 * thickness[:, None]):
            break
    stations = np.union1d(shots, receivers)
    surface = tuple(zip(stations, np.interp(stations, x, levels[0]), strict=True)) if hills else ()
    t = t + random.normal(0, noise * np.median(t), len(t))
    under = (x >= 0) & (x <= length)
    return Uneven(
        spread_of(shot_x, at, t, surface=surface),
        [1 / own[under].mean() for own in slowness],
        [-np.degrees(np.arctan(np.polyfit(x[under], level[under], 1)[0])) for level in levels[1:]],
        [np.interp(shots, x, levels[0] - level) for level in levels[1:]],
    )


def deviations(result, survey):
    """How far each velocity, dip and depth is from the truth, in its own errors."""
    found = {
        "velocity": zip(result.velocities, survey.velocities, strict=True),
        "dip": zip((refractor.dip for refractor in result.refractors), survey.dips, strict=True),
        "depth": zip(
            (shot.vertical for refractor in result.refractors for shot in refractor.depths),
            np.ravel(survey.depths),
            strict=True,
        ),
    }
    return {name: [abs(m.value - true) / m.error for m, true in pairs] for name, pairs in found.items()}


def _wavy(random, x, length):
    """Four sines, from a quarter of `length` to one and a half times it, with an RMS near 1."""
    lengths = length * np.exp(random.uniform(np.log(0.25), np.log(1.5), 4))
    sizes = lengths * np.sqrt(2 / np.sum(lengths**2))
    return np.sin(2 * np.pi * x[:, None] / lengths + random.uniform(0, 2 * np.pi, 4)) @ sizes


def _first_arrivals(x, levels, slowness, shots, receivers):
    def legs(layer, start, start_level, end, end_level):
        """Times from each start to each end, at the slowness of the stretch between them."""
        summed = np.cumsum(slowness[layer]) * (x[1] - x[0])
        low, high = np.minimum.outer(start, end), np.maximum.outer(start, end)
        low, high = np.clip(low, x[0], x[-2]), np.clip(np.maximum(high, low + 1e-6), x[1], x[-1])
        mean = (np.interp(high, x, summed) - np.interp(low, x, summed)) / (high - low)
        return mean * np.hypot(start[:, None] - end, start_level[:, None] - end_level)

    ends = np.append(shots, receivers)
    heights = np.interp(ends, x, levels[0])
    times = [legs(0, ends, heights, ends, heights)[: len(shots), len(shots) :]]
    down = legs(0, ends, heights, x, levels[1])
    for wave in range(1, len(levels)):
        if wave > 1:
            across = legs(wave - 1, x, levels[wave - 1], x, levels[wave])
            down = np.array([(row[:, None] + across).min(axis=0) for row in down])
        along = np.append(0, np.cumsum(np.hypot(np.diff(x), np.diff(levels[wave])) * slowness[wave][1:]))
        run = np.abs(along[:, None] - along)
        reached = ((row[:, None] + run).min(axis=0) for row in down[: len(shots)])
        times.append([(row + down[len(shots) :]).min(axis=1) for row in reached])
    shot_x, at = np.meshgrid(shots, receivers, indexing="ij")
    apart = np.abs(at - shot_x) > 1e-9
    return shot_x[apart], at[apart], np.min(times, axis=0)[apart], np.argmin(times, axis=0)[apart]

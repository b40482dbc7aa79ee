"""First arrivals through uniform layers with uneven boundaries, by Fermat's principle and nothing of ours.

Rays are straight inside a layer, so the quickest path bends only on the boundaries. Points on those are
joined wherever the straight line between them stays inside one layer, and Dijkstra's method does the rest.
"""

import numpy as np
from scipy.sparse.csgraph import dijkstra

from hodograph.survey.line import SurveyLine

V_SOIL, V_WEATHERED, V_ROCK = 0.5, 1.5, 3.6


def first_arrivals(x, levels, velocities, shots):
    """Times from each of `shots` (indices into `x`) to every point of the ground, which is `levels[0]`.

    `levels` has the elevation at `x` of the top of each layer.
    """
    count = len(x)
    times = np.full((len(levels) * count,) * 2, np.inf)
    for layer, velocity in enumerate(velocities):
        faces = levels[layer : layer + 2]
        top, base = faces[0], faces[1] if len(faces) > 1 else np.full(count, -np.inf)
        for one, other in np.ndindex(len(faces), len(faces)):
            for start in range(count):
                run, ahead = x[start + 1 :] - x[start], slice(start + 1, count)
                slope, highest, lowest = (
                    (z[ahead] - faces[one][start]) / run for z in (faces[other], top, base)
                )
                inside = slope <= np.minimum.accumulate(highest) + 1e-9
                inside &= slope >= np.maximum.accumulate(lowest) - 1e-9
                row = times[(layer + one) * count + start, (layer + other) * count :][ahead]
                row[inside] = np.minimum(row, run * np.hypot(1, slope) / velocity)[inside]
    return dijkstra(times, directed=False, indices=shots)[:, :count]


def channel_levels(x):
    """A slope with a hollow, soil, and bedrock that a buried channel cuts at 72 m. In km."""
    metres = 1000 * x
    ground = 104 - 0.04 * metres + 1.2 * np.sin(metres / 17)
    soil = 2.6 + 0.7 * np.sin(metres / 13 + 1)
    rock = 8 + 6.5 * np.exp(-(((metres - 72) / 16) ** 2))
    return np.array([ground, ground - soil, ground - rock]) / 1000


def channel_line(shots=11, spacing=2, noise=0.0003, step=0.25, seed=3):
    """A spread 120 m long over `channel_levels`, with receivers `spacing` metres apart."""
    x = np.arange(0, 120 + step, step) / 1000
    levels = channel_levels(x)
    sources = np.linspace(0, len(x) - 1, shots).round().astype(int)
    times = first_arrivals(x, levels, (V_SOIL, V_WEATHERED, V_ROCK), sources)
    stations = np.arange(0, len(x), round(spacing / step))
    number, receiver = np.nonzero(sources[:, None] != stations)
    shot, receiver = sources[number], stations[receiver]
    t = times[number, receiver] + noise * np.random.default_rng(seed).standard_normal(len(shot))
    ground = levels[0].round(5)
    return SurveyLine(x[shot], x[receiver], t.round(5), None, ground[shot], ground[receiver])

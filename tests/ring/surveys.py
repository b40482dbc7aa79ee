"""Surveys and truth for the ring tests, made without the code under test."""

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import root

from hodograph.tools.ring.survey import Chords


def fans(radii, stations=14, centre=(0.0, 0.0), jitter=0.0, seed=0):
    """Every pair of stations on each ring, with times of 1."""
    generator = np.random.default_rng(seed)
    angles = 2 * np.pi * np.arange(stations) / stations
    first, second = np.triu_indices(stations, 1)
    rows = []
    for radius, middle in zip(radii, np.broadcast_to(centre, (len(radii), 2)), strict=True):
        points = middle + radius * np.c_[np.cos(angles), np.sin(angles)]
        points += generator.normal(0, jitter * radius, points.shape)
        rows.append(np.c_[points[first], points[second], np.ones(len(first))])
    return Chords.from_table(np.vstack(rows))


def timed(chords, a, b, anomaly=lambda points: 0.0):
    """The chords with times summed along the arcs of V = a + bz: exact to first order in the anomaly."""
    half, height = chords.length[:, None] / 2, a / b
    radius, opening = np.hypot(half, height), np.arctan2(half, height)
    nodes, weights = np.polynomial.legendre.leggauss(100)
    plan = chords.middle[:, None] + (radius * np.sin(opening * nodes))[..., None] * chords.direction[:, None]
    z = radius * np.cos(opening * nodes) - height
    time = (radius * opening / (a + b * z + anomaly(np.dstack([plan, z])))) @ weights
    return Chords(chords.source, chords.receiver, time, chords.row)


def shoot(source, receiver, a, b, anomaly, turn=0.0):
    """The time of a ray found by integrating the ray equations. `turn` swings the first aim, in radians."""

    def derivative(_, state):
        point, slowness = state[:3], state[3:]
        velocity = a + b * point[2] + anomaly.value(point)
        return np.r_[velocity**2 * slowness, -(anomaly.gradient(point) + np.array([0, 0, b])) / velocity]

    def miss(unknowns):
        azimuth, dip, time = unknowns
        start = np.r_[source, 0.0]
        aim = np.array([np.cos(azimuth) * np.cos(dip), np.sin(azimuth) * np.cos(dip), np.sin(dip)])
        state = np.r_[start, aim / (a + anomaly.value(start))]
        path = solve_ivp(derivative, (0, time), state, "DOP853", rtol=1e-10, atol=1e-12)
        return path.y[:3, -1] - np.r_[receiver, 0.0]

    step = np.subtract(receiver, source)
    ratio = b * np.hypot(*step) / (2 * a)
    found = root(miss, [np.arctan2(step[1], step[0]) + turn, np.arctan(ratio), 2 / b * np.arcsinh(ratio)])
    assert np.abs(found.fun).max() < 1e-7
    return found.x[2]


def errors(tomogram, a, b, anomaly):
    """Q of each ring, from the exported nodes."""
    nodes = tomogram.node_table()
    true = anomaly(np.c_[nodes["x"], nodes["y"], nodes["z"]])
    wrong = nodes["v"] - a - b * nodes["z"] - true
    rings = [nodes["ring"] == number for number in np.unique(nodes["ring"])]
    return np.array([np.linalg.norm(wrong[ring]) / np.linalg.norm(true[ring]) for ring in rings])


def codes(outcome):
    return [notice.code for notice in outcome.notices]

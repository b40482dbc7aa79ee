"""Lines of shots whose times come from closed forms, in km and s."""

from dataclasses import replace

import numpy as np

from hodograph import SurveyLine

NOISE = 0.0003
RECEIVERS = np.arange(25) * 0.004
SHOTS = RECEIVERS[::4]


def pairs(shots=SHOTS, receivers=RECEIVERS):
    shot, receiver = (grid.ravel() for grid in np.meshgrid(shots, receivers, indexing="ij"))
    apart = np.abs(shot - receiver) > 1e-9
    return shot[apart], receiver[apart]


def noisy(line, noise=NOISE, seed=0):
    return replace(line, t=line.t + np.random.default_rng(seed).normal(0, noise, len(line)))


def hills(x):
    return 0.1 + 0.001 * np.sin(x / 0.012)


def gradient_velocity(x, elevation):
    return 0.5 + 2.0 * x + 45.0 * (0.102 - elevation)


def gradient_line(shots=SHOTS, receivers=RECEIVERS, surface=hills):
    """Where the gradient g is the same everywhere, t = arccosh(1 + g²r²/2v₁v₂)/g in any direction."""
    shot, receiver = pairs(shots, receivers)
    up, down, g = surface(shot), surface(receiver), np.hypot(2.0, 45.0)
    ends = gradient_velocity(shot, up) * gradient_velocity(receiver, down)
    t = np.arccosh(1 + g**2 * ((shot - receiver) ** 2 + (up - down) ** 2) / (2 * ends)) / g
    return SurveyLine(shot, receiver, t, shot_elevation=up, receiver_elevation=down)


SOIL, ROCK, SLOPE = 0.6, 2.2, 0.04


def bedrock_depth(x):
    return 0.005 + SLOPE * x


def dipping_times(shot, receiver):
    """The direct wave, or the head wave: t = x cos φ / v₂ + (h₁ + h₂) cos i / v₁, h normal to the plane."""
    cosine, offset = 1 / np.hypot(1, SLOPE), np.abs(shot - receiver)
    normals = (bedrock_depth(shot) + bedrock_depth(receiver)) * cosine
    return np.minimum(offset / SOIL, offset * cosine / ROCK + normals * np.sqrt(SOIL**-2 - ROCK**-2))


def dipping_line(shots=SHOTS, receivers=RECEIVERS):
    shot, receiver = pairs(shots, receivers)
    return SurveyLine(shot, receiver, dipping_times(shot, receiver))


def crust_line(moho=lambda middle: 35.0 + 0 * middle):
    """Pg, PmP and Pn of a crust of 6.2 km/s on a mantle of 8, as if level under each midpoint."""
    shot, receiver = pairs(np.arange(5) * 80.0, np.arange(41) * 8.0)
    x, depth = np.abs(shot - receiver), moho((shot + receiver) / 2)
    waves = {
        "Pg": (x < 200, x / 6.2),
        "PmP": ((x > 50) & (x < 170), np.hypot(x, 2 * depth) / 6.2),
        "Pn": (x > 150, x / 8 + 2 * depth * np.sqrt(6.2**-2 - 8.0**-2)),
    }
    columns = (np.concatenate([values[seen] for seen, _ in waves.values()]) for values in (shot, receiver))
    names = [name for name, (seen, _) in waves.items() for _ in range(seen.sum())]
    return SurveyLine(*columns, np.concatenate([t[seen] for seen, t in waves.values()]), phase=names)


CRUST_ROLES = {"Pg": ("refracted", 0), "Pn": ("refracted", 1), "PmP": ("reflected", 0)}


def warnings_of(result):
    return [notice for notice in result.notices if notice.level == "warning"]


def codes_of(result):
    return [notice.code for notice in warnings_of(result)]

"""Random layered Earths and surveys over them, across all the options that combine."""

from typing import NamedTuple

import numpy as np

from earth import Earth
from hodograph import Curve, Layer, Parameters, Project, Seafloor
from hodograph.survey.project import KM_PER_DEGREE


class Survey(NamedTuple):
    project: Project
    earth: Earth
    noise: float
    waveguide: bool


def random_layers(rng, scale, count, uniform):
    """Velocity rises by 10 to 45 % at each boundary."""
    v, rows = rng.uniform(0.4, 1.5) if scale < 0.1 else rng.uniform(2.2, 4.0), []
    for number in range(count):
        bottom = v * (1 if uniform else rng.uniform(1.03, 1.35 if number == 0 else 1.15))
        rows.append((scale * rng.uniform(0.7, 1.4) * 1.8**number, v, bottom))
        v = bottom * rng.uniform(1.1, 1.45 if v < 4 else 1.2)
    return rows


def random_survey(seed, noisy=True, sparse=False):
    rng = np.random.default_rng(seed)

    def chance(probability):
        return bool(rng.random() < probability)

    scale = float(rng.choice([0.004, 0.3, 5.0]))
    sphere, sea = scale > 1 and chance(0.35), scale > 0.1 and chance(0.25)
    rock = random_layers(rng, scale, int(rng.integers(1, 5)), uniform=not sphere and chance(0.25))
    known = int(len(rock) > 1 and chance(0.3))
    graded = rock[known][1] < rock[known][2]
    waveguide = len(rock) > known + 1 and graded and chance(0.3)
    if waveguide:
        slow = rock[known][2] * rng.uniform(0.75, 0.92)
        rock.insert(known + 1, (rock[known][0] * rng.uniform(0.4, 0.9), slow, slow))
    water = [(scale * rng.uniform(0.2, 0.8), 1.5, 1.5)] if sea else []
    layers, first = water + rock, len(water) + known
    options = {"method": str(rng.choice(["x", "x-t"])), "refine": chance(0.85), "robust": chance(0.2)}
    source = water[0][0] * rng.choice([0, 0.4, 1]) if sea else 0.0
    if not sea and chance(0.35):
        source = rock[0][0] * (rng.choice([0.001, 0.5, 1]) if known else rng.uniform(0.15, 0.4))
    sought = bool(source and not sea and not known and chance(0.6))
    options |= {"inflection_x": "auto"} if sought else {"source_z": float(source)}

    earth = Earth(layers, sphere, source)
    reach = 12 * earth.edges[-2] + 8 * scale
    unit = KM_PER_DEGREE if sphere and chance(0.5) else 1.0
    noise = scale / rock[0][1] * 10 ** rng.uniform(-2.7, -1.6) if noisy else 0.0

    def picks(wave, start, end, waves=None):
        x = np.linspace(
            max(start, wave.start * 1.01), min(end, wave.end * 0.99), 8 if sparse else rng.integers(15, 40)
        )
        t = wave(x) if waves is None else earth.first_arrivals(x, waves)[0]
        x, t = x[np.isfinite(t)], t[np.isfinite(t)]  # a buried source may leave a shadow
        return Curve(x / unit, np.abs(t + noise * rng.standard_normal(len(x))))

    with_reflections = chance(0.45)
    reflections_only = with_reflections and (sea or not source) and not waveguide and chance(0.35)
    refracted, reflected = [], []
    for layer in range(first, len(layers)):
        slow_layer = waveguide and layer == first + 1
        if not slow_layer:
            wave = earth.turning(layer)
            end = min(reach, 16 * earth.edges[layer + 1])
            if layer == first and source and not sea:
                wave.start, waves = (
                    0.0,
                    [earth.turning(k) for k in range(first + 1) if earth.edges[k + 1] > source],
                )
                refracted.append(picks(wave, 0.1 * scale, end, waves))
            else:
                refracted.append(
                    Curve() if reflections_only else picks(wave, 0.2 * scale, max(end, 2 * wave.start))
                )
        if with_reflections and (layer < len(layers) - 1 or reflections_only):
            reflected += [Curve()] * (2 * len(refracted) - 2 + slow_layer - len(reflected))
            reflected.append(picks(earth.reflection(layer), 0.3 * scale, 5 * earth.edges[layer + 1]))

    geometry = "flat" if not sphere else "sphere-km" if unit == 1 else "sphere-deg"
    parameters = Parameters(geometry, waveguide_after=(1,) * waveguide, **options)
    floor = Seafloor([-1e5, 1e5], [water[0][0]] * 2) if sea else None
    cover = tuple(Layer(*row) for row in rock[:known])
    return Survey(
        Project("", tuple(refracted), tuple(reflected), cover, floor, parameters), earth, noise, waveguide
    )


def velocity_error(model, earth, depth):
    """The mean relative error of velocity down to a depth."""
    z = np.linspace(0, depth, 402)[1:-1]
    return float(np.abs(model.velocity(z) / earth.velocity(z) - 1).mean())

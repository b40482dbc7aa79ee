"""Single shots over uneven ground, timed by Fermat's principle. Nothing here comes from the engine.

The ground is a pile of thin sheets whose thickness and velocity change along the line. A wave crosses the
sheets in straight steps, and may run along the top of any of them.
"""

from typing import NamedTuple

import numpy as np

from earth import Earth
from hodograph import Curve, Parameters, Project

COLUMNS = 601
# Horizontal steps across a sheet, in thicknesses: angles up to 88° from the vertical.
STEPS = np.sinh(np.linspace(-4, 4, 81))


class Ground:
    """`layers` are rows of thickness, top and base velocity; the last two arguments scale them along `x`."""

    def __init__(self, x, layers, thicker, faster):
        self.x, thickness, velocity, self.last_sheets = x, [], [], []
        for (h, top, base), by_depth, by_speed in zip(layers, thicker, faster, strict=True):
            count = int(np.clip(np.ceil(np.log(base / top) / 0.01), 1, 16))
            thickness += [h / count * by_depth + 0 * x] * count
            velocity += [(top + (base - top) * (k + 0.5) / count) * by_speed + 0 * x for k in range(count)]
            self.last_sheets.append(len(thickness))
        self.edges = np.vstack([0 * x, np.cumsum(thickness, axis=0)])
        self.velocities = np.array(velocity)
        self.layers, self.faster = layers, faster

    def velocity(self, z):
        """The median over the line, at each depth, of the ground that the sheets stand for."""
        bases, profiles = self.edges[[0, *self.last_sheets]], []
        for column in range(0, len(self.x), 10):
            speeds = [
                v * np.broadcast_to(scale, self.x.shape)[column]
                for row, scale in zip(self.layers, self.faster, strict=True)
                for v in row[1:]
            ]
            profiles.append(np.interp(z, np.repeat(bases[:, column], 2)[1:-1], speeds))
        return np.median(profiles, axis=0)

    def boundaries(self):
        return np.median(self.edges[self.last_sheets[:-1]], axis=1)

    def first_arrivals(self, receivers, sheets=None):
        """From a shot at x = 0, through the upper `sheets` or all of them."""
        down = self._down()[:sheets]
        time = self._along(len(down) - 1, down[-1])
        for sheet in range(len(down) - 2, 0, -1):
            time = np.minimum(self._across(sheet, time, upward=True), self._along(sheet, down[sheet]))
        surface = self._run(0)
        direct = np.abs(surface - np.interp(0, self.x, surface))
        return np.interp(receivers, self.x, np.minimum(self._across(0, time, upward=True), direct))

    def reflection(self, layer, receivers):
        time = self._down()[self.last_sheets[layer]]
        for sheet in range(self.last_sheets[layer] - 1, -1, -1):
            time = self._across(sheet, time, upward=True)
        return np.interp(receivers, self.x, time)

    def _down(self):
        """The time of the down-going wave on the top of each sheet."""
        times = [None, np.hypot(self.x, self.edges[1]) / np.interp(self.x / 2, self.x, self.velocities[0])]
        for sheet in range(1, len(self.velocities) - 1):
            times.append(self._across(sheet, times[-1], upward=False))
        return times

    def _across(self, sheet, time, upward):
        start, end = self.edges[[sheet + 1, sheet] if upward else [sheet, sheet + 1]]
        origin = np.clip(self.x + STEPS[:, None] * np.abs(end - start), self.x[0], self.x[-1])
        path = np.hypot(origin - self.x, np.interp(origin, self.x, start) - end)
        speed = np.interp((origin + self.x) / 2, self.x, self.velocities[sheet])
        return (np.interp(origin, self.x, time) + path / speed).min(axis=0)

    def _run(self, sheet):
        steps = np.hypot(np.diff(self.x), np.diff(self.edges[sheet])) / self.velocities[sheet, 1:]
        return np.append(0, np.cumsum(steps))

    def _along(self, sheet, time):
        run = self._run(sheet)
        forward = run + np.minimum.accumulate(time - run)
        return np.minimum(forward, np.minimum.accumulate((time + run)[::-1])[::-1] - run)


class Shot(NamedTuple):
    project: Project
    ground: Ground
    depth: float


def undulation(rng, x):
    """Hills and hollows of three widths, with a deviation of about 1."""
    length, total = np.abs(x).max(), 0 * x
    for width, height in ((0.4, 0.8), (0.13, 0.5), (0.04, 0.25)):
        centres = np.arange(-1.5, 1.5, width) * length
        bumps = np.exp(-np.square((x[:, None] - centres) / (width * length)))
        total += height * bumps @ rng.standard_normal(len(centres)) / 1.12
    return total


def uneven(rng, receivers, layers, relief, variation, dip=0.0):
    """`relief` and `variation` are typical; any one line has from half to twice as much."""
    x, size = np.linspace(min(receivers.min(), 0), receivers.max(), COLUMNS), 2 ** rng.uniform(-1, 1)
    tilt = dip * rng.standard_normal() * (x - x.mean()) / np.abs(x).max()
    reliefs = np.broadcast_to(relief, len(layers))
    thicker = [np.exp(size * share * undulation(rng, x) + tilt) for share in reliefs]
    return Ground(x, layers, thicker, [np.exp(size * variation * undulation(rng, x)) for _ in layers])


def picked(rng, x, t, noise, late=0.0):
    """Noise with long tails that doubles along the spread; in one shot of five, a late trigger."""
    t = t + noise * (0.7 + 0.7 * np.abs(x) / np.abs(x).max()) * rng.standard_t(5, len(x)) / 1.3
    return Curve(x, np.abs(t + late * rng.random() * (rng.random() < 0.2)))


def spread(rng, length, count):
    x = np.arange(1, count + 1) * length / count
    return np.r_[-x[::-1], x] if rng.random() < 0.35 else x


def one_column(curve, reflected=()):
    return Project("", (curve,), reflected, parameters=Parameters(auto_split=True, robust=True))


def soil(rng):
    """Soil on dipping rock, with 24 geophones to a side."""
    h, v = rng.uniform(0.002, 0.012), rng.uniform(0.25, 0.8)
    rock, x = v * rng.uniform(2.2, 5.5), spread(rng, h * rng.uniform(7, 14), 24)
    ground = uneven(rng, x, [(h, v, v * rng.uniform(1, 1.15)), (h, rock, rock)], 0.08, 0.03, dip=0.15)
    return Shot(one_column(picked(rng, x, ground.first_arrivals(x), 5e-4, 3e-3)), ground, 1.5 * h)


def three_layers(rng):
    """Dry soil, wet sediment and bedrock, with 48 geophones to a side."""
    top, middle = rng.uniform(0.002, 0.006), rng.uniform(0.008, 0.025)
    v, w, u = rng.uniform(0.3, 0.6), rng.uniform(1.3, 1.9), rng.uniform(3.2, 5.0)
    x = spread(rng, (top + middle) * rng.uniform(6, 10), 48)
    ground = uneven(rng, x, [(top, v, 1.1 * v), (middle, w, 1.05 * w), (middle, u, u)], 0.08, 0.03, dip=0.08)
    return Shot(
        one_column(picked(rng, x, ground.first_arrivals(x), 5e-4, 3e-3)), ground, 1.4 * (top + middle)
    )


def own_branches(rng):
    """The same, split by an interpreter at the crossovers of the mean ground."""
    project, ground, depth = three_layers(rng)
    (curve,), speeds = project.refracted, np.array([(a + b) / 2 for _, a, b in ground.layers])
    thickness = np.diff(ground.boundaries(), prepend=0)
    delays = [2 * thickness[:k] @ np.sqrt(speeds[:k] ** -2 - speeds[k] ** -2) for k in range(3)]
    wave = (np.abs(curve.x)[:, None] / speeds + delays).argmin(axis=1)
    branches = tuple(Curve(curve.x[wave == k], curve.t[wave == k]) for k in range(3))
    return Shot(Project("", branches, parameters=Parameters(robust=True)), ground, depth)


def compacting(rng):
    """Sediment without a boundary, whose velocity grows as a power of depth."""
    depth, v, power = rng.uniform(0.02, 0.3), rng.uniform(0.4, 1.2), rng.uniform(0.3, 0.55)
    z = depth * np.array([0, 0.05, 0.15, 0.3, 0.55, 1, 2])
    speeds, x = v * (1 + 12 * z / depth) ** power, spread(rng, depth * rng.uniform(4, 6), 48)
    ground = uneven(rng, x, list(zip(np.diff(z), speeds[:-1], speeds[1:], strict=True)), 0.08, 0.03)
    t = ground.first_arrivals(x)
    return Shot(one_column(picked(rng, x, t, 0.006 * t.max())), ground, 0.8 * depth)


def crust(rng, reflection=False):
    """A basin on a crust of 25 to 48 km, with 50 stations over 320 km."""
    cover, moho, v = rng.uniform(1, 5), rng.uniform(25, 48), rng.uniform(2.8, 4.6)
    layers = [
        (cover, v, 1.1 * v),
        (moho - cover, rng.uniform(5.8, 6.2), rng.uniform(6.4, 7.1)),
        (20, 8.0, 8.0),
    ]
    x = np.r_[2, 5, np.sort(rng.uniform(8, 320, 48))]
    ground, noise = uneven(rng, x, layers, [0.15, 0.03, 0], 0.008), rng.uniform(0.03, 0.1)
    wide = x[(x > 60) & (x < 200)]
    mirror = (
        (Curve(), Curve(), picked(rng, wide, ground.reflection(1, wide), 1.5 * noise)) if reflection else ()
    )
    return Shot(one_column(picked(rng, x, ground.first_arrivals(x), noise), mirror), ground, 1.2 * moho)


class LevelGround(Earth):
    def boundaries(self):
        return self.edges[1:-1]

    @property
    def velocities(self):
        return self.layers[:, 1:]


def earthquake(rng):
    """A source at 3 to 18 km, with stations all round that each have a delay of their own."""
    cover, moho, v = rng.uniform(0.5, 4), rng.uniform(25, 45), rng.uniform(3, 5.2)
    upper, middle, lower = rng.uniform([5.6, 6.1, 6.6], [6.0, 6.4, 7.1])
    layers = [(cover, v, 1.1 * v), (moho / 2 - cover, upper, middle), (moho / 2, middle + 0.1, lower)]
    ground = LevelGround([*layers, (40, 7.95, 8.1)], source=rng.uniform(3, 18))
    reach = rng.choice([90, 180, 300])
    x = np.sort(reach * rng.uniform(0.02, 1, rng.integers(25, 120)) ** rng.uniform(0.7, 1.4))
    # The crust is faster toward one side.
    t = ground.first_arrivals(x)[0] * (1 + 0.008 * np.cos(rng.uniform(0, 2 * np.pi, len(x))))
    curve = picked(rng, x, t + rng.normal(0, rng.uniform(0.05, 0.2), len(x)), 0.05)
    parameters = Parameters(source_z=ground.source, auto_split=True, robust=True)
    return Shot(
        Project("", (curve,), parameters=parameters), ground, 1.2 * moho if reach > 200 else reach / 10 + 8
    )


KINDS = {
    "soil on dipping rock": soil,
    "three layers": three_layers,
    "three layers, own branches": own_branches,
    "compacting sediment": compacting,
    "crust": crust,
    "crust with a reflection": lambda rng: crust(rng, reflection=True),
    "earthquake": earthquake,
}


class Marks(NamedTuple):
    """Shares: the mean error of ln v, the depths that the band holds, and its mean half width."""

    error: float
    held: float
    width: float
    too_fast: bool


def marks(shot, result):
    """A model or a band that ends early is carried on at its last velocity."""
    z = np.linspace(0, shot.depth, 202)[1:-1]
    true, band = shot.ground.velocity(z), result.uncertainty
    low, high = np.interp(z, band.z, band.v_low), np.interp(z, band.z, band.v_high)
    return Marks(
        float(np.abs(np.log(result.model.velocity(z) / true)).mean()),
        float(np.mean((low <= true) & (true <= high))),
        float(np.log(high / low).mean() / 2),
        bool(result.model.v_bottom.max() > 1.25 * shot.ground.velocities.max()),
    )

"""The survey designer: times through a Gaussian anomaly, and the error of what is recovered from them."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import rms
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph.tools.ring.background import Background
from hodograph.tools.ring.cap import Cap
from hodograph.tools.ring.rays import bend_rays
from hodograph.tools.ring.survey import MOST_CHORDS, Chords

_BACKGROUND = Background(1.0, 0.5)
_LENS = GaussianAnomaly(0.1, (0.0, 0.0, 0.1), (3**-0.5, 3**-0.5, 20**-0.5))
_STRONGEST = 0.5
_NARROWEST = 0.025


@dataclass(frozen=True)
class Design:
    """Rings about the origin, each shot along `directions` sets of `chords` parallel chords.

    `noise` is the standard deviation of the picks, in s. The defaults are the published test.
    """

    background: Background = _BACKGROUND
    anomaly: GaussianAnomaly = _LENS
    radii: tuple[float, ...] = (0.25, 0.5, 0.75, 1.0, 1.25)
    directions: int = 8
    chords: int = 20
    noise: float = 0.0

    def __post_init__(self) -> None:
        if not self.radii or not all(1e-6 < radius < 1e4 for radius in self.radii):
            raise HodographError("ring_design_radii")
        count = len(self.radii) * self.directions * self.chords
        if self.directions < 3 or self.chords < 4 or count > MOST_CHORDS:
            raise HodographError("ring_design_counts", most=MOST_CHORDS)
        if not abs(self.anomaly.amplitude) <= _STRONGEST * self.background.velocity:
            raise HodographError("ring_design_amplitude", most=_STRONGEST * self.background.velocity)
        if not all(width >= _NARROWEST * max(self.radii) for width in self.anomaly.width):
            raise HodographError("ring_design_width", least=_NARROWEST * max(self.radii))
        if not (0 <= self.noise < 1e6 and all(abs(value) < 1e6 for value in self.anomaly.centre)):
            raise HodographError("ring_design_noise")


def simulate(design: Design, progress: Progress = no_progress) -> Chords:
    """The designed survey with its first-arrival times. The noise is the same every time."""
    chords = _parallel_chords(design)
    time = travel_times(chords, design.background, design.anomaly, progress)
    return replace(chords, time=time + np.random.default_rng(0).normal(0, design.noise, len(time)))


def came_from(chords: Chords, design: Design, progress: Progress = no_progress) -> bool:
    """Whether at least nine chords in ten are the design's own, so that its anomaly is their truth."""
    from scipy.spatial import KDTree

    def among(own: Floats, designed: Floats) -> bool:
        near = KDTree(designed).query(own, distance_upper_bound=1e-5 * designed.max())[0]
        return bool(np.isfinite(near).mean() >= 0.9)

    return among(chords.table[:, :4], _parallel_chords(design).table[:, :4]) and among(
        chords.table, simulate(design, progress).table
    )


def recovery_error(cap: Cap, background: Background, anomaly: GaussianAnomaly) -> float:
    """Q = ‖V found − V true‖ / ‖true anomaly‖ over the cap's nodes; NaN if the anomaly misses them."""
    true = anomaly.value(cap.nodes)
    if rms(true) <= 1e-9 * background.velocity:
        return np.nan
    return rms(cap.velocity(cap.nodes) - background.at(cap.nodes[:, 2]) - true) / rms(true)


def travel_times(
    chords: Chords, background: Background, anomaly: GaussianAnomaly, progress: Progress = no_progress
) -> Floats:
    """First-arrival times along bent rays in V = A + Bz + δV."""

    def medium(points: Floats) -> tuple[Floats, Floats]:
        slowness = 1 / (background.at(points[..., 2]) + anomaly.value(points))
        slope = anomaly.gradient(points)
        slope[..., 2] += background.gradient
        return slowness, -slope * slowness[..., None] ** 2

    samples = int(np.clip(4 * chords.length.max() / min(anomaly.width), 48, 320))
    rays = bend_rays(chords, background, medium, samples=samples, progress=progress)
    return rays.integral(medium(rays.points)[0])


def _parallel_chords(design: Design) -> Chords:
    angles = np.pi * np.arange(design.directions) / design.directions
    offsets = (2 * np.arange(design.chords) + 1) / design.chords - 1
    radius, angle, offset = (a.ravel() for a in np.meshgrid(design.radii, angles, offsets, indexing="ij"))
    source, receiver = (radius * np.exp(1j * (angle + sign * np.arccos(offset))) for sign in (-1, 1))
    return Chords.from_table(np.c_[source.real, source.imag, receiver.real, receiver.imag, 0 * radius])

"""Finding the rings from the coordinates of the chords' ends."""

from dataclasses import dataclass, replace

import numpy as np

from hodograph.numerics.arrays import Floats, Integers
from hodograph.tools.ring.survey import Chords

FEWEST_CHORDS = 10
_TIGHTEST = 0.02
"""The least automatic tolerance, as a fraction of the radius. The search for a ring starts with it."""
_LOOSEST = 0.12
"""The greatest automatic tolerance, as a fraction of the radius. No station of a ring is further off."""
_TRIALS = 300
_SAMPLE = 1000


@dataclass(frozen=True, eq=False)
class Ring:
    """A circle, in km, and the indices of the chords that have both ends on it."""

    centre: Floats
    radius: float
    members: Integers

    def distance(self, points: Floats) -> Floats:
        """How far points (..., 2) lie from the centre."""
        return np.linalg.norm(points - self.centre, axis=-1)

    def miss(self, chords: Chords) -> Floats:
        """How far the two ends of each chord lie from the circle."""
        return np.abs(self.distance(chords.ends) - self.radius)


def find_rings(chords: Chords, tolerance: float | None = None) -> list[Ring]:
    """The rings by rising radius. Chords that belong to none are in no ring's `members`.

    `tolerance` is how far, in km, a station may stand from its ring. By default it follows the scatter
    of the positions. The fullest ring is taken out first, then the fullest of the rest, and so on.
    """
    rings: list[Ring] = []
    free = np.arange(len(chords))
    while len(free) >= FEWEST_CHORDS:
        ring = _fullest_ring(chords[free], tolerance)
        if ring is None or not len(ring.members):
            break
        rings.append(replace(ring, members=free[ring.members]))
        free = np.delete(free, ring.members)
    return sorted(rings, key=lambda ring: ring.radius)


def _fullest_ring(chords: Chords, tolerance: float | None) -> Ring | None:
    generator = np.random.default_rng(0)
    sample = chords[generator.permutation(len(chords))[:_SAMPLE]]
    centre = _common_centre(sample, generator)
    if centre is None:
        return None
    reach = np.linalg.norm(sample.ends - centre, axis=-1)
    radii = reach.mean(axis=0)[:_TRIALS, None]
    near = np.abs(reach[:, None] - radii).max(axis=0) <= (tolerance or _TIGHTEST * radii)
    ring = Ring(centre, float(radii[near.sum(axis=1).argmax(), 0]), np.arange(0))
    allowed = tolerance or _TIGHTEST * ring.radius
    for _ in range(8):
        members = np.flatnonzero(ring.miss(chords).max(axis=0) <= allowed)
        if len(members) < 2:
            return None
        ring = _fit_circle(chords, members)
        allowed = tolerance or _automatic_tolerance(ring, chords[members])
    if len(members) < FEWEST_CHORDS or not _surrounds(ring, chords[members]):
        return None
    if tolerance is None:
        # One end of a chord may be a station that was moved a little, as round an obstacle.
        nearer, farther = np.sort(ring.miss(chords), axis=0)
        members = np.flatnonzero((nearer <= allowed) & (farther <= _LOOSEST * ring.radius))
    return replace(ring, members=members)


def _common_centre(chords: Chords, generator: np.random.Generator) -> Floats | None:
    """The point where most perpendicular bisectors meet, tried on random pairs of them."""
    direction = chords.direction
    level = np.sum(direction * chords.middle, axis=1)
    pairs = generator.integers(len(chords), size=(_TRIALS, 2))
    pairs = pairs[np.abs(np.linalg.det(direction[pairs])) > 0.15]
    if not len(pairs):
        return None
    trials = np.linalg.solve(direction[pairs], level[pairs][..., None])[..., 0]
    miss = (trials @ direction.T - level) / (_TIGHTEST * chords.length)
    return trials[np.sum(1 / (1 + miss**2), axis=1).argmax()]


def _fit_circle(chords: Chords, members: Integers) -> Ring:
    """Least squares on |p|² = 2 p·c + r² − |c|², which is linear in the centre c."""
    points = chords[members].ends.reshape(-1, 2)
    mean = points.mean(axis=0)
    local = points - mean
    centre = mean + np.linalg.lstsq(2 * local, np.sum(local**2, axis=1))[0]
    return Ring(centre, float(np.linalg.norm(points - centre, axis=1).mean()), members)


def _automatic_tolerance(ring: Ring, chords: Chords) -> float:
    """Five standard deviations, judged within each chord so that a close neighbour does not widen it."""
    scatter = np.sqrt(np.mean(np.diff(ring.distance(chords.ends), axis=0) ** 2) / 2)
    return float(np.clip(5 * scatter, _TIGHTEST * ring.radius, _LOOSEST * ring.radius))


def _surrounds(ring: Ring, chords: Chords) -> bool:
    """Whether the stations span a third of the circle or more, as those of a bent line do not."""
    x, y = (chords.ends.reshape(-1, 2) - ring.centre).T
    angles = np.sort(np.arctan2(y, x))
    return bool(np.diff(angles, append=angles[0] + 2 * np.pi).max() < 4 * np.pi / 3)

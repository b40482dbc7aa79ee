"""The times of the direct wave and of head waves from plane boundaries.

Under plane boundaries every head wave reaches the ground as a plane wave, whatever lies between. From a
point (a, eₐ) to a point (b, e_b) on its right, with e the elevation, it takes

    t = τ + p (b − a) + δ (a + b) + η₋ eₐ + η₊ e_b,    η± = √(u₁² − (p ± δ)²),

where u₁ is the top layer's slowness and 1/(p ± δ) are the apparent velocities toward ±x. This is
t = 2h cos i / v₁ + x sin(i ± φ) / v₁ for all shots at once, so reciprocal times agree by construction.
Wave 0 is the direct wave, t = u₁ × distance. A late trigger adds one shift to every wave.
"""

from dataclasses import dataclass

import numpy as np

from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.tools.refractor.picks import SidedPicks


@dataclass(frozen=True, eq=False)
class Waves:
    """`slowness` is u₁ in s/km, NaN when nothing gives it. `heads` has a row (τ, p, δ) for each head wave."""

    slowness: float
    heads: Floats
    shift: float = 0.0

    def __len__(self) -> int:
        return 1 + len(self.heads)

    @property
    def vector(self) -> Floats:
        return np.concatenate([[self.shift, self.slowness], self.heads.ravel()])

    @classmethod
    def from_vector(cls, vector: Floats) -> "Waves":
        return cls(float(vector[1]), vector[2:].reshape(-1, 3), float(vector[0]))

    def times(self, picks: SidedPicks) -> Floats:
        """Every wave's time at every pick, a row for each wave."""
        heads = [self.head_time(wave, *picks.ends) for wave in range(1, len(self))]
        return np.array([self.shift + self.slowness * picks.distance, *heads])

    def head_time(self, wave: int, left: Floats, right: Floats, *heights: Floats) -> Floats:
        """A head wave's time between two points, which are measured from the picks' origin."""
        head = self.heads[wave - 1]
        along = self.shift + head[0] + head[1] * (right - left) + head[2] * (left + right)
        return along + _elevation_delay(self.slowness, head, *heights)


def _elevation_delay(slowness: float, head: Floats, left_height: Floats, right_height: Floats) -> Floats:
    """η₋ eₐ + η₊ e_b. It is zero for a wave too slow to be a head wave, or when u₁ is unknown."""
    left, right = (max(0.0, slowness**2 - p**2) ** 0.5 for p in (head[1] - head[2], head[1] + head[2]))
    return left * left_height + right * right_height


def design(picks: SidedPicks, wave: int, chosen: Flags) -> Floats:
    """The columns that multiply a wave's parameters, for the chosen picks."""
    if wave == 0:
        return np.column_stack([np.full(len(picks), float(picks.floating)), picks.distance])[chosen]
    left, right = picks.ends[0][chosen], picks.ends[1][chosen]
    return np.column_stack([np.ones(len(left)), right - left, left + right])


def unknowns(picks: SidedPicks, waves: Waves) -> int:
    return 1 + picks.floating + waves.heads.size


def fit_waves(picks: SidedPicks, labels: Integers, count: int, top_velocity: float | None) -> Waves:
    """Weighted least squares for `count` waves, each on the picks that `labels` gives it."""
    shift, slowness = _fit_direct(picks, labels == 0, top_velocity)
    heads = [_fit_head(picks, labels == wave, slowness, shift) for wave in range(1, count)]
    return Waves(slowness, np.reshape(heads, (-1, 3)), shift)


def _fit_direct(picks: SidedPicks, chosen: Flags, top_velocity: float | None) -> tuple[float, float]:
    """The shift and u₁. The line runs through the origin, or through the picks' mean if they float."""
    weight = picks.weight**2 * chosen
    pivot = np.zeros(2)
    if picks.floating and weight.any():
        pivot = np.average([picks.distance, picks.t], axis=1, weights=weight)
    distance, t = picks.distance - pivot[0], picks.t - pivot[1]
    if top_velocity is not None:
        slowness = 1 / top_velocity
    elif (rise := (weight * distance) @ t) > 1e-9 * (weight * picks.distance) @ picks.t:
        slowness = float(rise / (weight @ distance**2))
    else:
        return 0.0, np.nan
    return float(pivot[1] - slowness * pivot[0]), slowness


def _fit_head(picks: SidedPicks, chosen: Flags, slowness: float, shift: float) -> Floats:
    """The elevation terms depend on the answer, so they are iterated.

    One curve alone cannot tell δ from p. A slight damping then chooses δ = 0.
    """
    columns = design(picks, 1, chosen)
    weighted = columns.T * picks.weight[chosen] ** 2
    damping = np.diag([1e-14, 1e-14, 1e-9]) * (picks.extent[1] - picks.extent[0]) ** np.array([0, 2, 2])
    solver = np.linalg.pinv(weighted @ columns + damping, rcond=1e-15, hermitian=True) @ weighted
    t, heights = picks.t[chosen] - shift, (picks.ends[2][chosen], picks.ends[3][chosen])
    head = solver @ t
    for _ in range(12 if heights[0].any() or heights[1].any() else 0):
        before, head = head, solver @ (t - _elevation_delay(slowness, head, *heights))
        if np.abs(head - before)[1:].max() < 1e-7 * abs(head[1]):
            break
    return head


def of_own_wave(times: Floats, labels: Integers) -> Floats:
    """From a row of times for each wave, the time of the wave that each pick belongs to."""
    return times[labels, np.arange(len(labels))]

"""The medium V₀ = A + Bz against which the anomaly is measured."""

from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError
from hodograph.model import Model
from hodograph.numerics.arrays import Floats

_FLATTEST = 0.01
"""Under this B · longest chord / A, the times show no gradient."""
_STEEPEST = 1e3
"""Over this B · longest chord / A, the fit of the background has failed."""


@dataclass(frozen=True)
class Background:
    """`velocity` is A in km/s, and `gradient` is B in 1/s."""

    velocity: float
    gradient: float

    def __post_init__(self) -> None:
        check_background(self.velocity, self.gradient)

    @property
    def height(self) -> float:
        """A/B: rays are arcs about centres at this height above the surface, in km."""
        return self.velocity / self.gradient

    def at(self, z: Floats) -> Floats:
        return self.velocity + self.gradient * z

    def time(self, distance: Floats) -> Floats:
        """T₀ between two points of the surface."""
        return _time(distance, self.velocity, self.gradient)

    def cap_depth(self, radius: float, distance: Floats | float) -> Floats:
        """z = √(r² + (A/B)² − d²) − A/B of the rays of a ring of radius r, at d from its centre; 0 beyond."""
        excess = np.maximum(radius**2 - np.square(distance), 0)
        return excess / (np.sqrt(excess + self.height**2) + self.height)


def check_background(velocity: float | None, gradient: float | None) -> None:
    """Refuse an A or a B that returns no rays to the surface. None stands for one still to be fitted."""
    if velocity is not None and not 1e-6 < velocity < 1e6:
        raise HodographError("ring_bad_velocity", velocity=velocity)
    if gradient is not None and not 1e-9 < gradient < 1e9:
        raise HodographError("ring_bad_gradient", gradient=gradient)


def _time(distance: Floats, velocity: float, gradient: float) -> Floats:
    """T₀ = (2/B) arsinh(B d / 2A)."""
    return 2 / gradient * np.arcsinh(gradient * distance / (2 * velocity))


def fit_background(
    distance: Floats, time: Floats, velocity: float | None = None, gradient: float | None = None
) -> Background:
    """Fit whichever of A and B is not given to the times, with a loss that blunders do not sway."""
    check_background(velocity, gradient)
    if velocity is not None and gradient is not None:
        return Background(velocity, gradient)
    from scipy.optimize import least_squares

    speed = float(np.median(distance / time))
    values = np.array([velocity or speed, gradient or speed / distance.max()])
    free = np.array([velocity is None, gradient is None])
    start = np.log(values[free])

    def misfit(logarithms: Floats) -> Floats:
        values[free] = np.exp(logarithms)
        return (_time(distance, *values) - time) / np.median(time)

    best = start
    for scale in (0.1, 0.01):
        bounds = (start - 14, start + 7)
        best = least_squares(misfit, best, bounds=bounds, loss="soft_l1", f_scale=scale, gtol=1e-14).x
    values[free] = np.exp(best)
    steepness = values[1] * distance.max() / values[0]
    if gradient is None and steepness < _FLATTEST:
        raise HodographError("ring_no_gradient")
    if steepness > _STEEPEST:
        raise HodographError("ring_no_background")
    return Background(*values.tolist())


def background_of_model(model: Model, radius: float) -> tuple[Background, float]:
    """The straight line nearest to V(z) over the depths that a ring of this radius reaches.

    Also returns the model's largest departure from that line, as a fraction of the velocity.
    """
    bottom = depth = float(model.z_bottom[-1])
    background = None
    for _ in range(20):
        z = depth * (np.arange(200) + 0.5) / 200
        velocity = model.velocity(z)
        slope, intercept = np.polyfit(z / bottom, velocity, 1) if depth > 0 else (0.0, 0.0)
        if intercept <= 0 or slope <= 1e-6 * intercept:
            break
        background = Background(float(intercept), float(slope / bottom))
        departure = float(np.abs(velocity / background.at(z) - 1).max())
        depth = (depth + min(bottom, float(background.cap_depth(radius, 0.0)))) / 2
    if background is None:
        raise HodographError("ring_model_no_gradient")
    return background, departure

"""One linear layer from rays that only cross it: a reflection, or waves going up from a source.

Such rays fix thickness and mean velocity well and the shape poorly (Baek and Demanet, 2012), so the
smoothest non-decreasing profile is taken: a straight line.
"""

import numpy as np

from hodograph.forward.rays import cross
from hodograph.inversion.stripping.ray_samples import RaySamples
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import zoom_minimum
from hodograph.survey.project import Method

GRADIENT_PRIOR = 0.2
"""The relative rise in velocity through such a layer that noisy picks are expected to stay within."""

_SLOWEST = 300
"""The fastest velocity possible over the slowest tried. A wider search has a coarser grid."""
_STEEPEST = 1.5
"""The greatest ln(b/a) tried. A higher bound admits less plausible layers."""


def crossed_layer(
    rays: RaySamples,
    method: Method,
    *,
    top: float | None = None,
    least: float = 0.0,
    uniform: bool = False,
    path: float | None = None,
) -> tuple[float, float, float]:
    """The vertical path through the layer, and its top and bottom velocity, from stripped rays.

    `top` and `path` are held if given. Otherwise the top velocity is at least `least`.
    """

    def equations(x: Floats, tau: Floats) -> Floats:
        """X(p) gives only the shape here, so method "x" takes the size from the mean of τ."""
        tau = tau if method == "x-t" else tau.mean(axis=-1, keepdims=True) + 0 * tau
        return rays.equations(x, tau, "x-t")

    data = equations(rays.x, rays.tau)
    ceiling = np.log(1 / rays.p.max()) - 1e-6

    def fit(a: Floats, b: Floats) -> tuple[Floats, Floats]:
        unit = equations(*cross(rays.p, a[..., None], b[..., None]))
        length = np.maximum(unit @ data / (np.square(unit).sum(axis=-1) + 1e-300), 0)
        length = length if path is None else np.full_like(length, path)
        misfit = np.square(unit * length[..., None] - data).sum(axis=-1)
        return length, misfit + (0 if top else np.square(np.log(b / a) / GRADIENT_PRIOR))

    def bottom(rise: Floats) -> Floats:
        """The best bottom velocity for each ratio ln(b/a)."""
        low = np.minimum(np.log(max(least, np.exp(ceiling) / _SLOWEST)) + rise, ceiling)
        return np.exp(
            zoom_minimum(lambda v: fit(np.exp(v - rise[..., None]), np.exp(v))[1], low, ceiling, 9, 9)
        )

    def misfit_of_rise(rise: Floats) -> Floats:
        b = bottom(rise)
        return fit(b * np.exp(-rise), b)[1]

    if top is not None:
        a = np.array(top)
        b = np.exp(
            zoom_minimum(lambda v: fit(a, np.exp(v))[1], np.log(top), max(ceiling, np.log(top)), 17, 4)
        )
    else:
        steepest = np.clip(ceiling - np.log(max(least, 1e-30)), 0, _STEEPEST)
        rise = np.array(0.0) if uniform else zoom_minimum(misfit_of_rise, 0, steepest, 9, 4)
        b = bottom(rise)
        a = b * np.exp(-rise)
    return float(fit(np.asarray(a), np.asarray(b))[0]), float(a), float(b)

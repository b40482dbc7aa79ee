"""The velocities that ground can have, in km/s."""

import numpy as np
from numpy.typing import ArrayLike

_SLOWEST = 0.08
"""Of P waves: a little below the loosest dry soil."""
_DEPTHS, _FASTEST = (0.0, 2.0, 10.0, 300.0, 700.0, 2900.0), (7.0, 7.5, 8.8, 9.3, 11.5, 14.0)
"""Of P waves: fresh gabbro at the surface, then a little above the mantle's at each depth."""
_LEAST_VP_VS = 1.6


def impossible_velocity(velocity: ArrayLike, depth: ArrayLike, shear: bool = False) -> float | None:
    """The velocity that lies farthest beyond what is known at its depth, or None if all are possible."""
    speeds, scale = np.ravel(velocity), _LEAST_VP_VS if shear else 1.0
    beyond = np.maximum(
        speeds * scale / np.interp(np.ravel(depth), _DEPTHS, _FASTEST),
        _SLOWEST / np.maximum(speeds * scale, 1e-12),
    )
    return float(speeds[beyond.argmax()]) if beyond.max() > 1 else None

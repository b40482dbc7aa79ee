"""Whether picks that were taken for P waves have the velocities of S waves."""

import numpy as np

from hodograph.result import Result

_SLOWEST_P = ((0.0, 0.0), (10.0, 3.0), (20.0, 4.2), (30.0, 5.0), (80.0, 6.5), (700.0, 9.0), (2900.0, 11.0))
"""Depth (km) and a velocity (km/s) that P waves have passed by then, even in the deepest basins.

S waves stay under it from the middle crust down: they have about 3.7 km/s there, and 4.5 under the Moho.
"""

_SLOWEST_CRUST = 2.5
"""km/s. S waves cross the crust faster than this on average. Slower picks are sediment, or in other units."""

_OFFSET_PER_DEPTH = 5.0
"""Faster rock shows in the first arrivals by an offset of about this many times its depth."""

_THICK_CRUST = 30.0
"""km. Offsets vouch for no greater depth, since Pg is picked far beyond where Pn overtakes it."""

_SAMPLES = 200
"""Depths at which the velocity is averaged."""


def looks_like_shear(result: Result) -> bool:
    """Whether the model is too slow for P waves as deep as it reaches, but right for S waves.

    Only the crust and the mantle can tell. In soil and sediments, any S velocity is some rock's P velocity.
    """
    if result.wave == "S" or result.shear:
        return False
    model, last = result.model, result.strata[-1]
    offset = max(float(fit.offset.max(initial=0)) for fit in result.fits)
    depth = last.z_top if last.half_space else last.z_bottom
    if last.half_space:
        depth = max(depth, min(offset / _OFFSET_PER_DEPTH, _THICK_CRUST))
    mean = 1 / np.mean(1 / model.velocity(np.linspace(0, depth, _SAMPLES)))
    slowest = np.interp(depth, *np.transpose(_SLOWEST_P))
    return bool(mean > _SLOWEST_CRUST and model.outline()[1].max() < slowest)

"""The direct wave through the sea, picked as if it came through the rock."""

import numpy as np

from hodograph.errors import Notice, Place, warning
from hodograph.inversion.picks.observed import at_sea
from hodograph.survey.project import Project

_ALIKE = 0.025
"""The speed of sound in the sea differs from the usual figure by up to this share."""

_FEWEST_PICKS = 3


def water_wave_in(project: Project) -> Notice | None:
    """A warning if the first branch starts with times of √(x² + z²) / v, for a source at depth z."""
    branches = [(index, curve) for index, curve in enumerate(project.refracted) if len(curve.used)]
    if not branches or not at_sea(project):
        return None
    (index, curve), parameters = branches[0], project.parameters
    offsets, times = project.offsets(curve)[curve.used], project.times(curve)[curve.used]
    order = np.argsort(offsets)
    direct = np.hypot(offsets[order], parameters.source_z) / parameters.water_velocity
    is_direct = np.abs(times[order] - direct) <= _ALIKE * direct
    # The run ends where direct picks most outnumber the others, so one stray pick does not cut it short.
    count = int(np.cumsum(np.where(is_direct, 1, -1)).argmax()) + 1
    if is_direct[:count].sum() < max(min(_FEWEST_PICKS, len(order)), 0.75 * count):
        return None
    place = Place("refracted", index)
    offset = float(offsets[order[count - 1]])
    return warning("water_wave", place, curve=place, offset=offset, velocity=parameters.water_velocity)

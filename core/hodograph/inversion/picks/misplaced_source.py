"""Picks that were typed by position on the line, while the source was left somewhere else."""

import numpy as np

from hodograph.errors import HodographError, Place
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Project
from hodograph.survey.source_position import growth, indicated_source

_FEWEST_PICKS = 4
_GROWS = 0.85
"""The rank correlation of time with distance from the true source, even for noisy picks over a dip."""

_CLEARLY_BETTER = 0.5
"""Another source is clearly better if its 1 − correlation is under this share of the given source's."""

_LATE = 0.3
"""The picks nearest to a true source are not later than the earliest by this share of the times' range."""

_NEAR_THE_END = 3
"""Spacings beyond the spread. Farther out the nearest picks may be head waves, which fix no source."""

_FAR_BEHIND = 0.5
"""A curve that starts from zero time this many of its own lengths out has no source at the given place.

A shot triggered early has the same look, but on a far smaller scale.
"""


def check_source_position(project: Project) -> None:
    """Refuse picks that clearly come from another place, and name it."""
    parameters = project.parameters
    branches = [(index, curve) for index, curve in enumerate(project.refracted) if len(curve.used)]
    if not branches or parameters.input_reduction_velocity is not None:
        return
    x, t = (np.concatenate([getattr(curve, name)[curve.used] for _, curve in branches]) for name in "xt")
    if len(np.unique(x[t > 0])) < _FEWEST_PICKS or t.min() < 0:
        return
    found, given, (index, first) = indicated_source(x, t), parameters.source_x, branches[0]
    x, t = x[t > 0], t[t > 0]
    from_found, from_given = (growth(np.abs(x - source), t) for source in (found, given))
    if from_found < _GROWS:
        return
    is_reversed = 1 - from_found < _CLEARLY_BETTER * (1 - from_given) and _starts_late(np.abs(x - given), t)
    timed = first.used[first.t[first.used] > 0]
    is_behind = parameters.time_shift == 0 and _starts_far_out(np.abs(first.x[timed] - given), first.t[timed])
    if is_reversed or (is_behind and abs(found - given) > _FAR_BEHIND * np.ptp(x)):
        place, end = Place("refracted", index), float(np.clip(found, x.min(), x.max()))
        if parameters.geometry == "sphere-deg":
            raise HodographError("source_elsewhere_degrees", place, found=found, given=given)
        if abs(found - end) > _NEAR_THE_END * np.median(np.diff(np.unique(x))):
            raise HodographError("source_off_the_end", place, end=end, farthest=found, given=given)
        raise HodographError("source_elsewhere", place, found=found, given=given)


def _starts_late(offset: Floats, t: Floats) -> bool:
    """By the two nearest picks, so that one blunder does not decide."""
    return bool(t[np.argsort(offset)[:2]].min() > t.min() + _LATE * np.ptp(t))


def _starts_far_out(offset: Floats, t: Floats) -> bool:
    """A straight line through any refracted branch meets zero time at its source or behind it."""
    if len(np.unique(offset)) < _FEWEST_PICKS or growth(offset, t) < _GROWS:
        return False
    slope = np.cov(offset, t)[0, 1] / offset.var(ddof=1)
    return bool(slope > 0 and offset.mean() - t.mean() / slope > _FAR_BEHIND * np.ptp(offset))

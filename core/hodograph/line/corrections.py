"""Times as they would be over level, even ground, with every shot on time.

Pooled as they stand, picks cancel a dip only to first order, and long offsets all come from the middle of
the line: a channel there would pass for a change of the mean curve at depth.
"""

import numpy as np

from hodograph.forward.first import first_arrivals
from hodograph.line.gathering import Gathered
from hodograph.line.result import VelocitySection
from hodograph.line.tomography.fit import Fit
from hodograph.numerics.arrays import Flags, Floats

NEAR_SURFACE = 0.15
"""The share of the section's depth that later arrivals are taken to cross upright, under their stations."""
_OFFSETS = np.linspace(0, 1, 200) ** 1.5


def stretch_of(gathered: Gathered, section: VelocitySection, kept: Flags) -> Floats:
    """The section's velocities between the first and the last midpoint of the kept picks."""
    middle = ((gathered.line.shot_x + gathered.line.receiver_x) / 2)[kept]
    first, last = (int(np.abs(section.x - x).argmin()) for x in (middle.min(), middle.max()))
    return section.velocity[first : last + 1]


def corrected_times(gathered: Gathered, fit: Fit, section: VelocitySection, kept: Flags) -> Floats:
    """A first arrival becomes the time through the stretch's median profile, plus its own residual.

    A later arrival loses its shot's delay, and what the near surface and the relief add at its two ends.
    """
    line, depth = gathered.line, section.depth
    usual = np.maximum.accumulate(np.median(stretch_of(gathered, section, kept), axis=0))
    top = depth <= NEAR_SURFACE * depth[-1]
    static = np.trapezoid(1 / section.velocity[:, top] - 1 / usual[top], depth[top])
    ends = np.array([line.shot_x, line.receiver_x])
    height = gathered.surface(ends).sum(axis=0) - 2 * gathered.surface(ends.mean(axis=0))
    times = (
        line.t
        - fit.delay[gathered.shot]
        - np.interp(ends, section.x, static).sum(axis=0)
        - height / usual[top][-1]
    )
    layers = np.c_[np.diff(depth, append=depth[-1]), usual, np.r_[usual[1:], usual[-1]]]
    offsets = _OFFSETS * fit.breaks.offset.max()
    times[fit.breaks.pick] = fit.residual + np.interp(
        fit.breaks.offset, offsets, first_arrivals(layers, offsets)
    )
    return np.asarray(times)

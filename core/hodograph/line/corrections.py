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
from hodograph.survey.phase import Phase

NEAR_SURFACE = 0.15
"""The share of the section's depth that later arrivals are taken to cross upright, under their stations."""
SHIFT_DAMPING = 2.0
"""A shot's curve is held in its place with the weight of this many picks, or short ones would drift far."""
_OFFSETS = np.linspace(0, 1, 200) ** 1.5


def stretch_of(gathered: Gathered, section: VelocitySection, kept: Flags) -> Floats:
    """The section's velocities between the first and the last midpoint of the kept picks."""
    middle = ((gathered.line.shot_x + gathered.line.receiver_x) / 2)[kept]
    first, last = (int(np.abs(section.x - x).argmin()) for x in (middle.min(), middle.max()))
    return section.velocity[first : last + 1]


def common_depth(gathered: Gathered) -> float:
    """The depth of the one shot that the corrected times belong to.

    First arrivals alone are moved to the ground through the section. That cannot be done for later ones.
    """
    return float(np.median(gathered.depth)) if len(gathered.curves) > 1 else 0.0


def corrected_times(gathered: Gathered, fit: Fit, section: VelocitySection, kept: Flags) -> Floats:
    """Each pick's time through the median profile of the stretch that the kept picks cover.

    The section knows nothing of the waves that arrive later. Where there are several curves, all get the
    same plainer corrections, or they would not belong to one ground.
    """
    usual = np.maximum.accumulate(np.median(stretch_of(gathered, section, kept), axis=0))
    times = gathered.line.t - fit.delay[gathered.shot]
    if len(gathered.curves) > 1:
        times = times - _statics(gathered, section, usual) + _uphole_differences(gathered, section, usual)
        return aligned(gathered, times, kept)
    layers = np.c_[np.diff(section.depth, append=section.depth[-1]), usual, np.r_[usual[1:], usual[-1]]]
    offsets = _OFFSETS * fit.breaks.offset.max()
    times[fit.breaks.pick] = fit.residual + np.interp(
        fit.breaks.offset, offsets, first_arrivals(layers, offsets)
    )
    return np.asarray(times)


def aligned(gathered: Gathered, times: Floats, kept: Flags) -> Floats:
    """The times with each shot's part of each deeper curve moved onto the others' mean.

    Shots over a deep and a shallow part of a boundary record it at different offsets. Pooled as they stand,
    they would make steps in its curve, and a false velocity.
    """
    line, times = gathered.line, times.copy()
    offset, spread = line.offset, 2 * gathered.shot + (line.receiver_x > line.shot_x)
    for phase, picks in gathered.curves.items():
        if phase == Phase(phase.wave) or not len(picks := picks[kept[picks]]):
            continue
        _, group = np.unique(spread[picks], return_inverse=True)
        shape = np.polynomial.legendre.legvander(
            (offset[picks] - offset[picks].mean()) / (np.ptp(offset[picks]) or 1), 2
        )
        design = np.hstack([shape, np.eye(group.max() + 1)[group]])
        # The slight damping splits what the overlaps leave open, and makes the shots' shifts sum to zero.
        damping = np.r_[np.full(3, 1e-9), np.full(group.max() + 1, SHIFT_DAMPING)]
        shifts = np.linalg.solve(design.T @ design + np.diag(damping), design.T @ times[picks])[3:]
        times[picks] -= shifts[group]
    return times


def _statics(gathered: Gathered, section: VelocitySection, usual: Floats) -> Floats:
    """What the near surface and the relief add at the two ends of each ray."""
    top = section.depth <= NEAR_SURFACE * section.depth[-1]
    delay = np.trapezoid(1 / section.velocity[:, top] - 1 / usual[top], section.depth[top])
    ends = np.array([gathered.line.shot_x, gathered.line.receiver_x])
    height = gathered.surface(ends).sum(axis=0) - 2 * gathered.surface(ends.mean(axis=0))
    return np.asarray(np.interp(ends, section.x, delay).sum(axis=0) + height / usual[top][-1])


def _uphole_differences(gathered: Gathered, section: VelocitySection, usual: Floats) -> Floats:
    """The time that a shot under the common depth saves on the way down. The top branch saves none."""
    vertical = np.r_[0, np.cumsum(np.diff(section.depth) * 2 / (usual[1:] + usual[:-1]))]
    spared = np.interp(gathered.depth, section.depth, vertical)
    spared -= np.interp(common_depth(gathered), section.depth, vertical)
    spared[gathered.curves.get(Phase(gathered.settings.wave), [])] = 0
    return spared

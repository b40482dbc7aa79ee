"""Slips in the positions and elevations that would wreck the mesh, so they are caught before any fit."""

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.line.pooling import pool
from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.line import SurveyLine
from hodograph.survey.stations import DEEPEST, least_depth

TOO_SOON = 5.0
"""A far pick that comes this many times sooner than the nearer picks' trend has a mistyped position."""
SPIKE_SLOPE = 2.0
"""A station is a spike if the ground falls or rises to it this steeply from both sides."""
MOST_NAMED = 5


def impossible_picks(line: SurveyLine, picks: Integers) -> tuple[Integers, list[Notice]]:
    """Those of the `picks` whose shot or receiver lies off the line, and far too far away for their times."""
    offset = line.offset[picks]
    near = offset <= 2 * np.median(offset)
    expected = pool(offset[near], line.t[picks][near]).at(offset)
    ends = np.array([line.shot_x[picks], line.receiver_x[picks]])
    outside = (ends < ends[:, near].min()) | (ends > ends[:, near].max())
    outside &= TOO_SOON * line.t[picks] < expected
    stations, counts = np.unique(ends[outside], return_counts=True)
    wrong = picks[outside.any(axis=0)]
    order = np.argsort(-counts, kind="stable")[:MOST_NAMED]
    return wrong, [warning("line_impossible", x=float(stations[n]), count=int(counts[n])) for n in order]


def ground_surface(line: SurveyLine, spacing: float) -> tuple[Floats, list[Notice]]:
    """Rows of position and elevation, without the spikes that a missing or mistyped elevation makes."""
    points = np.array(line.surface or [(0.0, 0.0)])
    rise = np.diff(points[:, 1])
    steep = np.abs(rise) > SPIKE_SLOPE * np.maximum(np.diff(points[:, 0]), spacing)
    spike = np.zeros(len(points), bool)
    if len(points) > 3:
        spike[1:-1] = steep[:-1] & steep[1:] & (rise[:-1] * rise[1:] < 0)
        spike[[0, -1]] = steep[[0, -1]] & ~steep[[1, -2]]
    notices = [warning("line_spike", x=x, elevation=z) for x, z in points[spike][:MOST_NAMED].tolist()]
    return points[~spike] if not spike.all() else points, notices


def shot_depths(line: SurveyLine, stated: float) -> tuple[Floats, list[Notice]]:
    """Of each pick's shot: its own depth, or that under a receiver at its place, or else that `stated`."""
    spacing = line.spacing
    below = np.interp(line.shot_x, *np.transpose(line.surface or [(0.0, 0.0)])) - line.shot_elevation
    is_below = (
        (below > least_depth(spacing)) & (line.shot_elevation != 0) & (below < DEEPEST * line.offset.max())
    )
    depth = np.select([line.shot_depth != 0, is_below], [line.shot_depth, below], stated)
    notices = [warning("line_setting_unused", name="source_z")] * bool((depth < 0).any())
    own = depth[line.first_picks]
    if len(buried := own[own > 0]):
        notices.append(note("line_buried", count=len(buried), depth=float(buried.max())))
    return np.maximum(depth, 0), notices

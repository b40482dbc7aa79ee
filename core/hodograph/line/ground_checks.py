"""Slips in the positions and elevations that would wreck the mesh, so they are caught before any fit."""

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.line.pooling import pool
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.survey.line import SurveyLine

TOO_SOON = 5.0
"""A far pick that comes this many times sooner than the nearer picks' trend has a mistyped position."""
CLIFF = 2.0
"""A station is a spike if the ground falls or rises to it this steeply from both sides."""
BURIED = 0.1
"""A shot is buried if it lies this share of the receiver spacing under the receiver beside it."""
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
    steep = np.abs(rise) > CLIFF * np.maximum(np.diff(points[:, 0]), spacing)
    spike = np.zeros(len(points), bool)
    if len(points) > 3:
        spike[1:-1] = steep[:-1] & steep[1:] & (rise[:-1] * rise[1:] < 0)
        spike[[0, -1]] = steep[[0, -1]] & ~steep[[1, -2]]
    notices = [warning("line_spike", x=x, elevation=z) for x, z in points[spike][:MOST_NAMED].tolist()]
    return points[~spike] if not spike.all() else points, notices


def buried_shots(line: SurveyLine, surface: Floats, spacing: float) -> tuple[Flags, list[Notice]]:
    """For each shot, whether it lies under the ground. It is timed from the surface, with a free delay."""
    _, first = np.unique(line.shot_x, return_index=True)
    depth = np.interp(line.shot_x[first], *surface.T) - line.shot_elevation[first]
    buried = (depth > BURIED * spacing) & line.shot_elevation.any()
    return buried, [note("line_buried", count=int(buried.sum()))] * bool(buried.any())

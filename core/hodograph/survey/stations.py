"""A list of picks as a survey: which shots and receivers it has, where the ground is, and what is buried."""

from dataclasses import replace

import numpy as np

from hodograph.errors import Notice, warning
from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.table import Ground, Picks, Receivers, Source, Survey, phase_column

_LEAST_DEPTH_SHARE = 0.1
"""Of the receiver spacing. A shot that is less far under the ground may only have been levelled apart."""
_LEAST_DEPTH = 0.0005
"""km. Levelling is better than this however far apart the receivers stand."""
_ROUGHNESS = 2.0
"""Between receivers, a buried shot lies this many times lower than a receiver does between its neighbours."""
DEEPEST = 0.5
"""Of the longest offset. A shot that seems deeper has a mistyped elevation."""
_BOREHOLE = 0.5
"""A receiver that is this many spacings under another at the same position is in a borehole."""


def least_depth(spacing: float) -> float:
    """How far under a receiver a shot must lie to count as buried."""
    return min(_LEAST_DEPTH_SHARE * spacing, _LEAST_DEPTH)


def as_survey(line: SurveyLine, topography: Ground = ()) -> tuple[Survey, list[Notice]]:
    """The picks keep their order and their labels. `topography` is the ground, if the file gives it apart."""
    spacing, notices = line.spacing, []
    if not line.shot_depth.any():
        line = replace(line, shot_depth=_depths_from_elevations(line, spacing))
    elif line.receiver_elevation.any():
        # With a column of depths, a shot's elevation may be the charge's or the ground's. The receivers tell.
        line = _with_charge_elevations(line)
    else:
        line = replace(
            line, shot_elevation=(line.shot_elevation - line.shot_depth) * line.shot_elevation.any()
        )
    ground = line.surface
    if topography and _disagree(ground, topography, spacing):
        notices.append(warning("topography_unused"))
    elif topography:
        ground = tuple(sorted((dict(topography) | dict(ground)).items()))
    depth = (
        Survey(ground=ground).elevation(line.receiver_x) - line.receiver_elevation
    ) * line.receiver_elevation.any()
    depth *= depth > _BOREHOLE * spacing
    if depth.any():
        notices.append(warning("receivers_in_borehole", count=np.count_nonzero(depth)))
    stations, receiver = np.unique(np.c_[line.receiver_x, depth], axis=0, return_inverse=True)
    sources = tuple(
        Source(number, float(line.shot_x[pick]), float(line.shot_depth[pick]), line.record[pick])
        for number, pick in enumerate(line.first_picks.tolist())
    )
    rows, excluded = np.arange(len(line)), line.excluded | (depth > 0)
    picks = Picks(rows, line.shot, receiver, phase_column(line.phase), line.t, line.error, excluded, rows)
    return Survey(sources, Receivers(np.arange(len(stations)), *stations.T), picks, ground), notices


def _receivers_ground(line: SurveyLine) -> Floats:
    """Rows of x and of the elevation there."""
    at_receivers = replace(line, shot_elevation=0 * line.t).surface
    return np.transpose(at_receivers or [(x, 0.0) for x in np.unique(line.receiver_x)])


def _depths_from_elevations(line: SurveyLine, spacing: float) -> Floats:
    """Of each pick's shot, where it lies lower than the ground between the receivers beside it can.

    The ground is not known far from the receivers, so shots there get the usual depth of the others.
    """
    # Beside receivers that are all at zero, only elevations under zero can be those of charges.
    if not (
        line.shot_elevation.any() if line.receiver_elevation.any() else line.shot_elevation.min(initial=0) < 0
    ):
        return 0 * line.t
    x, height = _receivers_ground(line)
    depth = (np.interp(line.shot_x, x, height) - line.shot_elevation).round(12)
    sag = np.zeros(len(x))
    sag[1:-1] = np.abs(
        height[:-2] + np.diff(x)[:-1] * (height[2:] - height[:-2]) / (x[2:] - x[:-2]) - height[1:-1]
    )
    after = np.minimum(np.searchsorted(x, line.shot_x), len(x) - 1)
    before = np.maximum(after - 1, 0)
    gap = np.minimum(np.abs(x[after] - line.shot_x), np.abs(x[before] - line.shot_x))
    rough = np.maximum(np.maximum(sag[before], sag[after]), np.quantile(sag, 0.9))
    beyond = (line.shot_x < x[0]) | (line.shot_x > x[-1])
    judged = (gap <= spacing) & ~beyond
    least = np.where(
        gap > 0, np.maximum(_LEAST_DEPTH_SHARE * spacing, _ROUGHNESS * rough), least_depth(spacing)
    )
    # An empty cell is read as an elevation of zero.
    missing = (line.shot_elevation == 0) & (depth > 2 * spacing)
    depth *= (depth > least) & (depth < DEEPEST * line.offset.max()) & ~missing
    if not judged.any():
        return 0 * depth
    usual = np.quantile(depth[line.first_picks][judged[line.first_picks]], 0.5, method="lower")
    return np.where(judged, depth, usual) + 0.0


def _with_charge_elevations(line: SurveyLine) -> SurveyLine:
    ground = np.interp(line.shot_x, *_receivers_ground(line))
    given = line.shot_elevation if line.shot_elevation.any() else ground
    is_charge = np.median(np.abs(given + line.shot_depth - ground)) < np.median(np.abs(given - ground))
    return replace(line, shot_elevation=given if is_charge else given - line.shot_depth)


def _disagree(stations: Ground, topography: Ground, spacing: float) -> bool:
    if not stations:
        return False
    x, height = np.transpose(stations)
    return bool(np.median(np.abs(Survey(ground=topography).elevation(x) - height)) > least_depth(spacing))

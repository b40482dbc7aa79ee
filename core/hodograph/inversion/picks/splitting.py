"""Splitting a column of first arrivals into branches: the proposal, its diagnostics, and `auto_split`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import HodographError, Notice, Place, Progress, no_progress, note
from hodograph.inversion.picks.blunders import find_blunders, screen
from hodograph.inversion.picks.kinks import find_breaks
from hodograph.inversion.picks.observed import binned, gather_curves
from hodograph.numerics.arrays import Floats
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.survey.editing import split_branch
from hodograph.survey.project import Project

_MOST_POINTS = 600
"""A longer branch is averaged down, so that its diagnostics keep up with a break being dragged."""


_DRAWN_POINTS = 80
"""Points at which a branch's diagnostics are drawn."""


@dataclass(frozen=True, eq=False)
class SplitProposal:
    """The used picks of `branch` by rising offset, and the offsets (km) at which it seems to break.

    `weight` keeps blunders from bending the diagnostics.
    """

    branch: int
    offset: Floats
    time: Floats
    weight: Floats
    breaks: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class BranchShape:
    """A branch's spline, with T″ as `curvature` and τ = T − pX as `intercept`."""

    offset: Floats
    time: Floats
    apparent_velocity: Floats
    curvature: Floats
    ray_parameter: Floats
    intercept: Floats
    rms: float


def propose_split(project: Project, branch: int, *, progress: Progress = no_progress) -> SplitProposal:
    for observed in gather_curves(project)[0]:
        if (observed.kind, observed.index) == ("refracted", branch):
            breaks = tuple(find_breaks(project, observed, progress).clear.tolist())
            trust = find_blunders(observed, screen(observed), Shape())[0] if np.ptp(observed.x) else 1.0
            return SplitProposal(
                branch, observed.offset, observed.time, observed.precision * np.sqrt(trust), breaks
            )
    raise HodographError("nothing_to_split", Place("refracted", branch), curve=Place("refracted", branch))


def diagnose_split(proposal: SplitProposal, breaks: Sequence[float]) -> tuple[BranchShape, ...]:
    """The shape of each branch that these breaks make. One with a single offset has empty arrays."""
    cuts, shapes = np.searchsorted(proposal.offset, sorted(breaks)), []
    for x, t, weight in np.split(np.array([proposal.offset, proposal.time, proposal.weight]), cuts, axis=1):
        if not len(x) or x[-1] - x[0] <= 1e-6 * x[-1]:
            shapes.append(BranchShape(x[:0], x[:0], x[:0], x[:0], x[:0], x[:0], 0.0))
            continue
        spline = fit_spline(*binned(x, t, weight, _MOST_POINTS), Shape())
        offset = np.linspace(x[0], x[-1], _DRAWN_POINTS)
        time, p, curvature = spline(offset)
        velocity = 1 / np.where(p > 0, p, np.nan)
        rms = float(np.sqrt(np.average(np.square(t - spline(x)[0]), weights=np.square(weight))))
        shapes.append(BranchShape(offset, time, velocity, curvature, p, time - p * offset, rms))
    return tuple(shapes)


def split_branches(project: Project, progress: Progress) -> tuple[Project, list[Notice]]:
    """Split every branch. Beside a lone column, reflections and waveguides count the new branches."""
    observations = [observed for observed in gather_curves(project)[0] if observed.kind == "refracted"]
    split = project
    offsets: list[float] = []
    for observed in reversed(observations):
        breaks = find_breaks(project, observed, progress).clear.tolist()
        split, offsets = split_branch(split, observed.index, breaks), breaks + offsets
    if len(observations) == 1:
        split = replace(split, reflected=project.reflected, parameters=project.parameters)
    return split, [note("split_automatically", offset=offset) for offset in offsets] or [
        note("split_not_needed")
    ]

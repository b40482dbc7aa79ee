"""Splitting a column of first arrivals into branches: the proposal, its diagnostics, and `auto_split`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hodograph.errors import HodographError, Notice, Place, Progress, no_progress, note, warning
from hodograph.forward.sea import Sea
from hodograph.inversion.layered_earth import LayeredEarth, known_earth
from hodograph.inversion.picks.observed import ObservedCurve, binned, gather_curves
from hodograph.inversion.picks.smoothing import SmoothCurve, smooth_curves
from hodograph.inversion.relief import prepared_curves
from hodograph.inversion.structure.layer_counts import chosen_count, compared, rivals_by_count
from hodograph.inversion.structure.one_column import as_one_column
from hodograph.inversion.structure.reflectors import best_for_reflections, under_their_layers
from hodograph.inversion.structure.rivals import Breaks, Rival, RivalSearch
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import small_matrices
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.result import LayerCount
from hodograph.survey.editing import split_branch
from hodograph.survey.project import MOST_LAYERS, Project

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


class Split(NamedTuple):
    """The project with its new branches, the structures passed over, and what was done.

    `rivals` is None if the project asks for no splitting. `chosen` is the model that the branches come from.
    """

    project: Project
    rivals: list[Rival] | None
    notices: list[Notice]
    chosen: LayeredEarth | None = None


def propose_split(project: Project, branch: int, *, progress: Progress = no_progress) -> SplitProposal:
    place = Place("refracted", branch)
    with small_matrices():
        search, branches = _search(project, progress)
        if branch not in branches:
            raise HodographError("nothing_to_split", place, curve=place)
        breaks = _chosen(project, branches, branch, search.rivals(branch, {}))[2]
    observed, trust = branches[branch].observed, branches[branch].weight
    return SplitProposal(branch, observed.offset, observed.time, observed.precision * np.sqrt(trust), breaks)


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


def split_branches(project: Project, progress: Progress) -> Split:
    """Split every branch into the layers that its picks support, or all into `layers` layers."""
    given, count = project.parameters, project.branch_count
    if not count:
        unused = given.layers and any(len(project.used(curve)) for curve in project.reflected)
        return Split(project, None, [warning("layers_need_branches")] if unused else [])
    # One layer needs no cut, but the search says whether the picks call for more.
    if given.layers and (project.splits or count == 1):
        return _into_layers(project, given.layers, progress)
    return _where_supported(project, progress) if given.auto_split else Split(project, None, [])


def compare_counts(project: Project, progress: Progress) -> tuple[LayerCount, ...]:
    """How well each number of layers explains the first arrivals, whatever branches they are in now."""
    count = min(project.branch_count, MOST_LAYERS)
    search, branches = _search(as_one_column(project)[0], progress)
    if not branches:
        return ()
    ((branch, curve),) = branches.items()
    return tuple(compared(rivals_by_count(search, branch, count), curve))


def _into_layers(project: Project, wanted: int, progress: Progress) -> Split:
    project, later = as_one_column(project)
    search, branches = _search(project, progress)
    if not branches:
        return Split(project, None, [warning("layers_need_branches")])
    (branch,) = branches
    rival, notices = chosen_count(rivals_by_count(search, branch, wanted), wanted)
    notices += [warning("later_arrivals_left_out", count=later)] if later else []
    split = _cut(project, {branch: rival.breaks}, rival.fit.earth)
    notices += [note("split_automatically", offset=x) for x in rival.breaks]
    return Split(split, [], notices, rival.split if rival.shown else None)


def _where_supported(project: Project, progress: Progress) -> Split:
    search, branches = _search(project, progress)
    breaks: dict[int, Breaks] = {}
    passed_over: list[Rival] = []
    best = earth = None
    # The top branch has the most rivals, so it is searched last, with the others already settled.
    for branch in sorted(branches, reverse=True):
        rivals = search.rivals(branch, breaks)
        best, earth, breaks[branch] = _chosen(project, branches, branch, rivals)
        if best is not None and earth is not None:
            passed_over += [r._replace(score=r.score - best.score) for r in rivals if r is not best]
            if earth.zones[0].rays == 1:
                # That one pick may be on the next branch, as only a fit to first arrivals can show.
                passed_over.append(best._replace(score=0.0))
    if len(branches) == 1 and _reflections(project):
        passed_over = []
    every = sorted(offset for offsets in breaks.values() for offset in offsets)
    notices = [note("split_automatically", offset=offset) for offset in every]
    notices = notices or [note("split_not_needed")]
    return Split(_cut(project, breaks, earth), passed_over, notices, best.split if best else None)


def _cut(project: Project, breaks: dict[int, Breaks], earth: LayeredEarth | None) -> Project:
    """`breaks` runs from the deepest branch up, and `earth` is the model that they come from."""
    split = project
    for branch, offsets in breaks.items():
        split = split_branch(split, branch, offsets)
    if len(breaks) != 1:
        return split
    # Beside a lone column, waveguides count the new branches, and reflections find their own.
    split, reflections = replace(project, refracted=split.refracted), _reflections(project)
    return (
        under_their_layers(split, earth, reflections)
        if reflections and earth and any(breaks.values())
        else split
    )


def _reflections(project: Project) -> list[ObservedCurve]:
    return [observed for observed in gather_curves(project)[0] if observed.kind == "reflected"]


def _search(project: Project, progress: Progress) -> tuple[RivalSearch, dict[int, SmoothCurve]]:
    """The search, and the smoothed branches by index. Blunders never decide where a curve breaks."""
    parameters = replace(project.parameters, robust=True, refine=True)
    project = replace(project, parameters=parameters)
    if sum(observed.kind == "refracted" for observed in gather_curves(project)[0]) == 1:
        project = replace(project, reflected=())
    sea = Sea.of(project)
    known = known_earth(project, sea)
    curves = smooth_curves(project, known, prepared_curves(project, sea, known, progress)[0], progress)
    branches = {curve.observed.index: curve for curve in curves if curve.observed.kind == "refracted"}
    return RivalSearch(project, known, curves, progress), branches


def _chosen(
    project: Project, branches: dict[int, SmoothCurve], branch: int, rivals: list[Rival]
) -> tuple[Rival | None, LayeredEarth | None, Breaks]:
    """Beside a lone column, the rivals were fitted without the reflections, which now enter the choice."""
    if not (shown := [rival for rival in rivals if rival.shown]):
        return None, None, ()
    reflections = _reflections(project) if len(branches) == 1 else []
    return best_for_reflections(shown, reflections, branches[branch].observed.x)

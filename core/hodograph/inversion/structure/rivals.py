"""Rival structures for the same picks: a layer more or less, a jump or a gradient.

Each rival is stripped from trial breaks and fitted with the picks as first arrivals, so that its breaks move
to their own places. All share one list of picks and one model of errors, and are weighed by their evidence.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, pairwise
from typing import NamedTuple

import numpy as np

from hodograph.errors import HodographError, Progress
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import ObservedCurve, starts_at_surface
from hodograph.inversion.picks.smoothing import SmoothCurve, smooth_curves
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.refinement.least_squares import fit_model, picks_and_errors
from hodograph.inversion.refinement.pick_errors import HAMMER_RANGE
from hodograph.inversion.refinement.travel_times import zone_of_picks
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.inversion.structure.kinks import find_breaks
from hodograph.inversion.structure.scoring import lacks_jump, score_of
from hodograph.numerics.arrays import Integers
from hodograph.numerics.splines import Shape, fit_spline
from hodograph.numerics.straight_lines import straight_cuts
from hodograph.survey.editing import lowered_index
from hodograph.survey.phase import Kind
from hodograph.survey.project import Project

Breaks = tuple[float, ...]

_TRIGGER_CHANCE = 0.4
"""On a site, a late trigger is taken to be this likely, so that it does not pass for a slow top."""

_FEWEST_PICKS = 2
"""Offsets that a branch needs to count as shown."""
_FEWEST_LAST = 4
"""The last branch needs more offsets, since the farthest picks are the worst."""

_ALWAYS_TRIED = 3
"""Up to this many straight branches are always tried."""
_MOST_LINES = 8
"""More are tried, up to this many, for as long as each scores better."""

_LEAST_GAIN = 3.0
"""A given branch is tried as two only if two lines lower its χ² by this much. Less never earns a layer."""

_PRECISE = 1e-3
"""Picks are precise if their errors are under this share of the longest time."""

_FEWEST_TO_SPLIT = 5
"""With fewer offsets than this, two layers would leave no pick to spare."""


class Rival(NamedTuple):
    """A fitted structure, and the offsets at which one branch breaks in it.

    `score` is its log evidence. It is `shown` if every layer has picks enough of its own, and some
    boundary has a jump.
    `split` is its model with each zone on the curves that the breaks make.
    """

    fit: Fit
    breaks: Breaks
    score: float
    shown: bool
    split: LayeredEarth


def _on_curves(earth: LayeredEarth, curves: list[tuple[int | None, int | None]]) -> LayeredEarth:
    """The model with this refracted and reflected curve for each zone."""
    pairs = zip(earth.zones, curves, strict=True)
    return replace(earth, zones=tuple(replace(zone, refracted=a, reflected=b) for zone, (a, b) in pairs))


def _is_cover(earth: LayeredEarth, number: int, host: Integers) -> bool:
    """Whether a zone lies wholly over the source. It then delays every pick, and has no branch of its own."""
    return bool(earth.tops[number + 1] < earth.source_depth and not (host == number).any())


def _without_top_boundary(earth: LayeredEarth) -> LayeredEarth:
    """The model of one branch a zone, with its first two zones as one."""
    upper, lower, *rest = earth.zones
    depth = np.append(upper.depth, upper.thickness + lower.depth)
    merged = replace(lower, depth=depth, velocity=np.append(upper.velocity, lower.velocity), uniform=False)
    zones = (replace(zone, branch=zone.branch - 1, refracted=zone.branch - 1) for zone in (merged, *rest))
    return replace(earth, zones=tuple(zones))


class RivalSearch:
    """Structures for smoothed curves, one branch at a time."""

    def __init__(self, project: Project, known: LayeredEarth, curves: list[SmoothCurve], progress: Progress):
        self._project, self._known, self._curves = project, known, curves
        self._progress: Progress = lambda _: progress(0.0)
        self._picks, errors = picks_and_errors(curves, project)
        self._errors = errors.with_least_chance(
            "trigger", _TRIGGER_CHANCE * (self._picks.x.max() < HAMMER_RANGE)
        )
        self._points = [self._points_of(number, curve) for number, curve in enumerate(curves)]

    def rivals(self, branch: int, others: Mapping[int, Breaks], most: int = _MOST_LINES) -> list[Rival]:
        """One branch's distinct structures, the likeliest first, while the `others` keep their breaks."""
        number = self._picks.number("refracted", branch)
        found: dict[Breaks, Rival | None] = {}

        def attempt(breaks: Breaks) -> float:
            key = self._snapped(number, breaks)
            if key not in found:
                rival = found[key] = self.fit(branch, {**others, branch: breaks}, keep_count=False)
                if rival and rival.shown:
                    found.setdefault(self._snapped(number, rival.breaks), rival)
            return rival.score if (rival := found[key]) else -np.inf

        best = attempt(())
        if len(np.unique(self._points[number].x)) >= _FEWEST_TO_SPLIT:
            kinks = self._sharp_kinks(number)
            best = max(best, attempt(kinks))
            gaining = True
            for count, breaks in zip(range(2, most + 1), self.straight_breaks(branch), strict=False):
                if count > _ALWAYS_TRIED and not gaining:
                    break
                score = attempt(breaks)
                best, gaining = max(best, score), score >= best
            # Straight lines find the broad bends of a curve, and may miss a sharp kink that goes with them.
            if kinks and (leader := max(filter(None, found.values()), key=lambda r: r.score, default=None)):
                attempt(tuple(sorted({*kinks, *leader.breaks})))
        ranked = sorted(filter(None, found.values()), key=lambda rival: -rival.score)
        # Starts that ended with the same layers are one structure.
        distinct: dict[tuple[int, bool], Rival] = {}
        for rival in ranked:
            distinct.setdefault((len(rival.split.zones), rival.shown), rival)
        return list(distinct.values())

    def with_layers(self, branch: int, most: int) -> Iterator[Rival]:
        """The best structure of one layer, of two, and so on. If a fit hides one, its trial breaks stand."""
        kinks = self._sharp_kinks(self._picks.number("refracted", branch))
        trials = {(), kinks, *islice(self.straight_breaks(branch), most - 1)}
        for count in range(most):
            starts = sorted(breaks for breaks in trials if len(breaks) == count)
            if fitted := [rival for breaks in starts if (rival := self.fit(branch, {branch: breaks}))]:
                yield max(fitted, key=lambda rival: (rival.shown, rival.score))

    def split_once(self, branch: int) -> list[Rival]:
        """The structure in which this branch is two, unless two lines fit it no better than its spline."""
        number, breaks = self._picks.number("refracted", branch), next(self.straight_breaks(branch), None)
        if not breaks:
            return []
        points, spline = self._points[number], self._curves[number].spline
        gain = np.square((points.t - spline(points.x)[0]) * points.precision).sum()
        for part in (points.take(points.x < breaks[0]), points.take(points.x >= breaks[0])):
            if len(np.unique(part.x)) > 1:
                gain -= fit_spline(part.x, part.t, part.precision, Shape(straight=True)).misfit
        rival = self.fit(branch, {branch: breaks}) if gain > _LEAST_GAIN else None
        return [rival] if rival else []

    def _sharp_kinks(self, number: int) -> Breaks:
        """Kinks between curved branches. Straight lines would miss them, but only precise picks show them."""
        points = self._points[number]
        plain = starts_at_surface(self._project) and not self._project.parameters.waveguide_after
        if plain and np.median(points.precision) * points.t.max() < 1 / _PRECISE:
            return ()
        return tuple(find_breaks(self._project, self._curves[number].observed, self._progress).clear.tolist())

    def straight_breaks(self, branch: int) -> Iterator[Breaks]:
        """Trial breaks for two layers, three, and so on. Waves that go up from a source stay in the first."""
        number = self._picks.number("refracted", branch)
        points, bend = self._points[number], self._curves[number].spline.shape.bend
        own = points.x >= bend if self._known.sought or len(self._known.cover) else points.x >= 0
        if own.sum() < 2:
            return iter(())
        from_origin = branch == 0 and starts_at_surface(self._project)
        return straight_cuts(points.x[own], points.t[own], points.precision[own], from_origin)

    def fit(self, branch: int, breaks: Mapping[int, Breaks], keep_count: bool = True) -> Rival | None:
        """The structure that starts from these breaks of each branch; None if no layers give them.

        Unless it must `keep_count`, layers over a buried source become the top of that source's layer.
        """
        try:
            smoothing = self._project.parameters.smoothing
            stripped, start = self._start(breaks, self._project)
            uniform = self._uniform_start(breaks, start)
            fit = fit_model(start, self._picks, self._errors, smoothing, self._progress, uniform)
            score = score_of(fit)
        except (HodographError, np.linalg.LinAlgError):
            return None
        if not np.isfinite(score):
            return None
        host = zone_of_picks(fit.earth, self._picks, fit.state.found)
        own = [number for number, zone in enumerate(fit.earth.zones) if zone.refracted == branch]
        split = _on_curves(fit.earth, [(zone.refracted, zone.reflected) for zone in stripped.zones])
        while (
            not keep_count and len(self._points) == 1 and len(own) > 1 and _is_cover(fit.earth, own[0], host)
        ):
            split, own = _without_top_boundary(split), own[1:]
        offsets = [np.unique(self._picks.x[(host == number) & (self._picks.x > 0)]) for number in own]
        needed = [_FEWEST_PICKS] * len(own)
        needed[0] -= branch == 0 and starts_at_surface(self._project)
        needed[-1] = _FEWEST_LAST if own[-1] == len(fit.earth.zones) - 1 else needed[-1]
        shown = len(own) == 1 or all(len(x) >= count for x, count in zip(offsets, needed, strict=True))
        # On exact picks a change of gradient can fit better by its extra nodes alone.
        zones = [fit.earth.zones[number] for number in own]
        shown &= len(own) == 1 or not all(lacks_jump(*pair) for pair in pairwise(zones))
        if not shown or any(near[-1] >= far[0] for near, far in pairwise(offsets)):
            return Rival(fit, breaks[branch], score, False, split)
        moved = tuple(float(near[-1] + far[0]) / 2 for near, far in pairwise(offsets))
        return Rival(fit, moved, score, True, split)

    def _uniform_start(self, breaks: Mapping[int, Breaks], start: LayeredEarth) -> LayeredEarth | None:
        """The model of straight branches, if first arrivals alone gave a `start` that has gradients."""
        if len(self._points) > 1 or len(start.zones) == 1 or all(zone.uniform for zone in start.zones):
            return None
        straight = replace(self._project, parameters=replace(self._project.parameters, uniform=True))
        try:
            earth = self._start(breaks, straight)[1]
        except HodographError:
            return None
        return earth if len(earth.zones) == len(start.zones) else None

    def _start(self, breaks: Mapping[int, Breaks], project: Project) -> tuple[LayeredEarth, LayeredEarth]:
        """The stripped model of the pieces, and the same with each zone back on its whole curve."""

        def added(layer: int) -> int:
            return sum(len(offsets) for branch, offsets in breaks.items() if branch <= layer)

        pieces = []
        parent: dict[tuple[Kind, int | None], int] = {}
        for points in self._points:
            cuts = breaks.get(points.index, ()) if points.kind == "refracted" else ()
            part = np.searchsorted(cuts, points.x)
            for number in range(len(cuts) + 1):
                index = lowered_index(points.kind, points.index, added(points.layer) - len(cuts) + number)
                pieces.append(replace(points.take(part == number), index=index))
                parent[points.kind, index] = points.index
                if len(np.unique(pieces[-1].x)) < 2 - (index == 0 and starts_at_surface(self._project)):
                    raise HodographError("no_model")
        # Beside a lone column, the marks of waveguides count the new branches already.
        lone = sum(points.kind == "refracted" for points in self._points) == 1
        marks = tuple(
            mark + added(mark - 1) * (not lone) for mark in self._project.parameters.waveguide_after
        )
        curves = smooth_curves(project, self._known, pieces, self._progress, screened=True)
        earth = strip_down(self._known, curves, replace(self._project.parameters, waveguide_after=marks))
        earth = earth.made_uniform() if self._project.parameters.uniform else earth
        whole = [
            (parent.get(("refracted", zone.refracted)), parent.get(("reflected", zone.reflected)))
            for zone in earth.zones
        ]
        return earth, _on_curves(earth, whole)

    def _points_of(self, number: int, curve: SmoothCurve) -> ObservedCurve:
        """A curve as it is fitted: averaged down if it is long, and with its blunders weighed down."""
        picks = self._picks
        own = np.flatnonzero(picks.curve == number)
        own = own[np.argsort(picks.x[own], kind="stable")]
        x, t = picks.x[own], picks.t[own]
        kind, index = curve.observed.kind, curve.observed.index
        return ObservedCurve(
            kind, index, picks.least_noise, own, picks.side[own], x, t, x, t, picks.weight[own]
        )

    def _snapped(self, number: int, breaks: Breaks) -> Breaks:
        """Breaks between the same picks are the same."""
        return tuple(np.searchsorted(self._points[number].x, breaks).tolist())

"""Stages 1 and 2 in order, and the state that they leave."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hodograph.errors import HodographError, Notice, Progress
from hodograph.forward.arrivals import Arrivals
from hodograph.forward.sea import Sea
from hodograph.inversion.layered_earth import LayeredEarth, known_earth
from hodograph.inversion.picks.observed import ObservedCurve
from hodograph.inversion.picks.smoothing import SmoothCurve, smooth_curves
from hodograph.inversion.picks.velocity_order import check_velocity_order
from hodograph.inversion.profile import model_of
from hodograph.inversion.refinement.least_squares import MOST_PICKS, Fit, assess, refine
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Kind, Project

_RELIEF_PASSES = 8
_BLOCK = 20_000


@dataclass(frozen=True, eq=False)
class Solution:
    """The splines, the fitted section, and each curve's rays through it."""

    project: Project
    sea: Sea | None
    curves: list[SmoothCurve]
    fit: Fit
    rays: list[Arrivals]
    notices: list[Notice]

    @property
    def known_strata(self) -> int:
        """How many rows of the layer summary lie above the first zone."""
        return bool(self.fit.earth.water) + sum(1 for layer in self.project.known_layers if layer.thickness)

    @property
    def freedom(self) -> float:
        """How many picks the splines leave to spare."""
        return sum(curve.freedom for curve in self.curves)

    @property
    def scatter_is_unknown(self) -> bool:
        return self.freedom < 1.5

    def of(self, kind: Kind, index: int | None) -> tuple[SmoothCurve, Arrivals]:
        number = self.fit.picks.number(kind, index)
        return self.curves[number], self.rays[number]

    @cached_property
    def spans(self) -> list[Floats]:
        """For each zone, the depths at which its picked rays turn, in order."""
        earth = self.fit.earth
        spans = []
        for zone, top in zip(earth.zones, earth.tops, strict=False):
            depth = np.empty(0)
            if zone.refracted is not None:
                curve, rays = self.of("refracted", zone.refracted)
                downward = (rays.level > earth.stack.source) | (rays.p * rays.velocity > 1 - 1e-12)
                depth = earth.stack.depth(rays.level[downward & (curve.weight > 0.2)])
                depth = depth[depth >= top * (1 - 1e-9)]
            spans.append(np.sort(depth))
        return spans


def solve(project: Project, observations: list[ObservedCurve], progress: Progress) -> Solution:
    sea = Sea.of(project)
    known = known_earth(project, sea)
    if known.sought and min(observations, key=lambda observed: observed.rank).kind != "refracted":
        raise HodographError("inflection_needs_branch")
    if sea and not sea.level:
        observations = _levelled(project, sea, known, observations, progress)
    curves = smooth_curves(project, known, observations, progress)
    notices = check_velocity_order(curves, known)
    fit = _fit(project, known, curves, progress)
    rays = _rays(fit.earth, curves, progress)
    noise = max((curve.noise for curve in curves if not curve.blunder.any()), default=0.0)
    curves = [
        _clear_false_blunders(curve, found, fit, noise) for curve, found in zip(curves, rays, strict=True)
    ]
    return Solution(project, sea, curves, fit, rays, notices)


def _fit(project: Project, known: LayeredEarth, curves: list[SmoothCurve], progress: Progress) -> Fit:
    progress(0.35)
    earth, picks = strip_down(known, curves, project.parameters), PickList.of(curves, MOST_PICKS)
    smoothing = project.parameters.smoothing
    if not project.parameters.refine:
        fit = assess(earth, picks, smoothing)
        return replace(fit, earth=fit.without_doubtful_slow_zones())
    fit = refine(earth, picks, smoothing, progress)
    # Noise must not make a waveguide: a zone that is not clearly slow is fitted again as an ordinary one.
    earth = fit.without_doubtful_slow_zones()
    if [zone.slow for zone in earth.zones] != [zone.slow for zone in fit.earth.zones]:
        fit = refine(earth, picks, smoothing, progress)
    return fit


def _clear_false_blunders(curve: SmoothCurve, rays: Arrivals, fit: Fit, noise: float) -> SmoothCurve:
    """Where linear layers pass by every pick, it was the spline that missed, as it may at a sharp bend."""
    tolerance = np.maximum(curve.tolerance, 4 * noise / curve.observed.precision)
    if fit.roughness.any() or (np.abs(curve.observed.t - rays.time) > tolerance).any():
        return curve
    return replace(curve, blunder=np.zeros(len(curve.blunder), bool), weight=np.ones(len(curve.weight)))


def _rays(earth: LayeredEarth, curves: list[SmoothCurve], progress: Progress) -> list[Arrivals]:
    """Stage 3: the exact ray of every pick."""
    picks = PickList.of(curves)
    waves, blocks = waves_of(earth, picks.names), []
    for start in range(0, len(picks.x), _BLOCK):
        progress(0.6 + 0.3 * start / len(picks.x))
        part = picks.take(slice(start, start + _BLOCK))
        blocks.append(predict(earth.stack, waves, part, rays=600))
    found = Arrivals._make(np.concatenate(column) for column in zip(*blocks, strict=True))
    return [found.take(picks.curve == number) for number in range(len(curves))]


def _levelled(
    project: Project, sea: Sea, known: LayeredEarth, observations: list[ObservedCurve], progress: Progress
) -> list[ObservedCurve]:
    """Correct for relief. That needs the rays and the rock, so it repeats until noise hides the change."""
    for _ in range(_RELIEF_PASSES):
        curves = smooth_curves(project, known, observations, progress)
        earth = _fit(project, known, curves, progress).earth
        rays = _rays(earth, curves, progress)
        observations = _without_relief(sea, earth, observations, rays)
        changes = (
            np.abs(new.t - old.observed.t - found.p * (new.x - old.observed.x)).mean() / old.deviation
            for new, old, found in zip(observations, curves, rays, strict=True)
        )
        if max(changes) < 0.1:
            break
    return observations


def _without_relief(
    sea: Sea, earth: LayeredEarth, observations: list[ObservedCurve], rays: list[Arrivals]
) -> list[ObservedCurve]:
    model, corrected = model_of(earth, [np.empty(0)] * len(earth.zones)), []
    for observed, found in zip(observations, rays, strict=True):
        shift, delay = sea.excess(model, observed.side, observed.offset, found.p)
        corrected.append(
            replace(
                observed, x=observed.offset - shift, t=np.maximum(observed.time - delay, observed.time / 10)
            )
        )
    return corrected

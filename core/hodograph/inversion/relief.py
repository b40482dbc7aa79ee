"""Picks made over an uneven sea floor, corrected to a level floor at the source's water depth.

The correction needs each pick's ray and the rock under the floor, so it is found together with the model.
"""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress
from hodograph.forward.arrivals import Arrivals
from hodograph.forward.sea import Sea
from hodograph.inversion.forward_check import forward_check
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import ObservedCurve, gather_curves
from hodograph.inversion.picks.smoothing import smooth_curves
from hodograph.inversion.profile import model_of
from hodograph.inversion.refinement.least_squares import refine
from hodograph.inversion.stripping.top_down import strip_down
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Project

_MOST_PASSES = 8
"""Each pass costs a whole inversion, so a correction that does not settle is given up after this many."""

_SETTLED = 0.1
"""The passes end when the picks move by less than this share of their scatter."""


def prepared_curves(
    project: Project, sea: Sea | None, known: LayeredEarth, progress: Progress
) -> tuple[list[ObservedCurve], list[Notice]]:
    """The usable curves as level layers would give them, and a warning for each of the others."""
    observations, skipped = gather_curves(project)
    if known.sought and min(observations, key=lambda observed: observed.rank).kind != "refracted":
        raise HodographError("inflection_needs_branch")
    if sea and not sea.level:
        observations = _corrected(project, sea, known, observations, progress)
    return observations, skipped


def _corrected(
    project: Project, sea: Sea, known: LayeredEarth, observations: list[ObservedCurve], progress: Progress
) -> list[ObservedCurve]:
    """Invert, correct the picks with that model's rays, and repeat until noise hides the change."""
    for _ in range(_MOST_PASSES):
        curves = smooth_curves(project, known, observations, progress)
        stripped = strip_down(known, curves, project.parameters)
        earth = refine(stripped, curves, project, progress).earth
        rays = forward_check(earth, curves, progress)
        no_spans: list[Floats] = [np.empty(0)] * len(earth.zones)
        model = model_of(earth, no_spans)
        observations = [_levelled(sea, model, *pair) for pair in zip(observations, rays, strict=True)]
        # A pick that only slides along its curve has not changed.
        changes = (
            np.abs(new.t - old.observed.t - found.p * (new.x - old.observed.x)).mean() / old.deviation
            for new, old, found in zip(observations, curves, rays, strict=True)
        )
        if max(changes) < _SETTLED:
            break
    return observations


def _levelled(sea: Sea, model: Model, observed: ObservedCurve, rays: Arrivals) -> ObservedCurve:
    shift, delay = sea.excess(model, observed.side, observed.offset, rays.p)
    # An early, rough model must not take a pick's time to zero or below.
    time = np.maximum(observed.time - delay, observed.time / 10)
    return replace(observed, x=observed.offset - shift, t=time)

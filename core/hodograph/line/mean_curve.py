"""One velocity–depth curve from all the shots and all the phases, through the main engine."""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress, note
from hodograph.inversion.pipeline import invert
from hodograph.line.corrections import aligned, common_depth, corrected_times, stretch_of
from hodograph.line.gathering import Gathered
from hodograph.line.pooling import pool
from hodograph.line.result import VelocitySection
from hodograph.line.tomography.fit import Fit
from hodograph.model import Model
from hodograph.numerics.arrays import Flags, Floats
from hodograph.numerics.scatter import robust_deviation
from hodograph.result import Result, Verdict
from hodograph.survey.phase import Phase
from hodograph.survey.project import Curve, Project
from hodograph.survey.waves import with_curves

INDEPENDENT = 8
"""The mean of a bin is taken to be no better than that of this many picks, since they share errors."""
UNEVEN = 0.1
"""A mean curve that is off by this share is only fair. A good result promises as much for one shot."""
UNEVEN_SHARE = 0.05
"""The share of its stretch under which it may be off by more, so that one odd column does not count."""


def like_section(settings: Project, layers: int) -> Project:
    """Where the split into branches is left to the program, it follows the section's layers.

    All the shots tell a boundary from a gradient better than their pooled curve can.
    """
    given = settings.parameters
    if not given.auto_split or given.layers:
        return settings
    return replace(settings, parameters=replace(given, layers=layers))


def first_arrivals_alone(gathered: Gathered, refusal: HodographError) -> Gathered:
    """What to try when the engine refuses the curves. If they were first arrivals, nothing is left."""
    if len(gathered.curves) < 2:
        raise HodographError("line_no_mean", cause=refusal.notice) from refusal
    parameters = replace(gathered.settings.parameters, auto_split=True)
    curves = {Phase(gathered.settings.wave): gathered.breaks.pick}
    return replace(gathered, curves=curves, settings=replace(gathered.settings, parameters=parameters))


def about_mean(mean: Result) -> list[Notice]:
    """The mean curve's messages, marked as its own. Its rows are means that nobody can edit, so not those."""
    whole = (notice for notice in mean.notices if notice.place is None or notice.place.row is None)
    return [Notice("line_mean_curve", {"notice": notice}, notice.level) for notice in whole]


def first_guess(gathered: Gathered, kept: Flags, progress: Progress) -> Model | None:
    """The curve of the picks as they stand, if there are later arrivals and the engine takes them."""
    if len(gathered.curves) < 2:
        return None
    try:
        times = aligned(gathered, gathered.line.t, kept)
        return invert_pooled(gathered, times, kept, common_depth(gathered), False, progress).model
    except HodographError:
        return None


def mean_curve(
    gathered: Gathered, fit: Fit, section: VelocitySection, kept: Flags, uncertainty: bool, progress: Progress
) -> Result:
    """The curve of the `kept` picks, freed of what the section knows about relief, delays and lateral change.

    Hundreds of picks fix their mean far better than any one curve can stand for uneven ground, so the band
    also holds the middle half of the section's velocities at each depth.
    """
    times = corrected_times(gathered, fit, section, kept)
    result = invert_pooled(gathered, times, kept, common_depth(gathered), uncertainty, progress)
    stretch = stretch_of(gathered, section, kept)
    if result.verdict and result.verdict.grade == "good" and _is_uneven(section, stretch):
        reason = note("verdict_uneven", depth=result.verdict.reason.values["depth"])
        result = replace(result, verdict=Verdict("fair", reason))
    if (band := result.uncertainty) is None:
        return result
    quartiles = np.quantile(stretch, [0.25, 0.75], axis=0)
    low, high = (np.interp(band.z, section.depth, quartile) for quartile in quartiles)
    seen = band.z <= section.depth[section.covered.any(axis=0)][-1]
    low, high = (
        np.where(seen, np.minimum(band.v_low, low), band.v_low),
        np.where(seen, np.maximum(band.v_high, high), band.v_high),
    )
    return replace(result, uncertainty=replace(band, v_low=low, v_high=high))


def _is_uneven(section: VelocitySection, stretch: Floats) -> bool:
    """The pooled picks are freed of lateral change, so only the section can tell how much there is."""
    thickness = np.gradient(section.depth) * section.covered.any(axis=0)
    differences = np.average(np.abs(np.log(stretch / np.median(stretch, axis=0))), 1, thickness)
    return bool(np.quantile(differences, 1 - UNEVEN_SHARE) > UNEVEN)


def invert_pooled(
    gathered: Gathered,
    times: Floats,
    kept: Flags,
    depth: float,
    uncertainty: bool,
    progress: Progress = no_progress,
) -> Result:
    """Invert the `times` of the `kept` picks, each curve pooled by offset, as those of a shot at `depth`."""
    offset, wave = gathered.line.offset, gathered.settings.wave
    pooled = {
        phase._replace(wave=wave): _pooled_curve(offset[chosen], times[chosen])
        for phase, picks in gathered.curves.items()
        if len(chosen := picks[kept[picks] & (times[picks] > 0)])
    }
    settings = replace(gathered.settings, parameters=replace(gathered.settings.parameters, source_z=depth))
    return invert(with_curves(settings, pooled), uncertainty=uncertainty, progress=progress)


def _pooled_curve(offset: Floats, times: Floats) -> Curve:
    curve = pool(offset, times)
    scatter = robust_deviation(times - curve.at(offset))
    return Curve(curve.offset, curve.time, scatter / np.sqrt(np.minimum(curve.members, INDEPENDENT)))

"""The 90 % band: the middle nine tenths of models drawn from every structure that fits."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress, note, warning
from hodograph.inversion.checks.verdict import by_severity
from hodograph.inversion.known_facts import clipped_to_facts
from hodograph.inversion.layered_earth import LayeredEarth
from hodograph.inversion.picks.observed import stated_errors
from hodograph.inversion.refinement.fit import Fit
from hodograph.inversion.shear import each_wave
from hodograph.inversion.solution import Solution
from hodograph.inversion.uncertainty.draws import inverted_again, refitted, unsimplified
from hodograph.inversion.uncertainty.hidden_layers import with_hidden_layers
from hodograph.inversion.uncertainty.lateral import allowance, levelled, shifted, with_allowance
from hodograph.inversion.uncertainty.margins import Profile, bases_in, interval, margin, with_margins
from hodograph.inversion.uncertainty.quoting import with_quoted_errors
from hodograph.inversion.uncertainty.structures import rival_structures
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import small_matrices
from hodograph.result import Result, Uncertainty
from hodograph.survey.rock import ordinary_ground

_DEPTHS = 400
"""Evenly spaced depths at which the band is given, besides those of the boundaries."""

_ASSUMED_NOISE = 0.01
"""Share of the times taken as their error when there are too few picks to measure it."""

_LEAST_FREEDOM = 3
"""The scatter is taken to rest on at least this many spare picks, or its own error would have no bound."""

_SHIFTS = 5
"""Each fitted draw is shifted this many times for unseen lateral change, which costs no fit."""

_RAY_DEPTH = 0.125
"""The depth that rays reach in a mild gradient, as a share of their offset."""

_PAST_BOUNDARY = 0.97
"""The band goes on below the model until this share of the draws has passed the last boundary."""


def estimate_uncertainty(
    result: Result, *, draws: int = 100, seed: int = 0, progress: Progress = no_progress
) -> Result:
    """The result with a band on V(z), and errors on its strata and on a source depth that was found."""
    return each_wave(result, lambda one, part: _with_band(one, draws, seed, part), progress)


def _with_band(result: Result, draws: int, seed: int, progress: Progress) -> Result:
    solution, rng = Solution.behind(result), np.random.default_rng(seed)
    length = float(solution.fit.picks.x.max())
    share = allowance(result.project.parameters, length)
    unmeasured = solution.scatter_is_unknown and not len(stated_errors(result.project))
    profiles, mirrored, sources = [], [], []
    with small_matrices():
        drawn = _draws(solution, _noise_scales(solution, draws, unmeasured, rng), share, rng, progress)
        for done, (earth, same_structure) in enumerate(drawn):
            progress(done / draws)
            if earth is None:
                continue
            sources.append(earth.true_depth(earth.source_depth))
            for _ in range(_SHIFTS if share else 1):
                moved = clipped_to_facts(shifted(earth, share, length, rng))
                profiles.append(Profile.of(moved, same_structure))
                if len(result.models) > 1:
                    mirrored.append(Profile.of(moved.mirrored(), same_structure))
    if len(sources) < draws / 2:
        raise HodographError("band_failed")

    z = _depths(result, profiles)
    orders = [
        np.quantile([p.at(z) for p in group], [0.05, 0.95], axis=0) for group in (profiles, mirrored) if group
    ]
    bounds = np.vstack([*orders, *(model.velocity(z) for model in result.models)])
    low, high = _across_waveguides(result, z, bounds.min(axis=0), bounds.max(axis=0))
    search, source_error = result.source_search, None
    if search is not None:
        source_error = float(margin(np.array(sources), result.source_depth))
        ends = interval(np.array(sources), result.source_depth)
        search = replace(search, depth_error=source_error, depth_interval=ends)
    relief = 100 * share * ordinary_ground(length).relief
    added = [warning("band_assumes_noise", share=100 * _ASSUMED_NOISE)] if unmeasured else []
    added.append(note("band_covers", share=relief) if share else note("band_leaves_out"))
    kept = [_restated(notice, source_error) for notice in result.notices if notice not in added]
    result = replace(
        result,
        uncertainty=Uncertainty(z, low, high, source_error, len(sources)),
        strata=with_margins(result, profiles),
        source_search=search,
        notices=by_severity([*kept, *added]),
    )
    return with_quoted_errors(result)


def _noise_scales(solution: Solution, draws: int, unmeasured: bool, rng: np.random.Generator) -> Floats:
    """The noise level is itself an estimate, and more doubtful the fewer picks it rests on."""
    freedom, fit = max(solution.freedom, _LEAST_FREEDOM), solution.fit
    scales = np.sqrt(freedom / rng.chisquare(freedom, draws))
    if unmeasured:
        scales *= _ASSUMED_NOISE * np.median(fit.picks.t * fit.picks.weight) / fit.errors.noise
    return scales


def _draws(
    solution: Solution, scales: Floats, share: float, rng: np.random.Generator, progress: Progress
) -> Iterator[tuple[LayeredEarth | None, bool]]:
    """Each model, or None where its fit failed, and whether it has the boundaries of the one shown."""
    parameters = solution.project.parameters
    if not parameters.refine:
        yield from ((earth, True) for earth in inverted_again(solution, scales, rng))
        return
    # With few picks the errors are only assumed, and a scale for them would scale the allowance too.
    typical = float(np.median(scales)) if solution.scatter_is_unknown else 1.0
    structures: list[tuple[Fit, float, bool]] = []
    for fit, odds in [(solution.fit, 1.0), *rival_structures(solution, lambda _: progress(0.0))]:
        fit = replace(levelled(fit), errors=replace(fit.errors, noise=fit.errors.noise * typical))
        fit = with_allowance(fit, share, solution.time_shift_error)
        if not structures and not parameters.layers:
            structures += [(trial, chance, True) for trial, chance in with_hidden_layers(unsimplified(fit))]
        structures.append((fit, odds, fit.earth is solution.earth))
    # Each structure gets its share of the draws, to the nearest whole one.
    ends = np.cumsum([odds for _, odds, _ in structures])
    parts = np.split(scales / typical, np.round(ends[:-1] / ends[-1] * len(scales)).astype(int))
    for (fit, _, same_structure), part in zip(structures, parts, strict=True):
        if len(part):
            yield from ((earth, same_structure) for earth in refitted(unsimplified(fit), part, rng))


def _depths(result: Result, profiles: list[Profile]) -> Floats:
    edges = np.array([stratum.z_bottom for stratum in result.strata])
    found, end = result.strata[Solution.behind(result).known_strata :], edges[-1]
    if len(found) > 1 and found[-1].open_below:
        end = max(end, np.quantile(bases_in(profiles, found)[:, -2], _PAST_BOUNDARY))
    elif len(found) == 1 and found[0].half_space:
        # A lone half-space may have a gradient, and the band shows how large, as deep as rays would go.
        end = max(end, found[0].z_top + _RAY_DEPTH * max(fit.offset[-1] for fit in result.fits))
    return np.unique(
        np.concatenate([np.linspace(0, end, _DEPTHS), edges[:-1] * (1 - 1e-9), edges[:-1] * (1 + 1e-9)])
    )


def _restated(notice: Notice, source_error: float | None) -> Notice:
    """A source has one error: the band's replaces the linearised one."""
    if notice.code in ("source_found", "source_loose"):
        return replace(notice, values={**notice.values, "error": source_error})
    return notice


def _across_waveguides(result: Result, z: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """Widen the band to every thickness that fits; a thinner waveguide is slower, to give the same delay."""
    for guide in (guide for guide in result.waveguides if not guide.unique and guide.thickness > 0):
        base, under = guide.z_top + guide.thickness, z > guide.z_top
        inside, below = result.model.velocity([guide.z_top + guide.thickness / 2, base * (1 + 1e-9)])
        lifted = np.interp(z + guide.thickness - guide.thickness_min, z, high)
        lowered = np.interp(z + guide.thickness - guide.thickness_max, z, low)
        eta = np.sqrt(max(inside**-2 - below**-2, 0))
        thickness = np.maximum(z - guide.z_top, max(guide.thickness_min, guide.thickness / 5))
        slowest = np.hypot(eta * guide.thickness / thickness, 1 / below) ** -1
        roof = result.model.velocity(guide.z_top * (1 - 1e-9))
        slowest = np.maximum(slowest, result.project.parameters.waveguide_min_velocity or roof / 2)
        lowered = np.where(z < guide.z_top + guide.thickness_max, slowest, lowered)
        low = np.where(under, np.minimum(low, lowered), low)
        within = under & (z < guide.z_top + guide.thickness_max)
        low[within] = np.minimum.accumulate(low[within][::-1])[::-1]
        high = np.where(under, np.maximum(high, lifted), high)
    return low, high

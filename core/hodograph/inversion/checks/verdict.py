"""One word and one sentence on how far the model can be trusted, and the order of the messages under it."""

from collections.abc import Iterable

import numpy as np

from hodograph.errors import Notice, note
from hodograph.inversion.solution import Solution
from hodograph.result import Result, Verdict

_WRONG_UNITS = ("absurd_velocity",)
_IMPOSSIBLE = ("runaway_velocity", "too_fast_for_depth")
_MISFIT = ("very_noisy", "poor_fit", "layer_vanishes", "branch_bends_wrongly", "reflection_bends_wrongly")
_WRONG_WAVE = ("reflection_or_buried", "shaped_like_reflection")
_NO_DEPTH = ("no_depth", "nothing_below_known")
_SLOW_LAYER = ("waveguide_suggested",)
_CONFLICT = ("fact_conflicts", "facts_conflict_together")
_SEVERE = (*_WRONG_UNITS, *_WRONG_WAVE, *_CONFLICT, *_MISFIT, *_IMPOSSIBLE, *_SLOW_LAYER, *_NO_DEPTH)
"""Warnings that make a result poor, the most severe first."""

_ROOT_CAUSES = ("water_wave",)
"""Warnings that come before all others, which may only follow from them."""

_UNUSED_FACTS = (
    "fact_without_layer",
    "fact_without_base",
    "fact_in_known_layer",
    "fact_depth_impossible",
    "fact_velocity_impossible",
    "facts_need_refinement",
)

_SECONDARY = ("poor_fit", "uneven_ground", "unsplit_kinks", "possible_kink", "waveguide_suggested")
"""Notices that are dropped when a fact conflicts with the picks, since that fact causes the misfit."""

_ACTIONABLE = (
    "fact_differs",
    *_UNUSED_FACTS,
    "layers_too_few",
    "layers_too_many",
    "layers_not_uniform",
    "misses_origin",
    "unsplit_kinks",
    "blunder_kept",
    "sides_disagree",
    "waveguide_not_unique",
)
"""Warnings that come next, because one action of the interpreter's changes the model."""

_HANDLED = (
    "blunder_down_weighted",
    "more_blunders",
    "dead_trace",
    "more_dead_traces",
    "repeated_row",
    "more_repeated_rows",
)
"""Warnings of what the fit has already allowed for. They come last, and leave a result good."""

_ROUGH = 1.3
"""Ground with more than this multiple of the ordinary lateral change gives no better than a fair result."""

_TIGHT = 0.1
"""A good result has every depth and velocity within this share, at 90 %."""

_OPEN_RIVAL = -5.0
"""Smooth ground is a good result only if the log of the odds of every layered rival is below this."""

_FEW_PICKS = 5
"""The deepest layer rests on few picks if it has no more than this."""


def by_severity(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Warnings before notes, and those that matter most first."""
    leading = (*_ROOT_CAUSES, *_SEVERE, *_ACTIONABLE)

    def severity(notice: Notice) -> tuple[bool, int]:
        rank = (
            leading.index(notice.code) if notice.code in leading else len(leading) + (notice.code in _HANDLED)
        )
        return notice.level != "warning", rank

    return tuple(sorted(notices, key=severity))


def without_secondary_warnings(notices: list[Notice]) -> list[Notice]:
    conflict = any(notice.code in _CONFLICT for notice in notices)
    return [notice for notice in notices if not (conflict and notice.code in _SECONDARY)]


def verdict_of(solution: Solution, result: Result) -> Verdict:
    codes = {notice.code for notice in result.notices if notice.level == "warning"}
    notes = {notice.code for notice in result.notices}
    if reason := _reason_to_distrust(codes):
        return Verdict("poor", reason)
    last = result.strata[-1]
    # A half-space's thickness means nothing, so the model reaches only to its top.
    depth, zone = last.z_top if last.half_space else last.z_bottom, solution.earth.zones[-1]
    if zone.base == "open" and len(solution.earth.zones) > 1 and 0 < zone.rays <= _FEW_PICKS:
        return Verdict("fair", note("verdict_few_picks", depth=last.z_top, count=zone.rays))
    if _largest_relative_error(solution) > _TIGHT:
        return Verdict("fair", note("verdict_loose", depth=depth))
    if codes.difference(_HANDLED):
        return Verdict("fair", note("verdict_see_warnings", depth=depth))
    if "reflection_only" in notes:
        return Verdict("fair", note("verdict_means_only", depth=depth))
    if "layer_doubtful" in notes or _may_be_layered(solution):
        return Verdict("fair", note("verdict_rival", depth=depth))
    if solution.fit.errors.size("lateral") > _ROUGH or solution.fit.errors.size("swell"):
        return Verdict("fair", note("verdict_uneven", depth=depth))
    return Verdict("good", note("verdict_half_space" if last.half_space else "verdict_reliable", depth=depth))


def _reason_to_distrust(codes: set[str]) -> Notice | None:
    reasons = (
        (_WRONG_UNITS, note("verdict_units")),
        (_WRONG_WAVE, note("verdict_wrong_wave")),
        (_CONFLICT, note("verdict_fact_conflict")),
        (_MISFIT, note("verdict_misfit")),
        (_IMPOSSIBLE, note("verdict_impossible")),
        (_SLOW_LAYER, note("verdict_slow_layer")),
        (_NO_DEPTH, note("verdict_no_depth")),
    )
    return next((reason for causes, reason in reasons if codes.intersection(causes)), None)


def _may_be_layered(solution: Solution) -> bool:
    """A smooth curve can bend to fit relief and kinks alike, so its own errors understate the uncertainty."""
    rivals = solution.rivals if len(solution.earth.zones) == 1 else None
    return any(rival.shown and rival.score > _OPEN_RIVAL for rival in rivals or ())


def _largest_relative_error(solution: Solution) -> float:
    """The largest linearised 90 % error of a boundary's depth or a layer's velocity, as a share of it."""
    errors, earth = solution.model_errors, solution.earth
    return float(np.max(np.append(errors.bases / earth.tops[1:], errors.velocities), initial=0))

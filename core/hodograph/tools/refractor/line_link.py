"""The project's survey as the method's spread, and the spread's edits carried back into the survey.

The method wants one curve of first arrivals for each shot, in km and true times. A shot's branches are
joined for it, in their order.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from hodograph.errors import HodographError
from hodograph.survey import editing, shots
from hodograph.survey.phase import WaveType
from hodograph.survey.project import Curve, Project
from hodograph.survey.table import Source, Survey
from hodograph.survey.waves import all_curves, of_wave, with_wave
from hodograph.tools.refractor.spread import Shot, Spread

_COLUMNS = ("x", "t", "error", "excluded")


def spread_in_use(saved: Spread, project: Project) -> Spread:
    """The tool's settings and crossovers on the project's survey.

    Picks that an earlier release saved with the tool come first, until they are `moved_to_survey`.
    """
    if saved.shots:
        return saved
    survey, km = shots.survey_of(project), project.parameters.km_per_unit
    wave, listed = _wave(saved, survey), []
    for source in () if _is_empty(survey) else survey.sources:
        x = source.x * km if source.placed else None
        split = next((s for s in saved.splits if s.x == x and s.source in (None, source.id)), Shot())
        curve = _first_arrivals(of_wave(shots.alone(project, survey, source.id), wave))
        listed.append(Shot(x, curve, split.left, split.right, depth=source.depth, source=source.id))
    surface = tuple((x * km, height) for x, height in survey.ground) or saved.surface
    return replace(
        saved, shots=tuple(listed), surface=surface, wave=saved.wave or ("S" if wave == "S" else None)
    )


def carried_back(project: Project, saved: Spread, edited: Spread) -> tuple[Project, Spread]:
    """The project with the edited picks, positions and ground, and what is left for the tool to keep."""
    survey, km = shots.survey_of(project), project.parameters.km_per_unit
    before = spread_in_use(saved, project)
    wave = _wave(saved, survey) if len(survey.picks) else edited.wave or "P"
    after = _with_ids(_paired([shot for shot in edited.shots if shot != Shot()]), survey)
    known = {shot.source: shot for shot in before.shots}
    sources = {
        key: _placed(
            survey.source(key) if key in known else Source(key, 0.0, shot.depth, auto_split=True), shot.x, km
        )
        for key, shot in after.items()
        if key not in known or shot.x != known[key].x
    }
    gone = {source.id for source in survey.sources if source.id not in known or source.id not in after}
    survey, curves = survey.without_sources(gone).with_sources(sources.values()), {}
    for key, shot in after.items():
        whole, was = shots.alone(project, survey, key), known.get(key, Shot()).curve
        if shot.curve != was:
            whole = with_wave(whole, _with_first_arrivals(of_wave(whole, wave), was, shot.curve))
        if len(shot.other):
            other = replace(of_wave(whole, "P" if wave == "S" else "S"), refracted=())
            whole = with_wave(whole, _with_first_arrivals(other, Curve(), shot.other))
        if shot.curve != was or len(shot.other):
            curves[key] = dict(all_curves(whole))
    survey = survey.with_curves(curves) if after else survey.with_sources([Source(0)])
    if edited.surface != before.surface or not survey.ground:
        survey = replace(survey, ground=tuple((x / km, height) for x, height in edited.surface))
    splits = tuple(
        Shot(shot.x, left=shot.left, right=shot.right, source=key)
        for key, shot in after.items()
        if shot.left or shot.right
    )
    together = shots.shows_all(project) or not shots.is_line(project)
    return shots.in_view(project, survey, together=together), replace(
        edited, shots=(), surface=(), splits=splits
    )


def moved_to_survey(project: Project, spread: Spread, *, replacing: bool) -> tuple[Project, Spread]:
    """The project with a spread's shots in place of its own or beside them, and what the tool keeps."""
    if replacing:
        project = shots.in_view(project, Survey((Source(0),)))
    bare = replace(spread, shots=(), surface=(), splits=())
    present = spread_in_use(bare, project)
    added = tuple(replace(shot, source=None) for shot in spread.shots)
    surface = tuple(sorted((dict(spread.surface) | dict(present.surface)).items()))
    return carried_back(project, bare, replace(bare, shots=present.shots + added, surface=surface))


def _is_empty(survey: Survey) -> bool:
    """Whether it is that of a new project, whose one source is no shot yet."""
    (source, *others) = survey.sources
    return not others and not source.x and all(map(editing.is_blank, survey.curves(source.id).values()))


def _wave(saved: Spread, survey: Survey) -> WaveType:
    """The wave asked for, if the survey has it."""
    present: set[WaveType] = {phase.wave for phase in set(survey.picks.phase)}
    return saved.wave if saved.wave and saved.wave in present else min(present, default="P")


def _paired(listed: Sequence[Shot]) -> list[Shot]:
    """A pasted shot that has only the other wave's picks joins the shot at its position."""
    paired = [shot for shot in listed if shot.source is not None or len(shot.curve) or not len(shot.other)]
    for lone in (shot for shot in listed if shot.source is None and not len(shot.curve) and len(shot.other)):
        free = (n for n, shot in enumerate(paired) if shot.x == lone.x and not len(shot.other))
        if (number := next(free, None)) is None:
            paired.append(lone)
        else:
            paired[number] = replace(paired[number], other=lone.other)
    return paired


def _with_ids(listed: Sequence[Shot], survey: Survey) -> dict[int, Shot]:
    """Each shot by the id of its source. New shots get new ids."""
    new = count(0 if _is_empty(survey) else survey.next_source_id)
    return {next(new) if shot.source is None else shot.source: shot for shot in listed}


def _placed(source: Source, x: float | None, km_per_unit: float) -> Source:
    return replace(source, x=(x or 0.0) / km_per_unit, placed=x is not None)


def _first_arrivals(view: Project) -> Curve:
    """A lone branch keeps its rows and stray cells. Of several picks on one trace, the later are excluded."""
    km = view.parameters.km_per_unit
    curves = [replace(c, x=c.x * km, t=view.times(c)) for c in view.refracted] or [Curve()]
    if len(curves) == 1:
        return curves[0]
    enabled = any(curve.enabled for curve in curves if len(curve))
    curves = [replace(curve, excluded=curve.excluded | (enabled and not curve.enabled)) for curve in curves]
    x, t, error, excluded = (np.concatenate([getattr(c, name) for c in curves]) for name in _COLUMNS)
    order = np.lexsort((t, excluded, x))
    excluded[order[1:]] |= np.diff(x[order]) == 0
    return Curve(x, t, error, excluded, enabled=enabled)


def _with_first_arrivals(view: Project, before: Curve, after: Curve) -> Project:
    """Only what was edited changes. Among several branches, a new pick would have none to go to."""
    x = after.x / view.parameters.km_per_unit
    typed = replace(after, x=x, t=after.t - view.times(replace(after, x=x, t=0 * x)))
    if len(view.refracted) < 2:
        return replace(view, refracted=(typed,))
    if len(after) != len(before) or after.stray or not np.array_equal(after.rows, before.rows):
        raise HodographError("refractor_line_has_branches")
    curves, start = [], 0
    for curve in view.refracted:
        part, start = slice(start, start + len(curve)), start + len(curve)
        edits = {
            name: np.where(
                (getattr(after, name) != getattr(before, name))[part],
                getattr(typed, name)[part],
                getattr(curve, name),
            )
            for name in _COLUMNS
        }
        enabled = curve.enabled if after.enabled == before.enabled else after.enabled
        curves.append(replace(curve, enabled=enabled, **edits))
    return replace(view, refracted=tuple(curves))

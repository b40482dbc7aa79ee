"""A project's line as the method's spread, and the spread's edits carried back into the line.

The method wants one curve of first arrivals for each shot, in km and true times. A shot's branches are
joined for it, in their order.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError
from hodograph.survey import editing, shots
from hodograph.survey.phase import WaveType
from hodograph.survey.project import Curve, LineShot, Project
from hodograph.survey.waves import of_wave, waves_in, with_wave
from hodograph.tools.refractor.spread import Shot, Spread

_COLUMNS = ("x", "t", "error", "excluded")


def uses_line(saved: Spread, project: Project) -> bool:
    """Picks that the tool holds itself, as all did before projects held lines, come first."""
    return not saved.shots and shots.is_line(project)


def spread_in_use(saved: Spread, project: Project) -> Spread:
    """The tool's own spread, or else its settings and crossovers on the project's line."""
    if not uses_line(saved, project):
        return saved
    km, splits = project.parameters.km_per_unit, {split.x: split for split in saved.splits}
    views = _views(project, wave := _wave(saved, project))
    listed = [
        replace(splits.get(x := view.parameters.source_x * km, Shot(x)), curve=_first_arrivals(view))
        for view in views
    ]
    surface = tuple((x * km, height) for x, height in shots.line_of(project).surface)
    return replace(
        saved, shots=tuple(listed), surface=surface, wave=saved.wave or ("S" if wave == "S" else None)
    )


def carried_back(project: Project, saved: Spread, edited: Spread) -> tuple[Project, Spread]:
    """The project with the edited picks, positions and ground, and what is left for the tool to keep."""
    before, km = spread_in_use(saved, project), project.parameters.km_per_unit
    after = [shot for shot in edited.shots if shot != Shot()]
    if any(shot.x is None or len(shot.other) for shot in after):
        raise HodographError("refractor_line_needs_shot")
    listed, wave = shots.shots_of(project), _wave(saved, project)
    origins, kept = _origins(before.shots, after), []
    for shot, origin in zip(after, origins, strict=True):
        own = LineShot(auto_split=True) if origin is None else listed[origin]
        was = Shot() if origin is None else before.shots[origin]
        whole = shots.alone(project, own)
        if shot.x is not None and shot.x != was.x:
            whole = replace(whole, parameters=replace(whole.parameters, source_x=shot.x / km))
        if shot.curve != was.curve:
            whole = with_wave(whole, _with_first_arrivals(of_wave(whole, wave), was.curve, shot.curve))
        kept.append(shots.shots_of(whole)[0])
    in_view = shots.number_in_view(project)
    project = shots.with_shots(
        project, kept or [LineShot()], origins.index(in_view) if in_view in origins else 0
    )
    if edited.surface != before.surface:
        project = shots.with_line(project, surface=tuple((x / km, height) for x, height in edited.surface))
    splits = tuple(
        Shot(shot.x, left=shot.left, right=shot.right) for shot in after if shot.left or shot.right
    )
    return project, replace(edited, shots=(), surface=saved.surface, splits=splits)


def moved_to_line(project: Project, saved: Spread) -> tuple[Project, Spread]:
    """The project with the tool's own shots added to its line, and what is left for the tool to keep."""
    own = [shot for shot in saved.shots if not editing.is_blank(shot.curve) or len(shot.other)]
    if len(own) < 2 or any(shot.x is None for shot in own):
        raise HodographError("refractor_line_needs_positions")
    first, second = ("S", "P") if saved.wave == "S" else ("P", "S")
    added = []
    for shot in own:
        single = shots.alone(Project(), LineShot(source_x=shot.x or 0.0, auto_split=True))
        for wave, curve in ((first, shot.curve), (second, shot.other)):
            single = with_wave(single, replace(of_wave(single, wave), refracted=(curve,)))  # type: ignore[arg-type]
        added.append(single)
    splits = tuple(Shot(shot.x, left=shot.left, right=shot.right) for shot in own if shot.left or shot.right)
    line = shots.add_shots(project, shots.join_shots(added, saved.surface))
    return line, replace(saved, shots=(), surface=(), splits=splits)


def _wave(saved: Spread, project: Project) -> WaveType:
    """The wave asked for, if the line has it."""
    present = {wave for shot in shots.shots_of(project) for wave in waves_in(shots.alone(project, shot))}
    return saved.wave if saved.wave and saved.wave in present else min(present, default="P")


def _views(project: Project, wave: WaveType) -> list[Project]:
    return [of_wave(shots.alone(project, shot), wave) for shot in shots.shots_of(project)]


def _origins(before: Sequence[Shot], after: Sequence[Shot]) -> list[int | None]:
    """Which earlier shot each one is: the same picks in the same place of the table, or the same position."""
    staying = [n for n, (old, new) in enumerate(zip(before, after, strict=False)) if old.x == new.x]
    free, origins = [number for number in range(len(before)) if number not in staying], list[int | None]()
    for number, shot in enumerate(after):
        moved = (
            number
            if number in free and len(after) >= len(before) and shot.curve == before[number].curve
            else None
        )
        origin = number if number in staying else next((n for n in free if before[n].x == shot.x), None)
        origins.append(origin if moved is None else moved)
        free = [other for other in free if other != origins[-1]]
    return origins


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

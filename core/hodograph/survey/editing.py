"""Edits of a project's picks and curves. Each returns a new project and leaves the old one whole.

A pick takes its error and its exclusion wherever it goes. A branch takes along the two reflections from
its base and its mark in `waveguide_after`. Indices count from 0.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError, Place
from hodograph.limits import MOST_CURVES
from hodograph.numerics.arrays import Flags
from hodograph.survey.curve import PICK_COLUMNS
from hodograph.survey.phase import Kind
from hodograph.survey.project import Curve, Project, StrayCell
from hodograph.survey.reflector import Reflector

Picks = Mapping[tuple[Kind, int], ArrayLike]
"""For each curve, the indices of some of its picks."""


def is_blank(curve: Curve) -> bool:
    """Whether the curve's columns hold nothing at all."""
    return not len(curve) and not curve.stray


def row_count(curve: Curve) -> int:
    """How many table rows the curve takes, gaps included."""
    return 1 + max([int(curve.rows.max(initial=-1)), *(cell.row for cell in curve.stray)])


def curve_at(curves: Sequence[Curve], index: int) -> Curve:
    """A table's curve; beyond the table's end, an empty one."""
    return curves[index] if index < len(curves) else Curve()


def trimmed(curves: Sequence[Curve]) -> tuple[Curve, ...]:
    """The curves without the blank ones at the end."""
    filled = [index for index, curve in enumerate(curves) if not is_blank(curve)]
    return tuple(curves[: filled[-1] + 1]) if filled else ()


def with_table(project: Project, kind: Kind, curves: Iterable[Curve]) -> Project:
    if kind == "refracted":
        return replace(project, refracted=tuple(curves))
    return replace(project, reflected=tuple(curves))


def with_curve(project: Project, kind: Kind, index: int, curve: Curve) -> Project:
    """Put a curve in a table, which grows by empty curves if it must."""
    table = project.table(kind)
    count = max(len(table), index + 1)
    return with_table(project, kind, (curve if n == index else curve_at(table, n) for n in range(count)))


def move_pick(
    project: Project, kind: Kind, index: int, pick: int, *, time: float, offset: float | None = None
) -> Project:
    """Give a pick a new travel time (s, not reduced) and, if given, a new offset (km) on its own side."""
    curve, parameters = project.table(kind)[index], project.parameters
    x, t = curve.x.copy(), curve.t.copy()
    if offset is not None:
        side = -1.0 if x[pick] < parameters.source_x else 1.0
        x[pick] = parameters.source_x + side * max(offset, 0.0) / parameters.km_per_unit
    t[pick] = 0.0
    t[pick] = time - project.times(replace(curve, x=x, t=t))[pick]
    return with_curve(project, kind, index, replace(curve, x=x, t=t))


def exclude_picks(project: Project, picks: Picks, excluded: bool = True) -> Project:
    """Take picks out of the run, or bring them back. They stay in the table."""
    for (kind, index), chosen in picks.items():
        curve = project.table(kind)[index]
        flags = np.where(_mask(curve, chosen), excluded, curve.excluded)
        project = with_curve(project, kind, index, replace(curve, excluded=flags))
    return project


def delete_picks(project: Project, picks: Picks) -> Project:
    """Remove picks. The rows below them move up."""
    for (kind, index), chosen in picks.items():
        curve = project.table(kind)[index]
        project = with_curve(project, kind, index, only(curve, ~_mask(curve, chosen)))
    return project


def move_picks(project: Project, picks: Picks, kind: Kind, index: int) -> Project:
    """Move picks to a curve, which may lie beyond the table's end, and sort that curve by X."""
    leaving = {key: chosen for key, chosen in sorted(picks.items()) if key != (kind, index)}
    sources = [(project.table(table)[number], chosen) for (table, number), chosen in leaving.items()]
    arriving = [replace(only(curve, _mask(curve, chosen)), stray=()) for curve, chosen in sources]
    if not any(map(len, arriving)):
        return project
    target = curve_at(project.table(kind), index)
    return with_curve(delete_picks(project, leaving), kind, index, joined([target, *arriving]))


def destinations(project: Project) -> list[tuple[Kind, int]]:
    """The curves that picks may be moved to: a new branch and a new boundary too, but no new interlayer."""
    branches, reflected = len(trimmed(project.refracted)), trimmed(project.reflected)
    layers = max(branches, Reflector.in_column(len(reflected) - 1).layer + 2)
    reflectors = (reflector for layer in range(layers) for reflector in Reflector.under(layer))
    columns = [r.column for r in reflectors if not (r.interlayer and is_blank(curve_at(reflected, r.column)))]
    indices: dict[Kind, Iterable[int]] = {"refracted": range(branches + 1), "reflected": columns}
    return [(kind, index) for kind, own in indices.items() for index in own]


def split_branch(project: Project, branch: int, offsets: Iterable[float]) -> Project:
    """Cut a branch at offsets (km). A pick on a cut starts the farther part; no part is left empty."""
    curve = project.refracted[branch]
    part_of = np.searchsorted(sorted(offsets), project.offsets(curve), side="right")
    if len(np.unique(part_of)) < 2:
        return project
    first, *others = (part_of == part for part in np.unique(part_of))
    bare = replace(curve, stray=(), name="")
    parts = [only(curve, first), *(only(bare, chosen) for chosen in others)]
    order = _order(project, "refracted")
    order[branch:branch] = [None] * len(others)
    project = _rearranged(project, "refracted", order)
    for number, part in enumerate(parts, branch):
        project = with_curve(project, "refracted", number, part)
    return project


def move_break(project: Project, branch: int, offset: float) -> Project:
    """Share the picks of a branch and the next one anew, so that the next starts at this offset (km).

    Each keeps picks at two offsets, or as many as it had if they are fewer.
    """
    pair = project.refracted[branch : branch + 2]
    near, far = (np.unique(project.offsets(curve)[project.used(curve)]) for curve in pair)
    every = np.union1d(near, far)
    first = np.clip(every.searchsorted(offset), min(len(near), 2), len(every) - min(len(far), 2))
    cut = float(np.clip(offset, np.nextafter(every[first - 1], np.inf), every[first]))
    inward = np.flatnonzero(project.offsets(pair[1]) < cut)
    project = move_picks(project, {("refracted", branch + 1): inward}, "refracted", branch)
    outward = np.flatnonzero(project.offsets(project.refracted[branch]) >= cut)
    return move_picks(project, {("refracted", branch): outward}, "refracted", branch + 1)


def merge_branches(project: Project, first: int, last: int) -> Project:
    """Join the branches from `first` to `last` into one, sorted by X.

    The picks of a branch that is switched off join as excluded ones, unless all the branches are off.
    """
    curves = [curve_at(project.refracted, branch) for branch in range(first, last + 1)]
    if len(curves) < 2:
        return project
    if any(curve.enabled for curve in curves):
        curves = [replace(c, excluded=c.excluded | (not c.enabled), enabled=True) for c in curves]
    project = with_curve(project, "refracted", last, joined(curves))
    return remove_curves(project, "refracted", range(first, last))


def insert_curve(project: Project, kind: Kind, index: int) -> Project:
    """Make room for an empty curve before the one at `index`."""
    order = _order(project, kind)
    if index >= len(order):
        return project
    order.insert(index, None)
    return _rearranged(project, kind, order)


def remove_curves(project: Project, kind: Kind, indices: Collection[int]) -> Project:
    """Remove whole curves. A branch cannot go while reflections from its base remain."""
    if kind == "refracted":
        for reflector, curve in project.reflections():
            if reflector.layer in indices and len(curve):
                place = Place("reflected", reflector.column)
                raise HodographError(
                    "edit_strands_reflection", place, branch=reflector.layer + 1, curve=place
                )
    return _rearranged(project, kind, [index for index in _order(project, kind) if index not in indices])


def move_curve(project: Project, kind: Kind, index: int, target: int) -> Project:
    """Change the order of a table's curves, so that the one at `index` ends up at `target`."""
    order = _order(project, kind, max(index, target) + 1)
    order.insert(target, order.pop(index))
    return _rearranged(project, kind, order)


def append_project(project: Project, other: Project) -> Project:
    """Add another project's curves as deeper ones, with the offsets and travel times they have there.

    Its branches follow the last branch here, and its reflections follow their branches. Reflections that
    come without branches keep their own columns if those are free.
    """
    has_branches = not all(map(is_blank, other.refracted))
    taken = [reflector for reflector, curve in project.reflections() if not is_blank(curve)]
    wanted = [reflector for reflector, curve in other.reflections() if not is_blank(curve)]
    shift = len(trimmed(project.refracted)) if has_branches else 0
    if any(reflector.lowered(shift) in taken for reflector in wanted):
        shift = max(shift, taken[-1].layer + 1)
    for kind, index, curve in other.curves():
        if not is_blank(curve):
            target = lowered_index(kind, index, shift)
            project = with_curve(project, kind, target, _reframed(curve, other, project))
    marks = {*project.parameters.waveguide_after, *(n + shift for n in other.parameters.waveguide_after)}
    return _with_waveguides(project, marks)


def lowered_index(table: str, index: int, branches: int) -> int:
    """A curve's index in its table once that many branches have been put above it."""
    return Reflector.in_column(index).lowered(branches).column if table == "reflected" else index + branches


def _mask(curve: Curve, picks: ArrayLike) -> Flags:
    mask = np.zeros(len(curve), bool)
    mask[np.asarray(picks, np.intp)] = True
    return mask


def only(curve: Curve, keep: Flags) -> Curve:
    """The curve with only these picks, and the rows of the others closed up."""
    gone = np.sort(curve.rows[~keep])
    rows = curve.rows[keep] - np.searchsorted(gone, curve.rows[keep])
    stray = tuple(cell._replace(row=cell.row - int(np.searchsorted(gone, cell.row))) for cell in curve.stray)
    picks = {name: getattr(curve, name)[keep] for name in PICK_COLUMNS}
    return replace(curve, rows=rows, stray=stray, **picks)


def joined(curves: Sequence[Curve]) -> Curve:
    """All the picks by rising X, and under them the stray cells, in a curve named like the first."""
    order = np.argsort(np.concatenate([curve.x for curve in curves]), kind="stable")
    picks: dict[str, Any] = {
        name: np.concatenate([getattr(curve, name) for curve in curves])[order] for name in PICK_COLUMNS
    }
    stray: list[StrayCell] = []
    for curve in curves:
        start = stray[-1].row + 1 if stray else len(order)
        rows = {row: new for new, row in enumerate(sorted({cell.row for cell in curve.stray}), start)}
        stray += [cell._replace(row=rows[cell.row]) for cell in sorted(curve.stray)]
    return replace(curves[0], rows=np.arange(len(order)), stray=tuple(stray), **picks)


def _reframed(curve: Curve, source: Project, target: Project) -> Curve:
    """A curve of `source` in the table coordinates of `target`: its origin, unit and reduction."""
    old, new = source.parameters, target.parameters
    moved = curve
    if (old.source_x, old.km_per_unit) != (new.source_x, new.km_per_unit):
        moved = replace(curve, x=new.source_x + (curve.x - old.source_x) * old.km_per_unit / new.km_per_unit)
    if old.input_reduction_velocity != new.input_reduction_velocity:
        moved = replace(moved, t=source.times(curve) - (target.times(moved) - moved.t))
    return moved


def _order(project: Project, kind: Kind, least: int = 0) -> list[int | None]:
    """The table's present order. A branch counts if only its reflections or its waveguide mark are given."""
    count = len(project.table(kind))
    if kind == "refracted":
        marked = [number for number in project.parameters.waveguide_after if number <= MOST_CURVES]
        count = max([count, *(reflector.layer + 1 for reflector, _ in project.reflections()), *marked])
    return list(range(max(count, least)))


def _rearranged(project: Project, kind: Kind, order: Sequence[int | None]) -> Project:
    """The project with one table's curves in this order, where None stands for a new, empty curve."""

    def taken(curves: Sequence[Curve], indices: Iterable[int | None]) -> tuple[Curve, ...]:
        return trimmed([Curve() if index is None else curve_at(curves, index) for index in indices])

    if kind == "reflected":
        return replace(project, reflected=taken(project.reflected, order))
    columns = [
        None if old is None else reflector._replace(layer=old).column
        for new, old in enumerate(order)
        for reflector in Reflector.under(new)
    ]
    marked = project.parameters.waveguide_after
    marks = [new for new, old in enumerate(order, 1) if old is not None and old + 1 in marked]
    project = replace(
        project, refracted=taken(project.refracted, order), reflected=taken(project.reflected, columns)
    )
    return _with_waveguides(project, marks)


def _with_waveguides(project: Project, marks: Iterable[int]) -> Project:
    return replace(project, parameters=replace(project.parameters, waveguide_after=tuple(sorted(marks))))

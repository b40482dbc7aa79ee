"""P and S curves in one project, and the phase of each.

Everything else works on one wave at a time: `of_wave` gives a project of that wave alone, and `with_wave`
takes it back after an edit.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from hodograph.numerics.scatter import mean_slope
from hodograph.survey import editing
from hodograph.survey.curve import in_tables, main_tables
from hodograph.survey.phase import TABLES, WAVES, Phase, WaveType
from hodograph.survey.project import Curve, Project, Tables

_FASTER = 1.1
"""A branch with this many times a reflection's moveout velocity travels under that reflector."""


def tables_of(project: Project, wave: WaveType) -> Tables:
    if wave == project.wave:
        return Tables(project.refracted, project.reflected)
    return project.shear if wave == "S" else Tables()


def waves_in(project: Project) -> list[WaveType]:
    """The waves that have a curve."""
    return [wave for wave in WAVES if _is_filled(tables_of(project, wave))]


def of_wave(project: Project, wave: WaveType) -> Project:
    """The project with that wave's curves alone."""
    if wave == project.wave and project.shear == Tables():
        return project
    refracted, reflected = tables_of(project, wave)
    return replace(project, refracted=refracted, reflected=reflected, wave=wave, shear=Tables())


def with_wave(project: Project, edited: Project) -> Project:
    """The project with the curves of `edited`'s wave. Marks of waveguides follow the leading wave's edits."""
    tables = {wave: tables_of(edited if wave == edited.wave else project, wave) for wave in WAVES}
    if edited.wave == project.wave:
        project = replace(project, parameters=edited.parameters)
    return with_tables(project, tables["P"], tables["S"])


def with_tables(project: Project, p: Tables, s: Tables) -> Project:
    return replace(project, **main_tables(p, s))


def all_curves(project: Project) -> Iterator[tuple[Phase, Curve]]:
    """The curves of both waves."""
    for name, (wave, kind) in TABLES.items():
        for column, curve in enumerate(getattr(tables_of(project, wave), kind)):
            yield Phase.in_column(name, column), curve


def curve_of(project: Project, phase: Phase) -> Curve:
    return editing.curve_at(getattr(tables_of(project, phase.wave), phase.kind), phase.column)


def with_curves(project: Project, curves: Mapping[Phase, Curve]) -> Project:
    """The project with these curves and no others."""
    return replace(project, **in_tables(curves))


def append_waves(project: Project, other: Project) -> Project:
    """Add another project's curves as deeper ones, each wave's under its own."""
    for wave in waves_in(other):
        project = with_wave(project, editing.append_project(of_wave(project, wave), of_wave(other, wave)))
    return project


def change_role(project: Project, source: Phase, target: Phase) -> Project:
    """Make a curve another wave, branch or reflection. The curves that are in its way move down.

    The branches under a branch that leaves move up, unless reflections from its base hold its place. It
    holds the place itself if it becomes that reflection, and the next branch is too fast for its layer.
    """
    view, kind, index = of_wave(project, source.wave), source.kind, source.column
    curve = curve_of(project, source)
    if source == target or editing.is_blank(curve):
        return project
    if source.table == target.table and kind == "refracted":
        return with_wave(project, editing.move_curve(view, kind, index, target.column))
    view = editing.with_curve(view, kind, index, Curve())
    stays = target == source._replace(kind="reflected") and _lies_under(project, source.lowered(1), curve)
    if kind == "refracted" and not (stays or any(r.layer == index and len(c) for r, c in view.reflections())):
        view = editing.remove_curves(view, kind, [index])
    project = with_wave(project, editing.with_table(view, kind, editing.trimmed(view.table(kind))))
    view = of_wave(project, target.wave)
    if target.kind == "refracted" and not editing.is_blank(curve_of(view, target)):
        view = editing.insert_curve(view, target.kind, target.column)
    while not editing.is_blank(curve):
        displaced = curve_of(view, target)
        view = editing.with_curve(view, target.kind, target.column, curve)
        curve, target = displaced, target.lowered(1)
    return with_wave(project, view)


def in_other_wave(project: Project, phase: Phase) -> Phase:
    """Where a curve belongs among those of the other wave: a branch under all that are slower."""
    other: WaveType = "S" if phase.wave == "P" else "P"
    if phase.kind == "reflected":
        return phase._replace(wave=other)
    own = _slope(project, curve_of(project, phase))
    slower = [n for n, c in enumerate(tables_of(project, other).refracted) if _slope(project, c) >= own > 0]
    return Phase(other, "refracted", max(slower, default=-1) + 1)


def on_one_side(project: Project, sign: int) -> Project:
    """With the picks excluded that lie on the other side of the source than that of this sign."""
    source = project.parameters.source_x
    curves = {
        phase: replace(curve, excluded=curve.excluded | (sign * (curve.x - source) < 0))
        for phase, curve in all_curves(project)
    }
    return with_curves(project, curves)


def _lies_under(project: Project, branch: Phase, reflection: Curve) -> bool:
    x, t = project.offsets(reflection), project.times(reflection)
    moveout = mean_slope(x * x, t * t) if len(x) else 0.0
    return (_FASTER * _slope(project, curve_of(project, branch))) ** 2 < moveout


def _slope(project: Project, curve: Curve) -> float:
    x, t = project.offsets(curve), project.times(curve)
    return (mean_slope(x, t) or float(np.sum(t) / max(np.sum(x), 1e-12))) if len(curve) else 0.0


def _is_filled(tables: Tables) -> bool:
    return not all(editing.is_blank(curve) for table in tables for curve in table)

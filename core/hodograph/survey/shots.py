"""A project's shots: turning from one to another, adding and removing them, and all their picks as a line.

The shot in view stands in the project's own tables, so whatever edits or inverts one shot needs to know
nothing of the others. Shots count from 0 along the line. Each function returns a new project.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hodograph.errors import Notice, Place, note
from hodograph.numerics.arrays import Integers
from hodograph.survey.editing import exclude_picks, is_blank, with_curve
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase import KINDS, WAVES, Kind, Phase, table_name
from hodograph.survey.project import OWN_PARAMETERS, Curve, LineOfShots, LineShot, Project, Tables
from hodograph.survey.waves import append_waves, with_curves


def shot_count(project: Project) -> int:
    return 1 + len(project.line.others) if project.line else 1


def is_line(project: Project) -> bool:
    return shot_count(project) > 1


def shows_all(project: Project) -> bool:
    """Whether the shots are shown together, rather than one at a time."""
    return is_line(project) and line_of(project).together


def line_of(project: Project) -> LineOfShots:
    return project.line or LineOfShots()


def shots_of(project: Project) -> list[LineShot]:
    """Every shot, the one in view included. Shots at one position keep their order."""
    line = line_of(project)
    listed = [*line.others[: line.position], _in_tables(project), *line.others[line.position :]]
    return sorted(listed, key=lambda shot: shot.source_x)


def number_in_view(project: Project) -> int:
    """The shot may have been moved past others since it was turned to."""
    line, x = line_of(project), project.parameters.source_x
    return sum((shot.source_x, at >= line.position) < (x, True) for at, shot in enumerate(line.others))


def same_shot(project: Project, other: Project) -> bool:
    """Whether two states of a project have the same shot in view, though it may have been edited."""
    if shot_count(project) == shot_count(other):
        return line_of(project).position == line_of(other).position
    return project.parameters.source_x == other.parameters.source_x


def with_line(project: Project, **changes: Any) -> Project:
    """Change fields of the project's `line`. A line that says nothing is dropped."""
    line = replace(line_of(project), **changes)
    return replace(project, line=line if line.others or line.surface else None)


def with_shots(project: Project, shots: Sequence[LineShot], in_view: int) -> Project:
    """The project with just these shots, in any order, and that one of them in its tables."""
    order = sorted(range(len(shots)), key=lambda number: shots[number].source_x)
    others = tuple(shots[number] for number in order if number != in_view)
    return with_line(_holding(project, shots[in_view]), others=others, position=order.index(in_view))


def turn_to(project: Project, number: int | None) -> Project:
    """Bring a shot into view, or with None show them all."""
    if number is None:
        return with_line(project, together=True)
    return with_line(with_shots(project, shots_of(project), number), together=False)


def alone(project: Project, shot: LineShot) -> Project:
    """One shot as a project of its own, with the parameters that the line shares."""
    return replace(_holding(project, shot), line=None)


def add_shot(project: Project, x: float) -> Project:
    """Add an empty shot, to be split into branches as the one in view is, and turn to it."""
    shots = [*shots_of(project), LineShot(source_x=x, auto_split=project.parameters.auto_split)]
    return with_line(with_shots(project, shots, len(shots) - 1), together=False)


def remove_shot(project: Project) -> Project:
    """Remove the shot in view, which must not be the only one, and turn to the next."""
    shots, number = shots_of(project), number_in_view(project)
    del shots[number]
    return with_shots(project, shots, min(number, len(shots) - 1))


def join_shots(projects: Sequence[Project], surface: Iterable[tuple[float, float]] = ()) -> Project:
    """Projects of one shot each as a line, shown together. The first gives all that they share."""
    joined = with_shots(projects[0], [_in_tables(project) for project in projects], 0)
    return with_line(joined, surface=tuple(surface), together=True)


def add_shots(project: Project, other: Project) -> Project:
    """Add the shots and the ground of another project. Shots here that hold nothing make way."""
    kept = [shot for shot in shots_of(project) if not all(map(is_blank, shot.refracted + shot.reflected))]
    added = [_reframed(shot, other, project) for shot in shots_of(other)]
    surface = sorted((dict(line_of(other).surface) | dict(line_of(project).surface)).items())
    project = with_shots(project, [*kept, *added], len(kept) + number_in_view(other))
    return with_line(project, surface=tuple(surface), together=line_of(other).together)


def with_shot_curves(project: Project, curves: Mapping[tuple[int, Kind, int], Curve]) -> Project:
    """Put in curves, each given by its shot, its table and its index there."""
    shots = shots_of(project)
    for (number, kind, index), curve in curves.items():
        shots[number] = _in_tables(with_curve(alone(project, shots[number]), kind, index, curve))
    return with_shots(project, shots, number_in_view(project))


def offsets_to_positions(project: Project, direction: int) -> Project:
    """Read the X of the shot in view as distances from it, toward larger X (1) or smaller (−1)."""

    def moved(curves: Sequence[Curve]) -> tuple[Curve, ...]:
        return tuple(replace(c, x=(project.parameters.source_x + direction * c.x).round(12)) for c in curves)

    shear = Tables(*map(moved, project.shear))
    return replace(
        project, refracted=moved(project.refracted), reflected=moved(project.reflected), shear=shear
    )


@dataclass(frozen=True, eq=False)
class LinePicks:
    """All of a project's picks as a `SurveyLine` in km and true times, and all else that `invert_line` needs.

    `origin` has a row for each pick: its shot, its table (an index into `KINDS`), its curve and its index
    there. `settings` holds what the shots share. `shear_left` counts the S picks that stay out
    of a line of P. Two are equal if they would give the same result.
    """

    line: SurveyLine
    phases: dict[str, Phase]
    settings: Project
    origin: Integers
    shear_left: int = 0

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, LinePicks)
            and (self.line, self.phases, self.settings) == (other.line, other.phases, other.settings)
        )

    def own(self, notices: Iterable[Notice]) -> tuple[Notice, ...]:
        """A run's notices without those on where each phase went: here the tables have said so."""
        left = [note("line_shear_left", count=self.shear_left)] if self.shear_left else []
        return (*(notice for notice in notices if notice.code != "phase_assigned"), *left)

    def cell(self, project: Project, pick: int) -> tuple[int, Place]:
        """The shot of a pick, and its time cell when that shot is in view."""
        shot, table, curve, index = self.origin[pick].tolist()
        return shot, alone(project, shots_of(project)[shot]).place(KINDS[table], curve, index)


def line_picks(project: Project) -> LinePicks:
    """Like columns of different shots hold the same wave.

    Unless a shot is still to be split into branches, or none has more than one: all the refracted picks
    are then one phase, which is split for the line as a whole. S curves take part only if no shot has P.
    """
    shots = shots_of(project)
    wave = min(
        (shot.wave for shot in shots if any(map(len, shot.refracted + shot.reflected))), default=WAVES[0]
    )
    tables = (shot.shear if shot.wave == wave else (shot.refracted, shot.reflected) for shot in shots)
    shear_left = sum(len(curve.used) for pair in tables for table in pair for curve in table)
    shots = [shot if shot.wave == wave else replace(shot, refracted=(), reflected=()) for shot in shots]
    unsplit = [shot.auto_split for shot in shots if any(len(curve.used) for curve in shot.refracted)]
    one_phase = any(unsplit) or not any(len(curve) for shot in shots for curve in shot.refracted[1:])
    phases: dict[str, Phase] = {}
    names, columns, origin = [], [np.empty((5, 0))], [np.empty((4, 0), np.intp)]
    for number, shot in enumerate(shots):
        single = alone(project, shot)
        for kind, index, curve in single.curves():
            if count := len(curve):
                phase = Phase.in_column(
                    table_name(wave, kind), 0 if one_phase and kind == "refracted" else index
                )
                phases[name := phase.name] = phase
                names += [name] * count
                unused = np.ones(count, bool)
                unused[single.used(curve)] = False
                values = shot.source_x, curve.x, single.times(curve), curve.error
                columns.append(np.array(np.broadcast_arrays(*values, unused)))
                where = number, KINDS.index(kind), index, np.arange(count)
                origin.append(np.array(np.broadcast_arrays(*where)))
    shot_x, receiver_x, t, error, excluded = np.hstack(columns)
    ground = np.transpose(sorted(line_of(project).surface) or [(0.0, 0.0)])
    heights = np.interp(shot_x, *ground), np.interp(receiver_x, *ground)
    km = project.parameters.km_per_unit
    line = SurveyLine(shot_x * km, receiver_x * km, t, error, *heights, names, excluded)
    settings = replace(_shared(project, shots, one_phase), wave=wave)
    return LinePicks(line, phases, settings, np.hstack(origin).T, shear_left)


def exclude_line_picks(project: Project, origin: Integers, excluded: bool) -> Project:
    """Take picks out of the run, or bring them back. They are given as rows of `LinePicks.origin`."""
    shots = shots_of(project)
    for number in np.unique(origin[:, 0]).tolist():
        mine = origin[origin[:, 0] == number]
        picks = {
            (KINDS[table], curve): mine[(mine[:, 1] == table) & (mine[:, 2] == curve), 3]
            for table, curve in np.unique(mine[:, 1:3], axis=0).tolist()
        }
        shots[number] = _in_tables(exclude_picks(alone(project, shots[number]), picks, excluded))
    return with_shots(project, shots, number_in_view(project))


def _shared(project: Project, shots: Sequence[LineShot], auto_split: bool) -> Project:
    """The project without picks, and without what only changes how it is shown.

    A source's depth stays if any shot has one, so that the line's run says that it is not used.
    """
    own = LineShot(
        source_z=max((shot.source_z for shot in shots), key=abs),
        inflection_x=next((shot.inflection_x for shot in shots if shot.inflection_x is not None), None),
        auto_split=auto_split,
    )
    shared = alone(project, own)
    parameters = replace(
        shared.parameters,
        geometry="flat" if project.parameters.geometry == "flat" else "sphere-km",
        input_reduction_velocity=None,
        display_reduction_velocity=None,
        min_offset=None,
        max_offset=None,
    )
    return replace(shared, title="", extras={}, parameters=parameters)


def _reframed(shot: LineShot, source: Project, target: Project) -> LineShot:
    """A shot of `source` in the unit of distance and the reduction of `target`."""
    x = shot.source_x * (source.parameters.km_per_unit / target.parameters.km_per_unit)
    empty = alone(target, replace(shot, source_x=x))
    return _in_tables(append_waves(with_curves(empty, {}), alone(source, shot)))


def _in_tables(project: Project) -> LineShot:
    own = {name: getattr(project.parameters, name) for name in OWN_PARAMETERS}
    return LineShot(project.refracted, project.reflected, **own, wave=project.wave, shear=project.shear)


def _holding(project: Project, shot: LineShot) -> Project:
    own: dict[str, Any] = {name: getattr(shot, name) for name in OWN_PARAMETERS}
    parameters = replace(project.parameters, **own)
    project = replace(project, parameters=parameters, wave=shot.wave, shear=shot.shear)
    return replace(project, refracted=shot.refracted, reflected=shot.reflected)

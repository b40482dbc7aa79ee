"""What the inversion of a line takes from a project: all its picks in km and true times, and its settings."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import Notice, note, warning
from hodograph.numerics.arrays import Integers
from hodograph.survey.line import SurveyLine, as_line
from hodograph.survey.phase import WAVES, Phase, WaveType
from hodograph.survey.project import Project, own_parameters
from hodograph.survey.shots import alone, survey_of
from hodograph.survey.table import Source, Survey, phase_column
from hodograph.survey.waves import all_curves, with_curves


@dataclass(frozen=True, eq=False)
class LinePicks:
    """`line` lists the picks of `survey` in the same order, and `phases` gives each of its labels a phase.

    The picks and sources have the ids that they have in the project. `settings` holds what the shots share,
    and `left_out` says which picks take no part. Two are equal if they would give the same result.
    """

    survey: Survey
    line: SurveyLine
    phases: dict[str, Phase]
    settings: Project
    left_out: tuple[Notice, ...] = ()

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, LinePicks)
            and (self.line, self.phases, self.settings) == (other.line, other.phases, other.settings)
        )

    @property
    def ids(self) -> Integers:
        return self.survey.picks.id

    def own(self, notices: Iterable[Notice]) -> tuple[Notice, ...]:
        """A run's notices without those on where each phase went: here the tables have said so."""
        return (*(notice for notice in notices if notice.code != "phase_assigned"), *self.left_out)


def line_picks(project: Project) -> LinePicks:
    """Like columns of different shots hold the same wave.

    Unless a shot is still to be split into branches, or none has more than one: all the refracted picks
    are then one phase, which is split for the line as a whole. S curves take part only if no shot has P.
    """
    whole = survey_of(project)
    shots = [alone(project, whole, source.id) for source in whole.sources if source.placed]
    every = [(shot, phase, curve) for shot in shots for phase, curve in all_curves(shot) if len(curve)]
    wave = min((phase.wave for _, phase, _ in every), default=WAVES[0])
    curves = [(shot, phase, curve) for shot, phase, curve in every if phase.wave == wave]
    branches = [(shot, phase, curve) for shot, phase, curve in curves if phase.kind == "refracted"]
    unsplit = any(shot.parameters.auto_split and len(curve.used) for shot, _, curve in branches)
    one_phase = unsplit or not any(phase.layer for _, phase, _ in branches)
    phases = [Phase(wave) if one_phase and phase.kind == "refracted" else phase for _, phase, _ in curves]

    none = np.zeros(0, np.intp)
    survey = whole.only(whole.picks.rows_of(np.concatenate([none, *(curve.ids for *_, curve in curves)])))
    used = np.concatenate([none, *(curve.ids[shot.used(curve)] for shot, _, curve in curves)])
    picks = replace(
        survey.picks,
        phase=np.repeat(phase_column(phase.name for phase in phases), [len(curve) for *_, curve in curves]),
        t=np.concatenate([none, *(shot.times(curve) for shot, _, curve in curves)]),
        excluded=~np.isin(survey.picks.id, used),
    )
    survey = _in_km(replace(survey, picks=picks), project.parameters.km_per_unit)
    shear = sum(len(curve.used) for _, phase, curve in every if phase.wave != wave)
    unplaced = sum(not source.placed for source in whole.sources)
    left_out = [note("line_shear_left", count=shear)] * bool(shear)
    left_out += [warning("line_unplaced_shots", count=unplaced)] * bool(unplaced)
    settings = _shared(project, whole, wave, one_phase)
    return LinePicks(survey, as_line(survey), {phase.name: phase for phase in phases}, settings, (*left_out,))


def _in_km(survey: Survey, km_per_unit: float) -> Survey:
    return replace(
        survey,
        sources=tuple(replace(source, x=source.x * km_per_unit) for source in survey.sources),
        receivers=replace(survey.receivers, x=survey.receivers.x * km_per_unit),
        ground=tuple((x * km_per_unit, height) for x, height in survey.ground),
    )


def _shared(project: Project, survey: Survey, wave: WaveType, auto_split: bool) -> Project:
    """The project without picks, and without what only changes how it is shown.

    An inflection stays if any shot has one, so that the line's run says that it is not used.
    """
    inflection = next((s.inflection_x for s in survey.sources if s.inflection_x is not None), None)
    parameters = replace(
        project.parameters,
        **own_parameters(Source(0, inflection_x=inflection, auto_split=auto_split)),
        geometry="flat" if project.parameters.geometry == "flat" else "sphere-km",
        input_reduction_velocity=None,
        display_reduction_velocity=None,
        min_offset=None,
        max_offset=None,
    )
    return replace(with_curves(project, {}), title="", extras={}, parameters=parameters, line=None, wave=wave)

"""Which of a line's picks take part, and which of them are first arrivals."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.inversion.phases.guess import PhaseRoles, guess_phases
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.ground_checks import ground_surface, impossible_picks, shot_depths
from hodograph.line.pooling import pool
from hodograph.numerics.arrays import Flags, Floats, Integers
from hodograph.numerics.scatter import robust_deviation
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase import Phase, PhaseMap
from hodograph.survey.plausibility import question_units
from hodograph.survey.project import Curve, Parameters, Project

FEWEST_PICKS = 12
"""Two shots of six first arrivals: fewer cannot show even one dipping boundary."""
FEWEST_OFFSETS = 4
SAME_PLACE = 1e-6
"""An offset under this share of the line's length is rounding: the receiver stands at the shot."""
_ONE_SOURCE = ("source_x", "inflection_x")


@dataclass(frozen=True, eq=False)
class Gathered:
    """A line in km and true times, with the picks of each curve and the first arrivals among them.

    `settings` holds the parameters and known layers of the mean curve. `shot` numbers each pick's shot, and
    `depth` is that shot's.
    `ground` has rows of position and elevation. `untimed` marks the shots whose delays are free throughout.
    """

    line: SurveyLine
    settings: Project
    shot: Integers
    depth: Floats
    curves: Mapping[Phase, Integers]
    breaks: FirstBreaks
    ground: Floats
    untimed: Flags
    notices: tuple[Notice, ...]

    def surface(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, *self.ground.T))


def gather(
    line: SurveyLine, settings: Project, phases: PhaseMap | None, between: tuple[float, float] | None
) -> Gathered:
    """Raises `HodographError` if what is left cannot give a section."""
    source_z = settings.parameters.source_z
    line, settings, notices = _in_true_units(line, settings)
    if len(np.unique(line.shots)) < 2:
        raise HodographError("line_one_shot" if len(line) else "line_no_picks")
    depth, burials = shot_depths(line, source_z)
    chosen = ~line.excluded & within(line, between)
    if between and not chosen.any():
        middle = (line.shot_x + line.receiver_x) / 2
        raise HodographError("line_empty_stretch", first=float(middle.min()), last=float(middle.max()))
    chosen &= np.hypot(line.offset, depth) > SAME_PLACE * np.ptp(np.r_[line.shot_x, line.receiver_x])
    if timeless := int((chosen & (line.t <= 0)).sum()):
        notices.append(warning("line_no_time", count=timeless))
    chosen &= line.t > 0
    given = settings.parameters
    chosen &= (line.offset >= (given.min_offset or 0)) & (line.offset <= (given.max_offset or np.inf))
    if chosen.any():
        wrong, found = impossible_picks(line, np.flatnonzero(chosen))
        chosen[wrong], notices = False, notices + found
    guess = (guess_phases(line) if phases is None else PhaseRoles(phases)).for_one_wave()
    wave, roles = guess.wave, guess.mapping
    notices += guess.notices([line.phase[pick] for pick in np.flatnonzero(chosen).tolist()])
    curves: dict[Phase, Integers] = {}
    labels = np.array(line.phase, object)
    for name in line.phases:
        picks = np.flatnonzero(chosen & (labels == name))
        if len(picks) and name in roles:
            curves[roles[name]] = np.r_[curves.get(roles[name], picks[:0]), picks]
    first = _first_arrivals(line, [picks for phase, picks in curves.items() if phase.kind == "refracted"])
    first = first[np.argsort((line.shot_x + line.receiver_x)[first], kind="stable")]
    columns = line.shot_x, line.receiver_x, line.t, line.error, depth
    breaks = FirstBreaks(first, line.shot[first], *(column[first] for column in columns))
    if len(breaks) < FEWEST_PICKS or len(np.unique(breaks.offset.round(9))) < FEWEST_OFFSETS:
        raise HodographError("line_too_few", count=len(breaks), fewest=FEWEST_PICKS, offsets=FEWEST_OFFSETS)
    if len(np.unique(breaks.shot_x)) < 2:
        raise HodographError("line_one_shot")
    notices += filter(None, [question_units(Project(refracted=(Curve(breaks.offset, breaks.t),)))])
    ground, spikes = ground_surface(line, breaks.spacing)
    settings = replace(settings, wave=max(wave, settings.wave))
    untimed = np.full(len(line.shots), given.time_shift == "auto")
    return Gathered(
        line, settings, line.shot, depth, curves, breaks, ground, untimed, (*notices, *spikes, *burials)
    )


def first_arrivals_of(line: SurveyLine, roles: PhaseMap) -> Integers:
    """The picks in use that are first arrivals, in the line's order."""
    labels = np.array(line.phase, object)[line.used]
    branches = [line.used[labels == name] for name, phase in roles.items() if phase.kind == "refracted"]
    return np.sort(_first_arrivals(line, [picks for picks in branches if len(picks)]))


def within(line: SurveyLine, between: tuple[float, float] | None) -> np.ndarray:
    """Whether each pick's midpoint lies in the stretch, whose ends may come in either order."""
    middle = (line.shot_x + line.receiver_x) / 2
    return (middle >= min(between)) & (middle <= max(between)) if between else np.ones(len(line), bool)


def _in_true_units(line: SurveyLine, settings: Project) -> tuple[SurveyLine, Project, list[Notice]]:
    """The line without a reduction or degrees, and the settings without those of a single source."""
    given, usual = settings.parameters, Parameters()
    notices = [
        warning("line_setting_unused", name=name)
        for name in _ONE_SOURCE
        if getattr(given, name) != getattr(usual, name)
    ]
    if settings.seafloor is not None:
        notices.append(warning("line_setting_unused", name="seafloor"))
    if given.geometry != "flat":
        notices.append(note("line_flat_section"))
    if given.facts or settings.known_layers:
        notices.append(note("line_mean_only"))
    if given.km_per_unit != 1:
        line = replace(
            line, shot_x=line.shot_x * given.km_per_unit, receiver_x=line.receiver_x * given.km_per_unit
        )
    if given.input_reduction_velocity:
        line = replace(line, t=line.t + line.offset / given.input_reduction_velocity)
    if given.time_shift != "auto":
        line = replace(line, t=line.t - given.time_shift)
    parameters = replace(
        given,
        geometry="flat" if given.geometry == "flat" else "sphere-km",
        input_reduction_velocity=None,
        min_offset=given.min_offset and given.min_offset * given.km_per_unit,
        max_offset=given.max_offset and given.max_offset * given.km_per_unit,
        time_shift="auto" if given.time_shift == "auto" else 0.0,
        source_z=0.0,
        **{name: getattr(usual, name) for name in _ONE_SOURCE},
    )
    return (
        line,
        Project(
            settings.title, known_layers=settings.known_layers, parameters=parameters, wave=settings.wave
        ),
        notices,
    )


def _first_arrivals(line: SurveyLine, branches: list[Integers]) -> Integers:
    """The picks of the refracted branches, less those that another branch overtakes.

    The other branch may have been picked on the same trace, or only by other shots at that offset.
    """
    if len(branches) < 2:
        return branches[0] if branches else np.zeros(0, np.intp)
    offset, picks = line.offset, np.concatenate(branches)
    branch = np.repeat(np.arange(len(branches)), [len(members) for members in branches])
    overtaken = np.zeros(len(picks), bool)
    for number, members in enumerate(branches):
        curve = pool(offset[members], line.t[members])
        scatter = robust_deviation(line.t[members] - curve.at(offset[members]))
        seen = (offset[picks] >= curve.offset[0]) & (branch != number)
        # Beyond its last pick a branch goes on; before its first it may not exist.
        overtaken |= seen & (line.t[picks] > curve.at(offset[picks]) + 2 * scatter)
    picks = picks[~overtaken]
    picks = picks[np.argsort(line.t[picks], kind="stable")]
    _, earliest = np.unique(np.c_[line.shot[picks], line.receiver_x[picks]], axis=0, return_index=True)
    return np.asarray(picks[earliest])

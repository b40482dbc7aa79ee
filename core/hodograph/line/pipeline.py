"""The method for a line: gather, start from the mean curve, fit rivals, screen, and average.

docs/line.md explains each stage.
"""

from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress, warning
from hodograph.line import findings, screening
from hodograph.line.gathering import Gathered, gather, within
from hodograph.line.mean_curve import (
    about_mean,
    first_arrivals_alone,
    first_guess,
    invert_pooled,
    like_section,
    mean_curve,
)
from hodograph.line.pooling import pool
from hodograph.line.result import LineResult, Shot, VelocitySection
from hodograph.line.sampling import section_of
from hodograph.line.screening import FaultyShot
from hodograph.line.stages import Stage, numerics
from hodograph.line.tomography.fit import Fit
from hodograph.line.tomography.rivals import Outcome, compare_models, settle
from hodograph.line.tomography.starts import Starts, columns_of
from hodograph.numerics.arrays import Flags
from hodograph.numerics.scatter import rms
from hodograph.result import Result
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase import GivenPhases, phase_map
from hodograph.survey.project import SMOOTHING_RANGE, Parameters, Project

FINAL_STEPS = 4
MOST_FAULTY = 0.3
"""The share of the shots that may be left out. If more seem faulty, the fault is the section's."""
RESTART_SHARE = 0.04
"""Faulty shots that held this share of the picks may have misled the choice of ground, so it is made anew."""


def invert_line(
    line: SurveyLine,
    settings: Project | None = None,
    *,
    phases: GivenPhases | None = None,
    between: tuple[float, float] | None = None,
    uncertainty: bool = False,
    smoothing: float = 0.0,
    progress: Progress = no_progress,
) -> LineResult:
    """Turn the picks of several shots into one mean velocity–depth curve and a section.

    `settings` lends its title, parameters and known layers to the mean curve; its own picks are not read.
    `phases` gives each of the line's labels its phase, which is otherwise guessed. `between` keeps the picks
    whose midpoints lie in that stretch. `uncertainty` adds the mean curve's band. `smoothing` makes the
    section smoother (up to 3) or rougher (down to −3) than the picks call for, in decades.

    Read `LineResult.notices` before trusting the result. Raises `HodographError` for a line that cannot
    give one. `progress` is called with the fraction done; an exception from it stops the run.
    """
    _check_smoothing(smoothing)
    roles = None if phases is None else phase_map(phases)
    with numerics():
        gathered = gather(line, settings or usual_settings(line), roles, between)
        (fit, close_rival), faulty = _fit_sound_shots(gathered, Stage(progress, 0, 0.8))
        fit, status, notices = _leave_out_bad_picks(gathered, fit, Stage(progress, 0.8, 0.9))
        notices = [
            *gathered.notices,
            *findings.shot_notices(fit, faulty),
            *notices,
            *findings.section_notices(fit, close_rival),
        ]
        notices = [findings.naming_repeats(notice, gathered.line) for notice in notices]
        section = section_of(fit)
        if close_rival is None:
            gathered = replace(
                gathered, settings=like_section(gathered.settings, len(section.boundaries) + 1)
            )
        stage = Stage(progress, 0.9, 1)
        try:
            mean = mean_curve(gathered, fit, section, _is_sound(status), uncertainty, stage)
        except HodographError as error:
            gathered = first_arrivals_alone(gathered, error)
            mean = mean_curve(gathered, fit, section, _is_sound(status), uncertainty, stage)
            notices.append(warning("line_first_arrivals_alone", cause=error.notice))
        notices += about_mean(mean)
        result = _assemble(gathered, fit, section, mean, status, dict(faulty), notices)
    if smoothing:
        result = resmooth(result, smoothing, progress=lambda _: progress(1.0))
    progress(1.0)
    return result


def usual_settings(line: SurveyLine) -> Project:
    """First arrivals without names are split into branches; named phases are branches already."""
    return Project(parameters=Parameters(auto_split=len(line.phases) < 2))


def resmooth(result: LineResult, smoothing: float, *, progress: Progress = no_progress) -> LineResult:
    """The result with another `smoothing` of its section. Its layers, faults and mean curve stay."""
    _check_smoothing(smoothing)
    with numerics():
        fit = settle(
            replace(result.fit, prior=replace(result.fit.prior, smoothing=smoothing)),
            Stage(progress, 0, 1),
            FINAL_STEPS + 2,
        )
        faulty = {number: shot.likely_x for number, shot in enumerate(result.shots) if not shot.used}
        return _assemble(
            result.gathered, fit, section_of(fit), result.mean, result.status, faulty, list(result.notices)
        )


def mean_between(
    result: LineResult,
    between: tuple[float, float] | None,
    *,
    uncertainty: bool = False,
    progress: Progress = no_progress,
) -> Result:
    """The mean curve of the picks whose midpoints lie in a stretch, without fitting the section again."""
    kept = _is_sound(result.status) & within(result.line, between)
    if not kept.any():
        middle = ((result.line.shot_x + result.line.receiver_x) / 2)[_is_sound(result.status)]
        raise HodographError("line_empty_stretch", first=float(middle.min()), last=float(middle.max()))
    with numerics():
        return mean_curve(result.gathered, result.fit, result.section, kept, uncertainty, progress)


def shot_curves(result: LineResult, *, progress: Progress = no_progress) -> list[Result | None]:
    """Each shot's own curve, as if the ground were level; None for a shot that gives none."""
    gathered, curves = result.gathered, list[Result | None]()
    for number, shot in enumerate(result.shots):
        kept = _is_sound(result.status) & (gathered.shot == number)
        stage = Stage(progress, number / len(result.shots), (number + 1) / len(result.shots))
        try:
            curves.append(invert_pooled(gathered, result.line.t - shot.delay, kept, shot.depth, False, stage))
        except HodographError:
            curves.append(None)
    return curves


def _fit_sound_shots(gathered: Gathered, progress: Progress) -> tuple[Outcome, list[FaultyShot]]:
    """The best ground for all the first arrivals, and the faulty shots that it does without."""
    breaks, faulty = gathered.breaks, list[FaultyShot]()
    kept = np.ones(len(breaks), bool)
    fit, close_rival = _choose_ground(gathered, kept, progress)
    while len(faulty) < MOST_FAULTY * len(np.unique(breaks.shot)) and (
        worst := screening.worst_shot(fit, progress)
    ):
        faulty.append(worst)
        dropped = breaks.shot == worst.shot
        kept = kept & ~dropped
        if dropped.mean() > RESTART_SHARE:
            fit, close_rival = _choose_ground(gathered, kept, progress)
        else:
            fit = replace(fit, kept=kept).step(progress)
    # The ground is no longer bent toward the faulty shots, so it tells their places better.
    faulty = [FaultyShot(shot, screening.likely_position(fit, shot, progress)) for shot, _ in faulty]
    return Outcome(fit, close_rival), faulty


def _choose_ground(gathered: Gathered, kept: Flags, progress: Progress) -> Outcome:
    breaks, x = gathered.breaks.only(kept), columns_of(gathered.breaks)
    mean = first_guess(gathered, np.isin(gathered.shot, breaks.shot), progress)
    starts = Starts(pool(breaks.distance, breaks.t), x, gathered.surface(x), breaks.depth, mean)
    fit, close_rival = compare_models(gathered, breaks, starts, progress)
    if len(fit.breaks) < len(gathered.breaks):
        fit = settle(fit.on(gathered.breaks, kept, progress), progress, FINAL_STEPS)
    return Outcome(fit, close_rival)


def _leave_out_bad_picks(
    gathered: Gathered, fit: Fit, progress: Progress
) -> tuple[Fit, np.ndarray, list[Notice]]:
    """The fit without its blunders, the status of each of the line's picks, and the messages."""
    reciprocals, blunders = screening.disagreeing_reciprocals(fit), screening.blunders(fit)
    blunders[reciprocals[:, 0]] = False
    status, pick = np.full(len(gathered.line), "unused", "U10"), fit.breaks.pick
    status[np.concatenate(list(gathered.curves.values()))] = "later"
    status[pick] = "fitted"
    status[(status != "unused") & np.isin(gathered.shot, fit.breaks.shot[~fit.kept])] = "shot"
    status[pick[blunders]], status[pick[reciprocals[:, 0]]] = "blunder", "reciprocal"
    if blunders.any() or len(reciprocals):
        fit = replace(fit, kept=status[pick] == "fitted").step(progress)
    return fit, status, findings.pick_notices(fit, blunders, reciprocals)


def _is_sound(status: np.ndarray) -> Flags:
    return np.isin(status, ("fitted", "later"))


def _assemble(
    gathered: Gathered,
    fit: Fit,
    section: VelocitySection,
    mean: Result,
    status: np.ndarray,
    faulty: dict[int, float | None],
    notices: list[Notice],
) -> LineResult:
    line, breaks, shots = gathered.line, fit.breaks, []
    computed, mistimed = np.full(len(line), np.nan), findings.mistimed(fit)
    computed[breaks.pick] = breaks.t - fit.residual
    for number, pick in enumerate(line.first_picks.tolist()):
        x, depth = line.shot_x[pick], float(gathered.depth[pick])
        mine = fit.residual[(breaks.shot == number) & (fit.kept | (number in faulty))]
        timing = float(fit.delay[number]), bool(mistimed[number])
        misfit = rms(mine) if len(mine) else np.nan
        shots.append(
            Shot(
                float(x),
                float(gathered.surface(x)) - depth,
                *timing,
                number not in faulty,
                faulty.get(number),
                len(mine),
                misfit,
                depth,
                line.record[pick],
            )
        )
    return LineResult(
        line=line,
        mean=mean,
        section=section,
        shots=tuple(shots),
        computed=computed,
        status=status,
        rms=rms(fit.residual[fit.kept]),
        noise=fit.usual_noise,
        smoothing=fit.prior.smoothing or 0.0,
        notices=tuple(notices),
        gathered=gathered,
        fit=fit,
    )


def _check_smoothing(smoothing: float) -> None:
    if not abs(smoothing) <= SMOOTHING_RANGE:
        raise HodographError("parameter_not_smoothing", name="smoothing", value=str(smoothing))

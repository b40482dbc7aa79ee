"""What the interpreter is told about a line's section."""

import numpy as np

from hodograph.errors import Notice, Place, note, warning
from hodograph.line.first_breaks import FirstBreaks
from hodograph.line.screening import FaultyShot
from hodograph.line.tomography.fit import Fit
from hodograph.numerics.arrays import Flags, Integers
from hodograph.numerics.noise import local_scatter
from hodograph.numerics.scatter import rms
from hodograph.survey.line import SurveyLine

MOST_NAMED = 5
"""Faults of one kind that get a message each. One more message counts the rest."""
NOTABLE_DELAY = 3.0
"""A mistimed shot is named if its delay is over this many standard deviations of a pick."""
LEAST_REVERSED = 0.25
"""The share of the line that waves must cross both ways, for a dip to be told from a velocity."""
POOR_OVER_SCATTER = 3.0
"""A poor fit has an RMS of over this many times the picks' scatter."""
POOR_SHARE = 0.03
"""It also misses by this share of the usual time, so that very exact picks are not held to more."""


def _place(breaks: FirstBreaks, entry: int) -> Place:
    return Place("line", int(breaks.shot[entry]), int(breaks.pick[entry]), 1)


def _first_few(notices: list[Notice], code: str) -> list[Notice]:
    if len(notices) <= MOST_NAMED + 1:
        return notices
    return [*notices[:MOST_NAMED], warning(code, count=len(notices) - MOST_NAMED)]


def naming_repeats(notice: Notice, line: SurveyLine) -> Notice:
    """A message names a shot by its position. Where several stand there, it gets the shot's number too."""
    place = notice.place
    if place is None or place.table != "line" or np.sum(line.shots == line.shots[place.curve]) < 2:
        return notice
    return Notice("line_in_shot", {"number": place.curve + 1, "notice": notice}, notice.level, place)


def mistimed(fit: Fit) -> Flags:
    """The shots whose delays stand out from the noise, though nobody said that they would."""
    return np.asarray(~fit.prior.untimed & (np.abs(fit.delay) > NOTABLE_DELAY * fit.usual_noise))


def shot_notices(fit: Fit, faulty: list[FaultyShot]) -> list[Notice]:
    """The shots that were left out, and those that were mistimed."""
    breaks, notices, late = fit.breaks, [], []
    entry = dict(zip(breaks.shot.tolist(), range(len(breaks)), strict=True))
    for shot, likely_x in faulty:
        place, x = Place("line", shot), float(breaks.shot_x[entry[shot]])
        if likely_x is None:
            notices.append(warning("line_unfit_shot", place, x=x))
        else:
            notices.append(warning("line_misplaced_shot", place, x=x, likely_x=likely_x))
    is_mistimed = mistimed(fit)
    for shot in np.argsort(-np.abs(fit.delay)).tolist():
        if is_mistimed[shot]:
            delay = float(fit.delay[shot])
            code = "line_late_shot" if delay > 0 else "line_early_shot"
            late.append(
                warning(code, Place("line", shot), x=float(breaks.shot_x[entry[shot]]), delay=abs(delay))
            )
    return notices + _first_few(late, "line_more_mistimed")


def pick_notices(fit: Fit, blunders: Flags, reciprocals: Integers) -> list[Notice]:
    """The picks that were left out, the worst first."""
    breaks, size = fit.breaks, np.abs(fit.residual)
    pairs = [
        warning(
            "line_reciprocal",
            _place(breaks, one),
            shot=float(breaks.shot_x[one]),
            receiver=float(breaks.receiver_x[one]),
            difference=float(abs(fit.residual[one] - fit.residual[other])),
        )
        for one, other in sorted(reciprocals.tolist(), key=lambda pair: -size[pair[0]])
    ]
    singles = [
        warning(
            "line_blunder",
            _place(breaks, entry),
            shot=float(breaks.shot_x[entry]),
            receiver=float(breaks.receiver_x[entry]),
            miss=float(size[entry]),
        )
        for entry in sorted(np.flatnonzero(blunders).tolist(), key=lambda entry: -size[entry])
    ]
    return _first_few(pairs, "line_more_reciprocals") + _first_few(singles, "line_more_blunders")


def section_notices(fit: Fit, close_rival: int | None) -> list[Notice]:
    """What kind of ground was chosen, and how far the picks bear it out."""
    breaks, layers = fit.breaks.only(fit.kept), fit.ground.mesh.boundaries + 1
    notices = [note("line_layers", count=layers) if layers > 1 else note("line_smooth")]
    if close_rival is not None:
        notices.append(
            note("line_rival_layers", count=close_rival + 1) if close_rival else note("line_rival_smooth")
        )
    x = fit.ground.mesh.x
    middle = (x[1:] + x[:-1]) / 2
    near, far = np.sort([breaks.shot_x, breaks.receiver_x], axis=0)
    forward, backward = (
        np.searchsorted(np.sort(near[way]), middle) > np.searchsorted(np.sort(far[way]), middle)
        for way in (breaks.receiver_x > breaks.shot_x, breaks.receiver_x < breaks.shot_x)
    )
    spans = np.array(
        [[near[mine].min(), far[mine].max()] for mine in np.unique(breaks.shot)[:, None] == breaks.shot]
    )
    if ((spans[:, :1] < middle) & (middle < spans[:, 1:])).sum(axis=0).max() < 2:
        notices.append(warning("line_no_overlap"))
    elif (forward & backward).sum() < LEAST_REVERSED * (forward | backward).sum():
        notices.append(warning("line_not_reversed"))
    misfit, scatter = rms(fit.residual[fit.kept]), _scatter(breaks)
    if misfit > max(POOR_OVER_SCATTER * scatter, POOR_SHARE * np.median(breaks.t)):
        notices.append(warning("line_poor_fit", rms=misfit, scatter=scatter))
    return notices


def _scatter(breaks: FirstBreaks) -> float:
    """The picks' stated error, or their scatter from one receiver to the next if that is more."""
    found = []
    for shot in np.unique(breaks.shot):
        mine = np.flatnonzero(breaks.shot == shot)
        mine = mine[np.argsort(breaks.receiver_x[mine])]
        found.append(local_scatter(breaks.receiver_x[mine], breaks.t[mine]))
    measured = [value for value in found if value is not None]
    return float(max(np.median(breaks.error), np.median(measured) if measured else 0))

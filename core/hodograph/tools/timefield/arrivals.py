"""Derivatives of the time field from a model, by two-point and dynamic ray tracing."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError, Notice, Progress, no_progress, note, warning
from hodograph.numerics.arrays import Floats
from hodograph.tools.listing import listed
from hodograph.tools.timefield.medium import Medium
from hodograph.tools.timefield.midpoint import midpoint_forms
from hodograph.tools.timefield.paraxial import caustics_passed, time_derivatives, tube_widths
from hodograph.tools.timefield.shooting import Path, Shooter
from hodograph.tools.timefield.survey import LARGEST, Survey
from hodograph.tools.timefield.two_point import connect, starts

NEAR_CAUSTIC = 0.02
"""A ray is at a caustic if its tube is this much narrower, in some direction, than ∫v ds would make it."""
_FAN_SECTORS = 12


@dataclass(frozen=True, eq=False)
class Arrival:
    """One ray to receiver number `receiver` (from 0), with `path` as points (n, 3) in km.

    `derivatives` holds the vectors t1, t2, tx, tl (s/km) and the matrices t11, t12, t22, txx, txl, tll
    (s/km²) by Cartesian x, y, z. `spreading` is √|det Q| in km²/s, the same in both directions; it is
    velocity × distance in a uniform medium. `divergence` is Gritsenko's J = |det Q|/v₁²: the ray tube's
    section in km² for a unit of solid angle at the source. `caustics` counts those passed (the KMAH index).
    """

    receiver: int
    time: float
    path: Floats
    derivatives: dict[str, Floats]
    spreading: float
    divergence: float
    caustics: int
    at_caustic: bool


@dataclass(frozen=True, eq=False)
class TracedSurvey:
    """The `arrivals` are in the order of the receivers, and by time at each."""

    medium: Medium
    source: Floats
    receivers: Floats
    arrivals: tuple[Arrival, ...]
    notices: tuple[Notice, ...]


def trace_survey(
    medium: Medium,
    source: ArrayLike,
    receivers: ArrayLike,
    reflector: int | None = None,
    *,
    progress: Progress = no_progress,
) -> TracedSurvey:
    """Every ray found from the source to each receiver: transmitted, or off boundary `reflector` (from 0)."""
    origin, ends = np.asarray(source, float), np.asarray(receivers, float).reshape(-1, 3)
    shooter = _shooter(medium, origin, ends, reflector)
    guesses = _guesses(shooter, ends, lambda done: progress(0.3 * done))
    arrivals: list[Arrival] = []
    for number, receiver in enumerate(ends):
        found: list[Arrival] = []
        for guess in guesses[number]:
            progress(0.3 + 0.7 * number / len(ends))
            path = connect(shooter, receiver, guess)
            if path is not None and _stays_underground(path, shooter, ends):
                arrival = _arrival(number, receiver, path)
                if not any(_same_ray(arrival, other) for other in found):
                    found.append(arrival)
        arrivals += sorted(found, key=lambda arrival: arrival.time)
    if not arrivals and reflector is None:
        raise HodographError("timefield_no_transmitted_ray")
    if not arrivals and reflector is not None:
        raise HodographError("timefield_no_reflected_ray", boundary=reflector + 1)
    return TracedSurvey(medium, origin, ends, tuple(arrivals), tuple(_remarks(arrivals, shooter, ends)))


def trace_line(medium: Medium, survey: Survey, progress: Progress = no_progress) -> TracedSurvey:
    reflector = survey.reflector - 1 if survey.reflector else None
    return trace_survey(medium, survey.source, survey.receivers(), reflector, progress=progress)


def _shooter(medium: Medium, source: Floats, receivers: Floats, reflector: int | None) -> Shooter:
    """Check the survey against the medium, and bound the region in which rays are sought."""
    points = np.vstack([source, receivers])
    if not len(receivers) or not (np.abs(points) < LARGEST).all():
        raise HodographError("timefield_bad_position")
    if reflector is not None and not 0 <= reflector < len(medium.boundaries):
        raise HodographError("timefield_no_boundary", boundary=reflector + 1, count=len(medium.boundaries))
    under = np.linspace(source, receivers, 17).reshape(-1, 3)
    heights = np.array([boundary.below(under) for boundary in medium.boundaries]).reshape(-1, len(under))
    for upper, spot in np.argwhere(np.diff(heights, axis=0) >= 0)[:1].tolist():
        x, y, _ = under[spot].tolist()
        raise HodographError("timefield_boundaries_cross", upper=upper + 1, lower=upper + 2, x=x, y=y)
    for x, y, z in points[medium.velocity(points) <= 1e-6][:1].tolist():
        raise HodographError("timefield_no_velocity", x=x, y=y, z=z)
    size = float(np.linalg.norm(receivers - source, axis=1).max())
    if reflector is not None:
        size = max(size, float(np.abs(heights[reflector]).max()))
    if size < 1e-9:
        raise HodographError("timefield_zero_distance")
    return Shooter(medium, source, reflector, 3 * size, min(0.0, points[:, 2].min()) - 0.01 * size)


def _guesses(shooter: Shooter, receivers: Floats, progress: Progress) -> list[list[Floats]]:
    """One fan for each sector of azimuths, turned to face each of its receivers."""
    away = receivers - shooter.source
    azimuth = np.arctan2(away[:, 1], away[:, 0])
    sector = np.round(azimuth / np.pi * _FAN_SECTORS).astype(int) % _FAN_SECTORS
    sectors = np.unique(sector)
    guesses: list[list[Floats]] = [[] for _ in receivers]
    for done, chosen in enumerate(np.flatnonzero(sector == each) for each in sectors):
        middle = azimuth[chosen[len(chosen) // 2]]
        turns = [_turn((angle - middle + np.pi / 2) % np.pi - np.pi / 2) for angle in azimuth[chosen]]
        in_plane = shooter.source + np.array(
            [turn.T @ away[k] for turn, k in zip(turns, chosen, strict=True)]
        )

        def report(part: float, done: int = done) -> None:
            progress((done + part) / len(sectors))

        found = starts(shooter, in_plane, _turn(middle)[:, 0], report)
        for number, turn, own in zip(chosen, turns, found, strict=True):
            if shooter.reflector is not None or away[number].any():
                guesses[number] = [turn @ guess for guess in own]
    return guesses


def _turn(angle: float) -> Floats:
    cosine, sine = np.cos(angle), np.sin(angle)
    return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])


def _stays_underground(path: Path, shooter: Shooter, receivers: Floats) -> bool:
    top = min(0.0, shooter.source[2], receivers[:, 2].min())
    return bool(path.points[:, 2].min() >= top - 1e-6 * shooter.reach)


def _arrival(number: int, receiver: Floats, path: Path) -> Arrival:
    start, end, time = path.legs[0].states[0], path.legs[-1].states[-1], float(path.legs[-1].times[-1])
    own = time_derivatives(start, end, time)
    forms = midpoint_forms(own.t1, own.t2, own.t11, own.t12, own.t12.T, own.t22)
    widths = tube_widths(start, end)
    unfocused = sum(np.trapezoid(1 / (leg.states[:, 3:6] ** 2).sum(axis=1), leg.times) for leg in path.legs)
    return Arrival(
        number,
        time + float(own.t2 @ (receiver - end[:3])),
        path.points,
        own._asdict() | forms,
        spreading=float(np.sqrt(widths.prod())),
        divergence=float(widths.prod() * (start[3:6] @ start[3:6])),
        caustics=sum(caustics_passed(leg.states) for leg in path.legs),
        at_caustic=bool(widths.min() < NEAR_CAUSTIC * unfocused),
    )


def _same_ray(one: Arrival, other: Arrival) -> bool:
    """At a focus a whole family of rays takes the same time, and counts once."""
    if abs(one.time - other.time) > 1e-6 * one.time:
        return False
    leaving = one.derivatives["t1"]
    return one.at_caustic or bool(
        np.linalg.norm(leaving - other.derivatives["t1"]) < 1e-3 * np.linalg.norm(leaving)
    )


def _remarks(arrivals: list[Arrival], shooter: Shooter, receivers: Floats) -> list[Notice]:
    counts = np.bincount([arrival.receiver for arrival in arrivals], minlength=len(receivers))
    at_source = (receivers == shooter.source).all(axis=1) & (shooter.reflector is None)
    remarks = []
    if len(missed := np.flatnonzero((counts == 0) & ~at_source)):
        remarks.append(warning("timefield_shadow", receivers=listed(missed)))
    if at_source.any():
        remarks.append(note("timefield_at_source", receivers=listed(np.flatnonzero(at_source))))
    if focused := [arrival.receiver for arrival in arrivals if arrival.at_caustic]:
        remarks.append(warning("timefield_at_caustic", receivers=listed(focused)))
    if turned := [arrival.receiver for arrival in arrivals if arrival.caustics]:
        remarks.append(warning("timefield_past_caustic", receivers=listed(turned)))
    if shooter.reflector is None and shooter.medium.boundaries:
        remarks.append(note("timefield_no_head_waves"))
    if (counts > 1).any():
        remarks.append(note("timefield_several_rays", receivers=listed(np.flatnonzero(counts > 1))))
    return remarks

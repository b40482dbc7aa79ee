"""Derivatives of the time field from multi-fold picks on a line."""

from dataclasses import dataclass

import numpy as np

from hodograph.errors import HodographError, Notice, Progress, no_progress, note, warning
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import Z90
from hodograph.survey.line import SurveyLine
from hodograph.survey.plausibility import question_units
from hodograph.survey.project import Curve, Project
from hodograph.tools.listing import listed
from hodograph.tools.timefield.blending import Estimate, blend
from hodograph.tools.timefield.midpoint import midpoint_forms
from hodograph.tools.timefield.noise import ROUNDING, Noise, estimate_noise
from hodograph.tools.timefield.picks import StationPicks, sort_picks
from hodograph.tools.timefield.screening import find_blunders, has_kink

TIGHTEST = 0.002
"""The relative error that a reported value may have on exact times."""
LOOSEST = 1 / 3
"""The relative error that it may have on the noisiest times: the value is then three standard errors."""
_BY_CHANCE = 0.05
"""So small a share of the values may pass a test by chance alone."""
_EXACT = 1e-6
"""s: a smaller scatter is that of computed times, written with six decimals or more."""
_NEAR_OFFSET = 0.25
"""Of the ray's length."""
_ONE_POINT = ("t1", "t2", "t11", "t22")


@dataclass(frozen=True, eq=False)
class TimeField:
    """Arrays with one entry for each of the `picks`; NaN where a value cannot be estimated.

    `values` holds t1, t2, tx, tl (s/km); t11, t12, t22, txx, txl, tll (s/km²);
    t12_error, the standard error, and t12_margin, half the 90 % interval (s/km²);
    moveout_velocity (km/s); spreading and spreading_in_plane (relative to the least).
    `scatter` is the picks' usual standard deviation in s, and 0 for exact times.
    """

    picks: StationPicks
    values: dict[str, Floats]
    scatter: float
    notices: tuple[Notice, ...]


def estimate_field(
    line: SurveyLine, *, surface_velocity: float | None = None, progress: Progress = no_progress
) -> TimeField:
    """Differentiate picks (km, s) by local fits. `surface_velocity` gives the rays' slant, for spreading."""
    if surface_velocity is not None and not 0 < surface_velocity < np.inf:
        raise HodographError("parameter_not_velocity", name="surface_velocity", value=surface_velocity)
    picks, notices = sort_picks(line)
    count = len(picks)
    if about_units := question_units(Project(refracted=(Curve(picks.receiver - picks.source, picks.time),))):
        notices.append(about_units)
    kinked = has_kink(picks)
    picks, noise = _drop_blunders(picks, kinked, notices, progress)
    mixed = blend(picks, noise, kinked, ("t12",), lambda done: progress(0.1 + 0.4 * done))["t12"]
    if np.isnan(mixed.value).all():
        raise HodographError("timefield_no_overlap")
    single = blend(picks, noise, kinked, _ONE_POINT, lambda done: progress(0.5 + 0.5 * done))
    scatter = float(np.median(noise.pick))
    slack = 40.0 if scatter > _EXACT else 5.0
    reach = 2 * float(np.abs(picks.half_offset).max())
    values = {name: _trusted(single[name], 0.01 / reach, slack, crosses_zero=True) for name in _ONE_POINT}
    values["t12"] = _trusted(mixed, 0.01 / reach, slack, crosses_zero=False)
    values["t12_error"] = np.where(np.isnan(values["t12"]), np.nan, mixed.error)
    values["t12_margin"] = Z90 * values["t12_error"]
    values |= midpoint_forms(*(values[name] for name in ("t1", "t2", "t11", "t12", "t12", "t22")))
    across = _curvature_across(picks, values, {**single, "t12": mixed})
    values["moveout_velocity"] = 1 / np.sqrt(across * _positive(picks.time))
    values |= _spreading(values, across, surface_velocity, notices)
    scatter *= scatter > 100 * ROUNDING
    notices += _remarks(values["t12"], count, scatter, noise)
    return TimeField(picks, values, scatter, tuple(notices))


def _drop_blunders(
    picks: StationPicks, kinked: bool, notices: list[Notice], progress: Progress
) -> tuple[StationPicks, Noise]:
    """In rounds, since a large blunder hides a smaller neighbour."""
    rows: list[int] = []
    noise = estimate_noise(picks, kinked)
    for round_ in range(3):
        progress(round_ / 30)
        if not (blunders := find_blunders(picks, noise, kinked)).any():
            break
        rows += picks.row[blunders].tolist()
        picks = picks[~blunders]
        noise = estimate_noise(picks, kinked)
    if rows:
        notices.append(warning("timefield_blunders", count=len(rows), picks=listed(rows)))
    return picks, noise


def _trusted(estimate: Estimate, least_scale: float, slack: float, crosses_zero: bool) -> Floats:
    """The values whose error is small enough, and NaN for the rest.

    Only noise loosens the tolerance, to `slack` times that of the better values; a field too sharp for its
    sampling does not. A value near zero is judged against the survey's large values instead of itself.
    """
    value, error, noise = estimate
    size = np.abs(value)
    clear = size > 3 * error
    scale, tolerance = least_scale, LOOSEST
    if clear.sum() > _BY_CHANCE * np.isfinite(value).sum():
        scale = max(float(np.median(size[clear])), least_scale)
        tolerance = np.clip(slack * np.quantile(noise[clear] / size[clear], 0.25), TIGHTEST, LOOSEST)
    floor = scale * (1.0 if crosses_zero else 3 * tolerance**2 * ~clear)
    smooth = error <= np.maximum(TIGHTEST * np.maximum(size, floor), 3 * noise)
    kept = smooth & (error <= tolerance * np.maximum(size, floor))
    return np.where(kept & (kept.mean() > _BY_CHANCE), value, np.nan)


def _positive(values: Floats) -> Floats:
    return np.where(values > 0, values, np.nan)


def _curvature_across(picks: StationPicks, values: dict[str, Floats], found: dict[str, Estimate]) -> Floats:
    """p/x = T_L/(4L) in s/km², where x is the offset and p the slope of the common-midpoint curve.

    It is 1/(t·V²) for the hyperbola that touches that curve, and the curvature of the time field across
    the line if the layers are flat. Toward zero offset it becomes 0/0, and (T_LL + T_L²/t)/4, which is the
    same for a hyperbola, takes over wherever it is the more certain.
    """
    half_offset = np.where(picks.side == 0, np.nan, picks.half_offset)
    slope_error = np.hypot(found["t1"].error, found["t2"].error) / np.abs(half_offset)
    bend_error = np.sqrt(found["t11"].error ** 2 + found["t22"].error ** 2 + 4 * found["t12"].error ** 2)
    moveout = values["tl"] ** 2 / _positive(picks.time)
    near = (moveout < _NEAR_OFFSET**2 * values["tll"]) & ~(slope_error < bend_error)
    value = np.where(near, values["tll"] + moveout, values["tl"] / half_offset)
    return np.where(np.where(near, bend_error, slope_error) < 0.2 * value, value / 4, np.nan)


def _spreading(
    values: dict[str, Floats], across: Floats, velocity: float | None, notices: list[Notice]
) -> dict[str, Floats]:
    """Gritsenko's (22) on a line: √(cos θ₁ cos θ₂ / |T12|) in the plane, over √(p/x) for a point source."""
    mixed = np.abs(values["t12"])
    mixed = np.where(mixed > 3 * values["t12_error"], mixed, np.nan)
    slant = np.ones(len(mixed))
    if velocity is None:
        notices += [note("timefield_no_slant")] * bool(np.isfinite(mixed).any())
    else:
        sines = velocity * np.abs([values["t1"], values["t2"]])
        slant = np.sqrt(_positive(1 - sines**2)).prod(axis=0)
        if (count := int((sines >= 1).any(axis=0).sum())) > 0:
            notices.append(warning("timefield_surface_too_fast", velocity=velocity, count=count))
    in_plane = np.sqrt(slant / mixed)
    both = {"spreading_in_plane": in_plane, "spreading": in_plane / np.sqrt(across)}
    return {name: value / np.fmin.reduce(value) for name, value in both.items()}


def _remarks(mixed: Floats, count: int, scatter: float, noise: Noise) -> list[Notice]:
    remarks = []
    if missing := count - int(np.isfinite(mixed).sum()):
        if 2 * missing <= count:
            remarks.append(note("timefield_left_out", count=missing, total=count))
        elif scatter:
            remarks.append(warning("timefield_too_noisy", count=missing, total=count, scatter=scatter))
        else:
            remarks.append(warning("timefield_too_sparse", count=missing, total=count))
    if (statics := max(noise.shot, noise.station)) > max(1.5 * scatter, 1e-4):
        remarks.append(warning("timefield_statics", size=statics))
    return remarks

"""The units that a survey can be shown in, and the units and reduction that suit one."""

from dataclasses import replace
from typing import Literal

from hodograph.survey.project import Parameters, Project

LengthName = Literal["km", "m", "ft"]
TimeName = Literal["s", "ms"]

FOOT = 0.0003048
"""In km, by definition."""
PER_KM: dict[LengthName, float] = {"km": 1.0, "m": 1000.0, "ft": 1 / FOOT}
PER_SECOND: dict[TimeName, float] = {"s": 1.0, "ms": 1000.0}

SITE_REACH = 1.0
"""A spread shorter than this, km, is a site survey: by custom in milliseconds, and drawn unreduced."""

_CRUSTAL = (4.5, 9.0)
"""Distance over time at the far picks, km/s, of curves that the customary 8 km/s flattens."""


def length_name(per_km: float) -> LengthName:
    """The unit to show lengths in that were read with so many to the km. Miles are shown in km."""
    if per_km in (PER_KM["ft"], PER_KM["ft"] / 3):
        return "ft"
    return "m" if per_km > 1 else "km"


def time_name(per_second: float) -> TimeName:
    return "ms" if per_second > 1 else "s"


def reach(project: Project) -> float:
    """The largest offset, km."""
    return max((float(project.offsets(curve).max(initial=0)) for *_, curve in project.curves()), default=0.0)


def suited_time(per_km: float, per_second: float, farthest: float) -> TimeName:
    """A site survey in metres or feet is shown in milliseconds, whatever it was read in."""
    return "ms" if per_km > 1 and 0 < farthest < SITE_REACH else time_name(per_second)


def suited_reduction(project: Project) -> float | Literal["auto"] | None:
    """None for a site survey, the customary velocity for the crust, and otherwise that of the picks."""
    velocity = _reduced_by(project, "auto").reduction_velocity()
    if velocity is not None and reach(project) < SITE_REACH:
        return None
    usual = velocity is None or _CRUSTAL[0] <= velocity <= _CRUSTAL[1]
    return Parameters().display_reduction_velocity if usual else "auto"


def with_suited_reduction(project: Project, before: Project | None = None) -> Project:
    """The project with a reduction that suits it, unless the user chose the one that it has.

    One that is the default, or that suited the project `before` its picks changed, was not chosen.
    """
    unchosen = Parameters().display_reduction_velocity if before is None else suited_reduction(before)
    if project.parameters.display_reduction_velocity != unchosen:
        return project
    return _reduced_by(project, suited_reduction(project))


def _reduced_by(project: Project, velocity: float | Literal["auto"] | None) -> Project:
    return replace(project, parameters=replace(project.parameters, display_reduction_velocity=velocity))

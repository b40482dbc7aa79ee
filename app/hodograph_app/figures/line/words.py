"""What a line's pictures, its report and the status line all say in the same words."""

from dataclasses import replace

from hodograph.line.result import LineResult
from hodograph_app.common.i18n import counted, tr
from hodograph_app.common.units import Units

_SMALL_RMS = 0.01


def residual_units(result: LineResult, units: Units) -> Units:
    """Small residuals are shown in milliseconds, whatever the unit of the times."""
    return replace(units, time="ms") if result.rms < _SMALL_RMS else units


def fit_text(result: LineResult, units: Units) -> str:
    picks = counted("{count} first [arrival|arrivals]", int((result.status == "fitted").sum()))
    misfit = tr("RMS {rms}").format(rms=residual_units(result, units).text(result.rms, "time", 2))
    return f"{picks} · {misfit}"


def stretch_text(between: tuple[float, float], units: Units) -> str:
    first, last = (units.exact(end, "length", 7) for end in between)
    return tr("Picks with midpoints from {first} to {last}").format(first=first, last=last)

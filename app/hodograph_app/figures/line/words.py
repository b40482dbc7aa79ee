"""What a line's pictures, its report and the status line all say in the same words."""

from dataclasses import replace

from hodograph.line.result import LineResult
from hodograph_app.text.i18n import counted, tr
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe

_SMALL_RMS = 0.01


def residual_units(result: LineResult, units: Units) -> Units:
    """Small residuals are shown in milliseconds, whatever the unit of the times."""
    return replace(units, time="ms") if result.rms < _SMALL_RMS else units


def fit_text(result: LineResult, units: Units) -> str:
    picks = counted("{count} first [arrival|arrivals]", int((result.status == "fitted").sum()))
    misfit = tr("RMS {rms}").format(rms=residual_units(result, units).text(result.rms, "time", 2))
    return f"{picks} · {misfit}"


def section_text(result: LineResult, units: Units) -> str:
    """What kind of ground was found, what else would fit, and how deep the rays bear it out."""
    section = result.section
    deepest = units.text(float(section.depth[section.covered.any(axis=0)][-1]), "length", 2)
    layers = len(section.boundaries) + 1
    ground = counted("{count} sharp [layer|layers].", layers) if layers > 1 else tr("Smooth ground.")
    rivals = [describe(notice, units) for notice in result.notices if notice.code.startswith("line_rival")]
    return " ".join([ground, *rivals, tr("Seen down to {depth} at most.").format(depth=deepest)])


def stretch_text(between: tuple[float, float], units: Units) -> str:
    first, last = (units.exact(end, "length", 7) for end in between)
    return tr("Picks with midpoints from {first} to {last}").format(first=first, last=last)

"""Charts against offset: picks with computed curves or splines, residuals, and the search for a source."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from hodograph.result import ComputedCurve, Line, SourceSearch
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.marks import LineStyle, Mark, Points, Polyline, Room, Rule
from hodograph_app.figures.pick_marks import (
    blunder_rings,
    by_side,
    curve_points,
    is_split_spread,
    pick_marks,
    rms_text,
    room_for,
)
from hodograph_app.figures.subject import Subject
from hodograph_app.text.i18n import mark, tr
from hodograph_app.widgets.style import TRIAL_COLOUR, Colour, curve_colour

_WAVES: dict[LineStyle, str] = {
    "solid": mark("Refracted wave"),
    "dashed": mark("Head wave"),
    "dotted": mark("Reflected wave"),
}


def wave_style(curve: ComputedCurve) -> LineStyle:
    return "dotted" if curve.kind == "reflected" else "dashed" if curve.head else "solid"


def wave_legend(curves: Iterable[ComputedCurve], opacity: float) -> list[Polyline]:
    """An entry for each kind of line that these curves have."""
    styles = {wave_style(curve) for curve in curves}
    return [Polyline((), (), style=s, label=tr(_WAVES[s]), opacity=opacity) for s in _WAVES if s in styles]


def fit_chart(subject: Subject, with_rms: bool = False) -> Chart:
    """The picks with the curves computed through the result and through the trial model.

    A wave that nobody picked is fainter.
    """
    computed = subject.result.computed if subject.result else ()
    lines = [_line(subject, c.line, curve_colour(c.kind, c.index), wave_style(c)) for c in computed]
    picked = {(fit.kind, fit.index) for fit in subject.fits}
    lines = [
        line if (curve.kind, curve.index) in picked else replace(line, opacity=0.55 * line.opacity)
        for curve, line in zip(computed, lines, strict=True)
    ]
    trial = [
        replace(
            _line(subject, curve.line, TRIAL_COLOUR, wave_style(curve)),
            opacity=1.0,
            ranged=not subject.index.count and subject.record is None,
        )
        for curve in subject.trial.curves
    ]
    legend: list[Mark] = [
        replace(key, stands_for=[line for line in (*lines, *trial) if line.style == key.style])
        for key in wave_legend([*computed, *subject.trial.curves], subject.opacity)
    ]
    chart = _time_chart(subject, lines, pick_marks(subject, with_rms), legend)
    entry = [Polyline((), (), colour=TRIAL_COLOUR, label=tr("Trial model"))] if trial else []
    return replace(chart, marks=[*chart.marks, *trial, *entry])


def spline_chart(subject: Subject) -> Chart:
    lines = [_line(subject, fit.spline, curve_colour(fit.kind, fit.index), "solid") for fit in subject.fits]
    legend: list[Mark] = [Polyline((), (), label=tr("Spline"), opacity=subject.opacity)] if lines else []
    if subject.result and subject.result.source_search:
        legend.append(_inflection(subject, subject.result.source_search))
    return _time_chart(subject, lines, pick_marks(subject), legend)


def residual_chart(subject: Subject) -> Chart:
    """Observed minus computed times. The scale is that of the sound picks; a far blunder is signposted."""
    marks: list[Mark] = [Rule(y=0.0, colour="muted", width=0.8)]
    split_spread = is_split_spread(subject.project)
    for fit in subject.fits:
        points = curve_points(fit.kind, fit.index, fit.offset, fit.residual, subject.fit_ids(fit))
        points = replace(points, size=5, ranged=False, opacity=subject.opacity)
        marks += by_side(points, (fit.side < 0) & split_spread)
    title = ""
    if subject.result and subject.fits:
        x, y, blunder = (
            np.concatenate([getattr(fit, name) for fit in subject.fits])
            for name in ("offset", "residual", "outlier")
        )
        sound, far = ~blunder & np.isfinite(y), blunder & np.isfinite(y)
        marks += blunder_rings(x[far], y[far], subject.opacity)
        marks.append(Room((), 1.12 * np.asarray(room_for(x[sound], y[sound], x[far], y[far]).y)))
        # Rounding noise on exact data should look like the nothing that it is.
        marks.append(Room((), 1e-5 * max(np.abs(fit.time).max(initial=0.0) for fit in subject.fits)))
        title = rms_text(subject, subject.result.rms)
    axis = Axis.of(tr("Residual"), "time", subject.residual_units, symmetric=True)
    marks = marks if subject.result else []
    return Chart(subject.offset_axis, axis, marks, title, share_x=True, message=subject.why_empty)


def apparent_velocity_chart(subject: Subject) -> Chart:
    """dX/dT of the refracted branches' splines. It is infinite above a buried source, so it is cut there."""
    marks: list[Mark] = []
    for fit in subject.fits:
        if fit.kind == "refracted" and (fit.slope > 0).any():
            velocity = 1 / np.where(fit.slope > 0, fit.slope, np.nan)
            colour = curve_colour(fit.kind, fit.index)
            marks.append(Polyline(fit.offset, velocity, colour=colour, ranged=False, opacity=subject.opacity))
            marks.append(Room((), velocity[velocity <= 3 * np.nanmin(velocity)]))
    speeds = np.concatenate([[], *(np.ravel(mark.extent()[1]) for mark in marks if mark.ranged)])
    if len(speeds):  # A straight branch is a level line, which would be lost on the chart's edge.
        spare = 0.1 * max(np.ptp(speeds), 0.05 * speeds.max())
        marks.append(Room((), [max(speeds.min() - spare, 0), speeds.max() + spare]))
    axis = Axis.of("dX/dT", "velocity", subject.units)
    title = tr("Apparent velocity")
    return Chart(subject.offset_axis, axis, marks, title, share_x=True, message=subject.why_empty)


def source_search_chart(subject: Subject, search: SourceSearch) -> Chart:
    offset, misfit = search.misfit
    marks = [
        Polyline(offset, misfit, opacity=subject.opacity),
        Points(offset, misfit, size=4, opacity=subject.opacity),
        _inflection(subject, search),
    ]
    x, y = subject.distance_axis(tr("Trial inflection")), Axis.of(tr("RMS"), "time", subject.units, zero=True)
    return Chart(x, y, marks, tr("Misfit of the splines"))


def _inflection(subject: Subject, search: SourceSearch) -> Rule:
    label = subject.distance_axis(tr("Inflection")).text(search.inflection)
    return Rule(x=search.inflection, style="dash-dot", colour="accent", label=label, opacity=subject.opacity)


def _line(subject: Subject, line: Line, colour: Colour, style: LineStyle) -> Polyline:
    time = subject.reduced(*line)
    return Polyline(line.offset, time, colour=colour, style=style, ranged=False, opacity=subject.opacity)


def _time_chart(subject: Subject, lines: list[Polyline], picks: list[Mark], legend: list[Mark]) -> Chart:
    marks = [*picks, *(replace(line, deepened=True, width=1.1) for line in lines)]
    if subject.record is not None:
        marks.insert(
            0,
            subject.record.mark(
                subject.project, subject.reduction, not subject.index.count, subject.time_shift
            ),
        )
        times = np.concatenate([np.ravel(mark.extent()[1]) for mark in picks if mark.ranged])
        if len(times):  # Show the waveform that follows the last pick.
            marks.append(Room((), times.max() + 0.2 * np.ptp(times)))
    empty = not (subject.index.count or subject.record or subject.trial.curves or lines)
    message = tr("No picks yet. Paste X, T columns into the table.") if empty else ""
    return Chart(subject.offset_axis, subject.time_axis, [*marks, *legend], height=2.8, message=message)

"""A line's picks against the receivers' positions: with their computed curves, and as a map of residuals."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtGui import QPainter

from hodograph.line.result import LineResult
from hodograph.numerics.arrays import Flags, Floats
from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.frame import Frame
from hodograph_app.charts.marks import Mark, Points, Polyline, Rule
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.words import fit_text, residual_units
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.style import Colour, branch_colour

_MOST_COLOURED = 8
"""Shots that are drawn in colour. Those between them are grey, or no curve could be followed."""
_MOST_COLUMNS = 300
_RESIDUAL_REACH = 3.0
"""The residuals' colours are at their deepest at this many times the RMS."""
_LEFT_OUT = ("blunder", "reciprocal")


@dataclass(frozen=True, eq=False)
class _Targets(Points):
    """Points that can be clicked and selected, over a map that shows them already."""

    def paint(self, painter: QPainter, frame: Frame) -> None:
        pass


def curves_chart(subject: LineSubject) -> Chart:
    """Every shot's picks, and its times through the section. Later arrivals, being unfitted, are grey."""
    line, result, shots = subject.line, subject.result, subject.line.shots
    colours: dict[int, Colour] = (
        {subject.shot: "accent"}
        if subject.shot is not None
        else {
            int(index): branch_colour(number)
            for number, index in enumerate(_spread(len(shots), _MOST_COLOURED))
        }
    )
    time, ids = subject.reduced(line, line.t), np.arange(len(line))

    def points(chosen: Flags, colour: Colour, size: float) -> Points:
        return Points(line.receiver_x[chosen], time[chosen], size=size, colour=colour, ids=ids[chosen])

    first = ~line.excluded
    if result is not None and subject.result_ids.min() == 0:
        first &= result.status != "later"
    others = ~line.excluded & ~(first & np.isin(line.shot, list(colours)))
    marks: list[Mark] = [replace(points(others, "muted", 3), opacity=0.35)]
    marks.append(Points((), (), size=4.5, label=tr("Observed")))
    marks += [points(first & (line.shot == shot), colour, 4.5) for shot, colour in colours.items()]
    if others.any():
        name = tr("Other picks") if (others & ~first).any() else tr("Other shots")
        marks.append(Points((), (), size=3, colour="muted", opacity=0.35, label=name))
    if line.excluded.any():
        marks.append(
            replace(points(line.excluded, "muted", 5), hollow=True, ranged=False, label=tr("Excluded"))
        )
    if result is not None:
        marks += [replace(mark, opacity=subject.opacity) for mark in _computed(subject, result, colours)]
    axis = replace(subject.mean.time_axis, low=None, high=None)
    return Chart(
        subject.distance_axis, axis, marks, fit_text(result, subject.units) if result else "", height=1.55
    )


def residual_map(subject: LineSubject, result: LineResult) -> Chart:
    """A row for each shot. Where receivers share a cell, it shows the largest of their residuals."""
    line, known = result.line, np.flatnonzero(np.isfinite(result.residual))
    x, shot = line.receiver_x[known], line.shot[known]
    residual, columns = result.residual[known], _columns(x)
    cells, rising = np.full((len(line.shots), len(columns)), np.nan), np.argsort(np.abs(residual))
    column = np.searchsorted((columns[1:] + columns[:-1]) / 2, x)
    cells[shot[rising], column[rising]] = residual[rising]
    numbers, dropped = np.arange(len(line.shots)) + 1.0, np.isin(result.status[known], _LEFT_OUT)
    marks: list[Mark] = [
        ColourMap(columns, numbers, cells, opacity=subject.opacity),
        Points(line.shots, numbers, marker="t", size=float(np.clip(80 / len(numbers), 3, 7))),
        _Targets(x, shot + 1.0, size=2, ids=subject.result_ids[known]),
        *_rings(x[dropped], numbers[shot[dropped]].astype(float)),
    ]
    if subject.shot is not None:
        marks.append(Rule(y=subject.shot + 1.0, colour="accent", width=0.6))
    units = residual_units(result, subject.units)
    reach = _RESIDUAL_REACH * max(result.rms, 1e-4 * float(np.median(line.t[known])))
    return Chart(
        subject.distance_axis,
        Axis(tr("Shot no."), low=0.5, high=len(numbers) + 0.5),
        marks,
        colours=Axis.of(tr("Residual"), "time", units, low=-reach, high=reach, symmetric=True),
        height=1.05,
        share_x=True,
    )


def _spread(count: int, most: int) -> list[int]:
    return list(np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int)))


def _computed(subject: LineSubject, result: LineResult, colours: dict[int, Colour]) -> Iterator[Mark]:
    line = result.line
    time, known = subject.reduced(line, result.computed), np.isfinite(result.computed)
    yield Polyline((), (), width=1.0, label=tr("Computed"))
    for shot, colour in colours.items():
        # A receiver over a buried shot belongs to both sides.
        for side in (line.receiver_x <= line.shot_x, line.receiver_x >= line.shot_x):
            mine = np.flatnonzero(known & side & (line.shot == shot))
            mine = mine[np.argsort(line.receiver_x[mine])]
            yield Polyline(
                line.receiver_x[mine], time[mine], colour=colour, width=1.0, deepened=True, ranged=False
            )
    dropped = np.isin(result.status, _LEFT_OUT)
    yield from _rings(line.receiver_x[dropped], subject.reduced(line, line.t)[dropped])


def _rings(x: Floats, y: Floats) -> Iterator[Mark]:
    if len(x):
        yield Points(x, y, size=9, hollow=True, colour="alert", ranged=False, label=tr("Blunder"))


def _columns(x: Floats) -> Floats:
    """The receivers' positions, with empty columns at any gap; or even steps, if each shot has its own."""
    stations = np.unique(x)
    if len(stations) <= min(_MOST_COLUMNS, len(x) / 2):
        step = float(np.median(np.diff(stations))) if len(stations) > 1 else 0.0
        gaps = np.flatnonzero(np.diff(stations) > 2.5 * step)
        return np.sort(np.r_[stations, stations[gaps] + step, stations[gaps + 1] - step])
    return np.linspace(stations[0], stations[-1], min(len(stations), _MOST_COLUMNS // 3))

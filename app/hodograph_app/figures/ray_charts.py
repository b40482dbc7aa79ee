"""The ray diagram, emergence angles and relative amplitudes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from hodograph.result import ComputedCurve, Result
from hodograph_app.charts.areas import Area
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.marks import LineStyle, Mark, Points, Polyline, Room
from hodograph_app.figures.pick_marks import curve_label, curve_points
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.time_charts import wave_legend, wave_style
from hodograph_app.figures.velocity_chart import boundary_rules, given_layers
from hodograph_app.text.i18n import tr
from hodograph_app.widgets.style import WATER_COLOUR, curve_colour

if TYPE_CHECKING:
    from hodograph.inversion.ray_paths import RayPath

_MOST_SELECTED_RAYS = 12
_WEAKEST_AMPLITUDE = 1e-6


def ray_chart(subject: Subject) -> Chart:
    """Rays by branch, with a marker at each pick's receiver: selecting it shows its own ray."""
    marks: list[Mark] = []
    if (result := subject.result) is not None:
        chosen = list(islice(_selected_rays(subject, result), _MOST_SELECTED_RAYS))
        marks += _ground(result)
        for ray in _rays(result):
            line = Polyline(ray.offset, ray.depth, colour=curve_colour(ray.kind, ray.index), width=0.9)
            style: LineStyle = "dotted" if ray.kind == "reflected" else "solid"
            marks.append(replace(line, style=style, opacity=0.35 if chosen else 0.9))
        for fit in result.fits:
            points = curve_points(fit.kind, fit.index, fit.offset, 0 * fit.offset, subject.fit_ids(fit))
            marks.append(replace(points, size=5.5, label=curve_label(result.project, fit.kind, fit.index)))
        marks += [Polyline(r.offset, r.depth, width=2, label=tr("Selected pick's ray")) for r in chosen]
        star = Points(
            [0.0], [result.source_depth], marker="star", size=10, colour="alert", label=tr("Source")
        )
        marks = [replace(mark, opacity=mark.opacity * subject.opacity) for mark in [*marks, star]]
    return Chart(subject.offset_axis, subject.depth_axis, marks, message=subject.why_empty)


def _ground(result: Result) -> Iterator[Mark]:
    """The given layers and the boundaries. Over relief, the water and its floor follow it."""
    from hodograph.inversion.ray_paths import sea_floor

    floor = sea_floor(result)
    level_water = int(floor is not None and "water" in result.model.origin)
    yield from islice(given_layers(result.model), level_water, None)
    yield from islice(boundary_rules(result, 0.9, "solid"), level_water, None)
    if floor is not None:
        x, z = np.append(floor.offset, floor.offset[[-1, 0]]), np.append(floor.value, [0, 0])
        yield Area(x, z, colour=WATER_COLOUR, label=tr("Water"), opacity=0.22)
        yield Polyline(*floor, colour="muted", width=0.9)


def emergence_chart(subject: Subject) -> Chart:
    marks = [
        replace(
            curve_points(fit.kind, fit.index, fit.offset, fit.emergence, subject.fit_ids(fit)),
            size=4.5,
            opacity=subject.opacity,
        )
        for fit in subject.fits
    ]
    axis = Axis(tr("From vertical"), tr("degrees"), zero=True)
    return Chart(subject.offset_axis, axis, marks, tr("Emergence angle"), message=subject.why_empty)


def amplitude_chart(subject: Subject) -> Chart:
    curves = _amplitudes(subject.result) if subject.result else ()
    marks: list[Mark] = [*wave_legend(curves, subject.opacity)]
    for curve in curves:
        offset, amplitude = curve.line
        line = Polyline(offset, amplitude, colour=curve_colour(curve.kind, curve.index), ranged=False)
        marks.append(replace(line, style=wave_style(curve), opacity=subject.opacity))
        marks.append(Room((), amplitude[amplitude > _WEAKEST_AMPLITUDE]))
    message = subject.why_empty or ("" if curves else tr("Ray theory gives no amplitude for head waves."))
    axis = Axis(tr("Amplitude"), log=True)
    return Chart(subject.offset_axis, axis, marks, tr("Relative amplitude"), share_x=True, message=message)


def _selected_rays(subject: Subject, result: Result) -> Iterator["RayPath"]:
    from hodograph.inversion.ray_paths import pick_path

    selected = subject.index.ids(subject.selection)
    for fit in result.fits if len(selected) else ():
        picks = fit.picks[np.isin(subject.fit_ids(fit), selected)]
        for pick in picks[:: 1 + len(selected) // (_MOST_SELECTED_RAYS + 1)].tolist():
            if (ray := pick_path(result, fit.kind, fit.index, pick)) is not None:
                yield ray


@lru_cache(maxsize=1)
def _rays(result: Result) -> tuple["RayPath", ...]:
    from hodograph.inversion.ray_paths import ray_paths

    return ray_paths(result, most=max(3, min(12, 48 // max(len(result.fits), 1))))


@lru_cache(maxsize=1)
def _amplitudes(result: Result) -> tuple[ComputedCurve, ...]:
    from hodograph.inversion.amplitudes import relative_amplitudes

    return relative_amplitudes(result)

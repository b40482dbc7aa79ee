"""What S waves add to the figures of a project that has P waves too."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from hodograph.inversion.elastic import ElasticLayer, elastic_layers
from hodograph.result import Result
from hodograph.survey.waves import of_wave
from hodograph_app.charts.areas import Area
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.marks import Mark, Points, Polyline, Room
from hodograph_app.figures.subject import Subject
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import digit_places
from hodograph_app.widgets.style import SHEAR_COLOUR

_USUAL_RATIO = 1.73
"""S times are reduced by the velocity that P times are, over this, so that both curves look alike."""


def shear_subject(subject: Subject) -> Subject | None:
    """The S waves as a subject of their own; None unless the project has both waves."""
    if not any(subject.project.shear):
        return None
    project, velocity = of_wave(subject.project, "S"), subject.reduction
    reduction = velocity and round(velocity / _USUAL_RATIO, digit_places(velocity / _USUAL_RATIO, 2))
    project = replace(project, parameters=replace(project.parameters, display_reduction_velocity=reduction))
    result = subject.result and (subject.result if subject.result.wave == "S" else subject.result.shear)
    project = replace(project, extras={})
    return Subject(project, subject.units, result, stale=subject.stale, excuse=subject.excuse)


def of_p_waves(chart: Chart) -> Chart:
    return replace(chart, title=tr("P waves"))


def of_s_waves(chart: Chart, title: bool = True) -> Chart:
    """Its picks are edited in the table: a click in a plot chooses among the P picks."""
    marks = [replace(m, ids=None, movable=False) if isinstance(m, Points) else m for m in chart.marks]
    return replace(chart, marks=marks, editable=False, title=tr("S waves") if title else chart.title)


def shear_curve(result: Result) -> Iterator[Mark]:
    """Vs with its band, to lie beside Vp."""
    if (shear := result.shear) is None:
        return
    if (band := shear.uncertainty) is not None:
        v, z = np.r_[band.v_low, band.v_high[::-1]], np.r_[band.z, band.z[::-1]]
        yield Area(v[np.isfinite(v)], z[np.isfinite(v)], colour=SHEAR_COLOUR, ranged=False)
    z, v = shear.model.outline()
    open_ended = np.array([origin == "half-space" for origin in shear.model.origin]).repeat(2)
    closed = ~open_ended | (np.cumsum(open_ended) == 1)
    yield Polyline(v[closed], z[closed], colour=SHEAR_COLOUR, width=2.2, label="Vs")
    yield Polyline(v[open_ended], z[open_ended], colour=SHEAR_COLOUR, width=2.2, style="dotted")


def ratio_charts(subject: Subject, velocities: Chart) -> list[Chart]:
    """Vp/Vs and Poisson's ratio, over the depths of the chart of `velocities`; none without both waves."""
    if subject.result is None or not (layers := elastic_layers(subject.result)):
        return []
    depths = np.concatenate([np.ravel(mark.extent()[1]) for mark in velocities.marks if mark.ranged])
    deepest = float(np.nanmax(depths))
    charts = []
    for title, name, spare in (("Vp/Vs", "ratio", 0.15), (tr("Poisson's ratio"), "poisson", 0.05)):
        marks = [mark for run in _unbroken(layers) for mark in _steps(run, name, deepest)]
        marks = [replace(mark, opacity=mark.opacity * subject.opacity) for mark in marks]
        shown = np.array([value for layer in layers if (value := getattr(layer, name)) is not None])
        marks += [Room(np.r_[shown - spare, shown + spare], ()), Room((), depths)]
        charts.append(Chart(Axis(title), subject.depth_axis, marks))
    return charts


def _unbroken(layers: list[ElasticLayer]) -> list[list[ElasticLayer]]:
    """The layers in groups that touch, so that nothing is drawn across depths without a ratio."""
    runs = [[layers[0]]]
    for above, layer in pairwise(layers):
        if not np.isclose(above.z_bottom or 0.0, layer.z_top, rtol=1e-3, atol=0):
            runs.append([])
        runs[-1].append(layer)
    return runs


def _steps(layers: list[ElasticLayer], name: str, deepest: float) -> Iterator[Mark]:
    """A quantity against depth, over its 90 % interval."""
    z = np.ravel([(layer.z_top, deepest if layer.z_bottom is None else layer.z_bottom) for layer in layers])
    rows = [(value, *(ends or (None, None))) for value, _, ends in (e.measured(name) for e in layers)]
    value, low, high = np.array(rows, float).repeat(2, axis=0).T
    known = np.isfinite(low)
    edges = np.r_[low[known], high[known][::-1]]
    yield Area(edges, np.r_[z[known], z[known][::-1]], colour="accent", ranged=False)
    yield Polyline(value, z, width=2.2)

"""The figures of the main window's tabs, which the command line saves too."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from hodograph.model import Model
from hodograph.result import Result
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.figures.ray_charts import amplitude_chart, emergence_chart, ray_chart
from hodograph_app.figures.shear_charts import of_p_waves, of_s_waves, ratio_charts, shear_subject
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.time_charts import (
    apparent_velocity_chart,
    fit_chart,
    residual_chart,
    source_search_chart,
    spline_chart,
)
from hodograph_app.figures.velocity_chart import velocity_chart
from hodograph_app.text.i18n import mark, tr
from hodograph_app.text.units import Units


def overview_figure(subject: Subject) -> Figure:
    columns = [[fit_chart(subject), residual_chart(subject)], [velocity_chart(subject)]]
    if shear := shear_subject(subject):
        columns[0] = [of_p_waves(columns[0][0]), replace(of_s_waves(fit_chart(shear)), share_x=True)]
    return _figure(subject, columns, widths=(5, 3))


def smoothing_figure(subject: Subject) -> Figure:
    columns = [[spline_chart(subject)]]
    if subject.result is None or any(fit.kind == "refracted" for fit in subject.fits):
        columns[0].append(apparent_velocity_chart(subject))
    if subject.result and subject.result.source_search:
        columns.append([source_search_chart(subject, subject.result.source_search)])
    return _figure(subject, columns, widths=(5, 3)[: len(columns)])


def velocity_figure(subject: Subject) -> Figure:
    chart = velocity_chart(subject, annotated=True)
    if ratios := ratio_charts(subject, chart):
        return _figure(subject, [[chart], *([ratio] for ratio in ratios)], widths=(2, 1, 1))
    return _figure(subject, [[chart]], size=(120.0, 120.0))


def fit_figure(subject: Subject) -> Figure:
    def column(one: Subject, with_rms: bool) -> list[Chart]:
        return [fit_chart(one, with_rms), replace(residual_chart(one), height=1.3)]

    if (shear := shear_subject(subject)) is None:
        return _figure(subject, [column(subject, True)])
    (p, p_residuals), (s, s_residuals) = column(subject, False), column(shear, False)
    return _figure(subject, [[of_p_waves(p), p_residuals], [of_s_waves(s), of_s_waves(s_residuals, False)]])


def rays_figure(subject: Subject) -> Figure:
    columns = [[ray_chart(subject)], [emergence_chart(subject), amplitude_chart(subject)]]
    return _figure(subject, columns, widths=(5, 3))


def recovery_figure(result: Result, true_model: Model, units: Units) -> Figure:
    """The outcome of a recovery test: its own picks and fit, with the true model over V(z)."""
    return overview_figure(Subject(result.project, units, result, true_model=true_model))


class Tab(NamedTuple):
    """`title` is a marked English text. A figure that `has_band` shows V(z) with its errors."""

    title: str
    build: Callable[[Subject], Figure]
    has_band: bool = False


TABS = {
    "overview": Tab(mark("Overview"), overview_figure, has_band=True),
    "smoothing": Tab(mark("Smoothing"), smoothing_figure),
    "velocity": Tab(mark("Velocity"), velocity_figure, has_band=True),
    "fit": Tab(mark("Fit"), fit_figure),
    "rays": Tab(mark("Rays"), rays_figure),
}
"""By the word that ends each picture's file name."""


def _figure(subject: Subject, columns: Sequence[Sequence[Chart]], **options: Any) -> Figure:
    remark = tr("The result is out of date") if subject.stale and subject.result else ""
    return Figure(columns, title=subject.project.title, remark=remark, **options)

"""The figures of a line's tabs, which the command line saves too."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hodograph.line.checkerboard import CONTRAST, Checkerboard
from hodograph.line.result import VelocitySection
from hodograph_app.charts.areas import Span
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.draped import Exaggeration, Grip
from hodograph_app.charts.marks import Mark, Points, Polyline
from hodograph_app.figures.line.pick_charts import curves_chart, residual_map
from hodograph_app.figures.line.section_chart import pattern_chart, profile_chart, section_chart
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.words import stretch_text
from hodograph_app.figures.time_charts import fit_chart
from hodograph_app.figures.velocity_chart import velocity_chart
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import fixed


def section_figure(subject: LineSubject) -> Figure:
    """The curves, the residuals and the section one above another, or else the checkerboard test."""
    result = subject.result
    if result is not None and subject.checkerboard is not None:
        return _checkerboard_figure(subject, result.section, subject.checkerboard)
    residuals = [residual_map(subject, result)] if result and subject.residuals else []
    columns = [[curves_chart(subject), *residuals, section_chart(subject)]]
    if result is not None and subject.probe is not None:
        columns.append([profile_chart(subject, result, subject.probe)])
    size = (170.0, 150.0 if residuals else 120.0)
    return _figure(subject, columns, widths=(3, 1)[: len(columns)], size=size)


def section_alone_figure(subject: LineSubject) -> Figure:
    return _figure(subject, [[replace(section_chart(subject), share_x=False)]], size=(170.0, 70.0))


def mean_figure(subject: LineSubject) -> Figure:
    """The mean curve with its band, beside the stretch that it stands for and its fit to the pooled picks."""
    mean = subject.mean
    fit, velocity = fit_chart(mean), velocity_chart(mean, annotated=True)
    fixed_marks = [replace(m, ids=None, movable=False) if isinstance(m, Points) else m for m in fit.marks]
    fit = replace(
        fit, marks=fixed_marks, height=1.4, message=subject.why_empty, title=tr("All shots, pooled by offset")
    )
    velocity = replace(velocity, marks=[*_own_curves(subject), *velocity.marks])
    return _figure(subject, [[_stretch_chart(subject), fit], [velocity]], widths=(3, 2), size=(170.0, 115.0))


def line_figures(subject: LineSubject) -> dict[str, Figure]:
    """By the word that ends each picture's file name."""
    plain = replace(subject, checkerboard=None)
    figures = {
        "section": section_alone_figure(plain),
        "line": section_figure(plain),
        "mean": mean_figure(plain),
    }
    return figures | ({"checkerboard": section_figure(subject)} if subject.checkerboard else {})


def _stretch_chart(subject: LineSubject) -> Chart:
    """The section with a handle at each end of the stretch, and the rest of it veiled."""
    chart = section_chart(replace(subject, true_scale=False, shot=None), plain=True)
    ends, title = (
        np.clip(subject.handles or subject.between or subject.ends, *subject.ends).tolist(),
        tr("The whole line"),
    )
    marks: list[Mark] = []
    if subject.between:
        title = stretch_text(subject.between, subject.units)
        marks += [
            Span(x=veiled, colour="background", opacity=0.72)
            for veiled in ((-np.inf, ends[0]), (ends[1], np.inf))
        ]
    if subject.result is not None:
        marks += [Grip(x=end, colour="accent", width=2.2, handle=number) for number, end in enumerate(ends)]
    # The chart is too small for the usual words on its exaggeration.
    marks = [*(mark for mark in chart.marks if not isinstance(mark, Exaggeration)), *marks]
    marks += [Exaggeration(tr("Vertical ×{factor}"))] if subject.result is not None else []
    return replace(chart, marks=marks, title=title, height=1.0, share_x=False)


def _own_curves(subject: LineSubject) -> Iterator[Mark]:
    for shot, own in enumerate(subject.own_curves):
        if own is not None:
            z, v = own.model.outline()
            line = Polyline(v, z, colour="muted", width=0.8, ranged=False, opacity=0.7 * subject.opacity)
            if shot == subject.shot:
                yield replace(line, colour="alert", width=1.4, label=tr("This shot"))
            else:
                yield replace(line, label=tr("Single shots"))


def _checkerboard_figure(subject: LineSubject, section: VelocitySection, test: Checkerboard) -> Figure:
    given, found = (pattern_chart(subject, section, change, CONTRAST) for change in (test.given, test.found))
    width, height = (subject.units.text(length, "length", 2) for length in (test.width, test.height))
    titles = (
        tr("Put in: cells of {width} by {height}").format(width=width, height=height),
        tr("Found from these shots, with their noise: correlation {likeness}").format(
            likeness=fixed(test.likeness, 2)
        ),
    )
    charts = [replace(given, title=titles[0], share_x=False), replace(found, title=titles[1])]
    return _figure(subject, [charts], size=(170.0, 115.0))


def _figure(subject: LineSubject, columns: Sequence[Sequence[Chart]], **options: Any) -> Figure:
    remark = tr("The result is out of date") if subject.stale and subject.result else ""
    return Figure(columns, title=subject.project.title, remark=remark, **options)

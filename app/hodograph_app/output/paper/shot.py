"""The illustrated report on the inversion of one shot."""

from collections.abc import Sequence
from dataclasses import replace

from hodograph.errors import Notice
from hodograph.result import Result
from hodograph.survey.project import Project
from hodograph_app.charts.chart import Figure
from hodograph_app.figures.ray_charts import ray_chart
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import fit_figure, smoothing_figure, velocity_figure
from hodograph_app.output.paper.draft import Draft, Picture, Sections
from hodograph_app.output.paper.methods import shot_method
from hodograph_app.output.report.elastic import of_shear
from hodograph_app.output.report.inversion import result_report
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units


def shot_draft(project: Project, result: Result, units: Units, notices: Sequence[Notice] = ()) -> Draft:
    """`project` is the one that gave `result`, and lends the pictures its ranges and reference curve."""
    sections = Sections(result_report(result, units, notices=notices))
    subject = Subject(project, units, as_picked(result))
    summary = sections.opening_lines()
    layers, messages, misfit = (sections.take(name) for name in (tr("Layers"), tr("Messages"), tr("Misfit")))
    misfit += sections.take(of_shear(tr("Misfit")))
    tables = sections.take(tr("Table 1. Smoothing"), onward=True)
    parameters, blunders = sections.take(tr("Parameters")), sections.take(tr("Blunders"))
    rays = tr("Rays through the model. The vertical and horizontal scales differ.")
    body = [
        *layers,
        Picture(replace(velocity_figure(subject), size=(170, 112)), velocity_caption(result)),
        *messages,
        *sections.rest(),
        *misfit,
        Picture(
            replace(fit_figure(subject), size=(170, 100)),
            tr("The picks with the curves computed through the model, and under them the residuals."),
        ),
        *blunders,
        Picture(Figure.of(ray_chart(subject), size=(170, 60)), rays),
        *parameters,
    ]
    splines = Picture(
        replace(smoothing_figure(subject), size=(170, 90)), tr("The picks with their smoothing splines.")
    )
    grade = result.verdict.grade if result.verdict else "plain"
    kind = tr("Velocity model from travel-time curves")
    return Draft(kind, summary, grade, body, shot_method(result), [splines, *tables])


def velocity_caption(result: Result) -> str:
    sentences = [tr("Velocity against depth.")]
    if result.uncertainty:
        sentences.append(tr("The shaded band is the 90 % interval of the velocity at each depth."))
        if any(stratum.z_bottom_error and not stratum.open_below for stratum in result.strata):
            sentences.append(tr("An upright bar is the 90 % interval of a boundary's depth."))
    return " ".join(sentences)


def as_picked(result: Result) -> Result:
    """Without the computed reflections that nobody picked: they help in picking, and puzzle a reader."""
    picked = {(fit.kind, fit.index) for fit in result.fits}
    computed = (c for c in result.computed if c.kind != "reflected" or (c.kind, c.index) in picked)
    return replace(result, computed=tuple(computed), shear=result.shear and as_picked(result.shear))

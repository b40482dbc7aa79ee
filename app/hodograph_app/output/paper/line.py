"""The illustrated report on a line of shots."""

from collections.abc import Sequence
from dataclasses import replace

from hodograph.errors import Notice
from hodograph.line.result import LineResult
from hodograph_app.charts.chart import Figure
from hodograph_app.figures.line.pick_charts import curves_chart, residual_map
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.figures.line.tabs import line_figures
from hodograph_app.figures.line.words import stretch_text
from hodograph_app.output.line_report import boundary_lines, line_report
from hodograph_app.output.paper.draft import Draft, Part, Picture, Sections, warning_lines
from hodograph_app.output.paper.methods import line_method
from hodograph_app.output.paper.shot import as_picked, velocity_caption
from hodograph_app.output.report.content import Heading, section
from hodograph_app.output.report.parameters import parameter_table
from hodograph_app.text.i18n import tr
from hodograph_app.text.verdict import verdict_text


def line_draft(subject: LineSubject, result: LineResult, notices: Sequence[Notice]) -> Draft:
    """`notices` are all the messages, the result's own among them."""
    shown = replace(result, mean=as_picked(result.mean))
    subject, units = replace(subject, result=shown, shot=None, probe=None), subject.units
    sections = Sections(line_report(result, units, notices, subject.between))
    figures, warnings, verdict = line_figures(subject), warning_lines(notices), result.mean.verdict
    summary = [*sections.opening_lines(), *boundary_lines(result, units)]
    sections.take(tr("Boundaries in the section"))
    if verdict:
        stretch = f" ({stretch_text(subject.between, units)})" if subject.between else ""
        summary.append(f"{tr('Mean curve')}{stretch}: {verdict_text(verdict, units)}")
    grade = verdict.grade if verdict else "plain"
    shots = sections.take(tr("Shots"))
    body: list[Part] = [
        Heading(tr("Section")),
        Picture(
            figures["section"],
            tr(
                "Velocity under the line. The section is blank where no rays pass. It has no ±: those below "
                "belong to the mean curve, which is one average for its whole stretch."
            ),
        ),
        *sections.take(tr("Mean curve")),
        Picture(
            replace(figures["mean"], size=(170, 100)),
            f"{tr('The mean curve, beside its stretch of the line and the pooled picks.')} "
            f"{velocity_caption(result.mean)}",
        ),
        *sections.rest(),
        *shots,
        Picture(
            Figure.of(curves_chart(subject), residual_map(subject, result), size=(170, 110)),
            tr("The picks with the times computed through the section, and the residuals of each shot."),
        ),
    ]
    if test := figures.get("checkerboard"):
        body.append(Picture(test, tr("Checkerboard test: a known pattern, and what these shots find of it.")))
    body += section(
        tr("Parameters of the mean curve"), [parameter_table(result.mean.project, units, result.mean.notices)]
    )
    return Draft(
        tr("Velocity section along a line of shots"),
        [*summary, *warnings],
        "fair" if warnings and grade != "poor" else grade,
        body,
        line_method(result.mean),
    )

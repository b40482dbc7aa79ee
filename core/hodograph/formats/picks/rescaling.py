"""Correct picks that were read in the wrong units."""

from dataclasses import replace

from hodograph.formats.tables.numerals import parse_number
from hodograph.survey.project import Curve, Project, StrayCell
from hodograph.survey.shots import in_view, survey_of
from hodograph.survey.waves import all_curves, with_curves


def rescale(project: Project, length_factor: float, time_factor: float) -> Project:
    """The project with the numbers of all tables multiplied. Parameters, layers and the sea floor stay.

    A line is scaled whole, with its shots' positions and depths and its ground.
    """

    def scaled_cell(cell: StrayCell) -> StrayCell:
        value, factor = parse_number(cell.text), time_factor if cell.column else length_factor
        return cell if value is None else cell._replace(text=f"{value * factor:.15g}")

    def scaled(curve: Curve) -> Curve:
        x, t, error = curve.x * length_factor, curve.t * time_factor, curve.error * time_factor
        return replace(curve, x=x, t=t, error=error, stray=tuple(map(scaled_cell, curve.stray)))

    if project.line is None:
        return with_curves(project, {phase: scaled(curve) for phase, curve in all_curves(project)})
    survey = survey_of(project)
    curves = {s.id: {p: scaled(curve) for p, curve in survey.curves(s.id).items()} for s in survey.sources}
    sources = (replace(s, x=s.x * length_factor, depth=s.depth * length_factor) for s in survey.sources)
    ground = tuple((x * length_factor, height * length_factor) for x, height in survey.ground)
    return in_view(
        project, replace(survey.with_sources(sources).with_curves(curves), ground=ground), between=None
    )

"""Correct picks that were read in the wrong units."""

from dataclasses import replace

from hodograph.formats.table.numerals import parse_number
from hodograph.survey.project import Curve, Project, StrayCell


def rescale(project: Project, length_factor: float, time_factor: float) -> Project:
    """The project with the numbers of both tables multiplied. Parameters, layers and the sea floor stay."""

    def scaled_cell(cell: StrayCell) -> StrayCell:
        value, factor = parse_number(cell.text), time_factor if cell.column else length_factor
        return cell if value is None else cell._replace(text=f"{value * factor:.15g}")

    def scaled(curve: Curve) -> Curve:
        x, t, error = curve.x * length_factor, curve.t * time_factor, curve.error * time_factor
        return replace(curve, x=x, t=t, error=error, stray=tuple(map(scaled_cell, curve.stray)))

    return replace(
        project,
        refracted=tuple(map(scaled, project.refracted)),
        reflected=tuple(map(scaled, project.reflected)),
    )

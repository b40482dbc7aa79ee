"""Correct picks that were read in the wrong units."""

from dataclasses import replace
from typing import Any

from hodograph.formats.tables.numerals import parse_number
from hodograph.survey.project import Curve, LineShot, Project, StrayCell, Tables


def rescale(project: Project, length_factor: float, time_factor: float) -> Project:
    """The project with the numbers of all tables multiplied. Parameters, layers and the sea floor stay.

    The rest of a line is scaled whole, with its shots' positions and its ground.
    """

    def scaled_cell(cell: StrayCell) -> StrayCell:
        value, factor = parse_number(cell.text), time_factor if cell.column else length_factor
        return cell if value is None else cell._replace(text=f"{value * factor:.15g}")

    def scaled(curve: Curve) -> Curve:
        x, t, error = curve.x * length_factor, curve.t * time_factor, curve.error * time_factor
        return replace(curve, x=x, t=t, error=error, stray=tuple(map(scaled_cell, curve.stray)))

    def scaled_tables(owner: Project | LineShot) -> dict[str, Any]:
        tables = [tuple(map(scaled, curves)) for curves in (owner.refracted, owner.reflected, *owner.shear)]
        return {"refracted": tables[0], "reflected": tables[1], "shear": Tables(*tables[2:])}

    def scaled_shot(shot: LineShot) -> LineShot:
        return replace(shot, source_x=shot.source_x * length_factor, **scaled_tables(shot))

    line = project.line and replace(
        project.line,
        others=tuple(map(scaled_shot, project.line.others)),
        surface=tuple((x * length_factor, height * length_factor) for x, height in project.line.surface),
        between=None,
    )
    return replace(project, line=line, **scaled_tables(project))

"""The tool's saved work: the "timefield" key of a project, in km and s. Junk gives way to defaults."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.medium import medium_from_json, survey_from_json
from hodograph.formats.strict_json import number_rows
from hodograph.limits import is_number
from hodograph.numerics.arrays import Floats
from hodograph.tools.timefield.medium import Medium
from hodograph.tools.timefield.survey import MOST_RECEIVERS, Survey

WIDTHS = {"picks": 3, "layers": 4, "boundaries": 6, "bumps": 6, "anomalies": 7}
"""The number of cells in a row of each table."""


def read_rows(work: Mapping[str, Any], name: str) -> Floats:
    """The rows of a table that have the right number of cells. An empty cell is NaN."""
    return number_rows(work.get(name), WIDTHS[name], gaps=True)


def rows_to_json(rows: Floats) -> list[list[float | None]]:
    return [[None if math.isnan(value) else value for value in row] for row in rows.tolist()]


def read_surface_velocity(work: Mapping[str, Any]) -> float | None:
    velocity: Any = work.get("surface_velocity")
    return velocity if is_number(velocity) and velocity > 0 else None


def read_survey(work: Mapping[str, Any]) -> Survey:
    try:
        survey = survey_from_json(work.get("survey", {}))
    except HodographError:
        return Survey()
    return replace(survey, count=min(survey.count, MOST_RECEIVERS))


def make_medium(tables: Mapping[str, Floats]) -> Medium:
    """The medium that the four tables describe; an empty cell is 0. Raises HodographError."""
    layers, boundaries, bumps, anomalies = (
        np.nan_to_num(tables[name]).tolist() for name in ("layers", "boundaries", "bumps", "anomalies")
    )
    for number, *_ in bumps:
        if number not in range(1, len(boundaries) + 1):
            raise HodographError("timefield_no_boundary", boundary=f"{number:g}", count=len(boundaries))

    def bumps_of(number: int) -> list[dict[str, Any]]:
        return [{"amplitude": r[1], "centre": r[2:4], "width": r[4:]} for r in bumps if r[0] == number]

    return medium_from_json(
        {
            "layers": [{"velocity": r[0], "gradient": [r[2], r[3], r[1]]} for r in layers],
            "boundaries": [
                {"depth": r[0], "slope": r[1:3], "radius": r[3], "centre": r[4:], "bumps": bumps_of(number)}
                for number, r in enumerate(boundaries, 1)
            ],
            "anomalies": [{"amplitude": r[0], "centre": r[1:4], "width": r[4:]} for r in anomalies],
        }
    )


def medium_rows(medium: Medium) -> dict[str, list[list[float]]]:
    """The reverse of `make_medium`."""
    return {
        "layers": [[layer.velocity, layer.gradient[2], *layer.gradient[:2]] for layer in medium.layers],
        "boundaries": [[b.depth, *b.slope, b.radius, *b.centre] for b in medium.boundaries],
        "bumps": [
            [number, bump.amplitude, *bump.centre[:2], *bump.width[:2]]
            for number, boundary in enumerate(medium.boundaries, 1)
            for bump in boundary.bumps
        ],
        "anomalies": [[a.amplitude, *a.centre, *a.width] for a in medium.anomalies],
    }

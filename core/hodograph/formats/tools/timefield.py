"""The time-field tool's picks, and a project's "timefield" key. docs/timefield.md describes both."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hodograph.errors import HodographError
from hodograph.formats.files import PathLike
from hodograph.formats.json_values import as_flag, as_text
from hodograph.formats.opening import load, read_line, read_work
from hodograph.formats.options import AUTOMATIC, OpenedLine, ReadOptions
from hodograph.formats.projects.saved_work import (
    VELOCITY,
    Field,
    Rows,
    WorkFormat,
    one_of,
    rows_of,
    table,
)
from hodograph.formats.tools.medium import medium_from_json, survey_from_json, survey_to_json
from hodograph.line.gathering import first_arrivals_of
from hodograph.numerics.arrays import Floats
from hodograph.survey.line import SurveyLine
from hodograph.survey.line_picks import LinePicks, line_picks
from hodograph.survey.shots import is_line
from hodograph.tools.timefield.medium import Medium
from hodograph.tools.timefield.survey import MOST_RECEIVERS, Survey

MODES = ("picks", "model")
WIDTHS = {"picks": 3, "layers": 4, "boundaries": 6, "bumps": 6, "anomalies": 7}
"""The number of cells in a row of each table."""


@dataclass(frozen=True)
class TimeFieldWork:
    """The tables as they are typed, in km and s. `mode` is the page last edited.

    Without `picks`, the tool takes the project's line: its `line_phase`, or else its first arrivals.
    """

    mode: str = MODES[0]
    picks: Rows = ()
    surface_velocity: float | None = None
    layers: Rows = ()
    boundaries: Rows = ()
    bumps: Rows = ()
    anomalies: Rows = ()
    use_result: bool = False
    survey: Survey = field(default_factory=Survey)
    line_phase: str = ""

    def table(self, name: str) -> Floats:
        """A table by its name. An empty cell is NaN."""
        return np.array(getattr(self, name), float).reshape(-1, WIDTHS[name])


def _read_survey(data: Any, key: str) -> Survey:
    """A model file may ask for more receivers than can be traced."""
    survey = survey_from_json(data)
    return replace(survey, count=min(survey.count, MOST_RECEIVERS))


TIMEFIELD_WORK = WorkFormat(
    "timefield",
    TimeFieldWork(),
    {
        "mode": one_of(*MODES),
        **{name: table(width, gaps=True) for name, width in WIDTHS.items()},
        "surface_velocity": VELOCITY,
        "use_result": Field(as_flag),
        "survey": Field(_read_survey, survey_to_json),
        "line_phase": Field(as_text),
    },
    takes_line=True,
)


def read_picks(path: PathLike, options: ReadOptions = AUTOMATIC) -> OpenedLine:
    """The line in a table or a pick file, the complete rows of a project's saved picks, or its line."""
    if (work := read_work(path, TIMEFIELD_WORK, options)) is None:
        return read_line(path, options)
    if not work.picks and is_line(project := load(path, options)):
        return OpenedLine.of(picks_of_line(line_picks(project), work.line_phase))
    rows = work.table("picks")
    return OpenedLine.of(SurveyLine(*rows[np.isfinite(rows).all(axis=1)].T))


def picks_of_line(picks: LinePicks, phase: str) -> SurveyLine:
    """One wave of a project's line. A phase that it no longer has gives its first arrivals."""
    if phase in picks.phases:
        return picks.line[np.array(picks.line.phase, object) == phase]
    first = picks.line[first_arrivals_of(picks.line, picks.phases)]
    return replace(first, phase=None)  # type: ignore[arg-type]


def pick_rows(line: SurveyLine) -> Rows:
    return rows_of(np.c_[line.shot_x, line.receiver_x, line.t])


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


def medium_rows(medium: Medium) -> dict[str, Rows]:
    """The reverse of `make_medium`."""
    tables = {
        "layers": [[layer.velocity, layer.gradient[2], *layer.gradient[:2]] for layer in medium.layers],
        "boundaries": [[b.depth, *b.slope, b.radius, *b.centre] for b in medium.boundaries],
        "bumps": [
            [number, bump.amplitude, *bump.centre[:2], *bump.width[:2]]
            for number, boundary in enumerate(medium.boundaries, 1)
            for bump in boundary.bumps
        ],
        "anomalies": [[a.amplitude, *a.centre, *a.width] for a in medium.anomalies],
    }
    return {name: tuple(map(tuple, rows)) for name, rows in tables.items()}

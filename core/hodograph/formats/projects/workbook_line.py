"""The sheets of an exported workbook that hold the rest of a line: its other shots, and the ground.

The shots' curves stand side by side as those of one table, under a row of the shots' positions. The hidden
sheet has the line without its picks, which says how many curves each shot has.
"""

from collections.abc import Sequence
from typing import Any

from hodograph.errors import HodographError
from hodograph.formats.json_values import as_list, as_object
from hodograph.formats.projects.hodo import curve_to_json
from hodograph.formats.projects.hodo_line import line_to_json, listed_curves
from hodograph.survey.phase import TABLES
from hodograph.survey.project import Curve, LineOfShots


def side_by_side(line: LineOfShots) -> list[tuple[float | None, str, int, Curve]]:
    """Each curve of the other shots, with its table and index. A shot's first has its position too."""
    return [
        (None if number else source.x, phase.table, phase.column, curve)
        for source in line.survey.sources
        if source.id != line.source
        for number, (phase, curve) in enumerate(listed_curves(line.survey, source))
    ]


def outline(line: LineOfShots) -> dict[str, Any]:
    """The line as JSON data, less what the visible sheets hold."""
    data = line_to_json(line, lambda _: curve_to_json(Curve()))
    return {key: value for key, value in data.items() if key != "surface"}


def filled(
    saved: Any,
    curves: Sequence[dict[str, Any]],
    positions: Sequence[float | None],
    ground: Sequence[dict[str, float]],
    sheet: str,
) -> dict[str, Any]:
    """The `saved` outline with the sheets' curves, the number above each, and the ground."""
    data, shots, taken = dict(as_object(saved, "line")), [], 0
    for item in as_list(data.get("other_shots"), "line"):
        shots.append(shot := dict(as_object(item, "line")))
        first = taken
        for kind in TABLES:
            count = len(as_list(shot.get(kind), "line"))
            shot[kind], taken = list(curves[taken : taken + count]), taken + count
        if first < min(taken, len(positions)) and positions[first] is not None:
            shot["source_x"] = positions[first]
    if taken != len(curves):
        raise HodographError("exported_shots_changed", sheet=sheet, found=len(curves), expected=taken)
    surface = {key: [point[key] for point in ground] for key in ("x", "elevation")}
    return data | {"other_shots": shots, "surface": surface}

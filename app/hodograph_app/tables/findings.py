"""What a result says about a table's picks, in the table's own curves and rows.

With `auto_split`, the result counts branches and rows that the table does not have.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from hodograph.result import Result
from hodograph.survey.phase import Kind
from hodograph.survey.project import Project
from hodograph.survey.waves import with_wave
from hodograph_app.figures.pick_index import PickIndex


@dataclass(frozen=True)
class Findings:
    """`blunders` has residuals, by curve and row. `branches` has for each curve the branch of each row."""

    blunders: Mapping[tuple[int, int], float] = field(default_factory=dict)
    branches: Mapping[int, Mapping[int, int]] = field(default_factory=dict)

    def branch_at(self, curve: int, row: int) -> int | None:
        return self.branches.get(curve, {}).get(row)


def was_split(result: Result, project: Project) -> bool:
    """Whether the result has branches that were found automatically, and are not in the project's table."""
    return project.splits and [*map(len, result.project.refracted)] != [*map(len, project.refracted)]


def with_found_branches(project: Project, result: Result) -> Project:
    """The project with the result's branches as the interpreter's own, for P and S waves alike."""
    parameters = replace(project.parameters, auto_split=False)
    for solved in filter(None, [result, result.shear]):
        project = with_wave(project, solved.project)
    return replace(project, parameters=parameters)


def findings_in(result: Result | None, project: Project, kind: Kind) -> Findings:
    """A blunder stays marked only for as long as its pick keeps its values."""
    if result is None:
        return Findings()
    index, table = PickIndex(project), project.table(kind)
    blunders: dict[tuple[int, int], float] = {}
    branches: dict[int, dict[int, int]] = {}
    split = kind == "refracted" and was_split(result, project)
    for fit in (fit for fit in result.fits if fit.kind == kind and (split or fit.outlier.any())):
        solved = result.project.table(kind)[fit.index]
        ids = index.match(kind, fit.index, solved)[fit.picks]
        for (_, curve), picks in index.selection(ids).items() if split else ():
            branches.setdefault(curve, {}).update(dict.fromkeys(table[curve].rows[picks].tolist(), fit.index))
        for number in np.flatnonzero(fit.outlier & (ids >= 0)):
            _, curve, pick = index.locate(int(ids[number]))
            if table[curve].t[pick] == solved.t[fit.picks[number]] and not table[curve].excluded[pick]:
                blunders[curve, int(table[curve].rows[pick])] = float(fit.time[number] - fit.computed[number])
    return Findings(blunders, branches)

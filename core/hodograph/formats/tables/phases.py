"""A pick list's phases, and a table's curves, dealt out to the curves of a project."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import Notice, Place, note, warning
from hodograph.formats.options import Opened, parse_phase
from hodograph.formats.tables.headers import read_header
from hodograph.inversion.phases.guess import PhaseRoles, guess_phases, listed, phases_by_name
from hodograph.limits import check_picks
from hodograph.survey.editing import joined
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase import GivenPhases, Phase, PhaseMap, phase_map
from hodograph.survey.phase_names import is_refracted, shear_phase
from hodograph.survey.project import Curve, Project
from hodograph.survey.waves import all_curves, with_curves


def unify_spellings(phase: Sequence[str]) -> tuple[str, ...]:
    """Each name in its commonest spelling, so that "Pg", "PG" and "Pg." are one phase. pP is not PP."""

    def key(name: str) -> str:
        plain = unicodedata.normalize("NFKC", name).strip(" .")
        return plain if re.match("[ps][PS]", plain) else plain.casefold()

    counts = Counter(phase)
    usual = {key(name): name for name, _ in reversed(counts.most_common())}
    spelling = {name: usual[key(name)] for name in counts}
    return tuple(spelling[name] for name in phase)


def phase_roles(line: SurveyLine, given: GivenPhases | None = None) -> PhaseRoles:
    """The roles that the user gave, or else a guess that also reads labels such as "reflection"."""
    if given is not None:
        return PhaseRoles(phase_map(given))
    return guess_phases(line, [name for name in line.phases if "reflected" in read_header(name).says])


def absent_phases(line: SurveyLine, given: GivenPhases | None) -> list[Notice]:
    """A warning if the user gave a role to a phase that the picks do not have."""
    present = line.phases
    absent = [name for name in given or () if name not in present]
    return [warning("phases_absent", phases=listed(absent), present=listed(sorted(present)))] * bool(absent)


def curves_by_phase(picks: Curve, phase: Sequence[str], mapping: PhaseMap) -> Project:
    """A project of the picks, each in the curve of its phase."""
    labels, present = np.array(phase, object), set(phase)
    members: dict[Phase, list[str]] = {}
    for name in filter(present.__contains__, mapping):
        members.setdefault(mapping[name], []).append(name)
    check_picks(len(picks), max((role.column + 1 for role in members), default=0))
    chosen = {role: np.isin(labels, np.array(names, object)) for role, names in members.items()}
    curves = {role: Curve(picks.x[own], picks.t[own], picks.error[own]) for role, own in chosen.items()}
    return with_curves(Project(), curves)


def with_roles(job: Opened, mapping: GivenPhases) -> Opened:
    """What the reader said of a curve follows it. One that has its role needs no hint about it."""
    project, moves, said = _reassigned(job.project, phase_map(mapping))
    places = {old.place: new.place for old, new in moves.items() if old != new}
    notices = []
    for notice in job.notices:
        old = notice.place
        if old is None or (new := places.get(Place(old.table, old.curve))) is None:
            notices.append(notice)
        elif notice.code != "table_reflection_as_branch":
            notices.append(replace(notice, place=replace(old, table=new.table, curve=new.curve)))
    return Opened(project, (*notices, *said))


def _reassigned(project: Project, mapping: PhaseMap) -> tuple[Project, dict[Phase, Phase], list[Notice]]:
    """Roles for curves that have no phases, and are named by the roles that they have now: "2", "r1".

    The other curves stay, and the branches among them close up. Also returns where each curve went.
    """
    curves = dict(all_curves(project))
    sources = {name: old for name in mapping if (old := parse_phase(name)) and len(curves.get(old, ()))}
    moves = {old: mapping[name] for name, old in sources.items()}
    for old in (phase for phase, curve in curves.items() if phase not in sources.values() and len(curve)):
        gone_above = sum(gone.table == old.table and gone.layer < old.layer for gone in sources.values())
        new = old.lowered(-gone_above) if old.kind == "refracted" else old
        while new in moves.values():
            new = new.lowered(1)
        moves[old] = new
    check_picks(0, max((new.column + 1 for new in moves.values()), default=0))
    placed: dict[Phase, Curve] = {}
    for old, new in moves.items():
        placed[new] = joined([placed[new], curves[old]]) if new in placed else curves[old]
    notices = [
        note("curve_assigned", mapping[name].place, name=name, curve=mapping[name].place) for name in sources
    ]
    if absent := [name for name in mapping if name not in sources]:
        notices.append(warning("curves_absent", names=listed(absent)))
    return with_curves(project, placed), moves, notices


def shear_columns(headings: Sequence[Sequence[str]]) -> PhaseMap:
    """Roles for the column pairs that are headed by an S phase, given the cells above each pair."""
    named = {
        str(number): name
        for number, cells in enumerate(headings, 1)
        if (name := shear_phase(" ".join(cells)))
    }
    branches = [number for number, name in named.items() if is_refracted(name)]
    layers = {named[number]: layer for layer, number in enumerate(branches)}
    bases = phases_by_name(layers, [name for name in named.values() if name not in layers])
    roles = {number: bases[name] for number, name in named.items() if name in bases}
    return roles | {number: Phase("S", "refracted", layer) for layer, number in enumerate(branches)}

"""A pick list's phases, and a table's curves, dealt out to the curves of a project."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hodograph.errors import Notice, Place, note, warning
from hodograph.formats.options import Opened, parse_slot
from hodograph.formats.tables.headers import read_header
from hodograph.inversion.phases.guess import PhaseRoles, guess_phases, listed
from hodograph.limits import check_picks
from hodograph.survey.editing import joined
from hodograph.survey.line import SurveyLine
from hodograph.survey.project import Curve, Project
from hodograph.survey.reflector import Reflector
from hodograph.survey.waves import PhaseMap, Slot, all_curves, with_curves


def unify_spellings(phase: Sequence[str]) -> tuple[str, ...]:
    """Each name in its commonest spelling, so that "Pg", "PG" and "Pg." are one phase. pP is not PP."""

    def key(name: str) -> str:
        plain = unicodedata.normalize("NFKC", name).strip(" .")
        return plain if re.match("[ps][PS]", plain) else plain.casefold()

    counts = Counter(phase)
    usual = {key(name): name for name, _ in reversed(counts.most_common())}
    spelling = {name: usual[key(name)] for name in counts}
    return tuple(spelling[name] for name in phase)


def phase_roles(line: SurveyLine, given: PhaseMap | None = None) -> PhaseRoles:
    """The roles that the user gave, or else a guess that also reads labels such as "reflection"."""
    if given is not None:
        return PhaseRoles(given)
    return guess_phases(line, [name for name in line.phases if "reflected" in read_header(name).says])


def absent_phases(line: SurveyLine, given: PhaseMap | None) -> list[Notice]:
    """A warning if the user gave a role to a phase that the picks do not have."""
    present = line.phases
    absent = [name for name in given or () if name not in present]
    return [warning("phases_absent", phases=listed(absent), present=listed(sorted(present)))] * bool(absent)


def curves_by_phase(picks: Curve, phase: Sequence[str], mapping: PhaseMap) -> Project:
    """A project of the picks, each in the curve of its phase."""
    labels, present = np.array(phase, object), set(phase)
    members: dict[Slot, list[str]] = {}
    for name in filter(present.__contains__, mapping):
        members.setdefault(mapping[name], []).append(name)
    check_picks(len(picks), max((index + 1 for _, index in members), default=0))
    chosen = {slot: np.isin(labels, np.array(names, object)) for slot, names in members.items()}
    curves = {slot: Curve(picks.x[own], picks.t[own], picks.error[own]) for slot, own in chosen.items()}
    return with_curves(Project(), curves)


def with_roles(job: Opened, mapping: PhaseMap) -> Opened:
    """What the reader said of a curve follows it. One that has its role needs no hint about it."""
    project, moves, said = _reassigned(job.project, mapping)
    places = {Place(*old): Place(*new) for old, new in moves.items() if old != new}
    notices = []
    for notice in job.notices:
        old = notice.place
        if old is None or (new := places.get(Place(old.table, old.curve))) is None:
            notices.append(notice)
        elif notice.code != "table_reflection_as_branch":
            notices.append(replace(notice, place=replace(old, table=new.table, curve=new.curve)))
    return Opened(project, (*notices, *said))


def _reassigned(project: Project, mapping: PhaseMap) -> tuple[Project, dict[Slot, Slot], list[Notice]]:
    """Roles for curves that have no phases, and are named by the roles that they have now: "2", "r1".

    The other curves stay, and the branches among them close up. Also returns where each curve went.
    """
    curves = {(table, index): curve for table, index, curve in all_curves(project)}
    sources = {name: slot for name in mapping if (slot := parse_slot(name)) and len(curves.get(slot, ()))}
    moves = {slot: mapping[name] for name, slot in sources.items()}
    taken = set(moves.values())
    for table, index in (slot for slot in curves if slot not in moves and len(curves[slot])):
        is_branch = table.endswith("refracted")
        place = index - is_branch * sum(old == table and n < index for old, n in sources.values())
        while (table, place) in taken:
            place += 1 if is_branch else 2
        moves[table, index] = table, place
        taken.add((table, place))
    check_picks(0, max((index + 1 for _, index in taken), default=0))
    placed: dict[Slot, Curve] = {}
    for old, new in moves.items():
        placed[new] = joined([placed[new], curves[old]]) if new in placed else curves[old]
    notices = [
        note("curve_assigned", Place(*mapping[name]), name=name, curve=Place(*mapping[name]))
        for name in sources
    ]
    if absent := [name for name in mapping if name not in sources]:
        notices.append(warning("curves_absent", names=listed(absent)))
    return with_curves(project, placed), moves, notices


def shear_columns(headings: Sequence[Sequence[str]]) -> PhaseMap:
    """Roles for the column pairs that are headed by an S phase, given the cells above each pair."""
    words = (re.findall(r"[\w*]+", " ".join(cells)) for cells in headings)
    # A lone "S" may be seconds, and "S1" a shot.
    found = ([w for w in own if re.fullmatch(r"S([gbnHV*]|mS)", w)] for own in words)
    names = {str(number): own[0] for number, own in enumerate(found, 1) if own}
    branches = [number for number, name in names.items() if name != "SmS"]
    crust = sum(names[number] != "Sn" for number in branches)
    moho: Slot = "shear_reflected", Reflector(max(crust - 1, 0)).column
    return {n: ("shear_refracted", branches.index(n)) if n in branches else moho for n in names}

"""Which curve each phase of a pick list belongs to."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

import numpy as np

from hodograph.errors import HodographError, Notice, Place, note, warning
from hodograph.formats.options import PhaseMap
from hodograph.formats.table.headers import read_header
from hodograph.limits import check_picks
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import KINDS, Curve, Kind

MOST_PHASES = 100

_DIRECT = re.compile(r"([PS])([gGbB*nN]?)")
_DEPTH_ORDER = {"g": 0, "b": 1, "*": 1, "n": 2, "": 3}
_NUMBERED = re.compile(r"([PS])\d+")
_REFLECTION = re.compile(r"[PS](?:[mM]|(\d+))[PS]|[Rr](\d+)")
_STANDARD = re.compile(r"[psPS](?:[PSKIJ]|[gbnmci*]|dif+|df|ab|\d+){0,6}|L[gRQ]?|Rg")


def is_phase_name(text: str) -> bool:
    """Whether the text is a seismic phase as bulletins write it: Pg, PN, PmP, sP, PKiKP."""
    return len(text) < 12 and bool(_STANDARD.fullmatch(text) or _DIRECT.fullmatch(text))


def unify_spellings(phase: Sequence[str]) -> tuple[str, ...]:
    """Each name in its commonest spelling, so that "Pg", "PG" and "Pg." are one phase. pP is not PP."""

    def key(name: str) -> str:
        plain = unicodedata.normalize("NFKC", name).strip(" .")
        return plain if re.match("[ps][PS]", plain) else plain.casefold()

    counts = Counter(phase)
    usual = {key(name): name for name, _ in reversed(counts.most_common())}
    spelling = {name: usual[key(name)] for name in counts}
    return tuple(spelling[name] for name in phase)


def guess_phases(phase: Sequence[str], offset: Floats, time: Floats) -> PhaseMap:
    """A first assignment for the user to check.

    Refracted phases become branches from the slowest to the fastest, or one curve if they are first
    arrivals that cannot each stand alone. PmP and numbered reflections go under their layers. S waves
    among P waves, other standard phases, and unnamed phases that look like reflections are left out.
    """
    labels = np.array(phase, object)
    names = list(dict.fromkeys(phase))
    if len(names) > MOST_PHASES:
        raise HodographError("limit_phases", count=len(names), limit=MOST_PHASES)
    if any(name.startswith("P") for name in names):
        names = [name for name in names if not (name.startswith("S") and is_phase_name(name))]
    picks = {name: (offset[labels == name], time[labels == name]) for name in names}
    direct = [name for name in names if _DIRECT.fullmatch(name) or _NUMBERED.fullmatch(name)]
    unnamed = [n for n in names if not is_phase_name(n) and not _is_reflection(n) and (n or not direct)]
    refracted = direct + [name for name in unnamed if len(names) == 1 or not _bends_upward(*picks[name])]
    branches = _branches(refracted, picks)
    mapping: dict[str, tuple[Kind, int]] = {name: ("refracted", index) for name, index in branches.items()}
    for name in filter(_is_reflection, names):
        place: tuple[Kind, int] = ("reflected", 2 * _layer_above(name, branches))
        if 0 <= place[1] < 2 * MOST_PHASES and place not in mapping.values():
            mapping[name] = place
    return mapping


def curves_by_phase(
    picks: Curve, phase: Sequence[str], mapping: PhaseMap
) -> tuple[dict[Kind, tuple[Curve, ...]], list[Notice]]:
    """The picks dealt out to both tables, with a notice of where each phase went."""
    labels = np.array(phase, object)
    counts = {name: int(count) for name, count in zip(*np.unique(labels, return_counts=True), strict=True)}
    present = {name: place for name, place in mapping.items() if name in counts}
    tables: dict[Kind, tuple[Curve, ...]] = {}
    for kind in KINDS:
        size = max((index + 1 for table, index in present.values() if table == kind), default=0)
        check_picks(len(picks), size)
        members = (
            [name for name, place in present.items() if place == (kind, index)] for index in range(size)
        )
        tables[kind] = tuple(_subset(picks, labels, names) for names in members)
    notices = [
        note("phase_assigned", Place(*place), phase=name, count=counts[name], curve=Place(*place))
        for name, place in present.items()
        if name
    ]
    left_out = [name for name in counts if name not in mapping][:MOST_PHASES]
    return tables, notices + [
        warning("phase_left_out", phase=name[:40], count=counts[name]) for name in left_out
    ]


def _subset(picks: Curve, labels: np.ndarray, names: list[str]) -> Curve:
    chosen = np.isin(labels, np.array(names, object))
    return Curve(picks.x[chosen], picks.t[chosen], picks.error[chosen])


def _is_reflection(name: str) -> bool:
    return bool(_REFLECTION.fullmatch(name)) or "reflected" in read_header(name).says


def _layer_above(name: str, branches: dict[str, int]) -> int:
    """The branch, from 0, whose base reflects this phase; -1 if the name does not say."""
    if number := re.search(r"\d{1,3}", name):
        return int(number[0]) - 1
    if not _REFLECTION.fullmatch(name):
        return 0 if len(set(branches.values())) <= 2 else -1
    crust = [index for phase, index in branches.items() if phase[1:].lower() != "n"]
    mantle = [index for phase, index in branches.items() if phase[1:].lower() == "n"]
    return mantle[0] - 1 if mantle else max(crust, default=0)


def _branches(names: list[str], picks: dict[str, tuple[Floats, Floats]]) -> dict[str, int]:
    slopes = {name: _slope(*picks[name]) for name in names}
    standard = {name: _DEPTH_ORDER[name[1:].lower()] for name in names if _DIRECT.fullmatch(name)}
    if len(standard) == len(names):
        ordered = [slopes[name] for name in sorted(names, key=standard.__getitem__)]
        stand_alone = all(slope > 0 for slope in ordered) and bool(
            np.all(np.diff(ordered) < 0.1 * max(ordered, default=0))
        )
        ranks = sorted(set(standard.values()))
        return {name: ranks.index(standard[name]) if stand_alone else 0 for name in names}
    if all(slope > 0 for slope in slopes.values()):
        return {name: index for index, name in enumerate(sorted(names, key=lambda name: -slopes[name]))}
    return {
        name: index for index, name in enumerate(sorted(names, key=lambda name: np.median(picks[name][0])))
    }


def _slope(x: Floats, t: Floats) -> float:
    """The least-squares slope, or 0 if the picks give none."""
    spread = float(np.var(x))
    return float(np.mean((x - x.mean()) * (t - t.mean()))) / spread if spread > 1e-20 else 0.0


def _bends_upward(x: Floats, t: Floats) -> bool:
    """Whether a parabola's curvature is positive by three standard errors and bends the slope by 5 %."""
    if len(np.unique(x)) < 5:
        return False
    u = (x - x.mean()) / np.ptp(x)
    design = np.c_[np.ones_like(u), u, u * u]
    inverse = np.linalg.pinv(design)
    _, slope, bend = coefficients = inverse @ t
    scatter = np.sqrt(np.sum((t - design @ coefficients) ** 2) / (len(x) - 3))
    return bool(bend > 3 * scatter * np.linalg.norm(inverse[2]) and 2 * bend > 0.05 * abs(slope))

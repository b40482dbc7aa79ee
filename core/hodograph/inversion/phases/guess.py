"""The role of each phase in a line's picks, and the reason why any has none."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.inversion.phases.hyperbolas import is_hyperbola
from hodograph.inversion.phases.outline import outlines
from hodograph.inversion.phases.sketch import Sketch, best_sketch
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import mean_slope
from hodograph.survey.line import SurveyLine
from hodograph.survey.phase import WAVES, Phase, PhaseMap, WaveType
from hodograph.survey.phase_names import DIRECT, REFLECTION, is_phase_name, is_refracted, wave_of

MOST_PHASES = 100

_MOST_FITTED = 12
"""The search grows as the square of the number of phases, so only the most picked are tried."""

_MANY_SHOTS = 4
"""On a line of this many shots, a real layer should show in more than one of them."""
_RARE = 0.02
"""A phase of a single shot is left out only if it has less than this share of the line's picks."""

_SEA = (1.44, 1.56)
"""The speed of sound in the sea, km/s, from polar to tropical water."""

_MOST_NAMED = 20
"""Phases that one message names."""

_DEPTH_ORDER = {"g": 0, "b": 1, "*": 1, "n": 2}

_Picks = dict[str, tuple[Floats, Floats]]
_Roles = dict[str, Phase]


@dataclass(frozen=True)
class PhaseRoles:
    """Where each phase goes. `reasons` says why one goes nowhere; `fitted` ones were placed by fitting."""

    mapping: PhaseMap
    reasons: Mapping[str, Notice] = field(default_factory=dict)
    fitted: bool = False

    @property
    def wave(self) -> WaveType:
        """P, unless there are only S phases."""
        return min((phase.wave for phase in self.mapping.values()), default=WAVES[0])

    def for_one_wave(self) -> "PhaseRoles":
        """Without the S phases, if there are P phases."""
        kept = {name: phase for name, phase in self.mapping.items() if phase.wave == self.wave}
        dropped = {name: note("phase_other_wave") for name in self.mapping if name not in kept}
        return PhaseRoles(kept, {**self.reasons, **dropped}, self.fitted)

    def notices(self, phase: Sequence[str]) -> list[Notice]:
        """Where these picks' phases went, and one warning for each reason to leave some out."""
        counts = Counter(phase)
        placed = {name: role.place for name, role in self.mapping.items() if name and name in counts}
        notices = [note("phases_fitted")] if self.fitted and placed else []
        notices += [
            note("phase_assigned", place, phase=name, count=counts[name], curve=place)
            for name, place in placed.items()
        ]
        reasons = {name: self.reasons.get(name, note("phase_not_chosen")) for name in counts}
        for reason in {reason.code: reason for reason in reasons.values()}.values():
            if names := sorted(n for n in counts if n not in self.mapping and reasons[n] == reason):
                total = sum(counts[name] for name in names)
                notices.append(warning("phase_left_out", phase=listed(names), count=total, reason=reason))
        return notices


def listed(names: Sequence[str]) -> str:
    return ", ".join([name[:40] or "–" for name in names[:_MOST_NAMED]] + ["…"] * (len(names) > _MOST_NAMED))


def guess_phases(line: SurveyLine, reflections: Collection[str] = ()) -> PhaseRoles:
    """A first assignment for the user to check, the same for all shots.

    Standard names fix their own roles, and unknown labels beside them are left out. Otherwise the phases
    take the roles in which one layered model explains them best. `reflections` are labels known to be such.
    """
    if len(line.phases) > MOST_PHASES:
        raise HodographError("limit_phases", count=len(line.phases), limit=MOST_PHASES)
    labels, offset, kept = np.array(line.phase, object), line.offset, ~line.excluded
    picks = {n: (offset[own], line.t[own]) for n in line.phases if (own := kept & (labels == n)).any()}
    reflected = {name for name in picks if name in reflections or REFLECTION.fullmatch(name)}
    unknown = [name for name in picks if not is_phase_name(name) and name not in reflected]
    others = [name for name in picks if name not in (*unknown, *reflected) and not is_refracted(name)]
    reasons = dict.fromkeys(others, note("phase_not_modelled"))
    if any(map(is_refracted, picks)):
        reasons |= dict.fromkeys(unknown, note("phase_unknown"))
    else:
        reasons |= dict.fromkeys(_seen_once(line, unknown), note("phase_seen_once"))
    mapping: _Roles = {}
    fitted = False
    for wave in WAVES:
        own_picks = {n: found for n, found in picks.items() if n not in reasons and wave_of(n) == wave}
        roles = _by_name(own_picks, reflected)
        if roles is None:
            roles, in_water = _by_fitting(own_picks, reflected)
            reasons, fitted = reasons | dict.fromkeys(in_water, note("phase_in_water")), True
        mapping |= {name: phase._replace(wave=wave) for name, phase in roles.items()}
    misfits = {name: note("phase_does_not_fit") for name in picks if name not in mapping}
    return PhaseRoles(mapping, misfits | reasons, fitted)


def _seen_once(line: SurveyLine, names: list[str]) -> list[str]:
    """Rare phases of one shot among many. A known boundary, deeper under that shot, would give them too."""
    if len(line.shots) < _MANY_SHOTS:
        return []
    labels = np.array(line.phase, object)
    shots = {name: line.shot_x[labels == name] for name in names}
    return [name for name, x in shots.items() if not np.ptp(x) and len(x) < _RARE * len(line)]


def _by_name(picks: _Picks, reflected: set[str]) -> _Roles | None:
    """None if the names do not settle it. A lone label is a branch, as a lone column is."""
    names = [name for name in picks if name not in reflected]
    if len(names) > 1 and not all(map(is_refracted, names)) and _can_be_fitted(picks):
        return None
    roles = phases_by_name(_branches(names, picks), [name for name in picks if name in reflected])
    return None if len(roles) < len(picks) and _can_be_fitted(picks) else roles


def phases_by_name(branches: Mapping[str, int], reflections: Sequence[str]) -> _Roles:
    """The branches in their given layers, and each reflection whose name says which base it comes from."""
    roles = {name: Phase(wave_of(name), "refracted", layer) for name, layer in branches.items()}
    for name in reflections:
        phase = Phase(wave_of(name), "reflected", _layer_above(name, branches))
        if 0 <= phase.layer < MOST_PHASES and phase not in roles.values():
            roles[name] = phase
    return roles


def _can_be_fitted(picks: _Picks) -> bool:
    """Reduced times cannot be fitted. They are recognised by being negative, or by falling with offset."""
    curves = [(x, t) for x, t in picks.values() if np.ptp(x) > 1e-9]
    return len(curves) > 1 and all(
        np.median(t) > 0 and mean_slope(x, t) * np.ptp(x) > -0.1 * np.median(t) for x, t in curves
    )


def _by_fitting(picks: _Picks, reflected: set[str]) -> tuple[_Roles, list[str]]:
    """The roles, and the phases that travel in the sea alone. The water is no layer of the project's."""
    with np.errstate(all="ignore"):
        phases = outlines(dict(list(picks.items())[:_MOST_FITTED]))
        branches = set(filter(is_refracted, picks))
        curved = {phase.name for phase in phases if is_hyperbola(*picks[phase.name])} - branches
        sketch = best_sketch(phases, reflected | curved, branches)
    roles = {name: Phase.in_column(*role) for name, role in sketch.roles.items()}
    if _starts_in_water(sketch):
        below = {name: phase.lowered(-1) for name, phase in roles.items() if phase.column}
        return below, [name for name in roles if name not in below]
    most_picked = next(iter(picks))
    return roles or {most_picked: Phase(kind="reflected" if most_picked in reflected else "refracted")}, []


def _starts_in_water(sketch: Sketch) -> bool:
    """Whether branches lie under a top layer that has only a hyperbola, and the velocity of the sea."""
    roles = list(sketch.roles.values())
    has_branch = any(kind == "refracted" for kind, _ in roles)
    return has_branch and roles[0] == ("reflected", 0) and _SEA[0] < sketch.velocity[0] < _SEA[1]


def _layer_above(name: str, branches: Mapping[str, int]) -> int:
    """The branch, from 0, whose base reflects this phase; -1 if the name does not say."""
    if number := re.search(r"\d{1,3}", name):
        return int(number[0]) - 1
    if not REFLECTION.fullmatch(name):
        return 0 if len(set(branches.values())) <= 2 else -1
    crust = [index for phase, index in branches.items() if phase[1:].lower() != "n"]
    mantle = [index for phase, index in branches.items() if phase[1:].lower() == "n"]
    return mantle[0] - 1 if mantle else max(crust, default=0)


def _branches(names: list[str], picks: _Picks) -> dict[str, int]:
    """From the slowest to the fastest, or one curve if they are first arrivals that cannot stand alone."""
    slopes = {name: mean_slope(*picks[name]) for name in names}
    standard = {name: _DEPTH_ORDER.get(name[1:].lower(), 3) for name in names if DIRECT.fullmatch(name)}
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

"""The role of each phase in a line's picks, and the reason why any has none."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.inversion.phases.hyperbolas import is_hyperbola
from hodograph.inversion.phases.outline import outlines
from hodograph.inversion.phases.sketch import best_sketch
from hodograph.inversion.phases.water import SHALLOWEST_SEA, WaterWave, find_water_wave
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

_TRIED_SHOTS = 3
"""If so many shots in a row show no water wave, the rest of the line is not searched."""
_MULTIPLE = 0.02
"""A water multiple has the times of three, five or seven water depths to within this share."""

_MOST_NAMED = 20
"""Phases that one message names."""

_DEPTH_ORDER = {"g": 0, "b": 1, "*": 1, "n": 2}

_Picks = dict[str, tuple[Floats, Floats]]
_Roles = dict[str, Phase]


@dataclass(frozen=True)
class PhaseRoles:
    """Where each phase goes. `reasons` says why one goes nowhere; `fitted` ones were placed by fitting.

    `in_water` are the phases of a water wave, which is the first branch.
    """

    mapping: PhaseMap
    reasons: Mapping[str, Notice] = field(default_factory=dict)
    fitted: bool = False
    in_water: Collection[str] = ()

    @property
    def wave(self) -> WaveType:
        """P, unless there are only S phases."""
        return min((phase.wave for phase in self.mapping.values()), default=WAVES[0])

    def for_one_wave(self) -> "PhaseRoles":
        """For a line on land: without the S phases, if there are P phases, and without a water wave."""
        dropped = {name: note("phase_other_wave") for name, p in self.mapping.items() if p.wave != self.wave}
        dropped |= dict.fromkeys(self.in_water, note("phase_in_water"))
        kept = {name: phase for name, phase in self.mapping.items() if name not in dropped}
        if self.in_water:
            kept = {name: phase.lowered(-1) for name, phase in kept.items()}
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
    A water wave becomes the first branch, and the rock's phases follow it.
    """
    if len(line.phases) > MOST_PHASES:
        raise HodographError("limit_phases", count=len(line.phases), limit=MOST_PHASES)
    in_water, multiples, offset = _in_water(line, reflections)
    labels, kept = np.array(line.phase, object), ~line.excluded
    picks = {n: (offset[own], line.t[own]) for n in line.phases if (own := kept & (labels == n)).any()}
    reflected = {name for name in picks if name in reflections or REFLECTION.fullmatch(name)}
    unknown = [name for name in picks if not is_phase_name(name) and name not in (*reflected, *in_water)]
    others = [n for n in picks if n not in (*unknown, *reflected, *in_water) and not is_refracted(n)]
    reasons = dict.fromkeys(others, note("phase_not_modelled"))
    if any(is_refracted(name) for name in picks if name not in in_water):
        reasons |= dict.fromkeys(unknown, note("phase_unknown"))
    else:
        reasons |= dict.fromkeys(_seen_once(line, unknown), note("phase_seen_once"))
    reasons |= dict.fromkeys(multiples, note("phase_water_multiple"))
    mapping: _Roles = {}
    fitted = False
    for wave in WAVES:
        own_picks = {n: found for n, found in picks.items() if n not in reasons and wave_of(n) == wave}
        water = [name for name in own_picks if name in in_water]
        rock = {name: found for name, found in own_picks.items() if name not in water}
        # Under a water wave, even a lone label may be a reflection.
        roles = None if water and not all(map(is_phase_name, rock)) else _by_name(rock, reflected)
        if roles is None:
            roles, fitted = _by_fitting(own_picks, reflected.union(water)), True
        roles = _under_water(roles, water) if water else roles
        mapping |= {name: phase._replace(wave=wave) for name, phase in roles.items()}
    misfits = {name: note("phase_does_not_fit") for name in picks if name not in mapping}
    return PhaseRoles(mapping, misfits | reasons, fitted, in_water)


def _in_water(line: SurveyLine, reflections: Collection[str]) -> tuple[list[str], list[str], Floats]:
    """The phases that most shots show as a water wave, and as its multiples. Also each pick's offset.

    An instrument may have drifted, so offsets count from where its water wave puts it.
    """
    labels, x = np.array(line.phase, object), line.receiver_x - line.shot_x
    names = [name for name in line.phases if wave_of(name) == "P"]
    offset, usable, missed = line.offset.copy(), ~line.excluded & (line.t > 0), 0
    direct, multiple, seen = Counter[str](), Counter[str](), Counter[str]()
    for shot in range(len(line.shots) if len(names) > 1 else 0):
        rows = np.flatnonzero(usable & (line.shot == shot))
        curves = {n: (x[own], line.t[own]) for n in names if len(own := rows[labels[rows] == n])}
        seen.update(list(curves))
        wave, parts = find_water_wave(curves) or (None, {})
        is_named = any(name in reflections or REFLECTION.fullmatch(name) for name in parts)
        if wave is None or wave.depth < SHALLOWEST_SEA or is_named:
            if (missed := missed + 1) >= _TRIED_SHOTS and not direct:
                break
            continue
        offset[rows] = np.abs(x[rows] - wave.x)
        direct.update(name for name, part in parts.items() if part.own.all())
        multiple.update(name for name, own in curves.items() if _is_multiple(wave, *own))
    water, multiples = ([n for n in counts if 2 * counts[n] > seen[n]] for counts in (direct, multiple))
    return (
        (water, multiples, offset) if water and len(names) > len(water + multiples) else ([], [], line.offset)
    )


def _is_multiple(wave: WaterWave, x: Floats, t: Floats) -> bool:
    paths = (wave._replace(depth=legs * wave.depth) for legs in (3, 5, 7))
    return any(np.quantile(np.abs(t / path.times(x) - 1), 0.9) < _MULTIPLE for path in paths)


def _under_water(roles: _Roles, water: list[str]) -> _Roles:
    """The water wave as the first branch, and the other roles from the second layer down."""
    rock = {name: phase for name, phase in roles.items() if name not in water}
    top = min((phase.layer for phase in rock.values()), default=0)
    return dict.fromkeys(water, Phase()) | {name: phase.lowered(1 - top) for name, phase in rock.items()}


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


def _by_fitting(picks: _Picks, reflected: set[str]) -> _Roles:
    with np.errstate(all="ignore"):
        phases = outlines(dict(list(picks.items())[:_MOST_FITTED]))
        branches = set(filter(is_refracted, picks))
        curved = {phase.name for phase in phases if is_hyperbola(*picks[phase.name])} - branches
        sketch = best_sketch(phases, reflected | curved, branches - reflected)
    roles = {name: Phase.in_column(*role) for name, role in sketch.roles.items()}
    most_picked = next(iter(picks))
    return roles or {most_picked: Phase(kind="reflected" if most_picked in reflected else "refracted")}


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

"""The last step of stage 2: bounded least squares on the picks themselves."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hodograph.errors import Progress
from hodograph.inversion.layered_earth import LayeredEarth, Zone
from hodograph.inversion.picks.smoothing import SmoothCurve
from hodograph.inversion.refinement.levenberg_marquardt import Problem, State, levenberg_marquardt
from hodograph.inversion.refinement.parameterisation import Parameterisation
from hodograph.inversion.refinement.roughness import choose_roughness
from hodograph.inversion.refinement.travel_times import PickList, predict, waves_of
from hodograph.numerics.arrays import Floats
from hodograph.survey.project import Parameters

_MOST_PICKS = 240
"""Points a curve is averaged down to for the refinement, which keeps its cost the same for any survey."""

_MARGIN, _ROOF_MARGIN = 1.15, 1.003
"""The last zone, and a roof, reach this far beyond their deepest ray, so that the rays can move."""

_Z90 = 1.645
"""Half a 90 % interval, in standard errors."""

_CLEARLY_SLOW = 3
"""Standard errors by which a zone must be slower. Fewer find milder waveguides, and some in noise."""

_MOST_ROUNDS, _SETTLED = 6, 2.5
"""Each round costs a fit. They end when no roughness, nor the picks' variance, changes by this factor."""

_GOOD_FIT = 1.2
"""A fit is down to the noise under this χ² a pick. Lower, more rounds are spent on looking for a bend."""

_PARTS_A_ROOT, _MOST_PARTS = 2.5, 30
"""A zone that may bend has this many layers times the root of its picks' count, up to the limit.

More follow a sharper bend and cost time; the roughness, not their number, keeps noise out.
"""

_CROSSED_PARTS, _CROSSED_PICKS = 4, 8
"""A reflection shows little of its zone's shape: it gets few layers, and only with this many picks."""

_FARTHEST = 3
"""A pick counts as at most this many times beyond the last ray, which limits a zone's growth in a round."""

_NEGLIGIBLE = 1e-2
"""A pick with less than this share of the usual weight is a blunder, and moves no base."""

_OPEN_FILL, _ROOF_FILL = (0.5, 0.98), (0.99, 1.0)
"""A base stays put while the deepest ray lies between these shares of its zone.

Every move costs another round, so the last zone has much slack. A roof is reported as a depth, so it has
little.
"""

_MOST_UNSEEN, _SLIVER = 0.8, 0.03
"""The top of a zone that no ray shapes is at most the first share of it, to leave room for the nodes.

An unseen end thinner than the second share is not worth a layer of its own.
"""


class DepthErrors(NamedTuple):
    """Half the linearised 90 % interval of each zone's base, and of the source's depth."""

    bases: Floats
    source: float


@dataclass(frozen=True, eq=False)
class Fit:
    """A model with what it was fitted to: the picks, and each zone's roughness."""

    earth: LayeredEarth
    picks: PickList
    roughness: Floats

    def problem(self) -> Problem:
        zones = zip(self.earth.zones, self.roughness, strict=True)
        parameterisation = Parameterisation(
            self.earth, [_parts(zone, self.picks) if rough else 1 for zone, rough in zones]
        )
        bends = [
            rows / rough for rows, rough in zip(parameterisation.bends, self.roughness, strict=True) if rough
        ]
        return Problem(parameterisation, self.picks, np.vstack([parameterisation.prior, *bends]))

    def state(self) -> State:
        problem = self.problem()
        return problem.at(problem.parameterisation.start)

    def depth_errors(self) -> DepthErrors:
        state = self.state()
        parameterisation = state.problem.parameterisation
        bases = np.cumsum([depth[-1] for depth, _ in parameterisation.nodes], axis=0)
        errors = _Z90 * state.errors(np.vstack([bases, parameterisation.source]))
        return DepthErrors(errors[:-1], float(errors[-1]))

    def without_doubtful_slow_zones(self) -> LayeredEarth:
        """The model, in which a zone known from its reflection stays `slow` only if it clearly is."""
        zones = list(self.earth.zones)
        suspects = [number for number, zone in enumerate(zones) if zone.slow and zone.role != "waveguide"]
        if not suspects:
            return self.earth
        state = self.state()
        drops = np.array([state.problem.parameterisation.drops[number] for number in suspects])
        for number, drop, error in zip(
            suspects, drops @ np.append(1, state.unknowns), state.errors(drops), strict=True
        ):
            zones[number] = replace(zones[number], slow=bool(drop > _CLEARLY_SLOW * error))
        return replace(self.earth, zones=tuple(zones))


def refine(earth: LayeredEarth, curves: list[SmoothCurve], parameters: Parameters, progress: Progress) -> Fit:
    """Fit the stripped model to the picks. With the refinement switched off, only assess it."""
    progress(0.35)
    picks, smoothing = PickList.of(curves, _MOST_PICKS), parameters.smoothing
    if not parameters.refine:
        fit = _assess(earth, picks, smoothing)
        return replace(fit, earth=fit.without_doubtful_slow_zones())
    fit = _iterate(earth, picks, smoothing, progress)
    # Noise must not make a waveguide: a zone that is not clearly slow is fitted again as an ordinary one.
    earth = fit.without_doubtful_slow_zones()
    if [zone.slow for zone in earth.zones] != [zone.slow for zone in fit.earth.zones]:
        fit = _iterate(earth, picks, smoothing, progress)
    return fit


def _iterate(earth: LayeredEarth, picks: PickList, smoothing: float, progress: Progress) -> Fit:
    """Choose the roughness, fit, and repeat until neither it nor the depth of the rays changes."""
    fit, plain = None, False
    for _ in range(_MOST_ROUNDS):
        earth, moved = _follow_rays(earth, picks)
        if plain and not moved:
            break
        trial = _assess(earth, picks, smoothing)
        if fit is not None and not moved and _settled(fit, trial):
            break
        state = levenberg_marquardt(trial.state(), progress)
        earth = state.problem.parameterisation.earth(state.unknowns)
        fit = replace(trial, earth=earth)
        # Linear layers that fit to the noise leave nothing to choose.
        plain = not fit.roughness.any() and state.cost < _GOOD_FIT * len(picks.x)
    assert fit is not None
    return fit


def _assess(earth: LayeredEarth, picks: PickList, smoothing: float) -> Fit:
    """The roughness that the picks ask for near this model. Picks that no model fits lose weight."""
    parameterisation = Parameterisation(earth, [_parts(zone, picks) for zone in earth.zones])
    roughness, excess = choose_roughness(
        Problem(parameterisation, picks, parameterisation.prior).at(parameterisation.start), smoothing
    )
    return Fit(earth, replace(picks, weight=picks.weight / excess), roughness)


def _parts(zone: Zone, picks: PickList) -> int:
    if zone.uniform or zone.role != "layer":
        return 1
    if zone.refracted is None:
        count = int(picks.of_curve("reflected", zone.reflected).sum())
        return _CROSSED_PARTS if count >= _CROSSED_PICKS else 1
    count = int(picks.of_curve("refracted", zone.refracted).sum())
    return 1 if count < 4 else int(np.clip(_PARTS_A_ROOT * np.sqrt(count), 3, min(count - 1, _MOST_PARTS)))


def _settled(fit: Fit, trial: Fit) -> bool:
    before = np.append(fit.roughness, fit.picks.weight[0] ** 2)
    after = np.append(trial.roughness, trial.picks.weight[0] ** 2)
    return bool((np.maximum(before, after) <= _SETTLED * np.minimum(before, after)).all())


def _follow_rays(earth: LayeredEarth, picks: PickList) -> tuple[LayeredEarth, bool]:
    """Tell each zone where its rays turn, and bring a base that no curve fixes down to them.

    Also returns whether such a base moved.
    """
    found = predict(earth.stack, waves_of(earth, picks.names), picks)
    depth = earth.stack.depth(found.level)
    # A pick beyond the last ray needs more room: in a gradient, depth grows as offset squared.
    beyond = np.where(found.real, 1, np.clip(picks.x / np.maximum(found.reach, 1e-12), 1, _FARTHEST)) ** 2
    zones, moved = list(earth.zones), False
    for number, (zone, top) in enumerate(zip(earth.zones, earth.tops, strict=False)):
        own = picks.of_curve("refracted", zone.refracted) & (
            picks.weight > _NEGLIGIBLE * np.median(picks.weight)
        )
        if not own.any() or np.ptp(zone.velocity) == 0:
            continue
        needed = max(((depth[own] - top) * beyond[own]).max(), earth.source_depth - top)
        if needed <= 1e-6 * zone.thickness:
            continue
        low, high = _ROOF_FILL if zone.base == "roof" else _OPEN_FILL
        if zone.base in ("open", "roof") and not low < needed / zone.thickness < high:
            zone, moved = zone.resized(needed * (_ROOF_MARGIN if zone.base == "roof" else _MARGIN)), True
        # Next to a gap, a bend that no ray sees would only stand in for the boundary's depth.
        upper = (
            (depth[own].min() - top) / zone.thickness if number and zones[number - 1].base == "gap" else 0.0
        )
        lower = needed / zone.thickness if zone.base == "gap" else 1.0
        upper = min(upper, _MOST_UNSEEN * min(lower, 1.0))
        zones[number] = replace(
            zone, shaped=(float(upper) * bool(upper > _SLIVER), float(lower) if lower < 1 - _SLIVER else 1.0)
        )
    return replace(earth, zones=tuple(zones)), moved

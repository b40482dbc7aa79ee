"""A quick model of uniform layers, built from the top down, that tries each phase in each role.

A wave's time is T = pX + τ(p), with τ = Σ 2h √(1/v² − p²) over the layers that it crosses. A branch gives
a layer for each of its tangents, by intercept times. A reflection takes the p that makes T greatest.
Costs are in the manner of minus a log-likelihood. They grow slowly with a misfit, as field data are untidy.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from hodograph.inversion.phases.outline import Outline
from hodograph.numerics.arrays import Floats
from hodograph.numerics.solvers import zoom_minimum
from hodograph.survey.phase import Kind
from hodograph.survey.reflector import Reflector

_MISFIT = 2.5
"""A miss of r tolerances costs this times ln(1 + r²), so that at about three a phase is better left out."""

_LEFT_OUT = 6.0
"""The cost of leaving a phase out. A role is accepted only if it costs less."""
_FIRST_LEFT_OUT = 4.0
"""The further cost of leaving out a first arrival."""

_MINOR = 0.1
"""A phase with under this share of the most picked one's picks is cheaper to leave out, down to half."""

_UNSEEN = 1.0
"""The cost of a layer in which no branch travels, and of a boundary that no phase shows."""

_LATER_BRANCH = 2.0
"""The cost of a branch that never arrives first."""
_LATER_DIRECT = 8.0
"""The cost of a direct wave that never arrives first. It is higher, as that is an S or an air wave."""

_FIRST_REFLECTION = 3.0
"""The cost of a reflection that is picked, under a branch, where no other phase comes before it."""
_DIRECT = 0.12
"""The top reflection costs as much if its intercept is under this share of its time, like a direct wave's."""

_BEFORE_CRITICAL = 8.0
"""The cost of a branch picked wholly before its critical distance, where it cannot exist."""
_CRITICAL_MARGIN = 0.9
"""A pick counts as too near only under this share of the critical distance, which is itself uncertain."""

_RISE = 0.12
"""The standard deviation of a rise in ln v between a branch and the base of its layer."""
_FALL = 0.03
"""The same for a fall in ln v, which is less usual."""
_JUMP = 0.5
"""The standard deviation of the change in ln v across a reflector."""

_DIP = 0.02
"""The share by which a dip may change an apparent velocity."""
_RELIEF = 0.1
"""The share by which relief may change a boundary's depth between two waves."""

_LEAST_JUMP = 0.01
"""A branch must be faster than all above it by this share, or it shows no boundary."""

_NO_TOP = 5.0
"""The cost of a first branch whose time is all delay, spent in rock that no phase shows."""

_COVER = 0.6
"""Rock over the first branch, if that misses the origin, is given this share of the branch's velocity."""

_BEAM = 8
"""The width of the beam search: this many sketches of each size are kept."""

_SINES = np.sin(np.linspace(0, np.pi / 2, 64) * (1 - 1e-4))


@dataclass(frozen=True, eq=False)
class Sketch:
    """Layers by thickness and velocity, and the roles that made them.

    `layer` numbers the project's layer that the sketch ends in, whose base is unknown while it `is_open`.
    `last` is the phase placed last.
    """

    thickness: Floats = field(default_factory=lambda: np.zeros(0))
    velocity: Floats = field(default_factory=lambda: np.zeros(0))
    roles: dict[str, tuple[Kind, int]] = field(default_factory=dict)
    cost: float = 0.0
    layer: int = -1
    is_open: bool = False
    last: Outline | None = None

    @property
    def fastest(self) -> float:
        return float(self.velocity.max(initial=0))

    def delay(self, p: Floats | float) -> Floats:
        return np.asarray(2 * _vertical(np.asarray(p)[..., None], self.velocity) @ self.thickness)

    def reach(self, p: float) -> float:
        """The offset at which a ray comes up from the sketch's base."""
        return float(2 * p * self.thickness @ (1 / _vertical(p, self.velocity)))

    def plus(self, thickness: float, velocity: float) -> "Sketch":
        return replace(
            self, thickness=np.r_[self.thickness, thickness], velocity=np.r_[self.velocity, velocity]
        )

    def down_to(self, p: float, intercept: float) -> "Sketch":
        """With its last velocity carried on until a ray has this intercept time."""
        velocity = float(self.velocity[-1])
        return self.plus(max(float((intercept - self.delay(p)) / _vertical(p, velocity)) / 2, 0), velocity)

    def with_role(self, phase: Outline, kind: Kind, layer: int, cost: float) -> "Sketch":
        role = kind, layer if kind == "refracted" else Reflector(layer).column
        roles, is_open = {**self.roles, phase.name: role}, kind == "refracted"
        return replace(self, roles=roles, cost=self.cost + cost, layer=layer, is_open=is_open, last=phase)


def best_sketch(phases: list[Outline], reflections: set[str], branches: set[str]) -> Sketch:
    """The roles of least cost, by a beam search. `reflections` and `branches` are known to be such."""

    def rest(sketch: Sketch) -> list[Outline]:
        return [phase for phase in phases if phase.name not in sketch.roles]

    def final_cost(sketch: Sketch) -> float:
        return sketch.cost + sum(map(_omission_cost, rest(sketch)))

    def least_final_cost(sketch: Sketch) -> float:
        return sketch.cost + sum(
            _omission_cost(phase) for phase in rest(sketch) if _lies_above(sketch, phase)
        )

    best, beam = Sketch(), [Sketch()]
    while beam:
        grown = [
            after
            for sketch in beam
            for phase in rest(sketch)
            for after in _steps(sketch, phase, phase.name not in reflections, phase.name not in branches)
            if after.cost - sketch.cost < _omission_cost(phase)
        ]
        best = min([best, *grown], key=final_cost)
        beam = sorted((sketch for sketch in grown if sketch.cost < final_cost(best)), key=least_final_cost)[
            :_BEAM
        ]
    return best


def _steps(sketch: Sketch, phase: Outline, may_refract: bool, may_reflect: bool) -> Iterator[Sketch]:
    if may_refract if sketch.is_open else may_reflect:
        yield from _as_same_wave(sketch, phase)
    if may_reflect and not _too_slow(sketch, phase):
        yield from _as_reflection(sketch, phase)
    if may_refract:
        yield from _as_branch(sketch, phase)


def _as_same_wave(sketch: Sketch, phase: Outline) -> Iterator[Sketch]:
    """Files often give one wave two codes, such as one for each side of the shot."""
    if (last := sketch.last) is None:
        return
    shared = (phase.x >= last.x[0]) & (phase.x <= last.x[-1])
    if 2 * shared.sum() > len(shared):
        miss = np.sqrt(np.mean(np.square(phase.t - np.interp(phase.x, last.x, last.t))[shared]))
        roles = {**sketch.roles, phase.name: sketch.roles[last.name]}
        yield replace(sketch, roles=roles, cost=sketch.cost + _UNSEEN + float(_cost(miss, phase.tolerance)))


def _as_branch(sketch: Sketch, phase: Outline) -> Iterator[Sketch]:
    slopes, intercepts = phase.tangents
    possible = (slopes > 0) & (slopes * sketch.fastest < 1 - _LEAST_JUMP)
    if not possible.any() or phase.slope * sketch.fastest >= 1 - _LEAST_JUMP:
        return
    slopes, intercepts = slopes[possible], intercepts[possible]
    p, intercept = float(slopes[0]), float(intercepts[0])
    cost = float(_cost(float(np.std(phase.t - phase.as_branch)), phase.tolerance))
    cost += (_LATER_BRANCH if sketch.roles else _LATER_DIRECT) * (1 - phase.first) ** 2
    if not sketch.roles:
        covered = sketch.plus(0, _COVER / p).down_to(p, intercept)
        starts = [(covered, 0, _NO_TOP * float(np.clip(intercept / phase.t.mean(), 0, 1)))]
    elif sketch.is_open:
        starts = [(sketch.down_to(p, intercept), 1, 0.0)]
    else:
        starts = [(sketch, 1, 0.0), (sketch.down_to(p, intercept), 2, 2 * _UNSEEN)]
    for above, step, extra in starts:
        critical = above.reach(p)
        shift_tolerance = math.hypot(
            phase.shift_tolerance, _DIP * p * (phase.x.mean() - critical), _RELIEF * intercept
        )
        extra += float(_cost(intercept - above.delay(p), shift_tolerance))
        extra += _BEFORE_CRITICAL * float(np.mean(phase.x < _CRITICAL_MARGIN * critical))
        below = above.plus(0, 1 / p)
        for slope, time in zip(slopes[1:].tolist(), intercepts[1:].tolist(), strict=True):
            below = below.down_to(slope, time).plus(0, 1 / slope)
        yield below.with_role(phase, "refracted", max(sketch.layer + step, 0), cost + extra)


def _as_reflection(sketch: Sketch, phase: Outline) -> Iterator[Sketch]:
    """From the base of the open layer, or of a new layer that has no branch."""
    usual = np.log(sketch.velocity[-1] if sketch.roles else phase.x[-1] / phase.t[-1])

    def fit(log_velocity: Floats) -> tuple[Floats, Floats]:
        velocity = np.exp(log_velocity)[..., None]
        p = _SINES / np.maximum(velocity, sketch.fastest)
        above = p[..., None, :] * phase.x[:, None] + sketch.delay(p)[..., None, :]
        per_km = 2 * _vertical(p, velocity)[..., None, :]
        depths = np.sort(((phase.t[:, None] - above) / per_km).min(axis=-1), axis=-1)
        thickness = np.maximum(depths[..., len(phase.x) // 2], 0)
        miss = phase.t - (above + per_km * thickness[..., None, None]).max(axis=-1)
        cost = _cost(miss.std(axis=-1), phase.tolerance) + _cost(miss.mean(axis=-1), phase.shift_tolerance)
        change = log_velocity - usual
        if sketch.is_open:
            cost += np.square(change / np.where(change > 0, _RISE, _FALL)) / 2
        else:
            cost += _UNSEEN + bool(sketch.roles) * np.square(change / _JUMP) / 2
        # Rock that delays the wave by less than the picks' scatter is no layer.
        gain = (phase.t - above.max(axis=-1)).mean(axis=-1)
        cost += (2 * _UNSEEN if sketch.is_open else _LEFT_OUT) * (gain < phase.tolerance)
        return thickness, cost

    if sketch.is_open:
        low, high = usual - 3 * _FALL, usual + 3 * _RISE
    elif sketch.roles:
        low, high = usual - 2 * _JUMP, usual + 3 * _JUMP
    else:
        # X/T is the least velocity that a reflection can have, and near the source it is far too low.
        low, high = usual, usual + np.log(100)
    found = np.asarray(zoom_minimum(lambda trial: fit(trial)[1], low, high, 9, 4))
    thickness, cost = fit(found)
    below = sketch.plus(float(thickness), float(np.exp(found)))
    if any(kind == "refracted" for kind, _ in sketch.roles.values()):
        cost = cost + _FIRST_REFLECTION * phase.alone
    elif not sketch.roles and phase.tangents[1][0] < _DIRECT * phase.t.mean():
        cost = cost + _FIRST_REFLECTION
    yield below.with_role(phase, "reflected", sketch.layer + (not sketch.is_open), float(cost))


def _lies_above(sketch: Sketch, phase: Outline) -> bool:
    """Whether a phase is too slow or too early to come from under the sketch."""
    p = max(phase.slope, 0.0)
    return _too_slow(sketch, phase) or bool(
        np.mean(phase.t - p * phase.x) < sketch.delay(p) - phase.shift_tolerance
    )


def _too_slow(sketch: Sketch, phase: Outline) -> bool:
    """No ray that crosses a layer comes up more slowly than that layer's velocity, but for dip and noise."""
    return bool((phase.slope - phase.tolerance / np.ptp(phase.x)) * sketch.fastest > 1 + 2 * _DIP)


def _omission_cost(phase: Outline) -> float:
    return _LEFT_OUT * min(max(phase.size / _MINOR, 0.5), 1) + _FIRST_LEFT_OUT * phase.first


def _cost(miss: Floats | float, tolerance: float) -> Floats:
    return np.asarray(_MISFIT * np.log1p(np.square(miss / tolerance)))


def _vertical(p: Floats | float, velocity: Floats | float) -> Floats:
    """The vertical slowness; just above zero where the ray runs level."""
    return np.asarray(np.sqrt(np.maximum(1 - np.square(p * velocity), 1e-12)) / velocity)

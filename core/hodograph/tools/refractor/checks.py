"""What the picks cannot support: refusals, and warnings that go with a result."""

from collections.abc import Iterator

import numpy as np

from hodograph.errors import HodographError, Notice, Place, note, warning
from hodograph.survey.rock import impossible_velocity
from hodograph.tools.refractor.curves import line_slope, picks_of
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.result import Interpretation, Refractor
from hodograph.tools.refractor.splitting import Split
from hodograph.tools.refractor.spread import TABLE
from hodograph.tools.refractor.uncertainty import clear_picks, fixes_dip, persistence, pick_noise

_AIR_VELOCITY = (0.32, 0.355)
"""The speed of sound in air, in km/s, from hard frost to tropical heat."""
_SPAN_FOR_SHIFT = 1.2
"""Picks at one offset pass for direct under some time shift. Their offsets must differ by this factor."""
_NOISY = 0.025
"""Scatter, as a share of the median time, that often hides a layer."""
_POORLY_FIXED = 0.25
"""A relative ± above which a velocity or a depth is called poorly fixed."""


def require_two_curves(picks: SidedPicks) -> None:
    if len({(side.x, side.direction) for side in picks.sides}) == 1:
        raise HodographError("refractor_one_shot")


def require_refractor(picks: SidedPicks, split: Split) -> None:
    """Refuse picks without a direct wave, or without a head wave that fixes a dip."""
    direct = picks.offset[(split.labels == 0) & (picks.weight > 0)]
    sloping = len(direct) > 0 and direct.max() > _SPAN_FOR_SHIFT * direct.min()
    if picks.floating and (np.isnan(split.waves.slowness) or not sloping):
        raise HodographError("refractor_shift_unknown")
    if len(split.waves) == 1 or (len(split.waves) == 2 and np.isnan(split.waves.slowness)):
        slowing = _slowing(picks, split)
        if slowing and (len(split.waves) == 1 or _starts_at_shot(picks, slowing[0])):
            raise HodographError("refractor_slower_layer", number=1, above=slowing[0], apparent=slowing[1])
    if len(split.waves) == 1:
        raise HodographError("refractor_no_head_wave", velocity=1 / split.waves.slowness)
    if np.isnan(split.waves.slowness):
        raise HodographError("refractor_no_direct_wave")
    chosen = clear_picks(picks, split) & (split.labels == 1)
    if len(split.waves) == 2 and not fixes_dip(picks, chosen):
        side = picks.sides[np.bincount(picks.side[split.labels == 1]).argmax()]
        raise HodographError("refractor_one_way_only", Place(TABLE, side.shot), x=side.x)


def _starts_at_shot(picks: SidedPicks, velocity: float) -> bool:
    nearest = picks.offset.argmin()
    return bool(picks.t[nearest] < 1.3 * picks.distance[nearest] / velocity)


def _slowing(picks: SidedPicks, split: Split) -> tuple[float, float] | None:
    """The near and far velocity of the last wave, if it slows down along most curves."""
    found, tested = [], 0
    noise, residual = pick_noise(picks, split), split.residual(picks)
    slowness = split.waves.heads[-1, 1] if len(split.waves) > 1 else split.waves.slowness
    for side in picks.sides:
        mine = picks_of(picks, split, side, len(split.waves) - 1)
        third = max(3, len(mine) // 3)
        near, far = (line_slope(picks.offset[i], residual[i], noise) for i in (mine[:third], mine[-third:]))
        if len(mine) >= 6 and near and far:
            tested += 1
            if far.value - near.value > max(3 * np.hypot(near.error, far.error), 0.05 * slowness):
                found.append((slowness + near.value, slowness + far.value))
    if 2 * len(found) <= tested or min(slopes := np.mean(found, axis=0)) <= 0:
        return None
    return float(1 / slopes[0]), float(1 / slopes[1])


def review(picks: SidedPicks, split: Split, result: Interpretation) -> Iterator[Notice]:
    """Everything the interpreter should know before trusting the section, the gravest first."""
    yield from _velocities(result)
    yield from _misfit(picks, split, result)
    yield from _geometry(picks, split, result)
    yield from _direct_waves(picks, split, result)
    yield from _reciprocals(picks, split, result)
    for number, refractor in enumerate(result.refractors, 1):
        yield from _boundary(number, refractor, result.refractors[number - 2] if number > 1 else None)
    if len(blunders := np.flatnonzero(picks.weight == 0)):
        residual = split.residual(picks)
        worst = int(blunders[np.abs(residual[blunders]).argmax()])
        where = {"shot": picks.shot_x[worst], "x": picks.x[worst], "residual": residual[worst]}
        yield warning("refractor_blunder", picks.place(worst), count=len(blunders), **where)
    if picks.floating:
        yield note("refractor_shift_found")
    yield note("refractor_assumptions")


def _velocities(result: Interpretation) -> Iterator[Notice]:
    top = result.top_velocity.value
    found = [(top, 0.0)]
    for refractor in result.refractors:
        depth = max(shot.vertical.value for shot in refractor.depths)
        found.append((refractor.velocity.value, depth))
        if refractor.plus_minus and refractor.plus_minus.velocity:
            found.append((refractor.plus_minus.velocity, depth))
    speeds, depths = np.transpose(found)
    if (velocity := impossible_velocity(speeds, depths, result.spread.wave or "P")) is not None:
        yield warning("refractor_absurd_velocity", velocity=velocity)
    if result.spread.top_velocity is None and _AIR_VELOCITY[0] < top < _AIR_VELOCITY[1]:
        yield note("refractor_air_wave", velocity=top)


def _misfit(picks: SidedPicks, split: Split, result: Interpretation) -> Iterator[Notice]:
    typical = float(np.median(picks.t))
    patterned = any(split.relief.needed) or persistence(picks, split) > 0
    if patterned and result.rms > 1e-3 * typical:
        yield warning("refractor_not_plane", rms=result.rms, scatter=result.scatter)
        if slowing := _slowing(picks, split):
            yield warning("refractor_slows_down", near=slowing[0], far=slowing[1])
    elif result.rms > _NOISY * typical:
        yield warning("refractor_scattered", rms=result.rms)
    speeds = np.array([velocity.value for velocity in result.velocities])
    if len(speeds) > 3 and np.all(speeds[1:] < 1.6 * speeds[:-1]):
        yield warning("refractor_gradient")
    if split.rival:
        yield warning("refractor_rival", layers=len(split.waves), rival=split.rival)


def _geometry(picks: SidedPicks, split: Split, result: Interpretation) -> Iterator[Notice]:
    one_shot = len({side.x for side in picks.sides}) == 1
    if one_shot:
        yield warning("refractor_split_spread")
    clear = clear_picks(picks, split)
    for number, refractor in enumerate(result.refractors, 1):
        if not fixes_dip(picks, clear & (split.labels == number)):
            yield warning("refractor_dip_unknown", number=number)
        elif len({composite.direction for composite in refractor.composites}) == 1:
            yield warning("refractor_not_reversed", number=number)
        elif refractor.plus_minus is None and number < len(result.refractors):
            yield note("refractor_no_plus_minus", number=number)
        elif refractor.plus_minus is None and not one_shot:
            yield warning("refractor_no_overlap", number=number)


def _direct_waves(picks: SidedPicks, split: Split, result: Interpretation) -> Iterator[Notice]:
    direct = clear_picks(picks, split) & (split.labels == 0)
    count = np.count_nonzero(direct)
    if (count < 3 or not picks.rank[direct].any()) and result.spread.top_velocity is None:
        yield warning("refractor_few_direct_picks", count=count)
    own = [(curve.velocities[0], curve) for curve in result.curves if curve.velocities[0]]
    common = result.top_velocity.value
    if any(abs(1 / v.value - 1 / common) > max(3.5 * v.error / v.value**2, 0.03 / common) for v, _ in own):
        (low, slow), (high, fast) = (pick(own, key=lambda item: item[0].value) for pick in (min, max))
        values = {"low": low.value, "high": high.value, "slow": slow.shot_x, "fast": fast.shot_x}
        yield warning("refractor_top_varies", Place(TABLE, slow.shot), used=common, **values)


def _reciprocals(picks: SidedPicks, split: Split, result: Interpretation) -> Iterator[Notice]:
    noise = np.sqrt(2) * result.scatter
    bad = [r for r in result.reciprocals if abs(r.forward - r.reverse) > max(3.5 * noise, 0.01 * r.forward)]
    if bad:
        worst = max(bad, key=lambda pair: abs(pair.forward - pair.reverse))
        yield warning("refractor_reciprocal", count=len(bad), **vars(worst))
    elif not result.reciprocals:
        yield note("refractor_no_reciprocal")


def _boundary(number: int, refractor: Refractor, above: Refractor | None) -> Iterator[Notice]:
    crooked = [pair for pair in refractor.overtaking if not pair.parallel]
    if crooked:
        pair = max(crooked, key=lambda pair: abs(pair.drift.value))
        drift = abs(pair.drift.value)
        yield warning("refractor_not_parallel", number=number, far=pair.far, near=pair.near, drift=drift)
    depths = np.array([depth.vertical for depth in refractor.depths])
    thickness = depths[:, 0] - ([depth.vertical.value for depth in above.depths] if above else 0)
    if thickness.min() < 0:
        yield warning("refractor_pinches_out", number=number, x=refractor.depths[thickness.argmin()].x)
    velocity = refractor.velocity
    margin = max(depth.vertical.margin for depth in refractor.depths)
    if velocity.margin > _POORLY_FIXED * velocity.value or margin > _POORLY_FIXED * depths[:, 0].max():
        yield warning("refractor_poorly_fixed", number=number)
    if refractor.plus_minus is not None and refractor.plus_minus.depth.min() < 0:
        x = refractor.plus_minus.x[refractor.plus_minus.depth.argmin()]
        yield warning("refractor_above_ground", number=number, x=x)

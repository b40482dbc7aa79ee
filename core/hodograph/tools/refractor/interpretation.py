"""From a spread's picks to its section."""

import math
from dataclasses import replace

import numpy as np

from hodograph.errors import HodographError, Progress, no_progress
from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import rms
from hodograph.tools.refractor import checks, time_zero
from hodograph.tools.refractor.blunders import split_without_blunders
from hodograph.tools.refractor.curves import Chain, chain_curves, fitted_curves, plane_time, reciprocal_times
from hodograph.tools.refractor.picks import SidedPicks, gather_picks
from hodograph.tools.refractor.planes import Plane, foot, strip
from hodograph.tools.refractor.plus_minus import plus_minus
from hodograph.tools.refractor.result import Composite, Interpretation, Measured, Refractor, ShotDepth
from hodograph.tools.refractor.splitting import Split
from hodograph.tools.refractor.spread import Spread
from hodograph.tools.refractor.uncertainty import Errors, estimate_errors, pick_noise, propagate
from hodograph.tools.refractor.waves import Waves

_TILT = 2.5
"""How much a velocity changes from end to end of a line, in its standard deviations along the line."""
_UNABSORBED = 0.7
"""The share of a boundary's relief that its plane does not follow. The rest is in the plane's own error."""


def interpret(spread: Spread, *, progress: Progress = no_progress) -> Interpretation:
    """Split the curves, strip the layers, and check the answer. Raises `HodographError` if there is none."""
    picks, notices = gather_picks(spread)
    checks.require_two_curves(picks)
    picks, split = split_without_blunders(picks, spread, progress)
    offer = time_zero.offer(picks, split, spread, lambda done: progress(0.95 + 0.05 * done))
    if offer and np.isnan(split.waves.slowness):
        raise HodographError(offer[0].code, **offer[0].values)
    checks.require_refractor(picks, split)
    errors = estimate_errors(picks, split, spread.top_velocity is not None)
    shift_error, slowness_error = np.sqrt(np.diag(errors.covariance)[:2]).tolist()
    shift = Measured(
        split.waves.shift if spread.time_shift == "auto" else spread.time_shift or 0.0, shift_error
    )
    picks, split = time_zero.corrected(picks, split)
    slowness = split.waves.slowness
    heights = {side.x: float(spread.elevation(side.x)) for side in picks.sides}
    result = Interpretation(
        spread,
        Measured(1 / slowness, slowness_error / slowness**2),
        _refractors(picks, split, errors, spread),
        fitted_curves(picks, split),
        reciprocal_times(picks, split, heights),
        rms(split.residual(picks)[picks.weight > 0]),
        pick_noise(picks, split),
        shift,
    )
    return replace(result, notices=(*notices, *offer, *checks.review(picks, split, result)))


def _refractors(picks: SidedPicks, split: Split, errors: Errors, spread: Spread) -> tuple[Refractor, ...]:
    planes = strip(split.waves)
    starts = {side.shot: side.span.start for side in sorted(picks.sides, key=lambda side: side.x)}
    x = picks.shot_x[list(starts.values())]
    height = spread.elevation(x)

    def measure(waves: Waves) -> Floats:
        """For each boundary: velocity, dip, critical angle, apparent slownesses, then the depths."""
        numbers: list[float] = []
        for plane, (_, mean, half) in zip(strip(waves), waves.heads, strict=True):
            vertical = height - picks.origin[1] - plane.elevation(x - picks.origin[0])
            angles = np.degrees([plane.dip, plane.critical_angle])
            numbers += [plane.velocity, *angles, mean + half, mean - half]
            numbers += [*vertical * np.cos(plane.dip), *vertical]
        return np.array(numbers)

    table = np.column_stack([measure(split.waves), propagate(measure, split.waves, errors.covariance)])
    refractors: list[Refractor] = []
    for wave, block in enumerate(np.split(table, len(planes)), 1):
        velocity, dip, critical, forward, reverse, *depths = (Measured(*row) for row in block.tolist())
        depths = [_local(depth, planes[:wave], errors) for depth in depths]
        # A top layer that slows along the line delays the head wave just as a dip would.
        tilt = _TILT * errors.lateral * np.mean([depth.value for depth in depths]) / np.ptp(picks.extent)
        dip = Measured(dip.value, math.hypot(dip.error, math.degrees(tilt)))
        under_shots = zip(starts, x.tolist(), height.tolist(), depths, depths[len(x) :], strict=False)
        chains, overtaking = chain_curves(picks, split, wave)
        refractors.append(
            Refractor(
                velocity,
                dip,
                critical,
                _inverse(forward),
                _inverse(reverse),
                tuple(ShotDepth(*row) for row in under_shots),
                _sampled(picks, split, planes, wave),
                overtaking,
                tuple(_composite(picks, split, wave, chain) for chain in chains),
                plus_minus(picks, planes, chains, [above.plus_minus for above in refractors]),
            )
        )
    return tuple(refractors)


def _local(depth: Measured, planes: tuple[Plane, ...], errors: Errors) -> Measured:
    """A plane's depth as that of the real boundary, which has relief and lies under changing velocities."""
    relief = 2 * errors.relief[len(planes) - 1] / planes[-1].delay_gradient(len(planes) - 1)
    return Measured(depth.value, math.hypot(depth.error, _UNABSORBED * relief, errors.lateral * depth.value))


def _inverse(slowness: Measured) -> Measured:
    """An apparent velocity. A level curve's is infinite; it is given as a very large number."""
    value = slowness.value if abs(slowness.value) > 1e-9 else 1e-9
    return Measured(1 / value, slowness.error / value**2)


def _composite(picks: SidedPicks, split: Split, wave: int, chain: Chain) -> Composite:
    shots = tuple(chain.shifts)
    times = plane_time(picks, split, wave, shots[0], chain.x, chain.direction) + chain.residual
    return Composite(chain.direction, shots, chain.x, times)


def _sampled(
    picks: SidedPicks, split: Split, planes: tuple[Plane, ...], wave: int
) -> tuple[tuple[float, float], ...]:
    """The union of the stretches from where each ray meets its boundary to where it leaves it."""
    left, right, left_height, right_height = (
        end[(split.labels == wave) & (picks.weight > 0)] for end in picks.ends
    )
    feet = foot(planes, wave, -1, left, left_height), foot(planes, wave, 1, right, right_height)
    stretches: list[tuple[float, float]] = []
    for start, end in sorted((np.column_stack(feet) + picks.origin[0]).tolist()):
        if stretches and start <= stretches[-1][1]:
            stretches[-1] = stretches[-1][0], max(end, stretches[-1][1])
        elif start < end:
            stretches.append((start, end))
    return tuple(stretches)

"""The interpreter's corrections, each from one `Spread` to the next."""

from collections.abc import Sequence
from dataclasses import replace

from hodograph.errors import HodographError
from hodograph.numerics.arrays import Floats
from hodograph.tools.refractor.spread import Crossovers, Shot, Spread, Wave


def shot_at(spread: Spread, index: int) -> Shot:
    """A shot of the table, which is empty beyond the last."""
    return spread.shots[index] if index < len(spread.shots) else Shot()


def with_shot(spread: Spread, index: int, shot: Shot) -> Spread:
    shots = [shot_at(spread, number) for number in range(max(len(spread.shots), index + 1))]
    shots[index] = shot
    return replace(spread, shots=tuple(shots))


def with_positions(spread: Spread, positions: Sequence[float]) -> Spread:
    """The spread with its shots, in their order, at these positions."""
    if len(positions) != len(spread.shots):
        raise HodographError("refractor_position_count", given=len(positions), count=len(spread.shots))
    shots = (replace(shot, x=x) for shot, x in zip(spread.shots, positions, strict=True))
    return replace(spread, shots=tuple(shots))


def with_wave(spread: Spread, wave: Wave) -> Spread:
    """A spread that holds both waves turns to the other one's picks. Any other is only labelled anew."""
    if wave == (spread.wave or "P") or not any(len(shot.other) for shot in spread.shots):
        return replace(spread, wave=wave)
    return replace(spread, shots=turned(spread.shots), wave=wave, top_velocity=None, layers=None)


def turned(shots: Sequence[Shot]) -> tuple[Shot, ...]:
    """The shots with their P and S picks exchanged."""
    return tuple(replace(shot, curve=shot.other, other=shot.curve, left=None, right=None) for shot in shots)


def with_crossovers(spread: Spread, index: int, direction: int, crossovers: Crossovers) -> Spread:
    shot = spread.shots[index]
    return with_shot(
        spread, index, replace(shot, right=crossovers) if direction > 0 else replace(shot, left=crossovers)
    )


def split_automatically(spread: Spread) -> Spread:
    return replace(spread, shots=tuple(replace(shot, left=None, right=None) for shot in spread.shots))


def move_crossover(crossovers: Crossovers, number: int, offset: float) -> Crossovers:
    """Put crossover `number`, from 0, at an offset. Those that it passes are pushed along."""
    offset = max(offset, 0.0)
    before, after = crossovers[:number], crossovers[number + 1 :]
    return *(min(item, offset) for item in before), offset, *(max(item, offset) for item in after)


def assign_pick(offsets: Floats, crossovers: Crossovers, offset: float, wave: int) -> Crossovers:
    """The least change to the crossovers of a curve with picks at `offsets` that gives one pick to a wave."""
    inner = float(offset + offsets[offsets < offset].max(initial=0.0)) / 2
    farther = offsets[offsets > offset]
    outer = float(offset + farther.min()) / 2 if len(farther) else 2 * offset - inner
    if wave > len(crossovers) or (wave and crossovers[wave - 1] > offset):
        padded = (*crossovers, *[inner] * (wave - len(crossovers)))
        return move_crossover(padded, wave - 1, inner)
    if not crossovers or (wave < len(crossovers) and crossovers[wave] <= offset):
        return move_crossover(crossovers, wave, outer)
    return crossovers

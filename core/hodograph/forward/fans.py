"""Waves as fans of rays, each fan smooth in one variable s that runs from 0 to 1."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from hodograph.forward.stack import Stack
from hodograph.numerics.arrays import Flags, Floats, Integers

_LEVEL = 40.0
"""The `angle` of a ray that runs level: its tanh is 1."""

_ANGLES = (0.0, 0.8, 1.8, 3.6, 9.0)
"""A reflection's fans, from vertical to 0.01° short of grazing."""


class Wave(NamedTuple):
    """Rays that turn in the uncut layers `first` to `last` − 1, or are reflected from the base of these.

    The direct wave goes straight up from a buried source and takes no layer numbers.
    """

    kind: Literal["turning", "reflected", "direct"]
    first: int = 0
    last: int = 0


class _Fan(NamedTuple):
    wave: int
    anchor: int
    v_start: float
    v_end: float
    level_start: float
    level_end: float
    angle_start: float = _LEVEL
    angle_end: float = _LEVEL
    sliding: bool = False
    real: bool = True


class Fans:
    """The fans of several waves, as one table.

    In a fan, p = tanh(angle)/v. For turning rays v, the velocity at the lowest point, goes as s², which
    makes the offset nearly linear in s. For reflections v is the greatest velocity on the way, and the
    angle varies. A `sliding` fan is a single ray that runs on along its level: a head wave. `anchor` is
    the layer in which v is found. With `extend`, each wave also slides on past its last ray, which is not
    `real` but gives every pick a time to be compared with.
    """

    def __init__(self, stack: Stack, waves: Sequence[Wave], extend: bool = False) -> None:
        rows = [
            fan
            for number, wave in enumerate(waves)
            for fan in (_turning if wave.kind == "turning" else _reflected)(stack, number, wave)
            if fan.real or extend
        ]
        self._table = np.array(rows, float).reshape(-1, len(_Fan._fields)).T
        self.wave: Integers = self._table[0].astype(np.intp)
        self.anchor: Integers = self._table[1].astype(np.intp)
        self.sliding: Flags = self._table[8] > 0
        self.real: Flags = self._table[9] > 0

    def __len__(self) -> int:
        return len(self.wave)

    def rays(self, fan: Integers, s: Floats) -> tuple[Floats, Floats, Floats]:
        """Ray parameter, level and the velocity v of the rays at `s` in the fans `fan`."""
        v_start, v_end, level_start, level_end, angle_start, angle_end = self._table[2:8, fan]
        v = v_start + (v_end - v_start) * s * s
        p = np.tanh(angle_start + (angle_end - angle_start) * s) / v
        return p, level_start + (level_end - level_start) * s * s, v


def _turning(stack: Stack, number: int, wave: Wave) -> Iterator[_Fan]:
    first, last = np.searchsorted(stack.parent, [wave.first, wave.last]).tolist()
    first = max(first, stack.source)
    anchor = min(first, len(stack) - 1)
    speed = max(float(stack.fastest[first]), float(stack.a[anchor]))
    beyond = _Fan(number, anchor, speed, speed, first, first, sliding=True, real=False)
    columns = (column[first:last].tolist() for column in (stack.h, stack.a, stack.b, stack.fastest))
    for layer, (h, a, b, above) in enumerate(zip(*columns, strict=True), first):
        # A step of one rounding error would start a nearly uniform layer's fan far out, and leave a gap.
        start = above if above > a * (1 + 1e-14) else a
        if h > 0 and b > start * (1 + 1e-10):
            yield _Fan(number, layer, start, b, layer + (start - a) / (b - a), layer + 1)
            beyond = _Fan(number, layer, b, b, layer + 1, layer + 1, sliding=True, real=False)
        elif h > 0 and a >= above * (1 - 1e-10):
            # Under a rising gradient the head wave gives way to the turning rays above.
            real = b >= a * (1 - 1e-10) or 0 < above < a * (1 - 1e-10)
            yield _Fan(number, layer, start, start, layer, layer, sliding=True, real=real)
            beyond = _Fan(number, layer, start, start, layer, layer, sliding=True, real=False)
    yield beyond


def _reflected(stack: Stack, number: int, wave: Wave) -> Iterator[_Fan]:
    level = stack.source
    if wave.kind == "reflected":
        level = max(level, int(np.searchsorted(stack.parent, wave.last)))
    anchor = max(int(np.argmax(stack.fastest[: level + 1])) - 1, 0)
    v = float(stack.fastest[level] or stack.a[0])
    for start, end in pairwise(_ANGLES):
        yield _Fan(number, anchor, v, v, level, level, start, end)
    level_ray = bool(stack.a[anchor] == stack.b[anchor])
    yield _Fan(number, anchor, v, v, level, level, _ANGLES[-1], _ANGLES[-1], sliding=True, real=level_ray)

"""Which wave each pick belongs to, and how many layers there are.

All curves are split together: the waves are fitted to their picks, the picks go to the wave that arrives
first, and so on until nothing moves. Each layer more starts from many cuts of the best split so far, and is
kept only if it explains the picks better than relief on the boundaries above could.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from hodograph.errors import HodographError, Progress
from hodograph.numerics.arrays import Floats, Integers
from hodograph.numerics.evidence import CLEAR_EVIDENCE, layering_penalty
from hodograph.tools.refractor.picks import SidedPicks
from hodograph.tools.refractor.planes import strip, thicknesses
from hodograph.tools.refractor.relief import Relief, fit_relief
from hodograph.tools.refractor.spread import MOST_LAYERS, Spread
from hodograph.tools.refractor.waves import Waves, fit_waves, of_own_wave

_LATE = 9.0
"""The penalty on a pick, in variances, for belonging to a wave that is not the first to arrive."""
_FEWEST_HEAD_PICKS = 3
UNDECIDED = 2 * CLEAR_EVIDENCE
"""Scores this close do not decide between two splits."""
_CLEAR_CONTRAST = 1.2
_LEAST_DELAY = 0.1
"""With a smaller share of its time as an intercept, a wave may be the direct one."""
_KEPT = 3
"""How many splits of each layer count go on to be judged and cut further."""


@dataclass(frozen=True, eq=False)
class Split:
    """`labels` gives each pick's wave: 0 for the direct one, k for the head wave from boundary k.

    `rival` is another number of layers that explains the picks nearly as well, or better.
    """

    labels: Integers
    waves: Waves
    relief: Relief
    rival: int | None = None

    def residual(self, picks: SidedPicks) -> Floats:
        """Observed minus computed time, against the planes."""
        return picks.t - of_own_wave(self.waves.times(picks), self.labels)


def split_curves(picks: SidedPicks, spread: Spread, progress: Progress, most: int = MOST_LAYERS) -> Split:
    """The best split into `spread.layers` waves, or into as many as the picks call for, up to `most`."""
    search = _Search(picks, spread.top_velocity, progress)
    by_hand = [len(side.crossovers) + 1 for side in picks.sides if side.crossovers is not None]
    wanted = spread.layers or max(by_hand, default=None)
    if wanted is None:
        return search.best_of_any_count(most)
    split = search.best_of(wanted)
    if by_hand:
        labels = search.pinned(split.labels, wanted)
        if not search.usable(labels, wanted):
            starved = int(np.bincount(labels, picks.weight > 0, wanted)[1:].argmin()) + 1
            raise HodographError("refractor_starved_wave", number=starved, needed=_FEWEST_HEAD_PICKS)
        return search.bend(search.judge(labels, wanted), pinned=True)
    if 1 < len(split.waves) < wanted:
        raise HodographError("refractor_too_many_layers", layers=wanted)
    return split


def score(picks: SidedPicks, split: Split) -> float:
    """The deviance with Schwarz's penalty on each parameter, and that on the layers; lower is better."""
    count = np.count_nonzero(picks.weight)
    parameters = 3 * len(split.waves.heads) + int(np.any(split.labels == 0)) + picks.floating
    spare = max(count - parameters - 1, 0.1)
    layering = layering_penalty(len(split.waves.heads), len({side.shot for side in picks.sides}))
    return float(split.relief.deviance + (parameters * np.log(count) + 2 * layering) * count / spare)


def _is_sound(picks: SidedPicks, split: Split, strict: bool) -> bool:
    """Whether layers can make these waves. `strict` also wants each layer to differ clearly from the last."""
    waves = split.waves
    if np.isnan(waves.slowness):
        # Such waves take no account of the ground's height, and must not compete with a whole section.
        sooner = bool(np.all(np.diff(waves.heads[:, 1]) < 0))
        return picks.likeliest_direct is None and sooner and _is_delayed(picks, split)
    try:
        planes = strip(waves)
    except HodographError:
        return False
    velocities = [1 / waves.slowness, *(plane.velocity for plane in planes)]
    uneven = any(split.relief.needed) and len(planes) > 1
    contrast = (_CLEAR_CONTRAST if uneven else 1.02) if strict else 1.0
    layers = thicknesses(planes, picks.x - picks.origin[0], picks.elevation - picks.origin[1])
    thick = bool(np.all(np.quantile(layers, 0.1 if strict and len(planes) > 1 else 0.5, axis=1) > 0))
    return thick and all(lower > contrast * upper for upper, lower in pairwise(velocities))


def _is_delayed(picks: SidedPicks, split: Split) -> bool:
    """Whether the first head wave has too large an intercept to be the direct wave."""
    chosen = split.labels == 1
    delay = np.median(1 - split.waves.heads[0, 1] * picks.offset[chosen] / picks.t[chosen])
    return bool(delay > _LEAST_DELAY)


def _faint_boundaries(split: Split) -> int:
    """How many waves are barely faster than the one before. Two such waves can share out mere noise."""
    slownesses = np.append(split.waves.slowness, split.waves.heads[:, 1])
    return int(np.sum(slownesses[:-1] < _CLEAR_CONTRAST * slownesses[1:]))


class _Search:
    def __init__(self, picks: SidedPicks, top_velocity: float | None, progress: Progress) -> None:
        self._picks, self._top_velocity, self._progress = picks, top_velocity, progress
        self._count = np.count_nonzero(picks.weight)
        self._score = partial(score, picks)

    def best_of(self, count: int) -> Split:
        """The best split into `count` waves, sound if any is; into fewer if the picks run out."""
        kept = [self.judge(np.zeros(len(self._picks), np.intp), 1)]
        while len(kept[0].waves) < count and (deeper := self.deepen(kept)):
            kept = deeper
        return next((split for split in kept if _is_sound(self._picks, split, strict=False)), kept[0])

    def best_of_any_count(self, most: int) -> Split:
        kept = [self.judge(np.zeros(len(self._picks), np.intp), 1)]
        best, candidates = kept[0], []
        while len(kept[0].waves) < min(most, len(best.waves) + 2) and (kept := self.deepen(kept)):
            candidates += [split for split in kept if _is_sound(self._picks, split, strict=True)]
            best = min(
                [best, *candidates], key=lambda split: self._score(split) + self._chance_penalty(split)
            )
        if self._top_velocity is None and not self._picks.rank[best.labels == 0].any():
            # The nearest picks were only assumed to be direct. Curves that do not bend there say otherwise.
            straight = self.judge(np.ones(len(self._picks), np.intp), 2)
            if self._score(straight) < self._score(best) and _is_delayed(self._picks, straight):
                return straight
        rivals = [
            len(split.waves)
            for split in candidates
            if len(split.waves) != len(best.waves)
            and np.isfinite(split.waves.slowness)
            and _faint_boundaries(split) <= _faint_boundaries(best)
            and self._score(split) < self._score(best) + UNDECIDED
        ]
        return replace(best, rival=rivals[0] if rivals else None)

    def _chance_penalty(self, split: Split) -> float:
        """What is added to the score of a split that is easy to reach by chance.

        Where the ground is not plane the likelihood is only a guide. A further layer must then halve the
        variance, and be seen from both ways under a third of the receivers: a trough in one boundary bends a
        pair of reversed curves just as a second boundary would.
        """
        further = max(0, len(split.waves) - 2)
        if not any(split.relief.needed):
            return (UNDECIDED + 0.05 * self._count) * _faint_boundaries(split)
        picks, deepest = self._picks, split.labels == len(split.waves) - 1
        forward, reverse = (picks.x[deepest & (way * (picks.x - picks.shot_x) > 0)] for way in (1, -1))
        shared = (picks.x >= max(x.min(initial=np.inf) for x in (forward, reverse))) & (
            picks.x <= min(x.max(initial=-np.inf) for x in (forward, reverse))
        )
        if further and shared.mean() < 1 / 3:
            return np.inf
        return UNDECIDED + self._count * np.log(2) * further

    def judge(self, labels: Integers, count: int) -> Split:
        waves = fit_waves(self._picks, labels, count, self._top_velocity)
        return Split(labels, waves, fit_relief(self._picks, labels, waves, self._top_velocity is not None))

    def usable(self, labels: Integers, count: int) -> bool:
        sizes = np.bincount(labels[self._picks.weight > 0], minlength=count)
        return bool(sizes[1:].min() >= _FEWEST_HEAD_PICKS)

    def deepen(self, splits: list[Split]) -> list[Split]:
        """The best splits into one more wave that can be reached from these."""
        count = len(splits[0].waves) + 1
        seen: set[bytes] = set()
        found = []
        for split in splits:
            for start in self._cuts(split.labels, count - 1):
                self._progress(count / (MOST_LAYERS + 1))
                if settled := self._settle(start, count, seen):
                    found.append(settled)
        found.sort(key=lambda item: item[0])
        starts = [labels for _, labels in found[:_KEPT]]
        if count == 2:
            starts.append(self._with_direct_wave(np.ones(len(self._picks), np.intp)))
        bent = [self.bend(self.judge(labels, count)) for labels in starts if self.usable(labels, count)]
        return sorted({split.labels.tobytes(): split for split in bent}.values(), key=self._score)

    def bend(self, split: Split, pinned: bool = False) -> Split:
        """Move the crossovers to where they fall once relief is allowed for."""
        count = len(split.waves)
        for _ in range(8):
            times = split.waves.times(self._picks) + split.relief.delay
            labels = self._assign(times, split.relief.scatter)
            labels = self.pinned(labels, count) if pinned else labels
            if np.array_equal(labels, split.labels) or not self.usable(labels, count):
                break
            split = self.judge(labels, count)
        return split

    def pinned(self, labels: Integers, count: int) -> Integers:
        """The labels with the interpreter's own crossovers put in. Deeper ones stay automatic."""
        labels = labels.copy()
        for side in self._picks.sides:
            if side.crossovers is not None:
                given = np.searchsorted(side.crossovers, self._picks.offset[side.span], "right")
                beyond = given == len(side.crossovers)
                labels[side.span] = np.where(beyond, np.maximum(given, labels[side.span]), given)
        return np.minimum(labels, count - 1)

    def _cuts(self, labels: Integers, count: int) -> Iterator[Integers]:
        """Ways to cut one wave in two: at one offset, at one time, or in proportion on every curve."""
        picks = self._picks
        for wave in range(count):
            mine = labels == wave
            if mine.sum() <= _FEWEST_HEAD_PICKS:
                continue
            sizes = np.bincount(picks.side, mine)[picks.side]
            before = np.bincount(picks.side, labels < wave)[picks.side]
            for measure in (picks.offset, picks.t, (picks.rank - before + 0.5) / np.maximum(sizes, 1)):
                for limit in np.quantile(measure[mine], (0.04, 0.15, 0.35, 0.6, 0.8, 0.92)):
                    yield labels + ((labels > wave) | (mine & (measure > limit)))

    def _settle(self, labels: Integers, count: int, seen: set[bytes]) -> tuple[float, Integers] | None:
        """Fit and relabel in turn. Returns the best step with its misfit, or None if it adds nothing new."""
        picks, best = self._picks, None
        for _ in range(25):
            if labels.tobytes() in seen or not self.usable(labels, count):
                break
            seen.add(labels.tobytes())
            times = fit_waves(picks, labels, count, self._top_velocity).times(picks)
            misfit = float(np.sum(((picks.t - of_own_wave(times, labels)) * picks.weight) ** 2))
            if not np.isfinite(misfit):
                break
            if best is None or misfit < best[0]:
                best = misfit, labels
            labels = self._assign(times, np.sqrt(misfit / self._count) + picks.resolution)
        return best

    def _assign(self, times: Floats, scatter: float) -> Integers:
        """The cheapest labels that never fall along a curve, by dynamic programming on all curves at once."""
        picks = self._picks
        times = np.where(np.isnan(times), 1e3 * picks.t.max(), times)
        misfit = np.minimum(((picks.t - times) * picks.weight / scatter) ** 2, 1e9)
        cost = np.zeros((len(times), len(picks.sides), picks.rank.max() + 2))
        cost[:, picks.side, picks.rank + 1] = misfit + _LATE * (times > times.min(axis=0))
        sums = cost.cumsum(axis=2)
        best, entries = sums[0], []
        for total in sums[1:]:
            entries.append(best - total)
            best = total + np.minimum.accumulate(entries[-1], axis=1)
        places = np.arange(cost.shape[2])
        end = np.full(len(picks.sides), places[-1])
        labels = np.zeros(len(picks), np.intp)
        for entry in reversed(entries):
            end = np.where(places <= end[:, None], entry, np.inf).argmin(axis=1)
            labels += picks.rank >= end[picks.side]
        return self._with_direct_wave(labels)

    def _with_direct_wave(self, labels: Integers) -> Integers:
        """Where receivers stand beside a shot, an unknown top velocity is taken from them."""
        picks, needed = self._picks, self._top_velocity is None
        if needed and picks.likeliest_direct is not None and not picks.weight[labels == 0].any():
            labels[picks.likeliest_direct] = 0
        return labels

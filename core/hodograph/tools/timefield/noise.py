"""How rough the times are, from high-order differences along the gathers."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hodograph.numerics.arrays import Floats
from hodograph.numerics.scatter import MEDIAN_TO_SIGMA
from hodograph.tools.timefield.picks import StationPicks
from hodograph.tools.timefield.rounding import find_rounding

ROUNDING = 1e-10
"""The least scatter (s) ever assumed. It keeps the rounding of floats out of every decision."""
_TENTH_TO_SIGMA = 7.958
_ORDERS = (2, 4, 6, 8, 10)
_FEWEST_DIFFERENCES = 12
_BIN = 300


class Noise(NamedTuple):
    """Standard deviations in s: of each pick by itself, and of the shots' and the stations' statics.

    `repeats` says that picks at one offset share their error.
    """

    pick: Floats
    shot: float
    station: float
    repeats: bool


class _Series(NamedTuple):
    """Values along stretches of the line, laid end to end. `stretch` tells them apart."""

    stretch: Floats
    position: Floats
    value: Floats
    distance: Floats


def estimate_noise(picks: StationPicks, kinked: bool) -> Noise:
    """The scatter of the picks, as a function of offset, and that of the statics.

    The scatter of the picks comes from differences between two gathers, which no static can change.
    """
    swapped = picks.swapped()
    dense = picks if picks.spacing() <= 1.01 * swapped.spacing() else swapped
    first, second = _paired_gathers(dense)
    size, distance = _roughness(_gather_differences(first, second, kinked))
    scatter = np.zeros(len(picks))
    if len(size):
        bins = np.array_split(np.argsort(distance, kind="stable"), max(1, min(8, len(size) // _BIN)))
        centres, levels = zip(*((distance[b].mean(), _sigma(size[b])) for b in bins), strict=True)
        scatter = np.interp(np.abs(picks.half_offset), centres, levels) / np.sqrt(2)
    step, repeats = find_rounding(first, second)
    scatter = np.maximum(scatter * (not repeats), step / np.sqrt(12))
    usual = float(np.median(scatter))
    shot, station = (
        float(np.sqrt(max(0.0, _sigma(_roughness(_gathers(p, kinked))[0]) ** 2 - usual**2)))
        for p in (swapped, picks)
    )
    return Noise(np.maximum(scatter, ROUNDING), shot, station, repeats)


def _sigma(sizes: Floats) -> float:
    """From the median, unless the smallest tenth shows that kinks and not noise make the rest large."""
    if not len(sizes):
        return 0.0
    tenth, median = np.quantile(sizes, (0.1, 0.5))
    return float(min(MEDIAN_TO_SIGMA * median, 3 * _TENTH_TO_SIGMA * tenth))


def _gathers(picks: StationPicks, kinked: bool) -> _Series:
    stretch = 3.0 * picks.shot + kinked * picks.side
    return _Series(stretch, picks.receiver, picks.time, np.abs(picks.half_offset))


def _paired_gathers(picks: StationPicks) -> tuple[StationPicks, StationPicks]:
    """Each gather and a near one that shares many of its stations, at those stations."""
    gathers = picks.gathers()
    pairs = []
    for number, gather in enumerate(gathers[:-1]):
        matches = []
        for other in gathers[number + 1 : number + 6]:
            _, here, there = np.intersect1d(picks.station[gather], picks.station[other], True, True)
            matches.append(np.c_[gather[here], other[there]])
        most = max(map(len, matches))
        pairs.append(next(match for match in matches if 2 * len(match) >= most))
    both = np.concatenate(pairs)
    return picks[both[:, 0]], picks[both[:, 1]]


def _gather_differences(first: StationPicks, second: StationPicks, kinked: bool) -> _Series:
    stretch = 5.0 * first.shot + kinked * (first.side + second.side)
    distance = np.abs(first.half_offset + second.half_offset) / 2
    return _Series(stretch, first.receiver, first.time - second.time, distance)


def _roughness(series: _Series) -> tuple[Floats, Floats]:
    """Sizes of the differences that noise accounts for, and their half-offsets; none for smooth data.

    Differences of white noise keep their size from one order to the next, while those of a smooth
    function fall. What is still falling at the highest order is therefore not called noise. Nor is what
    many low-order differences lack: that is a kink which every high-order one happens to cross.
    """
    found = [_differences(series, order) for order in _ORDERS if len(series.value) > order]
    enough = max([_FEWEST_DIFFERENCES, *(len(size) // 10 for size, _ in found)])
    found = [item for item in found if len(item[0]) >= enough]
    # Times rounded to a sample often have differences of exactly zero, above all in the low orders.
    rough = [size[size > ROUNDING / 100] for size, _ in found]
    quietest = min(
        (np.quantile(size, 0.1) for size in rough if len(size) >= _FEWEST_DIFFERENCES), default=np.inf
    )
    found = found[-3:]
    levels = [max(_sigma(size), ROUNDING) for size, _ in found]
    if len(found) < 2 or levels[-1] <= max(0.55 * levels[-2], ROUNDING) or quietest < 0.005 * min(levels):
        return np.empty(0), np.empty(0)
    return next(item for item, level in zip(found, levels, strict=True) if level <= 1.15 * min(levels))


def _differences(series: _Series, order: int) -> tuple[Floats, Floats]:
    """Divided differences, scaled so that those of white noise have the noise's own variance."""
    whole = series.stretch[order:] == series.stretch[:-order]
    x, values, distance = (sliding_window_view(column, order + 1)[whole] for column in series[1:])
    x = (x - x[:, :1]) / (x[:, -1:] - x[:, :1])
    weights = np.ones_like(x)
    for shift in range(1, order + 1):
        weights /= x - np.roll(x, shift, axis=1)
    size = np.abs((weights * (values - values[:, :1])).sum(axis=1)) / np.linalg.norm(weights, axis=1)
    return size, distance.mean(axis=1)

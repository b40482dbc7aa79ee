"""The section under the ground: velocity with its contours, boundaries and rays; and a checkerboard test."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np
from PySide6.QtGui import QColor

from hodograph.line.result import LineResult, VelocitySection
from hodograph.line.sampling import ray_paths
from hodograph.numerics.arrays import Flags, Floats
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.draped import Contours, DrapedMap, Exaggeration, Level, contour
from hodograph_app.charts.marks import Mark, Points, Polyline, Room, Rule
from hodograph_app.figures.line.subject import LineSubject
from hodograph_app.text.i18n import tr
from hodograph_app.text.numbers import digit_places, number_text

_CONTOURS = 9
"""About this many levels: enough to show a gradient, and few enough to label."""
_MOST_RAYS = 350
"""More would hide the section, and show nothing that these do not."""
_COLOUR_TAILS = 0.005
"""The share of the section's area that may lie beyond either end of the colour bar."""
_BOUNDARY_REACH = 0.06
"""Contours crowd where a jump is sampled. They are left out within this share of a boundary's depth."""
_LEAST_STEPS = 0.6
"""Contours wander at random through uniform ground. They need this many steps to the section's depth."""
_THINNEST_NAMED = 0.1
"""A layer's velocity is written where it takes this share of the section's height."""
_UNIFORM = 1.15
"""A layer goes by one velocity if nine tenths of it lie within this ratio."""
_RAY_COLOUR = QColor("#ff7a45")
"""Of middle lightness, and of a hue that the colour bar lacks, so that it shows over all of it."""


def section_chart(subject: LineSubject, plain: bool = False) -> Chart:
    """A `plain` chart has the colours and the ground alone, to stand small beside others."""
    if (result := subject.result) is None:
        return _chart(subject, [], None)
    section = result.section
    low, high = _velocity_range(section)
    marks: list[Mark] = [colours_map := _draped(section, section.velocity)]
    if not plain:
        marks += _rays(subject, result) if subject.rays else ()
        names = list(_layer_names(subject, section))
        # In a layer that goes by one velocity, a scrap of a contour would pass for a boundary.
        levels = [
            level
            for level in _levels(subject, section, low, high)
            if not any(1 / _UNIFORM < level.value / name.value < _UNIFORM for name in names)
        ]
        marks += [*_boundaries(section), Contours([*names, *levels], colours_map)]
    marks = [replace(mark, opacity=mark.opacity * subject.opacity) for mark in marks]
    if subject.probe is not None and not plain:
        marks.append(Rule(x=subject.probe, colour="alert", style="dashed", width=1.2, ranged=False, handle=0))
    colours = Axis.of(tr("Velocity"), "velocity", subject.units, low=low, high=high)
    return _chart(subject, marks, colours)


def pattern_chart(subject: LineSubject, section: VelocitySection, change: Floats, reach: float) -> Chart:
    """A change of ln v on the section's nodes, in per cent, on a scale that runs to `reach` either way."""
    colours = Axis(tr("Change"), "%", 100.0, -reach, reach, symmetric=True)
    return _chart(subject, [replace(_draped(section, change), opacity=subject.opacity)], colours)


def profile_chart(subject: LineSubject, result: LineResult, x: float) -> Chart:
    """V(z) under one place, over the mean curve."""
    velocity, covered = result.section.profile(x)
    depth, mean = result.section.depth, result.mean.model.outline()
    deepest = depth[result.section.covered.any(axis=0)].max()
    marks = [
        Room(_velocity_range(result.section), [0, deepest]),
        Polyline(mean[1], mean[0], colour="muted", style="dashed", ranged=False, label=tr("Mean curve")),
        Polyline(np.where(covered, velocity, np.nan), depth, colour="alert", width=2.0),
    ]
    return Chart(
        Axis.of(tr("Velocity"), "velocity", subject.units),
        Axis.of(tr("Depth"), "length", subject.units, downward=True, zero=True),
        [replace(mark, opacity=subject.opacity) for mark in marks],
        f"X = {subject.units.text(x, 'length')}",
    )


def _chart(subject: LineSubject, marks: list[Mark], colours: Axis | None) -> Chart:
    """The marks with the ground and the shots over them."""
    if subject.result is not None:
        section = subject.result.section
        heights = section.elevation[section.covered]
        marks = [
            *marks,
            Polyline(section.x, section.surface, width=1.3),
            *_shots(subject, subject.result),
            Room((), [heights.max() + 0.03 * np.ptp(heights), heights.min() - 0.05 * np.ptp(heights)]),
            Exaggeration(tr("Vertical exaggeration ×{factor}")),
        ]
    return Chart(
        subject.distance_axis,
        Axis.of(tr("Elevation"), "length", subject.units),
        marks,
        colours=colours,
        equal=subject.true_scale and subject.result is not None,
        height=2.3,
        share_x=True,
        message=subject.why_empty,
    )


def _draped(section: VelocitySection, values: Floats) -> DrapedMap:
    return DrapedMap(section.x, section.depth, values.T, section.surface, _soft_cover(section).T)


def _soft_cover(section: VelocitySection) -> Floats:
    """The cover averaged over neighbouring nodes, so that its edge is a line and not a stair."""
    cover = np.pad(section.covered.astype(float), ((2, 2), (1, 1)), "edge")
    return np.asarray(np.lib.stride_tricks.sliding_window_view(cover, (5, 3)).mean(axis=(2, 3)))


def _velocity_range(section: VelocitySection) -> tuple[float, float]:
    area = (section.covered * np.gradient(section.depth))[section.covered]
    velocity = section.velocity[section.covered]
    order = np.argsort(velocity)
    share = np.cumsum(area[order]) / area.sum()
    low, high = np.interp([_COLOUR_TAILS, 1 - _COLOUR_TAILS], share, velocity[order]).tolist()
    spare = max(0.05 * high - (high - low), 0.0)  # Uniform ground must not be drawn as if it varied.
    return low - spare, high + spare


def _shots(subject: LineSubject, result: LineResult) -> Iterator[Mark]:
    x, height, depth, used = np.array([(s.x, s.elevation, s.depth, s.used) for s in result.shots]).T
    size = 9 if len(x) <= 30 else 6
    if (buried := depth > 0).any():
        # Without a rim, a marker inside the section is lost in the dark colour of slow ground.
        yield Points(x[buried], height[buried], marker="t", size=size + 5, colour="background")
    yield Points(x[used > 0], height[used > 0], marker="t", size=size, label=tr("Shot"))
    if not used.all():
        left_out = tr("Shot left out")
        yield Points(x[used == 0], height[used == 0], marker="t", size=size, colour="alert", label=left_out)
    if (chosen := np.arange(len(x)) == subject.shot).any():
        yield Points(x[chosen], height[chosen], marker="t", size=13, colour="accent")


def _boundaries(section: VelocitySection) -> Iterator[Mark]:
    for depth in section.boundaries:
        row = np.minimum(np.searchsorted(section.depth, depth), len(section.depth) - 1)
        seen = section.covered[np.arange(len(depth)), row] & (depth < section.depth[-1])
        heights = np.where(seen, section.surface - depth, np.nan)
        yield Polyline(section.x, heights, width=1.0, ranged=False, label=tr("Boundary"))


def _rays(subject: LineSubject, result: LineResult) -> Iterator[Mark]:
    fitted = result.status == "fitted"
    picks = np.flatnonzero(fitted if subject.shot is None else fitted & (result.line.shot == subject.shot))
    paths = ray_paths(result, picks)
    if len(paths) > _MOST_RAYS:
        # Half are drawn at random, and half spread over the depths, since deep rays are few and matter most.
        depth = np.array(
            [(np.interp(x, result.section.x, result.section.surface) - y).max() for x, y in paths]
        )
        order, levels = np.argsort(depth), np.linspace(depth.min(), depth.max(), _MOST_RAYS // 2)
        spread = order[np.minimum(np.searchsorted(depth[order], levels), len(order) - 1)]
        chance = np.random.default_rng(0).choice(len(paths), _MOST_RAYS // 2, replace=False)
        paths = [paths[number] for number in np.union1d(spread, chance)]
    if paths:
        x, y = (np.concatenate([np.r_[path[axis], np.nan] for path in paths]) for axis in (0, 1))
        strength = float(np.clip(60 / len(paths), 0.4, 0.85))
        yield Polyline(x, y, colour=_RAY_COLOUR, width=0.6, opacity=strength, ranged=False)


def _levels(subject: LineSubject, section: VelocitySection, low: float, high: float) -> list[Level]:
    step = _round_step((high - low) / _CONTOURS)
    x, cells = np.broadcast_to(section.x[:, None], section.velocity.shape), _smooth_cells(section)
    cells &= _steepness(section) * section.depth[-1] > _LEAST_STEPS * step
    return [
        Level(
            value,
            number_text(value * subject.units.scale("velocity"), 6),
            contour(x, section.elevation, section.velocity, cells, value),
        )
        for value in (step * np.arange(int(low / step) + 1, int(high / step) + 1)).tolist()
    ]


def _layer_names(subject: LineSubject, section: VelocitySection) -> Iterator[Level]:
    """The velocity of each sharp layer that is nearly uniform, as a contour of no length along its middle."""
    floor, height = (section.covered * section.depth).max(axis=1), np.ptp(section.elevation[section.covered])
    edges = np.minimum([0 * floor, *section.boundaries, floor], floor)
    for top, base in pairwise(edges) if len(section.boundaries) else ():
        inside = (
            section.covered & (section.depth > 1.1 * top[:, None]) & (section.depth < 0.9 * base[:, None])
        )
        if inside.any() and (roomy := base - top > _THINNEST_NAMED * height).any():
            slow, usual, fast = np.quantile(section.velocity[inside], [0.05, 0.5, 0.95]).tolist()
            middle = np.c_[section.x, section.surface - (top + base) / 2][roomy]
            if fast < _UNIFORM * slow:
                yield Level(
                    usual,
                    subject.units.text(round(usual, digit_places(usual, 2)), "velocity", 2),
                    np.tile(middle, 2),
                )


def _steepness(section: VelocitySection) -> Floats:
    """The size of the velocity's gradient in each cell."""
    across = np.diff(section.velocity, axis=0)[:, 1:] / np.diff(section.x)[:, None]
    return np.asarray(np.hypot(across, np.diff(section.velocity, axis=1)[1:] / np.diff(section.depth)))


def _smooth_cells(section: VelocitySection) -> Flags:
    """The cells that rays cover and no boundary crosses."""
    nodes = _soft_cover(section) >= 0.5
    cells = nodes[:-1, :-1] & nodes[1:, :-1] & nodes[:-1, 1:] & nodes[1:, 1:]
    for depth in section.boundaries:
        top = np.minimum(depth[:-1], depth[1:])[:, None] * (1 - _BOUNDARY_REACH)
        base = np.maximum(depth[:-1], depth[1:])[:, None] * (1 + _BOUNDARY_REACH)
        cells &= (section.depth[1:] < top) | (section.depth[:-1] > base)
    return np.asarray(cells)


def _round_step(least: float) -> float:
    decade = 10.0 ** np.floor(np.log10(least))
    return float(next(step * decade for step in (1, 2, 2.5, 5, 10) if step * decade >= least))

"""The pictures of an interpretation. A shot keeps its table colour, and a wave its marker."""

from collections.abc import Iterator, Sequence

import numpy as np

from hodograph.numerics.arrays import Floats
from hodograph.tools.refractor.result import FittedCurve, Interpretation, Refractor
from hodograph.tools.refractor.spread import Spread
from hodograph_app.charts.areas import Area
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Mark, Points, Polyline, Rule, Text
from hodograph_app.text.i18n import tr
from hodograph_app.text.units import Units
from hodograph_app.tools.refractor.report import summary, velocity_text, wave_name
from hodograph_app.widgets.style import KNOWN_COLOUR, branch_colour, branch_marker

ROWS_A_SHOT = 1 << 24
"""A point's id is its shot's index times this, plus its row in the table."""

_MOST_CIRCLES = 9
_SIZE = (170.0, 135.0)


def picks_figure(spread: Spread, units: Units, rules: Sequence[Mark] = ()) -> Figure:
    """The picks alone, for when there is no section."""
    marks: list[Mark] = []
    for index, shot in enumerate(spread.shots):
        curve, used = shot.curve, shot.curve.used
        ids = index * ROWS_A_SHOT + curve.rows[used]
        marks.append(Points(curve.x[used], curve.t[used], colour=branch_colour(index), ids=ids))
    empty = not any(len(shot.curve) for shot in spread.shots)
    message = tr("Paste the picks of two or more shots, open a file, or press Example.") if empty else ""
    return Figure.of(Chart(_position_axis(units), _time_axis(units), [*marks, *rules], message=message))


def section_figure(result: Interpretation, units: Units, rules: Sequence[Mark] = ()) -> Figure:
    """The picks with their computed curves, over the cross-section."""
    times = Chart(_position_axis(units), _time_axis(units), [*_time_marks(result), *rules], height=1.25)
    sign = 1 if result.spread.surface else -1
    vertical = Axis.of(tr("Elevation") if sign > 0 else tr("Depth"), "length", units, downward=sign < 0)
    ground = Chart(_position_axis(units), vertical, list(_Section(result, units, sign).marks()), share_x=True)
    misfits = any(notice.code == "refractor_not_plane" for notice in result.notices)
    remark = tr("Plane boundaries fit poorly") if misfits else ""
    return Figure.of(times, ground, title=summary(result, units), remark=remark, size=_SIZE)


def checks_figure(result: Interpretation, units: Units) -> Figure:
    """The composite curves among the picks that make them, over the residuals."""
    curves = [
        *(mark for curve in result.curves for mark in _points(curve, curve.t)),
        *_wave_keys(result),
        *(
            Polyline(composite.x, composite.t, label=tr("Composite curve"), width=1.8)
            for refractor in result.refractors
            for composite in refractor.composites
        ),
    ]
    residuals = [mark for curve in result.curves for mark in _points(curve, curve.t - curve.computed)]
    return Figure.of(
        Chart(_position_axis(units), _time_axis(units), curves, height=2),
        Chart(
            _position_axis(units),
            Axis.of(tr("Residual"), "time", units, symmetric=True),
            [Rule(y=0, colour="muted"), *residuals],
            share_x=True,
        ),
        title=summary(result, units),
        size=_SIZE,
    )


def _position_axis(units: Units) -> Axis:
    return Axis.of(tr("Position on the line"), "length", units)


def _time_axis(units: Units) -> Axis:
    return Axis.of(tr("Time"), "time", units, zero=True)


def _wave_keys(result: Interpretation) -> Iterator[Mark]:
    for wave in range(len(result.velocities)):
        yield Points(
            (), (), marker=branch_marker(wave), colour="muted", hollow=not wave, label=wave_name(wave)
        )


def _points(curve: FittedCurve, values: Floats) -> Iterator[Mark]:
    colour, ids = branch_colour(curve.shot), curve.shot * ROWS_A_SHOT + curve.row
    for wave in np.unique(curve.wave).tolist():
        mine = curve.wave == wave
        marker = branch_marker(wave)
        yield Points(
            curve.x[mine], values[mine], marker=marker, size=6, hollow=not wave, colour=colour, ids=ids[mine]
        )
    if curve.blunder.any():
        x, y = curve.x[curve.blunder], values[curve.blunder]
        yield Points(x, y, size=14, hollow=True, colour="alert", label=tr("Blunder"))


def _time_marks(result: Interpretation) -> Iterator[Mark]:
    yield from _wave_keys(result)
    yield Polyline((), (), colour="muted", label=tr("Computed"))
    for curve in result.curves:
        x, t = curve.x, curve.computed
        if curve.wave[0] == 0:
            x, t = np.append(curve.shot_x, x), np.append(0.0, t)
        yield Polyline(x, t, colour=branch_colour(curve.shot), width=1.1)
        yield from _points(curve, curve.t)


class _Section:
    """The marks of the cross-section. Elevations are drawn times `sign`, which is −1 on a depth axis."""

    def __init__(self, result: Interpretation, units: Units, sign: int) -> None:
        self._result, self._units, self._sign = result, units, sign
        self._shots = result.refractors[0].depths
        stations = np.concatenate([[shot.x for shot in self._shots], *(curve.x for curve in result.curves)])
        self._x = np.union1d(stations, np.linspace(stations.min(), stations.max(), 101))
        planes = [refractor.elevation(self._x) for refractor in result.refractors]
        self._tops = np.minimum.accumulate([result.spread.elevation(self._x), *planes])
        relief = (r.plus_minus.surface - r.plus_minus.depth for r in result.refractors if r.plus_minus)
        lowest = min([self._tops.min(), *(levels.min() for levels in relief)])
        self._floor = np.full(len(self._x), lowest - 0.28 * (self._tops.max() - lowest))

    def marks(self) -> Iterator[Mark]:
        x, sign, bases = self._x, self._sign, [*self._tops[1:], self._floor]
        for layer, (top, base) in enumerate(zip(self._tops, bases, strict=True)):
            opacity = 0.12 + 0.4 * layer / len(bases)
            yield Area(
                [*x, *x[::-1]], sign * np.append(top, base[::-1]), colour=KNOWN_COLOUR, opacity=opacity
            )
        yield Polyline(x, sign * self._tops[0], width=1.2)
        yield from self._circles()
        for wave, refractor in enumerate(self._result.refractors, 1):
            yield Polyline(x, sign * self._tops[wave], style="dashed", width=1.0, label=tr("Plane boundary"))
            yield from self._evidence(refractor, branch_marker(wave))
        for shot in self._shots:
            yield Points(
                [shot.x], [sign * shot.elevation], marker="star", size=13, colour=branch_colour(shot.shot)
            )
        clear = np.abs(x[:, None] - [shot.x for shot in self._shots]).min(axis=1) - 0.3 * np.abs(x - x.mean())
        at = int(clear.argmax())
        for velocity, top, base in zip(self._result.velocities, self._tops, bases, strict=True):
            text = velocity_text(velocity, self._result, self._units)
            yield Text(float(x[at]), sign * float(top[at] + base[at]) / 2, text, side=(0, 0))

    def _circles(self) -> Iterator[Mark]:
        """The first boundary is tangent to the circles of normal depth about the shots."""
        angle = np.linspace(0, np.pi, 61)
        for shot in self._shots if len(self._shots) <= _MOST_CIRCLES else (self._shots[0], self._shots[-1]):
            radius = max(shot.normal.value, 0.0)
            x, y = shot.x + radius * np.cos(angle), shot.elevation - radius * np.sin(angle)
            y[y > self._result.spread.elevation(x) + 1e-9] = np.nan
            yield Polyline(
                x, self._sign * y, colour="muted", width=0.9, label=tr("Depth circle"), ranged=False
            )

    def _evidence(self, refractor: Refractor, marker: str) -> Iterator[Mark]:
        for ends in refractor.sampled:
            heights = self._sign * refractor.elevation(np.array(ends))
            yield Polyline(ends, heights, width=2.6, label=tr("Sampled by rays"))
        if (found := refractor.plus_minus) is not None:
            heights = self._sign * (found.surface - found.depth)
            yield Polyline(found.x, heights, colour="accent", width=0.7)
            kinds = (
                (found.two_way, tr("Plus–minus depths")),
                (~found.two_way, tr("From one direction only")),
            )
            for hollow, (chosen, label) in enumerate(kinds):
                if chosen.any():
                    x, y = found.x[chosen], heights[chosen]
                    yield Points(
                        x, y, marker=marker, size=5, hollow=bool(hollow), colour="accent", label=label
                    )

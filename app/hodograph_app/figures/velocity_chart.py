"""V(z): the model, what is known of its errors, and the curves laid over it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hodograph.errors import Interval
from hodograph.model import Model
from hodograph.numerics.arrays import Flags
from hodograph.result import Result, Stratum
from hodograph_app.charts.areas import Area, Span, Tint
from hodograph_app.charts.chart import Chart
from hodograph_app.charts.marks import LineStyle, Mark, Points, Polyline, Room, Rule, Text
from hodograph_app.figures.settings import read_reference
from hodograph_app.figures.shear_charts import shear_curve
from hodograph_app.figures.subject import Subject
from hodograph_app.text.i18n import tr
from hodograph_app.text.intervals import quoted_range, range_alone
from hodograph_app.text.numbers import significant, to_error
from hodograph_app.text.units import Units
from hodograph_app.widgets.style import (
    KNOWN_COLOUR,
    TRIAL_COLOUR,
    WATER_COLOUR,
    Colour,
    branch_colour,
    layer_colour,
)

_WIDTH = 2.2
_TINT_OPACITY = 0.8
"""The grid still shows through a layer."""


def velocity_chart(subject: Subject, annotated: bool = False) -> Chart:
    """An `annotated` chart has each layer's velocities written beside it."""
    under: list[Mark] = []
    over: list[Mark] = []
    if (result := subject.result) is not None and len(result.model):
        under = [
            *_layer_tints(result),
            *_unsampled(result.model),
            *given_layers(result.model),
            *_band(result, subject.band_due),
        ]
        under += _waveguides(result, subject.units)
        under += boundary_rules(result, 0.7, "dotted")
        over = [*_second_model(result), *_model(result), *_source(result, subject.units)]
        over += shear_curve(result)
        over += _boundaries(result, subject.units)
        over += [*_layer_velocities(result, subject.units), *_layer_names(result)] if annotated else ()
        under, over = ([replace(m, opacity=m.opacity * subject.opacity) for m in ms] for ms in (under, over))
    marks = [*under, *_comparisons(subject), *over]
    if result and over and any(isinstance(m, Polyline) and m.label and m.style != "dotted" for m in marks):
        # The curve needs a name only beside another one.
        name = "Vp" if result.shear else tr("Model")
        marks.insert(0, Polyline((), (), width=_WIDTH, label=name, opacity=subject.opacity))
    velocities = np.concatenate([[], *(np.ravel(mark.extent()[0]) for mark in marks if mark.ranged)])
    if len(velocities):
        spare = 0.04 * max(np.ptp(velocities), 0.25 * velocities.max())
        marks.append(Room([max(velocities.min() - spare, 0), velocities.max() + spare], ()))
    return Chart(subject.velocity_axis, subject.depth_axis, marks, message="" if marks else subject.why_empty)


def given_layers(model: Model) -> Iterator[Mark]:
    """Tints for the water and for the layers that the interpreter supplied."""
    for origin, colour, label in (
        ("water", WATER_COLOUR, tr("Water")),
        ("known", KNOWN_COLOUR, tr("Known layers")),
    ):
        if (chosen := _having(model, origin) & (model.thickness > 0)).any():
            depths = (model.z_top[chosen].min(), model.z_bottom[chosen].max())
            span = Span(y=depths, colour=colour, label=label, opacity=0.22)
            yield span if origin == "water" else replace(span, hatching="\\", opacity=0.7)


def _layer_tints(result: Result) -> Iterator[Mark]:
    """Each layer that was found, in a tint of its own. A half-space runs off the chart."""
    model = result.model
    given = max(model.z_bottom[_having(model, "water") | _having(model, "known")], default=-np.inf)
    for number, stratum in enumerate(result.strata):
        if stratum.z_bottom > given:
            depths = (max(stratum.z_top, given), np.inf if stratum.half_space else stratum.z_bottom)
            yield Tint(y=depths, colour=layer_colour(number), opacity=_TINT_OPACITY)


def _layer_names(result: Result) -> Iterator[Mark]:
    """The numbers of the table of layers, at an edge that the curve and its velocities leave free."""
    velocities = result.model.outline()[1]
    for number, stratum in enumerate(result.strata if len(result.strata) > 1 else (), 1):
        depths = (stratum.z_top, stratum.z_bottom)
        share = (stratum.v_mean - velocities.min()) / (np.ptp(velocities) or 1)
        side = (1 if share < 0.25 or 0.5 < share < 0.7 else -1, 0)
        name = tr("Layer {number}").format(number=number)
        yield Text(None, sum(depths) / 2, name, side=side, backed=False, within=depths, bold=True)


def boundary_rules(result: Result, width: float, style: LineStyle) -> Iterator[Mark]:
    for stratum in result.strata:
        if not stratum.open_below:
            yield Rule(y=stratum.z_bottom, colour="muted", width=width, style=style)


def _having(model: Model, origin: str) -> Flags:
    return np.array([own == origin for own in model.origin], bool)


def _outline(model: Model, layers: Flags, colour: Colour, width: float = _WIDTH) -> Polyline:
    """The curve through these layers alone."""
    z, v = model.outline()
    return Polyline(np.where(layers.repeat(2), v, np.nan), z, colour=colour, width=width, ranged=False)


def _model(result: Result) -> Iterator[Mark]:
    """The curve in its branches' colours, but grey dashes where the picks do not fix it.

    A half-space is a dotted arrow, since it has no base.
    """
    model = result.model
    z, v = model.outline()
    open_ended, middle = _having(model, "half-space"), (model.z_top + model.z_bottom) / 2
    unresolved = np.zeros(len(model), bool)
    for stratum in result.strata:
        unresolved |= stratum.unresolved & (stratum.z_top < middle) & (middle < stratum.z_bottom)
    solid = ~open_ended & ~unresolved
    # The thin line draws the jumps. It breaks inside every layer that is not solid.
    gaps = 2 * np.flatnonzero(~solid) + 1
    yield Room(v, z)
    yield Polyline(np.insert(v, gaps, np.nan), np.insert(z, gaps, z[gaps]), width=1.1)
    yield _outline(model, solid & (model.branch < 0), "ink")
    for branch in np.unique(model.branch[model.branch >= 0]).tolist():
        yield _outline(model, solid & (model.branch == branch), branch_colour(branch))
    if unresolved.any():
        yield replace(_outline(model, unresolved, "muted"), style="dashed", label=tr("Unresolved velocity"))
    if open_ended.any():
        colour: Colour = branch_colour(int(model.branch[-1])) if model.branch[-1] >= 0 else "ink"
        yield replace(
            _outline(model, open_ended & ~unresolved, colour), style="dotted", label=tr("Half-space")
        )
        yield Points(v[-1:], z[-1:], marker="t", size=9, colour=colour)


def _second_model(result: Result) -> Iterator[Mark]:
    for model in result.models[1:]:
        z, v = model.outline()
        yield Polyline(v, z, style="dashed", colour="alert", label=tr("Second model, same fit"))


def _unsampled(model: Model) -> Iterator[Mark]:
    """The gaps in a curve that turning rays have traced. A head wave measures its layer, which is no gap."""
    traced = tuple("turning" if own in ("head", "half-space") else own for own in model.origin)
    for top, bottom in replace(model, origin=traced).unsampled() if "turning" in model.origin else ():
        if bottom > top:
            yield Span(y=(top, bottom), colour="muted", label=tr("No turning rays"), opacity=0.2)


def _band(result: Result, due: bool) -> Iterator[Mark]:
    if (band := result.uncertainty) is not None:
        v, z = np.r_[band.v_low, band.v_high[::-1]], np.r_[band.z, band.z[::-1]]
        known = np.isfinite(v)
        yield Area(v[known], z[known], colour="accent", label=tr("90 % band"), ranged=False)
        if known.any():  # A thin flare of the band, as at the very surface, should not squeeze the curve.
            yield Room(np.percentile(v[known], [2, 98]), z[known])
    elif due:  # The band's place in the legend is kept, so that the charts do not move when it comes.
        yield Area((), (), colour="accent", label=tr("90 % band"), ranged=False)


def _waveguides(result: Result, units: Units) -> Iterator[Mark]:
    """The depths between which the floor may lie."""
    for guide in result.waveguides:
        if not guide.unique:
            extremes = (guide.thickness_min, guide.thickness_max)
            label = tr("Waveguide floor, for a thickness of {least}–{most}").format(
                least=significant(extremes[0] * units.scale("length"), 2),
                most=units.text(extremes[1], "length", 2),
            )
            depths = (guide.z_top + extremes[0], guide.z_top + extremes[1])
            yield Span(y=depths, hatching="/", colour="alert", opacity=0.35, label=label)


def _source(result: Result, units: Units) -> Iterator[Mark]:
    if not (depth := result.source_depth):
        return
    error = result.source_search.depth_error if result.source_search else None
    if result.uncertainty and result.uncertainty.source_depth_error is not None:
        error = result.uncertainty.source_depth_error
    interval = result.source_search.depth_interval if result.source_search else None
    label = tr("Source at {depth}").format(depth=units.with_error(depth, error, "length", interval))
    velocity = float(result.model.velocity(depth))
    yield Rule(y=depth, style="dash-dot", colour="alert", width=0.8)
    yield from _error_bar(velocity, _bar(depth, error, interval), "alert")
    yield Points([velocity], [depth], marker="star", size=10, colour="alert", label=label)


def _boundaries(result: Result, units: Units) -> Iterator[Mark]:
    """Each boundary's depth, written at whichever edge of the chart is farther from the curve."""
    for above, below in zip(result.strata, [*result.strata[1:], None], strict=False):
        if above.open_below:
            continue
        depth, error, interval = above.measured("z_bottom")
        velocity = (above.v_bottom + (below.v_top if below else above.v_bottom)) / 2
        side = 1 if _on_the_left(result.model, velocity) else -1
        yield from _error_bar(velocity, _bar(depth, error, interval), "ink")
        beside = above if side > 0 or below is None else below
        where = (side, -1 if beside is above else 1)
        text = units.with_error(depth, error, "length", interval)
        yield Text(
            None,
            depth,
            text,
            side=where,
            brief=range_alone(text),
            backed=False,
            within=(beside.z_top, beside.z_bottom),
        )


def _layer_velocities(result: Result, units: Units) -> Iterator[Mark]:
    bars = [(0.0, 0.0), *(_bar(*stratum.measured("z_bottom")) for stratum in result.strata)]
    for stratum, (_, top), (base, _) in zip(result.strata, bars, bars[1:], strict=False):
        if any(not guide.unique and np.isclose(guide.z_top, stratum.z_top) for guide in result.waveguides):
            continue  # Its velocities are one choice of many, and two models cross here.
        # The text stands in the middle of what the error bars of the layer's top and base leave of it.
        depth = (top + base) / 2 if top < base else (stratum.z_top + stratum.z_bottom) / 2
        velocity = float(result.model.velocity(depth))
        text, sloping = _velocity_text(stratum, units)
        side = 1 if _on_the_left(result.model, velocity) else -1
        under_bar = stratum.open_below and top - stratum.z_top > (stratum.z_bottom - stratum.z_top) / 3
        where = (side, -side if sloping else int(under_bar))
        yield Text(
            velocity,
            depth,
            text,
            side=where,
            brief=range_alone(text),
            within=(stratum.z_top, stratum.z_bottom),
        )


def _velocity_text(stratum: Stratum, units: Units) -> tuple[str, bool]:
    """A layer's velocities rounded to their errors, and whether they differ from top to base."""
    if stratum.unresolved:
        return tr("unresolved"), False
    scale = units.scale("velocity")
    ends = (stratum.v_top, stratum.v_top_error), (stratum.v_bottom, stratum.v_bottom_error)
    top, bottom = (to_error(v * scale, error and error * scale) for v, error in ends)
    if top == bottom or stratum.v_top == stratum.v_bottom:
        return units.with_error(
            stratum.v_mean, stratum.v_mean_error, "velocity", stratum.v_mean_interval
        ), False
    return f"{top}–{bottom} {units.symbol('velocity')}", True


def _on_the_left(model: Model, velocity: float) -> bool:
    velocities = model.outline()[1]
    return bool(velocity <= (velocities.min() + velocities.max()) / 2)


def _bar(depth: float, error: float | None, interval: Interval | None) -> Interval:
    """The ends of a depth's error bar, which are those that its label gives."""
    return quoted_range(depth, error, interval) or (depth - (error or 0), depth + (error or 0))


def _error_bar(velocity: float, ends: Interval, colour: Colour) -> Iterator[Mark]:
    if ends[0] < ends[1]:
        yield Polyline([velocity] * 2, ends, width=1.2, colour=colour, ranged=False)


def _comparisons(subject: Subject) -> Iterator[Mark]:
    """Other models. A reference or a true model may go far deeper: it claims room only beside the rest."""
    pinned = [(model, tr("Pinned result")) for model in (subject.pinned.models if subject.pinned else ())]
    for model, label in pinned:
        yield Polyline(*model.outline()[::-1], colour="muted", width=1.6, label=label)
    if subject.trial.model is not None:
        yield Polyline(*subject.trial.model.outline()[::-1], colour=TRIAL_COLOUR, label=tr("Trial model"))
    own = [*(subject.result.models if subject.result else ()), *(m for m, _ in pinned), subject.trial.model]
    deepest = max((float(model.z_bottom[-1]) for model in own if model), default=None)
    name, layers = read_reference(subject.project)
    label = tr("Reference: {name}").format(name=name) if name.strip() else tr("True model")
    reference = Polyline((), (), style="dash-dot", colour="muted", label=label, ranged=deepest is None)
    truth = replace(reference, style="dashed", colour="ink", label=tr("True model"))
    for other, line in ((Model.from_layers(layers), reference), (subject.true_model, truth)):
        if other:
            z, v = other.outline()
            yield replace(line, x=v, y=z)
            yield Room(v[z <= (deepest or 0)], ())

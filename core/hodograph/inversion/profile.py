"""The result's models and the layer summary, in true depths and velocities."""

from dataclasses import replace

import numpy as np

from hodograph.forward.sphere import unflatten
from hodograph.inversion.layered_earth import HALF_SPACE, LayeredEarth, Zone
from hodograph.model import Model, Origin
from hodograph.numerics.arrays import Floats
from hodograph.result import Stratum
from hodograph.survey.project import Project

_LEVEL = 1e-5
"""Rays that gain less than this share of speed on their way down are a head wave."""

_HOLE = 0.35
"""A stretch between two turning depths that is more than this share of its zone is a gap."""

_SLIVER = 0.03
"""An unsampled part thinner than this share of its zone is not set apart."""

_FEWEST_FOR_HOLES = 6
"""Fewer rays than this are far apart anyway, so the stretches between them are not called gaps."""

_WAVEGUIDE_PARTS = 4
"""A waveguide is cut into at least this many layers of equal thickness."""


def trimmed(earth: LayeredEarth, spans: list[Floats], supported: float) -> LayeredEarth:
    """End the model at its deepest ray, or at the `supported` depth above it.

    Under a last head wave a nominal half-space stays.
    """
    zone, span = earth.open_zone, np.minimum(spans[-1], supported)
    if zone is None:
        return earth
    top = float(earth.tops[-2])
    if len(span) and np.interp(span[-1] - top, zone.depth, zone.velocity) < zone.velocity[0] * (1 + _LEVEL):
        flat = replace(zone, depth=zone.depth[[0, -1]], velocity=zone.velocity[[0, 0]], uniform=True)
        return earth.above_last().plus(
            flat.resized(max(HALF_SPACE * top or zone.thickness, earth.source_depth - top))
        )
    deepest = span.max(initial=max(earth.source_depth, 0)) - top
    if deepest <= 1e-9 * top:
        return earth.above_last()
    return earth.above_last().plus(zone.resized(min(deepest * (1 + 1e-6), zone.thickness)))


def model_of(earth: LayeredEarth, spans: list[Floats]) -> Model:
    """`spans` has, for each zone, the depths at which its rays turn. They tell what fixes each layer."""
    rows = [earth.cover]
    origins: list[Origin] = ["water" if row < earth.water else "known" for row in range(len(earth.cover))]
    branches = [-1] * len(origins)
    for zone, span, top in zip(earth.zones, spans, earth.tops.tolist(), strict=False):
        layers, named = _zone_layers(zone, span, top, earth.source_depth)
        rows.append(layers)
        origins += named
        branches += [zone.branch if zone.role == "layer" else -1] * len(named)
    layers = np.vstack(rows)
    parent = np.arange(len(layers))
    if earth.curvature:
        layers, parent = unflatten(layers)
    edges = np.append(0.0, np.cumsum(layers[:, 0]))
    origin = tuple(origins[row] for row in parent.tolist())
    return Model(
        edges[:-1], edges[1:], layers[:, 1], layers[:, 2], origin, np.array(branches, np.intp)[parent]
    )


def _zone_layers(zone: Zone, span: Floats, top: float, source: float) -> tuple[Floats, list[Origin]]:
    """The zone's layers, cut where the turning rays start and end, and what fixes each."""
    level = bool(np.ptp(zone.velocity) == 0)
    limits = np.empty(0) if level else _sampled(span - top, zone.thickness)
    cuts = np.linspace(0, zone.thickness, _WAVEGUIDE_PARTS + 1) if zone.role == "waveguide" else limits
    cuts = cuts[(cuts > 0) & (cuts < zone.thickness) & ~np.isin(cuts, zone.depth)]
    at = np.searchsorted(zone.depth, np.sort(cuts))
    depth = np.insert(zone.depth, at, np.sort(cuts))
    velocity = np.insert(zone.velocity, at, np.interp(np.sort(cuts), zone.depth, zone.velocity))
    layers = replace(zone, depth=depth, velocity=velocity).layers
    kept = layers[:, 0] > 1e-9 * zone.thickness

    def origin(middle: float) -> Origin:
        if zone.role == "waveguide":
            return "waveguide"
        if np.searchsorted(limits, middle) % 2:
            return "turning"
        if len(span) and level:
            return "half-space" if zone.base == "open" else "head"
        if zone.reflected is not None:
            return "reflection"
        return "upgoing" if top + middle < source else "gap"

    return layers[kept], [origin(middle) for middle in ((depth[:-1] + depth[1:]) / 2)[kept].tolist()]


def _sampled(depths: Floats, thickness: float) -> Floats:
    """The depths at which turning rays start, stop, start again and so on."""
    if not len(depths):
        return depths
    holes = (
        np.flatnonzero(np.diff(depths) > _HOLE * thickness)
        if len(depths) >= _FEWEST_FOR_HOLES
        else np.empty(0, int)
    )
    first = -np.inf if depths[0] < _SLIVER * thickness else depths[0]
    last = np.inf if depths[-1] > (1 - _SLIVER) * thickness else depths[-1]
    return np.concatenate([[first], np.column_stack([depths[holes], depths[holes + 1]]).ravel(), [last]])


def strata_of(earth: LayeredEarth, project: Project) -> tuple[Stratum, ...]:
    """The water, each known layer and each zone as one row."""
    cover = [
        (layer.thickness, layer.v_top, layer.v_bottom) for layer in project.known_layers if layer.thickness
    ]
    layers, parent = earth.layers, np.arange(len(earth.layers))
    if earth.curvature:
        layers, parent = unflatten(layers)
    if earth.water:
        water = project.parameters.water_velocity
        cover.insert(0, (float(layers[parent < earth.water, 0].sum()), water, water))
    edges = earth.edges
    groups = [(np.array([row]), -1, False) for row in cover] + [
        (
            layers[(parent >= start) & (parent < end)],
            zone.branch if zone.role == "layer" else -1,
            zone.base == "open",
        )
        for zone, start, end in zip(earth.zones, edges, edges[1:], strict=False)
    ]
    strata, top = [], 0.0
    for rows, branch, open_below in groups:
        h, a, b = rows[rows[:, 0] > 0].T
        rise = np.where(a == b, 1e-12, b / a - 1)
        mean = h.sum() / (h / a * np.log1p(rise) / rise).sum()
        strata.append(
            Stratum(top, top + float(h.sum()), float(a[0]), float(b[-1]), float(mean), branch, open_below)
        )
        top = strata[-1].z_bottom
    if earth.open_zone and not np.ptp(earth.open_zone.velocity):
        strata[-1] = replace(strata[-1], half_space=True)
    return tuple(strata)

"""First-arrival times through a table of layers."""

from collections.abc import Iterable
from dataclasses import astuple
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hodograph.errors import HodographError
from hodograph.forward.arrivals import arrivals
from hodograph.forward.fans import Wave
from hodograph.forward.sphere import flat_depth, flatten
from hodograph.forward.stack import Stack
from hodograph.numerics.arrays import Floats, Integers
from hodograph.survey.project import Geometry, Layer, Parameters


def first_arrivals(
    layers: ArrayLike | Iterable[Layer], x: ArrayLike, geometry: Geometry = "flat", source_z: float = 0.0
) -> Floats:
    """Time in s of the first direct, turning or head wave at each offset; NaN where no ray arrives.

    `layers` are rows of thickness, top velocity and bottom velocity, in km and km/s, true ones on a
    sphere. `x` is in km, or in degrees for "sphere-deg". The model ends at its base, except that a last
    layer without thickness is a half-space. Above depth 0 the surface velocity continues upward.
    Rays that pass within some 100 km of the centre of a sphere are less exact.
    """
    parameters = Parameters(geometry=geometry, source_z=float(source_z))
    stack, _ = stack_of(_rows(layers), parameters)
    offsets = np.abs(np.asarray(x, float)) * parameters.km_per_unit
    finite = np.isfinite(offsets)
    waves = [Wave("turning", 0, len(stack)), *([Wave("direct")] if stack.source else [])]
    count = int(finite.sum())
    wave = np.repeat(np.arange(len(waves)), count)
    found = arrivals(stack, waves, wave, np.tile(offsets[finite], len(waves)), rays=400)
    times = np.full(offsets.shape, np.nan)
    times[finite] = np.fmin.reduce(found.time.reshape(len(waves), count))
    return times


def stack_of(layers: Floats, parameters: Parameters) -> tuple[Stack, Integers]:
    """True layers made ready for rays, and the row of `layers` that each uncut layer came from."""
    base = float(layers[:, 0].sum())
    if parameters.source_z > base * (1 + 1e-9):
        raise HodographError("source_below_layers", depth=parameters.source_z, base=base)
    layers, half_space = layers.copy(), layers[-1, 0] == 0
    if half_space:
        layers[-1] = 1e-9 * (base or 1.0), layers[-1, 1], layers[-1, 1]
    kept = np.flatnonzero(layers[:, 0] > 0)
    if parameters.geometry == "flat":
        return Stack.around(layers[kept], parameters.source_z), kept
    flat, parent = flatten(layers[kept])
    if half_space:
        flat[-1, 2] = flat[-1, 1]
    return Stack.around(flat, float(flat_depth(parameters.source_z))), kept[parent]


def _rows(layers: Any) -> Floats:
    try:
        rows: Floats = np.array([astuple(row) if isinstance(row, Layer) else row for row in layers], float)
    except (TypeError, ValueError):
        raise HodographError("layers_not_rows") from None
    if rows.ndim != 2 or rows.shape[1] != 3:
        raise HodographError("layers_not_rows")
    for row in rows[~(np.isfinite(rows).all(axis=1) & (rows > 0).all(axis=1))].tolist():
        Layer(*row)  # refuses any fault but a thickness of zero
    return rows

"""A result as columns of numbers: INV1's two tables (Burmin 2014, Figs 6 and 7), and the fit of each pick.

The report, the workbook and INV1's result files all show these columns.
"""

from itertools import pairwise
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.result import CurveFit, Result
from hodograph.survey.project import EARTH_RADIUS

Table = dict[str, NDArray[Any]]
Measure = Literal["count", "position", "depth", "time", "misfit", "velocity", "curvature", "angle", "weight"]
"""A "position" is in the unit of the tables' X: km, or degrees. The others are in km, s and degrees."""

MEASURES: dict[str, Measure] = {
    "number": "count",
    "pair": "count",
    "row": "count",
    "x": "position",
    "midpoint": "position",
    "time": "time",
    "smoothed": "time",
    "reduced": "time",
    "smoothed_reduced": "time",
    "computed": "time",
    "intercept": "time",
    "residual": "misfit",
    "apparent_velocity": "velocity",
    "v_average": "velocity",
    "v_above": "velocity",
    "v_below": "velocity",
    "v_top": "velocity",
    "v_bottom": "velocity",
    "v_low": "velocity",
    "v_high": "velocity",
    "curvature": "curvature",
    "depth": "depth",
    "thickness": "depth",
    "z_top": "depth",
    "z_bottom": "depth",
    "emergence": "angle",
    "weight": "weight",
}
PARAMETER_MEASURES: dict[str, Measure] = {
    "time_shift": "time",
    "source_x": "position",
    "source_z": "depth",
    "inflection_x": "position",
    "surface_velocity": "velocity",
    "water_velocity": "velocity",
    "input_reduction_velocity": "velocity",
    "display_reduction_velocity": "velocity",
    "waveguide_min_velocity": "velocity",
    "min_offset": "position",
    "max_offset": "position",
}

_SAME = 1e-9
"""Depths and velocities that differ by less than this fraction are one."""


def smoothing_tables(result: Result) -> list[Table]:
    """INV1's table 1 for each of `result.fits`. A ray that arrives vertically has no apparent velocity."""
    velocity = result.project.reduction_velocity() or np.inf
    return [
        {
            "number": numbers,
            "x": _positions(result, fit),
            "time": fit.time,
            "smoothed": fit.smoothed,
            "reduced": fit.time - fit.offset / velocity,
            "smoothed_reduced": fit.smoothed - fit.offset / velocity,
            "apparent_velocity": 1 / np.where(fit.slope > 1e-5, fit.slope, np.nan),
            "curvature": fit.curvature,
        }
        for fit, numbers in zip(result.fits, _running_numbers(result), strict=True)
    ]


def fit_tables(result: Result) -> list[Table]:
    """Each pick's computed time, residual and ray, for each of `result.fits`, numbered as in table 1.

    A row is that of the user's own table. So is `pair`, which is given only if splitting leaves it in doubt.
    """
    cells = [result.cells(fit) for fit in result.fits]
    pairs = [np.array([cell.curve + 1 for cell in own]) for own in cells]
    branches = [(fit, pair) for fit, pair in zip(result.fits, pairs, strict=True) if fit.kind == "refracted"]
    moved = any((pair != fit.index + 1).any() for fit, pair in branches)
    in_doubt = moved and any((pair > 1).any() for _, pair in branches)
    return [
        {
            "number": numbers,
            **({"pair": pair} if in_doubt else {}),
            "row": np.array([(cell.row or 0) + 1 for cell in own]),
            "x": _positions(result, fit),
            "time": fit.time,
            "computed": fit.computed,
            "residual": fit.residual,
            "emergence": fit.emergence,
            "depth": fit.depth,
        }
        | ({"weight": fit.weight} if result.project.parameters.robust else {})
        for fit, numbers, own, pair in zip(result.fits, _running_numbers(result), cells, pairs, strict=True)
    ]


def model_table(model: Model) -> Table:
    return {key: getattr(model, key) for key in ("z_top", "z_bottom", "v_top", "v_bottom")}


def velocity_table(result: Result, model: Model) -> Table:
    """INV1's table 2: a row for the lowest point of each pick's ray, from the top down.

    T0 = T - pX with the spline's own slope, and the average velocity is H / ∫dz/v. The corners of the
    model that no ray marks have rows too, with the two-way time of a vertical ray.
    """
    parameters = result.project.parameters
    rays = np.vstack([np.empty((0, 7)), *(_pick_rows(result, model, fit) for fit in result.fits)])
    rays = rays[np.isfinite(rays).all(axis=1)]
    rows = np.vstack([_corner_rows(model, rays[:, 5]), rays])
    # At a jump come the rays that end above it, then the jump itself, then the rays below it.
    side = rows[:, 6]
    offset, time, intercept, above, below, depth, _ = rows[np.lexsort((side, rows[:, 5]))].T
    vertical = vertical_time(model, depth)
    return {
        "number": np.arange(1, len(depth) + 1),
        "midpoint": parameters.source_x + offset / 2 / parameters.km_per_unit,
        "smoothed": time,
        "intercept": intercept,
        "v_average": np.divide(depth, vertical, out=above.copy(), where=vertical > 0),
        "v_above": above,
        "v_below": below,
        "depth": depth,
        "thickness": np.diff(depth, prepend=0.0),
    }


def vertical_time(model: Model, depth: Floats) -> Floats:
    """One-way time ∫dz/v from depth 0, in s. A linear layer takes h ln(v_b/v_a) / (v_b - v_a)."""

    def crossing(thickness: Floats, v_top: Floats, v_bottom: Floats) -> Floats:
        rise = v_bottom / v_top - 1
        return thickness / v_top * np.divide(np.log1p(rise), rise, out=np.ones_like(rise), where=rise != 0)

    to_top = np.r_[0.0, np.cumsum(crossing(model.thickness, model.v_top, model.v_bottom))]
    layer = np.maximum(np.searchsorted(model.z_top, depth, side="right") - 1, 0)
    return to_top[layer] + crossing(depth - model.z_top[layer], model.v_top[layer], model.velocity(depth))


def _positions(result: Result, fit: CurveFit) -> Floats:
    return result.project.table(fit.kind)[fit.index].x[fit.picks]


def _running_numbers(result: Result) -> list[NDArray[Any]]:
    ends = np.cumsum([len(fit.picks) for fit in result.fits], dtype=int)
    return [np.arange(end - len(fit.picks), end) + 1 for fit, end in zip(result.fits, ends, strict=True)]


def _either_side(model: Model, depth: Floats) -> tuple[Floats, Floats]:
    step = _SAME * model.z_bottom[-1]
    return model.velocity(depth - step), model.velocity(depth + step)


def _corner_rows(model: Model, ray_depths: Floats) -> Floats:
    """Every jump; and, unless a ray ends there, the surface and the edges of layers in which no ray turns."""
    one_rock = np.array([a == b and a in ("turning", "half-space") for a, b in pairwise(model.origin)], bool)
    smooth = one_rock & np.isclose(model.v_bottom[:-1], model.v_top[1:], rtol=_SAME)
    base = [] if model.origin[-1] in ("head", "half-space") else [model.z_bottom[-1]]
    depth = np.unique(np.r_[0.0, model.z_top[1:][~smooth], base])
    time, zero = 2 * vertical_time(model, depth), np.zeros(len(depth))
    above, below = _either_side(model, depth)
    is_needed = ~np.isclose(above, below, rtol=1e-5) | ~np.isin(depth, ray_depths)
    return np.column_stack([zero, time, time, above, below, depth, zero])[is_needed]


def _pick_rows(result: Result, model: Model, fit: CurveFit) -> Floats:
    corners = np.r_[model.z_top, model.z_bottom[-1]]
    nearest = corners[
        np.rint(np.interp(np.nan_to_num(fit.depth), corners, np.arange(len(corners)))).astype(int)
    ]
    depth = np.where(np.abs(fit.depth - nearest) <= _SAME * corners[-1], nearest, fit.depth)
    above, below = _either_side(model, depth)
    # A ray turns where p v = 1, or p v = r / R on a sphere.
    level = 1.0 if result.project.parameters.geometry == "flat" else 1 - depth / EARTH_RADIUS
    misses_above, misses_below = (np.abs(fit.ray_parameter * v - level) for v in (above, below))
    is_below = (fit.kind == "refracted") & ((misses_below < misses_above) | (depth == 0))
    velocity = np.where(is_below, below, above)
    intercept = fit.smoothed - fit.slope * fit.offset
    return np.column_stack([fit.offset, fit.smoothed, intercept, velocity, velocity, depth, 2 * is_below - 1])

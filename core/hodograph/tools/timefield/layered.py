"""A smooth medium from a velocity-depth curve."""

import math
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

from hodograph.errors import HodographError, Notice, note, warning
from hodograph.model import Model
from hodograph.numerics.arrays import Floats
from hodograph.result import Result
from hodograph.survey.project import EARTH_RADIUS
from hodograph.tools.timefield.medium import Boundary, Medium, SmoothLayer
from hodograph.tools.timefield.survey import Survey

TOLERANCE = 0.002
"""How far, as a fraction, the smooth velocity may stray. A smaller jump makes no boundary."""
_HIGHEST_DEGREE = 6


def medium_from_model(model: Model, sphere: bool = False) -> tuple[Medium, list[Notice]]:
    """Flat boundaries at the model's jumps, and a polynomial in depth between them.

    Each corner of a curve drawn as straight pieces would make a singularity in the second derivatives of
    time that the data do not ask for. A `sphere` is flattened: z = R ln(R/r), v = v·R/r.
    The last layer's gradient is not carried on: under the model lies a uniform half-space.
    """
    kept = model.thickness > 1e-9
    if not kept.any():
        raise HodographError("timefield_empty_model")
    z, v = np.c_[model.z_top, model.z_bottom][kept], np.c_[model.v_top, model.v_bottom][kept]
    inside = np.linspace(0, 1, 5)
    z, v = (ends[:, :1] + np.diff(ends) * inside for ends in (z, v))
    if sphere:
        stretch = EARTH_RADIUS / np.maximum(EARTH_RADIUS - z, 1.0)
        z, v = EARTH_RADIUS * np.log(stretch), v * stretch
    jumps = np.flatnonzero(np.abs(v[1:, 0] / v[:-1, -1] - 1) > TOLERANCE) + 1
    layers = [layer for a, b in pairwise([0, *jumps, len(z)]) for layer in _smooth(z[a:b], v[a:b])]
    if layers[-1] != SmoothLayer(layers[-1].velocity, depth=layers[-1].depth):
        last = Medium((layers[-1],)).velocity(np.array([0, 0, z[-1, -1]]))
        layers.append(SmoothLayer(float(last), depth=float(z[-1, -1])))
    medium = Medium(tuple(layers), tuple(Boundary(layer.depth) for layer in layers[1:]))
    notices = [note("timefield_smoothed", percent=100 * TOLERANCE)]
    return medium, notices + [note("timefield_flattened")] * sphere


def medium_from_result(result: Result) -> tuple[Medium, list[Notice]]:
    medium, notices = medium_from_model(result.model, result.project.parameters.geometry != "flat")
    return medium, notices + [warning("timefield_first_model")] * (len(result.models) > 1)


def survey_of_result(result: Result) -> Survey:
    """The result's source at x = 0, and receivers on the surface out to just short of its last pick."""
    farthest = float(f"{max(fit.offset.max(initial=0) for fit in result.fits):.3g}")
    depth = max(result.source_depth, 0.0)
    if result.project.parameters.geometry != "flat":
        depth = EARTH_RADIUS * math.log(EARTH_RADIUS / (EARTH_RADIUS - depth))
    return Survey((0.0, 0.0, depth), (farthest / 20, 0.0, 0.0), (farthest * 19 / 20, 0.0, 0.0), 19)


def _smooth(z: Floats, v: Floats) -> list[SmoothLayer]:
    """The lowest degree that fits these pieces (rows); failing that, the same on each side of a corner."""
    top, thickness = z[0, 0], z[-1, -1] - z[0, 0]
    if np.ptp(v) <= 1e-9 * v.max():
        return [SmoothLayer(float(v[0, 0]), depth=float(top))]
    gradient = (v[:, -1] - v[:, 0]) / (z[:, -1] - z[:, 0])
    weight = np.repeat(np.sqrt(z[:, -1] - z[:, 0]), z.shape[1])
    place = ((z - top) / thickness).ravel()
    for degree in range(1, min(_HIGHEST_DEGREE, len(z) + 1) + 1):
        fitted = Polynomial.fit(place, v.ravel(), degree, domain=[0, 1], window=[0, 1], w=weight, full=True)[
            0
        ]
        keeps_rising = gradient.min() < 0 or fitted.deriv()(np.linspace(0, 1, 101)).min() > 0
        if len(z) == 1 or (keeps_rising and np.abs(fitted(place) / v.ravel() - 1).max() <= TOLERANCE):
            value, slope, *higher = (fitted.coef / thickness ** np.arange(degree + 1)).tolist()
            return [SmoothLayer(value, (0.0, 0.0, slope), float(top), tuple(higher))]
    chord = v[0, 0] + (v[-1, -1] - v[0, 0]) * (z[1:, 0] - top) / thickness
    corner = int(np.abs(v[1:, 0] - chord).argmax()) + 1
    return _smooth(z[:corner], v[:corner]) + _smooth(z[corner:], v[corner:])

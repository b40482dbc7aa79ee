"""A survey whose picks and result are known in closed form: 4 km/s over 6 km/s, with the boundary at 5 km."""

from dataclasses import replace

import numpy as np

from hodograph.model import Model
from hodograph.result import ComputedCurve, CurveFit, Line, Result, Stratum
from hodograph.survey.project import Curve, Parameters, Project

INTERCEPT = 10 * np.sqrt(1 / 16 - 1 / 36)
DIRECT, HEAD = np.arange(2.0, 22, 2), np.arange(25.0, 75, 5)


def two_layers(**parameters):
    branches = (Curve(DIRECT, DIRECT / 4), Curve(HEAD, INTERCEPT + HEAD / 6))
    return Project("Two layers", branches, parameters=Parameters(**parameters))


def model(*layers):
    """From rows of thickness, top velocity, bottom velocity, origin and branch."""
    thickness, v_top, v_bottom, origin, branch = zip(*layers, strict=True)
    edges = np.r_[0, np.cumsum(thickness)]
    return Model(
        edges[:-1], edges[1:], np.array(v_top, float), np.array(v_bottom, float), origin, np.array(branch)
    )


def result_of(project, **changes):
    fits, computed = [], []
    for index, (curve, start, slope) in enumerate(
        zip(project.refracted, (0, INTERCEPT), (1 / 4, 1 / 6), strict=True)
    ):
        x, t = curve.x[curve.used], curve.t[curve.used]
        exact, ones = start + slope * np.abs(x), np.ones(len(x))
        shape = (exact, slope * ones, 0 * ones, exact, slope * ones, 40 * ones, 5 * ones, ones)
        blunder = np.abs(t - exact) > 1
        fits.append(
            CurveFit(
                "refracted",
                index,
                curve.used,
                np.sign(x),
                np.abs(x),
                t,
                *shape,
                blunder,
                Line(x, exact),
                0.01,
                0.02,
            )
        )
        far = np.linspace(x[0], 5000 if index else x[-1], 50)
        computed.append(ComputedCurve("refracted", index, bool(index), Line(far, start + slope * far)))
    layers = model((5, 4, 4, "turning", 0), (1, 6, 6, "half-space", 1))
    strata = (Stratum(0, 5, 4, 4, 4, 0, False), Stratum(5, 6, 6, 6, 6, 1, True))
    return replace(Result(project, (layers,), tuple(fits), tuple(computed), strata, 0.02, 0.0, ()), **changes)


def labelled(figure):
    """The legend: the first mark of each label."""
    return {mark.label: mark for chart in figure.charts[::-1] for mark in chart.marks[::-1] if mark.label}

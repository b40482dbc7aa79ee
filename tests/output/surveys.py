"""Surveys whose times come from closed forms."""

from dataclasses import replace

import numpy as np

from hodograph.model import Model
from hodograph.result import Waveguide
from hodograph.survey.project import Curve, Layer, Project

V0, GRADIENT = 2.0, 0.25
V1, V2, DEPTH = 3.0, 5.0, 2.0


def gradient_times(x):
    """V = V0 + kz gives T = (2/k) asinh(kX / 2V0)."""
    return 2 / GRADIENT * np.arcsinh(GRADIENT * x / (2 * V0))


def gradient(count=30, scale=1.0):
    x = np.linspace(1, 30, count)
    return Project("Gradient", (Curve(x * scale, gradient_times(x) * scale),))


def two_layers():
    """The direct wave, the head wave and the reflection of one uniform layer on a half-space."""
    near, far = np.linspace(0.5, 8, 16), np.linspace(9, 30, 22)
    delay = 2 * DEPTH * np.sqrt(1 / V1**2 - 1 / V2**2)
    refracted = (Curve(near, near / V1), Curve(far, delay + far / V2))
    return Project("Two layers", refracted, (Curve(near, np.hypot(near, 2 * DEPTH) / V1),))


def table_text(x, t, separator="\t"):
    return "".join(f"{a:.7f}{separator}{b:.7f}\n" for a, b in zip(x, t, strict=True))


def model(*rows):
    return Model.from_layers(Layer(*row) for row in rows)


def with_open_waveguide(result):
    """The result as it would be with a waveguide of unknown shape, for the writers alone."""
    models = tuple(model((2, 3, 3), (1, *pair), (5, 5, 6)) for pair in ((2.2, 2.8), (2.8, 2.2)))
    return replace(result, models=models, waveguides=(Waveguide(0, 2.0, 1.0, 0.625, 1.375, False),))

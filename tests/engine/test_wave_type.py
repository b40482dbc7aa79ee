"""S velocities among picks that were taken for P waves."""

import numpy as np
import pytest

from hodograph import Curve, Project, invert
from hodograph.inversion.wave_type import looks_like_shear
from waves import branches

LAYERED = {
    "S in crust and mantle": ([35.0], [3.5, 4.6], 350, True),
    "S under sediments": ([2.0, 26.0], [1.6, 3.6, 4.5], 300, True),
    "Sg alone": ([], [3.5], 150, True),
    "P in soil": ([0.003, 0.008], [0.4, 1.5, 3.4], 0.1, False),
    "P in soil, read as km and s": ([3.0, 8.0], [0.4, 1.5, 3.4], 120, False),
    "P in sediments": ([1.0, 3.0], [2.0, 3.2, 4.4], 40, False),
    "P in ice": ([], [3.8], 12, False),
    "P in a deep basin": ([4.0, 8.0], [2.6, 3.8, 4.7], 90, False),
    "P in slow crust": ([6.0], [4.0, 5.3], 160, False),
    "Pg alone": ([], [5.8], 500, False),
    "P in crust and mantle": ([35.0], [6.1, 8.0], 350, False),
}


@pytest.mark.parametrize("name", LAYERED)
def test_only_s_waves_in_the_crust_are_too_slow_for_p(name):
    *model, length, shear = LAYERED[name]
    curves = branches(model, np.linspace(0.01, 1, 80) * length)
    assert looks_like_shear(invert(Project(refracted=curves))) == shear
    assert not looks_like_shear(invert(Project(refracted=curves, wave="S")))


@pytest.mark.parametrize(
    ("v0", "gradient", "length", "shear"), [(2.0, 0.14, 60, False), (3.2, 0.03, 180, True)]
)
def test_a_gradient_is_judged_at_its_deepest_ray(v0, gradient, length, shear):
    x = np.linspace(0.02, 1, 40) * length
    curve = Curve(x, 2 / gradient * np.arcsinh(gradient * x / (2 * v0)))
    assert looks_like_shear(invert(Project(refracted=(curve,)))) == shear

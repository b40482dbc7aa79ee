"""Noise alone must not add a layer, in any kind of survey.

The ground has one boundary. The seeds are ones whose noise fits a further boundary a little better, so these
tests fail if a boundary costs nothing.
"""

import numpy as np
import pytest

from hodograph import Curve, Parameters, Project, invert, invert_line
from hodograph.tools.refractor.interpretation import interpret
from line.grounds import RECEIVERS, dipping_line, noisy
from refractor.surveys import two_layers


@pytest.mark.parametrize("seed", [6, 14, 25, 60, 63])
def test_one_curve(seed):
    x = np.arange(1, 25) * 0.004
    t = np.minimum(x / 0.6, x / 2.2 + 0.016) + np.random.default_rng(seed).normal(0, 0.0003, len(x))
    result = invert(Project(refracted=(Curve(x, t),), parameters=Parameters(auto_split=True)))
    assert len(result.strata) == 2


@pytest.mark.parametrize("seed", [8, 31, 156, 173, 179])
def test_reversed_curves(seed):
    assert len(interpret(two_layers().spread(0.001, np.random.default_rng(seed))).velocities) == 2


def test_a_line():
    assert len(invert_line(noisy(dipping_line(RECEIVERS[::8]), 0.001, seed=2)).section.boundaries) <= 1

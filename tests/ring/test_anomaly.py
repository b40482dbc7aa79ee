import numpy as np
import pytest

from hodograph.tools.anomaly import GaussianAnomaly

ANOMALY = GaussianAnomaly(-0.2, (0.1, -0.3, 0.4), (0.5, 0.8, 0.2))


def test_it_falls_to_one_over_e_a_width_from_its_centre():
    points = np.array(ANOMALY.centre) + np.vstack([np.zeros(3), np.diag(ANOMALY.width)])
    assert ANOMALY.value(points) == pytest.approx(-0.2 * np.exp([0, -1, -1, -1]))


def test_derivatives_agree_with_central_differences():
    points = np.random.default_rng(0).uniform(-0.5, 0.7, (4, 5, 3))
    for axis, step in enumerate(1e-6 * np.eye(3)):
        slope = (ANOMALY.value(points + step) - ANOMALY.value(points - step)) / 2e-6
        curvature = (ANOMALY.gradient(points + step) - ANOMALY.gradient(points - step)) / 2e-6
        assert ANOMALY.gradient(points)[..., axis] == pytest.approx(slope, abs=1e-8)
        assert ANOMALY.hessian(points)[..., axis] == pytest.approx(curvature, abs=1e-7)


def test_the_expansion_at_one_point_is_the_three_together():
    point = np.array([0.3, 0.1, 0.5])
    apart = ANOMALY.value(point), ANOMALY.gradient(point), ANOMALY.hessian(point)
    for together, alone in zip(ANOMALY.expansion(point), apart, strict=True):
        assert together == pytest.approx(alone)

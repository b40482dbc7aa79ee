"""A grid that hangs from an uneven top, against fields whose values and contours are known."""

import numpy as np
import pytest

from hodograph_app.charts.draped import DrapedMap, contour


def test_the_map_follows_its_top_and_is_clear_where_nothing_is_known():
    x, depth = np.linspace(0, 10, 6), np.array([0, 1, 3, 7.0])
    known = np.ones((4, 6))
    known[3] = 0
    drawn = DrapedMap(x, depth, 2 + 0.1 * x + 0.5 * depth[:, None], top=100 - x, known=known)
    assert drawn.value_at(3.0, 95.0) == pytest.approx(2 + 0.3 + 0.5 * 2)
    assert drawn.value_at(3.0, 92.1) == pytest.approx(2 + 0.3 + 0.5 * 4.9)
    assert np.isnan(
        [drawn.value_at(*place) for place in ((3, 97.1), (3, 91.9), (10.1, 89), (-0.1, 99))]
    ).all()


def test_the_contour_of_a_cone_is_a_circle_within_the_chosen_cells():
    x, y = np.meshgrid(np.linspace(-2, 2, 41), np.linspace(-2, 2, 61), indexing="ij")
    for cells, share in ((np.ones((40, 60), bool), 1), (x[1:, 1:] > 0.01, 0.5)):
        segments = contour(x, y, np.hypot(x, y), cells, 1.23)
        assert np.hypot(segments[:, ::2], segments[:, 1::2]) == pytest.approx(1.23, abs=0.003)
        length = np.hypot(*(segments[:, 2:] - segments[:, :2]).T).sum()
        assert length == pytest.approx(share * 2 * np.pi * 1.23, rel=0.002)

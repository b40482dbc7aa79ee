"""Hills, wavy boundaries and velocities that change along the line."""

import numpy as np
import pytest

from hodograph.errors import HodographError
from hodograph.numerics.scatter import Z90
from hodograph.tools.refractor.interpretation import interpret
from refractor.surveys import RECEIVERS, Survey, spread_of, warnings_of
from refractor.uneven import KINDS, deviations, uneven_survey


@pytest.mark.parametrize("seed", range(4))
def test_times_that_do_not_follow_the_hills_still_give_a_section(seed):
    """Velocity grows with depth under the ground, v = 0.4 + 80 z, so no planes fit the elevations."""
    x = np.arange(13) * 0.005
    shot_x, at = (grid[np.subtract.outer(x[::6], x) != 0] for grid in np.meshgrid(x[::6], x, indexing="ij"))
    hills = tuple(zip(x, 0.003 * np.sin(100 * x + 1.5 * seed), strict=True))
    result = interpret(spread_of(shot_x, at, np.arcsinh(100 * abs(at - shot_x)) / 40, surface=hills))
    assert 0.4 < result.top_velocity.value < 0.65
    assert warnings_of(result)


@pytest.mark.parametrize("seed", [3, 18])
def test_layers_draped_on_hills_are_not_refused(seed):
    survey = uneven_survey(seed, **KINDS["layers draped on hills"])
    assert interpret(survey.spread).top_velocity.value == pytest.approx(survey.velocities[0], rel=0.25)


def test_a_top_layer_too_thin_to_see_is_owned_up_to():
    survey = Survey([0.4, 2.0], [(0.001, 0)], [0, 0.03, 0.06, 0.09, 0.12], RECEIVERS)
    assert not np.any(survey.wave == 0)
    with pytest.raises(HodographError, match="no_direct_wave"):
        interpret(survey.spread(0.0001))
    assert "few_direct_picks" in warnings_of(interpret(survey.spread(0.0001, layers=2)))
    assert not warnings_of(interpret(survey.spread(0.0001, top_velocity=0.4))) & {"time_zero"}


@pytest.mark.parametrize("kind", ["wavy boundaries", "all three"])
def test_the_intervals_hold_on_uneven_ground(kind):
    misses = []
    for seed in range(500, 514):
        survey = uneven_survey(seed, **KINDS[kind])
        if len((result := interpret(survey.spread)).velocities) == 2:
            misses += [miss for values in deviations(result, survey).values() for miss in values]
    assert len(misses) > 60
    # 90 % is expected, and the values of one spread err together. Vast intervals would fail the second line.
    assert np.mean(np.less(misses, Z90)) > 0.8
    assert np.median(misses) > 0.3

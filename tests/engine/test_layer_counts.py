"""A given number of layers, uniform ones, the comparison of counts, and moving a break."""

from dataclasses import replace

import numpy as np
import pytest

from earth import SITE, Earth
from hodograph import Curve, HodographError, Layer, invert
from hodograph.inversion.comparison import with_layer_counts
from hodograph.inversion.solution import Solution
from hodograph.survey.editing import move_break
from surveying import EMPTY, basin, boundaries, first_breaks, notice, survey, warnings_of

OFFSETS, NOISE, DEPTHS = np.arange(2, 121, 2.5) / 1000, 5e-4, [0.004, 0.018]
BRANCHES = first_breaks(SITE, OFFSETS, NOISE, seed=1)
COLUMN = Curve(*(np.concatenate([getattr(branch, name) for branch in BRANCHES]) for name in "xt"))


def test_three_uniform_layers():
    result = invert(survey(COLUMN, layers=3, uniform=True))
    assert boundaries(result) == pytest.approx(DEPTHS, rel=0.05)
    assert [s.v_top for s in result.strata] == pytest.approx([0.4, 1.5, 3.8], rel=0.03)
    assert all(stratum.v_top == stratum.v_bottom for stratum in result.strata)
    assert not warnings_of(result)


@pytest.mark.parametrize(("count", "code"), [(2, "layers_too_few"), (4, "layers_too_many")])
def test_a_wrong_number_is_obeyed_and_warned_of(count, code):
    result = invert(survey(*BRANCHES, layers=count, uniform=True))
    assert len(result.strata) == count
    assert notice(result, code).values == {"count": 3, "wanted": count}


def test_branches_that_already_make_the_number_are_kept():
    moved = move_break(survey(*BRANCHES, layers=3), 1, 0.06)
    assert invert(moved).project.refracted == moved.refracted


def test_later_arrivals_stay_out_when_overlapping_branches_are_split_anew():
    earth, rng = Earth(SITE), np.random.default_rng(0)
    branches = [earth.turning(k).picks(15, 0.002, end, 3e-4, rng) for k, end in enumerate((0.03, 0.08, 0.12))]
    result = invert(survey(*branches, layers=3, auto_split=True, uniform=True))
    assert boundaries(result) == pytest.approx(DEPTHS, rel=0.06)
    late = sum((branch.t > 1.03 * earth.first_arrivals(branch.x)[0]).sum() for branch in branches)
    assert notice(result, "later_arrivals_left_out").values["count"] == pytest.approx(late, abs=2)


def test_a_reflection_finds_its_layer_when_the_branches_are_split_anew():
    echo = Earth(SITE).reflection(1).picks(12, 0.005, 0.06, NOISE, np.random.default_rng(0))
    near, far = (Curve(COLUMN.x[part], COLUMN.t[part]) for part in (slice(10), slice(10, None)))
    result = invert(survey(near, far, reflected=[echo], layers=3, uniform=True))
    assert result.project.reflected == (EMPTY, EMPTY, echo)
    assert boundaries(result) == pytest.approx(DEPTHS, rel=0.05)


def test_layers_over_a_buried_source_and_under_known_ones():
    times = Earth(SITE, source=0.002).first_arrivals(OFFSETS)[0]
    times += np.random.default_rng(0).normal(0, 2e-4, len(times))
    buried = survey(Curve(OFFSETS, times), source_z=0.002, layers=3, uniform=True)
    covered = survey(
        Curve(COLUMN.x[4:], COLUMN.t[4:]), known=[Layer(0.004, 0.4, 0.4)], layers=2, uniform=True
    )
    for project in (buried, covered):
        assert boundaries(invert(project)) == pytest.approx(DEPTHS, rel=0.05)


def test_too_few_picks_are_refused_with_the_most_layers_that_they_allow():
    with pytest.raises(HodographError) as refusal:
        invert(survey(Curve(COLUMN.x[[1, 8, 12]], COLUMN.t[[1, 8, 12]]), layers=3))
    assert (refusal.value.notice.code, refusal.value.notice.values["most"]) == ("too_many_layers", 2)


def test_a_number_of_layers_is_not_ignored_in_silence():
    result = invert(survey(reflected=[Earth(SITE).reflection(0).picks(12, 0.001, 0.01)], layers=3))
    assert "layers_need_branches" in warnings_of(result)
    assert with_layer_counts(result).layer_counts == ()


def test_uniform_holds_in_every_rival():
    solution = Solution.behind(invert(basin(0.02, auto_split=True, uniform=True)))
    zones = [zone for fit in (solution.fit, *(r.fit for r in solution.rivals)) for zone in fit.earth.zones]
    assert solution.rivals
    assert all(np.ptp(zone.velocity) == 0 for zone in zones)


def test_uniform_layers_are_warned_of_where_the_picks_show_a_gradient():
    earth, rng = Earth([(4, 2.0, 4.2), (20, 6.0, 6.0)]), np.random.default_rng(0)
    branches = earth.turning(0).picks(20, 0.5, 13, 0.01, rng), earth.turning(1).picks(15, 15, 60, 0.01, rng)
    assert notice(invert(survey(*branches, uniform=True)), "layers_not_uniform").values["layer"] == 1


def test_the_comparison_finds_the_true_count_with_the_noise_as_its_misfit():
    counts = with_layer_counts(invert(survey(*BRANCHES, uniform=True))).layer_counts
    assert [(c.layers, c.support) for c in counts] == [
        (1, "too few"),
        (2, "too few"),
        (3, "best"),
        (4, "too many"),
    ]
    assert counts[2].rms == pytest.approx(NOISE, rel=0.2)
    assert counts[0].rms > counts[1].rms > 3 * NOISE


@pytest.mark.parametrize(
    ("offset", "sizes"), [(0.02, [8, 10]), (0.006, [2, 16]), (0.0, [2, 16]), (1.0, [16, 2])]
)
def test_a_moved_break_shares_the_picks_anew_and_empties_no_branch(offset, sizes):
    near = Curve(COLUMN.x[:4], COLUMN.t[:4], name="soil")
    far = Curve(COLUMN.x[4:18], COLUMN.t[4:18], excluded=np.arange(14) == 5)
    project = survey(near, far, BRANCHES[2], reflected=[BRANCHES[0]])
    moved = move_break(project, 0, offset)
    assert [len(curve) for curve in moved.refracted[:2]] == sizes
    assert np.array_equal(np.concatenate([curve.t for curve in moved.refracted[:2]]), COLUMN.t[:18])
    assert np.flatnonzero(np.concatenate([curve.excluded for curve in moved.refracted[:2]])).tolist() == [9]
    assert moved.refracted[0].name == "soil"
    assert replace(moved, refracted=(near, far, moved.refracted[2])) == project

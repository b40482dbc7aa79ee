"""Slips that are caught before the fit, and messages that lead back to the user's own cells."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from formats.helpers import codes, refused
from hodograph import Curve, Parameters, Project, Seafloor
from hodograph.errors import Place
from hodograph.formats.models.result_json import result_data
from hodograph.formats.models.result_tables import fit_tables
from hodograph.inversion.picks.misplaced_source import check_source_position
from hodograph.limits import MOST_INVERTED_CURVES

RECEIVERS = np.arange(1, 25) * 0.002
SPLIT = Parameters(auto_split=True)


def soil(offset, noise=0.0, seed=0):
    """5 m at 0.5 km/s over 2 km/s."""
    times = np.minimum(np.abs(offset) / 0.5, np.abs(offset) / 2 + 0.01 * np.sqrt(4 - 0.25))
    return times + np.random.default_rng(seed).normal(0, noise, len(offset))


@pytest.mark.parametrize("noise", [0, 0.0003])
@pytest.mark.parametrize(("start", "source"), [(0, 0.05), (0, 0.025), (0, 0.013), (0, 0.024), (0.3, 0.3)])
def test_the_source_that_the_picks_point_to_is_named(start, source, noise):
    x = start + RECEIVERS
    curve = Curve(x, soil(x - source, noise).clip(0) * (np.abs(x - source) > 1e-9))
    with pytest.raises(hodograph.HodographError) as caught:
        hodograph.invert(Project(refracted=(curve,), parameters=SPLIT))
    assert codes([caught.value.notice]) == ["source_elsewhere"]
    assert caught.value.notice.values["found"] == pytest.approx(source, abs=0.0006 if noise else 1e-9)


def test_no_position_is_offered_for_a_shot_whose_nearest_picks_are_head_waves():
    with refused("source_off_the_end", "X = 0.048 km", "Enter its position"):
        hodograph.invert(Project(refracted=(Curve(RECEIVERS, soil(RECEIVERS - 0.07)),)))


@pytest.mark.parametrize("seed", range(20))
def test_a_source_in_its_place_is_never_questioned(seed):
    blundered = soil(RECEIVERS, 0.001, seed)
    blundered[seed] *= 0.1 if seed % 2 else 3
    for x, t in (
        (RECEIVERS, blundered),
        (RECEIVERS, soil(RECEIVERS, 0.003, seed)),
        (RECEIVERS + 0.1, soil(RECEIVERS + 0.1, 0.003, seed)),
        (RECEIVERS - 0.021, soil(RECEIVERS - 0.021, 0.002, seed) + 0.02),
        (RECEIVERS, np.hypot(RECEIVERS, 0.1) + 0.002 * np.random.default_rng(seed).normal(size=24)),
    ):
        assert check_source_position(Project(refracted=(Curve(x, t),))) is None


def test_a_time_of_zero_is_skipped_and_named():
    t = soil(RECEIVERS)
    t[15] = 0
    result = hodograph.invert(Project(refracted=(Curve(RECEIVERS, t),), parameters=SPLIT))
    assert codes(result.notices, "warning") == ["dead_trace"]
    assert result.notices[0].place == Place("refracted", 0, 15, 1)
    assert result.strata[0].z_bottom == pytest.approx(0.005, rel=0.02)


def test_a_reduced_time_of_zero_is_a_pick():
    x = np.array([10, 20, 30, 40.0])
    project = Project(refracted=(Curve(x, 0 * x),), parameters=Parameters(input_reduction_velocity=6.0))
    assert len(hodograph.invert(project).fits[0].picks) == 4


@pytest.mark.parametrize(("source_z", "count"), [(0.0, 6), (2.0, 4)])
@pytest.mark.parametrize("one_column", [False, True])
def test_a_water_wave_that_places_no_instrument_gets_its_own_cause(source_z, count, one_column):
    near, far = np.linspace(0.4, 2, count), np.linspace(7, 20, 12)
    water = Curve(near, np.hypot(near, source_z) / 1.49)
    rock = Curve(far, far / 4 + (4 - source_z) * np.sqrt(1 / 1.5**2 - 1 / 16))
    curves = (Curve(np.r_[near, far], np.r_[water.t, rock.t]),) if one_column else (water, rock)
    parameters = Parameters(source_z=source_z, auto_split=one_column)
    project = Project(refracted=curves, seafloor=Seafloor([0], [2]), parameters=parameters)
    try:
        notices = hodograph.invert(project).notices
    except hodograph.HodographError as error:
        notices = [error.notice]
    assert codes(notices)[0] == "water_wave"
    assert notices[0].values["offset"] == 2
    assert "water_wave" not in codes(hodograph.invert(replace(project, refracted=(rock,))).notices)


def test_after_splitting_a_blunder_is_still_in_its_own_column_and_row():
    t = soil(RECEIVERS, 0.0001)
    t[17] += 0.008
    rows = np.arange(24)[::-1] + 3
    curves = (Curve(RECEIVERS, t, rows=rows),)
    result = hodograph.invert(Project(refracted=curves, parameters=replace(SPLIT, robust=True)))
    assert len(result.fits) == 2
    cell = Place("refracted", 0, rows[17], 1)
    (notice,) = (notice for notice in result.notices if notice.code == "blunder_down_weighted")
    assert notice.place == notice.values["pick"] == cell
    (outlier,) = result_data(result)["outliers"]
    assert (outlier["number"], outlier["row"], outlier["branch"]) == (1, rows[17] + 1, 2)
    assert np.concatenate([table["row"] for table in fit_tables(result)]).tolist() == (rows + 1).tolist()


def test_the_report_names_the_users_pair_of_columns_if_there_are_several():
    t = soil(RECEIVERS)
    curves = tuple(map(Curve, np.split(RECEIVERS, 3), np.split(t, 3)))
    tables = fit_tables(hodograph.invert(Project(refracted=curves, parameters=Parameters(layers=2))))
    assert np.concatenate([table["pair"] for table in tables]).tolist() == [1] * 8 + [2] * 8 + [3] * 8
    assert np.concatenate([table["row"] for table in tables]).tolist() == [*range(1, 9)] * 3


def test_a_refusal_names_the_users_cell_although_the_columns_are_joined():
    t = soil(RECEIVERS)
    t[20] = -0.01
    curves = Curve(RECEIVERS[:6], t[:6]), Curve(RECEIVERS[6:], t[6:])
    with refused("impossible_time", "Branch 2, row 15"):
        hodograph.invert(Project(refracted=curves, parameters=Parameters(layers=2)))


def test_too_many_curves_are_refused_before_any_fit():
    curves = (Curve([1, 2], [1, 2]),) * (MOST_INVERTED_CURVES + 1)
    with refused("limit_curves", str(MOST_INVERTED_CURVES)):
        hodograph.invert(Project(refracted=curves), progress=pytest.fail)


def test_the_readers_warnings_reach_the_result(tmp_path):
    (tmp_path / "a.csv").write_text("X,T\n10,2\n20,err\n30,6\n40,8\n", "ascii")
    project = hodograph.load(tmp_path / "a.csv")
    result = hodograph.invert(replace(project, parameters=Parameters(robust=True)))
    assert [n.values["cell"] for n in result.notices if n.code == "cell_not_number"] == ["B3"]
    (tmp_path / "b.csv").write_text("shot_x,receiver_x,t\n0,5,1\n0,10,2\n20,5,3\n20,10,2\n", "ascii")
    assert "file_other_jobs" in codes(hodograph.invert(hodograph.load(tmp_path / "b.csv")).notices)

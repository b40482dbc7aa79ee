"""P and S waves in one project."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph import Curve, Parameters, Project, invert, load
from hodograph.formats.models.result_json import result_data
from hodograph.formats.models.velocity_files import model_file
from hodograph.formats.projects.hodo import write_project
from hodograph.inversion.elastic import elastic_layers, vs30
from hodograph.survey.facts import Fact
from hodograph.survey.phase import TABLES, Phase
from hodograph.survey.project import Tables
from hodograph.survey.shots import turn_to
from hodograph.survey.waves import all_curves, change_role, of_wave, with_curves, with_tables
from shot_lines import join_shots, shots_of
from waves import branches

X = np.linspace(0.002, 0.12, 48)
P, S = ([0.008], [0.6, 2.0]), ([0.008], [0.25, 1.0])


def site(p=P, s=S, noise=0.0, **parameters):
    rng = np.random.default_rng(3)
    tables = [
        Tables(tuple(Curve(c.x, rng.normal(c.t, noise)) for c in branches(model, X)) if model else ())
        for model in (p, s)
    ]
    return with_tables(Project(parameters=Parameters(**parameters)), *tables)


def codes(result):
    return [notice.code for notice in result.notices]


def test_both_waves_give_their_ratios_with_errors_around_one_boundary():
    result = invert(site(noise=3e-4), uncertainty=True)
    assert result.strata[0].z_bottom == pytest.approx(result.shear.strata[0].z_bottom, rel=1e-5)
    assert abs(result.strata[0].z_bottom - 0.008) < result.strata[0].z_bottom_error
    for layer, ratio, poisson in zip(elastic_layers(result), (2.4, 2.0), (0.39496, 1 / 3), strict=True):
        assert abs(layer.ratio - ratio) < layer.ratio_error < 0.25 * ratio
        assert abs(layer.poisson - poisson) < layer.poisson_error
    assert result.project.parameters.facts == ()
    quoted = result.verdict.reason.values["depth"]
    assert (quoted, quoted.error) == (result.strata[0].z_bottom, result.strata[0].z_bottom_error)
    average = vs30(result)
    assert abs(average.velocity - 0.03 / (0.008 / 0.25 + 0.022 / 1.0)) < average.error


def test_common_boundaries_can_be_switched_off():
    near = ([0.0083], S[1])
    tied, apart = (invert(site(s=near, common_boundaries=flag)) for flag in (True, False))
    assert 0.008 <= tied.strata[0].z_bottom == pytest.approx(tied.shear.strata[0].z_bottom, rel=1e-5)
    assert [one.strata[0].z_bottom for one in (apart, apart.shear)] == pytest.approx(
        [0.008, 0.0083], rel=3e-3
    )


def test_the_water_table_is_not_forced_on_the_s_waves():
    result = invert(site(p=([0.003], [0.5, 1.6]), s=([0.009], [0.2, 0.7])))
    assert codes(result).count("boundary_of_one_wave") >= 1
    assert [layer.ratio for layer in elastic_layers(result)] == pytest.approx([2.5, 8], rel=0.01)


FAR = np.arange(10.0, 330, 10)
PG, PN = branches(([34.0], [6.0, 8.0]), FAR)
SG, SN = branches(([34.0], [3.4, 4.6]), FAR)


def crust(p, s, **parameters):
    return invert(with_tables(Project(parameters=Parameters(**parameters)), Tables(p), Tables(s)))


@pytest.mark.parametrize(("p", "s"), [((PG, PN), (SG,)), ((PG,), (SG, SN))])
def test_the_mantle_has_no_ratio_without_both_pn_and_sn(p, s):
    result = crust(p, s)
    (layer,) = elastic_layers(result)
    assert (layer.z_top, layer.z_bottom, layer.ratio) == pytest.approx((0, 34, 6 / 3.4), rel=0.005)
    assert [row["vp_vs"] for row in result_data(result)["strata"]][1:] == [None] * (len(p) - 1)
    assert "ratio_unlikely" not in codes(result)


@pytest.mark.parametrize(("p", "s"), [((PG, PN), (SN,)), ((PN,), (SG, SN))])
def test_a_crust_that_one_wave_only_guesses_has_no_ratio(p, s):
    assert elastic_layers(crust(p, s)) == []


def test_no_ratio_sets_the_crust_of_one_wave_against_the_mantle_of_the_other():
    result = crust((PG, PN), branches(([38.0], [3.4, 4.6]), FAR), common_boundaries=False)
    assert [layer.ratio for layer in elastic_layers(result)] == pytest.approx([6 / 3.4, 8 / 4.6], rel=0.005)
    assert [row["vp_vs"] for row in result_data(result)["strata"]] == pytest.approx([6 / 3.4, 8 / 4.6], 0.005)


def test_a_direct_wave_does_not_stand_for_the_depths_of_the_other_waves_gradient():
    diving = Curve(FAR, 40 * np.arcsinh(FAR / 240))  # V = 6 + 0.05 z, with rays down to 80 km.
    (layer,) = elastic_layers(crust((diving,), (SG,)))
    assert layer.z_bottom == pytest.approx(12, rel=0.1)


def test_a_borehole_depth_holds_for_both_waves_and_a_p_velocity_for_one():
    facts = (Fact(1, "depth", 0.0081, 0.0081), Fact(1, "velocity", 0.6, 0.6))
    result = invert(site(noise=3e-4, facts=facts))
    assert result.shear.strata[0].z_bottom == pytest.approx(0.0081, rel=1e-4)
    assert result.shear.strata[0].v_top == pytest.approx(0.25, rel=0.03)


def test_swapped_waves_are_called_impossible():
    result = invert(site(p=S, s=P))
    assert (result.verdict.grade, "ratio_impossible" in codes(result)) == ("poor", True)


def test_s_picks_that_give_no_model_leave_the_p_result_and_name_their_own_table():
    result = invert(replace(site(), shear=Tables((Curve(X, 1 - X),))))
    (refusal,) = (notice for notice in result.notices if notice.code == "shear_refused")
    assert (result.shear, refusal.place.table, result.verdict.grade) == (None, "shear_refracted", "fair")


def test_s_waves_in_peat_are_not_held_to_the_limits_of_p_waves():
    result = invert(site(p=None, s=([0.006], [0.05, 0.3]), noise=2e-3))
    assert (result.wave, result.strata[0].v_mean) == ("S", pytest.approx(0.05, rel=0.03))


def test_vs30_needs_picks_that_reach_30_m_and_see_the_top():
    short = Project(refracted=branches(S, X[:16]), wave="S")
    crustal = Project(refracted=branches(([30.0], [3.5, 4.6]), X * 2500), wave="S")
    assert [vs30(invert(project)) for project in (short, crustal, site(s=None))] == [None] * 3


def test_json_and_model_files_give_each_wave_its_own_column():
    both, alone = invert(site()), invert(site(p=None))
    data = result_data(both)
    assert (data["wave"], data["shear"]["wave"]) == ("P", "S")
    assert [row["vp_vs"] for row in data["strata"]] == pytest.approx([2.4, 2.0], rel=2e-3)
    assert "vp_vs" not in result_data(alone)["strata"][0]
    for p, s, vp in ((both.model, both.shear.model, [0.6, 2]), (None, alone.model, [0.25 * 3**0.5, 3**0.5])):
        rows = np.loadtxt(model_file(p, ".tvel", True, s)[0].decode().splitlines()[2:])
        assert rows[[0, -1], 1:3] == pytest.approx(np.c_[vp, S[1]], rel=3e-3)
    heading, first, *_ = model_file(both.model, ".csv", True, both.shear.model)[0].decode().splitlines()
    row = dict(zip(heading.split(","), first.split(","), strict=True))
    assert [float(row[key]) for key in ("v_top_km_s", "vs_top_km_s")] == pytest.approx([0.6, 0.25], rel=3e-3)
    assert b"v_top" not in model_file(None, ".csv", True, alone.model)[0]


@pytest.mark.parametrize("p", [P, None])
def test_s_curves_are_saved_where_a_release_that_knows_only_p_does_not_look(tmp_path, p):
    write_project(project := site(p=p), path := tmp_path / "a.hodo")
    assert load(path) == project
    assert len(json.loads(path.read_bytes()).get("refracted", [])) == (2 if p else 0)


def test_each_shot_of_a_line_keeps_its_s_curves(tmp_path):
    shots = [site(), site(p=None, source_x=0.5), site(s=None, source_x=1.0)]
    write_project(line := join_shots(shots), path := tmp_path / "a.hodo")
    assert shots_of(load(path)) == shots_of(line)
    for number, shot in enumerate(shots):
        assert of_wave(turn_to(line, number), "S").refracted == of_wave(shot, "S").refracted


PHASES = st.builds(Phase.in_column, st.sampled_from(list(TABLES)), st.integers(0, 4))


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(PHASES, min_size=1, max_size=6, unique=True), PHASES)
def test_a_change_of_role_puts_the_curve_there_and_loses_no_other(phases, target):
    project = with_curves(Project(), {phase: Curve([n], [n]) for n, phase in enumerate(phases)})
    changed = change_role(project, phases[0], target)
    found = {int(curve.x[0]): phase for phase, curve in all_curves(changed) if len(curve)}
    assert (sorted(found), found[0]) == (list(range(len(phases))), target)

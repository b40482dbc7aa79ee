"""An instrument on the sea floor, under level water, sediment and basement. Times are closed forms."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from hodograph.formats.options import ReadOptions, parse_phases
from hodograph.formats.projects.hodo import write_project
from hodograph.inversion.amplitudes import relative_amplitudes
from hodograph.inversion.comparison import with_layer_counts
from hodograph.inversion.ray_paths import pick_path
from hodograph.survey.phase import Phase
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor, Tables
from hodograph.survey.waves import change_role

DEPTH, WATER, SEDIMENT, THICKNESS, BASEMENT = 1.6, 1.475, 2.4, 1.2, 5.2
FLOOR = Seafloor([-50, 50], [DEPTH, DEPTH])


def delay(velocity, under):
    return np.sqrt(1 / velocity**2 - 1 / under**2)


def waves(sides=(1,), at=0.0, noise=0.003, seed=0):
    """Positions and times of the water wave and of two head waves."""
    rng = np.random.default_rng(seed)
    near, middle, far = np.arange(0.1, 2.9, 0.1), np.arange(3.4, 5.6, 0.1), np.arange(6.2, 14, 0.25)
    over_basement = DEPTH * delay(WATER, BASEMENT) + 2 * THICKNESS * delay(SEDIMENT, BASEMENT)
    curves = [
        (near, np.hypot(near, DEPTH) / WATER),
        (middle, middle / SEDIMENT + DEPTH * delay(WATER, SEDIMENT)),
        (far, far / BASEMENT + over_basement),
    ]
    return [
        Curve(
            at + np.outer(sides, x).ravel(),
            np.tile(t, len(sides)) + rng.normal(0, noise, len(t) * len(sides)),
        )
        for x, t in curves
    ]


def reflection(x, thickness, velocity):
    """From the base of a layer under the floor, at about these offsets."""
    p = np.sin(np.arctan(x / (DEPTH + 2 * thickness))) / velocity
    legs = [(h, v, np.sqrt(1 - (p * v) ** 2)) for h, v in ((DEPTH, WATER), (2 * thickness, velocity))]
    return Curve(sum(h * p * v / cos for h, v, cos in legs), sum(h / v / cos for h, v, cos in legs))


def in_one(curves):
    return Curve(np.concatenate([c.x for c in curves]), np.concatenate([c.t for c in curves]))


def listed(folder, phases):
    rows = [f"{x:.4f},{t:.4f},{name}" for name, c in phases.items() for x, t in zip(c.x, c.t, strict=True)]
    (path := folder / "picks.csv").write_text("\n".join(["x (km),t (s),phase", *rows]))
    return path


def warnings(result):
    return [notice.code for notice in result.notices if notice.level == "warning"]


def assert_is_the_sea(result):
    """The picks' noise of 3 ms allows a few metres, and a few m/s in the water."""
    assert result.source_depth == pytest.approx(DEPTH, abs=0.012)
    assert [s.v_mean for s in result.strata] == pytest.approx([WATER, SEDIMENT, BASEMENT], rel=0.02)
    assert result.strata[0].v_mean == pytest.approx(WATER, abs=0.008)
    assert result.strata[1].z_bottom == pytest.approx(DEPTH + THICKNESS, rel=0.02)


@pytest.mark.parametrize(
    ("sides", "at"), [((1,), 0), ((-1,), 0), ((-1, 1), 0), ((-1, 1), 0.35), ((-1, 1), 31)]
)
@pytest.mark.parametrize("names", [("1", "2", "3"), ("Pw", "Pg", "Pn")])
def test_a_phase_list_gives_the_depth_the_position_and_the_water(tmp_path, sides, at, names):
    result = hodograph.invert(
        hodograph.load(listed(tmp_path, dict(zip(names, waves(sides, at), strict=True))))
    )
    assert_is_the_sea(result)
    assert result.project.parameters.source_x == pytest.approx(at, abs=0.005)
    assert warnings(result) == ["water_wave_assumed"]
    assert ("water_wave_moved" in [notice.code for notice in result.notices]) == bool(at)


def test_a_drift_shows_from_one_side_too():
    result = hodograph.invert(Project(refracted=tuple(waves(at=0.3, noise=0.001))))
    assert result.project.parameters.source_x == pytest.approx(0.3, abs=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_first_arrivals_in_one_column(seed):
    water, sediment, basement = waves((-1, 1), 0.2, seed=seed)
    # The basement's wave overtakes the sediment's at 4.8 km.
    first = np.abs(sediment.x - 0.2) < 4.75
    column = in_one([water, Curve(sediment.x[first], sediment.t[first]), basement])
    result = hodograph.invert(Project(refracted=(column,), parameters=Parameters(auto_split=True)))
    assert_is_the_sea(result)
    assert sum(map(len, result.project.refracted)) == len(column)
    assert [cell.row for cell in result.cells(result.fits[0])][:2] in ([0, 28], [28, 0])


def test_each_side_in_a_column_of_its_own():
    left, (_, *rock) = waves((-1,), 0.2)[0], waves((-1, 1), 0.2)
    result = hodograph.invert(Project(refracted=(left, waves((1,), 0.2)[0], *rock)))
    assert_is_the_sea(result)
    assert len(result.fits[0].picks) == 2 * len(left)


def test_reflections_follow_the_water_wave_and_its_multiple_is_left_out(tmp_path):
    water = waves()[0]
    multiple = Curve(water.x, np.hypot(water.x, 3 * DEPTH) / WATER)
    path = listed(tmp_path, {"7": reflection(2 * water.x, 0.3, 1.9), "8": water, "9": multiple})
    result = hodograph.invert(hodograph.load(path))
    assert [(s.z_bottom, s.v_mean) for s in result.strata] == [
        pytest.approx((DEPTH, WATER), rel=0.01),
        pytest.approx((DEPTH + 0.3, 1.9), rel=0.03),
    ]
    assert [n.values["reason"].code for n in result.notices if "reason" in n.values] == [
        "phase_water_multiple"
    ]


def test_a_given_floor_is_kept_and_leaves_nothing_assumed():
    result = hodograph.invert(Project(refracted=tuple(waves()), seafloor=FLOOR))
    assert_is_the_sea(result)
    assert (result.source_depth, warnings(result)) == (DEPTH, [])


def test_a_drifted_instrument_takes_the_depth_of_the_floor_where_it_lies():
    slope = Seafloor([-50, 0, 0.3, 50], [1.5, 1.5, DEPTH, DEPTH])
    result = hodograph.invert(Project(refracted=tuple(waves(at=0.4, noise=0.001)), seafloor=slope))
    assert result.source_depth == DEPTH


@pytest.mark.parametrize(
    ("given", "floor", "conflict"),
    [
        ({"water_velocity": 1.5}, FLOOR, "water_wave_other_velocity"),
        ({"source_z": 1.5}, None, "water_wave_other_depth"),
        ({"source_z": 1.7}, Seafloor([0], [1.7]), "water_wave_other_depth"),
        ({"source_z": 1.5}, Seafloor([0], [1.5]), "water_wave_too_late"),
        ({}, Seafloor([0], [1.5]), "water_wave_other_depth"),
        ({}, Seafloor([0], [1.7]), "water_wave_above_floor"),
    ],
)
def test_what_the_user_gave_wins_and_the_conflict_is_named(tmp_path, given, floor, conflict):
    project = Project(refracted=tuple(waves()), seafloor=floor, parameters=Parameters(**given))
    write_project(project, tmp_path / "a.hodo")
    result = hodograph.invert(hodograph.load(tmp_path / "a.hodo"))
    assert conflict in warnings(result)
    assert {name: getattr(result.project.parameters, name) for name in given} == given
    assert floor is None or result.strata[0].z_bottom == floor.z[0]


def test_reflections_alone_under_a_given_floor_stay_reflections(tmp_path):
    x = np.arange(0.1, 4, 0.1)
    path = listed(tmp_path, {"1": reflection(x, 0.1, 1.7), "2": reflection(x, 0.4, 1.8)})
    result = hodograph.invert(
        replace(
            hodograph.load(path), seafloor=FLOOR, parameters=Parameters(source_z=DEPTH, water_velocity=WATER)
        )
    )
    assert [fit.kind for fit in result.fits] == ["reflected"] * 2
    assert result.strata[1].z_bottom == pytest.approx(DEPTH + 0.1, abs=0.005)


def test_the_user_can_say_that_it_is_a_reflection_on_land(tmp_path):
    path = listed(tmp_path, dict(zip("123", waves(), strict=True)))
    guessed = hodograph.load(path)
    for project in (
        hodograph.load(path, ReadOptions(phases=parse_phases("1=r1,2=2,3=3"))),
        change_role(guessed, Phase(), Phase(kind="reflected")),
        replace(guessed, seafloor=Seafloor([0], [0])),
        hodograph.load(listed(tmp_path, dict(zip(("R1", "2", "3"), waves(), strict=True)))),
    ):
        result = hodograph.invert(project)
        assert result.source_depth == 0
        assert [s.z_bottom for s in result.strata[:2]] == pytest.approx(
            [DEPTH / 2, DEPTH / 2 + THICKNESS], rel=0.03
        )


@pytest.mark.parametrize(
    ("scale", "speed", "direct"), [(1, 1, True), (0.01, 1, False), (1, 1.15, False), (1, 2.6, False)]
)
def test_a_direct_wave_a_thin_layer_or_another_velocity_means_land(tmp_path, scale, speed, direct):
    curves = [Curve(scale * c.x, scale * c.t / speed) for c in waves(noise=0.001)]
    phases = dict(zip("123", curves, strict=True))
    phases |= {"4": Curve(curves[0].x + 2, (curves[0].x + 2) / WATER)} if direct else {}
    result = hodograph.invert(hodograph.load(listed(tmp_path, phases)))
    assert (result.source_depth, result.project.seafloor) == (0, None)


def test_a_shot_in_a_borehole_under_known_layers_is_on_land():
    known = (Layer(DEPTH, WATER, WATER),)
    project = Project(refracted=tuple(waves()), known_layers=known, parameters=Parameters(source_z=DEPTH))
    assert hodograph.invert(project).project.seafloor is None


def test_the_water_wave_alone_is_refused_with_what_it_gives():
    with pytest.raises(hodograph.HodographError, match="water_wave_alone") as refusal:
        hodograph.invert(Project(refracted=(waves()[0],), seafloor=FLOOR))
    assert refusal.value.notice.values["velocity"] == pytest.approx(WATER, abs=0.008)


def test_the_picks_stay_in_the_result_with_their_curve_their_rays_and_their_blunder():
    water, *rock = waves()
    water = replace(water, t=water.t - 0.2 * (np.arange(len(water)) == 2))
    result = with_layer_counts(hodograph.invert(Project(refracted=(water, *rock)), uncertainty=True))
    assert_is_the_sea(result)
    assert result.project.refracted[0] == water
    assert np.flatnonzero(result.fits[0].outlier).tolist() == [2]
    offset, time = result.computed[0].line
    assert time == pytest.approx(np.hypot(offset, DEPTH) / WATER, abs=0.006)
    assert pick_path(result, "refracted", 0, 5).depth == pytest.approx([DEPTH, 0], abs=0.012)
    assert all(curve.index for curve in relative_amplitudes(result))
    assert next(count.layers for count in result.layer_counts if count.support == "best") == 2


def test_sediment_that_no_wave_shows_is_guessed_with_a_warning():
    water, _, basement = waves()
    result = hodograph.invert(Project(refracted=(water, basement)))
    assert result.strata[-1].v_mean == pytest.approx(BASEMENT, rel=0.01)
    assert "empty_branch_guessed" in warnings(result)


def test_reduced_times_keep_their_listed_position():
    curves = tuple(replace(c, t=c.t - np.abs(c.x) / 6) for c in waves((-1, 1), 0.05))
    result = hodograph.invert(Project(refracted=curves, parameters=Parameters(input_reduction_velocity=6.0)))
    assert result.source_depth == pytest.approx(DEPTH, abs=0.012)
    assert result.project.parameters.source_x == 0
    assert "water_wave_other_position" in warnings(result)


def test_s_waves_lie_under_the_same_sea():
    x = np.arange(4, 10, 0.2)
    shear = Tables((Curve(x, x / 2.0 + DEPTH * delay(WATER, 2.0)),))
    result = hodograph.invert(Project(refracted=tuple(waves()), shear=shear))
    assert result.shear.source_depth == result.source_depth == pytest.approx(DEPTH, abs=0.012)
    assert warnings(result).count("water_wave_assumed") == 1


def test_a_reflection_close_behind_is_no_part_of_the_water_wave():
    water = waves()[0]
    close = reflection(water.x, 0.025, 1.6)
    result = hodograph.invert(Project(refracted=(water,), reflected=(Curve(), Curve(), close)))
    assert [len(fit.picks) for fit in result.fits] == [len(water), len(close)]
    assert result.source_depth == pytest.approx(DEPTH, abs=0.012)


def test_each_instrument_of_a_line_has_its_own_place_and_the_whole_line_a_warning(tmp_path):
    rows = [
        f"{shot},{x:.4f},{t:.4f},{name}"
        for shot in (0, 20, 40)
        for name, curve in enumerate(waves((-1, 1), shot + shot / 100, seed=shot), 1)
        for x, t in zip(curve.x, curve.t, strict=True)
    ]
    (path := tmp_path / "line.csv").write_text("\n".join(["shot_x,receiver_x,t,phase", *rows]))
    result = hodograph.invert(hodograph.load(path, ReadOptions(shot=2)))
    assert_is_the_sea(result)
    assert result.project.parameters.source_x == pytest.approx(40.4, abs=0.005)
    assert "line_at_sea" in [n.code for n in hodograph.load(path, ReadOptions(whole_line=True)).notices]

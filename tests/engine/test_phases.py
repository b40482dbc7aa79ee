"""The roles of phases, and the places of reflections among branches that were found automatically."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hodograph import Curve, HodographError, Parameters, Project, invert
from hodograph.formats.options import OpenedLine, ReadOptions
from hodograph.formats.picks.shots import shot_jobs
from hodograph.inversion.phases.guess import guess_phases
from hodograph.inversion.phases.hyperbolas import is_hyperbola
from hodograph.survey.phase import Phase
from waves import CRUST, branches, crustal_phases, head, line_of, reflection

ROLES = [Phase(), Phase("P", "reflected", 0), Phase("P", "reflected", 1), Phase("P", "refracted", 2)]


def coded(codes="1234", model=CRUST):
    return dict(zip(codes, crustal_phases(model).values(), strict=True))


def left_out(line):
    notices = guess_phases(line).notices(line.phase)
    return [(n.values["phase"], n.values["reason"].code) for n in notices if n.level == "warning"]


def bases(result):
    return [stratum.z_bottom for stratum in result.strata if not stratum.open_below]


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.permutations("1357"), st.integers(0, 1000))
def test_codes_get_their_roles_from_noisy_shots_over_a_changing_crust(codes, seed):
    rng = np.random.default_rng(seed)
    shots = [coded(codes, (np.array(CRUST[0]) * rng.uniform(0.96, 1.04), CRUST[1])) for _ in range(3)]
    noisy = [{name: (x, rng.normal(t, 0.05)) for name, (x, t) in shot.items()} for shot in shots]
    roles = guess_phases(line_of(*noisy))
    assert (roles.mapping, roles.fitted) == (dict(zip(codes, ROLES, strict=True)), True)


def test_a_shot_that_missed_a_reflection_gets_the_lines_roles_and_no_guessed_layer():
    partial = {name: picks for name, picks in coded().items() if name != "2"}
    whole, other = shot_jobs(OpenedLine.of(line_of(coded(), partial)), ReadOptions(), "")
    assert "phases_fitted" in [notice.code for notice in whole.notices]
    assert bases(invert(whole.project)) == pytest.approx([20, 35], rel=0.01)
    # One gradient stands for two layers here, which moves the Moho a little.
    assert bases(invert(other.project)) == pytest.approx([35], rel=0.05)


def test_reflections_alone_are_successive_boundaries_even_with_a_slow_layer():
    model, x = ([0.5, 0.3, 0.4], [2.0, 1.7, 2.6]), np.linspace(0.1, 2, 20)
    line = line_of({code: (x, reflection(model, n, x)) for n, code in enumerate("925")})
    assert guess_phases(line).mapping == {
        "9": Phase("P", "reflected", 0),
        "2": Phase("P", "reflected", 1),
        "5": Phase("P", "reflected", 2),
    }


def test_two_codes_of_one_wave_share_a_curve():
    phases = coded()
    x = phases["1"][0][:-1] + 5
    assert guess_phases(line_of(phases | {"8": (x, x / 6)})).mapping["8"] == Phase(layer=0)


def test_a_slow_wave_through_the_origin_does_not_displace_the_first_arrivals():
    x = np.arange(10.0, 150, 10)
    line = line_of(coded() | {"6": (x, x / 3.5)})
    assert guess_phases(line).mapping == dict(zip("1234", ROLES, strict=True))
    assert left_out(line) == [("6", "phase_does_not_fit")]


def test_the_water_wave_of_a_sea_floor_instrument_is_the_first_branch_but_not_of_a_line():
    model, near, far = ([1.0, 2.0], [1.5, 3.0, 6.0]), np.arange(2.5, 8, 0.5), np.arange(9.0, 25)
    water = near - 2, np.hypot(near - 2, 2) / 1.5
    line = line_of({"1": water, "2": (near, head(model, 1, near)), "3": (far, head(model, 2, far))})
    assert guess_phases(line).mapping == {"1": Phase(layer=0), "2": Phase(layer=1), "3": Phase(layer=2)}
    on_land = guess_phases(line).for_one_wave()
    assert on_land.mapping == {"2": Phase(layer=0), "3": Phase(layer=1)}
    assert on_land.reasons["1"].code == "phase_in_water"


def test_each_reason_to_leave_phases_out_is_given_once():
    phases, x = crustal_phases(), np.array([50.0, 60])
    line = line_of(
        {name: phases[name] for name in ("Pg", "Pn")} | dict.fromkeys(["?", "noise", "PmS"], (x, x))
    )
    assert sorted(left_out(line)) == [("?, noise", "phase_unknown"), ("PmS", "phase_not_modelled")]


def test_reduced_times_are_not_fitted_and_stay_branches():
    phases = crustal_phases()
    line = line_of({code: (x, t - x / 6.5) for code, (x, t) in (("2", phases["Pn"]), ("5", phases["Pg"]))})
    assert guess_phases(line).mapping == {"5": Phase(layer=0), "2": Phase(layer=1)}


def first_arrivals(model):
    curves = branches(model, np.arange(2.0, 300, 4))
    return (Curve(np.concatenate([c.x for c in curves]), np.concatenate([c.t for c in curves])),)


def test_a_reflection_goes_under_the_found_layer_that_it_fits():
    model, x = ([3.0, 32.0], [4.0, 6.3, 8.0]), np.arange(80.0, 200, 10)
    reflected = (Curve(x, reflection(model, 1, x)),)
    result = invert(Project("", first_arrivals(model), reflected, parameters=Parameters(auto_split=True)))
    assert bases(result) == pytest.approx([3, 35], rel=0.01)


@pytest.mark.parametrize("layers", [(1, 2), (2, 1), (1,)])
def test_a_reflection_from_inside_a_found_layer_makes_two_of_it(layers):
    model, x = ([3.0, 15.0, 17.0], [4.0, 6.3, 6.3, 8.0]), np.arange(20.0, 120, 10)
    reflected = [curve for n in layers for curve in (Curve(x, reflection(model, n, x)), Curve())]
    picks = first_arrivals(([3.0, 32.0], [4.0, 6.3, 8.0]))
    result = invert(Project("", picks, tuple(reflected), parameters=Parameters(auto_split=True)))
    assert bases(result) == pytest.approx([3, 18, 35], rel=0.02)


def test_a_lone_hyperbola_is_offered_as_a_reflection_unless_the_source_is_buried():
    x = np.linspace(0.5, 12, 24)
    project = Project(refracted=(Curve(x, np.hypot(x, 5) / 4),))
    result = invert(project)
    assert (result.notices[0].code, result.verdict.grade) == ("reflection_or_buried", "poor")
    buried = invert(Project(refracted=project.refracted, parameters=Parameters(source_z=5.0)))
    assert "reflection_or_buried" not in [notice.code for notice in buried.notices]


def test_a_refusal_says_when_a_branch_is_shaped_like_a_reflection():
    model, x = ([5.0], [4.0, 8.0]), np.linspace(1, 30, 20)
    curves = (Curve(x, head(model, 0, x)), Curve(x + 20, head(model, 1, x + 20)))
    with pytest.raises(HodographError) as refusal:
        invert(Project(refracted=(*curves, Curve(x, reflection(model, 0, x)))))
    assert refusal.value.notice.values["shape"].code == "shaped_like_reflection"
    assert refusal.value.notice.place.curve == 2


def test_noisy_branches_on_wavy_ground_are_not_taken_for_reflections():
    rng, x = np.random.default_rng(0), np.linspace(0.02, 0.1, 16)
    line = 0.01 + x / 2
    waves = (0.001 * np.sin(rng.uniform(0, 6) + x * rng.uniform(60, 200)) for _ in range(100))
    assert sum(is_hyperbola(x, rng.normal(line + wave, 0.0003)) for wave in waves) <= 2

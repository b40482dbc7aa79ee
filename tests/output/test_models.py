"""Model files, judged by the programs that read them."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hodograph
from hodograph.errors import HodographError
from hodograph.formats.models.velocity_files import THINNING, model_file, read_reference
from hodograph.formats.projects.hodo import write_project
from hodograph.survey.project import KM_PER_DEGREE, Parameters
from hodograph_app.output.export import export
from hodograph_app.text.units import Units
from output import surveys

CRUST = ((2, 1.5, 1.5), (15, 5.2, 6.2), (0, 7, 7), (5, 5.6, 5.6), (13, 6.6, 7.0), (120, 8.0, 8.3))
LAYERS = st.lists(
    st.tuples(st.sampled_from([0, 1e-12, 0.001, 0.5, 30]), st.floats(0.2, 12), st.floats(0.2, 12)), max_size=8
)


# TauP's power law overflows in some steep crustal layers, where it falls back on a straight line.
@np.errstate(over="ignore")
def taup_times(path, offsets):
    from obspy.taup import TauPyModel
    from obspy.taup.taup_create import build_taup_model

    build_taup_model(str(path), str(path.parent), verbose=False)
    planet = TauPyModel(str(path.with_suffix(".npz")))
    return [planet.get_travel_times(0, x / KM_PER_DEGREE, ["p", "P", "Pn"])[0].time for x in offsets]


def written(folder, model, suffix):
    path = folder / f"model{suffix}"
    path.write_bytes(model_file(model, suffix, False)[0])
    return path


@pytest.mark.parametrize("suffix", [".nd", ".tvel"])
def test_taup_gives_our_times_through_water_a_waveguide_and_the_moho(tmp_path, suffix):
    offsets = np.array([20, 50, 100, 300, 800.0])
    ours = hodograph.first_arrivals(CRUST, offsets, geometry="sphere-km")
    assert taup_times(written(tmp_path, surveys.model(*CRUST), suffix), offsets) == pytest.approx(
        ours, abs=0.02
    )


@pytest.mark.parametrize("suffix", [".nd", ".tvel"])
def test_taup_takes_no_jump_in_the_mantle_for_the_core(tmp_path, suffix):
    mantle = ((35, 6, 6.8), (375, 8, 9), (250, 9.4, 10.2), (1500, 10.8, 13))
    offsets = np.array([10, 35, 60.0]) * KM_PER_DEGREE
    ours = hodograph.first_arrivals(mantle, offsets, geometry="sphere-km")
    theirs = taup_times(written(tmp_path, surveys.model(*mantle), suffix), offsets)
    assert theirs == pytest.approx(ours, abs=0.05)


def test_taup_gives_the_picks_back_from_an_exported_inversion(command, tmp_path):
    project = replace(surveys.gradient(), parameters=Parameters(geometry="sphere-km"))
    write_project(project, "a.hodo")
    done = command("export", "a.hodo", "a.nd")
    assert done.code == 0 and "filler" in done.err
    picks = project.refracted[0]
    assert taup_times(tmp_path / "a.nd", picks.x[4:-1:6]) == pytest.approx(picks.t[4:-1:6], abs=0.005)


def test_nd_names_only_the_mantle(tmp_path):
    lines = written(tmp_path, surveys.model(*CRUST), ".nd").read_text("ascii").splitlines()
    at = lines.index("mantle")
    rows = np.loadtxt(lines[:at] + lines[at + 1 :])
    assert rows[at - 1 : at + 1, :2].tolist() == [[35, 7], [35, 8]]
    assert rows[-1, 0] == 6371 and rows[:, 1:].min() > 0


def test_fine_layers_on_one_line_are_merged(tmp_path):
    model = surveys.model(*((0.01, 2 + n / 100, 2 + (n + 1) / 100) for n in range(300)))
    assert np.loadtxt(written(tmp_path, model, ".nd"))[:3, :2].tolist() == [[0, 2], [3, 5], [2889, 5]]


def test_nonlinloc_layers(tmp_path):
    lines = (
        written(tmp_path, surveys.model((2, 3, 4), (0, 9, 9), (4, 5, 6)), ".nll")
        .read_text("ascii")
        .splitlines()
    )
    assert {line.split()[0] for line in lines} == {"LAYER"}
    rows = np.array([line.split()[1:] for line in lines], float)
    assert rows[:, :3].tolist() == [[0, 3, 0.5], [2, 5, 0.25], [6, 6, 0]]
    assert rows[:, 3:5] == pytest.approx(rows[:, 1:3] / 3**0.5, abs=1e-6)
    assert rows[-1, 2::2].tolist() == [0, 0, 0]


def test_csv_holds_every_layer_in_km(tmp_path, two_layer_result):
    export(tmp_path / "a.CSV", two_layer_result.project, two_layer_result, Units("m", "ms"))
    table = np.genfromtxt(tmp_path / "a.CSV", delimiter=",", names=True)
    assert table["z_bottom_km"] == pytest.approx(two_layer_result.model.z_bottom)
    assert table["v_top_km_s"] == pytest.approx(two_layer_result.model.v_top)


def test_a_deep_flat_model_is_questioned():
    levels = [[n.level for n in model_file(surveys.model(*CRUST), ".nd", flat)[1]] for flat in (True, False)]
    assert levels == [["note", "warning"], ["note"]]


def test_the_second_model_of_a_waveguide_is_not_lost(tmp_path, two_layer_result):
    result = surveys.with_open_waveguide(two_layer_result)
    notices = export(tmp_path / "a.nd", result.project, result, Units())
    assert read_reference(tmp_path / notices[-1].values["file"]).velocity(2.25) == pytest.approx(2.65)
    assert read_reference(tmp_path / "a.nd").velocity(2.25) == pytest.approx(2.35)


@given(LAYERS, st.sampled_from([".nd", ".tvel"]))
def test_any_model_reads_back_with_at_most_two_rows_a_depth(tmp_path_factory, rows, suffix):
    model = surveys.model(*rows, (1, 5, 6), *rows[::-1])
    path = written(tmp_path_factory.mktemp("models"), model, suffix)
    middles = (model.z_top + model.thickness / 2)[model.thickness > 1e-6]
    assert read_reference(path).velocity(middles) == pytest.approx(model.velocity(middles), rel=3 * THINNING)
    depths = [line.split()[0] for line in path.read_text("ascii").splitlines() if line.startswith(" ")]
    assert max(map(depths.count, depths)) <= 2 and depths.count(depths[0]) == 1


def test_obspys_own_models_open_as_references():
    import obspy.taup

    folder = Path(obspy.taup.__file__).parent / "data"
    assert read_reference(folder / "ak135.tvel").velocity([10, 25, 35]) == pytest.approx([5.8, 6.5, 8.04])
    assert read_reference(folder / "prem.nd").velocity([10, 20, 6371]) == pytest.approx([5.8, 6.8, 11.2622])


def test_a_reference_is_cut_at_sea_level(tmp_path):
    (tmp_path / "a.nd").write_text("# hill\n-1 3 1 2\n1 5 1 2 // top\n\n2 6 1 2\n", "ascii")
    assert read_reference(tmp_path / "a.nd").layers == surveys.model((1, 4, 5), (1, 5, 6)).layers


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("0 5 3 2\n", "reference_empty", None),
        ("0 5 3 2\n10 nan 3 2\n", "reference_bad_line", 2),
        ("0 5 3 2\n10 0 3 2\n", "reference_bad_line", 2),
        ("0 5 3 2\n10\n", "reference_bad_line", 2),
        ("0 5 3 2\n10 6 3 2\nmantle\n9 8 3 2\n", "reference_depth_falls", 4),
    ],
)
def test_a_bad_reference_names_the_line(tmp_path, text, code, line):
    (tmp_path / "a.nd").write_text(text, "ascii")
    with pytest.raises(HodographError) as caught:
        read_reference(tmp_path / "a.nd")
    assert (caught.value.notice.code, caught.value.notice.values.get("line")) == (code, line)


@given(st.text("0123 -.e\n#m", max_size=40))
def test_any_text_gives_a_reference_or_a_message(tmp_path_factory, text):
    path = tmp_path_factory.mktemp("junk") / "a.nd"
    path.write_text("0 1\n" + text, "ascii")
    try:
        model = read_reference(path)
    except HodographError as error:
        assert error.notice.code.startswith("reference_")
    else:
        assert model.z_top[0] == 0 and (model.thickness > 0).all() and (model.v_top > 0).all()

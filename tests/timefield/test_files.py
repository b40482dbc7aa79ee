import json
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.errors import HodographError
from hodograph.formats.tools.medium import medium_from_json, read_medium, write_medium
from hodograph.tools.timefield.survey import Survey
from hodograph_app.cli import main
from hodograph_app.paths import RESOURCES
from hodograph_app.text.wording import describe
from timefield import surveys
from timefield.media import ROUGH

S, R = surveys.layout(13, 1, 1.2)
FIELD = surveys.reflection(1.0, 10)
MIRROR = {
    "format": "hodograph-medium",
    "version": 1,
    "layers": [{"velocity": 2}] * 2,
    "boundaries": [{"depth": 1}],
}


@pytest.fixture
def run(capsys):
    def command(*words):
        code = main(["timefield", *map(str, words)])
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in words and not code else out, err

    return command


@pytest.fixture
def model(tmp_path):
    (tmp_path / "mirror.json").write_text(json.dumps(MIRROR))
    return tmp_path / "mirror.json"


def table(path, scale=1):
    np.savetxt(
        path, scale * np.c_[S, R, FIELD(S, R)], delimiter=",", header="source_x,receiver_x,t", comments=""
    )
    return path


def assert_true_mixed(data, field=FIELD, count=169, tolerance=0.01):
    truth = surveys.true_derivatives(field, np.array(data["source_x"]), np.array(data["receiver_x"]))
    assert len(data["t12"]) >= count
    np.testing.assert_allclose(data["t12"], truth["t12"], rtol=tolerance)


def test_a_table_gives_the_mixed_derivative_in_km_and_s_whatever_its_units(run, tmp_path):
    assert_true_mixed(run(table(tmp_path / "km.csv"), "--json")[1])
    assert_true_mixed(run(table(tmp_path / "m.csv", 1000), "--json", "--units", "m,ms")[1])


def test_an_sgt_file(run, tmp_path):
    lines = ["13", "#x y", *(f"{100 * k} {k % 3}" for k in range(13)), "169", "#s g t"]
    lines += [
        f"{round(10 * s) + 1} {round(10 * r) + 1} {FIELD(s, r):.12f}" for s, r in zip(S, R, strict=True)
    ]
    (tmp_path / "line.sgt").write_text("\n".join(lines))
    data = run(tmp_path / "line.sgt", "--json")[1]
    assert_true_mixed(data)
    assert "timefield_elevations" in data["codes"]


def test_one_phase_of_several_is_used(run, tmp_path):
    deep, path = surveys.reflection(2.0), tmp_path / "tx.in"
    lines = []
    for shot, side in product(np.unique(S), (-1, 1)):
        lines.append(f"{shot:10.3f}{side:10.3f}{0:10.3f}{0:10d}")
        for (phase, field), r in product(((3, FIELD), (5, deep)), np.unique(R)):
            if (r >= shot) == (side == 1):
                lines.append(f"{r:10.3f}{field(shot, r):10.7f}{0.01:10.3f}{phase:10d}")
    path.write_text("\n".join([*lines, f"{0:10.3f}{0:10.3f}{0:10.3f}{-1:10d}"]))
    assert "timefield_phase_chosen" in run(path, "--json")[1]["codes"]
    assert_true_mixed(run(path, "--json", "--phase", "5")[1], deep)
    assert "3, 5" in run(path, "--phase", "Pn")[2]


def test_the_example_matches_the_anticline_that_made_it(run):
    data = run(RESOURCES / "examples" / "timefield" / "anticline.csv", "--json")[1]
    truth = surveys.true_derivatives(
        surveys.anticline, np.array(data["source_x"]), np.array(data["receiver_x"])
    )
    assert len(data["t12"]) > 2400
    assert np.median(np.abs(data["t12"] / truth["t12"] - 1)) < 0.01


def test_rays_from_a_model_file_with_flags_in_metres(run, model):
    flags = ("--json", "--units", "m,ms", "--count", 1, "--reflector", 1)
    flags += ("--source", -500, 0, 0, "--first", 1000, 0, 0)
    (ray,) = run("--model", model, *flags)[1]["arrivals"]
    assert (ray["t"], ray["spreading"], ray["t12"][1][1]) == pytest.approx((1.25, 5, -0.2), rel=1e-5)


def test_rays_through_the_inversion_of_a_table(run, tmp_path):
    x = np.linspace(0.2, 6, 30)
    np.savetxt(tmp_path / "curve.txt", np.c_[x, surveys.diving()(0, x)])
    rays = run("--model", tmp_path / "curve.txt", "--json", "--last", 5, 0, 0, "--count", 3)[1]["arrivals"]
    assert len(rays) == 3
    assert rays[-1]["spreading"] == pytest.approx(4 * np.sinh(0.8 * surveys.diving()(0, 5)) / 0.8, rel=0.03)


def test_out_writes_the_report_the_values_and_the_pictures(run, model, tmp_path, qapp):
    folder = tmp_path / "поле времён"
    flags = ("--reflector", 1, "--count", 2, "--last", 1.5, 0, 0, "--language", "ru")
    assert "2 приёмника · 2 луча" in run("--model", model, "--out", folder, *flags)[1]
    values = np.genfromtxt(folder / "mirror-values.csv", delimiter=",", names=True)
    assert (values["t_s"][1], values["t22_yy_s_km2"][1]) == pytest.approx((1.25, 0.2), rel=1e-5)
    assert "2 приёмника · 2 луча" in (folder / "mirror-report.txt").read_text(encoding="utf-8")
    assert len(list(folder.glob("*.png"))) == 4


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ((), "either a table"),
        (("--model", "MODEL", "--phase", "P"), "--phase belongs"),
        (("--model", "MODEL", "--reflector", 3), "no boundary 3"),
        (("--model", "MODEL", "--count", 501), "from 1 to 500"),
        (("TABLE", "--surface-velocity", 0), "above zero"),
    ],
)
def test_bad_commands_exit_with_two(run, model, tmp_path, words, said):
    files = {"MODEL": model, "TABLE": table(tmp_path / "picks.csv")}
    code, _, error = run(*(files.get(word, word) for word in words))
    assert code == 2
    assert said in error


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"format": "other"}, "not a model file"),
        ({"version": 2}, "version “2”"),
        ({"boundaries": []}, "one layer more"),
        ({"boundaries": [{"dept": 1}]}, "unknown key “boundaries[1].dept”"),
        ({"boundaries": [{"depth": 1, "slope": [1]}]}, "“boundaries[1].slope” must be a list"),
        ({"layers": [{"velocity": 2}, {"velocity": -2}]}, "“layers[2].velocity” must be at least"),
        ({"survey": {"count": "many"}}, "“survey.count” must be a number"),
    ],
)
def test_a_bad_model_file_is_refused_by_its_key(run, model, change, said):
    model.write_text(json.dumps(MIRROR | change))
    assert said in run("--model", model)[2]


def test_a_model_survives_saving(tmp_path):
    survey = Survey((0, 1, 0.5), count=7, reflector=2)
    write_medium(tmp_path / "rough.json", ROUGH, survey)
    assert read_medium(tmp_path / "rough.json") == (ROUGH, survey)


keys = st.sampled_from(["layers", "boundaries", "anomalies", "velocity", "gradient", "depth", "bumps", "x"])
junk = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=2),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
)


@given(st.dictionaries(keys, junk, min_size=1, max_size=2))
def test_any_json_gives_a_model_or_a_worded_message(change):
    try:
        medium = medium_from_json(MIRROR | change)
    except HodographError as error:
        assert describe(error.notice)
    else:
        assert np.isfinite(medium.velocity(np.ones(3)))

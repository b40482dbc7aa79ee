import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, refused
from hodograph.formats.opening import open_jobs
from hodograph.formats.projects.hodo import read_project, write_project
from hodograph.survey.project import Curve, Layer, Parameters, Project, Seafloor, StrayCell

FROZEN = Path(__file__).with_name("version-1.hodo")
"""Written by release 1.0. Never edit it: a later format gets a fixture of its own."""

HEAD = {"format": "hodograph-project", "version": 1}

numbers = st.floats(-1e9, 1e9)
json_values = st.recursive(
    st.none() | st.booleans() | st.integers(-5, 5) | st.floats(-1e300, 1e300) | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=3),
    max_leaves=8,
)


@st.composite
def curves(draw):
    rows = draw(st.lists(st.integers(0, 50), unique=True, max_size=6).map(sorted))
    x, t, error, excluded = (
        draw(st.lists(values, min_size=len(rows), max_size=len(rows)))
        for values in (numbers, numbers, st.floats(0, 9), st.booleans())
    )
    stray = draw(
        st.lists(st.builds(StrayCell, st.integers(51, 60), st.integers(0, 1), st.text()), max_size=2)
    )
    return Curve(x, t, error, excluded, rows, tuple(stray), draw(st.booleans()), draw(st.text()))


def test_the_frozen_version_1_file_opens_whole():
    stray = (StrayCell(1, 0, "3.7"), StrayCell(1, 1, "#N/A"))
    assert read_project(FROZEN) == Project(
        title="Профиль 1 · Tuyến 1",
        refracted=(
            Curve([3, 4.5, 7], [0.2, 0.7, 1.4], [0.01, 0, 0.03], [0, 1, 0], [0, 2, 3], stray, name="Pg"),
            Curve(),
        ),
        reflected=(Curve([5, 6], [2, 2.1], enabled=False),),
        known_layers=(Layer(0.4, 1.8, 2.2),),
        seafloor=Seafloor([0, 10], [0.2, 0.5]),
        parameters=Parameters(
            geometry="sphere-km",
            source_x=2.5,
            source_z=-0.1,
            inflection_x="auto",
            surface_velocity=2.4,
            water_velocity=1.48,
            input_reduction_velocity=6,
            display_reduction_velocity=None,
            method="x",
            refine=False,
            waveguide_after=(1,),
            waveguide_min_velocity=3.5,
            auto_split=True,
            robust=True,
            smoothing=-1.5,
            compute_reflections=False,
        ),
        extras={"units": {"length": "m", "time": "ms"}, "a_later_tool": {"values": [1, None, "два"]}},
    )


def test_saving_the_frozen_file_again_loses_nothing(tmp_path):
    write_project(read_project(FROZEN), tmp_path / "again.hodo")
    assert json.loads((tmp_path / "again.hodo").read_bytes()) == json.loads(FROZEN.read_bytes())


@given(st.text(), st.lists(curves(), max_size=3), st.lists(curves(), max_size=2), json_values)
def test_any_project_comes_back_equal(write, title, refracted, reflected, extra):
    project = Project(title, tuple(refracted), tuple(reflected), extras={"tool": extra})
    path = write("any.hodo", "")
    write_project(project, path)
    assert read_project(path) == project


def test_keys_that_say_nothing_are_not_written(tmp_path):
    write_project(Project(refracted=(Curve([1], [2]),)), tmp_path / "a.hodo")
    assert json.loads((tmp_path / "a.hodo").read_bytes()) == HEAD | {"refracted": [{"x": [1], "t": [2]}]}


def test_an_empty_sea_floor_still_makes_the_survey_marine(tmp_path):
    write_project(Project(seafloor=Seafloor([], [])), tmp_path / "a.hodo")
    assert read_project(tmp_path / "a.hodo").seafloor == Seafloor([], [])


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        ({"version": 2}, "hodo_too_new", ["version 2"]),
        ({"version": "1"}, "hodo_bad_version", []),
        ({"format": "other"}, "hodo_not_project", []),
        ({"parameters": {"method": "t"}}, "parameter_not_method", []),
        ({"refracted": [{}, {"x": [1, "2"], "t": [2, 3]}]}, "hodo_not_number", ["refracted[1].x[1]"]),
        ({"refracted": [{"x": [True], "t": [2]}]}, "hodo_not_number", []),
        ({"reflected": [{"x": [1, 2], "t": [2]}]}, "hodo_in_key", ["reflected[0]", "“t”"]),
        ({"refracted": [{"x": [1], "t": [2], "excluded": [1]}]}, "hodo_not_indices", ["excluded"]),
        ({"refracted": [{"x": [1], "t": [2], "rows": [10**9]}]}, "hodo_not_indices", ["rows"]),
        ({"refracted": [{"stray": [[0, 2, "a"]]}]}, "hodo_bad_stray", []),
        ({"known_layers": [{"thickness": 1, "v_top": 2}]}, "hodo_not_number", ["v_bottom"]),
        (
            {"known_layers": [{"thickness": -1, "v_top": 2, "v_bottom": 2}]},
            "hodo_in_key",
            ["known_layers[0]"],
        ),
        ({"seafloor": {"x": [0], "z": [-1]}}, "hodo_in_key", ["seafloor"]),
        ({"refracted": [{}] * 2001}, "limit_curves", []),
    ],
)
def test_a_faulty_project_is_refused_by_name(write, content, code, words):
    with refused(code, *words):
        read_project(write("a.hodo", json.dumps(HEAD | content)))


@pytest.mark.parametrize(
    ("ending", "code", "words"),
    [
        ('"title": "a",\n"title": "b"}', "json_repeated_key", ["title"]),
        ('"a": NaN}', "json_not_finite", []),
        ('"a": 1e999}', "json_not_finite", []),
        ('"a": ' + "9" * 5000 + "}", "json_not_finite", []),
        ('\n"a": 1\n"b": 2}', "json_syntax", ["line 3"]),
        ('"a": ' + "[" * 100_000, "limit_nesting", []),
    ],
    ids=["repeated", "nan", "overflow", "long", "comma", "deep"],
)
def test_faulty_json_is_refused(write, ending, code, words):
    with refused(code, *words):
        read_project(write("a.hodo", json.dumps(HEAD)[:-1] + ", " + ending))


def test_brackets_in_text_are_not_nesting(write):
    title = '\\"' + "[" * 500
    assert read_project(write("a.hodo", json.dumps(HEAD | {"title": title}))).title == title


def test_a_project_cut_at_any_place_is_called_cut_short(write):
    data = FROZEN.read_bytes().rstrip()
    for length in range(1, len(data), 7):
        with refused("file_cut_short"):
            open_jobs(write("cut.hodo", data[:length]))


def test_slips_at_the_top_level_are_kept_and_pointed_at(write):
    (job,) = open_jobs(write("a.hodo", json.dumps(HEAD | {"paramters": {}, "source_z": 3, "refractor": {}})))
    assert codes(job.notices) == ["hodo_doubtful_key", "hodo_parameter_outside"]
    assert set(job.project.extras) == {"paramters", "source_z", "refractor"}


@given(st.data(), json_values)
def test_any_value_in_any_place_gives_a_project_or_a_message(write, data, junk):
    content = parent = json.loads(FROZEN.read_bytes())
    key = data.draw(st.sampled_from(sorted(content)))
    while isinstance(parent[key], dict | list) and parent[key] and data.draw(st.integers(0, 3)):
        parent = parent[key]
        key = data.draw(st.sampled_from(sorted(parent) if isinstance(parent, dict) else range(len(parent))))
    parent[key] = junk
    path = write("junk.hodo", json.dumps(content))
    if project := answer_or_message(lambda: read_project(path)):
        write_project(project, path)
        assert read_project(path) == project

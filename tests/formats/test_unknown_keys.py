"""Files from a later release, or from another writer, open and lose nothing."""

import json
from dataclasses import replace

import pytest

from formats.helpers import codes
from hodograph.formats.opening import open_jobs
from hodograph.formats.projects.hodo import project_to_json, write_project
from hodograph.survey.project import Curve, Parameters
from hodograph_app.output.export import export
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe

LATER = {
    "format": "hodograph-project",
    "version": 1,
    "parameters": {"source_x": 2, "sorce_z": 1, "anisotropy": {"delta": 0.1}},
    "refracted": [
        {"x": [], "t": []},
        {"x": [], "t": [], "colour": "red"},
        {"x": [3, 4], "t": [1, 2], "amplitude": [9, 8], "colour": "blue"},
    ],
    "known_layers": [{"thickness": 1, "v_top": 2, "v_bottom": 3, "rock": "clay"}],
    "seafloor": {"x": [0, 9], "z": [1, 1], "datum": "LAT"},
}


@pytest.fixture
def job(write):
    return open_jobs(write("later.hodo", json.dumps(LATER)))[0]


def test_each_unknown_key_is_named_once_with_its_place(job):
    assert job.project.parameters == Parameters(source_x=2)
    assert len(codes(job.notices, "warning")) == 6
    texts = [describe(notice) for notice in job.notices]
    assert "“sorce_z” in “parameters”" in texts[0]
    assert "Did you mean “source_z”?" in texts[0]
    assert "“amplitude” in “refracted[2]”" in texts[3]


def test_they_are_saved_where_they_stood(job, tmp_path):
    write_project(job.project, tmp_path / "again.hodo")
    assert json.loads((tmp_path / "again.hodo").read_bytes()) == LATER


def test_they_pass_through_a_workbook(job, tmp_path):
    export(tmp_path / "later.xlsx", job.project, None, Units())
    (back,) = open_jobs(tmp_path / "later.xlsx")
    assert (project_to_json(back.project), back.notices) == (LATER, job.notices)


def test_a_curves_keys_follow_it_until_its_picks_change(job):
    picked = job.project.refracted[2]
    moved = project_to_json(replace(job.project, refracted=(picked, Curve([3, 5], [1, 2]))))
    assert moved["refracted"] == [LATER["refracted"][2], {"x": [3, 5], "t": [1, 2]}]
    edited = project_to_json(replace(job.project, parameters=Parameters(robust=True)))
    assert edited["parameters"] == {"robust": True, "sorce_z": 1, "anisotropy": {"delta": 0.1}}

"""A project that holds a line: its shots, its file, its workbook, and what an earlier release makes of it."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

import hodograph
from hodograph.errors import HodographError, no_progress
from hodograph.formats.opening import open_jobs
from hodograph.formats.options import ReadOptions
from hodograph.formats.picks.rescaling import rescale
from hodograph.formats.picks.sgt_writer import sgt_file
from hodograph.formats.projects.hodo import project_from_json, project_to_json, write_project
from hodograph.formats.tools.refractor import read_spread
from hodograph.survey import shots
from hodograph.survey.line_picks import line_picks
from hodograph.survey.phase import Phase
from hodograph.survey.project import Curve, Parameters, Project, StrayCell
from hodograph_app.output.workbook import export_workbook
from hodograph_app.text.units import Units
from shot_lines import join_shots, positions_of, shots_of
from uneven_ground import channel_line, first_arrivals

WHOLE = ReadOptions(whole_line=True)


def shot(x, **parameters):
    near = Curve(np.round(x + np.array([1, 2, 3]), 9), [0.5, 1.0, 1.5], [0.01, 0.02, 0], [False, True, False])
    far = Curve([x + 8], [2.75], rows=[2], stray=(StrayCell(0, 0, "lost"),), name=f"far {x}")
    echo = Curve([x + 1], [3.5], enabled=False)
    return Project("", (near, far), (echo,), parameters=Parameters(source_x=x, **parameters))


@pytest.fixture
def line():
    joined = join_shots([shot(20.0), shot(0.0, time_shift=0.25), shot(10.0)], [(0, 0.1), (30, 0.4)])
    return shots.with_line(replace(joined, title="Line"), between=(5.0, 15.0), smoothing=0.5)


def test_the_independent_times_agree_with_the_dipping_head_wave():
    x, dip = np.linspace(0, 60, 241), np.radians(4)
    times = first_arrivals(x, np.array([0 * x, -5 - x * np.tan(dip)]), (1.0, 3.0), [0])[0]
    critical = np.arcsin(1 / 3)
    head = 2 * 5 * np.cos(dip) * np.cos(critical) + x * np.sin(critical + dip)
    assert times == pytest.approx(np.minimum(x, head), abs=0.005)  # Bends fall on points 0.25 apart.


def test_a_pick_file_opens_as_one_project_with_every_pick_and_elevation(tmp_path):
    truth = channel_line(shots=4, spacing=10, step=2)
    (path := tmp_path / "slope.sgt").write_bytes(sgt_file(truth))
    (job,) = open_jobs(path, WHOLE)
    assert job.project.title == "slope" and shots.shows_all(job.project)
    found = line_picks(job.project).line
    for name in ("shot_x", "receiver_x", "t", "shot_elevation", "receiver_elevation"):
        assert getattr(found, name) == pytest.approx(getattr(truth, name)), name
    assert [notice.code for notice in job.notices].count("shots_first_arrivals") == 1
    chosen = open_jobs(path, replace(WHOLE, shot=2))[0].project
    assert chosen.parameters.source_x == pytest.approx(0.08) and not shots.shows_all(chosen)
    assert shots.survey_of(chosen) == shots.survey_of(job.project)
    assert [job.project.line for job in open_jobs(path)] == [None] * 4


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.integers(0, 3), min_size=2, max_size=6), st.lists(st.integers(0, 5), max_size=5))
def test_turning_loses_and_reorders_nothing_even_with_shots_at_one_place(xs, turns):
    project = join_shots([shot(float(x), source_z=float(n)) for n, x in enumerate(xs)])
    before = shots_of(project)
    for number in (turn % len(xs) for turn in turns):
        project = project_from_json(project_to_json(shots.turn_to(project, number)))
        assert shots_of(project) == before and project.line.position == number
        assert project.parameters.source_z == before[number].parameters.source_z


def test_shots_are_added_moved_and_removed_in_order_along_the_line(line):
    added = shots.add_shot(line, 5.0)
    assert (positions_of(added), added.line.position, added.refracted) == ([0, 5, 10, 20], 1, ())
    moved = replace(added, parameters=replace(added.parameters, source_x=15.0))
    assert (positions_of(moved), shots.with_line(moved).line.position) == ([0, 10, 15, 20], 2)
    assert shots.survey_of(moved).without_sources([added.line.source]) == shots.survey_of(line)


def test_added_shots_take_on_the_reduction_of_the_line(line):
    host = shot(50.0, input_reduction_velocity=2.0)
    picks = line_picks(shots.add_shots(host, line)).line
    assert picks.t[picks.shot_x < 50] == pytest.approx(line_picks(line).line.t)
    assert positions_of(shots.add_shots(Project(), line)) == [0, 10, 20]


def test_the_lines_picks_know_their_waves_their_cells_and_their_exclusions(line):
    picks = line_picks(line)
    assert picks.phases == {"P1": Phase(), "P2": Phase(layer=1), "P1P": Phase(kind="reflected")}
    assert picks.line.t[:6].tolist() == [0.25, 0.75, 1.25, 2.5, 3.25, 0.5]
    assert picks.line.excluded[:5].tolist() == [False, True, False, False, True]
    assert picks.line.shot_elevation[5] == pytest.approx(0.2)
    survey = shots.survey_of(line)
    assert survey.locate(picks.ids[8]) == (survey.sources[1].id, Phase(layer=1), 0)
    changed = line_picks(shots.in_view(line, survey.with_excluded(picks.ids[[0, 8, 12]], True)))
    assert np.flatnonzero(changed.line.excluded != picks.line.excluded).tolist() == [0, 8, 12]
    assert line_picks(shots.turn_to(replace(line, title="Other"), 1)) == picks != changed


def test_one_shot_that_is_not_split_has_the_whole_line_split_anew():
    picks = line_picks(join_shots([shot(0.0), shot(9.0, auto_split=True)]))
    assert set(picks.phases) == {"P1", "P1P"} and picks.settings.parameters.auto_split


def test_other_units_scale_the_whole_line(line):
    scaled = rescale(line, 0.001, 1.0).line
    assert [other.source_x for other in scaled.others] == [0, 0.01]
    assert scaled.others[1].refracted[1].x == pytest.approx([0.018])
    assert scaled.surface[1] == pytest.approx((0.03, 0.0004))


def test_a_release_that_knows_no_lines_finds_one_whole_shot_and_keeps_the_rest(line):
    data = project_to_json(line)
    assert data["version"] == 1
    rest = data.pop("line_of_shots")
    assert project_from_json(data) == replace(line, line=None)
    data["refracted"][0]["t"][0] = 0.625
    again = project_from_json(data | {"line_of_shots": rest | {"later": [1]}})
    assert again.line.others == line.line.others and again.refracted[0].t[0] == 0.625
    assert project_to_json(again)["line_of_shots"]["later"] == [1]


@pytest.mark.parametrize(
    ("damage", "key"),
    [
        ({"other_shots": [{"source_x": "far"}]}, "other_shots[0]"),
        ({"other_shots": [{"refracted": [{"x": [1], "t": ["a"]}]}]}, "other_shots[0].refracted[0].t[0]"),
        ({"surface": {"x": [1, 2], "elevation": [1]}}, "surface"),
        ({"between": [1]}, "between"),
        ({"smoothing": 9}, "smoothing"),
    ],
)
def test_a_damaged_line_is_refused_by_its_place(damage, key):
    with pytest.raises(HodographError) as refusal:
        project_from_json({"line_of_shots": damage})
    assert refusal.value.notice.values["key"] == f"line_of_shots.{key}"


def test_a_saved_line_gives_its_line_and_any_of_its_shots(line, tmp_path):
    write_project(line, path := tmp_path / "line.hodo")
    assert hodograph.load(path) == line
    assert hodograph.load_line(path) == line_picks(line).line
    assert [notice.code for notice in open_jobs(path)[0].notices] == ["project_one_of_line"]
    (job,) = open_jobs(path, ReadOptions(shot=1))
    assert job.project.parameters.source_x == 10 and not job.notices
    assert len(json.loads(path.read_text())["line_of_shots"]["other_shots"]) == 2


def test_the_workbook_holds_the_line_and_edits_in_it_count(line, tmp_path):
    export_workbook(path := tmp_path / "line.xlsx", line, None, Units("m", "ms"), no_progress)
    assert hodograph.load(path) == line
    book = load_workbook(path)
    book["Other shots"]["B1"], book["Other shots"]["B4"], book["Ground"]["B2"] = 500, 450, 120
    book.save(path)
    edited = hodograph.load(path).line
    assert (edited.others[0].source_x, edited.others[0].refracted[0].t[0]) == (0.5, 0.45)
    assert edited.surface[0] == (0, 0.12)
    book["Other shots"].delete_cols(5, 2)
    book.save(path)
    with pytest.raises(HodographError, match="exported_shots_changed"):
        hodograph.load(path)


@pytest.mark.parametrize("name", ["version-1-line.hodo", "version-1-line.xlsx"])
def test_a_line_saved_by_release_1_1_opens_whole(name, tmp_path):
    project = hodograph.load(Path(__file__).with_name(name))
    saved = [shot(0.0, time_shift=0.25), shot(10.0, source_z=0.5), shot(20.0)]
    for found, given_shot in zip(shots_of(project), saved, strict=True):
        assert (found.refracted, found.reflected) == (given_shot.refracted, given_shot.reflected)
        assert found.parameters == given_shot.parameters
        assert found.shear.refracted == (Curve([found.parameters.source_x + 2], [1.75]),)
    view = project.line
    assert (view.position, view.together, view.between, view.smoothing) == (2, True, (5, 15), 0.5)
    assert view.surface == ((0, 0.1), (30, 0.4)) and [other.source_x for other in view.others] == [0, 10]
    assert [shot.right for shot in read_spread(Path(__file__).with_name(name))[0].shots] == [
        None,
        (2.5,),
        None,
    ]
    write_project(project, tmp_path / "again.hodo")
    assert hodograph.load(tmp_path / "again.hodo") == project


def test_records_depths_and_shots_without_a_place_are_saved(line, tmp_path):
    survey = shots.survey_of(line)
    first, second, third = survey.sources
    changed = [replace(first, name="=2001", depth=0.5), replace(second, x=0.0), replace(third, placed=False)]
    project = shots.in_view(line, survey.with_sources(changed), second.id)
    write_project(project, tmp_path / "a.hodo")
    export_workbook(tmp_path / "a.xlsx", project, None, Units("m", "ms"), no_progress)
    for name in ("a.hodo", "a.xlsx"):
        assert list(shots.survey_of(hodograph.load(tmp_path / name)).sources) == changed

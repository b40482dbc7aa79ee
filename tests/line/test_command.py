"""`hodograph line`, and the files that hold a section or a line's picks."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from hodograph.formats.models.section_files import section_table, surfer_grid, vtk_grid
from hodograph.formats.picks.sgt_writer import sgt_file
from line import grounds


@pytest.fixture
def picks(tmp_path):
    line = grounds.noisy(grounds.dipping_line())
    path = tmp_path / "line.sgt"
    path.write_bytes(sgt_file(replace(line, t=line.t + 0.004 * (line.shot_x == grounds.SHOTS[1]))))
    return path


def test_json_of_a_stretch_given_in_metres(command, picks):
    done = command("line", picks, "--json", "--uncertainty", "--between", 0, 61)
    (data,) = done.objects
    section, line = data["section"], hodograph.load_line(picks)
    assert data["picks"] == ((line.shot_x + line.receiver_x) / 2 <= 0.061).sum()
    assert (
        np.shape(section["v"]) == np.shape(section["covered"]) == (len(section["x"]), len(section["depth"]))
    )
    assert (np.diff(section["x"]) > 0).all()
    assert (np.diff(section["depth"]) > 0).all()
    assert data["shots"][1]["delay"] == pytest.approx(0.004, abs=0.0004)
    assert data["mean"]["strata"][0]["z_bottom"] == pytest.approx(grounds.bedrock_depth(0.03), rel=0.06)
    assert {"models", "band", "warnings", "verdict"} <= data["mean"].keys()
    assert len(data["warnings"]) == 1
    assert "shot at 16 m" in done.err


def test_one_shot_is_sent_to_invert(command, tmp_path):
    (tmp_path / "one.sgt").write_bytes(sgt_file(grounds.dipping_line(grounds.SHOTS[:1])))
    done = command("line", "one.sgt", "--language", "ru")
    assert done.code == 2
    assert "«hodograph invert»" in done.err


def test_picks_survive_an_sgt_file(tmp_path):
    line = grounds.gradient_line()
    line = replace(line, error=line.t / 50, excluded=np.arange(len(line)) == 5)
    (tmp_path / "a.sgt").write_bytes(sgt_file(line))
    read, kept = hodograph.load_line(tmp_path / "a.sgt"), line[line.used]
    for name in ("shot_x", "receiver_x", "t", "error", "shot_elevation", "receiver_elevation"):
        assert getattr(read, name) == pytest.approx(getattr(kept, name), abs=1e-9)


def assert_true_velocities(x, elevation, velocity):
    """All three in metres."""
    assert (
        np.abs(np.log(velocity / 1000 / grounds.gradient_velocity(x / 1000, elevation / 1000))).mean() < 0.03
    )


def test_table_of_the_section(graded):
    head, *rows = section_table(graded.section, 1000).decode().splitlines()
    assert head == "x_m,elevation_m,velocity_m_s,depth_m"
    assert len(rows) == graded.section.covered.sum()
    assert_true_velocities(*np.loadtxt(rows, delimiter=",").T[:3])


def test_surfer_grid_runs_by_rows_from_the_lowest(graded):
    tag, across, up, *numbers = surfer_grid(graded.section, 1000).decode().split()
    limits, values = np.array(numbers[:6], float), np.array(numbers[6:], float).reshape(int(up), int(across))
    x, elevation = np.meshgrid(np.linspace(*limits[:2], int(across)), np.linspace(*limits[2:4], int(up)))
    known = values < 1e38
    assert (tag, values[known].min(), values[known].max()) == ("DSAA", *limits[4:])
    assert not known[elevation > 1000 * grounds.hills(x / 1000) + 0.05].any()
    assert_true_velocities(x[known], elevation[known], values[known])


def test_vtk_grid_has_a_value_for_each_point(graded):
    words = vtk_grid(graded.section, 1000).decode().split()
    count = int(words[words.index("POINTS") + 1])
    points = np.array(words[words.index("POINTS") + 3 :][: 3 * count], float).reshape(-1, 3)
    velocity, covered = (
        np.array(words[words.index(name) + 4 :][:count], float) for name in ("velocity", "covered")
    )
    across = int(words[words.index("DIMENSIONS") + 1])
    assert (np.diff(points[:across, 0]) > 0).all()
    assert_true_velocities(*points[covered == 1, :2].T, velocity[covered == 1])

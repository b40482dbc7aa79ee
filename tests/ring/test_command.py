import json

import numpy as np
import pytest
from PySide6.QtGui import QImage

from hodograph.formats.projects.hodo import write_project
from hodograph.survey.project import Project
from hodograph.tools.anomaly import GaussianAnomaly
from hodograph_app.cli import main
from ring.surveys import fans, timed

TRUTH = GaussianAnomaly(0.003, (10.2, 4.9, 0.1), (0.5, 0.4, 0.3)).value
TABLE = timed(fans([0.5, 1.0], centre=(10, 5)), 2, 0.8, TRUTH).table
HEADER = "source_x,source_y,receiver_x,receiver_y,t"


def run(capsys, tmp_path, *flags, table=TABLE, header=HEADER):
    path = tmp_path / "vòng кольцо.csv"
    np.savetxt(path, table, "%.12g", ",", header=header, comments="")
    code = main(["ring", str(path), *map(str, flags)])
    return code, *capsys.readouterr()


@pytest.mark.parametrize(
    ("flags", "table", "header"),
    [
        (["--velocity", 2], TABLE, HEADER),
        (["--velocity", 2], TABLE, ""),
        (["--velocity", 2], TABLE[:, [4, 0, 2, 1, 3]], "t,source_x,receiver_x,source_y,receiver_y"),
        (["--velocity", 2000, "--units", "m,ms", "--tolerance", 5], 1000 * TABLE, HEADER),
    ],
)
def test_json_gives_the_nodes_in_kilometres(capsys, tmp_path, flags, table, header):
    code, out, _ = run(capsys, tmp_path, "--json", "--gradient", 0.8, *flags, table=table, header=header)
    data = json.loads(out)
    x, y, z, v = (np.array(data[key]) for key in "xyzv")
    true = TRUTH(np.c_[x, y, z])
    assert (code, data["warnings"]) == (0, [])
    assert np.hypot(x - 10, y - 5).max() < 1
    assert np.linalg.norm(v - 2 - 0.8 * z - true) < 0.01 * np.linalg.norm(true)
    assert [ring["radius"] for ring in data["rings"]] == pytest.approx([0.5, 1.0])


def test_a_project_gives_its_saved_chords_and_background(capsys, tmp_path):
    work = {"chords": TABLE.tolist(), "background": "typed", "velocity": 2, "gradient": 0.81}
    write_project(Project(extras={"ring": work}), tmp_path / "work.hodo")
    assert main(["ring", str(tmp_path / "work.hodo"), "--json", "--velocity", "2.01"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["velocity"], data["gradient"], len(data["rings"])) == (2.01, 0.81, 2)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": "hodograph-project", "version": 1}', "holds no work for this tool"),
        ("2\n#x y\n0 0\n5 0\n1\n#s g t\n1 2 0.01\n", "is not a plain table"),
        (HEADER, "needs the columns source_x, source_y"),
    ],
)
def test_files_of_other_kinds_are_named_as_such(capsys, tmp_path, text, words):
    (tmp_path / "file").write_text(text, "utf-8")
    assert main(["ring", str(tmp_path / "file")]) == 2
    assert words in capsys.readouterr().err


def test_the_rounding_of_the_table_is_no_cause_for_a_warning(capsys, tmp_path):
    table = timed(fans([1.0]), 2, 0.8, lambda points: 0 * points[..., 0]).table.round(8)
    table[:, 4] += 1e-8 * np.sin(40 * table[:, 0]) + 8e-9
    _, out, _ = run(capsys, tmp_path, "--json", "--velocity", 2, "--gradient", 0.8, table=table)
    assert json.loads(out)["codes"] == ["ring_only_noise"]


def test_a_skipped_row_does_not_shift_the_rows_that_messages_name(capsys, tmp_path):
    table = TABLE.copy()
    table[3, 4], table[40, 4] = np.nan, table[40, 4] + 0.05
    _, out, _ = run(capsys, tmp_path, "--json", "--velocity", 2, "--gradient", 0.8, table=table)
    assert json.loads(out)["rings"][0]["blunders"] == [41]


def test_iterating_is_a_flag(capsys, tmp_path):
    _, out, err = run(capsys, tmp_path, "--json", "--velocity", 2, "--gradient", 0.8, "--iterate")
    assert json.loads(out)["iterations"] >= 1
    assert "Fewer than three rings" in err


def test_out_writes_the_report_the_nodes_and_the_pictures(qapp, capsys, tmp_path):
    code, out, err = run(capsys, tmp_path, "--out", tmp_path / "out", "--language", "ru")
    files = {path.name.removeprefix("vòng кольцо-"): path for path in (tmp_path / "out").iterdir()}
    assert code == 0
    assert "2 кольца" in out
    assert "Фон подобран" in err
    assert "Фон подобран" in files["report.txt"].read_text("utf-8-sig")
    assert np.loadtxt(files["values.csv"], delimiter=",", skiprows=1).shape == (632, 8)
    for name in ("map-1", "map-2", "coverage-2", "residuals-1", "section"):
        assert QImage(str(files[f"{name}.png"])).width() > 1000


@pytest.mark.parametrize(
    ("flags", "table", "header", "words"),
    [
        (["--gradient", 0], TABLE, HEADER, "gradient B above zero"),
        ([], TABLE[:4], HEADER, "Only 4 chords are usable"),
        ([], TABLE[:, [0, 2, 4]], "source_x,receiver_x,t", "source_y"),
        (["--velocity", 2, "--gradient", 0.8], TABLE * [1, 1, 1, 1, 1000], HEADER, "units"),
    ],
)
def test_bad_input_exits_with_2_and_names_the_cause(capsys, tmp_path, flags, table, header, words):
    code, out, err = run(capsys, tmp_path, *flags, table=table, header=header)
    assert (code, out) == (2, "")
    assert words in err

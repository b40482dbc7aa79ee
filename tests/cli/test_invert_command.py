import io
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from openpyxl import Workbook

import hodograph
from hodograph.formats.projects.hodo import write_project
from hodograph.formats.projects.inv import write_inv
from hodograph.survey.project import Curve
from hodograph_app.cli import main
from output import surveys

X = np.linspace(1, 30, 30)
T = surveys.gradient_times(X)


def velocity_at(found, depth):
    layer = next(layer for layer in found["models"][0]["layers"] if layer["z_bottom"] > depth)
    return np.interp(depth, [layer["z_top"], layer["z_bottom"]], [layer["v_top"], layer["v_bottom"]])


def assert_is_the_gradient(found, scale=1.0):
    assert velocity_at(found, 4 * scale) == pytest.approx(surveys.V0 + 4 * surveys.GRADIENT, rel=0.01)


def write(name, text, encoding="utf-8"):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding)
    return name


@pytest.fixture
def no_pictures(monkeypatch):
    """Pictures take seconds, and one test draws them."""
    monkeypatch.setattr("hodograph_app.output.pictures.save_pictures", lambda *_: [])


def test_json_holds_the_model_without_gaps(command, project_file):
    done = command("invert", project_file, "--json")
    [found] = done.objects
    layers = found["models"][0]["layers"]
    assert done.code == 0
    assert [layer["z_top"] for layer in layers] == [0, *(layer["z_bottom"] for layer in layers[:-1])]
    assert velocity_at(found, 1.98) == pytest.approx(surveys.V1, rel=0.005)
    assert velocity_at(found, 2.02) == pytest.approx(surveys.V2, rel=0.005)
    assert (found["source_depth"], found["waveguides"], found["warnings"]) == (0, [], [])
    assert found["rms"] < 1e-3 and "band" not in found


def test_uncertainty_adds_a_band_around_the_model(command):
    noise = np.random.default_rng(1).normal(0, 0.01, len(X))
    table = write("noisy.txt", surveys.table_text(X, T + noise))
    [found] = command("invert", table, "--json", "--uncertainty").objects
    low, high = (np.interp(4, found["band"]["z"], found["band"][key]) for key in ("v_low", "v_high"))
    assert 2.7 < low < velocity_at(found, 4) < high < 3.3


def test_without_json_a_summary_is_printed_and_the_tables_on_request(command, project_file):
    assert "Layers" in (summary := command("invert", project_file).out) and "Table 1" not in summary
    assert "Table 1" in command("invert", project_file, "--report").out


def test_a_site_survey_in_metres_is_returned_in_km_and_reported_in_metres(command):
    table = write("site.tsv", surveys.table_text(X * 2, T * 2))
    assert_is_the_gradient(*command("invert", table, "--units", "m,ms", "--json").objects, scale=0.002)
    assert "m/s" in command("invert", table, "--units", "m,ms").out.split()


def test_flags_are_in_the_users_units_and_replace_the_files_parameters(command):
    table = write("shifted.tsv", surveys.table_text(100 - X, T - X / 8))
    flags = ("--units", "m,ms", "--source-x", "100", "--input-reduction-velocity", "8000")
    [found] = command("invert", table, "--json", *flags).objects
    assert_is_the_gradient(found, scale=0.001)
    assert "units_absurd" not in found["codes"]


def test_degrees_are_not_mistaken_for_wrong_units(command):
    angle = np.linspace(2, 40, 20)
    chord = 2 * 6371 * np.sin(np.radians(angle) / 2)
    table = write("sphere.tsv", surveys.table_text(angle, chord / 8))
    [found] = command("invert", table, "--json", "--geometry", "sphere-deg").objects
    assert velocity_at(found, 200) == pytest.approx(8, rel=0.005)
    assert "units_absurd" not in found["codes"]


def test_known_layers_and_the_sea_floor_come_from_tables(command):
    table = write("picks.tsv", surveys.table_text(X, T))
    layers, floor = write("layers.txt", "0.1\t1.0\t1.2\n"), write("floor.txt", "0\t0.05\n40\t0.05\n")
    assert command("export", table, "a.hodo", "--known-layers", layers, "--seafloor", floor).code == 0
    project = hodograph.load("a.hodo")
    assert project.known_layers == surveys.model((0.1, 1.0, 1.2)).layers
    assert (project.seafloor.x.tolist(), project.seafloor.z.tolist()) == ([0, 40], [0.05, 0.05])


def test_robust_lists_the_blunder_by_its_row(command):
    table = write("blunder.tsv", surveys.table_text(X, T + 3 * (X == 12)))
    [found] = command("invert", table, "--json", "--robust").objects
    assert (12, 12) in [(pick["row"], pick["x"]) for pick in found["outliers"]]
    assert_is_the_gradient(found)


def test_columns_encoding_and_decimal_mark_can_be_stated(command):
    rows = "".join(
        f"Ст{n};{t:.6f};{x:.3f}\n".replace(".", ",") for n, (x, t) in enumerate(zip(X, T, strict=True))
    )
    flags = ("--columns", "skip,t,x", "--encoding", "cp866", "--decimal", "comma")
    assert_is_the_gradient(*command("invert", write("odd.csv", rows, "cp866"), "--json", *flags).objects)


def test_a_sheet_can_be_chosen(command):
    book = Workbook()
    for page, speed in ((book.active, 2), (book.create_sheet("Профиль 2"), 1)):
        for row in zip(X, T / speed, strict=True):
            page.append(row)
    book.save("book.xlsx")
    assert_is_the_gradient(*command("invert", "book.xlsx", "--sheet", "Профиль 2", "--json").objects)


def test_shot_side_and_phases_can_be_chosen(command):
    lines = ["shot_x,receiver_x,t,phase"]
    for shot, side, phase, times in (
        (0, 1, "Pg", T / 2),
        (50, 1, "Pg", T / 3),
        (50, -1, "Pg", T),
        (50, -1, "S", 2 * T),
    ):
        lines += [f"{shot},{shot + side * x},{t},{phase}" for x, t in zip(X, times, strict=True)]
    flags = ("--shot", "2", "--side", "left", "--phases", "Pg=1")
    assert_is_the_gradient(*command("invert", write("line.csv", "\n".join(lines)), "--json", *flags).objects)


def test_each_job_of_an_inv_file_gets_a_line_and_its_own_files(command, no_pictures):
    write_inv([surveys.two_layers(), surveys.gradient()], "jobs.inv")
    done = command("invert", "jobs.inv", "--json", "--out", "out")
    assert [found["title"] for found in done.objects] == ["Two layers", "Gradient"]
    assert {"jobs-1.OUT", "jobs-2.OUT", "VZ1.DAT", "VZ2.DAT"} <= {path.name for path in Path("out").iterdir()}
    assert_is_the_gradient(*command("invert", "jobs.inv", "--json", "--job", "2").objects)
    assert "no job 3" in command("invert", "jobs.inv", "--job", "3").err


def test_a_batch_goes_on_past_bad_files_and_keeps_namesakes_apart(command, no_pictures):
    files = [
        write("a/line.txt", surveys.table_text(X, T)),
        write("empty.txt", ""),
        "absent.hodo",
        write("b/LINE.txt", surveys.table_text(X, T / 2)),
    ]
    done = command("invert", *files, "--json", "--out", "out")
    assert done.code == 2
    assert [Path(found["file"]) for found in done.objects] == [Path(files[0]), Path(files[3])]
    assert "[4/4]" in done.err
    assert done.err.endswith("2 failed.\n  Failed: empty.txt\n  Failed: absent.hodo\n")
    surface = [np.loadtxt(f"out/{name}/VZ1.DAT")[0, 0] for name in ("line", "LINE-2")]
    assert surface == pytest.approx([2, 4], rel=0.01)


def test_a_batch_survives_a_fault_of_our_own(command, project_file, monkeypatch):
    invert = hodograph.invert
    monkeypatch.setattr(hodograph, "invert", lambda p, **k: invert(p, **k) if p.reflected else 1 / 0)
    done = command("invert", write("a.txt", surveys.table_text(X, T)), project_file, "--json")
    assert (done.code, len(done.objects)) == (1, 1)
    assert "ZeroDivisionError" in done.err and "Traceback" not in done.err


def test_wildcards_work_where_the_shell_leaves_them(command):
    for name in ("[1] a.txt", "[1] b.txt"):
        write(name, surveys.table_text(X, T))
    assert [found["file"] for found in command("invert", "[1] *.txt", "--json").objects] == [
        "[1] a.txt",
        "[1] b.txt",
    ]


def test_results_never_replace_the_input(command, no_pictures):
    text = surveys.table_text(X, T)
    for name in ("TME1.DAT", "picks.txt"):
        assert command("invert", write(name, text), "--out", ".").code == 0
        assert Path(name).read_text("utf-8") == text
    assert Path("TME1/TME1.DAT").exists()


def test_a_refusal_names_the_file_and_exits_with_2(command):
    project = surveys.two_layers()
    slower = Curve(project.refracted[1].x, project.refracted[1].x / 2)
    write_project(replace(project, refracted=(project.refracted[0], slower), reflected=()), "slow.hodo")
    done = command("invert", "slow.hodo", "--json", "--language", "ru")
    assert (done.code, done.out) == (2, "")
    assert "slow.hodo: Ошибка" in done.err and "км/с" in done.err


def test_an_output_folder_that_is_a_file_gets_a_message(command, project_file):
    done = command("invert", project_file, "--out", write("taken", "x"))
    assert done.code == 2 and "taken" in done.err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("invert", "FILE"),
        ("invert a --units feet", "feet"),
        ("invert a --units m,km", "m,km"),
        ("invert a --source-x nan", "nan"),
        ("invert a --shot 0", "--shot"),
        ("invert a --language de", "de"),
        ("invert a --jso", "--jso"),
        ("invert two.hodo --water-velocity 0", "water_velocity"),
        ("invert two.hodo --phases Pg", "Pg"),
        ("invret two.hodo", "not a command"),
        ("invret two.hodo --json", "not a command"),
    ],
)
def test_bad_flags_exit_with_2_and_name_the_cause(command, project_file, words, cause):
    done = command(*words.split())
    assert (done.code, done.out) == (2, "")
    assert cause in done.err.splitlines()[-1]


@pytest.mark.parametrize("name", ["", "invert", "export", "refractor", "ring", "timefield"])
@pytest.mark.parametrize(("language", "word"), [("ru", "использование"), ("vi", "cách dùng")])
def test_help_is_translated(command, name, language, word):
    done = command("--language", language, *name.split(), "--help")
    assert done.code == 0 and done.out.startswith(f"{word}: hodograph {name}")
    assert " the " not in done.out


def test_argparses_own_errors_are_translated(command):
    assert "аргумент --out: нужно одно значение" in command("invert", "--language=ru", "a", "--out").err


def test_version(command):
    assert command("--version").out == f"Hodograph {hodograph.__version__}\n"


def test_a_file_and_a_language_reach_the_window(command, monkeypatch):
    monkeypatch.setattr(
        "hodograph_app.window.application.run", lambda *given: print(given[0].name, given[1]) or 0
    )
    assert command("a b.inv", "--language", "vi").out == "a b.inv vi\n"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux may have no display")
def test_no_display_gets_a_message(command, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    assert (done := command()).code == 2 and "no display" in done.err


def test_a_windowed_build_has_no_streams(project_file, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["invert", str(project_file), "absent"]) == 2
    assert main(["invert", str(project_file)]) == 0


@pytest.mark.parametrize("is_terminal", [True, False])
def test_a_code_page_without_our_letters(project_file, monkeypatch, is_terminal):
    raw = type("Raw", (io.BytesIO,), {"isatty": lambda _: is_terminal})()
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(raw, "cp437"))
    monkeypatch.setattr(sys, "stderr", sys.stdout)
    assert main(["invert", str(project_file), "--language", "ru"]) == 0
    assert ("Слои".encode() in raw.getvalue()) != is_terminal
    assert (b"%\r" in raw.getvalue()) == is_terminal, "progress is for terminals only"


def test_out_draws_pictures_with_no_display(project_file, tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    out = tmp_path / "Разрез số 1"
    words = ["-m", "hodograph_app", "invert", project_file, "--out", out, "--language", "vi"]
    done = subprocess.run([sys.executable, *words], env=environment, capture_output=True, timeout=120)
    assert done.returncode == 0, done.stderr
    names = {path.name for path in out.iterdir()}
    assert names >= {"two.OUT", "two.ANG", "TME1.DAT", "TMS1.DAT", "VZ1.DAT", "UZ1.DAT", "two-report.txt"}
    assert [path.read_bytes()[1:4] for path in out.glob("*.png")][:3] == [b"PNG"] * 3
    assert "Các lớp" in (out / "two-report.txt").read_text("utf-8-sig")

"""Reading spreads, saving them, and the command."""

import json
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import QImage

from hodograph.errors import HodographError
from hodograph.formats.projects.hodo import write_project
from hodograph.formats.tools.refractor import read_spread
from hodograph.formats.tools.refractor_work import REFRACTOR_WORK
from hodograph.survey.project import Project
from hodograph.tools.refractor.spread import Spread
from hodograph_app.cli import main
from hodograph_app.text.numbers import with_error
from refractor.fermat import depth
from refractor.surveys import RECEIVERS, three_layers, two_layers

SURVEY = two_layers(dip=-6)


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *flags, name="picks.txt"):
        if text is not None:
            (tmp_path / name).write_text(text, encoding="utf-8")
        code = main(["refractor", str(tmp_path / name), *flags])
        printed = capsys.readouterr()
        return (
            json.loads(printed.out) if code == 0 and "--json" in flags else (code, printed.out, printed.err)
        )

    return run


def assert_answer(data, survey=SURVEY):
    assert data["velocities"] == pytest.approx(survey.velocities, rel=1e-3)
    assert data["dip_deg"] == pytest.approx(survey.boundaries[0][1], rel=1e-3)
    assert data["depths"] == pytest.approx(depth(survey.boundaries[0], [0, 0.12]), rel=1e-3)


@pytest.mark.parametrize(("scale", "flags"), [(1, ()), (1000, ("--units", "m,ms"))])
def test_a_shuffled_table_in_either_units(run, scale, flags):
    survey = three_layers()
    head, *rows = survey.table(scale).splitlines()
    assert_answer(
        run("\n".join([head, *np.random.default_rng(0).permutation(rows)]), "--json", *flags), survey
    )


def test_column_pairs_take_positions_from_headings_or_the_flag(run):
    text = SURVEY.pairs()
    assert_answer(run("Shot at x = 0\t\tx=0,12\t\n" + text, "--json"))
    assert_answer(run(text, "--json", "--shots", "0", "0.12"))
    assert_answer(run(text + "0\t0\t0.12\t0\n", "--json"))
    code, _, message = run(text)
    assert code == 2
    assert "Shot 1 has no position" in message


def test_an_sgt_file_brings_its_elevations(run):
    index = {round(x, 6): number for number, x in enumerate(RECEIVERS, 1)}
    lines = ["25", "#x y", *(f"{1000 * x:g} 310" for x in RECEIVERS), "48", "#s g t"]
    for shot, x, t in zip(SURVEY.shot_x, SURVEY.x, SURVEY.t, strict=True):
        lines.append(f"{index[round(shot, 6)]} {index[round(x, 6)]} {t:.8f}")
    data = run("\n".join(lines), "--json", name="line.sgt")
    assert_answer(data)
    assert data["refractors"][0]["plus_minus"]["surface"] == pytest.approx([0.31] * 25)


def test_reflections_in_a_tx_file_are_excluded(tmp_path):
    lines = []
    for shot, side in ((0, 1), (120, -1)):
        lines.append(f"{shot:10.3f}{side:10.3f}{0:10.3f}{0:10d}")
        mine = SURVEY.shot_x * 1000 == shot
        rows = [*zip(1000 * SURVEY.x[mine], 1000 * SURVEY.t[mine], SURVEY.wave[mine] + 1, strict=True)]
        rows += [(shot + side * offset, np.hypot(offset, 24) / 0.8, 7) for offset in range(2, 40, 4)]
        lines += [f"{x:10.3f}{t:10.3f}{0.05:10.3f}{phase:10d}" for x, t, phase in rows]
    (tmp_path / "tx.in").write_text("\n".join([*lines, f"{0:10.3f}" * 3 + f"{-1:10d}"]), encoding="ascii")
    spread, notices = read_spread(tmp_path / "tx.in")
    assert [(shot.x, len(shot.curve), len(shot.curve.used)) for shot in spread.shots] == [
        (0, 34, 24),
        (120, 34, 24),
    ]
    assert "refractor_reflections" in [notice.code for notice in notices]


def test_s_first_arrivals_are_used_and_labelled(run):
    text = SURVEY.phases(Sg=2)
    data = run(text, "--json")
    assert (data["wave"], data["velocities"]) == ("S", pytest.approx([0.4, 1.3], rel=1e-4))
    assert "Vs = 0.4000" in run(text)[1]


def test_p_and_s_in_one_file_are_never_mixed(run):
    text = SURVEY.phases(Pg=1, Sg=2)
    data = run(text, "--json")
    assert_answer(data)
    assert data["wave"] == "P"
    assert "refractor_both_waves" in data["codes"]
    assert "refractor_reflections" not in data["codes"]
    assert run(text, "--json", "--wave", "S")["velocities"] == pytest.approx([0.4, 1.3], rel=1e-4)


def test_headings_tell_s_pairs_from_p_pairs(run):
    p = np.loadtxt(SURVEY.pairs().splitlines()[1:])
    rows = "\n".join("\t".join(map(str, row)) for row in np.hstack([p, p * [1, 2, 1, 2]]))
    text = "Pg x = 0\t\tPg x = 0.12\t\tSg x = 0\t\tSg x = 0.12\t\n" + "X\tT\t" * 3 + "X\tT\n" + rows
    assert_answer(run(text, "--json"))
    assert run(text, "--json", "--wave", "s")["velocities"] == pytest.approx([0.4, 1.3], rel=1e-4)


@pytest.mark.parametrize("shift", ["7", "auto"])
def test_the_time_shift_flag_is_in_the_chosen_units(run, shift):
    late = two_layers(dip=-6)
    late.t = late.t + 0.007
    data = run(late.table(1000), "--json", "--units", "m,ms", "--time-shift", shift)
    assert_answer(data)
    assert data["time_shift"] == pytest.approx(0.007, rel=1e-4)


def test_the_report_shows_90_percent_and_json_keeps_standard_errors(run):
    noisy = two_layers()
    noisy.t = noisy.t + np.random.default_rng(0).normal(0, 0.001, len(noisy.t))
    data = run(noisy.table(), "--json")
    assert data["dip_margin_deg"] == pytest.approx(1.645 * data["dip_error_deg"])
    printed = run(noisy.table())[1]
    assert f"Dip: {with_error(data['dip_deg'], data['dip_margin_deg'])}°" in printed
    assert "± is a 90 % interval" in printed


def test_known_values_come_from_flags(run, tmp_path):
    (tmp_path / "ground.csv").write_text("x,elevation\n0,50\n120,50\n", encoding="ascii")
    flags = (
        "--units",
        "m,ms",
        "--top-velocity",
        "800",
        "--layers",
        "2",
        "--surface",
        str(tmp_path / "ground.csv"),
    )
    data = run(two_layers(shots=(-0.06, 0.18)).table(1000), "--json", *flags)
    assert data["velocities"] == pytest.approx([0.8, 2.6], rel=1e-5)
    assert data["refractors"][0]["plus_minus"]["surface"][0] == 0.05


def test_one_shot_exits_with_a_message_in_the_chosen_language(run):
    code, printed, message = run(two_layers(shots=[0]).table(), "--language", "ru")
    assert (code, printed) == (2, "")
    assert "Пункт взрыва только один" in message


def test_out_writes_the_report_and_pictures(run, tmp_path, qapp):
    code, printed, _ = run(SURVEY.table(), "--out", str(tmp_path / "out"))
    assert code == 0
    assert "2.6000 ± 0.0001" in printed
    assert "Plus–minus depths" in (tmp_path / "out" / "picks-report.txt").read_text(encoding="utf-8")
    for name in ("section", "checks"):
        assert QImage(str(tmp_path / "out" / f"picks-{name}.png")).width() > 1900


def test_saved_work_survives_the_project_file(run, tmp_path):
    first, second = SURVEY.spread().shots
    spread = Spread(
        (replace(first, right=(0.047,), other=second.curve), second),
        ((0.0, 0.1), (0.12, 0.1)),
        2,
        0.8,
        0.0,
        "S",
    )
    write_project(Project(extras={"refractor": REFRACTOR_WORK.write(vars(spread))}), tmp_path / "line.hodo")
    assert read_spread(tmp_path / "line.hodo")[0] == spread
    assert run(None, "--json", name="line.hodo")["curves"][0]["wave"].count(0) == 9


KEYS = st.sampled_from(
    ["shots", "surface", "layers", "top_velocity", "time_shift", "wave", "x", "t", "picks", "left", "right"]
)
JUNK = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=2),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
)


@given(JUNK | st.dictionaries(KEYS, JUNK).map(lambda shot: {"shots": [shot]}))
def test_junk_gives_a_message_or_a_spread_that_can_be_saved(data):
    with suppress(HodographError):
        spread = REFRACTOR_WORK.read(data).whole()
        assert (
            REFRACTOR_WORK.read(
                json.loads(json.dumps(REFRACTOR_WORK.write(vars(spread)), allow_nan=False))
            ).whole()
            == spread
        )

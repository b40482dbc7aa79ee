"""The verdict and the grouped messages in the terminal, in JSON and in the files that are written."""

from dataclasses import replace

import numpy as np
import pytest
from openpyxl import load_workbook

import hodograph
from hodograph.formats.projects.hodo import write_project
from hodograph.formats.projects.inv import write_inv
from hodograph.survey.project import Curve, Parameters, Project
from output import surveys

X = np.arange(1.0, 9)
STRAIGHT = Project(refracted=(Curve(X, X / 2),))


def test_the_verdict_has_its_sentence_in_json_and_leads_the_report(command, project_file):
    [found] = command("invert", project_file, "--json").objects
    assert found["verdict"] == "good"
    assert found["verdict_text"].startswith("Reliable down to the refractor at 2.00 km")
    report = command("invert", project_file).out
    assert report.splitlines()[1].startswith("Good result. Reliable down to")
    assert "errors have not been estimated" in report
    assert "errors have not been estimated" not in command("invert", project_file, "--uncertainty").out


def test_blunders_make_one_warning(command):
    x = np.linspace(1, 30, 60)
    t = surveys.gradient_times(x) + np.random.default_rng(2).normal(0, 0.005, len(x))
    t[[10, 25, 40]] += 0.4
    write_project(Project(refracted=(Curve(x, t),)), "slips.hodo")
    done = command("invert", "slips.hodo", "--json", "--robust")
    [found] = done.objects
    assert [pick["row"] for pick in found["outliers"]] == [11, 26, 41]
    [warning] = [text for text in found["warnings"] if "blunder" in text]
    assert warning.endswith("Likewise in 2 more places: Branch 1, rows 26, 41.")
    assert done.err.count("blunder") == found["codes"].count("blunder_down_weighted") == 1


def test_a_batch_says_a_shared_cause_once_and_gives_each_verdict(command):
    write_inv([STRAIGHT, surveys.two_layers(), STRAIGHT, STRAIGHT], "jobs.inv")
    write_project(STRAIGHT, "line.hodo")
    done = command("invert", "jobs.inv", "line.hodo", "--json")
    assert done.err.count("one straight line") == 1
    assert "Likewise in 3 more jobs: 3–4; line.hodo" in done.err
    assert "jobs.inv, job 2: Good result." in done.err and done.err.count(": Poor result.") == 4
    assert ["no_depth" in found["codes"] for found in done.objects] == [True, False, True, True, True]
    exported = command("export", "jobs.inv", "model.csv").err
    assert (exported.count("one straight line"), exported.count(": Poor result.")) == (1, 3)
    assert "Poor result." in command("export", "line.hodo", "model.csv").err


@pytest.mark.parametrize("name", ["copy.hodo", "copy.xlsx"])
@pytest.mark.parametrize(("shift", "change"), [("auto", 0), (-0.0025, 12.5), (0.0, "auto")])
def test_the_shift_and_the_allowance_survive(command, name, shift, change):
    parameters = Parameters(time_shift=shift, lateral_change=change)
    write_project(replace(surveys.gradient(), parameters=parameters), "given.hodo")
    assert command("export", "given.hodo", name, "--units", "m,ms").code == 0
    assert hodograph.load(name).parameters == parameters


def test_the_workbook_holds_the_verdict_and_numbers_under_a_decimal_comma(command, project_file):
    assert command("export", project_file, "book.xlsx", "--uncertainty", "--decimal-mark", "comma").code == 0
    book = load_workbook("book.xlsx")
    assert book["Messages"]["A1"].value.startswith("Good result.")
    top = dict(zip(*list(book["Layers"].values)[:2], strict=True))
    assert top["Z base, km"] == pytest.approx(surveys.DEPTH, rel=0.005)
    assert 0 < top["± V average, km/s"] < 0.5


def test_inv1s_file_takes_a_typed_shift_off_the_times_and_says_what_it_loses(command, project_file):
    done = command("export", project_file, "typed.inv", "--time-shift", "0.05")
    assert "0.0500 s was taken off the times" in done.err and "cannot hold" not in done.err
    written, given = hodograph.load("typed.inv"), surveys.two_layers()
    for (*_, back), (*_, curve) in zip(written.curves(), given.curves(), strict=False):
        assert back.t == pytest.approx(curve.t - 0.05, abs=1e-5)
    done = command("export", project_file, "sought.inv", "--time-shift", "auto", "--lateral-change", "0")
    assert "cannot hold these parameters as they are set: time_shift, lateral_change" in done.err


def test_the_report_tells_a_shift_that_was_found_from_one_that_was_typed(command):
    project = surveys.two_layers()
    noise = np.random.default_rng(0).normal(0.1, 0.002, 30)
    late = tuple(replace(curve, t=curve.t + noise[: len(curve)]) for curve in project.refracted)
    write_project(Project(refracted=late), "late.hodo")
    assert "found: 0.10" in command("invert", "late.hodo", "--report", "--time-shift", "auto").out
    assert "found:" not in command("invert", "late.hodo", "--report", "--time-shift", "0.1").out

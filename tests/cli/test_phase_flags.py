"""--phases and --side on plain tables, and S waves in what the command line writes."""

from pathlib import Path

import numpy as np
import pytest
from openpyxl import load_workbook

from hodograph import Curve, load
from waves import branches, pairs_text, reflection

X = np.linspace(2, 120, 30)
P, S = ([8.0], [4.0, 6.5]), ([8.0], [2.2, 3.7])


def table(*curves):
    Path("a.tsv").write_text(pairs_text(*curves), "utf-8")
    return "a.tsv"


def test_one_pair_is_made_a_reflection_and_the_branches_close_up(command):
    direct, refracted = branches(P, X)
    path = table(direct, Curve(X[:12], reflection(P, 0, X[:12])), refracted)
    [found] = command("invert", path, "--phases", "2=r1,7=1", "--json").objects
    curves = [(curve["kind"], curve["number"]) for curve in found["curves"]]
    assert curves == [("refracted", 1), ("refracted", 2), ("reflected", 1)]
    assert found["strata"][0]["z_bottom"] == pytest.approx(8, rel=0.01)
    assert "Curve 2 of the file went to: Base of layer 1." in found["notes"]
    assert "curves_absent" in found["codes"]


def test_pairs_headed_by_s_phases_are_s_curves(command):
    headings = "Pg\t\tPn\t\tSg\t\tSn\t\n" + "\t".join(["X\tT"] * 4) + "\n"
    Path("a.tsv").write_text(headings + pairs_text(*branches(P, X), *branches(S, X)), "utf-8")
    [found] = command("invert", "a.tsv", "--json").objects
    assert [row["vp_vs"] for row in found["strata"]] == pytest.approx([4 / 2.2, 6.5 / 3.7], rel=1e-3)
    assert found["codes"].count("curve_assigned") == 2


def test_a_side_is_that_of_the_source_as_the_flags_place_it(command):
    path = table(Curve(np.r_[200 - X, 200 + X], np.r_[X / 3, X / 5]))
    for side, velocity in (("left", 3), ("right", 5)):
        [found] = command("invert", path, "--source-x", "200", "--side", side, "--json").objects
        assert found["strata"][0]["v_top"] == pytest.approx(velocity, rel=1e-3)
    assert "No pick lies on that side" in command("invert", path, "--side", "left").err


@pytest.mark.parametrize("flag", [("--shot", "1"), ("--sheet", "A")])
def test_a_flag_that_does_not_apply_is_named(command, flag):
    assert f"{flag[0]} does not apply" in command("invert", table(*branches(P, X)), *flag).err


def test_a_phase_that_the_file_lacks_is_named(command):
    Path("a.csv").write_text("x,t,phase\n1,0.25,Pg\n2,0.5,Pg\n3,0.75,Pg\n", "utf-8")
    assert "no phase Pn" in command("invert", "a.csv", "--phases", "Pg=1,Pn=2").err


def test_both_waves_reach_the_report_and_the_workbook_which_opens_whole(command):
    path, flags = table(*branches(P, X), *branches(S, X)), ("--phases", "3=s1,4=s2")
    done = command("export", path, "a.xlsx", "a.hodo", "a.txt", "a.inv", *flags, "--no-common-boundaries")
    assert "S curves were left out" in done.err
    saved, exported = load("a.hodo"), load("a.xlsx")
    assert (exported.shear, exported.parameters.common_boundaries) == (saved.shear, False)
    assert len(saved.shear.refracted) == 2
    heading, first, _ = load_workbook("a.xlsx")["Vp, Vs"].values
    assert dict(zip(heading, first, strict=True))["Vp/Vs"] == pytest.approx(4 / 2.2, rel=1e-3)
    report = Path("a.txt").read_text("utf-8-sig")
    assert "Poisson's ratio" in report
    assert "Layers (S)" in report


@pytest.mark.parametrize(("p", "s"), [("P", "SH"), ("Vp", "Vs"), ("P", "sv")])
def test_picks_labelled_as_on_a_site_are_p_and_s_waves(command, p, s):
    rows = [f"0,{x},{x / v},{name}\n" for name, v in ((p, 4.0), (s, 2.2)) for x in X]
    Path("a.csv").write_text("shot_x,receiver_x,t,phase\n" + "".join(rows), "utf-8")
    [found] = command("invert", "a.csv", "--json").objects
    assert found["strata"][0]["vp_vs"] == pytest.approx(4 / 2.2, rel=1e-3)


def test_a_pair_headed_sh_gives_s_velocities(command):
    Path("a.tsv").write_text("SH\t\nX\tT\n" + pairs_text(Curve(X, X / 2.2)), "utf-8")
    [found] = command("invert", "a.tsv", "--json").objects
    assert found["wave"] == "S"

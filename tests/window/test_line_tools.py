"""The refractor and time-field tools on the project's line, and on picks that they saved before lines."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from hodograph.errors import HodographError
from hodograph.formats.projects.hodo import write_project
from hodograph.formats.tools.refractor import read_spread
from hodograph.formats.tools.timefield import read_picks
from hodograph.survey import shots
from hodograph.survey.line_picks import line_picks
from hodograph.survey.project import Curve, Parameters, Project
from hodograph.tools.refractor import line_link
from hodograph.tools.refractor.editing import with_shot
from hodograph.tools.refractor.spread import Shot, Spread
from hodograph_app.cli import main
from shot_lines import join_shots, shots_of
from tables import fingers
from tables.fingers import activate, pick, push, retype, type_in
from window.driving import choose, until

OLD_WORK = Path(__file__).parents[1] / "formats" / "version-1-tools.hodo"
"""Saved by release 1.0.0, with the picks of `one_shot` in both tools and one crossover moved by hand."""

V1, V2, DEPTH = 0.5, 2.0, 0.004
SOURCES = (0.0, 0.015, 0.03, 0.045, 0.06)


def one_shot(source, branches=False, reduction=None):
    x = np.setdiff1d(np.arange(13) * 5 / 1000, [source])
    offset = np.abs(x - source)
    direct, head = offset / V1, offset / V2 + 2 * DEPTH * np.sqrt(V1**-2 - V2**-2)
    t = np.minimum(direct, head) - (offset / reduction if reduction else 0)
    parts = (direct <= head, direct > head) if branches else (offset > 0,)
    parameters = Parameters(source_x=source, input_reduction_velocity=reduction)
    return Project(refracted=tuple(Curve(x[part], t[part]) for part in parts), parameters=parameters)


def flat_line(**options):
    line = join_shots([one_shot(source, **options) for source in SOURCES])
    return replace(line, extras={"units": {"length": "m", "time": "ms"}})


def tool(window, name):
    window.tools.show(name)
    return activate(window.tools.windows[name])


def outcome(opened):
    until(lambda: not opened.runner.busy)
    return opened.runner.fresh


def velocities(opened):
    return [velocity.value for velocity in outcome(opened).velocities]


def test_the_refractor_tool_interprets_the_line_and_its_edits_are_the_lines(manual):
    manual.document.reset(flat_line())
    opened = tool(manual, "refractor")
    assert velocities(opened) == pytest.approx([V1, V2], rel=0.01) and not manual.document.modified
    fingers.click(opened.table, 11, 1)
    type_in(opened.table, "47\n")
    opened.work.move_crossover(0, 1, 0, 0.0125)
    opened.table.go_to_cell(0, 2)
    retype(opened.form.position, "14")
    fingers.press(opened.form.position.line, "Return")
    first, second, *_ = shots_of(manual.document.project)
    assert (first.refracted[0].t[11], second.parameters.source_x) == (0.047, 0.014)
    assert second.refracted == one_shot(0.015).refracted
    kept = manual.document.project.extras["refractor"]
    assert set(kept) == {"splits"} and kept["splits"][0]["right"] == [0.0125]
    picks = line_picks(manual.document.project)
    manual.document.edit_survey(manual.document.survey.with_excluded(picks.ids[11], True))
    assert opened.work.spread.shots[0].curve.excluded[11] and opened.work.spread.shots[0].right == (0.0125,)
    for _ in range(4):
        opened.undo_action.trigger()
    assert manual.document.project == flat_line() and velocities(opened) == pytest.approx([V1, V2], rel=0.01)


def test_the_tools_example_asks_before_it_replaces_the_projects_picks(manual, answers):
    manual.document.reset(flat_line())
    opened = tool(manual, "refractor")
    answers.expect_message("Cancel")
    opened.example_action.trigger()
    assert manual.document.project == flat_line()
    answers.expect_message("Replace the picks")
    opened.example_action.trigger()
    assert manual.document.survey.sources[0].x == -0.04
    opened.undo_action.trigger()
    assert manual.document.project == flat_line()


def test_edits_reach_the_right_branch_under_a_reduction_and_new_picks_are_refused():
    project = flat_line(branches=True, reduction=2.0)
    spread = line_link.spread_in_use(Spread(), project)
    curve = (first := spread.shots[0]).curve
    assert curve.t == pytest.approx(one_shot(0.0).refracted[0].t)
    late = replace(curve, t=curve.t + 0.001 * (curve.x == 0.06), excluded=curve.x == 0.005)
    edited, kept = line_link.carried_back(project, Spread(), with_shot(spread, 0, replace(first, curve=late)))
    change = edited.refracted[1].t - project.refracted[1].t
    assert change[-1] == pytest.approx(0.001) and not change[:-1].any() and kept == Spread()
    assert edited.refracted[0].excluded.tolist() == [True, False] and edited.line == project.line
    with pytest.raises(HodographError, match="has_branches"):
        line_link.carried_back(
            project, Spread(), with_shot(spread, 0, replace(first, curve=Curve([0.01], [0.02])))
        )
    unplaced = line_picks(
        line_link.carried_back(project, Spread(), with_shot(spread, 5, Shot(None, curve)))[0]
    )
    assert unplaced == line_picks(project) and [n.code for n in unplaced.left_out] == ["line_unplaced_shots"]


def test_shots_that_are_removed_or_reordered_in_the_tool_keep_their_own_branches():
    project = flat_line(branches=True)
    spread, before = line_link.spread_in_use(Spread(), project), shots_of(project)
    for order in ([0, 2, 3, 4], [1, 0, 2, 3, 4], [4, 3]):
        edited = replace(spread, shots=tuple(spread.shots[number] for number in order))
        after = shots_of(line_link.carried_back(project, Spread(), edited)[0])
        assert after == [before[number] for number in sorted(order)]


def test_the_time_field_takes_a_chosen_wave_of_the_line(manual):
    manual.document.reset(flat_line(branches=True))
    opened = tool(manual, "timefield")
    assert len(opened.inputs()[-1]) == 60
    opened.start()
    assert outcome(opened) is not None
    pick(opened.picks_page.phase, "Branch 2")
    assert opened.stale and opened.inputs()[-1].offset.min() > 0.0103


def test_work_saved_by_the_first_release_opens_and_can_become_the_line(manual):
    manual.files.open_path(OLD_WORK)
    until(lambda: set(manual.tools.windows) == {"refractor", "timefield"})
    opened = tool(manual, "refractor")
    before = opened.work.spread
    assert velocities(opened) == pytest.approx([V1, V2], rel=0.01) and before.shots[0].right == (0.0125,)
    assert len(manual.tools.windows["timefield"].picks_page.tables["picks"].values()) == 60
    assert not manual.document.modified and not manual.line.selector.isVisible()
    push(opened.source_note.button)
    assert (
        tuple(replace(shot, source=None) for shot in opened.work.spread.shots) == before.shots
        and "shots" not in manual.document.project.extras["refractor"]
    )
    assert manual.line.selector.list.currentText() == "All 5 shots"
    field = tool(manual, "timefield")
    push(field.picks_page.source_note.button)
    assert field.inputs()[-1].t == pytest.approx(read_picks(OLD_WORK).line.t)
    choose(manual, "Edit", "Undo")
    choose(manual, "Edit", "Undo")
    assert opened.work.spread == before and manual.document.project.line is None


def test_the_commands_take_a_saved_line(tmp_path, capsys):
    write_project(shots.with_line(flat_line(), between=(0.0, 0.02)), path := tmp_path / "line.hodo")
    assert [shot.x for shot in read_spread(path)[0].shots] == list(SOURCES) and len(
        read_picks(path).line
    ) == 60
    assert main(["line", str(path), "--json", "--out", str(tmp_path)]) == 0
    found = json.loads(capsys.readouterr().out)
    top, *_, base = found["mean"]["models"][0]["layers"]
    assert [shot["x"] for shot in found["shots"]] == list(SOURCES)
    assert (top["v_top"], top["z_bottom"], base["v_top"]) == pytest.approx((V1, DEPTH, V2), rel=0.05)
    assert "midpoints from 0 m to 20 m" in (tmp_path / "line-report.txt").read_text("utf-8-sig")
    assert {file.name for file in tmp_path.glob("*.png")} == {
        "line-line.png",
        "line-mean.png",
        "line-section.png",
    }

"""Forward modelling, the record section and automatic branches."""

from dataclasses import replace

import numpy as np
import pytest

import hodograph
from charts.hands import Hands
from hodograph.survey.project import Curve, Layer, Parameters, Project
from hodograph_app.dialogs.branches import propose_branches
from hodograph_app.dialogs.forward_model import ForwardModelDialog
from hodograph_app.dialogs.section import edit_section
from hodograph_app.figures.settings import read_trial_layers
from hodograph_app.widgets import language
from tables.fingers import accept, cancel, click, paste, pick, press, push, retype, shown, type_in

X = np.arange(1.0, 61)
# Direct and head waves at 2, 4 and 7 km/s, which cross over at 14.5 and 35.5 km.
T = np.min([X / 2, 14.5 / 4 + X / 4, 14.5 / 4 + 35.5 * (1 / 4 - 1 / 7) + X / 7], axis=0)
FIRST_ARRIVALS = Curve(X, T + np.random.default_rng(0).normal(0, 0.01, len(X)))


@pytest.fixture
def forward(show, document):
    dialog = show(ForwardModelDialog(document), 500, 400)
    dialog.page.table.setFocus()
    return dialog


def test_trial_layers_are_stored_as_they_are_typed_and_follow_undo(forward, document):
    table = forward.page.table
    type_in(table, "2\t3\t4\n5\t")
    assert document.project.extras == {"trial_layers": [{"thickness": 2, "v_top": 3, "v_bottom": 4}]}
    assert "Row 2" in forward.problem_label.text()
    type_in(table, "6\n")
    assert read_trial_layers(document.project) == (Layer(2, 3, 4), Layer(5, 6, 6))
    press(table, "Ctrl+Z")
    assert (shown(table, 0, 0), shown(table, 1, 1)) == ("2", None)
    push(forward.page.clear_button)
    assert document.project.extras == {}


def test_the_trial_table_follows_units_language_and_a_new_project(forward, document):
    paste(forward.page.table, "2\t3\t4\n")
    document.edit_extra("units", {"length": "m"})
    language.switch("ru")
    title = forward.windowTitle()
    language.switch("en")
    assert (shown(forward.page.table, 0, 1), title) == ("3000", "Прямая задача")
    document.reset(Project(extras={"trial_layers": "junk"}))
    assert shown(forward.page.table, 0, 1) is None


def test_the_result_becomes_the_trial_model(forward, document):
    assert not forward.model_button.isEnabled()
    result = hodograph.invert(Project(refracted=(Curve(X, 40 * np.arcsinh(X / 160)),)))
    forward.set_result(result)
    push(forward.model_button)
    assert read_trial_layers(document.project) == result.model.layers
    push(forward.summary_button)
    (layer,) = read_trial_layers(document.project)
    assert layer.v_top == pytest.approx(4, rel=0.01)


def write_segy(path, offsets):
    segyio = pytest.importorskip("segyio")
    spec = segyio.spec()
    spec.format, spec.samples, spec.tracecount = 5, np.arange(50) * 4.0, len(offsets)
    with segyio.create(str(path), spec) as file:
        for index, offset in enumerate(offsets):
            file.header[index] = {segyio.TraceField.offset: offset}
            file.trace[index] = np.ones(50, np.float32)
    return path


def test_a_section_with_offsets_is_attached_and_removed(parent, document, answers, tmp_path):
    def attach(dialog):
        assert "3 traces" in dialog.summary.text()
        pick(dialog.drawing, "Grey image")
        pick(dialog.side, "Negative")
        retype(dialog.reduction, "6")
        retype(dialog.gain, "500")
        accept(dialog)
        assert "between 0.01 and 100" in dialog.problem_label.text()
        retype(dialog.gain, "2")
        accept(dialog)

    path = write_segy(tmp_path / "shot.sgy", [100, 200, 300])
    answers.expect(attach, lambda dialog: push(dialog.remove_button))
    edit_section(parent, document, path)
    assert document.project.extras["section"] == {
        "path": str(path),
        "reduction_velocity": 6,
        "style": "image",
        "gain": 2,
        "side": -1,
    }
    edit_section(parent, document)
    assert document.project.extras == {}


def test_a_section_without_offsets_asks_for_them(parent, document, answers, tmp_path):
    def fill(dialog):
        assert dialog.spacing.hasFocus()
        retype(dialog.spacing, "0")
        accept(dialog)
        assert dialog.problem_label.text() == "Trace spacing: The number cannot be zero."
        retype(dialog.first_offset, "-50")
        retype(dialog.spacing, "25")
        accept(dialog)

    document.edit_extra("units", {"length": "m"})
    answers.expect(fill)
    edit_section(parent, document, write_segy(tmp_path / "shot.sgy", [0, 0, 0]))
    saved = document.project.extras["section"]
    assert (saved["first_offset"], saved["spacing"]) == (-0.05, 0.025)


def test_a_file_that_is_no_section_is_not_attached(parent, document, answers, tmp_path):
    def refuse(dialog):
        accept(dialog)
        assert "gone.sgy" in dialog.problem_label.text()
        cancel(dialog)

    answers.expect(refuse)
    edit_section(parent, document, tmp_path / "gone.sgy")
    assert document.project == Project()


@pytest.fixture
def split(parent, document, answers, qtbot):
    def split(step, curve=FIRST_ARRIVALS):
        def when_ready(dialog):
            def settle():
                qtbot.waitUntil(lambda: not dialog.worker.busy, timeout=60_000)
                dialog.pane.draw_now()

            settle()
            step(dialog, settle)

        document.reset(Project(refracted=(curve,), parameters=Parameters(auto_split=True)))
        answers.expect(when_ready)
        propose_branches(parent, document)
        return [(curve.x[0], curve.x[-1]) for curve in document.project.refracted]

    return split


def test_the_proposal_is_accepted_as_one_edit(split, document):
    def inspect(dialog, _):
        speeds = [np.median(shape.apparent_velocity) for shape in dialog.shapes]
        assert speeds == pytest.approx([2, 4, 7], rel=0.02)
        assert len(dialog.pane.figure().charts) == 4
        accept(dialog)

    assert split(inspect) == [(1, 14), (15, 35), (36, 60)]
    assert (document.undo_stack.count(), document.project.parameters.auto_split) == (1, False)


def test_breaks_are_dragged_added_and_removed_with_the_mouse(split):
    def adjust(dialog, settle):
        hands = Hands(dialog.pane)

        def at(offset):
            return hands.at(offset, hands.seen()[1] @ [0.95, 0.05])

        hands.drag(at(dialog.breaks[0]), at(20.5))
        settle()
        hands.click(at(50.5))
        settle()
        hands.choose(at(dialog.breaks[1]), "Remove the break")
        accept(dialog)

    assert split(adjust) == [(1, 20), (21, 50), (51, 60)]


def test_breaks_are_edited_by_keyboard_and_a_lone_pick_makes_no_branch(split):
    def adjust(dialog, settle):
        proposed = dialog.breaks.tolist()
        dialog.table.setFocus()
        type_in(dialog.table, "1.5\n")
        assert not dialog.ok_button.isEnabled()
        push(dialog.reset_button)
        assert dialog.breaks.tolist() == proposed
        push(dialog.add_button)
        assert len(dialog.breaks) == 3
        click(dialog.table, 0, 0)
        push(dialog.remove_button)
        accept(dialog)

    assert split(adjust) == [(1, 35), (36, 47), (48, 60)]


def test_a_smooth_curve_stays_whole(split):
    def inspect(dialog, _):
        assert "one branch" in dialog.summary.text()
        accept(dialog)

    assert split(inspect, replace(FIRST_ARRIVALS, t=FIRST_ARRIVALS.t - T + 40 * np.arcsinh(X / 160))) == [
        (1, 60)
    ]


def test_cancelling_during_the_search_changes_nothing(parent, document, answers):
    document.reset(Project(refracted=(FIRST_ARRIVALS,)))
    answers.expect(cancel)
    assert not propose_branches(parent, document)
    assert document.undo_stack.count() == 0


def test_an_empty_table_has_nothing_to_split(parent, document, answers):
    message = answers.expect_message()
    assert not propose_branches(parent, document)
    assert "four picks" in message[0]

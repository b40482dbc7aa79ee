from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from figures.samples import DIRECT, HEAD, INTERCEPT, labelled, result_of, two_layers
from hodograph.survey.project import Curve
from tables.fingers import CONTROL, LEFT, NONE, SHIFT


def direct(hands, pick):
    return hands.at(DIRECT[pick], DIRECT[pick] / 4 - DIRECT[pick] / 8)


def head(hands, pick):
    return hands.at(HEAD[pick], INTERCEPT + HEAD[pick] / 6 - HEAD[pick] / 8)


def selected(document):
    return {key: picks.tolist() for key, picks in document.selection.items()}


def sizes(document):
    return [len(curve) for curve in document.project.refracted]


def test_clicks_select_add_and_clear(hands, document):
    hands.click(head(hands, 3))
    assert selected(document) == {("refracted", 1): [3]}
    hands.click(direct(hands, 2), CONTROL)
    assert selected(document) == {("refracted", 0): [2], ("refracted", 1): [3]}
    hands.click(head(hands, 3), CONTROL)
    assert selected(document) == {("refracted", 0): [2]}
    hands.click(hands.at(60, 0.5))
    assert selected(document) == {}
    assert document.undo_stack.count() == 0


def test_a_selection_made_elsewhere_is_marked_at_its_pick(hands, document):
    before = hands.look()
    document.select({("refracted", 1): np.array([4])})
    rows, columns = np.nonzero((hands.look() != before).any(axis=2))
    point = head(hands, 4)
    assert (columns.mean(), rows.mean()) == pytest.approx((point.x(), point.y()), abs=1.5)


def test_a_residual_selects_its_pick_past_an_excluded_one(hands, views, document):
    first, second = document.project.refracted
    document.reset(replace(document.project, refracted=(first, replace(second, excluded=HEAD == 30))))
    views.set_result(result_of(document.project))
    hands.click(hands.at(HEAD[5], 0, chart=1))
    assert selected(document) == {("refracted", 1): [5]}


def test_dragging_changes_one_time_in_one_step(hands, document):
    before = document.project
    hands.drag(head(hands, 2), hands.at(HEAD[2] + 3, 2.0))
    curve = document.project.refracted[1]
    assert curve.t[2] == pytest.approx(2.0 + HEAD[2] / 8, abs=0.025)  # two pixels
    assert len(str(curve.t[2])) <= 5
    assert curve.x.tolist() == HEAD.tolist()
    assert np.delete(curve.t, 2).tolist() == np.delete(before.refracted[1].t, 2).tolist()
    document.undo_stack.undo()
    assert document.project == before


def test_dragging_with_control_keeps_the_tables_own_frame(hands, document):
    """Picks left of the source, typed in reduced time, stay so."""
    project = two_layers(source_x=100.0, input_reduction_velocity=5.0)
    document.reset(replace(project, refracted=(Curve(100 - DIRECT, DIRECT / 4 - DIRECT / 5),)))
    hands.drag(direct(hands, 4), hands.at(13.0, 0.5), CONTROL)
    curve = document.project.refracted[0]
    assert (curve.x[4], curve.t[4]) == pytest.approx((87.0, 0.5 + 13 / 8 - 13 / 5), abs=0.06)


def test_escape_and_a_trembling_click_move_nothing(hands, document):
    start = head(hands, 2)
    hands.drag(start, start + QPoint(0, 60), release=False)
    hands.press(Qt.Key.Key_Escape)
    QTest.mouseRelease(hands.surface, LEFT, NONE, start + QPoint(0, 60))
    hands.drag(start, start + QPoint(1, 2))
    assert document.undo_stack.count() == 0
    assert selected(document) == {("refracted", 1): [2]}


def test_exclude_and_restore_by_menu_and_by_key(hands, views, document):
    hands.choose(head(hands, 1), "Exclude picks")
    assert np.flatnonzero(document.project.refracted[1].excluded).tolist() == [1]
    crossed = labelled(views.figure())["Excluded"]
    assert crossed.marker == "x" and crossed.x.tolist() == [HEAD[1]]
    hands.choose(head(hands, 1), "Restore picks")
    assert document.project == two_layers()
    views.activateWindow()
    QTest.qWaitForWindowActive(views)
    hands.press(Qt.Key.Key_Right, CONTROL)
    hands.press(Qt.Key.Key_Delete)
    assert np.flatnonzero(document.project.refracted[1].excluded).tolist() == [2]
    hands.press(Qt.Key.Key_Insert)
    assert document.project == two_layers()


@pytest.mark.parametrize(("target", "expected"), [("Branch 1", [13, 7]), ("A new branch", [10, 7, 3])])
def test_a_box_of_picks_moves_to_another_branch(hands, document, target, expected):
    hands.drag(hands.at(23, 2.0), hands.at(37, 4.0), SHIFT)
    assert selected(document) == {("refracted", 1): [0, 1, 2]}
    hands.choose(head(hands, 1), "Move picks to", target)
    assert sizes(document) == expected
    document.undo_stack.undo()
    assert document.project == two_layers()


def test_the_box_command_lasts_for_one_box(hands, document):
    home = hands.seen()
    hands.press(Qt.Key.Key_B)
    hands.drag(hands.at(1, 1.1), hands.at(9, 0.05))
    assert selected(document) == {("refracted", 0): [0, 1, 2, 3]}
    assert (hands.seen() == home).all()
    hands.drag(hands.at(50, 1), hands.at(40, 1))
    assert hands.seen()[0, 0] > 5


def test_split_between_picks_and_merge_again(hands, document):
    hands.choose(hands.at(42, 1.0), "Split branch 2 here")
    assert sizes(document) == [10, 4, 6]
    hands.choose(head(hands, 8), "Merge branches 2 and 3")
    assert document.project == two_layers()


def test_split_and_merge_by_key(hands, document):
    hands.click(direct(hands, 0))
    hands.press(Qt.Key.Key_S)
    assert sizes(document) == [10, 10]
    hands.click(direct(hands, 3))
    hands.press(Qt.Key.Key_S)
    assert sizes(document) == [3, 7, 10]
    hands.click(direct(hands, 5))
    hands.click(head(hands, 5), CONTROL)
    hands.press(Qt.Key.Key_M)
    assert sizes(document) == [3, 17]


def test_no_split_is_offered_on_the_velocity_chart(hands, views, document):
    views.set_result(result_of(document.project))
    assert "Split branch 1 here" in hands.offered(hands.at(5, 3.0))
    assert "Split branch 1 here" not in hands.offered(hands.at(5, 3.0, chart=2))


def test_a_merge_that_would_strand_a_reflection_is_explained(hands, document, monkeypatch):
    shown = []
    monkeypatch.setattr(
        "hodograph_app.window.pick_editor.show_error", lambda _, notice, __: shown.append(notice.code)
    )
    document.reset(replace(document.project, reflected=(Curve([5, 9], [2.8, 3.4]),)))
    hands.choose(head(hands, 2), "Merge branches 1 and 2")
    assert shown == ["edit_strands_reflection"]
    assert document.undo_stack.count() == 0


def test_picks_split_automatically_are_coloured_by_branch_and_edit_their_own_rows(hands, views, document):
    split = two_layers(auto_split=True)
    x, t = (np.concatenate([getattr(curve, name) for curve in split.refracted])[::-1] for name in "xt")
    document.reset(replace(split, refracted=(Curve(x, t),)))
    views.set_result(result_of(split))
    assert labelled(views.figure())["Branch 2"].x.tolist() == HEAD.tolist()
    hands.click(head(hands, 7))
    assert selected(document) == {("refracted", 0): [2]}

"""Saying what a curve is in its header, and P and S waves side by side."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from hodograph import Curve, Project
from hodograph.survey.phase import Phase
from hodograph.survey.project import Tables
from hodograph.survey.waves import all_curves
from hodograph_app.dialogs.inversion_page import InversionPage
from hodograph_app.text.units import Units
from tables import fingers
from waves import branches, pairs_text, reflection
from window.driving import key, paste, settle

X = np.linspace(2, 120, 30)
P, S = ([8.0], [4.0, 6.5]), ([8.0], [2.2, 3.7])


def titles(table):
    return [table.source.title(pair) for pair in range(len(table.pairs.curves))]


def say(table, pair, *path):
    point = table.header.arrow_rect(pair).center()
    QTest.mouseClick(table.header.viewport(), Qt.MouseButton.LeftButton, pos=point)
    fingers.walk_menu(*path)


def test_reflections_pasted_side_by_side_are_successive_boundaries(manual):
    model, table = ([1.0, 1.5, 2.0], [2.5, 3.2, 4.2]), manual.workspace.tables["reflected"]
    curves = [Curve(X / 20, reflection(model, layer, X / 20)) for layer in range(3)]
    table.setFocus()
    fingers.paste(table, pairs_text(*curves), (0, 0))
    assert titles(table) == ["Base of layer 1", "Base of layer 2", "Base of layer 3"]
    assert [r.interlayer for r, curve in manual.document.project.reflections() if len(curve)] == [False] * 3
    say(table, 1, "Uniform interlayer", "Base of interlayer 1")
    assert titles(table) == ["Base of layer 1", "Base of interlayer 1", "Base of layer 2", "Base of layer 3"]


def test_a_saved_interlayer_is_shown_and_edited_as_one(manual):
    curve, table = Curve([1, 2], [3, 4]), manual.workspace.tables["reflected"]
    manual.document.reset(Project(reflected=(curve, curve, curve, Curve(), curve)))
    assert titles(table) == ["Base of layer 1", "Base of interlayer 1", "Base of layer 2", "Base of layer 3"]
    table.setFocus()
    fingers.paste(table, "9", (0, 7))
    assert [list(c.t) for c in manual.document.project.reflected] == [[3, 4]] * 3 + [[], [9, 4]]
    fingers.choose(table, 0, 4, "Remove the curve")
    assert [list(c.t) for c in manual.document.project.reflected] == [[3, 4], [3, 4], [9, 4]]


def test_a_curve_moves_to_the_other_table_in_one_step(window):
    direct, refracted = branches(P, X)
    paste(window, pairs_text(direct, Curve(X[:12], reflection(P, 0, X[:12])), refracted))
    before = window.document.project
    say(window.workspace.tables["refracted"], 1, "Base of layer 1")
    result = settle(window)
    assert [(fit.kind, fit.index) for fit in result.fits] == [
        ("refracted", 0),
        ("refracted", 1),
        ("reflected", 0),
    ]
    assert result.strata[0].z_bottom == pytest.approx(8, rel=0.01)
    key(window, "Ctrl+Z")
    assert window.document.project == before


def test_a_lone_hyperbola_is_offered_as_a_reflection(window):
    paste(window, pairs_text(Curve(X[:12], reflection(P, 0, X[:12]))))
    assert window.workspace.offer_banner.button.text() == "Make it a reflection"
    fingers.push(window.workspace.offer_banner.button)
    assert settle(window).strata[0].z_bottom == pytest.approx(8, rel=0.01)


def test_s_curves_bring_vp_vs_and_are_edited_in_their_own_columns(window):
    table, layers = window.workspace.tables["refracted"], window.workspace.layers
    paste(window, pairs_text(*branches(P, X)))
    window.workspace.views.setCurrentWidget(layers)
    assert not layers.elastic.isVisible()
    window.workspace.splitters["across"].setSizes([900, 400])
    table.setFocus()
    fingers.paste(table, pairs_text(*branches(S, X)), (0, 4))
    say(table, 3, "S wave")
    say(table, 2, "S wave")
    assert titles(table) == ["Branch 1", "Branch 2", "Branch 1 (S)", "Branch 2 (S)"]
    settle(window)
    assert layers.elastic.isVisible()
    assert [row[4] for row in layers.elastic.rows] == ["Vp/Vs", "1.82", "1.76"]
    fingers.choose(table, 2, 6, "Exclude picks")
    excluded = [phase for phase, curve in all_curves(window.document.project) if curve.excluded.any()]
    assert excluded == [Phase("S", "refracted", 1)]
    for pane in window.workspace.views.panes.values():
        assert pane.figure().charts


def test_all_curves_become_s_waves_at_once(window):
    paste(window, pairs_text(*branches(S, X)))
    say(window.workspace.tables["refracted"], 0, "All the curves are S waves")
    assert (settle(window).wave, window.runner.fresh.shear) == ("S", None)


def test_common_boundaries_are_offered_only_with_both_waves(qtbot):
    alone = Project(refracted=branches(P, X))
    pages = [InversionPage(p, Units()) for p in (alone, replace(alone, shear=Tables(branches(S, X))))]
    for page in pages:
        qtbot.addWidget(page)
    pages[1].flags["common_boundaries"].click()
    assert [page.values().get("common_boundaries") for page in pages] == [None, False]

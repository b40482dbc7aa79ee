from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtGui import QImage, QPainter

from charts.hands import Hands
from figures.samples import HEAD, INTERCEPT, labelled, model, result_of, two_layers
from hodograph.result import Line, SourceSearch, Stratum, Uncertainty, Waveguide
from hodograph.survey.project import KM_PER_DEGREE, Curve, Project
from hodograph_app.charts.marks import Polyline, Text
from hodograph_app.figures import settings
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import overview_figure, recovery_figure, smoothing_figure, velocity_figure
from hodograph_app.text.units import Units
from hodograph_app.widgets import language
from hodograph_app.widgets.style import curve_colour, curve_marker

LAYERS = [{"thickness": 3, "v_top": 4, "v_bottom": 5}, {"thickness": 900, "v_top": 7, "v_bottom": 12}]


def subject_of(project=None, **changes):
    project = project or two_layers()
    return Subject(project, Units(), result_of(project, **changes))


def texts(figure):
    return [mark.text for chart in figure.charts for mark in chart.marks if isinstance(mark, Text)]


def test_picks_are_drawn_in_their_colour_before_any_result(hands):
    point = hands.at(HEAD[2], INTERCEPT + HEAD[2] / 6 - HEAD[2] / 8)
    assert hands.colour_at(point) == list(curve_colour("refracted", 1).getRgb()[:3])
    assert hands.pane.figure().charts[2].message == "No result yet. Press Start."


def test_no_two_of_many_curves_look_alike():
    keys = [(kind, index) for kind in ("refracted", "reflected") for index in range(16)]
    assert len({(curve_colour(*key).name(), curve_marker(*key)) for key in keys}) == len(keys)


def test_ranges_follow_the_picks_and_not_a_far_computed_curve(hands, views, document):
    before = hands.seen()
    views.set_result(result_of(document.project))
    assert hands.seen() == pytest.approx(before)
    assert before[0] == pytest.approx([0, 70], rel=0.05)


def test_fixed_ranges_are_kept_in_the_users_units(hands, views, document):
    views.set_result(result_of(document.project))
    document.edit_extra("units", {"length": "m", "time": "ms"})
    document.edit_extra("ranges", {"x": [10, 40], "t": [None, 2], "v": [1, 9], "z": [2, None]})
    assert hands.seen().tolist() == [[10_000, 40_000], [0, 2000]]
    assert hands.seen(2)[0].tolist() == [1000, 9000]
    assert hands.seen(2)[1] == pytest.approx([2000, 6000], rel=0.05)
    assert hands.pane.figure().charts[0].y.label == "T − X / (8000 m/s), ms"


def test_the_reduction_velocity_redraws_without_a_new_result(hands, views, document):
    views.set_result(result_of(document.project))
    document.edit(two_layers(display_reduction_velocity=6.0))
    chart = views.figure().charts[0]
    head_wave = next(m for m in chart.marks if isinstance(m, Polyline) and m.style == "dashed")
    assert head_wave.y == pytest.approx(INTERCEPT)
    assert labelled(views.figure())["Branch 2"].y == pytest.approx(INTERCEPT)
    document.edit(two_layers(display_reduction_velocity=None))
    assert views.figure().charts[0].y.label == "Time, s"


def test_a_sphere_in_degrees_has_degrees_on_its_axis(hands, document):
    document.reset(two_layers(geometry="sphere-deg"))
    assert hands.seen()[0] == pytest.approx([0, 70], rel=0.05)
    assert labelled(hands.pane.figure())["Branch 2"].x == pytest.approx(HEAD * KM_PER_DEGREE)
    assert hands.pane.figure().charts[1].x.label == "Offset, degrees"


def test_depth_grows_downward_and_a_stale_model_fades(hands, views, document):
    views.set_result(result_of(document.project))
    assert hands.at(4, 1, chart=2).y() < hands.at(4, 4, chart=2).y()
    fresh = min(hands.colour_at(hands.at(4, 2.6, chart=2)))
    views.set_stale(True)
    assert fresh < 90 and min(hands.colour_at(hands.at(4, 2.6, chart=2))) > 120
    assert hands.pane.remark.text() == views.figure().remark == "The result is out of date"


def test_hidden_tabs_are_built_only_when_shown(views, document, qtbot):
    pane, built = views.panes["fit"], []
    build = pane.build
    pane.build = lambda: built.append(1) or build()
    views.set_result(result_of(document.project))
    document.edit_extra("note", 1)
    qtbot.wait(10)
    assert not built
    views.setCurrentWidget(pane)
    assert len(built) == 1
    assert "Branch 1, RMS 0.020 s" in labelled(pane.figure())


def test_a_blunder_is_ringed_and_does_not_flatten_the_rest(hands, views, document):
    first, second = document.project.refracted
    document.reset(Project("", (first, replace(second, t=second.t + 289 * (HEAD == 40)))))
    views.set_result(result_of(document.project))
    assert labelled(views.figure())["Blunder"].x.tolist() == [40]
    assert hands.seen()[1, 1] < 6 and hands.seen(1)[1, 1] < 1
    signpost = hands.at(40, hands.seen()[1, 1])
    assert hands.look()[signpost.y() + 6, signpost.x()].tolist() == [0xD1, 0x00, 0x1F]


def test_a_waveguide_shows_both_models_and_the_range_of_its_floor():
    top, base = (10, 5, 6, "turning", 0), (5, 6.5, 7, "turning", 1)
    models = tuple(model(top, (6, *ends, "waveguide", -1), base) for ends in ((5, 6), (6, 5)))
    guide = Waveguide(0, 10, 6, 3.1, 7.0, unique=False)
    legend = labelled(velocity_figure(subject_of(models=models, waveguides=(guide,))))
    assert legend["Waveguide floor, for a thickness of 3.1–7.0 km"].y == (13.1, 17.0)
    assert legend["Second model, same fit"].x.tolist() == [5, 6, 6, 5, 6.5, 7]
    assert legend["No turning rays"].y == (10, 16)


def test_water_known_layers_and_the_half_space_are_told_apart():
    rows = (2, 1.5, 1.5, "water", -1), (3, 3, 4, "known", -1), (1, 6, 6, "half-space", 0)
    legend = labelled(velocity_figure(subject_of(models=(model(*rows),))))
    assert (legend["Water"].y, legend["Known layers"].y) == ((0, 2), (2, 5))
    assert legend["Half-space"].y[np.isfinite(legend["Half-space"].x)].tolist() == [5, 6]


def test_errors_appear_on_the_band_the_boundary_and_the_source():
    upper, lower = result_of(two_layers()).strata
    band = Uncertainty(np.array([0, 5.0]), np.array([3.8, 3.9]), np.array([4.1, 4.3]), 0.25, 50)
    strata = (replace(upper, z_bottom_error=0.4), lower)
    figure = velocity_figure(subject_of(uncertainty=band, strata=strata, source_depth=2.0))
    assert texts(figure) == ["5.0 ± 0.4 km", "4.00 km/s", "6.00 km/s", "Layer 1", "Layer 2"]
    assert labelled(figure)["90 % band"].x.tolist() == [3.8, 3.9, 4.3, 4.1]
    assert labelled(figure)["Source at 2.0 ± 0.2 km"].y == [2.0]


def test_the_search_for_a_source_gets_its_own_chart():
    search = SourceSearch(12.0, 0.3, Line(np.array([8, 12, 16.0]), np.array([0.3, 0.1, 0.2])))
    assert len(smoothing_figure(subject_of()).columns) == 1
    figure = smoothing_figure(subject_of(source_search=search))
    assert figure.columns[1][0].marks[0].y.tolist() == [0.3, 0.1, 0.2]
    assert labelled(figure)["Inflection: 12.00 km"].x == 12


def test_a_pinned_result_and_a_deep_reference_lie_over_the_model(hands, views, document):
    views.set_result(result_of(document.project))
    views.set_pinned(result_of(document.project, models=(model((8, 3, 5, "turning", 0)),)))
    document.edit_extra("reference", {"name": "ak135", "layers": LAYERS})
    legend = labelled(views.figure())
    assert legend["Pinned result"].y.tolist() == [0, 8]
    assert legend["Reference: ak135"].x.tolist() == [4, 5, 7, 12]
    assert hands.seen(2)[:, 1] == pytest.approx([7, 8], rel=0.06)


def test_a_recovery_test_shows_the_true_model():
    figure = recovery_figure(result_of(two_layers()), model((5.5, 4.1, 4.1, "known", -1)), Units())
    assert labelled(figure)["True model"].y.tolist() == [0, 5.5]


def test_a_switched_off_curve_is_drawn_as_excluded_and_a_name_joins_the_legend():
    project = Project("", (Curve([1, 2], [1, 2], name="Pg"), Curve([3, 4], [3, 4], enabled=False)))
    legend = labelled(overview_figure(Subject(project, Units())))
    assert set(legend) == {"Branch 1 (Pg)", "Excluded"}
    assert legend["Excluded"].x.tolist() == [3, 4]


def test_the_language_switches_tabs_axes_and_legends(views, hands):
    try:
        language.switch("ru")
        assert views.tabText(0) == "Обзор"
        assert "Ветвь 1" in labelled(views.figure())
        assert hands.pane.canvas.items_shown[2].left.caption == "Глубина, км"
    finally:
        language.switch("en")


_KEYS = st.sampled_from(
    ["x", "z", "path", "gain", "side", "layers", "name", "thickness", "v_top", "v_bottom"]
)
_JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_KEYS, inner),
    max_leaves=8,
)


@given(_JSON)
def test_junk_in_the_extras_reads_as_something_usable(junk):
    project = Project(extras=dict.fromkeys(("ranges", "section", "trial_layers", "reference"), junk))
    for low, high in settings.read_ranges(project).values():
        assert low is None or high is None or low < high
    section = settings.read_section_settings(project)
    assert section is None or (section.path and section.gain > 0)
    assert all(layer.v_top > 0 for layer in settings.read_trial_layers(project))
    assert isinstance(settings.read_reference(project)[0], str)


def test_a_label_waits_until_its_layer_is_thick_enough_to_hold_it(views, document):
    strata = [Stratum(0, 0.05, 4, 4, 4, 0, False), Stratum(0.05, 6, 6, 6, 6, 1, True)]
    views.set_result(result_of(document.project, strata=strata))
    hands = Hands(pane := views.panes["velocity"])
    views.setCurrentWidget(pane)
    label = next(mark for mark in pane.figure().charts[0].marks if getattr(mark, "text", "") == "4.00 km/s")
    with QPainter(_ := QImage(1, 1, QImage.Format.Format_RGB32)) as painter:
        assert label.place(painter, pane.canvas.items_shown[0].frame()) is None
        hands.wheel(hands.at(4, 0.01), 8)
        assert label.place(painter, pane.canvas.items_shown[0].frame()) is not None

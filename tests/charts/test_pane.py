import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPalette
from PySide6.QtTest import QTest

from charts.hands import Hands
from figures.samples import HEAD, INTERCEPT
from hodograph_app.charts.areas import ColourMap
from hodograph_app.charts.axis import Axis
from hodograph_app.charts.axis_item import AxisItem, round_ticks
from hodograph_app.charts.chart import Chart, Figure
from hodograph_app.charts.marks import Points, Polyline, Rule
from hodograph_app.charts.pane import Pane
from hodograph_app.widgets.style import Look
from tables.fingers import LEFT, NONE

RED = QColor("#ff0000")


@pytest.fixture
def show(qtbot):
    def show(*marks, **options):
        chart = Chart(Axis("x"), Axis("y"), marks, **options)
        pane = Pane(lambda: Figure.of(chart))
        qtbot.addWidget(pane)
        with qtbot.waitExposed(pane):
            pane.show()
        return Hands(pane)

    return show


def test_the_wheel_zooms_about_the_cursor_and_the_residuals_follow(hands):
    home, point = hands.seen(), hands.at(30, 2)
    hands.wheel(point, 2)
    assert (np.ptp(hands.seen(), axis=1) < 0.7 * np.ptp(home, axis=1)).all()
    assert (hands.at(30, 2) - point).manhattanLength() <= 2
    assert hands.seen(1)[0] == pytest.approx(hands.seen()[0])


def test_the_wheel_over_an_axis_zooms_it_alone(hands):
    home = hands.seen()
    hands.wheel(hands.at(0, 2) - QPoint(20, 0), 2)
    assert hands.seen()[0] == pytest.approx(home[0])
    assert np.ptp(hands.seen()[1]) < 0.7 * np.ptp(home[1])


@pytest.mark.parametrize("way", ["double click", "key", "button", "menu"])
def test_a_pan_is_reset(hands, document, way):
    home, start, end = hands.seen(), hands.at(50, 1), hands.at(40, 1.5)
    hands.drag(start, end)
    assert (hands.at(50, 1) - end).manhattanLength() <= 2
    assert document.undo_stack.count() == 0
    if way == "double click":
        QTest.mouseDClick(hands.surface, LEFT, NONE, end)
    elif way == "key":
        hands.press(Qt.Key.Key_Home)
    elif way == "button":
        assert hands.pane.reset_button.isVisible()
        QTest.mouseClick(hands.pane.reset_button, LEFT)
    else:
        hands.choose(end, "Reset zoom")
    assert hands.seen() == pytest.approx(home)
    assert not hands.pane.reset_button.isVisible()


def test_keys_zoom_and_pan_the_chosen_chart(hands):
    home, other = hands.seen(), hands.seen(2)
    hands.press(Qt.Key.Key_Plus)
    hands.press(Qt.Key.Key_Right)
    assert np.ptp(hands.seen()[0]) == pytest.approx(0.8 * np.ptp(home[0]))
    assert hands.seen()[0].mean() > home[0].mean()
    assert hands.seen(2) == pytest.approx(other)
    hands.press(Qt.Key.Key_PageUp)
    hands.press(Qt.Key.Key_Down)
    assert hands.seen(2)[1, 0] > other[1, 0]


def test_zoom_outlives_an_edit_but_not_a_change_of_units(hands, document):
    hands.wheel(hands.at(30, 2), 3)
    zoomed = hands.seen()
    document.edit_extra("note", 1)
    assert hands.seen() == pytest.approx(zoomed)
    saved = hands.pane.figure().charts[0]
    assert (saved.x.low, saved.x.high) == pytest.approx(zoomed[0])
    document.edit_extra("units", {"length": "m", "time": "ms"})
    assert hands.seen()[0] == pytest.approx([0, 70_000], rel=0.05)


def test_endless_zoom_stays_drawable(hands):
    for notches in (20, -20):
        for _ in range(30):
            hands.wheel(QPoint(200, 200), notches)
        assert hands.look().min() < 100
        assert np.ptp(hands.seen()[0]) > 0


def test_the_readout_names_the_pick_under_the_cursor(hands):
    hands.hover(hands.at(HEAD[3], INTERCEPT + HEAD[3] / 24) + QPoint(2, 1))
    assert hands.pane.readout.text() == "Branch 2, row 4 · Offset: 40.00 km · T − X / (8 km/s): 3.530 s"


def test_a_gap_in_a_line_is_not_bridged(show):
    hands = show(Polyline([0, 1, np.nan, 3, 4], [1.1] * 5, colour=RED, width=4))
    assert hands.colour_at(hands.at(0.5, 1.1)) == hands.colour_at(hands.at(3.5, 1.1)) == [255, 0, 0]
    assert hands.colour_at(hands.at(2.2, 1.1))[1] > 200


def test_thinning_a_crowd_keeps_the_stray_point(show):
    x = np.linspace(0, 10, 50_000)
    hands = show(Points(x, np.where(np.arange(len(x)) == 31_234, 0.77, x), colour=RED, size=10))
    assert hands.colour_at(hands.at(x[31_234], 0.77)) == [255, 0, 0]


def test_a_colour_map_puts_each_value_in_its_cell(show):
    values = np.array([[-1.0, 0.0, np.nan], [1.0, 0.5, 0.5]])
    hands = show(ColourMap([0, 1, 4], [10, 20], values), colours=Axis("v", "%", symmetric=True))
    (red, _, blue), (more_red, _, less_blue) = (hands.colour_at(hands.at(0.1, y)) for y in (11, 19))
    assert blue > 2 * red and more_red > 2 * less_blue
    assert hands.colour_at(hands.at(3.3, 11.3)) == [255, 255, 255]
    hands.hover(hands.at(2.2, 19))
    assert hands.pane.readout.text().endswith("v: 0.5000 %")


def test_equal_axes_keep_a_square_square(show):
    hands = show(Points([0, 10], [0, 2]), equal=True)
    side = hands.at(2, 0) - hands.at(0, 2)
    assert side.x() == pytest.approx(side.y(), abs=1)


def test_a_rule_is_dragged_by_its_handle(show, qtbot):
    hands = show(Points([0, 10], [0, 1]), Rule(x=3, handle=7))
    with qtbot.waitSignal(hands.pane.rule_moved) as moved:
        hands.drag(hands.at(3, 0.5), hands.at(6, 0.8))
    assert moved.args == [7, pytest.approx(6, abs=0.03)]


def test_a_long_legend_stays_clear_of_the_chart(show):
    hands = show(*(Points([n], [n], label=f"<b>Curve {n}</b>") for n in range(60)))
    canvas = hands.pane.canvas
    assert canvas.legend.entries[0][1] == "<b>Curve 0</b>"
    assert canvas.legend.entries[-1][1] == "…"
    assert canvas.legend.geometry().bottom() < canvas.items_shown[0].view.geometry().top()


def test_the_pane_follows_a_dark_palette(hands):
    palette = QPalette()
    palette.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    hands.pane.setPalette(palette)
    assert hands.colour_at(hands.at(63, 0.4)) == [32, 32, 32]


@given(st.floats(-1e6, 1e6), st.floats(-6, 3), st.floats(1, 20))
def test_ticks_are_in_range_and_read_as_their_values(low, power, most):
    high = low + max(abs(low), 1e-3) * 10**power
    labelled, _ = round_ticks(low, high, most)
    assert 2 <= len(labelled) <= max(most, 5) + 1
    for value, text in labelled:
        assert float(text.replace("−", "-")) == pytest.approx(value, abs=1e-2 * (high - low))
        assert abs(value - (low + high) / 2) <= 0.501 * (high - low)


_END = st.none() | st.floats(-1e9, 1e9)


@given(st.lists(st.floats()), _END, _END, st.booleans(), st.booleans(), st.booleans())
def test_any_values_give_a_usable_range(values, low, high, log, zero, symmetric):
    start, end = Axis("x", low=low, high=high, log=log, zero=zero, symmetric=symmetric).home([values])
    assert -np.inf < start < end < np.inf


def test_a_mark_that_cannot_be_painted_is_reported_once_and_crashes_nothing(show, qtbot):
    with qtbot.captureExceptions() as raised:
        hands = show(ColourMap([0, 1], [0, 1], np.eye(2)))  # The chart has no colours for it.
        hands.look()
        qtbot.waitUntil(lambda: bool(raised))
        hands.look()
        qtbot.wait(10)
    assert [kind for kind, *_ in raised] == [ValueError]


@pytest.mark.parametrize("length", [70, 90, 120, 400])
def test_the_numbers_of_a_short_axis_stay_apart(qapp, length):
    axis = AxisItem("bottom", None, Look(qapp.font()))
    axis.resize(length, 30)
    axis.setRange(400, 3800)
    ticks, metrics = axis.ticks()[0], QFontMetricsF(axis.look.font)
    gaps = np.diff([value for value, _ in ticks]) * length / 3400
    assert len(ticks) >= 2 and (gaps > metrics.horizontalAdvance("3000")).all()

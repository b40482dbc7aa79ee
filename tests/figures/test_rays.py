"""The tabs that ask the engine for more: rays, amplitudes and the trial model's curves."""

import numpy as np
import pytest

import hodograph
from charts.hands import Hands
from figures.samples import HEAD, INTERCEPT, labelled
from hodograph.survey.project import Curve, Project
from hodograph_app.charts.marks import Polyline
from hodograph_app.widgets.style import TRIAL_COLOUR

TRIAL = [{"thickness": 5, "v_top": 4, "v_bottom": 4}, {"thickness": 5, "v_top": 6, "v_bottom": 6}]


@pytest.fixture
def rays(views):
    views.setCurrentWidget(views.panes["rays"])
    return Hands(views.panes["rays"])


def test_clicking_a_receiver_shows_its_ray(rays, views, document):
    views.set_result(hodograph.invert(document.project))
    assert "Selected pick's ray" not in labelled(views.figure())
    rays.click(rays.at(HEAD[4], 0))
    ray = labelled(views.figure())["Selected pick's ray"]
    assert (ray.x[0], ray.x[-1], ray.y.max()) == pytest.approx((0, HEAD[4], 5), abs=0.01)


def test_selecting_everything_shows_a_few_rays(rays, views, document):
    views.set_result(hodograph.invert(document.project))
    document.select({("refracted", index): np.arange(10) for index in (0, 1)})
    assert 6 <= sum(mark.label == "Selected pick's ray" for mark in views.figure().charts[0].marks) <= 12


def test_angles_and_amplitudes_in_a_linear_gradient(rays, views, document):
    """For v = 2 + z/2: T = 4 arsinh(X/8), and the ray comes up at tan i = 8/X."""
    x = np.linspace(1, 30, 30)
    document.reset(Project(refracted=(Curve(x, 4 * np.arcsinh(x / 8)),)))
    views.set_result(hodograph.invert(document.project))
    _, angles, amplitudes = views.figure().charts
    assert angles.marks[0].y == pytest.approx(np.degrees(np.arctan(8 / x)), abs=1)
    line = next(mark for mark in amplitudes.marks if isinstance(mark, Polyline) and len(mark.x))
    assert amplitudes.y.log and line.y[0] == 1 and line.y[-1] < 0.1


def test_a_trial_model_is_drawn_over_the_picks_and_on_the_velocity_chart(views, document):
    document.edit_extra("trial_layers", TRIAL)
    times, _, velocities = views.figure().charts
    head = next(m for m in times.marks if m.colour == TRIAL_COLOUR and m.style == "dashed" and m.y[-1] < 6)
    assert head.y == pytest.approx(INTERCEPT + head.x / 6 - head.x / 8, abs=1e-4)
    assert next(m for m in velocities.marks if m.label == "Trial model").x.tolist() == [4, 4, 6, 6]


def test_a_trial_model_alone_sets_the_ranges(hands, document):
    document.reset(Project(extras={"trial_layers": TRIAL}))
    assert hands.seen()[0, 1] > 20
    assert not hands.pane.figure().charts[0].message

"""A time shift, a shot's two sides and an unresolved velocity, as they are drawn."""

from dataclasses import replace

import numpy as np
import pytest

from figures.samples import DIRECT, labelled, result_of, two_layers
from hodograph.survey.project import Curve
from hodograph_app.charts.marks import Points, Text
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.tabs import overview_figure, velocity_figure
from hodograph_app.text.units import Units

LATE = 0.5


def late(shift):
    """The survey recorded late, and its result, which holds the shift as a number."""
    project = two_layers(time_shift=shift)
    project = replace(project, refracted=tuple(replace(c, t=c.t + LATE) for c in project.refracted))
    solved = replace(project, parameters=replace(project.parameters, time_shift=LATE))
    return project, replace(result_of(two_layers()), project=solved)


@pytest.mark.parametrize("shift", [LATE, "auto"])
def test_late_picks_lie_on_their_computed_curve(shift):
    project, result = late(shift)
    figure = overview_figure(Subject(project, Units(), result))
    assert labelled(figure)["Branch 1"].y == pytest.approx(DIRECT / 4 - DIRECT / 8)
    assert figure.charts[0].y.title == "T − 0.5 s − X / (8 km/s)"


@pytest.mark.parametrize("shift", [LATE, "auto"])
def test_a_dragged_pick_is_stored_as_it_was_recorded(shift, views, hands, document):
    project, result = late(shift)
    document.reset(project)
    views.set_result(result)
    hands.drag(hands.at(8, 8 / 4 - 1), hands.at(8, 1.5))
    assert document.project.refracted[0].t[3] == pytest.approx(1.5 + 8 / 8 + LATE, abs=0.03)


def test_the_left_side_of_a_shot_is_drawn_in_outline():
    project = two_layers()
    assert "Left of the source" not in labelled(overview_figure(Subject(project, Units())))
    direct = Curve(DIRECT * np.tile([1, -1], 5), DIRECT / 4)
    project = replace(project, refracted=(direct, project.refracted[1]))
    figure = overview_figure(Subject(project, Units(), result_of(project)))
    assert labelled(figure)["Left of the source"].hollow
    for chart in figure.charts[:2]:
        [left] = [m for m in chart.marks if isinstance(m, Points) and m.hollow and len(m.x)]
        assert (left.x.tolist(), left.ids.tolist()) == (DIRECT[1::2].tolist(), [1, 3, 5, 7, 9])


def test_an_unresolved_velocity_is_dashed_and_given_no_number():
    result = result_of(two_layers())
    upper, lower = result.strata
    strata = (replace(upper, unresolved=True), replace(lower, v_mean=6.037, v_mean_error=0.31))
    figure = velocity_figure(Subject(result.project, Units(), replace(result, strata=strata)))
    line = labelled(figure)["Unresolved velocity"]
    assert (line.style, line.y[np.isfinite(line.x)].tolist()) == ("dashed", [0, 5])
    texts = [mark.text for mark in figure.charts[0].marks if isinstance(mark, Text)]
    assert [text for text in texts if "resolved" in text or "km/s" in text] == [
        "unresolved",
        "6.0 ± 0.3 km/s",
    ]

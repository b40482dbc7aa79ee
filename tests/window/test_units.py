"""Units that nobody named, feet, and the display that suits a new project."""

import numpy as np
import pytest

import hodograph
from hodograph_app.text.units import Units
from tables.fingers import accept, pick, push, type_in
from window.driving import choose, messages, naming, paste, settle, sheet

X = np.arange(2.0, 62, 2)
T = np.minimum(X / 0.42, X / 2 + 6 * np.sqrt(0.42**-2 - 2**-2))


def reduction(window):
    return window.document.project.parameters.display_reduction_velocity


def test_a_bare_site_survey_is_offered_metres_and_milliseconds(window):
    paste(window, sheet((X, T)))
    assert "metres and milliseconds" in messages(window)
    assert window.workspace.offer_banner.button.text() == "Read them in m and ms"
    push(window.workspace.offer_banner.button)
    assert settle(window).model.z_bottom[-1] < 0.03
    assert (window.document.units, reduction(window)) == (Units("m", "ms"), None)
    assert window.document.project.refracted[0].t == pytest.approx(T / 1000, rel=1e-5)
    assert "metres and milliseconds" not in messages(window)


def test_a_short_spread_in_seconds_is_shown_unreduced_in_milliseconds(window):
    paste(window, sheet((X, T / 1000)).replace("X\tT", "X, m\tT, s"))
    assert (window.document.units, reduction(window)) == (Units("m", "ms"), None)


def test_a_short_spread_in_kilometres_is_offered_metres(window):
    paste(window, sheet((X[:3] / 1000, T[:3] / 1000), (X[3:6] / 1000, T[3:6] / 1000)))
    picks = window.document.project.refracted
    assert window.document.units == Units()
    push(window.workspace.offer_banner.button)
    assert (window.document.units, window.document.project.refracted) == (Units("m", "ms"), picks)


def test_the_reduction_follows_typed_picks_unless_the_user_chose_one(manual):
    type_in(manual, "0.01\t0.02\n")
    assert reduction(manual) is None
    manual.document.edit_parameters(display_reduction_velocity=2.0)
    type_in(manual, "0.02\t0.04\n")
    assert reduction(manual) == 2.0


def test_an_unknown_unit_is_asked_about(window, answers):
    def answer(preview):
        pick(preview.length, "yd")
        accept(preview)

    answers.expect(answer)
    paste(window, "X (paces)\tT\n100\t0.1\n200\t0.2\n300\t0.3\n")
    assert window.document.project.refracted[0].x[0] == pytest.approx(0.09144)


def test_a_survey_in_feet_is_shown_and_exported_in_feet(window, answers, tmp_path):
    choose(window, "View", "Units", "Feet and milliseconds")
    result = paste(window, sheet((X, X / 5)))
    assert result.model.v_top[0] == pytest.approx(1.524, rel=1e-3)
    assert window.document.units.text(1.524, "velocity") == "5000 ft/s"
    answers.expect(naming(tmp_path / "feet.xlsx"))
    choose(window, "File", "Export", "Excel workbook…")
    settle(window)
    again = hodograph.load(tmp_path / "feet.xlsx")
    assert Units.saved_in(again) == Units("ft", "ms")
    assert again.refracted[0].x == pytest.approx(X * 0.0003048, rel=1e-12)

"""Lopsided errors are given as a range, the same in every output."""

import re
from dataclasses import replace

import numpy as np
import pytest
from openpyxl import load_workbook

from hodograph import Curve, Parameters, Project, invert
from hodograph.errors import Measured, no_progress, note
from hodograph.formats.models.result_json import result_data
from hodograph.inversion.elastic import ElasticLayer
from hodograph.inversion.uncertainty.margins import interval
from hodograph.inversion.uncertainty.quoting import with_quoted_errors
from hodograph.survey.facts import Fact
from hodograph_app.charts.marks import Polyline, Text
from hodograph_app.figures.subject import Subject
from hodograph_app.figures.velocity_chart import velocity_chart
from hodograph_app.output.report import findings
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.workbook import export_workbook
from hodograph_app.text.audience import written_in
from hodograph_app.text.intervals import measured_text
from hodograph_app.text.units import Units
from hodograph_app.text.verdict import verdict_text
from hodograph_app.text.wording import describe
from waves import branches


@pytest.mark.parametrize(
    ("value", "error", "ends", "text"),
    [
        (31.2, 4.8, (27.0, 36.1), "31 ± 5 km"),
        (5.4, 4.7, (0.9, 10.2), "5 km (1 to 10 km)"),
        (5.4, 4.7, (0.3, 10.2), "5 km (0.3 to 10 km)"),
        (0.45, 0.24, (0.43, 0.71), "0.45 km (0.43 to 0.71 km)"),
        (3.95, 0.06, (3.94, 4.02), "3.95 ± 0.06 km"),
        (2.0, 3.0, None, "2 km (0 to 5 km)"),
        (5.187, None, None, "5.19 km"),
    ],
)
def test_a_range_stands_where_the_error_is_lopsided_or_nears_zero(value, error, ends, text):
    assert Units().with_error(value, error, "length", ends) == text


def test_a_time_shift_keeps_its_sign_and_its_margin():
    assert Units().with_error(-0.3, 2.4, "time") == "-0.3 ± 2.4 s"


@pytest.mark.parametrize(("language", "text"), [("ru", "500 м (100–1000 м)"), ("vi", "500 m (100–1000 m)")])
def test_a_message_gives_the_range_in_the_users_language_and_units(language, text):
    with written_in(language):
        notice = note("verdict_half_space", depth=Measured(0.54, 0.47, (0.09, 1.02)))
        assert text in describe(notice, Units("m", "ms"))


def test_an_interval_has_the_draws_own_ends():
    draws = np.random.default_rng(0).lognormal(0, 1, 100_000)
    assert interval(draws, 1.0) == pytest.approx(np.exp([-1.645, 1.645]), rel=0.02)
    assert interval(draws, 9.0)[1] == 9


def test_poissons_ratio_is_never_quoted_beyond_a_half():
    layer = ElasticLayer(0, 1, 1.6, 0.2, 0.3, 0.08, (1.3, 1.9), (0.14, 0.3))
    low, high = layer.ratio_interval
    assert 1.3 / 0.3 < low < 1.6 / 0.3 and 1.6 / 0.14 < high < 1.9 / 0.14
    text = measured_text(*layer.measured("poisson"), limit=0.5)
    assert "±" not in text and max(map(float, re.findall(r"[\d.]+", text))) < 0.5


def survey(**parameters):
    rng, exact = np.random.default_rng(2), branches(([3.0], [2.0, 4.0]), np.linspace(1, 30, 30))
    curves = tuple(Curve(c.x, rng.normal(c.t, 0.01)) for c in exact)
    return Project(refracted=curves, parameters=Parameters(**parameters))


def test_an_interval_holds_the_truth_and_stays_within_what_is_known():
    free = invert(survey(), uncertainty=True)
    top = result_data(free)["strata"][0]
    for name, truth in (("z_bottom", 3), ("v_mean", 2)):
        low, high = top[f"{name}_interval"]
        assert low < truth < high and (high - low) / 2 == pytest.approx(top[f"{name}_error"], rel=0.3)
    bound = invert(survey(facts=(Fact(1, "depth", 2.95, 4.0),)), uncertainty=True)
    assert 2.95 <= bound.strata[0].z_bottom_interval[0] < 3 < bound.strata[0].z_bottom_interval[1]


def test_a_boundary_has_one_range_everywhere(qapp, tmp_path):
    result = invert(survey(), uncertainty=True)
    top = replace(result.strata[0], z_bottom_error=1.8, z_bottom_interval=(2.6, 5.2))
    result = with_quoted_errors(replace(result, strata=(top, result.strata[1])))
    upper, lower = findings.layer_rows(result, Columns(result, Units()))[2:]
    assert (upper[2], lower[1]) == ("3.0 (2.6 to 5.2)", "3.0")
    assert "range is given in brackets" in " ".join(findings.layer_remarks(result))
    assert "3.0 km (2.6 to 5.2 km)" in verdict_text(result.verdict, Units())
    marks = velocity_chart(Subject(result.project, Units(), result)).marks
    (label,) = (mark for mark in marks if isinstance(mark, Text))
    assert (label.text, label.brief) == ("3.0 km (2.6 to 5.2 km)", "2.6 to 5.2 km")
    assert [2.6, 5.2] in [list(mark.y) for mark in marks if isinstance(mark, Polyline)]
    export_workbook(tmp_path / "a.xlsx", result.project, result, Units(), no_progress)
    row = dict(zip(*list(load_workbook(tmp_path / "a.xlsx")["Layers"].values)[:2], strict=True))
    assert [row[name] for name in ("± Z base, km", "Z base, km: from", "Z base, km: to")] == [None, 2.6, 5.2]

"""The report and INV1's result files, against the closed forms of a linear gradient."""

import json
import re
from dataclasses import fields, replace

import numpy as np
import pytest

import hodograph
from hodograph.errors import warning
from hodograph.formats.models.inv1_results import result_files
from hodograph.formats.models.result_json import json_line
from hodograph.formats.models.result_layout import number_texts
from hodograph.formats.models.result_tables import fit_tables, smoothing_tables, velocity_table, vertical_time
from hodograph.result import Line, SourceSearch, Uncertainty
from hodograph.survey.project import Curve, Parameters
from hodograph_app.output.report.columns import Columns
from hodograph_app.output.report.findings import layer_remarks, layer_rows
from hodograph_app.output.report.inversion import report_text
from hodograph_app.output.report.parameters import LABELS
from hodograph_app.state.examples import example_project
from hodograph_app.text import i18n
from hodograph_app.text.units import Units
from output import surveys
from output.surveys import DEPTH, GRADIENT, V0, V1, V2


def turning_velocity(x):
    return np.hypot(V0, GRADIENT * x / 2)


def number_rows(text, width):
    rows = [line.split() for line in text.splitlines()]
    return np.array(
        [r for r in rows if len(r) == width and all(re.fullmatch(r"-?[\d.]+", w) for w in r)], float
    )


def test_table_one(gradient_result):
    [table] = smoothing_tables(gradient_result)
    x = table["x"]
    assert table["smoothed_reduced"] == pytest.approx(surveys.gradient_times(x) - x / 8, abs=1e-3)
    assert table["apparent_velocity"] == pytest.approx(turning_velocity(x), rel=0.005)
    curvature = -(GRADIENT**2) * x / 4 / turning_velocity(x) ** 3
    assert table["curvature"][3:-3] == pytest.approx(curvature[3:-3], rel=0.1)


def test_table_two(gradient_result):
    table = velocity_table(gradient_result, gradient_result.model)
    picked = {key: values[table["midpoint"] > 2] for key, values in table.items()}
    x = 2 * picked["midpoint"]
    velocity = turning_velocity(x)
    depth = (velocity - V0) / GRADIENT
    assert len(x) == 26
    assert picked["depth"] == pytest.approx(depth, rel=0.03)
    assert picked["v_below"] == pytest.approx(velocity, rel=0.005)
    assert picked["v_average"] == pytest.approx(GRADIENT * depth / np.log(velocity / V0), rel=0.005)
    assert picked["intercept"] == pytest.approx(surveys.gradient_times(x) - x / velocity, abs=0.02)
    assert np.cumsum(table["thickness"]) == pytest.approx(table["depth"])


def test_table_two_crosses_a_boundary_once_with_its_vertical_time(two_layer_result):
    table = velocity_table(two_layer_result, two_layer_result.model)
    [jump] = np.flatnonzero(table["v_below"] > 1.1 * table["v_above"])
    row = [table[key][jump] for key in ("v_above", "v_below", "depth", "intercept")]
    assert row == pytest.approx([V1, V2, DEPTH, 2 * DEPTH / V1], rel=0.005)
    assert table["v_below"][:jump] == pytest.approx(V1, rel=0.005)
    assert table["v_above"][jump + 1 :] == pytest.approx(V2, rel=0.005)


def test_vertical_time_passes_uniform_empty_and_slowing_layers():
    model = surveys.model((2, 4, 4), (0, 1, 9), (3, 6, 3))
    expected = [0, 0.25, 0.5, 0.5 + np.log(6 / 5), 0.5 + np.log(2)]
    assert vertical_time(model, np.array([0, 1, 2, 3, 5.0])) == pytest.approx(expected)


def test_emergence_angles_follow_snells_law(gradient_result):
    rows = number_rows(result_files(gradient_result, "a")["a.ANG"].decode(), 3)[4:]
    assert rows[:, 2] == pytest.approx(np.degrees(np.arcsin(V0 / turning_velocity(rows[:, 1]))), abs=0.7)


def test_inv1_files_keep_the_digits_of_a_site_survey():
    project = surveys.gradient(scale=0.001)
    result = hodograph.invert(project)
    files = {name: data.decode("ascii") for name, data in result_files(result, "site", 3).items()}
    picks = np.c_[project.refracted[0].x, project.refracted[0].t]
    assert list(files) == ["site.OUT", "site.ANG", "TME3.DAT", "TMS3.DAT", "VZ3.DAT", "UZ3.DAT"]
    assert number_rows(files["site.OUT"], 8)[:, 1:3] == pytest.approx(picks, rel=1e-3)
    assert number_rows(files["site.OUT"], 9)[-1, 7] == pytest.approx(0.009, rel=0.02)
    assert number_rows(files["TME3.DAT"], 3)[:, :2] == pytest.approx(picks, rel=1e-3)
    x, t, _ = number_rows(files["TMS3.DAT"], 3).T
    assert t == pytest.approx(surveys.gradient_times(1000 * x) / 1000, abs=1e-5)
    velocity, depth = number_rows(files["VZ3.DAT"], 2).T
    assert velocity == pytest.approx(V0 + 1000 * GRADIENT * depth, rel=0.01)


def test_computed_curves_lie_on_the_side_of_the_picks():
    x = np.linspace(1, 30, 30)
    curve = Curve(100 - x, surveys.gradient_times(x))
    result = hodograph.invert(
        replace(surveys.gradient(), refracted=(curve,), parameters=Parameters(source_x=100))
    )
    position, t, _ = number_rows(result_files(result, "a")["TMS1.DAT"].decode(), 3).T
    assert t == pytest.approx(surveys.gradient_times(100 - position), abs=0.01)


def test_a_reflection_under_known_layers_is_matched_to_its_row():
    under, plain = (
        hodograph.invert(example_project(name)) for name in ("06-known-layers.hodo", "04-noisy-crust.hodo")
    )
    assert "“Base of layer 1” ends layer 2; “Base of layer 2” ends layer 3." in layer_remarks(under)[-1]
    assert not any("ends layer" in line for line in layer_remarks(plain))


def test_both_models_of_a_waveguide_are_written_and_called_not_unique(two_layer_result):
    result = surveys.with_open_waveguide(two_layer_result)
    files = result_files(result, "a")
    assert [number_rows(files[name].decode(), 2)[2, 0] for name in ("VZ1.DAT", "UZ1.DAT")] == [2.2, 2.8]
    text = " ".join(report_text(result, Units()).split())
    assert "not unique: any thickness from 0.6250 km to 1.3750 km" in text and "Model 2" in text


def test_the_report_is_in_the_users_units():
    project = surveys.gradient(scale=0.001)
    text = report_text(hodograph.invert(project), Units("m", "ms"))
    rows = number_rows(text.partition("Table 1")[2].partition("Table 2")[0], 8)
    assert rows[:, 2] == pytest.approx(1000 * project.refracted[0].t, abs=1e-3)
    assert rows[:, 6] == pytest.approx(1000 * turning_velocity(rows[:, 1]), rel=0.005)
    assert rows[9, 7] == pytest.approx(-(GRADIENT**2) * 10 / 4 / turning_velocity(10) ** 3, rel=0.1)
    assert "km" not in text


@pytest.mark.parametrize(("language", "script"), [("ru", "Скоростная кривая"), ("vi", "Đường cong vận tốc")])
def test_the_report_is_translated_and_still_aligned(two_layer_result, language, script):
    i18n.set_language(language)
    table = report_text(two_layer_result, Units()).partition(script)[2].split("\n\n")[1].splitlines()
    assert len(table) > 50 and len(set(map(len, table))) == 1


def test_errors_source_blunders_and_messages_are_reported(two_layer_result):
    first, *others = two_layer_result.fits
    nothing = np.zeros(0)
    result = replace(
        two_layer_result,
        fits=(replace(first, outlier=np.arange(len(first.picks)) == 6), *others),
        strata=(replace(two_layer_result.strata[0], z_bottom_error=0.25),),
        source_depth=1.5,
        source_search=SourceSearch(4.0, 0.5, Line(nothing, nothing)),
        uncertainty=Uncertainty(nothing, nothing, nothing, 0.125, 40),
    )
    text = report_text(result, Units(), notices=[warning("export_two_models", file="<b>{x}")])
    assert "2.0 ± 0.2 " in text and "Depth 1.50 ± 0.12 km" in text and "“<b>{x}”" in text
    blunders = number_rows(text.partition("Blunders")[2].partition("Parameters")[0], 4)
    assert blunders[:, :2].tolist() == [[7, fit_tables(result)[0]["x"][6]]]


def test_a_view_may_thin_the_tables_and_says_so(gradient_result):
    text = report_text(gradient_result, Units(), most_rows=5)
    assert number_rows(text.partition("Table 1")[2].partition("Table 2")[0], 8)[:, 0].tolist() == [
        1,
        8,
        15,
        23,
        30,
    ]
    assert "Only 5 of 30 rows" in text


def test_a_title_cannot_break_lines_or_steer_the_terminal(gradient_result):
    result = replace(gradient_result, project=replace(gradient_result.project, title="a\n\x1b[2Jb"))
    assert report_text(result, Units()).startswith("a [2Jb — Hodograph")


def test_every_parameter_has_a_label():
    assert list(LABELS) == [item.name for item in fields(Parameters)]


def test_numbers_that_are_not_finite_are_left_blank():
    values = np.array([np.nan, np.inf, -1e-9, 1.26])
    assert number_texts(values, 1) == ["-", "-", "0.0", "1.3"]
    assert json.loads(json_line({"a": [values, np.float32("nan")]})) == {
        "a": [[None, None, -1e-9, 1.26], None]
    }


def test_a_half_space_has_no_base_and_a_gradient_a_least_one(two_layer_result, gradient_result):
    under_head_wave, diving = (
        layer_rows(r, Columns(r, Units()))[-1] for r in (two_layer_result, gradient_result)
    )
    assert under_head_wave[2:4] == ["-", "-"]
    assert float(under_head_wave[1]) == pytest.approx(DEPTH, rel=0.01)
    assert diving[2].startswith("> ")


def test_table_two_shows_no_boundary_inside_the_half_space():
    result = hodograph.invert(example_project("01-regional-profile.hodo"))
    assert velocity_table(result, result.model)["depth"].max() == pytest.approx(result.strata[-1].z_top)
